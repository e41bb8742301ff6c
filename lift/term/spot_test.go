package term_test

import (
	"testing"

	"github.com/slift-lang/slift/lift/term"
)

func TestASpotKeepsItsOffset(t *testing.T) {
	for offset, highestRank := range map[int]int{0: 1023, 1<<16 - 2: 1023, 1<<16 - 1: 63, 1 << 20: 7, 1 << 23: 0, 48 << 20: 0} {
		for _, rank := range []int{0, 1, 7, 8, 63, 64, 1023, 1024, 100_000} {
			v := lit(1).On(term.ReadAt(offset, rank))
			if v.Offset() != offset || v.Spot().Rank() != min(rank, highestRank) || v.Spot() >= 1<<term.SpotBits {
				t.Errorf("rank %d at %d gives rank %d at %d", rank, offset, v.Spot().Rank(), v.Offset())
			}
		}
	}
}

func TestWhatStandsForAConstructWasNotRead(t *testing.T) {
	read := app(lit(1), lit(2)).On(term.ReadAt(3, 1))
	changed := read.With(lit(3), lit(4))
	made := app(lit(1), lit(2)).On(read.Spot())
	if !changed.WasRead() || made.WasRead() || changed.Spot() != made.Spot() {
		t.Errorf("changed: %v at %d; made: %v at %d", changed.WasRead(), changed.Spot(), made.WasRead(), made.Spot())
	}
}
