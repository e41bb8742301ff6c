// Package generic writes the fragments of package expr once for all contexts.
// Each takes the context as a type parameter and asks of it only what it uses.
// A language is then a struct that embeds them: nothing is lifted or generated.
package generic

import "github.com/slift-lang/slift/examples/algebras/expr"

// Ev is an evaluation in a context C.
type Ev[C any] func(C) expr.Val

// Arith passes its context on without looking at it.
type Arith[C any] struct{}

func (Arith[C]) Lit(n int) Ev[C] { return func(C) expr.Val { return expr.Int(n) } }

func (Arith[C]) Add(l, r Ev[C]) Ev[C] {
	return func(c C) expr.Val { return l(c).(expr.Int) + r(c).(expr.Int) }
}

func (Arith[C]) Cond(test, yes, no Ev[C]) Ev[C] {
	return func(c C) expr.Val {
		if test(c) != expr.Int(0) {
			return yes(c)
		}
		return no(c)
	}
}

// HasEnv is a context with an environment.
type HasEnv[C any] interface {
	Env() expr.Env
	WithEnv(expr.Env) C
}

// Binding needs an environment, and keeps the rest of the context as it is.
type Binding[C HasEnv[C]] struct{}

func (Binding[C]) Var(name string) Ev[C] {
	return func(c C) expr.Val { return c.Env()[name] }
}

func (Binding[C]) Lambda(param string, body Ev[C]) Ev[C] {
	return func(c C) expr.Val {
		return expr.Func(func(arg expr.Val) expr.Val { return body(c.WithEnv(c.Env().With(param, arg))) })
	}
}

func (Binding[C]) Apply(fn, arg Ev[C]) Ev[C] {
	return func(c C) expr.Val { return fn(c).(expr.Func)(arg(c)) }
}

// Counter needs a store, and no environment.
type Counter[C interface{ Store() *expr.Store }] struct{}

// Next increments a cell and has its new value.
func (Counter[C]) Next(cell expr.Cell) Ev[C] {
	return func(c C) expr.Val {
		cells := c.Store().Cells
		cells[cell] = cells[cell].(expr.Int) + 1
		return cells[cell]
	}
}

// A Context has all that the fragments of Lang ask for.
type Context struct {
	Vars  expr.Env
	Cells *expr.Store
}

func (c Context) Env() expr.Env                { return c.Vars }
func (c Context) WithEnv(env expr.Env) Context { return Context{env, c.Cells} }
func (c Context) Store() *expr.Store           { return c.Cells }

// Lang is the union of the fragments over one context.
type Lang struct {
	Arith[Context]
	Binding[Context]
	Counter[Context]
}
