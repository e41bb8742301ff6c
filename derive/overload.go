package derive

import (
	"slices"

	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/prim"
	"github.com/slift-lang/slift/internal/sugar"
	"github.com/slift-lang/slift/lift/term"
)

// The type rule of an overloaded construct types its operands once, and asks a function for the
// case. Each case is a clause of that function, derived from its right-hand side with the types of
// the operands known:
//
//	overload Add (a : Int) (b : Int)       => Plus a b
//	overload Add (a : String) (b : String) => Concat a b
//
//	T(Add a b case) := let t1 = T(a); let t2 = T(b); let some (t, c) = addCase t1 t2 else "..."; let _ = fill case c; t
//	addCase Int Int       := some (Int, AddOnInt)
//	addCase String String := some (String, AddOnString)
//	addCase _ _           := none
//
// Sugar over the construct unfolds that rule and keeps the call, so it has one rule for all types.
// Every other interpretation is derived as usual, with an equation for each witness.

// A chooser is the function that chooses the case of a construct, under one interpretation.
type chooser struct {
	*model.Func
	interp *model.Interp
	con    *model.Con
	// passed lists the operands that it is given after the types: those that a clause uses.
	passed []int
}

// chooses reports whether the rule of interp for c is the one that chooses a case.
func (h *host) chooses(interp *model.Interp, c *model.Con) bool {
	return c.Overload != nil && h.fills(interp)
}

// openChoosers lets the rules of a cycle use its overloaded constructs before their cases are derived.
// It is too early to tell which operands those need, so they get all.
func (d *deriver) openChoosers(cycle []*model.Con) {
	for _, c := range cycle {
		for _, interp := range d.lang.Interps {
			if d.chooses(interp, c) && interp.Params[0].Equal(c.Sort) && d.chooserOf(interp, c) == nil {
				d.openChooser(interp, c, func(int) bool { return true })
			}
		}
	}
}

func (h *host) chooserOf(interp *model.Interp, c *model.Con) *chooser {
	for _, ch := range h.choosers {
		if ch.interp == interp && ch.con == c {
			return ch
		}
	}
	return nil
}

// openChooser declares a chooser with no clauses, and adds the rule that calls it.
func (d *deriver) openChooser(interp *model.Interp, c *model.Con, passes func(operand int) bool) *chooser {
	last := len(c.Operands) - 1
	ch := &chooser{interp: interp, con: c, Func: &model.Func{
		Decl:    model.Decl{Module: c.Module, Pos: c.Pos, Doc: "The type and the case of " + c.Name + ", if it has one for these types."},
		Name:    functionName(c, "Case"),
		Result:  term.SortOf(term.OptionKind, term.SortOf(term.TupleKind, interp.Result, c.Operands[last].Sort)),
		Chooses: c,
	}}
	for range c.Overload.Typed {
		ch.Params = append(ch.Params, d.typer.Result)
	}
	for i, o := range c.Operands[:last] {
		if passes(i) {
			ch.passed = append(ch.passed, i)
			ch.Params = append(ch.Params, o.Sort)
		}
	}
	ch.Params = append(ch.Params, interp.Params[1:]...)
	d.choosers = slices.DeleteFunc(d.choosers, func(old *chooser) bool { return old.interp == interp && old.con == c })
	d.choosers = append(d.choosers, ch)

	rule := &model.Rule{Decl: c.Decl, Interp: interp, Con: c, Derived: true, Clauses: []*model.Clause{d.choosingClause(ch)}}
	rule.Steps = func() []model.Step { return inOneStep(rule, "a function that chooses the case") }
	addRule(rule)
	return ch
}

// choosingClause returns the one equation of the rule that calls ch.
func (h *host) choosingClause(ch *chooser) *model.Clause {
	c := ch.con
	operands := mapped(c.Operands, func(o term.Operand) model.Expr { return model.NewVariable(o.Name, o.Sort) })
	var extra []model.Expr
	for i, sort := range ch.interp.Params[1:] {
		extra = append(extra, model.NewVariable(h.extraName(ch.interp, i), sort))
	}
	types := mapped(c.Overload.Typed, func(int) model.Expr { return model.NewVariable("", h.typer.Result) })
	result := model.NewVariable("", ch.interp.Result)
	witness := model.NewVariable("", c.Operands[len(operands)-1].Sort)

	filled := model.Let(model.NewVariable("", term.UnitSort), call(model.FillFunc, operands[len(operands)-1], witness), result)
	choice := model.Let(some(model.Tuple(result, witness)), call(ch.Func, ch.arguments(types, operands, extra)...), filled)
	choice.Branches = append(choice.Branches, model.Branch{
		Pattern: model.NewVariable("", ch.Result), Body: noCase(quoted(c.Operator()), types), Fallback: true,
	})
	var body model.Expr = choice
	for k, i := range slices.Backward(c.Overload.Typed) {
		body = model.Let(types[k], &model.Apply{Interp: h.typer, Args: operands[i : i+1]}, body)
	}
	clause := &model.Clause{Pos: c.Pos, Patterns: slices.Concat(operands, extra), Body: body}
	nameVariables(clause)
	return clause
}

func (ch *chooser) arguments(types, operands, extra []model.Expr) []model.Expr {
	return slices.Concat(types, mapped(ch.passed, func(i int) model.Expr { return operands[i] }), extra)
}

// deriveChoice derives the rule of interp that chooses the case of c.
func (d *deriver) deriveChoice(interp *model.Interp, c *model.Con) {
	needed := map[int]bool{}
	needs := func(i int) bool { return needed[i] || !slices.Contains(c.Overload.Typed, i) }
	ch := d.chooserOf(interp, c)
	if ch == nil {
		ch = d.openChooser(interp, c, needs)
	}
	// A clause seldom needs more of a typed operand than its type. If one does, the
	// function gets another parameter, and the clauses that call it are derived again.
	var attempts []*simplifier
	var clauses []*model.Clause
	for len(clauses) < len(c.Overload.Cases) {
		one := c.Overload.Cases[len(clauses)]
		s, clause := d.derive(goal{interp: interp, con: c, group: &sugar.Group{}, equation: one.Equation, choice: one})
		missing := slices.IndexFunc(c.Overload.Typed, func(i int) bool {
			operand := model.VarOf(s.operands[model.VarOf(one.Equation.Patterns[i])])
			return !slices.Contains(ch.passed, i) && (mentions(clause.Body, operand) || mentions(clause.Guard, operand))
		})
		if missing >= 0 {
			needed[c.Overload.Typed[missing]] = true
			ch = d.openChooser(interp, c, needs)
			attempts = nil
			clauses = nil
			continue
		}
		attempts = append(attempts, s)
		clauses = append(clauses, clause)
	}
	for i, s := range attempts {
		d.finish(s, clauses[i])
		d.checkProgress(ch, clauses[i])
		if s.equation.Message == nil {
			clauses[i].Body = passFailureOn(clauses[i].Body, nil)
		}
	}
	total := func(clause *model.Clause) bool {
		return clause.Guard == nil && !slices.ContainsFunc(clause.Patterns, isBuild)
	}
	if !slices.ContainsFunc(clauses, total) {
		others := mapped(ch.Params, func(sort *term.Sort) model.Expr { return model.NewVariable("_", sort) })
		clauses = append(clauses, &model.Clause{Pos: c.Pos, Patterns: others, Body: &model.Build{Con: model.None}})
	}
	ch.Clauses = clauses
	d.lang.Funcs = append(d.lang.Funcs, ch.Func)
	d.effects.Forget(ch.Func)
}

// checkProgress refuses a case that uses its own construct at the very same types.
func (d *deriver) checkProgress(ch *chooser, clause *model.Clause) {
	again := model.Contains(clause.Body, func(e model.Expr) bool {
		c, ok := e.(*model.Call)
		return ok && c.Func == ch.Func && slices.EqualFunc(c.Args, clause.Patterns, model.Same)
	})

	if again {
		d.errs.Addf(clause.Pos, "this case of %s uses itself at the same types, so checking it would never end", ch.con.Name)
	}
}

// attemptCase is attempt for a clause of a chooser.
func (s *simplifier) attemptCase() *model.Clause {
	ch := s.chooserOf(s.interp, s.con)
	operands := s.parameters(s.equation.Patterns, s.operands)
	left := &model.Build{Con: s.con, Args: operands}
	// The witness has some variables of the types already.
	unseen := slices.DeleteFunc(model.Vars(s.choice.Types...), func(v *model.Var) bool { return s.operands[v] != nil })
	for _, v := range unseen {
		s.copyPattern(model.Use(v), s.operands)
	}
	types := mapped(s.choice.Types, func(pattern model.Expr) model.Expr { return model.Replace(pattern, s.operands) })
	extra := s.extraOperands()
	s.declareOperands(model.List(types...))
	s.typed = env{}
	for k, i := range s.con.Overload.Typed {
		s.typed[model.VarOf(operands[i])] = types[k]
	}
	clause := &model.Clause{Pos: s.equation.Pos, Patterns: ch.arguments(types, operands, extra)}
	if s.choice.Guard != nil {
		clause.Guard = model.Replace(s.choice.Guard, s.operands)
	}
	if s.choice.Refuses {
		s.declareOperands(model.List(operands...))
		clause.Body = s.tidy(s.inBlock(func() model.Expr { return s.eval(s.equation.Body, s.operands) }))
		return clause
	}
	s.declareOperands(left)
	s.assumeEquations(clause.Guard)
	witness := operands[len(operands)-1]
	inferred := slices.DeleteFunc(model.Vars(witness), func(v *model.Var) bool { return mentions(model.List(types...), v) })
	body := s.inBlock(func() model.Expr {
		result, found := s.gather(inferred, func() model.Expr { return s.fillTheRest(s.translation(s.interp, left, s.equation, extra)) })
		return some(model.Tuple(result, model.Replace(witness, found)))
	})
	clause.Body = withBlanks(inferred, s.tidy(body))
	s.checkTypeRule(clause)
	return clause
}

// assumeEquations records that the variables which a guard compares are equal.
func (s *simplifier) assumeEquations(guard model.Expr) {
	for _, test := range conjuncts(guard) {
		left, right, isEquation := equation(test)
		v := model.VarOf(right)
		if isEquation && v != nil && model.VarOf(left) != nil && !model.Same(s.current(left), s.current(right)) {
			s.vars[model.VarOf(s.current(right))].solved = left
		}
	}
}

// withKnownTypes returns the operands of a call that stays folded, with a stand-in for each operand
// whose type chose the case. Typing it again there would double the work at each level of a program.
func (s *simplifier) withKnownTypes(args []model.Expr) []model.Expr {
	var replace func(model.Expr) model.Expr
	replace = func(e model.Expr) model.Expr {
		s.burn(1)
		known := s.typed[model.VarOf(e)]
		if known != nil {
			return &model.Build{Con: s.typedStandIn(), Args: []model.Expr{e, known}}
		}
		info := s.vars[model.VarOf(e)]
		if info != nil && info.defined {
			e = info.shape
		}
		return model.Rewrite(e, replace)
	}
	return mapped(args, replace)
}

// typedStandIn returns the helper that means the same as a term, and has its type as an operand.
func (s *simplifier) typedStandIn() *model.Con {
	for _, rule := range s.standIns {
		if rootOf(rule.Con.Translation[0]) == nil {
			return rule.Con
		}
	}
	sort := s.typer.Params[0]
	doc := "An operand of " + s.con.Name + ", with the type that chose the case."
	return s.newStandIn(s.typer, sort, []term.Operand{{Sort: sort}}, doc, func(operands []model.Expr) model.Expr { return operands[0] })
}

func some(e model.Expr) model.Expr { return &model.Build{Con: model.Some, Args: []model.Expr{e}} }

func quoted(operator string) string { return `"` + operator + `"` }

// noCase returns the failure of an operator that has no case for some types.
func noCase(operator string, types []model.Expr) model.Expr {
	text := func(s string) model.Expr { return &model.Lit{Value: term.Text(s), Sort: term.StringSort} }
	var parts []model.Expr
	for i, t := range types {
		before := ", "
		if i == 0 {
			before = operator + " does not apply to "
		} else if i == len(types)-1 {
			before = " and "
		}
		parts = append(parts, text(before), call(model.FuncOf(prim.Show), t))
	}
	message := parts[len(parts)-1]
	for _, part := range slices.Backward(parts[:len(parts)-1]) {
		message = call(model.FuncOf(prim.Concat), part, message)
	}
	return call(model.ErrorFunc, message)
}

// asChoice returns the call of a chooser that e matches, if e has a message for its failure; or nil.
func asChoice(e model.Expr) (*model.Match, *model.Call) {
	m, isMatch := e.(*model.Match)
	if !isMatch || !hasFallback(m.Branches) {
		return nil, nil
	}
	c, isCall := m.Subject.(*model.Call)
	if !isCall || c.Func.Chooses == nil {
		return nil, nil
	}
	return m, c
}

// leavesChoice reports whether a clause of f, a chooser, may hand unknown types on to another chooser.
// Unfolding it would settle nothing, and would hide the call by which blameSugar knows a failure.
// For Has e => Unequal e None, the one case of Unequal only asks for a case of Equal at the type of e.
func (s *simplifier) leavesChoice(f *model.Func, clause *model.Clause, args []model.Expr) bool {
	if f.Chooses == nil || !slices.ContainsFunc(args[:len(f.Chooses.Overload.Typed)], s.hasUnknownTerm) {
		return false
	}
	return model.Contains(clause.Body, func(e model.Expr) bool {
		c, isCall := e.(*model.Call)
		return isCall && c.Func.Chooses != nil
	})

}

// passFailureOn makes a clause of a chooser give no case where an operator that it uses has none.
// The message is then about the operator that the program wrote: [1] == ["a"] fails for two lists, and
// not for their elements. The path that leaves early pops what has been pushed on the way to body.
func passFailureOn(body model.Expr, pushed []*model.Effect) model.Expr {
	m, isMatch := body.(*model.Match)
	if !isMatch {
		return body
	}
	op, effect := operation(m.Subject)
	open := slices.Index(pushed, effect)
	switch {
	case op == prim.Push:
		pushed = append(slices.Clip(pushed), effect)
	case op == prim.Pop && open >= 0:
		pushed = slices.Concat(pushed[:open], pushed[open+1:])
	case model.Contains(m.Subject, pushes) || model.Contains(m.Subject, pops):
		// What is open after this step cannot be told.
		return body
	}
	passed := &model.Match{Subject: m.Subject, Branches: slices.Clone(m.Branches)}
	for i := range passed.Branches {
		passed.Branches[i].Body = passFailureOn(passed.Branches[i].Body, pushed)
	}
	choice, _ := asChoice(m)
	if choice == nil {
		return passed
	}
	none := &model.Build{Con: model.None}
	var leave model.Expr = none
	for _, effect := range pushed {
		leave = model.Let(model.NewVariable("_", term.UnitSort), call(effect.Op(prim.Pop)), leave)
	}
	passed.Branches[len(passed.Branches)-1] = model.Branch{Pattern: none, Body: leave}
	return passed
}

func pushes(e model.Expr) bool {
	op, _ := operation(e)
	return op == prim.Push
}

// blameSugar makes each failure to find a case, in a rule of the sugar c, speak of c.
// It names the operator that c uses too, unless programs cannot write that.
func blameSugar(c *model.Con, e model.Expr) model.Expr {
	e = model.Rewrite(e, func(part model.Expr) model.Expr { return blameSugar(c, part) })
	m, choice := asChoice(e)
	if m == nil {
		return e
	}
	used := choice.Func.Chooses
	subject := quoted(c.Operator())
	if !used.Hidden && used.Operator() != c.Operator() {
		subject += " uses " + quoted(used.Operator()) + ", which"
	}
	m.Branches[len(m.Branches)-1].Body = noCase(subject, choice.Args[:len(used.Overload.Typed)])
	return m
}
