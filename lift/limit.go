package lift

import (
	"context"

	"github.com/slift-lang/slift/lift/internal/stacks"
)

// This file counts steps, bytes and depth. Each count is one comparison in inlined
// code, and all else happens on its slow path: the limits, cancellation, and on a
// machine the request for a pause or a collection. What these counts miss is the
// matter of effort.go and overhead.go.

const (
	pollEvery = 1 << 10
	// hopEvery is the depth that one goroutine's stack takes. Go cannot recover
	// from a stack that passes its limit, but puts none on their number.
	hopEvery = 1 << 17
	// shallowHopEvery is that depth where the platform has a shallow stack too.
	shallowHopEvery = 1 << 9
)

// Step counts a step, and ends the run if it is over its budget or cancelled.
func (f *Frame) Step(at Site) {
	r := f.run
	r.fuel--
	if r.fuel < 0 {
		r.poll(at)
	}
}

// Scanned returns s, and counts the steps of going through it.
func (f *Frame) Scanned(at Site, s string) string {
	if len(s) > longText {
		f.scan(at, s)
	}
	return s
}

//go:noinline
func (f *Frame) scan(at Site, s string) { f.work(at, len(s)) }

const (
	itemsPerStep = 32
	// itemsAtOnce is how many a built-in function goes through before it counts them, and so polls.
	itemsAtOnce = itemsPerStep * pollEvery
)

// work counts a step for each itemsPerStep items that a built-in function goes through.
func (f *Frame) work(at Site, items int) {
	f.run.fuel -= int64(uint(items) / itemsPerStep)
	if f.run.fuel < 0 {
		f.run.poll(at)
	}
}

// poll refuels the run, or ends it.
func (r *run) poll(at Site) {
	r.steps += r.fuel
	r.fuel = 0
	r.checkSteps(at)
	fuel := min(r.steps, pollEvery)
	if r.driver != nil {
		fuel = r.driver.ration(at, fuel)
	}
	r.fuel = fuel
	r.steps -= fuel
	r.checkContext(at)
	if r.mayHaveGrown() {
		r.root.meterAt(at)
		r.checkOverhead(at)
	}
}

func (r *run) checkSteps(at Site) {
	if r.steps < 0 {
		panic(r.errorf(at, ErrStepLimit, "the program took more than the limit of %d steps", r.options.Steps))
	}
}

func (r *run) checkContext(at Site) {
	err := r.ctx.Err()
	if err != nil {
		panic(r.errorf(at, err, "the program was stopped: %v", context.Cause(r.ctx)))
	}
}

// Alloc counts allocated bytes, and ends the run if they pass its limit.
func (f *Frame) Alloc(at Site, bytes int) {
	r := f.run
	r.budget -= int64(bytes)
	if r.budget < 0 {
		f.overdraw(at)
	}
}

// overdraw ends the run if it has allocated more than Options.Memory. Only a run
// with an arena has credit beyond its budget, and it is then time to collect.
//
//go:noinline
func (f *Frame) overdraw(at Site) {
	r := f.run
	if r.budget+r.credit < 0 {
		panic(outOfMemory(at))
	}
	r.driver.overdraw(at)
}

// setBudget divides what is left of Options.Memory anew between budget and credit.
func (r *run) setBudget(bytes int64) {
	left := r.budget + r.credit
	r.budget = min(bytes, left)
	r.credit = left - r.budget
}

// bounds say how deep a run may go. Code that changes them puts them back, and a
// handler does so for the code that a panic cut short.
type bounds struct {
	reach    int64 // the depth up to which Go's stack has room
	maxDepth int64
	// rigid says that Go's stack has code that cannot be suspended.
	rigid bool
}

func (r *run) setBounds(b bounds) {
	r.bounds = b
	r.setMark()
}

// setMark makes the mark follow from the bounds. If the run should suspend and can,
// it is below every depth.
func (r *run) setMark() {
	r.mark = min(r.reach, r.maxDepth)
	if r.driver == nil {
		r.mark = min(r.mark, r.overhead.levels)
	} else if r.interrupted && r.suspendable() {
		r.mark = -1
	}
}

// Descend counts levels of Go recursion, until Ascend takes them back. If it
// returns true, the recursion must go on through Hop, unless Leave suspends it.
func (f *Frame) Descend(levels int64) bool {
	f.depth += levels
	return f.depth > f.run.mark
}

// Ascend undoes Descend.
func (f *Frame) Ascend(levels int64) { f.depth -= levels }

func (r *run) tooDeep(at Site) Fault {
	return r.errorf(at, ErrDepthLimit, "the recursion is deeper than the limit of %d levels", r.options.Depth)
}

func (f *Frame) checkDepth(at Site) {
	if f.depth > f.run.maxDepth {
		panic(f.run.tooDeep(at))
	}
}

// stiffen keeps a run on a machine from suspending, and returns the bounds to put
// back afterward. Recursion then takes Go's stack, so it gets a finite limit.
func (f *Frame) stiffen() bounds {
	r := f.run
	outer := r.bounds
	if r.driver != nil && !r.rigid {
		maxDepth := min(r.maxDepth, f.depth+min(r.options.Depth, maxCalls))
		r.setBounds(bounds{reach: f.depth + r.stride(), maxDepth: maxDepth, rigid: true})
	}
	return outer
}

// stride returns the depth that a new Go stack takes. On a machine, each level of
// depth is a call and all the code that nests in it.
func (r *run) stride() int64 {
	levels := int64(hopEvery)
	if stacks.Shallow {
		levels = shallowHopEvery
	}
	if r.driver != nil {
		return levels / 8
	}
	return levels
}

// Hop goes on with a recursion that is past the mark. It ends the run if that is at a limit, and
// otherwise calls body, on a new Go stack if this one is full. Nothing suspends within body.
func Hop[T any](f *Frame, at Site, body func() T) (result T) {
	r := f.run
	f.checkDepth(at)
	if r.driver == nil {
		if f.depth > r.overhead.levels {
			r.deepen(at, f.depth)
		}
		if f.depth <= r.reach {
			return body()
		}
	}
	f.hop(at, func() { result = body() })
	return result
}

// hop calls body on a new Go stack.
func (f *Frame) hop(at Site, body func()) {
	r := f.run
	if !stacks.Shallow {
		f.spend(at, hopEffort)
	}
	defer r.setBounds(f.stiffen())
	r.reach = f.depth + r.stride()
	r.setMark()
	stacks.Call(body)
	// The way back from a recursion has no steps.
	r.checkContext(at)
}
