package derive

import (
	"maps"
	"slices"

	"github.com/slift-lang/slift/internal/analysis"
	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/prim"
	"github.com/slift-lang/slift/internal/unifying"
)

// This file derives the type rules of a host that has a Unifier. Its operations are written down as
// steps, like those of any effect. When the rule is complete, their laws shorten it: equations.go
// solves the equations, and schemes.go drops the generalisations that make no difference. For
//
//	Or e1 e2 => Let @x e1 (If (Var @x) (Var @x) e2)
//
// the steps on the left become the rule on the right:
//
//	let s = types.generaliseIf (isValue e1) (T(e1));     types.unify Bool (T(e1));
//	types.unify Bool (types.instantiate s);              types.unify Bool (T(e2));
//	let t = types.instantiate s;                         Bool
//	types.unify t (T(e2));
//	t

// inference is what a simplifier knows of the types that it has inferred for operands.
type inference struct {
	// instances has the latest instance of each scheme that stands for the type of an operand.
	instances map[*model.Var]instance
	// findsTypeof says that the term which is being typed is that of a typeof.
	findsTypeof bool
}

// An instance is the type of an operand at one of its places.
type instance struct {
	typ model.Expr
	// spare says that only a typeof has asked for it so far.
	spare bool
}

// unifierOf returns the Unifier with which the rules of interp infer their results, or nil.
func (h *host) unifierOf(interp *model.Interp) *model.Effect {
	for _, e := range h.lang.Effects {
		if e.Kind == model.Unifier && e.Sort.Equal(interp.Result) && h.effects.OfInterp(interp).Uses(e) {
			return e
		}
	}
	return nil
}

// hasUnifier reports whether a later step may tell more of a type than is known when it is computed.
func (h *host) hasUnifier() bool {
	return slices.ContainsFunc(h.lang.Effects, func(e *model.Effect) bool { return e.Kind == model.Unifier })
}

// unifierOperation returns the operation of a Unifier that e performs directly, with its operands; or nil.
func unifierOperation(e model.Expr) (*prim.Func, []model.Expr) {
	op, effect := operation(e)
	if op == nil || effect.Kind != model.Unifier {
		return nil, nil
	}
	return op, e.(*model.Call).Args
}

func usesUnifier(e model.Expr) bool {
	return model.Contains(e, func(e model.Expr) bool {
		op, _ := unifierOperation(e)
		return op != nil
	})

}

// hidesEquations reports whether f is worth unfolding whatever it is given, since the laws cannot see into a call.
func (s *simplifier) hidesEquations(f *model.Func) bool {
	return s.typing && f.Chooses == nil && slices.ContainsFunc(s.lang.Effects, func(e *model.Effect) bool {
		return e.Kind == model.Unifier && s.effects.OfFunc(f).Uses(e)
	})
}

// infer derives a call of an operation of a Unifier.
func (s *simplifier) infer(op *model.Func, e *model.Call, en env) model.Expr {
	last := len(e.Args) - 1
	if !op.Prim.Delayed(last) {
		return call(op, s.terms(e.Args, en)...)
	}
	args := s.terms(e.Args[:last], en)
	computation := e.Args[last].(*model.Delay).Body
	if len(args) > 0 && model.Same(args[0], model.Boolean(false)) {
		return s.eval(computation, en)
	}
	body := s.inBlock(func() model.Expr {
		// It runs once, but a function that collects inferred types could not name those that are found in it.
		s.block.once = s.collection == nil
		return s.eval(computation, en)
	})
	return call(op, append(args, &model.Delay{Body: body})...)
}

// sharesScheme reports whether applying interp again gives another instance of what it gave before.
func (h *host) sharesScheme(interp *model.Interp) bool {
	return interp == h.typer && !h.running[interp] && h.unifierOf(interp) != nil && !endsEpoch(h.effects.OfInterp(interp))
}

// endsEpoch reports whether nothing may be shared across some operations. A scheme may be shared
// across those of a Unifier, and nothing else that uses one is ever shared.
func endsEpoch(ops analysis.Set) bool {
	others := maps.Clone(ops)
	maps.DeleteFunc(others, func(op *model.Func, _ bool) bool { return op.Effect != nil && op.Effect.Kind == model.Unifier })
	return !repeatable(others)
}

// instanceOf derives typing a term that stays folded. A term that stands in several places may have
// another type in each, as [] does, so it is typed once and generalised. A typeof is the type at one of them.
func (s *simplifier) instanceOf(key shareKey, typing *model.Apply) model.Expr {
	unifier := s.unifierOf(typing.Interp)
	scheme := model.VarOf(s.share(key, typing))
	home := s.vars[scheme].home
	if home.subject == model.Expr(typing) {
		home.subject = call(unifier.Op(prim.Generalise), &model.Delay{Body: typing})
	}
	earlier, exists := s.instances[scheme]
	next := instance{earlier.typ, earlier.spare && s.findsTypeof}
	if !exists || !earlier.spare && !s.findsTypeof {
		next = instance{s.name(call(unifier.Op(prim.Instantiate), model.Use(scheme)), nil), s.findsTypeof}
	}
	if s.instances == nil {
		s.instances = map[*model.Var]instance{}
	}
	s.instances[scheme] = next
	s.block.undo = append(s.block.undo, func() {
		s.instances[scheme] = earlier
		if !exists {
			delete(s.instances, scheme)
		}
	})
	return s.current(next.typ)
}

// typeOfTerm derives the type of the term of a typeof.
func (s *simplifier) typeOfTerm(e model.Expr) model.Expr {
	defer func(outer bool) { s.findsTypeof = outer }(s.findsTypeof)
	s.findsTypeof = true
	return s.result(s.apply(s.typer, []model.Expr{e}), nil)
}

// inferFor is solveFor in a host that infers: the type of the recursive use is a new variable.
func (s *simplifier) inferFor(use assumption, args []model.Expr) model.Expr {
	use.result = s.name(call(s.unifierOf(use.interp).Op(prim.Fresh)), nil)
	s.assumptions = append(s.assumptions, &use)
	result := s.result(s.apply(use.interp, slices.Clone(args)), nil)
	s.assumptions = s.assumptions[:len(s.assumptions)-1]
	s.equateResults(use.interp, use.result, result)
	return s.current(result)
}

// equateResults makes the rule fail unless two results of an interpretation are equal, or can be made so.
func (s *simplifier) equateResults(interp *model.Interp, wanted, found model.Expr) {
	unifier := s.unifierOf(interp)
	if unifier == nil {
		s.equate(wanted, found)
		return
	}
	s.name(call(unifier.Op(prim.Unify), wanted, found), nil)
}

// solveTypes returns the steps of a rule, shortened by the laws of a Unifier. Each law may make room
// for another, so they are applied until no generalisation goes.
func (s *simplifier) solveTypes(e model.Expr) model.Expr {
	if !s.hasUnifier() {
		return e
	}
	if !usesUnifier(e) {
		return s.dropIdleSteps(e)
	}
	pinned := map[*model.Var]bool{}
	for round := 0; ; round++ {
		laws := &schemeLaws{simplifier: s, pinned: pinned, plain: map[*model.Var]bool{}}
		e = laws.dropInstantiations(laws.dropGeneralisations(e))
		if round > 0 && !laws.changed {
			return s.dropIdleSteps(e)
		}
		solver := &equationSolver{simplifier: s, pinned: pinned, boundAt: map[*model.Var]int{}}
		e = s.dropIdleSteps(solver.block(e))
	}
}

// joinOperands puts a computation in the place of its name, where that is used once, as the first thing
// that an operation of a Unifier or a conjunction evaluates: "types.unify Bool (T(e))".
func (h *host) joinOperands(e model.Expr) model.Expr {
	if !h.hasUnifier() {
		return e
	}
	uses := map[*model.Var]int{}
	countUses(e, uses, 1)
	var join func(model.Expr) model.Expr
	join = func(e model.Expr) model.Expr {
		e = model.Rewrite(e, join)
		m, b := asLet(e)
		if m == nil || uses[model.VarOf(b.Pattern)] != 1 || isMatch(m.Subject) {
			return e
		}
		next := b.Body
		if isMatch(next) {
			next = next.(*model.Match).Subject
		}
		_, args := unifierOperation(next)
		test, isCall := next.(*model.Call)
		if isCall && shortCircuits(test.Func) {
			args = test.Args[:1]
		}
		i := slices.IndexFunc(args, func(arg model.Expr) bool { return model.Same(arg, b.Pattern) })
		if i < 0 || slices.ContainsFunc(args[:i], impure) {
			return e
		}
		return model.Replace(b.Body, env{model.VarOf(b.Pattern): m.Subject})
	}
	return join(e)
}

// explainEquation is explain for an e that starts with an equation. It returns nil for any other.
func (d *deriver) explainEquation(e model.Expr, message *model.Branch) model.Expr {
	equation, rest := e, unit()
	m, isStep := e.(*model.Match)
	if isStep && len(withoutFallback(m.Branches)) == 1 {
		equation, rest = m.Subject, m.Branches[0].Body
	}
	op, _ := unifierOperation(equation)
	if op != prim.Unify && (op != prim.Unifies || !isStep || !hasFallback(m.Branches)) {
		return nil
	}
	d.explained[message] = true
	explain := func(part model.Expr) model.Expr { return d.explain(part, message) }
	return unifying.Explained(model.Rewrite(equation, explain).(*model.Call), explain(rest), *message)
}
