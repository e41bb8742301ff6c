package algebra_test

import (
	"fmt"

	"github.com/slift-lang/slift/lift/algebra"
)

type Arith[E any] struct {
	Lit func(n int) E
	Add func(l, r E) E
}

type Vars[E any] struct {
	Var func(name string) E
}

type Lang[E any] struct {
	Arith[E]
	Vars[E]
}

type Env map[string]int

// arith knows nothing of environments, nor even of delayed evaluation.
var arith = Arith[int]{
	Lit: func(n int) int { return n },
	Add: func(l, r int) int { return l + r },
}

var vars = Vars[func(Env) int]{
	Var: func(name string) func(Env) int {
		return func(env Env) int { return env[name] }
	},
}

func ExampleUnion() {
	lang, err := algebra.Union[Lang[func(Env) int]](arith, vars)
	if err != nil {
		fmt.Println(err)
		return
	}
	term := lang.Add(lang.Lit(1), lang.Var("x"))
	fmt.Println(term(Env{"x": 41}))
	// Output: 42
}

func ExampleLift_mismatch() {
	_, err := algebra.Lift[Vars[func(string) int]](vars)
	fmt.Println(err)
	// Output:
	// algebra: Var: func(string) int lacks a parameter of type algebra_test.Env that func(algebra_test.Env) int has
}

func ExamplePlace() {
	type One = func(env Env) int
	type Two = func(globals, locals Env) int
	lifted, err := algebra.Lift[Vars[Two]](vars, algebra.Place[One, Two](1))
	if err != nil {
		fmt.Println(err)
		return
	}
	fmt.Println(lifted.Var("x")(Env{"x": 1}, Env{"x": 2}))
	// Output: 2
}
