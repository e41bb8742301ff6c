package source

import (
	"slices"
	"strings"
)

// A Call is one line of a backtrace: a call of the program that had not returned when it failed.
type Call struct {
	Pos Pos
	End int // as in an Error
	// Tail says that the call took the place of its caller. Other tail calls may have come between
	// the next call of the backtrace and this one, and have left no trace.
	Tail bool
	// Omitted is how many calls are left out between this one and the next. If Cycle is not 0,
	// they only repeat so many lines, which end with this one.
	Omitted, Cycle int
}

// maxCallText is how many bytes of a call its Text shows.
const maxCallText = 60

// Text returns the call as the program wrote it, on one line. The middle of a long one is cut.
func (c Call) Text() string {
	if c.Pos.File == nil {
		return ""
	}
	start, end := c.Pos.File.clamp(c.Pos.Offset, c.End)
	text := withoutMiddle(c.Pos.File.Text[start:end], maxMessage)
	text = strings.Join(strings.Fields(text), " ")
	return printable(withoutMiddle(text, maxCallText))
}

// String returns "called from file:line:column: text", or for a tail call "tail-called from …".
func (c Call) String() string {
	line := "called from " + c.Pos.String()
	if c.Tail {
		line = "tail-" + line
	}
	text := c.Text()
	if text == "" {
		return line
	}
	return line + ": " + text
}

// Backtrace returns the calls that led to a fault of a run, from the innermost out.
func (e *Error) Backtrace() []Call { return slices.Clone(e.details().calls) }

// SetBacktrace gives e the calls that led to it.
func (e *Error) SetBacktrace(calls []Call) {
	more := e.details()
	more.calls = slices.Clone(calls)
	e.more = &more
}
