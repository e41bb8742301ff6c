package machine

import (
	"fmt"
	"slices"
	"sync/atomic"

	"github.com/slift-lang/slift/lift"
	"github.com/slift-lang/slift/lift/term"
)

// Code is a term at one place in a program, with its rule and the places of the
// names in scope; or a function. It is shared by all runs.
type Code struct {
	Run func(*Machine, *Code) Term
	// Term is the syntax, in which names still stand.
	Term Term

	slot   int // of the result, if that is all; or constant; or computed
	height int // the values of the call that are in use on entry
	at     int32
	tail   bool // its result is that of the call
	room   int  // the values that the call surely has
	parts  []atomic.Pointer[Code]

	rule   *Rule
	scope  Term  // maps names to bindings
	counts []int // of the values for each Bind, if one is a list
	level  int   // of nesting within the call
	built  int   // the terms that rules built since one that the program has
}

const (
	constant = -1
	computed = -2
)

// At returns the site of the construct.
func (c *Code) At() lift.Site { return lift.SiteAt(int(c.at)) }

// Part returns the code of part i of c's rule.
func (c *Code) Part(i int) *Code { return c.parts[i].Load() }

// Ready reports whether c takes no step, so that Value has its result.
func (c *Code) Ready() bool { return c.slot >= constant }

// Value returns the result of code that is Ready.
func (m *Machine) Value(c *Code) Term {
	if c.slot == constant {
		return c.Term
	}
	return m.values[m.base+c.slot]
}

// Spread is Set for the values of part i, when some are lists.
func (m *Machine) Spread(c *Code, i int, values ...Term) {
	p, code := &c.rule.Parts[i], m.part(c, i)
	m.reserve(m.base + code.height)
	m.spread(c.At(), m.values[m.base+c.height+max(p.Kept, 0):], p, code, values)
}

func (m *Machine) spread(at lift.Site, to []Term, p *Part, code *Code, values []Term) {
	for i, v := range values {
		if !p.Binds[i].Many {
			to[0], to = v, to[1:]
			continue
		}
		n := 0
		for ; v.Is(term.ConsCon); v, n = v.Field(1), n+1 {
			if n < code.counts[i] {
				to[n] = v.Field(0)
			}
		}
		if n != code.counts[i] {
			panic(m.Run.Fault(at, fmt.Sprintf("wrong number of values: found %d, wanted %d", n, code.counts[i])))
		}
		to = to[n:]
	}
}

// Apply applies h to the term in Args, which is only known at run time.
func (m *Machine) Apply(c *Code, kept int, h *Interp) Term {
	t := m.Args[0]
	if h.Values && t.Marked() {
		return t
	}
	if h.Rules != nil {
		if term.Pinned(t) && t.Compound() && !t.Suspended() {
			t = m.program.closure(t)
		}
		if t.Suspended() {
			return m.Enter(c, kept, h.Whole, t)
		}
	}
	return m.applyToSyntax(c, kept, h, t.Syntax())
}

// applyToSyntax applies the rules on terms to one that need not be in the heap yet.
func (m *Machine) applyToSyntax(c *Code, kept int, h *Interp, t Term) Term {
	base, tail := m.above(c, kept)
	at := m.site(c)
	if offset := t.Place(); offset >= 0 {
		at = int32(offset)
	}
	if m.arena != nil && foreign(t) {
		m.top = base
		t = m.adopt(lift.SiteAt(int(at)), t, m.Args[1:1+h.Extras])
	}
	m.Args[0] = t
	m.reserve(base + h.Terms.room)
	return m.transfer(h.Terms, base, tail, at)
}

// Enter interprets a part of v, a term that binds names, with values for them.
func (m *Machine) Enter(c *Code, kept int, entry *Part, v Term, values ...Term) Term {
	if !v.Suspended() {
		return m.substituteIn(c, kept, entry, v, slices.Clone(values))
	}
	t := templateOf(v)
	code := t.entries[entry.Entry].Load()
	if code == nil {
		code = m.entry(t, entry)
	}
	base, tail := m.above(c, kept)
	m.reserve(base + code.room)
	to := m.values[base:]
	// The loops are short, and quicker than copy.
	for i := range t.captures {
		to[i] = *v.Captured(i)
	}
	if to = to[t.captures:]; code.counts != nil {
		m.spread(lift.SiteAt(int(m.site(c))), to, entry, code, values)
	} else {
		//lint:ignore S1001 as above
		for i, value := range values {
			to[i] = value
		}
	}
	return m.transfer(code, base, tail, m.site(c))
}

// substituteIn is Enter for a term that has no environment.
func (m *Machine) substituteIn(c *Code, kept int, entry *Part, v Term, values []Term) Term {
	at := lift.SiteAt(int(m.site(c)))
	body, names := entry.Open(m.Scratch(), at, v)
	for i, b := range slices.Backward(entry.Binds) {
		body = m.Substitute(at, body, values[i], names[i], b)
	}
	m.top, _ = m.above(c, kept)
	m.Args[0] = m.adopt(at, body, m.Args[1:1+entry.Interp.Extras])
	return m.Apply(c, kept, entry.Interp)
}

// Substitute returns body[v/name] on Go's heap. It marks what is a value, so
// that evaluating the result does not go through that again.
func (m *Machine) Substitute(at lift.Site, body, v, name Term, b Bind) Term {
	if !b.Many {
		if b.Value {
			v.Mark()
		}
		return m.Scratch().Substitute(at, body, v, name.Text())
	}
	for item := range v.Elements() {
		if b.Value {
			item.Mark()
		}
	}
	return m.Scratch().SubstituteAll(at, body, v, name)
}

// variable returns the code that applies h to the term in a slot. It is not inlined,
// since then nothing in its closure would be.
//
//go:noinline
func variable(h *Interp, slot int) func(*Machine, *Code) Term {
	return func(m *Machine, c *Code) Term {
		v := m.values[m.base+slot]
		if h.Values && v.Suspended() {
			if t := templateOf(v); t.thunk {
				if known := *v.Captured(t.captures); !known.IsZero() {
					return known
				}
				if m.forcing = v; !c.tail {
					return m.force(c, h, v)
				}
			}
		}
		m.Args[0] = v
		return m.Apply(c, Tail, h)
	}
}

// force evaluates a thunk, which keeps the value if finding it had no effect.
func (m *Machine) force(c *Code, h *Interp, thunk Term) Term {
	m.Set(c, 0, thunk)
	m.Set(c, 1, term.Int(m.operations))
	if v := m.Enter(c, 2, h.Whole, thunk); !v.IsZero() {
		return forced(m, c, v)
	}
	return m.Push(c, forced)
}

func forced(m *Machine, c *Code, v Term) Term {
	if thunk := m.Get(c, 0); m.Get(c, 1).Int() == m.operations {
		*thunk.Captured(templateOf(thunk).captures) = v
	}
	return v
}
