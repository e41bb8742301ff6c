package lift

import (
	"slices"

	"github.com/slift-lang/slift/lift/term"
)

// Raise returns the fault that unwinds to the nearest Catch of e.
func (e Error) Raise(f *Frame, at Site, v Term) Fault { return f.m.throw(e.index, at, v) }

// Catch runs body. It returns its result and true, or what it raised and false.
func (e Error) Catch(f *Frame, body func() Term) (Term, bool) { return f.protect(e.index, body) }

// Fail returns the fault that unwinds to the nearest Try of c.
func (c Choice) Fail(f *Frame, at Site) Fault { return f.m.throw(c.index, at, Term{}) }

// Try runs body. It returns its result and true, or undoes its writes and
// returns false if it fails.
func (c Choice) Try(f *Frame, body func() Term) (v Term, ok bool) {
	m := f.m
	outer, height := m.choice, len(m.trail)
	m.serial++
	m.choice = m.serial
	// Another effect may unwind through here, and the writes then stay.
	defer m.commit(outer, height)
	if v, ok = f.protect(c.index, body); !ok {
		for _, u := range slices.Backward(m.trail[height:]) {
			u.cell.Content, u.cell.Stamp = u.content, u.stamp
		}
		m.trail = slices.Delete(m.trail, height, len(m.trail))
	}
	return v, ok
}

// An undo is the state of a cell before its first write within a choice. A cell
// whose stamp is that of the choice or later was made or saved within it.
type undo struct {
	cell    *term.Cell
	content Term
	stamp   int64
}

func (m *machine) write(cell *term.Cell, lasting bool, v Term) {
	m.effects++
	if cell.Stamp < m.choice && !lasting {
		m.trail = append(m.trail, undo{cell, cell.Content, cell.Stamp})
		cell.Stamp = m.choice
	}
	cell.Content = v
}

// commit closes a choice, and keeps of its trail what the outer one needs.
func (m *machine) commit(outer int64, height int) {
	m.choice = outer
	kept := slices.DeleteFunc(m.trail[height:], func(u undo) bool { return u.stamp >= outer })
	m.trail = m.trail[:height+len(kept)]
}

func (m *machine) throw(effect int32, at Site, v Term) Fault {
	m.effects++
	m.thrown, m.thrownAt, m.raised = effect, at, v
	return unwinding{}
}

func (f *Frame) protect(effect int32, body func() Term) (v Term, ok bool) {
	m := f.m
	depth, nested := f.depth, len(m.nested)
	defer func() {
		// Any other panic passes by, without the cost of raising it again.
		if m.thrown == effect {
			_ = recover()
			v, f.depth, m.thrown, m.raised = m.raised, depth, 0, Term{}
			m.rewind(nested)
		}
	}()
	return body(), true
}

// uncaught returns the error of an effect that nothing handled.
func (m *machine) uncaught() fault {
	switch v := m.raised; {
	case v.IsZero():
		return m.errorf(m.thrownAt, m.cause, "the program failed, and no alternative is left")
	case v.Kind() == term.TupleKind && len(v.Args()) == 0:
		return m.errorf(m.thrownAt, m.cause, "this raises an exception, and nothing catches it")
	case v.Kind() == term.StringKind:
		return m.errorf(m.thrownAt, m.cause, "%s", v.Text())
	}
	return m.errorf(m.thrownAt, m.cause, "%s", m.brief(m.raised))
}
