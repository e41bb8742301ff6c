package verify

import (
	"slices"

	"github.com/slift-lang/slift/lift/term"
)

// A let is a way that a language has to name a value in a body: one construct, as in
// "let x = value in body", or two, as in "(\x : t. body) value". The prober finds them by
// trying the constructs that have the right operands.
type let struct {
	binder *shape
	body   int    // the operand of binder
	caller *shape // nil if the value is an operand of binder too
	callee int    // the operand of caller that is binder
}

// annotated reports whether the let gives the type of its name.
func (l *let) annotated(sort *term.Sort) bool {
	return slices.ContainsFunc(l.binder.slots, func(s *slot) bool { return s.sort.Kind == term.ProgramKind && !s.sort.Equal(sort) })
}

// bind returns a let with its parts, and the place of the body in it; or nil if l
// or a part is, or if the type is needed and cannot be written.
func (p *prober) bind(l *let, name string, typ term.Value, value, body *node) (*node, int) {
	return p.bindAs(l, name, func(s *slot) *node {
		if typ.IsZero() {
			return nil
		}
		return p.written(typ, s, 6)
	}, value, body)
}

func (p *prober) bindAs(l *let, name string, annotation func(*slot) *node, value, body *node) (*node, int) {
	if l == nil || value == nil || body == nil {
		return nil, 0
	}
	kids := make([]*node, len(l.binder.slots))
	for i, s := range l.binder.slots {
		switch {
		case s.sort.Kind == term.IdKind:
			kids[i] = leaf(term.Text(name))
		case i == l.body:
			kids[i] = body
		case s.sort.Equal(p.frame.slot.sort):
			kids[i] = value
		default:
			kids[i] = annotation(s)
		}
		if kids[i] == nil {
			return nil, 0
		}
	}
	n := branch(l.binder, kids...)
	at := branch(nil, kids[:l.body]...).size
	switch {
	case l.caller == nil:
		return n, at
	case l.callee == 0:
		return branch(l.caller, n, value), 1 + at
	}
	return branch(l.caller, value, n), 1 + value.size + at
}

// anyLet returns a let, mostly one with no annotation; or nil.
func (p *prober) anyLet() *let {
	p.findLets()
	i := p.weighted(len(p.lets), func(i int) float64 {
		if p.lets[i].annotated(p.frame.slot.sort) || p.lets[i].caller != nil {
			return 1
		}
		return 6
	})
	if i < 0 {
		return nil
	}
	return &p.lets[i]
}

// findLets finds the lets, once the stock has expressions of two types to try them with.
// A let gives its name the type of the value, and has the type of its body.
func (p *prober) findLets() {
	if p.lets != nil {
		return
	}
	samples := slices.DeleteFunc(p.poolOf(p.frame.slot.sort).simplest(), func(s *stock) bool { return nominal(s.typ) })
	if len(samples) < 2 {
		return
	}
	p.lets = []let{}
	name := p.names[0]
	has := func(l *let, value *stock, body *node, wanted *stock) bool {
		n, _ := p.bind(l, name, value.typ, value.smallest(), body)
		if n == nil {
			return false
		}
		t := p.test(p.frame.around(n))
		return t.accepted && p.kindAt(t.trial, p.frame.at) == wanted.kind
	}
	a, b := samples[0], samples[1]
	use := p.reference(p.frame.slot, []string{name})
	for _, l := range p.possibleLets() {
		if has(&l, a, use, a) && has(&l, b, use, b) && has(&l, a, b.smallest(), b) {
			p.lets = append(p.lets, l)
		}
	}
}

// possibleLets returns what has the operands of a let.
func (p *prober) possibleLets() []let {
	sort := p.frame.slot.sort
	var lets, functions []let
	var callers []*shape
	for _, c := range p.cons {
		sh := p.shapes[c][0]
		var expressions []int
		names, others := 0, 0
		for i, s := range sh.slots {
			switch {
			case s.sort.Kind == term.IdKind:
				names++
			case s.sort.Equal(sort) && s.via == nil:
				expressions = append(expressions, i)
			case s.sort.Kind != term.ProgramKind:
				others++
			}
		}
		switch {
		case !c.Sort.Equal(sort) || others > 0:
		case names == 0 && len(expressions) == 2 && len(sh.slots) == 2:
			callers = append(callers, sh)
		case names == 1 && len(expressions) == 1:
			functions = append(functions, let{binder: sh, body: expressions[0]})
		case names == 1 && len(expressions) == 2:
			lets = append(lets, let{binder: sh, body: expressions[0]}, let{binder: sh, body: expressions[1]})
		}
	}
	for _, f := range functions {
		for _, caller := range callers {
			lets = append(lets, let{f.binder, f.body, caller, 0}, let{f.binder, f.body, caller, 1})
		}
	}
	return lets
}

// retyping knows which types the language has let stand for others, as subtyping does.
type retyping struct {
	tried, accepted int
	// neighbours holds, for the kind of a type, those that stood for it or that it stood for.
	neighbours map[kind]*sample
}

// share returns how many steps in a hundred should retype.
func (r *retyping) share() int {
	switch {
	case r.accepted > 0:
		return 25
	case r.tried < 100:
		return 15
	}
	return 4
}

func (r *retyping) note(d dice, from kind, to *node) {
	if r.neighbours == nil {
		r.neighbours = map[kind]*sample{}
	}
	if r.neighbours[from] == nil {
		r.neighbours[from] = &sample{}
	}
	r.neighbours[from].add(d, to)
}

// retype returns the probe with a let at a place that gives what stood there a
// slightly different type, or nil: "r" may become "(\x : ref top. x) r".
func (p *prober) retype(t *probe, at int) *probe {
	typ := t.typeAt(at)
	if p.frame == nil || typ.IsZero() || p.borrowing && p.lets == nil || !t.places[at].slot.sort.Equal(p.frame.slot.sort) {
		return nil
	}
	l := p.anyAnnotatedLet()
	if l == nil {
		return p.use(t, at)
	}
	var old, changed place
	name := pick(p.dice, p.names)
	n, _ := p.bindAs(l, name, func(s *slot) *node {
		annotation := p.written(typ, s, 6)
		if annotation == nil {
			return nil
		}
		parts := places(annotation, s)
		i := p.weighted(len(parts), func(i int) float64 {
			if parts[i].shape == nil {
				return 0
			}
			return 1 / float64(parts[i].size)
		})
		old = parts[i]
		changed = place{node: p.neighbour(old), slot: old.slot}
		return annotation.replace(i, changed.node)
	}, t.places[at].node, p.reference(p.frame.slot, []string{name}))
	if n == nil || old.written() == changed.written() || !t.places[at].slot.admits(n) {
		return nil
	}
	p.retyping.tried++
	next := p.test(t.root().replace(at, n))
	if !next.results[at].IsZero() {
		p.retyping.accepted++
		p.retyping.note(p.dice, old.written(), changed.node)
		p.retyping.note(p.dice, changed.written(), old.node)
	}
	return next
}

// written returns the kind of the type that stands at a place.
func (p place) written() kind { return kindOf(build(p.node, p.slot, 0)) }

func (p *prober) annotatedLets() []let {
	p.findLets()
	return slices.DeleteFunc(slices.Clone(p.lets), func(l let) bool { return !l.annotated(p.frame.slot.sort) })
}

// anyAnnotatedLet returns a let that gives the type of its name, or nil.
func (p *prober) anyAnnotatedLet() *let {
	annotated := p.annotatedLets()
	if len(annotated) == 0 {
		return nil
	}
	return new(pick(p.dice, annotated))
}

// neighbour returns a type that may be related to the one at a place.
func (p *prober) neighbour(typ place) *node {
	known := p.retyping.neighbours[typ.written()]
	if known != nil && p.chance(60) {
		return pick(p.dice, *known)
	}
	parts := places(typ.node, typ.slot)
	list := slices.IndexFunc(parts, func(q place) bool { return q.slot.sort.Kind == term.ListKind })
	if list >= 0 && p.chance(70) {
		changed, _ := p.tweakList(parts[list], nil)
		return typ.replace(list, changed)
	}
	return p.random(typ.slot, 1+p.IntN(4)/3)
}
