package ir

import (
	"slices"

	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/lift/term"
)

// probe gives a variant to a rule that evaluates an operand only to take a cell out of the
// result. If the operand is such a term already, or a name for one, evaluating it does
// nothing, and the cell is part of the static term. The pass cells goes on from there.
//
//	E(Deref e) := let Loc l = E(e); store.read l
//
// becomes
//
//	E(Deref e) := e : (Loc l |> store.read l, _ |> let Loc l = E(e); store.read l)
func (p *Program) probe() {
	p.vary(func(proc *Proc, b Block, i int) *Step {
		apply := b[i]
		if apply.Op != Apply || apply.Interp != p.Evaluator || i+1 == len(b) || b[i+1].Op != Match {
			return nil
		}
		var form *model.Con
		for _, c := range b[i+1].Cases {
			if len(c.Tests) > 0 && c.Tests[0].Subject == apply.Result && p.isCellValue(c.Tests[0].Con) {
				form = c.Tests[0].Con
			}
		}
		operand := apply.Args[0]
		if form == nil || b[i:].size() > maxVaried || !proc.fromOperands()[operand] {
			return nil
		}
		cell := &Var{Sort: form.Operands[0].Sort, Evaluated: true}
		itself := &Step{Op: Build, Result: apply.Result, Con: form, Args: []*Var{cell}}
		return &Step{Op: Match, Result: &Var{}, Flags: Probe, Cases: []*Case{
			{Tests: []*Test{{Subject: operand, Con: form, Fields: []*Var{cell}}}, Body: slices.Concat(Block{itself}, b[i+1:])},
			{Body: b[i:]},
		}}
	})
}

// isCellValue reports whether c wraps a cell, and the evaluator gives its terms back unchanged.
func (f *Facts) isCellValue(c *model.Con) bool { return f.wrapsCell(c) && f.ValueCons[c] != nil }

// wrapsCell reports whether c, which may be nil, only makes a term of a cell.
func (f *Facts) wrapsCell(c *model.Con) bool {
	return c != nil && f.isForm(c) && c.Operands[0].Sort.Kind == term.CellKind
}
