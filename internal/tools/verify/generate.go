package verify

import (
	"cmp"
	"context"
	"math/rand/v2"
	"slices"

	"github.com/slift-lang/slift/internal/analysis"
	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/lift"
	"github.com/slift-lang/slift/lift/term"
)

// A generator breeds programs: it edits those that the language has accepted,
// and keeps the results that it accepts too. A language with types accepts what
// checks, and any other what runs without a fault.
type generator struct {
	*vocabulary
	*lexicon
	dice
	tracer *tracer
	typed  bool
	infers bool // its types may hold the variables of a Unifier
	reads  bool

	compared, rejected int // programs so far

	examples []program // yet to be tested
	models   []program // the examples that were accepted

	pools   map[string]*pool
	parents map[*model.Con]*sample // programs in which each construct was of use
	uses    map[*model.Con]*usage
}

// A usage counts what became of a construct.
type usage struct {
	runs      bool // it has a rule that running a program can apply
	tried     int
	reached   int // accepted programs that hold it
	evaluated int // those that applied such a rule
}

// useful counts the programs in which the construct did what it can do.
func (u *usage) useful() int {
	if u.runs {
		return u.evaluated
	}
	return u.reached
}

// A program is one test.
type program struct {
	root  *node
	input string
	// accepted is its trial, before any renaming, if the language accepted it.
	accepted *trial
}

func newGenerator(lang *model.Language, seed uint64) *generator {
	g := &generator{
		vocabulary: newVocabulary(lang), dice: dice{rand.New(rand.NewPCG(seed, 0))},
		tracer: newTracer(lang), typed: lang.Check != nil,
		reads:  slices.ContainsFunc(lang.Effects, func(e *model.Effect) bool { return e.Kind == model.Input }),
		infers: slices.ContainsFunc(lang.Effects, func(e *model.Effect) bool { return e.Kind == model.Unifier }),
		pools:  map[string]*pool{}, parents: map[*model.Con]*sample{}, uses: map[*model.Con]*usage{},
	}
	g.lexicon = newLexicon(lang, g.dice)
	effects := analysis.Effects(lang)
	for _, c := range g.cons {
		g.parents[c] = &sample{}
		g.uses[c] = &usage{runs: !c.Variable && slices.ContainsFunc(lang.Interps, func(h *model.Interp) bool {
			return h.Rules[c] != nil && (h == lang.Run || effects.Reaches(lang.Run, h))
		})}
	}
	return g
}

// A trial is what the language made of a program.
type trial struct {
	places   []place
	accepted bool
	compiled *compiled
	events   []event
	// results holds the type, or else the latest value, of each place that had one.
	results []term.Value
	// failed is the innermost place whose rule did not end, and last the latest
	// place whose rule did. Either may be -1.
	failed, last int
}

func (t *trial) root() *node { return t.places[0].node }

func (g *generator) try(ctx context.Context, root *node, input string) *trial {
	t := &trial{places: places(root, g.start), results: make([]term.Value, root.size), failed: -1, last: -1}
	var err error
	t.events = g.tracer.logged(func() { t.compiled, err = g.tracer.check(ctx, build(root, g.start, 0)) })
	if err == nil && !g.typed {
		t.events = g.tracer.logged(func() { _, err = g.tracer.run(ctx, t.compiled, input) })
	}
	t.accepted = err == nil
	var open []int
	var draft term.Value
	for _, e := range t.events {
		switch {
		case !t.holds(e):
		case e.result.IsZero():
			open = append(open, e.place)
		default:
			if e.place == 0 {
				draft = t.results[0]
			}
			t.results[e.place], t.last = e.result, e.place
			open = open[:max(len(open)-1, 0)]
		}
	}
	// A rule may apply itself to the rest of a list, and fail after that.
	for _, i := range open {
		t.results[i], t.failed = term.Value{}, i
	}
	if g.infers {
		for i, result := range t.results {
			if !result.IsZero() {
				t.results[i] = lift.Resolved(result)
			}
		}
	}
	// A check that infers types may solve for the program's only at the end. That is then
	// the type of each part that had the same, such as the body of a let.
	for i, result := range t.results {
		if g.typed && t.accepted && !draft.IsZero() && result == draft {
			t.results[i] = t.results[0]
		}
	}
	return t
}

// holds reports whether e is about a construct of the program, not one that a rule built.
func (t *trial) holds(e event) bool {
	return e.place >= 0 && t.places[e.place].shape != nil && t.places[e.place].shape.con.Con == e.con
}

// typeAt returns the type of a place in a language that has a check, or zero. If the
// check gives more than a type, as in a pair, it is the first construct in that.
func (t *trial) typeAt(i int) term.Value {
	typ := t.results[i]
	for !typ.IsZero() && typ.Kind() != term.ProgramKind && typ.Kind() != term.StringKind {
		if !typ.Compound() || typ.Kind() == term.MapKind {
			return term.Value{}
		}
		typ = typ.Arg(0)
	}
	return typ
}

// operandAround returns the construct that a place stands in, and which operand holds it.
func (t *trial) operandAround(at int) (construct, operand int) {
	construct = t.places[at].parent
	for t.places[construct].shape == nil {
		construct = t.places[construct].parent
	}
	end := construct + 1
	for i, kid := range t.places[construct].kids {
		end += kid.size
		if at < end {
			return construct, i
		}
	}
	panic("verify: a place is outside its parent")
}

// kindAt returns the kind that a place had in a trial.
func (g *generator) kindAt(t *trial, i int) kind {
	switch result := t.results[i]; {
	case result.IsZero():
		return 0
	case g.typed:
		return kindOf(cmp.Or(t.typeAt(i), result))
	default:
		return kindOf(term.Text(result.Con().Name))
	}
}

// Shares of the programs, in percent.
const (
	rejectedShare = 10 // are not accepted
	renamedShare  = 50 // are given a name that their rules use
	exampleShare  = 20 // are bred from an example, if there is one
)

// next returns a new program.
func (g *generator) next(ctx context.Context) program {
	if len(g.examples) > 0 {
		return g.nextExample(ctx)
	}
	target := g.target()
	parent, input := g.parent(target), g.input()
	wantRejected, room := g.mayReject() && g.chance(50), 6+g.IntN(50)
	var current, latest *trial
	if len(g.models) > 0 && g.chance(exampleShare) {
		example := pick(g.dice, g.models)
		parent, input, room = example.root, example.input, room+example.root.size-20
	}
	if parent != nil {
		// With other input, a program that was accepted may not be.
		if t := g.try(ctx, parent, input); t.accepted {
			current = t
		}
	}
	for edits, tries := 1+g.IntN(4), 0; edits > 0 && tries < 16; tries++ {
		e := &editor{generator: g, ctx: ctx, input: input, from: current, stubborn: !wantRejected || edits > 1}
		switch {
		case current == nil:
			latest = e.attempt(g.random(g.start, 1+g.IntN(4)), 0)
		case current.root().size > room && tries < 8:
			if pruned := e.prune(); pruned != nil && pruned.accepted {
				current, latest = pruned, pruned
			}
			continue
		default:
			t := e.edit(target)
			if t == nil {
				continue
			}
			latest = t
		}
		if latest.accepted {
			current, edits = latest, edits-1
			g.label(current)
			target = g.target()
			if wantRejected {
				edits = max(edits, 1)
			}
		} else if !e.stubborn {
			current = nil
			break
		}
	}
	switch {
	case current == nil && latest == nil:
		return program{root: g.random(g.start, 2), input: input}
	case current == nil:
		return program{root: g.provoke(latest), input: input}
	}
	// A name may mean something to the language, which then refuses it.
	root := g.provoke(current)
	if root != current.root() && 100*g.rejected > 2*rejectedShare*g.compared && !g.try(ctx, root, input).accepted {
		root = current.root()
	}
	return program{root, input, current}
}

func (g *generator) mayReject() bool { return 100*g.rejected < rejectedShare*g.compared }

// target returns a construct to aim at: one that has been of little use, unless
// aiming at it has often been in vain.
func (g *generator) target() *model.Con {
	c := g.cons[g.weighted(len(g.cons), func(i int) float64 {
		u := g.uses[g.cons[i]]
		w := 1 / (float64(u.useful()+1) + float64(u.tried)/8)
		if u.useful() == 0 {
			w *= 4
		}
		if g.cons[i].Translation != nil || !g.cons[i].Module.Builtin {
			w *= 3
		}
		return w
	})]
	g.uses[c].tried++
	return c
}

// parent returns an accepted program to start from, or nil.
func (g *generator) parent(target *model.Con) *node {
	if g.chance(3) {
		return nil
	}
	if own := *g.parents[target]; len(own) > 0 && g.chance(60) {
		return pick(g.dice, own)
	}
	i := g.weighted(len(g.cons), func(i int) float64 {
		switch c := g.cons[i]; {
		case len(*g.parents[c]) == 0:
			return 0
		case !c.Sort.Equal(target.Sort):
			return 0.2
		}
		return 1
	})
	if i < 0 {
		return nil
	}
	return pick(g.dice, *g.parents[g.cons[i]])
}

// anyParent returns an accepted program, or nil.
func (g *generator) anyParent(d dice) *node {
	parents := *g.parents[pick(d, g.cons)]
	if len(parents) == 0 {
		return nil
	}
	return pick(d, parents)
}

// label gives each node of an accepted program its kind.
func (g *generator) label(t *trial) {
	for i, p := range t.places {
		if !t.results[i].IsZero() {
			p.kind = g.kindAt(t, i)
		}
	}
}

// learn counts what a program covers. If it was accepted and not costly, it and
// its parts are kept for later ones.
func (g *generator) learn(ctx context.Context, test program, v verdict) {
	g.compared++
	if g.compared%generation == 0 {
		g.forget()
	}
	t, costly := test.accepted, v.costly
	if t == nil || v.outcome == Refused {
		g.rejected++
	}
	if t == nil {
		return
	}
	events, ended := t.events, true
	if g.typed {
		var err error
		events = g.tracer.logged(func() { _, err = g.tracer.run(ctx, t.compiled, test.input) })
		ended = err == nil
	}
	evaluated := map[*term.Con]bool{}
	for _, e := range events {
		if t.holds(e) {
			evaluated[e.con] = true
		}
	}
	// A part that fails would otherwise spread, and hide all that comes after it.
	spread := !costly && (ended || g.chance(10))
	seen := map[*model.Con]bool{}
	for i, p := range t.places {
		if p.shape == nil {
			continue
		}
		c, u := p.shape.con, g.uses[p.shape.con]
		if spread && !p.pooled {
			p.pooled = true
			var typ term.Value
			if g.typed {
				typ = cmp.Or(t.typeAt(i), t.results[i])
			}
			g.poolOf(c.Sort).add(g.dice, p.node, typ)
		}
		if seen[c] {
			continue
		}
		seen[c] = true
		u.reached++
		if evaluated[c.Con] {
			u.evaluated++
		}
		if spread && (evaluated[c.Con] || !u.runs) || !costly && len(*g.parents[c]) < 4 {
			g.parents[c].add(g.dice, t.root())
		}
	}
}

// generation is how many programs are compared before most are forgotten.
const generation = 300

// forget keeps only the smallest programs and parts, since all would otherwise
// come to descend from a few large ones.
func (g *generator) forget() {
	for _, c := range g.cons {
		g.parents[c].keepSmallest(3)
	}
	for _, p := range g.pools {
		for _, s := range p.stocks {
			s.large.keepSmallest(3)
		}
	}
}

// provoke gives a name of a program the spelling of one that its rules use.
func (g *generator) provoke(t *trial) *node {
	var own, used []string
	for _, p := range t.places {
		if p.shape != nil {
			own = append(own, g.own[p.shape.con]...)
		} else if p.slot.sort.Kind == term.IdKind && slices.Contains(g.names, p.value.Text()) {
			used = append(used, p.value.Text())
		}
	}
	if len(own) == 0 || len(used) == 0 || !g.chance(renamedShare) {
		return t.root()
	}
	return renamed(t.root(), g.start, pick(g.dice, used), pick(g.dice, own))
}
