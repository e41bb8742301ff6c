package derive

import (
	"math"
	"slices"

	"github.com/slift-lang/slift/internal/analysis"
	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/prim"
	"github.com/slift-lang/slift/lift/term"
)

const maxSize = math.MaxInt32

// size returns the number of nodes in e, or limit if there are more. A term may
// share its parts, and so be far larger than its memory.
func size(e model.Expr, limit int) int {
	n := 0
	model.Walk(e, func(model.Expr) bool { n++; return n < limit })
	return min(n, limit)
}

func mentions(e model.Expr, v *model.Var) bool {
	return model.Contains(e, func(e model.Expr) bool { return model.VarOf(e) == v })
}

// countUses adds n to the count of a variable for each of its uses in e.
func countUses(e model.Expr, uses map[*model.Var]int, n int) {
	model.Walk(e, func(e model.Expr) bool {
		if v := model.VarOf(e); v != nil {
			uses[v] += n
		}
		return true
	})
}

// pure reports whether e cannot fail and has no effect, so that it may be
// copied, moved or dropped.
func pure(e model.Expr) bool {
	switch e := e.(type) {
	case *model.Ref, *model.Lit:
		return true
	case *model.Call:
		if !e.Func.Total() {
			return false
		}
	case *model.Apply, *model.Match, *model.Delay:
		return false
	}
	return !slices.ContainsFunc(model.Children(e), impure)
}

func impure(e model.Expr) bool { return !pure(e) }

// constant reports whether e is a literal, or a constructor without operands.
func constant(e model.Expr) bool {
	b, ok := e.(*model.Build)
	return ok && len(b.Args) == 0 || isLit(e)
}

func isLit(e model.Expr) bool   { _, ok := e.(*model.Lit); return ok }
func isBuild(e model.Expr) bool { _, ok := e.(*model.Build); return ok }

// atomic reports whether a copy of the term e is no worse than a name for it.
func atomic(e model.Expr) bool {
	if b, ok := e.(*model.Build); ok && len(b.Args) == 1 {
		return isLit(b.Args[0]) || b.Con.Variable
	}
	return constant(e) || model.VarOf(e) != nil
}

func fresh(e model.Expr) bool { v := model.VarOf(e); return v != nil && v.Fresh }

// diverges reports whether evaluating e surely gives no result.
func diverges(e model.Expr) bool {
	switch e := e.(type) {
	case *model.Call:
		return e.Func.Diverges()
	case *model.Match:
		return !slices.ContainsFunc(e.Branches, func(b model.Branch) bool { return !diverges(b.Body) })
	}
	return false
}

// operation returns the operation of an effect that e performs directly, or nil.
func operation(e model.Expr) (*prim.Func, *model.Effect) {
	if call, ok := e.(*model.Call); ok {
		if op := call.Func.Operation(); op != nil {
			return op.Prim, op.Effect
		}
	}
	return nil, nil
}

func call(f *model.Func, args ...model.Expr) *model.Call { return &model.Call{Func: f, Args: args} }

// both returns the conjunction of two guards, either of which may be nil.
func both(a, b model.Expr) model.Expr {
	if a == nil {
		return b
	} else if b == nil {
		return a
	}
	return call(model.AndFunc, a, b)
}

func conjuncts(guard model.Expr) []model.Expr {
	if c, ok := guard.(*model.Call); ok && c.Func == model.AndFunc {
		return append(conjuncts(c.Args[0]), conjuncts(c.Args[1])...)
	} else if guard == nil {
		return nil
	}
	return []model.Expr{guard}
}

// equation returns the sides of e if it is "a == b".
func equation(e model.Expr) (a, b model.Expr, ok bool) {
	if c, ok := e.(*model.Call); ok && c.Func == model.EqualFunc {
		return c.Args[0], c.Args[1], true
	}
	return nil, nil, false
}

func unit() model.Expr { return &model.Build{Con: model.TupleCon(0)} }

// anySort is the sort of a variable for which no other is known.
var anySort = &term.Sort{Kind: term.ParameterKind, Name: "a"}

// sortOf returns the sort of e, with parameters where that would take inference.
func sortOf(e model.Expr) *term.Sort {
	if b, ok := e.(*model.Build); ok && b.Con.Container() {
		args := []*term.Sort{anySort}
		if b.Con.Sort.Kind == term.TupleKind {
			args = mapped(b.Args, sortOf)
		} else if len(b.Args) > 0 {
			args[0] = sortOf(b.Args[0])
		}
		return term.SortOf(b.Con.Sort.Kind, args...)
	}
	if sort := analysis.SortOf(e); sort != nil {
		return sort
	}
	return anySort
}

func polymorphic(sort *term.Sort) bool {
	return sort == nil || sort.Kind == term.ParameterKind || slices.ContainsFunc(sort.Args, polymorphic)
}

func mapped[A, B any](items []A, f func(A) B) []B {
	results := make([]B, len(items))
	for i, item := range items {
		results[i] = f(item)
	}
	return results
}
