package translate

import (
	"slices"

	"github.com/slift-lang/slift/internal/loop"
	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/sugar"
	"github.com/slift-lang/slift/lift/term"
)

// A comprehension ends as a call of a function that only moves terms about. The code in an element
// becomes a helper, so that it has derived rules. What the elements infer becomes a list, which
// is an inferred operand of the construct:
//
//	Par bs e     => Call (Lambda [(x, typeof e1) | (x, e1) <- bs] e) (seconds bs)
//	Par bs e tys => Call (Lambda [(x, ty) | ((x, e1), ty) <- zip bs tys] e) (seconds bs)
//
// A type rule cannot look into the call, so it finds such lists, and any other type that a call is
// given, before it starts on the right-hand side. They are early.

// liftComputed makes the helpers of an equation of g that its computations need.
func (p *preparer) liftComputed(g *sugar.Group, eq equation) {
	if !model.Contains(eq.Body, isComputation) {
		return
	}
	l := &lifter{preparer: p, group: g, equation: eq}
	eq.Body = l.visit(eq.Body, sugar.Site{})
}

type lifter struct {
	*preparer
	group    *sugar.Group
	equation equation
}

// visit lifts within a part of the equation that stands in no computation.
func (l *lifter) visit(e model.Expr, at sugar.Site) model.Expr {
	if isComputation(e) {
		return markEarly(l.within(e, false))
	}
	// Under a binder an early type would lack names, so the term there starts an equation of its own.
	computesWithType := func(e model.Expr) bool { return isComputation(e) && model.Contains(e, isLate) }
	if len(at.Scope) > 0 && l.liftable(e) && model.Contains(e, computesWithType) {
		return l.lift(e)
	}
	return l.sorts.Rewrite(e, at, l.visit)
}

// isLate reports whether e is a typeof that waits for the construct that it stands in.
func isLate(e model.Expr) bool { return isTypeof(e) && !e.(*model.Typeof).Early }

// within lifts the code in a computation that has a typeof, or that is more than one constructor in an element.
func (l *lifter) within(e model.Expr, inElement bool) model.Expr {
	if l.liftable(e) && (model.Contains(e, isLate) || inElement && l.lang.VariableOf(l.sortOf(e)) != nil && slices.ContainsFunc(model.Children(e), l.holdsCode)) {
		return l.lift(e)
	}
	_, isEach := e.(*model.Each)
	return model.Rewrite(e, func(part model.Expr) model.Expr { return l.within(part, inElement || isEach) })
}

// holdsCode reports whether e builds code other than a variable, or has an @name.
func (l *lifter) holdsCode(e model.Expr) bool {
	return model.Contains(e, func(e model.Expr) bool {
		b, built := e.(*model.Build)
		return isFresh(e) || built && !b.Con.Variable && l.isCode(b.Con.Sort)
	})

}

// liftable reports whether e is code that a helper can stand for. A helper is complete before
// the rule that uses it, so it cannot lead back to that.
func (l *lifter) liftable(e model.Expr) bool {
	b, built := e.(*model.Build)
	return built && !b.Con.Variable && l.isCode(b.Con.Sort) && !recurs(l.group, e)
}

// recurs reports whether e uses a rule of g.
func recurs(g *sugar.Group, e model.Expr) bool {
	return model.Contains(e, func(e model.Expr) bool {
		b, built := e.(*model.Build)
		return built && slices.Contains(g.Cons, b.Con)
	})

}

func (l *lifter) lift(e model.Expr) model.Expr {
	o := l.newOutline(l.equation, e, l.sortOf(e))
	o.add(nil, o.part)
	l.prepare(&sugar.Group{Cons: []*model.Con{o.helper}})
	return supply(o.use(), nil)
}

// closeEach turns the comprehensions of an equation of g into calls, and reports whether one uses g.
func (p *preparer) closeEach(g *sugar.Group, eq equation) (recursive bool) {
	var visit func(model.Expr) model.Expr
	visit = func(e model.Expr) model.Expr {
		e = model.Rewrite(e, visit)
		each, isEach := e.(*model.Each)
		if !isEach {
			return e
		}
		recursive = recursive || recurs(g, each)
		return p.close(eq, p.zipInferred(eq, each), inRule)
	}
	eq.Body = visit(eq.Body)
	return recursive
}

// closeAll returns e, which infers nothing, with a call for each comprehension and fold.
func (p *preparer) closeAll(eq equation, e model.Expr) model.Expr {
	e = model.Rewrite(e, func(part model.Expr) model.Expr { return p.closeAll(eq, part) })
	each, isEach := e.(*model.Each)
	if !isEach {
		return e
	}
	return p.close(eq, each, inFunction)
}

// A purpose tells what the function of a comprehension is for.
type purpose uint8

const (
	inFunction purpose = iota // a part of another function, which is yet to be adapted as a written one is
	inRule                    // a part of a right-hand side whose scopes have been checked
	inTypeRule                // what such a right-hand side infers
)

// close returns the call for a comprehension or a fold. The typeofs in it stay outside the function.
func (p *preparer) close(eq equation, e *model.Each, purpose purpose) model.Expr {
	only := e.Qualifiers[0]
	if len(e.Qualifiers) == 1 && e.State == nil && only.Generator && model.Same(only.Pattern, e.Result) && p.alwaysFits(only.Pattern) {
		return only.Subject
	}
	named := env{}
	e = abstractTypeofs(e, named, func(*model.Typeof) bool { return true }, p.sortOf).(*model.Each)
	form := &loop.Form{At: e.At, Kind: model.MapLoop, Sort: settled(e.Sort), State: e.State, Start: e.Start, Result: e.Result}
	if e.State != nil {
		form.Kind = model.FoldLoop
	}
	for _, q := range e.Qualifiers {
		kind, sort := loop.Test, p.sortOf(q.Subject)
		if q.Generator {
			kind, sort = loop.Generator, sort.Args[0]
		}
		form.Qualifiers = append(form.Qualifiers, loop.Qualifier{Kind: kind, Pattern: q.Pattern, Subject: q.Subject, Element: joinSorts(p.sortOf(q.Pattern), sort)})
	}
	maker := &loop.Maker{Module: eq.con.Module, Owner: eq.owner().Name, NewVar: func(name string, sort *term.Sort) *model.Var {
		return &model.Var{Name: name, Sort: settled(sort)}
	}}
	call := maker.Make(form)
	for _, f := range maker.Finish(settled) {
		f.Rearranges = purpose == inRule
		p.made[f] = true
		p.adapted[f] = purpose != inFunction
		p.lang.Funcs = append(p.lang.Funcs, f)
	}
	return model.Replace(call, named)
}

// An entry is what a comprehension infers for each element.
type entry struct {
	variable *model.Var
	// found computes it in a type rule, and unknown in a rule that runs before types are known.
	found, unknown model.Expr
	late           bool
}

// zipInferred returns e with a variable for each thing that its result infers of an element,
// which goes through a list of those beside the elements.
func (p *preparer) zipInferred(eq equation, e *model.Each) *model.Each {
	var entries []entry
	result := p.takeEntries(e.Result, e.Bound(), &entries)
	for _, q := range e.Qualifiers {
		if model.Contains(q.Subject, func(part model.Expr) bool { return isTypeof(part) && mentions(part, e.Bound()) }) {
			p.errs.Addf(q.Subject.Position(), "the type of an element can stand only before the bar of a comprehension")
		}
	}
	if len(entries) == 0 {
		return e
	}
	pattern, rows := p.rows(e)
	zipped := model.Qualifier{Generator: true, Pattern: pattern, Subject: p.closeRows(eq, rows)}
	over := zipped
	for _, entry := range entries {
		each := func(result model.Expr) model.Expr {
			all := &model.Each{At: e.At, Sort: listOf(entry.variable.Sort), Qualifiers: []model.Qualifier{over}, Result: result}
			return p.close(eq, freshened(all), inTypeRule)
		}
		elements := &model.Elements{Sort: listOf(entry.variable.Sort), Late: entry.late}
		p.addStandIn(eq, over, entry, elements)
		inferred := &model.Typeof{At: e.At, Term: model.Tuple(each(entry.found), each(entry.unknown)), Early: true, Elements: elements}
		zipped.Pattern = model.Tuple(zipped.Pattern, model.Use(entry.variable))
		zipped.Subject = &model.Call{At: e.At, Func: model.ZipFunc, Args: []model.Expr{zipped.Subject, inferred}}
	}
	return &model.Each{At: e.At, Sort: e.Sort, Qualifiers: []model.Qualifier{zipped}, Result: result}
}

func (p *preparer) closeRows(eq equation, rows model.Expr) model.Expr {
	each, isEach := rows.(*model.Each)
	if isEach {
		return p.close(eq, each, inRule)
	}
	return rows
}

// takeEntries returns the result of a comprehension with a variable for each typeof that depends on
// the element, and for each inferred operand that it leaves out.
func (p *preparer) takeEntries(e model.Expr, bound []*model.Var, entries *[]entry) model.Expr {
	add := func(sort *term.Sort, found, unknown model.Expr, late bool) model.Expr {
		for _, old := range *entries {
			if !late && model.Same(old.found, found) {
				return model.Use(old.variable)
			}
		}
		v := model.NewVariable("ty", sort)
		*entries = append(*entries, entry{v.Var, found, unknown, late})
		return v
	}
	switch e := e.(type) {
	case *model.Typeof:
		switch {
		case e.Elements != nil:
			lists := model.Children(e.Term)
			return add(e.Elements.Sort, lists[0], lists[1], e.Elements.Late)
		case !mentions(e, bound):
			return e
		}
		typer := sugar.Typing(p.lang)
		return add(typer.Result, &model.Apply{At: e.At, Interp: typer, Args: []model.Expr{withBlanks(e.Term)}}, blank(), false)
	case *model.Build:
		args := make([]model.Expr, max(len(e.Args), len(e.Con.Operands)))
		for i := range args {
			switch {
			case i < len(e.Args) && !omitted(e.Args[i]):
				args[i] = p.takeEntries(e.Args[i], bound, entries)
			default:
				args[i] = add(e.Con.Operands[i].Sort, blank(), blank(), true)
			}
		}
		return &model.Build{At: e.At, Con: e.Con, Args: args}
	}
	return model.Rewrite(e, func(part model.Expr) model.Expr { return p.takeEntries(part, bound, entries) })
}

// withBlanks returns e with a new blank for each inferred operand that it leaves out.
func withBlanks(e model.Expr) model.Expr {
	if omitted(e) {
		return blank()
	}
	e = model.Rewrite(e, withBlanks)
	b, built := e.(*model.Build)
	for built && len(b.Args) < len(b.Con.Operands) {
		b.Args = append(b.Args, blank())
	}
	return e
}

// addStandIn keeps checking linear if an entry is the type of a part of each element of an operand.
// The right-hand side has those parts too, and a type rule would check each a second time there.
// So it is given the operand with a stand-in for each:
//
//	Par' e t => e
//	T(Par' e t) := t
func (p *preparer) addStandIn(eq equation, over model.Qualifier, entry entry, elements *model.Elements) {
	typed, isApply := entry.found.(*model.Apply)
	source := model.VarOf(over.Subject)
	if !isApply || model.VarOf(typed.Args[0]) == nil || !slices.Contains(model.Vars(eq.Patterns...), source) {
		return
	}
	part := model.VarOf(typed.Args[0])
	standIn := &model.Build{Con: p.standInFor(eq, typed.Interp), Args: []model.Expr{model.Use(part), model.Use(entry.variable)}}
	f := p.newFunction(eq.con, "Typed", "An operand of "+eq.owner().Name+", with the types that were found for its parts.",
		[]*term.Sort{source.Sort, elements.Sort}, source.Sort)
	rest, types := model.NewVariable("rest", source.Sort), model.NewVariable("tys", elements.Sort)
	first := &model.Clause{
		Pos:      eq.Pos,
		Patterns: []model.Expr{cons(over.Pattern, rest), cons(model.Use(entry.variable), types)},
		Body:     cons(model.Replace(over.Pattern, env{part: standIn}), &model.Call{Func: f, Args: []model.Expr{rest, types}}),
	}
	first = first.Copy()
	for _, v := range model.Vars(first.Patterns...) {
		if v.Name == "_" {
			v.Name = "part"
		}
	}
	f.Clauses = []*model.Clause{first, {Pos: eq.Pos, Patterns: []model.Expr{model.NewVariable("_", source.Sort), model.NewVariable("_", elements.Sort)}, Body: model.List()}}
	p.adapted[f] = true
	elements.Source = source
	elements.Typed = f
}

// standInFor returns the helper that has a given type under h, and otherwise means its first operand.
func (p *preparer) standInFor(eq equation, h *model.Interp) *model.Con {
	owner := eq.owner()
	if p.standIns[owner] != nil {
		return p.standIns[owner]
	}
	c := &model.Con{
		Con: term.Declare(&term.Con{
			Name: p.conName(owner.Name + "'"), Sort: h.Params[0],
			Operands: []term.Operand{{Name: "e", Sort: h.Params[0]}, {Name: "t", Sort: h.Result}},
		}),
		Decl:   model.Decl{Module: owner.Module, Pos: owner.Pos, Doc: "A part of an operand of " + owner.Name + ", with the type that was found for it."},
		Hidden: true, LiftedFrom: owner,
	}
	clause := func(result int) []*model.Clause {
		operands := []model.Expr{model.NewVariable("e", h.Params[0]), model.NewVariable("t", h.Result)}
		return []*model.Clause{{Pos: eq.Pos, Patterns: operands, Body: operands[result]}}
	}
	c.Translation = clause(0)
	h.Rules[c] = &model.Rule{Decl: c.Decl, Interp: h, Con: c, Clauses: clause(1), Derived: true}
	p.lang.Cons = append(p.lang.Cons, c)
	p.standIns[owner] = c
	return c
}
