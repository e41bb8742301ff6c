package machine

import (
	"unsafe"

	"github.com/slift-lang/slift/lift/internal/link"
	"github.com/slift-lang/slift/lift/term"
)

// A trace is what one collection finds on Go's heap.
type trace struct {
	found  []found
	index  map[Term]int // in found
	astray int          // the Values of those to adopt
	// places refer to found terms from the roots, the arena and the cells.
	places []*Term
	cells  []Term // those that are marked, with the arrays and tables
}

// A found is a live term on Go's heap that is not mutable.
type found struct {
	term  Term
	stays bool // code embeds it
	copy  Term // in the arena, once it is adopted
}

const (
	// foundBytes is about what a trace takes for each term.
	foundBytes = 112
	// entryWork is what a meter is told for each term that is entered in a map, or looked up.
	entryWork = 16
)

// keptTrace is the most terms for which a trace keeps its memory.
const keptTrace = 1 << 10

func (t *trace) reset() {
	if len(t.found)+len(t.places)+len(t.cells) > keptTrace {
		*t = trace{}
		return
	}
	clear(t.found)
	clear(t.index)
	clear(t.places)
	clear(t.cells)
	*t = trace{found: t.found[:0], index: t.index, places: t.places[:0], cells: t.cells[:0]}
}

var cellCon = term.Blank().Con()

const cellSize = int64(term.Size + unsafe.Sizeof(term.Cell{}))

// isMutable reports whether t is a cell, an array or a table.
func isMutable(t Term) bool { return t.Is(cellCon) || t.IsCollection() }

// mutableBytes returns the memory of a mutable term, without the terms that it holds.
func mutableBytes(t Term) int64 {
	if t.IsCollection() {
		return int64(t.Collection().Bytes())
	}
	return cellSize
}

// refsOf returns the places of t that hold values. It must have a room.
func refsOf(t Term) []Term {
	if t.Suspended() {
		return t.Env()
	}
	if t.IsCollection() {
		return t.Collection().Items
	}
	return term.RoomOf(t).Refs()
}

// movable reports whether t has a room that is not pinned.
func movable(t Term) bool { return term.RoomOf(t) != nil && !term.Pinned(t) }

// A mutator is an arena as a heap.Mutator and a link.Tracer.
type mutator arena

// Roots visits those of the run, and then the places on Go's heap that they lead to.
// Each visit may find more of those.
func (m *mutator) Roots(visit func([]Term)) {
	t := &m.trace
	t.reset()
	m.outside = 0
	m.texts = 0
	m.run.Roots(visit)
	visit(m.loans.terms)
	for terms, cells := 0, 0; terms < len(t.found) || cells < len(t.cells); {
		for ; cells < len(t.cells); cells++ {
			visit(refsOf(t.cells[cells]))
		}
		for ; terms < len(t.found); terms++ {
			m.scan(t.found[terms], visit)
		}
	}
	for _, cell := range t.cells {
		term.RoomOf(cell).Toggle()
		m.outside += mutableBytes(cell)
	}
	(*arena)(m).reserve()
}

// scan counts a found term, and goes on to what it refers to.
func (m *mutator) scan(f found, visit func([]Term)) {
	r := term.RoomOf(f.term)
	m.outside += m.Weight(r)
	if f.stays {
		m.outside += int64(len(r)) * term.Size
	} else {
		m.trace.astray += len(r)
	}
	if f.term.Suspended() {
		m.Closure(f.term)
	}
	refs := refsOf(f.term)
	for i, ref := range refs {
		if term.Managed(ref) != nil {
			visit(refs[i : i+1])
		} else if movable(ref) {
			m.find(ref, f.stays)
		}
	}
}

// find notes a live term on Go's heap.
func (m *mutator) find(v Term, embedded bool) {
	t := &m.trace
	r := term.RoomOf(v)
	if isMutable(v) {
		// Any other is a blank of the program, which holds nothing of the arena.
		if m.serials.Owns(term.Serial(v)) && !r.Reached() {
			r.Toggle()
			t.cells = append(t.cells, v)
		}
		return
	}
	if _, ok := t.index[v]; ok {
		return
	}
	if t.index == nil {
		t.index = map[Term]int{}
	}
	if m.meter != nil {
		m.meter.Bytes = int64(len(t.found)) * foundBytes
		m.meter.Spend(entryWork)
	}
	t.index[v] = len(t.found)
	t.found = append(t.found, found{term: v, stays: embedded || isDetached(v)})
}

func (m *mutator) Outside(place *Term) {
	m.find(*place, false)
	if !isMutable(*place) {
		m.trace.places = append(m.trace.places, place)
	}
}

// Closure keeps alive what the code of a closure embeds.
func (m *mutator) Closure(t Term) {
	if t.Is(link.ContinuationCon) {
		return
	}
	if syntax := m.run.Embedded(t.Template()); movable(syntax) {
		m.find(syntax, true)
	}
}

func (m *mutator) Weight(r term.Room) int64 {
	// A suspended term has its node and its template before its environment.
	if place := 2 + link.ContinuationWeight; r.Con() == link.ContinuationCon && place < len(r) {
		return r[place].Int()
	}
	size := r.TextSize()
	if size > 0 {
		m.texts++
	}
	return int64(size)
}

func (m *mutator) Passed(values int) { m.meter.Spend(values) }

// adopt copies the strays into the arena, and makes all places refer to the copies. If
// they do not all fit it changes no place, since a term must not be in two at once.
func (a *arena) adopt() bool {
	t := &a.trace
	for i := range t.found {
		f := &t.found[i]
		if f.stays {
			continue
		}
		size := len(term.RoomOf(f.term))
		if size > term.MaxRoom {
			return false
		}
		r := a.space.Take(size)
		if r == nil {
			return false
		}
		f.copy = r.Copy(f.term)
		a.meter.Spend(size)
	}
	for _, f := range t.found {
		if !f.stays {
			refs := refsOf(f.copy)
			a.meter.Spend(len(refs) * entryWork)
			for i := range refs {
				t.forward(&refs[i])
			}
		}
	}
	for _, place := range t.places {
		a.meter.Spend(entryWork)
		t.forward(place)
	}
	return true
}

func (t *trace) forward(place *Term) {
	if term.Managed(*place) != nil || !movable(*place) {
		return
	}
	if i, ok := t.index[*place]; ok && !t.found[i].stays {
		*place = t.found[i].copy
	}
}
