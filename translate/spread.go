package translate

import (
	"slices"

	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/prim"
	"github.com/slift-lang/slift/lift/source"
	"github.com/slift-lang/slift/lift/term"
)

// The scopes of an equation that goes through a list are found from a sample of it, in which the
// list has a few elements and each comprehension is written out:
//
//	Par bs e                      => Call (Lambda [x | (x, _) <- bs] e) (seconds bs)
//	Par [(x1, e1), (x2, e2)] e    => Call (Lambda [x1, x2] e) [e1, e2]
//
// Two elements show whether a name is in scope in its own element, in later ones, or in all.

// sampleSize is how many elements a sample has for each pattern that they might have to fit.
const sampleSize = 2

// sample returns the equation whose scopes tell those of clause.
func (p *preparer) sample(clause *model.Clause) *model.Clause {
	s := &sampler{preparer: p, length: sampleSize, operands: model.Vars(clause.Patterns...), shapes: env{}, tried: map[source.Pos]bool{}}
	if !model.Contains(clause.Body, s.writesOut) {
		return clause
	}
	model.Walk(clause.Body, func(e model.Expr) bool {
		each, isEach := e.(*model.Each)
		if isEach && slices.ContainsFunc(each.Qualifiers, func(q model.Qualifier) bool { return q.Generator && !p.alwaysFits(q.Pattern) }) {
			s.length += sampleSize
		}
		return true
	})
	sample := *clause
	sample.Body = s.resolve(s.expr(clause.Body))
	sample.Patterns = mapped(clause.Patterns, s.resolve)
	return &sample
}

// samples is sample for each equation of c.
func (p *preparer) samples(c *model.Con) []*model.Clause { return mapped(c.Translation, p.sample) }

type sampler struct {
	*preparer
	length   int          // of a list
	operands []*model.Var // the variables of the left-hand side, as far as it has been given a shape
	shapes   env          // a pattern for each of those that has one
	tried    map[source.Pos]bool
	size     int
}

// writesOut reports whether e is a comprehension, or rearranges a list that may give names.
func (s *sampler) writesOut(e model.Expr) bool {
	switch e := e.(type) {
	case *model.Each:
		return true
	case *model.Call:
		return slices.Contains([]*prim.Func{prim.Append, prim.Reverse, prim.Firsts, prim.Seconds}, e.Func.Prim) &&
			slices.ContainsFunc(e.Args, func(arg model.Expr) bool { return s.sorts.OffersNames(s.sortOf(arg)) })
	}
	return false
}

func (s *sampler) expr(e model.Expr) model.Expr {
	if s.writesOut(e) {
		return model.List(s.elements(e)...)
	}
	return model.Rewrite(e, s.expr)
}

// resolve returns e with the shape of each variable that has one. Its parts are where the variable is.
func (s *sampler) resolve(e model.Expr) model.Expr {
	shape := s.shapes[model.VarOf(e)]
	if shape == nil {
		return model.Rewrite(e, s.resolve)
	}
	return s.resolve(placed(shape, placeOf(e)))
}

// placed returns a pattern with each of its variables at a place.
func placed(e model.Expr, at model.At) model.Expr {
	if model.VarOf(e) != nil {
		return &model.Ref{At: at, Var: model.VarOf(e)}
	}
	return model.Rewrite(e, func(part model.Expr) model.Expr { return placed(part, at) })
}

// head returns e with its outermost constructor showing, if it has one.
func (s *sampler) head(e model.Expr) model.Expr {
	if s.shapes[model.VarOf(e)] != nil {
		return placed(s.shapes[model.VarOf(e)], placeOf(e))
	}
	return e
}

// shape gives a variable of the left-hand side the shape of a pattern.
func (s *sampler) shape(v *model.Var, pattern model.Expr) {
	own := env{}
	for _, part := range model.Vars(pattern) {
		name := part.Name
		if name == "_" {
			name = v.Name
		}
		own[part] = model.NewVariable(name, part.Sort)
		s.operands = append(s.operands, model.VarOf(own[part]))
	}
	s.shapes[v] = renamed(pattern, own)
}

// elements returns those of a list. One that is computed in some other way stands for all of its own.
func (s *sampler) elements(e model.Expr) []model.Expr {
	v := model.VarOf(e)
	if s.shapes[v] == nil && slices.Contains(s.operands, v) && v.Sort.Kind == term.ListKind {
		items := make([]model.Expr, s.length)
		for i := range items {
			items[i] = model.NewVariable(v.Name, v.Sort.Args[0])
		}
		s.shape(v, model.List(items...))
	}
	switch e := s.head(e).(type) {
	case *model.Each:
		return s.qualify(e.Qualifiers, e.Result)
	case *model.Build:
		if e.Con == model.Nil {
			return nil
		}
		return append([]model.Expr{s.expr(e.Args[0])}, s.elements(e.Args[1])...)
	case *model.Call:
		switch e.Func.Prim {
		case prim.Append:
			return append(s.elements(e.Args[0]), s.elements(e.Args[1])...)
		case prim.Reverse:
			items := s.elements(e.Args[0])
			slices.Reverse(items)
			return items
		case prim.Firsts:
			return s.column(e.Args[0], 0)
		case prim.Seconds:
			return s.column(e.Args[0], 1)
		}
	}
	return []model.Expr{model.Rewrite(e, s.expr)}
}

// column returns one part of each of a list of pairs.
func (s *sampler) column(pairs model.Expr, i int) []model.Expr {
	pair := s.sortOf(pairs).Args[0]
	if pair.Kind != term.TupleKind {
		return nil
	}
	parts := []model.Expr{model.NewVariable("_", pair.Args[0]), model.NewVariable("_", pair.Args[1])}
	part := &model.Ref{At: placeOf(pairs), Var: model.VarOf(parts[i])}
	return s.qualify([]model.Qualifier{{Generator: true, Pattern: model.Tuple(parts...), Subject: pairs}}, part)
}

// qualify returns the elements of a comprehension. A test lets the first through, and no other.
func (s *sampler) qualify(qualifiers []model.Qualifier, result model.Expr) (items []model.Expr) {
	if len(qualifiers) == 0 {
		s.size++
		return []model.Expr{s.expr(result)}
	}
	q := qualifiers[0]
	var candidates []model.Expr
	switch {
	case s.size > maxSize:
	case q.Generator:
		candidates = s.elements(q.Subject)
	case s.alwaysFits(q.Pattern) || !s.tried[q.Subject.Position()]:
		s.tried[q.Subject.Position()] = true
		candidates = []model.Expr{s.expr(q.Subject)}
	}
	fitted := 0
	for _, candidate := range candidates {
		parts := env{}
		if !s.fits(q.Pattern, candidate, parts, fitted < sampleSize || s.alwaysFits(q.Pattern)) {
			continue
		}
		fitted++
		rest := s.with(&model.Each{Qualifiers: qualifiers[1:], Result: result}, parts).(*model.Each)
		items = append(items, s.qualify(rest.Qualifiers, rest.Result)...)
	}
	return items
}

// with returns e with parts for some variables. A part that is itself a variable keeps the place of its use.
func (s *sampler) with(e model.Expr, parts env) model.Expr {
	part := parts[model.VarOf(e)]
	switch {
	case part == nil:
		return model.Rewrite(e, func(e model.Expr) model.Expr { return s.with(e, parts) })
	case model.VarOf(part) != nil:
		return placed(part, placeOf(e))
	}
	return part
}

// fits reports whether an element fits a pattern, whose variables it adds to parts.
// If mayShape is set, a variable of the left-hand side takes the shape that is asked of it.
func (s *sampler) fits(pattern, element model.Expr, parts env, mayShape bool) bool {
	if model.VarOf(pattern) != nil {
		parts[model.VarOf(pattern)] = element
		return true
	}
	v := model.VarOf(element)
	if s.shapes[v] == nil && slices.Contains(s.operands, v) {
		if !mayShape {
			return false
		}
		s.shape(v, pattern)
	}
	switch element := s.head(element).(type) {
	case *model.Lit:
		return model.Same(pattern, element)
	case *model.Build:
		wanted, built := pattern.(*model.Build)
		return built && wanted.Con == element.Con && slices.EqualFunc(wanted.Args, element.Args[:min(len(wanted.Args), len(element.Args))],
			func(pattern, part model.Expr) bool { return s.fits(pattern, part, parts, mayShape) })
	}
	// Any part of what a function gives may hold anything that the function was given.
	for _, part := range model.Vars(pattern) {
		parts[part] = &model.Call{At: placeOf(element), Func: &model.Func{Result: part.Sort}, Args: []model.Expr{element}}
	}
	return true
}
