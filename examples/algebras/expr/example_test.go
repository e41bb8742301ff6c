package expr

import "fmt"

func Example_environment() {
	var a Lang
	term := a.Add(a.Lit(1), a.Var("x"))
	fmt.Println(term(Env{"x": Int(41)}))
	// Output: 42
}

// Lifting delays an eager algebra, so the branch that is not taken never runs.
func Example_delayedEvaluation() {
	var a Delayed
	noisy := func(n int) Ev {
		return func() Val {
			fmt.Println("evaluating", n)
			return Int(n)
		}
	}
	term := a.Cond(a.Lit(0), a.Add(noisy(1), noisy(2)), a.Add(noisy(3), noisy(4)))
	fmt.Println("built")
	fmt.Println(term())
	// Output:
	// built
	// evaluating 3
	// evaluating 4
	// 7
}

// The function f sees the x of its caller, 3, and not the 1 of its definition.
func Example_dynamicScope() {
	var a Dynamic
	x := a.Var("x")
	term := a.DynLet("x", a.Lit(1),
		Let(a, "f", a.Lambda("_", a.Add(x, a.Lit(1))),
			a.DynLet("x", a.Lit(2),
				Let(a, "z", a.DynLet("x", a.Lit(3), a.Apply(a.Var("f"), a.Lit(1))),
					a.Add(a.Var("z"), x)))))
	fmt.Println(term(nil, nil))
	// Output: 6
}

// The left operand's update shows in the right, though Add has never heard of stores.
func Example_store() {
	var a Stateful
	c := a.Var("c")
	term := Let(a, "c", a.Create(a.Lit(1)), a.Add(a.Update(c, a.Lit(20)), a.Inspect(c)))
	store := new(Store)
	fmt.Println(term(nil, store), store.Cells)
	// Output: 40 [20]
}

// The second alternative runs in the environment from before the first.
func Example_backtracking() {
	var a Backtracking
	term := Let(a, "x", a.Lit(1), a.Or(Let(a, "x", a.Lit(2), a.Fail()), a.Var("x")))
	fmt.Println(term(nil))
	fmt.Println(a.Add(a.Lit(1), a.Fail())(nil))
	// Output:
	// 1 <nil>
	// <nil> no alternative is left
}

// Lifting only passes context along: it does not undo the update of an alternative that failed.
func Example_backtrackingWithAStore() {
	var a Full
	c := a.Var("c")
	term := Let(a, "c", a.Create(a.Lit(1)), a.Or(a.Add(a.Update(c, a.Lit(2)), a.Fail()), a.Inspect(c)))
	fmt.Println(term(nil, new(Store)))
	// Output: 2 <nil>
}

func Example_continuations() {
	var a CPS
	term := a.Add(a.Either("x", "y"), a.Add(a.Lit(100), a.Either("x", "y")))
	term(Env{"x": Int(1), "y": Int(10)}, func(v Val) { fmt.Println(v) })
	// Output:
	// 102
	// 111
	// 111
	// 120
}

// Expressions need an environment, so statements gain one, beside their store.
func Example_statements() {
	var a Imperative
	program := a.IfThen(a.Var("x"), a.Assign(0, a.Add(a.Var("x"), a.Lit(1))))
	store := &Store{Cells: []Val{Int(-1)}}
	program(store, Env{"x": Int(0)})
	fmt.Println(store.Cells)
	program(store, Env{"x": Int(4)})
	fmt.Println(store.Cells)
	// Output:
	// [-1]
	// [5]
}

func double[E any](a Functional[E], n int) E {
	return Let(a, "x", a.Lit(n), a.Add(a.Var("x"), a.Var("x")))
}

// One desugaring of Let serves three carriers.
func Example_desugaring() {
	fmt.Println(double(Lang{}, 1)(nil))
	fmt.Println(double(Stateful{}, 2)(nil, new(Store)))
	fmt.Println(double(Backtracking{}, 3)(nil))
	// Output:
	// 2
	// 4
	// 6 <nil>
}

func Example_printer() {
	var a Printer
	program := a.IfThen(a.Add(a.Lit(1), a.Lit(2)), a.IfThen(a.Lit(3), a.Assign(0, a.Lit(4))))
	fmt.Println(program(0))
	// Output:
	// if 1 + 2
	//   if 3
	//     cell0 := 4
}
