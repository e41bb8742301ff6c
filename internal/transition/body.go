package transition

import (
	"slices"
	"strconv"
	"strings"

	"github.com/slift-lang/slift/internal/analysis"
	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/lift/term"
)

// A body is a Proc while it is transformed. Each binding in it gets a variable of
// its own, so an expression may have both those and the rule's.
type body struct {
	*builder
	*Proc
	clause  model.Expr // the body of the equation at hand
	block   *Block     // the one that steps are added to
	renamed map[*model.Var]model.Expr
	facts   map[*model.Var]fact
	known   analysis.Known
	taken   map[string]bool
	matched []match
	heads   map[*model.Build]bool // the patterns for the rule's own term

	// dynamic holds the @names that are needed at run time. Finding one starts the work again.
	dynamic map[*model.Var]bool
	again   bool
}

// A fact is what is known of a variable.
type fact struct {
	// static says that it is of the program's syntax. It is within the operand
	// with index operand-1, and is a proper part of that if part is set.
	static  bool
	operand int
	part    bool
	// fresh is the @name that a static variable stands for.
	fresh *model.Var
	// closure is set on an operand of a value that binds names.
	closure *model.Var
	// realized says that reading it may substitute, and borrowed that it is the
	// text within another term: neither is a term in the heap yet.
	realized, borrowed bool
}

// A match is a value and a pattern that it has fitted.
type match struct {
	subject *model.Var
	pattern model.Expr
}

func (b *builder) transform(p *Proc) {
	dynamic := map[*model.Var]bool{}
	for again := true; again; {
		p.Places, p.Rebuilt, p.Params = map[*model.Var]*Place{}, map[*model.Var]model.Expr{}, nil
		p.Rescopes = false
		t := &body{
			builder: b, Proc: p, dynamic: dynamic, renamed: map[*model.Var]model.Expr{},
			facts: map[*model.Var]fact{}, known: analysis.Known{}, taken: map[string]bool{}, heads: map[*model.Build]bool{},
		}
		p.Body = t.within(t.equations)
		again = t.again
	}
}

func (t *body) equations() {
	if t.Rule == nil {
		for i, sort := range t.Func.Params {
			t.Params = append(t.Params, t.variable(hint(t.Func.Clauses, i), sort, t.Proc.good[i]))
		}
		t.choose(t.Params, t.Func.Clauses, &Fault{Equation: t.Func.Name})
		return
	}
	c, h := t.Rule.Con, t.Rule.Interp
	t.Self = t.variable("self", c.Sort, false)
	t.facts[t.Self] = fact{static: t.Staged}
	for i, sort := range h.Params[1:] {
		good := t.flow != nil && t.flow.GoodExtra(h, i+1)
		t.Params = append(t.Params, t.variable(hint(t.Rule.Clauses, len(c.Operands)+i), sort, good))
	}
	clauses := make([]*model.Clause, len(t.Rule.Clauses))
	for i, clause := range t.Rule.Clauses {
		own := &model.Build{Con: c, Args: clause.Patterns[:len(c.Operands)]}
		t.heads[own] = true
		clauses[i] = &model.Clause{Patterns: slices.Concat([]model.Expr{own}, clause.Patterns[len(c.Operands):]), Body: clause.Body}
	}
	t.choose(slices.Concat([]*model.Var{t.Self}, t.Params), clauses, &Fault{Equation: c.Name})
}

// hint returns the name that some equation gives to parameter i.
func hint(clauses []*model.Clause, i int) string {
	for _, c := range clauses {
		if v := model.VarOf(c.Patterns[i]); v != nil && v.Name != "_" {
			return v.Name
		}
	}
	return "x"
}

// equation transforms the body of a rule or a function.
func (t *body) equation(e model.Expr) {
	outer := t.clause
	t.clause = analysis.InlineTerms(e)
	for _, v := range model.Vars(t.clause) {
		if !v.Fresh {
			continue
		}
		if t.Staged && !t.dynamic[v] {
			t.renamed[v] = model.Use(t.staticName(v.Name, v))
			continue
		}
		base := &model.Lit{Value: term.Text(v.Name), Sort: term.StringSort}
		t.renamed[v] = model.Use(t.let(&Allocate{Expr: &model.Call{Func: Fresh, Args: []model.Expr{base}}}, v.Name, term.IdSort, true))
	}
	t.finish(t.clause)
	t.clause = outer
}

// staticName returns a name that is made when a part is staged.
func (t *body) staticName(hint string, source *model.Var) *model.Var {
	v := t.variable(hint, term.IdSort, true)
	v.Fresh, t.facts[v] = true, fact{static: true, fresh: source}
	return v
}

// variable returns a new variable, with a name that no other in scope has.
func (t *body) variable(hint string, sort *term.Sort, good bool) *model.Var {
	if hint = strings.TrimPrefix(hint, "@"); hint == "" {
		hint = "_"
	}
	name, stem := hint, strings.TrimRight(hint, "0123456789")
	for n := 1; t.taken[name] && name != "_"; n++ {
		name = stem + strconv.Itoa(n)
	}
	v := &model.Var{Name: name, Sort: sort}
	t.taken[name], t.known[v] = true, good
	return v
}

// within returns the block that fill makes.
func (t *body) within(fill func()) *Block {
	outer, matched := t.block, len(t.matched)
	inner := &Block{}
	t.block = inner
	fill()
	t.block, t.matched = outer, t.matched[:matched]
	return inner
}

// good reports whether e is known to give a value, or data made of such.
func (t *body) good(e model.Expr) bool { return t.flow != nil && t.flow.Settled(e, t.known) }

// isValue reports whether e, of a sort that may be nil, evaluates to itself.
func (t *body) isValue(e model.Expr, sort *term.Sort) bool {
	return t.good(e) && t.valued.Result.Equal(sort)
}

// rename returns a term with the Proc's variables for the rule's.
func (t *body) rename(e model.Expr) model.Expr { return model.Replace(e, t.renamed) }

// let adds a step, and returns the variable of its result.
func (t *body) let(s Step, hint string, sort *term.Sort, good bool) *model.Var {
	v := t.variable(hint, sort, good)
	t.block.Lets = append(t.block.Lets, &Let{Var: v, Step: s})
	return v
}

// finish ends the block with e.
func (t *body) finish(expr model.Expr) {
	switch e := expr.(type) {
	case *model.Match:
		t.match(e)
		return
	case *model.Call:
		if e.Func.Op == model.Catch || e.Func.Op == model.Or {
			t.protect(e)
			return
		}
	}
	t.block.End = &Return{Step: t.boxed(t.step(expr))}
}

// nested returns the step that runs a block.
func nested(b *Block) Step {
	if end, ok := b.End.(*Return); ok && len(b.Lets) == 0 {
		return end.Step
	}
	return &Nested{Block: b, class: classOf(b)}
}

// step adds the steps that e needs first, and returns its last.
func (t *body) step(expr model.Expr) Step {
	switch e := expr.(type) {
	case *model.Lit:
		return &Compute{e}
	case *model.Ref:
		return t.reference(model.VarOf(t.rename(e)))
	case *model.Build:
		return t.build(e)
	case *model.Subst:
		return t.substitute(e)
	case *model.Apply:
		return t.apply(e)
	case *model.Call:
		if e.Func.Op != model.Catch && e.Func.Op != model.Or {
			return t.call(e)
		}
	}
	return nested(t.within(func() { t.finish(expr) }))
}

func (t *body) reference(v *model.Var) Step {
	switch f := t.facts[v]; {
	case f.fresh != nil:
		t.dynamic[f.fresh], t.again = true, true
	case v == t.Self:
	case f.static && t.open(v.Sort):
		return t.quote(model.Use(v), v.Sort, nil)
	case f.realized:
		return &Allocate{Expr: model.Use(v)}
	}
	return &Compute{model.Use(v)}
}

// boxed returns s as a step whose result is a term by itself, as a string that is
// computed or borrowed is not.
func (t *body) boxed(s Step) Step {
	if c, ok := s.(*Compute); ok && (makesText(c.Expr) || t.facts[model.VarOf(c.Expr)].borrowed) {
		return &Allocate{Expr: c.Expr}
	}
	return s
}

func makesText(e model.Expr) bool {
	call, ok := e.(*model.Call)
	return ok && call.Func.Builtin != "" && Textual(call.Func.Result)
}

// simple returns an expression for the result of a step that came from e.
func (t *body) simple(s Step, e model.Expr) model.Expr {
	if c, ok := s.(*Compute); ok {
		return c.Expr
	}
	return model.Use(t.let(s, "r", analysis.SortOf(e), t.good(e)))
}

// atom returns a variable for e.
func (t *body) atom(e model.Expr, hint string) *model.Var {
	s := t.step(e)
	if c, ok := s.(*Compute); ok && model.VarOf(c.Expr) != nil {
		return model.VarOf(c.Expr)
	}
	return t.let(t.boxed(s), hint, analysis.SortOf(e), t.good(e))
}

// operands returns expressions for args. They are terms, if kept, and else may be strings.
func (t *body) operands(args []model.Expr, kept bool) []model.Expr {
	exprs, ends := make([]model.Expr, len(args)), make([]int, len(args))
	for i, arg := range args {
		s := t.step(arg)
		if kept {
			s = t.boxed(s)
		}
		exprs[i], ends[i] = t.simple(s, arg), len(t.block.Lets)
	}
	// What can fail or has an effect must stay before the steps of later operands.
	last := len(t.block.Lets)
	for i, e := range slices.Backward(exprs) {
		if ends[i] < last && !analysis.IsTerm(e) {
			v := t.variable("r", analysis.SortOf(args[i]), t.good(args[i]))
			t.block.Lets = slices.Insert(t.block.Lets, ends[i], &Let{Var: v, Step: t.boxed(&Compute{e})})
			exprs[i] = model.Use(v)
		}
	}
	return exprs
}

func (t *body) build(e *model.Build) Step {
	if analysis.IsTerm(e) {
		e = t.rename(e).(*model.Build)
		if v := t.rebuilt(e); v != nil {
			t.Rebuilt[v] = e
			return &Compute{model.Use(v)}
		}
	}
	if Ground(e) {
		return &Compute{e}
	}
	if t.Staged && (e.Con.Binds() || e.Con.Variable) {
		if e = t.atomize(e).(*model.Build); t.plannable(e, e.Con.Sort, false) {
			return t.quote(e, e.Con.Sort, nil)
		}
	}
	built := &model.Build{Con: e.Con, Args: t.operands(e.Args, !Inline(e.Con))}
	if Inline(e.Con) && Scalar(e.Con.Operands[0].Sort) && e.Con.Alias.IsZero() {
		return &Compute{built}
	}
	return &Allocate{Expr: built}
}

// rebuilt returns the value that e would only make a copy of, or nil.
func (t *body) rebuilt(e model.Expr) *model.Var {
	for _, m := range t.matched {
		if model.Same(m.pattern, e) {
			return m.subject
		}
	}
	return nil
}

// allocates reports whether the result of a built-in function or an operation needs memory.
func allocates(fn *model.Func) bool {
	if fn.Builtin == "" {
		return slices.Contains([]model.Op{model.Tell, model.Push, model.New, model.ReadLine}, fn.Op)
	}
	return !Scalar(fn.Result) && !Textual(fn.Result) && !fn.Diverges() && fn != model.EmptyFunc && fn != model.FillFunc
}

func (t *body) call(e *model.Call) Step {
	fn := e.Func
	switch {
	case fn == model.AndFunc || fn == model.OrFunc:
		return t.shortCircuit(e)
	case fn.Op == model.Local || fn.Op == model.Listen:
		return t.around(e)
	case fn.Builtin == "ErrorAt" && model.VarOf(e.Args[0]) != nil && t.facts[model.VarOf(t.rename(e.Args[0]))].fresh == nil:
		// The syntax has the place; its closure might not.
		return &Compute{&model.Call{Func: fn, Args: []model.Expr{t.rename(e.Args[0]), t.operands(e.Args[1:], false)[0]}}}
	}
	leaves := fn.Op == model.Raise || fn.Op == model.Fail || fn.Effect != nil && (fn.Effect.Kind == model.Control || fn.Effect.Extern)
	args := t.operands(e.Args, fn.Builtin == "" && !slices.Contains([]model.Op{model.Print, model.Find, model.Has}, fn.Op))
	switch {
	case fn.Extern || leaves:
		return &Invoke{Func: fn, Args: args}
	case allocates(fn):
		return &Allocate{Expr: &model.Call{Func: fn, Args: args}}
	case fn.Clauses == nil:
		return &Compute{&model.Call{Func: fn, Args: args}}
	}
	good := make([]bool, len(args))
	for i, arg := range e.Args {
		good[i] = t.good(arg)
	}
	callee := t.function(fn, good)
	if callee.Direct {
		return &Compute{&model.Call{Func: callee.Func, Args: args}}
	}
	return &Invoke{Func: fn, Proc: callee, Args: args}
}

func truth(b bool) *model.Lit { return &model.Lit{Value: term.Bool(b), Sort: term.BoolSort} }

func returning(e model.Expr) *Block { return &Block{End: &Return{Step: &Compute{e}}} }

func (t *body) shortCircuit(e *model.Call) Step {
	left := t.operands(e.Args[:1], false)[0]
	right := t.within(func() { t.finish(e.Args[1]) })
	if c, ok := nested(right).(*Compute); ok {
		return &Compute{&model.Call{Func: e.Func, Args: []model.Expr{left, c.Expr}}}
	}
	v, decided := t.let(&Compute{left}, "b", term.BoolSort, true), truth(e.Func == model.OrFunc)
	return nested(&Block{End: &Match{Subjects: []*model.Var{v}, Cases: []*Case{
		{Patterns: []model.Expr{decided}, Tests: []Test{{Place: &Place{Root: v}, Lit: decided}}, Body: returning(decided)},
		{Body: right},
	}}})
}

// around transforms local and listen, which do something before and after a computation.
func (t *body) around(e *model.Call) Step {
	op := func(op model.Op, args ...model.Expr) *model.Call {
		return &model.Call{Func: &model.Func{Name: string(op), Effect: e.Func.Effect, Op: op}, Args: args}
	}
	inner := e.Args[len(e.Args)-1].(*model.Delay).Body
	if e.Func.Op == model.Local {
		old := t.let(&Compute{op(Swap, t.operands(e.Args[:1], true)...)}, "old", nil, false)
		result := t.atom(inner, "r")
		t.let(&Compute{op(Swap, model.Use(old))}, "_", nil, false)
		return &Compute{model.Use(result)}
	}
	mark := t.let(&Compute{op(Mark)}, "mark", nil, false)
	result := t.atom(inner, "r")
	told := t.let(&Allocate{Expr: op(Since, model.Use(mark))}, "told", nil, false)
	return t.build(&model.Build{Con: model.TupleCon(2), Args: []model.Expr{model.Use(result), model.Use(told)}})
}

func (t *body) protect(e *model.Call) {
	attempt, handler := e.Args[0].(*model.Delay), e.Args[1].(*model.Delay)
	p := &Protect{Effect: e.Func.Effect, Body: t.within(func() { t.finish(attempt.Body) })}
	if v := handler.Param; v != nil {
		t.good(e)
		p.Param = t.variable(v.Name, v.Sort, t.known[v])
		t.renamed[v] = model.Use(p.Param)
	}
	p.Handler = t.within(func() { t.finish(handler.Body) })
	t.block.End = p
}
