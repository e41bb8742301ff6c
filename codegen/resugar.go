package codegen

import (
	"strings"

	"github.com/slift-lang/slift/lift/notation"
	"github.com/slift-lang/slift/lift/term"
)

// resugarings returns the elements of a literal for some equations.
func (g *generator) resugarings(equations []notation.Resugaring) string {
	var all fields
	for _, r := range equations {
		constant := func(t term.Value) string { return g.constant(t, r.Variables) }
		var equation fields
		equation.add(true, "Con: %s", g.con(g.metaCons[r.Con]))
		equation.add(len(r.Operands) > 0, "Operands: []term.Value{%s}", strings.Join(mapped(r.Operands, constant), ", "))
		equation.add(true, "Value: %s", constant(r.Value))
		equation.add(r.Variables > 0, "Variables: %d", r.Variables)
		all = append(all, equation.String())
	}
	return all.lines()
}
