// Package expr grows an expression language one fragment at a time. Each
// fragment is written for the least context that it needs, and generate.go
// lists the liftings that let them work together.
package expr

// A Val is the result of an expression.
type Val interface{ isVal() }

// An Int is a number. As a condition it holds unless it is 0.
type Int int

func (Int) isVal() {}

// Arith is the syntax of sums.
type Arith[E any] interface {
	Lit(n int) E
	Add(l, r E) E
}

// Ev is an evaluation that needs no context.
type Ev func() Val

// EvalArith evaluates sums on demand.
type EvalArith struct{}

func (EvalArith) Lit(n int) Ev { return func() Val { return Int(n) } }

func (EvalArith) Add(l, r Ev) Ev {
	return func() Val { return l().(Int) + r().(Int) }
}

// EagerArith computes sums while they are built.
type EagerArith struct{}

func (EagerArith) Lit(n int) Val    { return Int(n) }
func (EagerArith) Add(l, r Val) Val { return l.(Int) + r.(Int) }

// Cond is the syntax of a conditional expression.
type Cond[E any] interface {
	Cond(test, yes, no E) E
}

// EvalCond evaluates one branch only, which an eager carrier could not do.
type EvalCond struct{}

func (EvalCond) Cond(test, yes, no Ev) Ev {
	return func() Val {
		if test() != Int(0) {
			return yes()
		}
		return no()
	}
}
