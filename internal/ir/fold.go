package ir

import (
	"slices"

	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/prim"
	"github.com/slift-lang/slift/lift"
	"github.com/slift-lang/slift/lift/term"
)

// prim returns the result of a built-in function or an operation if it needs no step of
// that kind, and otherwise nil.
func (s *simplifier) prim(step *Step, args []*Var) *Var {
	fn := step.Func
	switch {
	case fn.IsExtern():
		return nil
	case fn.Op == model.Get:
		if s.states[fn.Effect].content == nil {
			s.states[fn.Effect] = state{content: s.residual(step, nil)}
		}
		return s.states[fn.Effect].content
	case fn.Op == model.Put:
		s.states[fn.Effect] = state{content: args[0], put: fn}
		return s.unit()
	case fn.Result.Equal(term.UnitSort):
		s.residual(step, args)
		return s.unit()
	case fn.Prim == prim.Count:
		items, complete := s.spine(args[0])
		if complete {
			return constant(term.Int(int64(len(items))), term.IntSort)
		}
	case fn.Prim == prim.Reverse:
		items, complete := s.spine(args[0])
		if complete {
			slices.Reverse(items)
			return s.prepend(step.Result, items, s.virtual(like(step.Result), model.Nil, nil))
		}
	case fn.Prim == prim.Append:
		items, complete := s.spine(args[0])
		if complete {
			return s.prepend(step.Result, items, args[1])
		}
	case fn == model.EqualFunc || fn == model.UnequalFunc:
		return s.equality(args[0], args[1], fn == model.EqualFunc)
	}
	return folded(fn, args)
}

func (s *simplifier) unit() *Var {
	return s.virtual(&Var{Sort: term.UnitSort, Evaluated: true}, model.TupleCon(0), nil)
}

// prepend returns a list like the result of a step, with some elements before those of another.
func (s *simplifier) prepend(result *Var, items []*Var, list *Var) *Var {
	for _, item := range slices.Backward(items) {
		list = s.virtual(like(result), model.Cons, []*Var{item, list})
	}
	return list
}

// spine returns the elements that a list is known to start with, and whether they are all.
func (s *simplifier) spine(list *Var) (items []*Var, complete bool) {
	known := s.shapes.get(list)
	for known != nil && known.con == model.Cons {
		items = append(items, known.fields[0])
		known = s.shapes.get(known.fields[1])
	}
	return items, known != nil && known.con == model.Nil
}

// equality returns the result of == or != if one side is a constant, and otherwise nil.
// Comparing with a constructor that has no operands is a test, which builds nothing.
func (s *simplifier) equality(a, b *Var, equal bool) *Var {
	if a == b {
		return truth(equal)
	}
	if a.IsConst() && b.IsConst() {
		return truth(term.Equal(a.Const, b.Const) == equal)
	}
	isBare := func(v *Var) bool { return s.shapes.get(v) != nil && len(s.shapes.get(v).fields) == 0 }
	if isBare(a) {
		a, b = b, a
	}
	if !isBare(b) {
		return nil
	}
	con := s.shapes.get(b).con
	if s.shapes.get(a) != nil {
		return truth((s.shapes.get(a).con == con) == equal)
	}
	same := &Case{Tests: []*Test{{Subject: a, Con: con}}, Body: s.block(func() { s.end(truth(equal)) })}
	other := &Case{Body: s.block(func() { s.end(truth(!equal)) })}
	return s.add(&Var{Sort: term.BoolSort, Evaluated: true}, Step{Op: Match, Cases: []*Case{same, other}})
}

// folded returns the result of a built-in function of constant numbers and Booleans, or
// nil if there is none or the function fails.
func folded(fn *model.Func, args []*Var) (result *Var) {
	scalars := !slices.ContainsFunc(args, func(arg *Var) bool { return !arg.IsConst() || !IsScalar(arg.Sort) })
	if !scalars || fn.Prim.Impure || !IsScalar(fn.Result) || fn == model.AndFunc || fn == model.OrFunc {
		return nil
	}
	// A fault, such as overflow, is left for the run to find.
	defer func() { _ = recover() }()
	values := mapped(args, func(arg *Var) term.Value { return arg.Const })
	return constant(fn.Prim.Go.Call(nil, lift.Site{}, lift.Effect{}, values), fn.Result)
}
