package derive

import (
	"github.com/slift-lang/slift/internal/meta"
)

// eval runs e symbolically. It emits all but the last thing that e does as steps,
// and returns that: a term, a call, or a match of several branches.
func (s *simplifier) eval(e meta.Expr, en env) meta.Expr {
	s.burn(stepCost)
	switch e := e.(type) {
	case *meta.Ref:
		if en[e.Var] == nil && e.Var.Fresh {
			en[e.Var] = s.newName(e.Var.Name)
		}
		return s.current(en[e.Var])
	case *meta.Build:
		return &meta.Build{Con: e.Con, Args: s.terms(e.Args, en)}
	case *meta.Subst:
		body, value, name := s.term(e.Body, en), s.term(e.Value, en), s.term(e.Name, en)
		return s.substitution(&meta.Subst{Body: body, Value: value, Name: name, Many: e.Many})
	case *meta.Apply:
		return s.apply(e.Interp, s.terms(e.Args, en))
	case *meta.Call:
		return s.call(e, en)
	case *meta.Match:
		return s.match(s.eval(e.Subject, en), e.Branches, en)
	case *meta.Delay:
		return s.delay(e, en)
	}
	return e
}

// term is eval for a caller that needs the result.
func (s *simplifier) term(e meta.Expr, en env) meta.Expr { return s.result(s.eval(e, en), nil) }

func (s *simplifier) terms(args []meta.Expr, en env) []meta.Expr {
	return mapped(args, func(arg meta.Expr) meta.Expr { return s.term(arg, en) })
}

// result returns a term for the result of e, which eval returned.
func (s *simplifier) result(e meta.Expr, like *meta.Var) meta.Expr {
	if computation(e) {
		return s.name(e, like)
	}
	return e
}

// computation is impure for what eval returns, whose operands are terms already.
func computation(e meta.Expr) bool {
	switch e := e.(type) {
	case *meta.Apply, *meta.Match:
		return true
	case *meta.Call:
		return !e.Func.Total() || shortCircuits(e.Func) && impure(e.Args[1])
	}
	return false
}

func shortCircuits(f *meta.Func) bool { return f == meta.AndFunc || f == meta.OrFunc }

// delay derives within a computation that an operation runs when it chooses.
func (s *simplifier) delay(e *meta.Delay, en env) meta.Expr {
	delayed, outside := &meta.Delay{}, s.bindings
	if e.Param != nil {
		delayed.Param = meta.VarOf(s.copyPattern(meta.Use(e.Param), en))
		s.vars[delayed.Param].free = s.anyResult()
	}
	// The operation may run it in another context.
	s.epoch++
	delayed.Body = s.inBlock(func() meta.Expr { return s.eval(e.Body, en) })
	s.epoch++
	s.bindings = outside
	return delayed
}

func (s *simplifier) call(e *meta.Call, en env) meta.Expr {
	f := e.Func
	if shortCircuits(f) {
		left := s.term(e.Args[0], en)
		if known, ok := left.(*meta.Lit); ok {
			if known.Value.Bool() == (f == meta.OrFunc) {
				return left
			}
			return s.eval(e.Args[1], en)
		}
		return call(f, left, s.inBlock(func() meta.Expr { return s.eval(e.Args[1], en) }))
	}
	if op := f.Operation(); op != nil && op.Effect.Kind == meta.Reader && !op.Effect.Extern {
		if op.Op == meta.Local {
			return s.local(op.Effect, e, en)
		} else if value := s.readers[op.Effect]; value != nil {
			return s.current(value)
		}
	}
	residual := call(f, s.terms(e.Args, en)...)
	if f.Builtin != "" {
		return s.fold(residual)
	}
	if op := f.Operation(); op != nil && op.Effect.Kind == meta.Scope {
		return s.scopeOperation(op, residual)
	}
	if result := s.unfoldFunction(f, residual.Args); result != nil {
		return result
	}
	if !repeatable(s.effects.OfFunc(f)) {
		s.epoch++
	}
	return residual
}

// local derives a call that gives a reader a value, which is then known within it.
func (s *simplifier) local(reader *meta.Effect, e *meta.Call, en env) meta.Expr {
	value, outer := s.term(e.Args[0], en), s.readers[reader]
	if s.readers[reader] = nil; atomic(value) || literal(value) {
		s.readers[reader] = value
	}
	body := s.term(e.Args[1], en)
	s.readers[reader] = outer
	return call(e.Func, value, body)
}

// apply derives the application of h to terms.
func (s *simplifier) apply(h *meta.Interp, args []meta.Expr) meta.Expr {
	args[0] = s.current(args[0])
	if h == s.valued && s.good[meta.VarOf(args[0])] {
		return args[0]
	}
	if b, ok := s.head(args[0]).(*meta.Build); ok {
		if filled := s.fillTypeofs(h, b); filled != b {
			b, args[0] = filled, filled
		}
		if result := s.unfold(h, b, args[1:]); result != nil {
			return result
		}
	}
	residual := &meta.Apply{Interp: h, Args: args}
	if s.shareable(h) {
		return s.share(residual)
	}
	s.epoch++
	return residual
}
