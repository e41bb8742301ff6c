package analysis_test

import (
	"testing"

	"github.com/slift-lang/slift/internal/analysis"
)

func TestInputs(t *testing.T) {
	const statements = lambda + "sort Stmt\ninterp Run : Stmt -> Exp\nstart Stmt run Run\nDo : Exp -> Stmt\nRun(Do e) := E(e)"
	for _, c := range []struct{ name, module, variable, context string }{
		{"typed", "import stlc\neffect other : Scope Type", "Var", "ctx"},
		{"untyped", lambda, "Var", ""},
		{"programs of another sort", statements, "Var", ""},
		{"without names", "sort Exp\ninterp E : Exp -> Exp\nNil : Exp\nE(Nil) := Nil", "", ""},
	} {
		t.Run(c.name, func(t *testing.T) {
			variable, context := analysis.Inputs(load(t, c.module).Language)
			var got [2]string
			if variable != nil {
				got[0] = variable.Name
			}
			if context != nil {
				got[1] = context.Name
			}
			check(t, "the variable and the context", got, [2]string{c.variable, c.context})
		})
	}
}
