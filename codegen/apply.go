package codegen

import (
	"fmt"
	"slices"
	"strconv"

	"github.com/slift-lang/slift/internal/analysis"
	"github.com/slift-lang/slift/internal/model"
)

// apply compiles the application of an interpretation. It reports false if that
// became a jump, which has no value.
func (b *body) apply(e *model.Apply, tail bool) (value, bool) {
	h, t := e.Interp, b.atomize(e.Args[0])
	if h == b.valued && b.good(t) {
		return b.dynamic(t), true
	}
	extras := b.dynamics(e.Args[1:])
	if tail && b.isSelf(h, t) {
		b.again(b.params[len(b.rule.Con.Operands):], extras)
		return value{}, false
	}
	p := &plan{body: b, stage: "s"}
	for i, extra := range extras {
		p.sets = append(p.sets, call("f.SetExtra", strconv.Itoa(i), b.name("v", extra).as(boxed)))
	}
	at := "at"
	if !tail {
		at = "at.Nested()"
	}
	core, substs := chain(t)
	if b.stageable(h, core, substs) {
		return p.stageTerm(h, core, substs, tail), true
	}
	var text string
	if opened := b.enterable(h, core, substs); opened != nil {
		text = b.enter(h, at, opened, core, substs)
	} else {
		text = call("f.Eval", at, b.interp(h), b.name("syntax", b.dynamic(t)).text)
	}
	for _, set := range p.sets {
		b.line("%s", set)
	}
	return value{text: text, rep: boxed, once: true}, true
}

// isSelf reports whether applying h to t is the very rule that is being compiled.
func (b *body) isSelf(h *model.Interp, t model.Expr) bool {
	e, ok := t.(*model.Build)
	if !ok || b.rule == nil || h != b.rule.Interp || e.Con != b.rule.Con {
		return false
	}
	for i, arg := range e.Args {
		if v := b.vars[model.VarOf(arg)]; v.root != i+1 || v.part {
			return false
		}
	}
	return true
}

// descends reports whether e is the rule's own construct with less in one operand.
func (b *body) descends(e *model.Build) bool {
	if b.rule == nil || e.Con != b.rule.Con {
		return false
	}
	for i, arg := range e.Args {
		if v := b.vars[model.VarOf(arg)]; v.root == i+1 && v.part {
			return true
		}
	}
	return false
}

// recursive reports whether staging a term might never end.
func (b *body) recursive(t model.Expr) (recursive bool) {
	var self owner
	if b.rule != nil {
		self.con = b.rule.Con
	} else {
		self.fn = b.fn.Func
	}
	eachStaged(t, func(e *model.Build) { recursive = recursive || !b.descends(e) && b.uses.leads(owner{con: e.Con}, self) })
	return recursive
}

// byName reports whether what a substitution puts in is kept as a thunk.
func (b *body) byName(s *model.Subst, under bool) bool {
	sort := analysis.ValueSort(b.lang, s)
	return !s.Many && b.valued != nil && sort.Equal(b.valued.Result) &&
		(!b.good(s.Value) || under && b.hasSyntax(s.Value)) && b.place(s.Value, sort, under) == asSyntax
}

// bindable reports whether slots can stand in for some substitutions.
func (b *body) bindable(h *model.Interp, substs []*model.Subst) bool {
	for i, s := range substs {
		if !b.slots || !b.generator.slots(h) || analysis.ValueSort(b.lang, s) == nil {
			return false
		}
		// A later substitution would go into the value, unless that is closed.
		if _, rebuilt := b.rebuilt(s.Value); i > 0 && !rebuilt && !b.byName(s, true) && (!b.good(s.Value) || b.hasSyntax(s.Value)) {
			return false
		}
	}
	return true
}

func (b *body) stageable(h *model.Interp, core model.Expr, substs []*model.Subst) bool {
	return b.bindable(h, substs) && b.place(core, h.Params[0], len(substs) > 0) == asSyntax &&
		!slices.ContainsFunc(substs, func(s *model.Subst) bool { return !b.fixedNames(s.Name, isStatic) })
}

// stageTerm compiles the application of h to a static term, with slots for its substitutions.
func (p *plan) stageTerm(h *model.Interp, core model.Expr, substs []*model.Subst, tail bool) value {
	var binders []int
	for i, s := range substs {
		sort, names := analysis.ValueSort(p.lang, s), p.staticNames(s.Name)
		variable := p.con(p.lang.VariableOf(sort))
		switch {
		case s.Many:
			from, list := p.hoist("slot", "int", p.stage+".Next()"), p.name("v", p.dynamic(s.Value))
			p.stage = p.hoist("inner", "lift.Stage", call(p.stage+".BindAll", variable, names.text, p.mode(s.Value, sort)))
			p.sets = append(p.sets, call("f.SetAll", "at", from, p.hoist("slot", "int", p.stage+".Next()"), list.text))
		case p.byName(s, i > 0):
			t := p.term(s.Value, sort, i > 0, binders)
			p.bind(variable, names.as(textRep), "lift.ByThunk", p.run(p.hoist("thunk", "lift.Code", call(p.stage+".Thunk", t.text))).text)
		default:
			p.bind(variable, names.as(textRep), p.mode(s.Value, sort), p.name("v", p.dynamic(s.Value)).text)
		}
		binders = p.within(binders, s.Name)
	}
	t, hint := p.term(core, h.Params[0], len(substs) > 0, binders).text, "code"
	if v := model.VarOf(core); v != nil {
		hint = "run_" + v.Name
	}
	method := ".Operand"
	if tail {
		method = ".Tail"
	}
	if p.recursive(core) {
		if method = ".Nested().Recur"; tail {
			method = ".Recur"
		}
	} else if direct := p.ownRule(h, core); direct != "" {
		t, method = direct, call(".On", t)+method
	}
	return p.finish(hint, call(p.stage+method, p.interp(h), t))
}

// ownRule returns a call of the rule itself, if a term is only a shorter list for it.
// Going through the algebra would copy the list at each element.
func (b *body) ownRule(h *model.Interp, t model.Expr) string {
	e, ok := t.(*model.Build)
	if !ok || !b.descends(e) || h != b.rule.Interp {
		return ""
	}
	args := make([]string, len(e.Args))
	for i, arg := range e.Args {
		v := b.vars[model.VarOf(arg)]
		if !v.static {
			return ""
		}
		args[i] = v.as(b.params[i].rep)
	}
	return call("a."+b.ruleMethod(e.Con), args...)
}

// enterable returns the function value that a term is the body of, if the names
// substituted in it are that value's own.
func (b *body) enterable(h *model.Interp, core model.Expr, substs []*model.Subst) *closure {
	opened := b.vars[model.VarOf(core)].closure
	if opened == nil || !b.slots || !b.generator.slots(h) || !b.bindable(h, substs) {
		return nil
	}
	for _, s := range substs {
		ownParts := slices.ContainsFunc(model.Vars(s.Value), func(v *model.Var) bool { return b.vars[v].closure == opened })
		if s.Many && len(substs) > 1 || ownParts && b.hasSyntax(s.Value) ||
			!b.fixedNames(s.Name, func(v value) bool { return v.closure == opened }) {
			return nil
		}
	}
	return opened
}

// enter returns the call of a function value.
func (b *body) enter(h *model.Interp, at string, opened *closure, core model.Expr, substs []*model.Subst) string {
	args := []string{at, b.entry(h, opened, core, substs), opened.subject.text}
	for i, s := range substs {
		var v value
		if b.byName(s, i > 0) {
			p := &plan{body: b, stage: "s"}
			t := p.term(s.Value, analysis.ValueSort(b.lang, s), i > 0, nil)
			v = p.finish("thunk", call(p.stage+".Thunk", t.text))
		} else {
			v = b.dynamic(s.Value)
		}
		if args = append(args, b.name("v", v).text); s.Many {
			return call("f.CallAll", args...)
		}
	}
	return call("f.Call", args...)
}

// An entry is the declaration of a lift.Entry.
type entry struct{ name, text string }

// entry returns the variable that tells how to enter a function value.
func (b *body) entry(h *model.Interp, opened *closure, core model.Expr, substs []*model.Subst) string {
	inner := b.newBody()
	for i, arg := range opened.pattern.Args {
		inner.vars[model.VarOf(arg)] = value{text: fmt.Sprintf("t.Field(%d)", i), rep: boxed}
	}
	stage := "s"
	for i, s := range substs {
		sort, names := analysis.ValueSort(b.lang, s), inner.staticNames(s.Name)
		variable, mode := b.con(b.lang.VariableOf(sort)), b.mode(s.Value, sort)
		if b.byName(s, i > 0) {
			mode = "lift.ByThunk"
		}
		if s.Many {
			stage = call(stage+".BindAll", variable, names.text, mode)
		} else {
			stage = call(stage+".Bind", variable, names.as(textRep), mode)
		}
	}
	text := fmt.Sprintf("&lift.Entry{Interp: %s, Con: %s, Open: func(s lift.Stage, t Term) (lift.Stage, Term) {\nreturn %s, %s\n}}",
		b.interp(h), b.con(opened.pattern.Con), stage, inner.value(core).text)
	if i := slices.IndexFunc(b.entries, func(e entry) bool { return e.text == text }); i >= 0 {
		return b.entries[i].name
	}
	b.entries = append(b.entries, entry{b.global.fresh("enter" + exported(opened.pattern.Con.Name)), text})
	return b.entries[len(b.entries)-1].name
}

// application returns the code of a rule that applies a function value to the
// value of an operand and does nothing else, or "" for any other rule.
func (b *body) application() string {
	rule, h := b.rule, b.rule.Interp
	if !b.slots || h != b.valued || len(rule.Clauses) != 1 || len(b.params) != 2 || rule.Con.Binds() {
		return ""
	}
	rest, patterns := rule.Clauses[0].Body, make([]model.Expr, 2)
	for i, operand := range rule.Clauses[0].Patterns {
		let, ok := rest.(*model.Match)
		if !ok || len(let.Branches) != 1 || let.Branches[0].Guard != nil || !model.Same(let.Subject, &model.Apply{Interp: h, Args: []model.Expr{operand}}) {
			return ""
		}
		patterns[i], rest = let.Branches[0].Pattern, let.Branches[0].Body
	}
	function, isBuilt := patterns[0].(*model.Build)
	last, isApply := rest.(*model.Apply)
	if !isBuilt || !isApply || last.Interp != h || slices.ContainsFunc(function.Args, func(p model.Expr) bool { return model.VarOf(p) == nil }) {
		return ""
	}
	evaluated, isValue := b.flow.Evaluated(function.Con)
	core, substs := chain(last.Args[0])
	if !isValue || slices.Contains(evaluated, true) || len(substs) != 1 || substs[0].Many || model.VarOf(patterns[1]) == nil || !model.Same(substs[0].Value, patterns[1]) {
		return ""
	}
	trial := b.newBody()
	trial.staged, trial.slots = true, true
	trial.bindAll(patterns, []subject{{value{text: "function", rep: boxed}, true}, {value{text: "argument", rep: boxed}, true}})
	opened := trial.enterable(h, core, substs)
	if opened == nil {
		return ""
	}
	return call("s.Apply", trial.entry(h, opened, core, substs), b.con(rule.Con), b.params[0].text, b.params[1].text)
}
