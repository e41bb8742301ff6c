package derive

import (
	"slices"

	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/sugar"
)

// This file derives one equation. It makes attempts with more and more cautious
// tactics, until one gives a clause that is small, well typed and keeps its names to itself.

// A goal is one equation to derive under one interpretation.
type goal struct {
	interp   *model.Interp
	con      *model.Con
	group    *sugar.Group // nil for a helper
	equation *model.Clause
	choice   *model.Case // the equation's case, if it is to be a clause of a chooser
}

// A tactic tells how an attempt goes about a goal.
type tactic struct {
	care care
	// guesses says that the type of a recursive use is guessed, and then checked, where
	// no equation gives it. See guess.
	guesses bool
	// seed, if not nil, is the operand whose type is the guess from the start.
	seed *model.Var
	// keepsNames says that a substitution waits at a binder of the program, and does not rename it.
	keepsNames bool
}

// A care tells how much a derivation unfolds.
type care int

const (
	eager   care = iota
	careful      // copies no compound operand, and calls no lambda that has a name
	folded       // unfolds nothing
)

// derive returns the clause for g, and the attempt that gave it.
func (h *host) derive(g goal) (*simplifier, *model.Clause) {
	s, clause := h.deriveBy(g, tactic{}, unlimited)
	retry := func(t tactic) *simplifier {
		other, result := h.deriveBy(g, t, unlimited)
		if other.fault == "" {
			s, clause = other, result
		}
		return other
	}
	// The first attempt may find the type of a recursive use only after it has needed that. In
	// If c (Tested (Retry c e) test) e, it learns at the last step that this is the type of e.
	// So the next attempt starts from the type of that operand, which is better than any guess.
	if s.fault != "" && s.guessedFrom != nil {
		retry(tactic{guesses: true, seed: s.guessedFrom})
	}
	if s.fault != "" && g.group != nil && g.group.Endless {
		guessed := retry(tactic{guesses: true})
		if s.fault != "" && guessed.guessedFrom != nil {
			retry(tactic{guesses: true, seed: guessed.guessedFrom})
		}
	}
	if s.showsRenamed(clause.Body) {
		retry(tactic{guesses: s.guesses, seed: s.seed, keepsNames: true})
	}
	return s, clause
}

// deriveBy is derive by one tactic, with at most limit rules unfolded. It takes
// more care each time that an attempt passes the budget.
func (h *host) deriveBy(g goal, t tactic, limit int) (*simplifier, *model.Clause) {
	source := size(g.equation.Body, maxSize)
	for _, typed := range g.equation.Typeofs {
		source += size(typed, maxSize)
	}
	allowed := 400 + 40*source
	for ; ; t.care++ {
		s := newSimplifier(h, g, t, limit)
		s.fuel = fuelFor(source)
		clause := withinFuel(s.attempt)
		if clause != nil && (t.care != eager || size(clause.Body, allowed) < allowed) {
			return s, clause
		}
	}
}

// outOfFuel is the panic that abandons an attempt.
type outOfFuel struct{}

// stepCost is the fuel that evaluating an expression takes; visiting a term takes 1.
const stepCost = 64

// fuelFor returns the fuel for a right-hand side of the given size.
func fuelFor(source int) int { return stepCost * (2000 + 200*source) }

func (s *simplifier) burn(n int) {
	s.fuel -= n
	if s.fuel < 0 && s.care != folded {
		panic(outOfFuel{})
	}
}

// withinFuel returns the result of run, or the zero value if the fuel runs out.
func withinFuel[T any](run func() T) T {
	defer func() {
		r := recover()
		if r != nil && r != (outOfFuel{}) {
			panic(r)
		}
	}()
	return run()
}

// attempt returns the derived clause.
func (s *simplifier) attempt() *model.Clause {
	if s.choice != nil {
		return s.attemptCase()
	}
	patterns := s.parameters(s.equation.Patterns, s.operands)
	left := &model.Build{Con: s.con, Args: patterns}
	s.declareOperands(left)
	extra := s.extraOperands()
	body := s.inBlock(func() model.Expr {
		run := func() model.Expr { return s.fillTheRest(s.translation(s.interp, left, s.equation, extra)) }
		last := len(patterns) - 1
		switch {
		case s.collects(s.interp, s.con):
			patterns = patterns[:last]
			return s.collect(left.Args[last], run)
		case s.equation.Witness() != nil && s.fills(s.interp):
			operand := model.Use(s.newVar("case", s.con.Operands[last].Sort))
			s.declareOperands(operand)
			patterns = append(patterns[:last:last], operand)
			return s.fillWitness(operand, left.Args[last], run)
		}
		return run()
	})
	derived := &model.Clause{Pos: s.equation.Pos, Patterns: slices.Concat(patterns, extra), Body: s.tidy(body)}
	if s.collection != nil {
		derived.Body = withBlanks(s.collection.operands, derived.Body)
	}
	if s.checking[s.interp] {
		s.checkTypeRule(derived)
	}
	s.checkEnds(derived)
	return derived
}

// extraOperands returns new variables for the extra operands of the interpretation.
func (s *simplifier) extraOperands() []model.Expr {
	var extra []model.Expr
	for i, sort := range s.interp.Params[1:] {
		extra = append(extra, model.Use(s.newVar(s.extraName(s.interp, i), sort)))
	}
	s.declareOperands(model.List(extra...))
	return extra
}

// parameters returns the patterns with new variables, which it adds to en.
func (s *simplifier) parameters(patterns []model.Expr, en env) []model.Expr {
	return mapped(patterns, func(pattern model.Expr) model.Expr { return s.copyPattern(pattern, en) })
}

// declareOperands records that the variables of a pattern are given to the new clause.
func (s *simplifier) declareOperands(pattern model.Expr) {
	s.declareNames(pattern, names{program: !s.closed})
	for _, v := range model.Vars(pattern) {
		s.vars[v].parameter = true
	}
}
