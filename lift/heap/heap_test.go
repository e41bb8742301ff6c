package heap_test

import (
	"testing"

	"github.com/slift-lang/slift/lift/heap"
	"github.com/slift-lang/slift/lift/term"
)

// A mutator has one root, and notes the terms outside the arena that it is told of.
type mutator struct {
	root    [1]term.Value
	outside []term.Value
}

func (m *mutator) Roots(visit func([]term.Value)) { visit(m.root[:]) }
func (m *mutator) Weight(r term.Room) int64       { return int64(r.TextSize()) }
func (m *mutator) Outside(place *term.Value)      { m.outside = append(m.outside, *place) }
func (m *mutator) Closure(term.Value)             {}
func (m *mutator) Passed(int)                     {}

// cons makes the root a longer list, and reports whether there was space.
func (m *mutator) cons(a *heap.Arena, item term.Value) bool {
	r := a.Take(3)
	if r == nil && a.Collect(3, 0) {
		r = a.Take(3)
	}
	if r == nil {
		return false
	}
	r[1] = item
	r[2] = m.root[0]
	m.root[0] = r.Term(term.ConsCon, -1)
	return true
}

const limit = 1 << 16

func each(t *testing.T, test func(*heap.Arena, *mutator)) {
	for _, kind := range []heap.Kind{heap.MarkSweep, heap.Copying} {
		for _, stress := range []bool{false, true} {
			t.Logf("kind %d, stress %t", kind, stress)
			m := &mutator{root: [1]term.Value{term.List()}}
			a := heap.New(kind, m, stress)
			a.Start(limit)
			test(a, m)
		}
	}
}

func TestKeepsWhatIsLive(t *testing.T) {
	each(t, func(a *heap.Arena, m *mutator) {
		for i := range int64(50000) {
			if !m.cons(a, term.Int(i)) {
				t.Fatalf("no space at %d", i)
			}
			if i%500 != 0 {
				m.root[0] = m.root[0].Field(1)
			}
		}
		for i, item := range m.root[0].Slice() {
			if item.Int() != int64(99-i)*500 {
				t.Fatalf("item %d is %v", i, item)
			}
		}
	})
}

func TestKeepsToItsLimit(t *testing.T) {
	each(t, func(a *heap.Arena, m *mutator) {
		bytes := 0
		for bytes <= limit && m.cons(a, term.Unit) {
			bytes += 3 * term.Size
		}
		if bytes > limit || bytes < limit*2/5 {
			t.Errorf("the arena took %d bytes", bytes)
		}
	})
}

func TestTellsOfTermsOutside(t *testing.T) {
	each(t, func(a *heap.Arena, m *mutator) {
		stray := term.Text("stray")
		pinned := term.Text("pinned")
		term.Pin(pinned)
		for _, item := range []term.Value{stray, pinned, term.Int(1)} {
			m.cons(a, item)
		}
		a.Collect(0, 0)
		if len(m.outside) == 0 {
			t.Error("the mutator was told nothing")
		}
		for _, v := range m.outside {
			if v != stray {
				t.Errorf("the mutator was told of %v", v)
			}
		}
	})
}
