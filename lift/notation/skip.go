package notation

import (
	"cmp"
	"strings"
	"unicode/utf8"
)

// The parser asks for a token at positions within text too, where a comment mark is no comment,
// and a pattern may take one character at a time. From each of them the scanner would pass over
// the same long stretch. So it remembers where the stretches end, and stays linear.
type stretches struct {
	blanks span  // the latest run of blanks
	long   token // the latest long token
	// closers holds, for a mark that closes comments, the latest search: from where, and where it was found.
	closers map[string]span
	// beyond holds, for the start of a comment, the end of all comments and blanks from there on.
	beyond map[int32]int32
}

func (s span) holds(offset int) bool { return int(s.start) <= offset && offset < int(s.end) }

// skipBlanks returns the offset of the first character from an offset on that is no blank.
func (s *scanner) skipBlanks(from int) int {
	if s.blanks.holds(from) {
		return int(s.blanks.end)
	}
	end := len(s.source) - len(strings.TrimLeftFunc(s.source[from:], isBlank))
	if end > from+1 {
		s.blanks = span{int32(from), int32(end)}
	}
	return end
}

// skip returns the first token from an offset on: its start, its symbol and its length.
func (s *scanner) skip(from int) (start int, found symbol, n int) {
	var comments []int32
	for start = s.skipBlanks(from); ; start = s.skipBlanks(start + n) {
		found, n = s.scanAt(start)
		if found != symComment {
			break
		}
		end, known := s.beyond[int32(start)]
		if known {
			n = int(end) - start
		} else {
			comments = append(comments, int32(start))
		}
	}
	if len(comments) > 1 {
		if s.beyond == nil {
			s.beyond = map[int32]int32{}
		}
		for _, comment := range comments {
			s.beyond[comment] = int32(start)
		}
	}
	return start, found, n
}

// longToken is a length that no keyword has.
const longToken = 256

// scanAt returns the token or the comment that starts at an offset.
func (s *scanner) scanAt(start int) (symbol, int) {
	rest := s.source[start:]
	if rest == "" {
		return symEnd, 0
	}
	left := int(s.long.end) - start
	if left > longToken && (start == int(s.long.start) || start > int(s.long.start) && s.endsAsLong(rest)) {
		return s.long.symbol, left
	}
	found, n := s.lexicon.scan(rest)
	if found == symComment {
		return s.comment(start)
	}
	if n > longToken {
		s.long = token{symbol: found, start: int32(start), end: int32(start + n)}
	}
	return found, n
}

// endsAsLong reports whether a text that starts within the latest long token is a token like it.
func (s *scanner) endsAsLong(text string) bool {
	first, _ := utf8.DecodeRuneInString(text)
	return s.long.symbol == symName && s.lexicon.names == nil && startsName(first)
}

// comment returns the comment whose mark is at an offset.
func (s *scanner) comment(start int) (symbol, int) {
	marks := s.lexicon.commentAt(s.source[start:])
	end := s.find(cmp.Or(marks.close, "\n"), start+len(marks.open))
	if end == len(s.source) && marks.close != "" {
		return symUnclosed, end - start
	}
	return symComment, end + len(marks.close) - start
}

// find returns the offset of the first mark from an offset on, or else the end of the source.
func (s *scanner) find(mark string, from int) int {
	if s.closers[mark].holds(from) {
		return int(s.closers[mark].end)
	}
	before, _, _ := strings.Cut(s.source[from:], mark)
	if s.closers == nil {
		s.closers = map[string]span{}
	}
	s.closers[mark] = span{int32(from), int32(from + len(before))}
	return from + len(before)
}
