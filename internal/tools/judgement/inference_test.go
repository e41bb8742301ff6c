package judgement_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/slift-lang/slift/internal/language"
	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/tools/judgement"
	"github.com/slift-lang/slift/lift/source"
)

// describe returns the construct X of a module over a few of the library's.
func describe(t *testing.T, text string, maxPaths int) *judgement.Construct {
	t.Helper()
	file, err := source.Decode("test.tr", []byte("import stlc, int, float, pair, binding, error\n"+text))
	if err != nil {
		t.Fatal(err)
	}
	lang, err := language.LoadFile(file, language.Options{})
	if err != nil {
		t.Fatal(source.Report(err))
	}
	x := slices.IndexFunc(lang.Cons, func(c *model.Con) bool { return c.Name == "X" })
	return judgement.Describe(lang, judgement.Options{Cons: lang.Cons[x : x+1], Interps: lang.Interps, MaxPaths: maxPaths, Subst: true}).Constructs[0]
}

func TestPaths(t *testing.T) {
	const unary = "X : Exp -> Exp\nT(X e) := Int\n"
	for name, c := range map[string]struct{ module, interp, want string }{
		"a rule for each path": {"X a b => If a b False\nsyntax X a b = a \"and\" b [left 40]", "E",
			"a ⇓ true, b ⇓ v / a and b ⇓ v\na ⇓ false / a and b ⇓ false"},
		"equal types are written alike": {"X a b => If True a b", "T", "Γ ⊢ a : t1, Γ ⊢ b : t1 / Γ ⊢ X a b : t1"},
		"a push extends the context": {"X : (Id, Exp) -> Exp\nbinds X x e : x in e\nE(X x e) := E(e[True/x])\n" +
			"T(X x e) := let _ = updateCtx x Bool; let t = T(e); let _ = restoreCtx; t", "T", "Γ, x : bool ⊢ e : t / Γ ⊢ X x e : t"},
		"a later match shows in the premise": {unary + "E(X e) := let v = E(e); let Pair (Lit i) _ = v; Lit (i + 1)", "E",
			"e ⇓ (i, _), i1 = i + 1 / X e ⇓ i1"},
		"a guard that failed": {unary + "E(X e) := E(e) : (Lit i | i < 0 |> True, Lit _ |> False)", "E",
			"e ⇓ i, i < 0 / X e ⇓ true\ne ⇓ i, i ≥ 0 / X e ⇓ false"},
		"floats are in no total order": {"X : Float -> Exp\nT(X f) := Int\nE(X f) := f < 0.0 : (true |> True, _ |> False)", "E",
			"f < 0.0 / X f ⇓ true\nnot (f < 0.0) / X f ⇓ false"},
		"a pattern that did not fit": {unary + "E(X e) := E(e) : (Lit _ |> True, v |> v)", "E",
			"e ⇓ Lit _ / X e ⇓ true\ne ⇓ v, v ≠ Lit _ / X e ⇓ v"},
		"a path that cannot be taken": {unary + "E(X e) := E(e) : (True |> Lit 0, v |> v : (True |> Lit 1, False |> Lit 2))", "E",
			"e ⇓ true / X e ⇓ 0\ne ⇓ false / X e ⇓ 2"},
		"an earlier equation": {"X : [Exp] -> Exp\nT(X es) := Int\nE(X [e]) := E(e)\nE(X (_ :: es)) := E(X es)\nE(X []) := True", "E",
			"e ⇓ v / X [e] ⇓ v\nes ≠ [], X es ⇓ v / X [_, es...] ⇓ v\n / X [] ⇓ true"},
		"effects repeat": {unary + "E(X e) := let True = E(e); let False = E(e); True", "E", "e ⇓ true, e ⇓ false / X e ⇓ true"},
		"a reader": {unary + "effect depth : Reader Int = 0\nE(X e) := let i = depth.ask; depth.local (i + 1) (E(e))", "E",
			"i = depth.ask, depth = i + 1 ⊢ e ⇓ v / X e ⇓ v"},
		"a handler": {unary + "E(X e) := exception.catch (E(e) : (True |> exception.raise \"no\", v |> v)) (s |> Str s)", "E",
			"e ⇓ v, v ≠ true / X e ⇓ v\n(E(e) : (true ▷ exception.raise \"no\", v ▷ v)) ⇑ exception.raise s / X e ⇓ s"},
		"an error": {unary + "E(X e) := let Str s = E(e); error s", "E", "e ⇓ s / X e ⇑ error s"},
		"&& decides whether its right side runs": {unary + "effect on : State Bool = true\nE(X e) := let Lit i = E(e); i > 0 && on.get : (true |> True, false |> False)", "E",
			"e ⇓ i, i ≤ 0 / X e ⇓ false\ne ⇓ i, i > 0, on.get / X e ⇓ true\ne ⇓ i, i > 0, not on.get / X e ⇓ false"},
		"another interpretation": {"sort S\ninterp Sum : (S, Int) -> Int\nX : S -> S\nSum(X s, n) := Sum(s, n + 1) * 2", "Sum",
			"Sum(s, n + 1) = i / Sum(X s, n) = i * 2"},
		"no effect, so one result": {"sort S\ninterp Is : S -> Bool\nX : S -> S\nIs(X s) := Is(s) : (true |> Is(s) : (true |> true, false |> false), false |> true)", "Is",
			"Is(s) = true / Is(X s) = true\nIs(s) = false / Is(X s) = true"},
	} {
		t.Run(name, func(t *testing.T) {
			var lines []string
			for _, rule := range describe(t, c.module, judgement.DefaultMaxPaths).Rules {
				for _, path := range rule.Inferences {
					var premises []string
					for _, p := range path.Premises {
						premises = append(premises, p.Text.String())
					}
					if rule.Interp.Name == c.interp {
						lines = append(lines, strings.Join(premises, ", ")+" / "+path.Conclusion.Text.String())
					}
				}
			}
			if got := strings.Join(lines, "\n"); got != c.want {
				t.Errorf("got\n%s\nwant\n%s", got, c.want)
			}
		})
	}
}

func TestBoundOnPaths(t *testing.T) {
	choices := func(n int) string {
		return "X : Exp -> Exp\nT(X e) := Int\nE(X e) := " + strings.Repeat("let _ = E(e) : (True |> 0, False |> 1); ", n) + "True"
	}
	for _, c := range []struct{ choices, bound, want int }{{3, 8, 8}, {3, 7, 0}, {0, 0, 0}, {200, 8, 0}} {
		rule := describe(t, choices(c.choices), c.bound).Rules[0]
		if len(rule.Inferences) != c.want || !strings.HasPrefix(rule.Compact.String(), "E(X e) :=") {
			t.Errorf("%+v: got %d rules, and the compact form\n%s", c, len(rule.Inferences), rule.Compact)
		}
	}
}

func TestSubstitution(t *testing.T) {
	var got []string
	for _, s := range describe(t, "X x y a b c => Let x a (Pair b (Let y True c))", 0).Substitutions {
		line := s.Right.String()
		for _, condition := range s.Conditions {
			line += "; " + condition.String()
		}
		got = append(got, line)
	}
	want := []string{
		"X x y a[v/z] b[v/z] c[v/z]; z ∉ names(x, y); names(x, y) ∩ free(v) = ∅",
		"X x y a[v/z] b[v/z] c; z = y; z ≠ x; x ∉ free(v)",
		"X x y a[v/z] b c; z = x; z ∈ names(x, y)",
	}
	if !slices.Equal(got, want) {
		t.Errorf("got\n%s", strings.Join(got, "\n"))
	}
}

func TestWidth(t *testing.T) {
	if got := (judgement.Text{{Text: "名e\u0301⇓"}}).Width(); got != 4 {
		t.Errorf("got %d", got)
	}
}
