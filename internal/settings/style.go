package settings

import (
	"slices"

	"github.com/slift-lang/slift/internal/syntax"
	"github.com/slift-lang/slift/lift/notation"
	"github.com/slift-lang/slift/lift/source"
)

// styleOptions are the words that may follow the quotes of a string, or the word text after an operand.
var styleOptions = []struct {
	word    string
	field   func(*notation.Style) *bool
	meaning string
}{
	{"raw", func(s *notation.Style) *bool { return &s.Raw }, "has no escapes"},
	{"guarded", func(s *notation.Style) *bool { return &s.Guarded }, "has no escapes, but goes on past a quote after a backslash"},
	{"multiline", func(s *notation.Style) *bool { return &s.Multiline }, "may hold line ends"},
	{"doubled", func(s *notation.Style) *bool { return &s.Doubled }, "holds a quote that is written twice"},
	{"codepoints", func(s *notation.Style) *bool { return &s.CodePoints }, `reads \xe9 as a character, not a byte`},
}

// style takes the words that come next.
func (r *reader) style() notation.Style {
	var style notation.Style
	var words []string
	for _, o := range styleOptions {
		words = append(words, o.word)
	}
	for r.sees(syntax.Word) {
		i := slices.Index(words, r.option(words...))
		if i >= 0 {
			*styleOptions[i].field(&style) = true
		}
	}
	return style
}

// styleWords returns the options of a style, each after a space.
func styleWords(style notation.Style) string {
	text := ""
	for _, o := range styleOptions {
		if *o.field(&style) {
			text += " " + o.word
		}
	}
	return text
}

// ReadText returns the style that one or more words in parentheses give an operand of a form.
func ReadText(words []syntax.Argument) (*notation.Style, *source.Error) {
	r := &reader{usage: "s(text) or s(text raw multiline)", rest: words}
	if !r.take("text") {
		r.expected("the word text")
	}
	style := r.style()
	return &style, r.fault
}

// WriteText returns what follows an operand of the given style in a form.
func WriteText(style notation.Style) string { return "(text" + styleWords(style) + ")" }
