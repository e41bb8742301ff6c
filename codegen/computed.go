package codegen

import (
	"fmt"

	"github.com/slift-lang/slift/internal/ir"
	"github.com/slift-lang/slift/internal/prim"
)

// computed returns the elements of the language's list of lift.Computed.
func (g *generator) computed() (all fields) {
	for _, c := range g.lang.Cons {
		for _, operand := range c.Computed {
			if operand.Func == nil {
				all.add(true, "{Con: %s, Operand: %d, Implicit: %s}", g.con(c), operand.Operand, g.constant(operand.Constant(), 0))
				continue
			}
			all.add(true, "{Con: %s, Operand: %d, Value: func(f *lift.Frame, t Term) Term {\nreturn %s\n}}",
				g.con(c), operand.Operand, g.callOnOperands(g.program.Computing[operand.Func]))
		}
	}
	return all
}

// callOnOperands returns a call of a function without effects on the first operands of the term t.
func (g *generator) callOnOperands(p *ir.Proc) string {
	args := []string{"f", "lift.SiteOn(t.Spot())"}
	for i, param := range p.Params {
		args = append(args, boxed(fmt.Sprintf("t.Field(%d)", i)).as(paramRep(p, param)))
	}
	return value{text: call(g.procName(p), args...), rep: g.resultRep(p)}.as(prim.Term)
}
