package verify

import (
	"context"
	"slices"

	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/lift/term"
)

// A survey finds out by experiment what a language's check promises, since no
// declaration says so. It has a seed of its own, so that all tests agree on that.
type survey struct {
	*prober
	// typed says that the check is a type system.
	typed bool
}

// The size of a survey.
const (
	surveyedPrograms = 80
	surveyedTrials   = 1000
	nearMisses       = 600
	enoughFailures   = 60
)

func newSurvey(ctx context.Context, lang *model.Language, examples []Example) *survey {
	g := newGenerator(lang, 0)
	g.adopt(examples)
	s := &survey{prober: newProber(ctx, g, g.dice)}
	var ended []program
	for range surveyedPrograms + len(g.examples) {
		p := g.next(ctx)
		g.learn(ctx, p, verdict{})
		if p.accepted == nil {
			continue
		}
		s.study(p.accepted)
		_, err := g.tracer.run(ctx, p.accepted.compiled, p.input)
		if err == nil {
			ended = append(ended, p)
		}
	}
	s.typed = refusesFailures(ctx, lang, g, ended)
	if lang.Run.Result.Equal(lang.Start) {
		s.search(surveyedTrials)
	}
	return s
}

// refusesFailures reports whether the check does what a type system is for. It takes
// programs that ran to a value, exchanges a part of each for any other, and runs the
// results unchecked. A type system refuses nearly all of those that then fail, and one
// with a fault still refuses many. A check that gives everything one type, or that looks
// only at scopes or at costs, refuses next to none.
func refusesFailures(ctx context.Context, lang *model.Language, g *generator, ended []program) bool {
	unchecked := newTracer(lang)
	unchecked.Phases = nil
	failed, refused := 0, 0
	for n := 0; n < nearMisses && failed < enoughFailures && len(ended) > 0; n++ {
		p := pick(g.dice, ended)
		e := &editor{generator: g, ctx: ctx, input: p.input, from: p.accepted}
		miss := e.nearMiss()
		if miss == nil {
			continue
		}
		program, err := unchecked.check(ctx, term.Elaborate(build(miss.root(), g.start, 0)))
		if err != nil {
			continue
		}
		_, err = unchecked.run(ctx, program, p.input)
		if outcomeOf(err) != Failed {
			continue
		}
		failed++
		if !miss.accepted {
			refused++
		}
	}
	return refused > 0 && 4*refused >= failed
}

// nearMiss returns the trial of the program with another part at some place, or nil.
// Nothing is wrong with the part itself, such as a name out of scope, and it takes the
// place of no declaration, so the check can object only to what kind of thing it is.
func (e *editor) nearMiss() *trial {
	at := e.choose(func(i int, p place) float64 {
		if i == 0 || p.shape == nil || !p.shape.refers() && slices.ContainsFunc(p.shape.slots, (*slot).hasName) {
			return 0
		}
		return e.interpreted(i, p) / float64(p.size)
	})
	if at < 0 {
		return nil
	}
	p := e.from.places[at]
	n := e.poolOf(p.slot.sort).take(e.dice, 0, true)
	if n == nil || !p.slot.admits(n) {
		return nil
	}
	t := e.try(e.ctx, e.from.root().replace(at, n), e.input)
	// A check may go through the syntax by a function, and then logs no part.
	unlogged := e.from.results[at].IsZero() && len(namesIn(n, p.slot)) == 0
	if t.results[at].IsZero() && !unlogged {
		return nil
	}
	return t
}

// passesFor reports whether a let that asks for a type accepts a value. That is the
// language's own word on whether the value's type is a subtype, or more general.
func (s *survey) passesFor(value, typ term.Value) bool {
	if s.frame == nil {
		return false
	}
	n := s.written(value, s.frame.slot, maxValueSize)
	if n == nil {
		n = s.standIn(s.tracer.typeOf(s.ctx, value))
	}
	s.findLets()
	return slices.ContainsFunc(s.lets, func(l let) bool {
		if !l.annotated(s.frame.slot.sort) {
			return false
		}
		if n == nil {
			return true
		}
		bound, _ := s.bind(&l, s.names[0], typ, n, s.reference(s.frame.slot, s.names[:1]))
		return bound != nil && s.accepts(s.frame.around(bound))
	})
}

func (s *survey) accepts(root *node) bool { return s.try(s.ctx, root, "").accepted }

// standIn returns an expression of a type, or nil.
func (s *survey) standIn(typ term.Value) *node {
	stock := s.poolOf(s.frame.slot.sort).byKind[kindOf(typ)]
	if stock == nil {
		return nil
	}
	return stock.smallest()
}

// related reports whether the language treats two types as akin, as it would a number
// and a natural number: some operand takes both, and does not take everything. The
// operands that are tried are those of a program, and one for each way to use the types.
func (s *survey) related(program *trial, a, b term.Value) bool {
	if s.frame == nil {
		return true
	}
	return s.takesAlso(program, a, b) || s.takesAlso(program, b, a)
}

// takesAlso reports whether an operand that takes the constructor of one type, and not
// everything, takes that of another.
func (s *survey) takesAlso(program *trial, taken, other term.Value) bool {
	var sites []site
	for _, w := range s.ways.byHead[taken.Con()] {
		sites = append(sites, s.ways.examples[typedWay{w, taken.Con()}])
	}
	simplest := s.poolOf(s.frame.slot.sort).simplest()
	var parts []*node
	for _, stock := range simplest {
		if stock.head == other.Con() {
			parts = append(parts, stock.smallest())
		}
	}
	for i, p := range program.places {
		typ := program.typeAt(i)
		if typ.IsZero() || i == 0 {
			continue
		}
		if typ.Is(taken.Con()) {
			sites = append(sites, site{program, i})
		} else if typ.Is(other.Con()) {
			parts = append(parts, p.node)
		}
	}
	return slices.ContainsFunc(sites, func(where site) bool {
		takes := func(n *node) bool {
			construct, _ := where.operandAround(where.at)
			return where.places[where.at].slot.admits(n) && !s.try(s.ctx, where.root().replace(where.at, n), "").results[construct].IsZero()
		}
		return slices.ContainsFunc(parts, takes) && slices.ContainsFunc(simplest, func(third *stock) bool { return !takes(third.smallest()) })
	})
}
