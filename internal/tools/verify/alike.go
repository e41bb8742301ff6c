package verify

import (
	"slices"
	"strings"

	"github.com/slift-lang/slift/internal/analysis"
	"github.com/slift-lang/slift/lift/term"
)

// alike reports whether two results have the same translation, up to the names
// of bound variables and the identity of cells, arrays and tables.
func (j *judge) alike(a, b term.Value) bool {
	c := comparison{judge: j, room: 20_000, partners: map[string]string{}, cells: map[*term.Cell]*term.Cell{}, collections: map[term.Value]term.Value{}}
	return c.equal(a, b, maxUnfoldings)
}

// maxUnfoldings bounds the steps of endless sugar along one path. Terms that
// agree so far count as equal, since both stand for infinite ones.
const maxUnfoldings = 8

// A comparison translates two terms as it walks them, since one side may have
// unfolded recursive sugar further than the other.
type comparison struct {
	*judge
	room        int               // shared parts could make the walk exponential
	partners    map[string]string // each bound name, made fresh, to its like on the other side
	cells       map[*term.Cell]*term.Cell
	collections map[term.Value]term.Value
}

func (c *comparison) equal(a, b term.Value, unfoldings int) bool {
	c.room--
	if c.room < 0 || unfoldings == 0 {
		return true
	}
	a, b = c.head(a), c.head(b)
	if a.Is(b.Con()) && c.equalParts(a, b, unfoldings) {
		return true
	}
	nextA, steppedA := c.desugarer.Step(a)
	nextB, steppedB := c.desugarer.Step(b)
	return (steppedA || steppedB) && c.equal(nextA, nextB, unfoldings-1)
}

// head translates the root of v until it is the host's, or endless.
func (c *comparison) head(v term.Value) term.Value {
	for stepped := true; stepped && !c.endless[v.Con()]; {
		v, stepped = c.desugarer.Step(v)
	}
	return v
}

func (c *comparison) equalParts(a, b term.Value, unfoldings int) bool {
	equal := func(a, b term.Value) bool { return c.equal(a, b, unfoldings) }
	switch a.Kind() {
	case term.StringKind:
		return c.sameText(a.Text(), b.Text())
	case term.IntKind, term.FloatKind, term.BoolKind, term.UintKind, term.TimeKind, term.DurationKind:
		return term.Equal(a, b)
	case term.MapKind:
		return slices.EqualFunc(entries(a), entries(b), equal)
	case term.ArrayKind, term.TableKind:
		partner, met := c.collections[a]
		if met {
			return partner == b
		}
		c.collections[a] = b
		return slices.EqualFunc(a.Collection().Items, b.Collection().Items, equal)
	case term.CellKind:
		if partner, met := c.cells[a.Cell()]; met {
			return partner == b.Cell()
		}
		c.cells[a.Cell()] = b.Cell()
		x, y := a.Cell().Content, b.Cell().Content
		return x.IsZero() == y.IsZero() && (x.IsZero() || equal(x, y))
	}
	if a.Con().Binds() {
		// Sugar for a declaration may export a name that only its translation shows.
		if !analysis.SimpleBinders(a.Con()) {
			a, b = a.Map(c.desugarer.Desugar), b.Map(c.desugarer.Desugar)
		}
		var x, y []string
		a, x = freshen(a)
		b, y = freshen(b)
		if len(x) != len(y) {
			return false
		}
		for i := range x {
			c.partners[x[i]], c.partners[y[i]] = y[i], x[i]
		}
	}
	return slices.EqualFunc(a.Args(), b.Args(), equal)
}

// sameText compares strings and names. A fresh name with no declared binder, as
// in a closure with an environment, can only be told from one that is not fresh.
func (c *comparison) sameText(a, b string) bool {
	if c.partners[a] != "" || c.partners[b] != "" {
		return c.partners[a] == b
	}
	baseA, _, freshA := strings.Cut(a, "#")
	baseB, _, freshB := strings.Cut(b, "#")
	return a == b || freshA && freshB && strings.TrimRight(baseA, "0123456789'") == strings.TrimRight(baseB, "0123456789'")
}

// freshen renames all that v binds, and returns the new names.
func freshen(v term.Value) (term.Value, []string) {
	v, _ = term.RenameBinders(v, func(string) bool { return true })
	var names []string
	for i, operand := range v.Con().Operands {
		names = append(names, v.Bound(i)...)
		if operand.Sequential {
			names = append(names, term.BinderNames(v.Arg(i), operand.Sort)...)
		}
	}
	return v, names
}

func entries(m term.Value) []term.Value {
	var all []term.Value
	for key, value := range m.Entries() {
		all = append(all, key, value)
	}
	return all
}
