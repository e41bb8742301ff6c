package lift

import "github.com/slift-lang/slift/lift/term"

// Code is a construct made ready to run.
type Code struct{ c *code }

type code struct {
	run  func(*Frame) Term // nil if the result is simply in a slot
	kind codeKind
	slot int // of the result, or of the thunk
	site Site
	more *details // may be nil
}

// A codeKind tells what is known of the result of some code, without running it.
type codeKind uint8

const (
	computedCode codeKind = iota
	slotCode              // it is in a slot
	constantCode          // it is always the same, and run needs no frame
	thunkCode             // it is the value of the thunk in a slot, if that has one yet
)

// details tell the rule around some code how it makes its result.
type details struct {
	fills *filling
	// unwrapped is the constructor around the cell that the result is the content of.
	unwrapped *term.Con
	plan      CellPlan
	assembly  *assembly
}

// with returns a changed copy of c.
func (c Code) with(change func(*code)) Code {
	copied := *c.c
	change(&copied)
	return Code{&copied}
}

// Func returns the Code that calls run. Code from Stage.Tail must be the last
// thing that run does, and its result must be returned unread.
//
//go:noinline
func Func(run func(*Frame) Term) Code { return Code{&code{run: run}} }

// Constant returns the Code whose result is v.
//
//go:noinline
func Constant(v Term) Code {
	return Code{&code{run: func(*Frame) Term { return v }, kind: constantCode}}
}

func inSlot(slot int) Code { return Code{&code{kind: slotCode, slot: slot}} }

// Run runs c.
func (c Code) Run(f *Frame) Term {
	if c.c.run == nil {
		return f.slots[c.c.slot]
	}
	return c.c.run(f)
}

// Site returns the site of the term that c was staged from.
func (c Code) Site() Site { return c.c.site }

// Constant returns the result of c, if that is known before it runs.
func (c Code) Constant() (Term, bool) {
	if c.c.kind == constantCode {
		return c.c.run(nil), true
	}
	return Term{}, false
}

// Slot returns the slot that holds the result of c, if c does nothing else.
func (c Code) Slot() (int, bool) { return c.c.slot, c.c.kind == slotCode }

// Func returns c as a Go function.
//
//go:noinline
func (c Code) Func() func(*Frame) Term {
	if c.c.kind != slotCode {
		return c.c.run
	}
	slot := c.c.slot
	return func(f *Frame) Term { return f.slots[slot] }
}

// An Operand is Code in the form that a rule runs fastest. Most operands are names and
// constants, whose results Peek gives without a call.
type Operand struct {
	slot     int // or -1
	constant Term
	run      func(*Frame) Term
}

// Operand returns c as an Operand.
//
//go:noinline
func (c Code) Operand() Operand {
	o := Operand{slot: -1, run: c.c.run}
	o.constant, _ = c.Constant()
	if c.c.kind == slotCode {
		o.slot = c.c.slot
	}
	return o
}

// Peek returns the result of o if that takes no call, and otherwise the zero Term.
func (o *Operand) Peek(f *Frame) Term {
	if uint(o.slot) < uint(len(f.slots)) {
		return f.slots[o.slot]
	}
	return o.constant
}

// InSlot reports whether FromSlot gives the result of o.
func (o *Operand) InSlot() bool { return o.slot >= 0 }

// FromSlot is Peek for an operand that is InSlot.
func (o *Operand) FromSlot(f *Frame) Term { return f.slots[o.slot] }

// InConstant reports whether FromConstant gives the result of o.
func (o *Operand) InConstant() bool { return !o.constant.IsZero() }

// FromConstant is Peek for an operand that is InConstant.
func (o *Operand) FromConstant(*Frame) Term { return o.constant }

// Run runs an operand for which Peek gave the zero Term.
func (o *Operand) Run(f *Frame) Term { return o.run(f) }

// Fetch returns the result of an operand that always has one.
func (o *Operand) Fetch(f *Frame) Term {
	v := o.Peek(f)
	if v.IsZero() {
		return o.run(f)
	}
	return v
}
