package lift

import (
	"math/rand/v2"
	"slices"
	"testing"
)

func TestPileIsAStack(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	var p pile[int]
	var want []int
	for turn := range 2000 {
		n := random.IntN(2 * chunkSize)
		if turn%2 == 0 {
			for range n {
				p.incoming = append(p.incoming, random.Int())
			}
			for _, item := range slices.Backward(p.incoming) {
				want = append(want, item)
			}
			p.settle()
			continue
		}
		got := make([]int, min(n, len(want)))
		p.popInto(got)
		slices.Reverse(got)
		rest := len(want) - len(got)
		if !slices.Equal(got, want[rest:]) || p.len() != rest {
			t.Fatalf("turn %d pops the wrong items, or leaves %d for %d", turn, p.len(), rest)
		}
		want = want[:rest]
	}
	var again pile[int]
	again.pushAll(p.appendTo(nil))
	if !slices.Equal(again.appendTo(nil), want) {
		t.Error("a copy differs")
	}
}

// The limit on the explicit stack is in bytes, so a larger record lowers the depth
// that programs can reach.
func TestRecordIsSmall(t *testing.T) {
	if recordSize > 32 {
		t.Errorf("a record takes %d bytes", recordSize)
	}
}
