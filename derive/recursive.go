package derive

import (
	"slices"

	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/lift/term"
)

// A type rule must end, so it cannot stop at its own constructor as an
// evaluation rule does. A recursive use is assumed to have the operand types and
// the result type of the use that it comes from, and unification finds the result.
// Where the host joins types and so gives no equation, guess.go finds it. Where the
// use goes into a call that stays folded, standin.go keeps that call from reaching it.

// An assumption is a use of a recursive rule whose type is being derived.
type assumption struct {
	interp *model.Interp
	use    *model.Build
	clause *model.Clause
	extra  []model.Expr
	result model.Expr
}

// translation derives h applied to the translation of b by one of its equations, which b fits.
func (s *simplifier) translation(h *model.Interp, b *model.Build, equation *model.Clause, extra []model.Expr) model.Expr {
	en := env{}
	s.takes(nil, equation.Patterns, b.Args, en)
	args := append([]model.Expr{s.term(equation.Body, en)}, extra...)
	if s.checking[h] {
		s.expectTypeofs(equation, en)
	}
	if s.con.LiftedFrom != nil && s.running[h] && s.tiesKnot(rootOf(equation)) {
		s.knot = &knot{args[0], b}
	}
	if s.group == nil || !s.group.Endless || !s.checking[h] {
		return s.apply(h, args)
	} else if s.care == folded {
		s.cannotInfer()
		return &model.Apply{Interp: h, Args: args}
	}
	// round derives the translation once, given the type of the recursive use or else nil.
	round := func(given model.Expr) (assumed, result model.Expr) {
		x := s.newVar("", h.Result)
		s.vars[x].unknown, s.vars[x].solved = true, given
		a := &assumption{h, b, equation, extra, model.Use(x)}
		s.assumptions = append(s.assumptions, a)
		result = s.result(s.apply(h, slices.Clone(args)), nil)
		s.assumptions = s.assumptions[:len(s.assumptions)-1]
		return a.result, result
	}
	var given model.Expr
	if h.Result.Equal(term.UnitSort) {
		given = unit()
	} else if s.seed != nil && equation == s.equation {
		given = s.result(s.apply(h, append([]model.Expr{s.operands[s.seed]}, extra...)), nil)
	}
	assumed, result := round(given)
	if s.guesses && !s.assumed(assumed) && s.equal(assumed, result) != yes && s.shareable(h) {
		assumed, result = round(result)
	}
	s.equate(assumed, result)
	return s.current(result)
}

// recur derives the checking interpretation h of b, a use of a rule in the group being derived.
func (s *simplifier) recur(h *model.Interp, b *model.Build, extra []model.Expr) model.Expr {
	equation, _ := s.choose(b.Con.Translation, b.Args)
	for _, a := range s.assumptions {
		if a.interp == h && a.use.Con == b.Con && (equation == nil || equation == a.clause) {
			if !s.mayUnfold("the assumption that the recursive %s has the same types", b.Con.Name) {
				return nil
			}
			s.assume(a, b, extra)
			return s.current(a.result)
		}
	}
	if equation == nil {
		s.cannotInfer()
	} else if s.mayUnfold("the translation rule of %s", b.Con.Name) {
		return s.translation(h, b, equation, extra)
	}
	return nil
}

// assume holds the operands of b to the types of those that a was made for.
func (s *simplifier) assume(a *assumption, b *model.Build, extra []model.Expr) {
	if !slices.EqualFunc(a.extra, extra, model.Same) {
		s.cannotInfer()
	}
	for i, operand := range b.Con.Operands {
		if len(operand.Binders) > 0 && !model.Same(a.use.Args[i], b.Args[i]) {
			s.cannotInfer()
		}
		s.sameType(a.use.Args[i], b.Args[i], operand.Sort)
	}
}

func (s *simplifier) sameType(before, after model.Expr, sort *term.Sort) {
	x, builtBefore := before.(*model.Build)
	y, builtAfter := after.(*model.Build)
	switch h := s.checkerOf(sort); {
	case model.Same(before, after):
	case h != nil && len(h.Params) == 1:
		wanted := s.result(s.apply(h, []model.Expr{before}), nil)
		s.equate(wanted, s.result(s.apply(h, []model.Expr{after}), nil))
	case builtBefore && builtAfter && x.Con == y.Con && x.Con.Container():
		for i := range x.Args {
			s.sameType(x.Args[i], y.Args[i], sortOf(x.Args[i]))
		}
	case sort.Kind == term.ProgramKind && h == nil:
		s.equate(before, after)
	case sort.Kind == term.IdKind || sort.Kind == term.ProgramKind || len(sort.Args) > 0:
		s.cannotInfer()
	}
}

// solve gives an assumed type its value, which must hold on every path unless it is a guess.
func (s *simplifier) solve(v *model.Var, e model.Expr) {
	if !s.unconditional() && !s.guesses {
		s.cannotInfer()
	}
	s.vars[v].solved = e
}

func (s *simplifier) cannotInfer() {
	s.refuse("no %s rule can be inferred for the recursive %s; write one by hand, as in %s := ...",
		s.interp.Name, s.con.Name, s.ruleHead())
}

// wellScoped reports whether each variable of a clause is bound where it is used.
func wellScoped(clause *model.Clause) bool {
	bound := map[*model.Var]bool{}
	mark := func(is bool, patterns ...model.Expr) {
		for _, v := range model.Vars(patterns...) {
			bound[v] = is
		}
	}
	var unbound func(model.Expr) bool
	unbound = func(e model.Expr) bool {
		switch e := e.(type) {
		case *model.Ref:
			return !e.Var.Fresh && !bound[e.Var]
		case *model.Delay:
			bound[e.Param] = true
		case *model.Match:
			return unbound(e.Subject) || slices.ContainsFunc(e.Branches, func(b model.Branch) bool {
				mark(true, b.Pattern)
				defer mark(false, b.Pattern)
				return unbound(b.Guard) || unbound(b.Body)
			})
		}
		return slices.ContainsFunc(model.Children(e), unbound)
	}
	mark(true, clause.Patterns...)
	return !unbound(clause.Body)
}
