package derive

import (
	"slices"

	"github.com/slift-lang/slift/internal/meta"
	"github.com/slift-lang/slift/lift/term"
)

// A type rule must end, so it cannot stop at its own constructor as an
// evaluation rule does. A recursive use is assumed to have the operand types and
// the result type of the use that it comes from, and unification finds the result.

// An assumption is a use of a recursive rule whose type is being derived.
type assumption struct {
	interp *meta.Interp
	use    *meta.Build
	clause *meta.Clause
	extra  []meta.Expr
	result *meta.Var
}

// translation derives h applied to the translation of b by one of its equations, which b fits.
func (s *simplifier) translation(h *meta.Interp, b *meta.Build, equation *meta.Clause, extra []meta.Expr) meta.Expr {
	en := env{}
	s.takes(nil, equation.Patterns, b.Args, en)
	args := append([]meta.Expr{s.term(equation.Body, en)}, extra...)
	if s.checking[h] {
		s.expectTypeofs(equation, en)
	}
	if s.group == nil || !s.group.Endless || !s.checking[h] {
		return s.apply(h, args)
	} else if s.care == folded {
		s.cannotInfer()
		return &meta.Apply{Interp: h, Args: args}
	}
	a := &assumption{h, b, equation, extra, s.newVar("", h.Result)}
	s.vars[a.result].unknown = true
	if h.Result.Equal(term.UnitSort) {
		s.vars[a.result].solved = unit()
	}
	s.assumptions = append(s.assumptions, a)
	result := s.result(s.apply(h, args), nil)
	s.assumptions = s.assumptions[:len(s.assumptions)-1]
	s.equate(meta.Use(a.result), result)
	return s.current(result)
}

// recur derives the checking interpretation h of b, a use of a rule in the group being derived.
func (s *simplifier) recur(h *meta.Interp, b *meta.Build, extra []meta.Expr) meta.Expr {
	equation, _ := s.choose(b.Con.Translation, b.Args)
	for _, a := range s.assumptions {
		if a.interp == h && a.use.Con == b.Con && (equation == nil || equation == a.clause) {
			if !s.mayUnfold("the assumption that the recursive %s has the same types", b.Con.Name) {
				return nil
			}
			s.assume(a, b, extra)
			return s.current(meta.Use(a.result))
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
func (s *simplifier) assume(a *assumption, b *meta.Build, extra []meta.Expr) {
	if !slices.EqualFunc(a.extra, extra, meta.Same) {
		s.cannotInfer()
	}
	for i, operand := range b.Con.Operands {
		if len(operand.Binders) > 0 && !meta.Same(a.use.Args[i], b.Args[i]) {
			s.cannotInfer()
		}
		s.sameType(a.use.Args[i], b.Args[i], operand.Sort)
	}
}

func (s *simplifier) sameType(before, after meta.Expr, sort *term.Sort) {
	x, builtBefore := before.(*meta.Build)
	y, builtAfter := after.(*meta.Build)
	switch h := s.checkerOf(sort); {
	case meta.Same(before, after):
	case h != nil && len(h.Params) == 1:
		wanted := s.result(s.apply(h, []meta.Expr{before}), nil)
		s.equate(wanted, s.result(s.apply(h, []meta.Expr{after}), nil))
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

// solve gives an assumed type its value, which must hold on every path.
func (s *simplifier) solve(v *meta.Var, e meta.Expr) {
	if !s.unconditional() {
		s.cannotInfer()
	}
	s.vars[v].solved = e
}

func (s *simplifier) cannotInfer() {
	s.refuse("no %s rule can be inferred for the recursive %s; write one by hand, as in %s := ...",
		s.interp.Name, s.con.Name, s.ruleHead())
}

// wellScoped reports whether each variable of a clause is bound where it is used.
func wellScoped(clause *meta.Clause) bool {
	bound := map[*meta.Var]bool{}
	mark := func(is bool, patterns ...meta.Expr) {
		for _, v := range meta.Vars(patterns...) {
			bound[v] = is
		}
	}
	var unbound func(meta.Expr) bool
	unbound = func(e meta.Expr) bool {
		switch e := e.(type) {
		case *meta.Ref:
			return !e.Var.Fresh && !bound[e.Var]
		case *meta.Delay:
			bound[e.Param] = true
		case *meta.Match:
			return unbound(e.Subject) || slices.ContainsFunc(e.Branches, func(b meta.Branch) bool {
				mark(true, b.Pattern)
				defer mark(false, b.Pattern)
				return unbound(b.Guard) || unbound(b.Body)
			})
		}
		return slices.ContainsFunc(meta.Children(e), unbound)
	}
	mark(true, clause.Patterns...)
	return !unbound(clause.Body)
}
