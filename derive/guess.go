package derive

import (
	"slices"

	"github.com/slift-lang/slift/internal/model"
)

// A host with subtyping gives no equation for the type X of a recursive use. For
//
//	Until c e => Let @v e (If c (Var @v) (Until c e))
//
// it only says that the whole has the type "join t X", where t is that of e. So X is
// guessed to be the first type that it is given to a function with, here t. If the whole
// then has another type than the guess, a second round takes that one for X. The derived
// rule checks that the last round gives back the type that it took, unless derivation
// can tell. A wrong guess may thus refuse a program, but never accepts one that is ill typed.

// guess solves an assumed type that one of the operands of a call depends on. The guess is another
// of them, or else the type of one, as for "check e X". It may come too late for an earlier use of
// the assumed type, and then another attempt starts from the operand that it is the type of.
func (s *simplifier) guess(operands []model.Expr) {
	if !s.guesses {
		return
	}
	for _, operand := range operands {
		x := s.assumedIn(operand)
		if x == nil {
			continue
		}
		candidate := s.candidate(x, operands)
		if candidate != nil {
			s.solve(x, candidate)
			s.guessedFrom = s.typedOperand(candidate)
		}
	}
}

// candidate returns the guess for x among the operands of a call, or nil.
func (s *simplifier) candidate(x *model.Var, operands []model.Expr) model.Expr {
	for _, other := range operands {
		if sortOf(other).Equal(x.Sort) && s.assumedIn(other) == nil {
			return other
		}
	}
	for _, other := range operands {
		h := s.checkerOf(sortOf(other))
		if h != nil && len(h.Params) == 1 && h.Result.Equal(x.Sort) && s.shareable(h) && !s.holdsUse(other, s.group) {
			return s.result(s.apply(h, []model.Expr{other}), nil)
		}
	}
	return nil
}

// typedOperand returns the operand of the equation that t is the type of, if that
// has no binder around it; and otherwise nil.
func (s *simplifier) typedOperand(t model.Expr) *model.Var {
	info := s.vars[model.VarOf(t)]
	if info == nil || info.home == nil {
		return nil
	}
	typed, ok := info.home.subject.(*model.Apply)
	if !ok || typed.Interp != s.interp {
		return nil
	}
	for i, operand := range s.con.Operands {
		v := model.VarOf(s.equation.Patterns[i])
		if v != nil && len(operand.Binders) == 0 && model.Same(s.operands[v], typed.Args[0]) {
			return v
		}
	}
	return nil
}

// guessForMatch is guess for a match of several branches. If the subject is the assumed
// type alone, the guess is the first constant that a branch looks for.
func (s *simplifier) guessForMatch(subject model.Expr, branches []model.Branch) {
	if !s.guesses {
		return
	}
	b, built := s.head(subject).(*model.Build)
	if built && b.Con.Container() {
		s.guess(b.Args)
		return
	}
	first := slices.IndexFunc(branches, func(b model.Branch) bool { return literal(b.Pattern) })
	x := model.VarOf(s.current(subject))
	if first >= 0 && x != nil && s.vars[x].unknown {
		s.solve(x, branches[first].Pattern)
	}
}

// assumedIn returns an assumed type that is still open and that the term e is
// computed from, or nil.
func (s *simplifier) assumedIn(e model.Expr) *model.Var {
	for _, v := range model.Vars(s.settle(e)) {
		info := s.vars[v]
		if info.unknown {
			return v
		}
		if info.home == nil || isMatch(info.home.subject) {
			continue
		}
		x := s.assumedIn(info.home.subject)
		if x != nil {
			return x
		}
	}
	return nil
}

func isMatch(e model.Expr) bool { _, ok := e.(*model.Match); return ok }
