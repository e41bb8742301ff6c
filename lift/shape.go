package lift

import (
	"slices"

	"github.com/slift-lang/slift/lift/term"
)

// ToSlice returns the elements of a list, converted.
func ToSlice[T any](list Term, convert func(Term) T) []T {
	var items []T
	for item := range list.Elements() {
		items = append(items, convert(item))
	}
	return items
}

// FromSlice returns the list of items, converted.
func FromSlice[T any](items []T, convert func(T) Term) Term {
	list := term.NilCon.Constant()
	for _, item := range slices.Backward(items) {
		list = term.ConsCon.Of2(convert(item), list)
	}
	return list
}

// ToPointer returns the content of an option, converted, or nil.
func ToPointer[T any](option Term, convert func(Term) T) *T {
	if !option.Is(term.SomeCon) {
		return nil
	}
	v := convert(option.Field(0))
	return &v
}

// FromPointer returns none for nil, and otherwise some of what p points to, converted.
func FromPointer[T any](p *T, convert func(T) Term) Term {
	if p == nil {
		return term.NoneCon.Constant()
	}
	return term.SomeCon.Of1(convert(*p))
}

// Inferred returns an inferred operand: t, or a blank for checking to fill if t is zero.
func Inferred(t Term) Term {
	if t.IsZero() {
		return term.Blank()
	}
	return t
}

// Fill gives an inferred operand its value, and returns the empty tuple. A term has
// one place for it, so a rule that checks the term twice must find the same.
func (f *Frame) Fill(at Site, operand, v Term) Term {
	r := f.run
	r.effects++
	v = f.detach(at, v)
	earlier := r.filled[operand]
	if !earlier.IsZero() && !f.Equal(at, earlier, v) {
		panic(f.Fault(at, "this stands in two scopes, which give it different types: "+r.brief(earlier)+" and "+r.brief(v)))
	}
	if operand.Kind() == term.CellKind {
		if r.filled == nil {
			r.filled = map[Term]Term{}
		}
		r.filled[operand] = v
	}
	term.Fill(operand, v)
	return term.Unit
}
