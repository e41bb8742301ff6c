package verify

import (
	"cmp"
	"slices"

	"github.com/slift-lang/slift/lift/term"
)

// refer puts a name where it is likely to be in scope. It does so several times,
// since one use shows little of sharing and of state. The name and its kind may be zero.
func (e *editor) refer(name string, known kind) *trial {
	var latest *trial
	for range 4 {
		at := e.choose(func(i int, p place) float64 {
			w := e.interpreted(i, p) / float64(p.size)
			if w == 0 || p.shape.refers() {
				return 0
			}
			if scope := e.namesAt(e.from, i); len(scope) == 0 || name != "" && !slices.Contains(scope, name) {
				return 0
			} else if known != 0 && p.kind == known {
				return 20 * w
			}
			return w
		})
		if at < 0 {
			break
		}
		if name == "" {
			name = pick(e.dice, e.namesAt(e.from, at))
		}
		n := e.reference(e.from.places[at].slot, []string{name})
		if n == nil {
			break
		}
		t := e.put(at, n)
		if !t.accepted {
			return cmp.Or(latest, t)
		}
		e.label(t)
		e.from, latest, known = t, t, n.kind
	}
	return latest
}

// share moves a part out of a construct around it, into one that may bind a name
// to it, and uses the name in its place and in others of its kind.
func (e *editor) share() *trial {
	all := e.from.places
	counts := map[kind]int{}
	for _, p := range all {
		counts[p.kind]++
	}
	part := e.choose(func(i int, p place) float64 { return e.interpreted(i, p) / float64(counts[p.kind]) })
	if part < 0 {
		return nil
	}
	body := e.choose(func(i int, p place) float64 {
		if i > part || i+p.size <= part {
			return 0
		}
		return e.interpreted(i, p) * float64(p.size)
	})
	name, value := pick(e.dice, e.names), all[part]
	use := e.reference(value.slot, []string{name})
	if use == nil {
		return nil
	}
	use.kind = value.kind
	inner := all[body].node
	// From the end, so that a replacement moves no place that is yet to come.
	for i := body + inner.size - 1; i >= body; i-- {
		if i == part || all[i].kind == value.kind && all[i].slot.admits(use) && (i > part || i+all[i].size <= part) && e.chance(50) {
			inner = inner.replace(i-body, use)
		}
	}
	outer := e.binder(all[body].slot, name, value.node, inner)
	if outer == nil {
		return nil
	}
	t := e.put(body, outer)
	if !t.accepted {
		return t
	}
	e.label(t)
	e.from = t
	if more := e.refer(name, value.kind); more != nil && more.accepted {
		return more
	}
	return t
}

// binder returns a construct that has a name, a value and then a body among its
// operands, or nil.
func (e *editor) binder(s *slot, name string, value, body *node) *node {
	for range 8 {
		shapes := e.bySort[s.sort.Name]
		i := e.weighted(len(shapes), func(i int) float64 {
			if sh := shapes[i]; !s.takes(sh) || len(sh.slots) < 2 || !slices.ContainsFunc(sh.slots, (*slot).hasName) {
				return 0
			}
			return 1
		})
		if i < 0 {
			break
		}
		n := construct(shapes[i], func(part *slot) *node { return e.random(part, 1) })
		all := places(n, s)
		operand := func(test func(p place) bool) func(place) bool {
			return func(p place) bool { return p.parent >= 0 && (p.parent == 0 || all[p.parent].shape == nil) && test(p) }
		}
		nameAt := slices.IndexFunc(all, operand(func(p place) bool { return p.slot.sort.Kind == term.IdKind }))
		valueAt := slices.IndexFunc(all, operand(func(p place) bool { return p.slot.admits(value) }))
		for bodyAt, p := range slices.Backward(all) {
			if nameAt > 0 && valueAt > 0 && bodyAt > valueAt && operand(func(p place) bool { return p.slot.admits(body) })(p) {
				return n.replace(nameAt, leaf(term.Text(name))).replace(bodyAt, body).replace(valueAt, value)
			}
		}
	}
	return nil
}

func (s *slot) hasName() bool {
	return s.sort.Kind == term.IdKind || slices.ContainsFunc(s.parts, (*slot).hasName)
}

// reference returns a use of one of the names, or nil.
func (e *editor) reference(s *slot, names []string) *node {
	shapes := e.bySort[s.sort.Name]
	i := e.weighted(len(shapes), func(i int) float64 {
		if len(names) == 0 || !shapes[i].refers() || !s.takes(shapes[i]) {
			return 0
		}
		return 1
	})
	if i < 0 {
		return nil
	}
	names = e.fitting(shapes[i].slots[0], names)
	if len(names) == 0 {
		return nil
	}
	return branch(shapes[i], leaf(term.Text(pick(e.dice, names))))
}

// namesAt returns the names that may be in scope at a place. A language need not
// declare its binders, so these are all that stand close to a construct around it.
func (e *editor) namesAt(t *trial, at int) []string {
	var names []string
	var collect func(p place, depth int)
	collect = func(p place, depth int) {
		if p.slot.sort.Kind == term.IdKind {
			names = append(names, p.value.Text())
			return
		}
		if p.shape != nil {
			if depth == 0 || p.shape.con.Variable {
				return
			}
			// A declaration, a parameter or a pattern is of another sort, or in a list.
			if depth--; depth < 2 && p.slot.sort.Equal(t.places[at].slot.sort) {
				depth = 0
			}
		}
		for i, kid := range p.kids {
			if kid.shape == nil || !kid.shape.con.Sort.Equal(p.slot.sort) {
				collect(place{node: kid, slot: p.slotOf(i)}, depth)
			}
		}
	}
	for i := t.places[at].parent; i >= 0; i = t.places[i].parent {
		if t.places[i].shape != nil {
			collect(t.places[i], 3)
		}
	}
	return names
}

// boundAt is namesAt that trusts the binders which the language declares, if it has any.
func (e *editor) boundAt(t *trial, at int) []string {
	if !e.declaresBinders {
		return e.namesAt(t, at)
	}
	var names []string
	for at > 0 {
		construct, operand := t.operandAround(at)
		names = append(names, e.bound(t.places[construct].node, operand)...)
		at = construct
	}
	return names
}

// bound returns the names that a construct may bind in one of its operands.
func (v *vocabulary) bound(n *node, operand int) []string {
	var names []string
	for i, s := range n.shape.slots {
		// Any other sort may be that of a parameter, a pattern or a declaration.
		declares := !s.sort.Equal(n.shape.slots[operand].sort) && !s.sort.Equal(v.typeSort)
		if n.shape.scoped[operand] && declares {
			names = append(names, namesIn(n.kids[i], s)...)
		}
	}
	return names
}

// canRefer reports whether a name can stand in a slot.
func (v *vocabulary) canRefer(s *slot) bool {
	return slices.ContainsFunc(v.bySort[s.sort.Name], func(sh *shape) bool { return sh.refers() && s.takes(sh) })
}

// namesIn returns all the names that are written in n.
func namesIn(n *node, s *slot) []string {
	if s.sort.Kind == term.IdKind {
		return []string{n.value.Text()}
	}
	var names []string
	for i, kid := range n.kids {
		names = append(names, namesIn(kid, place{node: n, slot: s}.slotOf(i))...)
	}
	return names
}
