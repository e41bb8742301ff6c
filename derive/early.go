package derive

import (
	"github.com/slift-lang/slift/internal/model"
)

// An early typeof is found before the right-hand side is looked at: it was named there, or it is
// given to a function, which a type rule cannot look into. For a comprehension it is a list:
//
//	Par bs e tys => Call (Lambda (zip (firsts bs) tys) e) (seconds bs)
//
//	T(Par bs e tys) := let ts = [T(e1) | (_, e1) <- bs]; let _ = fill tys ts; ...

// An unfilled is an inferred operand, with a list of blanks that checking the right-hand side fills.
type unfilled struct{ operand, blanks model.Expr }

// rightSide returns the right-hand side of one use of an equation, as h is to see it. It also returns
// the operands that must be filled once h has been applied.
func (s *simplifier) rightSide(h *model.Interp, equation *model.Clause, en env) (right model.Expr, late []unfilled) {
	if len(equation.Early) == 0 {
		right = s.term(equation.Body, en)
		if s.checking[h] {
			s.expectTypeofs(equation, en)
		}
		return right, nil
	}
	fills := s.checking[h] && s.fills(s.interp)
	// The term of a typeof may mention those before it.
	for _, v := range model.Vars(equation.Patterns...) {
		early := equation.Early[v]
		switch {
		case early == nil && fills:
			s.expectTypeof(equation, v, en)
		case early == nil:
		case early.Elements == nil && fills:
			s.findEarly(equation, v, en)
		case early.Elements != nil && fills:
			late = append(late, s.findElements(equation, v, en)...)
		case early.Elements != nil && s.beforeTypes(h):
			en[v] = s.term(model.Children(equation.Typeofs[v])[1], en)
		}
	}
	return s.term(equation.Body, en), late
}

// beforeTypes reports whether interp may be applied to a term whose inferred operands are still blank.
func (h *host) beforeTypes(interp *model.Interp) bool {
	return h.checking[interp] || h.computing[interp]
}

// findEarly finds the type that the operand v of an equation stands for.
func (s *simplifier) findEarly(equation *model.Clause, v *model.Var, en env) {
	t := &typeof{term: s.term(equation.Typeofs[v], en)}
	found := s.fillTypeof(en[v], t)
	if s.group != nil && s.group.Endless {
		// The recursive use must hand on the operand itself.
		s.typeofs[model.VarOf(en[v])] = t
		return
	}
	en[v] = found
}

// findElements finds the list that the operand v of an equation stands for. It returns it if it has blanks.
func (s *simplifier) findElements(equation *model.Clause, v *model.Var, en env) []unfilled {
	elements := equation.Early[v].Elements
	operand := en[v]
	found := s.result(s.eval(model.Children(equation.Typeofs[v])[0], en), v)
	en[v] = found
	if elements.Source != nil {
		source := call(elements.Typed, model.Use(elements.Source), model.Use(v))
		en[elements.Source] = s.result(s.eval(source, en), elements.Source)
	}
	if elements.Late {
		return []unfilled{{operand, found}}
	}
	s.result(s.fill(operand, found), nil)
	return nil
}

// fillLate returns result, after the steps that fill some operands.
func (s *simplifier) fillLate(result model.Expr, late []unfilled) model.Expr {
	for _, u := range late {
		result = s.result(result, nil)
		s.result(s.fill(u.operand, u.blanks), nil)
	}
	return result
}

// findComputing notes the interpretations that a right-hand side or a computed operand may apply.
func (h *host) findComputing() {
	h.computing = map[*model.Interp]bool{}
	note := func(e model.Expr) bool {
		c, isCall := e.(*model.Call)
		a, applies := e.(*model.Apply)
		for i := 0; i < len(h.lang.Interps) && (isCall && len(c.Func.Clauses) > 0 || applies); i++ {
			interp := h.lang.Interps[i]
			h.computing[interp] = h.computing[interp] || isCall && h.effects.Applies(c.Func, interp) || applies && h.effects.Reaches(a.Interp, interp)
		}
		return true
	}
	for _, c := range h.lang.Cons {
		for _, computed := range c.Computed {
			if computed.Func != nil {
				note(call(computed.Func))
			}
		}
		for _, equation := range c.Translation {
			model.Walk(equation.Body, note)
		}
	}
}

// checkEnds refuses the derived clause of endless sugar for an interpretation that a right-hand side
// computes with, if that comes back to the sugar.
func (s *simplifier) checkEnds(clause *model.Clause) {
	if s.computing[s.interp] && s.group != nil && s.group.Endless && s.holdsUse(clause.Body, s.group) {
		s.refuse("a translation rule computes with %s, which must end, and its rule for the recursive %s would not; write one by hand, as in %s := ...",
			s.interp.Name, s.con.Name, s.ruleHead())
	}
}
