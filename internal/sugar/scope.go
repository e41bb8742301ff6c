package sugar

import (
	"slices"

	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/lift/term"
)

// An Origin tells where in the left-hand side a variable is bound.
type Origin struct {
	Operand int
	Element int // its place in the operand, if that is a list
}

// Origins returns the origin of each variable of an equation's left-hand side.
func Origins(clause *model.Clause) map[*model.Var]Origin {
	found := map[*model.Var]Origin{}
	for i, pattern := range clause.Patterns {
		elements, end := Spine(pattern)
		for k, element := range append(elements, end) {
			for _, v := range model.Vars(element) {
				found[v] = Origin{i, k}
			}
		}
	}
	return found
}

// InferBinders adds to c's operands the binders that some of its equations put on
// them, and reports whether there was a new one.
func (s *Sorts) InferBinders(c *model.Con, equations []*model.Clause) (changed bool) {
	for _, clause := range equations {
		from, inner := Origins(clause), s.InnerScopes(clause)
		s.Walk(clause.Body, Site{}, func(e model.Expr, at Site) {
			v := model.VarOf(e)
			if use, ok := from[v]; ok && s.HoldsNames(v.Sort) {
				// A constructor in the pattern may bind some of the names already.
				at.Scope = slices.DeleteFunc(slices.Clone(at.Scope), Site{Scope: inner[v]}.Binds)
				// So may a list within an element, which tells nothing of the operand's own list.
				_, end := Spine(clause.Patterns[use.Operand])
				at.Sequential = at.Sequential && model.VarOf(end) == v
				changed = addBinders(&c.Operands[use.Operand], use, at, from) || changed
			}
		})
		changed = s.inferShadows(c, clause) || changed
		for _, name := range s.Binders(clause.Body) {
			if o, ok := from[model.VarOf(name)]; ok && !slices.Contains(c.Exports, o.Operand) {
				c.Exports, changed = append(c.Exports, o.Operand), true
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
			around := OperandBinders(at)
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

func addBinders(operand *term.Operand, use Origin, at Site, from map[*model.Var]Origin) (changed bool) {
	var binders []int
	sequential := at.Sequential
	for _, name := range at.Scope {
		switch binder, ok := from[model.VarOf(name)]; {
		case !ok:
		case binder.Operand == use.Operand && binder.Element < use.Element:
			sequential = true
		default:
			// Of two bindings by one operand, the inner one decides what is shadowed.
			binders = append(slices.DeleteFunc(binders, func(i int) bool { return i == binder.Operand }), binder.Operand)
		}
	}
	known := len(operand.Binders)
	for _, i := range operand.Binders {
		if !slices.Contains(binders, i) {
			binders = append(binders, i)
		}
	}
	changed = len(binders) > known
	if changed {
		operand.Binders = binders
	}
	was := operand.Sequential
	operand.Sequential = (was || sequential) && !slices.Contains(operand.Binders, use.Operand)
	return changed || was != operand.Sequential
}

// OperandBinders returns the variables of the left-hand side that bind at a site.
func OperandBinders(at Site) []*model.Var {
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
			promised[v] = promise{OperandBinders(at), at.Sequential}
		}
	})
	s.Walk(clause.Body, Site{}, func(e model.Expr, at Site) {
		want, ok := promised[model.VarOf(e)]
		if !ok || use != nil {
			return
		}
		got := OperandBinders(at)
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

// InnerScopes returns, for each variable of a left-hand side, the names that a
// constructor within its operand binds around it.
func (s *Sorts) InnerScopes(clause *model.Clause) map[*model.Var][]model.Expr {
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
