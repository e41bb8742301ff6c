package meta

import (
	"slices"

	"github.com/slift-lang/slift/internal/loop"
	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/syntax"
	"github.com/slift-lang/slift/lift/term"
)

// This file checks "parts e", the list of the outermost terms of some sort within the operands of
// e. It becomes a call of a function without clauses, which package derive replaces once all
// constructors and translations are known. With handlers it looks for several sorts at once:
//
//	parts e (s |> Run(s)) (x |> E(x))
//
//	[p : ((some s, _) |> Run(s), (_, some x) |> E(x)) | p <- parts e]

const partsWord = "parts"

// parts checks a use of parts. If dropped, its handlers are run only for their effects.
func (c *checker) parts(name syntax.Name, args []syntax.Expr, want *term.Sort, dropped bool) model.Expr {
	if len(args) == 0 {
		c.errorAt(name, "parts takes a term, as in [Size(c) | c <- parts e]")
		return bad(name.Pos, want)
	}
	at := model.At{Pos: name.Pos}
	whole := unknown()
	f := &model.Func{Decl: model.Decl{Module: c.module.Module, Pos: name.Pos}, Name: partsWord, Parts: unknowns(max(len(args)-1, 1))}
	call := &model.Call{At: at, Func: f, Args: []model.Expr{c.expr(args[0], whole)}}
	element := f.Parts[0]
	if len(f.Parts) > 1 {
		element = term.SortOf(term.TupleKind, mapArgs(term.SortOf(term.TupleKind, f.Parts...), optionOf).Args...)
	}
	f.Params = []*term.Sort{whole}
	f.Result = listOf(element)
	c.pending = append(c.pending, func() { c.settleParts(f) })
	if len(args) == 1 {
		c.fit(name.Pos, "the result of parts", f.Result, want)
		return call
	}
	result := unknown()
	form := &loop.Form{At: at, Kind: model.MapLoop, Sort: listOf(result)}
	body := elaborator(c.expr)
	if dropped {
		form = &loop.Form{At: at, Kind: model.EachLoop, Sort: term.UnitSort, Dropped: result}
		body = c.step
	}
	c.fit(name.Pos, "the result of parts", form.Sort, want)
	part := &model.Ref{At: at, Var: c.newVar("part", element)}
	choice := &model.Match{At: at, Subject: part}
	for i, arg := range args[1:] {
		h, isHandler := syntax.Bare(arg).(*syntax.Handler)
		if !isHandler {
			c.errorf(arg.Position(), "after its term, parts takes a branch for each sort, as in parts e (s |> Run(s)) (x |> E(x))")
			return bad(name.Pos, want)
		}
		v, handled := c.handle(h, f.Parts[i], result, body)
		choice.Branches = append(choice.Branches, model.Branch{Pattern: c.partPattern(f, i, &model.Ref{At: at, Var: v}), Body: handled})
	}
	form.Qualifiers = []loop.Qualifier{{Kind: loop.Generator, Pattern: part, Subject: call, Element: element}}
	form.Result = choice
	if len(choice.Branches) == 1 {
		form.Qualifiers[0].Pattern = choice.Branches[0].Pattern
		form.Result = choice.Branches[0].Body
	}
	return c.maker().Make(form)
}

// partPattern returns the pattern for an element of the result of f that is of its sort i.
func (c *checker) partPattern(f *model.Func, i int, part *model.Ref) model.Expr {
	if len(f.Parts) == 1 {
		return part
	}
	var options []model.Expr
	for _, sort := range f.Parts {
		options = append(options, &model.Ref{At: part.At, Var: c.newVar("_", optionOf(sort))})
	}
	options[i] = &model.Build{At: part.At, Con: model.Some, Args: []model.Expr{part}}
	return tuple(part.At, options...)
}

// settleParts fixes the sorts of a use of parts. If nothing tells which is sought, it is that of the term.
func (c *checker) settleParts(f *model.Func) {
	if len(f.Parts) == 1 && isUnknown(current(f.Parts[0])) {
		unify(f.Parts[0], f.Params[0])
	}
	all := term.SortOf(term.TupleKind, slices.Concat(f.Params, f.Parts)...)
	open := contains(all, func(s *term.Sort) bool { return s.Kind == term.ParameterKind && !isUnknownText(s) })
	if open && !isBad(all) {
		c.errorf(f.Pos, "parts must know the sort of its term, and each sort that it looks for; apply an interpretation or a function to each part")
	}
	f.Params[0] = settle(f.Params[0], badSort)
	f.Result = settle(f.Result, badSort)
	for i, sort := range f.Parts {
		f.Parts[i] = settle(sort, badSort)
		if !isBad(sort) && slices.ContainsFunc(f.Parts[:i], f.Parts[i].Equal) {
			c.errorf(f.Pos, "parts has two branches for the sort %s; give it one, with a match in its body", shown(sort))
		}
	}
}

// isWord reports whether a name is a word of the meta-language that no variable or function hides.
func (c *checker) isWord(e syntax.Expr, word string) bool {
	name, _ := e.(syntax.Name)
	return name.Text == word && c.locals[word] == nil && c.module.peek(functionKind, word) == nil
}
