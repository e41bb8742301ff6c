package translate

import (
	"slices"

	"github.com/slift-lang/slift/internal/analysis"
	"github.com/slift-lang/slift/internal/loop"
	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/prim"
	"github.com/slift-lang/slift/internal/sugar"
	"github.com/slift-lang/slift/lift/term"
)

// This file removes let, if, matches and folds from right-hand sides, before anything else looks at
// them. A let is written out. The others become helpers, which choose and recurse by their equations:
//
//	Pad n e => if n == 0 then e else Wide n e      Pad n e       => Pad' (n == 0) e n
//	                                               Pad' true e n  => e
//	                                               Pad' false e n => Wide n e
//
//	All es => fold [And e r | r = True, e <- reverse es]      All es         => All' es
//	                                                          All' []        => True
//	                                                          All' (e :: es) => And e (All' es)
//
// One that gives no code, but a string or a list, becomes a function.

// lowerForms does that for each translation rule, and in turn for the helpers.
func (p *preparer) lowerForms() {
	written := len(p.lang.Cons)
	for i := 0; i < len(p.lang.Cons); i++ {
		c := p.lang.Cons[i]
		if !sugar.Defines(c) {
			continue
		}
		for _, clause := range c.Translation {
			if i < written {
				clause.Body = p.openLoops(clause.Body)
			}
			eq := equation{clause, c}
			if p.inlineLets(eq) {
				clause.Body = p.lower(eq, clause.Body)
			}
		}
	}
	p.lang.Funcs = slices.DeleteFunc(p.lang.Funcs, func(f *model.Func) bool { return p.opened[f] })
}

// openLoops returns e with an Each for each comprehension and fold, which package meta has made functions of.
func (p *preparer) openLoops(e model.Expr) model.Expr {
	call, isCall := e.(*model.Call)
	if !isCall || call.Func.Loop != model.MapLoop && call.Func.Loop != model.FoldLoop {
		return model.Rewrite(e, p.openLoops)
	}
	form := loop.Open(call)
	if form == nil || len(form.Before) > 0 {
		return e
	}
	p.opened[call.Func] = true
	each := &model.Each{At: form.At, Sort: form.Sort, State: form.State, Start: form.Start}
	named := env{}
	for _, q := range form.Qualifiers {
		subject := model.Replace(q.Subject, named)
		switch {
		case q.Kind == loop.Let && model.VarOf(q.Pattern) != nil:
			named[model.VarOf(q.Pattern)] = subject
			continue
		case q.Kind == loop.Let && !p.alwaysFits(q.Pattern):
			p.errs.Addf(q.Pattern.Position(), "this pattern may not fit, and a translation rule cannot fail; write pattern <- [value] to leave out what does not")
		}
		each.Qualifiers = append(each.Qualifiers, model.Qualifier{Generator: q.Kind == loop.Generator, Pattern: q.Pattern, Subject: subject})
	}
	each.Result = model.Replace(form.Result, named)
	opened := model.Rewrite(each, p.openLoops)
	p.dropInnerLoops(call.Func, opened)
	return opened
}

// dropInnerLoops notes the functions for the later generators of f as opened, unless e still calls them.
func (p *preparer) dropInnerLoops(f *model.Func, e model.Expr) {
	model.Walk(f.Clauses[1].Body, func(inner model.Expr) bool {
		call, isCall := inner.(*model.Call)
		if !isCall || call.Func.Loop == model.NoLoop || p.opened[call.Func] {
			return true
		}
		p.opened[call.Func] = !model.Contains(e, func(e model.Expr) bool {
			kept, isCall := e.(*model.Call)
			return isCall && kept.Func == call.Func
		})

		p.dropInnerLoops(call.Func, e)
		return true
	})
}

// alwaysFits reports whether a pattern fits every term of its sort.
func (p *preparer) alwaysFits(pattern model.Expr) bool {
	return analysis.Covers(p.lang, []*model.Clause{{Patterns: []model.Expr{pattern}}})
}

// asLet returns the variable, the subject and the body of e, if it is "let variable = subject; body".
func asLet(e model.Expr) (v *model.Var, subject, body model.Expr) {
	m, ok := e.(*model.Match)
	if !ok || len(m.Branches) > 1 || m.Branches[0].Guard != nil {
		return nil, nil, nil
	}
	return model.VarOf(m.Branches[0].Pattern), m.Subject, m.Branches[0].Body
}

// inlineLets writes out the lets of an equation, and reports whether that is of a size to go on with.
//
// A named type is found where it is named. At the start of the equation that is before the right-hand
// side binds anything, and its typeofs are marked as early. Further in the let stays, to start a helper.
func (p *preparer) inlineLets(eq equation) bool {
	var inline func(e model.Expr, named env, first bool) model.Expr
	inline = func(e model.Expr, named env, first bool) model.Expr {
		if named[model.VarOf(e)] != nil {
			return named[model.VarOf(e)]
		}
		v, subject, body := asLet(e)
		namesType := v != nil && p.isType(v.Sort) && model.Contains(subject, isTypeof)
		if v == nil || namesType && !first && p.isCode(p.sortOf(body)) {
			return model.Rewrite(e, func(part model.Expr) model.Expr { return inline(part, named, false) })
		}
		named[v] = inline(subject, named, false)
		if namesType && first && !tooLarge(named[v]) {
			named[v] = markEarly(named[v])
		}
		return inline(body, named, first)
	}
	eq.Body = inline(eq.Body, env{}, true)
	if tooLarge(eq.Body) {
		p.errs.Addf(eq.Pos, "the right-hand side has more parts than the limit of %d; split it into several rules", maxSize)
		return false
	}
	return true
}

// maxSize bounds an equation, and so the rules that are derived from it.
const maxSize = 5000

func isTooLarge(c *model.Con) bool {
	return slices.ContainsFunc(c.Translation, func(clause *model.Clause) bool { return tooLarge(clause.Body) })
}

func tooLarge(e model.Expr) bool {
	size := 0
	model.Walk(e, func(model.Expr) bool {
		size++
		return size <= maxSize
	})
	return size > maxSize
}

// markEarly returns e with its outermost typeofs marked as early.
func markEarly(e model.Expr) model.Expr {
	if !isTypeof(e) {
		return model.Rewrite(e, markEarly)
	}
	early := *e.(*model.Typeof)
	early.Early = true
	return &early
}

// lower returns a part of an equation without matches and folds.
func (p *preparer) lower(eq equation, e model.Expr) model.Expr {
	within := func(e model.Expr) model.Expr {
		return model.Rewrite(e, func(part model.Expr) model.Expr { return p.lower(eq, part) })
	}
	switch e := e.(type) {
	case *model.Match:
		if !p.isCode(p.sortOf(e)) {
			return within(p.asCall(eq, e))
		}
		return within(p.lowerMatch(eq, e))
	case *model.Each:
		if e.State != nil && !p.isCode(e.Sort) {
			return within(p.asCall(eq, e))
		}
		if e.State != nil {
			return within(p.lowerFold(eq, e))
		}
	case *model.Call:
		if mayOverflow(e) {
			return within(p.asCall(eq, e))
		}
	}
	return within(e)
}

// mayOverflow reports whether a call is arithmetic that fails only on a result too large for an Int.
// That counts as passing a limit, so a translation rule may do it, within a function.
func mayOverflow(call *model.Call) bool {
	f := call.Func
	if !f.IsBuiltin() || f.Result.Kind != term.IntKind {
		return false
	}
	if f.Name == "/" || f.Name == "%" {
		divisor, isConstant := call.Args[1].(*model.Lit)
		return isConstant && divisor.Value.Int() != 0
	}
	return f.Name == "+" || f.Name == "-" || f.Name == "*"
}

// lowerMatch returns the use of a helper that has an equation for each branch of m.
func (p *preparer) lowerMatch(eq equation, m *model.Match) model.Expr {
	sort := p.sortOf(m)
	v, _, _ := asLet(m)
	if v != nil {
		o := p.newOutline(eq, m, sort)
		o.add(nil, o.part)
		return o.use()
	}
	subject := term.Operand{Name: "subject", Sort: p.sortOf(m.Subject)}
	for _, b := range m.Branches {
		subject.Sort = joinSorts(subject.Sort, p.sortOf(b.Pattern))
	}
	subject.Sort = settled(subject.Sort)
	branches := &model.Match{At: m.At, Subject: model.Boolean(true), Branches: withoutGuards(m)}
	if !p.checkBranches(m, branches.Branches) {
		return m.Branches[0].Body
	}
	o := p.newOutline(eq, branches, sort, subject)
	for _, b := range o.part.(*model.Match).Branches {
		o.add([]model.Expr{b.Pattern}, b.Body)
	}
	return o.use(m.Subject)
}

// withoutGuards returns the branches of m, with each guard as an if whose else tries the later branches.
func withoutGuards(m *model.Match) []model.Branch {
	var branches []model.Branch
	for i, b := range m.Branches {
		if b.Guard != nil {
			var rest model.Expr = &model.Match{At: m.At, Subject: m.Subject, Branches: m.Branches[i+1:]}
			choice := &model.Match{At: placeOf(b.Guard), Subject: b.Guard, Branches: []model.Branch{{Pattern: model.Boolean(true), Body: b.Body}}}
			if i+1 < len(m.Branches) {
				choice.Branches = append(choice.Branches, model.Branch{Pattern: model.Boolean(false), Body: rest})
			}
			b = model.Branch{Pattern: b.Pattern, Body: choice}
		}
		branches = append(branches, b)
		if model.VarOf(b.Pattern) != nil {
			break
		}
	}
	return branches
}

// checkBranches reports whether the branches of m can be equations.
func (p *preparer) checkBranches(m *model.Match, branches []model.Branch) bool {
	before := len(p.errs)
	heads := mapped(branches, func(b model.Branch) *model.Clause { return &model.Clause{Patterns: []model.Expr{b.Pattern}} })
	if !analysis.Covers(p.lang, heads) {
		p.errs.Addf(m.Pos, `this does not cover its cases; add a branch for the rest, which may be error "..."`)
	}
	for i, b := range branches {
		translates := func(later model.Branch) bool {
			return !isFailure(later.Body) && model.Overlap(b.Pattern, later.Pattern)
		}
		if isFailure(b.Body) && slices.ContainsFunc(branches[i+1:], translates) {
			p.errs.Addf(b.Body.Position(), "a branch that ends in an error takes only what the others leave; put it last, or write an if")
		}
	}
	if !slices.ContainsFunc(branches, func(b model.Branch) bool { return !isFailure(b.Body) }) {
		p.errs.Addf(m.Pos, "every branch ends in an error; give it one that translates")
	}
	return len(p.errs) == before
}

// lowerFold returns the use of a helper that recurses over the list of a fold. A fold over a
// reversed list nests the later elements within the earlier, so it needs no state.
func (p *preparer) lowerFold(eq equation, e *model.Each) model.Expr {
	qualifiers := slices.Clone(e.Qualifiers)
	reversed, isCall := qualifiers[0].Subject.(*model.Call)
	fromRight := isCall && reversed.Func.Prim == prim.Reverse && !slices.ContainsFunc(qualifiers[1:], func(q model.Qualifier) bool { return q.Generator })
	if fromRight {
		qualifiers[0].Subject = reversed.Args[0]
	}
	for _, q := range qualifiers {
		if mentions(q.Subject, []*model.Var{e.State}) {
			p.errs.Addf(q.Subject.Position(), "only the result of this fold can use %s, since that is a piece of a program", e.State.Name)
			return e.Start
		}
	}
	element, elements := qualifiers[0].Pattern, qualifiers[0].Subject
	if len(qualifiers) > 1 {
		element, elements = p.rows(&model.Each{At: e.At, Qualifiers: qualifiers, Result: e.Result})
	}
	rest := model.NewVariable("rest", settled(joinSorts(listOf(p.sortOf(element)), p.sortOf(elements))))
	leading := []term.Operand{{Name: "items", Sort: rest.Var.Sort}}
	inner := &model.Each{At: e.At, State: e.State, Qualifiers: []model.Qualifier{{Pattern: element, Subject: model.List()}}, Result: e.Result}
	if fromRight {
		inner.Start = e.Start
	} else {
		leading = append(leading, term.Operand{Name: e.State.Name, Sort: e.Sort})
	}
	o := p.newOutline(eq, inner, e.Sort, leading...)
	inner = o.part.(*model.Each)
	skipped := []model.Expr{cons(model.NewVariable("_", rest.Var.Sort.Args[0]), model.NewVariable("rest", rest.Var.Sort))}
	later := model.Children(skipped[0])[1:]
	var args []model.Expr
	if fromRight {
		o.add([]model.Expr{model.List()}, inner.Start)
		o.add([]model.Expr{cons(element, rest)}, model.Replace(inner.Result, env{e.State: o.again(rest)}))
	} else {
		last := model.NewVariable(e.State.Name, e.Sort)
		o.add([]model.Expr{model.List(), last}, last)
		o.add([]model.Expr{cons(element, rest), model.Use(e.State)}, o.again(rest, inner.Result))
		skipped = append(skipped, model.NewVariable(e.State.Name, e.Sort))
		later = []model.Expr{later[0], skipped[1]}
		args = []model.Expr{e.Start}
	}
	if !p.alwaysFits(element) {
		o.add(skipped, o.again(later...))
	}
	return o.use(append([]model.Expr{elements}, args...)...)
}

// rows returns a list with an element for each time that e comes to its result, and a pattern for such an
// element which binds the variables that the result uses. The qualifiers of e then have new variables.
func (p *preparer) rows(e *model.Each) (pattern, rows model.Expr) {
	if len(e.Qualifiers) == 1 && p.alwaysFits(e.Qualifiers[0].Pattern) {
		return e.Qualifiers[0].Pattern, e.Qualifiers[0].Subject
	}
	used := slices.DeleteFunc(e.Bound(), func(v *model.Var) bool { return !mentions(e.Result, []*model.Var{v}) })
	pattern = model.Tuple(mapped(used, use)...)
	return pattern, freshened(&model.Each{At: e.At, Sort: listOf(p.sortOf(pattern)), Qualifiers: e.Qualifiers, Result: pattern})
}

// freshened returns a comprehension with new variables for those that it binds.
func freshened(e *model.Each) *model.Each {
	own := env{}
	for _, v := range e.Bound() {
		own[v] = model.NewVariable(v.Name, v.Sort)
	}
	copied := renamed(e, own).(*model.Each)
	for i, q := range copied.Qualifiers {
		copied.Qualifiers[i].Pattern = renamed(q.Pattern, own)
	}
	return copied
}
