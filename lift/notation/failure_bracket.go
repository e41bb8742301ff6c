package notation

import (
	"slices"
	"strings"

	"github.com/slift-lang/slift/lift/source"
)

// openAtEnd returns the brackets that the whole text leaves open.
func (d *diagnosis) openAtEnd() []bracket {
	if d.ending == nil {
		d.ending = d.nesting.clone()
		d.ending.advance(int32(len(d.source)))
	}
	return d.ending.open
}

// noteOpen adds a note on what is still open at the furthest failure, if that may be the cause.
func (d *diagnosis) noteOpen(err *source.Error) {
	found := d.found()
	if !d.noteString(err, found) && !d.noteForm(err, found) {
		d.noteBracket(err, found)
	}
}

// noteString tells of a string of several lines that touches the token found. Such a string has
// likely been closed by the quote that was to open the next.
func (d *diagnosis) noteString(err *source.Error, found token) bool {
	before := d.nesting.last
	text := d.spelling(before)
	if before.symbol != symString || before.end != found.start || found.symbol == symEnd || !strings.Contains(text, "\n") {
		return false
	}
	before.end = before.start + int32(strings.IndexByte(text, '\n'))
	err.AddNote(*d.noteAt(before, "the string before it starts here, and may lack its closing quote"))
	return true
}

// noteForm tells of the token that starts a form, if the form lacks a later token after an
// operand: the `while` of a missing `end`, or the `let` of a missing `in`.
func (d *diagnosis) noteForm(err *source.Error, found token) bool {
	for _, a := range d.unfinished {
		items := a.rule.items
		if a.at != d.far || items[0].kind != Token {
			continue
		}
		first := *d.peek(a.start)
		for i := 1; i < len(items); i++ {
			it := &items[i]
			afterOperand := items[i-1].table != nil || items[i-1].group()
			if it.kind != Token || !afterOperand || isSeparator(it.text) || !d.wishesFor(it.text) {
				continue
			}
			if closerKind(it.text) != noBracket {
				return false
			}
			near := !strings.Contains(d.source[first.start:found.start], "\n")
			if found.symbol != symEnd && near {
				return false
			}
			message := "this " + quote(items[0].text) + " has no " + quote(it.text) + " yet"
			if i == len(items)-1 {
				message = "this " + quote(items[0].text) + " is still open; " + quote(it.text) + " would close it"
			}
			err.AddNote(*d.noteAt(first, message))
			return true
		}
	}
	return false
}

// noteBracket tells of a bracket that is left open, or that the token found has none to close.
func (d *diagnosis) noteBracket(err *source.Error, found token) {
	n := d.nesting
	closes := closerKind(n.signs(found))
	if closes != noBracket && !slices.ContainsFunc(n.open, func(b bracket) bool { return b.kind == closes }) && !d.hasText {
		if n.innermost() == nil || !d.wishesFor(n.innermost().kind.closer()) {
			err.AddNote(source.Note{Message: "no " + quote(closes.opener()) + " is open here"})
			return
		}
	}
	b := n.innermost()
	if b == nil || d.failedWithin(b) && found.symbol != symEnd {
		return
	}
	wished := slices.ContainsFunc(d.spokenWishes(), func(w wish) bool { return closerKind(w.token) == b.kind })
	mismatched := found.symbol == symEnd || closes != noBracket && closes != b.kind
	// By its indentation, the line of the token found is outside the bracket.
	indent, first := n.indentOf(found)
	if !first {
		indent = n.indent
	}
	outside := (first || n.line > b.line) && indent <= b.indent
	askew := n.askew.start > b.start && n.askew.kind == b.kind
	lacking := func() bool {
		return slices.ContainsFunc(d.openAtEnd(), func(other bracket) bool { return other.kind == b.kind })
	}
	switch {
	case askew && (wished || outside) && lacking():
		err.AddNote(*d.noteAt(n.askew.token, "by the indentation, this "+quote(d.spelling(n.askew.token))+" is not closed"))
	case wished && mismatched, outside && lacking(), wished && slices.ContainsFunc(d.openAtEnd(), b.same):
		err.AddNote(*d.unclosed(*b))
	}
	if found.symbol == symEnd && wished {
		d.noteEarlier(err)
	}
}

// noteEarlier tells of a few more brackets that are open at the end of the text, if the indentation
// left each before the next was opened. They are faults of their own, which the parser read past.
func (d *diagnosis) noteEarlier(err *source.Error) {
	const few = 3
	next := d.nesting.innermost().line
	for _, b := range slices.Backward(d.nesting.open) {
		if b.left > 0 && b.left <= next && len(err.Notes()) <= few {
			err.AddNote(*d.noteAt(b.token, "this "+quote(d.spelling(b.token))+" is not closed either"))
			next = b.line
		}
	}
}

func (d *diagnosis) unclosed(b bracket) *source.Note {
	return d.noteAt(b.token, "this "+quote(d.spelling(b.token))+" is not closed")
}
