package translate

import (
	"slices"

	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/prim"
	"github.com/slift-lang/slift/lift/term"
)

// An evaluator computes the right-hand sides of translation rules, and the total functions that they call.
type evaluator struct {
	lang   *model.Language
	sugars map[*term.Con]*model.Con
	spot   term.Spot // of the construct that is being translated
	calls  int
	depth  int
}

// A total function may still take too long, or overflow. The construct then stays as it is, so
// that its derived rule runs, within the limits of the run.
const (
	maxCalls     = 1 << 22
	maxCallDepth = 1 << 16
)

// givenUp is the panic that ends an evaluation.
type givenUp struct{}

// values gives those of the variables in one use of a clause.
type values map[*model.Var]term.Value

// step translates the root of v, a term of c. It reports false if no equation fits, or if it has given up.
func (ev *evaluator) step(c *model.Con, v term.Value) (result term.Value, done bool) {
	defer func() {
		recovered := recover()
		if recovered == (givenUp{}) {
			result = v
		} else if recovered != nil {
			panic(recovered)
		}
	}()
	if slices.ContainsFunc(c.Computed, func(computed model.Computed) bool { return term.IsBlank(v.Field(computed.Operand)) }) {
		v = ev.complete(v)
	}
	ev.spot = v.Spot()
	result = ev.choose(c.Translation, v.Args())
	return result, true
}

// complete gives a term that has only been read its computed operands, as the runtime does before it checks one.
func (ev *evaluator) complete(v term.Value) term.Value {
	defer ev.descend()()
	v = v.Map(ev.complete)
	c := ev.sugars[v.Con()]
	if c == nil {
		return v
	}
	for _, computed := range c.Computed {
		args := slices.Clone(v.Args())
		switch i := computed.Operand; {
		case !term.IsBlank(args[i]):
		case computed.Func == nil:
			args[i] = computed.Constant().On(v.Spot())
		default:
			ev.spot = v.Spot()
			args[i] = ev.choose(computed.Func.Clauses, args[:i])
		}
		v = v.With(args...)
	}
	return v
}

// descend counts a call, and returns the function that ends it.
func (ev *evaluator) descend() func() {
	ev.calls++
	ev.depth++
	if ev.calls > maxCalls || ev.depth > maxCallDepth {
		panic(givenUp{})
	}
	return func() { ev.depth-- }
}

// choose returns the result of the first clause that some terms fit.
func (ev *evaluator) choose(clauses []*model.Clause, args []term.Value) term.Value {
	defer ev.descend()()
	for _, clause := range clauses {
		vars := values{}
		if vars.matchAll(clause.Patterns, args) && (clause.Guard == nil || ev.eval(clause.Guard, vars).Bool()) {
			return ev.eval(clause.Body, vars)
		}
	}
	panic(givenUp{})
}

func (vars values) matchAll(patterns []model.Expr, args []term.Value) bool {
	return slices.EqualFunc(patterns, args, vars.match)
}

func (vars values) match(pattern model.Expr, v term.Value) bool {
	switch pattern := pattern.(type) {
	case *model.Lit:
		return term.Equal(pattern.Value, v)
	case *model.Build:
		return v.Is(pattern.Con.Con) && vars.matchAll(pattern.Args, v.Args())
	}
	vars[model.VarOf(pattern)] = v
	return true
}

func (ev *evaluator) all(exprs []model.Expr, vars values) []term.Value {
	return mapped(exprs, func(e model.Expr) term.Value { return ev.eval(e, vars) })
}

func (ev *evaluator) eval(e model.Expr, vars values) term.Value {
	switch e := e.(type) {
	case *model.Lit:
		return e.Value
	case *model.Ref:
		if e.Var.Fresh && vars[e.Var].IsZero() {
			vars[e.Var] = term.Text(term.Fresh(e.Var.Name))
		}
		return vars[e.Var]
	case *model.Build:
		if e.Con.Container() {
			return e.Con.New(ev.all(e.Args, vars)...)
		}
		return e.Con.NewOn(ev.spot, ev.all(e.Args, vars)...)
	case *model.Call:
		return ev.call(e, vars)
	case *model.Apply:
		return ev.apply(e.Interp, ev.all(e.Args, vars))
	case *model.Subst:
		return term.Substitute(ev.eval(e.Body, vars), []string{ev.eval(e.Name, vars).Text()}, []term.Value{ev.eval(e.Value, vars)})
	case *model.Match:
		subject := ev.eval(e.Subject, vars)
		for _, b := range e.Branches {
			if vars.match(b.Pattern, subject) && (b.Guard == nil || ev.eval(b.Guard, vars).Bool()) {
				return ev.eval(b.Body, vars)
			}
		}
	}
	panic(givenUp{})
}

func (ev *evaluator) call(e *model.Call, vars values) term.Value {
	switch f := e.Func; {
	case f.Prim == nil:
		return ev.choose(f.Clauses, ev.all(e.Args, vars))
	case f.Prim == prim.AndAlso || f.Prim == prim.OrElse:
		left := ev.eval(e.Args[0], vars)
		if left.Bool() == (f.Prim == prim.OrElse) {
			return left
		}
		return ev.eval(e.Args[1], vars)
	}
	result, err := e.Func.Prim.Compute(ev.lang.Grammar, ev.all(e.Args, vars))
	if err != nil {
		panic(givenUp{})
	}
	return result
}

// apply applies an interpretation to a term and its extra operands. Sugar may have no rule yet.
func (ev *evaluator) apply(h *model.Interp, args []term.Value) term.Value {
	subject := args[0]
	for c, rule := range h.Rules {
		if subject.Is(c.Con) {
			return ev.choose(rule.Clauses, slices.Concat(subject.Args(), args[1:]))
		}
	}
	c := ev.sugars[subject.Con()]
	if c == nil {
		panic(givenUp{})
	}
	defer ev.descend()()
	return ev.apply(h, append([]term.Value{ev.choose(c.Translation, subject.Args())}, args[1:]...))
}
