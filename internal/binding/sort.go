package binding

import (
	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/lift/term"
)

var unknown = &term.Sort{Kind: term.ParameterKind}

// sortOf returns the sort of e, with a parameter for each part that e itself leaves open.
func sortOf(e model.Expr) *term.Sort {
	switch e := e.(type) {
	case *model.Ref:
		return e.Var.Sort
	case *model.Lit:
		return e.Sort
	case *model.Build:
		return sortOfBuild(e)
	case *model.Apply:
		return e.Interp.Result
	case *model.Subst:
		return sortOf(e.Body)
	case *model.Delay:
		return sortOf(e.Body)
	case *model.Match:
		sort := unknown
		for _, b := range e.Branches {
			sort = merge(sort, sortOf(b.Body))
		}
		return sort
	case *model.Call:
		in := instance{}
		for i, arg := range e.Args {
			in.learn(e.Func.Params[i], sortOf(arg))
		}
		return in.of(e.Func.Result)
	}
	return unknown
}

func sortOfBuild(b *model.Build) *term.Sort {
	switch {
	case !b.Con.Container():
		return b.Con.Sort
	case b.Con == model.Cons:
		return merge(term.SortOf(term.ListKind, sortOf(b.Args[0])), sortOf(b.Args[1]))
	case b.Con == model.Nil || b.Con == model.None:
		return unknown
	}
	var parts []*term.Sort
	for _, arg := range b.Args {
		parts = append(parts, sortOf(arg))
	}
	return term.SortOf(b.Con.Sort.Kind, parts...)
}

// merge returns all that two descriptions of one sort tell.
func merge(a, b *term.Sort) *term.Sort {
	switch {
	case a == nil || a.Kind == term.ParameterKind:
		return b
	case len(a.Args) == 0 || len(a.Args) != len(b.Args):
		return a
	}
	args := make([]*term.Sort, len(a.Args))
	for i := range args {
		args[i] = merge(a.Args[i], b.Args[i])
	}
	return term.SortOf(a.Kind, args...)
}

// An instance gives the sorts that the parameters of a signature have in one call.
type instance map[string]*term.Sort

func (in instance) learn(param, arg *term.Sort) {
	if param.Kind == term.ParameterKind {
		in[param.Name] = merge(in[param.Name], arg)
	}
	for i := range min(len(param.Args), len(arg.Args)) {
		in.learn(param.Args[i], arg.Args[i])
	}
}

func (in instance) of(sort *term.Sort) *term.Sort {
	switch {
	case sort.Kind == term.ParameterKind && in[sort.Name] != nil:
		return in[sort.Name]
	case len(sort.Args) == 0:
		return sort
	}
	args := make([]*term.Sort, len(sort.Args))
	for i, arg := range sort.Args {
		args[i] = in.of(arg)
	}
	return term.SortOf(sort.Kind, args...)
}
