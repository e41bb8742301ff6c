package verify

import (
	"context"
	"slices"

	"github.com/slift-lang/slift/lift/term"
)

// A prober searches for a program that shows a language to be unsound. Its programs,
// the probes, are only checked and run, so they cost far less than those that are compared.
//
// A wrong type does harm only once something relies on it. So the prober makes small
// closed terms, with operands of the right types and of wrong ones, and relies on each
// type that the language then claims, in every way that it has seen a type of that
// constructor used: it applies a function, reads and writes a reference, adds to a
// number, and goes on with the result. What runs to a value is stocked for later probes.
type prober struct {
	*editor            // with dice and a stock of its own
	bred    *generator // whose programs show what the language allows
	// suspect, if not nil, reports whether a probe that was accepted is a counterexample.
	suspect func(*probe) bool
	found   *probe

	trials, accepted int

	frame    *frame
	subjects subjects
	ways     ways
	binders  binders
	// instances holds small expressions that were accepted, by their outermost construct.
	instances map[*shape]*sample
	lets      []let
	retyping  retyping
	// valued holds the constructors of the types that some value has by itself.
	valued map[*term.Con]bool
}

// A frame is a program with a hole that takes expressions. It is the hole alone
// if a program is an expression.
type frame struct {
	root *node
	at   int
	slot *slot
}

func (f *frame) around(n *node) *node { return f.root.replace(f.at, n) }

// A probe is a program that has been checked, and run if it was accepted.
type probe struct {
	*trial
	input string
	run   result
}

func newProber(ctx context.Context, bred *generator, d dice) *prober {
	own := *bred
	own.dice = d
	own.pools = map[string]*pool{}
	return &prober{
		editor: &editor{generator: &own, ctx: ctx}, bred: bred,
		ways: newWays(), binders: binders{}, valued: map[*term.Con]bool{},
	}
}

// Shares of the episodes, in percent. The rest exercise a subject.
const (
	varyShare   = 8
	inventShare = 37
	mutateShare = 35
)

// search probes until it has made so many trials in all, or has found a counterexample.
func (p *prober) search(trials int) {
	for p.trials < trials && p.found == nil && p.ctx.Err() == nil {
		p.trials++
		p.input = p.generator.input()
		switch n := p.IntN(100); {
		case p.frame == nil || n < varyShare:
			p.vary()
		case len(p.subjects.all) == 0 || n < varyShare+inventShare:
			p.invent(p.anyShape(p.frame.slot))
		case n < varyShare+inventShare+mutateShare:
			p.mutate(p.anyShape(p.frame.slot))
		default:
			p.exercise(p.subjects.take(p.dice))
		}
	}
}

// study learns from a program that was bred and accepted.
func (p *prober) study(t *trial) {
	p.ways.learn(t)
	for i, place := range t.places {
		outside := t.root().size - place.size
		smaller := p.frame == nil || outside < p.frame.root.size-1
		if smaller && !t.typeAt(i).IsZero() && place.slot.via == nil && p.nests(place.slot.sort) {
			p.frame = &frame{t.root().replace(i, leaf(term.Unit)), i, place.slot}
			p.pools = map[string]*pool{}
			p.subjects = subjects{}
			p.lets = nil
			p.instances = map[*shape]*sample{}
		}
	}
}

// test checks a program, and runs it if it is accepted.
func (p *prober) test(root *node) *probe {
	p.trials++
	t := &probe{trial: p.try(p.ctx, root, p.input), input: p.input}
	if !t.accepted {
		return t
	}
	p.accepted++
	p.ways.learn(t.trial)
	t.run = p.tracer.result(p.ctx, t.compiled, p.input)
	if !t.run.valueType.IsZero() {
		p.valued[t.run.valueType.Con()] = true
	}
	if p.found == nil && p.suspect != nil && p.suspect(t) {
		p.found = t
	}
	return t
}

// ended reports whether the probe ran to a value.
func (t *probe) ended() bool { return !t.run.value.IsZero() }

// maxOperandCost and maxSubjectCost bound what is kept for later probes.
const maxOperandCost, maxSubjectCost = 20, 36

// keep stocks the expression in the frame of a probe.
func (p *prober) keep(t *probe) {
	typ := t.typeAt(p.frame.at)
	if !t.ended() || typ.IsZero() {
		return
	}
	n := t.places[p.frame.at].node
	if p.instances[n.shape] == nil {
		p.instances[n.shape] = &sample{n}
	} else if n.size <= slices.MinFunc(*p.instances[n.shape], bySize).size+p.IntN(12) {
		p.instances[n.shape].add(p.dice, n)
	}
	// A value is the simplest expression for itself.
	if p.frame.at == 0 && !t.run.doubtful() && p.chance(90) {
		value := p.written(t.run.value, p.frame.slot, maxSubjectCost)
		if value != nil && value.size < n.size {
			n = value
		}
	}
	n = n.withKids(n.kids)
	n.kind = kindOf(typ)
	cost := p.cost(n, p.frame.slot)
	if cost <= maxSubjectCost {
		p.subjects.add(p.dice, &subject{node: n, typ: typ, cost: cost, doubtful: t.run.doubtful()})
	}
	stock := p.poolOf(p.frame.slot.sort)
	old := stock.byKind[n.kind]
	if cost > maxOperandCost || old != nil && cost > old.smallest().size+p.IntN(12) {
		return
	}
	stock.add(p.dice, n, typ)
	if old != nil || stock.byKind[n.kind] == nil {
		return
	}
	// An annotation is of most use if the stock has something of that type.
	annotation := p.written(typ, &slot{sort: typ.Con().Sort}, 4)
	if annotation != nil && !typ.Con().Sort.Equal(p.frame.slot.sort) {
		annotation.kind = n.kind
		p.poolOf(typ.Con().Sort).add(p.dice, annotation, typ)
	}
}

// cost returns the size of an expression, and more for each name that it binds in vain.
func (p *prober) cost(n *node, s *slot) int {
	cost := n.size
	for _, place := range places(n, s) {
		for i := 0; place.shape != nil && i < len(place.kids); i++ {
			names := p.bound(place.node, i)
			if len(names) > 0 && !place.kids[i].uses(names) {
				cost += 3
			}
		}
	}
	return cost
}

// vary changes a program that was bred, which reaches what stands outside the frame.
func (p *prober) vary() {
	root := p.bred.anyParent(p.dice)
	if root == nil {
		return
	}
	own := p.pools
	if p.frame == nil || p.frame.at > 0 {
		p.pools = p.bred.pools
	}
	t := p.test(root)
	if t.accepted {
		p.from = t.trial
		p.walk(t, 0, max(p.choose(p.interpreted), 0), 3, func(*probe) {})
	}
	p.pools = own
}

// invent makes a closed expression, and goes on from it.
func (p *prober) invent(sh *shape) {
	t := p.settle(p.frame.around(p.construct(sh, nil, nil)), p.frame.at, nil)
	if t.accepted {
		p.keep(t)
		p.walk(t, p.frame.at, p.inward(t, p.frame.at, p.frame.at), 1+p.IntN(4), p.keep)
	}
}

// mutate tries other operands in an instance of a construct, and mends nothing. If
// a rule lacks a premise, or a case, it shows on such a near miss.
func (p *prober) mutate(sh *shape) {
	instances := p.instances[sh]
	if instances == nil || len(sh.slots) == 0 {
		p.invent(sh)
		return
	}
	t := p.test(p.frame.around(pick(p.dice, *instances)))
	for n := 0; n < 3*len(sh.slots) && t.accepted; n++ {
		operands, hints := p.operands(t.trial, p.frame.at)
		at := p.frame.at + p.IntN(t.places[p.frame.at].size)
		if len(operands) > 0 && (at == p.frame.at || p.chance(75)) {
			at = pick(p.dice, operands)
		}
		if p.chance(50) {
			hints = nil
		}
		if !t.typeAt(at).IsZero() && p.chance(50) {
			hints = []term.Value{t.typeAt(at)}
		}
		next := p.test(t.root().replace(at, p.fill(t.places[at].slot, p.boundAt(t.trial, at), hints)))
		if next.accepted && next.places[p.frame.at].shape == sh {
			t = next
			p.keep(t)
		}
	}
}

// walk takes up to so many steps from a place of a probe that was accepted. Each
// step puts a construct there, mostly around what stood there before. It stays within the
// place top, calls reached with each probe that is accepted, and returns the last.
func (p *prober) walk(t *probe, top, at, steps int, reached func(*probe)) *probe {
	for failures := 0; steps > 0 && failures < 2 && p.found == nil; {
		next := p.step(t, at)
		if next == nil || !next.accepted {
			failures++
			continue
		}
		t = next
		steps--
		reached(t)
		at = p.inward(t, top, at)
	}
	return t
}

// step returns the probe with a new construct at a place, or nil.
func (p *prober) step(t *probe, at int) *probe {
	place := t.places[at]
	switch {
	case place.shape == nil:
		return nil
	case len(p.boundAt(t.trial, at)) > 0 && place.size <= 2 && p.chance(25):
		return p.settle(t.root().replace(at, p.construct(p.anyShape(place.slot), p.boundAt(t.trial, at), nil)), at, nil)
	case p.chance(25):
		return p.abstract(t, at)
	case p.chance(p.retyping.share()):
		return p.retype(t, at)
	}
	return p.use(t, at)
}

// inward returns the place at which a walk goes on: often one under a binder of the
// construct at a place, so that its names are used, and else that place or the one around.
func (p *prober) inward(t *probe, top, at int) int {
	outer := len(p.boundAt(t.trial, at))
	inner := p.weighted(t.places[at].size, func(i int) float64 {
		place := t.places[at+i]
		switch {
		case t.typeAt(at+i).IsZero() || len(p.boundAt(t.trial, at+i)) == outer:
			return 0
		case place.shape.refers():
			return 4
		}
		return 1 / float64(place.size)
	})
	parent := t.places[at].parent
	switch {
	case inner >= 0 && p.chance(60):
		return at + inner
	case at > top && !t.typeAt(parent).IsZero() && p.chance(20):
		return parent
	}
	return at
}

// anyShape returns a shape that a slot takes, with the language's own before the library's.
func (p *prober) anyShape(s *slot) *shape {
	shapes := p.bySort[s.sort.Name]
	return shapes[p.weighted(len(shapes), func(i int) float64 {
		sh := shapes[i]
		if !s.takes(sh) {
			return 0
		}
		weight := float64(1+len(sh.slots)) / float64(len(p.shapes[sh.con]))
		if sh.con.Binds() {
			weight *= 2
		}
		if !sh.con.Module.Builtin {
			weight *= 2
		}
		return weight
	})]
}

// construct returns a construct with operands from the stock and from the names in
// scope. Its names come first, so that the operands in their scope can use them.
func (p *prober) construct(sh *shape, scope []string, hints []term.Value) *node {
	kids := make([]*node, len(sh.slots))
	var own []string
	for i, s := range sh.slots {
		if s.hasName() {
			kids[i] = p.fill(s, scope, hints)
			own = append(own, namesIn(kids[i], s)...)
		}
	}
	for i, s := range sh.slots {
		if kids[i] == nil && len(own) > 0 && sh.scoped[i] && p.chance(60) {
			kids[i] = p.reference(s, own)
		}
		if kids[i] == nil {
			kids[i] = p.fill(s, scope, hints)
			hints = append(slices.Clip(hints), p.typesOf(kids[i])...)
		}
	}
	return branch(sh, kids...)
}

// typesOf returns the type of a part of the stock, or the one that it writes, and its parts.
func (p *prober) typesOf(n *node) []term.Value {
	if n.shape == nil {
		return nil
	}
	s := p.poolOf(n.shape.con.Sort).byKind[n.kind]
	if s == nil || s.typ.IsZero() {
		return nil
	}
	return subterms(s.typ)
}

// settlings bounds the trials of one new construct.
const settlings = 5

// settle tests a program with a new construct at a place, and until it is accepted
// tries other operands for it. The operand kept, which may be nil, stays.
func (p *prober) settle(root *node, at int, kept *node) *probe {
	t := p.test(root)
	for n := 1; n < settlings && !t.accepted; n++ {
		operands, hints := p.operands(t.trial, at)
		operands = slices.DeleteFunc(operands, func(i int) bool {
			return t.places[i].node == kept || kept != nil && t.places[i].shape == nil && t.places[i].holds(kept)
		})
		if len(operands) == 0 {
			break
		}
		culprit := pick(p.dice, operands)
		for _, i := range operands {
			failed := t.failed >= i && t.failed < i+t.places[i].size
			if failed || i == t.last && p.chance(60) {
				culprit = i
			}
		}
		t = p.test(t.root().replace(culprit, p.fill(t.places[culprit].slot, p.boundAt(t.trial, culprit), hints)))
	}
	return t
}
