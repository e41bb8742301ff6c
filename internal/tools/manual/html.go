package manual

import (
	"html"
	"strings"
	"unicode"

	"github.com/slift-lang/slift/internal/tools/judgement"
)

// markup is HTML of our own. A string is not one, so an author's text reaches the
// page only as an argument of put, which escapes it.
type markup string

type writer struct{ out strings.Builder }

// put writes m, with a text for each %s.
func (w *writer) put(m markup, texts ...string) {
	for i, part := range strings.Split(string(m), "%s") {
		if i > 0 {
			w.out.WriteString(html.EscapeString(strings.Map(legal, texts[i-1])))
		}
		w.out.WriteString(part)
	}
}

// legal replaces the control characters, which HTML does not allow.
func legal(r rune) rune {
	if unicode.IsControl(r) && r != '\n' && r != '\t' {
		return unicode.ReplacementChar
	}
	return r
}

func (w *writer) formula(t judgement.Text) {
	for _, span := range t {
		switch span.Style {
		case judgement.Token:
			w.put("<code>%s</code>", span.Text)
		case judgement.Function:
			w.put("<b>%s</b>", span.Text)
		case judgement.Variable:
			stem, index, primes := judgement.Subscript(span.Text)
			if w.put("<var>%s", stem); index != "" {
				w.put("<sub>%s</sub>", index)
			}
			w.put("%s</var>", primes)
		default:
			w.put("%s", span.Text)
		}
	}
}

// element writes a formula between two tags.
func (w *writer) element(open markup, t judgement.Text, close markup) {
	w.put(open)
	w.formula(t)
	w.put(close)
}

func (w *writer) block(class string, b judgement.Block) {
	w.put(`<div class="%s math">`, class)
	for _, line := range b {
		w.put("<div>%s", strings.Repeat("\u2002", line.Indent))
		w.element("", line.Text, "</div>")
	}
	w.put("</div>\n")
}

func (w *writer) prose(comment string) {
	for _, paragraph := range judgement.Paragraphs(comment) {
		w.element("<p>", paragraph, "</p>\n")
	}
}
