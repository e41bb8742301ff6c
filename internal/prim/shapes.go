package prim

import (
	"github.com/slift-lang/slift/lift"
	"github.com/slift-lang/slift/lift/term"
)

// This file makes a Go of a function of each shape. The digit in a name is the
// number of arguments. Each argument has the Go type of a Rep; so has the result,
// or else it is a lift.Fault, which ends the run.

// Plain1 takes a function that needs nothing of the run.
func Plain1[A, R any](fn func(A) R) Go {
	a := unboxer[A]()
	box := boxer[R]()
	return describe(fn, func(_ *lift.Frame, _ lift.Site, _ lift.Effect, args []term.Value) term.Value {
		return box(fn(a(args[0])))
	})
}

// Plain2 takes a function that needs nothing of the run.
func Plain2[A, B, R any](fn func(A, B) R) Go {
	a := unboxer[A]()
	b := unboxer[B]()
	box := boxer[R]()
	return describe(fn, func(_ *lift.Frame, _ lift.Site, _ lift.Effect, args []term.Value) term.Value {
		return box(fn(a(args[0]), b(args[1])))
	})
}

// Sited1 takes a function that needs a site to fail at.
func Sited1[A, R any](fn func(lift.Site, A) R) Go {
	a := unboxer[A]()
	box := boxer[R]()
	return describe(fn, func(_ *lift.Frame, at lift.Site, _ lift.Effect, args []term.Value) term.Value {
		return box(fn(at, a(args[0])))
	})
}

// Sited2 takes a function that needs a site to fail at.
func Sited2[A, B, R any](fn func(lift.Site, A, B) R) Go {
	a := unboxer[A]()
	b := unboxer[B]()
	box := boxer[R]()
	return describe(fn, func(_ *lift.Frame, at lift.Site, _ lift.Effect, args []term.Value) term.Value {
		return box(fn(at, a(args[0]), b(args[1])))
	})
}

// Method1 takes a method of the frame, which can count steps and memory.
func Method1[A, R any](fn func(*lift.Frame, lift.Site, A) R) Go {
	a := unboxer[A]()
	box := boxer[R]()
	return describe(fn, func(f *lift.Frame, at lift.Site, _ lift.Effect, args []term.Value) term.Value {
		return box(fn(f, at, a(args[0])))
	})
}

// Method2 takes a method of the frame, which can count steps and memory.
func Method2[A, B, R any](fn func(*lift.Frame, lift.Site, A, B) R) Go {
	a := unboxer[A]()
	b := unboxer[B]()
	box := boxer[R]()
	return describe(fn, func(f *lift.Frame, at lift.Site, _ lift.Effect, args []term.Value) term.Value {
		return box(fn(f, at, a(args[0]), b(args[1])))
	})
}

// Method3 takes a method of the frame, which can count steps and memory.
func Method3[A, B, C, R any](fn func(*lift.Frame, lift.Site, A, B, C) R) Go {
	a := unboxer[A]()
	b := unboxer[B]()
	c := unboxer[C]()
	box := boxer[R]()
	return describe(fn, func(f *lift.Frame, at lift.Site, _ lift.Effect, args []term.Value) term.Value {
		return box(fn(f, at, a(args[0]), b(args[1]), c(args[2])))
	})
}

// Method4 takes a method of the frame, which can count steps and memory.
func Method4[A, B, C, D, R any](fn func(*lift.Frame, lift.Site, A, B, C, D) R) Go {
	a := unboxer[A]()
	b := unboxer[B]()
	c := unboxer[C]()
	d := unboxer[D]()
	box := boxer[R]()
	return describe(fn, func(f *lift.Frame, at lift.Site, _ lift.Effect, args []term.Value) term.Value {
		return box(fn(f, at, a(args[0]), b(args[1]), c(args[2]), d(args[3])))
	})
}

// Query0 takes an operation that has a result.
func Query0[H handle, R any](fn func(H, *lift.Frame) R) Go {
	box := boxer[R]()
	return describe(fn, func(f *lift.Frame, _ lift.Site, effect lift.Effect, _ []term.Value) term.Value {
		return box(fn(H(effect), f))
	})
}

// Query1 takes an operation that has a result.
func Query1[H handle, A, R any](fn func(H, *lift.Frame, A) R) Go {
	a := unboxer[A]()
	box := boxer[R]()
	return describe(fn, func(f *lift.Frame, _ lift.Site, effect lift.Effect, args []term.Value) term.Value {
		return box(fn(H(effect), f, a(args[0])))
	})
}

// SitedQuery0 takes an operation that has a result, and may fail or allocate.
func SitedQuery0[H handle, R any](fn func(H, *lift.Frame, lift.Site) R) Go {
	box := boxer[R]()
	return describe(fn, func(f *lift.Frame, at lift.Site, effect lift.Effect, _ []term.Value) term.Value {
		return box(fn(H(effect), f, at))
	})
}

// SitedQuery1 takes an operation that has a result, and may fail or allocate.
func SitedQuery1[H handle, A, R any](fn func(H, *lift.Frame, lift.Site, A) R) Go {
	a := unboxer[A]()
	box := boxer[R]()
	return describe(fn, func(f *lift.Frame, at lift.Site, effect lift.Effect, args []term.Value) term.Value {
		return box(fn(H(effect), f, at, a(args[0])))
	})
}

// Command0 takes an operation that has no result.
func Command0[H handle](fn func(H, *lift.Frame)) Go {
	return describe(fn, func(f *lift.Frame, _ lift.Site, effect lift.Effect, _ []term.Value) term.Value {
		fn(H(effect), f)
		return term.Unit
	})
}

// Command1 takes an operation that has no result.
func Command1[H handle, A any](fn func(H, *lift.Frame, A)) Go {
	a := unboxer[A]()
	return describe(fn, func(f *lift.Frame, _ lift.Site, effect lift.Effect, args []term.Value) term.Value {
		fn(H(effect), f, a(args[0]))
		return term.Unit
	})
}

// Command2 takes an operation that has no result.
func Command2[H handle, A, B any](fn func(H, *lift.Frame, A, B)) Go {
	a := unboxer[A]()
	b := unboxer[B]()
	return describe(fn, func(f *lift.Frame, _ lift.Site, effect lift.Effect, args []term.Value) term.Value {
		fn(H(effect), f, a(args[0]), b(args[1]))
		return term.Unit
	})
}

// SitedCommand1 takes an operation that has no result, and may fail or allocate.
func SitedCommand1[H handle, A any](fn func(H, *lift.Frame, lift.Site, A)) Go {
	a := unboxer[A]()
	return describe(fn, func(f *lift.Frame, at lift.Site, effect lift.Effect, args []term.Value) term.Value {
		fn(H(effect), f, at, a(args[0]))
		return term.Unit
	})
}

// prefix takes one of Go's unary operators, and a function that applies it.
func prefix[A any](operator string, fn func(A) A) Go {
	return Plain1(fn).written(operator + "($0)")
}

// infix takes one of Go's binary operators, and a function that applies it.
func infix[A, R any](operator string, fn func(a, b A) R) Go {
	return Plain2(fn).written("($0 " + operator + " $1)")
}

// identity converts between two sorts that have one representation.
func identity(rep Rep) Go {
	call := func(_ *lift.Frame, _ lift.Site, _ lift.Effect, args []term.Value) term.Value { return args[0] }
	return Go{Params: []Rep{rep}, Result: rep, call: call, template: "$0"}
}

// constant takes a term, and its name in generated code.
func constant(name string, v term.Value) Go {
	call := func(*lift.Frame, lift.Site, lift.Effect, []term.Value) term.Value { return v }
	return Go{Result: Term, call: call, template: name}
}
