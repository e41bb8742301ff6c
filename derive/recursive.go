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
	right, late := s.rightSide(h, equation, en)
	args := append([]model.Expr{right}, extra...)
	if s.con.LiftedFrom != nil && s.running[h] && s.tiesKnot(rootOf(equation)) {
		s.knot = &knot{args[0], b}
	}
	if s.group == nil || !s.group.Endless || !s.checking[h] {
		return s.fillLate(s.apply(h, args), late)
	} else if s.care == folded {
		s.cannotInfer()
		return &model.Apply{Interp: h, Args: args}
	}
	return s.fillLate(s.solveFor(assumption{interp: h, use: b, clause: equation, extra: extra}, args), late)
}

// solveFor derives the type of a use of endless sugar, whose translation and extra operands are args.
func (s *simplifier) solveFor(use assumption, args []model.Expr) model.Expr {
	h := use.interp
	if s.unifierOf(h) != nil {
		return s.inferFor(use, args)
	}
	// round derives the translation once, given the type of the recursive use or else nil.
	round := func(given model.Expr) (assumed, result model.Expr) {
		x := s.newVar("", h.Result)
		s.vars[x].unknown, s.vars[x].solved = true, given
		a := use
		a.result = model.Use(x)
		s.assumptions = append(s.assumptions, &a)
		result = s.result(s.apply(h, slices.Clone(args)), nil)
		s.assumptions = s.assumptions[:len(s.assumptions)-1]
		return a.result, result
	}
	var given model.Expr
	if h.Result.Equal(term.UnitSort) {
		given = unit()
	} else if s.seed != nil && use.clause == s.equation {
		given = s.result(s.apply(h, append([]model.Expr{s.operands[s.seed]}, use.extra...)), nil)
	}
	assumed, result := round(given)
	if s.guesses && !s.assumed(assumed) && s.equal(assumed, result) != yes && s.shareable(h) {
		assumed, result = round(result)
	}
	s.equate(assumed, result)
	if !s.guesses && use.clause == s.equation {
		s.guessedFrom = s.typedOperand(s.current(assumed))
	}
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
	if !slices.EqualFunc(a.extra, extra, s.extendsUnseen) {
		s.cannotInfer()
	}
	typeOf := func(h *model.Interp, e model.Expr, extra []model.Expr) model.Expr {
		return s.result(s.apply(h, slices.Concat([]model.Expr{e}, extra[:len(h.Params)-1])), nil)
	}
	// An operand is typed with the extra operands of the use that it stands in, or with none.
	equate := func(h *model.Interp, before, after model.Expr) bool {
		if len(h.Params) > 1 && !slices.EqualFunc(h.Params[1:], a.interp.Params[1:], (*term.Sort).Equal) {
			return false
		}
		s.equateResults(h, typeOf(h, before, a.extra), typeOf(h, after, extra))
		return true
	}
	for i, operand := range b.Con.Operands {
		if len(operand.Binders) > 0 && !model.Same(a.use.Args[i], b.Args[i]) {
			s.cannotInfer()
		}
		s.sameType(a.use.Args[i], b.Args[i], operand.Sort, equate)
	}
}

// extendsUnseen reports whether after is before, or is that context with entries for fresh names
// added, which no operand can see. A context is a map, or a list of tuples that start with a name.
func (s *simplifier) extendsUnseen(before, after model.Expr) bool {
	for !model.Same(s.current(before), s.current(after)) {
		name, rest := s.lastEntry(after)
		if !fresh(name) {
			return false
		}
		after = rest
	}
	return true
}

// lastEntry returns the name that was last added to a context and the context before that, or nils.
func (s *simplifier) lastEntry(context model.Expr) (name, rest model.Expr) {
	insert := s.insertion(context)
	if insert != nil {
		return insert.Args[0], insert.Args[2]
	}
	entries, built := s.head(context).(*model.Build)
	if !built || entries.Con != model.Cons {
		return nil, nil
	}
	entry, built := s.head(entries.Args[0]).(*model.Build)
	if !built || entry.Con.Sort.Kind != term.TupleKind || len(entry.Args) == 0 {
		return nil, nil
	}
	return entry.Args[0], entries.Args[1]
}

// sameType holds an operand of a recursive use to the type that it had before. For terms that an
// interpretation checks it calls equate, which reports whether it could do that.
func (s *simplifier) sameType(before, after model.Expr, sort *term.Sort, equate func(h *model.Interp, before, after model.Expr) bool) {
	x, builtBefore := before.(*model.Build)
	y, builtAfter := after.(*model.Build)
	h := s.checkerOf(sort)
	if s.interp.Params[0].Equal(sort) && len(s.interp.Params) > 1 {
		h = s.interp
	}
	// A phase that gives no result and asks for no types has none to hold. It only goes through the new operand.
	onlyVisits := h != nil && s.interp.Result.Equal(term.UnitSort) && !s.effects.Reaches(s.interp, h)
	switch {
	case model.Same(before, after):
	case onlyVisits && s.interp.Params[0].Equal(sort):
		s.result(s.apply(s.interp, []model.Expr{after}), nil)
	case onlyVisits:
	case h != nil:
		equated := equate(h, before, after)
		if !equated {
			s.cannotInfer()
		}
	case builtBefore && builtAfter && x.Con == y.Con && x.Con.Container():
		for i := range x.Args {
			s.sameType(x.Args[i], y.Args[i], sortOf(x.Args[i]), equate)
		}
	case sort.Kind == term.ProgramKind:
		s.equate(before, after)
	case sort.Kind == term.IdKind || len(sort.Args) > 0:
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
