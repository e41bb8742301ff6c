package lift

import (
	"math"
	"slices"

	"github.com/slift-lang/slift/lift/internal/link"
	"github.com/slift-lang/slift/lift/internal/stacks"
)

// A driver runs a program on a machine: with the explicit stack, an arena, or both.
// It is the bottom of Go's stack, so every unwinding ends in it. The code that it
// runs is that of the default stack and heap, with records for suspensions.
type driver struct {
	run   *run
	mode  link.Mode
	arena link.Heap // kept from run to run
	stack stack
	guest any // the state of the engine, if it has any

	// result is what the innermost record gets; zero if something is being raised.
	result Term
	at     Site // of the latest safepoint or request for one

	// What the run has asked for, beside room on Go's stack.
	collectionDue bool
	capturing     bool
	target        Term  // the continuation to jump to
	refusal       error // of the extern that wants a pause
	// repeats says that the innermost record may take a step and come to the same
	// safepoint again, which must then let it pass.
	repeats bool

	// pauseAt is the number of steps left below which a Process pauses.
	pauseAt int64
	paused  bool

	maxDepth   int64
	limit      int64 // on the bytes that the run holds
	overdrawn  bool  // it has had its overdraft since the last collection
	collecting bool
	mostHeld   int64 // the most that held has returned
	allocated  int64 // what was left of Options.Memory after the last collection

	resumed unit   // stands for the unit of a call that has been resumed
	saved   []Term // for the record that is being resumed
	scoped  []Term // the values of the scopes, during a collection
}

const (
	// cachedCalls is how many calls a machine leaves on Go's stack.
	cachedCalls = 128
	// shallowCachedCalls is how many it leaves where the platform has a shallow stack.
	shallowCachedCalls = 32
	// maxCalls is the deepest that a record can be.
	maxCalls = math.MaxInt32 - hopEvery
)

// cached returns how much deeper than the driver a call may be on Go's stack.
func (d *driver) cached() int64 {
	switch {
	case d.mode.Stress:
		return 1
	case stacks.Shallow:
		return shallowCachedCalls
	}
	return cachedCalls
}

// prepareMachine is Engine.Prepare for a machine, which runs h by the given rules, or
// by the language's own if they are nil. Unless shared is set, each run imports the
// program and stages it anew.
func (f *Frame) prepareMachine(mode link.Mode, rules map[*Interp]func(Term) Term, h *Interp, program Term, names []string, shared bool) func(*Frame, []Term) Term {
	at := f.run.origin.site(program)
	u := evaluator(at.outermost(), h, program, names)
	if shared && (f.run.lang.hasSlots(h) || len(names) == 0) {
		f.run.enterMachine(mode, rules)
		u = f.stageProgram(h, program, names)
		f.run.leaveMachine()
	}
	return func(f *Frame, values []Term) Term {
		d := f.run.enterMachine(mode, rules)
		if mode.NewHeap != nil {
			d.startArena()
		}
		d.at = at
		d.allowSteps()
		f.load(at, u, values)
		for i, v := range values {
			f.slots[i] = f.Import(at, v)
		}
		// The program starts as a tail call, which is a safepoint.
		f.jumped = true
		return d.drive(true)
	}
}

// evaluator returns the unit of a program that each run has to stage for itself.
func evaluator(at Site, h *Interp, program Term, names []string) *unit {
	return &unit{size: len(names), params: len(names), run: func(f *Frame) Term {
		return f.Eval(at, h, f.substitute(at, f.Import(at, program), names, f.slots[:len(names)]))
	}}
}

func (r *run) enterMachine(mode link.Mode, rules map[*Interp]func(Term) Term) *driver {
	d := r.idle
	if d == nil {
		d = &driver{run: r}
		if mode.NewGuest != nil {
			r.root.SetExtra(mode.Extras, Term{})
			d.guest = mode.NewGuest(r.extras, &r.serials)
		}
	}
	d.mode = mode
	d.limit = min(r.options.Arena, Unlimited/4)
	d.pauseAt = -1
	r.driver = d
	r.foreign = r.lang.joined
	if rules != nil {
		r.rules = rules
	}
	d.maxDepth = min(r.options.Depth, maxCalls)
	if mode.Explicit && r.options.defaultDepth {
		d.maxDepth = maxCalls
	}
	r.setBounds(bounds{reach: d.cached(), maxDepth: d.maxDepth})
	return d
}

// leaveMachine drops what the run left on its machine, and keeps the driver for the next.
func (r *run) leaveMachine() {
	d := r.driver
	if d.collecting {
		// The run was stopped in the middle of a collection.
		d.arena = nil
	} else if r.heap != nil {
		r.heap.End()
	}
	d.stack.clear()
	clear(d.saved[:cap(d.saved)])
	clear(r.extras)
	clear(r.scratch[:cap(r.scratch)])
	*d = driver{run: r, arena: d.arena, stack: d.stack, guest: d.guest, saved: d.saved}
	r.idle = d
	r.driver = nil
	r.heap = nil
	r.interrupted = false
}

// drive runs the machine to its result, or to the zero Term if it pauses.
func (d *driver) drive(first bool) Term {
	for !d.loop(first) {
		first = false
	}
	if d.paused {
		return Term{}
	}
	if d.run.heap != nil {
		d.run.root.meterAt(d.at)
		d.result = d.run.heap.Result(d.result)
	}
	return d.result
}

// loop resumes the stack until it is empty or the run pauses. It returns false if a
// raise by panic has cut it short, since a handler for that may be on the stack.
func (d *driver) loop(first bool) (done bool) {
	r := d.run
	defer func() {
		if !done && r.signal == raising && !d.stack.empty() {
			_ = recover()
			r.root.abandonCallees(r.thrownIn)
			r.root.abandon()
			d.result = Term{}
		}
	}()
	if first {
		d.clearInterrupt()
		d.accept(r.root.trampoline())
	}
	for resumed := 1; !d.stack.empty(); resumed++ {
		if r.interrupted && !d.result.IsZero() {
			d.attend()
			if d.paused {
				return true
			}
		}
		if resumed%pollEvery == 0 {
			r.checkContext(d.at)
		}
		d.accept(d.resumeCall())
	}
	d.result = r.result(d.result)
	return true
}

// accept takes the outcome of the code that the driver ran, and finds the result for
// the innermost record.
func (d *driver) accept(v Term) {
	r := d.run
	r.root.calls = calls{}
	switch {
	case !v.IsZero() || r.signal == raising:
		d.result = v
		return
	case r.signal == abandoning:
		d.restore()
	default:
		r.root.spend(d.at, d.stack.settle())
		if d.capturing {
			d.capture()
		}
	}
	r.signal = noSignal
	// The stack has changed, so the limits need a look.
	r.interrupted = true
}

// attend does what the run was interrupted for. Go's stack is empty, so the roots
// are exact.
func (d *driver) attend() {
	r := d.run
	d.checkMemory()
	if d.refusal == nil && r.steps+r.fuel >= d.pauseAt {
		d.clearInterrupt()
		return
	}
	pause := r.options.pause
	pause.At = d.at
	pause.Cause = d.refusal
	if d.refusal == nil {
		pause.Cause = ErrPaused
	}
	pause.Resume = d.proceed
	d.paused = true
}

// clearInterrupt lets the run go on. Under stress it is interrupted again at once.
func (d *driver) clearInterrupt() {
	r := d.run
	r.interrupted = false
	if d.mode.Stress && !d.repeats || d.collectionDue || r.steps+r.fuel < d.pauseAt {
		r.interrupt()
	}
}

// proceed goes on with a Process that has paused.
func (d *driver) proceed() Term {
	d.allowSteps()
	if d.refusal == nil && !d.repeats {
		// The step at which it paused was counted then, but is taken now.
		d.pauseAt++
	}
	d.refusal = nil
	d.paused = false
	return d.drive(false)
}

// allowSteps sets the step at which a Process pauses next.
func (d *driver) allowSteps() {
	r := d.run
	r.steps += r.fuel
	r.fuel = 0
	if pause := r.options.pause; pause != nil {
		d.pauseAt = r.steps - max(pause.Steps, 0)
	}
}

// ration is the part of a poll that is for a machine. It returns how much of the
// fuel on offer the run may take.
func (d *driver) ration(at Site, fuel int64) int64 {
	r := d.run
	d.at = at
	if d.mode.Stress && !d.repeats || r.steps < d.pauseAt || d.held() > d.mostHeld {
		r.interrupt()
	}
	d.repeats = false
	if d.mode.Stress || r.interrupted && r.suspendable() {
		return 0
	}
	if d.pauseAt < 0 || r.steps < d.pauseAt {
		return fuel
	}
	return min(fuel, r.steps-d.pauseAt)
}

// resumeCall moves the innermost call to the root frame, and runs its records from
// the inside out. It returns as the loop of a frame does.
func (d *driver) resumeCall() Term {
	r := d.run
	f := d.restoreFrame()
	v := d.result
	for {
		rec := d.stack.records.pop()
		d.saved = slices.Grow(d.saved[:0], int(rec.saved))[:rec.saved]
		d.stack.saved.popInto(d.saved)
		// A raise passes all but handlers. So does a tail call, whose records can
		// only have been waiting to pass its result on.
		if !v.IsZero() || !f.jumped && handles(rec.resumer) {
			f.depth = int64(rec.depth)
			r.setBounds(bounds{reach: f.depth + d.cached(), maxDepth: d.maxDepth})
			v = d.resumeRecord(f, &rec, v)
		}
		if rec.outermost {
			break
		}
		if r.interrupted {
			v = f.returning(v)
		}
		if v.IsZero() && !f.jumped && r.signal != raising {
			if r.signal == suspending {
				d.stack.leave(f, d.stack.records.peek())
				return v
			}
			return f.unwind()
		}
	}
	if v.IsZero() {
		return f.trampoline()
	}
	return v
}

// resumeRecord resumes one record. If the call has more, it turns a raise by panic
// into the zero Term, since their slots are only in the frame.
func (d *driver) resumeRecord(f *Frame, rec *record, result Term) Term {
	if rec.outermost {
		return rec.resumer.Resume(f, int(rec.point), d.saved, result)
	}
	returned := false
	defer func() {
		if !returned && d.run.signal == raising {
			_ = recover()
			f.abandonCallees(d.run.thrownIn)
		}
	}()
	v := rec.resumer.Resume(f, int(rec.point), d.saved, result)
	returned = true
	return v
}

func handles(r Resumer) bool {
	_, ok := r.(interface{ Handles() })
	return ok
}

// restoreFrame pops the slots of the innermost call into the root frame.
func (d *driver) restoreFrame() *Frame {
	f := &d.run.root
	rec := d.stack.records.peek()
	if len(f.slots) < d.stack.width {
		f.reserve(d.stack.width)
	}
	f.unit = &d.resumed
	f.closure = Term{}
	f.calls = d.stack.popCalls()
	d.resumed.anchor = Term{}
	if rec.anchored {
		d.resumed.anchor = d.stack.slots.pop()
	}
	d.stack.slots.popInto(f.slots[:rec.height])
	return f
}

// held returns the bytes that the run holds beside its terms.
func (d *driver) held() int64 {
	return d.stack.bytes() + d.run.effectBytes() + d.run.overhead.excess
}

// checkMemory collects if that is due or needed, and ends the run if it holds too much.
func (d *driver) checkMemory() {
	r := d.run
	held := d.held()
	if held > d.mostHeld && !r.options.defaultMemory {
		r.root.Alloc(d.at, int(held-d.mostHeld))
	}
	d.mostHeld = max(d.mostHeld, held)
	fits := held <= d.limit
	if r.heap != nil {
		fits = r.heap.Hold(held)
		if !fits || d.collectionDue || d.stressed() {
			fits = d.collect()
		}
	}
	switch {
	case fits:
	case d.stack.bytes() > d.limit/4:
		panic(r.stackFull(d.at, d.limit))
	default:
		panic(d.full(d.at))
	}
}

func (d *driver) full(at Site) Fault {
	return d.run.errorf(at, ErrMemoryLimit, "the program keeps more data than the limit of %d bytes allows", d.limit)
}
