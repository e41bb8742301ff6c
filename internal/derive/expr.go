package derive

import (
	"math"
	"slices"

	"github.com/slift-lang/slift/internal/analysis"
	"github.com/slift-lang/slift/internal/meta"
	"github.com/slift-lang/slift/lift/term"
)

const maxSize = math.MaxInt32

// size returns the number of nodes in e, or limit if there are more. A term may
// share its parts, and so be far larger than its memory.
func size(e meta.Expr, limit int) int {
	n := 0
	meta.Walk(e, func(meta.Expr) bool { n++; return n < limit })
	return min(n, limit)
}

// contains reports whether test accepts e or an expression within it.
func contains(e meta.Expr, test func(meta.Expr) bool) (found bool) {
	meta.Walk(e, func(e meta.Expr) bool {
		found = found || test(e)
		return !found
	})
	return found
}

func mentions(e meta.Expr, v *meta.Var) bool {
	return contains(e, func(e meta.Expr) bool { return meta.VarOf(e) == v })
}

// countUses adds n to the count of a variable for each of its uses in e.
func countUses(e meta.Expr, uses map[*meta.Var]int, n int) {
	meta.Walk(e, func(e meta.Expr) bool {
		if v := meta.VarOf(e); v != nil {
			uses[v] += n
		}
		return true
	})
}

// pure reports whether e cannot fail and has no effect, so that it may be
// copied, moved or dropped.
func pure(e meta.Expr) bool {
	switch e := e.(type) {
	case *meta.Ref, *meta.Lit:
		return true
	case *meta.Call:
		if !e.Func.Total() {
			return false
		}
	case *meta.Apply, *meta.Match, *meta.Delay:
		return false
	}
	return !slices.ContainsFunc(meta.Children(e), impure)
}

func impure(e meta.Expr) bool { return !pure(e) }

// constant reports whether e is a literal, or a constructor without operands.
func constant(e meta.Expr) bool {
	b, ok := e.(*meta.Build)
	return ok && len(b.Args) == 0 || isLit(e)
}

func isLit(e meta.Expr) bool   { _, ok := e.(*meta.Lit); return ok }
func isBuild(e meta.Expr) bool { _, ok := e.(*meta.Build); return ok }

// atomic reports whether a copy of the term e is no worse than a name for it.
func atomic(e meta.Expr) bool {
	if b, ok := e.(*meta.Build); ok && len(b.Args) == 1 {
		return isLit(b.Args[0]) || b.Con.Variable
	}
	return constant(e) || meta.VarOf(e) != nil
}

func fresh(e meta.Expr) bool { v := meta.VarOf(e); return v != nil && v.Fresh }

// diverges reports whether evaluating e surely gives no result.
func diverges(e meta.Expr) bool {
	switch e := e.(type) {
	case *meta.Call:
		return e.Func.Diverges()
	case *meta.Match:
		return !slices.ContainsFunc(e.Branches, func(b meta.Branch) bool { return !diverges(b.Body) })
	}
	return false
}

// operation returns the operation of an effect that e performs directly, or "".
func operation(e meta.Expr) (meta.Op, *meta.Effect) {
	if call, ok := e.(*meta.Call); ok {
		if op := call.Func.Operation(); op != nil {
			return op.Op, op.Effect
		}
	}
	return "", nil
}

func call(f *meta.Func, args ...meta.Expr) *meta.Call { return &meta.Call{Func: f, Args: args} }

// both returns the conjunction of two guards, either of which may be nil.
func both(a, b meta.Expr) meta.Expr {
	if a == nil {
		return b
	} else if b == nil {
		return a
	}
	return call(meta.AndFunc, a, b)
}

func conjuncts(guard meta.Expr) []meta.Expr {
	if c, ok := guard.(*meta.Call); ok && c.Func == meta.AndFunc {
		return append(conjuncts(c.Args[0]), conjuncts(c.Args[1])...)
	} else if guard == nil {
		return nil
	}
	return []meta.Expr{guard}
}

// equation returns the sides of e if it is "a == b".
func equation(e meta.Expr) (a, b meta.Expr, ok bool) {
	if c, ok := e.(*meta.Call); ok && c.Func == meta.EqualFunc {
		return c.Args[0], c.Args[1], true
	}
	return nil, nil, false
}

func boolean(b bool) *meta.Lit { return &meta.Lit{Value: term.Bool(b), Sort: term.BoolSort} }

func unit() meta.Expr { return &meta.Build{Con: meta.TupleCon(0)} }

func list(items []meta.Expr) meta.Expr {
	l := &meta.Build{Con: meta.Nil}
	for _, item := range slices.Backward(items) {
		l = &meta.Build{Con: meta.Cons, Args: []meta.Expr{item, l}}
	}
	return l
}

// anySort is the sort of a variable for which no other is known.
var anySort = &term.Sort{Kind: term.ParameterKind, Name: "a"}

// sortOf returns the sort of e, with parameters where that would take inference.
func sortOf(e meta.Expr) *term.Sort {
	if b, ok := e.(*meta.Build); ok && b.Con.Container() {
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

// expand returns the term that an abbreviation stands for.
func expand(b *meta.Build) meta.Expr {
	clause, with := b.Con.Translation[0], map[*meta.Var]meta.Expr{}
	for i, pattern := range clause.Patterns {
		with[meta.VarOf(pattern)] = b.Args[i]
	}
	return meta.Replace(clause.Body, with)
}
