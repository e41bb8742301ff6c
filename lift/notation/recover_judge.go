package notation

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// independent reports whether the present failure is another fault. Several tokens of one mistake
// may fail: a phrase from some other language, both of two wrong brackets, each use of a bad name.
func (d *diagnosis) independent(o outcome) bool {
	found := d.found()
	n := d.nesting
	n.advance(found.start)
	switch {
	case d.previous.symbol == symUnclosed && found.symbol == symUnclosed && d.closesString(found):
	case slices.Contains(d.misnamed, d.spelling(found)), slices.Contains(d.misnamed, d.spelling(n.last)):
	case closerKind(n.signs(found)) != noBracket && d.wasSkipped(n.innermost()):
	case o == failedOutside && found.start <= d.next(d.lineEnd).start && !d.evident():
		// It follows the faulty line, whose forms the walk has only guessed.
	default:
		return d.farEnough(found)
	}
	return false
}

// wasSkipped reports whether a bracket, which may be nil, was itself found at a failure.
func (d *diagnosis) wasSkipped(b *bracket) bool {
	return b != nil && slices.ContainsFunc(d.skipped, func(s skippedToken) bool { return s.start == b.start })
}

// evident reports whether the present failure is a fault in whichever form it stands: two items
// are not parted, an item after a separator lacks something, or an operator is unknown.
func (d *diagnosis) evident() bool {
	unparted := slices.ContainsFunc(d.wishes, func(w wish) bool { return isSeparator(w.token) || w.phrase == endOfLine })
	return unparted || isSeparator(d.spelling(d.previous)) && len(d.wishes) > 0 || d.unknownOperator() != nil
}

// farEnough reports whether enough stands between the last failure and the token found now.
func (d *diagnosis) farEnough(found token) bool {
	const enough, plenty = 3, 12
	previous := d.spelling(d.previous)
	parted := isSeparator(previous) || found.symbol == symEnd || strings.Contains(d.source[d.previous.start:found.start], "\n")
	count := 0
	for t := d.next(d.resumed); t.start < found.start && t.symbol != symEnd && count < plenty; t = d.next(t.end) {
		count++
		parted = parted || isSeparator(d.spelling(t))
	}
	switch {
	case count == plenty:
		return true
	case d.garbled:
		return parted && count >= enough
	case parted:
		return count > 0
	}
	// A keyword or a closing bracket that came too early says nothing against the rest of its line.
	early := d.previous.symbol >= symOpen && !strings.ContainsAny(previous, openers)
	return early && count >= enough
}

// closesString reports whether the quote of an unclosed string looks like the end of one: a
// word comes before it, and none after it.
func (d *diagnosis) closesString(t token) bool {
	before, _ := utf8.DecodeLastRuneInString(d.source[:t.start])
	after, _ := utf8.DecodeRuneInString(d.source[t.start+1:])
	return !unicode.IsSpace(before) && !strings.ContainsRune(openers, before) && !inName(after)
}
