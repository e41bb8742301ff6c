package mixing_test

import (
	"context"
	"errors"
	"fmt"
	"log"

	"github.com/slift-lang/slift/examples/mixing/logic"
	"github.com/slift-lang/slift/examples/mixing/tally"
	"github.com/slift-lang/slift/lift"
	"github.com/slift-lang/slift/lift/notation"
	"github.com/slift-lang/slift/lift/term"
)

// show runs a program of a language, and prints its result or its error.
func show(l *lift.Language, text string) {
	p, err := lift.Compile(l, text, lift.TermCodec(lift.Term{}), lift.Config[struct{}]{})
	if err != nil {
		fmt.Println(err)
		return
	}
	v, err := p.Run(context.Background(), struct{}{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(l.Answer(v, p.Type()))
}

// gates counts the gates of a program. It has no use for types.
type gates struct{}

func (gates) True() int                           { return 0 }
func (gates) False() int                          { return 0 }
func (gates) Var(string) int                      { return 0 }
func (gates) If(e1, e2, e3 int) int               { return e1 + e2 + e3 }
func (gates) Abs(_ string, _ struct{}, e int) int { return e }
func (gates) App(e1, e2 int) int                  { return e1 + e2 }
func (gates) Not(e int) int                       { return 1 + e }
func (gates) And(e1, e2 int) int                  { return 1 + e1 + e2 }
func (gates) Bool() struct{}                      { return struct{}{} }
func (gates) Arrow(_, _ struct{}) struct{}        { return struct{}{} }

func Example_interpretation() {
	program, err := logic.Parse("adder", "not (a and b) and not (not a and not b)")
	fmt.Println(logic.FoldExp(gates{}, program), err)
	// Output: 7 <nil>
}

func Example_builder() {
	var b logic.Builder
	p, err := logic.CompileTerm(b.And(b.Var("open"), b.Not(b.False())), logic.AsBool, logic.Config[bool]{
		Inputs: []logic.Var[bool]{logic.Input("open", logic.AsBool, func(open bool) bool { return open })},
	})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(p.Run(context.Background(), true))
	// Output: true <nil>
}

// lenient is the evaluation of tally, but a division by zero gives zero.
type lenient struct{ tally.UnionE }

func (lenient) Div(e1, e2 lift.Term) lift.Term {
	return lift.Rule(func(s lift.Stage) lift.Code {
		at, evaluate := s.Site(), tally.Language().Run
		left, right := s.Operand(evaluate, e1), s.Operand(evaluate, e2)
		return lift.Func(func(f *lift.Frame) lift.Term {
			a, b := left.Run(f).Int(), right.Run(f).Int()
			if b == 0 {
				return tally.AsInt.Encode(0)
			}
			return tally.AsInt.Encode(lift.DivideInt(at, a, b))
		})
	})
}

func Example_override() {
	show(tally.NewLanguage(tally.Algebras{E: lenient{}}), "let f = \\n : int. 10 / n in f 0 + f tick")
	// Output: 10 : int
}

func Example_construct() {
	l := tally.Language()
	twice := term.Declare(&term.Con{Name: "Twice", Sort: l.Start, Operands: []term.Operand{{Name: "e", Sort: l.Start}}})
	extended, err := l.Extend(lift.Construct{
		Con: twice,
		Forms: []notation.Form{{
			Items: []notation.Item{{Text: "twice"}, {Kind: notation.Operand}}, Level: 91, HasLevel: true,
		}},
		Rules: map[*lift.Interp]func(lift.Term) lift.Term{
			// It has the type of its operand, and runs it two times.
			l.Check: func(t lift.Term) lift.Term { return t.Arg(0) },
			l.Run: func(t lift.Term) lift.Term {
				return lift.Rule(func(s lift.Stage) lift.Code {
					at, operand := s.Site(), s.Operand(l.Run, t.Arg(0))
					return lift.Func(func(f *lift.Frame) lift.Term {
						f.Step(at)
						operand.Run(f)
						return operand.Run(f)
					})
				})
			},
		},
	})
	if err != nil {
		log.Fatal(err)
	}
	show(extended, "let n = ref 1 in twice twice (n := !n * 2); (!n, twice tick)")
	// Output: (16, 2) : int * int
}

func Example_union() {
	both, err := lift.Union("both", logic.Language(), tally.Language())
	if err != nil {
		log.Fatal(err)
	}
	show(both, "let small = \\n : int. not 2 < n in (small tick and small tick, small tick)")
	show(both, "1 and true")
	// Output:
	// (true, false) : bool * bool
	// <expr>:1:1: type mismatch: found int, wanted bool
}

// explain prints each fault of an error, with the calls that led to it.
func explain(err error) {
	fault, _ := errors.AsType[*tally.Error](err)
	for _, e := range fault.All() {
		fmt.Printf("%s: %s, in %q\n", e.Pos, e.Message, e.Pos.File.Text[e.Pos.Offset:e.End])
		for _, call := range e.Backtrace() {
			fmt.Printf("  %s: %s\n", call.Pos, call.Text())
		}
	}
}

func Example_faults() {
	config := tally.Config[stoppedClock]{Name: "rule"}
	_, err := tally.Compile(`true + (1, 2)`, tally.AsInt, config)
	explain(err)

	p, err := tally.Compile(`let half = \n : int. 1 / n in 1 + half 0`, tally.AsInt, config)
	if err != nil {
		log.Fatal(err)
	}
	_, err = p.Run(context.Background(), stoppedClock{})
	explain(err)
	// Output:
	// rule:1:1: type mismatch: found bool, wanted int, in "true"
	// rule:1:8: type mismatch: found int * int, wanted int, in "(1, 2)"
	// rule:1:22: division by zero, in "1 / n"
	//   rule:1:35: half 0
}
