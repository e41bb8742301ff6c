package verify

import (
	"math"
	"slices"

	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/lift/notation"
	"github.com/slift-lang/slift/lift/term"
)

// A slot tells what a notation lets programs write for an operand.
type slot struct {
	sort     *term.Sort
	via      *term.Con // if not nil, the only constructor allowed
	pattern  string    // if not empty, the regular expression of its text
	nonEmpty bool
	parts    []*slot // of a tuple, or the one element of a list or an option
}

// admits reports whether a construct may stand in s.
func (s *slot) admits(n *node) bool { return n.shape != nil && s.takes(n.shape) }

func (s *slot) takes(sh *shape) bool {
	return sh.con.Sort.Equal(s.sort) && (s.via == nil || s.via == sh.con.Con)
}

// A shape is one way to write a constructor.
type shape struct {
	con    *model.Con
	slots  []*slot // of the operands that are not inferred
	scoped []bool  // for each slot, whether the construct may bind a name in it
	// height is that of the lowest term of this shape.
	height int
}

// refers reports whether the construct is a name and nothing more.
func (s *shape) refers() bool {
	return len(s.slots) == 1 && s.slots[0].sort.Kind == term.IdKind && len(s.con.Exports) == 0
}

// nests reports whether a construct of a sort can have another as its operand.
func (v *vocabulary) nests(sort *term.Sort) bool {
	return slices.ContainsFunc(v.bySort[sort.Name], func(sh *shape) bool {
		return slices.ContainsFunc(sh.slots, func(s *slot) bool { return s.sort.Equal(sort) })
	})
}

// unwritable is the height of what no program can write.
const unwritable = math.MaxInt32

// A vocabulary is what the programs of a language are made of.
type vocabulary struct {
	start  *slot
	cons   []*model.Con // those that can stand in a program
	shapes map[*model.Con][]*shape
	bySort map[string][]*shape
	byCon  map[*term.Con][]*shape
	// typeSort is the sort of what the check gives, or nil.
	typeSort *term.Sort
	// declaresBinders says that the language has some binds declaration.
	declaresBinders bool
}

func newVocabulary(lang *model.Language) *vocabulary {
	v := &vocabulary{
		start: &slot{sort: lang.Start}, shapes: map[*model.Con][]*shape{}, bySort: map[string][]*shape{},
		byCon: map[*term.Con][]*shape{},
	}
	if lang.Check != nil {
		v.typeSort = lang.Check.Result
	}
	v.declaresBinders = slices.ContainsFunc(lang.Cons, func(c *model.Con) bool { return c.Binds() })
	var all []*shape
	for _, c := range lang.Cons {
		if !c.Hidden {
			all = append(all, shapesOf(c)...)
		}
	}
	for _, s := range all {
		for i := range s.scoped {
			s.scoped[i] = s.scoped[i] || !v.declaresBinders && slices.ContainsFunc(s.slots[:i], (*slot).hasName)
		}
		v.bySort[s.con.Sort.Name] = append(v.bySort[s.con.Sort.Name], s)
	}
	for lowered := true; lowered; {
		lowered = false
		for _, s := range all {
			if h := v.tallest(s.slots) + 1; h < s.height {
				s.height, lowered = h, true
			}
		}
	}
	for name, shapes := range v.bySort {
		v.bySort[name] = slices.DeleteFunc(shapes, func(s *shape) bool { return s.height == unwritable })
	}
	v.reach(v.start)
	v.cons = slices.DeleteFunc(slices.Clone(lang.Cons), func(c *model.Con) bool { return v.shapes[c] == nil })
	return v
}

func shapesOf(c *model.Con) []*shape {
	forms := c.Forms
	if len(forms) == 0 {
		forms = []notation.Form{{}}
	}
	var shapes []*shape
	for _, form := range forms {
		s := &shape{con: c, height: unwritable}
		for i, operand := range c.Operands {
			if operand.Written() {
				s.slots = append(s.slots, slotIn(form.Items, i, operand.Sort))
				s.scoped = append(s.scoped, len(operand.Binders) > 0)
			}
		}
		shapes = append(shapes, s)
	}
	return shapes
}

// slotIn returns the slot of an operand among the items of a form or of a group.
func slotIn(items []notation.Item, operand int, sort *term.Sort) *slot {
	var item notation.Item
	for _, it := range items {
		if it.Kind != notation.Token && it.Operand == operand {
			item = it
		}
	}
	s := &slot{sort: sort, via: item.Via, pattern: item.Pattern, nonEmpty: item.Kind == notation.OneOrMore}
	for _, arg := range sort.Args {
		if arg.Kind != term.TupleKind {
			s.parts = append(s.parts, slotIn(item.Items, 0, arg))
			continue
		}
		element := &slot{sort: arg}
		for i, part := range arg.Args {
			element.parts = append(element.parts, slotIn(item.Items, i, part))
		}
		s.parts = append(s.parts, element)
	}
	return s
}

// height returns that of the lowest term that fits s.
func (v *vocabulary) height(s *slot) int {
	switch s.sort.Kind {
	case term.ProgramKind:
		lowest := unwritable
		for _, sh := range v.bySort[s.sort.Name] {
			if s.takes(sh) {
				lowest = min(lowest, sh.height)
			}
		}
		return lowest
	case term.MapKind, term.CellKind, term.ArrayKind, term.TableKind, term.ParameterKind:
		return unwritable
	}
	if s.sort.Kind == term.TupleKind || s.nonEmpty {
		return v.tallest(s.parts)
	}
	return 0
}

func (v *vocabulary) tallest(slots []*slot) int {
	h := 0
	for _, s := range slots {
		h = max(h, v.height(s))
	}
	return h
}

// reach records the shapes that can stand in s, or within what stands there.
func (v *vocabulary) reach(s *slot) {
	for _, part := range s.parts {
		v.reach(part)
	}
	for _, sh := range v.bySort[s.sort.Name] {
		if s.takes(sh) && !slices.Contains(v.shapes[sh.con], sh) {
			v.shapes[sh.con] = append(v.shapes[sh.con], sh)
			v.byCon[sh.con.Con] = v.shapes[sh.con]
			for _, operand := range sh.slots {
				v.reach(operand)
			}
		}
	}
}

// written returns the node that writes t in a slot, or nil if there is none that
// is at most depth deep, and about as wide.
func (v *vocabulary) written(t term.Value, s *slot, depth int) *node {
	all := func(sh *shape, parts []term.Value, depth int) *node {
		p, kids := place{node: &node{shape: sh}, slot: s}, make([]*node, len(parts))
		for i, part := range parts {
			kids[i] = v.written(part, p.slotOf(i), depth)
			if kids[i] == nil {
				return nil
			}
		}
		return branch(sh, kids...)
	}
	switch s.sort.Kind {
	case term.ProgramKind:
		t = t.Written()
		var parts []term.Value
		for i, arg := range t.Args() {
			if t.Con().Operands[i].Written() {
				parts = append(parts, arg)
			}
		}
		for _, sh := range v.byCon[t.Con()] {
			if depth > 0 && s.takes(sh) && slices.EqualFunc(sh.slots, parts, (*slot).allows) {
				return all(sh, parts, depth-1)
			}
		}
	case term.ListKind:
		if parts := t.Slice(); len(parts) <= depth+2 && s.allows(t) {
			return all(nil, parts, depth)
		}
	case term.TupleKind, term.OptionKind:
		return all(nil, t.Args(), depth)
	case term.MapKind, term.CellKind, term.ArrayKind, term.TableKind:
	default:
		return leaf(t)
	}
	return nil
}

// allows reports whether the root of t, which is of the slot's sort, suits the notation.
func (s *slot) allows(t term.Value) bool {
	return (s.via == nil || t.Is(s.via)) && !(s.nonEmpty && t.Is(term.NilCon))
}
