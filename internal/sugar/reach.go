package sugar

import (
	"slices"

	"github.com/slift-lang/slift/internal/analysis"
	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/lift/term"
)

// A Reach tells where the written rules of a language may meet sugar.
//
// Sugar stands only in syntax: an operand of a rule, a part of one, and whatever
// such a term is kept in. What an interpretation builds is not sugar, but its parts
// may be syntax, as the body of a lambda is. In
//
//	E(Kind e) := let Lit i = E(e); isSum e
//	isSum (Plus _ _) := true
//
// the pattern "Plus _ _" may meet sugar, and "Lit i" cannot.
//
// It is a least fixed point: no place holds syntax until some rule puts it there.
type Reach struct {
	patterns map[*model.Build]bool
	operands map[*model.Call]bool

	sugared func(*term.Sort) bool // whether a term of the sort can hold sugar
	written map[*model.Con]bool   // those that a program or its translation can have
	holds   map[store]bool        // the stores that may hold syntax
	calls   []store               // the calls met so far
	met     map[store]bool
	changed bool
}

// A store is where rules keep or pass terms.
type store struct {
	con    *model.Con    // with index: an operand of the terms that rules build
	code   bool          // of con: those terms are built as programs, and not as values
	interp *model.Interp // with index: an extra operand, or 0 for the result
	index  int
	effect *model.Effect
	fn     *model.Func // with args: its result
	args   string      // 's' for each argument that may be syntax, and '-' for each other
}

// syntaxVars holds the variables of one use of a clause that may be syntax.
type syntaxVars map[*model.Var]bool

// NewReach follows the syntax of programs through the rules of lang that are not derived.
func NewReach(lang *model.Language) *Reach {
	sweet, written := map[string]bool{}, map[*model.Con]bool{}
	for _, c := range lang.Cons {
		sweet[c.Sort.Name] = sweet[c.Sort.Name] || Defines(c)
		written[c] = written[c] || !c.Hidden && !slices.ContainsFunc(c.Operands, func(o term.Operand) bool { return !writable(o.Sort) })
		for _, equation := range c.Translation {
			model.Walk(equation.Body, func(e model.Expr) bool {
				b, ok := e.(*model.Build)
				if ok {
					written[b.Con] = true
				}
				return true
			})
		}
	}
	r := &Reach{
		patterns: map[*model.Build]bool{}, operands: map[*model.Call]bool{}, holds: map[store]bool{}, met: map[store]bool{},
		written: written, sugared: analysis.Containing(lang, func(s *term.Sort) bool { return s.Kind == term.ProgramKind && sweet[s.Name] }),
	}
	for r.changed = true; r.changed; {
		r.changed = false
		for _, e := range lang.Effects {
			r.put(store{effect: e}, e.Initial != nil && r.eval(e.Initial, syntaxVars{}))
		}
		for _, h := range lang.Interps {
			for _, rule := range h.Rules {
				r.followRule(rule)
			}
		}
		for i := 0; i < len(r.calls); i++ {
			call := r.calls[i]
			r.follow(call.fn.Clauses, call, func(param int) bool { return call.args[param] == 's' })
		}
	}
	return r
}

// writable reports whether a program can have an operand of the sort.
func writable(sort *term.Sort) bool {
	return !sort.Kind.Mutable() && sort.Kind != term.MapKind && !slices.ContainsFunc(sort.Args, func(arg *term.Sort) bool { return !writable(arg) })
}

// Meets reports whether a part of a pattern may be matched against sugar.
func (r *Reach) Meets(pattern *model.Build) bool { return r.patterns[pattern] }

// Given reports whether an argument of a built-in function may be syntax that holds sugar.
func (r *Reach) Given(call *model.Call) bool { return r.operands[call] }

// Holds reports whether a term of the sort can hold sugar.
func (r *Reach) Holds(sort *term.Sort) bool { return r.sugared(sort) }

func (r *Reach) put(s store, syntax bool) {
	if syntax && !r.holds[s] {
		r.holds[s] = true
		r.changed = true
	}
}

func (r *Reach) followRule(rule *model.Rule) {
	if rule.Derived {
		return
	}
	r.follow(rule.Clauses, store{interp: rule.Interp}, func(param int) bool {
		extra := param - len(rule.Con.Operands) + 1
		if extra > 0 {
			return r.holds[store{interp: rule.Interp, index: extra}]
		}
		return r.written[rule.Con] || r.holds[store{con: rule.Con, index: param}] || r.holds[store{con: rule.Con, index: param, code: true}]
	})
}

// follow goes through clauses, whose parameters may be syntax as given tells.
func (r *Reach) follow(clauses []*model.Clause, result store, given func(param int) bool) {
	for _, clause := range clauses {
		vars := syntaxVars{}
		for i, pattern := range clause.Patterns {
			r.bind(pattern, given(i), vars)
		}
		r.eval(clause.Guard, vars)
		r.put(result, r.eval(clause.Body, vars))
	}
}

func (r *Reach) bind(pattern model.Expr, syntax bool, vars syntaxVars) {
	switch p := pattern.(type) {
	case *model.Ref:
		vars[p.Var] = syntax && r.sugared(p.Var.Sort)
	case *model.Build:
		if syntax && !p.Con.Container() {
			r.patterns[p] = true
		}
		for i, arg := range p.Args {
			r.bind(arg, syntax || r.holds[store{con: p.Con, index: i}], vars)
		}
	}
}

// eval reports whether the result of e may be syntax, or a container of some.
func (r *Reach) eval(e model.Expr, vars syntaxVars) bool {
	switch e := e.(type) {
	case *model.Ref:
		return vars[e.Var]
	case *model.Build:
		args := r.all(e.Args, vars)
		if e.Con.Container() {
			return slices.Contains(args, true)
		}
		for i, syntax := range args {
			r.put(store{con: e.Con, index: i}, syntax)
		}
		return Defines(e.Con)
	case *model.Apply:
		r.program(e.Args[0], vars)
		for i, syntax := range r.all(e.Args[1:], vars) {
			r.put(store{interp: e.Interp, index: i + 1}, syntax)
		}
		return r.holds[store{interp: e.Interp}]
	case *model.Subst:
		if !r.eval(e.Body, vars) {
			return r.eval(e.Value, vars)
		}
		r.program(e.Value, vars)
		return true
	case *model.Call:
		return r.call(e, vars) && r.sugared(e.Func.Result)
	case *model.Delay:
		return r.eval(e.Body, vars)
	case *model.Match:
		return r.match(e, vars)
	}
	return false
}

// program is eval for a term that will be taken as syntax, whatever it holds. The
// terms that it builds therefore say nothing of the values with their constructors.
func (r *Reach) program(e model.Expr, vars syntaxVars) (syntax bool) {
	b, built := e.(*model.Build)
	_, substitutes := e.(*model.Subst)
	if !built && !substitutes {
		return r.eval(e, vars)
	}
	for i, part := range model.Children(e) {
		inner := r.program(part, vars)
		if built && !b.Con.Container() {
			r.put(store{con: b.Con, index: i, code: true}, inner)
		}
		syntax = syntax || inner
	}
	return syntax || built && Defines(b.Con)
}

func (r *Reach) all(args []model.Expr, vars syntaxVars) []bool {
	syntax := make([]bool, len(args))
	for i, arg := range args {
		syntax[i] = r.eval(arg, vars)
	}
	return syntax
}

func (r *Reach) match(m *model.Match, vars syntaxVars) (syntax bool) {
	subjects := []model.Expr{m.Subject}
	if MatchesTuple(m) {
		subjects = model.Children(m.Subject)
	}
	given := r.all(subjects, vars)
	for _, b := range m.Branches {
		if MatchesTuple(m) && model.VarOf(b.Pattern) == nil {
			for i, part := range model.Children(b.Pattern) {
				r.bind(part, given[i], vars)
			}
		} else {
			r.bind(b.Pattern, slices.Contains(given, true), vars)
		}
		r.eval(b.Guard, vars)
		syntax = r.eval(b.Body, vars) || syntax
	}
	return syntax
}

// MatchesTuple reports whether m matches several subjects at once, as "(a, b) : (...)" does.
func MatchesTuple(m *model.Match) bool {
	b, ok := m.Subject.(*model.Build)
	return ok && b.Con.Sort.Kind == term.TupleKind
}

func (r *Reach) call(e *model.Call, vars syntaxVars) bool {
	fn, content := e.Func, store{effect: e.Func.Effect}
	for _, arg := range e.Args {
		handler, ok := arg.(*model.Delay)
		if ok && handler.Param != nil {
			r.bind(model.Use(handler.Param), r.holds[content], vars)
		}
	}
	args := r.all(e.Args, vars)
	switch {
	case fn.Effect != nil:
		result := r.holds[content] && !fn.Diverges()
		for i, syntax := range args {
			if fn.Op.Delays(i) {
				result = result || syntax
			} else {
				r.put(content, syntax)
			}
		}
		return result
	case len(fn.Clauses) == 0:
		r.operands[e] = r.operands[e] || slices.Contains(args, true)
		return slices.Contains(args, true) && !fn.Diverges()
	}
	call := store{fn: fn}
	for _, syntax := range args {
		if syntax {
			call.args += "s"
		} else {
			call.args += "-"
		}
	}
	if !r.met[call] {
		r.met[call] = true
		r.calls = append(r.calls, call)
		r.changed = true
	}
	return r.holds[call]
}
