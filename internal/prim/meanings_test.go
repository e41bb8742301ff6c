package prim_test

import (
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/slift-lang/slift/internal/interp"
	"github.com/slift-lang/slift/internal/prim"
	"github.com/slift-lang/slift/lift"
	"github.com/slift-lang/slift/lift/command"
	"github.com/slift-lang/slift/lift/source"
	"github.com/slift-lang/slift/lift/term"
)

// showing returns a language in which the program "Show i" shows expression i.
func showing(t *testing.T, expressions []string) *lift.Language {
	m := &module{}
	m.line("sort Trial\ninterp Run : Trial -> String\nstart Trial run Run\nShow : Int -> Trial")
	for i, e := range expressions {
		m.line("Run(Show %d) := show (%s)", i, e)
	}
	return interp.New(m.load(t), interp.Options{})
}

// result runs a program whose result is a string.
func result(ctx context.Context, l *lift.Language, text string, options lift.Options) (string, error) {
	program, err := command.Compile(context.Background(), l, &source.File{Text: text}, options)
	if err != nil {
		return "", err
	}
	value, err := program.Run(ctx, nil)
	if err != nil {
		return "", err
	}
	return value.Text(), nil
}

func TestMeanings(t *testing.T) {
	content, err := os.ReadFile("testdata/meanings.txt")
	if err != nil {
		t.Fatal(err)
	}
	var expressions, wanted []string
	for line := range strings.Lines(string(content)) {
		expression, want, ok := strings.Cut(strings.TrimSpace(line), " => ")
		if ok && line[0] != '#' {
			expressions = append(expressions, expression)
			wanted = append(wanted, want)
		}
	}
	l := showing(t, expressions)
	for i, want := range wanted {
		got, err := result(t.Context(), l, fmt.Sprint("Show ", i), lift.Options{})
		if err != nil {
			got = "! " + source.All(err)[0].Message
		}
		if got != want {
			t.Errorf("%s gives %s, not %s", expressions[i], got, want)
		}
	}
}

func TestLimitsAreCountedAndNotCaught(t *testing.T) {
	memory := []string{
		`repeat "ab" 9223372036854775807`,
		`repeat [1] 9223372036854775807`,
		`range (-9223372036854775807) 9223372036854775807`,
		`split (repeat "a" 100000) ""`,
		`join (repeat [""] 2000) (repeat "a" 2000)`,
		`concat (repeat [range 0 1000] 1000)`,
		`attempt (replaceMatches (repeat "a" 2000) "a+" (repeat "$0" 2000))`,
		`faultOf (findMatches (repeat "a" 100000) "a")`,
	}
	steps := []string{
		`attempt (matches (repeat "a" 100000) "(a|b){0,1000}c")`,
		// Each search reads to the end before it settles for one letter.
		`try (findMatches (repeat "a" 5000) "a*b|a") (_ |> [])`,
	}
	l := showing(t, slices.Concat(memory, steps))
	for i, expression := range slices.Concat(memory, steps) {
		want := lift.ErrMemoryLimit
		options := lift.Options{Memory: 1 << 20}
		if i >= len(memory) {
			want = lift.ErrStepLimit
			options = lift.Options{Steps: 10_000}
		}
		_, err := result(t.Context(), l, fmt.Sprint("Show ", i), options)
		if !errors.Is(err, want) {
			t.Errorf("%s ends in %v", expression, err)
		}
	}
}

// cancelledLater is a context that is cancelled once it has been asked so many times.
type cancelledLater struct {
	context.Context
	asks int
}

func (c *cancelledLater) Err() error {
	c.asks--
	if c.asks < 0 {
		return context.Canceled
	}
	return nil
}

func TestCancellationEndsASearch(t *testing.T) {
	l := showing(t, []string{`attempt (matches (repeat "a" 100000) "(a|b){0,1000}c")`})
	_, err := result(&cancelledLater{t.Context(), 20}, l, "Show 0", lift.Options{Steps: lift.Unlimited})
	if !errors.Is(err, context.Canceled) {
		t.Errorf("it ends in %v", err)
	}
}

func TestAllMatchesAreThoseOfRegexp(t *testing.T) {
	compute := func(name string, texts ...string) term.Value {
		var args []term.Value
		for _, text := range texts {
			args = append(args, term.Text(text))
		}
		f := prim.Funcs[slices.IndexFunc(prim.Funcs, func(f *prim.Func) bool { return f.Name == name })]
		value, err := f.Compute(nil, args)
		if err != nil {
			t.Fatal(err)
		}
		return value
	}
	random := rand.New(rand.NewPCG(1, 2))
	draw := func(pieces ...string) string {
		text := ""
		for range random.IntN(6) {
			text += pieces[random.IntN(len(pieces))]
		}
		return text
	}
	for range 1000 {
		pattern := draw("a", "b*", "(a|é)", "^", "$", `\b`, `\B`, "|", ".", "(?m)", "(b)?", "a*?", "(?U)", "(?i)A")
		s := draw("a", "b", "ab", "é", " ", "\n", "\xff")
		want := regexp.MustCompile(pattern).ReplaceAllString(s, "<$0:$1>")
		got := compute("replaceMatches", s, pattern, "<$0:$1>").Text()
		if got != want {
			t.Fatalf("%q in %q gives %q, not %q", pattern, s, got, want)
		}
	}
}
