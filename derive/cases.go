package derive

import (
	"slices"

	"github.com/slift-lang/slift/internal/analysis"
	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/prim"
	"github.com/slift-lang/slift/lift/term"
)

// A host that interprets patterns of its own tests a value one layer at a time, and one case
// after another. For known patterns that leaves a cascade of small matches, which this file
// puts together again. It goes from
//
//	v : (Node c vs | "Add" == c && count vs == 2 |> ..., _ |> v : (Node c vs | ...))
//
// to one match with nested patterns:
//
//	v : (Node "Add" [Node "Zero" [], w] |> ..., Node "Add" [v1, v2] |> ...)

// maxSpelt is the longest list that is written out as a pattern, where a guard has only counted it.
const maxSpelt = 64

// refine moves into the pattern of b what its guard says of a name or of the length of a list.
// The body is derived afterwards, and so knows it.
func (s *simplifier) refine(b *model.Branch, subject model.Expr) {
	if s.typing || b.Guard == nil || impure(b.Guard) {
		return
	}
	var kept model.Expr
	for _, test := range conjuncts(b.Guard) {
		v, pattern := s.patternFor(test)
		if v == nil || !mentions(b.Pattern, v) {
			kept = both(kept, test)
			continue
		}
		b.Pattern = model.Replace(b.Pattern, env{v: pattern})
		s.vars[v].solved = pattern
		s.declare(b.Pattern, subject, nil)
	}
	b.Guard = kept
}

// patternFor returns a variable and the pattern that it fits just if a test holds, or nils.
func (s *simplifier) patternFor(test model.Expr) (*model.Var, model.Expr) {
	left, right, isEquation := equation(test)
	if !isEquation {
		return nil, nil
	}
	if isLit(left) {
		left, right = right, left
	}
	lit, isLiteral := right.(*model.Lit)
	counted, isCall := left.(*model.Call)
	switch {
	case isLiteral && lit.Sort.Kind == term.IdKind:
		return model.VarOf(left), lit
	case !isLiteral || !isCall || counted.Func.Prim != prim.Count:
		return nil, nil
	}
	items := model.VarOf(counted.Args[0])
	length := lit.Value.Int()
	if items == nil || polymorphic(items.Sort) || length < 0 || length > maxSpelt {
		return nil, nil
	}
	elements := make([]model.Expr, length)
	for i := range elements {
		element := s.newVar("v", items.Sort.Args[0])
		s.vars[element].nameless = true
		elements[i] = model.Use(element)
	}
	return items, model.List(elements...)
}

// lendNames calls each part that refine has made after the fresh name that it replaces.
func (s *simplifier) lendNames(entries []entry) {
	for _, en := range entries {
		part := model.VarOf(s.current(en.value))
		if part != nil && s.vars[part].nameless && fresh(en.name) {
			part.Name = model.VarOf(en.name).Name
			s.vars[part].nameless = false
		}
	}
}

// replaceKnowing is replaceResults, but f knows which patterns have led to each result.
func (s *simplifier) replaceKnowing(e model.Expr, f func(model.Expr) model.Expr) model.Expr {
	m, isMatch := e.(*model.Match)
	if !isMatch {
		return f(e)
	}
	replaced := &model.Match{Subject: m.Subject}
	for _, b := range m.Branches {
		var learnt []*variable
		for _, t := range testsOfVariables(m.Subject, b.Pattern) {
			info := s.vars[model.VarOf(t.term)]
			if !s.typing && info.shape == nil {
				info.shape = t.pattern
				learnt = append(learnt, info)
			}
		}
		b.Body = s.replaceKnowing(b.Body, f)
		for _, info := range learnt {
			info.shape = nil
		}
		replaced.Branches = append(replaced.Branches, b)
	}
	return s.nestTests(replaced)
}

// testsOfVariables returns what a pattern asks of a variable, or of each in a tuple of them. It
// returns nil for any other subject, and if the pattern only names one of them.
func testsOfVariables(subject, pattern model.Expr) []test {
	tests := []test{{pattern, subject}}
	b, isBuilt := subject.(*model.Build)
	if isBuilt && b.Con.Sort.Kind == term.TupleKind && isBuild(pattern) {
		tests = nil
		for i, part := range model.Children(pattern) {
			tests = append(tests, test{part, b.Args[i]})
		}
	}
	if slices.ContainsFunc(tests, func(t test) bool { return model.VarOf(t.term) == nil || model.VarOf(t.pattern) != nil }) {
		return nil
	}
	return tests
}

// nestTests makes one match of "x : (p |> y : (q |> true, _ |> false), _ |> false)". If p binds y,
// and for nothing else, q takes its place there. If not, the match is of (x, y). Any other match
// is returned as it is.
func (s *simplifier) nestTests(outer *model.Match) *model.Match {
	if s.typing || !isTest(outer) {
		return outer
	}
	first := outer.Branches[0]
	inner, isMatch := first.Body.(*model.Match)
	if !isMatch || !isTest(inner) || !model.Same(inner.Branches[1].Body, outer.Branches[1].Body) {
		return outer
	}
	second := inner.Branches[0]
	tests := testsOfVariables(outer.Subject, first.Pattern)
	further := testsOfVariables(inner.Subject, second.Pattern)
	if tests == nil || further == nil {
		return outer
	}
	for _, next := range further {
		part := model.VarOf(next.term)
		uses := func(e model.Expr) bool { return mentions(e, part) }
		i := slices.IndexFunc(tests, func(t test) bool { return uses(t.pattern) })
		switch {
		case i < 0:
			tests = append(tests, next)
		case slices.ContainsFunc([]model.Expr{first.Guard, second.Guard, second.Body}, uses):
			return outer
		default:
			tests[i].pattern = model.Replace(tests[i].pattern, env{part: next.pattern})
		}
	}
	subject := model.Tuple(mapped(tests, func(t test) model.Expr { return t.term })...)
	second.Pattern = model.Tuple(mapped(tests, func(t test) model.Expr { return t.pattern })...)
	second.Guard = both(first.Guard, second.Guard)
	rest := model.Branch{Pattern: model.Use(s.newVar("", sortOf(subject))), Body: outer.Branches[1].Body}
	return &model.Match{Subject: subject, Branches: []model.Branch{second, rest}}
}

// isTest reports whether m has one case, whose guard cannot fail, and gives a literal for all else.
func isTest(m *model.Match) bool {
	if len(m.Branches) != 2 {
		return false
	}
	guard := m.Branches[0].Guard
	other := m.Branches[1]
	return (guard == nil || pure(guard)) && takesTheRest(other) && isLit(other.Body)
}

// takesTheRest reports whether b fits anything, and has no use for what it fits.
func takesTheRest(b model.Branch) bool {
	v := model.VarOf(b.Pattern)
	return v != nil && b.Guard == nil && !b.Fallback && !mentions(b.Body, v)
}

// joinCases makes one match of those that try one value in turn. It drops a last branch that is
// sure to be stuck, as the match is without it.
func (s *simplifier) joinCases(e model.Expr) model.Expr {
	if s.typing {
		return e
	}
	e = model.Rewrite(e, s.joinCases)
	m, isMatch := e.(*model.Match)
	if !isMatch || len(m.Branches) < 2 || !takesTheRest(m.Branches[len(m.Branches)-1]) {
		return e
	}
	cases := m.Branches[:len(m.Branches)-1]
	rest := m.Branches[len(cases)].Body
	next, goesOn := rest.(*model.Match)
	switch {
	case fitsNoEquation(rest):
		m.Branches = cases
	case goesOn && analysis.IsTerm(m.Subject) && model.Same(m.Subject, next.Subject) && !hasFallback(next.Branches):
		m.Branches = slices.Concat(cases, next.Branches)
	}
	return m
}

// fitsNoEquation reports whether e calls a function on terms whose constructors each clause rules out.
func fitsNoEquation(e model.Expr) bool {
	c, isCall := e.(*model.Call)
	if !isCall || len(c.Func.Clauses) == 0 || slices.ContainsFunc(c.Args, impure) {
		return false
	}
	mayFit := func(pattern, arg model.Expr) bool {
		wanted, tests := pattern.(*model.Build)
		given, isKnown := arg.(*model.Build)
		return !tests || !isKnown || !given.Con.Container() || wanted.Con == given.Con
	}
	return !slices.ContainsFunc(c.Func.Clauses, func(clause *model.Clause) bool { return slices.EqualFunc(clause.Patterns, c.Args, mayFit) })
}
