package derive

import (
	"cmp"
	"slices"

	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/lift/notation"
	"github.com/slift-lang/slift/lift/source"
)

// This file finds the rules that are sound, but may not do what their author meant.

// warnOfHiddenTypes warns if programs can write c, and it wants an operand of a type
// that they cannot. Its errors would then name that type.
func (h *host) warnOfHiddenTypes(c *model.Con, warnings *source.Errors) {
	if c.Hidden || h.typer == nil || h.typer.Rules[c] == nil {
		return
	}
	for _, clause := range h.typer.Rules[c].Clauses {
		model.Walk(clause.Body, func(e model.Expr) bool {
			m, ok := e.(*model.Match)
			if !ok || len(withoutFallback(m.Branches)) != 1 {
				return true
			}
			typed, applies := m.Subject.(*model.Apply)
			wanted, built := m.Branches[0].Pattern.(*model.Build)
			if !applies || !built || typed.Interp != h.typer || !wanted.Con.Hidden || h.abbreviated(wanted.Con) {
				return true
			}
			operand := slices.IndexFunc(clause.Patterns, func(p model.Expr) bool { return model.Same(p, typed.Args[0]) })
			if operand >= 0 && !onlyNames(c, operand) {
				warnings.Addf(cmp.Or(wanted.Con.HiddenAt, c.Pos), "warning: %s is hidden, but %s wants an operand of that type, and its errors will say so",
					wanted.Con.Name, c.Name)
			}
			return true
		})
	}
}

// warnOfRepeats warns of each operand of c that one run of its rule may evaluate twice.
func (h *host) warnOfRepeats(c *model.Con, warnings *source.Errors) {
	warned := map[string]bool{}
	for _, interp := range h.lang.Interps {
		rule := interp.Rules[c]
		if !h.running[interp] || rule == nil || !rule.Derived || repeatable(h.effects.OfInterp(h.lang.Run)) {
			continue
		}
		for _, clause := range rule.Clauses {
			for i, pattern := range clause.Patterns[:len(c.Operands)] {
				for _, v := range model.Vars(pattern) {
					if warned[v.Name] || !h.code(v.Sort) || onlyNames(c, i) || (&counter{h, map[*model.Var]int{}}).runs(rule, clause, v) < 2 {
						continue
					}
					advice := ""
					if h.lang.VariableOf(v.Sort) != nil {
						advice = "; bind its value to an @name first if they should not"
					}
					warned[v.Name] = true
					warnings.Addf(clause.Pos, "warning: %s evaluates %s more than once, so its effects repeat%s", c.Name, v.Name, advice)
				}
			}
		}
	}
}

// warnOfEndlessRules warns if checking a program may apply an interpretation to c whose derived rule
// surely applies it to c again. One that also runs programs is not solved for, as a type rule is.
func (h *host) warnOfEndlessRules(c *model.Con, warnings *source.Errors) {
	for _, interp := range h.lang.Interps {
		rule := interp.Rules[c]
		checks := slices.ContainsFunc(h.lang.Phases(), func(phase *model.Interp) bool { return h.effects.Reaches(phase, interp) })
		if rule == nil || !rule.Derived || !checks || !h.running[interp] || interp == h.valued {
			continue
		}
		var recurs func(model.Expr) bool
		recurs = func(e model.Expr) bool {
			switch e := e.(type) {
			case *model.Apply:
				use, ok := e.Args[0].(*model.Build)
				return ok && e.Interp == interp && use.Con == c
			case *model.Match:
				return recurs(e.Subject) || !slices.ContainsFunc(e.Branches, func(b model.Branch) bool { return !recurs(b.Body) })
			}
			return false
		}
		if !slices.ContainsFunc(rule.Clauses, func(clause *model.Clause) bool { return !recurs(clause.Body) }) {
			warnings.Addf(c.Translation[0].Pos, "warning: the derived %s rule of the recursive %s never ends, and checking a program may apply it; write one by hand",
				interp.Name, c.Name)
		}
	}
}

// warnOfUndeclaredBinders warns if a written rule of c substitutes for one operand in
// another, and c does not say that the one binds there.
func (h *host) warnOfUndeclaredBinders(c *model.Con, warnings *source.Errors) {
	for _, interp := range h.lang.Interps {
		rule := interp.Rules[c]
		if rule == nil || rule.Derived {
			continue
		}
		for _, clause := range rule.Clauses {
			operand := func(e model.Expr) int {
				return slices.IndexFunc(clause.Patterns[:len(c.Operands)], func(p model.Expr) bool { return model.VarOf(p) != nil && model.VarOf(p) == model.VarOf(e) })
			}
			model.Walk(clause.Body, func(e model.Expr) bool {
				if s, ok := e.(*model.Subst); ok {
					if name, body := operand(s.Name), operand(s.Body); name >= 0 && body >= 0 && !slices.Contains(c.Operands[body].Binders, name) {
						warnings.Addf(clause.Pos, "warning: this rule substitutes for %s in %s, but no binds declaration of %s says %[1]s in %[2]s, "+
							"so an outer %[1]s will not be shadowed", model.VarOf(s.Name).Name, model.VarOf(s.Body).Name, c.Name)
					}
				}
				return true
			})
		}
	}
}

// onlyNames reports whether programs can only write a name for operand i of c.
func onlyNames(c *model.Con, i int) bool {
	if slices.ContainsFunc(c.Computed, func(computed model.Computed) bool { return computed.Operand == i && computed.Implicit != nil }) {
		return true
	}
	var names func(notation.Item) bool
	names = func(item notation.Item) bool {
		return item.Via != nil || len(item.Items) == 1 && names(item.Items[0])
	}
	return len(c.Forms) > 0 && slices.ContainsFunc(c.Forms[0].Items, func(item notation.Item) bool { return item.Operand == i && names(item) })
}

// A counter counts how often a rule evaluates an operand on its longest path. The
// turns of a loop and the calls of a lambda are meant to repeat, and do not count.
type counter struct {
	*host
	known map[*model.Var]int
}

func (c *counter) runs(rule *model.Rule, clause *model.Clause, v *model.Var) int {
	n, ok := c.known[v]
	if !ok {
		c.known[v] = 1
		n = min(c.count(rule, clause.Body, v, false), 2)
		c.known[v] = n
	}
	return n
}

func (c *counter) count(rule *model.Rule, e model.Expr, v *model.Var, evaluated bool) (n int) {
	switch e := e.(type) {
	case *model.Ref:
		if evaluated && e.Var == v {
			return 1
		}
	case *model.Apply:
		return c.count(rule, e.Args[0], v, c.running[e.Interp])
	case *model.Match:
		for _, b := range e.Branches {
			n = max(n, c.count(rule, b.Body, v, false))
		}
		return max(n+c.count(rule, returning(e.Subject), v, false), c.count(rule, e.Subject, v, false))
	case *model.Build:
		if g := c.groups[e.Con]; c.lambda(e.Con) || g != nil && g == c.groups[rule.Con] {
			return 0
		}
		if inner := rule.Interp.Rules[e.Con]; inner != nil && inner.Derived && len(inner.Clauses) == 1 {
			for i, arg := range e.Args {
				if uses, w := c.count(rule, arg, v, evaluated), model.VarOf(inner.Clauses[0].Patterns[i]); uses > 0 && w != nil {
					n += uses * c.runs(inner, inner.Clauses[0], w)
				}
			}
			return n
		}
	}
	for _, part := range model.Children(e) {
		n += c.count(rule, part, v, evaluated)
	}
	return n
}

// returning returns e without the handlers that never return, whose evaluations
// nothing after e can repeat.
func returning(e model.Expr) model.Expr {
	if handler, ok := e.(*model.Delay); ok && !slices.ContainsFunc(results(handler.Body, nil), func(result model.Expr) bool {
		c, ok := result.(*model.Call)
		return !ok || !c.Func.Diverges()
	}) {
		return &model.Delay{Body: model.Boolean(true)}
	}
	return model.Rewrite(e, returning)
}
