package heap

import (
	"slices"

	"github.com/slift-lang/slift/lift/term"
)

// copying has two halves of one size. It allocates in one, and moves the live
// terms to the other, breadth first, as in C. J. Cheney, "A Nonrecursive List
// Compacting Algorithm".
type copying struct {
	from, to term.Room
}

// clearedPerValue is how many Values are cleared in the time that it takes to move one.
const clearedPerValue = 8

func (c *copying) capacity() (int, int64) { return len(c.from), 2 * term.Size }

func (c *copying) advance(*Arena, int) bool { return false }

// collect moves what each group of roots leads to. The terms before scan point only
// to new places, and those from there up to end have yet to be gone through.
func (c *copying) collect(a *Arena) {
	scan, end := 0, 0
	evacuate := func(values []term.Value) {
		for i, v := range values {
			r := term.Managed(v)
			if r == nil {
				a.pass(&values[i])
				continue
			}
			if !r.Reached() {
				a.keep(v, r)
				r.Move(c.to[end : end+len(r)])
				end += len(r)
			}
			values[i] = r.Moved(v)
		}
	}
	a.visitRoots(func(roots []term.Value) {
		evacuate(roots)
		for scan < end {
			r := c.to[scan:].First()
			evacuate(r.Refs())
			scan += len(r)
		}
	})
	for part := range slices.Chunk(c.from[:len(c.from)-len(a.free)], stretch) {
		clear(part)
		a.passed(len(part) / clearedPerValue)
	}
	c.from, c.to = c.to, c.from
	a.free = c.from[end:]
}

func (c *copying) resize(a *Arena, want, _ int) {
	have := len(c.from)
	if want < a.live || want <= have && have <= 4*want && a.Spare() >= a.headroom()/2 {
		return
	}
	c.to = make(term.Room, want)
	if a.live > 0 {
		// The terms are counted already.
		live, outside := a.live, a.outside
		c.collect(a)
		a.live, a.outside = live, outside
	} else {
		c.from = c.to
		a.free = c.to
	}
	c.to = make(term.Room, want)
}

func (c *copying) empty(a *Arena) {
	if len(c.from) > smallest {
		*c = copying{}
		a.free = nil
	}
	clear(c.from[:len(c.from)-len(a.free)])
	a.free = c.from
}
