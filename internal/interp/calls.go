package interp

import (
	"slices"

	"github.com/slift-lang/slift/lift"
	"github.com/slift-lang/slift/lift/term"
)

// This file notes the program's calls for a backtrace, as lift/calls.go does for generated code.

// calls are the first that a frame has made, and the latest of the tail calls after it.
type calls struct{ first, last term.Spot }

func (c *calls) note(at term.Spot) {
	if c.first == 0 {
		c.first = at
	} else {
		c.last = at
	}
}

// noteCall notes the call that a frame makes by running some code, if that is one.
func (r *run) noteCall(a *frame, code term.Value) {
	if !a.astray && !r.f.Encloses(a.site(), code) {
		a.calls.note(a.spot)
		a.astray = true
	}
}

// moveTo puts a frame at the place of the term whose rule it begins.
func (a *frame) moveTo(t term.Value) {
	spot := t.Spot()
	switch {
	case t.WasRead(), spot != 0 && spot != a.spot:
		a.spot = spot
		a.astray = false
	case spot == 0 && t.Locate() != 0:
		// This is the place of its first part alone.
		a.spot = t.Locate()
		a.astray = true
	}
}

// byName returns a term, or a list of them, to substitute so that to run it is a call.
func byName(v term.Value) term.Value {
	switch {
	case v.Is(term.ConsCon):
		return v.Map(byName)
	case v.Marked():
		return v
	}
	return v.ByName()
}

// executeTraced is execute for the first frame of a run. A fault gets the calls that it passes.
func (r *run) executeTraced(first *frame) term.Value {
	returned := false
	defer func() {
		if returned {
			return
		}
		var waiting []calls
		for a := first; a.isLive(); a = a.callee {
			if a.calls.first != 0 {
				waiting = append(waiting, a.calls)
			}
		}
		for _, c := range slices.Backward(waiting) {
			r.f.Unwound(lift.SiteOn(c.first), lift.SiteOn(c.last))
		}
	}()
	v := r.execute(first)
	returned = true
	return v
}

// isLive reports whether a frame has begun a procedure and has not returned from it.
func (a *frame) isLive() bool {
	return a != nil && a.procedure != nil && (a.next == 0 || a.code[a.next-1].op != opReturn)
}

// dropCallees ends the frames after a that a raise has passed.
func (a *frame) dropCallees() {
	for callee := a.callee; callee.isLive(); callee = callee.callee {
		callee.procedure = nil
	}
}
