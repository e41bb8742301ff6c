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

// wantsNameForKeyword reports whether a keyword stands at the furthest failure, where a name could.
func (p *parser) wantsNameForKeyword() bool {
	found := *p.peek(p.far)
	return found.symbol >= symDeclared && nameLength(p.spelling(found)) > 0 && slices.Contains(p.wishes, wish{phrase: basePhrases[term.IdKind]})
}

// keywordAsName returns a note if the failure is at a keyword, or just after one, that was earlier
// read as a name, as in `let do = 1 in f do`; or if it is for want of one, as in `if r. then a else b`.
// The plain reading, which takes no keyword for a name, has failed at that earlier place.
func (d *diagnosis) keywordAsName() *source.Note {
	plain := d.parsers[0]
	name := *plain.peek(plain.far)
	word := plain.spelling(name)
	found := d.found()
	if name.start == found.start || !plain.wantsNameForKeyword() {
		return nil
	}
	if d.wishesFor(word) {
		return new(d.noteAt(name, "this "+quote(word)+" is read as a name, since one must stand here"))
	}
	if word != d.spelling(found) && (word != d.spelling(d.nesting.last) || d.nesting.last.start == name.start) {
		return nil
	}
	d.misnamed = append(d.misnamed, word)
	return new(d.noteAt(name, quote(word)+" is a keyword, and is a name only where nothing else can stand; choose another name"))
}
