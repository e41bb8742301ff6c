package notation

import (
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"
)

// A quoting is a Style together with its delimiters. It finds where a text ends, decodes it,
// and encodes it again, for plain strings and for text operands alike.
type quoting struct {
	Style
	close string // the closing quote
	// stops are the delimiters that end the text, the longest first: a closing quote, and
	// what opens a hole.
	stops []string
	// marks are the stops, and what closes a hole. A backslash or doubling makes text of them.
	marks []string
}

func newQuoting(style *Style) *quoting {
	if style == nil {
		return nil
	}
	return &quoting{Style: *style}
}

func (q *quoting) addStop(stop string) {
	q.stops = withMark(q.stops, stop)
	q.marks = withMark(q.marks, stop)
}

func withMark(marks []string, mark string) []string {
	if slices.Contains(marks, mark) {
		return marks
	}
	marks = append(marks, mark)
	slices.SortStableFunc(marks, func(a, b string) int { return len(b) - len(a) })
	return marks
}

// markAt returns the first of marks that text, which is not empty, starts with; or "".
func markAt(marks []string, text string) string {
	for _, mark := range marks {
		if mark[0] == text[0] && strings.HasPrefix(text, mark) {
			return mark
		}
	}
	return ""
}

// doubleAt returns the mark that text starts with twice, if doubling makes text of it; or "".
func (q *quoting) doubleAt(text string) string {
	if !q.Doubled {
		return ""
	}
	mark := markAt(q.marks, text)
	if !strings.HasPrefix(text[len(mark):], mark) {
		return ""
	}
	return mark
}

func (q *quoting) hasEscapes() bool { return !q.Raw && !q.Guarded }

// length returns how many bytes of source are text, and the stop after them. That is
// "" if the line or the source ends first.
func (q *quoting) length(source string) (n int, stop string) {
	for n < len(source) {
		rest := source[n:]
		double := q.doubleAt(rest)
		stop = markAt(q.stops, rest)
		switch {
		case double != "":
			n += 2 * len(double)
		case stop != "":
			return n, stop
		case rest[0] == '\n' && !q.Multiline:
			return n, ""
		case rest[0] == '\\' && (!q.Raw || q.Guarded) && len(rest) > 1 && (rest[1] != '\n' || q.Multiline):
			n += 2
		default:
			n++
		}
	}
	return n, ""
}

// decode returns the text that written stands for. If an escape is at fault, it returns
// instead the rest of written from that escape on.
func (q *quoting) decode(written string) (text, bad string) {
	if !q.Doubled && !strings.Contains(written, `\`) {
		return strings.Clone(written), ""
	}
	out := make([]byte, 0, len(written))
	for rest := written; rest != ""; {
		double := q.doubleAt(rest)
		n := 1
		switch {
		case double != "":
			out = append(out, double...)
			n = 2 * len(double)
		case rest[0] == '\\' && q.hasEscapes():
			out, n = q.unescape(out, rest)
			if n == 0 {
				return "", rest
			}
		case rest[0] == '\\' && q.Guarded:
			n = min(2, len(rest))
			out = append(out, rest[:n]...)
		default:
			out = append(out, rest[0])
		}
		rest = rest[n:]
	}
	return string(out), ""
}

// writes reports whether text has an encoding that reads back as text.
func (q *quoting) writes(text string) bool {
	if q.hasEscapes() {
		return !q.CodePoints || utf8.ValidString(text)
	}
	// Reading a file makes \n of each line end.
	if !utf8.ValidString(text) || strings.Contains(text, "\r") {
		return false
	}
	var written strings.Builder
	q.encode(&written, text, len(text))
	decoded, _ := q.decode(written.String())
	return decoded == text && !slices.ContainsFunc(q.stops, func(stop string) bool {
		n, _ := q.length(written.String() + stop)
		return n != written.Len()
	})
}

// encode writes the start of text, at least so many bytes of it, and returns the rest.
func (q *quoting) encode(out *strings.Builder, text string, atLeast int) string {
	for left := len(text) - min(atLeast, len(text)); len(text) > left; {
		mark := markAt(q.marks, text)
		r, n := utf8.DecodeRuneInString(text)
		switch {
		case mark != "" && q.Doubled && !(q.hasEscapes() && r == '\\'):
			out.WriteString(mark)
			out.WriteString(mark)
			n = len(mark)
		case !q.hasEscapes():
			out.WriteString(text[:n])
		case r == '\\' || q.runsIntoStop(text):
			out.WriteString(escaped(r))
		case strconv.IsPrint(r) && (r != utf8.RuneError || n > 1):
			out.WriteString(text[:n])
		default:
			out.WriteString(strings.Trim(strconv.Quote(text[:n]), `"`))
		}
		text = text[n:]
	}
	return text
}

// runsIntoStop reports whether a stop would be read at the start of text, alone or with
// the stop that comes after text.
func (q *quoting) runsIntoStop(text string) bool {
	for _, stop := range q.stops {
		if stop[0] != text[0] {
			continue
		}
		missing, begun := strings.CutPrefix(stop, text)
		completes := func(next string) bool { return strings.HasPrefix(next, missing) }
		if strings.HasPrefix(text, stop) || begun && slices.ContainsFunc(q.stops, completes) {
			return true
		}
	}
	return false
}
