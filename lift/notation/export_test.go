package notation

import (
	"context"

	"github.com/slift-lang/slift/lift/source"
	"github.com/slift-lang/slift/lift/term"
)

// FirstFault returns the error of a program with no recovery, or nil if the parser does not fail.
func (g *Grammar) FirstFault(file *source.File, sort *term.Sort) *source.Error {
	n, parsers := g.newParser(context.Background(), file, 0, len(file.Text), nil).read(sort)
	if n != nil {
		return nil
	}
	return newDiagnosis(sort, parsers).describe()
}
