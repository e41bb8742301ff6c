package machine

import (
	"slices"

	"github.com/slift-lang/slift/lift"
	"github.com/slift-lang/slift/lift/term"
)

// Terms cross three borders. A built-in function makes its result on Go's heap,
// and the arena adopts it. What the host is given is exported from the arena. And
// what the host gives is imported, without the code and cells of other runs.

// A copier copies part of a graph of terms, and keeps its sharing and its cycles.
type copier struct {
	originals []Term
	copies    []Term
	index     map[Term]int // once there are too many to search
}

const searched = 12

func (c *copier) find(t Term) int {
	if c.index == nil {
		return slices.Index(c.originals, t)
	}
	if i, ok := c.index[t]; ok {
		return i
	}
	return -1
}

func (c *copier) add(t Term) {
	if c.index == nil && len(c.originals) == searched {
		c.index = map[Term]int{}
		for i, original := range c.originals {
			c.index[original] = i
		}
	}
	if c.index != nil {
		c.index[t] = len(c.originals)
	}
	c.originals = append(c.originals, t)
}

// gather lists t, and what it leads to through terms that are wanted.
func (c *copier) gather(t Term, wanted func(Term) bool) {
	c.add(t)
	for i := 0; i < len(c.originals); i++ {
		for _, ref := range term.RoomOf(c.originals[i]).Refs() {
			if wanted(ref) && c.find(ref) < 0 {
				c.add(ref)
			}
		}
	}
}

// copy returns the copy of the first term, or no value if a room cannot be had.
func (c *copier) copy(room func(n int) term.Room, wanted func(Term) bool) Term {
	c.copies = c.copies[:0]
	for _, t := range c.originals {
		r := room(len(term.RoomOf(t)))
		if r == nil {
			return Term{}
		}
		c.copies = append(c.copies, r.Copy(t))
	}
	for _, t := range c.copies {
		refs := term.RoomOf(t).Refs()
		for i, ref := range refs {
			if wanted(ref) {
				refs[i] = c.copies[c.find(ref)]
			}
		}
	}
	return c.copies[0]
}

func (c *copier) reset() {
	if c.index != nil {
		*c = copier{}
	}
	clear(c.originals)
	clear(c.copies)
	c.originals, c.copies = c.originals[:0], c.copies[:0]
}

// foreign reports whether t is on Go's heap, and belongs in the arena if it is kept.
func foreign(t Term) bool {
	return !t.IsZero() && term.Managed(t) == nil && !term.Pinned(t) && term.RoomOf(t) != nil
}

func managed(t Term) bool { return term.Managed(t) != nil }

// Adopt returns t in the arena, if there is one.
func (m *Machine) Adopt(at lift.Site, t Term) Term { return m.adopt(at, t, nil) }

func (m *Machine) adopt(at lift.Site, t Term, held []Term) Term {
	if m.arena == nil || !foreign(t) {
		return t
	}
	c := &m.copier
	c.gather(t, foreign)
	size, weight := 0, int64(0)
	for _, original := range c.originals {
		r := term.RoomOf(original)
		size, weight = size+len(r), weight+int64(r.TextSize())
	}
	var adopted Term
	if !m.engine.Stress && m.arena.Attach(weight) {
		adopted = c.copy(m.arena.Take, foreign)
	}
	if adopted.IsZero() {
		// The originals are roots, since they point into the arena.
		m.held = append(m.held, held...)
		m.collect(at, size, weight)
		m.release(held)
		if adopted = c.copy(m.arena.Take, foreign); adopted.IsZero() {
			panic(m.full(at))
		}
	}
	c.reset()
	return adopted
}

// export returns t with a copy on Go's heap of all that is in the arena, and
// calls visit, unless that is nil, with each term and its copy.
func (m *Machine) export(t Term, visit func(original, copy Term)) Term {
	if !managed(t) {
		return t
	}
	c := &m.copier
	c.gather(t, managed)
	t = c.copy(goRoom, managed)
	for i := 0; visit != nil && i < len(c.copies); i++ {
		visit(c.originals[i], c.copies[i])
	}
	c.reset()
	return t
}

// loans are the cells and continuations that the host has seen. They stay to the
// end of the run, since the host may give them back.
type loans struct {
	cells []Term
	index map[int64]int // by serial number
}

// loanSize is about what a loan takes beside its cell.
const loanSize = 64

// Export returns a term that the host may keep.
func (m *Machine) Export(t Term) Term {
	if m.arena == nil {
		m.lendAll(t)
	}
	size := 0
	t = m.export(t, func(original, _ Term) {
		m.lend(original)
		size++
	})
	m.pace(m.At(), size)
	return t
}

func (m *Machine) lendAll(t Term) {
	if c := &m.copier; foreign(t) && !m.isPlain(t) {
		c.gather(t, foreign)
		m.pace(m.At(), len(c.originals))
		for _, original := range c.originals {
			m.lend(original)
		}
		c.reset()
	}
}

func (m *Machine) lend(t Term) {
	serial, ok := serialOf(t)
	if _, lent := m.loans.index[serial]; !ok || lent {
		return
	}
	if m.loans.index == nil {
		m.loans.index = map[int64]int{}
	}
	if m.spare() < loanSize {
		panic(m.full(m.At()))
	}
	m.take(loanSize)
	m.loans.index[serial], m.loans.cells = len(m.loans.cells), append(m.loans.cells, t)
}

// Import returns a term from the host as one of this run. A cell that this run did
// not make cannot be read or written.
func (m *Machine) Import(at lift.Site, t Term) Term {
	if m.isPlain(t) {
		return m.Adopt(at, t)
	}
	return m.Adopt(at, plain(t, func(cell Term) (Term, bool) {
		serial, own := serialOf(cell)
		if i, lent := m.loans.index[serial]; own && lent {
			return m.loans.cells[i], true
		}
		return term.Blank(), own
	}))
}

// isPlain is the function, with its steps counted.
func (m *Machine) isPlain(t Term) bool {
	ok, visited := isPlain(t)
	m.pace(m.At(), visited)
	return ok
}

// isPlain reports whether t surely has no suspended term and no cell in it, and
// how many terms it looked at.
func isPlain(t Term) (ok bool, visited int) {
	var room [16]Term
	for work := append(room[:0], t); len(work) > 0; visited++ {
		t, work = work[len(work)-1], work[:len(work)-1]
		// Shared parts could make the walk exponential.
		if visited == 1<<20 || t.Suspended() || t.Kind() == term.CellKind {
			return false, visited
		}
		if r := term.RoomOf(t); r != nil && !term.Pinned(t) {
			// The last goes first, so that a list keeps the work short.
			for _, ref := range slices.Backward(r.Refs()) {
				work = append(work, ref)
			}
		}
	}
	return true, visited
}

// plain returns t with syntax for each suspended term, whose code is another
// program's, and with each cell replaced if cell says so.
func plain(t Term, cell func(Term) (Term, bool)) Term {
	copies, root := map[Term]Term{}, []Term{t}
	for work := [][]Term{root}; len(work) > 0; {
		refs := work[len(work)-1]
		work = work[:len(work)-1]
		for i, ref := range refs {
			if ref.Kind() == term.CellKind {
				if replacement, ok := cell(ref); ok {
					refs[i] = replacement
				}
				continue
			}
			if !ref.Compound() {
				continue
			}
			if copies[ref].IsZero() {
				syntax := ref.Syntax()
				r := goRoom(len(term.RoomOf(syntax)))
				copies[ref], work = r.Copy(syntax), append(work, r[1:])
			}
			refs[i] = copies[ref]
		}
	}
	return root[0]
}
