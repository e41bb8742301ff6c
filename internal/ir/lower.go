package ir

import (
	"fmt"
	"slices"

	"github.com/slift-lang/slift/internal/analysis"
	"github.com/slift-lang/slift/internal/inferred"
	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/lift/notation"
	"github.com/slift-lang/slift/lift/term"
)

// lower makes a Proc of each rule, each first value of an effect, and each function that
// they call. Every operand gets a name, nested patterns become sequences of tests, and a
// match that might not fit gets a last case that says what was wanted:
//
//	E(Neg e) := let Lit i = E(e); Lit (-i)
//
//	v = apply E e
//	match
//	  v is Lit i: r = - i; build Lit r
//	  else: w = wanted Lit _; stuck e v w
func (p *Program) lower() {
	l := &lowering{Program: p, reads: inferred.Find(p.Lang), versions: map[functionKey]*Proc{}}
	p.lowering = l
	for _, h := range p.Lang.Interps {
		for _, c := range p.Lang.Cons {
			rule := h.Rules[c]
			if rule != nil && !c.Abbreviation {
				p.Rules[rule] = l.rule(rule)
				p.roots = append(p.roots, p.Rules[rule])
			}
		}
	}
	for _, e := range p.Lang.Effects {
		if e.Initial != nil {
			p.Initials[e] = l.initial(e)
			p.roots = append(p.roots, p.Initials[e])
		}
	}
	l.computing()
	p.findEntered(p.Procs())
}

type lowering struct {
	*Program
	reads    *inferred.Reads
	versions map[functionKey]*Proc
}

// A functionKey tells versions of a function apart. One that interprets or substitutes
// has a version for each choice of which arguments are known to be evaluated.
type functionKey struct {
	fn        *model.Func
	evaluated string
}

// A lowerer lowers one Proc.
type lowerer struct {
	*lowering
	builder
	vars      map[*model.Var]*Var
	evaluated analysis.Known
	clause    model.Expr // the body of the equation at hand
}

func (l *lowering) newLowerer() *lowerer {
	return &lowerer{lowering: l, vars: map[*model.Var]*Var{}, evaluated: analysis.Known{}}
}

func (l *lowering) rule(rule *model.Rule) *Proc {
	h := rule.Interp
	p := &Proc{Name: h.Name + "(" + rule.Con.Name + ")", Rule: rule, Result: h.Result, Running: l.runs(h)}
	for i, operand := range rule.Con.Operands {
		p.Params = append(p.Params, &Var{Name: paramName(rule.Clauses, i, operand.Name), Sort: operand.Sort})
	}
	for i, sort := range h.Params[1:] {
		evaluated := l.flow != nil && l.flow.ExtraIsEvaluated(h, i+1)
		p.Params = append(p.Params, &Var{Name: paramName(rule.Clauses, len(p.Params), "x"), Sort: sort, Evaluated: evaluated})
	}
	l.newLowerer().equations(p, rule.Clauses)
	return p
}

func (l *lowering) function(fn *model.Func, args []*Var) *Proc {
	evaluated := make([]bool, len(args))
	if l.handlesSyntax(fn) {
		evaluated = mapped(args, func(arg *Var) bool { return arg.Evaluated })
	}
	key := functionKey{fn, fmt.Sprint(evaluated)}
	if l.versions[key] != nil {
		return l.versions[key]
	}
	p := &Proc{Name: fn.Name, Func: fn, Result: fn.Result}
	l.versions[key] = p
	for i, sort := range fn.Params {
		p.Params = append(p.Params, &Var{Name: paramName(fn.Clauses, i, "x"), Sort: sort, Evaluated: evaluated[i]})
	}
	l.newLowerer().equations(p, fn.Clauses)
	return p
}

func (l *lowering) initial(e *model.Effect) *Proc {
	p := &Proc{Name: e.Name, Result: e.Sort}
	l.newLowerer().equations(p, []*model.Clause{{Body: e.Initial}})
	return p
}

// paramName returns the name that some equation gives to parameter i.
func paramName(clauses []*model.Clause, i int, otherwise string) string {
	for _, c := range clauses {
		v := model.VarOf(c.Patterns[i])
		if v != nil && v.Name != "" && v.Name != "_" {
			return v.Name
		}
	}
	return otherwise
}

// equations gives p its body.
func (l *lowerer) equations(p *Proc, clauses []*model.Clause) {
	inspected := mapped(analysis.Inspected(clauses), func(i int) *Var { return p.Params[i] })
	clauses = mapped(clauses, l.reads.Clause)
	p.Body = l.block(func() {
		l.end(l.choose(&Var{Sort: p.Result}, p.Params, clauses, l.equation, func() *Var {
			return l.add(&Var{}, Step{Op: NoEquation, Args: inspected})
		}))
	})
}

// equation lowers the body of an equation, at whose start its @names are made.
func (l *lowerer) equation(body model.Expr) *Var {
	l.clause = body
	for _, v := range model.Vars(body) {
		if v.Fresh {
			l.vars[v] = l.add(&Var{Name: v.Name, Sort: term.IdSort, Evaluated: true}, Step{Op: Fresh, Text: v.Name})
		}
	}
	return l.expr(body)
}

// constant returns the variable of a value of a base sort.
func constant(v term.Value, sort *term.Sort) *Var {
	return &Var{Const: v, Sort: sort, Static: true, Evaluated: true}
}

func truth(b bool) *Var { return constant(term.Bool(b), term.BoolSort) }

// Wildcard stands for any term in a Wanted, and for no term to blame in a Stuck.
var Wildcard = constant(notation.Wildcard, nil)

// result returns a variable for the value of e.
func (l *lowerer) result(e model.Expr) *Var {
	evaluated := l.flow != nil && l.flow.IsEvaluated(e, l.evaluated)
	return &Var{Sort: analysis.SortOf(e), Evaluated: evaluated}
}

func (l *lowerer) exprs(exprs []model.Expr) []*Var { return mapped(exprs, l.expr) }

func (l *lowerer) expr(expr model.Expr) *Var {
	switch e := expr.(type) {
	case *model.Ref:
		return l.vars[e.Var]
	case *model.Lit:
		return constant(e.Value, e.Sort)
	case *model.Build:
		return l.add(l.result(e), Step{Op: Build, Con: e.Con, Args: l.exprs(e.Args)})
	case *model.Apply:
		return l.add(l.result(e), Step{Op: Apply, Interp: e.Interp, Args: l.exprs(e.Args)})
	case *model.Subst:
		step := Step{Op: Subst, Args: l.exprs(model.Children(e))}
		if e.Many {
			step.Flags = Many
		}
		return l.add(l.result(e), step)
	case *model.Match:
		return l.match(e)
	}
	return l.call(expr.(*model.Call))
}

func (l *lowerer) body(e model.Expr) Block { return l.block(func() { l.end(l.expr(e)) }) }

func (l *lowerer) call(e *model.Call) *Var {
	fn := e.Func
	result := l.result(e)
	switch {
	case fn.Clauses != nil:
		args := l.exprs(e.Args)
		return l.add(result, Step{Op: Call, Proc: l.function(fn, args), Args: args})
	case (fn == model.AndFunc || fn == model.OrFunc) && !isTotal(e.Args[1]):
		decided := truth(fn == model.OrFunc)
		test := &Test{Subject: l.expr(e.Args[0]), Equals: decided}
		early := &Case{Tests: []*Test{test}, Body: l.block(func() { l.end(decided) })}
		return l.add(result, Step{Op: Match, Cases: []*Case{early, {Body: l.body(e.Args[1])}}})
	case fn.Op.Delays(len(e.Args) - 1):
		return l.control(e, result)
	}
	return l.add(result, Step{Op: Prim, Func: fn, Args: l.exprs(e.Args)})
}

// isTotal reports whether e is cheap and cannot fail, so that it may be evaluated in vain.
func isTotal(e model.Expr) bool {
	switch e := e.(type) {
	case *model.Ref, *model.Lit:
		return true
	case *model.Call:
		scalars := !slices.ContainsFunc(e.Args, func(arg model.Expr) bool { return !isTotal(arg) || !IsScalar(analysis.SortOf(arg)) })
		return e.Func.Total() && scalars
	}
	return false
}

// control lowers an operation that runs computations.
func (l *lowerer) control(e *model.Call, result *Var) *Var {
	effect := e.Func.Effect
	last := e.Args[len(e.Args)-1].(*model.Delay)
	switch e.Func.Op {
	case model.Local:
		l.add(&Var{}, Step{Op: Local, Effect: effect, Args: l.exprs(e.Args[:1])})
		v := l.expr(last.Body)
		l.add(&Var{}, Step{Op: Restore, Effect: effect})
		return v
	case model.Listen:
		mark := l.add(&Var{Name: "mark"}, Step{Op: Listen, Effect: effect})
		v := l.expr(last.Body)
		told := l.add(&Var{Name: "told", Evaluated: result.Evaluated}, Step{Op: Heard, Effect: effect, Args: []*Var{mark}})
		return l.add(result, Step{Op: Build, Con: model.TupleCon(2), Args: []*Var{v, told}})
	case model.Catch, model.Or:
		return l.handler(e, result)
	}
	panic("ir: no lowering of the operation " + e.Func.Name)
}

// handler lowers a catch or an or.
func (l *lowerer) handler(e *model.Call, result *Var) *Var {
	effect := e.Func.Effect
	last := e.Args[1].(*model.Delay)
	attempt := &Case{Body: l.body(e.Args[0].(*model.Delay).Body)}
	raised := &Var{Name: "raised", Sort: effect.Sort}
	if last.Param != nil {
		raised.Name = last.Param.Name
		raised.Evaluated = l.evaluated[last.Param]
		l.vars[last.Param] = raised
	}
	handler := &Case{Tests: []*Test{{Fields: []*Var{raised}}}, Body: l.body(last.Body)}
	return l.add(result, Step{Op: Handle, Effect: effect, Cases: []*Case{attempt, handler}})
}

func (l *lowerer) match(m *model.Match) *Var {
	subject := l.expr(m.Subject)
	first := m.Branches[0]
	if first.Guard == nil && model.VarOf(first.Pattern) != nil {
		l.pattern(first.Pattern, subject)
		return l.expr(first.Body)
	}
	clauses := mapped(m.Branches, func(b model.Branch) *model.Clause {
		return &model.Clause{Patterns: []model.Expr{b.Pattern}, Guard: b.Guard, Body: b.Body}
	})
	// The result is evaluated if that of each case is, which choose finds out.
	result := &Var{Sort: analysis.SortOf(m)}
	return l.choose(result, []*Var{subject}, clauses, l.expr, func() *Var { return l.stuck(m, subject) })
}

// choose adds a Match with a case for each clause, and one for the fault if it may be needed.
func (l *lowerer) choose(result *Var, subjects []*Var, clauses []*model.Clause, body func(model.Expr) *Var, fault func() *Var) *Var {
	// A guard that calls a function may wait, which no guard of a Case does. So it is tried first.
	cases := make([]*Case, 0, len(clauses)+1)
	complete := false
	for i, clause := range clauses {
		if callsFunction(clause.Guard) {
			cases = append(cases, &Case{Body: l.block(func() {
				rest := slices.Clone(clauses[i:])
				rest[0] = l.tried(subjects, clause)
				l.end(l.choose(like(result), subjects, rest, body, fault))
			})})
			complete = true
			break
		}
		c := &Case{Tests: l.patterns(clause.Patterns, subjects)}
		if clause.Guard != nil {
			c.Guard = l.body(clause.Guard)
		}
		c.Body = l.block(func() { l.end(body(clause.Body)) })
		cases = append(cases, c)
	}
	if !complete && !analysis.Exhaustive(clauses) {
		cases = append(cases, &Case{Body: l.block(func() { l.end(fault()) })})
	}
	result.Evaluated = !slices.ContainsFunc(cases, func(c *Case) bool {
		return !c.Body.Last().Result.Evaluated && !c.Body.Last().Diverges()
	})
	return l.add(result, Step{Op: Match, Cases: cases})
}

func callsFunction(guard model.Expr) bool {
	found := false
	model.Walk(guard, func(e model.Expr) bool {
		call, ok := e.(*model.Call)
		found = found || ok && call.Func.Clauses != nil
		return !found
	})
	return found
}

// tried finds out whether a clause fits, and returns it with that answer for its guard.
func (l *lowerer) tried(subjects []*Var, clause *model.Clause) *model.Clause {
	fits := &Case{Tests: l.patterns(clause.Patterns, subjects)}
	fits.Body = l.body(clause.Guard)
	otherwise := &Case{Body: l.block(func() { l.end(truth(false)) })}
	answer := &model.Var{Name: "fits", Sort: term.BoolSort}
	l.vars[answer] = l.add(&Var{Name: answer.Name, Sort: answer.Sort}, Step{Op: Match, Cases: []*Case{fits, otherwise}})
	return &model.Clause{Patterns: clause.Patterns, Guard: model.Use(answer), Body: clause.Body}
}

func (l *lowerer) patterns(patterns []model.Expr, subjects []*Var) []*Test {
	var tests []*Test
	for i, p := range patterns {
		tests = append(tests, l.pattern(p, subjects[i])...)
	}
	return tests
}

// pattern names the parts of a subject, and returns what the pattern asks of them.
func (l *lowerer) pattern(pattern model.Expr, subject *Var) []*Test {
	switch p := pattern.(type) {
	case *model.Lit:
		return []*Test{{Subject: subject, Equals: constant(p.Value, p.Sort)}}
	case *model.Ref:
		l.vars[p.Var] = subject
		l.evaluated[p.Var] = subject.Evaluated
		if subject.Name == "" && p.Var.Name != "_" {
			subject.Name = p.Var.Name
		}
		if !isGround(subject.Sort) && p.Var.Sort != nil {
			subject.Sort = p.Var.Sort
		}
		return nil
	}
	p := pattern.(*model.Build)
	test := &Test{Subject: subject, Con: p.Con}
	tests := []*Test{test}
	for i, arg := range p.Args {
		field := &Var{Sort: analysis.SortOf(arg), Evaluated: subject.Evaluated && l.flow != nil && l.flow.KeepsEvaluated(p.Con, i)}
		if !p.Con.Container() {
			field.Sort = p.Con.Operands[i].Sort
		}
		test.Fields = append(test.Fields, field)
		tests = append(tests, l.pattern(arg, field)...)
	}
	return tests
}

// stuck adds the fault of a match that no branch fits.
func (l *lowerer) stuck(m *model.Match, subject *Var) *Var {
	fault := analysis.Blame(l.Lang, l.clause, m)
	step := Step{Op: Stuck, Args: []*Var{Wildcard, subject}}
	if fault.Typing {
		step.Flags = Typing
	}
	if l.vars[fault.Blamed] != nil {
		step.Args[0] = l.vars[fault.Blamed]
	}
	for _, w := range fault.Wanted {
		unknown := model.Vars(w.Pattern)
		if w.Pattern == nil {
			step.Args = append(step.Args, l.wanted(w.Term, nil))
			continue
		}
		// The message can show the parts of the subject only if it has the pattern's shape.
		fits := &Case{Tests: l.pattern(w.Pattern, subject)}
		fits.Body = l.block(func() { l.end(l.wanted(w.Term, nil)) })
		otherwise := &Case{Body: l.block(func() { l.end(l.wanted(w.Term, unknown)) })}
		step.Args = append(step.Args, l.add(&Var{}, Step{Op: Match, Cases: []*Case{fits, otherwise}}))
	}
	return l.add(&Var{}, step)
}

// wanted returns a term for a message, with a wildcard for each unknown variable.
func (l *lowerer) wanted(expr model.Expr, unknown []*model.Var) *Var {
	switch e := expr.(type) {
	case *model.Build:
		args := mapped(e.Args, func(arg model.Expr) *Var { return l.wanted(arg, unknown) })
		return l.add(&Var{}, Step{Op: Wanted, Con: e.Con, Args: args})
	case *model.Ref:
		if l.vars[e.Var] == nil || slices.Contains(unknown, e.Var) {
			return Wildcard
		}
	}
	return l.expr(expr)
}
