package ir

import "slices"

// A translation rule may build its right-hand side with a function, as a comprehension does:
//
//	E(Switch e cases) := let v = E(e); E((Cond (mapSwitch cases @v))[v/@v])
//
// Such a function may bind and use names, but it was checked to be hygienic. So it gives for a
// static term what it would give for the term with the contents of its slots, and runs at staging.

// rearranges reports whether p is such a function.
func (p *Proc) rearranges() bool { return p.Func != nil && p.Func.Rearranges }

// callAtStaging returns the result of a call of such a function, or nil if it must wait for the run.
func (s *stager) callAtStaging(step *Step) *Var {
	if s.scope == nil || !step.Proc.rearranges() || slices.ContainsFunc(step.Args, func(arg *Var) bool { return !s.isSyntax(arg) }) {
		return nil
	}
	if slices.ContainsFunc(step.Args, s.hasSyntax) && !s.isParametric(step.Proc) {
		return nil
	}
	args := mapped(step.Args, s.staticValue)
	result := s.derived(like(step.Result), args)
	f := s.facts[result]
	f.open = s.mayBeOpen(result.Sort)
	s.facts[result] = f
	return s.add(result, Step{Op: Call, Proc: s.version(step.Proc, nil, false, false), Args: args})
}

// isSyntax reports whether a source is static, or a term that is built of such.
func (s *stager) isSyntax(source *Var) bool {
	step := s.waiting(source)
	if step == nil {
		return s.isStatic(source)
	}
	return step.Op == Build && !slices.ContainsFunc(step.Args, func(arg *Var) bool { return !s.isSyntax(arg) })
}

// isRearranged reports whether a step is a call of such a function.
func isRearranged(s *Step) bool { return s.Op == Call && s.Proc.rearranges() }
