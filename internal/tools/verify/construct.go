package verify

import (
	"slices"

	"github.com/slift-lang/slift/lift/term"
)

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
