package use

import (
	"testing"

	"example.com/compat/loud"
	"example.com/compat/quiet"
	"github.com/slift-lang/slift/lift"
	"github.com/slift-lang/slift/testdata/compat/generated/closures"
	"github.com/slift-lang/slift/testdata/compat/generated/copying"
)

// checkUnion joins a new language with the kept one in both orders, since the first
// gives the rules of the modules that they share.
func checkUnion(t *testing.T, fresh *lift.Language, values map[string]string) {
	orders := map[string][]*lift.Language{
		"kept first": {closures.Language(), fresh},
		"new first":  {fresh, closures.Language()},
	}
	for name, languages := range orders {
		t.Run(name, func(t *testing.T) {
			both, err := lift.Union("both", languages...)
			if err != nil {
				t.Fatal(err)
			}
			for text, want := range values {
				expect(t, both, text, &host{}, lift.Options{}, want)
			}
			checkExamples(t, both, "broad.answers")
			expect(t, both, talkative, &host{}, lift.Options{}, talkativeResult)
			fails(t, both, `1 + raise[int] "uncaught"`, lift.Options{}, lift.ErrRun)
			fails(t, both, descent, lift.Options{Depth: 1000}, lift.ErrDepthLimit)
		})
	}
}

func TestKeptRulesRaiseThroughNewOnes(t *testing.T) {
	checkUnion(t, quiet.Language(), map[string]string{
		// What was under way stops, and the reader is restored.
		`let r = ref 0 in try Thrice (r := !r + 1; raise[int] "x") + (r := 50; 1) catch s -> !r`: "1",
		`Scaled 2 (try Scaled 3 (1 + raise[int] "x") catch s -> Scale)`:                          "2",

		`let rec f : int -> int = \n : int. if n == 0 then raise[int] "deep" else Scaled n (1 + f (n - 1)) in
		 try f 1000 catch s -> length s + Scale`: "5",

		// A failure undoes writes, whichever package made them.
		`let r = ref 0 in Scaled 7 (Thrice (r := !r + 1); fail[int]) orelse !r + Scale`: "1",

		// Each calls and inspects the functions of the other.
		`let k = 2 in Scaled 10 (Compose (Negated (\x : int. x * Scale)) (\x : int. Thrice (x + k)) 1)`: "-30",
		`all a = 1, b = 2 in Thrice ((\x : int. \y : int. a + b + x * y) 3) 4`:                          "15",
	})
}

func TestNewRulesRaiseThroughKeptOnes(t *testing.T) {
	checkUnion(t, loud.Language(), map[string]string{
		`try Shout (show (Insist false)) catch s -> s`:           `"refused"`,
		`Guard (1 + raise[int] "x") 2`:                           "2",
		`Within 1 (Guard (Within 2 (Insist false)) (fst Level))`: "1",

		// The kept handlers let an exception of another effect pass.
		`Dynamic 1 (Region (Dynamic 2 (try Leave 10 catch s -> 0)) + Outer)`: "11",
		`let r = ref 0 in Region ((r := 1; Leave 10) orelse 0) + !r`:         "11",

		`Region (all f = \x : int. Leave x in switch 1 { 1 => 100 + Compose f f 5 })`: "5",
	})
}

// lenient is the kept evaluation, but a division by zero gives zero.
type lenient struct{ closures.UnionE }

func (lenient) Div(e1, e2 lift.Term) lift.Term { return divideLeniently(e1, e2) }

// lenientMachine is the same, in a package that has a machine.
type lenientMachine struct{ copying.UnionE }

func (lenientMachine) Div(e1, e2 lift.Term) lift.Term { return divideLeniently(e1, e2) }

func divideLeniently(e1, e2 lift.Term) lift.Term {
	return lift.Rule(func(s lift.Stage) lift.Code {
		at := s.Site()
		left := s.Operand(closures.Language().Run, e1)
		right := s.Operand(closures.Language().Run, e2)
		return lift.Func(func(f *lift.Frame) lift.Term {
			dividend := left.Run(f).Int()
			divisor := right.Run(f).Int()
			if divisor == 0 {
				return closures.AsInt.Encode(0)
			}
			return closures.AsInt.Encode(lift.DivideInt(at, dividend, divisor))
		})
	})
}

func TestOverride(t *testing.T) {
	overridden := closures.NewLanguage(closures.Algebras{E: lenient{}})
	joined, err := lift.Union("joined", overridden, quiet.Language())
	if err != nil {
		t.Fatal(err)
	}
	// A machine gives way to rules in Go.
	onMachine := copying.NewLanguage(copying.Algebras{E: lenientMachine{}})
	for _, l := range []*lift.Language{overridden, joined, onMachine} {
		expect(t, l, `let f = \n : int. 10 / n in f 0 + f 2`, &host{}, lift.Options{}, "5")
		expect(t, l, `try 1 / raise[int] "x" catch s -> 7`, &host{}, lift.Options{}, "7")
	}
}
