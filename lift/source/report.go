package source

import (
	"strings"
	"unicode"
)

// Report returns err as a terminal should show it: for each fault its message,
// the source line and a mark under the place. It ends in a newline.
func Report(err error) string {
	var out strings.Builder
	for _, e := range All(err) {
		out.WriteString(e.Error() + "\n" + excerpt(e.Pos))
		for _, note := range e.Notes() {
			out.WriteString("  note: " + note.Message + "\n" + excerpt(note.Pos))
		}
	}
	return out.String()
}

// excerptRadius is how many characters of a line are shown on each side of a mark.
const excerptRadius = 80

func excerpt(p Pos) string {
	if p.File == nil || p.File.Text == "" {
		return ""
	}
	_, start := p.line()
	rest, _, _ := strings.Cut(p.File.Text[p.Offset:], "\n")
	before, after := []rune(p.File.Text[start:p.Offset]), []rune(rest)
	if len(before) > excerptRadius {
		before = append([]rune("..."), before[len(before)-excerptRadius:]...)
	}
	if len(after) > excerptRadius {
		after = append(after[:excerptRadius], []rune("...")...)
	}
	var indent strings.Builder
	for _, r := range before {
		switch {
		case r == '\t':
			indent.WriteByte('\t')
		case unicode.In(r, unicode.Han, unicode.Hiragana, unicode.Katakana, unicode.Hangul):
			indent.WriteString("  ")
		case !unicode.Is(unicode.Mn, r):
			indent.WriteByte(' ')
		}
	}
	line := strings.Map(func(r rune) rune {
		if unicode.IsControl(r) && r != '\t' {
			return unicode.ReplacementChar
		}
		return r
	}, string(before)+string(after))
	return "  " + line + "\n  " + indent.String() + "^\n"
}
