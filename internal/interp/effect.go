package interp

import (
	"github.com/slift-lang/slift/internal/analysis"
	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/prim"
	"github.com/slift-lang/slift/lift"
	"github.com/slift-lang/slift/lift/term"
)

// primitive performs a call that has no clauses. It returns a value, or else an
// expression in tail position that has the value.
func (r *run) primitive(e *model.Call, a *activation) (term.Value, model.Expr) {
	fn := e.Func
	switch {
	case fn.Extern:
		r.operands(nil, e.Args, a)
		panic(r.f.Unsupplied(a.site(), fn.Name))
	case fn.Prim == prim.AndAlso || fn.Prim == prim.OrElse:
		left := r.operand(e.Args[0], a)
		if left.Bool() == (fn.Prim == prim.OrElse) {
			return left, nil
		}
		return term.Value{}, e.Args[1]
	case fn.Effect == nil:
		if fn.Diverges() && onlyComputes(r.lang, e) {
			r.f.Failing()
		}
		return fn.Prim.Go.Call(r.f, a.site(), lift.Effect{}, r.operands(nil, e.Args, a)), nil
	}
	r.operations++
	if len(fn.Prim.Delays) > 0 {
		return r.control(e, a)
	}
	return r.perform(e, r.operands(nil, e.Args, a), a.site()), nil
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

// control performs an operation that runs computations.
func (r *run) control(e *model.Call, a *activation) (term.Value, model.Expr) {
	f, effect, last := r.f, r.effects[e.Func.Effect], e.Args[len(e.Args)-1].(*model.Delay)
	first := func() term.Value { return r.operand(e.Args[0].(*model.Delay).Body, a) }
	switch e.Func.Prim {
	case prim.Local:
		lift.Reader(effect).Local(f, r.operand(e.Args[0], a))
		v := r.operand(last.Body, a)
		lift.Reader(effect).Restore(f)
		return v, nil
	case prim.Listen:
		mark := lift.Writer(effect).Mark(f)
		return term.Tuple(first(), lift.Writer(effect).Since(f, a.site(), mark)), nil
	case prim.Catch:
		v, ok := lift.Error(effect).Catch(f, first)
		if ok {
			return v, nil
		}
		a.env = append(a.env, binding{last.Param, v})
	case prim.Or:
		v, ok := lift.Choice(effect).Try(f, first)
		if ok {
			return v, nil
		}
	default:
		panic("interp: no way to run the operation " + e.Func.Name)
	}
	return term.Value{}, last.Body
}

// perform performs an operation on values.
func (r *run) perform(e *model.Call, args []term.Value, at lift.Site) term.Value {
	op := e.Func
	effect := r.effects[op.Effect]
	// The interpreter has no host, but a local can give an extern Reader a value.
	if op.Effect.Extern && (op.Prim != prim.Ask || lift.Reader(effect).Ask(r.f).IsZero()) {
		panic(r.f.Unsupplied(at, op.Effect.Name))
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
