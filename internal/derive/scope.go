package derive

import (
	"slices"

	"github.com/slift-lang/slift/internal/meta"
)

// The laws of a Scope effect: a fresh name is found where it was pushed and is
// unseen by operands, and an interpretation that writes nothing else can be repeated.

// A binding is a push that is in force.
type binding struct {
	effect      *meta.Effect
	name, value meta.Expr
}

// scopeOperation follows the operation op, which e calls.
func (s *simplifier) scopeOperation(op *meta.Func, e *meta.Call) meta.Expr {
	if op.Op == meta.Push {
		s.bindings = append(slices.Clip(s.bindings), &binding{op.Effect, e.Args[0], e.Args[1]})
		return e
	}
	var shadows []meta.Expr // the values of later pushes that may be of the same name
	for i, b := range slices.Backward(s.bindings) {
		s.burn(1)
		switch {
		case b.effect != op.Effect:
		case op.Op == meta.Pop:
			s.bindings = slices.Concat(s.bindings[:i], s.bindings[i+1:])
			return e
		case meta.Same(b.name, e.Args[0]) && op.Op == meta.Has:
			return boolean(true)
		case meta.Same(b.name, e.Args[0]):
			if slices.ContainsFunc(shadows, func(other meta.Expr) bool { return s.equal(other, b.value) != yes }) {
				return e
			}
			return s.current(b.value)
		case !s.distinct(b.name, e.Args[0]):
			shadows = append(shadows, b.value)
		}
	}
	return e
}

// A share is an application that was made, and whose result can serve again.
type share struct {
	args   []meta.Expr
	seen   []*binding
	result meta.Expr
}

type shareKey struct {
	interp  *meta.Interp
	operand *meta.Var
	con     *meta.Con
	epoch   int
}

// share returns the result of e, from an earlier step if one gives the same.
func (s *simplifier) share(e *meta.Apply) meta.Expr {
	key := shareKey{interp: e.Interp, operand: meta.VarOf(e.Args[0]), epoch: s.epoch}
	if b, ok := e.Args[0].(*meta.Build); ok {
		key.con = b.Con
	}
	seen := s.bindings
	if !slices.ContainsFunc(meta.Vars(e.Args...), func(v *meta.Var) bool { return !s.vars[v].parameter }) {
		seen = slices.DeleteFunc(slices.Clone(seen), func(b *binding) bool { return fresh(b.name) })
	}
	same := func(a, b *binding) bool {
		return a == b || a.effect == b.effect && meta.Same(a.name, b.name) && s.equal(a.value, b.value) == yes
	}
	earlier := s.shared[key]
	for _, old := range earlier {
		if s.burn(1); slices.EqualFunc(old.args, e.Args, meta.Same) && slices.EqualFunc(old.seen, seen, same) {
			return s.current(old.result)
		}
	}
	result := s.name(e, nil)
	s.shared[key] = append(earlier, &share{e.Args, seen, result})
	s.block.undo = append(s.block.undo, func() { s.shared[key] = earlier })
	return result
}

// dropUnseenPushes removes each push of a fresh name that e uses for nothing else, with its pop.
func dropUnseenPushes(e meta.Expr) meta.Expr {
	uses, pushes := map[*meta.Var]int{}, false
	countUses(e, uses, 1)
	meta.Walk(e, func(e meta.Expr) bool {
		if op, _ := operation(e); op == meta.Push {
			uses[meta.VarOf(e.(*meta.Call).Args[0])]--
			pushes = true
		}
		return true
	})
	if !pushes {
		return e
	}
	type push struct {
		effect  *meta.Effect
		dropped bool
	}
	var open []push
	var drop func(meta.Expr) meta.Expr
	drop = func(e meta.Expr) meta.Expr {
		switch op, effect := operation(e); op {
		case meta.Push:
			name := e.(*meta.Call).Args[0]
			open = append(slices.Clip(open), push{effect, fresh(name) && uses[meta.VarOf(name)] == 0})
			if open[len(open)-1].dropped {
				return unit()
			}
		case meta.Pop:
			for i, p := range slices.Backward(open) {
				if p.effect == effect {
					if open = slices.Concat(open[:i], open[i+1:]); p.dropped {
						return unit()
					}
					break
				}
			}
		}
		m, ok := e.(*meta.Match)
		if !ok {
			return meta.Rewrite(e, drop)
		}
		m = &meta.Match{Subject: drop(m.Subject), Branches: slices.Clone(m.Branches)}
		before, after := open, open
		for i := range m.Branches {
			open = before
			if m.Branches[i].Body = drop(m.Branches[i].Body); len(m.Branches) == 1 || !diverges(m.Branches[i].Body) {
				after = open
			}
		}
		open = after
		return m
	}
	return drop(e)
}
