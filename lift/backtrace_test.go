package lift

import (
	"math/rand/v2"
	"slices"
	"testing"
)

// Whatever is folded or dropped, the lines tell how many calls there are, and a cycle tells which.
func TestABacktraceAccountsForEachCall(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 300 {
		var traced []tracedCall
		for range random.IntN(25) {
			cycle := make([]tracedCall, 1+random.IntN(maxCycle+2))
			for i := range cycle {
				cycle[i] = tracedCall(SiteAt(random.IntN(5)))
			}
			traced = append(traced, slices.Repeat(cycle, 1+random.IntN(6))...)
		}
		lines := shorten(fold(traced))
		if len(lines) > innerLines+outerLines {
			t.Fatalf("%d calls give %d lines", len(traced), len(lines))
		}
		next := 0
		for i, line := range lines {
			if line.call != traced[next] {
				t.Fatalf("line %d of %v is not call %d of %v", i, lines, next, traced)
			}
			next++
			for j := 0; line.cycle > 0 && j < line.omitted; j++ {
				if traced[next+j] != lines[i+1-line.cycle+j%line.cycle].call {
					t.Fatalf("line %d of %v ends no cycle of %v", i, lines, traced)
				}
			}
			next += line.omitted
		}
		if next != len(traced) {
			t.Fatalf("%v stands for %d calls, not %d", lines, next, len(traced))
		}
	}
}
