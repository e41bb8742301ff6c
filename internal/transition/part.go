package transition

import (
	"slices"

	"github.com/slift-lang/slift/internal/analysis"
	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/lift/term"
)

// This file decides where an environment can stand in for substitution.

// atomize evaluates, in order, the parts of a term that do more than build syntax,
// and returns the term with a variable for each.
func (t *body) atomize(expr model.Expr) model.Expr {
	switch e := expr.(type) {
	case *model.Ref, *model.Lit:
		return t.rename(e)
	case *model.Build:
		return model.Rewrite(e, t.atomize)
	case *model.Subst:
		s := &model.Subst{Body: t.atomize(e.Body), Value: t.atomize(e.Value), Many: e.Many}
		if s.Name = t.rename(e.Name); !t.fixed(s.Name, func(v *model.Var) bool { return t.facts[v].static || t.facts[v].closure != nil }) {
			s.Name = t.atomize(e.Name)
		}
		return s
	}
	return model.Use(t.atom(expr, "r"))
}

// fixed reports whether names follow, by pure functions, from variables that known accepts.
func (t *body) fixed(names model.Expr, known func(*model.Var) bool) bool {
	switch e := names.(type) {
	case *model.Ref:
		return known(e.Var)
	case *model.Call:
		if e.Func.Clauses == nil && e.Func.Builtin != "Firsts" || t.effects.Interprets(e.Func) || len(t.effects.OfFunc(e.Func)) > 0 {
			return false
		}
	case *model.Build:
	default:
		return false
	}
	return !slices.ContainsFunc(model.Children(names), func(e model.Expr) bool { return !t.fixed(e, known) })
}

// isBinder reports whether operand i of the rule's constructor gives names.
func (t *body) isBinder(i int) bool { return i >= 0 && t.Rule.Con.IsBinder(i) }

// ownName reports whether v has only names that are fresh or that the rule's term
// binds. Any other could be in scope already, and an environment would confuse the two.
func (t *body) ownName(v *model.Var) bool {
	f := t.facts[v]
	return f.static && (v.Fresh || t.isBinder(f.operand-1))
}

// ownNames is ownName for the operand of a built term that gives names.
func (t *body) ownNames(e model.Expr) (own bool) {
	own = true
	model.Walk(e, func(e model.Expr) bool {
		switch e := e.(type) {
		case *model.Lit:
			own = own && e.Sort.Kind != term.IdKind
		case *model.Ref:
			own = own && (t.ownName(e.Var) || !t.mayExport(e.Var.Sort))
		}
		return own
	})
	return own
}

func (t *body) mayExport(s *term.Sort) bool {
	if s == nil || s.Kind == term.IdKind {
		return true
	}
	return slices.ContainsFunc(s.Args, t.mayExport) ||
		slices.ContainsFunc(t.Lang.Cons, func(c *model.Con) bool { return len(c.Exports) > 0 && c.Sort.Equal(s) })
}

// mentions reports whether a term has a variable or a constructor that test
// accepts, outside what it only rebuilds.
func (t *body) mentions(expr model.Expr, test func(*model.Var) bool) (found bool) {
	model.Walk(expr, func(e model.Expr) bool {
		if v := t.rebuilt(e); v != nil && v != t.Self {
			found = found || test(v)
			return false
		}
		switch e := e.(type) {
		case *model.Ref:
			found = found || t.open(e.Var.Sort) && test(e.Var)
		case *model.Build:
			found = found || e.Con.Variable
		}
		return true
	})
	return found
}

// hasSyntax reports whether a term has a part in which a name may be free.
func (t *body) hasSyntax(e model.Expr) bool {
	return t.mentions(e, func(v *model.Var) bool { return t.facts[v].static || t.facts[v].closure != nil })
}

// closed reports whether a term surely has no free name once it is evaluated.
func (t *body) closed(e model.Expr) bool {
	return !t.mentions(e, func(v *model.Var) bool {
		if f := t.facts[v]; f.static {
			return f.operand > 0 && analysis.Scoped(t.Rule.Con, f.operand-1)
		}
		return !t.good(model.Use(v))
	})
}

// A placement is what a part does with a piece of its term.
type placement uint8

const (
	impossible placement = iota
	asSyntax
	asHole // a fresh name, bound to the piece's value
)

func (t *body) place(e model.Expr, sort *term.Sort, under bool) placement {
	v := t.rebuilt(e)
	rebuilt := v != nil && !t.facts[v].static
	hole := sort != nil && t.Lang.VariableOf(sort) != nil && !t.hasSyntax(e)
	dynamic := rebuilt || slices.ContainsFunc(model.Vars(e), func(v *model.Var) bool { return !t.facts[v].static })
	switch {
	case hole && dynamic && t.isValue(e, sort):
		return asHole
	case !rebuilt && t.plannable(e, sort, under):
		return asSyntax
	case hole && (!under || t.closed(e)):
		return asHole
	}
	return impossible
}

// plannable reports whether the root of a term can be made when it is staged.
func (t *body) plannable(expr model.Expr, sort *term.Sort, under bool) bool {
	switch e := expr.(type) {
	case *model.Ref:
		return t.facts[e.Var].static
	case *model.Build:
		for i, arg := range e.Args {
			if (e.Con.Variable || e.Con.IsBinder(i)) && !t.ownNames(arg) ||
				t.place(arg, analysis.OperandSort(e, sort, i), under || analysis.Scoped(e.Con, i)) == impossible {
				return false
			}
		}
	case *model.Subst:
		inner := analysis.SortOf(e.Value)
		return !e.Many && t.fixed(e.Name, t.ownName) && inner != nil &&
			t.place(e.Body, sort, true) != impossible && t.place(e.Value, inner, under) != impossible
	}
	return true
}

// peel takes from e the outer substitutions that an environment can stand in for,
// the last first. What a later one would go into must be closed.
func (t *body) peel(e model.Expr, names func(*model.Var) bool) (core model.Expr, substs []*model.Subst) {
	for {
		s, ok := e.(*model.Subst)
		if !ok || analysis.ValueSort(t.Lang, s) == nil || !t.fixed(s.Name, names) || len(substs) > 0 && !t.closed(s.Value) {
			return e, substs
		}
		e, substs = s.Body, append(substs, s)
	}
}

// A plan makes a Part, and the values of its names.
type plan struct {
	*body
	part   *Part
	values []model.Expr
}

func (t *body) newPlan(h *model.Interp, substs []*model.Subst) *plan {
	p := &plan{body: t, part: &Part{Interp: h, Proc: t.Proc}}
	for _, s := range substs {
		sort := analysis.ValueSort(t.Lang, s)
		value := t.isValue(s.Value, sort)
		var step Step
		if !value && !s.Many && t.Staged && t.valued != nil && t.valued.Result.Equal(sort) && t.place(s.Value, sort, false) == asSyntax {
			thunk := t.quote(s.Value, sort, nil)
			thunk.Part.Thunk, step = true, thunk
		} else {
			step = t.step(s.Value)
		}
		p.add(Bind{Names: s.Name, Variable: t.Lang.VariableOf(sort), Value: value, Many: s.Many}, t.simple(step, s.Value))
	}
	return p
}

func (p *plan) add(b Bind, value model.Expr) {
	p.part.Binds, p.values = append(p.part.Binds, b), append(p.values, value)
}

// run returns the step for a term that is plannable, under some substitutions.
func (t *body) run(h *model.Interp, core model.Expr, sort *term.Sort, substs []*model.Subst) *Run {
	p := t.newPlan(h, substs)
	var binders []int
	for _, s := range substs {
		binders = t.under(binders, s.Name)
	}
	built, isBuilt := core.(*model.Build)
	if p.part.Whole = isBuilt && len(substs) == 0 && t.isSelf(built); p.part.Whole {
		p.part.Term, p.part.Built = core, h != nil
	} else {
		p.part.Term, p.part.Built = p.term(core, sort, len(substs) > 0, binders), model.VarOf(core) == nil && !(isBuilt && t.descends(built))
	}
	return &Run{Part: p.part, Values: p.values}
}

// quote returns the step that makes a closure of a plannable term.
func (t *body) quote(e model.Expr, sort *term.Sort, substs []*model.Subst) *Run {
	return t.run(nil, e, sort, substs)
}

// isSelf reports whether e is the rule's own term.
func (t *body) isSelf(e *model.Build) bool {
	for i, arg := range e.Args {
		if f := t.facts[model.VarOf(arg)]; f.operand != i+1 || f.part {
			return false
		}
	}
	return e.Con == t.Rule.Con
}

// descends reports whether e is the rule's own term with less in it.
func (t *body) descends(e *model.Build) (less bool) {
	for i, arg := range e.Args {
		f := t.facts[model.VarOf(arg)]
		if f.operand != i+1 {
			return false
		}
		less = less || f.part
	}
	return less && e.Con == t.Rule.Con
}

// under returns binders with the operand that some names are; -1 stands for part of one.
func (t *body) under(binders []int, names model.Expr) []int {
	for _, v := range model.Vars(names) {
		if f := t.facts[v]; f.operand > 0 && t.isBinder(f.operand-1) {
			if f.part || model.VarOf(names) == nil {
				f.operand = 0
			}
			binders = append(slices.Clip(binders), f.operand-1)
		}
	}
	return binders
}

// piece returns the syntax for a piece that place allows.
func (p *plan) piece(e model.Expr, sort *term.Sort, under bool, binders []int) model.Expr {
	if p.place(e, sort, under) != asHole {
		return p.term(e, sort, under, binders)
	}
	name, variable := model.Use(p.staticName("hole", nil)), p.Lang.VariableOf(sort)
	p.add(Bind{Names: name, Variable: variable, Value: p.isValue(e, sort)}, p.simple(p.step(e), e))
	return &model.Build{Con: variable, Args: []model.Expr{name}}
}

// term returns the syntax for a term that is plannable, and stands under the names of some operands.
func (p *plan) term(expr model.Expr, sort *term.Sort, under bool, binders []int) model.Expr {
	switch e := expr.(type) {
	case *model.Build:
		built := &model.Build{Con: e.Con, Args: make([]model.Expr, len(e.Args))}
		for i, arg := range e.Args {
			inner := binders
			for _, binder := range e.Con.Operands[i].Binders {
				inner = p.under(inner, e.Args[binder])
			}
			if f := p.facts[model.VarOf(arg)]; e.Con.Operands[i].Sequential || e.Con.Variable && f.operand > 0 && !slices.Contains(binders, f.operand-1) {
				p.Rescopes = true
			}
			built.Args[i] = p.piece(arg, analysis.OperandSort(e, sort, i), under || analysis.Scoped(e.Con, i), inner)
		}
		return built
	case *model.Subst:
		p.part.Substitutes = p.part.Substitutes || p.hasSyntax(e.Value)
		return &model.Subst{
			Body:  p.piece(e.Body, sort, true, p.under(binders, e.Name)),
			Value: p.piece(e.Value, analysis.SortOf(e.Value), under, binders), Name: e.Name,
		}
	case *model.Ref:
		if f := p.facts[e.Var]; f.operand > 0 && p.open(e.Var.Sort) {
			own := p.Rule.Con.Operands[f.operand-1]
			same := slices.Equal(slices.Sorted(slices.Values(own.Binders)), slices.Compact(slices.Sorted(slices.Values(binders))))
			p.Rescopes = p.Rescopes || own.Sequential || !same
		}
	}
	return expr
}

func (t *body) substitute(e *model.Subst) Step {
	e = t.atomize(e).(*model.Subst)
	if sort := analysis.SortOf(e); t.Staged && sort != nil && t.syntax[sort.Name] {
		if core, substs := t.peel(e, t.ownName); t.place(core, sort, len(substs) > 0) == asSyntax {
			return t.quote(core, sort, substs)
		}
	}
	args := t.operands(model.Children(e), false)
	sort := analysis.ValueSort(t.Lang, e)
	return &Allocate{Expr: &model.Subst{Body: args[0], Value: args[1], Name: args[2], Many: e.Many}, Value: t.isValue(e.Value, sort)}
}

func (t *body) apply(e *model.Apply) Step {
	h, subject := e.Interp, t.atomize(e.Args[0])
	if h == t.valued && t.good(subject) {
		return t.step(subject)
	}
	extras := make([]model.Expr, len(e.Args)-1)
	for i, extra := range t.operands(e.Args[1:], true) {
		// Making the term may take steps, which must come after these.
		if extras[i] = extra; !analysis.IsTerm(extra) {
			extras[i] = model.Use(t.let(&Compute{extra}, "r", h.Params[i+1], t.good(e.Args[i+1])))
		}
	}
	if t.staged(h) {
		if core, substs := t.peel(subject, t.ownName); t.Staged && t.place(core, h.Params[0], len(substs) > 0) == asSyntax {
			run := t.run(h, core, h.Params[0], substs)
			run.Extras = extras
			return run
		}
		if enter := t.enter(h, subject); enter != nil {
			enter.Extras = extras
			return enter
		}
	}
	return &Apply{Interp: h, Args: append([]model.Expr{t.simple(t.step(subject), subject)}, extras...)}
}

// enter returns the step that applies h to e, if that is an operand of a closure
// with values for the closure's own names; and otherwise nil.
func (t *body) enter(h *model.Interp, e model.Expr) *Enter {
	core := e
	for s, ok := core.(*model.Subst); ok; s, ok = core.(*model.Subst) {
		core = s.Body
	}
	closure := t.facts[model.VarOf(core)].closure
	if closure == nil {
		return nil
	}
	rest, substs := t.peel(e, func(v *model.Var) bool {
		if t.facts[v].closure != closure {
			return false
		}
		field := t.Places[v].Path[0]
		return field.Con.IsBinder(field.Index) && !t.open(v.Sort)
	})
	if rest != core {
		return nil
	}
	p := t.newPlan(h, substs)
	p.part.Term = core
	return &Enter{Entry: p.part, Closure: closure, Values: p.values}
}
