package notation

import (
	"strconv"
	"strings"
	"unicode/utf8"
)

func scanString(text string) (symbol, int) {
	i := 1
	for ; i < len(text) && text[i] != '\n'; i++ {
		if text[i] == '"' {
			return symString, i + 1
		}
		if text[i] == '\\' && i+1 < len(text) && text[i+1] != '\n' {
			i++
		}
	}
	return symUnclosed, i
}

// opensString reports whether the lexer takes a token for the start of a string.
// The parser then looks for it in the text itself, which it cannot do to choose a form.
func opensString(text string) bool { return strings.HasPrefix(text, `"`) }

func (p *parser) unquote(at int32) string {
	quoted := p.text(at)
	rest := quoted[1 : len(quoted)-1]
	var out strings.Builder
	for rest != "" {
		r, multibyte, tail, err := strconv.UnquoteChar(rest, '"')
		switch {
		case err != nil:
			_, n := utf8.DecodeRuneInString(rest[1:])
			p.stop(int(p.peek(at).end)-1-len(rest), "the escape "+rest[:1+n]+` is unknown or incomplete; a backslash is written \\`)
			return ""
		case multibyte:
			out.WriteRune(r)
		default:
			out.WriteByte(byte(r))
		}
		rest = tail
	}
	return out.String()
}
