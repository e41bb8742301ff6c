package main

// Arith needs no context.
type Arith[E any] interface {
	Lit(n int) E
	Add(l, r E) E
	Sum(times int, body E) E
	Total(terms ...E) E
}

// Vars reads the first piece of context.
type Vars[E any] interface{ Var() E }

// Lang is the whole language.
type Lang[E any] interface {
	Arith[E]
	Vars[E]
}

// The pieces of context, one word each.
type (
	Env   struct{ x int }
	Store struct{}
	Depth int
	Trace struct{}
)

// The carriers: each level has one more parameter.
type (
	Ev0 = func() int
	Ev1 = func(*Env) int
	Ev2 = func(*Env, *Store) int
	Ev3 = func(*Env, *Store, Depth) int
	Ev4 = func(*Env, *Store, Depth, *Trace) int
)

// BaseArith is the algebra that is lifted.
type BaseArith struct{}

func (BaseArith) Lit(n int) Ev0    { return func() int { return n } }
func (BaseArith) Add(l, r Ev0) Ev0 { return func() int { return l() + r() } }

func (BaseArith) Sum(times int, body Ev0) Ev0 {
	return func() (sum int) {
		for range times {
			sum += body()
		}
		return sum
	}
}

func (BaseArith) Total(terms ...Ev0) Ev0 {
	return func() (sum int) {
		for _, term := range terms {
			sum += term()
		}
		return sum
	}
}

// BaseVars is the algebra that makes the lifting necessary.
type BaseVars struct{}

func (BaseVars) Var() Ev1 { return func(env *Env) int { return env.x } }

//go:generate -command slift go run github.com/slift-lang/slift/cmd/slift

// Each level lifts the one before it.
//go:generate slift lift --type Lifted1 --to Ev1 Arith=BaseArith Vars=BaseVars
//go:generate slift lift --type Lifted2 --to Ev2 Lang=Lifted1
//go:generate slift lift --type Lifted3 --to Ev3 Lang=Lifted2
//go:generate slift lift --type Lifted4 --to Ev4 Lang=Lifted3

// Behind an interface a base is neither inlined nor bypassed, which leaves the
// paper's translation as it stands.
//go:generate slift lift --type Plain1 --to Ev1 Arith=Arith[Ev0] Vars=BaseVars
//go:generate slift lift --type Plain2 --to Ev2 Lang=Lang[Ev1]
//go:generate slift lift --type Plain3 --to Ev3 Lang=Lang[Ev2]
//go:generate slift lift --type Plain4 --to Ev4 Lang=Lang[Ev3]

// These add an error as well.
//go:generate slift lift --type Failing1 --to "func(*Env) (int, error)" Lang=Lifted1
//go:generate slift lift --type Failing2 --to "func(*Env, *Store) (int, error)" Lang=Lifted2
//go:generate slift lift --type Failing3 --to "func(*Env, *Store, Depth) (int, error)" Lang=Lifted3
//go:generate slift lift --type Failing4 --to "func(*Env, *Store, Depth, *Trace) (int, error)" Lang=Lifted4
