package notation

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf16"
	"unicode/utf8"
)

// The letters that stand for control characters after a backslash, and those characters.
const (
	controlLetters = "abfnrtv"
	controls       = "\a\b\f\n\r\t\v"
)

// selfEscapes are the characters that stand for themselves after a backslash, in any quotes.
const selfEscapes = "\\\"'`?/"

// unescape appends what the escape at the start of text stands for. It returns the
// escape's length too, which is 0 if it is unknown or incomplete.
func (q *quoting) unescape(out []byte, text string) ([]byte, int) {
	r, size := utf8.DecodeRuneInString(text[1:])
	control := strings.IndexRune(controlLetters, r)
	switch {
	case control >= 0:
		return append(out, controls[control]), 2
	case r == '\n':
		return out, 2
	case r == 'u' || r == 'U':
		character, n := unicodeEscape(text)
		return utf8.AppendRune(out, character), n
	case r == 'x' || r == 'X' || isDigit(r):
		code, n := byteEscape(text)
		if q.CodePoints {
			return utf8.AppendRune(out, rune(code)), n
		}
		return append(out, code), n
	case strings.ContainsRune(selfEscapes, r) || q.startsMark(r):
		return utf8.AppendRune(out, r), 1 + size
	}
	return out, 0
}

func (q *quoting) startsMark(r rune) bool {
	return slices.ContainsFunc(q.marks, func(mark string) bool { return strings.HasPrefix(mark, string(r)) })
}

// byteEscape reads \xe9, \351 or \0. The length is 0 if text starts with none of them.
func byteEscape(text string) (code byte, length int) {
	digits, base := text[1:min(4, len(text))], 8
	switch {
	case text[1] == '0' && (len(text) == 2 || !isDigit(rune(text[2]))):
		return 0, 2
	case len(text) < 4:
		return 0, 0
	case !isDigit(rune(text[1])):
		digits, base = text[2:4], 16
	}
	value, err := strconv.ParseUint(digits, base, 8)
	if err != nil {
		return 0, 0
	}
	return byte(value), 4
}

// unicodeEscape reads a character by its number, or by the two halves that UTF-16 has
// for it. The length is 0 if text starts with neither.
func unicodeEscape(text string) (r rune, length int) {
	r, length = codePoint(text)
	if utf16.IsSurrogate(r) && strings.HasPrefix(text[length:], `\u`) {
		low, n := codePoint(text[length:])
		whole := utf16.DecodeRune(r, low)
		if whole != unicode.ReplacementChar {
			return whole, length + n
		}
	}
	if !utf8.ValidRune(r) {
		return 0, 0
	}
	return r, length
}

// codePoint reads the number in \u00e9, \U000000e9 or \u{e9}.
func codePoint(text string) (r rune, length int) {
	const longest = len(`\u{00000000}`)
	text = text[:min(longest, len(text))]
	var digits string
	switch {
	case strings.HasPrefix(text, `\u{`) && strings.Contains(text, "}"):
		length = strings.Index(text, "}") + 1
		digits = text[3 : length-1]
	case text[1] == 'u' && len(text) >= 6:
		digits, length = text[2:6], 6
	case len(text) >= 10:
		digits, length = text[2:10], 10
	}
	value, err := strconv.ParseUint(digits, 16, 31)
	if err != nil {
		return 0, 0
	}
	return rune(value), length
}

// escaped returns an escape for a backslash, for the start of a mark, or for a part of a name.
func escaped(r rune) string {
	switch {
	case r > 0xFFFF:
		return fmt.Sprintf(`\U%08x`, r)
	case inName(r) && r != '\'':
		return fmt.Sprintf(`\u%04x`, r)
	}
	return `\` + string(r)
}

// escapeFault explains the bad escape that text starts with, and returns its length.
func escapeFault(text string) (message string, length int) {
	r, size := utf8.DecodeRuneInString(text[1:])
	advice := `a backslash is written \\`
	switch {
	case r == 'x' || r == 'X':
		advice = "it takes two hexadecimal digits, and " + advice
	case r == 'u':
		advice = `it takes the number of a character, as in \u00e9 or \u{e9}, and ` + advice
	case r == 'U':
		advice = "it takes the number of a character in eight hexadecimal digits, and " + advice
	case isDigit(r):
		advice = `it takes three octal digits up to \377, and ` + advice
	}
	return "the escape " + text[:1+size] + " is unknown or incomplete; " + advice, 1 + size
}
