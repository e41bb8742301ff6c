package meta

import (
	"slices"
	"strconv"

	"github.com/slift-lang/slift/internal/loop"
	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/syntax"
	"github.com/slift-lang/slift/lift/term"
)

// This file checks the forms that go through a list. Package loop makes their functions.

func (c *checker) comprehension(e *syntax.Comprehension, want *term.Sort) model.Expr {
	defer c.unbind(len(c.bound))
	if e.State != nil {
		return c.fold(e, want)
	}
	element := unknown()
	f := &loop.Form{At: model.At{Pos: e.Pos}, Kind: model.MapLoop, Sort: listOf(element)}
	c.fit(e.Pos, "this list", f.Sort, want)
	f.Qualifiers = c.qualifiers(e.Qualifiers)
	f.Result = c.expr(e.Result, element)
	return c.maker().Make(f)
}

// forEach checks a comprehension whose result is dropped, and so need not be built.
func (c *checker) forEach(e *syntax.Comprehension, want *term.Sort) model.Expr {
	defer c.unbind(len(c.bound))
	f := &loop.Form{At: model.At{Pos: e.Pos}, Kind: model.EachLoop, Sort: term.UnitSort}
	c.fit(e.Pos, "a comprehension that is only run", f.Sort, want)
	f.Qualifiers = c.qualifiers(e.Qualifiers)
	sort := unknown()
	f.Result = c.step(e.Result, sort)
	f.Dropped = sort
	return c.maker().Make(f)
}

func (c *checker) fold(e *syntax.Comprehension, want *term.Sort) model.Expr {
	f := &loop.Form{At: model.At{Pos: e.Pos}, Kind: model.FoldLoop, Sort: want, Start: c.expr(e.Start, want)}
	name, _ := syntax.Bare(e.State).(syntax.Name)
	plain := isVariable(name)
	if !plain {
		name.Text = "state"
	}
	f.State = c.newVar(name.Text, want)
	state := &model.Ref{At: model.At{Pos: e.State.Position()}, Var: f.State}
	for i, q := range e.Qualifiers {
		first := len(c.bound)
		f.Qualifiers = append(f.Qualifiers, c.qualifier(q)...)
		// Each generator changes the state, so a pattern takes it apart after each.
		p := &matcher{checker: c, first: first}
		switch {
		case plain && i == 0:
			p.bind(name, state, want)
		case !plain && q.Kind == syntax.Generator:
			f.Qualifiers = append(f.Qualifiers, p.qualify(loop.Let, e.State, state, want)...)
		}
	}
	f.Result = c.expr(e.Result, want)
	return c.maker().Make(f)
}

// qualifiers checks some qualifiers, and leaves their variables in scope.
func (c *checker) qualifiers(written []syntax.Qualifier) []loop.Qualifier {
	var checked []loop.Qualifier
	for _, q := range written {
		checked = append(checked, c.qualifier(q)...)
	}
	return checked
}

func (c *checker) qualifier(q syntax.Qualifier) []loop.Qualifier {
	at := model.At{Pos: q.Subject.Position()}
	sort := unknown()
	switch {
	case q.Kind == syntax.Filter:
		return []loop.Qualifier{{Kind: loop.Test, Pattern: boolean(at, true), Subject: c.filter(q.Subject), Element: term.BoolSort}}
	case q.Kind == syntax.Generator:
		return c.patterns().qualify(loop.Generator, q.Pattern, c.expr(q.Subject, listOf(sort)), sort)
	case q.Else == nil:
		return c.patterns().qualify(loop.Let, q.Pattern, c.expr(q.Subject, sort), sort)
	}
	// A qualifier has no message, so a match that has one hands the subject on.
	whole := &model.Ref{At: at, Var: c.newVar("v", sort)}
	subject := c.expr(q.Subject, sort)
	scope := len(c.bound)
	p := c.patterns()
	fits := model.Branch{Pattern: p.pattern(c.readPattern(c.module, q.Pattern), sort), Guard: p.guarded(nil), Body: tuple(at)}
	c.unbind(scope)
	check := &model.Match{At: at, Subject: whole, Branches: []model.Branch{fits, c.fallback(q.Else, sort)}}
	return append([]loop.Qualifier{
		{Kind: loop.Let, Pattern: whole, Subject: subject},
		{Kind: loop.Let, Pattern: tuple(at), Subject: check},
	}, c.patterns().qualify(loop.Let, q.Pattern, whole, sort)...)
}

// filter checks a condition among the qualifiers.
func (c *checker) filter(e syntax.Expr) model.Expr {
	name, _ := syntax.Bare(e).(syntax.Name)
	variable := c.locals[name.Text]
	if variable != nil && current(variable.sort).Kind == term.ListKind {
		c.errorf(name.Pos, "%s is a list, but a condition is wanted here; write x <- %[1]s for each of its elements, or x :: %[1]s to put one before it", name.Text)
		return bad(name.Pos, unknown())
	}
	return c.expr(e, term.BoolSort)
}

// checkForeignLoop reports the "in" of "[f x for x in xs]" or "[f x | x in xs]", which reads as an operand.
func (c *checker) checkForeignLoop(a *syntax.Apply) {
	for i, arg := range a.Args {
		if c.isWord(arg, "in") && c.defining == nil && (i == 0 || slices.ContainsFunc(a.Args[:i], func(e syntax.Expr) bool { return c.isWord(e, "for") })) {
			c.misread(arg.Position(), "unexpected in; to go through a list, write [f x | x <- xs]")
		}
	}
}

// qualify returns the qualifier that matches a pattern, and then one for each step of the pattern.
func (p *matcher) qualify(kind loop.Kind, pattern syntax.Expr, subject model.Expr, sort *term.Sort) []loop.Qualifier {
	qualifiers := []loop.Qualifier{{Kind: kind, Pattern: p.pattern(p.readPattern(p.module, pattern), sort), Subject: subject, Element: sort}}
	if kind == loop.Generator {
		kind = loop.Test
	}
	for _, s := range p.steps {
		qualifiers = append(qualifiers, loop.Qualifier{Kind: kind, Pattern: s.pattern, Subject: s.subject, Element: sortOfPattern(s.pattern)})
	}
	return qualifiers
}

// within checks "ctx.within bindings (computation)".
func (c *checker) within(name syntax.Name, scope *model.Effect, args []syntax.Expr, want *term.Sort) model.Expr {
	if !c.checkArity(name, 2, len(args)) {
		return elaborator(c.expr).discard(name.Pos, args, want)
	}
	f := &loop.Form{At: model.At{Pos: name.Pos}, Kind: model.WithinLoop, Sort: want, Scope: scope}
	f.Start = c.expr(args[0], loop.Within(scope).Params[0])
	f.Result = c.expr(args[1], want)
	return c.maker().Make(f)
}

func (c *checker) maker() *loop.Maker {
	if c.loops == nil {
		c.loops = &loop.Maker{Module: c.module.Module, Owner: c.definition.name(), NewVar: c.newVar}
	}
	return c.loops
}

// finishLoops adds the functions of the clause's loops to the language, once its sorts are known.
func (c *checker) finishLoops(fallback *term.Sort) {
	if c.loops == nil {
		return
	}
	for _, f := range c.loops.Finish(func(sort *term.Sort) *term.Sort { return settle(sort, fallback) }) {
		c.addUnnamed(f)
	}
}

// addUnnamed adds a function that no module declares to the language, under a name that no other has.
func (r *resolver) addUnnamed(f *model.Func) {
	if r.functionNames == nil {
		r.functionNames = map[string]int{}
		for _, other := range r.lang.Funcs {
			r.functionNames[other.Name] = 1
		}
	}
	wanted := f.Name
	for r.functionNames[f.Name] > 0 {
		r.functionNames[wanted]++
		f.Name = wanted + strconv.Itoa(r.functionNames[wanted])
	}
	r.functionNames[f.Name] = 1
	f.Unnamed = true
	r.lang.Funcs = append(r.lang.Funcs, f)
}
