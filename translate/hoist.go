package translate

import (
	"slices"

	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/prim"
	"github.com/slift-lang/slift/internal/sugar"
	"github.com/slift-lang/slift/lift/term"
)

// A derived rule meets its operands after values have been substituted in them. A function that only
// moves terms about gives the same then as it would have before, and its call stays in the rule. Any
// other call must see the program as it was written, so it is hoisted: it becomes a computed operand.
//
//	Function ps body    => Lambda ps (Locals (declared body) body)
//	Function ps body xs => Lambda ps (Locals xs body)
//
// So is a call that gives the names of a binder, since a construct can bind only what is an operand.

// A hoister goes through the calls of one equation.
type hoister struct {
	*preparer
	group    *sugar.Group
	equation equation
}

// hoistCalls checks the calls in the equations of g, and hoists those that need it.
func (p *preparer) hoistCalls(g *sugar.Group) {
	for _, c := range g.Cons {
		for _, clause := range c.Translation {
			h := &hoister{p, g, equation{clause, c}}
			if h.checkCalls(clause.Body) {
				clause.Body = h.visit(clause.Body, true)
			}
			if clause.Message != nil {
				h.checkCalls(model.Tuple(model.Children(clause.Message.Body)...))
			}
		}
		for _, clause := range c.Refusals {
			h := &hoister{p, g, equation{clause, c}}
			h.checkCalls(model.Tuple(model.Children(clause.Body)...))
		}
	}
}

// checkCalls reports whether all that e calls is total.
func (h *hoister) checkCalls(e model.Expr) bool {
	return !model.Contains(e, func(e model.Expr) bool {
		switch e.(type) {
		case *model.Call, *model.Apply:
			return !h.checkTotal(h.equation.Clause, e)
		}
		return false
	})

}

// visit returns a part of the equation with its calls hoisted. The names that it gives are bound if binder is set.
func (h *hoister) visit(e model.Expr, binder bool) model.Expr {
	bound := binder && h.sorts.OffersNames(h.sortOf(e))
	switch e := e.(type) {
	case *model.Build:
		if e.Con.Variable && isComputation(e.Args[0]) {
			return h.hoist(e, "gives the name of a variable")
		}
		args := make([]model.Expr, len(e.Args))
		for i, arg := range e.Args {
			args[i] = h.visit(arg, e.Con.IsBinder(i) || binder && (e.Con.Container() || slices.Contains(e.Con.Exports, i)))
		}
		return &model.Build{At: e.At, Con: e.Con, Args: args}
	case *model.Each:
		looks := func(e model.Expr) bool { return calleeOf(e) != callee{} && h.unnatural(e) != "" }
		if !h.sorts.HoldsNames(e.Sort) && (bound && h.picksNames(e) || model.Contains(e, looks)) && h.obstacle(e) == "" {
			return h.hoist(e, "")
		}
		visited := model.Rewrite(e, func(part model.Expr) model.Expr { return h.visit(part, false) }).(*model.Each)
		for i, q := range visited.Qualifiers {
			// The names of an element may go to a binder.
			if q.Generator && isComputation(q.Subject) && !h.sorts.HoldsNames(h.sortOf(q.Subject)) {
				visited.Qualifiers[i].Subject = h.visit(q.Subject, true)
			}
		}
		return visited
	case *model.Call, *model.Apply:
		if !isComputation(e) {
			h.checkBuiltin(e.(*model.Call))
			break
		}
		why := h.unnatural(e)
		if why == "" && bound {
			why = "gives names to a binder"
		}
		if why != "" {
			return h.hoist(e, why)
		}
		h.markNatural(calleeOf(e))
		binder = false
	}
	return model.Rewrite(e, func(part model.Expr) model.Expr { return h.visit(part, binder) })
}

// picksNames reports whether a comprehension leaves out elements, or computes what it makes of them.
func (h *hoister) picksNames(e *model.Each) bool {
	return model.Contains(e.Result, isComputation) || slices.ContainsFunc(e.Qualifiers, func(q model.Qualifier) bool { return !h.alwaysFits(q.Pattern) })
}

// checkBuiltin refuses a built-in function that looks at an expression. That is mostly a quotation without its backquotes.
func (h *hoister) checkBuiltin(call *model.Call) {
	looks := func(arg model.Expr) bool { return h.sorts.HoldsNames(h.sortOf(arg)) && h.isOpen(arg) && !isTypeof(arg) }
	switch pos := within(h.equation.Clause, call.Pos); {
	case call.Func.Prim.Parametric || !slices.ContainsFunc(call.Args, looks):
	case call.Func.Prim == prim.Show:
		h.errs.Addf(pos, "a translation rule cannot show an expression, whose text changes as the program runs")
	default:
		h.errs.Addf(pos, "%s would look at the text of an expression here, not at its value; a piece of a program stands between backquotes, "+
			"and a function can look at the text", call.Func.Name)
	}
}

// unnatural returns how a call could tell whether a substitution comes before or after it, or "".
func (h *hoister) unnatural(call model.Expr) (why string) {
	c, isCall := call.(*model.Call)
	if isCall && (c.Func.Parts != nil || h.computing[c.Func] != nil) {
		return "looks into an expression"
	}
	open := slices.ContainsFunc(model.Children(call), func(arg model.Expr) bool { return !isTypeof(arg) && h.isOpen(arg) })
	givesTerms := h.sorts.HoldsNames(h.sortOf(call))
	for _, c := range h.reached(calleeOf(call)) {
		if open && h.looksWithin(c, givesTerms) {
			return "looks into an expression"
		}
		h.walkClauses(c, func(e model.Expr) {
			if givesTerms && h.spellsName(e) {
				why = "builds a term that binds or uses a name"
			}
		})
	}
	return why
}

// looksWithin reports whether c takes apart a term that may be a variable, compares one or substitutes in one.
// If it may give terms, it must not take a binder apart either.
func (h *hoister) looksWithin(c callee, givesTerms bool) (looks bool) {
	tests := func(pattern model.Expr) bool {
		return model.Contains(pattern, func(e model.Expr) bool {
			b, built := e.(*model.Build)
			return built && !b.Con.Container() && (h.lang.VariableOf(b.Con.Sort) != nil || givesTerms && b.Con.Binds())
		})

	}
	for _, clause := range h.clauses(c) {
		looks = looks || slices.ContainsFunc(clause.Patterns, tests)
	}
	h.walkClauses(c, func(e model.Expr) {
		switch e := e.(type) {
		case *model.Subst:
			looks = true
		case *model.Match:
			looks = looks || slices.ContainsFunc(e.Branches, func(b model.Branch) bool { return tests(b.Pattern) })
		case *model.Call:
			holds := func(arg model.Expr) bool { return h.sorts.HoldsNames(h.sortOf(arg)) }
			looks = looks || e.Func.Parts != nil || e.Func.IsBuiltin() && !e.Func.Prim.Parametric && slices.ContainsFunc(e.Args, holds)
		}
	})
	return looks
}

// spellsName reports whether e builds a term that binds or uses a name other than an @name.
func (h *hoister) spellsName(e model.Expr) bool {
	b, built := e.(*model.Build)
	if !built || b.Con.Container() {
		return false
	}
	if len(b.Con.Computed) > 0 || len(h.references[b.Con]) > 0 || len(b.Args) < len(b.Con.Operands) && b.Con.Binds() {
		return true
	}
	names := h.sorts.BindersOf(b)
	if b.Con.Variable {
		names = b.Args
	}
	return slices.ContainsFunc(names, func(name model.Expr) bool { return !isFresh(name) })
}

// markNatural notes of a function whose call stays in a rule that generated code can call it at staging.
func (h *hoister) markNatural(c callee) {
	if c.fn == nil {
		return
	}
	// This call may give it only terms without names, and another rule others.
	opensBinder := func(other callee) bool { return h.looksWithin(other, true) && !h.looksWithin(other, false) }
	c.fn.Rearranges = !slices.ContainsFunc(h.reached(c), func(other callee) bool { return other.interp != nil || opensBinder(other) })
}

// obstacle returns why e cannot be computed from the construct as a program wrote it, or "".
func (h *hoister) obstacle(e model.Expr) string {
	c := h.equation.con
	givesTerms := h.sorts.HoldsNames(h.sortOf(e))
	for _, v := range freeVars(e) {
		whole := slices.ContainsFunc(h.equation.Patterns, func(pattern model.Expr) bool { return model.VarOf(pattern) == v })
		switch {
		case v.Fresh && givesTerms:
			return "it cannot be given @" + plainName(v)
		case !v.Fresh && !whole:
			return "it cannot be given " + v.Name + ", which is only a part of an operand; make that part a construct with a rule of its own"
		}
	}
	var needsType func(e model.Expr) bool
	needsType = func(e model.Expr) bool {
		b, built := e.(*model.Build)
		// A function that only collects names does not look at the types within code.
		skipped := built && h.isCode(b.Con.Sort) && !givesTerms
		return isTypeof(e) || !skipped && slices.ContainsFunc(model.Children(e), needsType)
	}
	switch {
	case needsType(e) || slices.ContainsFunc(c.Operands, func(o term.Operand) bool { return o.Inferred }):
		return "it cannot use inferred types"
	case h.group.Recursive:
		return "it cannot stand in a recursive rule; move it to a rule of its own, and use that in a program"
	}
	return ""
}

// hoist returns a new computed operand for e, or refuses e, which does what why says.
func (h *hoister) hoist(e model.Expr, why string) model.Expr {
	obstacle := h.obstacle(e)
	if obstacle != "" {
		h.errs.Addf(within(h.equation.Clause, e.Position()), "%s %s, so it is computed before the program is checked, and %s", h.describe(e), why, obstacle)
		return e
	}
	c := h.equation.con
	own := env{}
	var params []model.Expr
	for i, o := range c.Operands {
		params = append(params, model.NewVariable(o.Name, o.Sort))
		if model.VarOf(h.equation.Patterns[i]) != nil {
			own[model.VarOf(h.equation.Patterns[i])] = params[i]
		}
	}
	for _, old := range h.hoisted[h.equation.Clause] {
		if model.Same(old.call, e) {
			return placed(old.operand, placeOf(e))
		}
	}
	sort := settled(h.sortOf(e))
	name := "result"
	if h.sorts.OffersNames(sort) && !h.sorts.HoldsNames(sort) {
		name = "names"
	}
	f := h.newFunction(c, capitalised(name), "Computes an operand of "+c.Name+" from the program as it was written.", nil, sort)
	body := withBlanks(withoutTypeofs(e))
	f.Clauses = []*model.Clause{{Pos: h.equation.Pos, Patterns: params, Body: renamed(h.closeAll(h.equation, body), own)}}
	h.computing[f] = c
	h.addComputed(c, name, sort, model.Computed{Func: f})
	for _, clause := range c.Translation {
		clause.Patterns = append(slices.Clip(clause.Patterns), model.NewVariable(name, sort))
	}
	operand := h.equation.Patterns[len(c.Operands)-1]
	h.hoisted[h.equation.Clause] = append(h.hoisted[h.equation.Clause], hoistedCall{e, operand})
	f.Params = mapped(params, h.sortOf)
	return placed(operand, placeOf(e))
}

// A hoistedCall is a call, with the operand that stands for it.
type hoistedCall struct{ call, operand model.Expr }

func withoutTypeofs(e model.Expr) model.Expr {
	if isTypeof(e) {
		return blank()
	}
	return model.Rewrite(e, withoutTypeofs)
}

func capitalised(word string) string { return string(word[0]-'a'+'A') + word[1:] }

// describe returns what a message calls the computation in e.
func (h *hoister) describe(e model.Expr) string {
	name := "this"
	model.Contains(e, func(e model.Expr) bool {
		c := calleeOf(e)
		switch {
		case h.computing[c.fn] != nil:
			name = "the rule of " + equation{con: h.computing[c.fn]}.owner().Name
		case c != (callee{}) && !h.made[c.fn]:
			name = c.name()
		}
		return c != (callee{})
	})

	return name
}
