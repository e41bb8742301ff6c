package derive

import (
	"slices"
	"strings"

	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/render"
	"github.com/slift-lang/slift/internal/sugar"
)

// maxSteps bounds the unfoldings that are shown one by one.
const maxSteps = 100

// steps returns the derivation of interp's derived rule for c. Each step unfolds
// one rule and simplifies what it can; the last gives the rule's body.
func steps(lang *model.Language, c *model.Con, interp *model.Interp) []model.Step {
	rule := interp.Rules[c]
	h := newHost(lang, sugar.Groups(lang))
	if h.collects(interp, c) {
		return inOneStep(rule, "a function that collects the inferred types")
	}
	if c.Translation[0].Witness() != nil && h.fills(interp) {
		return inOneStep(rule, "the translation rule, with a record of what it infers")
	}
	var steps []model.Step
	for i, equation := range c.Translation {
		final, g := rule.Clauses[i], goal{interp: interp, con: c, group: h.groups[c], equation: equation}
		left, extra := sugar.Left(c, final), final.Patterns[len(c.Operands):]
		add := func(reason string, e model.Expr) {
			if len(steps) == 0 || render.Expr(e) != render.Expr(steps[len(steps)-1].Expr) {
				steps = append(steps, model.Step{Reason: reason, Expr: e, Equation: i})
			}
		}
		add("", &model.Apply{Interp: interp, Args: append([]model.Expr{left}, extra...)})
		right := model.Replace(equation.Body, sameVariables(equation, final))
		add("the translation rule", &model.Apply{Interp: interp, Args: append([]model.Expr{right}, extra...)})

		best, _ := h.derive(g)
		whole, _ := h.deriveBy(g, best.tactic, maxSteps)
		for k, reason := range whole.unfolded {
			_, clause := h.deriveBy(g, whole.tactic, k+1)
			nameVariables(clause)
			add(reason, model.Replace(clause.Body, sameVariables(clause, final)))
		}
		add(liftings(c, final, len(whole.unfolded) == maxSteps), final.Body)
	}
	return steps
}

// inOneStep returns the derivation of a rule whose equations do not follow those of the translation step by step.
func inOneStep(rule *model.Rule, reason string) []model.Step {
	var steps []model.Step
	for i, clause := range rule.Clauses[:min(len(rule.Clauses), len(rule.Con.Translation))] {
		left := slices.Concat([]model.Expr{sugar.Left(rule.Con, clause)}, clause.Patterns[len(rule.Con.Operands):])
		steps = append(steps,
			model.Step{Expr: &model.Apply{Interp: rule.Interp, Args: left}, Equation: i},
			model.Step{Reason: reason, Expr: clause.Body, Equation: i})
	}
	return steps
}

// sameVariables maps the variables in the head of one clause to those of another.
func sameVariables(from, to *model.Clause) env {
	with, vars := env{}, model.Vars(to.Patterns...)
	for i, v := range model.Vars(from.Patterns...) {
		with[v] = model.Use(vars[i])
	}
	return with
}

// liftings returns the reason for the last step, which gives the clause.
func liftings(c *model.Con, clause *model.Clause, cut bool) string {
	var reasons []string
	eachCon(clause.Body, func(helper *model.Con) {
		if helper.LiftedFrom != nil && (helper.LiftedFrom == c || helper.LiftedFrom == c.LiftedFrom) {
			if reason := "lambda lifting, with " + strings.TrimSpace(render.Translation(helper)); !slices.Contains(reasons, reason) {
				reasons = append(reasons, reason)
			}
		}
	})
	if cut {
		reasons = slices.Insert(reasons, 0, "the remaining rules")
	} else if len(reasons) == 0 {
		return "simplification"
	}
	return strings.Join(reasons, "; ")
}
