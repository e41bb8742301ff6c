package verify

import (
	"context"
	"slices"

	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/lift/term"
)

// An editor makes one change to a program. Its methods return the trial of the
// result, or nil if the change does not apply.
type editor struct {
	*generator
	ctx   context.Context
	input string
	from  *trial
	// stubborn says to go on mending a result that is not accepted.
	stubborn bool
	first    bool // the edit adds a construct that no accepted program has held
}

// mendings bounds the trials of one edit, but for a construct that is yet to be reached.
const mendings, firstMendings = 10, 40

func (e *editor) edit(target *model.Con) *trial {
	switch n, u := e.IntN(100), e.uses[target]; {
	case !e.stubborn && e.chance(65):
		return e.spoil()
	case n < 35 || u.reached == 0 && u.tried < 50:
		e.first = u.reached == 0 && u.tried < 200
		return e.grow(pick(e.dice, e.shapes[target]))
	case n < 50:
		return e.refer("", 0)
	case n < 62:
		return e.share()
	case n < 72:
		return e.wrap()
	case n < 85:
		return e.cross()
	}
	return e.tweak()
}

// choose returns a place of the program by a weight, or -1.
func (e *editor) choose(weight func(i int, p place) float64) int {
	return e.weighted(len(e.from.places), func(i int) float64 { return weight(i, e.from.places[i]) })
}

// interpreted weighs the constructs that had a result above the others.
func (e *editor) interpreted(i int, p place) float64 {
	switch {
	case p.shape == nil || p.slot.via != nil:
		return 0
	case e.from.results[i].IsZero():
		return 0.1
	}
	return 1
}

func (e *editor) put(at int, n *node) *trial { return e.attempt(e.from.root().replace(at, n), at) }

// grow puts a new construct somewhere, often around what stood there.
func (e *editor) grow(sh *shape) *trial {
	atRoot := e.chance(30) || !e.stubborn && e.chance(60)
	at := e.choose(func(i int, p place) float64 {
		if !p.slot.takes(sh) || atRoot && i > 0 && e.start.takes(sh) {
			return 0
		}
		return 1
	})
	if at < 0 {
		return e.tweak()
	}
	old, scope := e.from.places[at].node, e.namesAt(e.from, at)
	n := construct(sh, func(s *slot) *node { return e.fill(s, scope, nil) })
	if inner := places(n, e.from.places[at].slot); e.chance(60) {
		if i := e.IntN(len(inner)); i > 0 && inner[i].slot.admits(old) {
			n = n.replace(i, old)
		}
	}
	return e.put(at, n)
}

// wrap moves a construct into a part of another program, and so under its binders.
func (e *editor) wrap() *trial {
	if at := e.choose(e.interpreted); at >= 0 {
		p := e.from.places[at]
		if n := e.bridge(p.node, p.slot, p.kind); n != nil {
			return e.put(at, n)
		}
	}
	return nil
}

// cross replaces a construct with one of its kind from another program.
func (e *editor) cross() *trial {
	if at := e.choose(func(i int, p place) float64 { return e.interpreted(i, p) / float64(p.size) }); at >= 0 {
		p := e.from.places[at]
		if n := e.poolOf(p.slot.sort).take(e.dice, p.kind, false); n != nil {
			return e.put(at, n)
		}
	}
	return nil
}

// tweak changes a literal, a name or the elements of a container.
func (e *editor) tweak() *trial {
	at := e.choose(func(_ int, p place) float64 {
		switch {
		case p.shape != nil || p.slot.sort.Kind == term.TupleKind:
			return 0
		case p.slot.sort.Kind == term.ListKind:
			return 4
		}
		return 1
	})
	if at < 0 {
		return nil
	}
	p, scope := e.from.places[at], e.namesAt(e.from, at)
	if p.slot.sort.Kind != term.ListKind || len(p.kids) == 0 {
		return e.put(at, e.fill(p.slot, scope, nil))
	}
	list, added := e.tweakList(p, scope)
	return e.attempt(e.from.root().replace(at, list), at+added)
}

// tweakList returns a list with an element more or fewer, or in another order. If an
// element is new, added is its place in the list.
func (e *editor) tweakList(p place, scope []string) (list *node, added int) {
	kids := slices.Clone(p.kids)
	i := e.IntN(max(len(kids), 1))
	switch n := e.IntN(100); {
	case n >= 50 || len(kids) == 0:
		i = e.IntN(len(kids) + 1)
		kids = slices.Insert(kids, i, e.fill(p.slot.parts[0], scope, nil))
		added = branch(nil, kids[:i]...).size
	case n < 20 && (len(kids) > 1 || !p.slot.nonEmpty):
		kids = slices.Delete(kids, i, i+1)
	case n < 35:
		kids[0], kids[i] = kids[i], kids[0]
	default:
		kids = slices.Insert(kids, e.IntN(len(kids)+1), kids[i])
	}
	return p.withKids(kids), added
}

// spoil puts a small part of any kind for an operand. A type rule that is too
// strict or too lax shows on such a near miss.
func (e *editor) spoil() *trial {
	at := e.choose(func(i int, p place) float64 {
		if i == 0 {
			return 0
		} else if outer := e.from.places[p.parent]; outer.shape == nil || outer.shape.con.Translation != nil {
			return 8 * e.interpreted(i, p)
		}
		return e.interpreted(i, p)
	})
	if at < 0 {
		return nil
	}
	p := e.from.places[at]
	n := e.poolOf(p.slot.sort).take(e.dice, 0, true)
	if n == nil || !p.slot.admits(n) {
		return nil
	}
	root := e.from.root().replace(at, n)
	// What stands around the construct may refuse another type for its own reasons.
	if outer := e.from.places[p.parent]; e.start.admits(outer.node) && e.chance(50) {
		root = outer.replace(at-p.parent, n)
	}
	return e.try(e.ctx, root, e.input)
}

// prune makes the program smaller.
func (e *editor) prune() *trial {
	at := e.choose(func(_ int, p place) float64 { return float64(min(p.size-1, 12)) })
	if at < 0 {
		return nil
	}
	p := e.from.places[at]
	n := p.node
	if p.shape != nil {
		inner := e.from.places[at+e.IntN(p.size)]
		n = e.poolOf(p.slot.sort).take(e.dice, p.kind, true)
		if p.slot.admits(inner.node) && (at == 0 || inner.kind == p.kind) {
			n = inner.node
		}
	} else if p.slot.sort.Kind == term.ListKind && len(p.kids) > 1 {
		i := e.IntN(len(p.kids))
		n = p.withKids(slices.Delete(slices.Clone(p.kids), i, i+1))
	}
	if n == nil || n.size >= p.size || n.shape != nil && !p.slot.admits(n) {
		return nil
	}
	return e.put(at, n)
}

// attempt tries a program in which a place has changed, and mends it there.
func (e *editor) attempt(root *node, at int) *trial {
	t := e.try(e.ctx, root, e.input)
	for n := 0; (n < mendings || e.first && n < firstMendings) && !t.accepted && (e.stubborn || n < 3 && e.chance(60)); n++ {
		p := t.places[at]
		root = nil
		if !t.results[at].IsZero() && e.from != nil && at < len(e.from.places) {
			root = e.adapt(t, at, e.from.places[at].kind)
		}
		if root == nil {
			root = e.mend(t, at)
		}
		if p.shape == nil && p.size == 1 && n >= 2 {
			break
		}
		t = e.try(e.ctx, root, e.input)
	}
	return t
}

// adapt returns the program with something around a place that is right in
// itself, so that it has the kind wanted there; or nil.
func (e *editor) adapt(t *trial, at int, wanted kind) *node {
	p, found := t.places[at], e.kindAt(t, at)
	if wanted == 0 || found == wanted {
		return nil
	}
	p.kind = found
	if n := e.bridge(p.node, p.slot, wanted); n != nil {
		return t.root().replace(at, n)
	}
	return nil
}

// bridge returns a part of the kind wanted that has inner in it, or nil.
func (e *editor) bridge(inner *node, s *slot, wanted kind) *node {
	for range 12 {
		outer := e.poolOf(s.sort).take(e.dice, wanted, false)
		if outer == nil || !s.admits(outer) {
			break
		}
		all := places(outer, s)
		at := e.weighted(len(all), func(i int) float64 {
			if i == 0 || !all[i].slot.admits(inner) || all[i].kind != inner.kind {
				return 0
			}
			return float64(all[i].size)
		})
		if at > 0 {
			return outer.replace(at, inner)
		}
	}
	return nil
}

// mend returns the program with another try at a part of the construct whose
// rule failed, if that is within a place, and else at a part of that place.
func (e *editor) mend(t *trial, at int) *node {
	if t.failed > at && t.failed < at+t.places[at].size {
		at = t.failed
	}
	p := t.places[at]
	operands, hints := e.operands(t, at)
	switch {
	case len(operands) == 0 || p.shape != nil && p.shape.refers() && at != 0 && e.chance(50):
		if n := e.poolOf(p.slot.sort).take(e.dice, p.kind, true); n != nil && p.slot.admits(n) {
			return t.root().replace(at, n)
		}
	case slices.Contains(operands, t.last) && e.chance(65):
		at = t.last
	default:
		at = pick(e.dice, operands)
	}
	return t.root().replace(at, e.fill(t.places[at].slot, e.namesAt(t, at), hints))
}

// operands returns the places within a construct that mending may change, and the types
// that are likely to be wanted there: those of its operands, and their parts.
func (e *editor) operands(t *trial, at int) (operands []int, hints []term.Value) {
	for i := at + 1; i < at+t.places[at].size; i++ {
		q := t.places[i]
		if q.shape != nil || !q.value.IsZero() || e.chance(10) {
			operands = append(operands, i)
		}
		if q.shape == nil {
			continue
		}
		if !t.results[i].IsZero() {
			hints = append(hints, subterms(t.results[i])...)
		} else if q.kind == 0 || q.slot.sort.Equal(e.typeSort) {
			hints = append(hints, subterms(build(q.node, q.slot, 0))...)
		}
		i += q.size - 1
	}
	return operands, hints
}

// fill returns something for a slot: a name in scope, a part of an accepted
// program, or what one of the hinted types suggests.
func (e *editor) fill(s *slot, scope []string, hints []term.Value) *node {
	if s.sort.Kind == term.IdKind && e.chance(50) {
		names := e.fitting(s, scope)
		if len(names) > 0 {
			return leaf(term.Text(pick(e.dice, names)))
		}
	}
	if s.sort.Kind != term.ProgramKind {
		return e.container(s, unwritable-1, func(part *slot) *node { return e.fill(part, scope, hints) })
	}
	var n *node
	if len(hints) > 0 && e.typed && e.chance(60) {
		hint := pick(e.dice, hints)
		switch {
		case hint.Con().Sort.Equal(s.sort):
			n = e.written(hint, s, 4)
		case e.chance(30) || slices.ContainsFunc(subterms(hint), nominal) && e.chance(60):
			n = e.poolOf(s.sort).takeLike(e.dice, hint)
		default:
			n = e.poolOf(s.sort).take(e.dice, kindOf(hint), e.chance(50))
		}
	}
	if n == nil && (s.via != nil || e.chance(25)) {
		n = e.reference(s, scope)
	}
	if n == nil && e.chance(80) {
		n = e.poolOf(s.sort).take(e.dice, 0, e.chance(60))
	}
	if n == nil || !s.admits(n) {
		n = e.random(s, 1+e.IntN(2))
	}
	return n
}
