package verify

import (
	"math"
	"slices"

	"github.com/slift-lang/slift/lift/term"
)

// A way is an operand of a construct, seen as a use of what stands there.
type way struct {
	shape   *shape
	operand int
}

// ways knows how accepted programs have used the types of each constructor.
type ways struct {
	byHead map[*term.Con][]way
	// heads counts the constructors of the types that a way has taken. One that
	// takes few relies on the type, as the left of an application does.
	heads map[way]int
	// examples holds the smallest program with each use.
	examples map[typedWay]site
}

type typedWay struct {
	way
	head *term.Con
}

// A site is a place in a program that was accepted.
type site struct {
	*trial
	at int
}

func newWays() ways {
	return ways{map[*term.Con][]way{}, map[way]int{}, map[typedWay]site{}}
}

func (w *ways) learn(t *trial) {
	for i := 1; i < len(t.places); i++ {
		typ := t.typeAt(i)
		if typ.IsZero() {
			continue
		}
		construct, operand := t.operandAround(i)
		use := typedWay{way{t.places[construct].shape, operand}, typ.Con()}
		old, known := w.examples[use]
		if !known {
			w.byHead[use.head] = append(w.byHead[use.head], use.way)
		}
		if !known && !nominal(typ) {
			w.heads[use.way]++
		}
		if !known || len(t.places) < len(old.places) {
			w.examples[use] = site{t, i}
		}
	}
}

// use returns the probe with a construct around a place that is likely to rely on its type, or nil.
func (p *prober) use(t *probe, at int) *probe {
	used := t.places[at]
	typ := t.typeAt(at)
	if typ.IsZero() {
		return nil
	}
	known := p.ways.byHead[typ.Con()]
	chosen := p.weighted(len(known), func(i int) float64 {
		if !used.slot.takes(known[i].shape) {
			return 0
		}
		return math.Pow(float64(max(p.ways.heads[known[i]], 1)), -2.5)
	})
	var w way
	if chosen >= 0 && p.chance(88) {
		w = known[chosen]
	} else {
		w.shape = p.anyShape(used.slot)
		w.operand = p.IntN(max(len(w.shape.slots), 1))
	}
	if len(w.shape.slots) == 0 {
		return nil
	}
	outer := p.construct(w.shape, p.boundAt(t.trial, at), subterms(typ))
	operand := places(outer.kids[w.operand], w.shape.slots[w.operand])
	hole := slices.IndexFunc(operand, func(q place) bool { return q.slot.admits(used.node) })
	if hole < 0 {
		return nil
	}
	kept := used.withKids(used.kids)
	outer = outer.replace(branch(nil, outer.kids[:w.operand]...).size+hole, kept)
	return p.settle(t.root().replace(at, outer), at, kept)
}

// chain uses what stands at a place, and then the result of that, a few times over.
// It returns the last probe that ran to a value, or t.
func (p *prober) chain(t *probe, at int) *probe {
	ended := t
	for steps := 2 + p.IntN(3); steps > 0; steps-- {
		var next *probe
		switch {
		case p.chance(p.retyping.share()):
			next = p.retype(t, at)
		case p.chance(p.abstractShare(t.places[at])):
			next = p.abstract(t, at)
			// Only a use shows whether the new binder is right.
			steps += p.IntN(2)
		default:
			next = p.use(t, at)
		}
		if next != nil && next.accepted {
			t = next
			p.keep(t)
		}
		if t.ended() {
			ended = t
		}
	}
	return ended
}
