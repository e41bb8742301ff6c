package model

import (
	"slices"

	"github.com/slift-lang/slift/internal/prim"
)

// Builtins holds a function for each record of prim.Funcs, in the same order.
var Builtins = builtins()

func builtins() []*Func {
	funcs := make([]*Func, len(prim.Funcs))
	for i, p := range prim.Funcs {
		funcs[i] = &Func{Name: p.Name, Params: p.Params, Result: p.Result, Prim: p}
	}
	return funcs
}

// FuncOf returns the function of a record of prim.Funcs.
func FuncOf(p *prim.Func) *Func {
	for _, f := range Builtins {
		if f.Prim == p {
			return f
		}
	}
	panic(p.Name + " is not a built-in function")
}

// The built-in functions that stages make calls of.
var (
	EqualFunc   = FuncOf(prim.Equal)
	UnequalFunc = FuncOf(prim.Unequal)
	AndFunc     = FuncOf(prim.AndAlso)
	OrFunc      = FuncOf(prim.OrElse)
	NotFunc     = FuncOf(prim.Not)
	AppendFunc  = FuncOf(prim.Append)
	EmptyFunc   = FuncOf(prim.Empty)
	InsertFunc  = FuncOf(prim.Insert)
	RemoveFunc  = FuncOf(prim.Remove)
	LookupFunc  = FuncOf(prim.Lookup)
	ErrorFunc   = FuncOf(prim.Error)
	FillFunc    = FuncOf(prim.Fill)
	ZipFunc     = Builtins[slices.IndexFunc(Builtins, func(f *Func) bool { return f.Name == "zip" })]
	BlankFunc   = FuncOf(prim.Blank)
)

// IsExtern reports whether the host program supplies f, by itself or as an operation of an extern effect.
func (f *Func) IsExtern() bool { return f.Extern || f.Effect != nil && f.Effect.Extern }

// FullName returns the name of f as a rule writes it: for an operation, after that of its effect.
func (f *Func) FullName() string {
	if f.Effect != nil {
		return f.Effect.Name + "." + f.Name
	}
	return f.Name
}

// IsBuiltin reports whether f is a built-in function, which an operation is not.
func (f *Func) IsBuiltin() bool { return f.Prim != nil && f.Effect == nil }

// Total reports whether f is built in, cannot fail and has no effect, so that a
// call may be dropped, copied or moved.
func (f *Func) Total() bool { return f.Prim != nil && f.Prim.Total() }

// Diverges reports whether a call of f never returns.
func (f *Func) Diverges() bool { return f.Prim != nil && f.Prim.Diverges }
