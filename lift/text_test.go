package lift

import (
	"errors"
	"slices"
	"strconv"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/slift-lang/slift/lift/notation"
	"github.com/slift-lang/slift/lift/term"
)

func plainLanguage() *Language {
	grammar, _ := notation.New(notation.Spec{})
	return &Language{Grammar: func() *notation.Grammar { return grammar }}
}

// within returns the error of a body that runs within some limits.
func within(t *testing.T, options Options, body func(*Frame)) error {
	return plainLanguage().exec(t.Context(), newOrigin(nil, 0), options.or(defaults), nil, body)
}

// A long string is gone through in parts, whose borders must not show.
func TestLongTexts(t *testing.T) {
	for _, unit := range []string{"ab", "aé€😀", "a\xf0\x9f\x98\x80\x80\x80\"\n"} {
		s := "x" + strings.Repeat(unit, 2*bytesAtOnce/len(unit))
		inRun(t, plainLanguage(), func(f *Frame) {
			if f.Length(nowhere, s) != int64(utf8.RuneCountInString(s)) || f.Concat(nowhere, s, s) != s+s {
				t.Errorf("the length or the double of many %q is wrong", unit)
			}
			for _, old := range []string{"", "a", "x", unit + "a", "none"} {
				if f.Replace(nowhere, s, old, "<>") != strings.ReplaceAll(s, old, "<>") {
					t.Errorf("replacing %q in many %q is wrong", old, unit)
				}
			}
			if f.Show(nowhere, term.Text(s)) != strconv.Quote(s) {
				t.Errorf("many %q are shown wrongly", unit)
			}
		})
	}
}

// hugeValues have few parts, and texts of any length.
func hugeValues() map[string]Term {
	pairs := term.Int(0)
	tail := term.List(slices.Repeat([]Term{term.Int(0)}, 10_000)...)
	lists := tail
	for range 2000 {
		pairs = term.Tuple(pairs, pairs)
		lists = term.ConsCon.Of2(lists, tail)
	}
	return map[string]Term{"pairs": pairs, "lists that share their tail": lists}
}

func TestShowIsCounted(t *testing.T) {
	for name, v := range hugeValues() {
		show := func(f *Frame) { f.Show(nowhere, v) }
		err := within(t, Options{Steps: 1000}, show)
		if !errors.Is(err, ErrStepLimit) {
			t.Errorf("within few steps, showing %s gives %v", name, err)
		}
	}
	err := within(t, Options{Memory: 1 << 20}, func(f *Frame) { f.Show(nowhere, hugeValues()["lists that share their tail"]) })
	if !errors.Is(err, ErrMemoryLimit) {
		t.Errorf("within little memory, showing a huge value gives %v", err)
	}
}

func TestMessagesAndBriefTextsAreShort(t *testing.T) {
	for name, v := range hugeValues() {
		err := within(t, Options{Steps: 10_000}, func(f *Frame) {
			f.Failing()
			panic(f.Fault(nowhere, f.Show(nowhere, v)+" is wrong"))
		})
		if !errors.Is(err, ErrCheck) || !strings.HasSuffix(err.Error(), "… is wrong") {
			t.Errorf("a message with %s gives %.100v", name, err)
		}
		pieces := 0
		text := plainLanguage().Grammar().FormatPaced(v, 1000, func(n int) { pieces += n })
		if !strings.HasSuffix(text, "…") || pieces > 100_000 {
			t.Errorf("the start of %s takes %d pieces, and is %.100s", name, pieces, text)
		}
	}
}

func TestAbbreviatingIsBounded(t *testing.T) {
	sort := term.ProgramSort("Type")
	operands := []term.Operand{{Sort: sort}}
	base := term.Declare(&term.Con{Name: "Base", Sort: sort})
	hidden := term.Declare(&term.Con{Name: "Hidden", Sort: sort, Operands: operands})
	alias := term.Declare(&term.Con{Name: "Shown", Sort: sort, Operands: operands, Alias: hidden.New(term.Parameter(0))})
	grammar, _ := notation.New(notation.Spec{Cons: []*term.Con{base, alias}})
	l := &Language{Grammar: func() *notation.Grammar { return grammar }}
	deep := hidden.New(base.New())
	if l.Format(deep) != "Shown Base" {
		t.Errorf("a small type is shown as %s", l.Format(deep))
	}
	for range 200_000 {
		deep = hidden.New(deep)
	}
	allocations := testing.AllocsPerRun(1, func() { l.FormatBrief(deep, 100) })
	if allocations > 50_000 {
		t.Errorf("the start of a deep type takes %v allocations", allocations)
	}
}
