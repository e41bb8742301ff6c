package source_test

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"strings"
	"testing"

	"github.com/slift-lang/slift/lift/source"
)

// spanned returns the fault of the text between « and ».
func spanned(text string) *source.Error {
	before, rest, _ := strings.Cut(text, "«")
	within, after, _ := strings.Cut(rest, "»")
	f := &source.File{Name: "f", Text: before + within + after}
	return &source.Error{Pos: f.At(len(before)), End: len(before) + len(within), Message: "bad"}
}

func TestASpanIsMarked(t *testing.T) {
	long := strings.Repeat("a", 80)
	for text, want := range map[string]string{
		"a «b c» d":                        "  a b c d\n    ^^^\n",
		"😀，«面e\u0301ｶ» d":                  "  😀，面e\u0301ｶ d\n      ^^^^\n",
		"\t«a\tb»":                         "  \ta\tb\n  \t^\t^\n",
		"«\u202Ea»":                        "  \uFFFDa\n  ^^\n",
		"a«\n»b":                           "  a\n   ^\n",
		"a «b\n»c":                         "  a b\n    ^\n",
		"a «b\n\n  c» d":                   "  a b\n    ^\n\n    c d\n    ^\n",
		"«1\n2\n3\n4»":                     "  1\n  ^\n  2\n  ^\n  3\n  ^\n  4\n  ^\n",
		"«1\n2\n3\n4\n 55» 6":              "  1\n  ^\n  2\n  ^\n  ...\n   55 6\n   ^^\n",
		"«" + long + "hidden" + long + "»": "  " + long + "..." + long + "\n  " + strings.Repeat("^", 163) + "\n",
	} {
		_, got, _ := strings.Cut(source.Report(spanned(text)), "\n")
		if got != want {
			t.Errorf("%q gives\n%swant\n%s", text, got, want)
		}
	}
}

func TestOnlyFaultsStartALine(t *testing.T) {
	first := spanned("(«a»\nf\n  1")
	f := first.Pos.File
	first.AddNote(source.Note{Pos: f.At(0), End: 1, Message: "opened here"})
	first.AddNote(source.Note{Message: "a hint\nof two lines"})
	first.SetBacktrace([]source.Call{
		{Pos: f.At(3), End: 8, Tail: true, Omitted: 9, Cycle: 1},
		{Pos: f.At(3), End: 4, Omitted: 7},
		{Pos: f.At(3), End: 1000},
		{Pos: f.At(1), Omitted: 6, Cycle: 2},
	})
	got := source.Report(source.Join(source.Errors{first, source.Errorf(f.At(3), "worse")}))
	want := `f:1:2: bad
  (a
   ^
  f:1:1: note: opened here
    (a
    ^
  note: a hint
    of two lines
  tail-called from f:2:1: f 1
  ... the same call 9 more times
  called from f:2:1: f
  ... 7 more calls
  called from f:2:1: f 1
  called from f:1:2
  ... the same 2 calls 3 more times
f:2:1: worse
  f
  ^
`
	if got != want {
		t.Errorf("got\n%swant\n%s", got, want)
	}
}

func TestOneErrorCarriesAll(t *testing.T) {
	path := &fs.PathError{Op: "second", Err: fs.ErrClosed}
	list := source.Errors{{Message: "a", Cause: io.EOF}, {Message: "b", Cause: path}, {Message: "c", Cause: &fs.PathError{Op: "third"}}}
	joined := source.Join(source.Errors{source.Join(list[:2]), list[2]})
	err := fmt.Errorf("wrapped: %w", joined)
	if joined.Error() != "a" || source.All(err).Error() != "a\nb\nc" || joined.All().Error() != "a\nb\nc" {
		t.Errorf("%q carries %q", joined, source.All(err))
	}
	if len(source.All(source.All(err)[0])) != 1 || len(list[0].All()) != 1 {
		t.Error("a single fault carries others")
	}
	found, _ := errors.AsType[*fs.PathError](err)
	if !errors.Is(err, io.EOF) || !errors.Is(err, fs.ErrClosed) || errors.Is(err, fs.ErrExist) || found != path {
		t.Errorf("the causes are not those of the faults: %v", found)
	}
	if source.Join(nil) != nil || source.All(nil) != nil {
		t.Error("no fault makes an error")
	}
	got := source.All(errors.Join(io.EOF, joined)).Error()
	if got != "EOF\na\nb\nc" {
		t.Errorf("errors.Join gives %q", got)
	}
}

func TestTheFaultsInACauseAreNotThoseOfItsError(t *testing.T) {
	e := &source.Error{Message: "outer", Cause: source.Errors{{Message: "inner"}}}
	got := source.Report(e)
	if got != "outer\n" {
		t.Errorf("got %q", got)
	}
}

func TestACopyHasItsOwnNotes(t *testing.T) {
	original := spanned("«a»")
	original.AddNote(source.Note{Message: "shared"})
	copied := *original
	copied.AddNote(source.Note{Message: "own"})
	if len(original.Notes()) != 1 || len(copied.Notes()) != 2 {
		t.Errorf("got %v and %v", original.Notes(), copied.Notes())
	}
}
