package derive

import (
	"slices"

	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/prim"
)

// This file decides what becomes of a call of a meta-function. Most calls stay, since
// a function's name says more than its body.

// maxOnLiterals bounds how often one rule unfolds functions that count down a literal.
const maxOnLiterals = 16

// callResult derives a call, or returns nil if it is to stay. One on known terms is tried as
// a whole first, since what a recursive function builds on its way may be too large for a rule.
func (s *simplifier) callResult(f *model.Func, args []model.Expr) model.Expr {
	ways := []func(*model.Func, []model.Expr) model.Expr{s.unfoldFunction, s.tryCall}
	if !s.trying && !slices.ContainsFunc(args, s.hasUnknownTerm) {
		slices.Reverse(ways)
	}
	for _, way := range ways {
		result := way(f, args)
		if result != nil {
			return result
		}
	}
	return nil
}

// hasUnknownTerm reports whether some part of e is not known, other than a name or a value of a base sort.
func (s *simplifier) hasUnknownTerm(e model.Expr) bool {
	known := s.head(e)
	if isBuild(known) {
		return slices.ContainsFunc(model.Children(known), s.hasUnknownTerm)
	}
	return !prim.IsBase(sortOf(known))
}

// unfoldFunction derives a call by the clause that its operands select, if that
// takes a known term apart or interprets one. Otherwise it returns nil.
func (s *simplifier) unfoldFunction(f *model.Func, args []model.Expr) model.Expr {
	if s.care != eager || len(f.Clauses) == 0 {
		return nil
	}
	useful, selects := s.hidesEquations(f), false
	for i, arg := range args {
		known := s.head(arg)
		opens := slices.ContainsFunc(f.Clauses, func(c *model.Clause) bool { return model.VarOf(c.Patterns[i]) == nil })
		useful = useful || isBuild(known) && (opens || s.effects.Interprets(f) && !s.effects.Recursive(f)) || s.checks(f, known)
		selects = selects || isLit(known) && opens && s.effects.Interprets(f)
	}
	if !useful && !selects {
		return nil
	}
	clause, en := s.choose(f.Clauses, args)
	if clause == nil || size(clause.Body, unfoldBudget) == unfoldBudget || s.leavesChoice(f, clause, args) {
		return nil
	}
	if !descends(f, clause) {
		// A loop is unrolled only in a type rule, where it may lead to a type that can be solved for.
		if !selects || !s.typing || s.onLiterals == maxOnLiterals {
			return nil
		}
		s.onLiterals++
	}
	if !s.mayUnfold("%s", described(f)) {
		return nil
	}
	return s.eval(clause.Body, en)
}

// checks reports whether a type rule gives f a known term to check, as "expect (T(e)) t" does
// with e. Such a function is recursive through T, but only on the parts of that term.
func (s *simplifier) checks(f *model.Func, e model.Expr) bool {
	b, ok := e.(*model.Build)
	if !ok || !s.typing {
		return false
	}
	h := s.checkerOf(b.Con.Sort)
	return h != nil && s.effects.Applies(f, h)
}

// descends reports whether each call of f in a clause of f is on a part of an operand.
func descends(f *model.Func, clause *model.Clause) bool {
	return !model.Contains(clause.Body, func(e model.Expr) bool {
		c, ok := e.(*model.Call)
		return ok && c.Func == f && !anySmaller(c.Args, clause.Patterns)
	})

}

const (
	// trialFuel is the fuel for evaluating one call on trial, with all that it calls in turn.
	trialFuel = stepCost * 50_000
	// trialBudget is the size of the largest result that one function may hand to another on trial.
	trialBudget = 20_000
)

// tryCall returns the result of a call, if what is known of the operands decides it without an
// effect and it is a small term, as with a table that is given a constant. Otherwise it
// returns nil. The trial is made in a block of its own, so one that fails leaves nothing behind.
func (s *simplifier) tryCall(f *model.Func, args []model.Expr) model.Expr {
	if s.care != eager || len(f.Clauses) == 0 || !s.mayTry(f) || !s.tellSomething(args) {
		return nil
	}
	if s.trying {
		return s.try(f, args, trialBudget)
	}
	outside := *s
	s.fuel = trialFuel
	s.limit = unlimited
	s.trying = true
	result := withinFuel(func() model.Expr { return s.try(f, args, unfoldBudget) })
	s.fuel = outside.fuel
	s.limit = outside.limit
	s.epoch = outside.epoch
	s.trying = false
	if result == nil || !s.mayUnfold("%s", described(f)) {
		return nil
	}
	return result
}

// try returns the result of a call if that is a term of less than some size, and else nil.
func (s *simplifier) try(f *model.Func, args []model.Expr, budget int) model.Expr {
	clause, en := s.choose(f.Clauses, args)
	if clause == nil {
		return nil
	}
	result := s.inBlock(func() model.Expr { return s.eval(clause.Body, en) })
	nodes := size(result, trialBudget)
	s.burn(nodes)
	if nodes == trialBudget {
		return nil
	}
	result = inlineTerms(dropUnused(result))
	if size(result, budget) == budget || impure(result) {
		return nil
	}
	return result
}

// mayTry reports whether a trial of f could not change what is known of the rule: f only looks
// names up, and interprets no code.
func (s *simplifier) mayTry(f *model.Func) bool {
	for op := range s.effects.OfFunc(f) {
		if op.Prim != prim.Find && op.Prim != prim.Has {
			return false
		}
	}
	return !slices.ContainsFunc(s.lang.Interps, func(h *model.Interp) bool {
		sort := h.Params[0]
		return s.effects.Applies(f, h) && (s.sorts.HoldsNames(sort) || s.sorts.Holds(sort, s.lang.Start))
	})
}

// tellSomething reports whether one of the operands of a call is known, or two are the same.
// An assumed type must not be tried, since a trial cannot take back what it solves.
func (s *simplifier) tellSomething(args []model.Expr) bool {
	if len(s.assumptions) > 0 && slices.ContainsFunc(args, s.assumed) {
		return false
	}
	for i, arg := range args {
		known := s.head(arg)
		if isLit(known) || isBuild(known) || hasSame(mapped(args[:i], s.head), known) {
			return true
		}
	}
	return false
}

// givesTheSame reports whether a call of f is worth making only once between two effects.
func (s *simplifier) givesTheSame(f *model.Func) bool {
	if f.Prim == prim.Get || f.Prim == prim.Ask {
		return !f.Effect.Extern
	}
	// A second round makes most calls of the first again.
	return s.guesses && len(s.effects.OfFunc(f)) == 0 && !s.effects.Interprets(f)
}

// described returns what the reason for a step calls f.
func described(f *model.Func) string {
	switch f.Loop {
	case model.NoLoop:
		return "the function " + f.Name
	case model.WithinLoop:
		return "the meaning of within"
	}
	return "the meaning of the comprehension"
}
