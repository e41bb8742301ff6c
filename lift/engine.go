package lift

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
func (f *Frame) Pause() *Pause { return f.run.options.pause }

// Limits returns the limits of the run, with 0 for a Depth or Memory that was not given.
func (f *Frame) Limits() (depth, memory, arena int64) {
	o := &f.run.options
	if !o.defaultDepth {
		depth = o.Depth
	}
	if !o.defaultMemory {
		memory = o.Memory
	}
	return depth, memory, o.Arena
}

// Allow forgets what the run has allocated, and gives it a new limit on that.
func (f *Frame) Allow(bytes int64) {
	r := f.run
	r.options.Memory = bytes
	r.budget = bytes
	r.credit = 0
}

// Exceeded returns the fault of a limit.
func (f *Frame) Exceeded(at Site, cause error, message string) Fault {
	return f.run.errorf(at, cause, "%s", message)
}
