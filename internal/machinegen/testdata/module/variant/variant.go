// Package variant gives a generated language another runtime, so that tests need
// not build it once for each. The steps are the same for both stacks, and for both
// collectors.
package variant

import (
	"slift.test/hosted/lift"
	"slift.test/hosted/lift/heap"
	"slift.test/hosted/lift/machine"
)

// A Runtime is a stack and a heap.
type Runtime struct {
	Explicit bool
	Heap     heap.Kind
	Stress   bool
}

// Of returns l on r. Its package must be for Go's heap exactly if r is.
func Of(l *lift.Language, r Runtime) *lift.Language {
	changed, e := *l, l.Engine.(*machine.Engine)
	changed.Engine = &machine.Engine{
		Explicit: r.Explicit, Heap: r.Heap, Stress: r.Stress,
		Start: e.Start, Replaces: e.Replaces, Variable: e.Variable, Effects: e.Effects,
		Args: e.Args, Room: e.Room, Entries: e.Entries,
	}
	return &changed
}
