package derive

import (
	"slices"

	"github.com/slift-lang/slift/internal/analysis"
	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/prim"
	"github.com/slift-lang/slift/lift/source"
	"github.com/slift-lang/slift/lift/term"
)

// This file carries an author's messages into the rules. All of them end up as calls of
// error or errorAt, so no back end knows of them:
//
//	let Bool = T(e) else "m"; b    becomes    T(e) : (Bool |> b, _ |> errorAt e "m")
//
// The last branch is marked as a fallback. It calls error while rules are derived, and
// gets its place only when they all are, from the operand that the match then looks at.

// hasFallback reports whether the last of some branches is a fallback.
func hasFallback(branches []model.Branch) bool { return branches[len(branches)-1].Fallback }

func withoutFallback(branches []model.Branch) []model.Branch {
	if hasFallback(branches) {
		return branches[:len(branches)-1]
	}
	return branches
}

// isCheck reports whether the branches are one of a type rule, and its fallback.
func (s *simplifier) isCheck(branches []model.Branch) bool {
	return s.typing && len(branches) == 2 && hasFallback(branches)
}

// insistOr is insist for a branch of a type rule that has a fallback. Types are solved
// as they would be without one, and each check that is left over gets the message.
func (s *simplifier) insistOr(subject model.Expr, b, fallback model.Branch, en env) {
	s.fail = func() model.Expr {
		en[model.VarOf(fallback.Pattern)] = subject
		return s.inBlock(func() model.Expr { return s.eval(fallback.Body, en) })
	}
	s.insist(subject, b, en)
	s.fail = nil
}

// failure returns what a new step does if it does not fit, or nil if it has no message.
func (s *simplifier) failure(st *step) *model.Branch {
	fail := s.fail
	if fail == nil || st.guard == nil && model.VarOf(st.pattern) != nil {
		return nil
	}
	s.fail = nil
	body := fail()
	s.fail = fail
	return &model.Branch{Pattern: model.Use(s.newVar("", sortOf(st.subject))), Body: body, Fallback: true}
}

// explains reports whether the messages of translation rules go into the rules of h:
// they are for type errors, or in a language with no types for values of the wrong kind.
func (h *host) explains(interp *model.Interp) bool {
	if h.lang.Check == nil {
		return h.running[interp]
	}
	return h.checking[interp] && h.effects.Reaches(h.lang.Check, interp)
}

// explain gives the message of a translation rule to each match in e that may fail, in place
// of any that the host gave it.
func (d *deriver) explain(e model.Expr, message *model.Branch) model.Expr {
	equation := d.explainEquation(e, message)
	if equation != nil {
		return equation
	}
	e = model.Rewrite(e, func(part model.Expr) model.Expr { return d.explain(part, message) })
	m, ok := e.(*model.Match)
	if !ok {
		return e
	}
	m.Branches = withoutFallback(m.Branches)
	asClause := func(b model.Branch) *model.Clause {
		return &model.Clause{Patterns: []model.Expr{b.Pattern}, Guard: b.Guard}
	}
	if !analysis.Exhaustive(mapped(m.Branches, asClause)) {
		old := model.VarOf(message.Pattern)
		found := model.Use(&model.Var{Name: old.Name, Sort: sortOf(m.Subject)})
		m.Branches = append(m.Branches, model.Branch{Pattern: found, Body: model.Copy(message.Body, env{old: found}), Fallback: true})
		d.explained[message] = true
	}
	return m
}

// warnOfIdleMessages warns of each message of a translation rule that no derived rule has.
func (d *deriver) warnOfIdleMessages() {
	// A message is copied for the operands that it uses, so it is known by its place.
	shown := map[source.Pos]bool{}
	for message := range d.explained {
		shown[message.Body.Position()] = true
	}
	for _, c := range d.lang.Cons {
		for _, equation := range c.Translation {
			if equation.Message != nil && !shown[equation.Message.Body.Position()] && c.LiftedFrom == nil && len(d.lang.Unmet) == 0 {
				d.lang.Warnings.Addf(equation.Message.Body.Position(), "warning: this message is never shown, since %s makes no check of its own; "+
					`if a rule that it uses lacks an equation, give that rule a last one with => error "..."`, c.Name)
			}
		}
	}
}

// refusal returns the clause of h for an equation of c that ends in an error.
func (h *host) refusal(interp *model.Interp, c *model.Con, equation *model.Clause) *model.Clause {
	s := newSimplifier(h, goal{interp: interp, con: c, equation: equation}, tactic{care: folded}, unlimited)
	patterns := s.parameters(equation.Patterns, s.operands)
	// The equation was written before c had any inferred operands.
	added := c.Operands[len(patterns):]
	if h.collects(interp, c) {
		added = added[:len(added)-1]
	}
	for _, sort := range slices.Concat(mapped(added, func(o term.Operand) *term.Sort { return o.Sort }), interp.Params[1:]) {
		patterns = append(patterns, model.Use(s.newVar("", sort)))
	}
	body := s.inBlock(func() model.Expr { return s.eval(equation.Body, s.operands) })
	clause := &model.Clause{Pos: equation.Pos, Patterns: patterns, Body: s.tidy(body)}
	nameVariables(clause)
	return clause
}

// placeMessages makes each fallback of the language fail at the operand that its match blames.
func placeMessages(lang *model.Language) {
	var clauses []*model.Clause
	for _, h := range lang.Interps {
		for _, rule := range h.Rules {
			clauses = append(clauses, rule.Clauses...)
		}
		if h.Default != nil {
			clauses = append(clauses, h.Default)
		}
	}
	for _, f := range lang.Funcs {
		clauses = append(clauses, f.Clauses...)
	}
	isExplained := func(e model.Expr) bool {
		m, ok := e.(*model.Match)
		return ok && hasFallback(m.Branches)
	}
	for _, clause := range clauses {
		var place func(model.Expr) model.Expr
		place = func(e model.Expr) model.Expr {
			e = model.Rewrite(e, place)
			if isExplained(e) {
				m := e.(*model.Match)
				last := &m.Branches[len(m.Branches)-1]
				last.Body = failingAt(analysis.Blame(lang, clause.Body, m).Blamed, last.Body)
			}
			return e
		}
		if model.Contains(clause.Body, isExplained) {
			clause.Body = place(clause.Body)
		}
	}
}

// failingAt returns the body of a fallback with errorAt for its error, unless blamed is nil.
func failingAt(blamed *model.Var, body model.Expr) model.Expr {
	return replaceResults(body, func(result model.Expr) model.Expr {
		fail, ok := result.(*model.Call)
		if blamed == nil || !ok || fail.Func != model.ErrorFunc {
			return result
		}
		return &model.Call{At: fail.At, Func: model.FuncOf(prim.ErrorAt), Args: []model.Expr{model.Use(blamed), fail.Args[0]}}
	})
}
