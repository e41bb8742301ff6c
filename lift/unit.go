package lift

import "github.com/slift-lang/slift/lift/term"

// A unit is code that runs in a frame of its own: first the captured slots of
// its template, then its arguments, then the slots that it binds.
type unit struct {
	run  func(*Frame) Term
	size int

	// What the unit is of its template: the whole term under interp, or the
	// body after entering spine times.
	interp *Interp
	entry  *Entry
	spine  int
	params int
	first  int // the slot of the first argument
	next   *unit
}

// newUnit stages one unit.
func newUnit(st *stager, site Site, stage func(Stage) Code) *unit {
	site.bits = SiteAt(int(site.Offset())).bits | tailBit
	run := stage(Stage{stager: st, site: site}).function()
	return &unit{run: run, size: st.size}
}

// unit returns the unit of t that is like want, staging it if it is new.
func (t *template) unit(f *Frame, h *Interp, entry *Entry, spine int) *unit {
	for u := t.units.Load(); u != nil; u = u.next {
		if u.interp == h && u.entry == entry && u.spine == spine {
			return u
		}
	}
	params := 0
	u := newUnit(&stager{frame: f, templates: t.templates, generation: t.generation}, t.site, func(s Stage) Code {
		for i, b := range t.bindings {
			s = s.Bind(b.variable, t.names[i], b.mode)
		}
		body := t.syntax
		if _, bound := s.lookup(body); entry == nil && !bound && !body.Suspended() {
			return s.construct(h, body)
		}
		for range spine {
			s, body = entry.Open(s, body)
		}
		params = s.used() - len(t.bindings)
		return s.Tail(h, body)
	})
	u.interp, u.entry, u.spine, u.params, u.first = h, entry, spine, params, len(t.bindings)
	// Two runs may stage the same unit, and either will do.
	for u.next = t.units.Load(); !t.units.CompareAndSwap(u.next, u); {
		u.next = t.units.Load()
	}
	return u
}

func (t *template) whole(f *Frame, h *Interp) *unit { return t.unit(f, h, nil, 0) }

// invoke runs u with its first slots filled.
func (f *Frame) invoke(at Site, u *unit, values []Term) Term {
	g := f.callee(at, u, Term{})
	copy(g.slots, values)
	return g.enter(at)
}

// callee returns the frame for a call of u: f itself, if nothing is left to do in
// it. The frame has what closure captured, unless that is zero.
func (f *Frame) callee(at Site, u *unit, closure Term) *Frame {
	f.Step(at)
	g := f
	if at.tail() {
		f.jumped = true
	} else {
		if f.next == nil {
			f.next = &Frame{m: f.m}
		}
		g = f.next
		g.depth = f.depth + at.depth()
	}
	// A loop, or a recursion that has been this deep before, finds all in place.
	if g.closure == closure && g.unit == u {
		return g
	}
	if len(g.slots) < u.size {
		g.slots = make([]Term, u.size)
	}
	if g.unit, g.closure = u, closure; !closure.IsZero() {
		// The loop is short, and quicker than copy.
		for i := range u.first {
			g.slots[i] = *closure.Captured(i)
		}
	}
	return g
}

// enter runs the frame from callee. A tail call returns no value, to the loop of
// the call that made the frame.
func (f *Frame) enter(at Site) Term {
	if at.tail() {
		return Term{}
	}
	if f.depth > f.m.mark {
		return Hop(f, at, f.loop)
	}
	return f.loop()
}

// loop runs the frame's unit, and then its tail calls until there is a value.
func (f *Frame) loop() Term {
	v := f.unit.run(f)
	for v.IsZero() {
		v = f.resume()
	}
	return v
}

// resume makes the tail call that a result of no value stands for.
func (f *Frame) resume() Term {
	if !f.jumped {
		panic(noValue{})
	}
	f.jumped = false
	return f.unit.run(f)
}

// Complete returns t, a new term, with the result of last as its operand i. In tail
// position a call in last is a jump too, so a recursion that builds a list takes
// no stack. It still counts toward the depth, in case it never ends.
func (f *Frame) Complete(at Site, t Term, i int, last Code) Term {
	hole := term.FieldOf(t, i)
	switch {
	case !at.tail() || last.c.run == nil:
		*hole = last.Run(f)
		return t
	case f.hole == nil:
		f.fill(hole, last)
		return t
	}
	if f.pending++; f.depth+f.pending > f.m.options.Depth {
		panic(f.m.tooDeep(at))
	}
	*f.hole, f.hole = t, hole
	return last.c.run(f)
}

// fill runs the frame to its end, and puts its result in the latest hole.
func (f *Frame) fill(hole *Term, last Code) {
	f.hole, f.pending = hole, 0
	defer func() { f.hole = nil }()
	v := last.c.run(f)
	for v.IsZero() {
		v = f.resume()
	}
	*f.hole = v
}

// A dynamicCache holds the code of terms that were only known at run time.
type dynamicCache struct {
	units     map[dynamicKey]*unit // nil for a term that has run once
	closures  map[Term]Term
	templates *templateTable
}

// A dynamicKey is a term, or its parts if a rule has just built it of one or two,
// as a rule will again at each call of a function.
type dynamicKey struct {
	interp        *Interp
	con           *term.Con
	first, second Term
}

func keyOf(h *Interp, t Term) dynamicKey {
	if !t.Compound() || t.Suspended() || t.Offset() >= 0 || t.Arity() > 2 {
		return dynamicKey{interp: h, first: t}
	}
	return dynamicKey{h, t.Con(), t.Field(0), t.Field(t.Arity() - 1)}
}

const maxCached = 1 << 14

// stager returns a stager for a term that the run made.
func (c *dynamicCache) stager(f *Frame) *stager {
	if c.units == nil || len(c.units)+len(c.closures) > maxCached {
		c.units, c.closures = map[dynamicKey]*unit{}, map[Term]Term{}
	}
	if c.templates == nil {
		c.templates = &templateTable{}
	}
	return &stager{frame: f, templates: c.templates, generation: freeGenerations + 1}
}

// Eval applies h to a term that is only known at run time.
func (f *Frame) Eval(at Site, h *Interp, t Term) Term {
	if t.Suspended() && h.Slots {
		return f.invoke(at, templateOf(t).whole(f, h), t.Env())
	}
	cache, key := &f.m.dynamic, keyOf(h, t)
	u, seen := cache.units[key]
	if u == nil {
		u = f.stageDynamic(at, key, t.Syntax(), seen)
	}
	return f.invoke(at, u, nil)
}

// stageDynamic stages one layer of a term, since most that rules build run only
// once, and all of it when it comes again.
func (f *Frame) stageDynamic(at Site, key dynamicKey, t Term, seen bool) *unit {
	cache := &f.m.dynamic
	st := cache.stager(f)
	st.shallow = !seen
	u := newUnit(st, at.On(t), func(s Stage) Code { return s.construct(key.interp, t) })
	if cache.units[key] = nil; seen {
		cache.units[key] = u
	}
	return u
}

// dynamic returns the code that applies h to the result of c.
//
//go:noinline
func (s Stage) dynamic(h *Interp, c Code) Code {
	at := s.site
	return Func(func(f *Frame) Term { return f.Eval(at, h, c.Run(f)) })
}
