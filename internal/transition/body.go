package transition

import (
	"slices"
	"strconv"
	"strings"

	"github.com/slift-lang/slift/internal/analysis"
	"github.com/slift-lang/slift/internal/meta"
	"github.com/slift-lang/slift/lift/term"
)

// A body is a Proc while it is transformed. Each binding in it gets a variable of
// its own, so an expression may have both those and the rule's.
type body struct {
	*builder
	*Proc
	clause  meta.Expr // the body of the equation at hand
	block   *Block    // the one that steps are added to
	renamed map[*meta.Var]meta.Expr
	facts   map[*meta.Var]fact
	known   analysis.Known
	taken   map[string]bool
	matched []match
	heads   map[*meta.Build]bool // the patterns for the rule's own term

	// dynamic holds the @names that are needed at run time. Finding one starts the work again.
	dynamic map[*meta.Var]bool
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
	fresh *meta.Var
	// closure is set on an operand of a value that binds names.
	closure *meta.Var
	// realized says that reading it may substitute, and borrowed that it is the
	// text within another term: neither is a term in the heap yet.
	realized, borrowed bool
}

// A match is a value and a pattern that it has fitted.
type match struct {
	subject *meta.Var
	pattern meta.Expr
}

func (b *builder) transform(p *Proc) {
	dynamic := map[*meta.Var]bool{}
	for again := true; again; {
		p.Places, p.Rebuilt, p.Params = map[*meta.Var]*Place{}, map[*meta.Var]meta.Expr{}, nil
		p.Rescopes = false
		t := &body{
			builder: b, Proc: p, dynamic: dynamic, renamed: map[*meta.Var]meta.Expr{},
			facts: map[*meta.Var]fact{}, known: analysis.Known{}, taken: map[string]bool{}, heads: map[*meta.Build]bool{},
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
	clauses := make([]*meta.Clause, len(t.Rule.Clauses))
	for i, clause := range t.Rule.Clauses {
		own := &meta.Build{Con: c, Args: clause.Patterns[:len(c.Operands)]}
		t.heads[own] = true
		clauses[i] = &meta.Clause{Patterns: slices.Concat([]meta.Expr{own}, clause.Patterns[len(c.Operands):]), Body: clause.Body}
	}
	t.choose(slices.Concat([]*meta.Var{t.Self}, t.Params), clauses, &Fault{Equation: c.Name})
}

// hint returns the name that some equation gives to parameter i.
func hint(clauses []*meta.Clause, i int) string {
	for _, c := range clauses {
		if v := meta.VarOf(c.Patterns[i]); v != nil && v.Name != "_" {
			return v.Name
		}
	}
	return "x"
}

// equation transforms the body of a rule or a function.
func (t *body) equation(e meta.Expr) {
	outer := t.clause
	t.clause = analysis.InlineTerms(e)
	for _, v := range meta.Vars(t.clause) {
		if !v.Fresh {
			continue
		}
		if t.Staged && !t.dynamic[v] {
			t.renamed[v] = meta.Use(t.staticName(v.Name, v))
			continue
		}
		base := &meta.Lit{Value: term.Text(v.Name), Sort: term.StringSort}
		t.renamed[v] = meta.Use(t.let(&Allocate{Expr: &meta.Call{Func: Fresh, Args: []meta.Expr{base}}}, v.Name, term.IdSort, true))
	}
	t.finish(t.clause)
	t.clause = outer
}

// staticName returns a name that is made when a part is staged.
func (t *body) staticName(hint string, source *meta.Var) *meta.Var {
	v := t.variable(hint, term.IdSort, true)
	v.Fresh, t.facts[v] = true, fact{static: true, fresh: source}
	return v
}

// variable returns a new variable, with a name that no other in scope has.
func (t *body) variable(hint string, sort *term.Sort, good bool) *meta.Var {
	if hint = strings.TrimPrefix(hint, "@"); hint == "" {
		hint = "_"
	}
	name, stem := hint, strings.TrimRight(hint, "0123456789")
	for n := 1; t.taken[name] && name != "_"; n++ {
		name = stem + strconv.Itoa(n)
	}
	v := &meta.Var{Name: name, Sort: sort}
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
func (t *body) good(e meta.Expr) bool { return t.flow != nil && t.flow.Settled(e, t.known) }

// isValue reports whether e, of a sort that may be nil, evaluates to itself.
func (t *body) isValue(e meta.Expr, sort *term.Sort) bool {
	return t.good(e) && t.valued.Result.Equal(sort)
}

// rename returns a term with the Proc's variables for the rule's.
func (t *body) rename(e meta.Expr) meta.Expr { return meta.Replace(e, t.renamed) }

// let adds a step, and returns the variable of its result.
func (t *body) let(s Step, hint string, sort *term.Sort, good bool) *meta.Var {
	v := t.variable(hint, sort, good)
	t.block.Lets = append(t.block.Lets, &Let{Var: v, Step: s})
	return v
}

// finish ends the block with e.
func (t *body) finish(expr meta.Expr) {
	switch e := expr.(type) {
	case *meta.Match:
		t.match(e)
		return
	case *meta.Call:
		if e.Func.Op == meta.Catch || e.Func.Op == meta.Or {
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
func (t *body) step(expr meta.Expr) Step {
	switch e := expr.(type) {
	case *meta.Lit:
		return &Compute{e}
	case *meta.Ref:
		return t.reference(meta.VarOf(t.rename(e)))
	case *meta.Build:
		return t.build(e)
	case *meta.Subst:
		return t.substitute(e)
	case *meta.Apply:
		return t.apply(e)
	case *meta.Call:
		if e.Func.Op != meta.Catch && e.Func.Op != meta.Or {
			return t.call(e)
		}
	}
	return nested(t.within(func() { t.finish(expr) }))
}

func (t *body) reference(v *meta.Var) Step {
	switch f := t.facts[v]; {
	case f.fresh != nil:
		t.dynamic[f.fresh], t.again = true, true
	case v == t.Self:
	case f.static && t.open(v.Sort):
		return t.quote(meta.Use(v), v.Sort, nil)
	case f.realized:
		return &Allocate{Expr: meta.Use(v)}
	}
	return &Compute{meta.Use(v)}
}

// boxed returns s as a step whose result is a term by itself, as a string that is
// computed or borrowed is not.
func (t *body) boxed(s Step) Step {
	if c, ok := s.(*Compute); ok && (makesText(c.Expr) || t.facts[meta.VarOf(c.Expr)].borrowed) {
		return &Allocate{Expr: c.Expr}
	}
	return s
}

func makesText(e meta.Expr) bool {
	call, ok := e.(*meta.Call)
	return ok && call.Func.Builtin != "" && Textual(call.Func.Result)
}

// simple returns an expression for the result of a step that came from e.
func (t *body) simple(s Step, e meta.Expr) meta.Expr {
	if c, ok := s.(*Compute); ok {
		return c.Expr
	}
	return meta.Use(t.let(s, "r", analysis.SortOf(e), t.good(e)))
}

// atom returns a variable for e.
func (t *body) atom(e meta.Expr, hint string) *meta.Var {
	s := t.step(e)
	if c, ok := s.(*Compute); ok && meta.VarOf(c.Expr) != nil {
		return meta.VarOf(c.Expr)
	}
	return t.let(t.boxed(s), hint, analysis.SortOf(e), t.good(e))
}

// operands returns expressions for args. They are terms, if kept, and else may be strings.
func (t *body) operands(args []meta.Expr, kept bool) []meta.Expr {
	exprs, ends := make([]meta.Expr, len(args)), make([]int, len(args))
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
			exprs[i] = meta.Use(v)
		}
	}
	return exprs
}

func (t *body) build(e *meta.Build) Step {
	if analysis.IsTerm(e) {
		e = t.rename(e).(*meta.Build)
		if v := t.rebuilt(e); v != nil {
			t.Rebuilt[v] = e
			return &Compute{meta.Use(v)}
		}
	}
	if Ground(e) {
		return &Compute{e}
	}
	if t.Staged && (e.Con.Binds() || e.Con.Variable) {
		if e = t.atomize(e).(*meta.Build); t.plannable(e, e.Con.Sort, false) {
			return t.quote(e, e.Con.Sort, nil)
		}
	}
	built := &meta.Build{Con: e.Con, Args: t.operands(e.Args, !Inline(e.Con))}
	if Inline(e.Con) && Scalar(e.Con.Operands[0].Sort) && e.Con.Alias.IsZero() {
		return &Compute{built}
	}
	return &Allocate{Expr: built}
}

// rebuilt returns the value that e would only make a copy of, or nil.
func (t *body) rebuilt(e meta.Expr) *meta.Var {
	for _, m := range t.matched {
		if meta.Same(m.pattern, e) {
			return m.subject
		}
	}
	return nil
}

// allocates reports whether the result of a built-in function or an operation needs memory.
func allocates(fn *meta.Func) bool {
	if fn.Builtin == "" {
		return slices.Contains([]meta.Op{meta.Tell, meta.Push, meta.New, meta.ReadLine}, fn.Op)
	}
	return !Scalar(fn.Result) && !Textual(fn.Result) && !fn.Diverges() && fn != meta.EmptyFunc && fn != meta.FillFunc
}

func (t *body) call(e *meta.Call) Step {
	fn := e.Func
	switch {
	case fn == meta.AndFunc || fn == meta.OrFunc:
		return t.shortCircuit(e)
	case fn.Op == meta.Local || fn.Op == meta.Listen:
		return t.around(e)
	case fn.Builtin == "ErrorAt" && meta.VarOf(e.Args[0]) != nil && t.facts[meta.VarOf(t.rename(e.Args[0]))].fresh == nil:
		// The syntax has the place; its closure might not.
		return &Compute{&meta.Call{Func: fn, Args: []meta.Expr{t.rename(e.Args[0]), t.operands(e.Args[1:], false)[0]}}}
	}
	leaves := fn.Op == meta.Raise || fn.Op == meta.Fail || fn.Effect != nil && (fn.Effect.Kind == meta.Control || fn.Effect.Extern)
	args := t.operands(e.Args, fn.Builtin == "" && !slices.Contains([]meta.Op{meta.Print, meta.Find, meta.Has}, fn.Op))
	switch {
	case fn.Extern || leaves:
		return &Invoke{Func: fn, Args: args}
	case allocates(fn):
		return &Allocate{Expr: &meta.Call{Func: fn, Args: args}}
	case fn.Clauses == nil:
		return &Compute{&meta.Call{Func: fn, Args: args}}
	}
	good := make([]bool, len(args))
	for i, arg := range e.Args {
		good[i] = t.good(arg)
	}
	callee := t.function(fn, good)
	if callee.Direct {
		return &Compute{&meta.Call{Func: callee.Func, Args: args}}
	}
	return &Invoke{Func: fn, Proc: callee, Args: args}
}

func truth(b bool) *meta.Lit { return &meta.Lit{Value: term.Bool(b), Sort: term.BoolSort} }

func returning(e meta.Expr) *Block { return &Block{End: &Return{Step: &Compute{e}}} }

func (t *body) shortCircuit(e *meta.Call) Step {
	left := t.operands(e.Args[:1], false)[0]
	right := t.within(func() { t.finish(e.Args[1]) })
	if c, ok := nested(right).(*Compute); ok {
		return &Compute{&meta.Call{Func: e.Func, Args: []meta.Expr{left, c.Expr}}}
	}
	v, decided := t.let(&Compute{left}, "b", term.BoolSort, true), truth(e.Func == meta.OrFunc)
	return nested(&Block{End: &Match{Subjects: []*meta.Var{v}, Cases: []*Case{
		{Patterns: []meta.Expr{decided}, Tests: []Test{{Place: &Place{Root: v}, Lit: decided}}, Body: returning(decided)},
		{Body: right},
	}}})
}

// around transforms local and listen, which do something before and after a computation.
func (t *body) around(e *meta.Call) Step {
	op := func(op meta.Op, args ...meta.Expr) *meta.Call {
		return &meta.Call{Func: &meta.Func{Name: string(op), Effect: e.Func.Effect, Op: op}, Args: args}
	}
	inner := e.Args[len(e.Args)-1].(*meta.Delay).Body
	if e.Func.Op == meta.Local {
		old := t.let(&Compute{op(Swap, t.operands(e.Args[:1], true)...)}, "old", nil, false)
		result := t.atom(inner, "r")
		t.let(&Compute{op(Swap, meta.Use(old))}, "_", nil, false)
		return &Compute{meta.Use(result)}
	}
	mark := t.let(&Compute{op(Mark)}, "mark", nil, false)
	result := t.atom(inner, "r")
	told := t.let(&Allocate{Expr: op(Since, meta.Use(mark))}, "told", nil, false)
	return t.build(&meta.Build{Con: meta.TupleCon(2), Args: []meta.Expr{meta.Use(result), meta.Use(told)}})
}

func (t *body) protect(e *meta.Call) {
	attempt, handler := e.Args[0].(*meta.Delay), e.Args[1].(*meta.Delay)
	p := &Protect{Effect: e.Func.Effect, Body: t.within(func() { t.finish(attempt.Body) })}
	if v := handler.Param; v != nil {
		t.good(e)
		p.Param = t.variable(v.Name, v.Sort, t.known[v])
		t.renamed[v] = meta.Use(p.Param)
	}
	p.Handler = t.within(func() { t.finish(handler.Body) })
	t.block.End = p
}
