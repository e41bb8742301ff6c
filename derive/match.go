package derive

import (
	"slices"

	"github.com/slift-lang/slift/internal/model"
)

// match derives "subject : branches", for a subject that eval returned.
func (s *simplifier) match(subject model.Expr, branches []model.Branch, en env) model.Expr {
	// A match within a guard does not have the message of the guard's own match.
	defer func(fail func() model.Expr) { s.fail = fail }(s.fail)
	s.fail = nil
	inner, nested := subject.(*model.Match)
	if nested && s.worthMoving(inner, branches, en) {
		fork := s.fork()
		defer fork.join()
		return s.replaceKnowing(inner, func(result model.Expr) model.Expr {
			if diverges(result) {
				return result
			}
			return fork.path(func() model.Expr { return s.match(result, branches, en) })
		})
	}
	subject = s.result(subject, model.VarOf(branches[0].Pattern))
	if s.isCheck(branches) && s.fits(branches[0].Pattern, subject, en) != no {
		s.insistOr(subject, branches[0], branches[1], en)
		return s.eval(branches[0].Body, en)
	}
	if len(branches) > 1 {
		s.guessForMatch(subject, branches)
	}
	live := s.live(subject, branches, en)
	if len(live) == 0 {
		live = branches
	}
	if len(live) == 1 {
		s.insist(subject, live[0], en)
		return s.eval(live[0].Body, en)
	}
	if s.collection != nil {
		check, rest := asCheck(live)
		if check != nil {
			return s.match(s.match(subject, check, en), rest, en)
		}
	}
	// A fallback is blamed by the whole subject, so it keeps that.
	whole := hasFallback(live)
	if !whole {
		part, tests := s.onePart(subject, live, en)
		if part != nil {
			return s.match(part, tests, en)
		}
	}
	fork := s.fork()
	defer fork.join()
	first := live[0]
	if !whole && first.Guard != nil && model.VarOf(first.Pattern) == nil && s.fits(first.Pattern, subject, en) == yes {
		// Only the guard is left to decide.
		return &model.Match{Subject: s.term(first.Guard, en), Branches: []model.Branch{
			{Pattern: model.Boolean(true), Body: fork.path(func() model.Expr { return s.eval(first.Body, en) })},
			{Pattern: model.Boolean(false), Body: fork.path(func() model.Expr { return s.match(subject, live[1:], en) })},
		}}
	}
	m := &model.Match{Subject: subject}
	for _, b := range live {
		derived := model.Branch{Pattern: s.copyPattern(b.Pattern, en), Fallback: b.Fallback}
		s.declare(derived.Pattern, subject, nil)
		derived.Body = fork.path(func() model.Expr {
			if v := model.VarOf(subject); v != nil && s.vars[v].shape == nil && model.VarOf(b.Pattern) == nil {
				s.know(v, derived.Pattern)
			}
			derived.Guard = s.guard(b.Guard, en)
			s.refine(&derived, subject)
			return s.eval(b.Body, en)
		})
		m.Branches = append(m.Branches, derived)
	}
	return s.nestTests(m)
}

// guard derives a guard, and returns nil for one that holds.
func (s *simplifier) guard(e model.Expr, en env) model.Expr {
	if e == nil {
		return nil
	}
	e = s.inBlock(func() model.Expr { return s.eval(e, en) })
	if model.Same(e, model.Boolean(true)) {
		return nil
	}
	return e
}

// A fork derives alternative paths, which start and end with the same pushes in force.
type fork struct {
	*simplifier
	before, after []*binding
}

func (s *simplifier) fork() *fork { return &fork{s, s.bindings, s.bindings} }

func (f *fork) path(run func() model.Expr) model.Expr {
	f.bindings = f.before
	e := f.inBlock(run)
	if !diverges(e) {
		f.after = f.bindings
	}
	return e
}

func (f *fork) join() { f.bindings = f.after }

// live returns the branches that a term may take.
func (s *simplifier) live(subject model.Expr, branches []model.Branch, en env) []model.Branch {
	if len(branches) == 1 {
		return branches
	}
	var live []model.Branch
	for _, b := range branches {
		v := s.takes(b.Guard, []model.Expr{b.Pattern}, []model.Expr{subject}, en)
		if v != no {
			live = append(live, b)
		}
		if v == yes {
			break
		}
	}
	return live
}

// takes tells whether terms fit patterns and a guard. If they surely do, en has
// the variables of the patterns.
func (s *simplifier) takes(guard model.Expr, patterns, terms []model.Expr, en env) verdict {
	v := yes
	for i, pattern := range patterns {
		v = min(v, s.fits(pattern, terms[i], en))
	}
	if v != yes {
		return v
	}
	guard = s.guard(guard, en)
	if guard != nil && !isLit(guard) {
		return maybe
	}
	return verdictOf(guard == nil)
}

func (s *simplifier) fits(pattern, e model.Expr, en env) verdict {
	if v := model.VarOf(pattern); v != nil {
		en[v] = e
		return yes
	}
	switch e := s.head(e).(type) {
	case *model.Lit:
		return verdictOf(model.Same(pattern, e))
	case *model.Build:
		if p, ok := pattern.(*model.Build); ok && p.Con == e.Con {
			return s.takes(nil, p.Args, e.Args, en)
		}
		return no
	case *model.Ref:
		p, ok := pattern.(*model.Build)
		if ok && s.vars[e.Var].heads != nil && !slices.Contains(s.vars[e.Var].heads, p.Con) {
			return no
		}
	}
	return maybe
}

// insist emits the steps that fail unless a term takes the branch, and binds its variables.
func (s *simplifier) insist(subject model.Expr, b model.Branch, en env) {
	v := model.VarOf(b.Pattern)
	if v != nil && !atomic(subject) && !s.trying {
		// Values and types are built from earlier ones, so copies could multiply.
		subject = s.name(subject, v)
	}
	if !s.bind(b.Pattern, subject, en) {
		pattern := s.copyPattern(b.Pattern, en)
		s.clash(subject, pattern)
		s.emit(subject, pattern, nil)
	}
	for _, test := range conjuncts(b.Guard) {
		if left, right, ok := equation(test); ok && s.typing {
			s.equate(s.term(left, en), s.term(right, en))
		} else if holds := s.term(test, en); !model.Same(holds, model.Boolean(true)) {
			s.emit(s.current(subject), model.Use(s.newVar("", sortOf(subject))), holds)
		}
	}
}

// bind matches the term e against a pattern, and reports false if it cannot fit.
func (s *simplifier) bind(pattern, e model.Expr, en env) bool {
	if v := model.VarOf(pattern); v != nil {
		if w := model.VarOf(e); w != nil && unnamed(w.Name) && !s.vars[w].parameter {
			w.Name = v.Name
		}
		en[v] = e
		return true
	}
	switch e := s.head(e).(type) {
	case *model.Lit:
		return model.Same(pattern, e)
	case *model.Build:
		p, ok := pattern.(*model.Build)
		return ok && p.Con == e.Con && slices.EqualFunc(p.Args, e.Args, func(p, e model.Expr) bool { return s.bind(p, e, en) })
	case *model.Ref:
		s.narrow(e.Var, s.copyPattern(pattern, en))
	default:
		s.emit(e, s.copyPattern(pattern, en), nil)
	}
	return true
}

// copyable is the weight up to which a branch is copied to save a match.
const copyable = 2

// worthMoving reports whether moving a match into the branches of its subject
// lets it be decided there, without making the rule larger.
func (s *simplifier) worthMoving(inner *model.Match, branches []model.Branch, en env) bool {
	if s.isCheck(branches) || len(branches) == 1 && (s.typing || model.VarOf(branches[0].Pattern) != nil) {
		return false
	}
	copies, undecided, decided := make([]int, len(branches)), 0, 0
	for _, result := range results(inner, nil) {
		s.burn(1)
		if diverges(result) {
			if len(s.bindings) > 0 {
				return false // the path would lose its pops
			}
			continue
		}
		first := yes
		for i, b := range branches {
			v := maybe
			if !computation(result) {
				v = s.fits(b.Pattern, result, env{})
			}
			if v == no {
				continue
			}
			if copies[i]++; v == yes && b.Guard == nil {
				break
			}
			first = maybe
		}
		if first == yes {
			decided++
		} else {
			undecided++
		}
	}
	for i, b := range branches {
		if copies[i] > 1 && s.weight(b.Body, en, copyable+1) > copyable {
			return false
		}
	}
	return decided > 0 && undecided <= 1
}

// weight estimates the size of e once its variables are replaced and the
// derived rules in it are unfolded. It stops counting at limit.
func (s *simplifier) weight(e model.Expr, en env, limit int) int {
	n := 0
	model.Walk(e, func(e model.Expr) bool {
		if operand := en[model.VarOf(e)]; operand != nil {
			n += s.weight(operand, nil, limit-n)
		} else if b, ok := e.(*model.Build); ok && s.interp.Rules[b.Con] != nil {
			n += s.factsOf(s.interp.Rules[b.Con]).size
		} else {
			n++
		}
		return n < limit
	})
	return n
}

// results appends the last expression of each path through e.
func results(e model.Expr, found []model.Expr) []model.Expr {
	m, ok := e.(*model.Match)
	if !ok {
		return append(found, e)
	}
	for _, b := range m.Branches {
		found = results(b.Body, found)
	}
	return found
}

func replaceResults(e model.Expr, f func(model.Expr) model.Expr) model.Expr {
	m, ok := e.(*model.Match)
	if !ok {
		return f(e)
	}
	return &model.Match{Subject: m.Subject, Branches: mapped(m.Branches, func(b model.Branch) model.Branch {
		b.Body = replaceResults(b.Body, f)
		return b
	})}
}
