package lift

import "github.com/slift-lang/slift/lift/term"

// This file keeps the time of a run in proportion to its steps.
//
// A step is a call or a turn of a loop, and the work between two has no bound of its own: a function
// may be long, and two types may be huge. That work is effort, and the run's meter counts it. Each
// step pays for some effort, and so does each byte of the program. Only effort beyond that counts
// as steps, so an ordinary program takes as many as it makes calls and turns.
//
// The meter is also how a long built-in function or walk notices that its run is cancelled, or
// holds too much.

// Effort is measured in constructs of straight code, which take a few nanoseconds each.
const (
	effortPerStep = 256
	effortPerByte = 256 // of the program
	freeEffort    = 1 << 20
	// effortRation is the effort between two looks at the limits and the context.
	effortRation = 1 << 16
)

// The effort of some operations.
const (
	itemEffort    = 4 // to make or move one cell of a list, or the like
	lookupEffort  = 16
	recordEffort  = 16 // to suspend a rule and resume it
	hostEffort    = 16
	stagingEffort = 64 // of one construct
	panicEffort   = 64
	hopEffort     = 1024

	bytesPerEffort = 16 // that are copied or hashed
)

// meterAt returns the run's meter, for a walk that starts now on behalf of a site.
func (f *Frame) meterAt(at Site) *term.Meter {
	r := f.run
	r.busyAt = at
	r.meter.Made = 0
	r.meter.Bytes = 0
	return &r.meter
}

// spend counts effort.
func (f *Frame) spend(at Site, effort int) {
	f.run.meter.Left -= int64(effort)
	if f.run.meter.Left < 0 {
		f.refill(at)
	}
}

//go:noinline
func (f *Frame) refill(at Site) { f.meterAt(at).Refill() }

// spend counts effort that has no site of its own.
func (r *run) spend(effort int) { r.root.spend(r.busyAt, effort) }

// refill is the slow path of the meter. It turns the effort that is not paid for into steps.
func (r *run) refill() {
	at := r.busyAt
	r.effort += effortRation - r.meter.Left
	r.meter.Left = effortRation
	taken := r.options.Steps - r.steps - r.fuel
	owed := (r.effort-freeEffort-effortPerByte*r.origin.size)/effortPerStep - taken
	if owed > 0 {
		// With no fuel the next step polls, and sees if a pause is due.
		r.steps += r.fuel - owed
		r.fuel = 0
		r.checkSteps(at)
	}
	r.checkContext(at)
	r.checkOverhead(at)
}
