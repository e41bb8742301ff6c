package codegen

import (
	"github.com/slift-lang/slift/internal/ir"
	"github.com/slift-lang/slift/internal/prim"
)

// keyedOperation returns the call of find, has or enter on a table. It builds no option, and takes a
// string from the term that holds it.
func (e *emitter) keyedOperation(s *ir.Step, handle string) value {
	key := s.Args[1]
	variant := ""
	args := []string{e.frame(), e.at(), e.term(s.Args[0])}
	if prim.RepOf(key.Sort) == prim.Text || !key.Static && e.values[key].holder {
		variant = "Text"
		args = append(args, e.keyTerm(key))
	} else {
		args = append(args, e.term(key))
	}
	if s.Func.Prim == prim.Enter {
		return value{text: call(handle+".Enter"+variant, append(args, e.term(s.Args[2]))...), rep: prim.Nothing}
	}
	found := call(handle+".Lookup"+variant, args...)
	if s.Func.Prim == prim.HasKey {
		return value{text: "!" + found + ".IsZero()", rep: prim.Bool}
	}
	return value{text: found, bare: true}
}
