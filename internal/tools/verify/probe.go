package verify

import (
	"context"

	"github.com/slift-lang/slift/lift/term"
)

// A prober searches for a program that shows a language to be unsound. Its programs,
// the probes, are only checked and run, so they cost far less than those that are compared.
//
// A wrong type does harm only once something relies on it. So the prober makes small
// closed terms, with operands of the right types and of wrong ones, and relies on each
// type that the language then claims, in every way that it has seen a type of that
// constructor used: it applies a function, reads and writes a reference, adds to a
// number, and goes on with the result. What runs to a value is stocked for later probes.
//
// The search is a series of episodes, each of which tests some probes:
//
//   - invent puts a construct over operands from the stock, and walks on from it;
//   - mutate changes the operands of an instance of a construct;
//   - generalise puts a binder around a subject, for one of its parts;
//   - exercise names a subject, and uses it several times in a row;
//   - vary changes a program that was bred.
type prober struct {
	*editor            // with dice and a stock of its own
	bred    *generator // whose programs show what the language allows
	// borrowing says that the stock is that of bred for now, whose parts may have free names.
	borrowing bool
	// suspect, if not nil, reports whether a probe that was accepted is a counterexample.
	suspect func(*probe) bool
	found   *probe

	trials, accepted int

	frame    *frame
	subjects subjects
	ways     ways
	binders  binders
	doubts   map[[2]kind]bool // the types of a value and of its program, where they differed
	// instances holds small expressions that were accepted, by their outermost construct.
	instances map[*shape]*sample
	lets      []let
	retyping  retyping
	// valued holds the constructors of the types that some value has by itself.
	valued map[*term.Con]bool
}

// A frame is a program with a hole that takes expressions. It is the hole alone
// if a program is an expression.
type frame struct {
	root *node
	at   int
	slot *slot
}

func (f *frame) around(n *node) *node { return f.root.replace(f.at, n) }

// A probe is a program that has been checked, and run if it was accepted.
type probe struct {
	*trial
	input string
	run   result
}

func newProber(ctx context.Context, bred *generator, d dice) *prober {
	own := *bred
	own.dice = d
	own.pools = map[string]*pool{}
	return &prober{
		editor: &editor{generator: &own, ctx: ctx}, bred: bred,
		ways: newWays(), binders: binders{}, doubts: map[[2]kind]bool{}, valued: map[*term.Con]bool{},
	}
}

// Shares of the episodes, in percent. The rest exercise a subject.
const (
	varyShare       = 8
	inventShare     = 28
	mutateShare     = 27
	generaliseShare = 14
)

// search probes until it has made so many trials in all, or has found a counterexample.
func (p *prober) search(trials int) {
	for p.trials < trials && p.found == nil && p.ctx.Err() == nil {
		p.trials++
		p.input = p.generator.input()
		switch n := p.IntN(100); {
		// If programs are no expressions, much of the language is outside the frame.
		case p.frame == nil || n < varyShare || p.frame.at > 0 && p.chance(60):
			p.vary()
		case len(p.subjects.urgent) > 0 && p.chance(50):
			p.exercise(p.subjects.take(p.dice))
		case len(p.subjects.all) == 0 || n < varyShare+inventShare:
			p.invent(p.anyShape(p.frame.slot))
		case n < varyShare+inventShare+mutateShare:
			p.mutate(p.anyShape(p.frame.slot))
		case n < varyShare+inventShare+mutateShare+generaliseShare:
			p.generalise(p.subjects.take(p.dice))
		default:
			p.exercise(p.subjects.take(p.dice))
		}
	}
}

// study learns from a program that was bred and accepted.
func (p *prober) study(t *trial) {
	p.ways.learn(t)
	for i, place := range t.places {
		outside := t.root().size - place.size
		smaller := p.frame == nil || outside < p.frame.root.size-1
		if smaller && !t.typeAt(i).IsZero() && place.slot.via == nil && p.nests(place.slot.sort) {
			p.frame = &frame{t.root().replace(i, leaf(term.Unit)), i, place.slot}
			p.pools = map[string]*pool{}
			p.subjects = subjects{}
			p.lets = nil
			p.instances = map[*shape]*sample{}
		}
	}
}

// test checks a program, and runs it if it is accepted.
func (p *prober) test(root *node) *probe {
	p.trials++
	t := &probe{trial: p.try(p.ctx, root, p.input), input: p.input}
	if !t.accepted {
		return t
	}
	p.accepted++
	p.ways.learn(t.trial)
	t.run = p.tracer.result(p.ctx, t.compiled, p.input)
	if !t.run.valueType.IsZero() {
		p.valued[t.run.valueType.Con()] = true
	}
	if p.found == nil && p.suspect != nil && p.suspect(t) {
		p.found = t
	}
	return t
}

// ended reports whether the probe ran to a value.
func (t *probe) ended() bool { return !t.run.value.IsZero() }
