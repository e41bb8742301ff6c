package verify

import (
	"context"
	"iter"
	"slices"
	"strings"

	"github.com/slift-lang/slift/lift/term"
)

// maxShrinkings bounds the programs that one counterexample is traded for.
const maxShrinkings = 20_000

// shrink returns the smallest counterexample that simplifying p leads to.
func (v *verifier) shrink(ctx context.Context, p program, fault *Counterexample) *Counterexample {
	tried := map[[2]string]bool{{fault.Program, p.input}: true}
	for smaller := true; smaller; {
		smaller = false
		for q := range v.simpler(p) {
			text := v.text(q.root)
			if tried[[2]string{text, q.input}] || q.root.size == p.root.size && len(text) > len(fault.Program) {
				continue
			}
			tried[[2]string{text, q.input}] = true
			verdict, err := v.judge.judge(ctx, text, q.input)
			if err != nil || len(tried) > maxShrinkings {
				return fault
			}
			if verdict.fault != nil && verdict.fault.Names == fault.Names {
				p, fault, smaller = q, verdict.fault, true
				break
			}
		}
	}
	return fault
}

// simpler yields programs that are one step simpler than p, the boldest first.
func (v *verifier) simpler(p program) iter.Seq[program] {
	return func(yield func(program) bool) {
		all := places(p.root, v.start)
		for at := range all {
			for _, n := range v.substitutes(all, at) {
				if !yield(program{root: p.root.replace(at, n), input: p.input}) {
					return
				}
			}
		}
		if p.input != "" {
			yield(program{root: p.root, input: p.input[:strings.LastIndex(p.input[:len(p.input)-1], "\n")+1]})
		}
	}
}

// substitutes returns simpler things that may stand at a place.
func (v *verifier) substitutes(all []place, at int) []*node {
	p := all[at]
	var found []*node
	switch k := p.slot.sort.Kind; {
	case k == term.ProgramKind:
		// A constant is simpler than a name, whose binder may then go.
		simpler := func(n *node) bool {
			return p.slot.admits(n) && (n.size < p.size || n.size == p.size && p.shape.refers() && !n.shape.refers())
		}
		for _, q := range all {
			if simpler(q.node) {
				found = append(found, q.node)
			}
		}
		for _, sh := range v.bySort[p.slot.sort.Name] {
			if n := v.least(sh); simpler(n) {
				found = append(found, n)
			}
		}
		for _, s := range v.poolOf(p.slot.sort).stocks {
			if parts := slices.Concat(s.tiny, s.large); s.kind == p.kind {
				found = append(found, slices.DeleteFunc(parts, func(n *node) bool { return !simpler(n) })...)
			}
		}
		slices.SortStableFunc(found, bySize)
	case k == term.OptionKind, k == term.ListKind && (len(p.kids) > 1 || !p.slot.nonEmpty):
		for i := range p.kids {
			found = append(found, p.withKids(slices.Delete(slices.Clone(p.kids), i, i+1)))
		}
	case k == term.IntKind:
		for _, i := range []int64{0, 1} {
			if old := p.value.Int(); old < 0 || old > i {
				found = append(found, leaf(term.Int(i)))
			}
		}
	case k == term.StringKind && len(p.value.Text()) > 1:
		found = append(found, leaf(term.Text("a")))
	}
	return found
}

// least returns a lowest term of a shape.
func (v *verifier) least(sh *shape) *node {
	return construct(sh, func(s *slot) *node { return v.random(s, 0) })
}
