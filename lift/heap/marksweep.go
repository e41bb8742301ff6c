package heap

import (
	"slices"

	"github.com/slift-lang/slift/lift/term"
)

// markSweep never moves a term, so it grows by chunks. Free space is zero, and
// allocation goes through the chunks once between two collections.
type markSweep struct {
	chunks []chunk
	total  int
	at     int // the chunk that allocation has come to
	offset int // and the place in it
	work   []term.Room
}

type chunk struct {
	space term.Room
	live  int
	used  int // all is free from here on, so a sweep can stop
}

func (c *markSweep) capacity() (int, int64) { return c.total, term.Size }

func (c *markSweep) advance(a *Arena, n int) bool {
	for ; c.at < len(c.chunks) && n <= term.MaxRoom; c.at, c.offset = c.at+1, 0 {
		for space := c.chunks[c.at].space; c.offset < len(space); {
			if used := space[c.offset:].First(); used != nil {
				c.offset += len(used)
				continue
			}
			start := c.offset
			// A short run at a time, so that the cost is that of what is taken.
			for end := min(len(space), start+max(n, 64)); c.offset < end && space[c.offset].IsZero(); {
				c.offset++
			}
			if c.offset-start >= n {
				a.free = space[start:c.offset]
				c.chunks[c.at].used = max(c.chunks[c.at].used, c.offset)
				return true
			}
		}
	}
	return false
}

func (c *markSweep) collect(a *Arena) {
	a.visitRoots(func(values []term.Value) {
		for i := range values {
			c.mark(a, &values[i])
		}
	})
	c.sweep(a)
}

// mark reaches all that a root leads to. A work list stands in for recursion, since a
// list may be millions long.
func (c *markSweep) mark(a *Arena, root *term.Value) {
	c.reach(a, root)
	for len(c.work) > 0 {
		refs := c.work[len(c.work)-1].Refs()
		c.work = c.work[:len(c.work)-1]
		// The last operand goes first, so that the rest of a list waits alone.
		for i := len(refs) - 1; i >= 0; i-- {
			c.reach(a, &refs[i])
		}
	}
}

func (c *markSweep) reach(a *Arena, place *term.Value) {
	switch r := term.Managed(*place); {
	case r == nil:
		a.pass(place)
	case !r.Reached():
		r.Toggle()
		a.keep(*place, r)
		c.work = append(c.work, r)
	}
}

// rewind makes allocation start again at the first chunk.
func (c *markSweep) rewind(a *Arena) {
	c.at = 0
	c.offset = 0
	a.free = nil
}

func (c *markSweep) sweep(a *Arena) {
	for i := range c.chunks {
		k := &c.chunks[i]
		space := k.space[:k.used]
		k.live = 0
		k.used = 0
		for at, told := 0, 0; at < len(space); {
			if at-told >= stretch {
				a.passed(at - told)
				told = at
			}
			r := space[at:].First()
			switch {
			case r == nil:
				r = space[:1]
			case r.Reached():
				r.Toggle()
				k.live += len(r)
				k.used = at + len(r)
			default:
				clear(r)
			}
			at += len(r)
		}
	}
	if cap(c.work) > smallest {
		c.work = nil
	}
	c.rewind(a)
}

func (c *markSweep) resize(a *Arena, want, n int) {
	c.chunks = slices.DeleteFunc(c.chunks, func(k chunk) bool {
		unused := k.live == 0 && (c.total-len(k.space) >= 2*want || a.Spare() < 0)
		if unused {
			c.total -= len(k.space)
		}
		return unused
	})
	more := want - c.total
	c.rewind(a)
	if n > 0 && !c.advance(a, n) {
		more = max(more, n)
	}
	if more > 0 && more <= a.affordable()-c.total {
		c.chunks = append(c.chunks, chunk{space: make(term.Room, more)})
		c.total += more
	}
	c.rewind(a)
}

func (c *markSweep) empty(a *Arena) {
	if c.total > smallest {
		c.chunks = nil
		c.total = 0
	}
	for i, k := range c.chunks {
		clear(k.space[:k.used])
		c.chunks[i] = chunk{space: k.space}
	}
	c.work = nil
	c.rewind(a)
}
