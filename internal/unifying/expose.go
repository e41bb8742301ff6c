package unifying

import (
	"slices"

	"github.com/slift-lang/slift/internal/analysis"
	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/prim"
	"github.com/slift-lang/slift/lift/term"
)

// This file finds what looks at a type, and how far.

// A depth counts constructors from the top of a value.
type depth int64

// whole is the depth of all of a value.
const whole depth = -1

// exposeOperands exposes the operands of e that it looks at. It changes e, which is a new copy.
func (r rewriter) exposeOperands(e model.Expr) {
	switch e := e.(type) {
	case *model.Match:
		var d depth
		for _, b := range e.Branches {
			d = max(d, r.depthOf(b.Pattern))
		}
		e.Subject = r.exposeParts(e.Subject, d)
	case *model.Subst:
		if r.isType(analysis.SortOf(e.Body)) {
			e.Body = expose(e.Body, whole)
		}
	case *model.Apply:
		r.exposeSubject(e)
	case *model.Call:
		r.exposeArguments(e.Args, e.Func.Clauses)
		if e.Func == model.EqualFunc || e.Func == model.UnequalFunc {
			for i, arg := range e.Args {
				e.Args[i] = r.exposeParts(arg, whole)
			}
		}
	}
}

// exposeArguments exposes what the patterns of some clauses look at.
func (r rewriter) exposeArguments(args []model.Expr, clauses []*model.Clause) {
	for i, arg := range args {
		var d depth
		for _, clause := range clauses {
			d = max(d, r.depthOf(clause.Patterns[i]))
		}
		args[i] = r.exposeParts(arg, d)
	}
}

// exposeSubject exposes what the rules of an interpretation look at: in a type, or in a construct that
// is built here. One of the program holds no variable.
func (r rewriter) exposeSubject(e *model.Apply) {
	built, isBuilt := e.Args[0].(*model.Build)
	if isBuilt && e.Interp.Rules[built.Con] != nil {
		r.exposeArguments(built.Args, e.Interp.Rules[built.Con].Clauses)
		return
	}
	if !r.isType(e.Interp.Params[0]) {
		return
	}
	var d depth = 1
	for c, rule := range e.Interp.Rules {
		for _, clause := range rule.Clauses {
			d = max(d, r.depthOf(&model.Build{Con: c, Args: clause.Patterns[:len(c.Operands)]}))
		}
	}
	e.Args[0] = r.exposeParts(e.Args[0], d)
}

// depthOf returns how deep the deepest constructor of types is in a pattern, or 0 if it has none.
func (r rewriter) depthOf(pattern model.Expr) depth {
	b, isBuild := pattern.(*model.Build)
	if !isBuild {
		return 0
	}
	var d depth
	for _, arg := range b.Args {
		d = max(d, r.depthOf(arg))
	}
	if d > 0 || r.isType(b.Con.Sort) {
		d++
	}
	return d
}

// exposeParts returns e exposed to a depth. What e itself builds stays in sight, for blame.
func (r rewriter) exposeParts(e model.Expr, d depth) model.Expr {
	b, isBuild := e.(*model.Build)
	switch {
	case d == 0 || !r.mayHold(analysis.SortOf(e), d):
		return e
	case isBuild && d == whole:
		return model.Rewrite(e, func(part model.Expr) model.Expr { return r.exposeParts(part, whole) })
	case isBuild && !b.Con.Abbreviation:
		return model.Rewrite(e, func(part model.Expr) model.Expr { return r.exposeParts(part, d-1) })
	}
	return expose(e, d)
}

// mayHold reports whether a value of a sort, which may be unknown, is worth exposing to a depth. A
// construct of another sort is, where a pattern finds a type in it.
func (r rewriter) mayHold(sort *term.Sort, d depth) bool {
	if sort == nil || sort.Kind == term.ParameterKind || r.isType(sort) || sort.Kind == term.ProgramKind && d > 1 {
		return true
	}
	return slices.ContainsFunc(sort.Args, func(arg *term.Sort) bool { return r.mayHold(arg, d) })
}

func (r rewriter) isType(sort *term.Sort) bool { return slices.ContainsFunc(r.sorts, sort.Equal) }

func expose(e model.Expr, d depth) model.Expr {
	result := analysis.SortOf(e)
	if result == nil {
		result = prim.Expose.Result
	}
	f := &model.Func{Name: prim.Expose.Name, Params: prim.Expose.Params, Result: result, Prim: prim.Expose}
	return &model.Call{Func: f, Args: []model.Expr{e, &model.Lit{Value: term.Int(int64(d)), Sort: term.IntSort}}}
}
