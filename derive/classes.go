package derive

import (
	"slices"

	"github.com/slift-lang/slift/internal/analysis"
	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/lift/term"
)

// This file unifies the types of a rule that is being derived, for equations.go.

// A class is a set of types, or of parts of types, that the equations make equal.
type class struct {
	parent *class // nil for the one that stands for the set
	sort   *term.Sort

	// Its shape, if that is known, is either a constructor with its operands, or else an atom: a
	// term that cannot be taken apart here, such as a name.
	con   *model.Con
	parts []*class
	atom  model.Expr

	// term is what stands for it in the new rule, once something does.
	term model.Expr
}

func (c *class) root() *class {
	for c.parent != nil {
		c = c.parent
	}
	return c
}

func (c *class) hasShape() bool { return c.con != nil || c.atom != nil }

// A solution has the classes of the types in some steps.
type solution struct {
	*simplifier
	classes map[*model.Var]*class
	local   map[*model.Var]bool // the variables that the steps bind
	// holdsItself says that an equation has failed for that reason.
	holdsItself bool
}

// unifierAt returns the Unifier whose variables stand for terms of a sort, or nil.
func (h *host) unifierAt(sort *term.Sort) *model.Effect {
	for _, e := range h.lang.Effects {
		if e.Kind == model.Unifier && e.Sort.Equal(sort) {
			return e
		}
	}
	return nil
}

// classOf returns the class of a term of a sort. It returns nil if the term has an atom that depends
// on one of the steps, since a check on that could not be moved before the step.
func (s *solution) classOf(e model.Expr, sort *term.Sort) *class {
	s.burn(1)
	v := model.VarOf(e)
	b, built := e.(*model.Build)
	switch {
	case v != nil && s.unifierAt(sort) != nil:
		if s.classes[v] == nil {
			s.classes[v] = &class{sort: sort}
		}
		return s.classes[v]
	case built && b.Con.Abbreviation:
		c := s.classOf(expand(b), sort)
		if c != nil && c.hasShape() && len(model.Vars(b)) == 0 {
			c.term = b
		}
		return c
	case built && !analysis.Binds(b.Con):
		c := &class{sort: sort, con: b.Con}
		for i, arg := range b.Args {
			c.parts = append(c.parts, s.classOf(arg, operandSort(b.Con, sort, i)))
		}
		if slices.Contains(c.parts, nil) {
			return nil
		}
		return c
	case impure(e) || slices.ContainsFunc(model.Vars(e), func(v *model.Var) bool { return s.local[v] }):
		return nil
	}
	return &class{sort: sort, atom: e}
}

// merge makes two classes one. Unless it says yes, it may have made some of their parts one.
func (s *solution) merge(a, b *class) verdict {
	s.burn(1)
	a, b = a.root(), b.root()
	if !a.hasShape() {
		a, b = b, a
	}
	switch {
	case a == b:
		return yes
	case s.holds(a, b, map[*class]bool{}) || s.holds(b, a, map[*class]bool{}):
		s.holdsItself = true
		return no
	case !b.hasShape() || a.atom != nil && b.atom != nil && model.Same(a.atom, b.atom):
	case a.atom != nil && b.atom != nil:
		return min(maybe, s.equal(a.atom, b.atom))
	case a.atom != nil || b.atom != nil:
		return maybe
	case a.con != b.con:
		return no
	default:
		for i := range a.parts {
			merged := s.merge(a.parts[i], b.parts[i])
			if merged != yes {
				return merged
			}
		}
	}
	b.parent = a
	return yes
}

// holds reports whether part is a proper part of whole.
func (s *solution) holds(whole, part *class, seen map[*class]bool) bool {
	s.burn(1)
	seen[whole] = true
	return slices.ContainsFunc(whole.parts, func(c *class) bool {
		c = c.root()
		return c == part || !seen[c] && s.holds(c, part, seen)
	})
}

// same reports whether two classes are one type.
func (s *solution) same(a, b *class) bool {
	s.burn(1)
	a, b = a.root(), b.root()
	return a == b || a.con != nil && a.con == b.con && slices.EqualFunc(a.parts, b.parts, s.same) ||
		a.atom != nil && b.atom != nil && model.Same(a.atom, b.atom)
}

// sketch returns the top of a type, for a message.
func (s *solution) sketch(c *class, depth int) model.Expr {
	c = c.root()
	switch {
	case c.atom != nil:
		return c.atom
	case c.con == nil || depth == 0:
		return model.Use(s.newVar("", c.sort))
	}
	return &model.Build{Con: c.con, Args: mapped(c.parts, func(part *class) model.Expr { return s.sketch(part, depth-1) })}
}
