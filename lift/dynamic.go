package lift

import "github.com/slift-lang/slift/lift/term"

// This file stages the terms that are only known at run time.

// A dynamicCache holds the code of such terms.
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
		c.units = map[dynamicKey]*unit{}
		c.closures = map[Term]Term{}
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
	key := keyOf(h, t)
	u, seen := f.run.dynamic.units[key]
	if u == nil {
		u = f.stageDynamic(at, key, t.Syntax(), seen)
	}
	return f.invoke(at, u, nil)
}

// stageDynamic stages one layer of a term, since most that rules build run only
// once, and all of it when it comes again.
func (f *Frame) stageDynamic(at Site, key dynamicKey, t Term, seen bool) *unit {
	cache := &f.run.dynamic
	t = f.detach(at, t)
	st := cache.stager(f)
	st.shallow = !seen
	u := newUnit(st, at.On(t), func(s Stage) Code { return s.construct(key.interp, t) })
	if f.run.heap != nil {
		u.anchor = (&template{syntax: t, generation: st.generation}).anchor()
	}
	if seen {
		cache.units[key] = u
	} else {
		cache.units[key] = nil
	}
	return u
}

// dynamic returns the code that applies h to the result of c, which takes no step.
//
//go:noinline
func (s Stage) dynamic(h *Interp, c Code) Code {
	at := s.site
	return Func(func(f *Frame) Term { return f.Eval(at, h, c.Run(f)) })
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
		t := &template{syntax: f.detach(at, v), site: at.On(v), templates: st.templates, generation: st.generation}
		t.Realize = t.realize
		closure, _ = term.Suspend(v.Con(), &t.Template, 0)
		cache.closures[v] = closure
	}
	return closure
}
