package syntax

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/slift-lang/slift/internal/syntax/parser"
	"github.com/slift-lang/slift/lift/source"
)

// WithSpans returns faults in modules, with an end for each fault and note that has only a
// start. So the stages need keep no more than where each part starts. The span is
//
//   - the first line of a declaration, without its comment;
//   - a bracket, with all up to the one that closes it;
//   - a word or a run of symbols within a quotation; or else
//   - one token.
func WithSpans(faults source.Errors) source.Errors {
	s := spanner{}
	var spanned source.Errors
	for _, fault := range faults {
		whole := &source.Error{Pos: fault.Pos, End: s.end(fault.Pos, fault.End), Message: fault.Message, Cause: fault.Cause}
		for _, note := range fault.Notes() {
			note.End = s.end(note.Pos, note.End)
			whole.AddNote(note)
		}
		spanned = append(spanned, whole)
	}
	return spanned
}

// A spanner holds the tokens of each file that it has been asked about.
type spanner map[*source.File][]*token

func (s spanner) end(pos source.Pos, known int) int {
	if known != 0 || pos.File == nil {
		return known
	}
	if s[pos.File] == nil {
		s[pos.File] = scan(pos.File)
	}
	text := pos.File.Text
	i, _ := slices.BinarySearchFunc(s[pos.File], pos.Offset+1, func(t *token, offset int) int { return t.to - offset })
	rest := s[pos.File][i:]
	switch {
	case len(rest) == 0 || rest[0].from > pos.Offset:
		return pos.Offset
	case rest[0].from < pos.Offset:
		return pos.Offset + wordLength(text[pos.Offset:rest[0].to])
	case pos.Offset == 0 || text[pos.Offset-1] == '\n':
		return endOfLine(text, rest)
	}
	return endOfBracket(rest)
}

// wordLength returns the length of the name or the run of symbols that a text starts with.
func wordLength(text string) int {
	inName := func(r rune) bool { return unicode.In(r, unicode.L, unicode.N, unicode.M) || r == '_' || r == '\'' }
	first, size := utf8.DecodeRuneInString(text)
	isName := inName(first) || first == '@'
	more := strings.IndexFunc(text[size:], func(r rune) bool {
		return inName(r) != isName || unicode.IsSpace(r) || strings.ContainsRune("`@()[]{}\"", r)
	})
	if more < 0 {
		return len(text)
	}
	return size + more
}

// endOfLine returns the end of the last of the tokens that starts on the line of the first.
func endOfLine(text string, tokens []*token) int {
	end := tokens[0].to
	for _, t := range tokens[1:] {
		if t.kind == parser.MetaParserREMARK || strings.Contains(text[end:t.from], "\n") {
			break
		}
		end = t.to
	}
	return end
}

// endOfBracket returns the end of the first token, or of the bracket that closes it.
func endOfBracket(tokens []*token) int {
	depth := 0
	for _, t := range tokens {
		if opens(t) {
			depth++
		} else if closes(t.kind) {
			depth--
		}
		if depth <= 0 {
			return t.to
		}
	}
	return tokens[0].to
}

func opens(t *token) bool { return t.text == "(" || t.text == "[" || t.text == "{" }
