package derive

import (
	"slices"

	"github.com/slift-lang/slift/internal/meta"
)

// A typeof is an inferred operand, which the type rule computes and fills when it
// reaches the construct that the typeof stands in: the right names are in scope there.
type typeof struct {
	term   meta.Expr
	filled bool
	found  meta.Expr // its type, while a variable for that is in scope
}

// expectTypeofs records the inferred operands of one use of an equation.
func (s *simplifier) expectTypeofs(equation *meta.Clause, en env) {
	for _, v := range meta.Vars(equation.Patterns...) {
		if typed := equation.Typeofs[v]; typed != nil {
			s.typeofs[meta.VarOf(en[v])] = &typeof{term: s.term(typed, en)}
		}
	}
}

// needsTypeof reports whether there is a typeof to fill within b.
func (s *simplifier) needsTypeof(b *meta.Build) bool {
	return len(s.typeofs) > 0 && contains(b, func(e meta.Expr) bool { s.burn(1); return s.typeofs[meta.VarOf(e)] != nil })
}

// fillTypeofs returns b with its type for each typeof that is in no inner construct.
func (s *simplifier) fillTypeofs(h *meta.Interp, b *meta.Build) *meta.Build {
	if len(s.typeofs) == 0 || !s.checking[h] {
		return b
	}
	var fill func(meta.Expr) meta.Expr
	fill = func(e meta.Expr) meta.Expr {
		if t := s.typeofs[meta.VarOf(e)]; t != nil && t.found != nil {
			return t.found
		} else if t != nil {
			found := s.result(s.apply(s.typer, []meta.Expr{t.term}), nil)
			if !atomic(found) {
				found = s.name(found, nil)
			}
			s.result(s.fill(e, found), nil)
			t.filled, t.found = true, found
			s.block.undo = append(s.block.undo, func() { t.found = nil })
			return found
		}
		if inner, ok := e.(*meta.Build); ok && s.checkerOf(inner.Con.Sort) == nil {
			return meta.Rewrite(e, fill)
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
	return &meta.Build{Con: b.Con, Args: args}
}
