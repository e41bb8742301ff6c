package meta

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/syntax"
	"github.com/slift-lang/slift/lift/source"
	"github.com/slift-lang/slift/lift/term"
)

// collectEquations files each equation under what it defines.
func (r *resolver) collectEquations() {
	each(r, func(m *module, d *syntax.Equation) {
		for _, equation := range r.equationsOf(m, d) {
			r.collectEquation(m, equation)
		}
	})
}

func (r *resolver) collectEquation(m *module, d *syntax.Equation) {
	switch d.Kind {
	case syntax.Rule:
		r.collectRule(m, d)
	case syntax.Clause:
		s := m.peek(functionKind, d.Name.Text)
		if s != nil {
			r.use(d.Name, s.written.Pos)
			s.function.clauses.add(m, d)
		} else if !r.spoilt[d.Name.Text] {
			hint := cmp.Or(r.hint(m, functionKind, d.Name.Text), "; give it one on a line of its own, as in "+d.Name.Text+" : Int -> Bool")
			r.errorAt(d.Name, "the function %s has no signature%s", d.Name.Text, hint)
			r.spoilt[d.Name.Text] = true
		}
	default:
		s := r.lookup(m, conKind, d.Name)
		if s != nil {
			s.con.translations.add(m, d)
		}
	}
}

func (r *resolver) collectRule(m *module, d *syntax.Equation) {
	subject, _ := withoutNames(d.Args[0])
	head, args := syntax.Spine(subject)
	name, ok := head.(syntax.Name)
	s := r.lookup(m, interpKind, d.Name)
	if s == nil {
		// The rule that is missing as a result is not reported too.
		r.spoilt[name.Text] = true
		return
	}
	h := s.interp
	con := m.ruleSubject(name.Text)
	switch {
	case ok && !syntax.Capitalised(name.Text) && len(args) == 0:
		h.defaults.add(m, d)
		return
	case !ok:
		r.errorf(head.Position(), "a rule is for a constructor and its operands, as in %s(Not e)", d.Name.Text)
	case con == nil || m.peek(conKind, name.Text) != nil:
		con = r.lookup(m, conKind, name)
	}
	if con == nil {
		r.spoilt[h.Name] = true
		return
	}
	if h.rules[con.con] == nil {
		h.rules[con.con] = &layers[*syntax.Equation]{}
	}
	h.rules[con.con].add(m, d)
}

// checkRules gives each interpretation a rule for each constructor of its sort.
func (r *resolver) checkRules() {
	lacking := map[*constructor][]string{}
	for _, s := range r.symbols {
		h := s.interp
		if h == nil {
			continue
		}
		fallback := r.defaultRule(h)
		var missing []*constructor
		for _, con := range r.lang.Cons {
			c := r.constructors[con]
			implicit := len(c.translations) > 0 || fallback != nil
			switch written := h.rules[c]; {
			case written != nil:
				what := fmt.Sprintf("the rule of %s for %s", h.Name, c.Name)
				l := written.choose(r, what, implicit)
				clauses := r.ruleClauses(&definition{what: what, layers: *written, layer: l, interp: h, con: c})
				h.Rules[con] = &model.Rule{Decl: l.module.decl(l.decls[0]), Interp: h.Interp, Con: con, Clauses: clauses}
			case c.Sort != h.Params[0] || c.faulty() || len(c.translations) > 0:
			case fallback != nil:
				clause := h.DefaultFor(con, plainNames(c.params))
				h.Rules[con] = &model.Rule{Decl: fallback.module.decl(fallback.decls[0]), Interp: h.Interp, Con: con, Clauses: []*model.Clause{clause}, Default: true}
			case !c.Variable && !c.symbol.required() && !r.spoilt[c.Name]:
				missing = append(missing, c)
			}
		}
		if !s.required() && !r.spoilt[h.Name] {
			r.reportMissing(h, missing, lacking)
		}
	}
	for c, interps := range lacking {
		r.errorf(c.Pos, "%s has no rule for %s, and no translation rule", c.Name, strings.Join(interps, " or "))
	}
}

// reportMissing blames whichever of the constructor and the interpretation came later, or else
// the import that brings them together. A constructor to blame gets h among what it is lacking.
func (r *resolver) reportMissing(h *interp, missing []*constructor, lacking map[*constructor][]string) {
	blamed := map[source.Pos][]*constructor{}
	for _, c := range missing {
		m := c.symbol.module
		switch {
		case m.sees[h.symbol.module]:
			lacking[c] = append(lacking[c], h.Name)
		case h.symbol.module.sees[m]:
			blamed[h.Pos] = append(blamed[h.Pos], c)
		default:
			pos := r.joinOf(m, h.symbol.module)
			blamed[pos] = append(blamed[pos], c)
		}
	}
	for pos, cons := range blamed {
		// At an import, neither is in sight.
		named := func(name string, declared source.Pos) string {
			if pos == h.Pos {
				return name
			}
			return name + " (" + model.Place(declared) + ")"
		}
		var names []string
		for _, c := range cons {
			names = append(names, named(c.Name, c.Pos))
		}
		fault := source.Errorf(pos, "%s has no rule for %s; write the rules, or a default %s(_) := ...", named(h.Name, h.Pos), listed(names), h.Name)
		if pos != h.Pos {
			fault.AddNote(source.Note{Pos: h.Pos, Message: h.Name + " is declared here"})
		}
		fault.AddNote(source.Note{Pos: cons[0].Pos, Message: cons[0].Name + " is declared here"})
		r.errs = append(r.errs, fault)
	}
}

// ruleClauses checks the equations of a rule.
func (r *resolver) ruleClauses(whole *definition) []*model.Clause {
	h := whole.interp
	con := whole.con
	var clauses []*model.Clause
	for i, d := range whole.layer.decls {
		c := r.checkerOf(whole)
		subject, names := withoutNames(d.Args[0])
		head, args := syntax.Spine(subject)
		name := head.(syntax.Name)
		if !c.fit(name.Pos, name.Text, con.result, h.Params[0]) {
			continue
		}
		if con.Abbreviation {
			r.errorf(name.Pos, "%s is an abbreviation, which has no rules of its own", name.Text)
			continue
		}
		if !r.checkArity(name, len(con.params), len(args)) || !r.checkArity(d.Name, len(h.Params), len(d.Args)) {
			continue
		}
		p := c.patterns()
		operands := elaborator(p.pattern).all(args, con.params)
		for _, alias := range names {
			p.bind(alias, &model.Build{At: model.At{Pos: name.Pos}, Con: con.Con, Args: operands}, con.result)
		}
		c.operands = slices.Concat(operands, c.extraOperands(h, d))
		clause := &model.Clause{Pos: d.Pos, Patterns: c.operands, Body: p.before(c.expr(d.Body, h.Result))}
		if i+1 < len(whole.layer.decls) {
			clause.Guard = p.guarded(nil)
		}
		c.finish(d.Pos, term.UnitSort)
		r.checkTakenApart(clause)
		for _, s := range p.steps {
			r.checkTakenApart(&model.Clause{Patterns: []model.Expr{s.pattern}})
		}
		clauses = append(clauses, clause)
	}
	r.checkReached(clauses, whole.what)
	return withoutGuards(clauses, slices.Concat(con.params, h.Params[1:]))
}

// withoutGuards makes one equation, whose body is a match, of the first that has a guard and those
// after it. A rule has a guard only for the steps of a pattern, and later stages expect none.
func withoutGuards(clauses []*model.Clause, sorts []*term.Sort) []*model.Clause {
	first := slices.IndexFunc(clauses, func(clause *model.Clause) bool { return clause.Guard != nil })
	if first < 0 {
		return clauses
	}
	at := model.At{Pos: clauses[first].Pos}
	joined := &model.Clause{Pos: at.Pos}
	for i, name := range plainNames(sorts) {
		joined.Patterns = append(joined.Patterns, &model.Ref{At: at, Var: &model.Var{Name: name, Sort: sorts[i]}})
	}
	joined.Body = matchOf(at, clauses[first:], joined.Patterns)
	return append(clauses[:first], joined)
}

// head checks the patterns of a translation rule, which can have no steps.
func (c *checker) head(args []syntax.Expr, sorts []*term.Sort) []model.Expr {
	p := c.patterns()
	p.rebuilds = true
	c.operands = elaborator(p.pattern).all(args, sorts)
	if len(p.steps) > 0 {
		c.errorf(p.steps[0].pattern.Position(), "the head of a translation rule cannot match a map, or an abbreviation that repeats an operand")
	}
	return c.operands
}

func (c *checker) extraOperands(h *interp, d *syntax.Equation) []model.Expr {
	p := &matcher{checker: c}
	patterns := elaborator(p.pattern).all(d.Args[1:], h.Params[1:])
	for i, pattern := range patterns {
		if !isFault(pattern) && (model.VarOf(pattern) == nil || len(p.steps) > 0) {
			c.errorf(d.Args[i+1].Position(), "an extra operand of %s is a plain variable in a rule's head; match it in the body", h.Name)
		}
	}
	return patterns
}

// checkTakenApart refuses a head that looks at what substitution can change.
func (r *resolver) checkTakenApart(clause *model.Clause) {
	for _, p := range clause.Patterns {
		model.Walk(p, func(e model.Expr) bool {
			b, ok := e.(*model.Build)
			switch {
			case !ok || b.Con.Container():
				return true
			case r.lang.VariableOf(b.Con.Sort) != nil:
				r.errorf(b.Pos, "the head of a rule cannot take apart an operand of sort %s, which may be a variable", b.Con.Sort)
			default:
				return true
			}
			return false
		})
	}
}

// checkReached reports each equation that earlier ones leave nothing to match. Its alternatives
// are the neighbouring clauses of one place, and one of them is enough.
func (r *resolver) checkReached(clauses []*model.Clause, what string) {
	// A table of thousands of clauses is compared only with its start.
	const most = 200
	reached := false
	for i, clause := range clauses {
		cover := slices.IndexFunc(clauses[:min(i, most)], func(earlier *model.Clause) bool {
			return earlier.Guard == nil && slices.EqualFunc(earlier.Patterns, clause.Patterns, covers)
		})
		reached = reached || cover < 0
		if i+1 < len(clauses) && clauses[i+1].Pos == clause.Pos {
			continue
		}
		if !reached {
			r.errorf(clause.Pos, "%s is defined twice: the equation at %s already covers this one", what, model.Cite(clauses[cover].Pos, "this equation is taken first"))
		}
		reached = false
	}
}

// defaultRule returns the rule for the constructors that have none, or nil.
func (r *resolver) defaultRule(h *interp) *layer[*syntax.Equation] {
	what := "the default rule of " + h.Name
	l := h.defaults.choose(r, what, false)
	if l == nil {
		return nil
	}
	before := len(r.errs)
	if len(l.decls) > 1 {
		r.errorf(l.decls[1].Pos, "%s is defined twice; first at %s", what, model.Cite(l.pos(), "it is first defined here"))
	}
	clauses := r.defaultClauses(&definition{what: what, layers: h.defaults, layer: l, interp: h})
	if len(r.errs) > before || len(clauses) == 0 {
		r.spoilt[h.Name] = true
		return nil
	}
	h.Default = clauses[0]
	return l
}

// defaultClauses checks a default rule, whose term is a variable. It returns its one equation, or none after a fault.
func (r *resolver) defaultClauses(whole *definition) []*model.Clause {
	h := whole.interp
	d := whole.layer.decls[0]
	if !r.checkArity(d.Name, len(h.Params), len(d.Args)) {
		return nil
	}
	c := r.checkerOf(whole)
	p := c.patterns()
	written, names := withoutNames(d.Args[0])
	head, _ := syntax.Spine(written)
	subject := p.variable(head.(syntax.Name), h.Params[0])
	for _, alias := range names {
		p.bind(alias, subject, h.Params[0])
	}
	c.operands = slices.Concat([]model.Expr{subject}, c.extraOperands(h, d))
	clause := &model.Clause{Pos: d.Pos, Patterns: c.operands, Body: c.expr(d.Body, h.Result)}
	c.finish(d.Pos, term.UnitSort)
	return []*model.Clause{clause}
}

// checkFunctions checks the clauses of functions and the initial values of effects.
func (r *resolver) checkFunctions() {
	for _, s := range r.symbols {
		switch d := s.decl.(type) {
		case *syntax.Typed:
			if s.function != nil {
				r.checkFunction(s)
			}
		case *syntax.Effect:
			if d.Initial != nil && s.effect.Sort != nil {
				c := r.checker(s.module)
				s.effect.Initial = c.expr(d.Initial, s.effect.Sort)
				c.finish(d.Pos, term.UnitSort)
			}
		}
	}
}

func (r *resolver) checkFunction(s *symbol) {
	f, what := s.function, "the function "+s.name
	l := f.clauses.choose(r, what, f.Extern)
	switch {
	case l == nil:
		if !f.Extern && !s.required() && !r.spoilt[s.written.Text] {
			r.errorf(f.Pos, "%s has a signature but no clause", what)
		}
		return
	case s.required():
		r.errorf(l.pos(), "%s is only required, at %s; give it a signature in this module to provide it", what, model.Cite(f.Pos, "it is required here"))
	case f.Extern && (!l.override || l.module == s.module):
		r.errorf(l.pos(), "%s is extern, so it has no clauses unless an importer overrides it", what)
	}
	f.Extern = false
	f.Clauses = r.functionClauses(&definition{what: what, layers: f.clauses, layer: l, function: f})
}

// functionClauses checks the clauses of a function.
func (r *resolver) functionClauses(whole *definition) []*model.Clause {
	f := whole.function
	var clauses []*model.Clause
	for _, d := range whole.layer.decls {
		c := r.checkerOf(whole)
		if len(d.Args) == len(f.Params)+2 && slices.ContainsFunc(d.Args, func(e syntax.Expr) bool { return c.isWord(e, asWord) }) {
			r.errorAt(d.Name, "in a head, a pattern and its name stand in parentheses, as in %s (x :: _ as xs) := ...", d.Name.Text)
			continue
		}
		if !r.checkArity(d.Name, len(f.Params), len(d.Args)) {
			continue
		}
		p := c.patterns()
		c.operands = elaborator(p.pattern).all(d.Args, f.Params)
		guard := p.guard(d.Guard)
		body := p.before(c.expr(d.Body, f.Result))
		clauses = append(clauses, &model.Clause{Pos: d.Pos, Patterns: c.operands, Guard: p.guarded(guard), Body: body})
		c.finish(d.Pos, term.UnitSort)
	}
	r.checkReached(clauses, whole.what)
	return clauses
}
