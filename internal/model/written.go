package model

import (
	"time"

	"github.com/slift-lang/slift/internal/prim"
	"github.com/slift-lang/slift/lift/term"
)

// Spelt returns the call that a rule writes for a constant of a sort that has no literals in rules,
// such as a quotation may hold. It returns nil for any other constant.
func (e *Lit) Spelt() *Call {
	call := func(maker *prim.Func, arg term.Value) *Call {
		return &Call{At: e.At, Func: FuncOf(maker), Args: []Expr{&Lit{At: e.At, Value: arg, Sort: maker.Params[0]}}}
	}
	switch e.Value.Kind() {
	case term.UintKind:
		return call(prim.AsUint, term.Int(int64(e.Value.Uint())))
	case term.DurationKind:
		return call(prim.FromNanoseconds, term.Int(e.Value.Duration().Nanoseconds()))
	case term.TimeKind:
		return call(prim.ToTime, term.Text(e.Value.Time().Format(time.RFC3339Nano)))
	}
	return nil
}

// Caught returns the call whose fault e catches, as a rule writes it after attempt or faultOf. It
// returns nil for a call of any other function.
func (e *Call) Caught() *Call {
	if e.Func.Prim == nil || e.Func.Prim.Catches == nil {
		return nil
	}
	return &Call{At: e.At, Func: FuncOf(e.Func.Prim.Catches), Args: e.Args}
}

// Written returns the operands of e as a rule writes them.
func (e *Call) Written() []Expr {
	caught := e.Caught()
	if caught != nil {
		return []Expr{caught}
	}
	return e.Args
}
