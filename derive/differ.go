package derive

import (
	"slices"

	"github.com/slift-lang/slift/internal/analysis"
	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/prim"
	"github.com/slift-lang/slift/internal/render"
	"github.com/slift-lang/slift/internal/sugar"
	"github.com/slift-lang/slift/lift/source"
	"github.com/slift-lang/slift/lift/term"
)

// This file warns of the ways in which derived rules can answer otherwise than desugaring.

// warnOfStateInTypes warns if a derived type rule of c writes to an effect, and not as often as
// checking its translation would. That is so if it has a typeof, or if it is endless.
func (h *host) warnOfStateInTypes(c *model.Con, warnings *source.Errors) {
	var why string
	switch {
	case h.groups[c].Endless:
		why = "checks one round of the recursive " + c.Name + " where its translation has no last one, so the two may differ; write its rule by hand"
	case slices.ContainsFunc(c.Translation, func(equation *model.Clause) bool { return len(equation.Typeofs) > 0 }):
		why = "does so once more for a typeof in " + c.Name + ", which its translation does not; let the program write the type"
	default:
		return
	}
	for _, interp := range h.lang.Interps {
		rule := interp.Rules[c]
		if !h.checking[interp] || rule == nil || !rule.Derived || rule.Default {
			continue
		}
		for _, effect := range h.lang.Effects {
			writes := func(clause *model.Clause) bool {
				return performs(h.effects.OfExpr(clause.Body), effect, append([]*prim.Func{prim.Put, prim.Write, prim.Tell}, prim.CollectionWriters...)...)
			}
			if slices.ContainsFunc(rule.Clauses, writes) {
				warnings.Addf(c.Translation[0].Pos, "warning: %s writes to %s, and %s", interp.Name, effect.Name, why)
				break
			}
		}
	}
}

// warnOfMeasures warns if c is endless sugar whose recursive use changes an operand, and a type rule
// asks more of that operand than its type. The use is only held to having the same types.
func (h *host) warnOfMeasures(c *model.Con, warnings *source.Errors) {
	if !h.groups[c].Endless || h.typer == nil {
		return
	}
	for _, interp := range h.lang.Interps {
		rule := interp.Rules[c]
		if rule == nil || !rule.Derived || !h.checking[interp] || !interp.Result.Equal(h.typer.Result) {
			continue
		}
		for k, clause := range rule.Clauses[:min(len(rule.Clauses), len(c.Translation))] {
			for i, pattern := range clause.Patterns[:len(c.Operands)] {
				changes := func(use *model.Build) bool {
					return use.Con == c && !model.Same(use.Args[i], c.Translation[k].Patterns[i])
				}
				measures := func(e model.Expr) bool {
					a, ok := e.(*model.Apply)
					return ok && !a.Interp.Result.Equal(interp.Result) && model.Same(a.Args[0], pattern)
				}
				if slices.ContainsFunc(sugar.Uses(c.Translation[k]), changes) && model.Contains(clause.Body, measures) {
					warnings.Addf(clause.Pos, "warning: %s asks more of %s than its type, and the recursive use of %s changes it, so only "+
						"the first round is checked in full; write its rule by hand", interp.Name, render.Expr(pattern), c.Name)
				}
			}
		}
	}
}

// performs reports whether ops has one of the given operations of an effect.
func performs(ops analysis.Set, effect *model.Effect, wanted ...*prim.Func) bool {
	return slices.ContainsFunc(effect.Ops, func(op *model.Func) bool { return ops[op] && slices.Contains(wanted, op.Prim) })
}

// warnOfLastingNames warns if running c, with the helpers in own, keeps an @name in state
// that outlives the run of the rule. A derived rule makes a new name each time that it runs, and
// desugaring one for each place in the program, which finds what an earlier run left there.
func (h *host) warnOfLastingNames(c *model.Con, own []*model.Con, warnings *source.Errors) {
	warned := map[string]bool{}
	for _, clause := range h.runningClauses(own...) {
		for _, v := range model.Vars(clause.Body) {
			if !v.Fresh || warned[stem(v)] {
				continue
			}
			trail := &nameTrail{host: h, seen: map[nameUse]bool{}, ops: analysis.Set{}}
			trail.follow(clause, v)
			// A name that goes into a new cell has a scope of its own there, whatever is written later.
			lasts := func(e *model.Effect) bool {
				return performs(trail.ops, e, prim.Put) || performs(trail.ops, e, prim.Write) && !performs(trail.ops, e, prim.New)
			}
			i := slices.IndexFunc(h.lang.Effects, lasts)
			if i >= 0 {
				warned[stem(v)] = true
				warnings.Addf(c.Translation[0].Pos, "warning: %s keeps @%s in %s, where it outlives its scope; the name is new each time that "+
					"%[1]s runs, but under --desugar it is one name for each place in the program", c.Name, stem(v), h.lang.Effects[i].Name)
			}
		}
	}
}

// runningClauses returns the clauses by which a program runs terms of the constructors.
func (h *host) runningClauses(cons ...*model.Con) (clauses []*model.Clause) {
	for _, interp := range h.lang.Interps {
		for _, c := range cons {
			if h.running[interp] && interp.Rules[c] != nil {
				clauses = append(clauses, interp.Rules[c].Clauses...)
			}
		}
	}
	return clauses
}

// A nameTrail finds the operations that a name is given to, by itself or in a container.
type nameTrail struct {
	*host
	seen map[nameUse]bool
	ops  analysis.Set
}

// A nameUse is a variable of a clause that may hold the name.
type nameUse struct {
	clause *model.Clause
	v      *model.Var
}

func (t *nameTrail) follow(clause *model.Clause, v *model.Var) {
	if t.seen[nameUse{clause, v}] || !holdsText(v.Sort) {
		return
	}
	t.seen[nameUse{clause, v}] = true
	carries := func(e model.Expr) bool { return holdsText(sortOf(e)) && mentions(e, v) }
	into := func(clause *model.Clause, pattern model.Expr) {
		for _, w := range model.Vars(pattern) {
			t.follow(clause, w)
		}
	}
	passed := func(args []model.Expr, clauses []*model.Clause) {
		for i, arg := range args {
			for _, callee := range clauses {
				if carries(arg) {
					into(callee, callee.Patterns[i])
				}
			}
		}
	}
	model.Walk(clause.Body, func(e model.Expr) bool {
		switch e := e.(type) {
		case *model.Match:
			for _, b := range e.Branches {
				if carries(e.Subject) {
					into(clause, b.Pattern)
				}
			}
		case *model.Build:
			passed(e.Args, t.runningClauses(e.Con))
		case *model.Call:
			passed(e.Args, e.Func.Clauses)
			// What an operation keeps is its last operand.
			t.ops[e.Func] = t.ops[e.Func] || len(e.Args) > 0 && carries(e.Args[len(e.Args)-1])
		}
		return true
	})
}

// holdsText reports whether a value of the sort may be a name or its text, or a container of one.
func holdsText(sort *term.Sort) bool {
	switch sort.Kind {
	case term.IdKind, term.StringKind, term.ParameterKind:
		return true
	case term.CellKind, term.ArrayKind, term.TableKind:
		return false
	}
	return slices.ContainsFunc(sort.Args, holdsText)
}

// warnOfSpelling warns of each call in a written clause that shows or compares syntax, and so
// tells sugar from its translation. The message of an error is meant to show what was written.
func (s *seer) warnOfSpelling(clause *model.Clause) {
	warnings := &s.lang.Warnings
	// A constant in a program is syntax too, but it is not code.
	var code func(*term.Sort) bool
	code = func(sort *term.Sort) bool {
		return slices.ContainsFunc(sort.Args, code) || slices.ContainsFunc(s.lang.Interps, func(h *model.Interp) bool { return h.Params[0].Equal(sort) })
	}
	visit := func(e model.Expr) bool {
		c, ok := e.(*model.Call)
		if !ok {
			return true
		}
		if s.reach.Given(c) && slices.Contains([]*prim.Func{prim.Show, prim.Equal, prim.Unequal}, c.Func.Prim) && code(sortOf(c.Args[0])) &&
			!slices.ContainsFunc(*warnings, func(w *source.Error) bool { return w.Pos == c.Pos }) {
			warnings.Addf(c.Pos, "warning: %s is given syntax here, and sees sugar in it as it was written, not as its translation", c.Func.Name)
		}
		return !c.Func.Diverges()
	}
	model.Walk(clause.Guard, visit)
	model.Walk(clause.Body, visit)
}
