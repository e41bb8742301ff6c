package term

import (
	"slices"

	"github.com/slift-lang/slift/lift/internal/stacks"
)

// Each sort of variable has its own names. In
//
//	\a : int. poly a. \y : a. a
//
// the first binder binds expressions and the second types, so neither hides the other.

// A Variable is a use of a name. Con is the constructor that refers to it, and gives its sort.
type Variable struct {
	Con  *Con
	Name string
}

// variable returns v, whose constructor is a Variable, as one.
func (v Value) variable() Variable { return Variable{v.p.con, v.Text()} }

// A sortSet holds some sorts of variable, or every sort if it is nil.
type sortSet []*Sort

// has reports whether a sort is in s. A placeholder, whose sort is nil or a parameter, is in every set.
func (s sortSet) has(sort *Sort) bool {
	return s == nil || sort == nil || sort.Kind == ParameterKind ||
		slices.ContainsFunc(s, func(member *Sort) bool { return member.Name == sort.Name })
}

// intersect returns the sorts that are in both s and t.
func (s sortSet) intersect(t sortSet) sortSet {
	switch {
	case s == nil:
		return t
	case t == nil:
		return s
	}
	return slices.DeleteFunc(slices.Clone(s), func(sort *Sort) bool { return !t.has(sort) })
}

// A binder is a name where it is bound.
type binder struct {
	name  string
	sorts sortSet
}

func (b binder) binds(name string, sort *Sort) bool { return b.name == name && b.sorts.has(sort) }

// BinderNames returns the names that v, an operand of the given sort, binds
// where it is a binder: itself if it is an Id, those of its elements if it is a
// list, a tuple or an option, and those that its constructor exports otherwise.
func BinderNames(v Value, sort *Sort) []string {
	return appendBinderNames(nil, v, sort)
}

func appendBinderNames(names []string, v Value, sort *Sort) []string {
	eachBinder(v, sort, nil, func(b binder) { names = append(names, b.name) })
	return names
}

// appendBinders appends the binders of v, which is a part of some sort of an operand.
func appendBinders(binders []binder, v Value, sort *Sort, operand *Operand) []binder {
	eachBinder(v, sort, operand.Sorts, func(b binder) { binders = append(binders, b) })
	return binders
}

// eachBinder visits the names that BinderNames returns. Each binds the sorts on which all
// the operands agree that it is exported through; within is what those around v allow.
func eachBinder(v Value, sort *Sort, within sortSet, visit func(binder)) {
	if IsBlank(v) {
		if v.isFilled() {
			eachBinder(v.Cell().Content, sort, within, visit)
		}
		return
	}
	switch sort.Kind {
	case IdKind:
		visit(binder{v.Text(), within})
	case ListKind:
		for item := range v.Elements() {
			eachBinder(item, sort.Args[0], within, visit)
		}
	case OptionKind, TupleKind:
		for i, item := range v.Args() {
			eachBinder(item, sort.Args[i], within, visit)
		}
	case ProgramKind:
		stacks.Relieve(4)
		for _, i := range v.Con().Exports {
			operand := &v.Con().Operands[i]
			eachBinder(v.Arg(i), operand.Sort, within.intersect(operand.Sorts), visit)
		}
	}
}

// mapBinder replaces the names that eachBinder visits.
func (m *Meter) mapBinder(v Value, sort *Sort, within sortSet, f func(binder) string) Value {
	if IsBlank(v) {
		return m.mapBlank(v, sort, within, f)
	}
	switch sort.Kind {
	case IdKind:
		name := f(binder{v.Text(), within})
		if name != v.Text() {
			return Text(name)
		}
	case ListKind, OptionKind:
		return v.Map(func(item Value) Value { return m.mapBinder(item, sort.Args[0], within, f) })
	case TupleKind:
		i := -1
		return v.Map(func(item Value) Value {
			i++
			return m.mapBinder(item, sort.Args[i], within, f)
		})
	case ProgramKind:
		stacks.Relieve(8)
		if len(v.Con().Exports) > 0 {
			return m.renameOperands(v, v.Con().Exports, within, f)
		}
	}
	return v
}

// mapBlank is mapBinder for a blank, which stays unless a name in it changes.
func (m *Meter) mapBlank(blank Value, sort *Sort, within sortSet, f func(binder) string) Value {
	if !blank.isFilled() {
		return blank
	}
	mapped := m.mapBinder(blank.Cell().Content, sort, within, f)
	if mapped == blank.Cell().Content {
		return blank
	}
	return mapped
}

// hasSequence reports whether an operand of c is Sequential.
func (c *Con) hasSequence() bool {
	for i := range c.Operands {
		if c.Operands[i].Sequential {
			return true
		}
	}
	return false
}

// Bound returns the names that v binds in the whole of its operand i; a later
// one shadows an earlier one.
func (v Value) Bound(i int) []string {
	var names []string
	for _, b := range v.binders(i) {
		names = append(names, b.name)
	}
	return names
}

// binders is Bound with the sorts.
func (v Value) binders(i int) []binder {
	var binders []binder
	operands := v.Con().Operands
	for _, b := range operands[i].Binders {
		binders = appendBinders(binders, v.Arg(b), operands[b].Sort, &operands[b])
	}
	return binders
}
