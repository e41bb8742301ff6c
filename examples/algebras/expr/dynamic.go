package expr

// DynLet is the syntax of a dynamically scoped binding.
type DynLet[E any] interface {
	DynLet(name string, value, body E) E
}

// DynEv has two environments, told apart by name.
type DynEv func(dynamic, env Env) Val

// EvalDynLet binds in both environments.
type EvalDynLet struct{}

func (EvalDynLet) DynLet(name string, value, body DynEv) DynEv {
	return func(dynamic, env Env) Val {
		v := value(dynamic, env)
		return body(dynamic.With(name, v), env.With(name, v))
	}
}

// Dynamic overrides functions. A lifted Lambda captures all of its context,
// but the dynamic environment has to come from the caller.
type Dynamic struct{ TwoEnvs }

type dynamicFunc func(dynamic Env, arg Val) Val

func (dynamicFunc) isVal() {}

func (Dynamic) Lambda(param string, body DynEv) DynEv {
	return func(_, env Env) Val {
		return dynamicFunc(func(dynamic Env, arg Val) Val {
			return body(dynamic, env.under(dynamic).With(param, arg))
		})
	}
}

func (Dynamic) Apply(fn, arg DynEv) DynEv {
	return func(dynamic, env Env) Val {
		return fn(dynamic, env).(dynamicFunc)(dynamic, arg(dynamic, env))
	}
}
