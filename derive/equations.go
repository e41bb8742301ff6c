package derive

import (
	"maps"
	"slices"

	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/prim"
	"github.com/slift-lang/slift/lift/term"
)

// The laws of unifying. The order of equations makes no difference to what they solve. So those of a
// run of steps are all solved here, with a variable for each type that is not known until the rule is
// used, and are then dropped. In their place each such type is checked once, as soon as it has been
// computed, against all that the solution says of it. A new variable is made only if one is left over.
//
//	let a = types.fresh;                  types.unify Int (T(e1));
//	let t1 = T(e1);                       types.unify (List Int) (T(e2));
//	types.unify (List a) (T(e2));         Int
//	types.unify (List Int) (List t1);
//	types.unify a t1;
//	a
//
// A step that looks at a type ends the run, since it could tell that a later equation had been solved.

// An equationSolver applies those laws to one rule.
type equationSolver struct {
	*simplifier
	pinned map[*model.Var]bool // the schemes that surely have a constant for an instance
	// choices counts the branches and handlers around the steps at hand, and boundAt has that count for each variable.
	choices int
	boundAt map[*model.Var]int
}

// block returns the steps of e with their equations solved.
func (x *equationSolver) block(e model.Expr) model.Expr {
	lines, result := flatten(e)
	op, _ := unifierOperation(result)
	if op != nil {
		last := line{subject: result, pattern: model.Use(x.newVar("", sortOf(result)))}
		lines, result = append(lines, last), last.pattern
	}
	lines = x.withEquationsJoined(lines)
	end := 1 + slices.IndexFunc(lines, x.looksAtTypes)
	if end == 0 {
		w := x.rewrite(lines)
		result = x.inside(w.replaced(result))
		return unflatten(w.out, result)
	}
	w := x.rewrite(lines[:end])
	// The variables that only the rest needs are made there, where they may yet be solved.
	done := len(w.out)
	rest := w.replaced(unflatten(lines[end:], result))
	return unflatten(w.out[:done], x.block(unflatten(w.out[done:], rest)))
}

// inside solves the equations in the branches or the computations of e.
func (x *equationSolver) inside(e model.Expr) model.Expr {
	if !usesUnifier(e) {
		return e
	}
	if generalised(e) == nil {
		x.choices++
		defer func() { x.choices-- }()
	}
	return model.Rewrite(e, func(part model.Expr) model.Expr {
		delayed, isDelay := part.(*model.Delay)
		if isDelay {
			return &model.Delay{Param: delayed.Param, Body: x.block(delayed.Body)}
		}
		if !usesUnifier(part) {
			return part
		}
		return x.block(part)
	})
}

// withEquationsJoined returns some lines with each equation as a call of unify alone, whose fallback is
// its message. One that has a message is a test of what unifies gives, and may take two lines.
func (x *equationSolver) withEquationsJoined(lines []line) (joined []line) {
	isTest := func(l line) bool {
		return l.fallback != nil && l.guard == nil && model.Same(l.pattern, model.Boolean(true))
	}
	for i := 0; i < len(lines); i++ {
		l := lines[i]
		op, args := unifierOperation(l.subject)
		var result model.Expr = unit()
		switch {
		case op == prim.Unify:
		case op == prim.Unifies && isTest(l):
		case op == prim.Unifies && i+1 < len(lines) && isTest(lines[i+1]) && model.Same(lines[i+1].subject, l.pattern):
			i++
			l.fallback = lines[i].fallback
			result = model.Boolean(true)
		default:
			joined = append(joined, l)
			continue
		}
		_, unifier := operation(l.subject)
		joined = append(joined, line{subject: call(unifier.Op(prim.Unify), args...), pattern: unit(), fallback: l.fallback})
		if model.VarOf(l.pattern) != nil {
			joined = append(joined, line{subject: result, pattern: l.pattern})
		}
	}
	return joined
}

// looksAtTypes reports whether what a step does may depend on how much of a type is known.
func (x *equationSolver) looksAtTypes(l line) bool {
	var holdsType func(*term.Sort) bool
	holdsType = func(sort *term.Sort) bool {
		return x.unifierAt(sort) != nil || slices.ContainsFunc(sort.Args, holdsType)
	}
	isType := func(e model.Expr) bool { return holdsType(sortOf(e)) }
	tests := func(pattern model.Expr) bool {
		return model.Contains(pattern, func(e model.Expr) bool { return isBuild(e) && x.unifierAt(sortOf(e)) != nil })
	}
	looks := func(e model.Expr) bool {
		op, _ := operation(e)
		switch e := e.(type) {
		case *model.Match:
			return slices.ContainsFunc(e.Branches, func(b model.Branch) bool { return tests(b.Pattern) })
		case *model.Apply:
			return isType(e.Args[0]) || isBuild(e.Args[0]) && slices.ContainsFunc(model.Children(e.Args[0]), isType)
		case *model.Call:
			if op != nil {
				return op == prim.Unifies || op == prim.Resolve || op == prim.Or
			}
			return e.Func != model.FillFunc && slices.ContainsFunc(e.Args, isType)
		}
		return false
	}
	return tests(l.pattern) || model.Contains(l.subject, looks) || model.Contains(l.guard, looks)
}

// A runWriter writes a run of steps anew, from the solution of its equations.
type runWriter struct {
	*solution
	solver *equationSolver
	// solved has the lines that the solution takes the place of.
	solved   map[int]bool
	messages map[*model.Var]*model.Branch
	// instances has the classes of the instances that have been taken of each scheme.
	instances map[*model.Var][]*class
	out       []line
}

// rewrite solves the equations of a run of steps, and writes the steps.
func (x *equationSolver) rewrite(lines []line) *runWriter {
	// An equation that cannot be solved here stays as it is, and the others are solved again without it.
	unsolved := map[int]bool{}
	w, failed := x.solveAll(lines, unsolved)
	for failed >= 0 {
		unsolved[failed] = true
		w, failed = x.solveAll(lines, unsolved)
	}
	for _, v := range x.byAge(maps.Keys(w.classes)) {
		if !w.local[v] {
			w.arrive(v)
		}
	}
	for i, l := range lines {
		if !w.solved[i] {
			w.write(l)
		}
	}
	return w
}

// solveAll solves the equations of some lines but those that are left out. It returns the index of
// the first that it cannot solve, or -1.
func (x *equationSolver) solveAll(lines []line, leftOut map[int]bool) (w *runWriter, failed int) {
	w = &runWriter{
		solution: &solution{simplifier: x.simplifier, classes: map[*model.Var]*class{}, local: map[*model.Var]bool{}},
		solver:   x, solved: map[int]bool{}, messages: map[*model.Var]*model.Branch{}, instances: map[*model.Var][]*class{},
	}
	for i, l := range lines {
		op, args := unifierOperation(l.subject)
		v := model.VarOf(l.pattern)
		names := v != nil && l.guard == nil
		switch {
		case op == prim.Unify && !leftOut[i]:
			if !w.equate(l, args[0], args[1]) {
				return nil, i
			}
			w.solved[i] = true
		case names && op == prim.Fresh:
			w.classOf(l.pattern, sortOf(l.subject))
			w.solved[i] = true
		case names && pure(l.subject) && x.unifierAt(sortOf(l.subject)) != nil:
			defined := w.classOf(l.subject, sortOf(l.subject))
			if defined != nil {
				w.classes[v] = defined
				w.solved[i] = true
			}
		}
		for _, bound := range model.Vars(l.pattern) {
			w.local[bound] = true
			x.boundAt[bound] = x.choices
		}
	}
	return w, -1
}

// sketchDepth is how much of a type the refusal of a rule shows.
const sketchDepth = 6

// equate adds the equation of a line to the solution, or reports false.
func (w *runWriter) equate(l line, wanted, found model.Expr) bool {
	_, unifier := operation(l.subject)
	a, b := w.classOf(wanted, unifier.Sort), w.classOf(found, unifier.Sort)
	if a == nil || b == nil {
		return false
	}
	wantedSoFar, foundSoFar := w.sketch(a, sketchDepth), w.sketch(b, sketchDepth)
	merged := w.merge(a, b)
	if merged == no && w.solver.choices == 0 {
		w.cyclic = w.holdsItself
		w.refuseClash(foundSoFar, wantedSoFar)
	}
	// The message goes to the checks of the types that the equation was about.
	for _, v := range model.Vars(found, wanted) {
		if w.messages[v] == nil && l.fallback != nil && (mentions(found, v) || len(model.Vars(found)) == 0) {
			w.messages[v] = l.fallback
		}
	}
	return merged == yes
}

// write writes a step that the solution does not replace, and the checks of the types that it computes.
func (w *runWriter) write(l line) {
	l = l.mapped(w.replaced)
	op, args := unifierOperation(l.subject)
	c := w.classes[model.VarOf(l.pattern)]
	switch {
	case op == prim.Unify:
		_, unifier := operation(l.subject)
		w.check(unifier, args[0], args[1], l.fallback)
		return
	case op == prim.Instantiate && c != nil && model.VarOf(args[0]) != nil && w.repeats(model.VarOf(args[0]), c.root()):
		return
	}
	l.subject = w.solver.inside(l.subject)
	w.out = append(w.out, l)
	for _, v := range model.Vars(l.pattern) {
		delete(w.local, v)
		if w.classes[v] != nil {
			w.arrive(v)
		}
	}
}

// repeats notes an instance of a scheme, and reports whether the same type has been taken for one already.
func (w *runWriter) repeats(scheme *model.Var, instance *class) bool {
	at, bound := w.solver.boundAt[scheme]
	if bound && at == w.solver.choices && instance.con != nil && len(instance.parts) == 0 {
		w.solver.pinned[scheme] = true
	}
	earlier := w.instances[scheme]
	w.instances[scheme] = append(earlier, instance)
	return slices.ContainsFunc(earlier, func(other *class) bool { return w.same(other, instance) })
}

// arrive checks a type that has just been computed. The first of a class that has no shape stands for it.
func (w *runWriter) arrive(v *model.Var) {
	c := w.classes[v].root()
	if !c.hasShape() && c.term == nil {
		c.term = model.Use(v)
		return
	}
	unifier := w.unifierAt(c.sort)
	wanted := w.termOf(c)
	message := w.messages[v]
	isLater := func(used *model.Var) bool { return w.local[used] && w.classes[used] == nil }
	if message == nil || slices.ContainsFunc(model.Vars(message.Body), isLater) {
		w.check(unifier, wanted, model.Use(v), nil)
		return
	}
	// The message shows this type as it was found, not as it should be.
	with := w.termsFor(slices.DeleteFunc(model.Vars(message.Body), func(used *model.Var) bool { return used == v }))
	unused := model.Use(w.newVar("", term.BoolSort))
	w.check(unifier, wanted, model.Use(v), &model.Branch{Pattern: unused, Body: model.Replace(message.Body, with), Fallback: true})
}

// check writes an equation, with a message unless that is nil.
func (w *runWriter) check(unifier *model.Effect, wanted, found model.Expr, message *model.Branch) {
	if message != nil {
		w.out = append(w.out, line{subject: call(unifier.Op(prim.Unifies), wanted, found), pattern: model.Boolean(true), fallback: message})
		return
	}
	w.out = append(w.out, line{subject: call(unifier.Op(prim.Unify), wanted, found), pattern: model.Use(w.newVar("", term.UnitSort))})
}

// replaced returns e with its solution for each type.
func (w *runWriter) replaced(e model.Expr) model.Expr {
	return model.Replace(e, w.termsFor(model.Vars(e)))
}

func (w *runWriter) termsFor(vars []*model.Var) env {
	with := env{}
	for _, v := range vars {
		if w.classes[v] != nil {
			with[v] = w.termOf(w.classes[v])
		}
	}
	return with
}

// largeType is the size from which a type gets a name, so that its copies cannot multiply.
const largeType = 12

// termOf returns the term for a class, after writing the steps that it needs.
func (w *runWriter) termOf(c *class) model.Expr {
	c = c.root()
	switch {
	case c.term != nil:
	case c.atom != nil:
		c.term = c.atom
	case c.con == nil:
		c.term = w.named(call(w.unifierAt(c.sort).Op(prim.Fresh)), "a", c.sort)
	default:
		c.term = &model.Build{Con: c.con, Args: mapped(c.parts, w.termOf)}
		if size(c.term, largeType) == largeType && w.unifierAt(c.sort) != nil {
			c.term = w.named(c.term, "", c.sort)
		}
	}
	return c.term
}

func (w *runWriter) named(e model.Expr, hint string, sort *term.Sort) model.Expr {
	name := model.Use(w.newVar(hint, sort))
	w.out = append(w.out, line{subject: e, pattern: name})
	return name
}
