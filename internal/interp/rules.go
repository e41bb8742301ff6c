package interp

import (
	"slices"

	"github.com/slift-lang/slift/internal/analysis"
	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/sugar"
	"github.com/slift-lang/slift/lift/term"
)

// rules holds those of one interpretation.
type rules struct {
	*model.Interp
	// marks says that it skips the terms which it once gave back unchanged.
	// Substitution would otherwise walk a long value at each use.
	marks bool
	// byNumber has the rule of each constructor at its number, less first.
	byNumber []*procedure
	first    int
	// asWritten holds the sugar that it must not translate: a walk over that might have no end.
	asWritten map[*term.Con]bool
}

// of returns the rule for a constructor, or nil.
func (h *rules) of(c *term.Con) *procedure {
	i := c.Number() - h.first
	if i < 0 || i >= len(h.byNumber) {
		return nil
	}
	return h.byNumber[i]
}

// givesBack reports whether the rule for t is the identity.
func (h *rules) givesBack(t term.Value) bool {
	rule := h.of(t.Con())
	return rule != nil && rule.isIdentity
}

// declareProcedures makes one for each rule and function. It is compiled when it is first called.
func (e *engine) declareProcedures() {
	e.rules = map[*model.Interp]*rules{}
	for _, h := range e.lang.Interps {
		e.rules[h] = newRules(e.lang, h)
	}
	e.functions = map[*model.Func]*procedure{}
	for _, f := range e.lang.Funcs {
		e.functions[f] = &procedure{name: f.Name, params: len(f.Params), clauses: f.Clauses}
	}
}

func newRules(lang *model.Language, h *model.Interp) *rules {
	table := &rules{Interp: h, marks: h == analysis.Evaluator(lang) && len(h.Params) == 1 && h.Result.Equal(h.Params[0])}
	table.asWritten = map[*term.Con]bool{}
	for c, rule := range h.Rules {
		if h.Default != nil && !rule.Derived && sugar.Defines(c) {
			table.asWritten[c.Con] = true
		}
	}
	var numbers []int
	for c := range h.Rules {
		numbers = append(numbers, c.Number())
	}
	if len(numbers) == 0 {
		return table
	}
	table.first = slices.Min(numbers)
	table.byNumber = make([]*procedure, slices.Max(numbers)-table.first+1)
	for c, rule := range h.Rules {
		table.byNumber[c.Number()-table.first] = &procedure{
			name: c.Name, params: len(c.Operands) + len(h.Params) - 1, clauses: rule.Clauses, rule: rule,
			isIdentity: table.marks && isIdentity(rule),
		}
	}
	return table
}

// isIdentity reports whether a rule is like "E(Lit i) := Lit i", for a term that needs no translation and no fill.
func isIdentity(rule *model.Rule) bool {
	c := rule.Con
	if len(rule.Clauses) == 0 || sugar.Defines(c) || slices.ContainsFunc(c.Operands, func(o term.Operand) bool { return o.Inferred }) {
		return false
	}
	first := rule.Clauses[0]
	plain := !slices.ContainsFunc(first.Patterns, func(pattern model.Expr) bool { return model.VarOf(pattern) == nil })
	return plain && model.Same(first.Body, &model.Build{Con: c, Args: first.Patterns})
}
