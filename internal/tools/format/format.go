// Package format lays out a module in the one standard way, as gofmt does for Go.
//
// It works on tokens, so it cannot change what a module means. The author
// chooses where lines break and which are parted by a blank line. The formatter
// chooses the spaces between tokens and the indentation (layout.go), and then
// aligns the columns of neighbouring lines (align.go).
package format

import (
	"strings"

	"github.com/slift-lang/slift/internal/syntax"
	"github.com/slift-lang/slift/lift/source"
)

// Source returns the formatted text of a module, or its syntax errors as source.Errors.
func Source(f *source.File) (string, error) {
	tokens, errs := syntax.Tokens(f)
	if len(errs) > 0 {
		return "", errs
	}
	lines := layOut(f, tokens)
	alignSeparators(lines)
	alignRemarks(lines)
	var out strings.Builder
	for _, l := range lines {
		if l.parted {
			out.WriteByte('\n')
		}
		out.WriteString(l.code + l.remark + "\n")
	}
	return out.String(), nil
}

// A line is one line of output, or several if it holds a quotation that has them.
type line struct {
	parted bool   // a blank line is before it
	code   string // with its indentation
	remark string
	bare   bool // it has only a remark

	// Neighbouring lines with the same column are aligned at the byte offset split.
	column string
	split  int
}
