package lift

import "github.com/slift-lang/slift/lift/internal/stacks"

// This file makes long straight code count its effort, at no cost to short code.
//
// The weight of some code is the most effort that it takes without counting any: one for each
// construct, and for each slot that is set or copied. Staging adds weights up from the leaves.
// Where the sum passes maxWeight it puts a meter around the code, which then weighs nothing. A sum
// of 300 terms gets two meters, and a function of a few lines gets none.

const maxWeight = 128

// A weight is that of the operands of a construct that have been staged so far.
type weight struct {
	nested int
	// tail is that of the heaviest in tail position, since only one of those runs.
	tail int
}

// addWeight counts code that is staged at s toward the construct around it.
func (s Stage) addWeight(n int) {
	if s.site.tail() {
		s.weight.tail = max(s.weight.tail, n)
	} else {
		s.weight.nested += n
	}
}

// A weighed is code with its weight.
type weighed struct {
	code   Code
	weight int
}

// beginWeighing starts on the weight of some code, and returns what endWeighing needs.
func (s Stage) beginWeighing() weight {
	outer := s.weight
	s.weight = weight{}
	return outer
}

// endWeighing returns c, which has been staged since beginWeighing and adds its own weight to
// that of its operands. It has a meter if it is heavy.
func (s Stage) endWeighing(outer weight, c Code, own int) weighed {
	w := s.lightened(c, own+s.weight.nested+s.weight.tail)
	s.weight = outer
	s.addWeight(w.weight)
	return w
}

// weighing returns code that has no operands and copies so many slots, with a meter if they are many.
func (s Stage) weighing(slots int, run func(*Frame) Term) Code {
	w := s.lightened(Func(run), slots)
	s.weight.nested += w.weight
	return w.code
}

// lightened returns code of some weight, with a meter if that is too much.
func (s Stage) lightened(c Code, weight int) weighed {
	switch {
	case c.c.kind != computedCode:
		// Nothing of what was staged for it runs.
		return weighed{c, 1}
	case weight > maxWeight, s.piecemeal && s.descents > maxWeight:
		return weighed{metered(c, s.site, weight), 0}
	}
	return weighed{c, weight}
}

// metered returns c with a meter. The rule around it may run its parts and not c itself, so they get one too.
//
//go:noinline
func metered(c Code, at Site, effort int) Code {
	run := c.Func()
	wrapped := c.with(func(c *code) {
		c.kind = computedCode
		c.run = func(f *Frame) Term {
			f.spend(at, effort)
			stacks.Relieve(min(int(at.depth()), maxWeight))
			return run(f)
		}
	})
	switch more := c.c.more; {
	case more == nil:
	case more.fills != nil:
		wrapped.c.more = &details{fills: &filling{more.fills.form, metered(more.fills.content, at, effort)}}
	case more.assembly != nil:
		inner := more.assembly
		wrapped.c.more = &details{assembly: &assembly{outline: inner.outline, parts: []*assembly{inner}, effort: effort}}
	}
	return wrapped
}
