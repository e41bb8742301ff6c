package verify

import (
	"hash/fnv"
	"slices"

	"github.com/slift-lang/slift/lift/term"
)

// A node is a part of a program as it is written: aliases stay, and inferred
// operands are left out. Programs share nodes, and only the marks ever change.
type node struct {
	shape *shape     // of a construct; nil for a container or a base value
	value term.Value // of a base sort
	kids  []*node
	size  int
	// kind is that which the node had where it was last seen. It only guides edits.
	kind   kind
	pooled bool // it has been offered to a pool
}

// A kind stands for a type or, in a language without types, for the constructor
// of a value. The zero kind is unknown.
type kind uint64

func kindOf(t term.Value) kind {
	h := fnv.New64a()
	room := 64
	var add func(t term.Value)
	add = func(t term.Value) {
		h.Write([]byte(t.Con().Name + " "))
		if t.Kind() == term.StringKind {
			h.Write([]byte(t.Text()))
		}
		for _, part := range t.Args() {
			if room--; room > 0 {
				add(part)
			}
		}
	}
	add(t)
	return kind(h.Sum64())
}

func leaf(v term.Value) *node { return &node{value: v, size: 1} }

// branch returns a construct, or a container if s is nil.
func branch(s *shape, kids ...*node) *node {
	n := &node{shape: s, kids: kids, size: 1}
	for _, kid := range kids {
		n.size += kid.size
	}
	return n
}

// withKids returns a node like n with other parts.
func (n *node) withKids(kids []*node) *node {
	changed := branch(n.shape, kids...)
	changed.kind = n.kind
	return changed
}

// A place is a node in a program. Places are numbered in preorder, so those
// within place i are i to i+size-1.
type place struct {
	*node
	slot   *slot
	parent int // -1 at the root
}

// slotOf returns the slot of kid i.
func (p place) slotOf(i int) *slot {
	switch {
	case p.shape != nil:
		return p.shape.slots[i]
	case p.slot.sort.Kind == term.TupleKind:
		return p.slot.parts[i]
	}
	return p.slot.parts[0]
}

// places lists the places of n, which stands in a slot.
func places(n *node, s *slot) []place {
	all := make([]place, 0, n.size)
	var add func(p place)
	add = func(p place) {
		parent := len(all)
		all = append(all, p)
		for i, kid := range p.kids {
			add(place{kid, p.slotOf(i), parent})
		}
	}
	add(place{n, s, -1})
	return all
}

// replace returns n with another node at a place.
func (n *node) replace(at int, with *node) *node {
	if at == 0 {
		return with
	}
	kids := slices.Clone(n.kids)
	at--
	for i, kid := range kids {
		if at < kid.size {
			kids[i] = kid.replace(at, with)
			break
		}
		at -= kid.size
	}
	return n.withKids(kids)
}

// renamed returns n with the names a and b exchanged throughout.
func renamed(n *node, s *slot, a, b string) *node {
	for i, p := range places(n, s) {
		if p.slot.sort.Kind != term.IdKind {
			continue
		}
		switch p.value.Text() {
		case a:
			n = n.replace(i, leaf(term.Text(b)))
		case b:
			n = n.replace(i, leaf(term.Text(a)))
		}
	}
	return n
}

// build returns the term of n. The offset of each construct is the number of its
// place, counted from at.
func build(n *node, s *slot, at int) term.Value {
	if !n.value.IsZero() {
		return n.value
	}
	p, next := place{node: n, slot: s}, at+1
	args := make([]term.Value, len(n.kids))
	for i, kid := range n.kids {
		args[i] = build(kid, p.slotOf(i), next)
		next += kid.size
	}
	switch s.sort.Kind {
	case term.ListKind:
		return term.List(args...)
	case term.TupleKind:
		return term.Tuple(args...)
	case term.OptionKind:
		if len(args) == 0 {
			return term.NoneCon.Constant()
		}
		return term.SomeCon.New(args...)
	}
	con := n.shape.con
	for i, operand := range con.Operands {
		if operand.Inferred {
			args = slices.Insert(args, i, term.Blank())
		}
	}
	return con.NewAt(at, args...)
}
