package translate

import (
	"slices"

	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/sugar"
	"github.com/slift-lang/slift/lift/term"
)

// A pattern that takes syntax apart would miss sugar for the constructor that it
// looks for, and find that constructor only once the program was translated. Such
// sugar is made an abbreviation, which patterns see through, or else refused.

// inspected returns, for each constructor, a pattern that looks for it in syntax.
func (p *preparer) inspected() map[*model.Con]*model.Build {
	found := map[*model.Con]*model.Build{}
	// A term of a sort that some interpretation returns may be a result, which is no sugar.
	result := func(sort *term.Sort) bool {
		return slices.ContainsFunc(p.lang.Interps, func(h *model.Interp) bool { return p.sorts.Holds(h.Result, sort) && h.Params[0].Equal(sort) })
	}
	note := func(pattern model.Expr, operand bool) {
		model.Walk(pattern, func(e model.Expr) bool {
			if b, ok := e.(*model.Build); ok && !b.Con.Container() && found[b.Con] == nil && (operand || !result(b.Con.Sort)) {
				found[b.Con] = b
			}
			return true
		})
	}
	visit := func(clause *model.Clause, operands []model.Expr) {
		for i, pattern := range clause.Patterns {
			note(pattern, i < len(operands))
		}
		model.Walk(clause.Body, func(e model.Expr) bool {
			if m, ok := e.(*model.Match); ok {
				for _, b := range m.Branches {
					note(b.Pattern, slices.Contains(model.Vars(operands...), model.VarOf(m.Subject)))
				}
			}
			return true
		})
	}
	p.eachWrittenClause(func(rule *model.Rule, clause *model.Clause) {
		if rule == nil {
			visit(clause, nil)
		} else {
			visit(clause, clause.Patterns[:len(rule.Con.Operands)])
		}
	})
	for _, c := range p.lang.Cons {
		for _, clause := range c.Translation {
			visit(clause, clause.Patterns)
		}
	}
	return found
}

// abbreviateInspected runs once the rules are otherwise complete.
func (p *preparer) abbreviateInspected(groups []*sugar.Group) {
	inspected, missed := p.inspected(), map[*model.Con]*model.Build{}
	for _, g := range groups {
		for _, c := range g.Cons {
			for _, clause := range c.Translation {
				if root, ok := clause.Body.(*model.Build); ok && missed[c] == nil {
					missed[c] = inspected[root.Con]
					if missed[c] == nil {
						missed[c] = missed[root.Con]
					}
				}
			}
			// Patterns that name the sugar itself have thought of it.
			if missed[c] == nil || inspected[c] != nil {
				continue
			}
			if alias, ok := p.aliasOf(c); ok && !g.Recursive {
				c.Abbreviation, c.Alias = true, alias
				continue
			}
			p.errs.Addf(c.Translation[0].Pos, "%s stands for %s, which the pattern at %s looks for and would not find in it; "+
				"make this one equation that only builds a term, or give %[1]s a case there", c.Name, missed[c].Con.Name, missed[c].Pos)
		}
	}
}

// aliasOf returns the term that c stands for, if it does nothing else.
func (p *preparer) aliasOf(c *model.Con) (term.Value, bool) {
	clause := c.Translation[0]
	plain := len(c.Translation) == 1 && !slices.ContainsFunc(p.lang.Interps, func(h *model.Interp) bool { return h.Rules[c] != nil })
	in := instance{values: map[*model.Var]term.Value{}, offset: -1}
	for i, pattern := range clause.Patterns {
		plain = plain && model.VarOf(pattern) != nil && !c.Operands[i].Inferred
		in.values[model.VarOf(pattern)] = term.Parameter(i)
	}
	model.Walk(clause.Body, func(e model.Expr) bool {
		_, computes := e.(*model.Call)
		plain = plain && !computes && (model.VarOf(e) == nil || !in.values[model.VarOf(e)].IsZero())
		return true
	})
	if !plain {
		return term.Value{}, false
	}
	return in.build(clause.Body), true
}
