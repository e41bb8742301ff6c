package ir

import (
	"slices"

	"github.com/slift-lang/slift/internal/analysis"
	"github.com/slift-lang/slift/internal/model"
)

// replace unfolds a rule into each of its own equations that is an [analysis.Replacement]:
//
//	Exec(Block (Fun f x s :: ss))   := Exec(Block (Declare f (Lambda x s) :: ss))
//	Exec(Block (Declare y e :: ss)) := let l = store.new (E(e)); Exec((Block ss)[Loc l/y])
//
// Staging could not tell that the first equation ends, so it would give the rest of the block
// a frame of its own, and every variable in scope a cell. Unfolded, it goes on with a shorter list.
func (p *Program) replace() {
	for _, proc := range p.roots {
		if !proc.Running {
			continue
		}
		var all []*analysis.Replacement
		for _, clause := range proc.Rule.Clauses {
			found := analysis.Replaces(proc.Rule, clause)
			if found != nil {
				all = append(all, found)
			}
		}
		for _, r := range all {
			for _, c := range proc.Body.Last().Cases {
				replaceIn(proc, c, r, endsReplacing(all, r.New, len(all)))
			}
		}
	}
}

// endsReplacing reports whether a term of c can be replaced at most so many times in a row.
func endsReplacing(all []*analysis.Replacement, c *model.Con, times int) bool {
	return !slices.ContainsFunc(all, func(r *analysis.Replacement) bool {
		return r.Old == c && (times == 0 || r.New == c || !endsReplacing(all, r.New, times-1))
	})
}

// replaceIn rewrites a case of a rule if it is the equation of r.
func replaceIn(rule *Proc, c *Case, r *analysis.Replacement, unfolds bool) {
	list := slices.IndexFunc(c.Tests, func(t *Test) bool { return t.Subject == rule.Params[r.Operand] && t.Con == model.Cons })
	again := c.Body.Last()
	if list < 0 || again.Op != Apply || again.Interp != rule.Rule.Interp || c.Body[0].Op == Relocate {
		return
	}
	first := c.Tests[list].Fields[0]
	definitions := c.Body.Definitions()
	whole := definitions[again.Args[0]]
	isOld := slices.ContainsFunc(c.Tests, func(t *Test) bool { return t.Subject == first && t.Con == r.Old })
	if !isOld || whole == nil || whole.Con != rule.Rule.Con || firstBuilt(definitions, whole.Args[r.Operand]) != r.New {
		return
	}
	c.Body = slices.Insert(c.Body, 0, &Step{Op: Relocate, Result: &Var{}, Args: []*Var{first}})
	if unfolds {
		*again = Step{Op: Call, Result: again.Result, Proc: rule, Args: slices.Concat(whole.Args, again.Args[1:]), Flags: Unfolds}
	}
}

// firstBuilt returns the constructor of the first term of a list that some steps build, or nil.
func firstBuilt(definitions map[*Var]*Step, list *Var) *model.Con {
	cons := definitions[list]
	if cons == nil || cons.Con != model.Cons || definitions[cons.Args[0]] == nil {
		return nil
	}
	return definitions[cons.Args[0]].Con
}

// relocate stages a Relocate. A term that only the run knows has no site.
func (s *stager) relocate(step *Step) {
	first := s.staged(step.Args[0])
	if first != nil && first.Static {
		s.scope = s.static(ScopeKind, "s", Step{Op: Relocate, Args: []*Var{s.scope, first}})
	}
}
