package nfc

import (
	"slices"
	"strings"
	"sync"
)

// A database is the generated table, made fit for looking up.
type database struct {
	class       map[rune]uint8 // the combining class, which orders marks
	parts       map[rune][]rune
	composite   map[[2]rune]rune
	joins       map[rune]bool // it may combine with the character before it, or pass it
	neverNormal map[rune]bool
}

var characters = sync.OnceValue(func() *database {
	d := &database{map[rune]uint8{}, map[rune][]rune{}, map[[2]rune]rune{}, map[rune]bool{}, map[rune]bool{}}
	for entry := range slices.Chunk([]rune(classes), 2) {
		d.class[entry[0]] = uint8(entry[1])
		d.joins[entry[0]] = true
	}
	for entry := range slices.Chunk([]rune(composites), 3) {
		d.parts[entry[0]] = entry[1:]
		d.composite[[2]rune(entry[1:])] = entry[0]
		d.joins[entry[2]] = true
	}
	for line := range strings.Lines(replaced) {
		entry := []rune(strings.TrimSuffix(line, "\n"))
		d.parts[entry[0]] = entry[1:]
		d.neverNormal[entry[0]] = true
		if d.joins[entry[1]] {
			d.joins[entry[0]] = true
		}
	}
	return d
})

// The syllables of Hangul are numbered by their letters, and need no table. A syllable is a
// leading consonant, a vowel, and a trailing consonant or none.
const (
	firstSyllable = 0xAC00
	firstLeading  = 0x1100
	firstVowel    = 0x1161
	noTrailing    = 0x11A7
	leadings      = 19
	vowels        = 21
	trailings     = 28 // with none
)

func isLeading(r rune) bool  { return firstLeading <= r && r < firstLeading+leadings }
func isVowel(r rune) bool    { return firstVowel <= r && r < firstVowel+vowels }
func isTrailing(r rune) bool { return noTrailing < r && r < noTrailing+trailings }

// isOpenSyllable reports whether r is a syllable with no trailing consonant.
func isOpenSyllable(r rune) bool {
	n := r - firstSyllable
	return 0 <= n && n < leadings*vowels*trailings && n%trailings == 0
}

// behaviour reports whether r belongs to the segment of the character before it, and whether
// it changes even when it stands alone.
func behaviour(r rune) (joins, changes bool) {
	d := characters()
	return d.joins[r] || isVowel(r) || isTrailing(r), d.neverNormal[r]
}

// decompose appends the parts of r. A syllable stays whole: no mark can come between its letters.
func decompose(runes []rune, r rune) []rune {
	parts := characters().parts[r]
	if parts == nil {
		return append(runes, r)
	}
	return append(decompose(runes, parts[0]), parts[1:]...)
}

// composite returns the character that two compose to, or 0.
func composite(first, second rune) rune {
	switch {
	case isLeading(first) && isVowel(second):
		return firstSyllable + ((first-firstLeading)*vowels+second-firstVowel)*trailings
	case isOpenSyllable(first) && isTrailing(second):
		return first + second - noTrailing
	}
	return characters().composite[[2]rune{first, second}]
}
