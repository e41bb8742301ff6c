package judgement

import (
	"maps"

	"github.com/slift-lang/slift/internal/analysis"
	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/lift/term"
)

// A solution holds what one path has learnt about its unknowns. It applies to the
// whole rule, so "let v = E(e); let Lit i = v" becomes the one premise "e ⇓ i".
type solution struct {
	values map[*model.Var]model.Expr
	trail  []*model.Var // in the order in which they were solved
	age    map[*model.Var]int
}

// unknown returns a new variable like v.
func (s *solution) unknown(v model.Var) model.Expr {
	s.age[&v] = len(s.age) + 1
	return model.Use(&v)
}

// undo forgets all but the first n values.
func (s *solution) undo(n int) {
	for _, v := range s.trail[n:] {
		delete(s.values, v)
	}
	s.trail = s.trail[:n]
}

func (s *solution) head(e model.Expr) model.Expr {
	for s.values[model.VarOf(e)] != nil {
		e = s.values[model.VarOf(e)]
	}
	return e
}

// resolve returns e with the values of its unknowns.
func (s *solution) resolve(e model.Expr) model.Expr { return model.Rewrite(s.head(e), s.resolve) }

// expanded returns what e stands for, if it is an abbreviation.
func expanded(e model.Expr) model.Expr {
	b, ok := e.(*model.Build)
	if !ok || !b.Con.Abbreviation {
		return e
	}
	clause, with := b.Con.Translation[0], map[*model.Var]model.Expr{}
	for i, pattern := range clause.Patterns {
		with[model.VarOf(pattern)] = b.Args[i]
	}
	return expanded(model.Replace(clause.Body, with))
}

// A pair is an equation that could be neither solved nor refuted.
type pair struct{ left, right model.Expr }

// unify makes a and b the same, and reports whether they can be. What it cannot
// decide goes to rest. With alpha, as for ==, bound names may differ.
func (s *solution) unify(a, b model.Expr, alpha bool, rest *[]pair) bool {
	a, b = s.head(a), s.head(b)
	x, y := model.VarOf(a), model.VarOf(b)
	if x != nil && x == y {
		return true
	} else if x != nil && y != nil && s.keeps(x, y) {
		a, b, x, y = b, a, y, x
	}
	if s.solve(x, b) || s.solve(y, a) {
		return true
	}
	left, right := expanded(a), expanded(b)
	same, known := sameHead(left, right)
	if built, ok := left.(*model.Build); ok && same && !(alpha && built.Con.Binds()) {
		for i, arg := range built.Args {
			if !s.unify(arg, right.(*model.Build).Args[i], alpha, rest) {
				return false
			}
		}
		return true
	} else if known && !(ok && same) {
		return same
	}
	*rest = append(*rest, pair{a, b})
	return true
}

// keeps reports whether x is a better name than y for both.
func (s *solution) keeps(x, y *model.Var) bool {
	if anonymous(x) != anonymous(y) {
		return anonymous(y)
	} else if anonymous(x) && x.Name != y.Name {
		return y.Name == "_"
	}
	return s.age[x] < s.age[y]
}

// solve gives the unknown v a value, if that has no computation in it, nor v.
func (s *solution) solve(v *model.Var, value model.Expr) bool {
	if s.age[v] == 0 {
		return false
	}
	ok := true
	model.Walk(s.resolve(value), func(e model.Expr) bool {
		switch e.(type) {
		case *model.Ref, *model.Lit, *model.Build, *model.Subst:
			ok = ok && model.VarOf(e) != v
		default:
			ok = false
		}
		return ok
	})
	if ok {
		s.values[v], s.trail = value, append(s.trail, v)
	}
	return ok
}

// sameHead compares the constructors or the constants of a and b, if both have one.
func sameHead(a, b model.Expr) (same, known bool) {
	switch a := a.(type) {
	case *model.Build:
		b, ok := b.(*model.Build)
		return ok && a.Con == b.Con, ok
	case *model.Lit:
		b, ok := b.(*model.Lit)
		return ok && term.Equal(a.Value, b.Value), ok
	}
	return false, false
}

// spread gives an unknown the parts of a tuple that a pattern looks into. It has
// them in any case, and a condition can then be about a part.
func (s *solution) spread(subject, pattern model.Expr) {
	b, ok := pattern.(*model.Build)
	if v := model.VarOf(s.head(subject)); ok && v != nil && b.Con.Sort.Kind == term.TupleKind {
		s.solve(v, tuple(mapped(b.Args, func(part model.Expr) model.Expr {
			return s.unknown(model.Var{Name: "_", Sort: analysis.SortOf(part)})
		})))
	}
}

// A miss says that an earlier branch was not taken.
type miss struct {
	subject, pattern, guard model.Expr
	scope                   env
}

// reduce returns what would have to hold for the branch to be taken: parts of
// the subject fit parts of the pattern, and the guard is true. If it could not be
// taken in any case, possible is false.
func (s *solution) reduce(m miss) (parts []pair, guard model.Expr, possible bool) {
	with := maps.Clone(m.scope)
	var fits func(subject, pattern model.Expr) bool
	fits = func(subject, pattern model.Expr) bool {
		if v := model.VarOf(pattern); v != nil {
			// A guard reads better under the names that its author chose.
			if u := model.VarOf(subject); u != nil && u.Name == "_" && s.age[u] > 0 && m.guard != nil {
				u.Name = v.Name
			}
			with[v] = subject
			return true
		}
		subject = expanded(subject)
		same, known := sameHead(subject, pattern)
		if !known {
			parts = append(parts, pair{subject, pattern})
			return true
		}
		for i, part := range model.Children(pattern) {
			same = same && fits(model.Children(subject)[i], part)
		}
		return same
	}
	if !fits(s.resolve(m.subject), m.pattern) {
		return nil, nil, false
	}
	used := map[*model.Var]bool{}
	for _, v := range model.Vars(m.guard) {
		used[v] = true
	}
	for i, part := range parts {
		for _, v := range model.Vars(part.right) {
			renamed := *v
			if !used[v] {
				renamed.Name = "_"
			}
			with[v] = model.Use(&renamed)
		}
		parts[i].right = model.Replace(part.right, with)
	}
	if m.guard != nil {
		guard = s.resolve(model.Replace(m.guard, with))
	}
	return parts, guard, true
}
