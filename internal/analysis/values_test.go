package analysis_test

import (
	"testing"

	"github.com/slift-lang/slift/internal/analysis"
	"github.com/slift-lang/slift/internal/model"
)

func TestResultsAreValues(t *testing.T) {
	const (
		pair   = "Pair : (Exp, Exp) -> Exp\nE(Pair a b) := let v = E(a); let w = E(b); Pair v w\n"
		state  = "effect last : State Exp = Lit 0\nGet : Exp\nE(Get) := last.get\n"
		oops   = "effect oops : Error Exp\nTry : Exp -> Exp\nE(Try e) := oops.catch (E(e)) (v |> v)\n"
		same   = "same : Exp -> Exp\nsame e := e\n"
		extern = "extern fetch : Int -> Exp\n"
		extra  = "sort Stmt\ninterp Run : (Stmt, Exp) -> Exp\nSkip : Stmt\nRun(Skip, v) := v\n"
	)
	for _, c := range []struct {
		name, declarations, body string
		want                     bool
	}{
		{"a result", "", "E(e)", true},
		{"an operand", "", "e", false},
		{"a term that takes a step", "", "App (E(e)) (Lit 1)", false},
		{"a closure", "", "Abs @x e", true},
		{"the body of a closure", "", "let Abs x b = E(e); b", false},
		{"one branch of two", "", "E(e) : (Lit i |> Lit i, _ |> e)", false},
		{"a fault", "", `error "no"`, true},
		{"a pair of results", pair, "Pair (E(e)) (Lit 1)", true},
		{"a pair with an operand", pair, "Pair (Lit 1) e", false},
		{"a part of a pair", pair, "let Pair v _ = E(e); v", true},
		{"a result in a state", state, "let _ = last.put (E(e)); Lit 0", true},
		{"an operand in a state", state, "let _ = last.put e; Lit 0", false},
		{"a result that is raised", oops, "oops.raise (E(e))", true},
		{"an operand that is raised", oops, "oops.raise e", false},
		{"a result through a function", same, "let b = same e; same (E(b))", true},
		{"an operand through a function", same, "same e", false},
		{"a result through a built-in", "", "let v :: _ = reverse [E(e)]; v", true},
		{"an operand through a built-in", "", "let v :: _ = reverse [e]; v", false},
		{"an extern as the result", extern, "fetch 1", true},
		{"an extern through a function", extern + same, "same (get 1)\nget : Int -> Exp\nget i := fetch i", false},
		{"a result as an extra operand", extra, "Run(Skip, E(e))", true},
		{"an operand as an extra operand", extra, "Run(Skip, e)", false},
	} {
		t.Run(c.name, func(t *testing.T) {
			lang := load(t, lambda+c.declarations+"New : Exp -> Exp\nE(New e) := "+c.body)
			h, flow := analysis.Valued(lang.Language)
			check(t, "E is valued", h == lang.Interp("E"), c.want)
			check(t, "it has a flow", flow != nil, c.want)
		})
	}
}

func TestBindFollowsEvaluatedOperands(t *testing.T) {
	lang := load(t, lambda+`
Lazy : (Exp, Exp) -> Exp
Open : Exp -> Exp
E(Lazy a b) := Lazy (E(a)) b
E(Open e)   := let Lazy head tail = E(e); head`)
	flow := analysis.Values(lang.Language).Flow(lang.Interp("E"))
	pattern := lang.body("E", "Open").(*model.Match).Branches[0].Pattern
	parts := model.Vars(pattern)
	for _, subject := range []bool{true, false} {
		known := analysis.Known{}
		flow.Bind(pattern, subject, known)
		check(t, "the head is evaluated", flow.IsEvaluated(model.Use(parts[0]), known), subject)
		check(t, "the tail is evaluated", flow.IsEvaluated(model.Use(parts[1]), known), false)
	}
}

func TestCallThatNoRuleMakes(t *testing.T) {
	lang := load(t, lambda+"same : Exp -> Exp\nsame e := e")
	flow := analysis.Values(lang.Language).Flow(lang.Interp("E"))
	v := &model.Var{Name: "v", Sort: lang.Start}
	call := &model.Call{Func: lang.function("same"), Args: []model.Expr{model.Use(v)}}
	check(t, "same of a value", flow.IsEvaluated(call, analysis.Known{v: true}), true)
	check(t, "same of any term", flow.IsEvaluated(call, analysis.Known{}), false)
}

func TestOnlyAnEvaluatorHasAFlow(t *testing.T) {
	lang := load(t, "import stlc")
	values := analysis.Values(lang.Language)
	check(t, "the evaluator", analysis.Evaluator(lang.Language).Name, "E")
	check(t, "E has a flow", values.Flow(lang.Interp("E")) != nil, true)
	check(t, "T has a flow", values.Flow(lang.Interp("T")) != nil, false)
}
