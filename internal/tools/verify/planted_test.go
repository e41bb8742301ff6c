package verify

import (
	"errors"
	"os/exec"
	"strings"
	"testing"

	"github.com/slift-lang/slift/codegen"
	"github.com/slift-lang/slift/internal/model"
)

// plant loads a language, and passes off the rules written for its sugar as derived.
func plant(t *testing.T, text string) *model.Language {
	lang := load(t, text)
	for _, h := range lang.Interps {
		for c, rule := range h.Rules {
			rule.Derived = c.Translation != nil
		}
	}
	return lang
}

const (
	and   = "import stlc\nAnd e1 e2 => If e1 e2 False\n"
	after = "import stlc, int, io\nAfter e1 e2 => `e1; e2`\n"
	shift = "import stlc, int, binding\nShift x e1 e2 => `let @by = e1 in let x = 1 in e2 + @by`\n"
)

func TestPlantedFaultsAreCaught(t *testing.T) {
	for _, test := range []struct {
		name, language, aspect string
		// The shrunk program has this in it, and at most so many words.
		holds string
		words int
	}{
		{"swapped branches", and + "E(And e1 e2) := E(e1) : (False |> E(e2), True |> False)", "the value", "And", 3},
		{"dropped output", after + "E(After e1 e2) := E(e2)", "", "After", 6},
		{"swapped output", "import stlc, int, io\nBoth e1 e2 => `print e1; print e2`\nE(Both e1 e2) := E(Seq (Print e2) (Print e1))", "the output", "Both", 3},
		{"dropped write", "import stlc, int, ref, binding\nBump e => `let @r = e in @r := !@r + 1; !@r`\n" +
			"E(Bump e) := let Loc l = E(e); let Lit i = store.read l; Lit (i + 1)", "the value", "Bump", 20},
		{"input read twice", "import stlc, int, io\nDouble e => `e * 2`\nE(Double e) := E(Plus e e)", "", "Double", 8},
		{"name captured in a run", shift + `E(Shift x e1 e2) := E(Let "by" e1 (Let x (Lit 1) (Plus e2 (Var "by"))))`, "the value", "Shift by", 5},
		{"name captured in a check", shift + `T(Shift x e1 e2) := T(Let @v e1 (Let "by" (Var @v) (Let x (Lit 1) (Plus e2 (Var @v)))))`, "the type", "by", 10},
		{"lax type rule", and + "T(And e1 e2) := let Bool = T(e1); T(e2)", "the type", "And", 7},
		{"strict type rule", after + "T(After e1 e2) := let Unit = T(e1); let Int = T(e2); Int", "the type", "After", 3},
		{"wrong function body", "import stlc, int\nAdder e => `\\@n : int. @n + e`\nE(Adder e) := Abs @n Int (Plus e (Var @n))", "", "Adder", 2},
		{"wrong message", "import stlc, error\nAbort => `raise[bool] \"no\"`\nE(Abort) := exception.raise \"yes\"", "", "Abort", 1},
		{"wrong recursive type", "import stlc, int\nDown e => `if e < 1 then 0 else Down (e - 1)`\nT(Down e) := let Int = T(e); Bool", "the type", "Down", 2},
		{"another interpretation", tiny + "interp Size : Exp -> Int\nSize(One) := 1\nUnit => One\nSize(Unit) := 2", "the value", "Unit", 1},
	} {
		t.Run(test.name, func(t *testing.T) {
			t.Parallel()
			r := report(t, plant(t, test.language+"\n"), Options{Seed: 1, Soundness: Untested})
			c := r.Counterexample
			if c == nil || test.aspect != "" && c.Aspect != test.aspect ||
				!strings.Contains(c.Program, test.holds) || len(strings.Fields(c.Program)) > test.words {
				t.Error(r)
			}
		})
	}
}

// A program gets stuck, and it is the derived rule that is blamed, not the host.
func TestAnUnsoundDerivedRuleIsADisagreement(t *testing.T) {
	t.Parallel()
	r := report(t, plant(t, and+"T(And e1 e2) := let _ = T(e1); let Bool = T(e2); Bool\n"), Options{Seed: 1})
	if r.Counterexample == nil || r.Counterexample.Aspect != "the type" {
		t.Error(r)
	}
}

func TestCounterexampleIsPrinted(t *testing.T) {
	r := report(t, plant(t, tiny+"Unit => One\nsyntax Unit = \"unit\"\nE(Unit) := 2\n"), Options{Seed: 7})
	_, got, _ := strings.Cut(r.String(), "\n")
	const want = "  program        unit\n  derived rules  2\n  desugaring     1\n"
	if got != want || !strings.HasPrefix(r.String(), "test: derived rules and desugaring disagree on the value (seed 7, ") {
		t.Error(r)
	}
}

func TestTypeRuleByHandIsTakenAsGiven(t *testing.T) {
	t.Parallel()
	lang := load(t, after+"T(After e1 e2) := let Unit = T(e1); let Int = T(e2); Int\n")
	if r := report(t, lang, Options{Seed: 1, Count: 200, Soundness: Untested}); r.Counterexample != nil {
		t.Error(r)
	}
}

// The package is made from one language and held to another, which differs in one rule.
func TestGeneratedCodeIsCompared(t *testing.T) {
	if _, err := exec.LookPath("go"); err != nil || testing.Short() {
		t.Skip("builds a Go program")
	}
	t.Parallel()
	const right, wrong = "import stlc, int, io\nLess e => `e - 1`\n", "import stlc, int, io\nLess e => `1 - e`\n"
	d, err := newDriver(t.Context(), load(t, right), codegen.Options{})
	if err != nil {
		t.Fatal(err)
	}
	defer d.close()
	against := func(text string) *Report {
		lang, r := load(t, text), &Report{Outcomes: map[Outcome]int{}}
		v := newVerifier(t.Context(), lang, Options{Seed: 1, Soundness: Untested})
		v.judge.generated = d
		if err := v.test(t.Context(), Options{Count: 200}, r); err != nil {
			t.Fatal(err)
		}
		return r
	}
	if r := against(right); r.Counterexample != nil {
		t.Error(r)
	}
	if r := against(wrong); r.Counterexample == nil || r.Counterexample.Names[1] != "generated code" || len(strings.Fields(r.Counterexample.Program)) > 2 {
		t.Error(r)
	}

	if err := d.process.Process.Kill(); err != nil {
		t.Fatal(err)
	}
	for _, want := range []Outcome{Crashed, Finished} {
		if answers, err := d.ask(t.Context(), "1", ""); err != nil || answers[0].Outcome != want {
			t.Errorf("after its process died, the driver gave %v and %v; want %s", answers[0], err, want)
		}
	}
}

func TestWithoutGo(t *testing.T) {
	t.Setenv("PATH", t.TempDir())
	if _, err := Run(t.Context(), load(t, tiny), Options{Go: true}); !errors.Is(err, ErrNoGo) {
		t.Errorf("got %v", err)
	}
}
