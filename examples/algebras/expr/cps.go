package expr

// KEv is an evaluation in continuation-passing style. To lifting, the
// continuation is one more parameter.
type KEv func(k func(Val))

// CPSArith evaluates sums with explicit sequencing.
type CPSArith struct{}

func (CPSArith) Lit(n int) KEv { return func(k func(Val)) { k(Int(n)) } }

func (CPSArith) Add(l, r KEv) KEv {
	return func(k func(Val)) {
		l(func(x Val) {
			r(func(y Val) { k(x.(Int) + y.(Int)) })
		})
	}
}

// Either is the syntax of an expression with the values of two variables.
type Either[E any] interface {
	Either(x, y string) E
}

// CPSEither resumes its continuation twice, which direct style cannot do.
type CPSEither struct{}

func (CPSEither) Either(x, y string) func(env Env, k func(Val)) {
	return func(env Env, k func(Val)) {
		k(env[x])
		k(env[y])
	}
}
