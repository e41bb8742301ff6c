package expr

import "maps"

// An Env gives variables their values. It is never changed in place.
type Env map[string]Val

// With returns env with one more binding.
func (env Env) With(name string, v Val) Env { return env.under(Env{name: v}) }

// under returns the bindings of both, where those of top hide the others.
func (env Env) under(top Env) Env {
	both := Env{}
	maps.Copy(both, env)
	maps.Copy(both, top)
	return both
}

// A Func is a function value.
type Func func(arg Val) Val

func (Func) isVal() {}

// Binding is the syntax of variables and functions.
type Binding[E any] interface {
	Var(name string) E
	Lambda(param string, body E) E
	Apply(fn, arg E) E
}

// EnvEv is an evaluation in an environment.
type EnvEv func(env Env) Val

// EvalBinding gives variables lexical scope.
type EvalBinding struct{}

func (EvalBinding) Var(name string) EnvEv {
	return func(env Env) Val { return env[name] }
}

func (EvalBinding) Lambda(param string, body EnvEv) EnvEv {
	return func(env Env) Val {
		return Func(func(arg Val) Val { return body(env.With(param, arg)) })
	}
}

func (EvalBinding) Apply(fn, arg EnvEv) EnvEv {
	return func(env Env) Val { return fn(env).(Func)(arg(env)) }
}

// Let is sugar. It is written against the syntax, so it serves every algebra
// of Binding, lifted or not.
func Let[E any](a Binding[E], name string, value, body E) E {
	return a.Apply(a.Lambda(name, body), value)
}

// Functional is the syntax of Lang.
type Functional[E any] interface {
	Arith[E]
	Cond[E]
	Binding[E]
}
