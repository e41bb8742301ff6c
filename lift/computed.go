package lift

import (
	"context"
	"slices"

	"github.com/slift-lang/slift/lift/internal/stacks"
	"github.com/slift-lang/slift/lift/term"
)

// A construct may bind or use a name that its text does not spell, as "with 2 do doubled" does
// with "it". Substitution knows only of operands, so such a name is an operand that is computed,
// once, from the program as it was written:
//
//	With 2 Doubled    becomes    With 2 (Doubled (Var it)) it
//
// From then on it is like any other operand.

// A Computed tells how an operand that is marked so gets its value.
type Computed struct {
	Con     *term.Con
	Operand int
	// Implicit is the value of an implicit name: the name, or a variable. If it is zero, Value
	// computes the operand from those before it.
	Implicit Term
	Value    func(f *Frame, construct Term) Term
}

// computeOperands gives each computed operand of the program its value.
func (p *Program[In, Out]) computeOperands(ctx context.Context) error {
	if len(p.lang.Computed) == 0 {
		return nil
	}
	return p.lang.exec(ctx, p.origin, p.checking, nil, func(f *Frame) {
		// Nothing has been inferred yet, and a function may pass the blanks on.
		f.run.inferring = true
		c := completion{frame: f, byCon: map[*term.Con][]Computed{}}
		for _, computed := range p.lang.Computed {
			c.byCon[computed.Con] = append(c.byCon[computed.Con], computed)
		}
		c.meter = f.meterAt(SiteOn(p.syntax.Spot()))
		p.syntax = c.complete(p.syntax)
	})
}

// A completion computes the operands of one program, those of inner constructs first.
type completion struct {
	frame *Frame
	meter *term.Meter
	byCon map[*term.Con][]Computed
}

func (c *completion) complete(t Term) Term {
	if !t.Compound() || t.Suspended() {
		return t
	}
	c.meter.Spend(1)
	stacks.Relieve(4)
	t = t.Map(c.complete)
	for _, computed := range c.byCon[t.Con()] {
		if !term.IsBlank(t.Field(computed.Operand)) {
			continue
		}
		operands := slices.Clone(t.Args())
		if computed.Implicit.IsZero() {
			operands[computed.Operand] = c.frame.run.result(computed.Value(c.frame, t))
		} else {
			operands[computed.Operand] = computed.Implicit.On(t.Spot())
		}
		t = t.With(operands...)
	}
	return t
}

// checkImplicit refuses a program that uses an implicit name where nothing binds it. It comes after
// the phases, which may have better words for that.
func (p *Program[In, Out]) checkImplicit(f *Frame) {
	isUse := func(c Computed) bool { return !c.Implicit.IsZero() && c.Implicit.Con().Variable }
	if !slices.ContainsFunc(p.lang.Computed, isUse) {
		return
	}
	use := f.meterAt(SiteOn(p.syntax.Spot())).UnboundImplicit(p.syntax, p.Inputs())
	if !use.IsZero() {
		panic(f.Fault(SiteOn(use.Spot()), NameOf(use.Text())+" is not defined"))
	}
}
