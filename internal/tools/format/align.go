package format

import (
	"strings"
	"unicode"

	"golang.org/x/text/width"
)

// maxPadding is the most spaces that alignment adds to a line: one that is far
// longer than its neighbours does not push them all to the right.
const maxPadding = 20

// alignSeparators aligns the ":", "=", ":=", "=>" or "|>" of neighbouring lines of one kind.
func alignSeparators(lines []*line) {
	var run []*line
	flush := func() {
		padTo(run, func(l *line) int { return l.split })
		run = nil
	}
	for _, l := range lines {
		if l.parted || !l.bare && len(run) > 0 && l.column != run[0].column {
			flush()
		}
		if l.column != "" {
			run = append(run, l)
		}
	}
	flush()
}

// alignRemarks aligns the comments at the ends of neighbouring lines.
func alignRemarks(lines []*line) {
	var run []*line
	flush := func() {
		padTo(run, func(l *line) int { return len(l.code) })
		run = nil
	}
	for _, l := range lines {
		trailing := l.remark != "" && !l.bare
		if l.parted || !trailing {
			flush()
		}
		if trailing {
			l.code += " "
			run = append(run, l)
		}
	}
	flush()
}

// padTo inserts spaces so that an offset in each line is in the same column.
func padTo(lines []*line, offset func(*line) int) {
	widths := make([]int, len(lines))
	for i, l := range lines {
		widths[i] = columns(l.code[:offset(l)])
	}
	for start := 0; start < len(lines); {
		end, least, most := start+1, widths[start], widths[start]
		for ; end < len(lines) && max(most, widths[end])-min(least, widths[end]) <= maxPadding; end++ {
			least, most = min(least, widths[end]), max(most, widths[end])
		}
		for i, l := range lines[start:end] {
			at := offset(l)
			l.code = l.code[:at] + strings.Repeat(" ", most-widths[start+i]) + l.code[at:]
		}
		start = end
	}
}

// columns returns how wide a terminal shows the last line of a text.
func columns(text string) int {
	n := 0
	for _, r := range text[strings.LastIndexByte(text, '\n')+1:] {
		switch kind := width.LookupRune(r).Kind(); {
		case unicode.Is(unicode.Mn, r):
		case kind == width.EastAsianWide || kind == width.EastAsianFullwidth:
			n += 2
		default:
			n++
		}
	}
	return n
}
