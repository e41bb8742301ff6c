package heap

import "github.com/slift-lang/slift/lift/term"

// copying has two halves of one size. It allocates in one, and moves the live
// terms to the other, breadth first, as in C. J. Cheney, "A Nonrecursive List
// Compacting Algorithm".
type copying struct {
	from, to term.Room
}

func (c *copying) capacity() (int, int64) { return len(c.from), 2 * term.Size }

func (c *copying) advance(*Arena, int) bool { return false }

func (c *copying) collect(a *Arena) {
	end := 0
	evacuate := func(values []term.Value) {
		for i, v := range values {
			r := term.Managed(v)
			if r == nil {
				continue
			}
			if !r.Reached() {
				a.keep(r)
				r.Move(c.to[end : end+len(r)])
				end += len(r)
			}
			values[i] = r.Moved(v)
		}
	}
	a.visitRoots(evacuate)
	for scan := 0; scan < end; {
		r := c.to[scan:].First()
		evacuate(r.Refs())
		scan += len(r)
	}
	clear(c.from[:len(c.from)-len(a.free)])
	c.from, c.to, a.free = c.to, c.from, c.to[end:]
}

func (c *copying) resize(a *Arena, want, _ int) {
	if have := len(c.from); want < a.live || want <= have && have <= 4*want && a.Spare() >= a.headroom()/2 {
		return
	}
	c.to = make(term.Room, want)
	if a.live > 0 {
		// The terms are counted already.
		live, outside := a.live, a.outside
		c.collect(a)
		a.live, a.outside = live, outside
	} else {
		c.from, a.free = c.to, c.to
	}
	c.to = make(term.Room, want)
}

func (c *copying) empty(a *Arena) {
	if len(c.from) > smallest {
		c.from, c.to, a.free = nil, nil, nil
	}
	clear(c.from[:len(c.from)-len(a.free)])
	a.free = c.from
}
