package translate

import (
	"slices"

	"github.com/slift-lang/slift/internal/analysis"
	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/sugar"
	"github.com/slift-lang/slift/lift/notation"
	"github.com/slift-lang/slift/lift/term"
)

// A value that programs cannot write prints as the sugar that builds it. With Pair hidden,
//
//	Point x y => Pair x y
//
// makes each pair in a result a Point. This file finds the equations that serve for that.

// findResugarings adds those equations to the language, after any that it declares.
func (p *preparer) findResugarings() {
	values := analysis.Values(p.lang)
	isValue := func(c *model.Con) bool {
		flow := values.Flow(analysis.Evaluator(p.lang))
		if flow == nil || analysis.Binds(c) {
			return false
		}
		_, builds := flow.Evaluated(c)
		return builds
	}
	added := map[*model.Clause]bool{}
	var add func(r model.Resugaring, source *model.Clause)
	add = func(r model.Resugaring, source *model.Clause) {
		if added[source] {
			return
		}
		added[source] = true
		p.lang.Resugarings = append(p.lang.Resugarings, r)
		// The sugar on its right side is read backwards too, whatever that builds.
		model.Walk(r.Body, func(e model.Expr) bool {
			b, isBuild := e.(*model.Build)
			if isBuild && sugar.Defines(b.Con) {
				eachInverse(b.Con, add)
			}
			return true
		})
	}
	// A language's own notation goes before that of the modules which it imports.
	cons := slices.Clone(p.lang.Cons)
	slices.SortStableFunc(cons, func(a, b *model.Con) int {
		return slices.Index(p.lang.Modules, b.Module) - slices.Index(p.lang.Modules, a.Module)
	})
	for _, c := range cons {
		if c.Hidden && len(c.Forms) == 0 {
			continue
		}
		eachInverse(c, func(r model.Resugaring, source *model.Clause) {
			root := r.Root()
			if !c.Abbreviation && root.Hidden && isValue(root) || c.Abbreviation && p.needsAbbreviation(root) {
				add(r, source)
			}
		})
	}
}

// needsAbbreviation reports whether there may be terms of c that only an abbreviation can
// write. Types have theirs put in by the runtime.
func (p *preparer) needsAbbreviation(c *model.Con) bool {
	writesEmptyLists := func(form notation.Form) bool {
		return !slices.ContainsFunc(form.Items, func(item notation.Item) bool { return item.Kind == notation.OneOrMore })
	}
	partial := len(c.Forms) > 0 && !slices.ContainsFunc(c.Forms, writesEmptyLists)
	return (c.Hidden || partial) && !analysis.IsType(p.lang, c.Sort)
}

// eachInverse visits the equations of c that can be read from right to left, with the one that each is made from.
func eachInverse(c *model.Con, visit func(r model.Resugaring, source *model.Clause)) {
	if slices.ContainsFunc(c.Operands, func(o term.Operand) bool { return o.Inferred }) {
		return
	}
	for i, source := range c.Translation {
		shadowed := slices.ContainsFunc(c.Translation[:i], func(earlier *model.Clause) bool {
			return slices.EqualFunc(earlier.Patterns, source.Patterns, model.Overlap)
		})
		if shadowed || !model.Invertible(source) {
			continue
		}
		equation := &model.Clause{Pos: source.Pos, Patterns: source.Patterns, Body: model.Unabbreviated(source.Body)}
		r := model.Resugaring{Con: c, Clause: equation}
		if model.Invertible(equation) && !sugar.Defines(r.Root()) {
			visit(r, source)
		}
	}
}
