package derive

import (
	"fmt"
	"slices"

	"github.com/slift-lang/slift/internal/model"
)

// The largest that a derived rule or a function may be, with the copies that it
// makes of its operands, and still be unfolded. A type rule has more room: it
// types each operand once, and a fault within it is found only if it is unfolded.
const (
	unfoldBudget = 80
	typingBudget = 400
)

// unlimited is the limit of a derivation that is not being shown step by step.
const unlimited = -1

// mayUnfold counts one unfolding, unless the derivation is to stop before it.
func (s *simplifier) mayUnfold(format string, args ...any) bool {
	if s.limit == unlimited {
		return true
	} else if len(s.unfolded) == s.limit {
		return false
	}
	s.unfolded = append(s.unfolded, fmt.Sprintf(format, args...))
	return true
}

// unfold derives h applied to b and extra operands by b's rule, or returns nil
// if the application is to stay folded.
func (s *simplifier) unfold(h *model.Interp, b *model.Build, extra []model.Expr) model.Expr {
	rule, own := h.Rules[b.Con], s.group != nil && s.groups[b.Con] == s.group
	switch {
	case own && s.collection != nil && s.group.Stepwise() && s.beforeTypes(h):
		return s.collectLater(h, b, extra)
	case own && (rule == nil || rule.Derived) && s.group.Endless && s.checking[h]:
		return s.recur(h, b, extra)
	case rule == nil || s.care == folded:
		return nil
	case s.knot != nil && b == s.knot.term:
		return s.untie(rule, b, extra)
	case s.factsOf(rule).loops:
		return nil
	case rule.Derived && (own || b.Con.LiftedFrom != nil && s.running[h]):
		return nil
	}
	clause, en := s.choose(rule.Clauses, slices.Concat(b.Args, extra))
	if clause == nil || !s.affordable(rule, clause, en) && !s.needsTypeof(b) ||
		!s.mayUnfold("the %s rule of %s", h.Name, b.Con.Name) {
		return nil
	}
	return s.eval(clause.Body, en)
}

// choose returns the clause that the terms surely take, or nil.
func (s *simplifier) choose(clauses []*model.Clause, terms []model.Expr) (*model.Clause, env) {
	for _, clause := range clauses {
		en := env{}
		switch s.takes(clause.Guard, clause.Patterns, terms, en) {
		case yes:
			return clause, en
		case maybe:
			return nil, nil
		}
	}
	return nil, nil
}

// affordable reports whether unfolding a clause keeps the rule small.
func (s *simplifier) affordable(rule *model.Rule, clause *model.Clause, en env) bool {
	if !rule.Derived && s.care == eager {
		return true
	}
	facts, budget := s.factsOf(rule), unfoldBudget
	if s.checking[rule.Interp] {
		budget = typingBudget
	}
	if rule.Derived {
		budget -= facts.size
	}
	for _, v := range model.Vars(clause.Patterns...) {
		if copies := facts.uses[v] - 1; copies > 0 && !atomic(en[v]) && s.interpreted(v) {
			if s.care == careful {
				return false
			}
			budget -= copies * s.weight(en[v], nil, budget+1)
		}
	}
	return budget >= 0
}

// interpreted reports whether v stands for terms that rules get unfolded on.
func (s *simplifier) interpreted(v *model.Var) bool {
	return slices.ContainsFunc(s.lang.Interps, func(h *model.Interp) bool { return s.sorts.Holds(v.Sort, h.Params[0]) })
}

// rootOf returns the outermost constructor on the right of an equation, or nil.
func rootOf(equation *model.Clause) *model.Con {
	b, ok := equation.Body.(*model.Build)
	if !ok {
		return nil
	}
	return b.Con
}
