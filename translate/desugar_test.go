package translate_test

import (
	"strings"
	"testing"

	"github.com/slift-lang/slift/internal/handle"
	"github.com/slift-lang/slift/internal/language"
	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/lift/source"
	"github.com/slift-lang/slift/lift/term"
	"github.com/slift-lang/slift/translate"
)

const module = `import stlc, string, unit, binding
Not e       => If e False True
Nand e1 e2  => Not (If e1 e2 False)
Or e1 e2    => Let @x e1 (If (Var @x) (Var @x) e2)
Twice e     => If e e False
While e1 e2 => If e1 (Seq e2 (While e1 e2)) Skip
Label x     => Str (nameOf x ++ "?")

All : [Exp] -> Exp
All []        => True
All (e :: es) => If e (All es) False
syntax All [e] = "all" "[" {e / ","}* "]"
`

func parse(t *testing.T, program string) (*model.Language, term.Value) {
	t.Helper()
	lang, err := language.LoadFile(&source.File{Name: "test.tr", Text: module}, language.Options{})
	if err != nil {
		t.Fatal(err)
	}
	v, err := lang.Grammar.Parse(&source.File{Name: "<expr>", Text: program}, lang.Start)
	if err != nil {
		t.Fatal(err)
	}
	return lang, v
}

func desugarer(lang *model.Language) *translate.Desugarer {
	return translate.NewDesugarer(handle.Of[translate.Language](lang))
}

func TestStepAndDesugar(t *testing.T) {
	for _, c := range []struct{ program, step, desugared string }{
		{"Nand a (Not b)", "Not (if a then Not b else false)", "if if a then if b then false else true else false then false else true"},
		{"all [a, b]", "if a then all [b] else false", "if a then if b then true else false else false"},
		{"While (Not a) b", "if Not a then (b; While (Not a) b) else ()", "While (if a then false else true) b"},
		{"Label age", `"age?"`, `"age?"`},
		{"f (Not a)", "", "f (if a then false else true)"},
	} {
		lang, v := parse(t, c.program)
		same := func(got term.Value, text string) bool {
			want, err := lang.Grammar.Parse(&source.File{Text: text}, lang.Start)
			return err == nil && term.Equal(got, want)
		}
		if got, ok := desugarer(lang).Step(v); ok != (c.step != "") || ok && !same(got, c.step) {
			t.Errorf("Step(%s) = %s, %v; want %q", c.program, lang.Grammar.Format(got), ok, c.step)
		}
		if got := desugarer(lang).Desugar(v); !same(got, c.desugared) {
			t.Errorf("Desugar(%s) = %s; want %s", c.program, lang.Grammar.Format(got), c.desugared)
		}
	}
}

func TestFreshNamesAndPlaces(t *testing.T) {
	lang, v := parse(t, "  Or x (Or x x)")
	outer := desugarer(lang).Desugar(v)
	inner := outer.Arg(2).Arg(2)
	if a, b := outer.Arg(0).Text(), inner.Arg(0).Text(); a == b || a == "x" || b == "x" {
		t.Errorf("the binders are %s and %s", a, b)
	}
	if got, want := outer.Arg(2).Offset(), v.Offset(); got != want {
		t.Errorf("a new node is at %d, and its sugar at %d", got, want)
	}
	if got, want := outer.Arg(1).Offset(), v.Arg(0).Offset(); got != want {
		t.Errorf("an operand moved from %d to %d", want, got)
	}
}

func TestCopiesAreShared(t *testing.T) {
	lang, v := parse(t, strings.Repeat("Twice (", 100)+"true"+strings.Repeat(")", 100))
	if got := desugarer(lang).Desugar(v); got.Arg(0) != got.Arg(1) {
		t.Error("an operand was translated twice")
	}
}
