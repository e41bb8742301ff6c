// Package inferred makes explicit where a rule reads an inferred operand.
//
// Until a program has been checked, such an operand is a blank: a place that fill writes.
// A rule names the place and its content alike, so the back ends run
//
//	T(With e1 e2 x) := let _ = fill x "it"; let _ = updateCtx x Int; ...
//
// as
//
//	T(With e1 e2 x) := let _ = fill x "it"; let _ = updateCtx (filled x) Int; ...
//
// A blank is passed on as it is only to fill, to a function that fills it, and to another
// inferred operand. Checking leaves a program with the contents in place of its blanks, so a
// rule that only runs programs reads its own operands as they are.
package inferred

import (
	"slices"

	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/prim"
	"github.com/slift-lang/slift/internal/unifying"
	"github.com/slift-lang/slift/lift/term"
)

var (
	filled  = &model.Func{Name: prim.Filled.Name, Params: prim.Filled.Params, Result: prim.Filled.Result, Prim: prim.Filled}
	content = &model.Func{Name: prim.Content.Name, Params: prim.Content.Params, Result: prim.Content.Result, Prim: prim.Content}
)

// Reads holds the clauses of a language that read a blank, with the reads written out.
type Reads struct {
	// fills holds the parameters of functions that may be given a blank to fill.
	fills     map[parameter]bool
	rewritten map[*model.Clause]*model.Clause
}

type parameter struct {
	function *model.Func
	index    int
}

// Find returns the reads of lang. Its clauses are also lowered by package unifying.
func Find(lang *model.Language) *Reads {
	r := findBlanks(lang)
	unifying.Lower(lang, r.rewritten)
	return r
}

func findBlanks(lang *model.Language) *Reads {
	r := &Reads{fills: map[parameter]bool{}, rewritten: map[*model.Clause]*model.Clause{}}
	if !hasBlanks(lang) {
		return r
	}
	r.findFills(lang)
	checking := checkingClauses(lang)
	for _, h := range lang.Interps {
		for c, rule := range h.Rules {
			for _, clause := range rule.Clauses {
				r.rewrite(clause, checking[clause], func(i int) *term.Sort {
					if checking[clause] && i < len(c.Operands) && c.Operands[i].Inferred {
						return c.Operands[i].Sort
					}
					return nil
				})
			}
		}
	}
	for _, f := range lang.Funcs {
		for _, clause := range f.Clauses {
			r.rewrite(clause, checking[clause], func(i int) *term.Sort {
				if r.fills[parameter{f, i}] {
					return f.Params[i]
				}
				return nil
			})
		}
	}
	return r
}

// hasBlanks reports whether lang has an inferred operand, or a rule that makes a blank.
func hasBlanks(lang *model.Language) bool {
	found := slices.ContainsFunc(lang.Cons, func(c *model.Con) bool {
		return slices.ContainsFunc(c.Operands, func(o term.Operand) bool { return o.Inferred })
	})
	search := func(clauses []*model.Clause) {
		for _, clause := range clauses {
			found = found || model.Contains(clause.Body, isBlank)
		}
	}
	for _, h := range lang.Interps {
		for _, rule := range h.Rules {
			search(rule.Clauses)
		}
	}
	for _, f := range lang.Funcs {
		search(f.Clauses)
	}
	return found
}

// Clause returns the clause to run in place of one of the language.
func (r *Reads) Clause(clause *model.Clause) *model.Clause {
	if len(r.rewritten) == 0 || r.rewritten[clause] == nil {
		return clause
	}
	return r.rewritten[clause]
}

// checkingClauses returns the clauses that may run before checking has ended.
func checkingClauses(lang *model.Language) map[*model.Clause]bool {
	found := map[*model.Clause]bool{}
	interps := map[*model.Interp]bool{}
	var addInterp func(*model.Interp)
	var add func([]*model.Clause)
	visit := func(e model.Expr) bool {
		switch e := e.(type) {
		case *model.Apply:
			addInterp(e.Interp)
		case *model.Call:
			add(e.Func.Clauses)
		}
		return true
	}
	add = func(clauses []*model.Clause) {
		for _, clause := range clauses {
			if !found[clause] {
				found[clause] = true
				model.Walk(clause.Guard, visit)
				model.Walk(clause.Body, visit)
			}
		}
	}
	addInterp = func(h *model.Interp) {
		if !interps[h] {
			interps[h] = true
			for _, rule := range h.Rules {
				add(rule.Clauses)
			}
		}
	}
	phases := lang.Phases()
	for _, h := range phases[:slices.Index(phases, lang.Check)+1] {
		addInterp(h)
	}
	return found
}

// findFills finds the parameters that a function hands to fill, by itself or through others.
func (r *Reads) findFills(lang *model.Language) {
	for changed := true; changed; {
		changed = false
		for _, f := range lang.Funcs {
			for _, clause := range f.Clauses {
				for i, pattern := range clause.Patterns {
					p := parameter{f, i}
					if !r.fills[p] && r.isFilled(model.VarOf(pattern), clause.Body) {
						r.fills[p] = true
						changed = true
					}
				}
			}
		}
	}
}

// isFilled reports whether body may fill a variable, which may be nil.
func (r *Reads) isFilled(v *model.Var, body model.Expr) bool {
	found := false
	model.Walk(body, func(e model.Expr) bool {
		switch e := e.(type) {
		case *model.Call:
			for i, arg := range e.Args {
				found = found || model.VarOf(arg) == v && r.takesBlank(e.Func, i)
			}
		case *model.Match:
			found = found || model.VarOf(e.Subject) == v && r.isFilled(aliasOf(e), e.Branches[0].Body)
		}
		return v != nil && !found
	})
	return v != nil && found
}

func (r *Reads) takesBlank(f *model.Func, i int) bool {
	return f.Prim == prim.Fill && i == 0 || r.fills[parameter{f, i}]
}

// aliasOf returns y if m is "let y = ...", and otherwise nil.
func aliasOf(m *model.Match) *model.Var {
	if m.Branches[0].Guard != nil {
		return nil
	}
	return model.VarOf(m.Branches[0].Pattern)
}
