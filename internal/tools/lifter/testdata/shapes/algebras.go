package main

//go:generate slift lift --type Nested --to WithEnv Lists=EvalLists
//go:generate slift lift --type Failing --to Fallible Lists=EvalLists
//go:generate slift lift --type Eager --to Fallible Fold=EagerFold
//go:generate slift lift --type Swapped --to BA Minus=EvalMinus
//go:generate slift lift --type Spread --to "func(rest []int, b int, env Env, a int) int" Minus=EvalMinus
//go:generate slift lift --type Variadic --to "func(env Env, xs ...int) (int, bool, error)" Both=EvalBoth
//go:generate slift lift --type Effect --to "func(Env) error" Do=ExecDo
//go:generate slift lift --type Counted --to WithEnv Count=*Counter
//go:generate slift lift --type Late --to WithEnv Lists=Lists[Thunk]
//go:generate slift lift --type Instance --to "func(string, Env) int" Count=Any[Env]
//go:generate slift lift --type Foreign --import clock=example.test/lib clock.Clock[X]=clock.Eval Names[X]=EvalNames
//go:generate slift lift --type Apart Left=EvalLeft Right=EvalRight
//go:generate slift lift --type Outward Test=EvalTest Do=ExecDo Unless=ExecUnless
//go:generate slift lift --type Again --to "func(a int, s string, b int) int" Minus=Swapped
//go:generate slift lift --type Overridden --to Fallible Lists=Override

type (
	Env      map[string]int
	Thunk    func() int
	WithEnv  func(env Env) int
	Fallible func(env Env) (int, error)
)

// These take names that the output would like to use.
type operand int

var time, nestedFailure, catchFailing int

type Lists[E any] interface {
	Sum(terms ...E) E
	Rows(rows [][]E, scale operand) E
	Pick(env string, a map[string]E) E
	Name(len int) string
}

type EvalLists struct{}

func (EvalLists) Sum(terms ...Thunk) Thunk {
	return func() (sum int) {
		for _, term := range terms {
			sum += term()
		}
		return sum
	}
}

func (e EvalLists) Rows(rows [][]Thunk, scale operand) Thunk {
	return func() (sum int) {
		for _, row := range rows {
			sum = sum*int(scale) + e.Sum(row...)()
		}
		return sum
	}
}

func (EvalLists) Pick(key string, cases map[string]Thunk) Thunk { return cases[key] }
func (EvalLists) Name(n int) string                             { return "lists"[:n] }

// Override changes one constructor of a lifted algebra.
type Override struct{ *Nested }

func (Override) Sum(...WithEnv) WithEnv { return func(Env) int { return -1 } }

type Fold[E any] interface {
	Digits(first E, middle []E, last E) E
}

type EagerFold struct{}

func (EagerFold) Digits(first int, middle []int, last int) int {
	for _, d := range append(middle, last) {
		first = 10*first + d
	}
	return first
}

// AB and BA are one type; only the names differ.
type (
	AB = func(a, b int) int
	BA = func(b, a int) int
)

type Minus[E any] interface {
	Minus() E
	NextA(E) E
}

type EvalMinus struct{}

func (EvalMinus) Minus() AB     { return func(a, b int) int { return a - b } }
func (EvalMinus) NextA(e AB) AB { return func(a, b int) int { return e(a+1, b) } }

type Both[E any] interface{ Tail(E) E }

type EvalBoth struct{}

func (EvalBoth) Tail(e func(...int) (int, bool)) func(...int) (int, bool) {
	return func(xs ...int) (int, bool) { return e(xs[1:]...) }
}

type Do[S any] interface{ Do(steps []S) S }

type ExecDo struct{}

func (ExecDo) Do(steps []func()) func() {
	return func() {
		for _, step := range steps {
			step()
		}
	}
}

type Count[E any] interface{ Count(E) E }

type Counter struct{ n int }

func (c *Counter) Count(e Thunk) Thunk { return func() int { c.n++; return e() } }

type Any[C any] struct{}

func (Any[C]) Count(e func(C) int) func(C) int { return func(c C) int { return e(c) + 1 } }

type Names[E any] interface{ Var(string) E }

type EvalNames struct{}

func (EvalNames) Var(x string) WithEnv { return func(env Env) int { return env[x] } }

type (
	Left[E any]  interface{ Left() E }
	Right[E any] interface{ Right() E }
	EvalLeft     struct{}
	EvalRight    struct{}
)

func (EvalLeft) Left() func(left int) int    { return func(n int) int { return n } }
func (EvalRight) Right() func(right int) int { return func(n int) int { return n } }

// The environment and the error of Test must reach statements through an eager operand.
type (
	Test[E any]      interface{ Test(Fallible) E }
	Unless[E, S any] interface{ Unless(E, S) S }
	EvalTest         struct{}
	ExecUnless       struct{}
)

func (EvalTest) Test(e Fallible) Fallible { return e }

func (ExecUnless) Unless(test int, body func()) func() {
	return func() {
		if test == 0 {
			body()
		}
	}
}
