package derive

import (
	"slices"

	"github.com/slift-lang/slift/internal/analysis"
	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/sugar"
	"github.com/slift-lang/slift/lift/term"
)

// This file gives binders fresh names, so that a substitution can pass under them.

// A renaming is a suspended substitution that was pushed under the binders of a
// program. If the result survives as it is, the first form is the better one.
type renaming struct {
	suspended model.Expr
	pushed    *model.Build
}

// force pushes a suspended substitution through the constructor that it waits
// on, by giving its binders fresh names. It returns nil if that cannot be done.
func (s *simplifier) force(e *model.Subst) model.Expr {
	b, ok := e.Body.(*model.Build)
	if !ok || s.keepsNames || s.knot != nil && e.Value == s.knot.helper || !analysis.Binds(b.Con) || s.mindsNames(b.Con) {
		return nil
	}
	entries := s.entriesOf(e)
	if entries == nil || slices.ContainsFunc(s.sorts.BindersOf(b), func(name model.Expr) bool { return sortOf(name).Kind != term.IdKind }) {
		return nil
	}
	pushed, ok := s.substituteWithin(s.rename(b, s.obstacles(b, entries)), entries, false).(*model.Build)
	if !ok {
		return nil
	}
	for _, name := range s.sorts.BindersOf(pushed) {
		if !hasSame(s.sorts.BindersOf(b), name) {
			s.renamings[model.VarOf(name)] = renaming{e, pushed}
		}
	}
	return pushed
}

// showsRenamed reports whether a user might see, in place of a name that the program wrote,
// the fresh one that e has for it. Only code that is run closed keeps its names to itself:
// a type prints those that it binds, and so does the result of evaluating under a binder.
// Even that code does not, if a rule spells out its binder.
func (s *simplifier) showsRenamed(e model.Expr) bool {
	return len(s.renamings) > 0 && slices.ContainsFunc(model.Vars(e), func(v *model.Var) bool {
		r, renamed := s.renamings[v]
		return renamed && !(s.closed && s.code(r.pushed.Con.Sort) && !s.spellsBinder(r.pushed.Con))
	})
}

// spellsBinder reports whether a function, or a rule that runs programs, gives a name that c binds to a call.
func (h *host) spellsBinder(c *model.Con) bool {
	spells := func(clause *model.Clause, patterns []model.Expr) bool {
		var names []model.Expr
		model.Walk(model.List(patterns...), func(e model.Expr) bool {
			b, ok := e.(*model.Build)
			if ok && b.Con == c {
				names = append(names, h.sorts.BindersOf(b)...)
			}
			return true
		})
		return model.Contains(clause.Body, func(e model.Expr) bool {
			call, ok := e.(*model.Call)
			return ok && slices.ContainsFunc(call.Args, func(arg model.Expr) bool { return hasSame(names, arg) })
		})

	}
	for _, other := range h.lang.Cons {
		for _, clause := range h.runningClauses(other) {
			if spells(clause, append(patternsOf(clause), sugar.Left(other, clause))) {
				return true
			}
		}
	}
	return slices.ContainsFunc(h.lang.Funcs, func(f *model.Func) bool {
		return slices.ContainsFunc(f.Clauses, func(clause *model.Clause) bool { return spells(clause, patternsOf(clause)) })
	})
}

// unrenamed undoes force.
func (s *simplifier) unrenamed(e model.Expr) model.Expr {
	b, ok := e.(*model.Build)
	if !ok || len(s.renamings) == 0 || !analysis.Binds(b.Con) {
		return e
	}
	for _, name := range s.sorts.BindersOf(b) {
		r, renamed := s.renamings[model.VarOf(name)]
		if renamed && model.Same(r.pushed, b) {
			return r.suspended
		}
	}
	return e
}

// rename gives some of the names that b binds fresh ones.
func (s *simplifier) rename(b *model.Build, old []model.Expr) *model.Build {
	if len(old) == 0 {
		return b
	}
	renamed := mapped(old, func(name model.Expr) model.Expr {
		v := model.VarOf(name)
		if v == nil {
			return s.newName("x")
		}
		return s.newName(v.Name)
	})
	newFor := func(name model.Expr) model.Expr {
		i := slices.IndexFunc(old, func(o model.Expr) bool { return model.Same(o, name) })
		if i < 0 {
			return nil
		}
		return renamed[i]
	}
	var binders func(model.Expr) model.Expr
	binders = func(e model.Expr) model.Expr {
		to := newFor(e)
		if to != nil {
			return to
		}
		inner, ok := e.(*model.Build)
		if ok {
			// It may bind in its own operands the names that it exports.
			inner = s.renameUses(inner, newFor)
			return withOperands(inner, func(i int) bool { return inner.Con.Container() || slices.Contains(inner.Con.Exports, i) }, binders)
		}
		return e
	}
	return withOperands(s.renameUses(b, newFor), b.Con.IsBinder, binders)
}

// renameUses returns b with each name that it binds replaced within its scope, where newFor gives another.
func (s *simplifier) renameUses(b *model.Build, newFor func(model.Expr) model.Expr) *model.Build {
	for _, variable := range s.sorts.Variables() {
		sorts := s.sorts.For(variable.Sort)
		var uses func(model.Expr, sugar.Site) model.Expr
		uses = func(e model.Expr, at sugar.Site) model.Expr {
			if at.Sequential && isBuild(e) {
				return sorts.Rewrite(e, at, uses)
			}
			var entries []entry
			for _, name := range at.Scope {
				to := newFor(name)
				if to != nil {
					entries = append(entries, s.newEntry(name, &model.Build{Con: variable, Args: []model.Expr{to}}))
				}
			}
			return s.substitute(e, entries, false)
		}
		b = sorts.Rewrite(b, sugar.Site{}, uses).(*model.Build)
	}
	return b
}

// withOperands returns b with f applied to the chosen operands.
func withOperands(b *model.Build, chosen func(int) bool, f func(model.Expr) model.Expr) *model.Build {
	args := slices.Clone(b.Args)
	for i := range args {
		if chosen(i) {
			args[i] = f(args[i])
		}
	}
	return &model.Build{Con: b.Con, Args: args}
}
