package sugar

import (
	"slices"

	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/prim"
	"github.com/slift-lang/slift/lift/term"
)

// Sorts answers where names can occur in the terms of a language.
type Sorts struct {
	variables []*model.Con
	binders   bool
	exporting map[string]bool            // the sorts with a constructor that exports names
	parts     map[string]map[string]bool // for each sort, the sorts that can occur in its terms
	only      *term.Sort                 // if not nil, binders of other sorts do not count
}

// NewSorts analyses the constructors that lang has now.
func NewSorts(lang *model.Language) *Sorts {
	s := &Sorts{exporting: map[string]bool{}, parts: map[string]map[string]bool{}}
	for _, sort := range lang.Sorts {
		s.parts[sort.Name] = map[string]bool{sort.Name: true}
		if sort.Variable != nil {
			s.variables = append(s.variables, sort.Variable)
		}
	}
	for _, c := range lang.Cons {
		s.exporting[c.Sort.Name] = s.exporting[c.Sort.Name] || len(c.Exports) > 0
		for _, o := range c.Operands {
			s.binders = s.binders || len(o.Binders) > 0 || o.Sequential
			addProgramSorts(s.parts[c.Sort.Name], o.Sort)
		}
	}
	for via, reached := range s.parts {
		for _, parts := range s.parts {
			if parts[via] {
				for name := range reached {
					parts[name] = true
				}
			}
		}
	}
	return s
}

func addProgramSorts(set map[string]bool, sort *term.Sort) {
	if sort.Kind == term.ProgramKind {
		set[sort.Name] = true
	}
	for _, arg := range sort.Args {
		addProgramSorts(set, arg)
	}
}

// For returns a view of s in which only the binders of one sort of variable bind.
func (s *Sorts) For(sort *term.Sort) *Sorts {
	view := *s
	view.only = sort
	return &view
}

// counts reports whether the names at operand i of c bind in this view.
func (s *Sorts) counts(c *model.Con, i int) bool { return s.only == nil || c.BindsSort(i, s.only) }

// Narrow returns the sorts of variable that pass a test, as term.Operand lists them: nil for all.
func (s *Sorts) Narrow(test func(*term.Sort) bool) []*term.Sort {
	var sorts []*term.Sort
	for _, variable := range s.variables {
		if test(variable.Sort) {
			sorts = append(sorts, variable.Sort)
		}
	}
	if len(sorts) == len(s.variables) {
		return nil
	}
	return sorts
}

// InheritSorts gives each binder of c the sorts of those that it lands on. The one equation
// of c has a variable for each operand.
func (s *Sorts) InheritSorts(c *model.Con) {
	clause := c.Translation[0]
	for i, pattern := range clause.Patterns {
		if !c.GivesNames(i) {
			continue
		}
		c.Operands[i].Sorts = s.Narrow(func(sort *term.Sort) bool {
			return Site{Scope: s.For(sort).BindersWithin(clause.Body)}.Binds(pattern)
		})
	}
}

// Export makes c offer the names in its operand i to the construct that it stands in.
func (s *Sorts) Export(c *model.Con, i int) {
	c.Exports = append(c.Exports, i)
	s.exporting[c.Sort.Name] = true
}

// Hygienic reports whether the language declares its binders and variables, so
// that the scope of a name can be told from a term.
func (s *Sorts) Hygienic() bool { return s.binders && len(s.variables) > 0 }

// Variables returns the constructors that refer to a bound name.
func (s *Sorts) Variables() []*model.Con { return s.variables }

// Holds reports whether a term of sort outer can have a part of the program sort inner.
func (s *Sorts) Holds(outer, inner *term.Sort) bool {
	switch outer.Kind {
	case term.ProgramKind:
		return s.parts[outer.Name][inner.Name]
	case term.ParameterKind:
		return true
	case term.CellKind, term.ArrayKind, term.TableKind:
		return false
	}
	return slices.ContainsFunc(outer.Args, func(arg *term.Sort) bool { return s.Holds(arg, inner) })
}

// HoldsNames reports whether a term of the sort can use a name that is bound in this view.
func (s *Sorts) HoldsNames(sort *term.Sort) bool {
	if s.only != nil {
		return s.Holds(sort, s.only)
	}
	return slices.ContainsFunc(s.variables, func(c *model.Con) bool { return s.Holds(sort, c.Sort) })
}

// OffersNames reports whether a term of the sort can bind names where it is a binder.
func (s *Sorts) OffersNames(sort *term.Sort) bool {
	switch sort.Kind {
	case term.IdKind:
		return true
	case term.ProgramKind:
		return s.exporting[sort.Name]
	case term.ListKind, term.TupleKind, term.OptionKind:
		return slices.ContainsFunc(sort.Args, s.OffersNames)
	}
	return false
}

// Binders returns the parts of e that bind where e is a binder: its names, and
// the expressions that stand for an unknown number of them.
func (s *Sorts) Binders(e model.Expr) []model.Expr {
	switch e := e.(type) {
	case *model.Ref:
		if !s.OffersNames(e.Var.Sort) {
			return nil
		}
	case *model.Lit:
		if e.Sort.Kind != term.IdKind {
			return nil
		}
	case *model.Subst:
		return s.Binders(e.Body)
	case *model.Typeof, nil:
		return nil
	case *model.Call:
		if e.Func.Prim == prim.Append || e.Func.Prim == prim.Reverse {
			return s.Binders(&model.Build{Con: model.TupleCon(len(e.Args)), Args: e.Args})
		}
		if !prim.IsGeneric(e.Func.Result) && !s.OffersNames(e.Func.Result) {
			return nil
		}
	case *model.Build:
		var names []model.Expr
		for i, arg := range e.Args {
			if e.Con.Container() || slices.Contains(e.Con.Exports, i) && s.counts(e.Con, i) {
				names = append(names, s.Binders(arg)...)
			}
		}
		return names
	}
	return []model.Expr{e}
}

// A Site tells which names a term binds around one of its parts.
type Site struct {
	// Scope lists the binders, outermost first. It is valid only during the visit.
	Scope []model.Expr
	// Sequential says that the part is a list whose names are in scope in its later elements.
	Sequential bool
}

// within returns the site of the parts of e, which is no term of a constructor.
func (at Site) within(e model.Expr) Site {
	t, isTypeof := e.(*model.Typeof)
	if isTypeof && t.Early {
		return Site{}
	}
	return Site{Scope: at.Scope}
}

// Rewrite returns a copy of the term e with f applied to each part directly within it.
func (s *Sorts) Rewrite(e model.Expr, at Site, f func(model.Expr, Site) model.Expr) model.Expr {
	b, ok := e.(*model.Build)
	if !ok {
		return model.Rewrite(e, func(part model.Expr) model.Expr { return f(part, at.within(e)) })
	}
	args := make([]model.Expr, len(b.Args))
	for i, arg := range b.Args {
		args[i] = f(arg, s.SiteOf(b, i, at))
	}
	return &model.Build{At: b.At, Con: b.Con, Args: args}
}

// Walk visits e and each part of it, with the names that e binds there.
func (s *Sorts) Walk(e model.Expr, at Site, visit func(model.Expr, Site)) {
	visit(e, at)
	for i, part := range model.Children(e) {
		site := at.within(e)
		if b, ok := e.(*model.Build); ok {
			site = s.SiteOf(b, i, at)
		}
		s.Walk(part, site, visit)
	}
}

// SiteOf returns the site of operand i of b, which stands at the given one.
func (s *Sorts) SiteOf(b *model.Build, i int, at Site) Site {
	if b.Con == model.Cons && at.Sequential && i == 1 {
		return Site{append(at.Scope, s.Binders(b.Args[0])...), true}
	}
	site := Site{at.Scope, b.Con.Operands[i].Sequential && s.counts(b.Con, i)}
	for _, j := range b.Con.Operands[i].Binders {
		if s.counts(b.Con, j) {
			site.Scope = append(site.Scope, s.Binders(b.Args[j])...)
		}
	}
	return site
}

// BindersOf returns the names that b itself binds, wherever their scope is.
func (s *Sorts) BindersOf(b *model.Build) []model.Expr {
	var names []model.Expr
	for i, arg := range b.Args {
		if b.Con.IsBinder(i) && s.counts(b.Con, i) {
			names = append(names, s.Binders(arg)...)
		}
	}
	return names
}

// BindersWithin returns the names that e exports, and those that it or any part of it binds.
func (s *Sorts) BindersWithin(e model.Expr) []model.Expr {
	names := s.Binders(e)
	model.Walk(e, func(e model.Expr) bool {
		b, ok := e.(*model.Build)
		if ok {
			names = append(names, s.BindersOf(b)...)
		}
		return true
	})
	return names
}

// Binds reports whether the name is in scope at the site.
func (at Site) Binds(name model.Expr) bool {
	return slices.ContainsFunc(at.Scope, func(binder model.Expr) bool { return model.Same(binder, name) })
}
