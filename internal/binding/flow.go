package binding

import (
	"slices"

	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/prim"
	"github.com/slift-lang/slift/lift/term"
)

// facts tell what a language does with the names of its binders.
type facts struct {
	uses        map[use]bool
	handovers   map[handover]bool
	substituted sortSet
}

// A use says that a name of a binder serves as a variable of a sort.
type use struct {
	binder place
	sort   string
}

// A handover says that a name of one binder is put at another.
type handover struct {
	from, to place
	// outer, unless zero, is the binder that to exports the name to.
	outer place
	// translated says that a translation rule does it.
	translated bool
}

// A flow runs the rules on sets of names in place of values, until no set grows. A function or an
// interpretation is run once for each list of sets that it is given, so that one which
// serves both the names of types and those of terms does not mix them.
type flow struct {
	facts
	lang    *model.Language
	calls   []*call
	callsOf map[callee][]*call
	// What is kept in an operand that is no binder, or in an effect, may come out anywhere.
	inOperand map[place]names
	inEffect  map[*model.Effect]names
	pushed    map[*model.Effect]names // the keys of a Scope
	grown     bool
}

// A callee is a function or an interpretation.
type callee struct {
	function *model.Func
	interp   *model.Interp
}

type call struct {
	callee
	args   []names
	result names
}

// maxCalls is how many lists of arguments of one callee are kept apart.
const maxCalls = 32

func follow(lang *model.Language) *facts {
	f := &flow{
		facts: facts{map[use]bool{}, map[handover]bool{}, sortSet{}}, lang: lang, callsOf: map[callee][]*call{},
		inOperand: map[place]names{}, inEffect: map[*model.Effect]names{}, pushed: map[*model.Effect]names{},
	}
	for _, h := range lang.Interps {
		f.call(callee{interp: h}, make([]names, len(h.Params)))
	}
	for f.grown = true; f.grown; {
		f.grown = false
		for i := 0; i < len(f.calls); i++ {
			f.run(f.calls[i])
		}
		for _, c := range lang.Cons {
			for _, clause := range c.Translation {
				f.clause(clause, f.operands(c, nil), true)
			}
		}
	}
	return &f.facts
}

// grow returns old with more names, and notes whether one is new.
func (f *flow) grow(old, more names) names {
	joined := union(old, more)
	f.grown = f.grown || len(joined) > len(old)
	return joined
}

// call returns what is known so far of the result of a call.
func (f *flow) call(to callee, args []names) names {
	known := f.callsOf[to]
	i := slices.IndexFunc(known, func(c *call) bool { return sameNames(c.args, args) })
	switch {
	case i >= 0:
		return known[i].result
	case len(known) < maxCalls:
		c := &call{callee: to, args: args}
		f.calls = append(f.calls, c)
		f.callsOf[to] = append(known, c)
		f.grown = true
		return nil
	}
	last := known[len(known)-1]
	for i, arg := range args {
		last.args[i] = f.grow(last.args[i], arg)
	}
	return last.result
}

func (f *flow) run(c *call) {
	if c.function != nil {
		for _, clause := range c.function.Clauses {
			c.result = f.grow(c.result, f.clause(clause, c.args, false))
		}
		return
	}
	for _, con := range f.lang.Cons {
		rule := c.interp.Rules[con]
		if rule == nil {
			continue
		}
		args := append(f.operands(con, c.args[0]), c.args[1:]...)
		for _, clause := range rule.Clauses {
			c.result = f.grow(c.result, f.clause(clause, args, false))
		}
	}
}

// operands returns the names in each operand of a term of c that holds some.
func (f *flow) operands(c *model.Con, whole names) []names {
	operands := make([]names, len(c.Operands))
	for i, operand := range c.Operands {
		p := place{c, i}
		switch {
		case c.Sort.Kind == term.TupleKind:
			operands[i] = whole.part(i)
		case c.Container():
			operands[i] = whole
		case c.Variable || c.GivesNames(i):
			own := names{{origin: p}: true}
			if slices.Contains(c.Exports, i) {
				own = union(own, whole)
			}
			operands[i] = assemble(operand.Sort, func(sort *term.Sort) names {
				if offers(sort) {
					return own
				}
				return nil
			})
		default:
			operands[i] = f.inOperand[p]
		}
	}
	return operands
}

// An activation is one run of a clause.
type activation struct {
	*flow
	vars       map[*model.Var]names
	translated bool
}

func (f *flow) clause(clause *model.Clause, args []names, translated bool) names {
	a := &activation{f, map[*model.Var]names{}, translated}
	for i, arg := range args[:min(len(args), len(clause.Patterns))] {
		a.match(clause.Patterns[i], arg)
	}
	a.eval(clause.Guard)
	return a.eval(clause.Body)
}

func (a *activation) match(pattern model.Expr, ns names) {
	switch pattern := pattern.(type) {
	case *model.Ref:
		a.vars[pattern.Var] = ns
	case *model.Build:
		operands := a.operands(pattern.Con, ns)
		for i, arg := range pattern.Args {
			a.match(arg, operands[i])
		}
	}
}

func (a *activation) all(exprs []model.Expr) []names {
	values := make([]names, len(exprs))
	for i, e := range exprs {
		values[i] = a.eval(e)
	}
	return values
}

func (a *activation) eval(e model.Expr) names {
	switch e := e.(type) {
	case *model.Ref:
		return a.vars[e.Var]
	case *model.Build:
		return a.build(e, place{})
	case *model.Apply:
		return a.call(callee{interp: e.Interp}, a.all(e.Args))
	case *model.Call:
		if e.Func.Prim != nil {
			return a.primitive(e)
		}
		return a.call(callee{function: e.Func}, a.all(e.Args))
	case *model.Subst:
		a.eval(e.Value)
		a.substitute(a.eval(e.Name), e)
		return a.eval(e.Body)
	case *model.Match:
		subject := a.eval(e.Subject)
		var result names
		for _, b := range e.Branches {
			a.match(b.Pattern, subject)
			a.eval(b.Guard)
			result = union(result, a.eval(b.Body))
		}
		return result
	case *model.Delay:
		return a.eval(e.Body)
	case *model.Typeof:
		a.eval(e.Term)
	}
	return nil
}

// build notes where the names in a term go. Unless outer is zero, the term stands at that binder.
func (a *activation) build(b *model.Build, outer place) names {
	c := b.Con
	var whole names
	for i, arg := range b.Args {
		p := place{c, i}
		switch {
		case c.Sort.Kind == term.TupleKind:
			whole = union(whole, a.at(arg, outer).asPart(i))
		case c.Container():
			whole = union(whole, a.at(arg, outer))
		case c.Variable:
			a.serve(a.eval(arg), c.Sort)
		case !c.GivesNames(i):
			a.inOperand[p] = a.grow(a.inOperand[p], a.eval(arg))
		case slices.Contains(c.Exports, i) && outer.con != nil:
			a.hand(a.at(arg, outer), p, outer)
		default:
			a.hand(a.at(arg, p), p, place{})
		}
	}
	return whole
}

// at is eval for an expression that stands at a binder.
func (a *activation) at(e model.Expr, binder place) names {
	b, ok := e.(*model.Build)
	if ok {
		return a.build(b, binder)
	}
	return a.eval(e)
}

func (a *activation) hand(ns names, to, outer place) {
	for n := range ns {
		if !n.origin.con.Variable {
			a.handovers[handover{n.origin, to, outer, a.translated}] = true
		}
	}
}

// serve notes that some names serve as variables of a sort.
func (f *flow) serve(ns names, sort *term.Sort) {
	for n := range ns {
		if !n.origin.con.Variable {
			f.uses[use{n.origin, sort.Name}] = true
		}
	}
}

func (f *flow) substitute(replaced names, e *model.Subst) {
	sort := sortOf(e.Value)
	if e.Many && len(sort.Args) > 0 {
		sort = sort.Args[0]
	}
	// The sort is unknown only if there is no value, as in an empty list.
	if sort.Kind == term.ProgramKind {
		f.substituted[sort.Name] = true
		f.serve(replaced, sort)
	}
}

// compare notes that the names of variables in one value may be matched with those of binders in another.
func (f *flow) compare(variables, binders names) {
	for v := range variables {
		for b := range binders {
			if v.origin.con.Variable && v.path == b.path {
				f.serve(names{b: true}, v.origin.con.Sort)
			}
		}
	}
}

// primitive follows names through a built-in function or an operation. One that is generic
// can only give back, at each parameter of its signature, what it was given there.
func (a *activation) primitive(e *model.Call) names {
	p, effect := e.Func.Prim, e.Func.Effect
	for _, arg := range e.Args {
		handler, ok := arg.(*model.Delay)
		if ok && handler.Param != nil {
			a.vars[handler.Param] = a.inEffect[effect]
		}
	}
	args := a.all(e.Args)
	switch p {
	case prim.NameOf, prim.ToId:
		return args[0]
	case prim.Equal, prim.Unequal:
		a.compare(args[0], args[1])
		a.compare(args[1], args[0])
	case prim.ContainsElement, prim.IndexOfElement:
		a.compare(args[1], args[0])
		a.compare(args[0], args[1])
	case prim.Lookup, prim.Remove:
		a.compare(args[0], args[1].part(0))
		a.compare(args[1].part(0), args[0])
	case prim.FindKey, prim.HasKey, prim.Enter:
		// A table's keys come to it after it is made, so its store keeps them with its values.
		a.inEffect[effect] = a.grow(a.inEffect[effect], args[1])
		a.compare(args[1], a.inEffect[effect])
		a.compare(a.inEffect[effect], args[1])
	case prim.Freshen:
		a.substituted[effect.Sort.Name] = true
	case prim.Push:
		a.pushed[effect] = a.grow(a.pushed[effect], args[0])
	case prim.Find, prim.Has:
		a.compare(args[0], a.pushed[effect])
	}
	given := map[*term.Sort]names{prim.Carried: a.inEffect[effect]}
	for i, param := range p.Params {
		dismantle(param, args[i], func(sort *term.Sort, ns names) {
			if sort.Kind == term.ParameterKind {
				given[sort] = union(given[sort], ns)
			}
		})
	}
	if effect != nil {
		a.inEffect[effect] = a.grow(a.inEffect[effect], given[prim.Carried])
	}
	if p == prim.Keys {
		return assemble(p.Result, func(*term.Sort) names { return a.inEffect[effect] })
	}
	return assemble(p.Result, func(sort *term.Sort) names { return given[sort] })
}
