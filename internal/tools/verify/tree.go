package verify

import (
	"slices"
	"strconv"
	"strings"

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

// kindOf returns the kind of a type. Numbers and fresh names are likely to be those of
// variables, so it only matters which of them are the same. A cell counts as its content.
func kindOf(t term.Value) kind {
	k := kinder{hash: 14695981039346656037, room: 64}
	k.add(t)
	return k.hash
}

// A kinder computes an FNV hash of the first parts of a type.
type kinder struct {
	hash      kind
	room      int
	variables []term.Value
}

func (k *kinder) add(t term.Value) {
	k.write(t.Con().Name)
	switch {
	case t.Kind() == term.IntKind || t.Kind() == term.StringKind && strings.Contains(t.Text(), "#"):
		i := slices.IndexFunc(k.variables, func(v term.Value) bool { return term.Equal(v, t) })
		if i < 0 {
			i = len(k.variables)
			k.variables = append(k.variables, t)
		}
		k.write(strconv.Itoa(i))
	case t.Kind() == term.CellKind && !t.Cell().Content.IsZero() && k.room > 0:
		k.room--
		k.add(t.Cell().Content)
	case t.Kind() == term.StringKind:
		k.write(t.Text())
	}
	for _, part := range t.Args() {
		k.room--
		if k.room > 0 {
			k.add(part)
		}
	}
}

func (k *kinder) write(text string) {
	const prime = 1099511628211
	for i := range len(text) {
		k.hash = (k.hash ^ kind(text[i])) * prime
	}
	k.hash *= prime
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

// equal reports whether two nodes are written alike.
func (n *node) equal(other *node) bool {
	if !n.value.IsZero() {
		return !other.value.IsZero() && term.Equal(n.value, other.value)
	}
	return n.shape == other.shape && slices.EqualFunc(n.kids, other.kids, (*node).equal)
}

// uses reports whether n refers to one of the names, wherever that is bound.
func (n *node) uses(names []string) bool {
	if n.shape != nil && n.shape.refers() {
		return slices.Contains(names, n.kids[0].value.Text())
	}
	return slices.ContainsFunc(n.kids, func(kid *node) bool { return kid.uses(names) })
}

// holds reports whether part is n, or within it.
func (n *node) holds(part *node) bool {
	return n == part || slices.ContainsFunc(n.kids, func(kid *node) bool { return kid.holds(part) })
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

// replaceAll returns the node whose places are all, with a construct at each of the
// chosen places that admits it. None of those may be within another.
func replaceAll(all []place, with *node, chosen func(place) bool) *node {
	n := all[0].node
	// From the end, so that a replacement moves no place that is yet to come.
	for i, p := range slices.Backward(all) {
		if p.slot.admits(with) && chosen(p) {
			n = n.replace(i, with)
		}
	}
	return n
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
		if !operand.Written() {
			args = slices.Insert(args, i, term.Blank())
		}
	}
	return con.NewAt(at, args...)
}
