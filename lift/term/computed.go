package term

import (
	"slices"

	"github.com/slift-lang/slift/lift/internal/stacks"
)

// Written reports whether programs write the operand. Any other is a Blank in a term that was just read.
func (o Operand) Written() bool { return !o.Inferred && !o.Computed }

// UnboundImplicit returns the first variable of a program that is a computed operand, and that is
// bound neither by the program nor as one of its inputs. It returns the zero Value if there is none.
func (m *Meter) UnboundImplicit(program Value, inputs []string) Value {
	w := &implicitWalk{meter: m, inScope: map[string][]binder{}}
	for _, name := range inputs {
		w.enter([]binder{{name: name}})
	}
	w.visit(program)
	return w.unbound
}

// An implicitWalk goes through a program with the binders that are in scope.
type implicitWalk struct {
	meter   *Meter
	inScope map[string][]binder
	unbound Value
}

func (w *implicitWalk) visit(v Value) Value {
	if !w.unbound.IsZero() || !v.Compound() || v.Suspended() {
		return v
	}
	w.meter.Spend(visitWork)
	stacks.Relieve(8)
	return mapScoped(v, w.enter, w.leave, func(part Value) Value {
		if part.p.con.Variable && w.unbound.IsZero() && v.holdsComputed(part) && !w.binds(part) {
			w.unbound = part
		}
		return w.visit(part)
	})
}

// holdsComputed reports whether part is a computed operand of v.
func (v Value) holdsComputed(part Value) bool {
	for i, operand := range v.p.con.Operands {
		if operand.Computed && v.Field(i) == part {
			return true
		}
	}
	return false
}

func (w *implicitWalk) binds(use Value) bool {
	for _, b := range slices.Backward(w.inScope[use.Text()]) {
		if b.binds(use.Text(), use.p.con.Sort) {
			return true
		}
	}
	return false
}

func (w *implicitWalk) enter(binders []binder) {
	for _, b := range binders {
		w.inScope[b.name] = append(w.inScope[b.name], b)
	}
}

func (w *implicitWalk) leave(binders []binder) {
	for _, b := range binders {
		w.inScope[b.name] = w.inScope[b.name][:len(w.inScope[b.name])-1]
	}
}
