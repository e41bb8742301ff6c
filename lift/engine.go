package lift

import "errors"

// This file has what an Engine needs of a run beyond the built-in functions.

// A Pause is what a Process and its engine tell each other.
type Pause struct {
	// Steps is how many steps the engine may take.
	Steps int64
	// An engine that stops sets the rest, and returns no value. Cause wraps ErrPaused.
	At     Site
	Cause  error
	Resume func() Term
}

// Pause returns that of the run, or nil if the run is no Process.
func (f *Frame) Pause() *Pause { return f.m.options.pause }

// Staged is Engine.Prepare by the language's algebras, for an interpretation
// that its engine leaves to them.
func (f *Frame) Staged(h *Interp, program Term, names []string) func(*Frame, []Term) Term {
	l := *f.m.lang
	l.Engine = nil
	return l.prepare(f, h, program, names)
}

// Limits returns the limits of the run, with 0 for a Depth or Memory that was not given.
func (f *Frame) Limits() (depth, memory, arena int64) {
	o := &f.m.options
	if !o.defaultDepth {
		depth = o.Depth
	}
	if !o.defaultMemory {
		memory = o.Memory
	}
	return depth, memory, o.Arena
}

// Allow forgets what the run has allocated, and gives it a new limit on that.
func (f *Frame) Allow(bytes int64) { f.m.room, f.m.options.Memory = bytes, bytes }

// Exceeded returns the fault of a limit.
func (f *Frame) Exceeded(at Site, cause error, message string) Fault {
	return f.m.errorf(at, cause, "%s", message)
}

// A Control captures continuations, which only the explicit stack can do.
type Control Effect

// NoControl returns the fault of a continuation where there is no explicit stack.
func (f *Frame) NoControl(at Site) Fault {
	return f.Exceeded(at, errors.ErrUnsupported, "a first-class continuation needs the explicit stack: generate the language with slift gen --stack explicit")
}

// Capture ends the run, since Go's stack cannot be captured.
func (Control) Capture(f *Frame) Term { panic(f.NoControl(SiteAt(0))) }

// Resume ends the run, as Capture does.
func (c Control) Resume(f *Frame, _, _ Term) Term { return c.Capture(f) }
