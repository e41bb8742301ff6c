package interp

import (
	"slices"

	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/lift"
	"github.com/slift-lang/slift/lift/source"
	"github.com/slift-lang/slift/lift/term"
	"github.com/slift-lang/slift/translate"
)

// A run is one evaluation of a program.
type run struct {
	*engine
	f          *lift.Frame
	unfold     *translate.Desugarer // if not nil, sugar is translated where it is met
	silent     bool                 // it prints nothing, since it repeats a phase that has printed
	operations int                  // performed so far
}

// An activation is one use of a clause.
type activation struct {
	env    []binding
	body   model.Expr
	offset int // of the construct that errors point at
}

type binding struct {
	v     *model.Var
	value term.Value
}

func (a *activation) site() lift.Site { return lift.SiteAt(a.offset) }

func (a *activation) lookup(v *model.Var) term.Value {
	for i := len(a.env) - 1; i >= 0; i-- {
		if a.env[i].v == v {
			return a.env[i].value
		}
	}
	return term.Value{}
}

// levels is what a nested evaluation counts toward the depth limit.
const levels = 3

// operand evaluates e where it is not in tail position.
func (r *run) operand(e model.Expr, a *activation) term.Value {
	switch e := e.(type) {
	case *model.Ref:
		return a.lookup(e.Var)
	case *model.Lit:
		return e.Value
	}
	var v term.Value
	if r.f.Descend(levels) {
		v = r.hop(e, *a)
	} else {
		v = r.eval(e, *a)
	}
	r.f.Ascend(levels)
	return v
}

func (r *run) hop(e model.Expr, a activation) term.Value {
	return lift.Hop(r.f, a.site(), func() term.Value { return r.eval(e, a) })
}

// operands returns the values of exprs, in room if they fit.
func (r *run) operands(room []term.Value, exprs []model.Expr, a *activation) []term.Value {
	for _, e := range exprs {
		room = append(room, r.operand(e, a))
	}
	return room
}

// eval returns the value of e. It loops for whatever is in tail position.
func (r *run) eval(expr model.Expr, a activation) term.Value {
	outer := len(a.env)
	var subject term.Value // of the rule that is running, if it may be marked
	var room [3]term.Value
	operations := 0
	for {
		switch e := expr.(type) {
		case *model.Match:
			expr = r.branch(e, &a)
		case *model.Apply:
			args := r.operands(room[:0], e.Args, &a)
			subject = (term.Value{})
			if e.Interp == r.marking {
				subject, operations = args[0], r.operations
				if subject.Marked() {
					return subject
				}
			}
			if r.observer != nil && r.observer.Enter(e.Interp, args[0]) {
				return r.observed(e.Interp, args, a.offset)
			}
			a.env, outer = a.env[outer:outer], 0
			expr = r.apply(e.Interp, args, &a)
		case *model.Call:
			if e.Func.Clauses != nil {
				args := r.operands(room[:0], e.Args, &a)
				a.env, outer, subject = a.env[outer:outer], 0, term.Value{}
				expr = r.enter(e.Func.Name, e.Func.Clauses, args, &a)
			} else if v, rest := r.primitive(e, &a); rest == nil {
				return v
			} else {
				expr = rest
			}
		case *model.Build:
			args := r.operands(room[:0], e.Args, &a)
			if !subject.IsZero() && operations == r.operations && subject.Is(e.Con.Con) && slices.EqualFunc(subject.Args(), args, same) {
				subject.Mark()
				return subject
			}
			return r.build(e.Con, args, &a)
		case *model.Subst:
			return r.substitute(e, &a)
		default:
			return r.operand(e, &a)
		}
	}
}

// same reports whether a and b are one term, or containers of the same terms.
func same(a, b term.Value) bool {
	for a != b && a.Is(term.ConsCon) && b.Is(term.ConsCon) && same(a.Field(0), b.Field(0)) {
		a, b = a.Field(1), b.Field(1)
	}
	switch {
	case a == b:
		return true
	case !a.Is(b.Con()) || a.Kind() == term.ProgramKind || a.Is(term.ConsCon):
		return false
	case a.Kind() == term.TupleKind || a.Kind() == term.OptionKind:
		return slices.EqualFunc(a.Args(), b.Args(), same)
	}
	return !a.Compound() && term.Equal(a, b)
}

func (r *run) build(c *model.Con, args []term.Value, a *activation) term.Value {
	r.f.Alloc(a.site(), len(args)*term.Size)
	// The term may run long after this rule, and its errors belong here.
	t := c.New(args...)
	if !c.Container() && t.Compound() && t.Place() < 0 {
		return t.At(a.offset)
	}
	return t
}

func (r *run) substitute(e *model.Subst, a *activation) term.Value {
	body, value, name := r.operand(e.Body, a), r.operand(e.Value, a), r.operand(e.Name, a)
	if e.Many {
		if r.onStuck != nil && len(value.Slice()) != len(name.Slice()) {
			r.report(WrongCount, e.Pos)
		}
		return r.f.SubstituteAll(a.site(), body, value, name)
	}
	return r.f.Substitute(a.site(), body, value, name.Text())
}

// apply moves a into the rule of h for args, and returns its body.
func (r *run) apply(h *model.Interp, args []term.Value, a *activation) model.Expr {
	t := args[0]
	for unfolded := true; unfolded; {
		if offset := t.Place(); offset >= 0 {
			a.offset = offset
		}
		unfolded = r.unfold != nil && h != r.lang.Check
		if unfolded {
			t, unfolded = r.unfold.Step(t)
			if unfolded {
				r.f.Step(a.site())
			}
		}
	}
	t, fault := r.f.Settled(t)
	if fault != "" {
		panic(r.f.Fault(a.site(), fault))
	}
	rule := h.Rules[r.cons[t.Con()]]
	if rule == nil {
		panic(r.noRule(h, t, a.site()))
	}
	operands := t.Args()
	if len(args) > 1 {
		operands = slices.Concat(operands, args[1:])
	}
	return r.enter(rule.Con.Name, rule.Clauses, operands, a)
}

// enter moves a, whose environment is empty, into the first clause that fits.
func (r *run) enter(name string, clauses []*model.Clause, args []term.Value, a *activation) model.Expr {
	r.f.Step(a.site())
	for _, c := range clauses {
		c = r.reads.Clause(c)
		a.env, a.body = a.env[:0], c.Body
		if !a.matchAll(c.Patterns, args) || c.Guard != nil && !r.operand(c.Guard, a).Bool() {
			continue
		}
		for _, v := range r.freshIn(c) {
			a.env = append(a.env, binding{v, term.Text(term.Fresh(v.Name))})
		}
		return c.Body
	}
	var first source.Pos
	if len(clauses) > 0 {
		first = clauses[0].Pos
	}
	panic(r.stuck(NoEquation, first, r.f.NoEquation(a.site(), name)))
}

func (e *engine) freshIn(c *model.Clause) []*model.Var {
	if vars, ok := e.fresh.Load(c); ok {
		return vars.([]*model.Var)
	}
	vars := slices.DeleteFunc(model.Vars(c.Body), func(v *model.Var) bool { return !v.Fresh })
	e.fresh.Store(c, vars)
	return vars
}
