package derive

import (
	"slices"

	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/prim"
)

// The laws of a Scope effect: a fresh name is found where it was pushed and is
// unseen by operands, and an interpretation that writes nothing else can be repeated.

// A binding is a push that is in force.
type binding struct {
	effect      *model.Effect
	name, value model.Expr
}

// scopeOperation follows the operation op, which e calls.
func (s *simplifier) scopeOperation(op *model.Func, e *model.Call) model.Expr {
	if op.Prim == prim.Push {
		return s.push(&binding{op.Effect, e.Args[0], e.Args[1]}, e)
	}
	var shadows []model.Expr // the values of later pushes that may be of the same name
	for i, b := range slices.Backward(s.bindings) {
		s.burn(1)
		switch {
		case b.effect != op.Effect:
		case op.Prim == prim.Pop:
			s.bindings, s.popped = slices.Concat(s.bindings[:i], s.bindings[i+1:]), &popped{b, e}
			return e
		case model.Same(b.name, e.Args[0]) && op.Prim == prim.Has:
			return model.Boolean(true)
		case model.Same(b.name, e.Args[0]):
			if slices.ContainsFunc(shadows, func(other model.Expr) bool { return s.equal(other, b.value) != yes }) {
				return e
			}
			return s.current(b.value)
		case !s.distinct(b.name, e.Args[0]):
			shadows = append(shadows, b.value)
		}
	}
	return e
}

// A popped is a binding that a call has ended.
type popped struct {
	*binding
	call model.Expr
}

// push follows e, which pushes b. If the step before popped the same, the two cancel.
func (s *simplifier) push(b *binding, e model.Expr) model.Expr {
	last := len(s.block.steps) - 1
	if s.popped != nil && last >= 0 && s.block.steps[last].subject == s.popped.call && s.sameBinding(s.popped.binding, b) {
		s.block.steps[last].subject, b, e = unit(), s.popped.binding, unit()
	}
	s.bindings = append(slices.Clip(s.bindings), b)
	return e
}

func (s *simplifier) sameBinding(a, b *binding) bool {
	return a == b || a.effect == b.effect && model.Same(a.name, b.name) && s.equal(a.value, b.value) == yes
}

// A share is an application that was made, and whose result can serve again.
type share struct {
	args   []model.Expr
	seen   []*binding
	result model.Expr
}

// A shareKey tells applications of an interpretation apart, or else calls of a function that no scope affects.
type shareKey struct {
	fn      *model.Func
	interp  *model.Interp
	operand *model.Var
	con     *model.Con
	epoch   int
}

// share returns the result of e, from an earlier step if one gives the same.
func (s *simplifier) share(key shareKey, e model.Expr) model.Expr {
	key.epoch = s.epoch
	args, seen := model.Children(e), s.bindings
	if key.fn != nil {
		seen = nil
	} else if !slices.ContainsFunc(model.Vars(args...), func(v *model.Var) bool { return !s.vars[v].parameter }) {
		seen = slices.DeleteFunc(slices.Clone(seen), func(b *binding) bool { return fresh(b.name) })
	}
	earlier := s.shared[key]
	for _, old := range earlier {
		if s.burn(1); slices.EqualFunc(old.args, args, model.Same) && slices.EqualFunc(old.seen, seen, s.sameBinding) {
			return s.current(old.result)
		}
	}
	result := s.name(e, nil)
	s.shared[key] = append(earlier, &share{args, seen, result})
	s.block.undo = append(s.block.undo, func() { s.shared[key] = earlier })
	return result
}

// dropIdlePushes removes each push, with its pop, if no step between them looks at the scope.
func (h *host) dropIdlePushes(e model.Expr) model.Expr {
	e = model.Rewrite(e, h.dropIdlePushes)
	m, first := asLet(e)
	if m == nil {
		return e
	}
	op, effect := operation(m.Subject)
	if op != prim.Push {
		return e
	}
	// The steps are new copies, so they may be changed in place.
	for rest := &first.Body; ; {
		step := rest
		next, isStep := (*rest).(*model.Match)
		if isStep {
			step = &next.Subject
		}
		op, of := operation(*step)
		if op == prim.Pop && of == effect {
			m.Subject, *step = unit(), unit()
			return e
		}
		if !isStep || len(withoutFallback(next.Branches)) > 1 || h.mayUse(next.Subject, effect) || h.mayUse(next.Branches[0].Guard, effect) {
			return e
		}
		rest = &next.Branches[0].Body
	}
}

// mayUse reports whether evaluating e may perform an operation of an effect.
func (h *host) mayUse(e model.Expr, effect *model.Effect) bool {
	// A function that collects inferred types has no clauses while they are being derived.
	unfinished := func(e model.Expr) bool {
		c, ok := e.(*model.Call)
		return ok && c.Func.Prim == nil && len(c.Func.Clauses) == 0
	}
	return model.Contains(e, unfinished) || h.effects.OfExpr(e).Uses(effect)
}

// dropUnseenPushes removes each push of a fresh name that e uses for nothing else, with its pop.
func dropUnseenPushes(e model.Expr) model.Expr {
	uses, pushes := map[*model.Var]int{}, false
	countUses(e, uses, 1)
	model.Walk(e, func(e model.Expr) bool {
		if op, _ := operation(e); op == prim.Push {
			uses[model.VarOf(e.(*model.Call).Args[0])]--
			pushes = true
		}
		return true
	})
	if !pushes {
		return e
	}
	type push struct {
		effect  *model.Effect
		dropped bool
	}
	var open []push
	var drop func(model.Expr) model.Expr
	drop = func(e model.Expr) model.Expr {
		switch op, effect := operation(e); op {
		case prim.Push:
			name := e.(*model.Call).Args[0]
			open = append(slices.Clip(open), push{effect, fresh(name) && uses[model.VarOf(name)] == 0})
			if open[len(open)-1].dropped {
				return unit()
			}
		case prim.Pop:
			for i, p := range slices.Backward(open) {
				if p.effect == effect {
					open = slices.Concat(open[:i], open[i+1:])
					if p.dropped {
						return unit()
					}
					break
				}
			}
		}
		m, ok := e.(*model.Match)
		if !ok {
			return model.Rewrite(e, drop)
		}
		m = &model.Match{Subject: drop(m.Subject), Branches: slices.Clone(m.Branches)}
		before, after := open, open
		for i := range m.Branches {
			open = before
			m.Branches[i].Body = drop(m.Branches[i].Body)
			if len(m.Branches) == 1 || !diverges(m.Branches[i].Body) {
				after = open
			}
		}
		open = after
		return m
	}
	return drop(e)
}
