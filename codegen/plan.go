package codegen

import (
	"slices"

	"github.com/slift-lang/slift/internal/analysis"
	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/lift/term"
)

// A plan makes a static term of one that has dynamic parts: each of those goes
// in a slot, and a variable for that slot, a hole, takes its place.
type plan struct {
	*body
	stage string   // the Go variable of the stage, with the slots so far
	sets  []string // the statements that fill them
}

// atomize evaluates, in order, the parts of a term that do more than build syntax,
// and returns the term with a variable for each.
func (b *body) atomize(expr model.Expr) model.Expr {
	switch e := expr.(type) {
	case *model.Ref, *model.Lit:
		return e
	case *model.Build:
		return model.Rewrite(e, b.atomize)
	case *model.Subst:
		s := &model.Subst{Body: b.atomize(e.Body), Value: b.atomize(e.Value), Name: e.Name, Many: e.Many}
		if !b.fixedNames(e.Name, func(v value) bool { return v.static || v.closure != nil }) {
			s.Name = b.atomize(e.Name)
		}
		return s
	}
	v := &model.Var{Sort: analysis.SortOf(expr)}
	b.known[v] = b.good(expr)
	b.vars[v] = b.name("v", b.value(expr))
	return model.Use(v)
}

// fixedNames reports whether the names of a substitution follow, by pure functions,
// from variables that fixed accepts.
func (b *body) fixedNames(names model.Expr, fixed func(value) bool) bool {
	switch e := names.(type) {
	case *model.Ref:
		return fixed(b.vars[e.Var])
	case *model.Call:
		if e.Func.Builtin == "Firsts" {
			return b.fixedNames(e.Args[0], fixed)
		} else if e.Func.Clauses == nil || b.effects.Interprets(e.Func) || len(b.effects.OfFunc(e.Func)) > 0 {
			return false
		}
	case *model.Lit, *model.Build:
	default:
		return false
	}
	return !slices.ContainsFunc(model.Children(names), func(e model.Expr) bool { return !b.fixedNames(e, fixed) })
}

// staticNames compiles names that are fixed, for the static part.
func (b *body) staticNames(names model.Expr) value {
	var args []value
	for _, arg := range model.Children(names) {
		args = append(args, b.staticNames(arg))
	}
	switch e := names.(type) {
	case *model.Build:
		text, _ := b.construct(e.Con, args)
		return value{text: text, rep: boxed}
	case *model.Call:
		if e.Func.Builtin != "" {
			return value{text: call("s.Frame().Firsts", "s.Site()", args[0].text), rep: boxed}
		}
		texts := []string{"s.Frame()", "s.Site()"}
		for i, arg := range args {
			texts = append(texts, arg.as(repOf(e.Func.Params[i])))
		}
		return value{text: call(b.version(e.Func, "", false).name, texts...), rep: repOf(e.Func.Result)}
	}
	return b.value(names)
}

func isStatic(v value) bool { return v.static }

// A placement is what a plan does with a part of a term.
type placement uint8

const (
	impossible placement = iota
	asSyntax
	asHole
)

// place decides on a part of a term, of a known sort. Under a binder, only what
// is surely closed can be a hole.
func (b *body) place(expr model.Expr, sort *term.Sort, under bool) placement {
	_, rebuilt := b.rebuilt(expr)
	hole := b.slots && sort != nil && b.lang.VariableOf(sort) != nil && (rebuilt || !b.hasSyntax(expr))
	switch {
	case hole && b.isValue(expr, sort) && !b.allStatic(expr):
		return asHole
	case !rebuilt && b.plannable(expr, sort, under, false):
		return asSyntax
	case hole && (rebuilt || !under):
		return asHole
	}
	return impossible
}

func (b *body) isValue(e model.Expr, sort *term.Sort) bool {
	return b.good(e) && sort.Equal(b.valued.Result)
}

func (b *body) allStatic(e model.Expr) bool {
	return !slices.ContainsFunc(model.Vars(e), func(v *model.Var) bool { return !b.vars[v].static })
}

// hasSyntax reports whether a term has a part in which a name may be free.
func (b *body) hasSyntax(expr model.Expr) (has bool) {
	model.Walk(expr, func(e model.Expr) bool {
		if _, ok := b.rebuilt(e); ok {
			return false
		}
		switch e := e.(type) {
		case *model.Ref:
			has = has || b.vars[e.Var].open || b.vars[e.Var].closure != nil && b.open(e.Var.Sort)
		case *model.Build:
			has = has || e.Con.Variable
		}
		return true
	})
	return has
}

// plannable reports whether the root of a term can be static. If whole, a root
// that is a variable does not count.
func (b *body) plannable(expr model.Expr, sort *term.Sort, under, whole bool) bool {
	switch e := expr.(type) {
	case *model.Ref:
		return b.vars[e.Var].static && !whole
	case *model.Build:
		for i, arg := range e.Args {
			if b.place(arg, analysis.OperandSort(e, sort, i), under || analysis.Scoped(e.Con, i)) == impossible {
				return false
			}
		}
	case *model.Subst:
		inner := analysis.SortOf(e.Value)
		// Only a rule can keep the names of the value from being captured.
		return b.slots && !e.Many && b.fixedNames(e.Name, isStatic) && inner != nil && (b.rule != nil || !b.hasSyntax(e.Value)) &&
			b.place(e.Body, sort, true) != impossible && b.place(e.Value, inner, under) != impossible
	}
	return true
}

// use notes that a static term is put under the operands that binders lists.
func (b *body) use(v value, binders []int) {
	if !v.open || v.root == 0 || b.rule == nil {
		return
	}
	own := b.rule.Con.Operands[v.root-1].Binders
	b.apart = b.apart || !slices.Equal(slices.Sorted(slices.Values(own)), slices.Compact(slices.Sorted(slices.Values(binders))))
}

// within returns binders with the operands that some names come from.
func (b *body) within(binders []int, names model.Expr) []int {
	for _, v := range model.Vars(names) {
		if root := b.vars[v].root; root > 0 {
			binders = append(slices.Clip(binders), root-1)
		}
	}
	return binders
}

// part returns the static term for a part that place allows.
func (p *plan) part(expr model.Expr, sort *term.Sort, under bool, binders []int) value {
	if p.place(expr, sort, under) != asHole {
		return p.term(expr, sort, under, binders)
	}
	variable := p.con(p.lang.VariableOf(sort))
	name := p.hoistAnew("hole", "string", `term.Fresh("")`)
	p.bind(variable, name, p.mode(expr, sort), p.name("v", p.dynamic(expr)).text)
	return value{text: call(variable+".OfText", name), rep: boxed}
}

// term returns the static term for one that is plannable.
func (p *plan) term(expr model.Expr, sort *term.Sort, under bool, binders []int) value {
	switch e := expr.(type) {
	case *model.Build:
		args := make([]value, len(e.Args))
		for i, arg := range e.Args {
			inner := binders
			for _, binder := range e.Con.Operands[i].Binders {
				inner = p.within(inner, e.Args[binder])
			}
			p.apart = p.apart || e.Con.Operands[i].Sequential
			args[i] = p.part(arg, analysis.OperandSort(e, sort, i), under || analysis.Scoped(e.Con, i), inner)
		}
		text, _ := p.construct(e.Con, args)
		return value{text: text, rep: boxed}
	case *model.Subst:
		p.substitutes = p.substitutes || p.hasSyntax(e.Value)
		body := p.part(e.Body, sort, true, p.within(binders, e.Name))
		with := p.part(e.Value, analysis.SortOf(e.Value), under, binders)
		return value{text: call("s.Substitute", body.as(boxed), with.as(boxed), p.staticNames(e.Name).as(textRep)), rep: boxed}
	}
	v := p.value(expr)
	p.use(v, binders)
	return v
}

func (b *body) mode(e model.Expr, sort *term.Sort) string {
	if b.isValue(e, sort) {
		return "lift.ByValue"
	}
	return "lift.ByTerm"
}

// bind gives a name the next slot, and that a content.
func (p *plan) bind(variable, name, mode, content string) {
	slot := p.hoist("slot", "int", p.stage+".Next()")
	p.stage = p.hoist("inner", "lift.Stage", call(p.stage+".Bind", variable, name, mode))
	p.sets = append(p.sets, call("f.Set", slot, content))
}

// finish fills the slots, and returns the running of code that was staged with them.
func (p *plan) finish(hint, code string) value {
	name := p.hoist(hint, "lift.Code", code)
	for _, set := range p.sets {
		p.line("%s", set)
	}
	return p.run(name)
}

// quote returns a plannable term as a value, suspended.
func (b *body) quote(e model.Expr, sort *term.Sort) value {
	p := &plan{body: b, stage: "s"}
	t := p.term(e, sort, false, nil)
	v := p.finish("quoted", call(p.stage+".Quote", t.as(boxed)))
	if len(p.sets) > 0 {
		// The next plan may use the same slots.
		return b.name("v", v)
	}
	return v
}
