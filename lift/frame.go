package lift

import "github.com/slift-lang/slift/lift/term"

// A Frame is where Code runs: the slots of one call, and a way to the run's state.
type Frame struct {
	run     *run
	slots   []Term
	next    *Frame // for callees
	unit    *unit  // that the slots are laid out for
	closure Term   // whose captured values they start with, if any
	depth   int64
	calls   calls
	jumped  bool // a tail call has set the frame up for its next unit

	// hole is where the frame's result goes, if Complete waits for it under so many terms.
	hole    *Term
	pending int64
}

// invoke runs u with its first slots filled. That may be a call of the program, unless the
// construct at the site is known to own the code.
func (f *Frame) invoke(at Site, u *unit, values []Term, owned bool) Term {
	g := f.callee(at, u, Term{})
	if !owned {
		g.calls.note(at, u)
	}
	copy(g.slots, values)
	return g.enter(at)
}

// callee returns the frame for a call of u: f itself, if nothing is left to do in
// it. The frame has what closure captured, unless that is zero.
func (f *Frame) callee(at Site, u *unit, closure Term) *Frame {
	f.Step(at)
	g := f
	if at.tail() {
		f.jumped = true
	} else {
		if f.next == nil {
			f.extend(at)
		}
		g = f.next
		g.depth = f.depth + at.depth()
	}
	// A loop, or a recursion that has been this deep before, finds all in place.
	if g.closure == closure && g.unit == u {
		return g
	}
	if len(g.slots) < u.size {
		g.widen(at, u.size)
	}
	g.unit = u
	g.closure = closure
	if !closure.IsZero() {
		// The loop is short, and quicker than copy.
		for i := range u.first {
			g.slots[i] = *term.CapturedOf(closure, i)
		}
	}
	return g
}

// extend gives the frame one for its callees.
//
//go:noinline
func (f *Frame) extend(at Site) {
	f.run.overhead.frames += frameBytes
	f.spend(at, int(frameBytes)/bytesPerEffort)
	f.next = &Frame{run: f.run}
}

// widen gives the frame n empty slots.
//
//go:noinline
func (f *Frame) widen(at Site, n int) {
	f.run.overhead.frames += int64(n-len(f.slots)) * term.Size
	f.spend(at, n)
	f.slots = make([]Term, n)
}

// enter runs the frame from callee. A tail call returns no value, to the loop of
// the call that made the frame. Any other call is a safepoint.
func (f *Frame) enter(at Site) Term {
	if at.tail() {
		return Term{}
	}
	if f.depth > f.run.mark {
		return f.enterSlowly(at)
	}
	v := f.unit.run(f)
	if v.IsZero() {
		v = f.trampoline()
	}
	f.calls = calls{}
	if f.run.interrupted {
		return f.returning(v)
	}
	return v
}

// enterSlowly makes a call that is past the mark: it suspends the run before the
// callee starts, or else goes on with a new Go stack.
func (f *Frame) enterSlowly(at Site) Term {
	f.checkDepth(at)
	if !f.run.suspendable() {
		return Hop(f, at, f.loop)
	}
	f.run.driver.at = at
	f.suspendAtEntry()
	return f.unwind()
}

// loop runs the frame's unit and its tail calls.
func (f *Frame) loop() Term {
	v := f.unit.run(f)
	if v.IsZero() {
		v = f.trampoline()
	}
	f.calls = calls{}
	return v
}

// trampoline goes on with a frame whose unit gave no value. It makes the tail calls
// until one has a result, or else leaves the frame, as the run is unwinding.
func (f *Frame) trampoline() Term {
	for f.jumped {
		f.jumped = false
		if f.depth > f.run.mark && f.run.suspendable() {
			f.suspendAtEntry()
			break
		}
		if v := f.unit.run(f); !v.IsZero() {
			return v
		}
	}
	return f.unwind()
}

// reserve gives the frame at least n slots, and keeps those that it has.
func (f *Frame) reserve(n int) {
	if n > len(f.slots) {
		f.run.overhead.frames += int64(n-len(f.slots)) * term.Size
		f.run.spend(n - len(f.slots))
		f.slots = append(f.slots, make([]Term, n-len(f.slots))...)
	}
}

// Complete returns t, a new term, with the result of last as its operand i. In tail
// position a call in last is a jump too, so a recursion that builds a list takes
// no stack. It still counts toward the depth, in case it never ends. It cannot be
// suspended, so it is not for the rules of a machine.
func (f *Frame) Complete(at Site, t Term, i int, last Code) Term {
	hole := term.FieldOf(t, i)
	switch {
	case !at.tail() || last.c.run == nil:
		*hole = last.Run(f)
		if hole.IsZero() {
			return Term{}
		}
		return t
	case f.hole == nil:
		if !f.fill(hole, last) {
			return Term{}
		}
		return t
	}
	f.pending++
	if f.depth+f.pending > f.run.maxDepth {
		panic(f.run.tooDeep(at))
	}
	*f.hole = t
	f.hole = hole
	return last.c.run(f)
}

// fill runs the frame to its end, and puts its result in the latest hole. It
// reports whether there was a result.
func (f *Frame) fill(hole *Term, last Code) bool {
	f.hole = hole
	f.pending = 0
	defer func() { f.hole = nil }()
	v := last.c.run(f)
	if v.IsZero() {
		v = f.trampoline()
	}
	*f.hole = v
	return !v.IsZero()
}

// SetExtra gives extra operand i to the interpretation that runs next.
func (f *Frame) SetExtra(i int, v Term) {
	r := f.run
	if i < len(r.extras) {
		r.extras[i] = v
	} else {
		r.extras = append(append(r.extras, make([]Term, i-len(r.extras))...), v)
	}
}

// Extra returns extra operand i. A rule must read it before it runs anything.
func (f *Frame) Extra(i int) Term { return f.run.extras[i] }
