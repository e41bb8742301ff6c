package main

import (
	"github.com/spf13/cobra"

	"github.com/slift-lang/slift/codegen"
	"github.com/slift-lang/slift/lift/heap"
)

// machineFlags choose the stack and the heap of generated code.
type machineFlags struct {
	*codegen.Machine
	stack, heap string
}

var heaps = map[string]heap.Kind{"go": heap.Go, "marksweep": heap.MarkSweep, "copying": heap.Copying}

func newMachineFlags(cmd *cobra.Command, machine *codegen.Machine) *machineFlags {
	m, flags := &machineFlags{Machine: machine}, cmd.Flags()
	flags.StringVar(&m.stack, "stack", "host", "run programs on the `host|explicit` stack: Go's, or one that can pause")
	flags.StringVar(&m.heap, "heap", "go", "keep data on the `go|marksweep|copying` heap: Go's, or an arena with that collector")
	flags.BoolVar(&m.Stress, "stress", false, "for testing: collect at every allocation, and put every frame on the explicit stack")
	return m
}

// read completes the Machine from the flags.
func (m *machineFlags) read() error {
	var known bool
	m.Heap, known = heaps[m.heap]
	switch m.Explicit = m.stack == "explicit"; {
	case !m.Explicit && m.stack != "host":
		return usagef("--stack must be host or explicit, not %q", m.stack)
	case !known:
		return usagef("--heap must be go, marksweep or copying, not %q", m.heap)
	case *m.Machine == codegen.Machine{Stress: true}:
		return usagef("--stress needs --stack explicit, or --heap marksweep or copying")
	}
	return nil
}

// chosen reports whether the flags ask for other than the defaults.
func (m *machineFlags) chosen() bool { return *m.Machine != codegen.Machine{} }
