package source

import (
	"errors"
	"fmt"
	"slices"
	"strings"
)

// An Error is a fault at a place in a user's text. It may have notes about
// other places and a backtrace, and may carry the faults that were found after it: see All.
type Error struct {
	Pos     Pos
	Message string
	Cause   error // the kind of fault, for errors.Is and errors.As; may be nil
	End     int   // the offset after the text at fault, in the file of Pos; 0 if unknown

	more *details // a pointer keeps an Error comparable
}

// details are the lists of an Error. They never change, so a copy of an Error
// can be given a note without the original getting it too.
type details struct {
	notes []Note
	calls []Call
	rest  Errors
}

// A Note is a remark about a place that helps to understand an Error, such as
// the bracket that was left open. With the zero Pos, it is a hint about no place.
type Note struct {
	Pos     Pos
	End     int // as in an Error
	Message string
}

// details returns a copy of the lists of e.
func (e *Error) details() details {
	if e.more == nil {
		return details{}
	}
	return *e.more
}

// AddNote adds a note after those that e has.
func (e *Error) AddNote(note Note) {
	note.Message = withoutMiddle(note.Message, maxMessage)
	more := e.details()
	more.notes = append(slices.Clip(more.notes), note)
	e.more = &more
}

// Notes returns the notes of e, in the order in which they were added.
func (e *Error) Notes() []Note { return slices.Clone(e.details().notes) }

// maxMessage bounds a message, which may quote a name of any length.
const maxMessage = 2000

// Errorf returns an Error with a formatted message, whose middle is cut if it is long.
func Errorf(pos Pos, format string, args ...any) *Error {
	args = slices.Clone(args)
	for i, arg := range args {
		// A huge text is not copied. What this leaves of it is more than the message keeps.
		text, isText := arg.(string)
		if isText {
			args[i] = withoutMiddle(text, 2*maxMessage)
		}
	}
	return &Error{Pos: pos, Message: withoutMiddle(fmt.Sprintf(format, args...), maxMessage)}
}

// withoutMiddle returns text, or if it is longer than n bytes, half as many of each end.
func withoutMiddle(text string, n int) string {
	if len(text) <= n {
		return text
	}
	return strings.ToValidUTF8(text[:n/2]+"…"+text[len(text)-n/2:], "")
}

// Error returns "file:line:column: message".
func (e *Error) Error() string {
	if e.Pos.File == nil {
		return e.Message
	}
	return e.Pos.String() + ": " + e.Message
}

// Unwrap returns the cause.
func (e *Error) Unwrap() error { return e.Cause }

// Is lets errors.Is find the causes of the faults that e carries.
func (e *Error) Is(target error) bool { return errors.Is(e.details().rest.Err(), target) }

// As lets errors.As find the causes of the faults that e carries, after its own.
func (e *Error) As(target any) bool {
	if errors.As(e.Cause, target) {
		return true
	}
	return slices.ContainsFunc(e.details().rest, func(other *Error) bool { return errors.As(other, target) })
}

// Join returns a copy of the first fault that carries the others, so that one
// Error can stand for them all. It returns nil if there are none.
func Join(list Errors) *Error {
	list = All(list)
	if len(list) == 0 {
		return nil
	}
	first := *list[0]
	if len(list) > 1 {
		more := first.details()
		more.rest = list[1:]
		first.more = &more
	}
	return &first
}

// All returns each fault that err is, wraps or carries. None of them carries
// another. An error with no place is one fault, whose Cause it is; nil is none.
func All(err error) Errors {
	if err == nil {
		return nil
	}
	var all Errors
	for _, e := range outermost(err) {
		more := e.details()
		if len(more.rest) == 0 {
			all = append(all, e)
			continue
		}
		rest := more.rest
		more.rest = nil
		alone := *e
		alone.more = &more
		all = append(all, &alone)
		all = append(all, rest...)
	}
	return all
}

// All returns e and the faults that it carries, as the function All does.
func (e *Error) All() Errors { return All(e) }

// outermost returns the faults that err is or wraps, but not those in their
// causes: a run may fail because a Go function failed to compile another program.
func outermost(err error) Errors {
	for inner := err; inner != nil; inner = errors.Unwrap(inner) {
		switch inner := inner.(type) {
		case *Error:
			return Errors{inner}
		case Errors:
			return inner
		case interface{ Unwrap() []error }:
			var placed *Error
			if !errors.As(err, &placed) {
				continue
			}
			var all Errors
			for _, part := range inner.Unwrap() {
				all = append(all, outermost(part)...)
			}
			return all
		}
	}
	return Errors{{Message: err.Error(), Cause: err}}
}

// Errors is several faults, in the order in which to show them.
type Errors []*Error

// Error returns one line for each fault.
func (list Errors) Error() string {
	lines := make([]string, len(list))
	for i, e := range list {
		lines[i] = e.Error()
	}
	return strings.Join(lines, "\n")
}

// Unwrap returns the faults.
func (list Errors) Unwrap() []error {
	errs := make([]error, len(list))
	for i, e := range list {
		errs[i] = e
	}
	return errs
}

// Addf appends a fault.
func (list *Errors) Addf(pos Pos, format string, args ...any) {
	*list = append(*list, Errorf(pos, format, args...))
}

// Err returns list as an error, or nil if it is empty.
func (list Errors) Err() error {
	if len(list) == 0 {
		return nil
	}
	return list
}
