package lift

import (
	"cmp"
	"slices"

	"github.com/slift-lang/slift/lift/term"
)

// This file stages the terms that are only known at run time.

// A dynamicCache holds the code of such terms.
type dynamicCache struct {
	units map[dynamicKey]*unit // nil for a term that has run once
	// owners has that of a term which has run once, if it has one.
	owners map[dynamicKey]siteKey
	// recent has some of the units where they are found faster than in the map.
	recent    *[recallSize]recentUnit
	hasRecent bool
	closures  map[Term]Term
	templates *templateTable
	// retained is what the runs that filled the cache have allocated. Its terms may lead to all of that.
	retained int64
}

type recentUnit struct {
	key  dynamicKey
	unit *unit
}

// A dynamicKey is a term, or its parts if a rule has just built it of one or two, as a rule
// will again at each call of a function. Data such as a cell is no part of the key: the term
// is staged with a hole there, so that all terms with other data share its code.
type dynamicKey struct {
	interp        *Interp
	con           *term.Con
	first, second Term
}

// keyOf returns the key of a term whose constructor has some operands of data, and the
// operands that the key leaves out.
func keyOf(h *Interp, t Term, data []int) (key dynamicKey, holes []int) {
	if !t.Compound() || t.Suspended() || t.Spot() != 0 || t.Arity()-len(data) > 2 {
		return dynamicKey{interp: h, first: t}, nil
	}
	key = dynamicKey{interp: h, con: t.Con()}
	for i := range t.Arity() {
		if len(data) == 0 || !slices.Contains(data, i) {
			key.second = key.first
			key.first = t.Field(i)
		}
	}
	return key, data
}

func (key *dynamicKey) index() uint8 { return spread(term.Hash(key.first)) }

// recentUnit returns the unit of a key if it is among the recent ones, and otherwise nil.
func (c *dynamicCache) recentUnit(key *dynamicKey) *unit {
	if c.recent == nil {
		return nil
	}
	recent := &c.recent[key.index()]
	old := &recent.key
	if old.first != key.first || old.second != key.second || old.con != key.con || old.interp != key.interp {
		return nil
	}
	return recent.unit
}

const maxCached = 1 << 14

func (c *dynamicCache) forget() {
	if c.hasRecent {
		clear(c.recent[:])
		c.hasRecent = false
	}
	c.units = nil
	c.owners = nil
	c.closures = nil
	c.retained = 0
}

// retain keeps the cache for the next run, after one that allocated so many bytes, unless it may hold too much.
func (c *dynamicCache) retain(bytes int64) {
	c.retained += bytes
	if c.retained > leastAllowance {
		c.forget()
	}
}

// stager returns a stager for a term that the run made.
func (c *dynamicCache) stager(f *Frame) *stager {
	if len(c.units)+len(c.closures) > maxCached {
		c.forget()
	}
	if c.units == nil {
		c.units = map[dynamicKey]*unit{}
		c.owners = map[dynamicKey]siteKey{}
		c.closures = map[Term]Term{}
	}
	if c.recent == nil {
		c.recent = new([recallSize]recentUnit)
	}
	if c.templates == nil {
		c.templates = &templateTable{origin: f.run.origin}
	}
	return &stager{frame: f, templates: c.templates, generation: freeGenerations + 1}
}

// Eval applies h to a term that is only known at run time.
func (f *Frame) Eval(at Site, h *Interp, t Term) Term { return f.eval(at, h, t, false) }

// eval is Eval for a term that may be known to be owned by the construct at the site.
func (f *Frame) eval(at Site, h *Interp, t Term, owned bool) Term {
	l := f.run.lang
	cons := f.run.cons
	if h == l.staging().Evaluator && f.isValue(at, cons, t) {
		return f.Keep(at, t)
	}
	if isProxy(t) {
		t = f.realize(at, t)
	}
	var data []int
	if l.hasSlots(h) {
		if t.Suspended() {
			return f.invoke(at, templateOf(t).whole(f, at, h), t.Env(), owned)
		}
		data = cons.of(t.Con()).data
	}
	key, holes := keyOf(h, t, data)
	u := f.run.dynamic.recentUnit(&key)
	if u == nil {
		t = f.Keep(at, t)
		key, _ = keyOf(h, t, data)
		u = f.dynamicUnit(at, key, t, holes, owned)
	}
	g := f.callee(at, u, Term{})
	if !owned {
		g.calls.note(at, u)
	}
	for slot, operand := range holes {
		g.slots[slot] = t.Field(operand)
	}
	return g.enter(at)
}

// dynamicUnit returns the code of a term, with a slot for each of some operands. It stages one
// layer of the term, since most that rules build run only once, and all of it when it comes again.
func (f *Frame) dynamicUnit(at Site, key dynamicKey, t Term, holes []int, owned bool) *unit {
	cache := &f.run.dynamic
	u, seen := cache.units[key]
	if u == nil {
		u = f.stageDynamic(at, key.interp, f.Syntax(at, t), holes, !seen)
		u.owner = cmp.Or(cache.owners[key], f.ownerOf(at, t, at.origin()))
		cache.units[key] = nil
		if !seen && !owned && u.owner != 0 {
			cache.owners[key] = u.owner
		}
	}
	if seen {
		cache.units[key] = u
		cache.recent[key.index()] = recentUnit{key, u}
		cache.hasRecent = true
	}
	return u
}

func (f *Frame) stageDynamic(at Site, h *Interp, t Term, holes []int, shallow bool) *unit {
	var names []string
	if len(holes) > 0 {
		operands := slices.Clone(t.Args())
		for i, operand := range holes {
			names = append(names, term.Fresh(""))
			operands[operand] = Hole(names[i])
		}
		t = t.With(operands...)
	}
	t = f.detach(at, t)
	st := f.run.dynamic.stager(f)
	st.shallow = shallow
	u := newUnit(st, at.On(t), func(s Stage) Code {
		for _, name := range names {
			s = s.Bind(nil, name, ByTerm)
		}
		return s.construct(h, t)
	})
	u.params = len(holes)
	if f.run.heap != nil {
		u.anchor = newTemplate(t, at, st).anchor()
	}
	return u
}

// dynamic returns the code that applies h to the result of c, which takes no step and gives a part of the construct.
//
//go:noinline
func (s Stage) dynamic(h *Interp, c Code) Code {
	at := s.site
	return Func(func(f *Frame) Term { return f.eval(at, h, c.Run(f), true) })
}

// suspended returns v, a closed term, with a template.
func (f *Frame) suspended(at Site, v Term) Term {
	if v.Suspended() {
		return v
	}
	cache := &f.run.dynamic
	closure, ok := cache.closures[v]
	if !ok {
		st := cache.stager(f)
		t := newTemplate(f.detach(at, v), at, st)
		closure, _ = term.Suspend(v.Con(), &t.Template, 0)
		cache.closures[v] = closure
	}
	return closure
}
