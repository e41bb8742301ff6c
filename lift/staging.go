package lift

import (
	"slices"
	"sync"

	"github.com/slift-lang/slift/lift/term"
)

// A Staging holds what the generator has found out about a language's rules, for the
// runtime to stage them by. A language without one is staged as its Interps alone allow.
type Staging struct {
	// Open lists the interpretations that have a rule for free names, and can have slots all the same.
	Open []*Interp
	// Evaluator is the interpretation whose results a thunk keeps.
	Evaluator *Interp
	// Values gives, for each constructor that the Evaluator gives back unchanged, the operands
	// that must be values for that.
	Values map[*term.Con][]int
	// Data lists the sorts, beside those of cells and maps, at which the rules can take a Hole.
	Data []*term.Sort
	// Exposing lists the constructors that have a rule which makes data of a bound name.
	Exposing []*term.Con
	// Opens says that a run may make a term with a free name that its program does not have.
	Opens bool
	// OwnRules says that no rule has been replaced or added, so that Values and Data hold.
	OwnRules bool

	once sync.Once
	cons conTable
}

// noStaging stands in for the Staging of a language that has none.
var noStaging = &Staging{}

func (l *Language) staging() *Staging {
	if l.Staging == nil {
		return noStaging
	}
	return l.Staging
}

func (s Stage) staging() *Staging { return s.frame.run.lang.staging() }

// hasSlots reports whether h can be applied to a term whose names have slots.
func (l *Language) hasSlots(h *Interp) bool { return h.Slots || slices.Contains(l.staging().Open, h) }

// joinStagings returns the Staging of a union of languages, or nil if none has one.
func joinStagings(languages []*Language) *Staging {
	var joined *Staging
	for _, l := range languages {
		if l.Staging == nil {
			continue
		}
		if joined == nil {
			joined = &Staging{Evaluator: l.Staging.Evaluator, Opens: true}
		}
		joined.Open = appendNew(joined.Open, l.Staging.Open)
		joined.Exposing = appendNew(joined.Exposing, l.Staging.Exposing)
	}
	return joined
}

// conFacts are what a Staging says of one constructor.
type conFacts struct {
	// isValue says that each of its terms is a value, and mayBeValue that one is if the
	// operands in evaluated are.
	isValue, mayBeValue bool
	evaluated           []int
	// data lists the operands that can be holes.
	data []int
}

// A conTable has the facts of each constructor, at its number less first.
type conTable struct {
	first int
	facts []conFacts
	// infersBinders says that checking fills in the binders of one of them.
	infersBinders bool
}

var noFacts conFacts

func (t *conTable) of(c *term.Con) *conFacts {
	index := c.Number() - t.first
	if uint(index) < uint(len(t.facts)) {
		return &t.facts[index]
	}
	return &noFacts
}

// constructors returns the table of l, which is empty unless it has only its own rules.
func (l *Language) constructors() *conTable {
	g := l.staging()
	g.once.Do(func() {
		if !g.OwnRules || len(l.Cons) == 0 {
			return
		}
		byNumber := func(a, b *term.Con) int { return a.Number() - b.Number() }
		g.cons.first = slices.MinFunc(l.Cons, byNumber).Number()
		g.cons.facts = make([]conFacts, slices.MaxFunc(l.Cons, byNumber).Number()-g.cons.first+1)
		g.cons.infersBinders = slices.ContainsFunc(l.Cons, (*term.Con).InfersBinder)
		for _, c := range l.Cons {
			facts := g.cons.of(c)
			facts.evaluated, facts.mayBeValue = g.Values[c]
			facts.isValue = facts.mayBeValue && len(facts.evaluated) == 0
			for i, operand := range c.Operands {
				if l.Variable != nil && g.isData(operand.Sort) {
					facts.data = append(facts.data, i)
				}
			}
		}
	})
	return &g.cons
}

// infersBinders reports whether checking fills in the binders of some constructor of l.
func (l *Language) infersBinders() bool {
	table := l.constructors()
	if table.facts == nil {
		return slices.ContainsFunc(l.Cons, (*term.Con).InfersBinder)
	}
	return table.infersBinders
}

func (g *Staging) isData(s *term.Sort) bool {
	return s.Kind.Mutable() || s.Kind == term.MapKind || slices.ContainsFunc(g.Data, s.Equal)
}

// isValue reports whether the Evaluator would give t back unchanged. It marks the terms that
// it finds to be values, so that each is gone through once.
func (f *Frame) isValue(at Site, cons *conTable, t Term) bool {
	facts := cons.of(t.Con())
	if facts.isValue || !facts.mayBeValue {
		return facts.isValue
	}
	if t.Marked() {
		return true
	}
	sort := t.Con().Sort.Name
	var few [16]Term
	visited := append(few[:0], t)
	for i := 0; i < len(visited); i++ {
		// Shared parts could make the walk exponential.
		f.work(at, i&31+1)
		if i%pollEvery == pollEvery-1 {
			f.meterAt(at).Bytes = 2 * int64(cap(visited)) * term.Size
			f.run.checkOverhead(at)
		}
		part := visited[i]
		facts = cons.of(part.Con())
		ofSort := part.Con().Sort.Name == sort
		switch {
		case facts.isValue || part.Marked():
		case part.Suspended() || ofSort && !facts.mayBeValue:
			return false
		case ofSort:
			for _, operand := range facts.evaluated {
				visited = append(visited, term.Field(part, operand))
			}
		case part.Compound():
			visited = append(visited, part.Args()...)
		}
	}
	for _, part := range visited {
		if cons.of(part.Con()).mayBeValue {
			part.Mark()
		}
	}
	return true
}
