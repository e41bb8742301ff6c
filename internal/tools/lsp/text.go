package lsp

import (
	"sort"
	"strings"
	"unicode"
	"unicode/utf16"
	"unicode/utf8"

	protocol "github.com/tliron/glsp/protocol_3_16"

	"github.com/slift-lang/slift/lift/source"
)

// A text converts between the compiler's byte offsets and the editor's lines and
// UTF-16 columns. Decoding changes only line ends and a byte-order mark, so both
// count the same lines.
type text struct {
	*source.File
	lines []int // the offset at which each starts
	mark  int   // 1 if the editor's text starts with a byte-order mark
}

func newText(name, raw string) *text {
	clean, marked := strings.CutPrefix(raw, "\uFEFF")
	t := &text{File: &source.File{Name: name, Text: strings.ReplaceAll(strings.ReplaceAll(clean, "\r\n", "\n"), "\r", "\n")}, lines: []int{0}}
	if marked {
		t.mark = 1
	}
	for i := range len(t.Text) {
		if t.Text[i] == '\n' {
			t.lines = append(t.lines, i+1)
		}
	}
	return t
}

func (t *text) position(offset int) protocol.Position {
	offset = min(offset, len(t.Text))
	line, column := sort.SearchInts(t.lines, offset+1)-1, 0
	if line == 0 {
		column = t.mark
	}
	for _, r := range t.Text[t.lines[line]:offset] {
		column += utf16.RuneLen(r)
	}
	return protocol.Position{Line: protocol.UInteger(line), Character: protocol.UInteger(column)}
}

func (t *text) span(from, to int) protocol.Range {
	return protocol.Range{Start: t.position(from), End: t.position(to)}
}

// offset takes a position past the end of a line or of the text for that end.
func (t *text) offset(p protocol.Position) int {
	if int(p.Line) >= len(t.lines) {
		return len(t.Text)
	}
	start, left := t.lines[p.Line], int(p.Character)
	if p.Line == 0 {
		left -= t.mark
	}
	for i, r := range t.Text[start:] {
		if left -= utf16.RuneLen(r); left < 0 || r == '\n' {
			return start + i
		}
	}
	return len(t.Text)
}

// lineStart returns the offset of the line that holds an offset.
func (t *text) lineStart(offset int) int { return t.lines[sort.SearchInts(t.lines, offset+1)-1] }

func inName(r rune) bool {
	return unicode.IsLetter(r) && r != 'λ' || unicode.IsDigit(r) || unicode.IsMark(r) || r == '_' || r == '\''
}

// word returns the name that an offset is in or just after, which may be empty.
func (t *text) word(offset int) (from, to int) {
	offset = min(offset, len(t.Text))
	return len(strings.TrimRightFunc(t.Text[:offset], inName)), len(t.Text) - len(strings.TrimLeftFunc(t.Text[offset:], inName))
}

// marked returns the range to underline for a place: a name, or else one character.
func (t *text) marked(offset int) protocol.Range {
	offset = min(offset, len(t.Text))
	_, to := t.word(offset)
	if r, size := utf8.DecodeRuneInString(t.Text[offset:]); to == offset && r != '\n' {
		to += size
	}
	return t.span(offset, to)
}

// faulty returns the range of an error or a note, whose end is 0 if it is not known.
func (t *text) faulty(offset, end int) protocol.Range {
	if end <= offset {
		return t.marked(offset)
	}
	return t.span(offset, end)
}

// token returns the longest of some tokens that stands whole at an offset, or else the word there.
func (t *text) token(offset int, tokens []string) (from, to int) {
	from, to = t.word(offset)
	if to == offset {
		from = offset // a symbol at the cursor comes before a name that ends there
	}
	for _, token := range tokens {
		for start := max(offset-len(token)+1, 0); start <= offset && len(token) > to-from; start++ {
			if end := start + len(token); strings.HasPrefix(t.Text[start:], token) && t.boundary(start) && t.boundary(end) {
				from, to = start, end
			}
		}
	}
	if from == to {
		return t.word(offset)
	}
	return from, to
}

// boundary reports whether an offset is not within a name.
func (t *text) boundary(offset int) bool {
	from, to := t.word(offset)
	return from == offset || to == offset
}
