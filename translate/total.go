package translate

import (
	"maps"
	"slices"

	"github.com/slift-lang/slift/internal/analysis"
	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/prim"
	"github.com/slift-lang/slift/internal/sugar"
	"github.com/slift-lang/slift/lift/source"
)

// A right-hand side is computed at different times by --desugar, by a derived rule and by generated
// code, or not at all if nothing needs it. That cannot show if what it calls is total: it has no
// effect, covers its cases, and ends.

// A callee is a function with clauses, or an interpretation.
type callee struct {
	fn     *model.Func
	interp *model.Interp
}

// calleeOf returns what e calls, and the zero callee if that is nothing with clauses.
func calleeOf(e model.Expr) callee {
	switch e := e.(type) {
	case *model.Apply:
		return callee{interp: e.Interp}
	case *model.Call:
		if len(e.Func.Clauses) > 0 {
			return callee{fn: e.Func}
		}
	}
	return callee{}
}

func (c callee) name() string {
	if c.fn != nil {
		return c.fn.Name
	}
	return c.interp.Name
}

// clauses returns those of c. The first pattern of a rule's is the whole term.
func (p *preparer) clauses(c callee) (clauses []*model.Clause) {
	if c.fn != nil {
		return c.fn.Clauses
	}
	for _, con := range p.lang.Cons {
		rule := c.interp.Rules[con]
		if rule == nil {
			continue
		}
		for _, clause := range rule.Clauses {
			whole := *clause
			n := len(clause.Patterns) - len(c.interp.Params) + 1
			whole.Patterns = append([]model.Expr{&model.Build{Con: con, Args: clause.Patterns[:n]}}, clause.Patterns[n:]...)
			clauses = append(clauses, &whole)
		}
	}
	return clauses
}

// reached returns c and all that it may come to call.
func (p *preparer) reached(c callee) []callee {
	all := []callee{c}
	for i := 0; i < len(all); i++ {
		p.walkClauses(all[i], func(e model.Expr) {
			if calleeOf(e) != (callee{}) {
				all = appendNew(all, calleeOf(e))
			}
		})
	}
	return all
}

// walkClauses visits each expression in the guards and the bodies of c.
func (p *preparer) walkClauses(c callee, visit func(model.Expr)) {
	all := func(e model.Expr) bool {
		visit(e)
		return true
	}
	for _, clause := range p.clauses(c) {
		model.Walk(clause.Guard, all)
		model.Walk(clause.Body, all)
	}
}

// A lack is why something is not total.
type lack struct {
	why string     // follows "which", as in "may fail"
	pos source.Pos // of the cause
}

// checkTotal refuses a call or an application in a right-hand side that is not total, and reports whether it is.
func (p *preparer) checkTotal(clause *model.Clause, e model.Expr) bool {
	found, name := p.lackOfStep(e), ""
	c := calleeOf(e)
	if c == (callee{}) {
		name = e.(*model.Call).Func.FullName()
	} else {
		name = c.name()
		found = p.lackOf(c)
	}
	if found == nil {
		return true
	}
	fault := source.Errorf(within(clause, e.Position()), "a translation rule cannot call %s, which %s", name, found.why)
	if p.made[c.fn] {
		fault.Message = "a translation rule cannot compute this, since it " + found.why
	}
	if found.pos.File != nil && found.pos != fault.Pos {
		fault.Message += ", at " + model.Place(found.pos)
		fault.AddNote(source.Note{Pos: found.pos, Message: "because of this"})
	}
	p.errs = append(p.errs, fault)
	return false
}

// lackOf returns what keeps c from being total, or nil.
func (p *preparer) lackOf(c callee) *lack {
	found, known := p.lacks[c]
	if known {
		return found
	}
	reached := p.reached(c)
	// An effect is the likeliest to be the real fault, so it is looked for first.
	for _, effects := range []bool{true, false} {
		for _, other := range reached {
			p.walkClauses(other, func(e model.Expr) {
				if found == nil && hasEffect(e) == effects {
					found = p.lackOfStep(e)
				}
			})
		}
	}
	for _, other := range reached {
		if found == nil {
			found = p.uncovered(other)
		}
	}
	if found == nil {
		found = p.endless(reached)
	}
	p.lacks[c] = found
	return found
}

func hasEffect(e model.Expr) bool {
	call, isCall := e.(*model.Call)
	return isCall && call.Func != model.BlankFunc && (call.Func.Extern || call.Func.Prim != nil && call.Func.Prim.Impure)
}

// lackOfStep returns what keeps e from being total, apart from its operands and the clauses that it calls; or nil.
func (p *preparer) lackOfStep(e model.Expr) *lack {
	switch e := e.(type) {
	case *model.Subst:
		if e.Many {
			return &lack{"may fail: it substitutes lists, whose lengths may differ", e.Pos}
		}
	case *model.Match:
		if !analysis.Covers(p.lang, e.Heads()) {
			return &lack{"does not cover its cases: a match may have no branch that fits", e.Pos}
		}
	case *model.Call:
		f := e.Func
		switch {
		case hasEffect(e):
			return &lack{"has an effect: " + f.FullName(), e.Pos}
		case f.Prim == nil || f.Total() || f == model.BlankFunc || mayOverflow(e):
		case f.Prim.NeverFails:
			return &lack{"may not end in time: the result of " + f.Name + " has no bound", e.Pos}
		default:
			return &lack{"may fail in " + f.Name, e.Pos}
		}
	}
	return nil
}

// uncovered returns the lack of a callee that may have no clause for its operands, or nil.
func (p *preparer) uncovered(c callee) *lack {
	if c.fn != nil {
		if analysis.Covers(p.lang, c.fn.Clauses) {
			return nil
		}
		return &lack{"does not cover its cases: " + c.fn.Name + " needs a last clause that fits anything", c.fn.Pos}
	}
	for _, con := range p.lang.Cons {
		rule := c.interp.Rules[con]
		switch {
		case rule != nil && !analysis.Covers(p.lang, rule.Clauses):
			return &lack{"does not cover its cases: the " + c.interp.Name + " rule of " + con.Name + " may have no equation that fits", rule.Pos}
		case rule == nil && con.Variable && con.Sort.Equal(c.interp.Params[0]):
			return &lack{"does not cover its cases: " + c.interp.Name + " has no rule for " + con.Name, c.interp.Pos}
		}
	}
	return nil
}

// Recursion ends if every endless chain of calls would make some term smaller for ever. That is the
// size-change principle of Lee, Jones and Ben-Amram. A descent tells how the arguments at the end of a
// chain relate to the parameters at its start, and chains are joined until no new descent comes of it.

// An arc says that argument to is no larger than parameter from.
type arc struct{ from, to int }

// A descent is a chain of calls. Its arcs are true where the argument is surely smaller.
type descent struct {
	caller, callee callee
	arcs           map[arc]bool
	pos            source.Pos // of the first call
}

func (d descent) equal(other descent) bool {
	return d.caller == other.caller && d.callee == other.callee && maps.Equal(d.arcs, other.arcs)
}

// then returns the chain of d and then next.
func (d descent) then(next descent) descent {
	arcs := map[arc]bool{}
	for first, smaller := range d.arcs {
		for second, alsoSmaller := range next.arcs {
			if first.to == second.from {
				both := arc{first.from, second.to}
				arcs[both] = arcs[both] || smaller || alsoSmaller
			}
		}
	}
	return descent{d.caller, next.callee, arcs, d.pos}
}

// shrinks reports whether a chain that comes back to its start makes a parameter smaller.
func (d descent) shrinks() bool {
	for a, smaller := range d.arcs {
		if smaller && a.from == a.to {
			return true
		}
	}
	return false
}

// maxDescents bounds the chains that are tried.
const maxDescents = 2000

// endless returns the lack of some callees whose recursion may not end, or nil.
func (p *preparer) endless(callees []callee) *lack {
	var chains []descent
	add := func(d descent) {
		if !slices.ContainsFunc(chains, d.equal) {
			chains = append(chains, d)
		}
	}
	for _, c := range callees {
		for _, clause := range p.clauses(c) {
			descentsOf(c, clause, add)
		}
	}
	calls := slices.Clone(chains)
	for i := 0; i < len(chains); i++ {
		d := chains[i]
		if d.caller == d.callee && d.then(d).equal(d) && !d.shrinks() || i == maxDescents {
			return &lack{"may not end: " + d.caller.name() + " comes back to itself without taking an operand apart", d.pos}
		}
		for _, next := range calls {
			if next.caller == d.callee {
				add(d.then(next))
			}
		}
	}
	return nil
}

// descentsOf gives add the descent of each call in a clause.
func descentsOf(caller callee, clause *model.Clause, add func(descent)) {
	// matched gives, for each variable that a match in the body binds, the subject and whether it is a proper part of that.
	type origin struct {
		subject model.Expr
		proper  bool
	}
	matched := map[*model.Var]origin{}
	var bind func(pattern, subject model.Expr)
	bind = func(pattern, subject model.Expr) {
		wanted, _ := pattern.(*model.Build)
		given, _ := subject.(*model.Build)
		if wanted != nil && given != nil && wanted.Con == given.Con {
			for i, part := range wanted.Args {
				bind(part, given.Args[i])
			}
			return
		}
		for _, v := range model.Vars(pattern) {
			matched[v] = origin{subject, wanted != nil}
		}
	}
	var compare func(arg, pattern model.Expr) (within, smaller bool)
	compare = func(arg, pattern model.Expr) (within, smaller bool) {
		call, isCall := arg.(*model.Call)
		from, isMatched := matched[model.VarOf(arg)]
		switch {
		case model.Same(arg, pattern):
			return true, false
		case sugar.Smaller(arg, pattern):
			return true, true
		case isMatched:
			within, smaller = compare(from.subject, pattern)
			return within, within && (smaller || from.proper)
		case isCall && call.Func.Parts != nil:
			within, _ = compare(call.Args[0], pattern)
			return within, within
		case isCall && slices.Contains([]*prim.Func{prim.Reverse, prim.Firsts, prim.Seconds}, call.Func.Prim):
			return compare(call.Args[0], pattern)
		}
		return false, false
	}
	visit := func(e model.Expr) bool {
		m, isMatch := e.(*model.Match)
		for i := 0; isMatch && i < len(m.Branches); i++ {
			bind(m.Branches[i].Pattern, m.Subject)
		}
		if calleeOf(e) == (callee{}) {
			return true
		}
		d := descent{caller, calleeOf(e), map[arc]bool{}, within(clause, e.Position())}
		for to, arg := range model.Children(e) {
			for from, pattern := range clause.Patterns {
				isWithin, smaller := compare(arg, pattern)
				if isWithin {
					d.arcs[arc{from, to}] = smaller
				}
			}
		}
		add(d)
		return true
	}
	model.Walk(clause.Guard, visit)
	model.Walk(clause.Body, visit)
}
