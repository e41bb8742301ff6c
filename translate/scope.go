package translate

import (
	"slices"

	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/lift/term"
)

// An origin tells where in the left-hand side a variable is bound.
type origin struct {
	operand int
	element int // its place in the operand, if that is a list
}

func origins(clause *model.Clause) map[*model.Var]origin {
	found := map[*model.Var]origin{}
	for i, pattern := range clause.Patterns {
		elements, end := Spine(pattern)
		for k, element := range append(elements, end) {
			for _, v := range model.Vars(element) {
				found[v] = origin{i, k}
			}
		}
	}
	return found
}

// inferScopes finds what the constructors of g bind. A recursive use binds what
// has been found so far, so a recursive group is gone over until nothing is new.
func (p *preparer) inferScopes(g *Group) {
	for _, c := range g.Cons {
		for _, clause := range c.Translation {
			p.inferExports(c, clause)
		}
	}
	for changed := true; changed; changed = changed && g.Recursive {
		changed = false
		for _, c := range g.Cons {
			changed = p.sorts.InferBinders(c) || changed
		}
	}
}

// inferExports lets a constructor that an equation takes apart export each name
// that the equation puts in scope in something outside that constructor.
func (p *preparer) inferExports(c *model.Con, clause *model.Clause) {
	operands := model.Vars(clause.Patterns...)
	model.Walk(Left(c, clause), func(e model.Expr) bool {
		part, ok := e.(*model.Build)
		if !ok || part.Con == c || part.Con.Container() || part.Con.Module != c.Module {
			return true
		}
		inside := model.Vars(part)
		p.sorts.Walk(clause.Body, Site{}, func(use model.Expr, at Site) {
			v := model.VarOf(use)
			if !slices.Contains(operands, v) || slices.Contains(inside, v) || !p.sorts.HoldsNames(v.Sort) {
				return
			}
			for i, arg := range part.Args {
				if slices.ContainsFunc(p.sorts.Binders(arg), at.Binds) && !slices.Contains(part.Con.Exports, i) {
					part.Con.Exports, p.sorts.exporting[part.Con.Sort.Name] = append(part.Con.Exports, i), true
				}
			}
		})
		return true
	})
}

// InferBinders adds to c's operands the binders that its translation puts on
// them, and reports whether there was a new one.
func (s *Sorts) InferBinders(c *model.Con) (changed bool) {
	for _, clause := range c.Translation {
		from, inner := origins(clause), s.innerScopes(clause)
		s.Walk(clause.Body, Site{}, func(e model.Expr, at Site) {
			v := model.VarOf(e)
			if use, ok := from[v]; ok && s.HoldsNames(v.Sort) {
				// A constructor in the pattern may bind some of the names already.
				at.Scope = slices.DeleteFunc(slices.Clone(at.Scope), Site{Scope: inner[v]}.Binds)
				changed = addBinders(&c.Operands[use.operand], use, at, from) || changed
			}
		})
		changed = s.inferShadows(c, clause) || changed
		for _, name := range s.Binders(clause.Body) {
			if o, ok := from[model.VarOf(name)]; ok && !slices.Contains(c.Exports, o.operand) {
				c.Exports, changed = append(c.Exports, o.operand), true
			}
		}
	}
	return changed
}

// inferShadows makes a binder, in scope in nothing but itself, of each name that binds
// in no operand and yet may shadow another. It must be renamed along with the other.
func (s *Sorts) inferShadows(c *model.Con, clause *model.Clause) (changed bool) {
	s.Walk(clause.Body, Site{}, func(e model.Expr, at Site) {
		var rivals []*model.Var
		if b, ok := e.(*model.Build); ok && b.Con.Variable {
			around := operandBinders(at)
			if i := slices.Index(around, model.VarOf(b.Args[0])); i >= 0 && slices.ContainsFunc(around[i:], func(v *model.Var) bool { return v != around[i] }) {
				rivals = around[i:]
			}
		} else if ok {
			for i, arg := range b.Args {
				if slices.Contains(b.Con.Operands[i].Binders, i) {
					rivals = append(rivals, model.VarOf(arg))
				}
			}
		}
		for i, pattern := range clause.Patterns[:len(c.Operands)] {
			if v := model.VarOf(pattern); v != nil && v.Sort.Kind == term.IdKind && slices.Contains(rivals, v) && !c.IsBinder(i) {
				c.Operands[i].Binders, changed = []int{i}, true
			}
		}
	})
	return changed
}

func addBinders(operand *term.Operand, use origin, at Site, from map[*model.Var]origin) (changed bool) {
	var binders []int
	sequential := at.Sequential
	for _, name := range at.Scope {
		switch binder, ok := from[model.VarOf(name)]; {
		case !ok:
		case binder.operand == use.operand && binder.element < use.element:
			sequential = true
		default:
			// Of two bindings by one operand, the inner one decides what is shadowed.
			binders = append(slices.DeleteFunc(binders, func(i int) bool { return i == binder.operand }), binder.operand)
		}
	}
	known := len(operand.Binders)
	for _, i := range operand.Binders {
		if !slices.Contains(binders, i) {
			binders = append(binders, i)
		}
	}
	if changed = len(binders) > known; changed {
		operand.Binders = binders
	}
	was := operand.Sequential
	operand.Sequential = (was || sequential) && !slices.Contains(operand.Binders, use.operand)
	return changed || was != operand.Sequential
}

// operandBinders returns the variables of the left-hand side that bind at a site.
func operandBinders(at Site) []*model.Var {
	return slices.DeleteFunc(model.Vars(at.Scope...), func(v *model.Var) bool { return v.Fresh })
}

// ScopeFault returns a use of an operand in an equation of c at which other
// names are in scope than c's binders say, and a binder that they disagree on.
func (s *Sorts) ScopeFault(c *model.Con, clause *model.Clause) (use *model.Ref, binder *model.Var) {
	type promise struct {
		binders    []*model.Var
		sequential bool
	}
	promised := map[*model.Var]promise{}
	s.Walk(Left(c, clause), Site{}, func(e model.Expr, at Site) {
		if v := model.VarOf(e); v != nil && s.HoldsNames(v.Sort) {
			promised[v] = promise{operandBinders(at), at.Sequential}
		}
	})
	s.Walk(clause.Body, Site{}, func(e model.Expr, at Site) {
		want, ok := promised[model.VarOf(e)]
		if !ok || use != nil {
			return
		}
		got := operandBinders(at)
		for _, v := range slices.Concat(want.binders, got) {
			if slices.Contains(got, v) != slices.Contains(want.binders, v) {
				use, binder = e.(*model.Ref), v
				return
			}
		}
		if at.Sequential != want.sequential {
			use, binder = e.(*model.Ref), model.VarOf(e)
		}
	})
	return use, binder
}

// checkInnerScopes refuses an equation that takes a binder apart, and puts another
// name of the program between it and its scope.
func (p *preparer) checkInnerScopes(clause *model.Clause) {
	inner := p.sorts.innerScopes(clause)
	p.sorts.Walk(clause.Body, Site{}, func(e model.Expr, at Site) {
		if own, got := operandBinders(Site{Scope: inner[model.VarOf(e)]}), operandBinders(at); len(own) > 0 && p.sorts.HoldsNames(model.VarOf(e).Sort) &&
			len(got) >= len(own) && !slices.Equal(got[len(got)-len(own):], own) {
			p.errs.Addf(within(clause, e.Position()), "%s must be the innermost name around %s, as it is on the left", own[len(own)-1].Name, model.VarOf(e).Name)
		}
	})
}

// innerScopes returns, for each variable of a left-hand side, the names that a
// constructor within its operand binds around it.
func (s *Sorts) innerScopes(clause *model.Clause) map[*model.Var][]model.Expr {
	scopes := map[*model.Var][]model.Expr{}
	for _, pattern := range clause.Patterns {
		s.Walk(pattern, Site{}, func(e model.Expr, at Site) {
			if v := model.VarOf(e); v != nil {
				scopes[v] = slices.Clone(at.Scope)
			}
		})
	}
	return scopes
}

func (p *preparer) checkScopes(c *model.Con, clause *model.Clause) {
	use, binder := p.sorts.ScopeFault(c, clause)
	if use == nil {
		p.checkInnerScopes(clause)
		return
	}
	pos, from := within(clause, use.Pos), origins(clause)
	if _, whole := clause.Patterns[from[binder].operand].(*model.Ref); whole && use.Var != binder && len(c.Translation) == 1 {
		p.errs.Addf(pos, "%s is used both inside and outside the scope of %s", use.Var.Name, binder.Name)
		return
	}
	advice := ""
	if from[binder].operand == from[use.Var].operand && len(p.sorts.innerScopes(clause)[use.Var]) == 0 {
		advice = "; a name in a list is in scope in all its elements or in the later ones, so give an element that binds only in itself a constructor of its own, with binds"
	}
	p.errs.Addf(pos, "the equations of %s do not agree on whether %s is in the scope of %s%s", c.Name, use.Var.Name, binder.Name, advice)
}

const leaks = "the plain name %[1]s at a binder would leak into the operands; write @%[1]s, or make it an operand"

// checkAbbreviation refuses a plain name that c binds around an operand, and an @name that it does not bind.
func (p *preparer) checkAbbreviation(c *model.Con) {
	clause, before := c.Translation[0], len(p.errs)
	p.sorts.Walk(clause.Body, Site{}, func(e model.Expr, at Site) {
		plain := slices.IndexFunc(at.Scope, func(name model.Expr) bool { return model.VarOf(name) == nil && model.PrivateName(name) == "" })
		b, _ := e.(*model.Build)
		switch v := model.VarOf(e); {
		case len(p.errs) > before:
		case v != nil && plain >= 0 && p.sorts.HoldsNames(v.Sort):
			p.errs.Addf(within(clause, at.Scope[plain].Position()), leaks, nameOf(at.Scope[plain]))
		case b != nil && b.Con.Variable && model.PrivateName(b.Args[0]) != "" && !at.Binds(b.Args[0]):
			p.errs.Addf(within(clause, b.Pos), "@%s is used outside the scope of its binder", model.PrivateName(b.Args[0]))
		}
	})
}

// checkNames refuses the names on the right of an equation that a program could
// see or supply without having written them.
func (p *preparer) checkNames(clause *model.Clause) {
	reported := map[string]bool{}
	refuse := func(name model.Expr, format string) {
		text, pos := nameOf(name), within(clause, name.Position())
		switch {
		case reported[text]:
		case text == "":
			p.errs.Addf(pos, "a name cannot be computed here, since its scope could not be told; write an @name or an operand")
		case model.VarOf(name) == nil && slices.ContainsFunc(p.lang.Cons, func(c *model.Con) bool { return c.Name == text && len(c.Forms) > 0 }):
			p.errs.Addf(pos, "%s has a notation, so a quotation must use that; here it is read as a name", text)
		default:
			p.errs.Addf(pos, format, text)
		}
		reported[text] = true
	}
	const (
		captures = "the free name %[1]s would capture a name of the program; bind it as @%[1]s, or make it an operand"
		unbound  = "%s is never bound"
	)
	bound := map[*model.Var]bool{}
	binder := func(name model.Expr) {
		if model.VarOf(name) == nil && model.PrivateName(name) == "" {
			refuse(name, leaks)
		}
		bound[model.VarOf(name)] = true
	}
	for _, name := range p.sorts.Binders(clause.Body) {
		binder(name)
	}
	p.sorts.Walk(clause.Body, Site{}, func(e model.Expr, _ Site) {
		b, ok := e.(*model.Build)
		if !ok {
			return
		}
		for _, name := range p.sorts.BindersOf(b) {
			binder(name)
		}
		// Another rule may bind a name in a scope that holds none of its operands.
		for _, arg := range b.Args {
			if Sugar(b.Con) {
				bound[model.VarOf(arg)] = true
			}
		}
	})
	p.sorts.Walk(clause.Body, Site{}, func(e model.Expr, at Site) {
		if v := model.VarOf(e); v != nil && v.Fresh && !bound[v] {
			refuse(e, unbound)
		}
		b, ok := e.(*model.Build)
		if !ok || !b.Con.Variable || at.Binds(b.Args[0]) {
			return
		}
		switch v := model.VarOf(b.Args[0]); {
		case v == nil:
			refuse(b.Args[0], captures)
		case v.Fresh && !bound[v]:
			refuse(b.Args[0], unbound)
		case v.Fresh:
			refuse(b.Args[0], "%s is used outside the scope of its binder")
		default:
			refuse(b.Args[0], "%s is used both as a binder and outside its own scope")
		}
	})
}

// nameOf returns a name as a rule writes it, or "" if it is computed.
func nameOf(name model.Expr) string {
	switch name := name.(type) {
	case *model.Lit:
		return name.Value.Text()
	case *model.Ref:
		if name.Var.Fresh && name.Var.Name[0] != '@' {
			return "@" + name.Var.Name
		}
		return name.Var.Name
	}
	return ""
}
