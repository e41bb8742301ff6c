package lift

import "github.com/slift-lang/slift/lift/term"

// This file moves the rest of a run from Go's stack to the explicit one.
//
// A step that has no value returns the zero Term. Either its frame has a tail call
// pending, or the run is unwinding, and its signal says why. While it is suspending,
// each rule on the way out leaves a record of what it has yet to do:
//
//	a := left.Run(f)
//	if a.IsZero() {
//		return f.Suspend(plus, afterLeft, height)
//	}
//	b := right.Run(f)
//	if b.IsZero() {
//		return f.Suspend(plus, afterRight, height, a)
//	}
//
// When the zero comes to the driver, Go's stack holds nothing of the program. The
// driver can then collect, pause or capture, and resumes the records one by one.

// A signal tells why a run is unwinding.
type signal uint8

const (
	noSignal   signal = iota
	raising           // toward a handler
	suspending        // to be resumed
	abandoning        // for a jump to a continuation
)

// A Resumer is the part of a rule that goes on after a suspension.
type Resumer interface {
	// Resume gets the point and the values that Suspend was given, and the result of
	// the step that had none. The frame has the slots and the depth that it had then.
	// Resume must read saved before it runs anything. It returns as Code does.
	Resume(f *Frame, point int, saved []Term, result Term) Term
}

// Suspend is what a rule on a machine returns when a step gives the zero Term. If
// the run is suspending, it records that r goes on from a point with some values.
// The height is how many of the frame's slots are in scope.
func (f *Frame) Suspend(r Resumer, point, height int, saved ...Term) Term {
	if f.run.signal == suspending {
		f.run.driver.stack.push(record{resumer: r, point: int32(point), height: int32(height), depth: int32(f.depth)}, saved)
	}
	return Term{}
}

// Yield counts a step, and reports whether a suspension has begun. The caller must
// then return Suspend, and is resumed with term.Unit.
func (f *Frame) Yield(at Site) bool {
	f.run.fuel--
	return f.run.fuel < 0 && f.yield(at)
}

func (f *Frame) yield(at Site) bool {
	r := f.run
	r.poll(at)
	if !r.interrupted || !r.suspendable() {
		return false
	}
	r.suspend(at)
	return true
}

// Leave is for a recursive function after Descend has returned true. It ends the run
// at the depth limit. Otherwise it reports, as Yield does, whether a suspension has
// begun; if none has, the recursion must go on through Hop.
func (f *Frame) Leave(at Site) bool {
	f.checkDepth(at)
	if !f.run.suspendable() {
		return false
	}
	f.run.suspend(at).repeats = true
	return true
}

func (r *run) suspendable() bool { return r.driver != nil && !r.rigid && !r.foreign }

// suspend begins a suspension, after which the innermost record gets term.Unit.
func (r *run) suspend(at Site) *driver {
	r.signal = suspending
	r.driver.at = at
	r.driver.result = term.Unit
	r.driver.repeats = false
	return r.driver
}

// interrupt makes the next safepoint suspend the run. It leaves no fuel and no depth,
// so that a safepoint needs no test beyond those of the limits.
func (r *run) interrupt() {
	r.interrupted = true
	r.steps += r.fuel
	r.fuel = 0
	r.setMark()
}

// suspendAtEntry suspends a frame whose unit has its arguments and has yet to start.
func (f *Frame) suspendAtEntry() {
	f.run.suspend(f.run.driver.at)
	f.Suspend(f.unit, 0, f.unit.first+f.unit.params)
}

// Resume starts a unit that was suspended at its entry.
func (u *unit) Resume(f *Frame, _ int, _ []Term, _ Term) Term { return u.run(f) }

// returning passes on the result of a call, by way of a suspension if a collection is
// due. A recursion may allocate on its way back, where it has no other safepoint.
func (f *Frame) returning(v Term) Term {
	r := f.run
	if v.IsZero() || !r.driver.collectionDue || !r.suspendable() {
		return v
	}
	r.suspend(r.driver.at).result = v
	return Term{}
}

// unwind leaves a frame that has no value and no tail call.
func (f *Frame) unwind() Term {
	switch f.run.signal {
	case noSignal:
		panic(noValue{})
	case suspending:
		f.run.driver.stack.leave(f, nil)
	case raising:
		f.abandon()
	}
	return Term{}
}

// result returns v for code that knows nothing of the calling convention: a raise becomes
// a panic, and a term that is only lent is copied.
func (r *run) result(v Term) Term {
	switch {
	case r.lent.Holds(v):
		return v.Con().New(v.Args()...)
	case !v.IsZero():
		return v
	case r.signal == raising:
		panic(unwinding{})
	}
	panic(noValue{})
}

// A checkpoint is a safepoint in code that nests deeply without a call. It takes as
// much of Go's stack as a call does, but counts as no step and no depth.
type checkpoint struct {
	inner  Code
	at     Site
	height int
}

func (c *checkpoint) run(f *Frame) Term {
	r := f.run
	if f.depth < r.reach && f.depth <= r.mark {
		return c.Resume(f, 0, nil, Term{})
	}
	if !r.suspendable() {
		return Hop(f, c.at, func() Term { return c.inner.Run(f) })
	}
	r.suspend(c.at)
	return f.Suspend(c, 0, c.height)
}

func (c *checkpoint) Resume(f *Frame, _ int, _ []Term, _ Term) Term {
	r := f.run
	r.reach--
	r.setMark()
	v := c.inner.Run(f)
	r.reach++
	r.setMark()
	return v
}
