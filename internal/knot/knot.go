// Package knot turns the recursive functions that sugar makes into functions of the meta-language.
//
// Sugar for a loop is mostly a "let rec". Derivation leaves two helpers of it: a knot, which gives the
// function, and the function's body, which takes the knot as an operand and calls it.
//
//	E(Times e1 e2)     := let Abs x _ e = E(Times'2 e2); let v = E(e1); E(e[v/x])
//	E(Times'2 e)       := E((Abs @i Int (Times' (Var @i) e (Var @go)))[Times'2 e/@go])
//	E(Times' e1 e2 e3) := let Lit i = E(e1); ...; let Abs x _ e = E(e3); E(e[Lit (i - 1)/x])
//
// As written, each turn is a call of a function value, and a curried one makes a closure for each
// argument. But the function is known, and if it is only ever called, it need not be a value:
//
//	E(Times e1 e2) := let v = E(e1); timesLoop v e2
//	timesLoop v e  := let Lit i = v; ...; timesLoop (Lit (i - 1)) e
//
// A back end makes that a loop within the frame around it. So the program's variables are not
// captured either, and their cells can stay in slots.
//
// The new rule is found by running the old one on codes, which are terms with unknown parts. What
// concerns a knot is done there and then, and all else is written out. If a knot would have to be
// written out, as when the function is a result, the rule stays as it is.
package knot

import (
	"slices"
	"strings"

	"github.com/slift-lang/slift/internal/analysis"
	"github.com/slift-lang/slift/internal/model"
)

// A Language is what Untie must know of one.
type Language struct {
	// Evaluator never meets a free name, and its results evaluate to themselves. Flow is its own.
	Evaluator *model.Interp
	Flow      *analysis.Flow
	// Plain reports whether a clause runs just as it is written.
	Plain func(*model.Clause) bool
}

// maxWork bounds the expressions that are gone through for one clause, and so the size of the result.
const maxWork = 4000

// Untie returns a clause of a rule with functions in place of its knots. It returns the clause itself if
// that has none, or one that must stay.
func (l *Language) Untie(rule *model.Rule, clause *model.Clause) *model.Clause {
	hasKnot := model.Contains(clause.Body, func(e model.Expr) bool {
		b, ok := e.(*model.Build)
		return ok && l.isKnot(b.Con)
	})
	if !hasKnot || !l.Plain(clause) {
		return clause
	}
	u := &untier{Language: l, rule: rule, functions: map[string]*model.Func{}}
	s := u.newScope(clause)
	for _, v := range model.Vars(clause.Patterns...) {
		s.codes[v] = &code{atom: model.Use(v), closed: s.isEvaluated(model.Use(v))}
	}
	untied := *clause
	untied.Body = s.written(clause.Body)
	if u.failed {
		return clause
	}
	return &untied
}

// helperClause returns the one clause by which the evaluator runs a helper, or nil.
func (l *Language) helperClause(c *model.Con) *model.Clause {
	rule := l.Evaluator.Rules[c]
	if c == nil || c.LiftedFrom == nil || rule == nil || len(rule.Clauses) != 1 {
		return nil
	}
	clause := rule.Clauses[0]
	isTest := func(pattern model.Expr) bool { return model.VarOf(pattern) == nil }
	if clause.Guard != nil || slices.ContainsFunc(clause.Patterns, isTest) || !l.Plain(clause) {
		return nil
	}
	return clause
}

// isKnot reports whether c is a helper that only evaluates a term with itself for a name.
func (l *Language) isKnot(c *model.Con) bool {
	clause := l.helperClause(c)
	if clause == nil {
		return false
	}
	apply, ok := clause.Body.(*model.Apply)
	if !ok || apply.Interp != l.Evaluator {
		return false
	}
	subst, ok := apply.Args[0].(*model.Subst)
	return ok && model.Same(subst.Value, &model.Build{Con: c, Args: clause.Patterns})
}

func (l *Language) holdsKnot(c *code) bool {
	return c.any(func(part *code) bool { return l.isKnot(part.con) })
}

// isLambda reports whether c binds a name, and evaluates to itself whatever its operands.
func (l *Language) isLambda(c *code) bool {
	if c.con == nil || !c.con.Binds() {
		return false
	}
	evaluated, isValue := l.Flow.Evaluated(c.con)
	return isValue && !slices.Contains(evaluated, true)
}

// An untier makes one new clause.
type untier struct {
	*Language
	rule      *model.Rule
	functions map[string]*model.Func // by the shape of their bodies
	// open has the functions whose bodies are being written, innermost last.
	open   []*model.Func
	work   int
	failed bool
}

// fail gives up, and returns a code to go on with.
func (u *untier) fail() *code {
	u.failed = true
	return &code{atom: model.Use(analysis.Wildcard), closed: true}
}

// evaluate returns the result of applying the evaluator to c.
func (u *untier) evaluate(c *code) *code {
	c = c.resolved()
	switch {
	case c.atom != nil && c.closed:
		return c
	case u.isLambda(c) && u.holdsKnot(c):
		return c
	case c.body:
		return &code{atom: u.call(c)}
	case u.helperClause(c.con) != nil && (u.holdsKnot(c) || c.any((*code).waits)):
		return u.unfold(c)
	}
	return &code{atom: &model.Apply{Interp: u.Evaluator, Args: []model.Expr{u.write(c, true)}}}
}

// unfold is evaluate for a helper, by its rule.
func (u *untier) unfold(c *code) *code {
	clause := u.helperClause(c.con)
	if clause == nil {
		return u.fail()
	}
	s := u.newScope(clause)
	for i, pattern := range clause.Patterns {
		s.codes[model.VarOf(pattern)] = c.parts[i]
	}
	result := s.expr(clause.Body)
	if u.isKnot(c.con) {
		return u.markBody(result)
	}
	return result
}

// markBody returns a function with the body within its lambdas marked.
func (u *untier) markBody(function *code) *code {
	if u.isLambda(function) {
		return function.with(func(part *code) *code {
			if u.holdsKnot(part) {
				return u.markBody(part)
			}
			return part
		})
	}
	marked := *function
	marked.body = true
	return &marked
}

// call returns the call of the function that evaluates a body.
func (u *untier) call(body *code) model.Expr {
	g := generalise(body)
	fn := u.functions[g.shape.String()]
	// Only a function's call of itself takes no stack, so two must not call each other.
	if slices.Contains(u.open, fn) && fn != u.open[len(u.open)-1] {
		u.fail()
	}
	if fn == nil {
		fn = u.define(g)
	}
	return &model.Call{Func: fn, Args: g.args}
}

func (u *untier) define(g *generalisation) *model.Func {
	owner, _, _ := strings.Cut(u.rule.Con.Name, "'")
	fn := &model.Func{Decl: model.Decl{Module: u.rule.Module, Pos: u.rule.Pos}, Name: "loopOf" + owner, Result: u.Evaluator.Result, Untied: true}
	u.functions[g.shape.String()] = fn
	clause := &model.Clause{Pos: u.rule.Pos}
	for _, param := range g.params {
		fn.Params = append(fn.Params, param.Sort)
		clause.Patterns = append(clause.Patterns, model.Use(param))
	}
	u.open = append(u.open, fn)
	clause.Body = u.write(u.unfold(g.code), false)
	u.open = u.open[:len(u.open)-1]
	fn.Clauses = []*model.Clause{clause}
	return fn
}

// write returns c as an expression. A substitution may have gone under a binder that is yet to be
// opened, so one can be written only in a term that is interpreted, and under no binder there.
func (u *untier) write(c *code, interpreted bool) model.Expr {
	if interpreted {
		c = c.resolved()
	}
	if c.isFreshName() || u.isKnot(c.con) || c.waits() && !interpreted {
		c = u.fail()
	}
	if c.atom != nil {
		return c.atom
	}
	var parts []model.Expr
	for _, part := range c.parts {
		parts = append(parts, u.write(part, interpreted && (c.waits() || !c.con.Binds())))
	}
	if c.waits() {
		return &model.Subst{Body: parts[0], Value: parts[1], Name: parts[2]}
	}
	return &model.Build{Con: c.con, Args: parts}
}
