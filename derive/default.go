package derive

import (
	"slices"

	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/lift/term"
)

// An interpretation may only wrap another, by a default rule such as
//
//	Answer(e) := written (E(e))
//
// That rule holds for sugar as it stands, since E does. Deriving it would only copy
// the derived rule of E into a second one.

// takesDefault reports whether the default rule of h serves for the sugar c: it hands
// its term whole to other interpretations, and all that c translates to has that rule.
func takesDefault(h *model.Interp, c *model.Con) bool {
	if h.Default == nil || !handsOn(h.Default) {
		return false
	}
	return !slices.ContainsFunc(c.Translation, func(equation *model.Clause) bool {
		root := h.Rules[rootOf(equation)]
		if root != nil {
			return !root.Default
		}
		// An operand may be any term, and a recursive use may come to any.
		for _, rule := range h.Rules {
			if !rule.Default {
				return true
			}
		}
		return false
	})
}

// handsOn reports whether a default rule uses its term, and only to apply interpretations to it.
func handsOn(clause *model.Clause) bool {
	whole, uses, handed := model.VarOf(clause.Patterns[0]), 0, 0
	model.Walk(clause.Body, func(e model.Expr) bool {
		a, applies := e.(*model.Apply)
		if applies && model.VarOf(a.Args[0]) == whole {
			handed++
		} else if model.VarOf(e) == whole {
			uses++
		}
		return true
	})
	return uses > 0 && uses == handed
}

// defaultRule returns the default rule of h, written out for c.
func defaultRule(h *model.Interp, c *model.Con) *model.Rule {
	clause := h.DefaultFor(c, mapped(c.Operands, func(o term.Operand) string { return o.Name }))
	return &model.Rule{Decl: c.Decl, Interp: h, Con: c, Clauses: []*model.Clause{clause}, Derived: true, Default: true}
}
