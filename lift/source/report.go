package source

import (
	"fmt"
	"strings"
)

// Report returns err as a terminal should show it. Each fault has its line from Error, and under
// that its text with the span marked, its notes and its backtrace:
//
//	sum.ml:1:19: division by zero
//	  let f = \x : int. 1 / x in
//	                    ^^^^^
//	  called from sum.ml:2:5: f 0
//
// Only a fault starts a line, so that tools can count them. The report ends in a newline.
func Report(err error) string {
	var out strings.Builder
	for _, e := range All(err) {
		out.WriteString(e.Error() + "\n")
		writeExcerpt(&out, "  ", e.Pos, e.End)
		for _, note := range e.details().notes {
			writeNote(&out, note)
		}
		for _, call := range e.details().calls {
			writeCall(&out, call)
		}
	}
	return out.String()
}

func writeNote(out *strings.Builder, note Note) {
	out.WriteString("  ")
	if note.Pos.File != nil {
		out.WriteString(note.Pos.String() + ": ")
	}
	out.WriteString("note: " + strings.ReplaceAll(note.Message, "\n", "\n    ") + "\n")
	writeExcerpt(out, "    ", note.Pos, note.End)
}

func writeCall(out *strings.Builder, call Call) {
	out.WriteString("  " + call.String() + "\n")
	switch {
	case call.Omitted == 0:
	case call.Cycle == 1:
		fmt.Fprintf(out, "  ... the same call %d more times\n", call.Omitted)
	case call.Cycle > 1:
		fmt.Fprintf(out, "  ... the same %d calls %d more times\n", call.Cycle, call.Omitted/call.Cycle)
	default:
		fmt.Fprintf(out, "  ... %d more calls\n", call.Omitted)
	}
}
