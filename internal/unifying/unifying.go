// Package unifying lowers the rules of a language that has a Unifier, for all that run them. So no
// back end knows of type variables beyond calling their operations. Three things are written out.
//
// An equation that fails becomes a match that fails, and is blamed and worded as any other is:
//
//	types.unify w t        types.unifies w t : (true |> (), _ |> t : (u | w == u |> ()))
//
// A computation to generalise is run between two calls:
//
//	types.generalise (c)   let n = types.begin true; let t = c; types.end n t true
//
// And whatever looks at a type first has the solved variables in it replaced, as far as it looks:
//
//	T(e) : (List Int |> a)   expose (T(e)) 2 : (List Int |> a)
package unifying

import (
	"cmp"
	"slices"

	"github.com/slift-lang/slift/internal/analysis"
	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/prim"
	"github.com/slift-lang/slift/lift/term"
)

// Lower puts the lowered form of each clause of lang in rewritten, which may have an earlier form of
// it to start from. It does nothing for a language that has no Unifier.
func Lower(lang *model.Language, rewritten map[*model.Clause]*model.Clause) {
	var sorts []*term.Sort
	var solvers []*model.Interp
	effects := analysis.Effects(lang)
	for _, e := range lang.Effects {
		if e.Kind != model.Unifier {
			continue
		}
		sorts = append(sorts, e.Sort)
		for _, h := range lang.Interps {
			if effects.OfInterp(h).Uses(e) {
				solvers = append(solvers, h)
			}
		}
	}
	if sorts == nil {
		return
	}
	// Each clause is lowered once, with whether it may run while there are variables.
	solving := map[*model.Clause]bool{}
	mark := func(clauses []*model.Clause, reaches func(solver *model.Interp) bool) {
		for _, clause := range clauses {
			solving[clause] = solving[clause] || slices.ContainsFunc(solvers, reaches)
		}
	}
	for _, h := range lang.Interps {
		for _, rule := range h.Rules {
			mark(rule.Clauses, func(solver *model.Interp) bool { return effects.Reaches(solver, h) })
		}
	}
	for _, f := range lang.Funcs {
		mark(f.Clauses, func(solver *model.Interp) bool { return effects.Calls(solver, f) })
	}
	for clause, exposes := range solving {
		r := rewriter{sorts, exposes}
		lowered := *cmp.Or(rewritten[clause], clause)
		lowered.Body = r.expr(lowered.Body)
		lowered.Guard = r.expr(lowered.Guard)
		rewritten[clause] = &lowered
	}
}

// A rewriter lowers one clause.
type rewriter struct {
	sorts   []*term.Sort // those that variables stand for
	exposes bool
}

func (r rewriter) expr(e model.Expr) model.Expr {
	e = model.Rewrite(e, r.expr)
	call, isCall := e.(*model.Call)
	if isCall && call.Func.Operation() != nil {
		return operation(call)
	}
	if r.exposes {
		r.exposeOperands(e)
	}
	return e
}

// operation lowers a call of an operation, of whatever kind.
func operation(e *model.Call) model.Expr {
	op := e.Func.Operation()
	switch op.Prim {
	case prim.Unify:
		return check(e, func(wanted, found model.Expr) []model.Branch {
			same := variable(op.Effect.Sort)
			equal := &model.Call{Func: model.EqualFunc, Args: []model.Expr{wanted, same}}
			mismatch := &model.Match{At: e.At, Subject: found, Branches: []model.Branch{{Pattern: same, Guard: equal, Body: model.Tuple()}}}
			return []model.Branch{{Pattern: model.Boolean(true), Body: model.Tuple()}, {Pattern: variable(term.BoolSort), Body: mismatch}}
		})
	case prim.Generalise:
		return generalise(op.Effect, model.Boolean(true), e.Args[0], true)
	case prim.GeneraliseIf:
		return generalise(op.Effect, e.Args[0], e.Args[1], false)
	case prim.Resolve:
		return expose(e.Args[0], whole)
	}
	return e
}

// check returns a match on whether the two types of a call of unify can be made equal. The function
// gives its branches, which can use the types.
func check(unify *model.Call, branches func(wanted, found model.Expr) []model.Branch) model.Expr {
	effect := unify.Func.Operation().Effect
	types := slices.Clone(unify.Args)
	for i, arg := range types {
		if !analysis.IsTerm(arg) {
			types[i] = variable(effect.Sort)
		}
	}
	attempt := &model.Call{At: unify.At, Func: effect.Op(prim.Unifies), Args: types}
	m := &model.Match{At: unify.At, Subject: attempt, Branches: branches(types[0], types[1])}
	for i, arg := range slices.Backward(unify.Args) {
		if arg != types[i] {
			m = model.Let(types[i], arg, m)
		}
	}
	return m
}

// Explained returns a call of unify that goes on with body, or else fails as the fallback of a match on
// the type that it found does.
func Explained(unify *model.Call, body model.Expr, fallback model.Branch) model.Expr {
	return check(unify, func(_, found model.Expr) []model.Branch {
		failure := model.Replace(fallback.Body, map[*model.Var]model.Expr{model.VarOf(fallback.Pattern): found})
		return []model.Branch{{Pattern: model.Boolean(true), Body: body}, {Pattern: variable(term.BoolSort), Body: failure, Fallback: true}}
	})
}

func generalise(effect *model.Effect, condition, computation model.Expr, bare bool) model.Expr {
	op := func(p *prim.Func, result *term.Sort, args ...model.Expr) model.Expr {
		params := slices.Clone(p.Params)
		if p == prim.End {
			params[1] = effect.Sort
		}
		return &model.Call{Func: &model.Func{Name: p.Name, Params: params, Result: result, Prim: p, Effect: effect, Op: model.Op(p.Name)}, Args: args}
	}
	begun := variable(term.IntSort)
	t := variable(effect.Sort)
	return model.Let(begun, op(prim.Begin, term.IntSort, condition),
		model.Let(t, computation.(*model.Delay).Body, op(prim.End, effect.Sort, begun, t, model.Boolean(bare))))
}

func variable(sort *term.Sort) model.Expr { return model.Use(&model.Var{Name: "_", Sort: sort}) }
