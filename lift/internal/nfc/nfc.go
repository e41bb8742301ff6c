// Package nfc composes accents, so that é is one text whether it was saved as one
// character or as e and a mark. It gives Unicode's Normalization Form C.
//
// A text is cut into segments, each a character and all that may combine with it.
// A segment is decomposed, its marks are put in order, and it is composed again.
// The table is loaded only for a text that may need it.
package nfc

import (
	"iter"
	"slices"
	"strings"
	"unicode/utf8"
)

// String returns the normal form of text: text itself, if that is normal.
func String(text string) string {
	var out strings.Builder
	done := 0
	for c := range Changes(text) {
		out.WriteString(text[done:c.Start])
		out.WriteString(c.Text)
		done = c.End
	}
	if done == 0 {
		return text
	}
	return out.String() + text[done:]
}

// A Change says that the normal form has Text in place of the bytes from Start to End.
type Change struct {
	Start, End int
	Text       string
}

// Changes yields, in order, what makes text normal.
func Changes(text string) iter.Seq[Change] {
	return func(yield func(Change) bool) {
		var room []rune
		for start, end := suspect(text, 0); start < end; start, end = suspect(text, end) {
			room = room[:0]
			for _, r := range text[start:end] {
				room = decompose(room, r)
			}
			order(room)
			normal := compose(room)
			// What stays is left out, since it may be a quote before a mark.
			for len(normal) > 0 && start < end {
				r, size := utf8.DecodeRuneInString(text[start:])
				if r != normal[0] {
					break
				}
				start += size
				normal = normal[1:]
			}
			if start < end && !yield(Change{start, end, string(normal)}) {
				return
			}
		}
	}
}

// isPlain reports whether r is in a range that normalising neither changes nor joins to the
// character before: Latin, most of Greek and Cyrillic, and the arrows and operators. It needs no
// table, so a language with the token λ or → does not load one.
func isPlain(r rune) bool {
	return r < 0x300 || 0x388 <= r && r < 0x483 || 0x2190 <= r && r < 0x2329
}

// suspect returns the first segment from an offset on that may not be normal. It is
// empty if there is none.
func suspect(text string, from int) (start, end int) {
	// Of a stretch of ASCII, only the last character can start one.
	for from+1 < len(text) && text[from]|text[from+1] < utf8.RuneSelf {
		from++
	}
	start = from
	found := false
	for i := from; i < len(text); {
		r, size := rune(text[i]), 1
		if r >= utf8.RuneSelf {
			r, size = utf8.DecodeRuneInString(text[i:])
		}
		joins, changes := false, false
		if !isPlain(r) {
			joins, changes = behaviour(r)
		}
		if !joins {
			if found {
				return start, i
			}
			start = i
		}
		if r == utf8.RuneError {
			start = i + size // a byte that is no character must stay as it is
		}
		found = found || joins || changes
		i += size
	}
	if !found {
		return 0, 0
	}
	return start, len(text)
}

// order sorts each run of marks by their classes. Marks of one class keep their order.
func order(runes []rune) {
	class := characters().class
	for start := 0; start < len(runes); {
		end := start
		sorted := true
		for end < len(runes) && class[runes[end]] != 0 {
			sorted = sorted && (end == start || class[runes[end-1]] <= class[runes[end]])
			end++
		}
		if !sorted {
			sortMarks(runes[start:end], class)
		}
		start = end + 1
	}
}

// sortMarks sorts by counting, which takes linear time however many marks there are.
func sortMarks(marks []rune, class map[rune]uint8) {
	var next [257]int // the index of each class's next mark
	for _, r := range marks {
		next[int(class[r])+1]++
	}
	for c := 1; c < len(next); c++ {
		next[c] += next[c-1]
	}
	for _, r := range slices.Clone(marks) {
		marks[next[class[r]]] = r
		next[class[r]]++
	}
}

// compose joins each character to the last one of class 0 before it, if the two have a
// composite and no mark of its class or a higher one is left between them. It works in place.
func compose(runes []rune) []rune {
	class := characters().class
	out := runes[:0]
	base := -1
	for _, r := range runes {
		last := len(out) - 1
		if base >= 0 && (base == last || class[out[last]] < class[r]) {
			joined := composite(out[base], r)
			if joined != 0 {
				out[base] = joined
				continue
			}
		}
		if class[r] == 0 {
			base = len(out)
		}
		out = append(out, r)
	}
	return out
}
