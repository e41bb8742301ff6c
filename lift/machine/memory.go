package machine

import (
	"fmt"

	"github.com/slift-lang/slift/lift"
	"github.com/slift-lang/slift/lift/heap"
	"github.com/slift-lang/slift/lift/term"
)

// memory is the part of a machine that allocation uses.
type memory struct {
	arena *heap.Arena // nil on Go's heap
	top   int         // the values below it are roots
	held  []Term      // the operands of the allocation that is under way
	// forcing is the latest thunk to be evaluated.
	forcing Term

	limit   int64
	stack   int64 // the bytes of the stacks
	metered bool  // Options.Memory was given
	copier  copier
	loans   loans
}

// String is the constructor of the strings and names of the meta-language.
var String = term.Text("").Con()

func (m *Machine) startMemory(limit int64, metered bool) {
	m.limit, m.metered, m.stack, m.top = limit, metered, int64(cap(m.values))*term.Size, 0
	m.forcing, m.loans = Term{}, loans{}
	if m.arena != nil {
		m.arena.Start(limit)
		m.arena.Reserve(m.stack)
	}
}

// spare returns the bytes that the stacks may still take.
func (m *Machine) spare() int64 {
	if m.arena != nil {
		return m.arena.Spare()
	}
	return m.limit - m.stack
}

// take counts bytes that the run holds to its end.
func (m *Machine) take(bytes int64) {
	if m.stack += bytes; m.arena != nil {
		m.arena.Reserve(bytes)
	}
	if m.metered {
		m.Run.Alloc(m.At(), int(bytes))
	}
}

// Scratch returns the run for a built-in function that allocates, on Go's heap.
// With an arena what it makes is soon moved or dropped, and is bounded by itself.
func (m *Machine) Scratch() *lift.Frame {
	if m.arena != nil && !m.metered {
		m.Run.Allow(m.limit)
	}
	return m.Run
}

// Keep tells the next allocation that the rule at c has set so many places.
func (m *Machine) Keep(c *Code, kept int) { m.top = m.base + c.height + kept }

// room returns space for a term with a weight outside the arena. It may collect,
// and then brings held up to date.
func (m *Machine) room(at lift.Site, n int, weight int64, held []Term) term.Room {
	if m.arena == nil || m.metered {
		m.Run.Alloc(at, n*term.Size)
	}
	if m.arena == nil {
		return goRoom(n)
	}
	if !m.engine.Stress && (weight == 0 || m.arena.Attach(weight)) {
		if r := m.arena.Take(n); r != nil {
			return r
		}
	}
	m.held = append(m.held, held...)
	m.collect(at, n, weight)
	m.release(held)
	r := m.arena.Take(n)
	if r == nil {
		panic(m.full(at))
	}
	return r
}

// goRoom is make, which is slower for a size that is not constant.
func goRoom(n int) term.Room {
	switch n {
	case 2:
		return new([2]Term)[:]
	case 3:
		return new([3]Term)[:]
	case 4:
		return new([4]Term)[:]
	case 5:
		return new([5]Term)[:]
	}
	return make(term.Room, n)
}

func (m *Machine) collect(at lift.Site, n int, weight int64) {
	if !m.arena.Collect(n, weight) {
		panic(m.full(at))
	}
}

// release gives back the values that were held over a collection.
func (m *Machine) release(held []Term) {
	copy(held, m.held)
	clear(m.held)
	m.held = m.held[:0]
}

func (m *Machine) full(at lift.Site) lift.Fault {
	message := fmt.Sprintf("the program keeps more data than the limit of %d bytes allows", m.limit)
	return m.Run.Exceeded(at, lift.ErrMemoryLimit, message)
}

// Build returns c applied to operands that are in fields.
func (m *Machine) Build(at lift.Site, c *term.Con, operands ...Term) Term {
	r := m.room(at, len(operands)+1, 0, operands)
	for i, v := range operands {
		r[1+i] = v
	}
	if t := r.Term(c, -1); len(operands) < 2 || c.Sort.Kind != term.ProgramKind || t.Place() >= 0 {
		return t
	}
	// The term may run long after this rule, and its errors belong here.
	return r.Term(c, at.Offset())
}

// Text returns c applied to a string.
func (m *Machine) Text(at lift.Site, c *term.Con, s string) Term {
	return m.room(at, 2, int64(len(s)), nil).Text(c, s)
}

// A mutator is a Machine as its arena sees it.
type mutator Machine

func (m *mutator) Roots(visit func([]Term)) {
	visit(m.values[:m.top])
	visit(m.held)
	visit(m.trail)
	visit(m.loans.cells)
	for _, cell := range m.cells {
		visit(term.RoomOf(cell).Refs())
	}
	forcing := []Term{m.forcing}
	visit(forcing)
	m.forcing = forcing[0]
	for _, t := range m.copier.originals {
		visit(term.RoomOf(t).Refs())
	}
}

func (m *mutator) Weight(r term.Room) int64 {
	if r.Con() == continuationCon {
		return r.Refs()[weightField].Int()
	}
	return int64(r.TextSize())
}
