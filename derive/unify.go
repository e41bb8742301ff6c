package derive

import (
	"slices"

	"github.com/slift-lang/slift/internal/analysis"
	"github.com/slift-lang/slift/internal/model"
)

// A type rule blames the operand whose type a failing match looks at. So what is
// learnt about a type goes into the pattern or the guard of the step that
// computed it, and of two types the later one is held to the earlier.

// amendable returns the step that binds v, if a check may still be added to it.
// A check with a message of its own is a step of its own, and so is one on a type that may yet be solved.
func (s *simplifier) amendable(v *model.Var) *step {
	st := s.vars[v].home
	if s.typing && st != nil && st.block == s.block && st.epoch == s.epoch && s.fail == nil && st.fallback == nil && !s.hasUnifier() {
		return st
	}
	return nil
}

// narrow makes the rule fail unless v fits a pattern of new variables.
func (s *simplifier) narrow(v *model.Var, pattern model.Expr) {
	if s.vars[v].unknown {
		for _, part := range model.Vars(pattern) {
			s.vars[part].unknown = true
		}
		s.solve(v, pattern)
		return
	}
	st := s.amendable(v)
	if st == nil {
		s.emit(model.Use(v), pattern, nil)
		s.know(v, pattern)
		return
	}
	s.declare(pattern, model.Use(v), st)
	if model.VarOf(st.pattern) == v && !constant(pattern) {
		// The type keeps its name, and with it the abbreviation that the program wrote.
		st.whole, st.pattern = v, pattern
		s.know(v, pattern)
		return
	}
	st.pattern = model.Replace(st.pattern, env{v: pattern})
	s.vars[v].solved = pattern
}

// equate makes the rule fail unless two terms are equal.
func (s *simplifier) equate(wanted, found model.Expr) {
	if !s.unify(wanted, found) {
		s.clash(found, wanted)
		s.check(found, wanted)
	}
}

// check emits "found : (t | wanted == t |> ...)".
func (s *simplifier) check(found, wanted model.Expr) {
	t := model.Use(s.newVar("", sortOf(found)))
	s.emit(found, t, call(model.EqualFunc, wanted, t))
}

// unify is equate, but only reports false if the terms cannot be equal.
func (s *simplifier) unify(a, b model.Expr) bool {
	s.burn(stepCost)
	a, b = s.current(a), s.current(b)
	if model.Same(a, b) {
		return true
	}
	headA, headB := s.head(a), s.head(b)
	x, builtA := headA.(*model.Build)
	y, builtB := headB.(*model.Build)
	switch v, w := model.VarOf(headA), model.VarOf(headB); {
	case s.equal(headA, headB) == no:
		return false
	case model.Same(headA, headB):
	case builtA && builtB && !analysis.Binds(x.Con):
		return slices.EqualFunc(x.Args, y.Args, s.unify)
	case w != nil && !w.Fresh && (v == nil || v.Fresh || s.later(w, v)):
		return s.hold(w, a)
	case v != nil && !v.Fresh:
		return s.hold(v, b)
	default:
		s.check(b, a)
	}
	return true
}

// later reports whether v is bound after w. An assumed type comes last of all.
func (s *simplifier) later(v, w *model.Var) bool {
	a, b := s.vars[v], s.vars[w]
	if a.unknown != b.unknown {
		return a.unknown
	} else if a.home != b.home {
		return a.time() > b.time()
	}
	return a.born > b.born
}

func (v *variable) time() int {
	if v.home == nil {
		return 0
	}
	return v.home.time
}

// hold makes the rule fail unless v, of which nothing is known, equals the term e.
func (s *simplifier) hold(v *model.Var, e model.Expr) bool {
	if s.occurs(v, e) {
		s.cyclic = true
		return false
	}
	st, w := s.amendable(v), model.VarOf(e)
	built, isBuilt := s.head(e).(*model.Build)
	switch {
	case s.vars[v].unknown:
		s.solve(v, e)
	case isBuilt && constant(e) && model.Same(e, built):
		s.narrow(v, e)
	case w != nil && s.blames(w) && !s.blames(v):
		s.check(e, model.Use(v))
		s.know(v, e)
	case st != nil && s.boundBy(st, e) && w != nil:
		t := model.Use(s.newVar("", v.Sort))
		st.pattern, st.guard = model.Replace(st.pattern, env{v: t}), both(st.guard, call(model.EqualFunc, e, t))
		s.vars[v].solved = e
	case st != nil && s.boundBy(st, e):
		st.guard = both(st.guard, call(model.EqualFunc, e, model.Use(v)))
		s.know(v, e)
	case (st != nil || s.assumed(e)) && isBuilt && !analysis.Binds(built.Con):
		pattern := model.Rewrite(built, func(part model.Expr) model.Expr { return model.Use(s.newVar("", sortOf(part))) })
		s.narrow(v, pattern)
		return s.unify(pattern, built)
	default:
		s.check(model.Use(v), e)
		if !mentions(s.settle(e), v) {
			s.know(v, e)
		}
	}
	return true
}

// blames reports whether v is the type of an operand, or a part of one.
func (s *simplifier) blames(v *model.Var) bool {
	if s.vars[v].home == nil {
		return false
	}
	switch subject := s.vars[v].home.subject.(type) {
	case *model.Apply:
		return model.VarOf(subject.Args[0]) != nil
	case *model.Ref:
		return s.blames(subject.Var)
	}
	return false
}

// occurs reports whether v is a proper part of the term e.
func (s *simplifier) occurs(v *model.Var, e model.Expr) bool {
	b, ok := s.head(e).(*model.Build)
	return ok && slices.ContainsFunc(b.Args, func(arg model.Expr) bool { return model.VarOf(s.head(arg)) == v || s.occurs(v, arg) })
}

// boundBy reports whether the guard of st can use the term e.
func (s *simplifier) boundBy(st *step, e model.Expr) bool {
	return !slices.ContainsFunc(model.Vars(s.settle(e)), func(v *model.Var) bool {
		return s.vars[v].unknown || s.vars[v].time() > st.time
	})
}

// assumed reports whether the term e has an assumed type that is still open.
func (s *simplifier) assumed(e model.Expr) bool {
	return slices.ContainsFunc(model.Vars(s.settle(e)), func(v *model.Var) bool { return s.vars[v].unknown })
}
