package derive

import (
	"slices"

	"github.com/slift-lang/slift/internal/model"
)

// lookedFor has the constructors that some patterns look for, and those that they look for in syntax.
type lookedFor struct{ inspected, sought map[*model.Con]bool }

// lookedForInRuns returns what the patterns look for that may meet the results of running a program.
// A function that only checking calls, such as the one that tells which lets are polymorphic, has
// seen all that it will see by then. That is not so if checking runs terms too.
func (s *seer) lookedForInRuns() *lookedFor {
	var interps []*model.Interp
	checksRun := slices.ContainsFunc(s.lang.Phases(), func(phase *model.Interp) bool {
		return slices.ContainsFunc(s.lang.Interps, func(h *model.Interp) bool { return s.running[h] && s.effects.Reaches(phase, h) })
	})
	var clauses []*model.Clause
	for _, h := range s.lang.Interps {
		if checksRun || !s.checking[h] {
			interps = append(interps, h)
			for _, rule := range h.Rules {
				clauses = append(clauses, rule.Clauses...)
			}
		}
	}
	for _, f := range s.lang.Funcs {
		if slices.ContainsFunc(interps, func(h *model.Interp) bool { return s.effects.Calls(h, f) }) {
			clauses = append(clauses, f.Clauses...)
		}
	}
	for _, c := range s.lang.Cons {
		clauses = append(clauses, c.Translation...)
	}
	found := &lookedFor{map[*model.Con]bool{}, map[*model.Con]bool{}}
	for _, clause := range clauses {
		for _, pattern := range patternsOf(clause) {
			eachCon(pattern, func(c *model.Con) { found.inspected[c] = true })
			for _, at := range s.placesIn(pattern, nil) {
				found.sought[at.pattern.Con] = true
			}
		}
	}
	return found
}
