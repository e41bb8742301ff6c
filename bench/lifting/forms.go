package main

import "github.com/slift-lang/slift/lift/algebra"

// A workload is the body of the loop. Each has the value 3.
type workload string

const (
	constants workload = "add(lit(1), lit(2))"
	variable  workload = "add(lit(1), var)"
	slice     workload = "total([lit(1), lit(2)])"
)

var workloads = []workload{constants, variable, slice}

var env = &Env{x: 2}

// build makes the term. It is not inlined, so that the compiler cannot
// specialise the interpreter to a program that it would never see in real use.
//
//go:noinline
func build[E any](a Lang[E], w workload, times int) E {
	switch w {
	case variable:
		return a.Sum(times, a.Add(a.Lit(1), a.Var()))
	case slice:
		return a.Sum(times, a.Total(a.Lit(1), a.Lit(2)))
	}
	return a.Sum(times, a.Add(a.Lit(1), a.Lit(2)))
}

// An interpreter returns the function that evaluates a workload so many times.
type interpreter func(w workload, times int) func() int

func interpret[E any](a Lang[E], run func(E) int) interpreter {
	return func(w workload, times int) func() int {
		term := build(a, w, times)
		return func() int { return run(term) }
	}
}

const levels = 4

// A form is a way to pass context, at each level.
type form struct {
	name   string
	levels [levels]interpreter
}

func fixed(name string, a1 Lang[Ev1], a2 Lang[Ev2], a3 Lang[Ev3], a4 Lang[Ev4]) form {
	return form{name, [levels]interpreter{
		interpret(a1, func(e Ev1) int { return e(env) }),
		interpret(a2, func(e Ev2) int { return e(env, nil) }),
		interpret(a3, func(e Ev3) int { return e(env, nil, 0) }),
		interpret(a4, func(e Ev4) int { return e(env, nil, 0, nil) }),
	}}
}

func over[C interface{ Env() *Env }](c C) interpreter {
	return interpret(Generic[C]{}, func(e func(C) int) int { return e(c) })
}

// forms returns the baseline and then its rivals.
func forms() []form {
	c1 := Context1{env}
	c2 := Context2{c1, nil}
	c3 := Context3{c2, 0}
	c4 := Context4{c3, nil}

	p1 := Plain1{ArithBase: BaseArith{}}
	p2 := Plain2{p1}
	p3 := Plain3{p2}

	base := BaseArith{}
	r1 := join[Ev1](funcs[Ev0]{Lit: base.Lit, Add: base.Add, Sum: base.Sum, Total: base.Total}, funcs[Ev1]{Var: BaseVars{}.Var})
	r2 := join[Ev2](r1.funcs)
	r3 := join[Ev3](r2.funcs)

	return []form{
		fixed("no lifting", Unlifted1{}, Unlifted2{}, Unlifted3{}, Unlifted4{}),
		{"context type parameter", [levels]interpreter{over(c1), over(c2), over(c3), over(c4)}},
		fixed("slift lift", Lifted1{}, Lifted2{}, Lifted3{}, Lifted4{}),
		{"slift lift, adding an error", [levels]interpreter{
			interpret(Failing1{}, func(e func(*Env) (int, error)) int { return must(e(env)) }),
			interpret(Failing2{}, func(e func(*Env, *Store) (int, error)) int { return must(e(env, nil)) }),
			interpret(Failing3{}, func(e func(*Env, *Store, Depth) (int, error)) int { return must(e(env, nil, 0)) }),
			interpret(Failing4{}, func(e func(*Env, *Store, Depth, *Trace) (int, error)) int { return must(e(env, nil, 0, nil)) }),
		}},
		fixed("the paper's lifting", p1, p2, p3, Plain4{p3}),
		fixed("reflection", r1, r2, r3, join[Ev4](r3.funcs)),
	}
}

// funcs is Lang as a struct of functions.
type funcs[E any] struct {
	Lit   func(int) E
	Add   func(l, r E) E
	Sum   func(int, E) E
	Total func(...E) E
	Var   func() E
}

// reflected makes a Lang of funcs.
type reflected[E any] struct{ funcs funcs[E] }

func (r reflected[E]) Lit(n int) E             { return r.funcs.Lit(n) }
func (r reflected[E]) Add(x, y E) E            { return r.funcs.Add(x, y) }
func (r reflected[E]) Sum(times int, body E) E { return r.funcs.Sum(times, body) }
func (r reflected[E]) Total(terms ...E) E      { return r.funcs.Total(terms...) }
func (r reflected[E]) Var() E                  { return r.funcs.Var() }

func join[E any](parts ...any) reflected[E] {
	return reflected[E]{must(algebra.Union[funcs[E]](parts...))}
}

func must[T any](v T, err error) T {
	if err != nil {
		panic(err)
	}
	return v
}
