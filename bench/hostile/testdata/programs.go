package main

import (
	"fmt"
	"strings"
)

// A program tries to take more time or memory than its limits allow, in one way.
type program struct{ name, text string }

var repeat = strings.Repeat

// numbered joins n copies of a format, each with its number for %[1]d.
func numbered(format string, n int, separator string) string {
	parts := make([]string, n)
	for i := range parts {
		parts[i] = fmt.Sprintf(format, i)
	}
	return strings.Join(parts, separator)
}

// recursion calls f with 1, where f n is body.
func recursion(body string) string {
	return `let rec f : int -> int = \n : int. ` + body + ` in f 1`
}

// forever evaluates body again and again.
func forever(body string) string { return recursion(`(let u = ` + body + ` in f n)`) }

// twins binds x and y to equal values, which share no part with each other and have 2^n leaves.
func twins(n int) string {
	return "let x = 0 in let y = 0 in " + repeat("let x = (x, x) in let y = (y, y) in ", n)
}

// doubled binds a name to what doubling a value n times gives, by a format with the name for %[1]s.
func doubled(name, first, double string, n int) string {
	return fmt.Sprintf("let %[1]s = "+first+" in "+repeat("let %[1]s = "+double+" in ", n), name)
}

func bag(name string, n int) string  { return doubled(name, "<|1|>", "join(%[1]s, %[1]s)", n) }
func text(name string, n int) string { return doubled(name, `"a"`, "%[1]s ++ %[1]s", n) }

const cells = `let rec mk : int -> list (ref int) = \n : int. if n == 0 then nil[ref int] else ref 0 :: mk (n - 1) in
let rec set : list (ref int) -> int = \l : list (ref int). match l with nil -> 0 | r :: t -> (r := 1; set t) in
let cells = mk 20000 in `

var programs = []program{
	{"loop", recursion("f n")},
	{"recursion", recursion("1 + f n")},
	{"wide-frames", recursion("(" + repeat("let a = n in ", 2000) + "a) + f n")},
	{"unused-slots", recursion("if n == 0 then " + numbered("let a%d = n in", 2000, " ") + " 0 else 1 + f n")},
	{"deep-calls", recursion(repeat("1 + (", 2000) + "f n" + repeat(")", 2000))},
	{"handlers", recursion("try f n catch e -> 0")},
	{"choices", recursion("(f n orelse 0)")},
	{"trail", cells + recursion("((set cells + f n) orelse 0)")},
	{"raises", forever(repeat(`(try raise[int] "" catch e -> 1) + `, 500) + "0")},
	{"long-product", recursion("f (n" + repeat("*n", 10000) + ")")},
	{"long-sequence", "let r = ref 0 in " + recursion("("+repeat("r := n; ", 5000)+"f n)")},
	{"long-prints", recursion("(" + repeat(`print ""; `, 3000) + "f n)")},
	{"wide-record", forever("{" + numbered("a%d = n", 3000, ", ") + "}")},
	{"wide-closure", numbered("let a%d = 1 in", 2000, " ") + " " + forever(`(\z : int. `+numbered("a%d", 2000, "+")+")")},
	{"wide-bag", forever("<|" + repeat("n, ", 10000) + "n|>")},
	{"curried", "(" + numbered(`\a%d : int.`, 2000, " ") + numbered(" a%d", 2000, "+") + ")" + repeat(" 1", 2000)},
	{"nested-functions", repeat(`(\a : int. `, 4000) + "a" + repeat(") 1", 4000)},
	{"shadowing", numbered("let a%d = 1 + 1 in ", 1500, "") + numbered("let a%[1]d = a%[1]d in", 1500, " ") + numbered(" a%d", 1500, "+")},
	{"parentheses", repeat("(", 30000) + "1" + repeat(")", 30000)},
	{"long-sum", "1" + repeat("+1", 30000)},
	{"compared-types", twins(20) + "let r = ref x in " + repeat("r := y; ", 5000) + "0"},
	{"shown-type", twins(40) + "{a = x}.b"},
	{"mismatched-type", twins(40) + "x + 1"},
	{"compared-values", twins(40) + forever("same(x, y)")},
	{"compared-keys", twins(40) + forever("index(x, y)")},
	{"compared-lists", bag("x", 18) + bag("y", 18) + forever("same(x, y)")},
	{"compared-texts", text("x", 23) + text("y", 23) + forever("same(x, y)")},
	{"compared-functions", "let g = \\k : int. " + repeat(`\a : int. `, 1000) + "a + k in let x = g 1 in let y = g 1 in " + forever("same(x, y)")},
	{"shown-value", twins(40) + "text(x)"},
	{"shown-tails", bag("b", 16) + doubled("x", "b", "add(%[1]s, b)", 1000) + "text(x)"},
	{"shown-text", text("x", 24) + forever("text(x)")},
	{"huge-result", twins(40) + "x"},
	{"doubled-list", bag("x", 60) + "size(x)"},
	{"counted-list", bag("x", 18) + forever("size(x)")},
	{"doubled-text", text("x", 60) + "length x"},
	{"measured-text", text("x", 24) + forever("length x")},
	{"replaced-text", text("x", 12) + forever("swap(x, x)")},
	{"kept-list", `let rec f : list int -> int = \l : list int. f (1 :: l) in f nil[int]`},
	{"kept-bag", `let rec f : bag -> int = \b : bag. f (join(<|1, 2, 3|>, b)) in f <||>`},
	{"kept-cells", `let rec f : list (ref int) -> int = \l : list (ref int). f (ref 1 :: l) in f nil[ref int]`},
	{"kept-texts", `let rec f : list string -> int = \l : list string. (let u = "` + repeat("x", 100) + `" in let v = ` + repeat(`length (u ++ "y") + `, 10) + `0 in f (show 1 :: l)) in f nil[string]`},
	{"kept-names", recursion("remember(show n, f (n + 1))")},
	{"kept-log", "listen(" + recursion("(tell(n); f n)") + ")"},
	{"large-result", `let rec f : int -> list int -> list int = \n : int. \l : list int. if n == 0 then l else f (n - 1) (n :: l) in f 500000 nil[int]`},
}
