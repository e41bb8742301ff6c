package source

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// This file quotes the text of a span, with a mark under each of its characters.

const (
	// excerptRadius is how many characters of a long line are shown on each side of a span,
	// and at each end of a long span.
	excerptRadius = 80
	// excerptLines is the most lines that are shown of a span. A longer one loses those before its last.
	excerptLines = 4
	ellipsis     = "..."
)

// clamp returns a span that is within f, and is empty if its end is unknown.
func (f *File) clamp(start, end int) (int, int) {
	start = min(max(start, 0), len(f.Text))
	return start, min(max(end, start), len(f.Text))
}

// writeExcerpt writes the lines of a span. An empty span gets one mark.
func writeExcerpt(out *strings.Builder, indent string, pos Pos, end int) {
	if pos.File == nil || pos.File.Text == "" {
		return
	}
	text := pos.File.Text
	start, end := pos.File.clamp(pos.Offset, end)
	end = start + len(strings.TrimRight(text[start:end], " \t\n"))
	lines := 1 + strings.Count(text[start:end], "\n")
	for shown := 1; shown < lines; shown++ {
		if shown == excerptLines-1 && lines > excerptLines {
			out.WriteString(indent + ellipsis + "\n")
			start = skipBlanks(text, strings.LastIndexByte(text[:end], '\n')+1)
			break
		}
		lineEnd := start + strings.IndexByte(text[start:], '\n')
		if start == lineEnd && shown > 1 {
			out.WriteString("\n")
		} else {
			writeLine(out, indent, text, start, lineEnd)
		}
		start = skipBlanks(text, lineEnd+1)
	}
	writeLine(out, indent, text, start, end)
}

func skipBlanks(text string, offset int) int {
	return len(text) - len(strings.TrimLeft(text[offset:], " \t"))
}

// writeLine writes the line that has text[start:end], and under it the marks.
func writeLine(out *strings.Builder, indent, text string, start, end int) {
	before := text[strings.LastIndexByte(text[:start], '\n')+1 : start]
	marked := text[start:end]
	after, _, _ := strings.Cut(text[end:], "\n")
	kept := lastRunes(before, excerptRadius)
	if kept != before {
		before = ellipsis + kept
	}
	if firstRunes(marked, 2*excerptRadius) != marked {
		marked = firstRunes(marked, excerptRadius) + ellipsis + lastRunes(marked, excerptRadius)
	}
	kept = firstRunes(after, excerptRadius)
	if kept != after {
		after = kept + ellipsis
	}
	marks := under(marked, "^")
	if !strings.Contains(marks, "^") {
		marks = "^"
	}
	out.WriteString(indent + printable(before+marked+after) + "\n")
	out.WriteString(indent + under(before, " ") + marks + "\n")
}

func firstRunes(text string, n int) string {
	for offset := range text {
		if n == 0 {
			return text[:offset]
		}
		n--
	}
	return text
}

func lastRunes(text string, n int) string {
	start := len(text)
	for ; n > 0 && start > 0; n-- {
		_, size := utf8.DecodeLastRuneInString(text[:start])
		start -= size
	}
	return text[start:]
}

// under returns a filler for each column that text takes. A tab stays, so that it is as wide below as above.
func under(text, filler string) string {
	var line strings.Builder
	for _, r := range printable(text) {
		if r == '\t' {
			line.WriteByte('\t')
		} else {
			line.WriteString(strings.Repeat(filler, columns(r)))
		}
	}
	return line.String()
}

// printable replaces the characters that would give orders to a terminal, or reorder its line.
func printable(text string) string {
	return strings.Map(func(r rune) rune {
		if r != '\t' && unicode.In(r, unicode.Cc, unicode.Bidi_Control) {
			return unicode.ReplacementChar
		}
		return r
	}, text)
}

// columns returns the width of a character in a terminal.
func columns(r rune) int {
	switch {
	case unicode.In(r, unicode.Mn, unicode.Me, unicode.Cf, hangulEndings):
		return 0
	case unicode.Is(wide, r):
		return 2
	}
	return 1
}

// hangulEndings are the vowels and final consonants that join the letter before them in one syllable.
var hangulEndings = &unicode.RangeTable{R16: []unicode.Range16{{Lo: 0x1160, Hi: 0x11FF, Stride: 1}}}

// wide has the blocks of East Asian scripts, of full-width forms and of emoji.
var wide = &unicode.RangeTable{
	R16: []unicode.Range16{
		{Lo: 0x1100, Hi: 0x115F, Stride: 1},
		{Lo: 0x2E80, Hi: 0x303E, Stride: 1},
		{Lo: 0x3041, Hi: 0xA4CF, Stride: 1},
		{Lo: 0xAC00, Hi: 0xD7A3, Stride: 1},
		{Lo: 0xF900, Hi: 0xFAFF, Stride: 1},
		{Lo: 0xFE30, Hi: 0xFE6F, Stride: 1},
		{Lo: 0xFF01, Hi: 0xFF60, Stride: 1},
		{Lo: 0xFFE0, Hi: 0xFFE6, Stride: 1},
	},
	R32: []unicode.Range32{
		{Lo: 0x1F300, Hi: 0x1F64F, Stride: 1},
		{Lo: 0x1F680, Hi: 0x1F6FF, Stride: 1},
		{Lo: 0x1F7E0, Hi: 0x1F7EB, Stride: 1},
		{Lo: 0x1F90C, Hi: 0x1F9FF, Stride: 1},
		{Lo: 0x1FA70, Hi: 0x1FAFF, Stride: 1},
		{Lo: 0x20000, Hi: 0x3FFFD, Stride: 1},
	},
}
