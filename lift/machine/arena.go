package machine

import (
	"github.com/slift-lang/slift/lift/heap"
	"github.com/slift-lang/slift/lift/internal/link"
	"github.com/slift-lang/slift/lift/term"
)

// An arena is the link.Heap of one run at a time. The run's terms are in four places:
//
//   - In the heap.Arena, where they may move.
//   - Astray on Go's heap: what did not fit, what built-in functions made, and what
//     the host gave. A collection copies the live ones into the arena.
//   - On Go's heap for good: cells, arrays, tables, and the detached terms that code embeds. A
//     collection goes through them and counts them, but leaves them there.
//   - Pinned, as the program is. A collection does not look at them.
//
// Another run may be reading a stray, so a collection marks none; it writes to one
// only where that points into the arena, which shows that the stray is this run's.
type arena struct {
	space   *heap.Arena
	run     link.Run
	serials *link.Serials
	meter   *term.Meter // nil under stress, whose collections are no work of the program's
	limit   int64
	texts   int // that were live at the last collection

	held     int64 // by the run, beside its terms
	outside  int64 // by the terms on Go's heap at the last collection
	reserved int64 // what space has been told of both, and of the loans

	trace trace

	// copiesCells says that the cell of another run is imported as a copy. Otherwise
	// it is imported as one that cannot be used.
	copiesCells bool
	loans       loans
	detached    map[Term]Term // the copies that Detach has made since the last collection
	copier      copier
}

func newArena(c Config, run link.Run, copiesCells bool) *arena {
	a := &arena{run: run, serials: run.Serials(), copiesCells: copiesCells}
	if !c.Stress {
		a.meter = run.Meter()
	}
	a.space = heap.New(c.Heap, (*mutator)(a), c.Stress)
	return a
}

func (a *arena) Start(limit int64) {
	a.limit = limit
	a.space.Start(limit)
}

func (a *arena) End() {
	a.space.Empty()
	*a = arena{space: a.space, run: a.run, serials: a.serials, meter: a.meter, copiesCells: a.copiesCells}
}

func (a *arena) Term(c *term.Con, n int) Term {
	if r := a.space.Take(1 + n); r != nil {
		return r.Term(c, -1)
	}
	return Term{}
}

func (a *arena) Closure(c *term.Con, t *term.Template, n int) Term {
	if 2+n > term.MaxRoom {
		return Term{}
	}
	if r := a.space.Take(2 + n); r != nil {
		return r.Suspend(c, t, -1)
	}
	return Term{}
}

func (a *arena) Text(c *term.Con, s string) Term {
	if r := a.space.Take(2); r != nil {
		return r.Text(c, s)
	}
	return Term{}
}

func (a *arena) Hold(bytes int64) bool {
	a.held = bytes
	a.reserve()
	return a.space.Spare() >= 0
}

// reserve takes from the limit all that is held outside the space.
func (a *arena) reserve() {
	bytes := a.held + a.outside + a.loans.bytes()
	a.space.Reserve(bytes - a.reserved)
	a.reserved = bytes
}

const (
	// leastAllowance keeps a run with little data from collecting all the time.
	leastAllowance = 1 << 20
	// leastFree is the Values that must be free in one piece after a collection.
	leastFree = 8
)

func (a *arena) Spare() int64 { return a.space.Spare() }
func (a *arena) Texts() int   { return a.texts }

// Allowance is in proportion to the work of a collection, and so to what is in use. All of it may go
// astray, and a trace takes more than twice the bytes of the strays.
func (a *arena) Allowance() int64 {
	used := a.limit - a.space.Spare()
	return min(used+leastAllowance, a.limit/4)
}

func (a *arena) Collect() bool {
	defer a.trace.reset()
	a.detached = nil
	fits := a.space.Collect(leastFree, 0)
	if a.adopt() {
		return fits
	}
	// Only now is it known how much space the strays need.
	if !a.space.Collect(a.trace.astray+leastFree, 0) {
		return false
	}
	if !a.adopt() {
		a.outside += int64(a.trace.astray) * term.Size
		a.reserve()
	}
	return a.space.Spare() >= 0
}
