package meta

import (
	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/prim"
	"github.com/slift-lang/slift/internal/syntax"
	"github.com/slift-lang/slift/internal/unifying"
	"github.com/slift-lang/slift/lift/source"
	"github.com/slift-lang/slift/lift/term"
)

// checkUnifierSort refuses a Unifier whose variables would stand for values of a built-in sort.
func (r *resolver) checkUnifierSort(e *model.Effect, pos source.Pos) {
	if e.Kind == model.Unifier && e.Sort != badSort && e.Sort.Kind != term.ProgramKind {
		r.errorf(pos, "the variables of a Unifier stand for terms of a declared sort, as in Unifier Type, and %s is none", e.Sort)
	}
}

// isEquation reports whether m is "let _ = types.unify wanted found; ...".
func isEquation(m *model.Match) bool {
	call, isCall := m.Subject.(*model.Call)
	return isCall && call.Func.Operation() != nil && call.Func.Operation().Prim == prim.Unify &&
		len(m.Branches) == 1 && m.Branches[0].Guard == nil
}

// explainEquation returns such a match with a message for the failure of its equation.
func (c *checker) explainEquation(m *model.Match, message syntax.Expr) model.Expr {
	unify := m.Subject.(*model.Call)
	b := m.Branches[0]
	body := b.Body
	named := model.VarOf(b.Pattern)
	if named != nil {
		body = model.Replace(body, map[*model.Var]model.Expr{named: &model.Build{Con: model.TupleCon(0)}})
	}
	return unifying.Explained(unify, body, c.fallback(message, unify.Func.Operation().Effect.Sort))
}
