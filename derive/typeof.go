package derive

import (
	"slices"

	"github.com/slift-lang/slift/internal/model"
)

// A typeof is an inferred operand, which the type rule computes and fills when it
// reaches the construct that the typeof stands in: the right names are in scope there.
type typeof struct {
	term   model.Expr
	filled bool
	found  model.Expr // its type, while a variable for that is in scope
}

// expectTypeofs records the inferred operands of one use of an equation.
func (s *simplifier) expectTypeofs(equation *model.Clause, en env) {
	for _, v := range model.Vars(equation.Patterns...) {
		if typed := equation.Typeofs[v]; typed != nil {
			s.typeofs[model.VarOf(en[v])] = &typeof{term: s.term(typed, en)}
		}
	}
}

// needsTypeof reports whether there is a typeof to fill within b.
func (s *simplifier) needsTypeof(b *model.Build) bool {
	return len(s.typeofs) > 0 && contains(b, func(e model.Expr) bool { s.burn(1); return s.typeofs[model.VarOf(e)] != nil })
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
			found := s.result(s.apply(s.typer, []model.Expr{t.term}), nil)
			if !atomic(found) {
				found = s.name(found, nil)
			}
			s.result(s.fill(e, found), nil)
			t.filled, t.found = true, found
			s.block.undo = append(s.block.undo, func() { t.found = nil })
			return found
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
