package source

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode"
)

// An Error is a fault at a place in a user's text.
type Error struct {
	Pos     Pos
	Message string
	Cause   error // the kind of fault, for errors.Is and errors.As; may be nil
}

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

// Report returns err as a terminal should show it: for each fault its message,
// the source line and a mark under the place. It ends in a newline.
func Report(err error) string {
	var list Errors
	var one *Error
	switch {
	case errors.As(err, &list):
	case errors.As(err, &one):
		list = Errors{one}
	default:
		return err.Error() + "\n"
	}
	var out strings.Builder
	for _, e := range list {
		out.WriteString(e.Error() + "\n" + excerpt(e.Pos))
	}
	return out.String()
}

// excerptRadius is how many characters of a line are shown on each side of a mark.
const excerptRadius = 80

func excerpt(p Pos) string {
	if p.File == nil || p.File.Text == "" {
		return ""
	}
	_, start := p.line()
	rest, _, _ := strings.Cut(p.File.Text[p.Offset:], "\n")
	before, after := []rune(p.File.Text[start:p.Offset]), []rune(rest)
	if len(before) > excerptRadius {
		before = append([]rune("..."), before[len(before)-excerptRadius:]...)
	}
	if len(after) > excerptRadius {
		after = append(after[:excerptRadius], []rune("...")...)
	}
	var indent strings.Builder
	for _, r := range before {
		switch {
		case r == '\t':
			indent.WriteByte('\t')
		case unicode.In(r, unicode.Han, unicode.Hiragana, unicode.Katakana, unicode.Hangul):
			indent.WriteString("  ")
		case !unicode.Is(unicode.Mn, r):
			indent.WriteByte(' ')
		}
	}
	line := strings.Map(func(r rune) rune {
		if unicode.IsControl(r) && r != '\t' {
			return unicode.ReplacementChar
		}
		return r
	}, string(before)+string(after))
	return "  " + line + "\n  " + indent.String() + "^\n"
}
