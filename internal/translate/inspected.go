package translate

import (
	"slices"

	"github.com/slift-lang/slift/internal/meta"
	"github.com/slift-lang/slift/lift/term"
)

// A pattern that takes syntax apart would miss sugar for the constructor that it
// looks for, and find that constructor only once the program was translated. Such
// sugar is made an abbreviation, which patterns see through, or else refused.

// inspected returns, for each constructor, a pattern that looks for it in syntax.
func (p *preparer) inspected() map[*meta.Con]*meta.Build {
	found := map[*meta.Con]*meta.Build{}
	// A term of a sort that some interpretation returns may be a result, which is no sugar.
	result := func(sort *term.Sort) bool {
		return slices.ContainsFunc(p.lang.Interps, func(h *meta.Interp) bool { return p.sorts.Holds(h.Result, sort) && h.Params[0].Equal(sort) })
	}
	note := func(pattern meta.Expr, operand bool) {
		meta.Walk(pattern, func(e meta.Expr) bool {
			if b, ok := e.(*meta.Build); ok && !b.Con.Container() && found[b.Con] == nil && (operand || !result(b.Con.Sort)) {
				found[b.Con] = b
			}
			return true
		})
	}
	visit := func(clause *meta.Clause, operands []meta.Expr) {
		for i, pattern := range clause.Patterns {
			note(pattern, i < len(operands))
		}
		meta.Walk(clause.Body, func(e meta.Expr) bool {
			if m, ok := e.(*meta.Match); ok {
				for _, b := range m.Branches {
					note(b.Pattern, slices.Contains(meta.Vars(operands...), meta.VarOf(m.Subject)))
				}
			}
			return true
		})
	}
	p.eachWrittenClause(func(rule *meta.Rule, clause *meta.Clause) {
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
func (p *preparer) abbreviateInspected(groups []*Group) {
	inspected, missed := p.inspected(), map[*meta.Con]*meta.Build{}
	for _, g := range groups {
		for _, c := range g.Cons {
			for _, clause := range c.Translation {
				if root, ok := clause.Body.(*meta.Build); ok && missed[c] == nil {
					if missed[c] = inspected[root.Con]; missed[c] == nil {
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
func (p *preparer) aliasOf(c *meta.Con) (term.Value, bool) {
	clause := c.Translation[0]
	plain := len(c.Translation) == 1 && !slices.ContainsFunc(p.lang.Interps, func(h *meta.Interp) bool { return h.Rules[c] != nil })
	in := instance{values: map[*meta.Var]term.Value{}, offset: -1}
	for i, pattern := range clause.Patterns {
		plain = plain && meta.VarOf(pattern) != nil && !c.Operands[i].Inferred
		in.values[meta.VarOf(pattern)] = term.Parameter(i)
	}
	meta.Walk(clause.Body, func(e meta.Expr) bool {
		_, computes := e.(*meta.Call)
		plain = plain && !computes && (meta.VarOf(e) == nil || !in.values[meta.VarOf(e)].IsZero())
		return true
	})
	if !plain {
		return term.Value{}, false
	}
	return in.build(clause.Body), true
}
