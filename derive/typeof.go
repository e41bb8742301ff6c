package derive

import (
	"maps"
	"slices"

	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/sugar"
	"github.com/slift-lang/slift/lift/term"
)

// A typeof is an inferred operand, which the type rule computes and fills when it
// reaches the construct that the typeof stands in: the right names are in scope there.
type typeof struct {
	term model.Expr
	// own is the variable for it in the equation that is being derived, or nil if it is of another.
	own    *model.Var
	filled bool
	found  model.Expr // its type, while a variable for that is in scope
}

// fills reports whether the rules of interp find inferred types. One that type rules apply,
// but that types nothing itself, such as a measure of terms, does not have the right names in scope.
func (h *host) fills(interp *model.Interp) bool {
	return h.checking[interp] && (interp == h.checkerOf(interp.Params[0]) || h.effects.Reaches(interp, h.typer))
}

// expectTypeofs records the inferred operands of one use of an equation.
func (s *simplifier) expectTypeofs(equation *model.Clause, en env) {
	if !s.fills(s.interp) {
		return
	}
	for _, v := range model.Vars(equation.Patterns...) {
		s.expectTypeof(equation, v, en)
	}
}

// expectTypeof records the operand v of one use of an equation, if it is a typeof.
func (s *simplifier) expectTypeof(equation *model.Clause, v *model.Var, en env) {
	typed := equation.Typeofs[v]
	if typed == nil {
		return
	}
	t := &typeof{term: s.term(typed, en)}
	if equation == s.equation {
		t.own = v
	}
	s.typeofs[model.VarOf(en[v])] = t
}

// needsTypeof reports whether there is a typeof to fill within b.
func (s *simplifier) needsTypeof(b *model.Build) bool {
	return len(s.typeofs) > 0 && model.Contains(b, func(e model.Expr) bool { s.burn(1); return s.typeofs[model.VarOf(e)] != nil })
}

// fillTypeofs returns b with its type for each typeof that is in no inner construct.
func (s *simplifier) fillTypeofs(h *model.Interp, b *model.Build) *model.Build {
	if len(s.typeofs) == 0 || !s.checking[h] {
		return b
	}
	var fill func(model.Expr) model.Expr
	fill = func(e model.Expr) model.Expr {
		if t := s.typeofs[model.VarOf(e)]; t != nil && t.found != nil {
			return t.found
		} else if t != nil {
			return s.fillTypeof(e, t)
		}
		if inner, ok := e.(*model.Build); ok && s.checkerOf(inner.Con.Sort) == nil {
			return model.Rewrite(e, fill)
		}
		return e
	}
	args := slices.Clone(b.Args)
	for i, operand := range b.Con.Operands {
		// A recursive use only hands the group's own operands on.
		if !operand.Inferred || s.groups[b.Con] != s.group {
			args[i] = fill(args[i])
		}
	}
	return &model.Build{Con: b.Con, Args: args}
}

// fillTypeof finds the type of t with the names that are now in scope, fills operand with it, and returns it.
func (s *simplifier) fillTypeof(operand model.Expr, t *typeof) model.Expr {
	found := s.typeOfTerm(t.term)
	if !atomic(found) {
		found = s.name(found, nil)
	}
	s.result(s.fill(operand, found), nil)
	t.filled, t.found = true, found
	s.block.undo = append(s.block.undo, func() { t.found = nil })
	return found
}

// fillTheRest returns result, after dealing with each typeof that stands in a term which
// the type rule did not look into. One that no rule uses stays unfilled. Another is filled
// now, if the names that are in scope at the construct itself are all that it can use.
func (s *simplifier) fillTheRest(result model.Expr) model.Expr {
	if s.interp != s.checkerOf(s.con.Sort) {
		return result
	}
	for _, operand := range s.byAge(maps.Keys(s.typeofs)) {
		switch t := s.typeofs[operand]; {
		case t.filled:
		case t.own != nil && s.collection == nil && !s.isUsed(t.own):
		case t.own != nil && !s.underBinder(t.own):
			result = s.result(result, nil)
			s.fillTypeof(model.Use(operand), t)
		default:
			s.refuse("a typeof in %s stands under a binder, in a term that its %s rule does not look into", s.con.Name, s.interp.Name)
		}
	}
	return result
}

// isUsed reports whether a rule that does not check programs uses the operand v of the equation.
func (s *simplifier) isUsed(v *model.Var) bool {
	operand := slices.IndexFunc(s.equation.Patterns, func(p model.Expr) bool { return model.VarOf(p) == v })
	return slices.ContainsFunc(s.lang.Interps, func(h *model.Interp) bool {
		rule := h.Rules[s.con]
		return rule != nil && !rule.Default && !s.checking[h] && slices.ContainsFunc(rule.Clauses, func(c *model.Clause) bool {
			return mentions(c.Body, model.VarOf(c.Patterns[operand]))
		})
	})
}

// underBinder reports whether the equation binds a name around the typeof v that its term may use.
func (s *simplifier) underBinder(v *model.Var) (found bool) {
	typed := s.equation.Typeofs[v]
	s.sorts.Walk(s.equation.Body, sugar.Site{}, func(e model.Expr, at sugar.Site) {
		if model.VarOf(e) == v {
			found = found || len(sugar.OperandBinders(at)) > 0 || model.Contains(typed, at.Binds)
		}
	})
	return found || !mentions(s.equation.Body, v)
}

// infers reports whether c has an inferred operand.
func infers(c *model.Con) bool {
	return slices.ContainsFunc(c.Operands, func(o term.Operand) bool { return o.Inferred })
}
