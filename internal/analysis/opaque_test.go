package analysis_test

import (
	"testing"

	"github.com/slift-lang/slift/internal/analysis"
)

func TestMarkOpaque(t *testing.T) {
	for _, c := range []struct{ name, module, want string }{
		{"a function", lambda, "Abs"},
		{"a strict and a lazy box", lambda + `
Strict : Exp -> Exp
Lazy   : Exp -> Exp
E(Strict e) := Strict (E(e))
E(Lazy e)   := Lazy e`, "Abs Lazy"},
		{"code in a list, and in a cell", lambda + `
Block : [Exp] -> Exp
Loc   : Cell Exp -> Exp
E(Block es) := Block es
E(Loc l)    := Loc l`, "Abs Block"},
		{"values of a sort of their own", `sort Exp
sort Value
interp E : Exp -> Value
Lit   : Int -> Exp
Quote : Exp -> Exp
Num   : Int -> Value
Code  : Exp -> Value
List  : [Value] -> Value
E(Lit i)   := Num i
E(Quote e) := Code e`, "Code"},
	} {
		t.Run(c.name, func(t *testing.T) {
			lang := load(t, c.module)
			analysis.MarkOpaque(lang.Language)
			var names []string
			for _, con := range lang.Cons {
				if con.Opaque {
					names = append(names, con.Name)
				}
			}
			check(t, "the opaque constructors", sorted(names), c.want)
		})
	}
}
