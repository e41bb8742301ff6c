package analysis

import (
	"slices"

	"github.com/slift-lang/slift/internal/model"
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
		case s == nil || s.Kind == term.ParameterKind || inner(s):
			return true
		case s.Kind == term.ProgramKind:
			return holds[s.Name]
		}
		return !s.Kind.Mutable() && slices.ContainsFunc(s.Args, test)
	}
	for changed := true; changed; {
		changed = false
		for _, c := range lang.Cons {
			if !holds[c.Sort.Name] && slices.ContainsFunc(c.Operands, func(o term.Operand) bool { return test(o.Sort) }) {
				holds[c.Sort.Name] = true
				changed = true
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
			sort = SortOf(b.Body)
			if sort != nil {
				break
			}
		}
	}
	if sort != nil && sort.Kind == term.ParameterKind {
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
