package notation

import (
	"cmp"
	"slices"
	"strings"

	"github.com/slift-lang/slift/lift/source"
	"github.com/slift-lang/slift/lift/term"
)

// describe returns the error for the furthest failure. A few kinds of mistake have messages of
// their own. Any other is told by what was found and wanted, with a note on its likeliest cause.
func (d *diagnosis) describe() *source.Error {
	d.nesting.advance(d.found().start)
	d.speakOfLines()
	err := d.badToken()
	if err == nil && d.explanation != "" {
		err = d.unwanted()
	}
	note := d.foreign()
	if err == nil && note == nil {
		err = d.unknownOperator()
	}
	if err == nil && note == nil {
		err = d.misspelt()
	}
	if err != nil {
		return err
	}
	if note == nil {
		note = d.keywordAsName()
	}
	if note == nil {
		note = d.repair()
	}
	if note != nil && d.nesting.startsLine(d.found()) {
		d.advice = "" // it takes the line for a part of the one before
	}
	err = d.unwanted()
	if note != nil {
		err.AddNote(*note)
	} else {
		d.noteOpen(err)
	}
	return err
}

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
	found := p.found()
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
	found := p.found()
	return found.symbol >= symDeclared && nameLength(p.spelling(found)) > 0 && slices.Contains(p.wishes, wish{phrase: basePhrases[term.IdKind]})
}

// keywordAsName returns a note if the failure is at a keyword, or just after one, that was earlier
// read as a name, as in `let do = 1 in f do`; or if it is for want of one, as in `if r. then a else b`.
// The plain reading, which takes no keyword for a name, has failed at that earlier place.
func (d *diagnosis) keywordAsName() *source.Note {
	plain := d.parsers[0]
	name := plain.found()
	word := plain.spelling(name)
	found := d.found()
	if name.start == found.start || !plain.wantsNameForKeyword() {
		return nil
	}
	if d.wishesFor(word) {
		return d.noteAt(name, "this "+quote(word)+" is read as a name, since one must stand here")
	}
	if word != d.spelling(found) && (word != d.spelling(d.nesting.last) || d.nesting.last.start == name.start) {
		return nil
	}
	d.misnamed = append(d.misnamed, word)
	return d.noteAt(name, quote(word)+" is a keyword, and is a name only where nothing else can stand; choose another name")
}

// speakOfLines puts a failure at the end of a statement in terms of layout. The parser does that
// where a form wants the token that a line end stands for, but not where that token is an operator.
func (d *diagnosis) speakOfLines() {
	layout := d.grammar.spec.Layout
	found := d.found()
	n := d.nesting
	if !d.laidOut || layout.Line == "" || d.explanation != "" || found.symbol == symEnd || n.innermost() != nil {
		return
	}
	indent, first := n.indentOf(found)
	if !first && !slices.Contains(d.wishes, wish{phrase: endOfLine}) {
		for i, w := range d.wishes {
			if w.phrase == d.endPhrase() || w.phrase == endOfBlock {
				d.wishes[i].phrase = endOfLine
			}
		}
	}
	if first && layout.Indent != "" && indent > n.indent && d.missingToken(found) == nil && d.mends(edit{n.last.end, found.start, layout.Line + " "}) {
		d.explainIndent(d.far)
	}
}
