package derive

import (
	"slices"
	"strconv"

	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/render"
	"github.com/slift-lang/slift/internal/sugar"
	"github.com/slift-lang/slift/lift/term"
)

// Lambda lifting comes after the derivation, so it lifts only what has survived:
// the body of a lambda that is a result, and an operand of a call that stays
// folded. Each becomes a hidden constructor with a translation rule, and so
// gets rules of its own in which the host's constructs are unfolded.

// helpers are the constructors that lifting has made.
type helpers struct {
	lang    *model.Language
	names   map[string]bool
	count   map[*model.Con]int // for each rule
	made    map[helperKey]*model.Con
	waiting []*model.Con // those without rules yet
	// inspected holds the constructors that some pattern looks for, which a
	// helper would hide from it.
	inspected map[*model.Con]bool
	// sought holds those of them that it looks for in syntax, and not only in values.
	sought map[*model.Con]bool
	// inRuns is both for the code that a run leaves for later, which no check comes to. It is found when first needed.
	inRuns *lookedFor
}

// A helperKey finds the helper that a rule has for the same code elsewhere.
type helperKey struct {
	owner *model.Con
	text  string
}

func newHelpers(lang *model.Language, sought map[*model.Con]bool) *helpers {
	h := &helpers{
		lang: lang, names: map[string]bool{}, count: map[*model.Con]int{},
		made: map[helperKey]*model.Con{}, inspected: map[*model.Con]bool{}, sought: sought,
	}
	for _, c := range lang.Cons {
		h.names[c.Name] = true
		h.inspect(c.Translation)
	}
	for _, interp := range lang.Interps {
		for _, rule := range interp.Rules {
			h.inspect(rule.Clauses)
		}
	}
	for _, f := range lang.Funcs {
		h.inspect(f.Clauses)
	}
	return h
}

func (h *helpers) inspect(clauses []*model.Clause) {
	for _, clause := range clauses {
		for _, pattern := range patternsOf(clause) {
			eachCon(pattern, func(c *model.Con) { h.inspected[c] = true })
		}
	}
}

// patternsOf returns the patterns in the head, the guard and the body of a clause.
func patternsOf(clause *model.Clause) []model.Expr {
	patterns := slices.Clone(clause.Patterns)
	visit := func(e model.Expr) bool {
		m, ok := e.(*model.Match)
		if ok {
			patterns = append(patterns, mapped(m.Branches, func(b model.Branch) model.Expr { return b.Pattern })...)
		}
		return true
	}
	model.Walk(clause.Guard, visit)
	model.Walk(clause.Body, visit)
	return patterns
}

func eachCon(e model.Expr, visit func(*model.Con)) {
	model.Walk(e, func(e model.Expr) bool {
		if b, ok := e.(*model.Build); ok && !b.Con.Container() {
			visit(b.Con)
		}
		return true
	})
}

// next returns a helper that still needs its rules, or nil.
func (h *helpers) next() *model.Con {
	if len(h.waiting) == 0 {
		return nil
	}
	c := h.waiting[0]
	h.waiting = h.waiting[1:]
	return c
}

// add names the helper c after its rule, and adds it to the language.
func (h *helpers) add(c *model.Con) {
	for c.Name == "" || h.names[c.Name] {
		h.count[c.LiftedFrom]++
		c.Name = c.LiftedFrom.Name + "'"
		if h.count[c.LiftedFrom] > 1 {
			c.Name += strconv.Itoa(h.count[c.LiftedFrom])
		}
	}
	h.names[c.Name] = true
	h.lang.Cons = append(h.lang.Cons, c)
	h.waiting = append(h.waiting, c)
}

// A lifter lifts the code in one derived clause.
type lifter struct {
	*simplifier
	helpers *helpers
	owner   *model.Con
	// room is how many helpers the owner may have. Derivation can make new code
	// for a helper to leave in turn, so something must end that.
	room int
}

func (d *deriver) lift(s *simplifier, body model.Expr) model.Expr {
	l := &lifter{simplifier: s, helpers: d.helpers, owner: s.con}
	if s.con.LiftedFrom != nil {
		l.owner = s.con.LiftedFrom
	}
	for _, equation := range l.owner.Translation {
		l.room += size(equation.Body, maxSize)
	}
	if d.running[s.interp] {
		if d.helpers.inRuns == nil {
			d.helpers.inRuns = d.seer.lookedForInRuns()
		}
		return l.visit(body)
	}
	return l.withinApplications(body)
}

// withinApplications is visit for a rule whose other terms are not code to be run.
func (l *lifter) withinApplications(e model.Expr) model.Expr {
	if _, ok := e.(*model.Apply); ok {
		return l.visit(e)
	}
	return model.Rewrite(e, l.withinApplications)
}

// visit lifts the host's constructs that e leaves to be run later.
func (l *lifter) visit(e model.Expr) model.Expr {
	switch e := e.(type) {
	case *model.Call:
		if e.Func.IsBuiltin() && !slices.ContainsFunc(e.Args, computation) {
			return e // it may print or compare a term
		}
	case *model.Apply:
		if !l.running[e.Interp] && !l.checking[e.Interp] {
			return e
		}
		return &model.Apply{Interp: e.Interp, Args: append([]model.Expr{l.within(e.Args[0])}, mapped(e.Args[1:], l.visit)...)}
	case *model.Build:
		c := e.Con
		if l.liftable(c) && !sugar.Defines(c) && !l.buildsValues(c) && !l.loops(c) && !l.staysFolded(e) {
			return l.outline(e)
		}
		return l.within(e)
	}
	return model.Rewrite(e, l.visit)
}

// staysFolded reports whether b has no known operand, and each rule that runs it needs one to choose
// an equation. A helper could only hand such a term on.
func (l *lifter) staysFolded(b *model.Build) bool {
	known := func(arg model.Expr) bool { return isBuild(arg) || isLit(arg) }
	return !slices.ContainsFunc(b.Args, known) && !l.someRunningRule(b.Con, func(facts *ruleFacts) bool { return !facts.chooses })
}

// within is visit for a term whose outermost constructor stays, unless it only ties a knot.
func (l *lifter) within(e model.Expr) model.Expr {
	switch e := e.(type) {
	case *model.Subst:
		return &model.Subst{Body: l.within(e.Body), Value: l.visit(e.Value), Name: e.Name, Many: e.Many}
	case *model.Build:
		helper := l.liftKnot(e)
		if helper != nil {
			return helper
		}
		return l.operands(e)
	}
	return model.Rewrite(e, l.visit)
}

// operands lifts the code in the operands of b.
func (l *lifter) operands(b *model.Build) model.Expr {
	if l.lambda(b.Con) {
		return model.Rewrite(b, l.body)
	}
	return model.Rewrite(b, l.visit)
}

// body lifts an operand of a lambda as a whole, unless it is a lambda itself.
func (l *lifter) body(e model.Expr) model.Expr {
	b, ok := e.(*model.Build)
	switch {
	case ok && b.Con.Container():
		return model.Rewrite(e, l.body)
	case !ok || !l.liftable(b.Con):
		return l.visit(e)
	case l.values != nil && l.values.IsEvaluated(b, l.evaluated):
		return l.within(b)
	case sugar.Defines(b.Con) && (!b.Con.Hidden || b.Con.LiftedFrom != nil) && !slices.ContainsFunc(b.Args, l.compoundCode):
		return b
	}
	return l.outline(b)
}

func (l *lifter) compoundCode(e model.Expr) bool {
	return model.Contains(e, func(e model.Expr) bool { b, ok := e.(*model.Build); return ok && !atomic(b) && l.code(b.Con.Sort) })
}

func (l *lifter) liftable(c *model.Con) bool {
	inspected, sought := l.helpers.inspected[c], l.helpers.sought[c]
	if l.running[l.interp] {
		inspected, sought = inspected && l.helpers.inRuns.inspected[c], sought && l.helpers.inRuns.sought[c]
	}
	return l.code(c.Sort) && !c.Variable && !sought && (!inspected || l.buildsValues(c))
}

// outline returns a call of a new helper that translates to b.
func (l *lifter) outline(b *model.Build) model.Expr {
	// Where evaluation goes under binders, a value may hold a name that b binds.
	if !l.closed && model.Contains(b, func(e model.Expr) bool { inner, ok := e.(*model.Build); return ok && inner.Con.Binds() }) {
		return l.operands(b)
	}
	if l.mixesSorts(b) {
		return l.operands(b)
	}
	equation, args := l.abstract(b)
	key := helperKey{l.owner, render.Expr(equation.Body)}
	if old := l.helpers.made[key]; old != nil && alike(old.Translation[0], equation) {
		return &model.Build{Con: old, Args: mapped(args, l.visit)}
	}
	helper := &model.Con{
		Con:  &term.Con{Sort: b.Con.Sort},
		Decl: model.Decl{Module: l.owner.Module, Pos: l.owner.Pos},

		Hidden: true, LiftedFrom: l.owner, Translation: []*model.Clause{equation},
	}
	for _, v := range model.Vars(equation.Patterns...) {
		helper.Operands = append(helper.Operands, term.Operand{Name: v.Name, Sort: v.Sort})
	}
	l.sorts.InferBinders(helper, helper.Translation)
	if use, _ := l.sorts.ScopeFault(helper, equation); use != nil || l.helpers.count[l.owner] >= l.room ||
		slices.ContainsFunc(helper.Operands, func(o term.Operand) bool { return polymorphic(o.Sort) }) {
		return l.operands(b)
	}
	l.sorts.InheritSorts(helper)
	term.Declare(helper.Con)
	l.helpers.add(helper)
	l.helpers.made[key] = helper
	return &model.Build{Con: helper, Args: mapped(args, l.visit)}
}

// mixesSorts reports whether b has a free variable under a binder of its name at another sort.
// A helper would have to take that name as both a binder and an expression.
func (l *lifter) mixesSorts(b *model.Build) bool {
	bound := func(sorts *sugar.Sorts, variable *model.Con) (n int) {
		sorts.Walk(b, sugar.Site{}, func(e model.Expr, at sugar.Site) {
			use, ok := e.(*model.Build)
			if ok && use.Con == variable && at.Binds(use.Args[0]) {
				n++
			}
		})
		return n
	}
	variables := l.sorts.Variables()
	return len(variables) > 1 && slices.ContainsFunc(variables, func(v *model.Con) bool { return bound(l.sorts, v) != bound(l.sorts.For(v.Sort), v) })
}

// alike reports whether two equations of helpers differ only in their variables.
func alike(a, b *model.Clause) bool {
	from, to, with := model.Vars(a.Body), model.Vars(b.Body), env{}
	if len(a.Patterns) != len(b.Patterns) || !slices.EqualFunc(from, to, func(v, w *model.Var) bool { return v.Fresh == w.Fresh && v.Sort.Equal(w.Sort) }) {
		return false
	}
	for i, v := range from {
		with[v] = model.Use(to[i])
	}
	return model.Same(model.Replace(a.Body, with), b.Body)
}

// abstract returns an equation whose right-hand side is b but for what b takes
// from its surroundings, and those things as the arguments for its operands.
func (l *lifter) abstract(b *model.Build) (*model.Clause, []model.Expr) {
	// A fresh name moves into the helper if its binder and all of its uses do.
	own := env{}
	model.Walk(b, func(e model.Expr) bool {
		if inner, ok := e.(*model.Build); ok {
			for _, name := range l.sorts.BindersOf(inner) {
				if v := model.VarOf(name); fresh(name) {
					own[v] = model.Use(&model.Var{Name: v.Name, Sort: v.Sort, Fresh: true})
				}
			}
		}
		return isBuild(e)
	})
	model.Walk(b, func(e model.Expr) bool {
		if !isBuild(e) && model.VarOf(e) == nil {
			for _, v := range model.Vars(e) {
				delete(own, v)
			}
		}
		return isBuild(e)
	})

	// A term that stands under different binders of the program is two operands.
	type operand struct {
		arg, param model.Expr
		scope      []model.Expr
	}
	var operands []operand
	var visit func(model.Expr, sugar.Site) model.Expr
	visit = func(e model.Expr, at sugar.Site) model.Expr {
		if inner, ok := e.(*model.Build); ok && (!inner.Con.Variable || at.Binds(inner.Args[0])) || isLit(e) {
			return l.sorts.Rewrite(e, at, visit)
		} else if name := own[model.VarOf(e)]; name != nil {
			return name
		}
		o := operand{arg: e}
		if l.sorts.HoldsNames(sortOf(e)) {
			o.scope = slices.DeleteFunc(slices.Clone(at.Scope), func(name model.Expr) bool { return own[model.VarOf(name)] != nil })
		}
		for _, old := range operands {
			if model.Same(old.arg, e) && slices.EqualFunc(old.scope, o.scope, model.Same) {
				return old.param
			}
		}
		param := &model.Var{Name: usualName(sortOf(e)), Sort: sortOf(e)}
		if v := model.VarOf(e); v != nil && !l.code(v.Sort) {
			param.Name = stem(v)
		}
		o.param = model.Use(param)
		operands = append(operands, o)
		return o.param
	}
	equation := &model.Clause{Pos: l.equation.Pos, Body: visit(b, sugar.Site{})}
	shown := env{}
	for _, v := range l.equation.MessageOperands() {
		shown[v] = visit(l.simplifier.operands[v], sugar.Site{})
	}
	equation.Message = l.equation.MessageWith(shown)
	equation.Patterns = mapped(operands, func(o operand) model.Expr { return o.param })
	nameVariables(equation)
	return equation, mapped(operands, func(o operand) model.Expr { return o.arg })
}
