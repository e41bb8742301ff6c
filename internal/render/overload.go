package render

import (
	"slices"
	"strings"

	"github.com/slift-lang/slift/internal/model"
)

// cases returns the cases of an overloaded constructor in constructor form, each ending in a newline.
func cases(c *model.Con) string {
	var out strings.Builder
	for _, one := range c.Overload.Cases {
		operands := one.Equation.Patterns[:len(c.Operands)-1]
		p := newPrinter(nil, &model.Clause{Patterns: slices.Concat(one.Equation.Patterns, one.Types), Guard: one.Guard, Body: one.Equation.Body})
		out.WriteString("overload " + c.Name)
		for i, operand := range operands {
			text := p.flat(operand, atomLevel)
			typed := slices.Index(c.Overload.Typed, i)
			if typed >= 0 {
				text = "(" + text + " : " + p.flat(one.Types[typed], orLevel) + ")"
			}
			out.WriteString(" " + text)
		}
		if one.Guard != nil {
			out.WriteString(" | " + p.flat(one.Guard, orLevel))
		}
		out.WriteString(" => " + p.flat(one.Equation.Body, bodyLevel) + "\n")
	}
	return out.String()
}

// DefinedIn reports whether m declares c and gives it a translation rule, or gives it a case.
func DefinedIn(m *model.Module, c *model.Con) bool {
	owner := c
	if c.LiftedFrom != nil {
		owner = c.LiftedFrom
	}
	hasCase := owner.Overload != nil && slices.ContainsFunc(owner.Overload.Cases, func(one *model.Case) bool { return one.Equation.Pos.File == m.File })
	return hasCase || c.Module == m && len(c.Translation) > 0
}
