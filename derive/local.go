package derive

import (
	"maps"
	"slices"

	"github.com/slift-lang/slift/internal/model"
)

// local derives a call that gives a reader a value, which is then known within it.
//
// Its computation runs exactly once, so a type rule may learn things there that it needs
// afterwards, such as an inferred type. The variables for those end with the computation,
// which therefore returns them beside its result:
//
//	let (t, ts) = ctx.local (insert x t1 a) (applyT bs e2); ...
func (s *simplifier) local(reader *model.Effect, e *model.Call, en env) model.Expr {
	value, outer := s.term(e.Args[0], en), s.readers[reader]
	s.readers[reader] = nil
	if s.insertion(value) != nil && !atomic(value) {
		value = s.name(value, nil)
	}
	if atomic(value) || literal(value) {
		s.readers[reader] = value
	}
	defer func() { s.readers[reader] = outer }()

	start, epoch := s.tick(), s.epoch
	var inside, outside []model.Expr // the terms that are carried out, and the new variables for them
	body := s.delayed(func() model.Expr {
		s.block.once = true
		result := s.eval(e.Args[1].(*model.Delay).Body, en)
		s.updateLearnt(func(learnt model.Expr) model.Expr {
			local := func(v *model.Var) bool { return s.vars[v].born > start && !s.vars[v].unknown && !v.Fresh }
			if !slices.ContainsFunc(model.Vars(s.settle(learnt)), local) {
				return learnt
			}
			if len(inside) == 0 {
				inside, outside = []model.Expr{s.settle(s.result(result, nil))}, []model.Expr{model.Use(s.newVar("", sortOf(result)))}
			}
			i := slices.IndexFunc(inside, func(e model.Expr) bool { return model.Same(e, s.settle(learnt)) })
			if i < 0 {
				i = len(inside)
				inside, outside = append(inside, s.settle(learnt)), append(outside, model.Use(s.newVar("", sortOf(learnt))))
			}
			return outside[i]
		})
		if len(inside) == 0 {
			return result
		}
		return model.Tuple(inside...)
	})
	// Unless the computation had an effect, what was known before it holds again.
	if s.epoch == epoch+epochsOfDelay {
		s.epoch = epoch
	}
	residual := call(e.Func, value, &model.Delay{Body: body})
	if len(outside) == 0 {
		return residual
	}
	s.emit(residual, model.Tuple(outside...), nil)
	return outside[0]
}

// updateLearnt applies f to each term that a type rule keeps for later, in a fixed order.
func (s *simplifier) updateLearnt(f func(model.Expr) model.Expr) {
	for _, a := range s.assumptions {
		a.result = f(a.result)
	}
	c := s.collection
	if c == nil {
		return
	}
	if c.result != nil {
		c.result, c.later = f(c.result), f(c.later)
	}
	for _, operand := range s.byAge(maps.Keys(c.types)) {
		if c.types[operand] != nil {
			c.types[operand] = f(c.types[operand])
		}
	}
}
