package judgement

import (
	"strings"
	"unicode"

	"golang.org/x/text/width"
)

// A Style tells what a piece of a formula is, so that a format can choose its font.
type Style uint8

// The styles.
const (
	Mark     Style = iota // a sign or a word of the meta-language
	Token                 // text of the language's programs
	Variable              // a variable of the meta-language
	Function              // the name of a function, an effect or an interpretation
)

// A Span is text in one style.
type Span struct {
	Style Style
	Text  string
}

// A Text is a formula on one line.
type Text []Span

// A Line is a line of a formula that takes several.
type Line struct {
	Indent int
	Text   Text
}

// A Block is a formula on as many lines as it needs.
type Block []Line

func mark(s string) Text     { return Text{{Mark, s}} }
func token(s string) Text    { return Text{{Token, s}} }
func variable(s string) Text { return Text{{Variable, s}} }
func function(s string) Text { return Text{{Function, s}} }

func concat(parts ...Text) Text {
	var all Text
	for _, part := range parts {
		for _, span := range part {
			if n := len(all) - 1; n >= 0 && span.Style == all[n].Style && (span.Style == Mark || span.Style == Token) {
				all[n].Text += span.Text
			} else if span.Text != "" {
				all = append(all, span)
			}
		}
	}
	return all
}

func join(parts []Text, separator string) Text {
	var all []Text
	for i, part := range parts {
		if i > 0 {
			all = append(all, mark(separator))
		}
		all = append(all, part)
	}
	return concat(all...)
}

func enclose(open string, t Text, close string) Text { return concat(mark(open), t, mark(close)) }

// String returns the text without its styles.
func (t Text) String() string {
	var out strings.Builder
	for _, span := range t {
		out.WriteString(span.Text)
	}
	return out.String()
}

// String returns the lines, with no newline after the last.
func (b Block) String() string {
	return strings.Join(mapped(b, func(l Line) string { return strings.Repeat(" ", l.Indent) + l.Text.String() }), "\n")
}

// then adds t after a gap on the last line if it fits there, and else on a new one.
func (b Block) then(gap string, t Text) Block {
	last := &b[len(b)-1]
	if longer := concat(last.Text, mark(gap), t); last.Indent+longer.Width() <= Columns {
		last.Text = longer
		return b
	}
	return append(b, Line{last.Indent + 2, t})
}

// Width returns how many columns of a terminal t takes.
func (t Text) Width() (n int) {
	for _, span := range t {
		for _, r := range span.Text {
			switch kind := width.LookupRune(r).Kind(); {
			case unicode.In(r, unicode.Mn, unicode.Me, unicode.Cf):
			case kind == width.EastAsianWide || kind == width.EastAsianFullwidth:
				n += 2
			default:
				n++
			}
		}
	}
	return n
}

// Wrap breaks t at spaces into lines of at most the given width, where it can.
func (t Text) Wrap(columns int) []Text {
	if t.Width() <= columns {
		return []Text{t}
	}
	var lines []Text
	var line, word, space Text
	flush := func() {
		if longer := concat(line, space, word); line == nil || longer.Width() <= columns {
			line = longer
		} else {
			lines, line = append(lines, line), concat(word)
		}
		word = nil
	}
	for _, span := range t {
		for i, piece := range strings.Split(span.Text, " ") {
			if i > 0 {
				flush()
				space = Text{{span.Style, " "}}
			}
			word = append(word, Span{span.Style, piece})
		}
	}
	flush()
	return append(lines, line)
}

// Subscript splits the name of a variable, such as e12', into "e", "12" and "'".
func Subscript(name string) (stem, index, primes string) {
	bare := strings.TrimRight(name, "'")
	stem = strings.TrimRight(bare, "0123456789")
	return stem, bare[len(stem):], name[len(bare):]
}

func mapped[A, B any](items []A, f func(A) B) []B {
	results := make([]B, len(items))
	for i, item := range items {
		results[i] = f(item)
	}
	return results
}

// Paragraphs splits a doc comment at its blank lines. What stands between two
// backquotes becomes a Token, and the rest a Mark.
func Paragraphs(comment string) (paragraphs []Text) {
	lines := mapped(strings.Split(comment, "\n"), strings.TrimSpace)
	for rest := range strings.SplitSeq(strings.Join(lines, "\n"), "\n\n") {
		var text Text
		for rest = strings.TrimSpace(rest); rest != ""; {
			before, after, _ := strings.Cut(rest, "`")
			code, next, closed := strings.Cut(after, "`")
			if !closed {
				before, code = rest, ""
			}
			text, rest = concat(text, mark(before), token(code)), next
		}
		if text != nil {
			paragraphs = append(paragraphs, text)
		}
	}
	return paragraphs
}
