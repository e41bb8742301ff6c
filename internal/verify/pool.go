package verify

import "github.com/slift-lang/slift/lift/term"

// A pool holds parts of accepted programs that are of one sort, by their kind.
type pool struct {
	stocks []*stock
	byKind map[kind]*stock
}

// A stock holds parts of one kind.
type stock struct {
	kind   kind
	weight float64 // simple types are wanted more often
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

// add offers a part to the pool, with the size of its type.
func (p *pool) add(d dice, n *node, typeSize int) {
	if n.size > maxPartSize {
		return
	}
	s := p.byKind[n.kind]
	if s == nil {
		s = &stock{kind: n.kind, weight: 1 / float64(typeSize*typeSize*typeSize)}
		if len(p.stocks) < maxKinds {
			p.stocks = append(p.stocks, s)
		} else if i := d.IntN(maxKinds); p.stocks[i].weight < 1 && d.Float64()*p.stocks[i].weight < s.weight {
			delete(p.byKind, p.stocks[i].kind)
			p.stocks[i] = s
		} else {
			return
		}
		p.byKind[n.kind] = s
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
		s = p.stocks[d.weighted(len(p.stocks), func(i int) float64 { return p.stocks[i].weight })]
	}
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
