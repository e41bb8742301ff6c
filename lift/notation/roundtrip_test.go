package notation_test

import (
	"errors"
	"flag"
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/slift-lang/slift/lift/notation"
	"github.com/slift-lang/slift/lift/source"
	"github.com/slift-lang/slift/lift/term"
)

// A generator makes the terms that programs can write, from a source of choices.
type generator struct {
	*language
	choose func(n int) int
}

func (g generator) value(sort *term.Sort, depth int) term.Value {
	switch sort.Kind {
	case term.IntKind:
		return term.Int(int64(g.choose(20)))
	case term.FloatKind:
		return term.Float([]float64{0, 1.5, -2, 1e30, -1e-9}[g.choose(5)])
	case term.BoolKind:
		return term.Bool(g.choose(2) == 0)
	case term.StringKind:
		return term.Text([]string{"", "a b", "\"\n\\", "// é\xff"}[g.choose(4)])
	case term.IdKind:
		return term.Text([]string{"x", "e1", "y'", "é"}[g.choose(4)])
	case term.OptionKind:
		return term.Option(g.value(sort.Args[0], depth), g.choose(2) == 0)
	case term.TupleKind:
		var parts []term.Value
		for _, part := range sort.Args {
			parts = append(parts, g.value(part, depth))
		}
		return term.Tuple(parts...)
	case term.ListKind:
		return g.list(sort, 0, depth)
	}
	var forms []notation.Form
	for _, f := range g.spec.Forms {
		if f.Con.Sort.Equal(sort) && (depth > 0 || !mentions(f.Con, sort)) {
			forms = append(forms, f)
		}
	}
	f := forms[g.choose(len(forms))]
	args := make([]term.Value, len(f.Con.Operands))
	for _, it := range f.Items {
		switch {
		case it.Kind == notation.Token:
		case it.Via != nil:
			args[it.Operand] = it.Via.New(g.value(it.Via.Operands[0].Sort, 0))
		case it.Kind == notation.OneOrMore:
			args[it.Operand] = g.list(f.Con.Operands[it.Operand].Sort, 2, depth-1)
		default:
			args[it.Operand] = g.value(f.Con.Operands[it.Operand].Sort, depth-1)
		}
	}
	return f.Con.New(args...)
}

func (g generator) list(sort *term.Sort, least, depth int) term.Value {
	items := make([]term.Value, least+g.choose(3))
	if depth < -2 {
		// Sorts that hold each other would have no end.
		items = items[:least]
	}
	for i := range items {
		items[i] = g.value(sort.Args[0], depth)
	}
	return term.List(items...)
}

func mentions(con *term.Con, sort *term.Sort) bool {
	for _, o := range con.Operands {
		if strings.Contains(o.Sort.String(), sort.Name) {
			return true
		}
	}
	return false
}

// readsBack returns a fault unless the text of v reads as v.
func (l *language) readsBack(v term.Value) error {
	text := l.Format(v)
	back, err := l.parse(text)
	if err != nil {
		return fmt.Errorf("%s prints as %s: %w", tree(v), text, err)
	}
	if !term.Equal(back, v) {
		return fmt.Errorf("%s prints as %s, which reads as %s", tree(v), text, tree(back))
	}
	return nil
}

// needsParentheses returns a fault if a pair of them in the text of v can go.
func (l *language) needsParentheses(v term.Value) error {
	text := l.Format(v)
	if strings.Contains(text, " into ") {
		return nil // the printer does not count on a loose form that ends in a name to stop an operator
	}
	var opens []int
	for i, r := range text {
		if r == '(' {
			opens = append(opens, i)
		} else if r == ')' {
			open := opens[len(opens)-1]
			opens = opens[:len(opens)-1]
			without := text[:open] + " " + text[open+1:i] + " " + text[i+1:]
			if back, err := l.parse(without); err == nil && term.Equal(back, v) {
				return fmt.Errorf("%s could be %s", text, without)
			}
		}
	}
	return nil
}

func TestPrintThenParse(t *testing.T) {
	if seed := flag.Lookup("rapid.seed").Value; seed.String() == "0" {
		if err := errors.Join(seed.Set("1"), flag.Set("rapid.nofailfile", "true")); err != nil {
			t.Fatal(err)
		}
	}
	for name, text := range map[string]string{
		"library": library, "dangling": dangling, "statements": statements, "lisp": lisp,
		"markup": markup, "forth": forth, "chemistry": chemistry, "numbers": numbers,
	} {
		l := sound(t, text)
		t.Run(name, rapid.MakeCheck(func(t *rapid.T) {
			// Rapid favours small numbers, and so the first forms; a shuffle evens them out.
			shuffle := rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "shuffle"), 0))
			g := generator{l, func(n int) int { return (rapid.IntRange(0, n-1).Draw(t, "choice") + shuffle.IntN(n)) % n }}
			for depth := 1; depth <= 4; depth++ {
				v := g.value(l.start, depth)
				if err := errors.Join(l.readsBack(v), l.needsParentheses(v)); err != nil {
					t.Fatal(err)
				}
			}
		}))
	}
}

func FuzzParse(f *testing.F) {
	var languages []*language
	for i, group := range readings {
		languages = append(languages, sound(f, group.language))
		for _, c := range group.cases {
			f.Add(uint8(i), c[0])
		}
	}
	holes := notation.Holes{Typeof: sortNamed("Exp"), Operands: map[string]*term.Sort{"a": nil, "b": {Kind: term.ListKind}, "in": nil}}
	f.Fuzz(func(t *testing.T, which uint8, text string) {
		l := languages[int(which)%len(languages)]
		v, err := l.parse(text)
		if err == nil {
			if err := l.readsBack(v); err != nil {
				t.Fatal(err)
			}
		}
		_, quoted := l.ParseQuotation(&source.File{Text: text}, 0, len(text), l.start, holes)
		for _, err := range []error{err, quoted} {
			var fault *source.Error
			if err != nil && (!errors.As(err, &fault) || len(source.Report(err)) > 2000) {
				t.Fatalf("a poor error: %v", err)
			}
		}
	})
}

func FuzzPrintThenParse(f *testing.F) {
	l := sound(f, dangling)
	f.Add([]byte("\x02\x09\x05 a seed of no meaning"))
	f.Fuzz(func(t *testing.T, choices []byte) {
		g := generator{l, func(n int) (choice int) {
			if len(choices) > 0 {
				choice, choices = int(choices[0])%n, choices[1:]
			}
			return choice
		}}
		if err := l.readsBack(g.value(l.start, 6)); err != nil {
			t.Fatal(err)
		}
	})
}
