package derive

import (
	"slices"
	"strings"

	"github.com/slift-lang/slift/internal/analysis"
	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/sugar"
	"github.com/slift-lang/slift/lift/term"
)

// "parts e" lists the outermost terms of the sought sorts within the operands of e. Where the
// constructor of e is known, the list is written out. Any other sort that lies between gets a
// function, which puts what it finds before a list, so that a walk takes linear time. If Stmt is sought:
//
//	parts (While c s)    partsOfExp c [s]
//
//	partsOfExp (Plus a b) rest := partsOfExp a (partsOfExp b rest)
//	partsOfExp (Do ss) rest    := ss ++ rest
//	partsOfExp (Inc e) rest    := partsOfExp e rest
//	partsOfExp _ rest          := rest
//
// So sugar has the parts of its translation. Sugar whose translation has no end, or needs types
// that may not be known yet, has its own operands.

var entriesFunc = model.Builtins[slices.IndexFunc(model.Builtins, func(f *model.Func) bool { return f.Name == "entries" })]

// A search finds the terms of some sorts.
type search struct {
	lang    *model.Language
	endless map[*model.Con]bool
	origin  model.Decl // of the first use
	sought  []*term.Sort
	element *term.Sort            // of the list that it gives
	holds   func(*term.Sort) bool // whether a term of a sort may have one that is sought
	funcs   map[string]*model.Func
}

// defineParts replaces each use of parts in lang. It returns the interpretations whose default rule has one.
func defineParts(lang *model.Language, groups []*sugar.Group) (recursing map[*model.Interp]bool) {
	endless := map[*model.Con]bool{}
	for _, g := range groups {
		for _, c := range g.Cons {
			endless[c] = g.Endless
		}
	}
	recursing = map[*model.Interp]bool{}
	for _, h := range lang.Interps {
		recursing[h] = h.Default != nil && usesParts(h.Default.Body, map[*model.Func]bool{})
	}
	searches := map[string]*search{}
	var replace func(model.Expr) model.Expr
	replace = func(e model.Expr) model.Expr {
		e = model.Rewrite(e, replace)
		if !isParts(e) {
			return e
		}
		use := e.(*model.Call)
		f := use.Func
		key := term.SortOf(term.TupleKind, f.Parts...).String()
		if searches[key] == nil {
			s := &search{lang: lang, endless: endless, origin: f.Decl, sought: f.Parts, element: f.Result.Args[0], funcs: map[string]*model.Func{}}
			s.holds = analysis.Containing(lang, func(sort *term.Sort) bool { return slices.ContainsFunc(f.Parts, sort.Equal) })
			searches[key] = s
		}
		return searches[key].start(use.Args[0], f.Params[0])
	}
	for _, body := range bodiesOf(lang) {
		if model.Contains(*body, isParts) {
			*body = replace(*body)
		}
	}
	return recursing
}

func isParts(e model.Expr) bool {
	c, isCall := e.(*model.Call)
	return isCall && c.Func.Parts != nil
}

// usesParts reports whether e, or a function that it may call, uses parts.
func usesParts(e model.Expr, seen map[*model.Func]bool) bool {
	return model.Contains(e, func(e model.Expr) bool {
		c, isCall := e.(*model.Call)
		if !isCall || seen[c.Func] {
			return false
		}
		seen[c.Func] = true
		return isParts(c) || slices.ContainsFunc(c.Func.Clauses, func(clause *model.Clause) bool { return usesParts(clause.Body, seen) })
	})

}

// bodiesOf returns the places of all the guards, bodies and initial values of lang.
func bodiesOf(lang *model.Language) []*model.Expr {
	var places []*model.Expr
	add := func(clauses ...*model.Clause) {
		for _, clause := range clauses {
			places = append(places, &clause.Guard, &clause.Body)
		}
	}
	for _, h := range lang.Interps {
		if h.Default != nil {
			add(h.Default)
		}
		for _, c := range lang.Cons {
			if h.Rules[c] != nil {
				add(h.Rules[c].Clauses...)
			}
		}
	}
	for _, f := range lang.Funcs {
		add(f.Clauses...)
	}
	for _, c := range lang.Cons {
		add(c.Translation...)
	}
	for _, e := range lang.Effects {
		places = append(places, &e.Initial)
	}
	return places
}

// start returns the parts of e, which is of some sort.
func (s *search) start(e model.Expr, sort *term.Sort) model.Expr {
	b, isBuild := e.(*model.Build)
	switch {
	case sort.Kind != term.ProgramKind:
		return s.within(e, sort, model.List())
	case isBuild && analysis.IsTerm(b) && !b.Con.Abbreviation:
		return s.each(b.Args, b.Con.Operands, model.List())
	}
	return call(s.function(sort), e, model.List())
}

// within returns what is sought in e, or e itself if it is of a sought sort, before the list rest.
func (s *search) within(e model.Expr, sort *term.Sort, rest model.Expr) model.Expr {
	i := slices.IndexFunc(s.sought, sort.Equal)
	switch {
	case i >= 0:
		return &model.Build{Con: model.Cons, Args: []model.Expr{s.tagged(e, i), rest}}
	case sort.Equal(s.list()) && len(s.sought) == 1 && constant(rest):
		return e
	case sort.Equal(s.list()) && len(s.sought) == 1:
		return call(model.AppendFunc, e, rest)
	case sort.Kind == term.MapKind:
		return s.within(call(entriesFunc, e), term.SortOf(term.ListKind, term.SortOf(term.TupleKind, sort.Args...)), rest)
	}
	return call(s.function(sort), e, rest)
}

func (s *search) list() *term.Sort { return term.SortOf(term.ListKind, s.element) }

// tagged returns a term of sought sort i as an element of the list. Of several sorts, each has an option of its own.
func (s *search) tagged(e model.Expr, i int) model.Expr {
	if len(s.sought) == 1 {
		return e
	}
	options := slices.Repeat([]model.Expr{&model.Build{Con: model.None}}, len(s.sought))
	options[i] = &model.Build{Con: model.Some, Args: []model.Expr{e}}
	return model.Tuple(options...)
}

// function returns the function that looks within the terms of a sort.
func (s *search) function(sort *term.Sort) *model.Func {
	if s.funcs[sort.String()] != nil {
		return s.funcs[sort.String()]
	}
	f := &model.Func{Decl: s.origin, Name: s.unusedName("partsOf" + sortWord(sort)), Params: []*term.Sort{sort, s.list()}, Result: s.list(), Unnamed: true}
	f.Doc = "Puts the outermost terms of sort " + strings.Join(mapped(s.sought, (*term.Sort).String), " or ") + " within its first operand before the second."
	s.funcs[sort.String()] = f
	s.lang.Funcs = append(s.lang.Funcs, f)
	add := func(pattern model.Expr, body func(rest model.Expr) model.Expr) {
		rest := model.Use(&model.Var{Name: "rest", Sort: s.list()})
		clause := &model.Clause{Pos: f.Pos, Patterns: []model.Expr{pattern, rest}, Body: body(rest)}
		f.Clauses = append(f.Clauses, clause)
	}
	for _, c := range s.constructors(sort) {
		operands := operandsAt(c, sort)
		if s.translates(c) {
			for _, equation := range c.Translation {
				equation = equation.Copy()
				add(sugar.Left(c, equation), func(rest model.Expr) model.Expr { return s.translated(equation.Body, sort, rest) })
			}
		} else if slices.ContainsFunc(operands, s.holdsOperand) {
			pattern := &model.Build{Con: c, Args: mapped(operands, func(o term.Operand) model.Expr { return model.Use(&model.Var{Name: o.Name, Sort: o.Sort}) })}
			add(pattern, func(rest model.Expr) model.Expr { return s.each(pattern.Args, operands, rest) })
		}
	}
	if sort.Kind != term.TupleKind || len(f.Clauses) == 0 {
		add(model.Use(&model.Var{Name: "_", Sort: sort}), func(rest model.Expr) model.Expr { return rest })
	}
	return f
}

// translates reports whether c is sugar that has the parts of its translation.
func (s *search) translates(c *model.Con) bool {
	return sugar.Defines(c) && !s.endless[c] && !infers(c)
}

// A piece is a part of a translation that is sought, or that may hold what is.
type piece struct {
	term model.Expr
	sort *term.Sort
	// root says that it is the whole translation, which is looked into even if it is of a sought sort.
	root bool
}

// translated returns the parts of the right-hand side of an equation, before the list rest. It looks
// only once into an operand that the equation copies, or nested sugar would take exponential time.
func (s *search) translated(body model.Expr, sort *term.Sort, rest model.Expr) model.Expr {
	pieces := s.open(piece{body, sort, true})
	uses := map[*model.Var]int{}
	for _, p := range pieces {
		uses[model.VarOf(p.term)]++
	}
	found := map[*model.Var]model.Expr{}
	var shared []piece
	for _, p := range slices.Backward(pieces) {
		v := model.VarOf(p.term)
		switch {
		case p.root:
			rest = call(s.function(p.sort), p.term, rest)
		case v == nil || uses[v] == 1 || slices.ContainsFunc(s.sought, p.sort.Equal):
			rest = s.within(p.term, p.sort, rest)
		default:
			if found[v] == nil {
				found[v] = model.Use(&model.Var{Name: "found", Sort: s.list()})
				shared = append(shared, p)
			}
			rest = call(model.AppendFunc, found[v], rest)
		}
	}
	for _, p := range shared {
		rest = model.Let(found[model.VarOf(p.term)], s.within(p.term, p.sort, model.List()), rest)
	}
	return rest
}

// open takes a piece apart as far as its constructors are known, and translates small sugar on the way.
func (s *search) open(whole piece) []piece {
	var pieces []piece
	budget := unfoldBudget
	var visit func(p piece)
	visit = func(p piece) {
		b, isBuild := p.term.(*model.Build)
		sought := !p.root && slices.ContainsFunc(s.sought, p.sort.Equal)
		switch {
		case !s.holds(p.sort):
		case !isBuild || sought || b.Con.Abbreviation:
			pieces = append(pieces, p)
		case !s.translates(b.Con):
			for i, operand := range operandsAt(b.Con, p.sort) {
				if !operand.Inferred {
					visit(piece{term: b.Args[i], sort: operand.Sort})
				}
			}
		case budget > 0 && !slices.ContainsFunc(b.Con.Translation[0].Patterns, func(e model.Expr) bool { return model.VarOf(e) == nil }):
			budget--
			equation := b.Con.Translation[0].Copy()
			operands := env{}
			for i, pattern := range equation.Patterns {
				operands[model.VarOf(pattern)] = b.Args[i]
			}
			visit(piece{model.Replace(equation.Body, operands), p.sort, p.root})
		default:
			pieces = append(pieces, p)
		}
	}
	visit(whole)
	return pieces
}

// constructors returns those of a sort that may have operands.
func (s *search) constructors(sort *term.Sort) []*model.Con {
	switch sort.Kind {
	case term.ListKind:
		return []*model.Con{model.Cons}
	case term.OptionKind:
		return []*model.Con{model.Some}
	case term.TupleKind:
		return []*model.Con{model.TupleCon(len(sort.Args))}
	}
	return slices.DeleteFunc(slices.Clone(s.lang.Cons), func(c *model.Con) bool { return !c.Sort.Equal(sort) || c.Abbreviation })
}

// operandsAt returns the operands that c has where it builds a term of some sort.
func operandsAt(c *model.Con, sort *term.Sort) []term.Operand {
	sorts := sort.Args
	switch {
	case !c.Container() || len(c.Operands) == 0:
		return c.Operands
	case c == model.Cons:
		sorts = []*term.Sort{sort.Args[0], sort}
	}
	return mapped(sorts, func(sort *term.Sort) term.Operand { return term.Operand{Name: usualName(sort), Sort: sort} })
}

func (s *search) holdsOperand(o term.Operand) bool { return !o.Inferred && s.holds(o.Sort) }

// each returns what is sought in some operands, before the list rest.
func (s *search) each(args []model.Expr, operands []term.Operand, rest model.Expr) model.Expr {
	for i, operand := range slices.Backward(operands) {
		if s.holdsOperand(operand) {
			rest = s.within(args[i], operand.Sort, rest)
		}
	}
	return rest
}

func (s *search) unusedName(name string) string {
	for slices.ContainsFunc(s.lang.Funcs, func(f *model.Func) bool { return f.Name == name }) {
		name += "'"
	}
	return name
}

// sortWord returns a sort as a part of a name.
func sortWord(sort *term.Sort) string {
	switch sort.Kind {
	case term.ListKind:
		return sortWord(sort.Args[0]) + "List"
	case term.OptionKind:
		return sortWord(sort.Args[0]) + "Option"
	case term.ProgramKind:
		return sort.Name
	}
	return "Tuple"
}

// recurseOverEndless gives endless sugar its rule of h, whose default uses parts. A walk over its
// translation would have no end, so the default holds for the sugar as it is written. That misses
// any rule for a construct which only the translation has. So a check without a result is derived
// if it can be, and otherwise the author is warned.
func (d *deriver) recurseOverEndless(h *model.Interp, c *model.Con, g *sugar.Group) {
	missed := writtenRuleWithin(h, g.Cons)
	if missed != nil && d.checking[h] && h.Result.Equal(term.UnitSort) {
		faults := len(d.errs)
		d.deriveRule(h, c, g)
		if len(d.errs) == faults {
			return
		}
		d.errs = d.errs[:faults]
	}
	// The rule owes nothing to the translation, so --desugar takes it as one that is written.
	rule := defaultRule(h, c)
	rule.Derived = false
	addRule(rule)
	if missed != nil && !c.Module.Builtin {
		d.lang.Warnings = append(d.lang.Warnings, model.Errorf(c.Translation[0].Pos,
			"warning: the translation of %s has no end, so %s sees its operands as they are written, and not the %s that it adds, whose rule is at %s; give %[1]s a rule of %[2]s",
			c.Name, h.Name, missed.Con.Name, model.Cite(missed.Pos, "this rule is not applied")))
	}
}

// writtenRuleWithin returns a rule of h that is written for a construct in the translation of some sugar, or nil.
func writtenRuleWithin(h *model.Interp, sugars []*model.Con) *model.Rule {
	met := slices.Clone(sugars)
	for i := 0; i < len(met); i++ {
		rule := h.Rules[met[i]]
		if rule != nil && !rule.Default && !rule.Derived {
			return rule
		}
		for _, equation := range met[i].Translation {
			model.Walk(equation.Body, func(e model.Expr) bool {
				b, isBuild := e.(*model.Build)
				if isBuild && !slices.Contains(met, b.Con) {
					met = append(met, b.Con)
				}
				return true
			})
		}
	}
	return nil
}
