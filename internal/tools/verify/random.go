package verify

import (
	"math"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/slift-lang/slift/lift/term"
)

// dice make the choices of a generator.
type dice struct{ *rand.Rand }

func (d dice) chance(percent int) bool { return d.IntN(100) < percent }

func pick[T any](d dice, items []T) T { return items[d.IntN(len(items))] }

// weighted returns an index below n by the weights, or -1 if all are zero.
func (d dice) weighted(n int, weight func(int) float64) int {
	chosen, total := -1, 0.0
	for i := range n {
		if w := weight(i); w > 0 {
			total += w
			if d.Float64()*total < w {
				chosen = i
			}
		}
	}
	return chosen
}

// random returns anything that can be written in s, no higher than height if it can.
func (g *generator) random(s *slot, height int) *node {
	if s.sort.Kind != term.ProgramKind {
		return g.container(s, height, func(part *slot) *node { return g.random(part, height) })
	}
	height = max(height, g.height(s))
	shapes := g.bySort[s.sort.Name]
	sh := shapes[g.weighted(len(shapes), func(i int) float64 {
		if !s.takes(shapes[i]) || shapes[i].height > height {
			return 0
		}
		return 1
	})]
	return construct(sh, func(part *slot) *node { return g.random(part, height-1) })
}

func construct(sh *shape, fill func(*slot) *node) *node {
	kids := make([]*node, len(sh.slots))
	for i, s := range sh.slots {
		kids[i] = fill(s)
	}
	return branch(sh, kids...)
}

// container returns a base value or a container, which is empty if it may be and
// its elements would be too high.
func (g *generator) container(s *slot, height int, fill func(*slot) *node) *node {
	var kids []*node
	switch s.sort.Kind {
	case term.TupleKind:
		for _, part := range s.parts {
			kids = append(kids, fill(part))
		}
	case term.ListKind, term.OptionKind:
		n := 0
		if height > 0 && g.height(s.parts[0]) <= height {
			n = pick(g.dice, []int{0, 1, 1, 2, 2, 3})
		}
		if s.nonEmpty {
			n = max(n, 1)
		} else if s.sort.Kind == term.OptionKind {
			n %= 2
		}
		for range n {
			kids = append(kids, fill(s.parts[0]))
		}
	default:
		if s.pattern != "" {
			return leaf(term.Text(pick(g.dice, g.spelt(s))))
		}
		return leaf(g.literal(s.sort.Kind))
	}
	return branch(nil, kids...)
}

// literal returns a value of a base sort: a small one as a rule, and sometimes
// one that a rule mentions or that is at the edge of its sort.
func (g *generator) literal(k term.Kind) term.Value {
	if mentioned := g.literals[k]; len(mentioned) > 0 && g.chance(20) {
		v := pick(g.dice, mentioned)
		if k == term.IntKind && v.Int() > math.MinInt64 && v.Int() < math.MaxInt64 {
			return term.Int(v.Int() + g.Int64N(3) - 1)
		}
		return v
	}
	switch rare := g.chance(4); {
	case k == term.IdKind:
		return term.Text(pick(g.dice, g.names))
	case k == term.BoolKind:
		return term.Bool(g.chance(50))
	case k == term.IntKind && rare:
		return term.Int(pick(g.dice, []int64{-1, -3, 17, 100, 1 << 32, math.MaxInt64}))
	case k == term.IntKind:
		return term.Int(g.Int64N(6))
	case k == term.UintKind && rare:
		return term.Uint(pick(g.dice, []uint64{100, 1 << 32, 1 << 63, math.MaxUint64}))
	case k == term.UintKind:
		return term.Uint(g.Uint64N(6))
	case k == term.TimeKind && rare:
		return term.Time(pick(g.dice, []time.Time{{}, time.Unix(0, 1), time.Date(9999, 12, 31, 23, 59, 59, 999_999_999, time.UTC)}))
	case k == term.TimeKind:
		return term.Time(time.Date(2024, 2, 28, 12*g.IntN(6), 0, 0, 0, time.UTC))
	case k == term.DurationKind && rare:
		return term.Duration(pick(g.dice, []time.Duration{-time.Hour, 1, math.MinInt64, math.MaxInt64}))
	case k == term.DurationKind:
		return term.Duration(time.Duration(g.IntN(4)) * 12 * time.Hour)
	case k == term.FloatKind && rare:
		return term.Float(pick(g.dice, []float64{-1.5, 1e-300, 1e19, math.MaxFloat64}))
	case k == term.FloatKind:
		return term.Float(pick(g.dice, []float64{0, 0.1, 0.5, 1, 2.5, 4}))
	case rare:
		return term.Text(pick(g.dice, []string{"é→𝑥", "\"\\\n", " a b ", "-1"}))
	}
	return term.Text(pick(g.dice, []string{"", "a", "b", "c", "ab", "12"}))
}

// input returns some lines for a program to read: numbers as a rule, or else its names.
func (g *generator) input() string {
	if !g.reads {
		return ""
	}
	var lines strings.Builder
	words := g.chance(15)
	for range pick(g.dice, []int{1, 4, 8, 8, 8}) {
		if words {
			lines.WriteString(pick(g.dice, g.names) + "\n")
		} else if g.chance(3) {
			lines.WriteString(pick(g.dice, []string{"", "a", " 7 ", "1.5"}) + "\n")
		} else {
			lines.WriteString(strconv.Itoa(g.IntN(9)-1) + "\n")
		}
	}
	return lines.String()
}

// A sample holds a bounded number of what it is given, and favours the recent.
type sample []*node

func (s *sample) keepSmallest(n int) {
	slices.SortStableFunc(*s, bySize)
	*s = (*s)[:min(n, len(*s))]
}

func bySize(a, b *node) int { return a.size - b.size }

func (s *sample) add(d dice, n *node) {
	const room = 24
	if len(*s) < room {
		*s = append(*s, n)
	} else if !slices.Contains(*s, n) {
		(*s)[d.IntN(room)] = n
	}
}
