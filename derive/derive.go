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
// Each rule has a budget in proportion to its source. A call that would pass it
// stays folded, which is always correct.
package derive

import (
	"fmt"
	"slices"

	"github.com/slift-lang/slift/internal/analysis"
	"github.com/slift-lang/slift/internal/handle"
	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/render"
	"github.com/slift-lang/slift/internal/sugar"
	"github.com/slift-lang/slift/lift/source"
	"github.com/slift-lang/slift/translate"
)

// A Language is one in which every constructor has its rules.
type Language handle.Language

// Rules derives the rules that each constructor with a translation rule lacks,
// and checks that no result of a program can show a hidden constructor. The
// faults come as source.Errors.
func Rules(lang *translate.Language) (*Language, error) {
	return handle.Advance[Language](lang, complete)
}

// Derived returns, in the meta-language, the rules that were derived for the
// module that was loaded.
func (l *Language) Derived() string { return render.Derived(handle.Tree(l)) }

func complete(lang *model.Language) error {
	err := deriveRules(lang)
	if err != nil {
		return err
	}
	err = checkLeaks(lang)
	if err != nil {
		return err
	}
	analysis.MarkOpaque(lang)
	return nil
}

// deriveRules adds the derived rules to lang, and the helpers that they need to lang.Cons.
func deriveRules(lang *model.Language) error {
	groups := sugar.Groups(lang)
	if len(groups) == 0 {
		return nil
	}
	d := &deriver{host: newHost(lang, groups), helpers: newHelpers(lang)}
	for _, g := range groups {
		for _, c := range g.Cons {
			d.deriveAll(c, g)
		}
		for c := d.helpers.next(); c != nil; c = d.helpers.next() {
			d.deriveAll(c, nil)
		}
	}
	return d.errs.Err()
}

type deriver struct {
	*host
	helpers *helpers
	errs    source.Errors
}

// deriveAll derives the rules of c, a member of g or else a helper.
func (d *deriver) deriveAll(c *model.Con, g *sugar.Group) {
	for _, h := range d.lang.Interps {
		if !h.Params[0].Equal(c.Sort) || h.Rules[c] != nil {
			continue
		}
		rule := &model.Rule{Decl: c.Decl, Interp: h, Con: c, Derived: true}
		rule.Steps = func() []model.Step { return steps(d.lang, c, h) }
		faults := len(d.errs)
		for _, equation := range c.Translation {
			s, clause := d.derive(goal{h, c, g, equation}, eager, unlimited)
			if s.fault != "" && g != nil {
				d.errs.Addf(equation.Pos, "%s", s.fault)
			}
			if (d.running[h] || d.checking[h]) && s.care != folded && s.fault == "" {
				clause.Body = d.lift(s, clause.Body)
			}
			nameVariables(clause)
			rule.Clauses = append(rule.Clauses, clause)
		}
		// A use of a refused rule stays folded, so that its fault is reported once.
		if len(d.errs) == faults {
			if h.Rules == nil {
				h.Rules = map[*model.Con]*model.Rule{}
			}
			h.Rules[c] = rule
			if d.collects(h, c) {
				d.delegate(rule)
			}
		}
	}
}

// A goal is one equation to derive under one interpretation.
type goal struct {
	interp   *model.Interp
	con      *model.Con
	group    *sugar.Group // nil for a helper
	equation *model.Clause
}

// A care tells how much a derivation unfolds.
type care int

const (
	eager   care = iota
	careful      // copies no compound operand, and calls no lambda that has a name
	folded       // unfolds nothing
)

// derive returns the clause for g, with at most limit rules unfolded. It takes
// more care each time that an attempt passes the budget.
func (h *host) derive(g goal, care care, limit int) (*simplifier, *model.Clause) {
	source := size(g.equation.Body, maxSize)
	for _, typed := range g.equation.Typeofs {
		source += size(typed, maxSize)
	}
	for ; ; care++ {
		s := newSimplifier(h, g, care, limit)
		s.fuel = stepCost * (2000 + 200*source)
		clause := s.attempt()
		if allowed := 400 + 40*source; clause != nil && (care != eager || size(clause.Body, allowed) < allowed) {
			return s, clause
		}
	}
}

// outOfFuel is the panic that abandons an attempt.
type outOfFuel struct{}

// stepCost is the fuel that evaluating an expression takes; visiting a term takes 1.
const stepCost = 64

func (s *simplifier) burn(n int) {
	if s.fuel -= n; s.fuel < 0 && s.care != folded {
		panic(outOfFuel{})
	}
}

// attempt returns the derived clause, or nil if the fuel runs out.
func (s *simplifier) attempt() (clause *model.Clause) {
	defer func() {
		if r := recover(); r != nil && r != (outOfFuel{}) {
			panic(r)
		}
	}()
	patterns, extra := s.parameters()
	left := &model.Build{Con: s.con, Args: patterns}
	body := s.inBlock(func() model.Expr {
		run := func() model.Expr { return s.translation(s.interp, left, s.equation, extra) }
		if last := len(patterns) - 1; s.collects(s.interp, s.con) {
			patterns = patterns[:last]
			return s.collect(left.Args[last], run)
		}
		return run()
	})
	derived := &model.Clause{Pos: s.equation.Pos, Patterns: slices.Concat(patterns, extra), Body: s.tidy(body)}
	if s.checking[s.interp] {
		s.checkTypeRule(derived)
	}
	return derived
}

// parameters returns the patterns of the new clause: operands, then extra operands.
func (s *simplifier) parameters() (patterns, extra []model.Expr) {
	for _, pattern := range s.equation.Patterns {
		patterns = append(patterns, s.copyPattern(pattern, env{}))
	}
	for i, sort := range s.interp.Params[1:] {
		extra = append(extra, model.Use(s.newVar(s.extraName(s.interp, i), sort)))
	}
	outside := names{program: !s.closed}
	for _, e := range append([]model.Expr{&model.Build{Con: s.con, Args: patterns}}, extra...) {
		s.declareNames(e, outside)
		for _, v := range model.Vars(e) {
			s.vars[v].parameter = true
		}
	}
	return patterns, extra
}

// refuse records why the rule cannot be derived, unless a reason is known already.
func (s *simplifier) refuse(format string, args ...any) {
	if s.fault == "" {
		s.fault = fmt.Sprintf(format, args...)
	}
}
