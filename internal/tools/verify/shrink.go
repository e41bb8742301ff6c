package verify

import (
	"cmp"
	"iter"
	"slices"
	"strings"

	"github.com/slift-lang/slift/lift/term"
)

// maxShrinkings bounds the programs that one counterexample is traded for.
const maxShrinkings = 20_000

// shrink returns the smallest counterexample that simplifying p leads to. A program
// is one if retry does not return nil.
func (v *verifier) shrink(p program, fault *Counterexample, retry func(program) *Counterexample) *Counterexample {
	best := v.measure(p)
	tried := map[measure]bool{}
	for smaller := true; smaller && len(tried) < maxShrinkings; {
		smaller = false
		for q := range v.simpler(p) {
			m := v.measure(q)
			if tried[m] || !m.less(best) || len(tried) == maxShrinkings {
				continue
			}
			tried[m] = true
			found := retry(q)
			if found != nil {
				p, best, fault = q, m, found
				smaller = true
				break
			}
		}
	}
	return fault
}

// A measure orders programs by how simple they are. A constant is simpler than a name,
// whose binder may then go.
type measure struct {
	size, references int
	text, input      string
}

func (v *verifier) measure(p program) measure {
	m := measure{size: p.root.size, text: v.text(p.root), input: p.input}
	for _, q := range places(p.root, v.start) {
		if q.shape != nil && q.shape.refers() {
			m.references++
		}
	}
	return m
}

func (m measure) less(other measure) bool {
	return cmp.Or(
		cmp.Compare(m.size, other.size),
		cmp.Compare(m.references, other.references),
		cmp.Compare(len(m.text), len(other.text)),
		cmp.Compare(m.text, other.text),
		cmp.Compare(len(m.input), len(other.input)),
	) < 0
}

// simpler yields programs that are one step simpler than p, the boldest first. A step
// changes one place, or else several that must change together for types to agree.
func (v *verifier) simpler(p program) iter.Seq[program] {
	return func(yield func(program) bool) {
		all := places(p.root, v.start)
		for _, steps := range []func([]place, int) []*node{v.replaced, v.inlined, v.replacedThroughout} {
			for at := range all {
				for _, root := range steps(all, at) {
					if !yield(program{root: root, input: p.input}) {
						return
					}
				}
			}
		}
		if p.input != "" {
			yield(program{root: p.root, input: p.input[:strings.LastIndex(p.input[:len(p.input)-1], "\n")+1]})
		}
	}
}

// replaced returns the program with simpler things at a place.
func (v *verifier) replaced(all []place, at int) []*node {
	var roots []*node
	for _, n := range v.substitutes(all, at) {
		roots = append(roots, all[0].replace(at, n))
	}
	return roots
}

// replacedThroughout returns the program with simpler things at a place and at all that
// are written alike, such as the two annotations of a function and of its caller.
func (v *verifier) replacedThroughout(all []place, at int) []*node {
	alike := func(q place) bool { return q.slot.sort.Equal(all[at].slot.sort) && q.equal(all[at].node) }
	if all[at].shape == nil || slices.ContainsFunc(all[:at], alike) || !slices.ContainsFunc(all[at+1:], alike) {
		return nil
	}
	var roots []*node
	for _, n := range v.substitutes(all, at) {
		roots = append(roots, replaceAll(all, n, alike))
	}
	return roots
}

// inlined returns the program without the binder at a place, or without the construct
// around that, and with something else for its name: "let x = 1 in x + x" and
// "(\x : int. x + x) 1" may both become "1 + 1".
func (v *verifier) inlined(all []place, at int) []*node {
	binder := all[at]
	var roots []*node
	for operand := 0; binder.shape != nil && operand < len(binder.kids); operand++ {
		names := v.bound(binder.node, operand)
		body := places(binder.kids[operand], binder.shape.slots[operand])
		isUse := func(q place) bool { return q.shape != nil && q.shape.refers() && q.uses(names) }
		use := slices.IndexFunc(body, isUse)
		if use < 0 {
			continue
		}
		for _, value := range v.smallParts(all, body[use].slot) {
			n := replaceAll(body, value, isUse)
			for _, outer := range []int{binder.parent, at} {
				if outer >= 0 && all[outer].slot.admits(n) {
					roots = append(roots, all[0].replace(outer, n))
				}
			}
		}
	}
	return roots
}

// substitutes returns simpler things that may stand at a place.
func (v *verifier) substitutes(all []place, at int) []*node {
	p := all[at]
	var found []*node
	switch k := p.slot.sort.Kind; {
	case k == term.ProgramKind:
		found = v.smallParts(all, p.slot)
		for _, s := range v.poolOf(p.slot.sort).stocks {
			if s.kind == p.kind {
				found = slices.Concat(found, s.tiny, s.large)
			}
		}
		found = slices.DeleteFunc(found, func(n *node) bool { return !p.slot.admits(n) || n.size > p.size })
		slices.SortStableFunc(found, bySize)
	case k == term.OptionKind, k == term.ListKind && (len(p.kids) > 1 || !p.slot.nonEmpty):
		for i := range p.kids {
			found = append(found, p.withKids(slices.Delete(slices.Clone(p.kids), i, i+1)))
		}
	case k == term.IntKind:
		for _, i := range []int64{0, 1} {
			old := p.value.Int()
			if old < 0 || old > i {
				found = append(found, leaf(term.Int(i)))
			}
		}
	case k == term.StringKind && len(p.value.Text()) > 1:
		found = append(found, leaf(term.Text("a")))
	}
	return found
}

// smallParts returns what a slot admits among the parts of a program, the lowest terms of
// each shape and the simplest expression of each constructor of types; the smallest first.
func (v *verifier) smallParts(all []place, s *slot) []*node {
	var found []*node
	for _, q := range all {
		found = append(found, q.node)
	}
	for _, sh := range v.bySort[s.sort.Name] {
		found = append(found, v.least(sh), v.least(sh))
	}
	for _, stock := range v.prober.poolOf(s.sort).simplest() {
		found = append(found, stock.smallest())
	}
	found = slices.DeleteFunc(found, func(n *node) bool { return !s.admits(n) })
	slices.SortStableFunc(found, bySize)
	return found
}

// least returns a lowest term of a shape.
func (v *verifier) least(sh *shape) *node {
	return construct(sh, func(s *slot) *node { return v.random(s, 0) })
}
