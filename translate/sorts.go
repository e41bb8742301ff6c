package translate

import (
	"slices"

	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/sugar"
	"github.com/slift-lang/slift/lift/term"
)

// unknownSort stands for what an expression does not show of its sort, as [] does not.
var unknownSort = &term.Sort{Kind: term.ParameterKind, Name: "a"}

func listOf(element *term.Sort) *term.Sort { return term.SortOf(term.ListKind, element) }

// sortOf returns the sort of a part of a right-hand side, or of a pattern.
func (p *preparer) sortOf(e model.Expr) *term.Sort {
	switch e := e.(type) {
	case *model.Ref:
		return e.Var.Sort
	case *model.Lit:
		return e.Sort
	case *model.Apply:
		return e.Interp.Result
	case *model.Each:
		return e.Sort
	case *model.Typeof:
		if e.Elements != nil {
			return e.Elements.Sort
		}
		if e.Term != nil {
			return sugar.Typing(p.lang).Result
		}
	case *model.Match:
		sort := unknownSort
		for _, b := range e.Branches {
			sort = joinSorts(sort, p.sortOf(b.Body))
		}
		return sort
	case *model.Call:
		given := map[string]*term.Sort{}
		for i, arg := range e.Args {
			learnSorts(e.Func.Params[i], p.sortOf(arg), given)
		}
		return instantiate(e.Func.Result, given)
	case *model.Build:
		return p.sortOfTerm(e)
	}
	return unknownSort
}

func (p *preparer) sortOfTerm(b *model.Build) *term.Sort {
	switch {
	case !b.Con.Container():
		return b.Con.Sort
	case b.Con.Sort.Kind == term.TupleKind:
		return term.SortOf(term.TupleKind, mapped(b.Args, p.sortOf)...)
	case len(b.Args) == 0:
		return term.SortOf(b.Con.Sort.Kind, unknownSort)
	case b.Con == model.Some:
		return term.SortOf(term.OptionKind, p.sortOf(b.Args[0]))
	}
	return joinSorts(listOf(p.sortOf(b.Args[0])), p.sortOf(b.Args[1]))
}

// joinSorts returns all that two views of one sort show.
func joinSorts(a, b *term.Sort) *term.Sort {
	switch {
	case a.Kind == term.ParameterKind:
		return b
	case b.Kind == term.ParameterKind || len(a.Args) == 0:
		return a
	}
	args := make([]*term.Sort, len(a.Args))
	for i := range args {
		args[i] = joinSorts(a.Args[i], b.Args[i])
	}
	return term.SortOf(a.Kind, args...)
}

// learnSorts adds to given what the sort of an argument tells of the parameters in a signature.
func learnSorts(param, arg *term.Sort, given map[string]*term.Sort) {
	if param.Kind == term.ParameterKind {
		given[param.Name] = joinSorts(instantiate(param, given), arg)
		return
	}
	for i := range min(len(param.Args), len(arg.Args)) {
		learnSorts(param.Args[i], arg.Args[i], given)
	}
}

func instantiate(sort *term.Sort, given map[string]*term.Sort) *term.Sort {
	switch {
	case sort.Kind == term.ParameterKind && given[sort.Name] != nil:
		return given[sort.Name]
	case sort.Kind == term.ParameterKind:
		return unknownSort
	case len(sort.Args) == 0:
		return sort
	}
	return term.SortOf(sort.Kind, mapped(sort.Args, func(arg *term.Sort) *term.Sort { return instantiate(arg, given) })...)
}

// settled returns a sort with () for each part that is not known. No value has such a part.
func settled(sort *term.Sort) *term.Sort {
	switch {
	case sort.Kind == term.ParameterKind:
		return term.UnitSort
	case len(sort.Args) == 0:
		return sort
	}
	return term.SortOf(sort.Kind, mapped(sort.Args, settled)...)
}

// isType reports whether a sort is that of types, and of no programs.
func (p *preparer) isType(sort *term.Sort) bool {
	typer := sugar.Typing(p.lang)
	return typer != nil && typer.Result.Equal(sort) && !typer.Params[0].Equal(sort)
}

// isCode reports whether the terms of a sort are interpreted, so that a helper can stand for one.
func (p *preparer) isCode(sort *term.Sort) bool {
	return !p.isType(sort) && slices.ContainsFunc(p.lang.Interps, func(h *model.Interp) bool { return h.Params[0].Equal(sort) })
}

// isOpen reports whether a substitution can change what e stands for.
func (p *preparer) isOpen(e model.Expr) bool {
	return model.Contains(e, func(e model.Expr) bool {
		b, built := e.(*model.Build)
		return built && b.Con.Variable || model.VarOf(e) != nil && p.sorts.HoldsNames(model.VarOf(e).Sort)
	})

}
