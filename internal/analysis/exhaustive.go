package analysis

import (
	"slices"

	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/lift/term"
)

// Exhaustive reports whether one of some clauses surely fits. It knows all the cases of
// lists, options, tuples and Booleans. A program sort has none, since a module may add one.
func Exhaustive(clauses []*model.Clause) bool { return Covers(nil, clauses) }

// Covers is Exhaustive in a language that is whole, where a program sort has the constructors that lang
// declares. Sugar is none of them, since patterns see through it, nor is what no program can hold.
func Covers(lang *model.Language, clauses []*model.Clause) bool {
	var rows [][]model.Expr
	for _, c := range clauses {
		if c.Guard == nil {
			rows = append(rows, c.Patterns)
		}
	}
	return covers(lang, rows)
}

// covers reports whether some row of patterns fits, whatever the subjects are. It takes the
// first subject to be each thing that it can be, and asks the same of the rows that are left.
func covers(lang *model.Language, rows [][]model.Expr) bool {
	if slices.ContainsFunc(rows, func(row []model.Expr) bool { return !slices.ContainsFunc(row, isTest) }) {
		return true
	}
	if len(rows) == 0 {
		return false
	}
	i := slices.IndexFunc(rows, func(row []model.Expr) bool { return isTest(row[0]) })
	heads := []model.Expr{nil}
	if i >= 0 {
		heads = alternatives(lang, rows[i][0])
	}
	return !slices.ContainsFunc(heads, func(head model.Expr) bool { return !covers(lang, specialise(rows, head)) })
}

func isTest(pattern model.Expr) bool { return pattern != nil && model.VarOf(pattern) == nil }

// alternatives returns a pattern for each kind of value of a pattern's sort, with nil for its
// operands; or only nil, which stands for a value that no pattern names.
func alternatives(lang *model.Language, pattern model.Expr) []model.Expr {
	of := func(c *model.Con) model.Expr { return &model.Build{Con: c, Args: make([]model.Expr, len(c.Operands))} }
	lit, isLit := pattern.(*model.Lit)
	built, _ := pattern.(*model.Build)
	switch {
	case isLit && lit.Sort.Kind == term.BoolKind:
		return []model.Expr{&model.Lit{Value: term.Bool(true)}, &model.Lit{Value: term.Bool(false)}}
	case isLit || !built.Con.Container() && lang == nil:
		return []model.Expr{nil}
	case !built.Con.Container():
		var all []model.Expr
		for _, c := range lang.Cons {
			madeInRun := slices.ContainsFunc(c.Operands, func(o term.Operand) bool { return o.Sort.Kind.Mutable() })
			if c.Sort.Equal(built.Con.Sort) && len(c.Translation) == 0 && !madeInRun {
				all = append(all, of(c))
			}
		}
		return all
	case built.Con == model.Nil || built.Con == model.Cons:
		return []model.Expr{of(model.Nil), of(model.Cons)}
	case built.Con == model.None || built.Con == model.Some:
		return []model.Expr{of(model.None), of(model.Some)}
	}
	return []model.Expr{of(built.Con)}
}

// specialise returns the rows that fit if the first subject is like head, with the patterns
// for its operands in place of their first.
func specialise(rows [][]model.Expr, head model.Expr) [][]model.Expr {
	var left [][]model.Expr
	wanted, _ := head.(*model.Build)
	for _, row := range rows {
		built, isBuilt := row[0].(*model.Build)
		switch {
		case !isTest(row[0]):
			left = append(left, slices.Concat(model.Children(head), row[1:]))
		case isBuilt && wanted != nil && built.Con == wanted.Con:
			left = append(left, slices.Concat(built.Args, row[1:]))
		case !isBuilt && head != nil && model.Same(row[0], head):
			left = append(left, row[1:])
		}
	}
	return left
}
