package derive

import (
	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/prim"
)

// eval runs e symbolically. It emits all but the last thing that e does as steps,
// and returns that: a term, a call, or a match of several branches.
func (s *simplifier) eval(e model.Expr, en env) model.Expr {
	s.burn(stepCost)
	switch e := e.(type) {
	case *model.Ref:
		if en[e.Var] == nil && e.Var.Fresh {
			en[e.Var] = s.newName(e.Var.Name)
		}
		return s.current(en[e.Var])
	case *model.Lit:
		return s.literal(e)
	case *model.Build:
		return &model.Build{Con: e.Con, Args: s.terms(e.Args, en)}
	case *model.Subst:
		body, value, name := s.term(e.Body, en), s.term(e.Value, en), s.term(e.Name, en)
		if s.knot != nil && model.Same(value, s.knot.term) {
			return &model.Subst{Body: body, Value: s.knot.helper, Name: name}
		}
		return s.substitution(&model.Subst{Body: body, Value: value, Name: name, Many: e.Many})
	case *model.Apply:
		return s.apply(e.Interp, s.terms(e.Args, en))
	case *model.Call:
		return s.call(e, en)
	case *model.Match:
		return s.match(s.eval(e.Subject, en), e.Branches, en)
	case *model.Delay:
		return s.delay(e, en)
	}
	return e
}

// term is eval for a caller that needs the result.
func (s *simplifier) term(e model.Expr, en env) model.Expr { return s.result(s.eval(e, en), nil) }

func (s *simplifier) terms(args []model.Expr, en env) []model.Expr {
	return mapped(args, func(arg model.Expr) model.Expr { return s.term(arg, en) })
}

// result returns a term for the result of e, which eval returned.
func (s *simplifier) result(e model.Expr, like *model.Var) model.Expr {
	if computation(e) {
		return s.name(e, like)
	}
	return e
}

// computation is impure for what eval returns, whose operands are terms already.
func computation(e model.Expr) bool {
	switch e := e.(type) {
	case *model.Apply, *model.Match:
		return true
	case *model.Call:
		return !e.Func.Total() || shortCircuits(e.Func) && impure(e.Args[1])
	}
	return false
}

func shortCircuits(f *model.Func) bool { return f == model.AndFunc || f == model.OrFunc }

// delay derives within a computation that an operation runs when it chooses.
func (s *simplifier) delay(e *model.Delay, en env) model.Expr {
	delayed := &model.Delay{}
	if e.Param != nil {
		delayed.Param = model.VarOf(s.copyPattern(model.Use(e.Param), en))
		s.vars[delayed.Param].free = s.anyResult()
	}
	delayed.Body = s.delayed(func() model.Expr { return s.eval(e.Body, en) })
	return delayed
}

// epochsOfDelay is how many epochs a delayed computation begins by itself: its own, and the one after.
const epochsOfDelay = 2

// delayed is inBlock for a computation that an operation may run in another context.
func (s *simplifier) delayed(run func() model.Expr) model.Expr {
	outside := s.bindings
	s.epoch++
	e := s.inBlock(run)
	s.epoch++
	s.bindings = outside
	return e
}

func (s *simplifier) call(e *model.Call, en env) model.Expr {
	f := e.Func
	if shortCircuits(f) {
		left := s.term(e.Args[0], en)
		if known, ok := left.(*model.Lit); ok {
			if known.Value.Bool() == (f == model.OrFunc) {
				return left
			}
			return s.eval(e.Args[1], en)
		}
		right := s.inBlock(func() model.Expr { return s.eval(e.Args[1], en) })
		if model.Same(right, model.Boolean(f == model.AndFunc)) {
			return left
		}
		if isLit(right) {
			return right
		}
		return call(f, left, right)
	}
	if f == model.NotFunc {
		operand := s.eval(e.Args[0], en)
		// A negation that cancels needs no name for its operand.
		if negated(negation(operand)) {
			operand = s.result(operand, nil)
		}
		return negation(operand)
	}
	op := f.Operation()
	if op != nil && op.Effect.Kind == model.Reader && !op.Effect.Extern {
		if op.Prim == prim.Local {
			return s.local(op.Effect, e, en)
		} else if value := s.readers[op.Effect]; value != nil {
			return s.current(value)
		}
	}
	if op != nil && op.Effect.Kind == model.Unifier {
		return s.infer(op, e, en)
	}
	residual := call(f, s.terms(e.Args, en)...)
	s.guess(residual.Args)
	if f.IsBuiltin() {
		return s.fold(residual)
	}
	if op != nil && op.Effect.Kind == model.Scope {
		return s.scopeOperation(op, residual)
	}
	result := s.callResult(f, residual.Args)
	if result != nil {
		return result
	}
	residual.Args = s.withStandIns(residual.Args, func(h *model.Interp) bool { return s.effects.Applies(f, h) })
	if s.givesTheSame(f) {
		return s.share(shareKey{fn: f}, residual)
	}
	// A chooser may have no clauses yet. It does no more than a type rule.
	if endsEpoch(s.effects.OfFunc(f)) || f.Chooses != nil && !s.shareable(s.typer) && !s.sharesScheme(s.typer) {
		s.epoch++
	}
	return residual
}

// apply derives the application of h to terms.
func (s *simplifier) apply(h *model.Interp, args []model.Expr) model.Expr {
	args[0] = s.current(args[0])
	if h == s.valued && s.evaluated[model.VarOf(args[0])] {
		return args[0]
	}
	if h == s.typer && s.typed[model.VarOf(args[0])] != nil {
		return s.typed[model.VarOf(args[0])]
	}
	b, built := s.head(args[0]).(*model.Build)
	if built {
		filled := s.fillTypeofs(h, b)
		if filled != b {
			args[0] = filled
		}
		result := s.unfold(h, filled, args[1:])
		if result != nil {
			return result
		}
	}
	residual := &model.Apply{Interp: h, Args: s.withStandIns(args, func(other *model.Interp) bool { return s.effects.Reaches(h, other) })}
	key := shareKey{interp: h, operand: model.VarOf(residual.Args[0])}
	if isBuild(residual.Args[0]) {
		key.con = residual.Args[0].(*model.Build).Con
	}
	if s.shareable(h) {
		return s.share(key, residual)
	}
	if s.sharesScheme(h) {
		return s.instanceOf(key, residual)
	}
	if s.running[h] || endsEpoch(s.effects.OfInterp(h)) {
		s.epoch++
	}
	return residual
}
