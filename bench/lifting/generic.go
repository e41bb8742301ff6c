package main

// Generic is the language written once, over any context that has an environment.
type Generic[C interface{ Env() *Env }] struct{}

func (Generic[C]) Lit(n int) func(C) int { return func(C) int { return n } }
func (Generic[C]) Var() func(C) int      { return func(c C) int { return c.Env().x } }

func (Generic[C]) Add(l, r func(C) int) func(C) int {
	return func(c C) int { return l(c) + r(c) }
}

func (Generic[C]) Sum(times int, body func(C) int) func(C) int {
	return func(c C) (sum int) {
		for range times {
			sum += body(c)
		}
		return sum
	}
}

func (Generic[C]) Total(terms ...func(C) int) func(C) int {
	return func(c C) (sum int) {
		for _, term := range terms {
			sum += term(c)
		}
		return sum
	}
}

// The contexts hold what the carriers of the same level take as parameters.
type (
	Context1 struct{ env *Env }
	Context2 struct {
		Context1
		store *Store
	}
	Context3 struct {
		Context2
		depth Depth
	}
	Context4 struct {
		Context3
		trace *Trace
	}
)

func (c Context1) Env() *Env { return c.env }
