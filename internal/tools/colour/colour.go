// Package colour paints diagnostics for a terminal. It works on their text as it
// is written, so the code that reports a fault, which generated packages share,
// knows nothing of terminals.
package colour

import (
	"io"
	"strings"
)

// Wanted reports whether a stream should have colour, given the environment.
func Wanted(terminal bool, getenv func(string) string) bool {
	// Windows Terminal sets no TERM, and the older console shows the escapes as text.
	capable := getenv("TERM") != "" && getenv("TERM") != "dumb" || getenv("WT_SESSION") != ""
	return terminal && capable && getenv("NO_COLOR") == ""
}

// A Writer paints each diagnostic that comes in one Write, as source.Report lays it out.
type Writer struct{ To io.Writer }

const (
	bold   = "\x1b[1m"
	red    = "\x1b[1;31m"
	yellow = "\x1b[1;33m"
	reset  = "\x1b[0m"
)

func (w Writer) Write(p []byte) (int, error) {
	lines := strings.Split(string(p), "\n")
	tint := red
	for i, line := range lines {
		end := placeEnd(line)
		switch {
		case end > 0:
			tint = red
			if strings.HasPrefix(line[end:], " warning") {
				tint = yellow
			}
			lines[i] = tint + line[:end] + reset + bold + line[end:] + reset
		case isMarks(line) && (i+1 == len(lines) || !isMarks(lines[i+1])):
			first := strings.IndexByte(line, '^')
			lines[i] = line[:first] + tint + line[first:] + reset
		}
	}
	_, err := io.WriteString(w.To, strings.Join(lines, "\n"))
	if err != nil {
		return 0, err
	}
	return len(p), nil
}

// isMarks reports whether a line has only the marks under a span. So may the text above them.
func isMarks(line string) bool {
	return strings.HasSuffix(line, "^") && strings.Trim(line, "^ \t") == ""
}

// placeEnd returns the length of the "file:line:column:" or "slift:" that starts a message, or 0.
func placeEnd(line string) int {
	if strings.HasPrefix(line, " ") {
		return 0
	}
	place, _, found := strings.Cut(line, ": ")
	if found && (place == "slift" || strings.Count(place, ":") >= 2 && strings.HasSuffix(strings.TrimRight(place, "0123456789"), ":")) {
		return len(place) + 1
	}
	return 0
}
