package analysis

import (
	"slices"

	"github.com/slift-lang/slift/internal/meta"
	"github.com/slift-lang/slift/lift/term"
)

// Open returns a test for the sorts whose values can hold a variable.
func Open(lang *meta.Language) func(*term.Sort) bool {
	if !slices.ContainsFunc(lang.Sorts, func(s *meta.Sort) bool { return s.Variable != nil }) {
		return func(*term.Sort) bool { return false }
	}
	return Containing(lang, func(s *term.Sort) bool { return lang.VariableOf(s) != nil })
}

// Slots reports whether h can keep names in an environment: its terms can have
// some, as open tells, and it never meets one free.
func Slots(lang *meta.Language, open func(*term.Sort) bool, h *meta.Interp) bool {
	return open(h.Params[0]) && !slices.ContainsFunc(lang.Sorts, func(s *meta.Sort) bool { return h.Rules[s.Variable] != nil })
}

// LooksAtNames reports whether a pattern looks where a name may stand, or under a binder.
func LooksAtNames(lang *meta.Language, patterns ...meta.Expr) (looks bool) {
	for _, pattern := range patterns {
		meta.Walk(pattern, func(e meta.Expr) bool {
			p, ok := e.(*meta.Build)
			looks = looks || ok && (p.Con.Binds() || !p.Con.Container() && lang.VariableOf(p.Con.Sort) != nil)
			return !looks
		})
	}
	return looks
}

// Valued returns the interpretation that running is built on and its Flow, if its
// results are known to evaluate to themselves; otherwise both are nil.
func Valued(lang *meta.Language) (*meta.Interp, *Flow) {
	if h, values := Evaluator(lang), Values(lang); values.SelfEvaluating(h) {
		return h, values.Flow(h)
	}
	return nil, nil
}

// isSyntax reports whether e only builds and substitutes.
func isSyntax(e meta.Expr) bool {
	switch e.(type) {
	case *meta.Ref, *meta.Lit, *meta.Build, *meta.Subst:
		return !slices.ContainsFunc(meta.Children(e), func(child meta.Expr) bool { return !isSyntax(child) })
	}
	return false
}

// InlineTerms puts each term that a let names, and that is then interpreted, in
// the place of its name, where it can be staged.
func InlineTerms(e meta.Expr) meta.Expr {
	if m, ok := e.(*meta.Match); ok && meta.VarOf(m.Subject) == nil && isSyntax(m.Subject) {
		first, run := m.Branches[0], false
		if v := meta.VarOf(first.Pattern); v != nil && first.Guard == nil {
			meta.Walk(first.Body, func(e meta.Expr) bool {
				apply, ok := e.(*meta.Apply)
				run = run || ok && slices.Contains(meta.Vars(apply.Args[0]), v)
				return !run
			})
			if run {
				return InlineTerms(meta.Replace(first.Body, map[*meta.Var]meta.Expr{v: m.Subject}))
			}
		}
	}
	return meta.Rewrite(e, InlineTerms)
}
