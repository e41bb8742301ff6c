package derive

import (
	"slices"
	"strconv"

	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/sugar"
	"github.com/slift-lang/slift/lift/term"
)

// A pattern that looks at syntax must answer for sugar as it would for its translation.
// So wherever a pattern may meet sugar for the constructor that it looks for, a clause is
// added that translates the sugar there by one step, and tries again:
//
//	Inc e => Plus e (Lit 1)
//
//	isSum (Inc e)    := isSum (Plus e (Lit 1))    added; simplified later to "true"
//	isSum (Plus _ _) := true
//	isSum _          := false
//
// A match in a body has no clauses, so its subject goes through a view: a new function
// that has such clauses, and gives any other term back as it is.

// A seer adds those clauses to the written rules and functions of a language.
type seer struct {
	*host
	reach  *sugar.Reach
	roots  map[*model.Con]*rootSet
	sugars map[string][]*model.Con // by sort
	warned map[blindSpot]bool

	// sought holds the constructors that some pattern looks for in syntax.
	sought map[*model.Con]bool
	// added holds, for each sugar, the clauses that functions have got for it.
	added map[*model.Con][]addedClause
}

type addedClause struct {
	fn      *model.Func
	clause  *model.Clause
	pattern *model.Build // the part of a written pattern that it serves
}

// A blindSpot is sugar that the patterns of one rule or function cannot see through.
type blindSpot struct {
	looker string
	sugar  *model.Con
}

// A looker is a rule or a function whose patterns look at syntax.
type looker struct {
	name   string
	module *model.Module
	fn     *model.Func // nil for a rule
	params []*term.Sort
	again  func(args []model.Expr) model.Expr // calls it once more

	// checks says that it may run while a program is being checked, when the inferred operands
	// of sugar may not be filled yet. They matter if it interprets or returns parts of a term.
	checks, usesParts bool
	// recursive says that it might follow endless sugar for ever. The clause of a
	// function shows whether it does, once it is simplified.
	recursive bool
}

// seeThrough adds the clauses and views to lang.
func seeThrough(lang *model.Language, groups []*sugar.Group) *seer {
	s := &seer{
		host: newHost(lang, groups), reach: sugar.NewReach(lang), roots: map[*model.Con]*rootSet{}, sugars: map[string][]*model.Con{},
		warned: map[blindSpot]bool{}, sought: map[*model.Con]bool{}, added: map[*model.Con][]addedClause{},
	}
	for _, c := range lang.Cons {
		if sugar.Defines(c) {
			s.sugars[c.Sort.Name] = append(s.sugars[c.Sort.Name], c)
		}
	}
	for _, f := range slices.Clone(lang.Funcs) {
		s.function(f)
	}
	for _, h := range lang.Interps {
		for _, c := range lang.Cons {
			if h.Rules[c] != nil {
				s.rule(h.Rules[c])
			}
		}
	}
	return s
}

// examine reports whether some pattern in the clauses looks at syntax, and warns of other ways to do so.
func (s *seer) examine(clauses []*model.Clause) (looks bool) {
	for _, clause := range clauses {
		s.warnOfSpelling(clause)
		looks = looks || slices.ContainsFunc(patternsOf(clause), s.looksAtSyntax)
	}
	return looks
}

func (s *seer) function(f *model.Func) {
	if !s.examine(f.Clauses) {
		return
	}
	checks := slices.ContainsFunc(s.lang.Phases(), func(h *model.Interp) bool { return s.effects.Calls(h, f) })
	l := looker{
		name: f.Name, module: f.Module, fn: f, params: f.Params,
		again:  func(args []model.Expr) model.Expr { return call(f, args...) },
		checks: checks, usesParts: s.effects.Interprets(f) || s.reach.Holds(f.Result),
	}
	recursive := s.effects.Recursive(f)
	for _, clause := range f.Clauses {
		s.viewMatches(clause, l, recursive)
	}
	f.Clauses = s.withSugar(f.Clauses, l)
}

func (s *seer) rule(rule *model.Rule) {
	if !s.examine(rule.Clauses) {
		return
	}
	h, c := rule.Interp, rule.Con
	l := looker{
		name: "the " + h.Name + " rule of " + c.Name, module: rule.Module,
		params: slices.Concat(mapped(c.Operands, func(o term.Operand) *term.Sort { return o.Sort }), h.Params[1:]),
		again: func(args []model.Expr) model.Expr {
			whole := &model.Build{Con: c, Args: args[:len(c.Operands)]}
			return &model.Apply{Interp: h, Args: slices.Concat([]model.Expr{whole}, args[len(c.Operands):])}
		},
		checks: s.checking[h], usesParts: true, recursive: !s.running[h],
	}
	for _, clause := range rule.Clauses {
		s.viewMatches(clause, l, false)
	}
	rule.Clauses = s.withSugar(rule.Clauses, l)
}

// viewMatches gives a view to each match in a clause that would miss sugar. A view
// translates endless sugar once, which is too often only if the looker is recursive.
func (s *seer) viewMatches(clause *model.Clause, l looker, recursive bool) {
	l.recursive = recursive
	meets := func(b model.Branch) bool { return s.looksAtSyntax(b.Pattern) }
	looks := func(e model.Expr) bool {
		m, ok := e.(*model.Match)
		return ok && slices.ContainsFunc(m.Branches, meets)
	}
	var visit func(model.Expr) model.Expr
	visit = func(e model.Expr) model.Expr {
		e = model.Rewrite(e, visit)
		if !looks(e) {
			return e
		}
		m := e.(*model.Match)
		patterns := mapped(m.Branches, func(b model.Branch) model.Expr { return b.Pattern })
		if !sugar.MatchesTuple(m) {
			m.Subject = s.view(m.Subject, patterns, l)
			return m
		}
		patterns = slices.DeleteFunc(patterns, func(p model.Expr) bool { return !isBuild(p) })
		subjects := m.Subject.(*model.Build).Args
		for i := range subjects {
			subjects[i] = s.view(subjects[i], mapped(patterns, func(p model.Expr) model.Expr { return model.Children(p)[i] }), l)
		}
		return m
	}
	if model.Contains(clause.Guard, looks) {
		clause.Guard = visit(clause.Guard)
	}
	if model.Contains(clause.Body, looks) {
		clause.Body = visit(clause.Body)
	}
}

// view returns subject, translated as far as the patterns need.
func (s *seer) view(subject model.Expr, patterns []model.Expr, l looker) model.Expr {
	first := slices.IndexFunc(patterns, s.looksAtSyntax)
	if first < 0 {
		return subject
	}
	sought, sort := s.placesIn(patterns[first], nil)[0].pattern, sortOf(subject)
	if polymorphic(sort) {
		sort = sortOf(patterns[first])
	}
	f := &model.Func{
		Decl:   model.Decl{Module: l.module, Pos: sought.Pos, Doc: "Translates the sugar that a match in " + l.name + " would miss."},
		Params: []*term.Sort{sort}, Result: sort, View: true,
	}
	l.fn, l.params, l.usesParts = f, f.Params, true
	l.again = func(args []model.Expr) model.Expr { return call(f, args...) }
	branches := mapped(patterns, func(p model.Expr) *model.Clause { return &model.Clause{Patterns: []model.Expr{p}} })
	f.Clauses = slices.DeleteFunc(s.withSugar(branches, l), func(c *model.Clause) bool { return c.Sugar == nil })
	if len(f.Clauses) == 0 {
		return subject
	}
	other := model.Use(&model.Var{Name: usualName(sort), Sort: sort})
	f.Clauses = append(f.Clauses, &model.Clause{Pos: f.Pos, Patterns: []model.Expr{other}, Body: other})
	f.Name = "as" + sought.Con.Name
	for n := 2; slices.ContainsFunc(s.lang.Funcs, func(g *model.Func) bool { return g.Name == f.Name }); n++ {
		f.Name = "as" + sought.Con.Name + strconv.Itoa(n)
	}
	s.lang.Funcs = append(s.lang.Funcs, f)
	return call(f, subject)
}

// withSugar returns the clauses with those added that they need to see through sugar.
func (s *seer) withSugar(clauses []*model.Clause, l looker) []*model.Clause {
	// A pattern that names the sugar itself has thought of it.
	type sugarAt struct {
		path  string
		sugar *model.Con
	}
	handled := map[sugarAt]bool{}
	places := mapped(clauses, func(clause *model.Clause) []place {
		return s.placesIn(&model.Build{Con: model.TupleCon(len(clause.Patterns)), Args: clause.Patterns}, nil)
	})
	for _, at := range slices.Concat(places...) {
		handled[sugarAt{at.key(), at.pattern.Con}] = true
	}
	var all []*model.Clause
	for i, clause := range clauses {
		for _, at := range places[i] {
			s.sought[at.pattern.Con] = true
			for _, c := range s.sugars[at.pattern.Con.Sort.Name] {
				if s.standsFor(c, at.pattern.Con) && !handled[sugarAt{at.key(), c}] {
					handled[sugarAt{at.key(), c}] = true
					all = append(all, s.clausesFor(c, at, l)...)
				}
			}
		}
		all = append(all, clause)
	}
	return all
}

// clausesFor returns a clause for each equation of the sugar c, when it stands at a place.
func (s *seer) clausesFor(c *model.Con, at place, l looker) []*model.Clause {
	if l.recursive && s.groups[c].Endless {
		s.warnOfBlindSpot(l.name, c, at.pattern, neverEnds)
		return nil
	}
	if l.checks && l.usesParts && infers(c) {
		s.warnOfBlindSpot(l.name, c, at.pattern, notInferred)
		return nil
	}
	return mapped(c.Translation, func(equation *model.Clause) *model.Clause {
		own := env{}
		for _, v := range model.Vars(append([]model.Expr{equation.Body}, equation.Patterns...)...) {
			own[v] = model.Use(&model.Var{Name: v.Name, Sort: v.Sort, Fresh: v.Fresh})
		}
		use := model.Replace(sugar.Left(c, equation), own).(*model.Build)
		if l.checks && s.groups[c].Stepwise() {
			// The list of inferred types cannot be taken apart yet. The clause stands if it needs none.
			last := len(use.Args) - 1
			_, use.Args[last] = sugar.Spine(use.Args[last])
		}
		left, right := around(at.path, term.SortOf(term.TupleKind, l.params...), use, model.Replace(equation.Body, own))
		clause := &model.Clause{Pos: equation.Pos, Patterns: model.Children(left), Body: l.again(model.Children(right)), Sugar: c}
		nameVariables(clause)
		if l.fn != nil {
			s.added[c] = append(s.added[c], addedClause{l.fn, clause, at.pattern})
		}
		return clause
	})
}

// The reasons for a blind spot.
const (
	neverEnds   = "whose translation never ends"
	notInferred = "whose inferred types may not be known yet"
)

func (s *seer) warnOfBlindSpot(looker string, c *model.Con, pattern *model.Build, why string) {
	if s.warned[blindSpot{looker, c}] {
		return
	}
	s.warned[blindSpot{looker, c}] = true
	warning := model.Errorf(c.Translation[0].Pos, "warning: %s looks for %s at %s, and cannot see through %s, %s; give %[4]s a case there",
		looker, pattern.Con.Name, model.Cite(pattern.Pos, "the pattern is here"), c.Name, why)
	s.lang.Warnings = append(s.lang.Warnings, warning)
}

// simplifyAdded simplifies the clauses that functions have got for the sugar of g. It takes
// out those that need a type which is not inferred yet, and those of endless sugar that hand
// the recursive use on, and so might never end.
func (d *deriver) simplifyAdded(g *sugar.Group) {
	recurs := func(e model.Expr) bool {
		c, ok := e.(*model.Call)
		return ok && d.holdsUse(c, g)
	}
	for _, c := range g.Cons {
		for _, added := range d.seer.added[c] {
			d.simplifyClause(added.clause)
		}
	}
	for _, c := range g.Cons {
		for _, added := range d.seer.added[c] {
			why := notInferred
			if g.Endless && model.Contains(added.clause.Body, recurs) {
				why = neverEnds
			} else if wellScoped(added.clause) {
				continue
			}
			added.fn.Clauses = slices.DeleteFunc(added.fn.Clauses, func(clause *model.Clause) bool { return clause.Sugar == c })
			d.seer.warnOfBlindSpot(added.fn.Name, c, added.pattern, why)
		}
	}
}

// holdsUse reports whether e has a term that is sugar of the group g.
func (h *host) holdsUse(e model.Expr, g *sugar.Group) bool {
	return model.Contains(e, func(e model.Expr) bool {
		b, ok := e.(*model.Build)
		return ok && h.groups[b.Con] == g
	})

}

// simplifyClause derives the clause of a function, as the one equation of no interpretation.
func (h *host) simplifyClause(clause *model.Clause) {
	for care := eager; care != folded; care++ {
		s := newSimplifier(h, goal{interp: &model.Interp{}, con: clause.Sugar, equation: clause}, tactic{care: care}, unlimited)
		s.fuel = fuelFor(size(clause.Body, maxSize))
		simple := withinFuel(func() *model.Clause {
			en := env{}
			patterns := s.parameters(clause.Patterns, en)
			unbound := slices.DeleteFunc(model.Vars(clause.Body), func(v *model.Var) bool { return v.Fresh || en[v] != nil })
			inferred := s.parameters(mapped(unbound, func(v *model.Var) model.Expr { return model.Use(v) }), en)
			s.declareOperands(model.List(slices.Concat(patterns, inferred)...))
			body := s.inBlock(func() model.Expr { return s.eval(clause.Body, en) })
			return &model.Clause{Patterns: patterns, Body: s.tidy(body)}
		})
		if simple != nil {
			clause.Patterns, clause.Body = simple.Patterns, simple.Body
			nameVariables(clause)
			return
		}
	}
}
