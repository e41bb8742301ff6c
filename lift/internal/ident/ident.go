// Package ident tells how the names of a schema are spelt, for all that read or make one.
package ident

import (
	"strings"
	"unicode"
)

// IsRune reports whether a character can stand at an index of a name.
func IsRune(r rune, index int) bool {
	return r == '_' || unicode.IsLetter(r) || index > 0 && (unicode.IsDigit(r) || unicode.IsMark(r))
}

// Is reports whether a text is a name.
func Is(text string) bool {
	for i, r := range text {
		if !IsRune(r, i) {
			return false
		}
	}
	return text != ""
}

// From makes a name of any text, with underscores: "user-agent" gives "user_agent", and "2fa" gives "_2fa".
func From(text string) string {
	name := strings.Map(func(r rune) rune {
		if IsRune(r, 1) {
			return r
		}
		return '_'
	}, text)
	if !Is(name) {
		return "_" + name
	}
	return name
}
