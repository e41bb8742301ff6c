package derive

import (
	"slices"

	"github.com/slift-lang/slift/internal/meta"
	"github.com/slift-lang/slift/internal/translate"
)

// names bounds the names that are free in a term.
type names struct {
	list    []meta.Expr // names, and terms that bind some
	program bool        // any name that is not fresh
	before  int         // any fresh name that was made before this time
}

func (n names) with(m names) names {
	for _, name := range m.list {
		if !hasSame(n.list, name) {
			n.list = append(slices.Clip(n.list), name)
		}
	}
	return names{n.list, n.program || m.program, max(n.before, m.before)}
}

func (n names) without(bound []meta.Expr) names {
	if len(bound) > 0 && len(n.list) > 0 {
		n.list = slices.DeleteFunc(slices.Clone(n.list), func(name meta.Expr) bool { return hasSame(bound, name) })
	}
	return n
}

func hasSame(list []meta.Expr, e meta.Expr) bool {
	return slices.ContainsFunc(list, func(other meta.Expr) bool { return meta.Same(other, e) })
}

// distinct reports whether two names surely differ. A program may give two
// operands one name; only a fresh name differs from all that came before it.
func (s *simplifier) distinct(a, b meta.Expr) bool {
	if !fresh(a) {
		a, b = b, a
	}
	if meta.Same(a, b) {
		return false
	} else if !fresh(a) {
		return isLit(a) && isLit(b)
	}
	other := s.vars[meta.VarOf(b)]
	return isLit(b) || fresh(b) || other != nil && (other.parameter || other.born < s.vars[meta.VarOf(a)].born)
}

// mayHave reports whether name may be one of n.
func (s *simplifier) mayHave(n names, name meta.Expr) bool {
	if fresh(name) && s.vars[meta.VarOf(name)].born < n.before || !fresh(name) && n.program {
		return true
	}
	return slices.ContainsFunc(n.list, func(other meta.Expr) bool { return !s.distinct(other, name) })
}

// anyResult bounds the free names of a result that is computed now.
func (s *simplifier) anyResult() names {
	if s.closed {
		return names{}
	}
	return names{program: true, before: s.tick()}
}

// declareNames records the free names of a pattern's variables, given those of its subject.
func (s *simplifier) declareNames(pattern meta.Expr, outside names) {
	s.sorts.Walk(pattern, translate.Site{}, func(e meta.Expr, at translate.Site) {
		if v := meta.VarOf(e); v != nil && s.sorts.HoldsNames(v.Sort) {
			s.vars[v].free = outside.with(names{list: at.Scope})
		}
	})
}

// freeNames bounds the free names of e, or of its result.
func (s *simplifier) freeNames(e meta.Expr) names { return s.freeAt(e, false) }

func (s *simplifier) freeAt(e meta.Expr, sequential bool) (n names) {
	s.burn(1)
	switch e := e.(type) {
	case *meta.Ref:
		return s.vars[e.Var].free
	case *meta.Build:
		if e.Con.Variable {
			return names{list: e.Args}
		}
		for i, arg := range e.Args {
			at := s.sorts.SiteOf(e, i, translate.Site{Sequential: sequential})
			n = n.with(s.freeAt(arg, at.Sequential).without(at.Scope))
		}
	case *meta.Subst:
		// A name stays free at the sorts that the value is not of.
		if n = s.freeNames(e.Body); len(s.sorts.Variables()) == 1 {
			n = n.without(s.sorts.Binders(e.Name))
		}
		return n.with(s.freeNames(e.Value))
	case *meta.Call:
		for _, arg := range e.Args {
			n = n.with(s.freeNames(arg))
		}
		return n.with(s.anyResult())
	case *meta.Match:
		for _, result := range results(e, nil) {
			n = n.with(s.freeNames(result))
		}
	case *meta.Apply, *meta.Delay:
		return s.anyResult()
	}
	return n
}
