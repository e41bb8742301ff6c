package loop

import (
	"slices"
	"unicode"
	"unicode/utf8"

	"github.com/slift-lang/slift/internal/analysis"
	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/prim"
	"github.com/slift-lang/slift/lift/term"
)

// A Maker makes the functions for the forms of one clause. It works while the sorts and the
// operators of the clause are still being inferred, so the functions are whole only after Finish.
type Maker struct {
	Module *model.Module
	// Owner is what the functions are named after.
	Owner string
	// NewVar makes a variable whose sort is settled with the others of the clause.
	NewVar func(name string, sort *term.Sort) *model.Var

	made []*function
}

// A function is one that a Maker has begun. Its clauses still use the variables that it captures.
type function struct {
	*model.Func
	captured []*model.Var
	// calls are those of itself, which lack the captured variables until it has its clauses.
	calls []*model.Call
}

var prefixes = map[model.LoopKind]string{model.MapLoop: "map", model.EachLoop: "each", model.FoldLoop: "fold", model.WithinLoop: "within"}

// Make returns an expression that does what f does.
func (m *Maker) Make(f *Form) model.Expr {
	if f.Kind == model.WithinLoop {
		return m.within(f)
	}
	return m.qualify(f, f.Qualifiers, f.Start, nil)
}

// qualify returns what goes through some qualifiers of f, and then on to the next element by calling
// again with the state of a fold. Outside any generator, again is nil.
func (m *Maker) qualify(f *Form, qualifiers []Qualifier, state model.Expr, again func(state model.Expr) model.Expr) model.Expr {
	skip := func() model.Expr {
		if again == nil {
			return f.ending(state)
		}
		return again(state)
	}
	if len(qualifiers) == 0 {
		switch f.Kind {
		case model.MapLoop:
			return cons(f.At, f.Result, skip())
		case model.EachLoop:
			return model.Let(m.variable(f.At, "_", f.Dropped), f.Result, skip())
		}
		return again(f.Result)
	}
	q := qualifiers[0]
	if q.Kind != Generator {
		return m.match(q, m.qualify(f, qualifiers[1:], state, again), skip)
	}
	call := m.generator(f, qualifiers, state)
	switch {
	case again == nil:
		return call
	case f.Kind == model.MapLoop:
		return &model.Call{At: f.At, Func: model.AppendFunc, Args: []model.Expr{call, skip()}}
	case f.Kind == model.EachLoop:
		return m.step(f.At, call, skip())
	}
	return again(call)
}

// ending returns the result of f when no element is left.
func (f *Form) ending(state model.Expr) model.Expr {
	switch f.Kind {
	case model.MapLoop:
		return empty(f.At)
	case model.EachLoop:
		return unit(f.At)
	}
	return state
}

// step returns "let _ = first; rest", where first is of sort ().
func (m *Maker) step(at model.At, first, rest model.Expr) model.Expr {
	let := model.Let(m.variable(at, "_", term.UnitSort), first, rest)
	let.At = at
	return let
}

func (m *Maker) variable(at model.At, name string, sort *term.Sort) *model.Ref {
	return &model.Ref{At: at, Var: m.NewVar(name, sort)}
}

// match returns the match of a Test or a Let.
func (m *Maker) match(q Qualifier, body model.Expr, skip func() model.Expr) model.Expr {
	match := model.Let(q.Pattern, q.Subject, body)
	match.Pos = q.Pattern.Position()
	switch {
	case q.IsFilter():
		match.Branches = append(match.Branches, model.Branch{Pattern: &model.Lit{At: match.At, Value: term.Bool(false), Sort: term.BoolSort}, Body: skip()})
	case q.Kind == Test && !irrefutable(q.Pattern):
		match.Branches = append(match.Branches, model.Branch{Pattern: m.variable(match.At, "_", q.Element), Body: skip()})
	}
	return match
}

// generator returns a call of a new function for the first of some qualifiers, which is a Generator.
func (m *Maker) generator(f *Form, qualifiers []Qualifier, start model.Expr) model.Expr {
	q := qualifiers[0]
	list := term.SortOf(term.ListKind, q.Element)
	fn := m.begin(f, list)
	rest := m.variable(f.At, "rest", list)
	element := q.Pattern
	later := qualifiers[1:]
	if !irrefutable(element) {
		element = m.variable(f.At, "x", q.Element)
		later = slices.Concat([]Qualifier{{Test, q.Pattern, element, q.Element}}, later)
	}
	var state, lastState model.Expr
	if f.State != nil {
		fn.Params = []*term.Sort{f.Sort, list}
		state = &model.Ref{At: f.At, Var: f.State}
		lastState = m.variable(f.At, f.State.Name, f.Sort)
	}
	again := func(state model.Expr) model.Expr { return fn.again(f.At, withState(state, rest)) }
	fn.Clauses = []*model.Clause{
		{Pos: f.Pos, Patterns: withState(lastState, empty(f.At)), Body: f.ending(lastState)},
		{Pos: f.Pos, Patterns: withState(state, cons(f.At, element, rest)), Body: m.qualify(f, later, state, again)},
	}
	return fn.call(f.At, withState(start, q.Subject))
}

func withState(state, list model.Expr) []model.Expr {
	if state == nil {
		return []model.Expr{list}
	}
	return []model.Expr{state, list}
}

// within pushes each binding, runs the computation, and pops them. Bindings that are written out need no function.
//
//	f []               := computation
//	f ((x, v) :: rest) := let _ = ctx.push x v; let result = f rest; let _ = ctx.pop; result
func (m *Maker) within(f *Form) model.Expr {
	around := func(binding []model.Expr, inner model.Expr) model.Expr {
		operation := func(op *prim.Func, args ...model.Expr) model.Expr {
			return &model.Call{At: f.At, Func: f.Scope.Op(op), Args: args}
		}
		result := m.variable(f.At, "result", f.Sort)
		return m.step(f.At, operation(prim.Push, binding...), model.Let(result, inner, m.step(f.At, operation(prim.Pop), result)))
	}
	bindings, written := plainPairs(f.Start)
	if written {
		e := f.Result
		for _, binding := range slices.Backward(bindings) {
			e = around(binding, e)
		}
		return e
	}
	list := Within(f.Scope).Params[0]
	fn := m.begin(f, list)
	binding := []model.Expr{m.variable(f.At, "x", term.IdSort), m.variable(f.At, "v", f.Scope.Sort)}
	rest := m.variable(f.At, "rest", list)
	fn.Clauses = []*model.Clause{
		{Pos: f.Pos, Patterns: []model.Expr{empty(f.At)}, Body: f.Result},
		{Pos: f.Pos, Patterns: []model.Expr{cons(f.At, tuple(f.At, binding...), rest)}, Body: around(binding, fn.again(f.At, []model.Expr{rest}))},
	}
	return fn.call(f.At, []model.Expr{f.Start})
}

// plainPairs returns the parts of each pair in a list that is written out. Only the first may be
// computed, since the others would be computed in its scope.
func plainPairs(list model.Expr) (pairs [][]model.Expr, ok bool) {
	for {
		b, isBuild := list.(*model.Build)
		if !isBuild || b.Con == model.Nil {
			return pairs, isBuild
		}
		pair, isPair := b.Args[0].(*model.Build)
		if !isPair || len(pairs) > 0 && !analysis.IsTerm(pair) {
			return nil, false
		}
		pairs = append(pairs, pair.Args)
		list = b.Args[1]
	}
}

func (m *Maker) begin(f *Form, list *term.Sort) *function {
	fn := &function{Func: &model.Func{
		Decl: model.Decl{Module: m.Module, Pos: f.Pos}, Name: prefixes[f.Kind] + capitalised(m.Owner),
		Params: []*term.Sort{list}, Result: f.Sort, Loop: f.Kind,
	}}
	m.made = append(m.made, fn)
	return fn
}

func capitalised(name string) string {
	first, size := utf8.DecodeRuneInString(name)
	if size == 0 {
		return ""
	}
	return string(unicode.ToUpper(first)) + name[size:]
}

// again returns a call of fn within its own clauses.
func (fn *function) again(at model.At, args []model.Expr) model.Expr {
	call := &model.Call{At: at, Func: fn.Func, Args: args}
	fn.calls = append(fn.calls, call)
	return call
}

// call finds what the clauses of fn capture, and returns a call of it from outside.
func (fn *function) call(at model.At, args []model.Expr) model.Expr {
	var scopes []model.Expr
	for _, clause := range fn.Clauses {
		scopes = append(scopes, model.Let(tuple(at, clause.Patterns...), unit(at), clause.Body))
	}
	fn.captured = model.Free(tuple(at, scopes...))
	outer := &model.Call{At: at, Func: fn.Func, Args: args}
	for _, call := range append(fn.calls, outer) {
		for _, v := range fn.captured {
			call.Args = append(call.Args, &model.Ref{At: at, Var: v})
		}
	}
	return outer
}

// Finish gives each function its sorts by settle, and operands in place of what it captures. It returns them all.
func (m *Maker) Finish(settle func(*term.Sort) *term.Sort) []*model.Func {
	var funcs []*model.Func
	for _, fn := range m.made {
		for _, v := range fn.captured {
			fn.Params = append(fn.Params, v.Sort)
		}
		for i, sort := range fn.Params {
			fn.Params[i] = settle(sort)
		}
		fn.Result = settle(fn.Result)
		for i, clause := range fn.Clauses {
			for _, v := range fn.captured {
				clause.Patterns = append(clause.Patterns, &model.Ref{At: model.At{Pos: fn.Pos}, Var: v})
			}
			fn.Clauses[i] = clause.Copy()
			// An @name is made once, by the clause around the form.
			for _, v := range model.Vars(fn.Clauses[i].Patterns...) {
				v.Fresh = false
			}
		}
		funcs = append(funcs, fn.Func)
	}
	return funcs
}
