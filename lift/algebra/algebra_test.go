package algebra_test

import (
	"errors"
	"slices"
	"strings"
	"testing"

	"github.com/slift-lang/slift/lift/algebra"
)

type (
	thunk    = func() int
	withEnv  = func(Env) int
	fallible = func(Env) (int, error)
)

var errBoom = errors.New("boom")

func boom(Env) (int, error) { return 0, errBoom }

func must[A any](a A, err error) A {
	if err != nil {
		panic(err)
	}
	return a
}

type lists[E any] struct {
	Sum    func(terms ...E) E
	Rows   func(rows [][]E) E
	Pick   func(key string, cases map[string]E) E
	OrZero func(optional E) E
}

func sum(terms ...thunk) thunk {
	return func() (total int) {
		for _, term := range terms {
			total += term()
		}
		return total
	}
}

var evalLists = lists[thunk]{
	Sum:  sum,
	Rows: func(rows [][]thunk) thunk { return sum(slices.Concat(rows...)...) },
	Pick: func(key string, cases map[string]thunk) thunk { return cases[key] },
	OrZero: func(optional thunk) thunk {
		if optional == nil {
			return sum()
		}
		return optional
	},
}

func TestContainers(t *testing.T) {
	a := must(algebra.Lift[lists[withEnv]](&evalLists))
	x, y := vars.Var("x"), vars.Var("y")
	term := a.Sum(a.Rows([][]withEnv{{x, x}, nil, {y}}), a.Pick("b", map[string]withEnv{"a": x, "b": y}), a.Sum(), a.OrZero(nil))
	if got := term(Env{"x": 1, "y": 10}); got != 22 {
		t.Errorf("got %d, want 22", got)
	}
}

func TestLiftingTwiceReordersAndAddsAnError(t *testing.T) {
	type wide = func(string, Env, ...bool) (int, error)
	once := must(algebra.Union[Lang[withEnv]](arith, vars))
	a := must(algebra.Lift[Lang[wide]](once))
	size := func(s string, _ Env, flags ...bool) (int, error) { return len(s) + len(flags), nil }
	if got, err := a.Add(a.Var("x"), size)("abc", Env{"x": 10}, true, false); got != 15 || err != nil {
		t.Errorf("got %d, %v, want 15", got, err)
	}
}

func TestAnErrorStopsTheBase(t *testing.T) {
	eager := must(algebra.Lift[Arith[fallible]](arith))
	delayed := must(algebra.Lift[lists[fallible]](evalLists))
	later := func(Env) (int, error) {
		t.Error("an operand ran after the error")
		return 0, nil
	}
	for _, term := range []fallible{eager.Add(boom, later), delayed.Sum(eager.Lit(1), delayed.Sum(boom), later)} {
		if _, err := term(nil); err != errBoom {
			t.Errorf("got %v, want %v", err, errBoom)
		}
	}
}

func TestOtherPanicsPass(t *testing.T) {
	a := must(algebra.Lift[lists[fallible]](evalLists))
	defer func() {
		if r := recover(); r != "mine" {
			t.Errorf("recovered %v, want the operand's own panic", r)
		}
	}()
	_, _ = a.Sum(func(Env) (int, error) { panic("mine") })(nil)
}

func TestTryCatchesForAnEscapedOperand(t *testing.T) {
	type keeper[E any] struct{ Keep func(E) E }
	var kept thunk
	a := must(algebra.Lift[keeper[fallible]](keeper[thunk]{func(e thunk) thunk { kept = e; return sum() }}))
	if _, err := a.Keep(boom)(nil); err != nil {
		t.Fatal(err)
	}
	if err := algebra.Try(func() { kept() }); err != errBoom {
		t.Errorf("got %v, want %v", err, errBoom)
	}
}

type guard[E, S any] struct{ When func(E, S) S }

var evalGuard = guard[thunk, func()]{func(c thunk, body func()) func() {
	return func() {
		if c() != 0 {
			body()
		}
	}
}}

func TestSeveralSorts(t *testing.T) {
	type stmt = func(Env, Env)
	a := must(algebra.Lift[guard[withEnv, stmt]](evalGuard, algebra.Place[withEnv, stmt](1)))
	out := Env{}
	step := a.When(vars.Var("x"), func(out, _ Env) { out["runs"]++ })
	step(out, Env{"x": 0})
	step(out, Env{"x": 1})
	if out["runs"] != 1 {
		t.Errorf("the body ran %d times, want 1", out["runs"])
	}
}

func errOf[A any](_ A, err error) error { return err }

func TestMismatchesAreReportedWhenBuilding(t *testing.T) {
	type two = func(Env, Env) int
	type unary[E any] struct{ Add func(E) E }
	type text[E any] struct{ Lit func(string) E }
	type cases[E any] struct{ Pick func(map[string]E) E }
	type pair[E any] struct{ Lit func(int) (E, error) }
	type twice struct {
		Arith[thunk]
		unary[thunk]
	}
	type private struct{ lit func(int) thunk }
	_ = private{}.lit
	for want, err := range map[string]error{
		"int is not a struct":              errOf(algebra.Lift[int](arith)),
		"part 2, of type <nil>":            errOf(algebra.Union[Arith[thunk]](arith, nil)),
		"Var: no part provides it":         errOf(algebra.Union[Lang[withEnv]](arith, Vars[withEnv]{})),
		"Lit: both":                        errOf(algebra.Union[Arith[thunk]](arith, arith)),
		"Add: it is declared in":           errOf(algebra.Lift[twice](arith)),
		"lit: a field of":                  errOf(algebra.Lift[private](arith)),
		"embedded by value":                errOf(algebra.Lift[struct{ *Arith[thunk] }](arith)),
		"different operands":               errOf(algebra.Lift[unary[thunk]](arith)),
		"operand 1: int cannot be lifted":  errOf(algebra.Lift[text[thunk]](arith)),
		"returns one sort":                 errOf(algebra.Lift[pair[thunk]](arith)),
		"different results":                errOf(algebra.Lift[Arith[func() string]](arith)),
		"which is not a function":          errOf(algebra.Lift[Vars[int]](vars)),
		"say so with Place":                errOf(algebra.Lift[Vars[two]](vars)),
		"one place for each parameter":     errOf(algebra.Lift[Vars[two]](vars, algebra.Place[withEnv, two]())),
		"parameter 2 of the target is not": errOf(algebra.Lift[Vars[two]](vars, algebra.Place[withEnv, two](2))),
		"place 0 is given twice":           errOf(algebra.Lift[Vars[two]](vars, algebra.Place[two, two](0, 0))),
		"both carriers must be functions":  errOf(algebra.Lift[Vars[two]](vars, algebra.Placement{})),
		"must come from the result":        errOf(algebra.Lift[guard[withEnv, func()]](evalGuard)),
		"has no result for the error":      errOf(algebra.Lift[guard[fallible, func(Env)]](evalGuard)),
		"no order of evaluation":           errOf(algebra.Lift[cases[thunk]](cases[int]{func(map[string]int) int { return 0 }})),
	} {
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got error %v, want one with %q", err, want)
		}
	}
}
