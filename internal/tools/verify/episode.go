package verify

import "github.com/slift-lang/slift/lift/term"

// vary changes a program that was bred, which reaches what stands outside the frame.
func (p *prober) vary() {
	root := p.bred.anyParent(p.dice)
	if root == nil {
		return
	}
	own := p.pools
	p.borrowing = p.frame == nil || p.frame.at > 0
	if p.borrowing {
		p.pools = p.bred.pools
	}
	t := p.test(root)
	if t.accepted {
		p.from = t.trial
		t = p.walk(t, 0, max(p.choose(p.interpreted), 0), p.IntN(3), func(*probe) {})
		p.tamper(t, 0, 6, func(*probe) {})
	}
	p.pools = own
	p.borrowing = false
}

// invent makes a closed expression, and goes on from it.
func (p *prober) invent(sh *shape) {
	t := p.settle(p.frame.around(p.construct(sh, nil, nil)), p.frame.at, nil)
	if t.accepted {
		p.keep(t)
		p.walk(t, p.frame.at, p.inward(t, p.frame.at, p.frame.at), 1+p.IntN(4), p.keep)
	}
}

// mutate tampers with an instance of a construct.
func (p *prober) mutate(sh *shape) {
	instances := p.instances[sh]
	if instances == nil || len(sh.slots) == 0 {
		p.invent(sh)
		return
	}
	t := p.test(p.frame.around(pick(p.dice, *instances)))
	if t.accepted {
		p.tamper(t, p.frame.at, 3*len(sh.slots), p.keep)
	}
}

// tamper tries so many other things within the construct at a place, and mends nothing.
// If a rule lacks a premise or a case, it shows on such a near miss. It calls reached
// with each probe that is accepted, and goes on from that.
func (p *prober) tamper(t *probe, top, tries int, reached func(*probe)) {
	for ; tries > 0 && t.places[top].size > 1; tries-- {
		operands, hints := p.operands(t.trial, top)
		at := top + 1 + p.IntN(t.places[top].size-1)
		if len(operands) > 0 && p.chance(60) {
			at = pick(p.dice, operands)
		}
		if p.chance(50) {
			hints = nil
		}
		if !t.typeAt(at).IsZero() && p.chance(50) {
			hints = []term.Value{t.typeAt(at)}
		}
		var n *node
		if t.places[at].slot.sort.Kind == term.ListKind {
			n, _ = p.tweakList(t.places[at], p.boundAt(t.trial, at))
		} else {
			n = p.fill(t.places[at].slot, p.boundAt(t.trial, at), hints)
		}
		next := p.test(t.root().replace(at, n))
		if next.accepted {
			t = next
			reached(t)
		}
	}
}

// generalise makes functions of a subject, over its parts.
func (p *prober) generalise(s *subject) {
	t := p.test(p.frame.around(s.node))
	for n := 0; n < 2 && t != nil && t.accepted; n++ {
		t = p.abstract(t, p.frame.at)
		if t != nil {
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
