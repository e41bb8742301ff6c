package lift

import (
	"github.com/slift-lang/slift/lift/internal/link"
	"github.com/slift-lang/slift/lift/term"
)

// A loop is an application in tail position whose function is a name for a fixed point. Mostly that
// is the function which the frame is running, and then all but the arguments is in place.
type loop struct {
	*application
	thunk    int // the slot of the name
	operands [3]Operand
	// call is the code for any other function.
	call func(*Frame) Term
}

// looping returns code for an application, given that of a plain call.
func (a *application) looping(call func(*Frame) Term) func(*Frame) Term {
	l := &loop{application: a, thunk: a.head.c.slot, call: call}
	if !a.at.tail() || a.head.c.kind != thunkCode || len(a.args) > len(l.operands) {
		return call
	}
	for i, arg := range a.args {
		l.operands[i] = arg.Operand()
	}
	switch len(a.args) {
	case 1:
		return turnOfFew[[1]Term](l)
	case 2:
		return turnOfFew[[2]Term](l)
	}
	return turnOfFew[[3]Term](l)
}

// turnOfFew is callOfFew for a loop.
//
//go:noinline
func turnOfFew[Args [1]Term | [2]Term | [3]Term](l *loop) func(*Frame) Term {
	return func(f *Frame) Term {
		var args Args
		count := len(args)
		if *term.CapturedOf(f.slots[l.thunk], link.ThunkValue) != f.closure || f.unit.spine != count || f.unit.entry != l.entry {
			return l.call(f)
		}
		var y, z Term
		x := l.operands[0].Peek(f)
		if x.IsZero() {
			x = l.operands[0].Run(f)
		}
		if x.IsZero() {
			return l.await(f, f.closure, Term{}, Term{})
		}
		if count > 1 {
			y = l.operands[1].Peek(f)
			if y.IsZero() {
				y = l.operands[1].Run(f)
			}
			if y.IsZero() {
				return l.await(f, f.closure, x, Term{})
			}
		}
		if count > 2 {
			z = l.operands[2].Peek(f)
			if z.IsZero() {
				z = l.operands[2].Run(f)
			}
			if z.IsZero() {
				return l.await(f, f.closure, x, y)
			}
		}
		f.setArguments(f.unit.first, count, x, y, z)
		f.Step(l.at)
		f.calls.note(l.at, f.unit)
		f.jumped = true
		return Term{}
	}
}
