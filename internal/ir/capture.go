package ir

import (
	"slices"

	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/lift/term"
)

// A slot keeps its content out of reach of later substitutions and binders. A real
// substitution does not: in e[v/x][w/y], a y that is free in v is replaced too. The two
// differ only if a value has a free name, as a function that uses a global does. This file
// finds where that could show, and there asks at run time whether it does.

// risks are the ways in which slots could differ from substitution for some pieces.
type risks struct {
	// foreign are the names that the pieces bind or substitute and that no term binds, such as
	// the constant "this". They may be in scope already, and free in what any slot holds.
	foreign []*Var
	checks  []*check
}

// A check lists the terms in which some names must not be free: dynamic ones, and the slots of open ones.
type check struct{ names, data, syntax []*Var }

func (r *risks) matter() bool { return len(r.checks) > 0 }

func (r *risks) checkOf(names []*Var) *check {
	i := slices.IndexFunc(r.checks, func(c *check) bool { return slices.Equal(c.names, names) })
	if i < 0 {
		i = len(r.checks)
		r.checks = append(r.checks, &check{names: names})
	}
	return r.checks[i]
}

// An exposure lists the names that a piece stands under, other than fresh ones, and the foreign among them.
type exposure struct{ names, foreign []*Var }

func (s *stager) risksOf(pieces []*piece) *risks {
	r := &risks{}
	for _, p := range pieces {
		s.addRisks(r, p, exposure{})
	}
	return r
}

func (s *stager) addRisks(r *risks, p *piece, under exposure) {
	switch p.kind {
	case staticPiece:
		if len(under.foreign) > 0 && s.isOpen(p.source) {
			c := r.checkOf(under.foreign)
			c.syntax = append(c.syntax, p.source)
		}
	case holePiece:
		s.addData(r, p.source, under)
	case substPiece:
		s.addRisks(r, p.operands[0], s.addNames(r, p.step.Args[2], under))
		if len(p.operands) > 1 {
			s.addRisks(r, p.operands[1], under)
		} else {
			s.addData(r, p.step.Args[1], under)
		}
	case buildPiece:
		c := p.step.Con
		if c.Variable {
			s.addNames(r, p.step.Args[0], under)
		}
		for i, operand := range p.operands {
			inner := under
			for _, binder := range c.Operands[i].Binders {
				inner = s.addNames(r, p.step.Args[binder], inner)
			}
			if c.Operands[i].Sequential {
				inner = s.addNames(r, p.step.Args[i], inner)
			}
			s.addRisks(r, operand, inner)
		}
	}
}

// addNames notes the names that a source gives, and returns what stands under them.
func (s *stager) addNames(r *risks, source *Var, under exposure) exposure {
	step := s.waiting(source)
	if step != nil {
		for i, arg := range step.Args {
			offers := step.Op == Build && (step.Con.Container() || slices.Contains(step.Con.Exports, i))
			if offers || step.Op == Subst && i == 0 {
				under = s.addNames(r, arg, under)
			}
		}
		return under
	}
	v := s.staged(source)
	if v == nil || !v.Static || s.facts[v].fresh && !s.facts[v].handedOn || !s.mayGiveNames(v.Sort) {
		return under
	}
	under.names = append(slices.Clip(under.names), source)
	if !s.facts[v].own {
		r.foreign = append(r.foreign, source)
		under.foreign = append(slices.Clip(under.foreign), source)
	}
	return under
}

func (s *stager) mayGiveNames(sort *term.Sort) bool {
	if sort == nil || sort.Kind == term.IdKind || sort.Kind == term.ParameterKind {
		return true
	}
	for _, c := range s.Lang.Cons {
		if len(c.Exports) > 0 && c.Sort.Equal(sort) {
			return true
		}
	}
	return slices.ContainsFunc(sort.Args, s.mayGiveNames)
}

// addData notes the parts of a dynamic source in which a name might be free.
func (s *stager) addData(r *risks, source *Var, under exposure) {
	step := s.waiting(source)
	switch {
	case len(under.names) == 0:
	case step != nil && step.Op == Build && !s.isClosure(step.Con) && !step.Con.Variable:
		for _, arg := range step.Args {
			s.addData(r, arg, under)
		}
	case s.facts[s.staged(source)].thunk || s.holdsNames(source.Sort):
		if len(under.foreign) > 0 || !source.Evaluated || s.meetsFreeNames() {
			c := r.checkOf(under.names)
			c.data = append(c.data, source)
		}
	}
}

// guarded adds the steps of fast, which gives slots to the names of some pieces. If a value
// could tell that from substitution, they stand behind a test, with those of slow beside them.
func (s *stager) guarded(pieces []*piece, slow, fast func() *Var) *Var {
	r := s.risksOf(pieces)
	if !s.scoped {
		return fast()
	}
	if s.fallback && r.matter() {
		// Where one guard has failed, more would only add code.
		return slow()
	}
	for _, names := range r.foreign {
		s.separate(Hide, s.staged(names))
	}
	if !r.matter() {
		return fast()
	}
	watches, clashes := s.addGuard(r.checks[0])
	for _, c := range r.checks[1:] {
		alsoWatches, alsoClashes := s.addGuard(c)
		watches = s.either(watches, alsoWatches)
		clashes = s.either(clashes, alsoClashes)
	}
	// The fallback is not even staged unless it may be needed, since it makes cells escape.
	tests := []*Test{{Subject: watches, Equals: truth(true)}, {Subject: clashes, Equals: truth(true)}}
	exact := &Case{Tests: tests, Body: s.asFallback(func() { s.end(slow()) })}
	quick := &Case{Body: s.branch(func() { s.end(fast()) })}
	return s.add(like(quick.Body.Last().Result), Step{Op: Match, Cases: []*Case{exact, quick}})
}

func (s *stager) either(a, b *Var) *Var {
	return s.add(&Var{Name: a.Name, Sort: a.Sort, Static: a.Static}, Step{Op: Prim, Func: model.OrFunc, Args: []*Var{a, b}})
}

// addGuard returns whether a check can ever fail, which is static, and whether it does.
func (s *stager) addGuard(c *check) (watches, clashes *Var) {
	args := slices.Concat([]*Var{s.scope}, mapped(c.names, s.staged), mapped(c.syntax, s.staged))
	guard := s.static(GuardKind, "guard", Step{Op: Guard, Args: args, Index: len(c.names)})
	args = slices.Concat([]*Var{guard}, mapped(c.data, s.dynamic))
	watches = s.static(Data, "watches", Step{Op: Watches, Args: []*Var{guard}, Index: len(c.data)})
	watches.Sort = term.BoolSort
	return watches, s.add(&Var{Name: "clashes", Sort: term.BoolSort}, Step{Op: Clashes, Args: args})
}

// IsGuarded reports whether s is a match whose first case is the fallback of a guard.
func (s *Step) IsGuarded(definitions map[*Var]*Step) bool {
	return s.Op == Match && len(s.Cases[0].Tests) == 2 && definitions[s.Cases[0].Tests[1].Subject].AsksOfGuards(definitions)
}

// AsksOfGuards reports whether a step, which may be nil, tells whether some guard clashes.
func (s *Step) AsksOfGuards(definitions map[*Var]*Step) bool {
	return s != nil && (s.Op == Clashes || s.Op == Prim && s.Func == model.OrFunc && definitions[s.Args[1]].AsksOfGuards(definitions))
}

// A substitution also renames a binder that would capture a free name of its value, and a slot
// does not. That shows only if a rule makes run-time data of the binder's name, as in
//
//	E(Lam x e) := Lam x (E(e))
//
// The runtime stages such a rule behind a guard of its own, which substitutes if it has to.

// noteExposure notes that a static variable is used at run time.
func (s *stager) noteExposure(v *Var) {
	if s.scoped && !s.fallback && s.facts[v].bound && s.mayGiveNames(v.Sort) && s.meetsFreeNames() {
		s.proc.Exposes = true
	}
}

// MayExpose reports whether p, or a function that is staged with it, Exposes a name.
func (p *Proc) MayExpose() bool {
	staged := []*Proc{p}
	for i := 0; i < len(staged); i++ {
		staged[i].Body.Walk(func(s *Step) {
			if s.Op == Instantiate && !slices.Contains(staged, s.Proc) {
				staged = append(staged, s.Proc)
			}
		})
	}
	return slices.ContainsFunc(staged, func(proc *Proc) bool { return proc.Exposes })
}

// Opens reports whether a run may make a term with a free name that its program does not
// have: by building a variable, or by taking a binder apart.
func (p *Program) Opens() bool {
	return slices.ContainsFunc(p.running(), func(proc *Proc) bool { return !proc.rearranges() && proc.Body.Any(opens) })
}

func opens(s *Step) bool {
	switch {
	case s.Result.Static || s.Has(Fallback):
		return false
	case s.Op == Build:
		return s.Con.Variable
	case s.Op == Field:
		return s.Con.Binds() && !s.Has(Shape)
	}
	return slices.ContainsFunc(s.Cases, func(c *Case) bool {
		return slices.ContainsFunc(c.Tests, func(t *Test) bool { return t.Access == Realised && t.Con.Binds() })
	})
}
