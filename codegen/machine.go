package codegen

import (
	"fmt"

	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/lift/heap"
	"github.com/slift-lang/slift/lift/source"
)

// A Machine chooses the stack and the heap on which programs run. With the zero
// Machine the algebras run them; with any other, an abstract machine does.
type Machine struct {
	// Explicit keeps the stack in the machine's own memory in place of Go's, so that
	// a run can pause and capture its continuation.
	Explicit bool
	// Heap is where data lives: on Go's heap, or in an arena with a collector.
	Heap heap.Kind
	// Stress is for testing: it collects, and puts every frame on the explicit
	// stack, at every call and every turn of a loop.
	Stress bool
}

// machineNames are those that a package imports or declares for a machine.
var machineNames = []string{"Process", "ErrPaused", "heap", "machine", "engine", "engineFor"}

func (o Options) hasMachine() bool { return o.Machine != Machine{} }

// checkMachine returns an error if the language cannot run on the chosen stack and heap.
func (g *generator) checkMachine() error {
	for _, e := range g.lang.Effects {
		if e.Kind == model.Control && !g.Machine.Explicit && g.effects.OfInterp(g.lang.Run).Uses(e) {
			return source.Errorf(e.Pos, "the effect %s captures continuations, which the host stack cannot do; generate the language with --stack explicit", e.Name)
		}
	}
	return nil
}

var heapNames = map[heap.Kind]string{heap.Go: "heap.Go", heap.MarkSweep: "heap.MarkSweep", heap.Copying: "heap.Copying"}

// engine returns the expression of the package's lift.Engine.
func (m Machine) engine() string {
	return fmt.Sprintf("machine.New(machine.Config{Explicit: %t, Heap: %s, Stress: %t})", m.Explicit, heapNames[m.Heap], m.Stress)
}
