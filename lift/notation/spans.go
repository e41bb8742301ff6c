package notation

import (
	"cmp"
	"context"
	"slices"
	"sort"

	"github.com/slift-lang/slift/lift/source"
	"github.com/slift-lang/slift/lift/term"
)

// Spans tell where the constructs of one program end. A term has only a term.Spot, so that it
// stays small. The zero Spans know of no construct.
type Spans struct {
	// sorted is in the order of the starts, and for one start from the longest to the shortest.
	sorted []span
}

type span struct{ start, end int32 }

// ParseSpans is ParseContext, and also returns the spans of the parts of the term.
func (g *Grammar) ParseSpans(ctx context.Context, file *source.File, sort *term.Sort) (term.Value, Spans, error) {
	space := workspaces.Get().(*workspace)
	n, err := g.parseScript(ctx, file, sort, space)
	if err != nil {
		return term.Value{}, Spans{}, err
	}
	t, _ := n.term(space)
	spans := space.spans.finished()
	space.release()
	return t, spans, nil
}

// add notes the span of a node that has text, unless its parent has just added the same.
func (s *Spans) add(n *Node) {
	added := span{int32(n.Offset), int32(n.End)}
	if n.End > n.Offset && (len(s.sorted) == 0 || s.sorted[len(s.sorted)-1] != added) {
		s.sorted = append(s.sorted, added)
	}
}

// finished returns a sorted copy of the spans. They are in order already, unless a form has its operands in another.
func (s *Spans) finished() Spans {
	slices.SortFunc(s.sorted, func(a, b span) int { return cmp.Or(cmp.Compare(a.start, b.start), cmp.Compare(b.end, a.end)) })
	return Spans{slices.Clone(slices.Compact(s.sorted))}
}

// rankAround returns the least rank that n can have, given that of one of its children.
func (n *Node) rankAround(child *Node, rank int) int {
	switch {
	case child.Offset != n.Offset || child.End <= child.Offset:
		return 0
	case child.End == n.End:
		return rank
	}
	return rank + 1
}

// End returns the offset after the construct at a spot, or 0 if there is none.
func (s Spans) End(spot term.Spot) int {
	start := int32(spot.Offset())
	later := sort.Search(len(s.sorted), func(i int) bool { return s.sorted[i].start > start })
	i := later - 1 - spot.Rank()
	if i < 0 || s.sorted[i].start != start {
		return 0
	}
	return int(s.sorted[i].end)
}
