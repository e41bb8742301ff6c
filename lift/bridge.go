package lift

import (
	"unsafe"

	"github.com/slift-lang/slift/lift/internal/link"
	"github.com/slift-lang/slift/lift/term"
)

// bridge has the operations of a run that package machine needs, and that are no
// part of the API.
type bridge struct{}

func init() { link.Runtime = bridge{} }

// Runs reports whether h is the interpretation that runs programs.
func (bridge) Runs(f *Frame, h *Interp) bool { return h == f.run.lang.Run }

// Prepare stages a program for a machine, and returns the function that runs it.
func (bridge) Prepare(f *Frame, mode link.Mode, rules map[*Interp]func(Term) Term, h *Interp, program Term, names []string, shared bool) func(*Frame, []Term) Term {
	return f.prepareMachine(mode, rules, h, program, names, shared)
}

// The rest is for machines that were generated as tables of steps.

// Guest gives f at least so many slots, and returns the state of its engine.
func (bridge) Guest(f *Frame, slots int) any {
	f.reserve(slots)
	return f.run.driver.guest
}

// Later stages more of a unit that is running in f, at a place that s had. It returns
// the slots that the unit then needs.
func (bridge) Later(s Stage, f *Frame, stage func()) int {
	s.late.Lock()
	defer s.late.Unlock()
	s.frame = f
	s.piecemeal = true
	outer := f.beginStaging()
	stage()
	f.run.setBounds(outer)
	s.frame = nil
	return s.size
}

// Same reports whether two codes run the very same Go closure.
func (bridge) Same(a, b Code) bool {
	return *(*unsafe.Pointer)(unsafe.Pointer(&a.c.run)) == *(*unsafe.Pointer)(unsafe.Pointer(&b.c.run))
}

// Function returns the way to call body in a frame of its own, with so many slots.
// It is given the site of the call, in tail position, and the state of the engine.
func (bridge) Function(slots int, body func(f *Frame, at Site, guest any) Term) func(*Frame, Site) Term {
	u := &unit{size: max(slots, 1), params: 1, run: func(f *Frame) Term {
		return body(f, Site{}.movedTo(f.slots[0].Int()).outermost(), f.run.driver.guest)
	}}
	return func(f *Frame, at Site) Term {
		g := f.callee(at, u, Term{})
		g.slots[0] = term.Int(at.number())
		return g.enter(at)
	}
}

// TailSite returns the site at an offset, in tail position.
func (bridge) TailSite(offset int) Site { return SiteAt(offset).outermost() }

// OpenHandler starts a Guard, and returns its state.
func (bridge) OpenHandler(f *Frame, undoes bool) Term { return f.run.openHandler(0, undoes).state() }

// CloseHandler ends a Guard of e whose body gave v, and returns what that does.
func (bridge) CloseHandler(f *Frame, state Term, e Effect, v Term) Term {
	return f.run.closeHandler(handlerState(state.Int()).handler(e.index), v)
}

// Raising reports whether the run is unwinding toward a handler.
func (bridge) Raising(f *Frame) bool { return f.run.signal == raising }

// Hasten brings the next collection of an arena nearer.
func (bridge) Hasten(f *Frame, at Site, bytes int) {
	if f.run.heap != nil {
		f.hasten(at, bytes)
	}
}
