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

// Written returns operand i of the term that is being staged, if that is equal to t, and otherwise t.
// An algebra takes plain Go values, which have lost their places in the program.
func (s Stage) Written(c *term.Con, i int, t Term) Term {
	if !s.subject.IsZero() && s.subject.Is(c) && s.frame.Equal(s.site, s.subject.Arg(i), t) {
		return s.subject.Arg(i)
	}
	return t
}

// WrittenText is Written for a string or a name, which is not the only operand.
func (s Stage) WrittenText(c *term.Con, i int, text string) Term {
	if !s.subject.IsZero() && s.subject.Is(c) {
		written := s.subject.Arg(i)
		if written.Kind() == term.StringKind && written.Text() == text {
			return written
		}
	}
	return term.Text(text)
}
