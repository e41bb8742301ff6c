package ir

import (
	"slices"

	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/prim"
)

// match stages a Match. A test of a static term is static, unless the term turns out to
// be a name for a slot, whose content only the run knows. For that case the match is
// staged a second time, with the term as run-time data:
//
//	hidden* = match { e is a slot: true; else: false }
//	match
//	  hidden == true: v = fetch quoted; match { v is Lit i: ... }
//	  else: match { e is Lit i: ... }
func (s *stager) match(step *Step, tail bool) *Var {
	hidden := s.hiddenCases(step)
	if len(hidden) == 0 {
		return s.cases(step, tail, true)
	}
	answer := func(b bool) Block {
		return s.block(func() { s.static(Data, "", Step{Op: Move, Args: []*Var{truth(b)}}) })
	}
	for _, c := range hidden {
		c.Body = answer(true)
	}
	isHidden := s.static(Data, "hidden", Step{Op: Match, Cases: append(hidden, &Case{Body: answer(false)})})
	isHidden.Sort = truth(true).Sort
	slow := &Case{Tests: []*Test{{Subject: isHidden, Equals: truth(true)}}}
	slow.Body = s.asFallback(func() { s.cases(step, tail, false) })
	fast := &Case{Body: s.branch(func() { s.end(s.dynamicResult(s.cases(step, tail, true))) })}
	return s.add(like(step.Result), Step{Op: Match, Cases: []*Case{slow, fast}})
}

// dynamicResult returns v as the result of a dynamic step, which is what ends a block.
func (s *stager) dynamicResult(v *Var) *Var {
	if !v.Static {
		return v
	}
	return s.add(like(v), Step{Op: Move, Args: []*Var{v}})
}

// hiddenCases returns a case, without a body, for each way in which a static test of a
// match may come upon a slot.
func (s *stager) hiddenCases(step *Step) []*Case {
	var hidden []*Case
	var roots []*Var
	for _, c := range step.Cases {
		for i, t := range c.Tests {
			if step.Has(Probe) || t.Con == nil || !s.scoped || !s.mayBeSlot(t.Con.Sort) || slices.Contains(roots, t.Subject) {
				continue
			}
			undo := s.vars.mark()
			opened := len(s.opened)
			before := s.staticTests(c.Tests[:i])
			if s.isStatic(t.Subject) && s.hasSyntax(t.Subject) {
				last := &Test{Subject: s.staticValue(t.Subject), Scope: s.scope}
				hidden = append(hidden, &Case{Tests: append(before, last)})
				if len(before) == 0 {
					roots = append(roots, t.Subject)
				}
			}
			undo()
			s.opened = s.opened[:opened]
		}
	}
	return hidden
}

// staticTests stages those of some tests that are static, and names their fields.
func (s *stager) staticTests(tests []*Test) []*Test {
	var staged []*Test
	for _, t := range tests {
		if !s.isStatic(t.Subject) {
			continue
		}
		test := &Test{Subject: s.staticValue(t.Subject), Con: t.Con, Equals: t.Equals}
		if t.Con != nil && !t.Con.Container() && s.holdsSlots(t.Con.Sort) {
			test.Scope = s.scope
		}
		for i, source := range t.Fields {
			field := like(source)
			field.Static = true
			s.facts[field] = s.within(test.Subject, t.Con, i, field)
			s.define(source, field)
			test.Fields = append(test.Fields, field)
		}
		staged = append(staged, test)
	}
	return staged
}

// within returns what is known of a field of a static term.
func (s *stager) within(whole *Var, c *model.Con, i int, field *Var) fact {
	f := s.facts[whole]
	binds := !c.Container() && c.IsBinder(i)
	return fact{open: f.open && s.mayBeOpen(field.Sort), own: f.own || binds, bound: f.bound || binds, param: f.param, part: true}
}

// cases stages the cases of a match. Unless static is set, open terms are tested at run time.
func (s *stager) cases(step *Step, tail, static bool) *Var {
	defer s.vars.mark()()
	// The subjects are made before the match, and the fields of one are as static as it is.
	for _, c := range step.Cases {
		for _, t := range c.Tests {
			isField := slices.ContainsFunc(c.Tests, func(other *Test) bool { return slices.Contains(other.Fields, t.Subject) })
			switch {
			case isField:
			case s.isStatic(t.Subject) && (static || !s.hasSyntax(t.Subject)):
				s.define(t.Subject, s.staticValue(t.Subject))
			default:
				s.vars.set(t.Subject, s.dynamic(t.Subject))
			}
		}
	}
	staged := Step{Op: Match}
	for _, source := range step.Cases {
		staged.Cases = append(staged.Cases, s.newCase(source, tail))
	}
	result := like(step.Result)
	if !tail && isStaticResult(&staged) {
		result.Static = true
		for _, c := range staged.Cases {
			c.Body.Last().Result.Static = true
		}
	}
	return s.add(result, staged)
}

// isStaticResult reports whether a match only chooses among static values.
func isStaticResult(match *Step) bool {
	return match.IsChoice() && !slices.ContainsFunc(match.Cases, func(c *Case) bool {
		last := c.Body.Last()
		return len(c.Body.dynamic()) > 1 || last.Op != Move || !last.Args[0].Static
	})
}

func (s *stager) newCase(source *Case, tail bool) *Case {
	c := &Case{}
	c.Body = s.branch(func() {
		// The tests have names of their own for static fields, which the body reads anew.
		s.branch(func() {
			c.Tests = s.staticTests(source.Tests)
			c.Tests = append(c.Tests, s.dynamicTests(source.Tests)...)
		})
		dynamic := slices.DeleteFunc(slices.Clone(c.Tests), func(t *Test) bool { return t.Subject.Static })
		s.nameFields(source.Tests, dynamic)
		if source.Guard == nil {
			s.finish(source.Body, tail)
			return
		}
		// What naming the fields has added is static, and is in scope in the body too.
		c.Guard = append(s.steps, s.guard(source.Guard)...)
		s.steps = nil
		s.finish(source.Body, tail)
	})
	return c
}

// guard stages a guard, whose result is static if it can be.
func (s *stager) guard(source Block) Block {
	b := s.branch(func() {
		for i, step := range source {
			s.step(step, source[i+1:], false)
		}
		s.end(s.dynamic(source.Last().Result))
	})
	last := b.Last()
	if last.Op == Move && last.Args[0].Static {
		last.Result.Static = true
	}
	return b
}

// dynamicTests stages those of some tests that are dynamic.
func (s *stager) dynamicTests(tests []*Test) []*Test {
	var staged []*Test
	for _, t := range tests {
		subject := s.staged(t.Subject)
		if subject.Static {
			continue
		}
		test := &Test{Subject: subject, Con: t.Con, Equals: t.Equals, Fields: mapped(t.Fields, like)}
		test.Access = s.access(t, subject, tests)
		for i, source := range t.Fields {
			s.vars.set(source, test.Fields[i])
		}
		staged = append(staged, test)
	}
	return staged
}

// access returns how to read the fields of a dynamic term, given all tests of its case.
func (s *stager) access(t *Test, subject *Var, tests []*Test) Access {
	c := t.Con
	switch {
	case c != nil && s.lang.MayBeProxy(c) && !s.isClosure(c):
		return Realised
	case c == nil || c.Container() || Inline(c) != prim.Term || !s.holdsSlots(c.Sort):
		return Plain
	case s.isClosure(c):
		looksWithin := slices.ContainsFunc(tests, func(other *Test) bool {
			return slices.Contains(t.Fields, other.Subject) && s.holdsSlots(other.Subject.Sort)
		})
		if !looksWithin {
			return Shaped
		}
	case subject.Evaluated && !c.Opaque && s.valued != nil && c.Sort.Equal(s.valued.Result):
		return Plain
	}
	return Realised
}

// nameFields defines the fields of the tests of a case, given those that are dynamic.
func (s *stager) nameFields(tests, dynamic []*Test) {
	for _, t := range tests {
		subject := s.staged(t.Subject)
		if subject.Static {
			s.takeApart(t.Subject, t.Con, t.Fields)
			continue
		}
		test := dynamic[0]
		dynamic = dynamic[1:]
		var found *closure
		if test.Access == Shaped {
			found = &closure{source: t.Subject, con: t.Con, fields: t.Fields}
		}
		for i, source := range t.Fields {
			s.parts.set(source, found)
			if found == nil || !s.holdsSlots(source.Sort) {
				s.define(source, test.Fields[i])
			}
		}
	}
}

// takeApart defines the fields of a static term of c.
func (s *stager) takeApart(source *Var, c *model.Con, fields []*Var) {
	if c != nil && c.Binds() && s.isOpen(source) {
		s.separate(Apart, s.staged(source))
	}
	whole := s.staged(source)
	for i, field := range fields {
		s.define(field, s.field(whole, c, i, field, s.within(whole, c, i, field)))
	}
}

// field adds the step that reads an operand of a static term.
func (s *stager) field(whole *Var, c *model.Con, i int, source *Var, f fact) *Var {
	v := like(source)
	v.Static = true
	s.facts[v] = f
	step := Step{Op: Field, Con: c, Index: i, Args: []*Var{whole}}
	if !c.Container() && s.holdsSlots(c.Sort) {
		step.Args = append(step.Args, s.scope)
	}
	return s.add(v, step)
}

// separate goes on in a scope without some names, by an Apart or a Hide. Their slots get
// other names, in every open term that is in reach. It returns its argument, so renamed.
func (s *stager) separate(op Op, arg *Var) *Var {
	s.scope = s.static(ScopeKind, "s", Step{Op: op, Args: []*Var{s.scope, arg}})
	for _, source := range s.opened {
		if s.isOpen(source) {
			s.vars.set(source, s.renamed(s.scope, s.staged(source)))
		}
	}
	return s.renamed(s.scope, arg)
}

func (s *stager) renamed(scope, v *Var) *Var {
	if !s.facts[v].open {
		return v
	}
	renamed := like(v)
	renamed.Static = true
	s.facts[renamed] = s.facts[v]
	return s.add(renamed, Step{Op: Rename, Args: []*Var{scope, v}})
}
