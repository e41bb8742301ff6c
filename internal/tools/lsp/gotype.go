package lsp

import (
	"slices"

	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/syntax"
)

// This file knows the declaration "go list List Nil Cons", whose second word is a kind of data and no name.

// declaresGoType reports whether the declaration with an index, which may be -1, is one.
func (m *module) declaresGoType(i int) bool {
	if i < 0 || m.tokensOf(i)[0].Text != model.GoWord {
		return false
	}
	switch m.tree.Decls[i].(type) {
	case *syntax.Setting:
		return true
	case *syntax.Broken:
		// It may be a clause of a function with that name.
		return len(m.tokensOf(i)) == 1
	}
	return false
}

// isGoKind reports whether a word that starts at an offset would be the kind of such a declaration.
func (m *module) isGoKind(offset int) bool {
	i := m.declarationAt(offset)
	if !m.declaresGoType(i) {
		return false
	}
	tokens := m.tokensOf(i)
	return offset > tokens[0].From && (len(tokens) == 1 || offset <= tokens[1].From)
}

// goChoices returns what may be written at an offset in such a declaration.
func (m *module) goChoices(offset int, usable func(*model.Con) bool) []entity {
	if m.isGoKind(offset) {
		return named(kindKeyword, model.GoKinds())
	}
	return slices.DeleteFunc(entities(m.language()), func(e entity) bool { return e.con == nil || !usable(e.con) })
}
