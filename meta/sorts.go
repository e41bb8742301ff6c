package meta

import (
	"slices"

	"github.com/slift-lang/slift/internal/syntax"
	"github.com/slift-lang/slift/lift/term"
)

// badSort is the sort of something whose fault is reported. It fits every sort.
var badSort = &term.Sort{Kind: term.ParameterKind, Name: "?"}

// maxSortSize bounds a sort, which tuples of tuples can make exponentially large.
const maxSortSize = 2000

// sort resolves a written sort. Only a function's signature is generic.
func (r *resolver) sort(m *module, s *syntax.Sort, generic bool) *term.Sort {
	if s.Inferred {
		r.errorf(s.Pos, "only a whole operand of a constructor can be inferred")
	}
	var args []*term.Sort
	for _, a := range s.Args {
		args = append(args, r.sort(m, a, generic))
	}
	head := m.builtinSort(s.Name)
	switch {
	case s.List:
		return listOf(args[0])
	case s.Name == "":
		return term.SortOf(term.TupleKind, args...)
	case head != nil:
	case !syntax.Capitalised(s.Name) && generic:
		head = &term.Sort{Kind: term.ParameterKind, Name: s.Name}
	case !syntax.Capitalised(s.Name):
		r.errorf(s.Pos, "a sort is capitalised: only a function's signature can have one like %s, which stands for any%s",
			s.Name, r.hint(m, sortKind, s.Name))
		return badSort
	default:
		symbol := r.lookup(m, sortKind, syntax.Name{Text: s.Name, Pos: s.Pos})
		if symbol == nil {
			return badSort
		}
		head = symbol.sort.Sort
	}
	switch {
	case m.runsOn(s):
		r.errorf(s.Args[0].Pos, `the sort %s takes no arguments, so "," or "->" is missing here`, s.Name)
		return badSort
	case len(args) != len(head.Args):
		r.errorf(s.Pos, "the sort %s takes %s, but is given %d", s.Name, counted(len(head.Args), "argument"), len(args))
		return badSort
	case len(args) > 0:
		return term.SortOf(head.Kind, args...)
	}
	return head
}

func listOf(s *term.Sort) *term.Sort   { return term.SortOf(term.ListKind, s) }
func optionOf(s *term.Sort) *term.Sort { return term.SortOf(term.OptionKind, s) }

// unknown returns a sort that is yet to be found: a parameter with no name,
// whose one argument is its solution once it has one.
func unknown() *term.Sort { return &term.Sort{Kind: term.ParameterKind} }

func unknowns(n int) []*term.Sort {
	sorts := make([]*term.Sort, n)
	for i := range sorts {
		sorts[i] = unknown()
	}
	return sorts
}

// unknownText returns the sort of a string in a rule: an unknown that only String or Id can
// solve. It is String unless an Id is wanted.
func unknownText() *term.Sort { return &term.Sort{Kind: term.ParameterKind, Name: textMark} }

// textMark is the name of an unknownText, which no signature can write.
const textMark = `"`

func isUnknownText(s *term.Sort) bool { return s.Kind == term.ParameterKind && s.Name == textMark }

func isUnknown(s *term.Sort) bool {
	return s.Kind == term.ParameterKind && (s.Name == "" || s.Name == textMark)
}

// orText returns what stands for an open unknown: String for an unknownText, and otherwise fallback.
func orText(open, fallback *term.Sort) *term.Sort {
	if isUnknownText(open) {
		return term.StringSort
	}
	return fallback
}

// current returns what is known of s at its top.
func current(s *term.Sort) *term.Sort {
	end := s
	for isUnknown(end) && len(end.Args) > 0 {
		end = end.Args[0]
	}
	for s != end {
		next := s.Args[0]
		s.Args[0], s = end, next
	}
	return end
}

// contains reports whether any part of s passes a test.
func contains(s *term.Sort, test func(*term.Sort) bool) bool {
	s = current(s)
	return test(s) || slices.ContainsFunc(s.Args, func(a *term.Sort) bool { return contains(a, test) })
}

func isBad(s *term.Sort) bool { return contains(s, func(s *term.Sort) bool { return s == badSort }) }

func tooLarge(s *term.Sort) bool {
	size := 0
	return contains(s, func(*term.Sort) bool { size++; return size > maxSortSize })
}

// unify solves unknowns so that two sorts are the same, and reports whether it could.
func unify(a, b *term.Sort) bool {
	a, b = current(a), current(b)
	// Of two unknowns, the one that may be anything is solved.
	if isUnknown(b) && (!isUnknown(a) || !isUnknownText(b)) {
		a, b = b, a
	}
	switch {
	case a == b:
		return true
	case isUnknownText(a) && !isUnknownText(b) && b != badSort && b.Kind != term.StringKind && b.Kind != term.IdKind:
		return false
	case isUnknown(a):
		if contains(b, func(s *term.Sort) bool { return s == a }) {
			return false
		}
		a.Args = []*term.Sort{b}
		return true
	case a == badSort || b == badSort:
		settle(a, badSort)
		settle(b, badSort)
		return true
	}
	return a.Kind == b.Kind && a.Name == b.Name && slices.EqualFunc(a.Args, b.Args, unify)
}

// known returns s with its solved unknowns replaced, and open for the others.
func known(s, open *term.Sort) *term.Sort {
	s = current(s)
	if isUnknown(s) {
		return orText(s, open)
	}
	return mapArgs(s, func(a *term.Sort) *term.Sort { return known(a, open) })
}

// settle solves each open unknown of s as fallback, and returns the sort that results.
func settle(s, fallback *term.Sort) *term.Sort {
	s = current(s)
	if isUnknown(s) {
		s.Args = []*term.Sort{orText(s, fallback)}
		return s.Args[0]
	}
	return mapArgs(s, func(a *term.Sort) *term.Sort { return settle(a, fallback) })
}

func mapArgs(s *term.Sort, f func(*term.Sort) *term.Sort) *term.Sort {
	if len(s.Args) == 0 {
		return s
	}
	args := make([]*term.Sort, len(s.Args))
	for i, a := range s.Args {
		args[i] = f(a)
	}
	return term.SortOf(s.Kind, args...)
}

// shown returns a sort as a message shows it.
func shown(s *term.Sort) string {
	if tooLarge(s) {
		return "..."
	}
	return known(s, &term.Sort{Kind: term.ParameterKind, Name: "_"}).String()
}

// An instance gives the parameters of a signature unknowns of their own for one use.
type instance map[string]*term.Sort

func (in instance) of(s *term.Sort) *term.Sort {
	if s.Kind != term.ParameterKind || s == badSort {
		return mapArgs(s, in.of)
	}
	if in[s.Name] == nil {
		in[s.Name] = unknown()
	}
	return in[s.Name]
}

func (in instance) all(sorts []*term.Sort) []*term.Sort {
	return mapArgs(term.SortOf(term.TupleKind, sorts...), in.of).Args
}

// signatureText returns a signature as a module writes it.
func signatureText(params []*term.Sort, result *term.Sort) string {
	if len(params) == 0 {
		return shown(result)
	}
	operands := term.SortOf(term.TupleKind, params...)
	if len(params) == 1 && current(params[0]).Kind != term.TupleKind {
		operands = params[0]
	}
	return shown(operands) + " -> " + shown(result)
}
