package codegen

import (
	"slices"
	"strings"

	"github.com/slift-lang/slift/internal/ir"
)

// A small rule that only computes with the results of two operands, as those of arithmetic do,
// mostly gets a name and a constant, or two names. It has a closure for each of those cases,
// which calls nothing and so keeps all in registers.

// A place tells where a leaf finds the result of an operand. It ends the names of two methods of
// lift.Operand: one that asks whether the result is there, and one that reads it.
type place string

const (
	inSlot     place = "Slot"
	inConstant place = "Constant"
)

var leafPlaces = [][2]place{{inSlot, inConstant}, {inSlot, inSlot}}

// maxLeaf is the most dynamic steps that a rule with such closures has, apart from its faults.
const maxLeaf = 10

// leafOperands returns the code of the two operands of such a rule, or nil if a variant is none.
func (e *emitter) leafOperands(b ir.Block) []*ir.Var {
	var codes []*ir.Var
	computes := false
	other := b.Any(func(s *ir.Step) bool {
		computes = computes || s.Op == ir.Prim && !s.Result.Static && slices.ContainsFunc(s.Args, func(v *ir.Var) bool { return ir.IsScalar(v.Sort) })
		if s.Op == ir.Run && len(s.Args) == 1 && e.isPlainExpression(e.definitions[s.Args[0]]) {
			codes = append(codes, s.Args[0])
			return e.definitions[s.Args[0]].Has(ir.Tail)
		}
		return e.signals(s) && !s.Has(ir.Raises) || s.Op == ir.Jump || s.Op == ir.Seek
	})
	if other || !computes || !e.proc.Running || len(codes) != 2 || b.DynamicSize() > maxLeaf {
		return nil
	}
	return codes
}

// leaves returns the statements that choose one of those closures, if a variant has them.
func (e *emitter) leaves(b ir.Block, n *node) []statement {
	codes := e.leafOperands(b)
	if codes == nil {
		return nil
	}
	defer func() { e.places = nil }()
	return e.lines(func() {
		for _, places := range leafPlaces {
			e.places = map[*ir.Var]place{codes[0]: places[0], codes[1]: places[1]}
			closure, _ := e.dynamicPart(b, n, "")
			tests := mapped(codes, func(code *ir.Var) string { return n.operand(code) + ".In" + string(e.places[code]) + "()" })
			e.line("if %s {\nreturn lift.Func(%s)\n}", strings.Join(tests, " && "), closure)
		}
	})
}
