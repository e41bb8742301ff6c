package verify

import (
	"slices"

	"github.com/slift-lang/slift/lift/term"
)

// maxOperandCost and maxSubjectCost bound what is kept for later probes.
const maxOperandCost, maxSubjectCost = 20, 36

// keep stocks the expression in the frame of a probe, if that ran to a value: as an
// instance of its construct, as a subject, and as an operand.
func (p *prober) keep(t *probe) {
	typ := t.typeAt(p.frame.at)
	if !t.ended() || typ.IsZero() {
		return
	}
	n := t.places[p.frame.at].node
	instances := p.instances[n.shape]
	if instances == nil {
		p.instances[n.shape] = &sample{n}
	} else if p.near(n.size, slices.MinFunc(*instances, bySize)) {
		instances.add(p.dice, n)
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
	s := &subject{node: n, typ: typ, cost: p.cost(n, p.frame.slot), doubtful: t.run.doubtful(), stateful: holdsCell(t.run.value, 4)}
	tempting := p.subjects.byKey[s.key()] == nil && s.cost <= maxOperandCost && capturable(typ)
	if s.cost <= maxSubjectCost {
		p.subjects.add(p.dice, s)
	}
	if len(p.subjects.urgent) < 4*urgentExercises && n.size <= 2*maxSubjectCost && (tempting || p.misfit(t)) {
		p.subjects.urgent = append(p.subjects.urgent, slices.Repeat([]*subject{s}, urgentExercises)...)
	}
	if s.cost <= maxOperandCost {
		p.keepOperand(s)
	}
}

// near reports whether to keep something of a cost beside the smallest of its like.
// Without that test, what is kept would grow from one generation to the next.
func (p *prober) near(cost int, smallest *node) bool { return cost <= smallest.size+p.IntN(12) }

func (p *prober) keepOperand(s *subject) {
	operands := p.poolOf(p.frame.slot.sort)
	old := operands.byKind[s.kind]
	if old != nil && !p.near(s.cost, old.smallest()) {
		return
	}
	operands.add(p.dice, s.node, s.typ)
	if old != nil || operands.byKind[s.kind] == nil {
		return
	}
	// An annotation is of most use if there is an operand of that type.
	sort := s.typ.Con().Sort
	if s.typ.Kind() != term.ProgramKind || sort.Equal(p.frame.slot.sort) {
		return
	}
	annotation := p.written(s.typ, &slot{sort: sort}, 4)
	if annotation != nil {
		annotation.kind = s.kind
		p.poolOf(sort).add(p.dice, annotation, s.typ)
	}
}

// capturable reports whether a type binds a variable that stands under another binder,
// as a does in "all a. all b. a". What is put for it could be captured there.
func capturable(typ term.Value) bool {
	if !typ.Con().Binds() {
		return false
	}
	return slices.ContainsFunc(subterms(typ)[1:], func(part term.Value) bool { return part.Con().Binds() && !term.Closed(part) })
}

// holdsCell reports whether a value has a cell within so many levels.
func holdsCell(v term.Value, depth int) bool {
	return v.Kind().Mutable() || depth > 0 && slices.ContainsFunc(v.Args(), func(part term.Value) bool { return holdsCell(part, depth-1) })
}

// cost returns the size of an expression, and more for each name that it binds in vain.
func (p *prober) cost(n *node, s *slot) int {
	cost := n.size
	for _, place := range places(n, s) {
		for i := 0; place.shape != nil && i < len(place.kids); i++ {
			names := p.bound(place.node, i)
			if len(names) > 0 && !place.kids[i].uses(names) {
				cost += 5
			}
		}
	}
	return cost
}
