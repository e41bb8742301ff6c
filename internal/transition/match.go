package transition

import (
	"maps"
	"slices"

	"github.com/slift-lang/slift/internal/analysis"
	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/lift/term"
)

// match ends the block with m.
func (t *body) match(m *model.Match) {
	if first := m.Branches[0]; first.Guard == nil && model.VarOf(first.Pattern) != nil {
		v := model.VarOf(first.Pattern)
		good := t.good(m.Subject)
		t.renamed[v], t.known[v] = model.Use(t.subject(m.Subject, v.Name, nil)), good
		t.finish(first.Body)
		return
	}
	parts, clauses, spread := analysis.Spread(m)
	subjects := make([]*model.Var, len(parts))
	for i, part := range parts {
		var patterns []model.Expr
		for _, c := range clauses {
			patterns = append(patterns, c.Patterns[i])
		}
		subjects[i] = t.subject(part, "r", patterns)
	}
	t.choose(subjects, clauses, t.fault(m, subjects, spread))
}

// subject returns a variable for e. Syntax stays static, unless a pattern looks
// where a name may stand.
func (t *body) subject(e model.Expr, hint string, patterns []model.Expr) *model.Var {
	if model.VarOf(e) == nil {
		return t.atom(e, hint)
	}
	v, looks := model.VarOf(t.rename(e)), analysis.LooksAtNames(t.Lang, patterns...)
	if f := t.facts[v]; patterns == nil || f.static && f.fresh == nil && !looks && !Textual(v.Sort) {
		return v
	}
	return t.atom(e, hint)
}

// choose ends the block with the first of some clauses that fits.
func (t *body) choose(subjects []*model.Var, clauses []*model.Clause, fault *Fault) {
	m := &Match{Subjects: subjects, Fault: fault}
	t.block.End = m
	for i, clause := range clauses {
		taken, matched := maps.Clone(t.taken), len(t.matched)
		c := t.newCase(subjects, clause.Patterns)
		if clause.Guard != nil {
			guard := t.within(func() { t.finish(clause.Guard) })
			if simple, ok := nested(guard).(*Compute); ok {
				c.Guard = simple.Expr
			} else {
				// A guard with steps is a computation of its own, before the choice goes on.
				c.Body, t.matched = guard, t.matched[:matched]
				m.Cases, m.Fault = append(m.Cases, &Case{Body: t.within(func() {
					trial := &Block{End: &Match{Subjects: subjects, Cases: []*Case{c, {Body: returning(truth(false))}}}}
					rest := slices.Clone(clauses[i:])
					rest[0] = &model.Clause{Patterns: clause.Patterns, Body: clause.Body, Guard: model.Use(t.let(nested(trial), "fits", term.BoolSort, true))}
					t.choose(subjects, rest, fault)
				})}), nil
				return
			}
		}
		c.Body = t.within(func() {
			if fault.Equation != "" {
				t.equation(clause.Body)
			} else {
				t.finish(clause.Body)
			}
		})
		m.Cases, t.taken, t.matched = append(m.Cases, c), taken, t.matched[:matched]
		if len(c.Tests) == 0 && c.Guard == nil {
			m.Fault = nil
			return
		}
	}
}

// newCase binds the variables of some patterns.
func (t *body) newCase(subjects []*model.Var, patterns []model.Expr) *Case {
	c := &Case{}
	for i, p := range patterns {
		v := subjects[i]
		good := t.good(model.Use(v))
		if t.flow != nil {
			t.flow.Bind(p, good, t.known)
		}
		if own := model.VarOf(p); own != nil {
			t.renamed[own], c.Patterns = model.Use(v), append(c.Patterns, model.Use(v))
			continue
		}
		place := Place{Root: v}
		if at := t.Places[v]; at != nil && at.Lazy {
			place = *at
		}
		c.Patterns = append(c.Patterns, t.bind(c, p, place, t.facts[v], good))
		t.noteMatch(v, c.Patterns[i])
	}
	return c
}

// noteMatch lets the subject of a pattern stand for a term that is written the same.
func (t *body) noteMatch(v *model.Var, pattern model.Expr) {
	p, ok := pattern.(*model.Build)
	switch {
	case !ok:
		return
	case t.facts[v].static:
		ok = v == t.Self && !slices.ContainsFunc(model.Vars(p), func(v *model.Var) bool { return t.open(v.Sort) })
	case v != t.Self:
		// A closure must not pass for a value that patterns read without asking.
		ok = len(p.Args) > 0 && !(Inline(p.Con) && Scalar(p.Con.Operands[0].Sort)) && (p.Con.Binds() || !t.realizes(p))
	}
	if ok {
		t.matched = append(t.matched, match{v, p})
	}
}

// realizes reports whether a pattern reads through what may be a closure.
func (t *body) realizes(p model.Expr) bool {
	return slices.ContainsFunc(model.Vars(p), func(v *model.Var) bool {
		return slices.ContainsFunc(t.Places[v].Path, func(f Field) bool { return f.Access != Plain })
	})
}

// bind adds the tests and variables of a pattern for a place to c, and returns
// the pattern with the Proc's variables.
func (t *body) bind(c *Case, pattern model.Expr, at Place, f fact, good bool) model.Expr {
	switch p := pattern.(type) {
	case *model.Lit:
		c.Tests = append(c.Tests, Test{Place: &at, Lit: p})
		return p
	case *model.Ref:
		v := t.variable(p.Var.Name, p.Var.Sort, t.known[p.Var])
		f.realized = f.realized && !Scalar(v.Sort) && !Textual(v.Sort)
		if at.Lazy = f.static || f.realized || f.closure != nil; !at.Lazy {
			c.Binds = append(c.Binds, v)
		}
		t.renamed[p.Var], t.Places[v], t.facts[v] = model.Use(v), &at, f
		return model.Use(v)
	}
	p := pattern.(*model.Build)
	own := t.heads[p]
	if !own && p.Con.Sort.Kind != term.TupleKind {
		c.Tests = append(c.Tests, Test{Place: &at, Con: p.Con})
	}
	suspended := !own && !f.static && t.maySuspend(p.Con, good)
	if suspended && p.Con.Binds() && len(at.Path) == 0 {
		f.closure = at.Root
	}
	built := &model.Build{Con: p.Con, Args: make([]model.Expr, len(p.Args))}
	for i, arg := range p.Args {
		field, inner := Field{Con: p.Con, Index: i}, f
		switch {
		case suspended && t.open(p.Con.Operands[i].Sort):
			field.Access, inner.realized = Realized, true
		case suspended:
			field.Access = Shape
		}
		if len(at.Path) > 0 {
			inner.closure = nil
		}
		if inner.part, inner.borrowed = !own, Inline(p.Con) && Textual(p.Con.Operands[0].Sort); own {
			inner.operand = i + 1
		}
		built.Args[i] = t.bind(c, arg, Place{Root: at.Root, Path: append(slices.Clip(at.Path), field)}, inner, good && t.keepsGood(p.Con, i))
	}
	return built
}

// maySuspend reports whether a term of c may be a closure. A value is one only if it binds names.
func (t *body) maySuspend(c *model.Con, good bool) bool {
	if len(t.syntax) == 0 || c.Container() || Inline(c) {
		return false
	}
	return c.Binds() || t.syntax[c.Sort.Name] && !(good && c.Sort.Equal(t.valued.Result))
}

// keepsGood reports whether operand i of a good term of c is good.
func (t *body) keepsGood(c *model.Con, i int) bool {
	if !c.Sort.Equal(t.valued.Result) {
		return true
	}
	evaluated, ok := t.flow.Evaluated(c)
	return ok && evaluated[i]
}

// fault explains the failure of m.
func (t *body) fault(m *model.Match, subjects []*model.Var, spread bool) *Fault {
	blame := analysis.Blame(t.Lang, t.clause, m)
	fault := &Fault{Spread: spread, Typing: blame.Typing}
	if v := model.VarOf(t.renamed[blame.Blamed]); v != nil && !Scalar(v.Sort) && !v.Fresh {
		fault.Blamed = v
	}
	for _, w := range blame.Wanted {
		own := model.Vars(w.Pattern)
		wanted := Wanted{Rough: t.wanted(w.Term, own)}
		if wanted.Term = wanted.Rough; w.Pattern != nil {
			taken, matched, patterns := maps.Clone(t.taken), len(t.matched), []model.Expr{w.Pattern}
			if spread {
				patterns = model.Children(w.Pattern)
			}
			c := t.newCase(subjects, patterns)
			for _, v := range c.Binds {
				t.Places[v].Lazy = true
			}
			wanted.Tests, wanted.Term = c.Tests, t.wanted(w.Term, nil)
			t.taken, t.matched = taken, t.matched[:matched]
		}
		fault.Wanted = append(fault.Wanted, wanted)
	}
	return fault
}

// wanted returns a term for a message, with a wildcard for each unknown variable.
func (t *body) wanted(e model.Expr, unknown []*model.Var) model.Expr {
	v := model.VarOf(e)
	if v == nil {
		return model.Rewrite(e, func(e model.Expr) model.Expr { return t.wanted(e, unknown) })
	}
	if own := model.VarOf(t.renamed[v]); own != nil && !own.Fresh && !slices.Contains(unknown, v) {
		return model.Use(own)
	}
	return model.Use(analysis.Wildcard)
}
