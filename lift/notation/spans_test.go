package notation_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/slift-lang/slift/lift/source"
	"github.com/slift-lang/slift/lift/term"
)

// spanTexts returns the text of each construct of a program, from the outside in.
func spanTexts(t *testing.T, l *language, text string) []string {
	t.Helper()
	whole, spans, err := l.ParseSpans(t.Context(), &source.File{Text: text}, l.start)
	if err != nil {
		t.Fatal(err)
	}
	var texts []string
	var visit func(term.Value) term.Value
	visit = func(v term.Value) term.Value {
		if v.Kind() == term.ProgramKind {
			texts = append(texts, text[v.Offset():spans.End(v.Spot())])
		}
		return v.Map(visit)
	}
	visit(whole)
	return texts
}

func TestEachConstructHasItsSpan(t *testing.T) {
	got := spanTexts(t, sound(t, library), " f x + (g 1) 2 // end")
	want := []string{"f x + (g 1) 2", "f x", "f", "x", "(g 1) 2", "(g 1)", "g", "1", "2"}
	if !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestTheSpansOfALongChain(t *testing.T) {
	l := sound(t, library)
	const operators = 100
	text := "1" + strings.Repeat("+1", operators)
	// So far into a text there are 64 ranks, and the longer sums get the span of the longest that has one.
	for margin, longest := range map[int]int{0: operators, 1 << 16: 63} {
		texts := spanTexts(t, l, strings.Repeat(" ", margin)+text)
		for i, got := range texts[:operators] {
			want := text[:1+2*min(operators-i, longest)]
			if got != want {
				t.Fatalf("after %d blanks, sum %d is %q, want %q", margin, i, got, want)
			}
		}
	}
}
