// Package sugar answers the questions about translation rules that checking them
// and deriving from them share: which rules use each other, whether their
// recursion ends, and which names are in scope at each part of a right-hand side.
package sugar

import (
	"cmp"

	"github.com/slift-lang/slift/internal/model"
)

// Defines reports whether c is defined by a translation rule that is no abbreviation.
func Defines(c *model.Con) bool { return len(c.Translation) > 0 && !c.Abbreviation }

// Typing returns the interpretation that typeof applies, or nil.
func Typing(lang *model.Language) *model.Interp { return cmp.Or(lang.Interp(model.Typing), lang.Check) }

// Left returns the left-hand side of an equation of c as a term.
func Left(c *model.Con, clause *model.Clause) *model.Build {
	return &model.Build{Con: c, Args: clause.Patterns[:len(c.Operands)]}
}
