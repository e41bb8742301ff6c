package knot

import (
	"slices"

	"github.com/slift-lang/slift/internal/analysis"
	"github.com/slift-lang/slift/internal/model"
)

// A scope is one run of a clause on codes.
type scope struct {
	*untier
	codes     map[*model.Var]*code
	evaluated analysis.Known
}

func (u *untier) newScope(clause *model.Clause) *scope {
	s := &scope{untier: u, codes: map[*model.Var]*code{}, evaluated: analysis.Known{}}
	// This finds which of the variables that the body binds are evaluated.
	s.isEvaluated(clause.Body)
	for _, v := range model.Vars(clause.Body) {
		if v.Fresh {
			s.codes[v] = &code{atom: model.Use(v), closed: true}
		}
	}
	return s
}

func (s *scope) isEvaluated(e model.Expr) bool { return s.Flow.IsEvaluated(e, s.evaluated) }

// written returns e as an expression of the new clause.
func (s *scope) written(e model.Expr) model.Expr { return s.write(s.expr(e), false) }

// expr returns the code of e. Unless e is a term, that is a lambda with a knot in it, or an atom
// that must be written exactly once.
func (s *scope) expr(expr model.Expr) *code {
	s.work++
	if s.failed || s.work > maxWork {
		return s.fail()
	}
	switch e := expr.(type) {
	case *model.Ref:
		return s.codes[e.Var]
	case *model.Lit:
		return &code{atom: e, closed: true}
	case *model.Build:
		if isTerm(e) {
			return &code{con: e.Con, parts: s.exprs(e.Args)}
		}
	case *model.Subst:
		if isTerm(e) && !e.Many {
			return s.subst(e)
		}
	case *model.Apply:
		if isTerm(e.Args[0]) {
			return s.apply(e)
		}
	case *model.Match:
		return s.match(e)
	case *model.Delay:
		delay := *e
		if e.Param != nil {
			delay.Param = model.VarOf(s.bind(model.Use(e.Param)))
		}
		delay.Body = s.written(e.Body)
		return &code{atom: &delay}
	}
	return &code{atom: model.Rewrite(expr, s.written)}
}

// isTerm reports whether e only builds and substitutes, so that it can be moved, copied or dropped.
func isTerm(e model.Expr) bool {
	switch e := e.(type) {
	case *model.Ref, *model.Lit, *model.Build:
	case *model.Subst:
		if e.Many {
			return false
		}
	default:
		return false
	}
	return !slices.ContainsFunc(model.Children(e), func(part model.Expr) bool { return !isTerm(part) })
}

func (s *scope) exprs(exprs []model.Expr) []*code {
	var codes []*code
	for _, e := range exprs {
		codes = append(codes, s.expr(e))
	}
	return codes
}

func (s *scope) subst(e *model.Subst) *code {
	value := s.expr(e.Value)
	name := s.expr(e.Name)
	switch {
	case !analysis.SortOf(e.Value).Equal(s.Evaluator.Result):
	case s.holdsKnot(value) && name.isFreshName():
		closed := *value
		closed.closed = true
		return s.expr(e.Body).substitute(&closed, name)
	case value.closed || s.isEvaluated(e.Value):
		return s.expr(e.Body).substitute(&code{atom: s.write(value, false), closed: true, argument: true}, name)
	}
	return &code{atom: model.Rewrite(e, s.written)}
}

func (s *scope) apply(e *model.Apply) *code {
	subject := s.expr(e.Args[0])
	if e.Interp == s.Evaluator {
		return s.evaluate(subject)
	}
	args := []model.Expr{s.write(subject, true)}
	for _, extra := range e.Args[1:] {
		args = append(args, s.written(extra))
	}
	return &code{atom: &model.Apply{At: e.At, Interp: e.Interp, Args: args}}
}

func (s *scope) match(m *model.Match) *code {
	subject := s.expr(m.Subject)
	first := m.Branches[0]
	isKnown := s.holdsKnot(subject) || isTerm(m.Subject) && model.VarOf(first.Pattern) != nil
	if isKnown {
		if first.Guard != nil || !s.fits(first.Pattern, subject) {
			return s.fail()
		}
		return s.expr(first.Body)
	}
	written := &model.Match{At: m.At, Subject: s.write(subject, false)}
	for _, b := range m.Branches {
		b.Pattern = s.bind(b.Pattern)
		if b.Guard != nil {
			b.Guard = s.written(b.Guard)
		}
		b.Body = s.written(b.Body)
		written.Branches = append(written.Branches, b)
	}
	return &code{atom: written}
}

// fits reports whether a code surely fits a pattern, and binds the pattern's variables to its parts.
func (s *scope) fits(pattern model.Expr, c *code) bool {
	v := model.VarOf(pattern)
	if v != nil {
		s.codes[v] = c
		return true
	}
	b, ok := pattern.(*model.Build)
	if !ok || b.Con != c.con {
		return false
	}
	for i, arg := range b.Args {
		if !s.fits(arg, c.parts[i]) {
			return false
		}
	}
	return true
}

// bind returns a pattern with new variables, since a clause may be unfolded within itself.
func (s *scope) bind(pattern model.Expr) model.Expr {
	renamed := map[*model.Var]model.Expr{}
	for _, v := range model.Vars(pattern) {
		renamed[v] = model.Use(&model.Var{Name: v.Name, Sort: v.Sort})
		s.codes[v] = &code{atom: renamed[v], closed: s.isEvaluated(model.Use(v))}
	}
	return model.Replace(pattern, renamed)
}
