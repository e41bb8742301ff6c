package notation

import (
	"strconv"

	"github.com/slift-lang/slift/lift/internal/chrono"
	"github.com/slift-lang/slift/lift/term"
)

// timeString reads a time or a duration from the string that is the next token.
func (p *parser) timeString(it *item, at int32) result {
	r := p.plainString(it, at)
	if r.node.Kind == flawedNode {
		return r
	}
	text := r.node.Value.Text()
	value, err := timeValue(it.sort.Kind, text)
	r.node.Value = value
	if err != nil {
		p.flaw(r.node, p.offset(at), int(r.end), strconv.Quote(shorten(text))+" "+err.Error())
	}
	return r
}

func timeValue(kind term.Kind, text string) (term.Value, error) {
	if kind == term.TimeKind {
		t, err := chrono.ParseTime(text)
		return term.Time(t), err
	}
	d, err := chrono.ParseDuration(text)
	return term.Duration(d), err
}

// timeText returns what stands between the quotes of a time or a duration.
func timeText(v term.Value) string {
	if v.Kind() == term.TimeKind {
		return chrono.FormatTime(v.Time())
	}
	return v.Duration().String()
}
