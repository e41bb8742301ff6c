package interp

import (
	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/lift"
	"github.com/slift-lang/slift/lift/term"
)

// computed returns the language's computed operands, as the runtime fills them in.
func (e *engine) computed() (all []lift.Computed) {
	for _, c := range e.lang.Cons {
		for _, operand := range c.Computed {
			all = append(all, lift.Computed{Con: c.Con, Operand: operand.Operand, Implicit: operand.Constant(), Value: e.caller(operand.Func)})
		}
	}
	return all
}

// caller returns what calls a function on the first operands of a construct. It returns nil for a nil function.
func (e *engine) caller(fn *model.Func) func(*lift.Frame, term.Value) term.Value {
	if fn == nil {
		return nil
	}
	return func(f *lift.Frame, construct term.Value) term.Value {
		r := &run{engine: e, f: f, silent: true}
		a := &frame{}
		r.load(e.functions[fn], a)
		copy(a.values, construct.Args()[:len(fn.Params)])
		a.spot = construct.Spot()
		return r.execute(a)
	}
}
