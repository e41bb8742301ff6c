package inference

import (
	"slices"

	"github.com/slift-lang/slift/internal/meta"
)

// Own returns the constructors that the main module defines by translation rules.
func Own(lang *meta.Language) []*meta.Con {
	return slices.DeleteFunc(slices.Clone(lang.Cons), func(c *meta.Con) bool {
		return c.Module != lang.Main() || len(c.Translation) == 0 || c.LiftedFrom != nil
	})
}

// Reachable returns the constructors that programs can write, with the hidden ones
// and the functions that their rules come to name.
func Reachable(lang *meta.Language) ([]*meta.Con, []*meta.Func) {
	cons, funcs := map[*meta.Con]bool{}, map[*meta.Func]bool{}
	var visit func(meta.Expr) bool
	clauses := func(clauses []*meta.Clause) {
		for _, clause := range clauses {
			for _, e := range append([]meta.Expr{clause.Guard, clause.Body}, clause.Patterns...) {
				meta.Walk(e, visit)
			}
		}
	}
	visit = func(e meta.Expr) bool {
		switch e := e.(type) {
		case *meta.Build:
			if c := e.Con; !cons[c] {
				if cons[c] = true; c.Abbreviation {
					clauses(c.Translation)
				}
				for _, h := range lang.Interps {
					if rule := h.Rules[c]; rule != nil {
						clauses(rule.Clauses)
					}
				}
			}
		case *meta.Call:
			if !funcs[e.Func] {
				funcs[e.Func] = true
				clauses(e.Func.Clauses)
			}
		case *meta.Match:
			for _, b := range e.Branches {
				meta.Walk(b.Pattern, visit)
			}
		}
		return true
	}
	for _, c := range lang.Cons {
		if !c.Hidden {
			visit(&meta.Build{Con: c})
		}
	}
	return slices.DeleteFunc(slices.Clone(lang.Cons), func(c *meta.Con) bool { return !cons[c] }),
		slices.DeleteFunc(slices.Clone(lang.Funcs), func(f *meta.Func) bool { return !funcs[f] })
}

// withHelpers returns cons without repeats, each followed by what was lifted out of it.
func withHelpers(lang *meta.Language, cons []*meta.Con) (all []*meta.Con) {
	helpers, seen := map[*meta.Con][]*meta.Con{}, map[*meta.Con]bool{}
	for _, c := range lang.Cons {
		helpers[c.LiftedFrom] = append(helpers[c.LiftedFrom], c)
	}
	for _, chosen := range cons {
		for _, c := range append([]*meta.Con{chosen}, helpers[chosen]...) {
			if !seen[c] {
				seen[c], all = true, append(all, c)
			}
		}
	}
	return all
}
