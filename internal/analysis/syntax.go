package analysis

import (
	"slices"

	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/lift/term"
)

// Open returns a test for the sorts whose values can hold a variable.
func Open(lang *model.Language) func(*term.Sort) bool {
	if !slices.ContainsFunc(lang.Sorts, func(s *model.Sort) bool { return s.Variable != nil }) {
		return func(*term.Sort) bool { return false }
	}
	return Containing(lang, func(s *term.Sort) bool { return lang.VariableOf(s) != nil })
}

// Slots reports whether h can keep names in an environment: its terms can have
// some, as open tells, and it never meets one free.
func Slots(lang *model.Language, open func(*term.Sort) bool, h *model.Interp) bool {
	return open(h.Params[0]) && !slices.ContainsFunc(lang.Sorts, func(s *model.Sort) bool { return h.Rules[s.Variable] != nil })
}

// LooksAtNames reports whether a pattern looks where a name may stand, or under a binder.
func LooksAtNames(lang *model.Language, patterns ...model.Expr) (looks bool) {
	for _, pattern := range patterns {
		model.Walk(pattern, func(e model.Expr) bool {
			p, ok := e.(*model.Build)
			looks = looks || ok && (p.Con.Binds() || !p.Con.Container() && lang.VariableOf(p.Con.Sort) != nil)
			return !looks
		})
	}
	return looks
}

// Valued returns the interpretation that running is built on and its Flow, if its
// results are known to evaluate to themselves; otherwise both are nil.
func Valued(lang *model.Language) (*model.Interp, *Flow) {
	if h, values := Evaluator(lang), Values(lang); values.SelfEvaluating(h) {
		return h, values.Flow(h)
	}
	return nil, nil
}

// isSyntax reports whether e only builds and substitutes.
func isSyntax(e model.Expr) bool {
	switch e.(type) {
	case *model.Ref, *model.Lit, *model.Build, *model.Subst:
		return !slices.ContainsFunc(model.Children(e), func(child model.Expr) bool { return !isSyntax(child) })
	}
	return false
}

// InlineTerms puts each term that a let names, and that is then interpreted, in
// the place of its name, where it can be staged.
func InlineTerms(e model.Expr) model.Expr {
	if m, ok := e.(*model.Match); ok && model.VarOf(m.Subject) == nil && isSyntax(m.Subject) {
		first, run := m.Branches[0], false
		if v := model.VarOf(first.Pattern); v != nil && first.Guard == nil {
			model.Walk(first.Body, func(e model.Expr) bool {
				apply, ok := e.(*model.Apply)
				run = run || ok && slices.Contains(model.Vars(apply.Args[0]), v)
				return !run
			})
			if run {
				return InlineTerms(model.Replace(first.Body, map[*model.Var]model.Expr{v: m.Subject}))
			}
		}
	}
	return model.Rewrite(e, InlineTerms)
}
