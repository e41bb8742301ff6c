// Package derive turns translation rules into rules of every interpretation, so
// that a construct which was defined as sugar is checked and run in its own terms:
//
//	Not e => If e False True
//
//	E(Not e) := E(e) : (True |> False, False |> True)
//	T(Not e) := let Bool = T(e); Bool
//
// It is the derivation C of Guan and Hu, "Semantic Lifting for Domain-Specific
// Languages", with their lambda lifting. This is the third stage, after package
// translate and before package codegen.
//
// The rule for "Con operands => right" starts as the interpretation applied to
// right, and is run on symbolic operands. What the known constructors decide is
// done now: their rules are unfolded, matches on them are taken, and
// substitutions are pushed through them. What depends on an operand or has an
// effect is written down, in order, as a step of the new rule. In a type rule an
// equation between types is solved by unification, and lands on the step that
// typed the operand to blame. A last pass tidies the steps, and moves the code
// that a result leaves unevaluated into hidden helper constructors.
//
// Before any rule is derived, the patterns that look at syntax are made to see
// through sugar (seethrough.go). Endless sugar has no rule to stop at under a type
// rule, so the type of its recursive use is solved for (recursive.go).
//
// Each rule has a budget in proportion to its source. A call that would pass it
// stays folded, which is always correct.
package derive

import (
	"fmt"

	"github.com/slift-lang/slift/internal/analysis"
	"github.com/slift-lang/slift/internal/handle"
	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/render"
	"github.com/slift-lang/slift/internal/sugar"
	"github.com/slift-lang/slift/internal/syntax"
	"github.com/slift-lang/slift/lift/source"
	"github.com/slift-lang/slift/translate"
)

// A Language is one in which every constructor has its rules.
type Language handle.Language

// Rules derives the rules that each constructor with a translation rule lacks,
// and checks that no result of a program can show a hidden constructor. The
// faults come as source.Errors.
func Rules(lang *translate.Language) (*Language, error) {
	return handle.Advance[Language](lang, func(tree *model.Language) error { return syntax.WithSpans(source.All(complete(tree))).Err() })
}

// Derived returns, in the meta-language, the rules that were derived for the
// module that was loaded.
func (l *Language) Derived() string { return render.Derived(handle.Tree(l)) }

func complete(lang *model.Language) error {
	err := deriveRules(lang)
	if err != nil {
		return err
	}
	placeMessages(lang)
	err = checkLeaks(lang)
	if err != nil {
		return err
	}
	analysis.MarkOpaque(lang)
	analysis.MarkTypes(lang)
	return nil
}

// deriveRules adds the derived rules to lang, and the helpers that they need to lang.Cons.
func deriveRules(lang *model.Language) error {
	groups := sugar.Groups(lang)
	if len(groups) == 0 {
		defineParts(lang, nil)
		return nil
	}
	seer := seeThrough(lang, groups)
	recursing := defineParts(lang, groups)
	d := &deriver{host: newHost(lang, groups), seer: seer, helpers: newHelpers(lang, seer.sought), explained: map[*model.Branch]bool{}, recursing: recursing}
	for _, g := range groups {
		d.simplifyAdded(g)
		d.openChoosers(g.Cycle)
		for _, c := range g.Cons {
			d.deriveAll(c, g)
		}
		for c := d.helpers.next(); c != nil; c = d.helpers.next() {
			d.deriveAll(c, nil)
		}
	}
	d.warnOfIdleMessages()
	if len(d.errs) == 0 {
		d.splitTagged()
	}
	return d.errs.Err()
}

type deriver struct {
	*host
	seer    *seer
	helpers *helpers
	errs    source.Errors
	// explained holds the messages of translation rules that some derived rule has.
	explained map[*model.Branch]bool
	// recursing holds the interpretations whose default rule uses parts.
	recursing map[*model.Interp]bool
}

// deriveAll derives the rules of c, a member of g or else a helper.
func (d *deriver) deriveAll(c *model.Con, g *sugar.Group) {
	var checks []*model.Interp
	for _, h := range d.lang.Interps {
		switch {
		case !h.Params[0].Equal(c.Sort):
		case d.chooses(h, c):
			checks = append(checks, h)
		case h.Rules[c] != nil:
		case takesDefault(h, c):
			addRule(defaultRule(h, c))
		case d.recursing[h] && g != nil && g.Endless:
			d.recurseOverEndless(h, c, g)
		case d.checking[h] && infers(c):
			// It need only fill the inferred operands that the other rules use.
			checks = append(checks, h)
		default:
			d.deriveRule(h, c, g)
		}
	}
	for _, h := range checks {
		if d.chooses(h, c) {
			d.deriveChoice(h, c)
		} else {
			d.deriveRule(h, c, g)
		}
	}
}

func (d *deriver) deriveRule(h *model.Interp, c *model.Con, g *sugar.Group) {
	rule := &model.Rule{Decl: c.Decl, Interp: h, Con: c, Derived: true}
	rule.Steps = func() []model.Step { return steps(d.lang, c, h) }
	faults := len(d.errs)
	for _, equation := range c.Translation {
		s, clause := d.derive(goal{interp: h, con: c, group: g, equation: equation})
		d.finish(s, clause)
		rule.Clauses = append(rule.Clauses, clause)
	}
	for _, equation := range c.Refusals {
		rule.Clauses = append(rule.Clauses, d.refusal(h, c, equation))
	}
	// A use of a refused rule stays folded, so that its fault is reported once.
	if len(d.errs) > faults {
		return
	}
	addRule(rule)
	if d.collects(h, c) {
		d.delegate(rule)
	}
}

// finish takes on the attempt that gave a clause: its fault, its helpers and its messages.
func (d *deriver) finish(s *simplifier, clause *model.Clause) {
	h := s.interp
	if s.fault != "" && s.group != nil {
		d.errs.Addf(s.equation.Pos, "%s", s.fault)
	}
	for _, rule := range s.standIns {
		d.helpers.add(rule.Con)
		addRule(rule)
	}
	if (d.running[h] || d.checking[h]) && s.care != folded && s.fault == "" {
		clause.Body = d.lift(s, clause.Body)
	}
	if len(d.choosers) > 0 && d.checking[h] && !s.con.Hidden {
		clause.Body = blameSugar(s.con, clause.Body)
	}
	if s.equation.Message != nil && d.explains(h) {
		clause.Body = d.explain(clause.Body, s.equation.MessageWith(s.operands))
	}
	nameVariables(clause)
}

func addRule(rule *model.Rule) {
	h := rule.Interp
	if h.Rules == nil {
		h.Rules = map[*model.Con]*model.Rule{}
	}
	h.Rules[rule.Con] = rule
}

// refuse records why the rule cannot be derived, unless a reason is known already.
func (s *simplifier) refuse(format string, args ...any) {
	if s.fault == "" {
		s.fault = fmt.Sprintf(format, args...)
	}
}
