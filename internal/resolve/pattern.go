package resolve

import (
	"slices"

	"github.com/slift-lang/slift/internal/meta"
	"github.com/slift-lang/slift/internal/syntax"
	"github.com/slift-lang/slift/lift/term"
)

// A matcher checks the patterns of one branch or clause. What a plain pattern
// cannot say, as of a map, it leaves to steps: further matches that follow it.
type matcher struct {
	*checker
	first int // the index in bound of the first name that these patterns bind
	steps []step
}

type step struct{ pattern, subject meta.Expr }

func (c *checker) patterns() *matcher { return &matcher{checker: c, first: len(c.bound)} }

func (p *matcher) pattern(e syntax.Expr, want *term.Sort) meta.Expr {
	e = syntax.Bare(e)
	if checked := p.data(e, want, p.pattern); checked != nil {
		return checked
	}
	if m, ok := e.(*syntax.Map); ok {
		return p.mapPattern(m, want)
	}
	head, args := syntax.Spine(e)
	name, ok := head.(syntax.Name)
	switch {
	case ok && syntax.Capitalised(name.Text):
		return p.conPattern(name, args, want)
	case ok && len(args) == 0 && name.Text != "typeof":
		return p.variable(name, want)
	case ok:
		p.errorf(name.Pos, "%s cannot be applied in a pattern: only a constructor can%s", name.Text, p.hint(p.module, conKind, name.Text))
	default:
		p.errorf(e.Position(), "this is no pattern: a pattern is made of constructors, variables, constants, lists, tuples and maps")
	}
	if o, ok := e.(*syntax.Operator); ok {
		args = o.Args
	}
	return elaborator(p.pattern).discard(e.Position(), args, want)
}

func (p *matcher) variable(name syntax.Name, sort *term.Sort) meta.Expr {
	ref := &meta.Ref{At: meta.At{Pos: name.Pos}, Var: p.newVar(name.Text, sort)}
	if l := p.locals[name.Text]; l != nil && l.order >= p.first {
		p.errorf(name.Pos, "%s is bound twice in one pattern; give the second another name", name.Text)
	} else if name.Text != "_" {
		p.define(name, ref, sort)
	}
	return ref
}

func (p *matcher) conPattern(name syntax.Name, args []syntax.Expr, want *term.Sort) meta.Expr {
	e := p.construct(name, args, want, p.pattern)
	b, ok := e.(*meta.Build)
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
	params := meta.Vars(con.Translation[0].Patterns...)
	places := map[*meta.Var][]*meta.Ref{}
	var expand func(meta.Expr) meta.Expr
	counts := uses(con.expansion)
	expand = func(e meta.Expr) meta.Expr {
		switch e := e.(type) {
		case *meta.Build:
			return meta.Rewrite(&meta.Build{At: b.At, Con: e.Con, Args: e.Args}, expand)
		case *meta.Ref:
			if counts[e.Var] == 1 {
				return b.Args[slices.Index(params, e.Var)]
			}
			ref := &meta.Ref{At: b.At, Var: p.newVar(e.Var.Name, e.Var.Sort)}
			places[e.Var] = append(places[e.Var], ref)
			return ref
		}
		return e
	}
	expanded := expand(con.expansion)
	var steps []step
	for i, v := range params {
		if arg := meta.VarOf(b.Args[i]); counts[v] == 0 && (arg == nil || arg.Name != "_") {
			p.errorf(args[i].Position(), "%s leaves this operand out of what it abbreviates, so only _ can match it", name.Text)
		}
		// An operand that stands in several places must be the same in all.
		if refs := places[v]; refs != nil {
			for _, other := range refs[1:] {
				steps = append(steps, step{boolean(b.At, true), &meta.Call{At: b.At, Func: meta.EqualFunc, Args: []meta.Expr{refs[0], other}}})
			}
			steps = append(steps, step{b.Args[i], refs[0]})
		}
	}
	p.steps = append(steps, p.steps...)
	return expanded
}

func uses(e meta.Expr) map[*meta.Var]int {
	counts := map[*meta.Var]int{}
	meta.Walk(e, func(e meta.Expr) bool {
		counts[meta.VarOf(e)]++
		return true
	})
	return counts
}

func (p *matcher) mapPattern(e *syntax.Map, want *term.Sort) meta.Expr {
	at, key, value := meta.At{Pos: e.Pos}, unknown(), unknown()
	sort := term.SortOf(term.MapKind, key, value)
	p.fit(e.Pos, "this map", sort, want)
	whole := &meta.Ref{At: at, Var: p.newVar("m", sort)}
	call := func(f *meta.Func, args ...meta.Expr) meta.Expr { return &meta.Call{At: at, Func: f, Args: args} }
	// The steps of a part follow the step that binds it.
	then := func(subject meta.Expr, pattern func() meta.Expr) {
		earlier := p.steps
		p.steps = nil
		s := step{pattern(), subject}
		p.steps = append(append(earlier, s), p.steps...)
	}
	var rest meta.Expr = whole
	for i := range e.Keys {
		k := p.expr(e.Keys[i], key)
		if _, constant := k.(*meta.Lit); !constant && meta.VarOf(k) == nil {
			p.errorf(e.Keys[i].Position(), "a key in a pattern is a constant or a variable that is already bound")
		}
		then(call(meta.LookupFunc, k, whole), func() meta.Expr {
			return &meta.Build{At: at, Con: meta.Some, Args: []meta.Expr{p.pattern(e.Values[i], value)}}
		})
		rest = call(meta.RemoveFunc, k, rest)
	}
	if e.Rest == nil {
		then(call(meta.EqualFunc, rest, call(meta.EmptyFunc)), func() meta.Expr { return boolean(at, true) })
	} else if name, _ := e.Rest.(syntax.Name); name.Text != "_" {
		then(rest, func() meta.Expr { return p.pattern(e.Rest, sort) })
	}
	return whole
}

// before returns body after the steps, which bind its variables.
func (p *matcher) before(body meta.Expr) meta.Expr {
	for _, s := range slices.Backward(p.steps) {
		m := meta.Let(s.pattern, s.subject, body)
		m.Pos, body = s.pattern.Position(), m
	}
	return body
}

// guarded returns a guard that holds if all the steps match and then guard
// does. It binds copies of the steps' variables, since each has one binder.
func (p *matcher) guarded(guard meta.Expr) meta.Expr {
	if len(p.steps) == 0 {
		return guard
	}
	copies := map[*meta.Var]meta.Expr{}
	for _, s := range p.steps {
		for _, v := range meta.Vars(s.pattern) {
			copies[v] = meta.Use(p.newVar(v.Name, v.Sort))
		}
	}
	if guard == nil {
		guard = boolean(meta.At{}, true)
	}
	// Replace copies calls, so the operators in them must be chosen by now.
	for _, check := range p.pending {
		check()
	}
	p.pending = nil
	guard = meta.Replace(guard, copies)
	for _, s := range slices.Backward(p.steps) {
		m := meta.Let(meta.Replace(s.pattern, copies), meta.Replace(s.subject, copies), guard)
		if m.Pos, guard = s.pattern.Position(), m; meta.VarOf(s.pattern) == nil {
			other := p.newVar("_", sortOfPattern(s.pattern))
			m.Branches = append(m.Branches, meta.Branch{Pattern: meta.Use(other), Body: boolean(m.At, false)})
		}
	}
	return guard
}

// sortOfPattern returns what a pattern shows of its own sort.
func sortOfPattern(e meta.Expr) *term.Sort {
	switch e := e.(type) {
	case *meta.Ref:
		return e.Var.Sort
	case *meta.Lit:
		return e.Sort
	}
	b := e.(*meta.Build)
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
func covers(a, b meta.Expr) bool {
	if isFault(a) || isFault(b) {
		return false
	}
	switch a := a.(type) {
	case *meta.Ref:
		return true
	case *meta.Build:
		b, ok := b.(*meta.Build)
		return ok && a.Con == b.Con && slices.EqualFunc(a.Args, b.Args, covers)
	}
	return meta.Same(a, b)
}
