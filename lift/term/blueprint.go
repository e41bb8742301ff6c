package term

import (
	"slices"
	"unsafe"

	"github.com/slift-lang/slift/lift/internal/stacks"
)

// A Blueprint makes terms of one outline in a single allocation. The nodes that have a hole
// somewhere below them lie in one array of Values, and the cells of a list side by side:
//
//	Record [(a, □), (b, □)]
//
//	| (,) a □ | (,) b □ | :: • • | :: • [] | Record • |
//
// If the elements of such a list are pairs with texts for their first parts, its first cell
// has a number for that sequence of texts, its layout. Whoever has found a text in one list of
// a layout knows where it is in all the others.
type Blueprint struct {
	prototype []Value
	links     []link
	holes     []int // the index of each
	root      int
	// outline is all there is to make if it has no hole, and the prototype is then empty.
	outline Value
}

// A link is a place in the array that points to a node in it.
type link struct{ from, to int }

const cellSize = 3 // of a list, in Values

// NewBlueprint returns the blueprint of an outline. The holes are terms in it, told by their
// identity; each stands once, and none is the outline itself. The function gives a positive
// number for a layout, or 0 for none.
func NewBlueprint(outline Value, holes []Value, layout func(keys []string) int32) *Blueprint {
	d := &drafter{Blueprint: &Blueprint{holes: make([]int, len(holes))}, numbers: map[Value]int{}, layout: layout}
	for i, hole := range holes {
		d.numbers[hole] = i
		d.holes[i] = -1
	}
	d.root = d.draft(outline).index
	d.outline = outline
	return d.Blueprint
}

type drafter struct {
	*Blueprint
	numbers map[Value]int // of the holes
	layout  func([]string) int32
}

// A part is an operand in the making: a node of the array, or else a hole or a constant.
type part struct {
	value  Value
	index  int
	isNode bool
}

func (d *drafter) varies(p part) bool {
	_, isHole := d.numbers[p.value]
	return p.isNode || isHole
}

func (d *drafter) draft(t Value) part {
	whole := part{value: t}
	if d.varies(whole) || !t.Compound() || t.Suspended() {
		return whole
	}
	stacks.Relieve(2)
	if t.Is(ConsCon) {
		return d.draftList(t)
	}
	parts := make([]part, t.Arity())
	for i := range parts {
		parts[i] = d.draft(t.Field(i))
	}
	if !slices.ContainsFunc(parts, d.varies) {
		return whole
	}
	return d.node(t.Con(), parts...)
}

func (d *drafter) draftList(list Value) part {
	var elements []part
	var keys []string
	rest := list
	for ; rest.Is(ConsCon); rest = rest.Field(1) {
		element := rest.Field(0)
		elements = append(elements, d.draft(element))
		if element.Is(pairCon) && element.Field(0).Is(stringCon) {
			keys = append(keys, element.Field(0).text())
		}
	}
	end := d.draft(rest)
	if !d.varies(end) && !slices.ContainsFunc(elements, d.varies) {
		return part{value: list}
	}
	first := part{index: len(d.prototype), isNode: true}
	for i, element := range elements {
		next := part{index: len(d.prototype) + cellSize, isNode: true}
		if i == len(elements)-1 {
			next = end
		}
		d.node(ConsCon, element, next)
	}
	if len(keys) == len(elements) && rest.Is(NilCon) {
		nodeAt(d.prototype, first.index).spot = Spot(-d.layout(keys))
	}
	return first
}

var pairCon = TupleCon(2)

// node appends a node to the prototype.
func (d *drafter) node(c *Con, operands ...part) part {
	index := len(d.prototype)
	d.prototype = append(d.prototype, make([]Value, 1+len(operands))...)
	nodeAt(d.prototype, index).con = c
	for i, operand := range operands {
		place := index + 1 + i
		number, isHole := d.numbers[operand.value]
		switch {
		case operand.isNode:
			d.links = append(d.links, link{place, operand.index})
		case isHole:
			d.holes[number] = place
		default:
			d.prototype[place] = operand.value
		}
	}
	return part{index: index, isNode: true}
}

func nodeAt(values []Value, index int) *node { return (*node)(unsafe.Pointer(&values[index])) }

// Bytes returns the size of what New allocates.
func (b *Blueprint) Bytes() int { return len(b.prototype) * Size }

// New returns a new term, and the array that it lies in. Its holes are yet to be filled.
func (b *Blueprint) New() (Value, []Value) {
	if len(b.prototype) == 0 {
		return b.outline, nil
	}
	values := make([]Value, len(b.prototype))
	copy(values, b.prototype)
	for _, l := range b.links {
		values[l.from].p = nodeAt(values, l.to)
	}
	return Value{p: nodeAt(values, b.root)}, values
}

// Hole returns the index in such an array of hole i, or -1 if the outline does not use it.
func (b *Blueprint) Hole(i int) int { return b.holes[i] }

// Layout returns the number that a Blueprint gave a list, or 0 or less if it has none.
func Layout(list Value) int32 { return int32(-list.p.spot) }

// Skip returns a list that has a layout without its first n elements. It must have more.
func Skip(list Value, n int) Value {
	return Value{p: (*node)(unsafe.Add(unsafe.Pointer(list.p), n*cellSize*Size))}
}

// A Scratch is room for one term of up to three operands, to be used again and again.
type Scratch struct{ node fieldsNode[[3]Value] }

// Hold returns a term of c in s, and its operands for the caller to fill. It changes the
// term that it returned before.
func (s *Scratch) Hold(c *Con) (Value, *[3]Value) {
	s.node.node = node{con: c}
	return Value{p: &s.node.node}, &s.node.fields
}

// Clear lets go of the operands in s.
func (s *Scratch) Clear() {
	if s.node.con != nil {
		*s = Scratch{}
	}
}

// Holds reports whether v is the term in s.
func (s *Scratch) Holds(v Value) bool { return v.p == &s.node.node }
