package meta

import (
	"maps"

	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/prim"
	"github.com/slift-lang/slift/lift/source"
)

// checkEffects checks that guards and initial values have no effect, and that
// scopes balance.
func (r *resolver) checkEffects() {
	impure := r.impureFunctions()
	for _, guard := range r.guards {
		r.checkPure(guard, "a guard", impure)
	}
	r.checkDropped(impure)
	for _, e := range r.lang.Effects {
		r.checkPure(e.Initial, "an initial value", impure)
	}
	for _, f := range r.lang.Funcs {
		switch {
		case f.Loop != model.NoLoop:
			for _, clause := range f.Clauses {
				(&balance{resolver: r, inLoop: true}).whole(clause.Body)
			}
		case f.Operation() == nil:
			r.checkBalance(f.Clauses)
		}
	}
	for _, h := range r.lang.Interps {
		for _, rule := range h.Rules {
			r.checkBalance(rule.Clauses)
		}
	}
}

// ownEffect says what e itself does that a guard may not, or is "".
func ownEffect(e model.Expr) string {
	switch e := e.(type) {
	case *model.Apply:
		return "applies the interpretation " + e.Interp.Name
	case *model.Call:
		switch f := e.Func; {
		case f.Effect != nil:
			return "uses the effect " + f.Effect.Name
		case f.Extern:
			return "calls the extern function " + f.Name
		case f == model.FillFunc:
			return "fills an inferred operand"
		case f == model.BlankFunc:
			return "makes an inferred operand"
		}
	}
	return ""
}

// impureFunctions says what each function does, however indirectly, that a guard may not.
func (r *resolver) impureFunctions() map[*model.Func]string {
	impure, callers := map[*model.Func]string{}, map[*model.Func][]*model.Func{}
	var queue []*model.Func
	mark := func(f *model.Func, why string) {
		if why != "" && impure[f] == "" {
			impure[f], queue = why, append(queue, f)
		}
	}
	for _, f := range r.lang.Funcs {
		for _, clause := range f.Clauses {
			model.Walk(clause.Body, func(e model.Expr) bool {
				mark(f, ownEffect(e))
				if call, ok := e.(*model.Call); ok {
					callers[call.Func] = append(callers[call.Func], f)
				}
				return true
			})
		}
	}
	for i := 0; i < len(queue); i++ {
		for _, caller := range callers[queue[i]] {
			mark(caller, impure[queue[i]])
		}
	}
	return impure
}

func (r *resolver) checkPure(e model.Expr, what string, impure map[*model.Func]string) {
	model.Walk(e, func(e model.Expr) bool {
		why := ownEffect(e)
		call, isCall := e.(*model.Call)
		switch {
		case !isCall || impure[call.Func] == "":
		case call.Func.Loop != model.NoLoop:
			why = impure[call.Func]
		default:
			why = "calls " + call.Func.Name + ", which " + impure[call.Func]
		}
		if why != "" {
			r.errorf(e.Position(), "%s can have no effect and apply no interpretation, but this one %s", what, why)
		}
		return why == ""
	})
}

// pushes holds, for each Scope, the pushes on one path that no pop has undone.
// A path that never returns has nil.
type pushes map[*model.Effect]*push

type push struct {
	pos   source.Pos
	depth int
	below *push
}

func (p *push) height() int {
	if p == nil {
		return 0
	}
	return p.depth
}

// A balance follows the pushes and pops of one clause, up to its first fault.
type balance struct {
	*resolver
	faulty bool
	inLoop bool // the clause is that of a comprehension
}

func (r *resolver) checkBalance(clauses []*model.Clause) {
	for _, clause := range clauses {
		(&balance{resolver: r}).whole(clause.Body)
	}
}

func (b *balance) report(pos source.Pos, format string, e *model.Effect) {
	if !b.faulty && !b.spoilt[e.Name] {
		if b.inLoop {
			format = "the pushes and pops on %s must balance for each element; to have a list of bindings in scope, write %[1]s.within bindings (body)"
			b.spoilt[e.Name] = true
		}
		b.errorf(pos, format, e.Name)
	}
	b.faulty = true
}

// whole checks a body that must balance by itself.
func (b *balance) whole(body model.Expr) {
	b.join(pushes{}, b.after(body, pushes{}))
}

// join returns the state after either of two paths, which must agree.
func (b *balance) join(p, q pushes) pushes {
	if p == nil {
		return q
	}
	if q == nil || len(p)+len(q) == 0 {
		return p
	}
	for _, e := range b.lang.Effects {
		higher := p[e]
		if q[e].height() > higher.height() {
			higher = q[e]
		}
		if p[e].height() != q[e].height() {
			b.report(higher.pos, "this push on %s is not popped on every path", e)
		}
	}
	return p
}

// after returns the state after e, without changing the one given.
func (b *balance) after(e model.Expr, state pushes) pushes {
	switch e := e.(type) {
	case *model.Lit:
		b.faulty = b.faulty || isFault(e)
	case *model.Delay:
		b.whole(e.Body)
	case *model.Match:
		state = b.after(e.Subject, state)
		var joined pushes
		for _, branch := range e.Branches {
			joined = b.join(joined, b.after(branch.Body, state))
		}
		return joined
	case *model.Call:
		if e.Func == model.AndFunc || e.Func == model.OrFunc {
			state = b.after(e.Args[0], state)
			return b.join(state, b.after(e.Args[1], state))
		}
		for _, a := range e.Args {
			state = b.after(a, state)
		}
		return b.call(e, state)
	default:
		for _, child := range model.Children(e) {
			state = b.after(child, state)
		}
	}
	return state
}

func (b *balance) call(e *model.Call, state pushes) pushes {
	op := e.Func.Operation()
	if state == nil || e.Func.Diverges() || op != nil && op.Diverges() {
		return nil
	}
	if op == nil || op.Prim != prim.Push && op.Prim != prim.Pop {
		return state
	}
	state = maps.Clone(state)
	switch top := state[op.Effect]; {
	case op.Prim == prim.Push:
		state[op.Effect] = &push{e.Pos, top.height() + 1, top}
	case top == nil:
		b.report(e.Pos, "this pop of %s has no push before it in the same rule, function or computation", op.Effect)
	default:
		state[op.Effect] = top.below
	}
	return state
}
