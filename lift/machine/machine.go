// Package machine runs a language with the explicit stack, an arena, or both.
//
// Both are modes of package lift, which stages and runs the same rules on every
// stack and heap. This package chooses the mode, with [New], and joins an arena of
// package heap to the run.
//
// The rest of it, from [Engine] and [Machine] on, serves packages that an earlier
// slift generated as tables of steps. It presents those steps to lift as rules.
package machine

import (
	"github.com/slift-lang/slift/lift"
	"github.com/slift-lang/slift/lift/heap"
	"github.com/slift-lang/slift/lift/internal/link"
	"github.com/slift-lang/slift/lift/term"
)

// A Term is a program, a type or a value.
type Term = term.Value

// A Config is a choice of stack and heap.
type Config struct {
	// Explicit makes recursion bounded by memory alone, and allows pauses and continuations.
	Explicit bool
	Heap     heap.Kind
	// Stress unwinds the stack and collects at every safepoint.
	Stress bool
}

// New returns the engine of a language whose rules are lift.Compiled and can be
// suspended. It runs programs by those rules; the phases stay on Go's stack and heap.
func New(config Config) lift.Engine { return engine(config) }

type engine Config

// Pauses reports whether a run can be a lift.Process.
func (e engine) Pauses() bool { return e.Explicit }

func (e engine) Prepare(f *lift.Frame, h *lift.Interp, program Term, names []string) func(*lift.Frame, []Term) Term {
	if !runtime.Runs(f, h) {
		return f.Staged(h, program, names)
	}
	shared := e.Heap == heap.Go || pin(program)
	return runtime.Prepare(f, Config(e).mode(true), nil, h, program, names, shared)
}

// mode returns c as lift takes it. See arena.copiesCells for the argument.
func (c Config) mode(copiesCells bool) link.Mode {
	mode := link.Mode{Explicit: c.Explicit, Stress: c.Stress}
	if c.Heap != heap.Go {
		mode.NewHeap = func(run link.Run) link.Heap { return newArena(c, run, copiesCells) }
	}
	return mode
}

// runtime has the operations of a run that lift does not export. Its type bridge
// describes them.
var runtime = link.Runtime.(interface {
	Runs(f *lift.Frame, h *lift.Interp) bool
	Prepare(f *lift.Frame, mode link.Mode, rules map[*lift.Interp]func(Term) Term, h *lift.Interp, program Term, names []string, shared bool) func(*lift.Frame, []Term) Term

	Guest(f *lift.Frame, slots int) any
	Later(s lift.Stage, f *lift.Frame, stage func()) int
	Same(a, b lift.Code) bool
	Function(slots int, body func(f *lift.Frame, at lift.Site, guest any) Term) func(*lift.Frame, lift.Site) Term
	TailSite(offset int) lift.Site
	OpenHandler(f *lift.Frame, undoes bool) Term
	CloseHandler(f *lift.Frame, state Term, e lift.Effect, v Term) Term
	Raising(f *lift.Frame) bool
	Hasten(f *lift.Frame, at lift.Site, bytes int)
})
