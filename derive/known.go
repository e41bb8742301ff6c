package derive

import (
	"slices"

	"github.com/slift-lang/slift/internal/model"
)

// This file narrows a match by what is known of its subject, short of deciding it.

// onePart returns the part of a subject that is all that the branches have left to test, with
// the branches as they apply to it. So "Str s : (Str "" |> a, Str t |> b)" becomes
// "s : ("" |> a, _ |> b)", with s for t in en. If there is no such part it returns nil.
func (s *simplifier) onePart(subject model.Expr, branches []model.Branch, en env) (part model.Expr, narrowed []model.Branch) {
	if !isBuild(s.head(subject)) {
		return nil, nil
	}
	for _, b := range branches {
		tests := s.testsLeft(b.Pattern, subject, en)
		if len(tests) > 1 || s.fits(b.Pattern, subject, en) == no {
			return nil, nil
		}
		b.Pattern = nil
		for _, t := range tests {
			if part != nil && !model.Same(part, t.term) {
				return nil, nil
			}
			part, b.Pattern = t.term, t.pattern
		}
		narrowed = append(narrowed, b)
	}
	// The message of a type rule that no branch fits shows the whole type.
	last := narrowed[len(narrowed)-1]
	if part == nil || s.typing && (last.Pattern != nil || last.Guard != nil) {
		return nil, nil
	}
	for i := range narrowed {
		if narrowed[i].Pattern == nil {
			narrowed[i].Pattern = model.Use(&model.Var{Sort: sortOf(part)})
		}
	}
	return part, narrowed
}

// A test is a pattern that a term may or may not fit.
type test struct{ pattern, term model.Expr }

// testsLeft returns the tests that the known parts of e leave of a pattern, and binds its other variables.
func (s *simplifier) testsLeft(pattern, e model.Expr, en env) (tests []test) {
	v := model.VarOf(pattern)
	if v != nil {
		en[v] = e
		return nil
	}
	known := s.head(e)
	if !isBuild(known) && !isLit(known) {
		return []test{{pattern, known}}
	}
	patterns, parts := model.Children(pattern), model.Children(known)
	for i := range min(len(patterns), len(parts)) {
		tests = append(tests, s.testsLeft(patterns[i], parts[i], en)...)
	}
	return tests
}

// headsOf returns the constructors that the result of a computation may have outermost,
// or nil if they are not known. It looks into the rules that stay folded.
func (s *simplifier) headsOf(e model.Expr) (heads []*model.Con) {
	seen := map[*model.Rule]bool{}
	var unknown func(model.Expr) bool
	unknown = func(e model.Expr) bool {
		s.burn(1)
		switch e := e.(type) {
		case *model.Build:
			heads = append(heads, e.Con)
			return e.Con.Abbreviation
		case *model.Match:
			return slices.ContainsFunc(results(e, nil), unknown)
		case *model.Apply:
			b, built := e.Args[0].(*model.Build)
			if !built || e.Interp.Rules[b.Con] == nil {
				return true
			}
			rule := e.Interp.Rules[b.Con]
			if seen[rule] {
				return false
			}
			seen[rule] = true
			return slices.ContainsFunc(rule.Clauses, func(c *model.Clause) bool { return unknown(c.Body) })
		}
		return !diverges(e)
	}
	if unknown(e) {
		return nil
	}
	return heads
}
