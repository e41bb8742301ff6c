package judgement

import (
	"maps"
	"slices"

	"github.com/slift-lang/slift/internal/analysis"
	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/prim"
	"github.com/slift-lang/slift/lift/term"
)

// A fact is a premise or a conclusion, before it is written.
type fact struct {
	// The computation gives the result, or ends with it if it aborts. Without a
	// result it is a condition, and with a miss there is neither.
	computation, result model.Expr
	aborts              bool
	miss                *miss
	frames              []frame
}

// A frame is a binding that a Scope or a Reader has while a computation runs.
type frame struct {
	effect      *model.Effect
	name, value model.Expr // a Reader has no name
}

// An env gives the value of each variable of the rule that is in scope.
type env map[*model.Var]model.Expr

// A place is how far a path has come. It is passed by value, so that a later
// branch finds it as it was.
type place struct {
	facts   []fact
	frames  []frame
	caught  []*model.Effect // whose failure a handler here would take
	stopped model.Expr      // the call that ended the path
}

func (at place) with(f fact) place {
	f.frames = at.frames
	at.facts = append(slices.Clip(at.facts), f)
	return at
}

// A next goes on along a path, with the value of an expression.
type next func(at place, value model.Expr)

// A walker runs a clause on unknown operands, and takes every branch in turn.
type walker struct {
	*describer
	solution
	left  *model.Apply
	rules []Inference
	room  int // for more rules; below zero, the walk is given up
	fuel  int // paths that come to nothing take no room, and may be many
}

// maxPremises keeps a rule on one page.
const maxPremises = 40

// paths returns a rule for each path through a clause, or false if they are too many.
func (d *describer) paths(rule *model.Rule, index int) ([]Inference, bool) {
	w := &walker{describer: d, room: d.MaxPaths, fuel: 2000 * min(d.MaxPaths+1, 1000)}
	w.values, w.age = map[*model.Var]model.Expr{}, map[*model.Var]int{}
	clause, scope, at := rule.Clauses[index], env{}, place{}
	subject := w.instance(tuple(clause.Patterns), scope)
	w.left = leftSide(rule, model.Children(subject))
	for _, earlier := range rule.Clauses[:index] {
		at = at.with(fact{miss: &miss{subject: subject, pattern: tuple(earlier.Patterns), scope: env{}}})
	}
	w.walk(clause.Body, scope, at, w.conclude)
	return w.rules, w.room >= 0 && w.fuel >= 0
}

func tuple(parts []model.Expr) model.Expr {
	return &model.Build{Con: model.TupleCon(len(parts)), Args: parts}
}

func leftSide(rule *model.Rule, patterns []model.Expr) *model.Apply {
	n := len(rule.Con.Operands)
	return &model.Apply{Interp: rule.Interp, Args: slices.Concat([]model.Expr{&model.Build{Con: rule.Con, Args: patterns[:n]}}, patterns[n:])}
}

// instance returns the pattern with new unknowns, and puts those in scope.
func (w *walker) instance(pattern model.Expr, scope env) model.Expr {
	for _, v := range model.Vars(pattern) {
		scope[v] = w.unknown(*v)
	}
	return model.Replace(pattern, scope)
}

func (w *walker) walk(e model.Expr, scope env, at place, k next) {
	if w.fuel--; w.fuel < 0 || w.room < 0 {
		return
	}
	switch e := e.(type) {
	case *model.Match:
		w.walk(e.Subject, scope, at, func(at place, subject model.Expr) {
			at, subject = w.named(at, subject)
			for i := range e.Branches {
				solved := len(w.trail)
				w.branch(subject, e.Branches[:i], e.Branches[i], scope, at, k)
				w.undo(solved)
			}
		})
	case *model.Call:
		w.call(e, scope, at, k)
	case *model.Apply:
		w.operands(e, scope, at, false, func(at place, e model.Expr) { k(w.applied(at, e.(*model.Apply))) })
	case *model.Build, *model.Subst:
		w.operands(e, scope, at, true, k)
	default:
		k(at, model.Replace(e, scope))
	}
}

// operands goes on with e, once its operands are values. With terms, arithmetic
// among them gets a premise of its own, since in a term it would read as program text.
func (w *walker) operands(e model.Expr, scope env, at place, terms bool, k next) {
	children := model.Children(e)
	var from func(at place, values []model.Expr)
	from = func(at place, values []model.Expr) {
		if len(values) == len(children) {
			i := -1
			k(at, model.Rewrite(e, func(model.Expr) model.Expr { i++; return values[i] }))
			return
		}
		w.walk(children[len(values)], scope, at, func(at place, value model.Expr) {
			if terms {
				at, value = w.named(at, value)
			}
			from(at, append(slices.Clip(values), value))
		})
	}
	from(at, nil)
}

// named returns a term for a value that may still be a call.
func (w *walker) named(at place, value model.Expr) (place, model.Expr) {
	if call, ok := value.(*model.Call); ok && call.Func != model.EmptyFunc {
		return w.premise(at, value)
	}
	return at, value
}

// premise adds the fact that e has some result, and returns that.
func (w *walker) premise(at place, e model.Expr) (place, model.Expr) {
	sort := analysis.SortOf(e)
	result := w.unknown(model.Var{Sort: sort})
	if sort.Equal(term.UnitSort) {
		result = tuple(nil)
	}
	return at.with(fact{computation: e, result: result}), result
}

// applied is premise for an interpretation. One that has no effect gives the same
// result again, so a path on which it would give two is no rule.
func (w *walker) applied(at place, e *model.Apply) (place, model.Expr) {
	if len(w.effects.OfInterp(e.Interp)) == 0 {
		whole := w.resolve(e)
		for _, f := range at.facts {
			if _, ok := f.computation.(*model.Apply); ok && model.Same(w.resolve(f.computation), whole) {
				return at, f.result
			}
		}
	}
	return w.premise(at, e)
}

func (w *walker) branch(subject model.Expr, earlier []model.Branch, b model.Branch, outer env, at place, k next) {
	scope, ok := maps.Clone(outer), true
	at, ok = w.equate(at, subject, w.instance(b.Pattern, scope), false)
	if !ok {
		return
	}
	for _, other := range earlier {
		w.spread(subject, other.Pattern)
		m := miss{subject, other.Pattern, other.Guard, outer}
		switch parts, guard, possible := w.reduce(m); {
		case !possible:
		case guard == nil && len(parts) == 0:
			return
		case guard == nil && len(parts) == 1 && isBool(parts[0].right):
			at, _ = w.equate(at, parts[0].left, model.Boolean(!parts[0].right.(*model.Lit).Value.Bool()), false)
		default:
			at = at.with(fact{miss: &m})
		}
	}
	if b.Guard != nil {
		at, ok = w.assume(at, model.Replace(b.Guard, scope))
	}
	if ok {
		w.walk(b.Body, scope, at, k)
	}
}

func isBool(e model.Expr) bool {
	lit, ok := e.(*model.Lit)
	return ok && lit.Sort.Kind == term.BoolKind
}

func (w *walker) equate(at place, a, b model.Expr, alpha bool) (place, bool) {
	var rest []pair
	ok := w.unify(a, b, alpha, &rest)
	for _, p := range rest {
		at = at.with(fact{computation: &model.Call{Func: model.EqualFunc, Args: []model.Expr{p.left, p.right}}})
	}
	return at, ok
}

// assume adds a guard. An equation between terms, such as two types, is shown by
// writing both alike.
func (w *walker) assume(at place, guard model.Expr) (place, bool) {
	if call, ok := guard.(*model.Call); ok && call.Func == model.AndFunc {
		at, ok = w.assume(at, call.Args[0])
		if !ok {
			return at, false
		}
		return w.assume(at, call.Args[1])
	} else if ok && call.Func == model.EqualFunc {
		if sort := analysis.SortOf(call.Args[0]); sort != nil && sort.Kind == term.ProgramKind {
			return w.equate(at, call.Args[0], call.Args[1], true)
		}
	}
	return at.with(fact{computation: guard}), true
}

func (w *walker) call(e *model.Call, scope env, at place, k next) {
	switch f := e.Func; {
	case (f == model.AndFunc || f == model.OrFunc) && !arithmetic(e.Args[1]):
		decides := model.Boolean(f == model.OrFunc)
		branches := []model.Branch{{Pattern: decides, Body: decides}, {Pattern: model.Boolean(f != model.OrFunc), Body: e.Args[1]}}
		w.walk(&model.Match{Subject: e.Args[0], Branches: branches}, scope, at, k)
	case f.Prim == prim.Local:
		w.walk(e.Args[0], scope, at, func(at place, value model.Expr) {
			outer := at.frames
			at.frames = append(slices.Clip(outer), frame{effect: f.Effect, value: value})
			w.walk(e.Args[1].(*model.Delay).Body, scope, at, func(at place, result model.Expr) {
				at.frames = outer
				k(at, result)
			})
		})
	case f.Prim == prim.Generalise || f.Prim == prim.GeneraliseIf:
		// The premises of the computation stand beside the others, and its result is the operand.
		last := len(e.Args) - 1
		args := append(slices.Clone(e.Args[:last]), e.Args[last].(*model.Delay).Body)
		w.operands(&model.Call{Func: f, Args: args}, scope, at, false, func(at place, e model.Expr) { k(w.premise(at, e)) })
	case f.Prim == prim.Catch || f.Prim == prim.Or:
		w.handle(e, scope, at, k)
	default:
		w.operands(e, scope, at, false, func(at place, e model.Expr) { w.perform(e.(*model.Call), at, k) })
	}
}

// arithmetic reports whether e needs no premise.
func arithmetic(e model.Expr) bool {
	switch e := e.(type) {
	case *model.Ref, *model.Lit:
		return true
	case *model.Call:
		return e.Func.IsBuiltin() && !e.Func.Diverges() && e.Func != model.FillFunc &&
			!slices.ContainsFunc(e.Args, func(arg model.Expr) bool { return !arithmetic(arg) })
	}
	return false
}

// perform goes on after a call whose operands are values.
func (w *walker) perform(e *model.Call, at place, k next) {
	f := e.Func
	if op := f.Operation(); op != nil {
		f = op
	}
	latest := -1
	for i, fr := range at.frames {
		if fr.effect == f.Effect {
			latest = i
		}
	}
	switch {
	case f.Diverges():
		at.stopped = e
		if !slices.Contains(at.caught, f.Effect) {
			w.conclude(at, nil)
		}
	case f == model.FillFunc || f.Prim == prim.Unify:
		at, ok := w.equate(at, e.Args[0], e.Args[1], true)
		if ok {
			k(at, tuple(nil))
		}
	case f.Prim == prim.Fresh:
		k(at, w.unknown(model.Var{Sort: f.Result}))
	case f.IsBuiltin():
		k(at, e)
	case f.Prim == prim.Push:
		at.frames = append(slices.Clip(at.frames), frame{f.Effect, e.Args[0], e.Args[1]})
		k(at, tuple(nil))
	case f.Prim == prim.Pop && latest >= 0:
		at.frames = slices.Concat(at.frames[:latest], at.frames[latest+1:])
		k(at, tuple(nil))
	default:
		k(w.premise(at, e))
	}
}

// handle takes both ways through a catch or an or: the first computation has a
// result, or it aborts and the second runs.
func (w *walker) handle(e *model.Call, scope env, at place, k next) {
	first, second := e.Args[0].(*model.Delay), e.Args[1].(*model.Delay)
	solved, inside := len(w.trail), at
	inside.caught = append(slices.Clip(at.caught), e.Func.Effect)
	w.walk(first.Body, scope, inside, func(after place, result model.Expr) {
		after.caught = at.caught
		k(after, result)
	})
	w.undo(solved)

	ops := e.Func.Effect.Ops
	failure, inner := &model.Call{Func: ops[slices.IndexFunc(ops, (*model.Func).Diverges)]}, maps.Clone(scope)
	if second.Param != nil {
		failure.Args = []model.Expr{w.instance(model.Use(second.Param), inner)}
	}
	w.walk(second.Body, inner, at.with(fact{computation: model.Replace(first.Body, scope), result: failure, aborts: true}), k)
	w.undo(solved)
}

// conclude ends a path, and writes its rule unless it cannot be taken.
func (w *walker) conclude(at place, result model.Expr) {
	conclusion := fact{computation: w.left, result: result}
	if at.stopped != nil {
		conclusion.result, conclusion.aborts = at.stopped, true
	}
	var premises []fact
	for _, f := range at.facts {
		if f.miss == nil {
			premises = append(premises, w.resolved(f))
			continue
		}
		switch parts, guard, possible := w.reduce(*f.miss); {
		case !possible:
		case len(parts) > 0:
			m := &miss{subject: parts[0].left, pattern: parts[0].right, guard: guard}
			if len(parts) > 1 {
				m.subject = tuple(mapped(parts, func(p pair) model.Expr { return p.left }))
				m.pattern = tuple(mapped(parts, func(p pair) model.Expr { return p.right }))
			}
			premises = append(premises, fact{miss: m})
		case guard != nil:
			premises = append(premises, fact{computation: negation(guard)})
		default:
			return
		}
	}
	if w.room--; len(premises) > maxPremises {
		w.room = -1
	} else {
		w.rules = append(w.rules, w.inference(premises, w.resolved(conclusion)))
	}
}

func (w *walker) resolved(f fact) fact {
	f.computation, f.result = w.resolve(f.computation), w.resolve(f.result)
	f.frames = mapped(f.frames, func(fr frame) frame { return frame{fr.effect, w.resolve(fr.name), w.resolve(fr.value)} })
	return f
}

// negation returns the opposite of a condition, as simply as it can.
func negation(e model.Expr) model.Expr {
	if call, ok := e.(*model.Call); ok && call.Func == model.NotFunc {
		return call.Args[0]
	} else if ok && len(call.Args) == 2 && call.Func.Params[0].Kind != term.FloatKind { // a NaN is in no order
		signs := []string{"==", "!=", "<", ">=", ">", "<="}
		if i := slices.Index(signs, call.Func.Name); i >= 0 {
			for _, f := range model.Builtins {
				if f.Name == signs[i^1] && f.Params[0].Equal(call.Func.Params[0]) {
					return &model.Call{Func: f, Args: call.Args}
				}
			}
		}
	}
	return &model.Call{Func: model.NotFunc, Args: []model.Expr{e}}
}
