package interp

import (
	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/lift"
	"github.com/slift-lang/slift/lift/term"
)

// primitive performs a call that has no clauses. It returns a value, or else an
// expression in tail position that has the value.
func (r *run) primitive(e *model.Call, a *activation) (term.Value, model.Expr) {
	switch fn := e.Func; {
	case fn == model.AndFunc || fn == model.OrFunc:
		if left := r.operand(e.Args[0], a); left.Bool() == (fn == model.OrFunc) {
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
func (r *run) control(e *model.Call, a *activation) (term.Value, model.Expr) {
	f, effect, last := r.f, r.effects[e.Func.Effect], e.Args[len(e.Args)-1].(*model.Delay)
	first := func() term.Value { return r.operand(e.Args[0].(*model.Delay).Body, a) }
	switch e.Func.Op {
	case model.Local:
		lift.Reader(effect).Local(f, r.operand(e.Args[0], a))
		v := r.operand(last.Body, a)
		lift.Reader(effect).Restore(f)
		return v, nil
	case model.Listen:
		mark := lift.Writer(effect).Mark(f)
		return term.Tuple(first(), lift.Writer(effect).Since(f, a.site(), mark)), nil
	case model.Catch:
		v, ok := lift.Error(effect).Catch(f, first)
		if ok {
			return v, nil
		}
		a.env = append(a.env, binding{last.Param, v})
	case model.Or:
		if v, ok := lift.Choice(effect).Try(f, first); ok {
			return v, nil
		}
	}
	return term.Value{}, last.Body
}

// perform performs an operation on values.
func (r *run) perform(op *model.Func, args []term.Value, at lift.Site) term.Value {
	f, effect := r.f, r.effects[op.Effect]
	if op.Effect.Extern && (op.Op != model.Ask || lift.Reader(effect).Ask(f).IsZero()) {
		panic(f.Unsupplied(at, op.Effect.Name))
	}
	switch op.Op {
	case model.Ask:
		return lift.Reader(effect).Ask(f)
	case model.Get:
		return lift.State(effect).Get(f)
	case model.Put:
		lift.State(effect).Put(f, args[0])
	case model.Tell:
		lift.Writer(effect).Tell(f, at, args[0])
	case model.Push:
		lift.Scope(effect).Push(f, args[0].Text(), args[1])
	case model.Pop:
		lift.Scope(effect).Pop(f)
	case model.Find:
		return lift.Scope(effect).Find(f, at, args[0].Text())
	case model.Has:
		return term.Bool(lift.Scope(effect).Has(f, args[0].Text()))
	case model.New:
		return lift.Store(effect).New(f, at, args[0])
	case model.Read:
		return lift.Store(effect).Read(f, args[0])
	case model.Write:
		lift.Store(effect).Write(f, args[0], args[1])
	case model.Raise:
		panic(lift.Error(effect).Raise(f, at, args[0]))
	case model.Fail:
		panic(lift.Choice(effect).Fail(f, at))
	case model.ReadLine:
		return lift.Input(effect).ReadLine(f, at)
	case model.Print:
		lift.Output(effect).Print(f, at, args[0].Text())
	case model.Capture, model.Resume:
		panic(f.NoControl(at))
	}
	return term.Unit
}
