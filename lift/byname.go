package lift

import (
	"slices"

	"github.com/slift-lang/slift/lift/term"
)

// This file keeps the calls of code that a rule substitutes for a name while staging, as the rule of
// a definition may. Such code would run in the frame of its user, and a backtrace would lack it.

// byName returns a term to substitute, so that each copy knows the name that it stands for.
func (s Stage) byName(v Term) Term {
	if v.Compound() && v.Locate() == 0 && v.Kind() == term.ProgramKind {
		// All its uses then have one template.
		v = v.On(s.site.spot())
	}
	return v.ByName()
}

// usesSlots reports whether t has a free name with a slot.
func (s Stage) usesSlots(t Term) bool {
	return s.env != nil && slices.ContainsFunc(s.meter().FreeVariables(t), func(use term.Variable) bool {
		_, bound := s.find(use)
		return bound
	})
}

// callByName returns the code that applies h to t, which stands for a name and uses no slot, in a frame of its own.
func (s Stage) callByName(h *Interp, t Term) Code {
	at := s.site.onSpot(t.Use())
	tpl, _ := s.shared(s.placed(t))
	u := descend(s, func(s Stage) *unit { return tpl.whole(s.frame, at, h) })
	return s.weighing(1, func(f *Frame) Term {
		g := f.callee(at, u, Term{})
		g.calls.note(at, u)
		return g.enter(at)
	}).with(func(c *code) { c.site = at })
}
