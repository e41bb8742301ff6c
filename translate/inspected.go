package translate

import (
	"cmp"
	"slices"

	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/sugar"
	"github.com/slift-lang/slift/lift/term"
)

// A pattern that takes an operand apart would miss sugar for the constructor that it
// looks for, and find that constructor only once the program was translated. Such
// sugar is made an abbreviation if it can be, since every pattern sees through one.
// For other sugar package derive adds clauses to the rules and functions that look
// for it. It cannot add to a translation rule, so there the sugar is refused.

// inspected returns, for each constructor, a pattern of a translation rule that looks
// for it; and if written is set, of any rule or function that does so in an operand.
func (p *preparer) inspected(written bool) map[*model.Con]*model.Build {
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
		switch {
		case !written:
		case rule == nil:
			visit(clause, nil)
		default:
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

// missedBy returns, for each sugar, one of the patterns that would miss it.
func missedBy(patterns map[*model.Con]*model.Build, groups []*sugar.Group) map[*model.Con]*model.Build {
	missed := map[*model.Con]*model.Build{}
	for _, g := range groups {
		for _, c := range g.Cons {
			for _, clause := range c.Translation {
				root, ok := clause.Body.(*model.Build)
				if ok {
					missed[c] = cmp.Or(missed[c], patterns[root.Con], missed[root.Con])
				}
			}
		}
	}
	return missed
}

// abbreviateInspected runs once the rules are otherwise complete.
func (p *preparer) abbreviateInspected(groups []*sugar.Group) {
	inspected := p.inspected(true)
	missed, inTranslation := missedBy(inspected, groups), missedBy(p.inspected(false), groups)
	for _, g := range groups {
		for _, c := range g.Cons {
			// Patterns that name the sugar itself have thought of it.
			if missed[c] == nil || inspected[c] != nil {
				continue
			}
			alias, ok := p.aliasOf(c)
			pattern := inTranslation[c]
			if ok && !g.Recursive {
				c.Abbreviation, c.Alias = true, alias
			} else if pattern != nil {
				fault := model.Errorf(c.Translation[0].Pos, "%s stands for %s, which the pattern at %s looks for and would not find in it; "+
					"make this one equation that only builds a term, or give %[1]s a case there", c.Name, pattern.Con.Name, model.Cite(pattern.Pos, "the pattern is here"))
				p.errs = append(p.errs, fault)
			}
		}
	}
}

// aliasOf returns the term that c stands for, if it does nothing else.
func (p *preparer) aliasOf(c *model.Con) (term.Value, bool) {
	clause := c.Translation[0]
	plain := len(c.Translation) == 1 && clause.Message == nil && !slices.ContainsFunc(p.lang.Interps, func(h *model.Interp) bool { return h.Rules[c] != nil })
	vars := values{}
	for i, pattern := range clause.Patterns {
		plain = plain && model.VarOf(pattern) != nil && c.Operands[i].Written()
		vars[model.VarOf(pattern)] = term.Parameter(i)
	}
	model.Walk(clause.Body, func(e model.Expr) bool {
		_, calls := e.(*model.Call)
		plain = plain && !calls && !isComputation(e) && (model.VarOf(e) == nil || !vars[model.VarOf(e)].IsZero())
		return true
	})
	if !plain {
		return term.Value{}, false
	}
	return (&evaluator{}).eval(clause.Body, vars), true
}
