package settings

import (
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/slift-lang/slift/lift/notation"
)

// Write returns the declarations that give a language the settings of spec.
func Write(spec notation.Spec) []string {
	var lines []string
	add := func(wanted bool, line string) {
		if wanted {
			lines = append(lines, line)
		}
	}
	add(spec.Names != "", "names `"+spec.Names+"`")
	usual := slices.Equal(spec.LineComment, []string{usualComment}) && len(spec.BlockComment) == 0
	add(len(spec.LineComment)+len(spec.BlockComment) == 0, "comment none")
	for _, mark := range spec.LineComment {
		add(!usual, "comment "+quoted(mark))
	}
	for _, marks := range spec.BlockComment {
		add(true, "comment "+quoted(marks[:]...))
	}
	add(spec.Reserved, "keywords reserved")
	add(spec.Caseless, "keywords caseless")
	add(spec.Capitalised, "keywords capitalised")
	add(len(spec.Soft) > 0, "keywords soft "+quoted(spec.Soft...))
	add(spec.Layout.Line != "", "layout lines "+quoted(spec.Layout.Line))
	add(spec.Layout.Indent != "", "layout indent "+quoted(spec.Layout.Indent, spec.Layout.Dedent))
	for _, quotes := range spec.Strings {
		add(true, writeQuotes(quotes))
	}
	add(len(spec.Ungrouped) > 0, "ungrouped "+strings.Join(spec.Ungrouped, " "))
	for _, sort := range slices.Sorted(maps.Keys(spec.Nouns)) {
		add(true, "noun "+sort+" "+quoted(spec.Nouns[sort]))
	}
	return lines
}

func writeQuotes(quotes notation.Quotes) string {
	line := "strings " + quoted(quotes.Open)
	if quotes.Close != quotes.Open {
		line += " " + quoted(quotes.Close)
	}
	return line + styleWords(quotes.Style)
}

func quoted(texts ...string) string {
	parts := make([]string, len(texts))
	for i, text := range texts {
		parts[i] = strconv.Quote(text)
	}
	return strings.Join(parts, " ")
}

// A Sentence tells the users of a language about a setting. Each %s in
// its Format stands for one of Texts, which are spelt as programs write them.
type Sentence struct {
	Format string
	Texts  []string
}

// Describe returns what the writer of a program needs to know of the settings of spec.
func Describe(spec notation.Spec) []Sentence {
	var sentences []Sentence
	add := func(wanted bool, format string, texts ...string) {
		if wanted {
			sentences = append(sentences, Sentence{format, texts})
		}
	}
	for _, mark := range spec.LineComment {
		add(true, "A comment runs from %s to the end of the line.", mark)
	}
	for _, marks := range spec.BlockComment {
		add(true, "A comment runs from %s to %s.", marks[:]...)
	}
	add(spec.Names != "", "A name matches %s.", spec.Names)
	add(spec.Reserved, "A keyword is no name, even where only a name can stand.")
	add(spec.Caseless, "Keywords may be written in any letter case.")
	add(spec.Capitalised, "A word that starts with a capital letter is a plain name only where it can be nothing else.")
	add(len(spec.Soft) > 0, "These keywords may also be names: "+series(len(spec.Soft))+".", spec.Soft...)
	add(spec.Layout.Line != "", "A line end may stand for %s.", spec.Layout.Line)
	add(spec.Layout.Indent != "", "An indented block stands for one between %s and %s.", spec.Layout.Indent, spec.Layout.Dedent)
	for _, quotes := range spec.Strings {
		format := "A string may stand between %s and %s"
		joint := "; it then "
		for _, o := range styleOptions {
			if *o.field(&quotes.Style) {
				format += joint + o.meaning
				joint = " and "
			}
		}
		add(true, format+".", quotes.Open, quotes.Close)
	}
	add(len(spec.Ungrouped) > 0, "Parentheses do not group in "+series(len(spec.Ungrouped))+".", spec.Ungrouped...)
	return sentences
}

// series returns the format of n texts with commas between them.
func series(n int) string { return strings.Join(slices.Repeat([]string{"%s"}, n), ", ") }
