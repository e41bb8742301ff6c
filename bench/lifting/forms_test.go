package main

import (
	"testing"

	"github.com/slift-lang/slift/internal/tools/lifter/liftertest"
)

func TestAllFormsAgree(t *testing.T) {
	for _, f := range forms() {
		for level, interpret := range f.levels {
			for _, w := range workloads {
				if got := interpret(w, 7)(); got != 21 {
					t.Errorf("%s, level %d, %s: got %d, want 21", f.name, level+1, w, got)
				}
			}
		}
	}
}

// The speed of generated liftings rests on the compiler's inlining, which shows in their allocations.
func TestGeneratedLiftingsDoNotAllocate(t *testing.T) {
	for level, interpret := range fixed("", Lifted1{}, Lifted2{}, Lifted3{}, Lifted4{}).levels {
		run := interpret(variable, 10)
		if allocs := testing.AllocsPerRun(10, func() { run() }); allocs != 0 {
			t.Errorf("level %d allocates %v times", level+1, allocs)
		}
	}
}

func TestGeneratedFilesAreFresh(t *testing.T) { liftertest.CheckFresh(t, ".") }
