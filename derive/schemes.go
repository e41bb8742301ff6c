package derive

import (
	"slices"

	"github.com/slift-lang/slift/internal/analysis"
	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/prim"
)

// The laws of generalising. In "let s = types.generalise (c); ..." the scheme s is just the type that c gives if
//
//   - it is instantiated at most once, and not within another generalisation;
//   - that type has no variable of c's own; or
//   - it is from generaliseIf, and an instance must be a constant such as Bool. Only a variable alone
//     could be generalised and have that instance, and generaliseIf leaves such a type as it is.
//
// To instantiate a type that is no scheme does nothing. A scheme whose variables are all in sight, as
// that of a function which the rule itself writes, is instantiated here.

// schemeLaws applies them to one rule.
type schemeLaws struct {
	*simplifier
	pinned  map[*model.Var]bool // the schemes that have a constant for an instance
	plain   map[*model.Var]bool // the variables for types that are no schemes, and have no written variable
	changed bool
}

// generalised returns the computation that e generalises, or nil.
func generalised(e model.Expr) model.Expr {
	op, args := unifierOperation(e)
	if op != prim.Generalise && op != prim.GeneraliseIf {
		return nil
	}
	return args[len(args)-1].(*model.Delay).Body
}

// instantiates reports whether e instantiates a scheme.
func instantiates(e model.Expr, scheme *model.Var) bool {
	op, args := unifierOperation(e)
	return op == prim.Instantiate && model.VarOf(args[0]) == scheme
}

// dropGeneralisations goes from the last step to the first, since a generalisation that stays keeps
// those that are instantiated within it.
func (l *schemeLaws) dropGeneralisations(e model.Expr) model.Expr {
	l.burn(1)
	e = model.Rewrite(e, l.dropGeneralisations)
	m, b := asLet(e)
	if m == nil || generalised(m.Subject) == nil || model.VarOf(b.Pattern) == nil {
		return e
	}
	scheme := model.VarOf(b.Pattern)
	op, args := unifierOperation(m.Subject)
	computation := inlineTerms(generalised(m.Subject))
	steps, result := flatten(computation)
	own := slices.DeleteFunc(model.Vars(result), func(v *model.Var) bool { return !slices.ContainsFunc(steps, binderOf(v)) })
	surely := op == prim.Generalise || model.Same(args[0], model.Boolean(true))
	uses := usesOf(scheme, b.Body)
	switch {
	case uses.others == 0 && uses.generalised == 0 && uses.instances <= 1:
	case op == prim.GeneraliseIf && l.pinned[scheme]:
	case pure(result) && len(own) == 0:
	case surely && isBuild(result) && uses.others == 0 && !slices.ContainsFunc(own, func(v *model.Var) bool { return !isFree(v, steps) }):
		b.Body = l.instantiateHere(b.Body, scheme, result, own, steps)
	default:
		return e
	}
	l.changed = true
	return model.Let(b.Pattern, computation, b.Body)
}

// schemeUses counts the uses of a scheme.
type schemeUses struct {
	instances   int
	generalised int // instances within a generalisation
	others      int
}

func usesOf(scheme *model.Var, e model.Expr) (uses schemeUses) {
	var count func(e model.Expr, instances *int)
	count = func(e model.Expr, instances *int) {
		switch {
		case instantiates(e, scheme):
			*instances++
			return
		case model.VarOf(e) == scheme:
			uses.others++
		case generalised(e) != nil:
			instances = &uses.generalised
		}
		for _, part := range model.Children(e) {
			count(part, instances)
		}
	}
	count(e, &uses.instances)
	return uses
}

// binderOf returns a test for the step that binds v.
func binderOf(v *model.Var) func(line) bool {
	return func(st line) bool { return mentions(st.pattern, v) }
}

// isFree reports whether one of some steps makes v as a new variable, and no other knows of it.
func isFree(v *model.Var, steps []line) bool {
	op, _ := unifierOperation(steps[slices.IndexFunc(steps, binderOf(v))].subject)
	return op == prim.Fresh && !slices.ContainsFunc(steps, func(st line) bool { return slices.Contains(st.uses(), v) })
}

// instantiateHere returns e with a copy of a type for each instance of its scheme. Each has new
// variables for those that are the scheme's own, which some steps make.
func (l *schemeLaws) instantiateHere(e model.Expr, scheme *model.Var, typ model.Expr, own []*model.Var, steps []line) model.Expr {
	if !instantiates(e, scheme) {
		return model.Rewrite(e, func(part model.Expr) model.Expr { return l.instantiateHere(part, scheme, typ, own, steps) })
	}
	copies := env{}
	var made []line
	for _, v := range own {
		copies[v] = model.Use(l.newVar(v.Name, v.Sort))
		made = append(made, line{subject: steps[slices.IndexFunc(steps, binderOf(v))].subject, pattern: copies[v]})
	}
	return unflatten(made, model.Replace(typ, copies))
}

// dropInstantiations goes from the first step to the last, and learns which types are plain.
func (l *schemeLaws) dropInstantiations(e model.Expr) model.Expr {
	l.burn(1)
	m, b := asLet(e)
	if m != nil && model.VarOf(b.Pattern) != nil {
		subject := l.dropInstantiations(m.Subject)
		l.plain[model.VarOf(b.Pattern)] = !slices.ContainsFunc(results(subject, nil), func(e model.Expr) bool { return !l.isPlain(e) })
		return model.Let(b.Pattern, subject, l.dropInstantiations(b.Body))
	}
	op, args := unifierOperation(e)
	switch {
	case op == prim.Instantiate && (isBuild(args[0]) || l.isPlain(args[0])):
		l.changed = true
		return args[0]
	case op == prim.Freshen && l.isKnown(args[0]):
		l.changed = true
		return l.freshen(e.(*model.Call))
	}
	return model.Rewrite(e, l.dropInstantiations)
}

// isPlain reports whether e gives a type that is no scheme, and has no variable that a program wrote.
func (l *schemeLaws) isPlain(e model.Expr) bool {
	switch e := e.(type) {
	case *model.Ref:
		return l.plain[e.Var]
	case *model.Apply:
		return e.Interp == l.typer
	case *model.Build:
		return l.isKnown(e) && !model.Contains(model.Unabbreviated(e), isWrittenVariable)
	}
	op, _ := unifierOperation(e)
	return op == prim.Fresh || op == prim.Instantiate || op == prim.Freshen || diverges(e)
}

// isKnown reports whether all the written variables of a type are in sight.
func (l *schemeLaws) isKnown(typ model.Expr) bool {
	return !model.Contains(model.Unabbreviated(typ), func(e model.Expr) bool {
		b, built := e.(*model.Build)
		switch {
		case built && b.Con.Variable:
			return !isLit(b.Args[0]) && !fresh(b.Args[0])
		case built:
			return analysis.Binds(b.Con)
		}
		return !isLit(e) && !l.plain[model.VarOf(e)] && !prim.IsBase(sortOf(e))
	})

}

func isWrittenVariable(e model.Expr) bool {
	b, built := e.(*model.Build)
	return built && b.Con.Variable
}

// freshen returns what a call of freshen does to a type that isKnown.
func (l *schemeLaws) freshen(e *model.Call) model.Expr {
	unifier := e.Func.Operation().Effect
	if l.isPlain(e.Args[0]) {
		return e.Args[0]
	}
	var written []model.Expr
	var made []line
	var replace func(model.Expr) model.Expr
	replace = func(part model.Expr) model.Expr {
		if !isWrittenVariable(part) || !sortOf(part).Equal(unifier.Sort) {
			return model.Rewrite(part, replace)
		}
		if !hasSame(written, part) {
			written = append(written, part)
			made = append(made, line{subject: call(unifier.Op(prim.Fresh)), pattern: model.Use(l.newVar("a", unifier.Sort))})
		}
		return made[slices.IndexFunc(written, func(other model.Expr) bool { return model.Same(other, part) })].pattern
	}
	typ := replace(model.Unabbreviated(e.Args[0]))
	return unflatten(made, typ)
}

// dropIdleSteps removes the steps whose results the laws have left unused, if they do nothing else.
func (h *host) dropIdleSteps(e model.Expr) model.Expr {
	uses := map[*model.Var]int{}
	countUses(e, uses, 1)
	var drop func(model.Expr) model.Expr
	drop = func(e model.Expr) model.Expr {
		e = model.Rewrite(e, drop)
		test, isCall := e.(*model.Call)
		if isCall && shortCircuits(test.Func) && model.Same(test.Args[1], model.Boolean(test.Func == model.OrFunc)) && isIdle(test.Args[0], map[*model.Func]bool{}) {
			countUses(test.Args[0], uses, -1)
			return test.Args[1]
		}
		m, b := asLet(e)
		if m == nil || model.VarOf(b.Pattern) == nil || uses[model.VarOf(b.Pattern)] > 0 || !isIdle(m.Subject, map[*model.Func]bool{}) {
			return e
		}
		countUses(m.Subject, uses, -1)
		return b.Body
	}
	return drop(e)
}

// isIdle reports whether e cannot fail, and has no effect but to make type variables. The calls of
// functions in open are taken to be so.
func isIdle(e model.Expr, open map[*model.Func]bool) bool {
	isBusy := func(e model.Expr) bool { return e != nil && !isIdle(e, open) }
	switch e := e.(type) {
	case *model.Apply, *model.Delay:
		return false
	case *model.Match:
		if !analysis.Exhaustive(e.Heads()) {
			return false
		}
	case *model.Call:
		op, _ := unifierOperation(e)
		f := e.Func
		if f.Total() || op == prim.Fresh || op == prim.Instantiate || op == prim.Freshen || open[f] {
			break
		}
		open[f] = true
		if len(f.Clauses) == 0 || !analysis.Exhaustive(f.Clauses) ||
			slices.ContainsFunc(f.Clauses, func(c *model.Clause) bool { return isBusy(c.Guard) || isBusy(c.Body) }) {
			return false
		}
	}
	return !slices.ContainsFunc(model.Children(e), isBusy)
}
