package model

import (
	"slices"

	"github.com/slift-lang/slift/lift/term"
)

// GoWord starts the declarations that tell which constructors stand for a kind of Go's data.
const GoWord = "go"

// A GoType is one such declaration: "go list List Nil Cons".
type GoType struct {
	Kind   string
	Type   *Con // nil if there is none
	Values []*Con
}

// Cons returns the constructors as the declaration lists them.
func (g GoType) Cons() []*Con {
	if g.Type == nil {
		return g.Values
	}
	return append([]*Con{g.Type}, g.Values...)
}

// MayBeView reports whether a value of c may stand for data of Go's, which is read only when a rule
// looks into it.
func (l *Language) MayBeView(c *Con) bool {
	return slices.ContainsFunc(l.GoTypes, func(g GoType) bool {
		isData := g.Kind == "list" || g.Kind == "map" || g.Kind == "record" || g.Kind == "named"
		return isData && g.Values[len(g.Values)-1] == c
	})
}

// HoldsListInPlace reports whether a view of c can stand for the list that is its one operand.
func (l *Language) HoldsListInPlace(c *Con) bool {
	return len(c.Operands) == 1 && l.MayBeView(c) && c.Operands[0].Sort.Kind == term.ListKind
}
