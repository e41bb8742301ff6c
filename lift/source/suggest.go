package source

import (
	"iter"
	"strings"
	"unicode/utf8"
)

// longestTyped is the length of the longest name that gets a suggestion.
const longestTyped = 64

// Suggest returns "; did you mean X?" for the candidate nearest to a misspelt
// name, or "" if none is near.
func Suggest(name string, candidates iter.Seq[string]) string {
	if len(name) > utf8.UTFMax*longestTyped || utf8.RuneCountInString(name) > longestTyped {
		return ""
	}
	typed := []rune(strings.ToLower(name))
	best, least := "", (len(typed)+1)/3+1
	for c := range candidates {
		known := []rune(strings.ToLower(c))
		if c == name || len(known) > len(typed)+least {
			continue
		}
		d := distance(typed, known)
		if d < len(typed) && (d < least || d == least && best != "" && c < best) {
			best, least = c, d
		}
	}
	if best == "" {
		return ""
	}
	return "; did you mean " + best + "?"
}

// distance counts the insertions, deletions, changes and swaps that turn a into b.
func distance(a, b []rune) int {
	older, old, row := make([]int, len(b)+1), make([]int, len(b)+1), make([]int, len(b)+1)
	for j := range row {
		row[j] = j
	}
	for i := range a {
		older, old, row = old, row, older
		row[0] = i + 1
		for j := range b {
			change := old[j]
			if a[i] != b[j] {
				change++
			}
			row[j+1] = min(change, row[j]+1, old[j+1]+1)
			if i > 0 && j > 0 && a[i] == b[j-1] && a[i-1] == b[j] {
				row[j+1] = min(row[j+1], older[j-1]+1)
			}
		}
	}
	return row[len(b)]
}
