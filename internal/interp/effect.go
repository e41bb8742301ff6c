package interp

import (
	"github.com/slift-lang/slift/internal/analysis"
	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/prim"
	"github.com/slift-lang/slift/lift"
	"github.com/slift-lang/slift/lift/term"
)

// primitive performs a call that has no clauses, and runs no computation.
func (r *run) primitive(e *model.Call, args []term.Value, at lift.Site) term.Value {
	fn := e.Func
	switch {
	case fn.Extern:
		return r.callExtern(fn, args, at)
	case fn.Effect == nil:
		return fn.Prim.Go.Call(r.f, at, lift.Effect{}, args)
	}
	r.operations++
	return r.perform(e, args, at)
}

// onlyComputes reports whether evaluating e has no effect, and applies no rule.
func onlyComputes(lang *model.Language, e model.Expr) bool {
	effects := analysis.Effects(lang)
	applies := false
	model.Walk(e, func(e model.Expr) bool {
		switch e := e.(type) {
		case *model.Apply:
			applies = true
		case *model.Call:
			applies = applies || effects.Interprets(e.Func)
		}
		return !applies
	})
	return !applies && len(effects.OfExpr(e)) == 0
}

// control performs an instruction of an operation that runs computations.
func (r *run) control(in *instruction, a *frame) {
	op := in.expr.(*model.Call).Func
	effect := r.effects[op.Effect]
	r.operations++
	switch in.op {
	case opLocal:
		lift.Reader(effect).Local(r.f, a.values[in.args[0]])
	case opRestore:
		lift.Reader(effect).Restore(r.f)
	case opListen:
		a.values[in.result] = lift.Writer(effect).Mark(r.f)
	case opHeard:
		a.values[in.result] = term.Tuple(a.values[in.args[0]], lift.Writer(effect).Since(r.f, a.site(), a.values[in.args[1]]))
	case opAttempt:
		r.attempt(op.Prim, effect, in, a)
	}
}

// attempt runs the first computation of a catch or an or.
func (r *run) attempt(op *prim.Func, effect lift.Effect, in *instruction, a *frame) {
	failed := a.next
	a.next++
	computation := func() term.Value { return r.execute(a) }
	var ok bool
	if op == prim.Catch {
		a.values[in.result], ok = lift.Error(effect).Catch(r.f, computation)
	} else {
		a.values[in.result], ok = lift.Choice(effect).Try(r.f, computation)
	}
	a.next = failed
	if ok {
		a.next = in.target
	} else {
		a.dropCallees()
	}
}

// perform performs an operation on values.
func (r *run) perform(e *model.Call, args []term.Value, at lift.Site) term.Value {
	op := e.Func
	effect := r.effects[op.Effect]
	// The interpreter has no host, but a local can give an extern Reader a value.
	if op.Effect.Extern && (op.Prim != prim.Ask || lift.Reader(effect).Ask(r.f).IsZero()) {
		return r.performExtern(op, at)
	}
	if op.Prim.Control() {
		panic(r.f.NoControl(at))
	}
	if r.silent && op.Op == model.Print {
		return term.Unit
	}
	if op.Prim == prim.Find && r.onStuck != nil && !lift.Scope(effect).Has(r.f, args[0].Text()) {
		r.report(FreeName, e.Pos)
	}
	return op.Prim.Go.Call(r.f, at, effect, args)
}
