package derive

import (
	"slices"
	"strconv"

	"github.com/slift-lang/slift/internal/meta"
	"github.com/slift-lang/slift/internal/render"
	"github.com/slift-lang/slift/internal/translate"
	"github.com/slift-lang/slift/lift/term"
)

// Lambda lifting comes after the derivation, so it lifts only what has survived:
// the body of a lambda that is a result, and an operand of a call that stays
// folded. Each becomes a hidden constructor with a translation rule, and so
// gets rules of its own in which the host's constructs are unfolded.

// helpers are the constructors that lifting has made.
type helpers struct {
	lang    *meta.Language
	names   map[string]bool
	count   map[*meta.Con]int // for each rule
	made    map[helperKey]*meta.Con
	waiting []*meta.Con // those without rules yet
	// inspected holds the constructors that some pattern looks for, which a
	// helper would hide from it.
	inspected map[*meta.Con]bool
}

// A helperKey finds the helper that a rule has for the same code elsewhere.
type helperKey struct {
	owner *meta.Con
	text  string
}

func newHelpers(lang *meta.Language) *helpers {
	h := &helpers{
		lang: lang, names: map[string]bool{}, count: map[*meta.Con]int{},
		made: map[helperKey]*meta.Con{}, inspected: map[*meta.Con]bool{},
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

func (h *helpers) inspect(clauses []*meta.Clause) {
	for _, clause := range clauses {
		for _, pattern := range patternsOf(clause) {
			eachCon(pattern, func(c *meta.Con) { h.inspected[c] = true })
		}
	}
}

// patternsOf returns the patterns in the head and the body of a clause.
func patternsOf(clause *meta.Clause) []meta.Expr {
	patterns := slices.Clone(clause.Patterns)
	meta.Walk(clause.Body, func(e meta.Expr) bool {
		if m, ok := e.(*meta.Match); ok {
			patterns = append(patterns, mapped(m.Branches, func(b meta.Branch) meta.Expr { return b.Pattern })...)
		}
		return true
	})
	return patterns
}

func eachCon(e meta.Expr, visit func(*meta.Con)) {
	meta.Walk(e, func(e meta.Expr) bool {
		if b, ok := e.(*meta.Build); ok && !b.Con.Container() {
			visit(b.Con)
		}
		return true
	})
}

// next returns a helper that still needs its rules, or nil.
func (h *helpers) next() *meta.Con {
	if len(h.waiting) == 0 {
		return nil
	}
	c := h.waiting[0]
	h.waiting = h.waiting[1:]
	return c
}

// add names the helper c after its rule, and adds it to the language.
func (h *helpers) add(c *meta.Con) {
	for c.Name == "" || h.names[c.Name] {
		h.count[c.LiftedFrom]++
		if c.Name = c.LiftedFrom.Name + "'"; h.count[c.LiftedFrom] > 1 {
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
	owner   *meta.Con
	// room is how many helpers the owner may have. Derivation can make new code
	// for a helper to leave in turn, so something must end that.
	room int
}

func (d *deriver) lift(s *simplifier, body meta.Expr) meta.Expr {
	l := &lifter{simplifier: s, helpers: d.helpers, owner: s.con}
	if s.con.LiftedFrom != nil {
		l.owner = s.con.LiftedFrom
	}
	for _, equation := range l.owner.Translation {
		l.room += size(equation.Body, maxSize)
	}
	if d.running[s.interp] {
		return l.visit(body)
	}
	return l.withinApplications(body)
}

// withinApplications is visit for a rule whose other terms are not code to be run.
func (l *lifter) withinApplications(e meta.Expr) meta.Expr {
	if _, ok := e.(*meta.Apply); ok {
		return l.visit(e)
	}
	return meta.Rewrite(e, l.withinApplications)
}

// visit lifts the host's constructs that e leaves to be run later.
func (l *lifter) visit(e meta.Expr) meta.Expr {
	switch e := e.(type) {
	case *meta.Call:
		if e.Func.Builtin != "" && !slices.ContainsFunc(e.Args, computation) {
			return e // it may print or compare a term
		}
	case *meta.Apply:
		if !l.running[e.Interp] && !l.checking[e.Interp] {
			return e
		}
		return &meta.Apply{Interp: e.Interp, Args: append([]meta.Expr{l.within(e.Args[0])}, mapped(e.Args[1:], l.visit)...)}
	case *meta.Build:
		if c := e.Con; l.liftable(c) && !translate.Sugar(c) && !l.buildsValues(c) && !l.loops(c) {
			return l.outline(e)
		}
		return l.within(e)
	}
	return meta.Rewrite(e, l.visit)
}

// within is visit for a term whose outermost constructor stays.
func (l *lifter) within(e meta.Expr) meta.Expr {
	switch e := e.(type) {
	case *meta.Subst:
		return &meta.Subst{Body: l.within(e.Body), Value: l.visit(e.Value), Name: e.Name, Many: e.Many}
	case *meta.Build:
		if l.lambda(e.Con) {
			return meta.Rewrite(e, l.body)
		}
	}
	return meta.Rewrite(e, l.visit)
}

// body lifts an operand of a lambda as a whole, unless it is a lambda itself.
func (l *lifter) body(e meta.Expr) meta.Expr {
	b, ok := e.(*meta.Build)
	switch {
	case ok && b.Con.Container():
		return meta.Rewrite(e, l.body)
	case !ok || !l.liftable(b.Con):
		return l.visit(e)
	case l.values != nil && l.values.Settled(b, l.good):
		return l.within(b)
	case translate.Sugar(b.Con) && (!b.Con.Hidden || b.Con.LiftedFrom != nil) && !slices.ContainsFunc(b.Args, l.compoundCode):
		return b
	}
	return l.outline(b)
}

func (l *lifter) compoundCode(e meta.Expr) bool {
	return contains(e, func(e meta.Expr) bool { b, ok := e.(*meta.Build); return ok && !atomic(b) && l.code(b.Con.Sort) })
}

func (l *lifter) liftable(c *meta.Con) bool {
	return l.code(c.Sort) && !c.Variable && (!l.helpers.inspected[c] || l.buildsValues(c))
}

// outline returns a call of a new helper that translates to b.
func (l *lifter) outline(b *meta.Build) meta.Expr {
	// Where evaluation goes under binders, a value may hold a name that b binds.
	if !l.closed && contains(b, func(e meta.Expr) bool { inner, ok := e.(*meta.Build); return ok && inner.Con.Binds() }) {
		return l.within(b)
	}
	equation, args := l.abstract(b)
	key := helperKey{l.owner, render.Expr(equation.Body)}
	if old := l.helpers.made[key]; old != nil && alike(old.Translation[0], equation) {
		return &meta.Build{Con: old, Args: mapped(args, l.visit)}
	}
	helper := &meta.Con{
		Con:  &term.Con{Sort: b.Con.Sort},
		Decl: meta.Decl{Module: l.owner.Module, Pos: l.owner.Pos},

		Hidden: true, LiftedFrom: l.owner, Translation: []*meta.Clause{equation},
	}
	for _, v := range meta.Vars(equation.Patterns...) {
		helper.Operands = append(helper.Operands, term.Operand{Name: v.Name, Sort: v.Sort})
	}
	l.sorts.InferBinders(helper)
	if use, _ := l.sorts.ScopeFault(helper, equation); use != nil || l.helpers.count[l.owner] >= l.room ||
		slices.ContainsFunc(helper.Operands, func(o term.Operand) bool { return polymorphic(o.Sort) }) {
		return l.within(b)
	}
	term.Declare(helper.Con)
	l.helpers.add(helper)
	l.helpers.made[key] = helper
	return &meta.Build{Con: helper, Args: mapped(args, l.visit)}
}

// alike reports whether two equations of helpers differ only in their variables.
func alike(a, b *meta.Clause) bool {
	from, to, with := meta.Vars(a.Body), meta.Vars(b.Body), env{}
	if !slices.EqualFunc(from, to, func(v, w *meta.Var) bool { return v.Fresh == w.Fresh && v.Sort.Equal(w.Sort) }) {
		return false
	}
	for i, v := range from {
		with[v] = meta.Use(to[i])
	}
	return meta.Same(meta.Replace(a.Body, with), b.Body)
}

// abstract returns an equation whose right-hand side is b but for what b takes
// from its surroundings, and those things as the arguments for its operands.
func (l *lifter) abstract(b *meta.Build) (*meta.Clause, []meta.Expr) {
	// A fresh name moves into the helper if its binder and all of its uses do.
	own := env{}
	meta.Walk(b, func(e meta.Expr) bool {
		if inner, ok := e.(*meta.Build); ok {
			for _, name := range l.sorts.BindersOf(inner) {
				if v := meta.VarOf(name); fresh(name) {
					own[v] = meta.Use(&meta.Var{Name: v.Name, Sort: v.Sort, Fresh: true})
				}
			}
		}
		return isBuild(e)
	})
	meta.Walk(b, func(e meta.Expr) bool {
		if !isBuild(e) && meta.VarOf(e) == nil {
			for _, v := range meta.Vars(e) {
				delete(own, v)
			}
		}
		return isBuild(e)
	})

	// A term that stands under different binders of the program is two operands.
	type operand struct {
		arg, param meta.Expr
		scope      []meta.Expr
	}
	var operands []operand
	var visit func(meta.Expr, translate.Site) meta.Expr
	visit = func(e meta.Expr, at translate.Site) meta.Expr {
		if inner, ok := e.(*meta.Build); ok && (!inner.Con.Variable || at.Binds(inner.Args[0])) || isLit(e) {
			return l.sorts.Rewrite(e, at, visit)
		} else if name := own[meta.VarOf(e)]; name != nil {
			return name
		}
		o := operand{arg: e}
		if l.sorts.HoldsNames(sortOf(e)) {
			o.scope = slices.DeleteFunc(slices.Clone(at.Scope), func(name meta.Expr) bool { return own[meta.VarOf(name)] != nil })
		}
		for _, old := range operands {
			if meta.Same(old.arg, e) && slices.EqualFunc(old.scope, o.scope, meta.Same) {
				return old.param
			}
		}
		param := &meta.Var{Name: usualName(sortOf(e)), Sort: sortOf(e)}
		if v := meta.VarOf(e); v != nil && !l.code(v.Sort) {
			param.Name = stem(v)
		}
		o.param = meta.Use(param)
		operands = append(operands, o)
		return o.param
	}
	equation := &meta.Clause{Pos: l.equation.Pos, Body: visit(b, translate.Site{})}
	equation.Patterns = mapped(operands, func(o operand) meta.Expr { return o.param })
	nameVariables(equation)
	return equation, mapped(operands, func(o operand) meta.Expr { return o.arg })
}
