package interp_test

import (
	"context"
	"slices"
	"strings"
	"testing"

	"github.com/slift-lang/slift/internal/interp"
	"github.com/slift-lang/slift/internal/language"
	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/lift"
	"github.com/slift-lang/slift/lift/command"
	"github.com/slift-lang/slift/lift/source"
)

const sugared = `import stlc, int, unit, io
Not e     => If e False True
Twice e   => If e e False
Zero      => Lit 0
While c e => If c (Seq e (While c e)) Skip
Any e     => If True e (Lit 0)
T(Any e) := T(e)
`

func loadSugared(t *testing.T, more string) *model.Language {
	t.Helper()
	lang, err := language.LoadFile(&source.File{Name: "sugared.tr", Text: sugared + more}, language.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return lang
}

func runDesugared(lang *model.Language, program string) string {
	var out strings.Builder
	l := interp.New(lang, interp.Options{Desugar: true})
	err := command.RunWith(context.Background(), l, &source.File{Name: "<expr>", Text: program}, lift.Options{Steps: 1_000_000}, nil, &out)
	if err != nil {
		return err.Error()
	}
	return out.String()
}

func TestDesugaringChecksTheTranslation(t *testing.T) {
	// Each construct gets the derived type rule of another, as a fault in derivation might give it.
	for _, c := range []struct{ spoilt, takes, program, want string }{
		{"Zero", "True", "Zero", "0 : int"},
		{"Zero", "True", "Not Zero", "<expr>:1:5: type mismatch: found int, wanted bool"},
		{"While", "Seq", "While () ()", "<expr>:1:7: type mismatch: found unit, wanted bool"},
	} {
		lang := loadSugared(t, "")
		rule := func(name string) *model.Rule {
			return lang.Check.Rules[lang.Cons[slices.IndexFunc(lang.Cons, func(c *model.Con) bool { return c.Name == name })]]
		}
		rule(c.spoilt).Clauses = rule(c.takes).Clauses
		got := runDesugared(lang, c.program)
		if strings.TrimSpace(got) != c.want {
			t.Errorf("%s: got %q, want %q", c.program, got, c.want)
		}
	}
}

func TestTranslationsAreCheckedInProportion(t *testing.T) {
	lang := loadSugared(t, "")
	nested := func(sugar, innermost string) string {
		return strings.Repeat(sugar+" (", 60) + innermost + strings.Repeat(")", 60)
	}
	for program, want := range map[string]string{
		"Any true":                  "true : bool\n",
		nested("Twice", "false"):    "false : bool\n",
		nested("While false", "()"): "() : unit\n",
	} {
		got := runDesugared(lang, program)
		if got != want {
			t.Errorf("%.40s: got %q, want %q", program, got, want)
		}
	}
}

func TestAPhasePrintsOnce(t *testing.T) {
	lang := loadSugared(t, `Noted : Exp
E(Noted) := True
T(Noted) := let _ = stdout.print "noted\n"; Bool
`)
	got := runDesugared(lang, "Not Noted")
	if got != "noted\nfalse : bool\n" {
		t.Errorf("got %q", got)
	}
}
