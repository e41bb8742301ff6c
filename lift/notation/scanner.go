package notation

// A token is a piece of the text being parsed.
type token struct {
	symbol     symbol
	start, end int32
	memo       int32 // one more than the index of the last operand tried here

	// The rest is for layout. The margin is the blanks at the start of the line, if startsLine.
	marginStart, marginEnd int32
	startsLine             bool
	// lineEndRead marks a position that the parser came to by reading the line end before it.
	lineEndRead bool
}

// A scanner splits a text as far as the parser gets, so that a refusal need
// not wait for the whole of a huge file. A position is the offset at which the
// last item ended, since a pattern may end within a token.
type scanner struct {
	lexicon *lexicon
	source  string
	holes   *Holes // nil for a program
	tokens  []token
	origin  int32   // the first position
	indices []int32 // for each position from origin, one more than the index of its token
	stretches
}

// peek returns the token that comes next at a position.
func (s *scanner) peek(at int32) *token {
	i := int(at - s.origin)
	if i < len(s.indices) && s.indices[i] != 0 {
		return &s.tokens[s.indices[i]-1]
	}
	return s.addToken(at)
}

// addToken is peek for a position that has no token yet.
func (s *scanner) addToken(at int32) *token {
	i := int(at - s.origin)
	if i >= len(s.indices) {
		s.indices = append(s.indices, make([]int32, i+1-len(s.indices))...)
	}
	s.tokens = append(s.tokens, s.next(at))
	s.indices[i] = int32(len(s.tokens))
	return &s.tokens[len(s.tokens)-1]
}

// after returns the position beyond the next token.
func (s *scanner) after(at int32) int32 { return s.peek(at).end }

func (s *scanner) next(at int32) token {
	start, symbol, n := s.skip(int(at))
	if symbol == symEnd {
		return token{symbol: symEnd, start: at, end: at}
	}
	if s.holes != nil {
		symbol, n = s.holes.rescan(s.source[start:], symbol, n)
	}
	next := token{symbol: symbol, start: int32(start), end: int32(start + n)}
	if s.lexicon.laidOut {
		s.findMargin(&next, at)
	}
	return next
}

// findMargin notes whether the token after a position starts a line. The first token has a margin either way.
func (s *scanner) findMargin(next *token, at int32) {
	next.startsLine = next.start > at && s.find("\n", int(at)) < int(next.start)
	if next.startsLine || at == s.origin {
		next.marginStart, next.marginEnd = marginAt(s.source, next.start)
	}
}
