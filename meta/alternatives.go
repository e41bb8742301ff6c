package meta

import (
	"slices"

	"github.com/slift-lang/slift/internal/syntax"
)

// This file works on patterns as they are written. It finds their as-patterns, and multiplies out
// their alternatives, so that a branch or an equation can be checked once for each:
//
//	(A | B, C | D)    (A, C), (A, D), (B, C), (B, D)
//
// That copies the body. Where the copies would be too many, the alternatives become a step of the
// pattern instead (pattern.go).

const (
	// maxCopies is how many copies of a body the alternatives around it may make.
	maxCopies = 32
	// maxAlternatives bounds what must be multiplied out all the same.
	maxAlternatives = 1000
)

const asWord = "as"

// mapParts returns a pattern with f applied to each pattern directly within it.
func mapParts(e syntax.Expr, f func(syntax.Expr) syntax.Expr) syntax.Expr {
	all := func(items []syntax.Expr) []syntax.Expr {
		var mapped []syntax.Expr
		for _, item := range items {
			mapped = append(mapped, f(item))
		}
		return mapped
	}
	switch e := e.(type) {
	case *syntax.Parens:
		return &syntax.Parens{At: e.At, Items: all(e.Items)}
	case *syntax.List:
		return &syntax.List{At: e.At, Items: all(e.Items)}
	case *syntax.Or:
		return &syntax.Or{At: e.At, Items: all(e.Items)}
	case *syntax.Apply:
		return &syntax.Apply{At: e.At, Head: e.Head, Args: all(e.Args)}
	case *syntax.Operator:
		return &syntax.Operator{At: e.At, Op: e.Op, Args: all(e.Args)}
	case *syntax.As:
		return &syntax.As{At: e.At, Pattern: f(e.Pattern), Name: e.Name}
	case *syntax.Map:
		m := &syntax.Map{At: e.At, Keys: e.Keys, Values: all(e.Values)}
		if e.Rest != nil {
			m.Rest = f(e.Rest)
		}
		return m
	}
	return e
}

// partsOf returns the patterns directly within one, in the order in which mapParts visits them.
func partsOf(pattern syntax.Expr) []syntax.Expr {
	switch e := pattern.(type) {
	case *syntax.Parens:
		return e.Items
	case *syntax.List:
		return e.Items
	case *syntax.Or:
		return e.Items
	case *syntax.Apply:
		return e.Args
	case *syntax.Operator:
		return e.Args
	case *syntax.As:
		return []syntax.Expr{e.Pattern}
	case *syntax.Map:
		if e.Rest != nil {
			return append(slices.Clip(e.Values), e.Rest)
		}
		return e.Values
	}
	return nil
}

// isVariable reports whether a name in a pattern is a variable or the wildcard.
func isVariable(name syntax.Name) bool {
	return name.Text != "" && !syntax.Capitalised(name.Text) && (!reserved[name.Text] || name.Text == "_")
}

// boundBy returns the variables of a pattern that readPattern gave.
func boundBy(pattern syntax.Expr) []syntax.Name {
	var names []syntax.Name
	switch e := pattern.(type) {
	case syntax.Name:
		if isVariable(e) && e.Text != "_" {
			names = append(names, e)
		}
	case *syntax.Or:
		return boundBy(e.Items[0])
	case *syntax.As:
		names = boundBy(e.Name)
	}
	for _, part := range partsOf(pattern) {
		names = append(names, boundBy(part)...)
	}
	return names
}

func hasName(names []syntax.Name, wanted syntax.Name) bool {
	return slices.ContainsFunc(names, func(name syntax.Name) bool { return name.Text == wanted.Text })
}

// readPattern returns a pattern of m with its as-patterns found, and checks that alternatives bind the same variables.
// An "as" names all that is before it within its brackets.
func (r *resolver) readPattern(m *module, pattern syntax.Expr) syntax.Expr {
	read := func(e syntax.Expr) syntax.Expr { return r.readPattern(m, e) }
	inner, name, isAs := m.splitAs(pattern)
	if isAs {
		return &syntax.As{At: syntax.At{Pos: pattern.Position()}, Pattern: read(inner), Name: name}
	}
	switch e := mapParts(pattern, read).(type) {
	case *syntax.Operator:
		last := len(e.Args) - 1
		as, endsInAs := e.Args[last].(*syntax.As)
		if !endsInAs {
			return e
		}
		e.Args[last] = as.Pattern
		return &syntax.As{At: e.At, Pattern: e, Name: as.Name}
	case *syntax.Or:
		last := len(e.Items) - 1
		as, endsInAs := e.Items[last].(*syntax.As)
		if !endsInAs || hasName(boundBy(e.Items[0]), as.Name) {
			return r.agreeing(e)
		}
		e.Items[last] = as.Pattern
		return &syntax.As{At: e.At, Pattern: r.agreeing(e), Name: as.Name}
	default:
		return e
	}
}

// splitAs reads an application that ends in "as name", unless those are operands of its constructor.
func (m *module) splitAs(pattern syntax.Expr) (inner syntax.Expr, name syntax.Name, ok bool) {
	a, isApply := pattern.(*syntax.Apply)
	if !isApply || len(a.Args) < 2 {
		return nil, name, false
	}
	operands := a.Args[:len(a.Args)-2]
	word, _ := a.Args[len(operands)].(syntax.Name)
	name, _ = a.Args[len(operands)+1].(syntax.Name)
	if word.Text != asWord || !isVariable(name) || m.takes(a.Head) >= len(a.Args) {
		return nil, name, false
	}
	if len(operands) == 0 {
		return a.Head, name, true
	}
	return &syntax.Apply{At: a.At, Head: a.Head, Args: operands}, name, true
}

// takes returns how many operands the head of a pattern has.
func (m *module) takes(head syntax.Expr) int {
	name, _ := syntax.Bare(head).(syntax.Name)
	s := m.ruleSubject(name.Text)
	switch {
	case name.Text == "some":
		return 1
	case s == nil:
		return 0
	}
	return len(s.con.params)
}

// ruleSubject returns the constructor that a name means at the head of a rule, or nil.
// A new interpretation needs rules for hidden constructors too.
func (m *module) ruleSubject(name string) *symbol {
	s := m.peek(conKind, name)
	lost := m.lost[key{conKind, name}]
	if s == nil && lost != nil {
		return lost.meaning()
	}
	return s
}

// agreeing returns e if its alternatives bind the same variables, and else one that binds more than another.
func (r *resolver) agreeing(e *syntax.Or) syntax.Expr {
	for _, item := range e.Items[1:] {
		for _, pair := range [][2]syntax.Expr{{e.Items[0], item}, {item, e.Items[0]}} {
			others := boundBy(pair[1])
			for _, name := range boundBy(pair[0]) {
				if !hasName(others, name) {
					r.errorAt(name, "%s is bound by only some of the alternatives; bind it in each, or write _", name.Text)
					r.spoilHeads(e)
					return pair[0]
				}
			}
		}
	}
	return e
}

// spoilHeads notes that the constructors of some alternatives may lack a rule through a fault that is reported.
func (r *resolver) spoilHeads(e *syntax.Or) {
	for _, item := range e.Items {
		head, _ := syntax.Spine(item)
		name, isName := head.(syntax.Name)
		if isName && syntax.Capitalised(name.Text) {
			r.spoilt[name.Text] = true
		}
	}
}

// countAlternatives returns how many patterns multiplyOut would give, or one more than maxAlternatives.
func countAlternatives(pattern syntax.Expr) int {
	_, isOr := pattern.(*syntax.Or)
	sum := 0
	product := 1
	for _, part := range partsOf(pattern) {
		n := countAlternatives(part)
		sum = min(sum+n, maxAlternatives+1)
		product = min(product*n, maxAlternatives+1)
	}
	if isOr {
		return sum
	}
	return product
}

// multiplyOut returns, in the order in which they are tried, patterns without alternatives that fit what one does.
func multiplyOut(pattern syntax.Expr) []syntax.Expr {
	var all []syntax.Expr
	or, isOr := pattern.(*syntax.Or)
	if isOr {
		for _, item := range or.Items {
			all = append(all, multiplyOut(item)...)
		}
		return all
	}
	for _, row := range multiplyRow(partsOf(pattern)) {
		next := -1
		all = append(all, mapParts(pattern, func(syntax.Expr) syntax.Expr {
			next++
			return row[next]
		}))
	}
	return all
}

// multiplyRow is multiplyOut for patterns that stand side by side.
func multiplyRow(patterns []syntax.Expr) [][]syntax.Expr {
	rows := [][]syntax.Expr{nil}
	for _, pattern := range patterns {
		choices := multiplyOut(pattern)
		var longer [][]syntax.Expr
		for _, row := range rows {
			for _, choice := range choices {
				longer = append(longer, append(row, choice))
				// Only one of the longer rows can grow in place.
				row = slices.Clip(row)
			}
		}
		rows = longer
	}
	return rows
}

// outermost splits a pattern at the alternatives that no constructor is around.
func outermost(pattern syntax.Expr) []syntax.Expr {
	var all []syntax.Expr
	switch e := syntax.Bare(pattern).(type) {
	case *syntax.Or:
		for _, item := range e.Items {
			all = append(all, outermost(item)...)
		}
	case *syntax.As:
		for _, item := range outermost(e.Pattern) {
			all = append(all, &syntax.As{At: syntax.At{Pos: item.Position()}, Pattern: item, Name: e.Name})
		}
	default:
		all = append(all, e)
	}
	return all
}

// withoutNames returns a pattern without the as-patterns around the whole of it, and their names.
func withoutNames(pattern syntax.Expr) (inner syntax.Expr, names []syntax.Name) {
	for {
		as, isAs := syntax.Bare(pattern).(*syntax.As)
		if !isAs {
			return pattern, names
		}
		names = append(names, as.Name)
		pattern = as.Pattern
	}
}

// equationsOf returns an equation of m with its head read, once for each of the head's alternatives.
func (r *resolver) equationsOf(m *module, d *syntax.Equation) []*syntax.Equation {
	head := slices.Concat(d.Args, d.Types)
	if !slices.ContainsFunc(head, hasChoiceOrName) {
		return []*syntax.Equation{d}
	}
	for i, pattern := range head {
		head[i] = r.readPattern(m, pattern)
	}
	heads := [][]syntax.Expr{head}
	if d.Kind == syntax.Rule {
		heads = nil
		for _, subject := range outermost(head[0]) {
			heads = append(heads, slices.Concat([]syntax.Expr{subject}, head[1:]))
		}
	}
	most := maxCopies
	if d.Kind == syntax.Translation {
		most = maxAlternatives
	}
	var equations []*syntax.Equation
	for _, head := range heads {
		rows := [][]syntax.Expr{head}
		if countAlternatives(&syntax.Parens{Items: head}) <= most {
			rows = multiplyRow(head)
		}
		for _, row := range rows {
			equation := *d
			equation.Args = row[:len(d.Args)]
			equation.Types = row[len(d.Args):]
			equations = append(equations, &equation)
		}
	}
	return equations
}

// hasChoiceOrName reports whether a pattern, as it was parsed, may have alternatives or an as-pattern.
func hasChoiceOrName(pattern syntax.Expr) bool {
	_, isOr := pattern.(*syntax.Or)
	name, _ := pattern.(syntax.Name)
	a, isApply := pattern.(*syntax.Apply)
	return isOr || name.Text == asWord || isApply && hasChoiceOrName(a.Head) || slices.ContainsFunc(partsOf(pattern), hasChoiceOrName)
}

// isAlternative reports whether what follows the last bar of a branch is a pattern. It is if it cannot be of sort Bool.
func (m *module) isAlternative(guard syntax.Expr) bool {
	head, _ := syntax.Spine(guard)
	switch e := head.(type) {
	case syntax.Name:
		isConstructor := syntax.Capitalised(e.Text) && m.peek(interpKind, e.Text) == nil
		return isConstructor || e.Text == "_" || e.Text == "none" || e.Text == "some"
	case *syntax.Operator:
		return e.Op.Text == "::"
	case *syntax.Literal[int64], *syntax.Literal[float64], *syntax.Literal[string], *syntax.Parens, *syntax.List, *syntax.Map, *syntax.Or:
		return true
	case *syntax.Apply:
		return m.isAlternative(e)
	}
	return false
}
