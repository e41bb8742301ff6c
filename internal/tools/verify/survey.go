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
	return s
}

// explains reports whether a sound language could give the result of a program, although
// its value has the type found in a place where the program has the type wanted.
func (s *survey) explains(program *trial, r result, found, wanted term.Value) bool {
	s.search(surveyedTrials)
	erased := !s.valued[found.Con()] || !s.valued[wanted.Con()] && !wanted.Con().Variable
	return s.frame == nil || erased || s.passesFor(r) ||
		s.takesAlso(program, found, wanted) || s.takesAlso(program, wanted, found)
}

// refusesFailures reports whether the check does what a type system is for. It takes
// programs that ran to a value, exchanges a part of each for any other, and runs the
// results unchecked. A type system refuses nearly all of those that then fail, and one
// with a fault still refuses many. A check that gives everything one type, or that looks
// only at scopes or at costs, refuses next to none. Fewer will do if the check gave the two
// parts different types, since in a small language one fault may let most through.
func refusesFailures(ctx context.Context, lang *model.Language, g *generator, ended []program) bool {
	unchecked := newTracer(lang)
	unchecked.Phases = nil
	failed, refused, refusedForType := 0, 0, 0
	for n := 0; n < nearMisses && failed < enoughFailures && len(ended) > 0; n++ {
		p := pick(g.dice, ended)
		e := &editor{generator: g, ctx: ctx, input: p.input, from: p.accepted}
		miss, at := e.nearMiss()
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
		if miss.accepted {
			continue
		}
		refused++
		if !miss.typeAt(at).IsZero() && g.kindAt(miss, at) != g.kindAt(p.accepted, at) {
			refusedForType++
		}
	}
	return refused > 0 && (4*refused >= failed || 12*refusedForType >= failed)
}

// nearMiss returns the trial of the program with another part at some place, and that place; or nil.
// Nothing is wrong with the part itself, such as a name out of scope, and it takes the
// place of no declaration, so the check can object only to what kind of thing it is.
func (e *editor) nearMiss() (*trial, int) {
	at := e.choose(func(i int, p place) float64 {
		if i == 0 || p.shape == nil || !p.shape.refers() && slices.ContainsFunc(p.shape.slots, (*slot).hasName) {
			return 0
		}
		return e.interpreted(i, p) / float64(p.size)
	})
	if at < 0 {
		return nil, 0
	}
	p := e.from.places[at]
	n := e.poolOf(p.slot.sort).take(e.dice, 0, true)
	if n == nil || !p.slot.admits(n) {
		return nil, 0
	}
	t := e.try(e.ctx, e.from.root().replace(at, n), e.input)
	// A check may go through the syntax by a function, and then logs no part.
	unlogged := e.from.results[at].IsZero() && len(namesIn(n, p.slot)) == 0
	if t.results[at].IsZero() && !unlogged {
		return nil, 0
	}
	return t, at
}

// passesFor reports whether a let that asks for the type of a program accepts its value.
// That is the language's own word on whether the value's type is a subtype, or more
// general. If the question cannot be put, the value passes.
func (s *survey) passesFor(r result) bool {
	value := s.written(r.value, s.frame.slot, maxValueSize)
	like := s.poolOf(s.frame.slot.sort).byKind[kindOf(r.valueType)]
	if value == nil && like != nil {
		value = like.smallest()
	}
	return slices.ContainsFunc(s.annotatedLets(), func(l let) bool {
		asked, _ := s.bind(&l, s.names[0], r.typ, value, s.reference(s.frame.slot, s.names[:1]))
		return value == nil || asked != nil && s.try(s.ctx, s.frame.around(asked), "").accepted
	})
}

// takesAlso reports whether an operand that takes the constructor of one type, and not
// everything, takes that of another: the language then treats them as akin, as it may
// numbers and natural numbers. The operands that are tried are those of a program, and
// one for each known way to use the first type.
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
