package analysis

import (
	"slices"

	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/prim"
	"github.com/slift-lang/slift/lift/term"
)

// Containing returns a test for the sorts whose values may hold, at any depth, a
// term of a sort that inner accepts. A sort parameter may; a cell holds nothing,
// since its content is no part of the term.
func Containing(lang *model.Language, inner func(*term.Sort) bool) func(*term.Sort) bool {
	holds := map[string]bool{}
	var test func(s *term.Sort) bool
	test = func(s *term.Sort) bool {
		switch {
		case s == nil || s.Kind == term.ParameterKind:
			return true
		case s.Kind == term.ProgramKind:
			return holds[s.Name] || inner(s)
		}
		return s.Kind != term.CellKind && slices.ContainsFunc(s.Args, test)
	}
	for changed := true; changed; {
		changed = false
		for _, c := range lang.Cons {
			if !holds[c.Sort.Name] && slices.ContainsFunc(c.Operands, func(o term.Operand) bool { return test(o.Sort) }) {
				holds[c.Sort.Name], changed = true, true
			}
		}
	}
	return test
}

// Binds reports whether c puts a name in scope in one of its operands.
func Binds(c *model.Con) bool {
	return slices.ContainsFunc(c.Operands, func(o term.Operand) bool { return len(o.Binders) > 0 || o.Sequential })
}

// SortOf returns the sort of e, or nil if that would take inference.
func SortOf(e model.Expr) *term.Sort {
	var sort *term.Sort
	switch e := e.(type) {
	case *model.Ref:
		sort = e.Var.Sort
	case *model.Lit:
		sort = e.Sort
	case *model.Build:
		if !e.Con.Container() {
			sort = e.Con.Sort
		}
	case *model.Call:
		sort = e.Func.Result
	case *model.Apply:
		sort = e.Interp.Result
	case *model.Subst:
		sort = SortOf(e.Body)
	case *model.Delay:
		sort = SortOf(e.Body)
	case *model.Match:
		for _, b := range e.Branches {
			if sort = SortOf(b.Body); sort != nil {
				break
			}
		}
	}
	if sort != nil && sort.Kind == term.ParameterKind {
		return nil
	}
	return sort
}

// Scans reports whether a call may go through the whole of its first argument, a
// string of any length, in a built-in function that counts no steps itself.
func Scans(e *model.Call) bool {
	fn := e.Func
	if fn.Prim == nil || fn.Prim.Cost != prim.Scans {
		return false
	}
	sort := SortOf(e.Args[0])
	short := slices.ContainsFunc(e.Args, func(arg model.Expr) bool { _, ok := arg.(*model.Lit); return ok })
	return sort != nil && sort.Kind == term.StringKind && !short
}

// Scoped reports whether c binds names in its operand i.
func Scoped(c *model.Con, i int) bool {
	return len(c.Operands[i].Binders) > 0 || c.Operands[i].Sequential
}

// OperandSort returns the sort of operand i of a term of a sort; either may be nil.
func OperandSort(e *model.Build, sort *term.Sort, i int) *term.Sort {
	switch {
	case !e.Con.Container():
		return e.Con.Operands[i].Sort
	case sort == nil || sort.Kind != e.Con.Sort.Kind:
		return SortOf(e.Args[i])
	case e.Con == model.Cons && i == 1:
		return sort
	}
	return sort.Args[i]
}

// ValueSort returns the sort of what a substitution puts in, or nil if that has no variables.
func ValueSort(lang *model.Language, s *model.Subst) *term.Sort {
	sort := SortOf(s.Value)
	if list, ok := s.Value.(*model.Build); ok && s.Many && len(list.Args) > 0 {
		sort = SortOf(list.Args[0])
	} else if s.Many && sort != nil {
		sort = sort.Args[0]
	}
	if sort == nil || lang.VariableOf(sort) == nil {
		return nil
	}
	return sort
}

// SimpleBinders reports whether each name that c binds is an operand by itself.
func SimpleBinders(c *term.Con) bool {
	return !slices.ContainsFunc(c.Operands, func(o term.Operand) bool {
		return o.Sequential || slices.ContainsFunc(o.Binders, func(i int) bool { return c.Operands[i].Sort.Kind != term.IdKind })
	})
}

// Spread returns the terms that m matches, and a clause over them for each branch.
// A tuple that is built only to be taken apart need not be: its parts are matched.
func Spread(m *model.Match) (parts []model.Expr, clauses []*model.Clause, spread bool) {
	tuple, spread := m.Subject.(*model.Build)
	spread = spread && len(tuple.Args) > 0 && tuple.Con == model.TupleCon(len(tuple.Args)) &&
		!slices.ContainsFunc(m.Branches, func(b model.Branch) bool { return model.VarOf(b.Pattern) != nil })
	parts = []model.Expr{m.Subject}
	for _, b := range m.Branches {
		clause := &model.Clause{Patterns: []model.Expr{b.Pattern}, Guard: b.Guard, Body: b.Body}
		if spread {
			parts, clause.Patterns = tuple.Args, model.Children(b.Pattern)
		}
		clauses = append(clauses, clause)
	}
	return parts, clauses, spread
}
