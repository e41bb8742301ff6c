package codegen

import (
	"slices"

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
		args = append(args, e.lastingKey(key))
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

// lastingKey is keyTerm, with one term for all uses of a constant. A run remembers by the term where
// it found the key.
func (e *emitter) lastingKey(key *ir.Var) string {
	if key.IsConst() {
		return e.globalTerm("key", e.groundText(key, prim.Term))
	}
	return e.keyTerm(key)
}

// setItem returns the statement that sets an element of an array. The usual case takes no call.
func (e *emitter) setItem(s *ir.Step, handle string) value {
	args := []string{e.term(s.Args[0]), e.arg(s.Args[1], prim.Int), e.term(s.Args[2])}
	quickly := call(handle+".Overwrite", slices.Concat([]string{e.frame()}, args)...)
	fully := call(handle+".Set", slices.Concat([]string{e.frame(), e.at()}, args)...)
	return value{text: "if !" + quickly + " {\n" + fully + "\n}", rep: prim.Nothing}
}
