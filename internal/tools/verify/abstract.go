package verify

import (
	"slices"

	"github.com/slift-lang/slift/lift/term"
)

// abstract returns the probe with a binder around a place, whose name stands for some
// part of what was there; or nil. The part may be an expression or a type:
//
//	2 + 1          may become  \x : int. x + 1
//	\x : int. x    may become  poly a. \x : a. x
func (p *prober) abstract(t *probe, at int) *probe {
	body := t.places[at]
	offset := p.weighted(body.size, func(i int) float64 {
		part := t.places[at+i]
		if i == 0 || part.shape == nil || part.shape.refers() || !p.canRefer(part.slot) {
			return 0
		}
		weight := 1 / float64(part.size)
		if part.parent == at {
			weight *= 3
		}
		// Expressions far outnumber the parts of other sorts, and get names in other ways too.
		if !part.slot.sort.Equal(body.slot.sort) {
			weight *= 6
		}
		return weight
	})
	if offset < 0 {
		return nil
	}
	part := t.places[at+offset]
	w, ok := p.binders.choose(p.dice, p.bySort[body.slot.sort.Name], body, part.slot.sort)
	if !ok {
		return nil
	}
	var hints []term.Value
	if !t.typeAt(at + offset).IsZero() {
		hints = append(hints, t.typeAt(at+offset))
	}
	// A name that a like binder has elsewhere may be captured.
	var rivals []string
	for _, other := range t.places {
		if other.shape == w.shape {
			rivals = append(rivals, p.bound(other.node, w.operand)...)
		}
	}
	outer := p.construct(w.shape, nil, hints)
	names := p.bound(outer, w.operand)
	if len(rivals) > 0 && len(names) > 0 && p.chance(60) {
		rival := pick(p.dice, rivals)
		outer = renamed(outer, body.slot, names[0], rival)
		names = p.bound(outer, w.operand)
	}
	use := p.reference(part.slot, names)
	if use == nil {
		return nil
	}
	inner := replaceAll(t.places[at:at+body.size], use, func(other place) bool { return other.equal(part.node) && p.chance(90) })
	kids := slices.Clone(outer.kids)
	kids[w.operand] = inner
	next := p.settle(t.root().replace(at, outer.withKids(kids)), at, inner)
	p.binders.note(w, part.slot.sort, !next.results[at].IsZero())
	return next
}

// binders knows how often each binder could abstract over a part of each sort.
type binders map[abstraction]tally

type abstraction struct {
	way
	sort string
}

type tally struct{ tried, accepted int }

// choose returns a binder, and its operand that takes a body.
func (b binders) choose(d dice, shapes []*shape, body place, sort *term.Sort) (way, bool) {
	var all []way
	for _, sh := range shapes {
		for i, s := range sh.slots {
			if sh.scoped[i] && s.admits(body.node) && body.slot.takes(sh) {
				all = append(all, way{sh, i})
			}
		}
	}
	i := d.weighted(len(all), func(i int) float64 {
		t := b[abstraction{all[i], sort.Name}]
		rate := (float64(t.accepted) + 1) / float64(t.tried+1)
		return rate * rate / float64(len(all[i].shape.slots))
	})
	if i < 0 {
		return way{}, false
	}
	return all[i], true
}

func (b binders) note(w way, sort *term.Sort, accepted bool) {
	key := abstraction{w, sort.Name}
	t := b[key]
	t.tried++
	if accepted {
		t.accepted++
	}
	b[key] = t
}

// abstractShare returns how many steps in a hundred should abstract at a place. Most do
// after a construct that takes something like a type, if there are variables for that.
func (p *prober) abstractShare(at place) int {
	otherSort := func(s *slot) bool { return !s.sort.Equal(at.slot.sort) && p.canRefer(s) }
	switch {
	case at.shape.refers():
		return 0
	case slices.ContainsFunc(at.shape.slots, otherSort):
		return 50
	}
	return 15
}
