package interp

import (
	"github.com/slift-lang/slift/internal/meta"
	"github.com/slift-lang/slift/lift"
	"github.com/slift-lang/slift/lift/term"
)

// primitive performs a call that has no clauses. It returns a value, or else an
// expression in tail position that has the value.
func (r *run) primitive(e *meta.Call, a *activation) (term.Value, meta.Expr) {
	switch fn := e.Func; {
	case fn == meta.AndFunc || fn == meta.OrFunc:
		if left := r.operand(e.Args[0], a); left.Bool() == (fn == meta.OrFunc) {
			return left, nil
		}
		return term.Value{}, e.Args[1]
	case fn.Builtin != "":
		return builtins[fn.Builtin](r.f, a.site(), r.operands(nil, e.Args, a)), nil
	case fn.Extern:
		r.operands(nil, e.Args, a)
		panic(r.f.Unsupplied(a.site(), fn.Name))
	case fn.Op.Delays(len(e.Args) - 1):
		r.operations++
		return r.control(e, a)
	}
	r.operations++
	return r.perform(e.Func, r.operands(nil, e.Args, a), a.site()), nil
}

// control performs an operation that runs computations.
func (r *run) control(e *meta.Call, a *activation) (term.Value, meta.Expr) {
	f, effect, last := r.f, r.effects[e.Func.Effect], e.Args[len(e.Args)-1].(*meta.Delay)
	first := func() term.Value { return r.operand(e.Args[0].(*meta.Delay).Body, a) }
	switch e.Func.Op {
	case meta.Local:
		lift.Reader(effect).Local(f, r.operand(e.Args[0], a))
		v := r.operand(last.Body, a)
		lift.Reader(effect).Restore(f)
		return v, nil
	case meta.Listen:
		mark := lift.Writer(effect).Mark(f)
		return term.Tuple(first(), lift.Writer(effect).Since(f, a.site(), mark)), nil
	case meta.Catch:
		v, ok := lift.Error(effect).Catch(f, first)
		if ok {
			return v, nil
		}
		a.env = append(a.env, binding{last.Param, v})
	case meta.Or:
		if v, ok := lift.Choice(effect).Try(f, first); ok {
			return v, nil
		}
	}
	return term.Value{}, last.Body
}

// perform performs an operation on values.
func (r *run) perform(op *meta.Func, args []term.Value, at lift.Site) term.Value {
	f, effect := r.f, r.effects[op.Effect]
	if op.Effect.Extern && (op.Op != meta.Ask || lift.Reader(effect).Ask(f).IsZero()) {
		panic(f.Unsupplied(at, op.Effect.Name))
	}
	switch op.Op {
	case meta.Ask:
		return lift.Reader(effect).Ask(f)
	case meta.Get:
		return lift.State(effect).Get(f)
	case meta.Put:
		lift.State(effect).Put(f, args[0])
	case meta.Tell:
		lift.Writer(effect).Tell(f, at, args[0])
	case meta.Push:
		lift.Scope(effect).Push(f, args[0].Text(), args[1])
	case meta.Pop:
		lift.Scope(effect).Pop(f)
	case meta.Find:
		return lift.Scope(effect).Find(f, at, args[0].Text())
	case meta.Has:
		return term.Bool(lift.Scope(effect).Has(f, args[0].Text()))
	case meta.New:
		return lift.Store(effect).New(f, at, args[0])
	case meta.Read:
		return lift.Store(effect).Read(f, args[0])
	case meta.Write:
		lift.Store(effect).Write(f, args[0], args[1])
	case meta.Raise:
		panic(lift.Error(effect).Raise(f, at, args[0]))
	case meta.Fail:
		panic(lift.Choice(effect).Fail(f, at))
	case meta.ReadLine:
		return lift.Input(effect).ReadLine(f, at)
	case meta.Print:
		lift.Output(effect).Print(f, at, args[0].Text())
	case meta.Capture, meta.Resume:
		panic(f.NoControl(at))
	}
	return term.Unit
}
