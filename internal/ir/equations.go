package ir

import "slices"

// A rule often builds its own construct only to choose another of its equations:
//
//	Exec(For (some first) c s) := Exec(Block [first, For none c s])
//	Exec(For none c s)         := Exec(While c s)
//
// That is no recursion, so the term can be staged in place, where its variables keep their slots.

// maxSelections is the most equations in a row that are followed.
const maxSelections = 4

// selectsAnEnd reports whether a step builds the construct of the rule that is being staged, with
// operands that rule out each equation which might lead back to it more than so many times.
func (s *stager) selectsAnEnd(build *Step, times int) bool {
	rule := s.origin
	if times == 0 || rule.Rule == nil || build.Con != rule.Rule.Con || len(rule.Body) > 1 || rule.Body[0].Op != Match {
		return false
	}
	leadsBack := func(step *Step) bool { return step.Op == Build && s.reach.leads(step.Con, rule) }
	goesOn := func(step *Step) bool {
		return leadsBack(step) && !s.selectsAnEnd(step, times-1) || step.Op == Call && step.Proc.Reaches(leadsBack)
	}
	// The term may be given to another interpretation, whose rule must not come back either.
	for _, other := range s.reach.rules[build.Con] {
		if other.Running && other.Rule != rule.Rule && other.Reaches(leadsBack) {
			return false
		}
	}
	return !slices.ContainsFunc(rule.Body[0].Cases, func(c *Case) bool { return !s.rulesOut(build, c) && c.Body.Any(goesOn) })
}

// rulesOut reports whether an equation of the rule cannot fit the term that a step builds.
func (s *stager) rulesOut(build *Step, c *Case) bool {
	return slices.ContainsFunc(c.Tests, func(t *Test) bool {
		i := slices.Index(s.origin.Params[:len(build.Args)], t.Subject)
		if i < 0 || t.Con == nil {
			return false
		}
		operand := s.definitions[build.Args[i]]
		return operand != nil && operand.Op == Build && operand.Con.Alias.IsZero() && operand.Con != t.Con
	})
}
