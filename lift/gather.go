package lift

import "github.com/slift-lang/slift/lift/term"

// A Gathering is a list that generated code builds from its first element to its last. The zero
// Gathering has none.
type Gathering struct{ list listBuilder }

// Add puts an element at the end.
func (g *Gathering) Add(f *Frame, at Site, element Term) {
	f.Alloc(at, 3*term.Size)
	g.list.addCell(f.run.listCells.cons(element))
}

// End returns the list of the elements, followed by those of rest. Nothing may be added after that.
func (g *Gathering) End(rest Term) Term { return g.list.end(rest) }

// listCells are those that one run after another uses for its first gatherings, if no term outlives it.
type listCells struct {
	reusable bool
	cells    []term.Scratch
	used     int
}

// The bounds on their number. A run that uses them up leaves them to the collector, and gets twice as many.
const (
	leastListCells = 16
	mostListCells  = 1 << 12
)

// cons returns a cell with no tail yet.
func (c *listCells) cons(element Term) Term {
	if !c.reusable || c.used == mostListCells {
		return term.ConsCon.Of2(element, Term{})
	}
	if c.used == len(c.cells) {
		c.cells = make([]term.Scratch, max(2*c.used, leastListCells))
		c.used = 0
	}
	cell, fields := c.cells[c.used].Hold(term.ConsCon)
	c.used++
	fields[0] = element
	return cell
}

// release lets go of the elements at the end of a run.
func (c *listCells) release() {
	c.reusable = false
	if c.used > 0 {
		clear(c.cells[:c.used])
		c.used = 0
	}
}
