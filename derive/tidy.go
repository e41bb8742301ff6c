package derive

import (
	"slices"

	"github.com/slift-lang/slift/internal/analysis"
	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/prim"
	"github.com/slift-lang/slift/lift/term"
)

// tidy turns the steps of a derivation, in which every result has a name, into
// the rule that a person would write.
func (s *simplifier) tidy(e model.Expr) model.Expr {
	e = dropUnseenPushes(dropUnused(s.settle(e)))
	e = inlineTerms(s.solveTypes(dropUnused(s.dropIdlePushes(e))))
	e = s.joinCases(e)
	t := tidier{map[*model.Var]int{}}
	countUses(e, t.uses, 1)
	return s.joinOperands(t.tidy(e))
}

// settle replaces the variables that were solved, and gives substitutions their plainest form.
func (s *simplifier) settle(e model.Expr) model.Expr {
	s.burn(1)
	if info := s.vars[model.VarOf(e)]; info != nil && info.solved != nil {
		return s.settle(info.solved)
	}
	e = model.Rewrite(s.unrenamed(e), s.settle)
	if subst, ok := e.(*model.Subst); ok {
		return s.chain(subst)
	}
	return e
}

// asLet returns e if it is "let pattern = subject; body".
func asLet(e model.Expr) (*model.Match, *model.Branch) {
	if m, ok := e.(*model.Match); ok && len(m.Branches) == 1 && m.Branches[0].Guard == nil {
		return m, &m.Branches[0]
	}
	return nil, nil
}

// dropUnused removes the names that nothing uses for terms, and the steps after a sure failure.
func dropUnused(e model.Expr) model.Expr {
	uses := map[*model.Var]int{}
	countUses(e, uses, 1)
	var drop func(model.Expr) model.Expr
	drop = func(e model.Expr) model.Expr {
		if m, ok := e.(*model.Match); ok && diverges(m.Subject) && !model.Contains(e, pops) {
			countUses(e, uses, -1)
			countUses(m.Subject, uses, 1)
			e = m.Subject
		}
		e = model.Rewrite(e, drop)
		m, b := asLet(e)
		if m == nil || model.VarOf(b.Pattern) == nil || uses[model.VarOf(b.Pattern)] > 0 {
			return e
		}
		if pure(m.Subject) || namesTerm(m.Subject) {
			countUses(m.Subject, uses, -1)
			return b.Body
		}
		return e
	}
	return drop(e)
}

// namesTerm reports whether e calls a function that only names or rearranges a term.
func namesTerm(e model.Expr) bool {
	c, ok := e.(*model.Call)
	return ok && c.Func.Rearranges || ok && len(c.Args) == 0 && len(c.Func.Clauses) > 0 && c.Func.Clauses[0].Guard == nil && analysis.IsTerm(c.Func.Clauses[0].Body)
}

func pops(e model.Expr) bool { op, _ := operation(e); return op == prim.Pop }

// inlineTerms puts a term in the place of its name if that is used once.
func inlineTerms(e model.Expr) model.Expr {
	uses, terms := map[*model.Var]int{}, env{}
	countUses(e, uses, 1)
	var inline func(model.Expr) model.Expr
	inline = func(e model.Expr) model.Expr {
		if t := terms[model.VarOf(e)]; t != nil {
			return t
		}
		if m, b := asLet(e); m != nil {
			if v := model.VarOf(b.Pattern); v != nil && pure(m.Subject) && (uses[v] == 1 || atomic(m.Subject)) {
				terms[v] = inline(m.Subject)
				return inline(b.Body)
			}
		}
		return model.Rewrite(e, inline)
	}
	return inline(e)
}

// A tidier joins steps, from the last to the first.
type tidier struct{ uses map[*model.Var]int }

func (t tidier) tidy(e model.Expr) model.Expr {
	e = model.Rewrite(e, t.tidy)
	m, ok := e.(*model.Match)
	if !ok {
		return e
	}
	if givesSubjectBack(m) {
		return m.Subject
	}
	t.turnCheck(m)
	for i := range m.Branches {
		t.guardToPattern(&m.Branches[i])
	}
	for len(m.Branches) == 1 && t.absorb(m) {
	}
	if _, b := asLet(m); b != nil {
		if model.Same(m.Subject, unit()) && model.Same(b.Pattern, unit()) {
			return b.Body
		}
		if model.Same(b.Body, unit()) && (term.UnitSort.Equal(analysis.SortOf(m.Subject)) || term.UnitSort.Equal(analysis.SortOf(b.Pattern))) {
			return m.Subject
		}
		if v := model.VarOf(b.Pattern); v != nil && t.uses[v] == 1 {
			if joined := t.place(b.Body, v, m.Subject); joined != nil {
				return joined
			}
		}
	}
	return m
}

// givesSubjectBack reports whether m is like "e : (none |> none, some v |> some v)".
func givesSubjectBack(m *model.Match) bool {
	rebuilds := func(b model.Branch) bool { return b.Guard == nil && model.Same(b.Pattern, b.Body) }
	if slices.ContainsFunc(m.Branches, func(b model.Branch) bool { return !rebuilds(b) }) {
		return false
	}
	return analysis.Exhaustive(mapped(m.Branches, func(b model.Branch) *model.Clause { return &model.Clause{Patterns: []model.Expr{b.Pattern}} }))
}

// turnCheck turns "Con : (t | v == t |> ...)" into "let Con = v; ...".
func (t tidier) turnCheck(m *model.Match) {
	b := &m.Branches[0]
	left, right, ok := equation(b.Guard)
	if v := model.VarOf(b.Pattern); ok && len(m.Branches) == 1 && v != nil && v == model.VarOf(right) &&
		t.uses[v] == 1 && model.VarOf(left) != nil && literal(m.Subject) {
		m.Subject, b.Pattern, b.Guard = left, m.Subject, nil
	}
}

// guardToPattern turns "t | Con == t" into "Con".
func (t tidier) guardToPattern(b *model.Branch) {
	var kept model.Expr
	for _, test := range conjuncts(b.Guard) {
		left, right, ok := equation(test)
		if ok && model.VarOf(right) == nil {
			left, right = right, left
		}
		if v := model.VarOf(right); v != nil && t.uses[v] == 1 && mentions(b.Pattern, v) && literal(left) && pure(b.Guard) {
			b.Pattern = model.Replace(b.Pattern, env{v: left})
		} else {
			kept = both(kept, test)
		}
	}
	b.Guard = kept
}

// literal reports whether, as a pattern, e fits exactly what equals it.
func literal(e model.Expr) bool {
	if b, ok := e.(*model.Build); ok {
		return !b.Con.Abbreviation && !analysis.Binds(b.Con) && !slices.ContainsFunc(b.Args, func(arg model.Expr) bool { return !literal(arg) })
	}
	lit, ok := e.(*model.Lit)
	return ok && lit.Sort.Kind != term.FloatKind && lit.Sort.Kind != term.IdKind
}

// absorb joins the one branch of m with a step after it that only looks further
// into one of its variables, and reports whether there was such a step.
func (t tidier) absorb(m *model.Match) bool {
	b := &m.Branches[0]
	next, ok := b.Body.(*model.Match)
	if !ok || len(next.Branches) != 1 {
		return false
	}
	v, inner := model.VarOf(next.Subject), next.Branches[0]
	if v == nil || !mentions(b.Pattern, v) {
		return false
	}
	if w := model.VarOf(inner.Pattern); t.uses[v] == 1 {
		b.Pattern = model.Replace(b.Pattern, env{v: inner.Pattern})
	} else if w == nil || t.uses[w] > 0 {
		return false
	}
	t.uses[v]--
	b.Guard, b.Body = both(b.Guard, inner.Guard), inner.Body
	return true
}

// place returns e with a computation for v, if v is the first thing that e
// evaluates and the computation reads well there. Otherwise it returns nil.
func (t tidier) place(e model.Expr, v *model.Var, computation model.Expr) model.Expr {
	if model.VarOf(e) == v {
		return computation
	}
	if m, ok := e.(*model.Match); ok {
		if _, nested := computation.(*model.Match); !nested || len(m.Branches) == 1 && m.Branches[0].Guard == nil {
			if subject := t.place(m.Subject, v, computation); subject != nil {
				return &model.Match{Subject: subject, Branches: m.Branches}
			}
		}
		return nil
	}
	arithmetic, ok := computation.(*model.Call)
	if c, isCall := e.(*model.Call); !ok || !arithmetic.Func.IsBuiltin() || !isCall && !isBuild(e) ||
		isCall && shortCircuits(c.Func) && !mentions(c.Args[0], v) {
		return nil
	}
	for _, part := range model.Children(e) {
		if mentions(part, v) {
			if t.place(part, v, computation) == nil {
				return nil
			}
			return model.Replace(e, env{v: computation})
		} else if impure(part) {
			return nil
		}
	}
	return nil
}
