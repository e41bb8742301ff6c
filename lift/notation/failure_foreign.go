package notation

import (
	"cmp"
	"slices"
	"strings"

	"github.com/slift-lang/slift/lift/source"
	"github.com/slift-lang/slift/lift/term"
)

// foreignComments are the ways in which other languages write a comment.
var foreignComments = []comment{{open: "#"}, {open: "//"}, {open: "--"}, {"/*", "*/"}, {"(*", "*)"}}

// foreignComment returns the end of a comment in the way of another language, if a token is a
// part of its mark, or else 0.
func (s *scanner) foreignComment(t token) int32 {
	for _, marks := range foreignComments {
		for start := max(t.start-int32(len(marks.open))+1, s.origin); start <= t.start; start++ {
			body, marked := strings.CutPrefix(s.source[start:], marks.open+" ")
			apart := start == s.origin || isBlank(rune(s.source[start-1]))
			if !marked || !apart || s.lexicon.reserves(marks.open) {
				continue
			}
			length := strings.Index(body, cmp.Or(marks.close, "\n"))
			if length >= 0 {
				return int32(len(s.source) - len(body) + length + len(marks.close))
			}
			if marks.close == "" {
				return int32(len(s.source))
			}
		}
	}
	return 0
}

// foreign returns a note if the token at the furthest failure starts a comment or a string in the
// way of another language.
func (p *parser) foreign() *source.Note {
	found := *p.peek(p.far)
	if p.foreignComment(found) > 0 && len(p.lexicon.comments) > 0 {
		own := p.lexicon.comments[0]
		if own.close != "" {
			return &source.Note{Message: "a comment stands between " + quote(own.open) + " and " + quote(own.close)}
		}
		return &source.Note{Message: "a comment starts with " + quote(own.open)}
	}
	mark := p.spelling(found)
	quotes := found.symbol == symOther && (mark == "'" || mark == "`") && strings.Contains(firstLine(p.source[found.end:]), mark)
	if quotes && slices.Contains(p.startingWishes(), wish{phrase: basePhrases[term.StringKind]}) {
		return &source.Note{Message: `a string stands between double quotes, as in "text"`}
	}
	return nil
}
