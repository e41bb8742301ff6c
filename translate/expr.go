package translate

import (
	"slices"

	"github.com/slift-lang/slift/internal/model"
)

// An env gives expressions for variables.
type env = map[*model.Var]model.Expr

func mapped[A, B any](items []A, f func(A) B) []B {
	results := make([]B, len(items))
	for i, item := range items {
		results[i] = f(item)
	}
	return results
}

func appendNew[T comparable](list []T, item T) []T {
	if slices.Contains(list, item) {
		return list
	}
	return append(list, item)
}

// mentions reports whether e uses one of some variables.
func mentions(e model.Expr, vars []*model.Var) bool {
	return model.Contains(e, func(e model.Expr) bool { return slices.Contains(vars, model.VarOf(e)) })
}

// freeVars returns the variables that e uses and does not bind, in order of first use.
func freeVars(e model.Expr) []*model.Var {
	var bound []*model.Var
	model.Walk(e, func(e model.Expr) bool {
		each, isEach := e.(*model.Each)
		if isEach {
			bound = append(bound, each.Bound()...)
		}
		return true
	})
	return slices.DeleteFunc(model.Free(e), func(v *model.Var) bool { return slices.Contains(bound, v) })
}

func isTypeof(e model.Expr) bool {
	t, ok := e.(*model.Typeof)
	return ok && t.Term != nil
}

func isFresh(e model.Expr) bool { return model.VarOf(e) != nil && model.VarOf(e).Fresh }

func placeOf(e model.Expr) model.At { return model.At{Pos: e.Position()} }

func use(v *model.Var) model.Expr { return model.Use(v) }

func cons(first, rest model.Expr) model.Expr {
	return &model.Build{Con: model.Cons, Args: []model.Expr{first, rest}}
}

func blank() model.Expr { return &model.Call{Func: model.BlankFunc} }

// isFailure reports whether e is a call of error or errorAt.
func isFailure(e model.Expr) bool {
	call, isCall := e.(*model.Call)
	return isCall && call.Func.IsBuiltin() && call.Func.Diverges()
}

// isComputation reports whether e is more than a term or a built-in function can be: a comprehension,
// an application of an interpretation, or a call of a function that has clauses.
func isComputation(e model.Expr) bool {
	switch e := e.(type) {
	case *model.Each, *model.Apply:
		return true
	case *model.Call:
		return !e.Func.IsBuiltin()
	}
	return false
}
