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
	free        names // of the value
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
		entries = append(entries, entry{name, values[i], s.freeNames(values[i])})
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
			return s.substitute(expand(e), entries, false)
		case e.Con.Variable:
			return s.lookUp(e, entries)
		}
		return s.substituteWithin(e, entries, sequential)
	}
	return s.suspend(e, s.relevant(e, entries))
}

// relevant returns the entries whose names may be free in e.
func (s *simplifier) relevant(e model.Expr, entries []entry) []entry {
	free := s.freeNames(e)
	return slices.DeleteFunc(slices.Clone(entries), func(en entry) bool { return !s.mayHave(free, en.name) })
}

func (s *simplifier) suspend(e model.Expr, entries []entry) model.Expr {
	if len(entries) == 0 {
		return e
	}
	return &model.Subst{
		Body: e, Many: true,
		Value: list(mapped(entries, func(en entry) model.Expr { return en.value })),
		Name:  list(mapped(entries, func(en entry) model.Expr { return en.name })),
	}
}

// compose returns the entries that do inner and then outer.
func (s *simplifier) compose(inner, outer []entry) []entry {
	all := slices.DeleteFunc(slices.Clone(outer), func(en entry) bool {
		return slices.ContainsFunc(inner, func(shadow entry) bool { return model.Same(shadow.name, en.name) })
	})
	for _, en := range inner {
		value := s.substitute(en.value, outer, false)
		all = append(all, entry{en.name, value, s.freeNames(value)})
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
func (s *simplifier) obstacles(b *model.Build, entries []entry) []model.Expr {
	return slices.DeleteFunc(s.sorts.BindersOf(b), func(binder model.Expr) bool {
		return !slices.ContainsFunc(entries, func(en entry) bool {
			return s.mayHave(en.free, binder) || !model.Same(binder, en.name) && !s.distinct(binder, en.name)
		})
	})
}

func (s *simplifier) substituteWithin(b *model.Build, entries []entry, sequential bool) model.Expr {
	if analysis.Binds(b.Con) && len(s.obstacles(b, entries)) > 0 {
		entries = s.relevant(b, entries)
		obstacles := s.obstacles(b, entries)
		if slices.ContainsFunc(obstacles, func(binder model.Expr) bool { return !fresh(binder) }) {
			return s.suspend(b, entries)
		}
		b = s.rename(b, obstacles)
	}
	return s.sorts.Rewrite(b, sugar.Site{Sequential: sequential}, func(part model.Expr, at sugar.Site) model.Expr {
		visible := entries
		if len(at.Scope) > 0 {
			visible = slices.DeleteFunc(slices.Clone(entries), func(en entry) bool { return at.Binds(en.name) })
		}
		return s.substitute(part, visible, at.Sequential)
	})
}

// A renaming is a suspended substitution that was pushed under the binders of a
// program. If the result survives as it is, the first form is the better one.
type renaming struct{ suspended, pushed model.Expr }

// force pushes a suspended substitution through the constructor that it waits
// on, by giving its binders fresh names. It returns nil if that cannot be done.
func (s *simplifier) force(e *model.Subst) model.Expr {
	b, ok := e.Body.(*model.Build)
	if !ok || !analysis.Binds(b.Con) || s.mindsNames(b.Con) {
		return nil
	}
	entries, binders := s.entriesOf(e), s.sorts.BindersOf(b)
	if entries == nil || slices.ContainsFunc(binders, func(name model.Expr) bool { return sortOf(name).Kind != term.IdKind }) {
		return nil
	}
	pushed, ok := s.substituteWithin(s.rename(b, binders), entries, false).(*model.Build)
	if !ok {
		return nil
	}
	binders = s.sorts.BindersOf(pushed)
	if len(binders) > 0 {
		s.renamings[model.VarOf(binders[0])] = renaming{e, pushed}
	}
	return pushed
}

// unrenamed undoes force.
func (s *simplifier) unrenamed(e model.Expr) model.Expr {
	if b, ok := e.(*model.Build); ok && len(s.renamings) > 0 && analysis.Binds(b.Con) {
		if binders := s.sorts.BindersOf(b); len(binders) > 0 {
			if r, ok := s.renamings[model.VarOf(binders[0])]; ok && model.Same(r.pushed, b) {
				return r.suspended
			}
		}
	}
	return e
}

// rename gives some of the names that b binds fresh ones.
func (s *simplifier) rename(b *model.Build, old []model.Expr) *model.Build {
	if len(old) == 0 {
		return b
	}
	renamed := mapped(old, func(name model.Expr) model.Expr {
		if v := model.VarOf(name); v != nil {
			return s.newName(v.Name)
		}
		return s.newName("x")
	})
	newFor := func(name model.Expr) model.Expr {
		if i := slices.IndexFunc(old, func(o model.Expr) bool { return model.Same(o, name) }); i >= 0 {
			return renamed[i]
		}
		return nil
	}
	var uses func(model.Expr, sugar.Site) model.Expr
	uses = func(e model.Expr, at sugar.Site) model.Expr {
		if at.Sequential && isBuild(e) {
			return s.sorts.Rewrite(e, at, uses)
		}
		for _, variable := range s.sorts.Variables() {
			var entries []entry
			for _, name := range at.Scope {
				if to := []model.Expr{newFor(name)}; to[0] != nil {
					entries = append(entries, entry{name, &model.Build{Con: variable, Args: to}, names{list: to}})
				}
			}
			e = s.substitute(e, entries, false)
		}
		return e
	}
	var binders func(model.Expr) model.Expr
	binders = func(e model.Expr) model.Expr {
		if to := newFor(e); to != nil {
			return to
		} else if inner, ok := e.(*model.Build); ok {
			// It may bind in its own operands the names that it exports.
			inner = s.sorts.Rewrite(inner, sugar.Site{}, uses).(*model.Build)
			return withOperands(inner, func(i int) bool { return inner.Con.Container() || slices.Contains(inner.Con.Exports, i) }, binders)
		}
		return e
	}
	b = s.sorts.Rewrite(b, sugar.Site{}, uses).(*model.Build)
	return withOperands(b, func(i int) bool { return b.Con.IsBinder(i) }, binders)
}

// withOperands returns b with f applied to the chosen operands.
func withOperands(b *model.Build, chosen func(int) bool, f func(model.Expr) model.Expr) *model.Build {
	args := slices.Clone(b.Args)
	for i := range args {
		if chosen(i) {
			args[i] = f(args[i])
		}
	}
	return &model.Build{Con: b.Con, Args: args}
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
