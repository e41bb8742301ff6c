package machine

import (
	"slices"
	"strconv"
	"sync/atomic"
	"unsafe"

	"github.com/slift-lang/slift/lift"
	"github.com/slift-lang/slift/lift/term"
)

// A template is a term and the free names of it that are in scope. With their
// values, and no others, it makes a suspended term: a closure.
type template struct {
	term.Template
	captures int
	// thunk says that its terms have one more place, for their value.
	thunk   bool
	entries []atomic.Pointer[Code]

	syntax   Term
	names    []string
	bindings []binding // without their slots
	closed   bool      // each free name is in scope
	at       int32
	built    int
}

func templateOf(v Term) *template { return (*template)(unsafe.Pointer(v.Template())) }

// Shape returns v, or the term that v suspends. Its operands are right only
// where they can hold no variable.
func Shape(v Term) Term {
	if v.Suspended() {
		return templateOf(v).syntax
	}
	return v
}

// closure returns a term of the program that a rule on terms has come to, suspended
// so that it runs staged; or t itself if the budget is spent.
func (p *program) closure(t Term) Term {
	if known, ok := p.closures.Load(t); ok {
		return known.(Term)
	}
	if p.budget.Add(-1) < 0 {
		return t
	}
	tpl, _ := p.template(p.call(-1), t)
	closure := tpl.suspend(make(term.Room, 2), nil, nil)
	p.closures.Store(t, closure)
	return closure
}

// template returns the template of a term at c, and the slots that it captures.
func (p *program) template(c *Code, syntax Term) (t *template, slots []int) {
	t = &template{syntax: syntax, at: c.At().On(syntax).Offset(), built: c.built, entries: make([]atomic.Pointer[Code], p.engine.Entries*maxSpine)}
	t.Realize = func(env []Term) Term {
		v, _ := t.realize(env)
		return v
	}
	free := term.FreeNames(syntax)
	for _, name := range free {
		if b, ok := c.find(name); ok {
			slots, b.slot = append(slots, b.slot), 0
			t.names, t.bindings = append(t.names, name), append(t.bindings, b)
		}
	}
	t.captures, t.closed = len(slots), len(slots) == len(free)
	return t, slots
}

// realize returns the plain term for some values, on Go's heap, and its cost in terms.
func (t *template) realize(env []Term) (Term, int) {
	if t.captures == 0 {
		return t.syntax, 0
	}
	for i, b := range t.bindings {
		if b.Value {
			env[i].Mark()
		}
	}
	return term.SubstituteCounting(t.syntax, t.names, env[:t.captures])
}

// realize returns the plain term of a template with the values in some slots.
func (m *Machine) realize(c *Code, t *template, slots []int) Term {
	env := make([]Term, len(slots))
	for i, slot := range slots {
		env[i] = m.values[m.base+slot]
	}
	v, terms := t.realize(env)
	m.Scratch().Alloc(c.At(), terms*3*term.Size)
	return v
}

type templateKey struct {
	con   *term.Con
	at    int32
	thunk bool
}

// maxRecent bounds the search when a rule builds a new term each time.
const maxRecent = 16

// shared is template, but returns an earlier one if that is as good, which is
// what closes the loop of a recursive rule.
func (p *program) shared(c *Code, syntax Term, thunk bool) (*template, []int) {
	t, slots := p.template(c, syntax)
	t.thunk = thunk
	// Fresh names differ from use to use, so number them.
	var fresh []string
	var numbered []Term
	for i, name := range t.names {
		if number := "#slot" + strconv.Itoa(i); lift.NameOf(name) != name && name != number {
			t.names[i] = number
			fresh, numbered = append(fresh, name), append(numbered, t.bindings[i].Variable.OfText(number))
		}
	}
	if len(fresh) > 0 {
		t.syntax = term.Substitute(syntax, fresh, numbered)
	}
	p.Lock()
	defer p.Unlock()
	key := templateKey{syntax.Con(), t.at, thunk}
	recent := p.templates[key]
	for _, old := range recent {
		if slices.Equal(old.names, t.names) && slices.Equal(old.bindings, t.bindings) && term.Equal(old.syntax, t.syntax) {
			return old, slots
		}
	}
	p.templates[key] = append(recent[max(len(recent)-maxRecent+1, 0):], t)
	return t, slots
}

// quote makes c the code whose result is a term itself, with its value for each name.
func (p *program) quote(c *Code, syntax Term, part *Part) *Code {
	c.Term = syntax
	if b, bound := c.lookup(syntax); bound {
		c.Run, c.slot = (*Machine).Value, b.slot
		return c
	}
	if !syntax.Compound() {
		c.Run, c.slot = (*Machine).Value, constant
		return c
	}
	if syntax.Kind() != term.ProgramKind {
		build := p.container(c, syntax)
		c.Run = func(m *Machine, c *Code) Term {
			m.top = m.base + c.height
			return m.Adopt(c.At(), build(m))
		}
		return c
	}
	var t *template
	var slots []int
	if part.Built {
		t, slots = p.shared(c, syntax, part.Thunk)
	} else {
		t, slots = p.template(c, syntax)
		t.thunk = part.Thunk
	}
	switch {
	case !t.closed:
		c.Run = func(m *Machine, c *Code) Term {
			m.top = m.base + c.height
			return m.Adopt(c.At(), m.realize(c, t, slots))
		}
	case len(slots) == 0 && !t.thunk:
		c.Run, c.slot, c.Term = (*Machine).Value, constant, t.suspend(make(term.Room, 2), nil, nil)
		term.Pin(c.Term)
	case t.thunk:
		c.Run = func(m *Machine, c *Code) Term {
			// A fixed point makes its own thunk again: using that one ties the knot.
			if m.isForcing(t, slots) {
				return m.forcing
			}
			m.top = m.base + c.height
			return t.suspend(m.room(c.At(), len(slots)+3, 0, nil), m.values[m.base:], slots)
		}
	default:
		c.Run = func(m *Machine, c *Code) Term {
			m.top = m.base + c.height
			return t.suspend(m.room(c.At(), len(slots)+2, 0, nil), m.values[m.base:], slots)
		}
	}
	return c
}

func (t *template) suspend(r term.Room, values []Term, slots []int) Term {
	for i, slot := range slots {
		r[2+i] = values[slot]
	}
	return r.Suspend(t.syntax.Con(), &t.Template, t.at)
}

func (m *Machine) isForcing(t *template, slots []int) bool {
	if m.forcing.IsZero() || templateOf(m.forcing) != t {
		return false
	}
	for i, slot := range slots {
		if *m.forcing.Captured(i) != m.values[m.base+slot] {
			return false
		}
	}
	return true
}

// container returns a function that builds a term on Go's heap, with the terms of
// a language in it suspended. Patterns read a container without asking, so it
// cannot be suspended itself.
func (p *program) container(c *Code, syntax Term) func(*Machine) Term {
	if b, bound := c.lookup(syntax); bound {
		return func(m *Machine) Term { return m.values[m.base+b.slot] }
	}
	if !syntax.Compound() {
		return func(*Machine) Term { return syntax }
	}
	if kind := syntax.Kind(); kind == term.ProgramKind || kind == term.MapKind || kind == term.CellKind {
		t, slots := p.template(c, syntax)
		if kind != term.ProgramKind || !t.closed {
			return func(m *Machine) Term { return m.realize(c, t, slots) }
		}
		return func(m *Machine) Term {
			m.Scratch().Alloc(c.At(), (len(slots)+2)*term.Size)
			return t.suspend(make(term.Room, len(slots)+2), m.values[m.base:], slots)
		}
	}
	items, join := syntax.Args(), syntax.Con().New
	if syntax.Is(term.ConsCon) {
		items, join = syntax.Slice(), term.List
	}
	builds := make([]func(*Machine) Term, len(items))
	for i, item := range items {
		builds[i] = p.container(c, item)
	}
	return func(m *Machine) Term {
		m.Scratch().Alloc(c.At(), len(builds)*3*term.Size)
		values := make([]Term, len(builds))
		for i, build := range builds {
			values[i] = build(m)
		}
		return join(values...)
	}
}
