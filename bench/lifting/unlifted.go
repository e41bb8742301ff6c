package main

// The baselines pass every parameter by hand. That they repeat one another is
// the price that lifting avoids.
type (
	Unlifted1 struct{}
	Unlifted2 struct{}
	Unlifted3 struct{}
	Unlifted4 struct{}
)

func (Unlifted1) Lit(n int) Ev1 {
	return func(env *Env) int { return n }
}

func (Unlifted1) Var() Ev1 {
	return func(env *Env) int { return env.x }
}

func (Unlifted1) Add(l, r Ev1) Ev1 {
	return func(env *Env) int {
		return l(env) + r(env)
	}
}

func (Unlifted1) Sum(times int, body Ev1) Ev1 {
	return func(env *Env) (sum int) {
		for range times {
			sum += body(env)
		}
		return sum
	}
}

func (Unlifted1) Total(terms ...Ev1) Ev1 {
	return func(env *Env) (sum int) {
		for _, term := range terms {
			sum += term(env)
		}
		return sum
	}
}

func (Unlifted2) Lit(n int) Ev2 {
	return func(env *Env, store *Store) int { return n }
}

func (Unlifted2) Var() Ev2 {
	return func(env *Env, store *Store) int { return env.x }
}

func (Unlifted2) Add(l, r Ev2) Ev2 {
	return func(env *Env, store *Store) int {
		return l(env, store) + r(env, store)
	}
}

func (Unlifted2) Sum(times int, body Ev2) Ev2 {
	return func(env *Env, store *Store) (sum int) {
		for range times {
			sum += body(env, store)
		}
		return sum
	}
}

func (Unlifted2) Total(terms ...Ev2) Ev2 {
	return func(env *Env, store *Store) (sum int) {
		for _, term := range terms {
			sum += term(env, store)
		}
		return sum
	}
}

func (Unlifted3) Lit(n int) Ev3 {
	return func(env *Env, store *Store, depth Depth) int { return n }
}

func (Unlifted3) Var() Ev3 {
	return func(env *Env, store *Store, depth Depth) int { return env.x }
}

func (Unlifted3) Add(l, r Ev3) Ev3 {
	return func(env *Env, store *Store, depth Depth) int {
		return l(env, store, depth) + r(env, store, depth)
	}
}

func (Unlifted3) Sum(times int, body Ev3) Ev3 {
	return func(env *Env, store *Store, depth Depth) (sum int) {
		for range times {
			sum += body(env, store, depth)
		}
		return sum
	}
}

func (Unlifted3) Total(terms ...Ev3) Ev3 {
	return func(env *Env, store *Store, depth Depth) (sum int) {
		for _, term := range terms {
			sum += term(env, store, depth)
		}
		return sum
	}
}

func (Unlifted4) Lit(n int) Ev4 {
	return func(env *Env, store *Store, depth Depth, trace *Trace) int { return n }
}

func (Unlifted4) Var() Ev4 {
	return func(env *Env, store *Store, depth Depth, trace *Trace) int { return env.x }
}

func (Unlifted4) Add(l, r Ev4) Ev4 {
	return func(env *Env, store *Store, depth Depth, trace *Trace) int {
		return l(env, store, depth, trace) + r(env, store, depth, trace)
	}
}

func (Unlifted4) Sum(times int, body Ev4) Ev4 {
	return func(env *Env, store *Store, depth Depth, trace *Trace) (sum int) {
		for range times {
			sum += body(env, store, depth, trace)
		}
		return sum
	}
}

func (Unlifted4) Total(terms ...Ev4) Ev4 {
	return func(env *Env, store *Store, depth Depth, trace *Trace) (sum int) {
		for _, term := range terms {
			sum += term(env, store, depth, trace)
		}
		return sum
	}
}
