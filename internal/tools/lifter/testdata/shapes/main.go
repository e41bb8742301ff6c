package main

import (
	"errors"
	"fmt"
)

var env = Env{"x": 1, "y": 2}

func x(env Env) int { return env["x"] }
func y(env Env) int { return env["y"] }

func boom(Env) (int, error) { return 0, errors.New("boom") }

// loud shows when it is evaluated.
func loud(n int) Fallible {
	return func(Env) (int, error) {
		fmt.Print("<", n, "> ")
		return n, nil
	}
}

func main() {
	var n Nested
	fmt.Println("containers", n.Rows([][]WithEnv{{x, y}, nil, {n.Pick("b", map[string]WithEnv{"a": x, "b": y})}}, 10)(env), n.Name(4))

	fmt.Println(Failing{}.Sum(loud(1), Failing{}.Sum(boom), loud(2))(env))
	fmt.Println(Eager{}.Digits(loud(1), []Fallible{loud(2), loud(3)}, loud(4))(env))
	fmt.Println(Eager{}.Digits(loud(1), []Fallible{boom, loud(3)}, loud(4))(env))
	func() {
		defer func() { fmt.Println("recovered", recover()) }()
		Failing{}.Sum(func(Env) (int, error) { panic("its own") })(env)
	}()

	fmt.Println("by name",
		Swapped{}.NextA(Swapped{}.Minus())(1, 10),
		Spread{}.NextA(Spread{}.Minus())(nil, 1, env, 10),
		Again{}.NextA(Again{}.Minus())(10, "", 1))
	fmt.Println("apart", Apart{}.Left()(1, 2), Apart{}.Right()(1, 2))

	fmt.Println(Variadic{}.Tail(func(env Env, xs ...int) (int, bool, error) { return xs[0] + env["x"], true, nil })(env, 10, 20))
	fail := func(Env) error { return errors.New("stop") }
	fmt.Println("no results", Effect{}.Do(nil)(env), Effect{}.Do([]func(Env) error{fail})(env))

	counter := new(Counter)
	fmt.Println("bases", Counted{counter}.Count(y)(env), counter.n, Late{EvalLists{}}.Sum(x, y)(env),
		Instance{}.Count(func(s string, env Env) int { return env[s] })("y", env))
	fmt.Println("imported", Foreign{}.Twice(Foreign{}.Now())(21, env), Foreign{}.Twice(Foreign{}.Var("y"))(0, env))

	var o Outward
	fmt.Println("outward", o.Do([]OutwardS{o.Unless(o.Test(loud(0)), fail)})(env), o.Unless(boom, fail)(env))

	over := Overridden{Override{new(Nested)}}
	fmt.Println(over.Rows([][]Fallible{{over.Sum(boom), loud(5)}}, 1)(env))
}
