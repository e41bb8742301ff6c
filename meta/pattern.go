package meta

import (
	"cmp"
	"slices"
	"sync"

	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/syntax"
	"github.com/slift-lang/slift/lift/term"
)

// A matcher checks the patterns of one branch or clause. What a plain pattern
// cannot say, as of a map or of a named part, it leaves to steps: further matches that follow it.
type matcher struct {
	*checker
	first int // the index in bound of the first name that these patterns bind
	steps []step
	// repeats lets a variable stand several times, for equal terms.
	repeats bool
	// rebuilds says that there can be no steps, so an as-pattern names a copy of what it matches.
	rebuilds bool
	// guardChecks holds those of the pending checks that are for the guard.
	guardChecks []func()
}

type step struct{ pattern, subject model.Expr }

func (c *checker) patterns() *matcher { return &matcher{checker: c, first: len(c.bound)} }

func (p *matcher) pattern(e syntax.Expr, want *term.Sort) model.Expr {
	e = syntax.Bare(e)
	if checked := p.data(e, want, p.pattern); checked != nil {
		return checked
	}
	switch e := e.(type) {
	case *syntax.Map:
		return p.mapPattern(e, want)
	case *syntax.As:
		return p.asPattern(e, want)
	case *syntax.Or:
		return p.orPattern(e, want)
	}
	head, args := syntax.Spine(e)
	name, ok := head.(syntax.Name)
	operator, _ := e.(*syntax.Operator)
	_, isComprehension := e.(*syntax.Comprehension)
	switch {
	case ok && syntax.Capitalised(name.Text):
		return p.conPattern(name, args, want)
	case ok && len(args) == 0 && name.Text != "typeof":
		return p.variable(name, want)
	case ok && len(args) > 1 && p.isWord(args[0], asWord):
		p.misread(name.Pos, "the name comes after the pattern, as in Lit _ as %s", name.Text)
	case isComprehension:
		p.misread(e.Position(), "this is no pattern; a list with a first element is written x :: xs, and alternatives in a list stand in parentheses")
	case operator != nil && operator.Op.Text == "||":
		p.misread(operator.Op.Pos, `the alternatives of a pattern have one bar between them, as in 0 | 1`)
	case ok:
		p.errorf(name.Pos, "%s cannot be applied in a pattern: only a constructor can%s", name.Text, p.hint(p.module, conKind, name.Text))
	default:
		p.errorf(e.Position(), "this is no pattern: a pattern is made of constructors, variables, constants, lists, tuples and maps")
	}
	if operator != nil {
		args = operator.Args
	}
	return elaborator(p.pattern).discard(e.Position(), args, want)
}

func (p *matcher) variable(name syntax.Name, sort *term.Sort) model.Expr {
	earlier := p.locals[name.Text]
	if p.repeats && earlier != nil && earlier.order >= p.first {
		return p.sameAs(earlier, name, sort)
	}
	ref := &model.Ref{At: model.At{Pos: name.Pos}, Var: p.newVar(name.Text, sort)}
	p.bind(name, ref, sort)
	return ref
}

// bind makes a name of these patterns stand for a value.
func (p *matcher) bind(name syntax.Name, value model.Expr, sort *term.Sort) {
	earlier := p.locals[name.Text]
	if earlier != nil && earlier.order >= p.first {
		p.errorf(name.Pos, "%s is bound twice in one pattern; give the second another name", name.Text)
	} else if name.Text != "_" {
		p.define(name, value, sort)
	}
}

func (p *matcher) conPattern(name syntax.Name, args []syntax.Expr, want *term.Sort) model.Expr {
	e := p.construct(name, args, want, p.pattern)
	b, ok := e.(*model.Build)
	if !ok {
		return e
	}
	con := p.constructors[b.Con]
	if p.translate(con); !con.Abbreviation {
		return b
	}
	if con.expansion == nil {
		return bad(name.Pos, want)
	}
	params := model.Vars(con.Translation[0].Patterns...)
	places := map[*model.Var][]*model.Ref{}
	var expand func(model.Expr) model.Expr
	counts := uses(con.expansion)
	expand = func(e model.Expr) model.Expr {
		switch e := e.(type) {
		case *model.Build:
			return model.Rewrite(&model.Build{At: b.At, Con: e.Con, Args: e.Args}, expand)
		case *model.Ref:
			if counts[e.Var] == 1 {
				return b.Args[slices.Index(params, e.Var)]
			}
			ref := &model.Ref{At: b.At, Var: p.newVar(e.Var.Name, e.Var.Sort)}
			places[e.Var] = append(places[e.Var], ref)
			return ref
		}
		return e
	}
	expanded := expand(con.expansion)
	var steps []step
	for i, v := range params {
		if arg := model.VarOf(b.Args[i]); counts[v] == 0 && (arg == nil || arg.Name != "_") {
			p.errorf(args[i].Position(), "%s leaves this operand out of what it abbreviates, so only _ can match it", name.Text)
		}
		// An operand that stands in several places must be the same in all.
		if refs := places[v]; refs != nil {
			for _, other := range refs[1:] {
				steps = append(steps, step{boolean(b.At, true), &model.Call{At: b.At, Func: model.EqualFunc, Args: []model.Expr{refs[0], other}}})
			}
			steps = append(steps, step{b.Args[i], refs[0]})
		}
	}
	p.steps = append(steps, p.steps...)
	return expanded
}

func uses(e model.Expr) map[*model.Var]int {
	counts := map[*model.Var]int{}
	model.Walk(e, func(e model.Expr) bool {
		counts[model.VarOf(e)]++
		return true
	})
	return counts
}

func (p *matcher) mapPattern(e *syntax.Map, want *term.Sort) model.Expr {
	at, key, value := model.At{Pos: e.Pos}, unknown(), unknown()
	sort := term.SortOf(term.MapKind, key, value)
	p.fit(e.Pos, "this map", sort, want)
	whole := &model.Ref{At: at, Var: p.newVar("m", sort)}
	call := func(f *model.Func, args ...model.Expr) model.Expr { return &model.Call{At: at, Func: f, Args: args} }
	var rest model.Expr = whole
	for i := range e.Keys {
		k := p.expr(e.Keys[i], key)
		if _, constant := k.(*model.Lit); !constant && model.VarOf(k) == nil {
			p.errorf(e.Keys[i].Position(), "a key in a pattern is a constant or a variable that is already bound")
		}
		p.then(call(model.LookupFunc, k, whole), func() model.Expr {
			return &model.Build{At: at, Con: model.Some, Args: []model.Expr{p.pattern(e.Values[i], value)}}
		})
		rest = call(model.RemoveFunc, k, rest)
	}
	if e.Rest == nil {
		p.then(call(model.EqualFunc, rest, call(model.EmptyFunc)), func() model.Expr { return boolean(at, true) })
	} else if name, _ := e.Rest.(syntax.Name); name.Text != "_" {
		p.then(rest, func() model.Expr { return p.pattern(e.Rest, sort) })
	}
	return whole
}

// then adds the step that matches a subject against a pattern, and after it the steps of that pattern.
func (p *matcher) then(subject model.Expr, pattern func() model.Expr) {
	earlier := p.steps
	p.steps = nil
	s := step{pattern(), subject}
	p.steps = slices.Concat(earlier, []step{s}, p.steps)
}

func (p *matcher) asPattern(e *syntax.As, want *term.Sort) model.Expr {
	if p.rebuilds {
		inner := p.pattern(e.Pattern, want)
		p.bind(e.Name, model.Replace(inner, nil), want)
		return inner
	}
	whole := p.variable(e.Name, want)
	p.then(whole, func() model.Expr { return p.pattern(e.Pattern, want) })
	return whole
}

// orPattern checks alternatives that were not multiplied out. Their step hands on what they bind:
//
//	A x | B x    v, and then: some x = v : (A x |> some x, B x |> some x, _ |> none)
func (p *matcher) orPattern(e *syntax.Or, want *term.Sort) model.Expr {
	if p.rebuilds || countAlternatives(e) > maxAlternatives {
		p.errorf(e.Pos, "this pattern has more than the limit of %d alternatives; split it up", maxAlternatives)
		return p.pattern(e.Items[0], want)
	}
	at := model.At{Pos: e.Pos}
	names := boundBy(e)
	found := func(variable func(syntax.Name) model.Expr) model.Expr {
		var parts []model.Expr
		for _, name := range names {
			parts = append(parts, variable(name))
		}
		return &model.Build{At: at, Con: model.Some, Args: []model.Expr{together(at, parts)}}
	}
	whole := &model.Ref{At: at, Var: p.newVar("v", want)}
	choice := &model.Match{At: at, Subject: whole}
	sorts := map[string]*term.Sort{}
	for _, alternative := range multiplyOut(e) {
		q := p.patterns()
		b := model.Branch{Pattern: q.pattern(alternative, want), Guard: q.guarded(nil)}
		q.agreeOn(sorts)
		b.Body = q.before(found(func(name syntax.Name) model.Expr { return p.expr(name, unknown()) }))
		p.unbind(q.first)
		choice.Branches = append(choice.Branches, b)
	}
	other := model.Branch{Pattern: &model.Ref{At: at, Var: p.newVar("_", want)}, Body: &model.Build{At: at, Con: model.None}}
	choice.Branches = append(choice.Branches, other)
	p.then(choice, func() model.Expr {
		return found(func(name syntax.Name) model.Expr { return p.variable(name, cmp.Or(sorts[name.Text], badSort)) })
	})
	return whole
}

// agreeOn checks that the variables of these patterns have the sorts that other alternatives gave them.
func (p *matcher) agreeOn(sorts map[string]*term.Sort) {
	for _, name := range p.bound[p.first:] {
		l := p.locals[name]
		if sorts[name] == nil {
			sorts[name] = l.sort
		} else if !unify(l.sort, sorts[name]) {
			p.errorf(l.pos, "%s is of sort %s here, but of sort %s in another alternative", name, shown(l.sort), shown(sorts[name]))
			l.sort = badSort
		}
	}
}

// before returns body after the steps, which bind its variables.
func (p *matcher) before(body model.Expr) model.Expr { return before(p.steps, body) }

func before(steps []step, body model.Expr) model.Expr {
	for _, s := range slices.Backward(steps) {
		m := model.Let(s.pattern, s.subject, body)
		m.Pos = s.pattern.Position()
		body = m
	}
	return body
}

// guard checks the guard of these patterns. It returns nil for none.
func (p *matcher) guard(e syntax.Expr) model.Expr {
	if e == nil {
		return nil
	}
	if p.module.isAlternative(e) {
		p.errorf(e.Position(), "a guard is wanted here; in a head, alternatives stand in parentheses, as in f (A | B) := ...")
		return bad(e.Position(), term.BoolSort)
	}
	waiting := len(p.pending)
	guard := p.expr(e, term.BoolSort)
	for i := waiting; i < len(p.pending); i++ {
		p.pending[i] = sync.OnceFunc(p.pending[i])
		p.guardChecks = append(p.guardChecks, p.pending[i])
	}
	p.guards = append(p.guards, guard)
	return guard
}

// guarded returns a guard that holds if all the steps match and then guard
// does. It binds copies of the steps' variables, since each has one binder.
func (p *matcher) guarded(guard model.Expr) model.Expr {
	if len(p.steps) == 0 {
		return guard
	}
	copies := map[*model.Var]model.Expr{}
	for _, s := range p.steps {
		for _, v := range model.Vars(s.pattern) {
			copies[v] = model.Use(p.newVar(v.Name, v.Sort))
		}
	}
	if guard == nil {
		guard = boolean(model.At{}, true)
	}
	// Replace copies calls, so the operators in them must be chosen by now.
	for _, check := range p.guardChecks {
		check()
	}
	guard = model.Replace(guard, copies)
	for _, s := range slices.Backward(p.steps) {
		m := model.Let(model.Replace(s.pattern, copies), model.Copy(s.subject, copies), guard)
		m.Pos = s.pattern.Position()
		guard = m
		if model.VarOf(s.pattern) == nil {
			other := p.newVar("_", sortOfPattern(s.pattern))
			m.Branches = append(m.Branches, model.Branch{Pattern: model.Use(other), Body: boolean(m.At, false)})
		}
	}
	return guard
}

// sortOfPattern returns what a pattern shows of its own sort.
func sortOfPattern(e model.Expr) *term.Sort {
	switch e := e.(type) {
	case *model.Ref:
		return e.Var.Sort
	case *model.Lit:
		return e.Sort
	}
	b := e.(*model.Build)
	if !b.Con.Container() {
		return b.Con.Sort
	}
	args := unknowns(1)
	if b.Con.Sort.Kind == term.TupleKind {
		args = unknowns(len(b.Args))
	}
	for i := range min(len(args), len(b.Args)) {
		args[i] = sortOfPattern(b.Args[i])
	}
	return term.SortOf(b.Con.Sort.Kind, args...)
}

// covers reports whether a pattern matches all that another does.
func covers(a, b model.Expr) bool {
	if isFault(a) || isFault(b) {
		return false
	}
	switch a := a.(type) {
	case *model.Ref:
		return true
	case *model.Build:
		b, ok := b.(*model.Build)
		return ok && a.Con == b.Con && slices.EqualFunc(a.Args, b.Args, covers)
	}
	return model.Same(a, b)
}
