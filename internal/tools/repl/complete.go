package repl

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// constructWords returns the words that :rule takes.
func (r *repl) constructWords() []string {
	words := slices.Clone(r.lang.Grammar.Keywords())
	for _, c := range r.lang.Cons {
		if c.LiftedFrom == nil {
			words = append(words, c.Name)
		}
	}
	slices.Sort(words)
	return slices.Compact(words)
}

// complete returns the words that can end the text before the cursor, and where they start.
func (r *repl) complete(before string) (start int, words []string) {
	known := slices.Concat(r.lang.Grammar.Keywords(), r.inputNames())
	slices.Sort(known)
	known = slices.Compact(known)
	if strings.HasPrefix(before, ":") && !strings.Contains(before, " ") {
		known = nil
		for _, c := range actions() {
			known = append(known, ":"+c.name)
		}
	} else if c, _, _ := split(before); c.argument == construct {
		known = r.constructWords()
	}
	// A keyword may hold a hyphen, so each start of a word is tried, the earliest first.
	start = strings.LastIndexAny(before, " \t") + 1
	for inWord := false; ; {
		next, size := utf8.DecodeRuneInString(before[start:])
		if !inWord {
			for _, word := range known {
				if strings.HasPrefix(word, before[start:]) {
					words = append(words, word)
				}
			}
		}
		if words != nil || size == 0 {
			return start, words
		}
		start, inWord = start+size, unicode.IsLetter(next) || unicode.IsDigit(next) || next == '_' || next == '\''
	}
}

// commonPrefix returns what all the words start with.
func commonPrefix(words []string) string {
	prefix := words[0]
	for _, word := range words {
		for !strings.HasPrefix(word, prefix) {
			_, size := utf8.DecodeLastRuneInString(prefix)
			prefix = prefix[:len(prefix)-size]
		}
	}
	return prefix
}
