// Package prim is the one table of what the meta-language has without a
// declaration: its base sorts, its built-in functions, and its kinds of effect
// with their operations. The checker, the folder, the reference interpreter and
// the code generator all read it, so they cannot disagree.
//
// To add a built-in function, write it in Go, in package lift/builtin or in the
// standard library, and add a record to one of the groups of [Funcs]:
//
//	total("sqrt", sorts{float}, float, Plain1(math.Sqrt)),
//
// A record that some stage treats in a way of its own is also a package variable.
package prim

import (
	"slices"

	"github.com/slift-lang/slift/lift/term"
)

// A Func is a built-in function, or an operation of a kind of effect.
type Func struct {
	Name   string
	Params []*term.Sort // those of an operation may mention Carried
	Result *term.Sort

	// A record sets one of Fails and NeverFails, to say whether a call may end
	// the run. Passing a limit does not count, since any step may do that.
	Fails      bool
	NeverFails bool
	// Diverges says that it never returns.
	Diverges bool
	// Impure says that it reads or changes the state of the run. It is set for
	// every operation.
	Impure bool
	// Parametric says that it only moves the terms in its arguments about, and
	// never looks into them. It is set for every function whose parameters can
	// hold no term of a language.
	Parametric bool
	// Grows says that its result may be larger than its arguments by any factor, so that a call
	// which a run would not have made could pass a limit.
	Grows bool
	Cost  Cost
	// Delays lists the arguments that are computations, which it runs when it chooses.
	Delays []int

	// Folds says that derivation replaces a call on literals by its result, which
	// must be of a sort whose every value has a literal.
	Folds bool

	// Attempt and FaultOf are the records that catch its faults, if it has any and is pure. In
	// those two, Catches is this record.
	Attempt, FaultOf, Catches *Func

	// Go is the function that does the work. It is zero where Control holds.
	Go Go
}

// A Cost tells who counts the steps of a call.
type Cost uint8

// The costs.
const (
	// Constant is the cost of a call that needs no steps of its own.
	Constant Cost = iota
	// Scans is that of a call that goes through its first argument, if that is a
	// string, and counts no steps for it: the caller must count them.
	Scans
	// Counted is that of a call that counts its own steps.
	Counted
)

// Total reports whether a call cannot fail and has no effect, so that it may be
// dropped, copied or moved.
func (f *Func) Total() bool { return f.NeverFails && !f.Impure && !f.Grows }

// Control reports whether f decides what runs next, as catch and && do. It then
// has no Go function, and each back end implements it.
func (f *Func) Control() bool { return f.Go.call == nil }

// Delayed reports whether argument i is a computation. It is false for a nil f.
func (f *Func) Delayed(i int) bool { return f != nil && slices.Contains(f.Delays, i) }
