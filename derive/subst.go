package derive

import (
	"slices"

	"github.com/slift-lang/slift/internal/analysis"
	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/sugar"
	"github.com/slift-lang/slift/lift/term"
)

// A substitution is pushed through the known constructors of a term, and waits
// on the parts that are not known. There all of its names are replaced at once,
// so that two substitutions compose to one even if a program gives two binders
// the same name.

// An entry replaces one name. A later entry shadows an earlier one.
type entry struct {
	name, value model.Expr
	free        []names // of the value, for each sort of variable
}

func (s *simplifier) newEntry(name, value model.Expr) entry {
	return entry{name, value, mapped(s.sorts.Variables(), func(variable *model.Con) names { return s.freeAs(variable.Sort, value, false) })}
}

// entriesOf returns the entries of e, or nil if its lists are not known.
func (s *simplifier) entriesOf(e *model.Subst) (entries []entry) {
	names, values := []model.Expr{e.Name}, []model.Expr{e.Value}
	if e.Many {
		names, _ = s.elements(e.Name)
		values, _ = s.elements(e.Value)
	}
	if len(names) != len(values) {
		return nil
	}
	for i, name := range names {
		if sortOf(values[i]).Kind != term.ProgramKind {
			return nil
		}
		entries = append(entries, s.newEntry(name, values[i]))
	}
	return entries
}

// elements returns the elements of a list, if all are known.
func (s *simplifier) elements(e model.Expr) (items []model.Expr, known bool) {
	for {
		b, ok := s.head(e).(*model.Build)
		if !ok {
			return nil, false
		} else if b.Con == model.Nil {
			return items, true
		}
		items, e = append(items, s.current(b.Args[0])), b.Args[1]
	}
}

// substitution returns e with its substitution pushed inward.
func (s *simplifier) substitution(e *model.Subst) model.Expr {
	if entries := s.entriesOf(e); entries != nil {
		s.lendNames(entries)
		return s.substitute(e.Body, entries, false)
	} else if e.Many && (constant(s.head(e.Body)) || constant(s.head(e.Name)) && constant(s.head(e.Value))) {
		return e.Body
	}
	return e
}

func (s *simplifier) substitute(e model.Expr, entries []entry, sequential bool) model.Expr {
	if s.burn(1); len(entries) == 0 {
		return e
	}
	sort := sortOf(entries[0].value)
	switch e := s.unrenamed(s.current(e)).(type) {
	case *model.Lit:
		return e
	case *model.Ref:
		if info := s.vars[e.Var]; !s.sorts.Holds(e.Var.Sort, sort) {
			return e
		} else if info.defined && len(s.relevant(e, entries)) > 0 {
			return s.substitute(info.shape, entries, sequential)
		}
	case *model.Subst:
		if inner := s.entriesOf(e); inner != nil && sortOf(inner[0].value).Equal(sort) {
			return s.substitute(e.Body, s.compose(inner, entries), sequential)
		}
	case *model.Build:
		switch {
		case !e.Con.Container() && !s.sorts.Holds(e.Con.Sort, sort):
			return e
		case e.Con.Abbreviation:
			return s.substitute(s.expand(e), entries, false)
		case e.Con.Variable:
			return s.lookUp(e, entries)
		}
		return s.substituteWithin(e, entries, sequential)
	}
	return s.suspend(e, s.relevant(e, entries))
}

// relevant returns the entries whose names may be free in e.
func (s *simplifier) relevant(e model.Expr, entries []entry) []entry {
	free := s.freeAs(sortOf(entries[0].value), e, false)
	return slices.DeleteFunc(slices.Clone(entries), func(en entry) bool { return !s.mayHave(free, en.name) })
}

func (s *simplifier) suspend(e model.Expr, entries []entry) model.Expr {
	if len(entries) == 0 {
		return e
	}
	return &model.Subst{
		Body: e, Many: true,
		Value: model.List(mapped(entries, func(en entry) model.Expr { return en.value })...),
		Name:  model.List(mapped(entries, func(en entry) model.Expr { return en.name })...),
	}
}

// compose returns the entries that do inner and then outer.
func (s *simplifier) compose(inner, outer []entry) []entry {
	all := slices.DeleteFunc(slices.Clone(outer), func(en entry) bool {
		return slices.ContainsFunc(inner, func(shadow entry) bool { return model.Same(shadow.name, en.name) })
	})
	for _, en := range inner {
		value := s.substitute(en.value, outer, false)
		all = append(all, s.newEntry(en.name, value))
	}
	return all
}

// lookUp substitutes in a use of a name.
func (s *simplifier) lookUp(use *model.Build, entries []entry) model.Expr {
	if !sortOf(entries[0].value).Equal(use.Con.Sort) {
		return use
	}
	entries = s.relevant(use, entries)
	for i, en := range slices.Backward(entries) {
		if !model.Same(en.name, use.Args[0]) {
			continue
		} else if i == len(entries)-1 {
			return en.value
		}
		return s.suspend(use, entries[i:])
	}
	return s.suspend(use, entries)
}

// obstacles returns the binders of b that might capture a value or shadow a name.
func (s *simplifier) obstacles(b *model.Build, entries []entry) (found []model.Expr) {
	for i, variable := range s.sorts.Variables() {
		for _, binder := range s.sorts.For(variable.Sort).BindersOf(b) {
			hinders := func(en entry) bool {
				mayShadow := sortOf(en.value).Equal(variable.Sort) && !model.Same(binder, en.name) && !s.distinct(binder, en.name)
				return mayShadow || s.mayHave(en.free[i], binder)
			}
			if slices.ContainsFunc(entries, hinders) && !hasSame(found, binder) {
				found = append(found, binder)
			}
		}
	}
	return found
}

func (s *simplifier) substituteWithin(b *model.Build, entries []entry, sequential bool) model.Expr {
	sorts := s.sorts.For(sortOf(entries[0].value))
	if analysis.Binds(b.Con) && len(s.obstacles(b, entries)) > 0 {
		entries = s.relevant(b, entries)
		obstacles := s.obstacles(b, entries)
		if slices.ContainsFunc(obstacles, func(binder model.Expr) bool { return !fresh(binder) }) {
			return s.suspend(b, entries)
		}
		b = s.rename(b, obstacles)
	}
	return sorts.Rewrite(b, sugar.Site{Sequential: sequential}, func(part model.Expr, at sugar.Site) model.Expr {
		visible := entries
		if len(at.Scope) > 0 {
			visible = slices.DeleteFunc(slices.Clone(entries), func(en entry) bool { return at.Binds(en.name) })
		}
		return s.substitute(part, visible, at.Sequential)
	})
}

// chain returns a substitution of known lists as one substitution after another,
// the shadowing name first, if no value can have a name that is replaced later.
func (s *simplifier) chain(e *model.Subst) model.Expr {
	names, end := sugar.Spine(e.Name)
	values, valuesEnd := sugar.Spine(e.Value)
	if !e.Many || !isBuild(end) || !isBuild(valuesEnd) || len(names) != len(values) {
		return e
	}
	chained := e.Body
	for i, value := range slices.Backward(values) {
		free := s.freeNames(value)
		if slices.ContainsFunc(names[:i], func(later model.Expr) bool { return s.mayHave(free, later) }) {
			return e
		}
		chained = &model.Subst{Body: chained, Value: value, Name: names[i]}
	}
	return chained
}
