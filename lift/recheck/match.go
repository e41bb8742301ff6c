package recheck

import (
	"slices"

	"github.com/slift-lang/slift/lift/term"
)

// choose returns the body of the branch in which a match goes on, or nil if it cannot tell.
//
// A program with no fault takes a branch that does not fail. So if only one such may fit, that is
// the one, and the parts that it cannot see are unknown. The same holds after a fault: in
//
//	let Arrow t1 t2 = T(e1); T(e2) : (t | t1 == t |> t2)
//
// an e1 of type int is reported, t1 and t2 are then unknown, and e2 is still checked.
func (c *checker) choose(e *expr, fr *frame) *expr {
	subjects := c.values(e.args, fr)
	var candidates []*branch
	fit := no
	for _, b := range e.match.branches {
		fit = c.fits(b, subjects, fr)
		if fit != no {
			candidates = append(candidates, b)
		}
		if fit == yes {
			break
		}
	}
	certain := fit == yes && len(candidates) == 1
	if certain && !c.fails(candidates[0].body) {
		return candidates[0].body
	}
	passing := c.passing(candidates)
	switch {
	case len(passing) > 0:
		return c.goOn(e, passing, subjects, fr)
	case certain:
		c.failIn(candidates[0], e, subjects, fr)
	case len(candidates) == 0:
		c.mismatch(e, subjects, fr)
	default:
		// Each way fails, but there is no telling with which message.
		c.admitSilently(fr.application)
	}
	if c.measures(e, fr) {
		fr.only = e
		fr.doubtful = true
	}
	return c.goOn(e, c.nearest(e.match, subjects, fr), subjects, fr)
}

// passing returns those of some branches that do not fail.
func (c *checker) passing(branches []*branch) []*branch {
	return slices.DeleteFunc(slices.Clone(branches), func(b *branch) bool { return c.fails(b.body) })
}

// nearest returns the branches that a match which has failed would take once it is mended: those
// that only a guard or an earlier branch stood in the way of, or else all that do not fail.
func (c *checker) nearest(m *match, subjects []value, fr *frame) []*branch {
	passing := c.passing(m.branches)
	near := slices.DeleteFunc(slices.Clone(passing), func(b *branch) bool { return c.bindAll(b, subjects, fr) == no })
	if len(near) > 0 {
		return near
	}
	return passing
}

// goOn returns the body of the only one of some branches of e. If there are more, it skips them.
func (c *checker) goOn(e *expr, branches []*branch, subjects []value, fr *frame) *expr {
	if len(branches) == 1 {
		c.bindAll(branches[0], subjects, fr)
		return branches[0].body
	}
	c.skipBranches(branches, subjects, fr)
	return sharedEnding(branches, e.scope)
}

// sharedEnding returns the constant or the outer variable that all of some branches end in, or nil.
// The overloads of a comparison all give Bool, and most statements give their context back.
func sharedEnding(branches []*branch, scope int) *expr {
	var shared *expr
	for _, b := range branches {
		end := b.body
		for end.op == opLet || end.op == opMatch && len(end.match.branches) == 1 {
			parts := end.parts()
			end = parts[len(parts)-1]
		}
		isOuter := end.op == opVariable && end.slot < scope
		isConstant := end.op == opBuild && len(end.args) == 0
		if !isOuter && !isConstant || shared != nil && (shared.con != end.con || shared.slot != end.slot) {
			return nil
		}
		shared = end
	}
	return shared
}

// fits tells whether a branch fits, and binds its variables.
func (c *checker) fits(b *branch, subjects []value, fr *frame) answer {
	fit := c.bindAll(b, subjects, fr)
	if fit == no || b.guard == nil {
		return fit
	}
	return min(fit, c.equal(fr.at, c.eval(b.guard, fr).term, term.Bool(true)))
}

func (c *checker) bindAll(b *branch, subjects []value, fr *frame) answer {
	fit := yes
	for i, pattern := range b.patterns {
		fit = min(fit, c.bind(pattern, subjects[i], fr))
	}
	return fit
}

// bind tells whether v fits a pattern. It binds all the variables, to unknown where it does not.
func (c *checker) bind(pattern *expr, v value, fr *frame) answer {
	switch {
	case pattern.op == opVariable:
		fr.slots[pattern.slot] = v
		return yes
	case pattern.op == opConstant:
		return c.equal(fr.at, v.term, pattern.constant)
	case !v.term.Is(pattern.con):
		pattern.variables(func(slot int) { fr.slots[slot] = value{term: unknown} })
		if v.term == unknown {
			return maybe
		}
		return no
	}
	fit := yes
	spoilt := c.spoilt[v.term]
	for i, part := range v.term.Args() {
		if spoilt {
			part = unknown
		}
		fit = min(fit, c.bind(pattern.args[i], value{part, v.from}, fr))
	}
	return fit
}

// fails reports whether e surely ends in a fault: an error, or a raise that nothing would catch.
func (c *checker) fails(e *expr) bool { return c.failsWithin(e, maxCalls) }

// failsWithin is fails, as far as so many nested calls show.
func (c *checker) failsWithin(e *expr, calls int) bool {
	switch e.op {
	case opError, opErrorAt:
		return true
	case opRaise, opFail:
		return c.handlers[e.effect] == 0
	case opLet:
		return c.failsWithin(e.args[0], calls) || c.failsWithin(e.args[1], calls)
	case opMatch:
		return !slices.ContainsFunc(e.match.branches, func(b *branch) bool { return !c.failsWithin(b.body, calls) })
	case opCall:
		return calls > 0 && c.failsWithin(e.callee.body, calls-1)
	}
	return false
}

// maxCalls is how far fails follows calls. A function that only makes a message is that near.
const maxCalls = 3
