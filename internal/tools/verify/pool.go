package verify

import (
	"cmp"
	"math"
	"slices"

	"github.com/slift-lang/slift/lift/term"
)

// A pool holds parts of accepted programs that are of one sort, by their kind.
type pool struct {
	stocks []*stock
	byKind map[kind]*stock
	heads  []*term.Con
}

// A stock holds parts of one kind.
type stock struct {
	kind   kind
	typ    term.Value // may be zero
	head   *term.Con  // of the type
	weight float64    // simple types are wanted more often
	// tiny parts are kept apart, so that large ones never crowd them out.
	tiny, large sample
}

const (
	maxKinds    = 120
	tinySize    = 4
	maxPartSize = 30
)

func (g *generator) poolOf(sort *term.Sort) *pool {
	if g.pools[sort.Name] == nil {
		g.pools[sort.Name] = &pool{byKind: map[kind]*stock{}}
	}
	return g.pools[sort.Name]
}

// add offers a part to the pool, with its type if it has one.
func (p *pool) add(d dice, n *node, typ term.Value) {
	if n.size > maxPartSize {
		return
	}
	s := p.byKind[n.kind]
	if s == nil {
		s = &stock{kind: n.kind, typ: typ, weight: 1}
		if !typ.IsZero() {
			s.head, s.weight = typ.Con(), math.Pow(float64(max(len(subterms(typ)), 1)), -3)
		}
		if len(p.stocks) < maxKinds {
			p.stocks = append(p.stocks, s)
		} else if i := d.IntN(maxKinds); p.stocks[i].weight < 1 && d.Float64()*p.stocks[i].weight < s.weight {
			delete(p.byKind, p.stocks[i].kind)
			p.stocks[i] = s
		} else {
			return
		}
		p.byKind[n.kind] = s
		if !slices.Contains(p.heads, s.head) {
			p.heads = append(p.heads, s.head)
		}
	}
	if n.size <= tinySize {
		s.tiny.add(d, n)
	} else {
		s.large.add(d, n)
	}
}

// take returns a part of a kind, or of any kind if that is zero; or nil.
func (p *pool) take(d dice, k kind, tiny bool) *node {
	s := p.byKind[k]
	if k == 0 && len(p.stocks) > 0 {
		// A rule may want a type of one constructor, of which none is simple.
		head, bias := pick(d, p.heads), pick(d, []float64{1, 1e6})
		s = p.stocks[d.weighted(len(p.stocks), func(i int) float64 {
			if p.stocks[i].head == head {
				return bias * p.stocks[i].weight
			}
			return p.stocks[i].weight
		})]
	}
	return s.take(d, tiny)
}

// takeLike returns a part whose type has the same constructor as typ, or nil.
func (p *pool) takeLike(d dice, typ term.Value) *node {
	i := d.weighted(len(p.stocks), func(i int) float64 {
		if p.stocks[i].head != typ.Con() {
			return 0
		}
		return p.stocks[i].weight
	})
	if i < 0 {
		return nil
	}
	return p.stocks[i].take(d, d.chance(50))
}

// simplest returns, for each constructor of types, the stock of its simplest type. The
// simplest of all come first.
func (p *pool) simplest() []*stock {
	var found []*stock
	for _, s := range slices.SortedStableFunc(slices.Values(p.stocks), func(a, b *stock) int { return cmp.Compare(b.weight, a.weight) }) {
		if !slices.ContainsFunc(found, func(other *stock) bool { return other.head == s.head }) {
			found = append(found, s)
		}
	}
	return found
}

func (s *stock) smallest() *node { return slices.MinFunc(slices.Concat(s.tiny, s.large), bySize) }

// take returns a part, or nil if s is.
func (s *stock) take(d dice, tiny bool) *node {
	switch {
	case s == nil:
		return nil
	case len(s.large) == 0 || tiny && len(s.tiny) > 0:
		return pick(d, s.tiny)
	}
	return pick(d, s.large)
}

// subterms returns the first few constructs within t, itself included.
func subterms(t term.Value) []term.Value {
	var found []term.Value
	for work := []term.Value{t}; len(work) > 0 && len(found) < 16 && len(work) < 64; work = work[1:] {
		if work[0].Kind() == term.ProgramKind {
			found = append(found, work[0])
		}
		work = append(work, work[0].Args()...)
	}
	return found
}
