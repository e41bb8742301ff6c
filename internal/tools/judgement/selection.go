package judgement

import (
	"slices"

	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/render"
)

// Own returns the constructors that the main module defines by translation rules.
func Own(lang *model.Language) []*model.Con {
	return slices.DeleteFunc(slices.Clone(lang.Cons), func(c *model.Con) bool {
		return !render.DefinedIn(lang.Main(), c) || c.LiftedFrom != nil
	})
}

// Reachable returns the constructors that programs can write, with the hidden ones
// and the functions that their rules come to name.
func Reachable(lang *model.Language) ([]*model.Con, []*model.Func) {
	cons, funcs := map[*model.Con]bool{}, map[*model.Func]bool{}
	var visit func(model.Expr) bool
	clauses := func(clauses []*model.Clause) {
		for _, clause := range clauses {
			for _, e := range append([]model.Expr{clause.Guard, clause.Body}, clause.Patterns...) {
				model.Walk(e, visit)
			}
		}
	}
	visit = func(e model.Expr) bool {
		switch e := e.(type) {
		case *model.Build:
			if c := e.Con; !cons[c] {
				cons[c] = true
				if c.Abbreviation {
					clauses(c.Translation)
				}
				for _, h := range lang.Interps {
					if rule := h.Rules[c]; rule != nil {
						clauses(rule.Clauses)
					}
				}
			}
		case *model.Call:
			if !funcs[e.Func] {
				funcs[e.Func] = true
				clauses(e.Func.Clauses)
			}
		case *model.Match:
			for _, b := range e.Branches {
				model.Walk(b.Pattern, visit)
			}
		}
		return true
	}
	for _, c := range lang.Cons {
		if !c.Hidden {
			visit(&model.Build{Con: c})
		}
	}
	return slices.DeleteFunc(slices.Clone(lang.Cons), func(c *model.Con) bool { return !cons[c] }),
		slices.DeleteFunc(slices.Clone(lang.Funcs), func(f *model.Func) bool { return !funcs[f] })
}

// withHelpers returns cons without repeats, each followed by what was lifted out of it.
func withHelpers(lang *model.Language, cons []*model.Con) (all []*model.Con) {
	helpers, seen := map[*model.Con][]*model.Con{}, map[*model.Con]bool{}
	for _, c := range lang.Cons {
		helpers[c.LiftedFrom] = append(helpers[c.LiftedFrom], c)
	}
	for _, chosen := range cons {
		for _, c := range append([]*model.Con{chosen}, helpers[chosen]...) {
			if !seen[c] {
				seen[c], all = true, append(all, c)
			}
		}
	}
	return all
}
