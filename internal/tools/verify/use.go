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
		return 1 / float64(part.size)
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
	// A name that is bound elsewhere too may be captured.
	outer := p.construct(w.shape, namesIn(t.root(), p.start), hints)
	names := p.bound(outer, w.operand)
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

// A subject is a closed expression that runs to a value.
type subject struct {
	*node
	typ term.Value
	// doubtful says that its value was not shown to have that very type.
	doubtful bool
	cost     int
	taken    int
}

// subjects holds a small subject for each type and outermost construct.
type subjects struct {
	all   []*subject
	byKey map[subjectKey]*subject
}

type subjectKey struct {
	kind     kind
	shape    *shape
	doubtful bool
}

func (s *subject) key() subjectKey { return subjectKey{s.kind, s.shape, s.doubtful} }

// weight favours a subject that is small, little used and doubtful, and whose type has parts.
func (s *subject) weight() float64 {
	weight := 1 / float64((s.cost+2)*(s.cost+2)*(2+s.taken))
	if s.doubtful {
		weight *= 8
	}
	if !s.typ.Compound() {
		weight /= 8
	}
	return weight
}

const maxSubjects = 500

func (ss *subjects) add(d dice, s *subject) {
	if ss.byKey == nil {
		ss.byKey = map[subjectKey]*subject{}
	}
	old := ss.byKey[s.key()]
	switch {
	case old != nil:
		if s.cost <= old.cost || s.cost <= old.cost+4 && d.chance(10) {
			old.node = s.node
			old.cost = s.cost
		}
	case len(ss.all) < maxSubjects:
		ss.all = append(ss.all, s)
		ss.byKey[s.key()] = s
	default:
		i := d.IntN(maxSubjects)
		if ss.all[i].weight() < s.weight() {
			delete(ss.byKey, ss.all[i].key())
			ss.all[i] = s
			ss.byKey[s.key()] = s
		}
	}
}

func (ss *subjects) take(d dice) *subject {
	s := ss.all[d.weighted(len(ss.all), func(i int) float64 { return ss.all[i].weight() })]
	s.taken++
	return s
}

// chain uses what stands at a place, and then the result of that, a few times over.
// It returns the last probe that was accepted.
func (p *prober) chain(t *probe, at int) *probe {
	for range 2 + p.IntN(3) {
		var next *probe
		switch {
		case p.chance(p.retyping.share()):
			next = p.retype(t, at)
		case p.chance(20) && t.places[at].size > 2:
			next = p.abstract(t, at)
		default:
			next = p.use(t, at)
		}
		if next != nil && next.accepted {
			t = next
			p.keep(t)
		}
	}
	return t
}

// exercise names a subject, and uses the name in several ways: each by itself, and
// then after some of the others. One use may break what another relies on, if the
// value has state and the language lets them see it at different types:
//
//	let x = ref nil in let y = (x := 1 :: nil) in if head !x then 1 else 2
func (p *prober) exercise(s *subject) {
	at := p.frame.at
	name := pick(p.dice, p.names)
	var root *node
	var body int
	l := p.anyLet()
	if l != nil {
		root, body = p.bind(l, name, s.typ, s.node, p.reference(p.frame.slot, []string{name}))
	}
	if root == nil {
		root, body = s.node, 0
	}
	start := p.test(p.frame.around(root))
	if !start.accepted {
		return
	}
	uses := make([]*probe, 2)
	if s.doubtful {
		uses = make([]*probe, 6)
	}
	for i := range uses {
		uses[i] = p.chain(start, at+body)
	}
	if body == 0 || !s.doubtful {
		return
	}
	other := p.names[(slices.Index(p.names, name)+1)%len(p.names)]
	for _, last := range uses {
		sequence := last.places[at+body].node
		for _, i := range p.Perm(len(uses))[:3] {
			first := uses[i]
			if first == last || !first.ended() || first == start {
				continue
			}
			longer, _ := p.bind(p.anyLet(), other, first.typeAt(at), first.places[at+body].node, sequence)
			if longer != nil {
				sequence = longer
			}
		}
		p.test(start.root().replace(at+body, sequence))
	}
}
