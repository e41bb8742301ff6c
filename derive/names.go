package derive

import (
	"slices"

	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/sugar"
	"github.com/slift-lang/slift/lift/term"
)

// names bounds the names that are free in a term.
type names struct {
	list    []model.Expr // names, and terms that bind some
	program bool         // any name that is not fresh
	before  int          // any fresh name that was made before this time
}

func (n names) with(m names) names {
	for _, name := range m.list {
		if !hasSame(n.list, name) {
			n.list = append(slices.Clip(n.list), name)
		}
	}
	return names{n.list, n.program || m.program, max(n.before, m.before)}
}

func (n names) without(bound []model.Expr) names {
	if len(bound) > 0 && len(n.list) > 0 {
		n.list = slices.DeleteFunc(slices.Clone(n.list), func(name model.Expr) bool { return hasSame(bound, name) })
	}
	return n
}

func hasSame(list []model.Expr, e model.Expr) bool {
	return slices.ContainsFunc(list, func(other model.Expr) bool { return model.Same(other, e) })
}

// distinct reports whether two names surely differ. A program may give two
// operands one name; only a fresh name differs from all that came before it.
func (s *simplifier) distinct(a, b model.Expr) bool {
	if !fresh(a) {
		a, b = b, a
	}
	if model.Same(a, b) {
		return false
	} else if !fresh(a) {
		return isLit(a) && isLit(b)
	}
	other := s.vars[model.VarOf(b)]
	return isLit(b) || fresh(b) || other != nil && (other.parameter || other.born < s.vars[model.VarOf(a)].born)
}

// mayHave reports whether name may be one of n.
func (s *simplifier) mayHave(n names, name model.Expr) bool {
	if fresh(name) && s.vars[model.VarOf(name)].born < n.before || !fresh(name) && n.program {
		return true
	}
	return slices.ContainsFunc(n.list, func(other model.Expr) bool { return !s.distinct(other, name) })
}

// anyResult bounds the free names of a result that is computed now.
func (s *simplifier) anyResult() names {
	if s.closed {
		return names{}
	}
	return names{program: true, before: s.tick()}
}

// declareNames records the free names of a pattern's variables, given those of its subject.
func (s *simplifier) declareNames(pattern model.Expr, outside names) {
	s.sorts.Walk(pattern, sugar.Site{}, func(e model.Expr, at sugar.Site) {
		if v := model.VarOf(e); v != nil && s.sorts.HoldsNames(v.Sort) {
			s.vars[v].free = outside.with(names{list: at.Scope})
		}
	})
}

// freeNames bounds the names that are free in e, or in its result, as variables of any sort.
func (s *simplifier) freeNames(e model.Expr) (n names) {
	for _, variable := range s.sorts.Variables() {
		n = n.with(s.freeAs(variable.Sort, e, false))
	}
	return n
}

// freeAs is freeNames for the variables of one sort. If e is a list, sequential
// says that its names are in scope in its later elements.
func (s *simplifier) freeAs(sort *term.Sort, e model.Expr, sequential bool) (n names) {
	s.burn(1)
	switch e := e.(type) {
	case *model.Ref:
		if s.sorts.Holds(e.Var.Sort, sort) {
			return s.vars[e.Var].free
		}
	case *model.Build:
		if e.Con.Variable && e.Con.Sort.Equal(sort) {
			return names{list: e.Args}
		}
		sorts := s.sorts.For(sort)
		for i, arg := range e.Args {
			at := sorts.SiteOf(e, i, sugar.Site{Sequential: sequential})
			n = n.with(s.freeAs(sort, arg, at.Sequential).without(at.Scope))
		}
	case *model.Subst:
		n = s.freeAs(sort, e.Body, false)
		replaced := sortOf(e.Value)
		if e.Many && len(replaced.Args) > 0 {
			replaced = replaced.Args[0]
		}
		if len(s.sorts.Variables()) == 1 || replaced.Equal(sort) {
			n = n.without(s.sorts.Binders(e.Name))
		}
		return n.with(s.freeAs(sort, e.Value, false))
	case *model.Call:
		for _, arg := range e.Args {
			n = n.with(s.freeAs(sort, arg, false))
			if e.Func.Rearranges && s.sorts.Holds(e.Func.Result, sort) {
				// It may make a variable of a name that it is given.
				n = n.with(names{list: s.sorts.Binders(arg)})
			}
		}
		return n.with(s.anyResult())
	case *model.Match:
		for _, result := range results(e, nil) {
			n = n.with(s.freeAs(sort, result, false))
		}
	case *model.Apply, *model.Delay:
		return s.anyResult()
	}
	return n
}
