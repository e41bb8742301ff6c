// Package heap keeps the data of one run in an arena of bounded size, and
// collects it by marking and sweeping or by copying.
//
// The arena is an array of Values in which terms have their usual shape, so all
// of package term can read them. A term in the arena may point out of it, at the
// program's syntax for one, but whatever points in from outside must be among the
// roots. The arena starts small and follows the live data up to its limit.
//
// The limit covers three things: the arena, the bytes that terms in it keep alive
// outside it (those of strings), and what the machine reserves for its stack.
package heap

import (
	"github.com/slift-lang/slift/lift/internal/link"
	"github.com/slift-lang/slift/lift/term"
)

// A Kind is a way to manage memory.
type Kind uint8

// The kinds of heap.
const (
	Go        Kind = iota // no arena
	MarkSweep             // terms stay where they are
	Copying               // live terms move to the other half of the arena
)

// A Mutator is the machine whose data an Arena holds.
type Mutator interface {
	// Roots calls visit with every place that holds a live value. A collector
	// may change them.
	Roots(visit func([]term.Value))
	// Weight returns the bytes outside the arena that a term keeps alive.
	Weight(term.Room) int64
}

// A collector is what differs between the kinds of arena. Sizes are in Values.
type collector interface {
	// advance finds free space for a room of n, without collecting.
	advance(a *Arena, n int) bool
	// collect frees what no root leads to, and sets a.live and a.outside.
	collect(a *Arena)
	// resize brings the capacity near to want, with free space for n in one piece if it can.
	resize(a *Arena, want, n int)
	// capacity returns the Values that the program can use, and the bytes of each.
	capacity() (values int, cost int64)
	// empty drops all terms.
	empty(a *Arena)
}

// An Arena is the heap of one run at a time.
type Arena struct {
	free []term.Value // where the next room is taken; all zero
	collector
	mutator Mutator
	tracer  link.Tracer // the mutator, if it is one
	stress  bool

	limit    int64
	reserved int64
	outside  int64 // the weight of the terms that were live, and of those made since
	trigger  int64 // the weight at which to collect
	live     int
	roots    int
	untold   int // the Values that were gone through since the mutator was told
}

const (
	// smallest is the first capacity, which is also what is kept between runs.
	smallest = 256
	// comfortable is the capacity below which collections come too often.
	comfortable = 1 << 14
	// stretch is how many Values a collector goes through before it tells the mutator.
	stretch = 1 << 12
)

// New returns an arena of a kind other than Go. Under stress it stays as small
// as it can, since it is collected at every safepoint.
func New(kind Kind, mutator Mutator, stress bool) *Arena {
	a := &Arena{collector: &markSweep{}, mutator: mutator, stress: stress}
	a.tracer, _ = mutator.(link.Tracer)
	if kind == Copying {
		a.collector = &copying{}
	}
	return a
}

// Start readies an empty arena for a run that may hold so many bytes.
func (a *Arena) Start(limit int64) {
	a.limit = limit
	a.reserved = 0
	a.outside = 0
	a.live = 0
	a.trigger = comfortable * term.Size
	if values, _ := a.capacity(); values == 0 || a.Spare() < 0 {
		a.resize(a, min(smallest, a.affordable()), 0)
	}
}

// Empty drops the data of a run.
func (a *Arena) Empty() { a.empty(a) }

// Spare returns the bytes of the limit that are not in use.
func (a *Arena) Spare() int64 {
	values, cost := a.capacity()
	return a.limit - a.reserved - a.outside - int64(values)*cost
}

// Reserve takes bytes of the limit, or gives them back if they are negative.
func (a *Arena) Reserve(bytes int64) { a.reserved += bytes }

// Take returns an empty room of n Values, or nil if the arena must be collected first.
func (a *Arena) Take(n int) term.Room {
	if n > len(a.free) && !a.advance(a, n) {
		return nil
	}
	r := term.Room(a.free[:n])
	a.free = a.free[n:]
	r.Manage()
	return r
}

// Attach counts the weight of a new term, or reports that the arena must be
// collected first.
func (a *Arena) Attach(weight int64) bool {
	if weight > 0 && (a.outside+weight > a.trigger || weight > a.Spare()) {
		return false
	}
	a.outside += weight
	return true
}

// Collect frees what the roots do not lead to, and reports whether there is then
// space for rooms of n Values in all, and for their weight, which it attaches.
func (a *Arena) Collect(n int, weight int64) bool {
	a.outside = weight
	a.live = 0
	a.roots = 0
	a.collect(a)
	values, _ := a.capacity()
	// Twice the live data, and the roots, keep the work in proportion to what is allocated.
	want := max(2*a.live+a.roots+2*n, smallest)
	if !a.stress {
		want = max(want, min(2*values, comfortable, a.affordable()/4))
	}
	if want > values {
		want += want / 4
	}
	a.resize(a, min(want, a.affordable()), min(n, term.MaxRoom))
	values, _ = a.capacity()
	a.trigger = 2*a.outside + int64(max(values, comfortable))*term.Size
	// An arena that is all but full would spend its time in collections.
	return a.Spare() >= min(weight, 1)*a.headroom()/4 && values-a.live >= n+values/32
}

// headroom returns the bytes that the arena leaves for new strings, so that not
// each of them takes a collection.
func (a *Arena) headroom() int64 { return a.limit / 32 }

// affordable returns the largest capacity that the limit allows.
func (a *Arena) affordable() int {
	_, cost := a.capacity()
	return int(min(max(a.limit-a.headroom()-a.reserved-a.outside, 0)/cost, int64(^uint(0)>>6)))
}

// visitRoots calls visit with each group of roots.
func (a *Arena) visitRoots(visit func([]term.Value)) {
	a.mutator.Roots(func(values []term.Value) {
		a.roots += len(values)
		a.passed(len(values))
		visit(values)
	})
}

// keep counts a live term, whose room is r.
func (a *Arena) keep(v term.Value, r term.Room) {
	a.live += len(r)
	a.outside += a.mutator.Weight(r)
	a.passed(len(r))
	if a.tracer != nil && v.Suspended() {
		a.tracer.Closure(v)
	}
}

// passed tells the mutator, now and then, of the Values that a collector has gone through.
func (a *Arena) passed(values int) {
	a.untold += values
	if a.untold >= stretch {
		a.tell()
	}
}

func (a *Arena) tell() {
	if a.tracer != nil {
		a.tracer.Passed(a.untold)
	}
	a.untold = 0
}

// pass tells the mutator of a live place whose value is not in the arena.
func (a *Arena) pass(place *term.Value) {
	if a.tracer != nil && term.RoomOf(*place) != nil && !term.Pinned(*place) {
		a.tracer.Outside(place)
	}
}
