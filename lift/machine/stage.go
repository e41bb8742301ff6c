package machine

import (
	"slices"
	"sync"
	"sync/atomic"

	"github.com/slift-lang/slift/lift/term"
)

// A program holds what its runs share. Its code is staged when it first runs;
// two runs may stage the same part, and either result will do.
type program struct {
	engine *Engine
	root   *Code
	// budget is how much more code may be staged. Rules that copy or build syntax
	// could otherwise fill memory that no limit counts.
	budget   atomic.Int64
	closures sync.Map // from a Term of the program to its suspension

	sync.Mutex
	templates map[templateKey][]*template
}

const (
	budgetPerTerm = 32
	leastBudget   = 1 << 13
	// maxLevel is how deep code nests on Go's stack before it is called instead.
	maxLevel = 32
	// slack is how many places a call has beyond what its first rule needs.
	slack = 16
)

func newProgram(e *Engine, syntax Term, names []string) *program {
	p := &program{engine: e, templates: map[templateKey][]*template{}}
	if ok, _ := isPlain(syntax); !ok {
		syntax = plain(syntax, func(cell Term) (Term, bool) {
			_, own := serialOf(cell)
			return term.Blank(), own
		})
	}
	p.budget.Store(leastBudget + budgetPerTerm*pin(syntax))
	place := p.call(-1)
	for _, name := range names {
		place.bind(name, Bind{Variable: e.Variable, Value: e.Start.Values})
	}
	p.root = p.interpret(p.roomy(place), e.Start, syntax)
	return p
}

// pin pins a program, and returns its size.
func pin(syntax Term) (size int64) {
	seen := map[Term]bool{}
	for work := []Term{syntax}; len(work) > 0; size++ {
		t := work[len(work)-1]
		work = work[:len(work)-1]
		r := term.RoomOf(t)
		if r == nil || t.Kind() == term.CellKind {
			continue
		}
		// Only what is pinned already can be met twice.
		if term.Pinned(t) {
			if seen[t] {
				continue
			}
			seen[t] = true
		}
		term.Pin(t)
		work = append(work, r.Refs()...)
	}
	return size
}

// call returns the place at the start of a call.
func (p *program) call(at int32) *Code {
	return &Code{slot: computed, at: at, tail: true, scope: term.EmptyMap}
}

// callOf is call, with the names that a template captures.
func (p *program) callOf(t *template) *Code {
	place := p.call(t.at)
	place.built = t.built
	for i, name := range t.names {
		place.bind(name, t.bindings[i].Bind)
	}
	return place
}

// roomy gives a place, whose names are bound, the values that its rule may need.
func (p *program) roomy(c *Code) *Code {
	c.level, c.room = 0, c.height+p.engine.Room+slack
	return c
}

// A binding is a name in scope.
type binding struct {
	Bind
	slot int
}

// bind gives a name the next place.
func (c *Code) bind(name string, b Bind) {
	entry := term.Tuple(b.Variable.OfText(name), term.Bool(b.Value), term.Int(int64(c.height)))
	c.scope = term.Insert(term.Text(name), entry, c.scope)
	c.height++
}

// bindAll binds the names of a part.
func (c *Code) bindAll(binds []Bind, names []Term) {
	counts := make([]int, len(binds))
	for i, b := range binds {
		group := names[i : i+1]
		if b.Many {
			group, c.counts = names[i].Slice(), counts
		}
		for _, name := range group {
			c.bind(name.Text(), b)
		}
		counts[i] = len(group)
	}
}

func (c *Code) find(name string) (binding, bool) {
	entry, ok := term.Lookup(term.Text(name), c.scope)
	if !ok {
		return binding{}, false
	}
	return binding{Bind{Variable: entry.Field(0).Con(), Value: entry.Field(1).Bool()}, int(entry.Field(2).Int())}, true
}

// apart returns t, and gives a fresh name to each place in scope whose name t binds,
// or may bind within.
func (c *Code) apart(t Term, within bool) Term {
	t, renamed := term.RenameOuter(t, within, func(name string) bool {
		_, bound := c.find(name)
		return bound
	})
	c.scope = term.RenameKeys(c.scope, renamed)
	return t
}

// lookup returns the binding of t, if t is a variable that has one.
func (c *Code) lookup(t Term) (binding, bool) {
	if !t.Con().Variable {
		return binding{}, false
	}
	b, ok := c.find(t.Text())
	return b, ok && t.Is(b.Variable)
}

// part returns the code of part i of c's rule, which it stages if that is new.
func (m *Machine) part(c *Code, i int) *Code {
	if code := c.Part(i); !code.Term.IsZero() {
		return code
	}
	p, part := m.program, &c.rule.Parts[i]
	place := &Code{
		slot: computed, at: c.at, tail: c.tail && part.Kept == Tail, scope: c.scope,
		height: c.height + max(part.Kept, 0), room: c.room, level: c.level + 1, built: c.built,
	}
	t := m.open(place, part, c.Term)
	if part.Built {
		place.built++
	}
	var code *Code
	switch {
	case part.Interp == nil:
		code = p.quote(place, t, part)
	case part.Built && (place.built > 1 || t.Is(c.Term.Con())):
		code = p.recur(place, part.Interp, t)
	case place.level > maxLevel || place.height+p.engine.Room > place.room:
		code = nested(p.interpret(p.roomy(place), part.Interp, t))
	default:
		code = p.interpret(place, part.Interp, t)
	}
	c.parts[i].Store(code)
	return code
}

// open returns the term of a part of t, and binds its names.
func (m *Machine) open(place *Code, part *Part, t Term) Term {
	if part.Open == nil {
		return t
	}
	if part.Substitutes {
		t = place.apart(t, true)
	}
	t, names := part.Open(m.Scratch(), place.At(), t)
	place.bindAll(part.Binds, names)
	return t
}

// entry stages a way into the terms of a template.
func (m *Machine) entry(t *template, entry *Part) *Code {
	p := m.program
	place, syntax := p.callOf(t), t.syntax
	if entry.Open != nil {
		syntax = place.apart(syntax, false)
	}
	syntax = m.open(place, entry, syntax)
	code := p.interpret(p.roomy(place), entry.Interp, syntax)
	t.entries[entry.Entry].Store(code)
	return code
}

// interpret makes c, a place, the code that applies h to t.
func (p *program) interpret(c *Code, h *Interp, t Term) *Code {
	if c.Term = t; t.Place() >= 0 {
		c.at = int32(t.Place())
	}
	if term.Pinned(t) {
		c.built = 0
	}
	rule := h.Rules[t.Con()]
	b, bound := c.lookup(t)
	switch {
	case bound && b.Value && h.Values:
		c.Run, c.slot = (*Machine).Value, b.slot
		return c
	case bound:
		c.Run = variable(h, b.slot)
		return c
	case rule == nil || p.budget.Add(-1) < 0:
		return p.general(c, h)
	case rule.Constant:
		c.Run, c.slot = (*Machine).Value, constant
		return c
	case rule.Rescopes:
		c.Term = c.apart(t, false)
	case rule.Applies != nil:
		return p.curry(c.follow(rule), h)
	}
	return c.follow(rule)
}

// follow gives c its rule, with parts that stage themselves when they first run.
func (c *Code) follow(rule *Rule) *Code {
	c.Run, c.rule, c.parts = rule.Run, rule, make([]atomic.Pointer[Code], len(rule.Parts))
	for i := range c.parts {
		c.parts[i].Store(&Code{slot: computed, Run: func(m *Machine, _ *Code) Term {
			code := m.part(c, i)
			return code.Run(m, code)
		}})
	}
	return c
}

// general makes c substitute in its term, and apply the rules on terms to that.
func (p *program) general(c *Code, h *Interp) *Code {
	t, slots := p.template(c, c.Term)
	c.Run = func(m *Machine, c *Code) Term {
		return m.applyToSyntax(c, Tail, h, m.realize(c, t, slots))
	}
	return c
}

// nested returns code that calls other code of the same call, so that Go's stack
// stays shallow and the values are there.
func nested(inner *Code) *Code {
	if inner.Ready() {
		return inner
	}
	outer := *inner
	outer.Run = func(m *Machine, c *Code) Term {
		m.reserve(m.base + inner.room)
		return m.transfer(inner, m.base, c.tail, m.site(c))
	}
	return &outer
}

// recur makes c the code that applies h to a term that may lead back to itself.
// It is a call, with only the values that the term uses, so a loop stages once
// and takes no space.
func (p *program) recur(c *Code, h *Interp, syntax Term) *Code {
	if c.Term = syntax; p.budget.Add(-1) < 0 {
		return p.general(c, h)
	}
	t, slots := p.shared(c, syntax, false)
	inPlace := c.tail && slices.IsSorted(slots) && (len(slots) == 0 || slots[len(slots)-1] == len(slots)-1)
	c.Run = func(m *Machine, c *Code) Term {
		code := t.entries[h.Whole.Entry].Load()
		if code == nil {
			code = m.entry(t, h.Whole)
		}
		base, tail := m.above(c, Tail)
		if inPlace {
			m.reserve(base + code.room)
			return m.transfer(code, base, tail, m.site(c))
		}
		top := m.base + c.height
		m.reserve(top + code.room)
		for i, slot := range slots {
			m.values[top+i] = m.values[m.base+slot]
		}
		copy(m.values[base:], m.values[top:top+len(slots)])
		return m.transfer(code, base, tail, m.site(c))
	}
	return c
}
