package notation

import (
	"slices"
	"strings"

	"github.com/slift-lang/slift/lift/source"
)

// A bracketKind is an index into openers and closers.
type bracketKind int

const (
	openers = "([{"
	closers = ")]}"

	noBracket bracketKind = -1
)

// closerKind returns the kind of bracket that a token closes, as `]` and `|]` do.
func closerKind(text string) bracketKind {
	if text == "" || strings.ContainsAny(text, openers) {
		return noBracket
	}
	return bracketKind(strings.IndexByte(closers, text[len(text)-1]))
}

func (k bracketKind) opener() string { return openers[k : k+1] }
func (k bracketKind) closer() string { return closers[k : k+1] }

// A balance tells for each kind of bracket how many more were opened than closed.
type balance [len(openers)]int

// add counts the brackets in the text of a token.
func (b *balance) add(text string) {
	for kind := range b {
		b[kind] += strings.Count(text, openers[kind:kind+1]) - strings.Count(text, closers[kind:kind+1])
	}
}

// A bracket is one that opens, with what the lines around it tell.
type bracket struct {
	token
	kind   bracketKind
	line   int // how many lines with tokens stand before its own
	indent int // of its line
	// left is the first later line that is indented no further than its own, or 0. It stays 0
	// for a block whose very first line is so, since that text is not indented at all.
	left int
}

func (b bracket) same(other bracket) bool { return b.start == other.start }

// A nesting follows the brackets of a text, token by token and without parsing it.
type nesting struct {
	*scanner
	heads map[symbol]bool // the tokens that start a form
	// last and secondLast are the last tokens passed, and lineEnd is the last of the line before.
	last, secondLast, lineEnd token

	line   int
	indent int
	margin int // the indentation of the first line
	open   []bracket
	unleft []int // the indices in open of those around which the lines are still indented
	// depth is like the counts of open, but a line with a fault in it never lowers it.
	depth     balance
	lineDepth balance // at the start of the line
	faulty    int     // the last line with a fault
	// askew is the last bracket to be closed at the start of a line that is indented less than
	// its own, and not within another such. If one is missing, it is likely that of askew.
	askew bracket
	// fresh is the start of the last token that isFresh.
	fresh int32
}

func newNesting(p *parser) *nesting {
	n := &nesting{scanner: &p.scanner, last: token{start: p.origin, end: p.origin}, line: -1, faulty: -1, heads: map[symbol]bool{}}
	for _, t := range p.grammar.tables {
		for s := range t.heads.byToken {
			n.heads[s] = true
		}
	}
	return n
}

func (n *nesting) clone() *nesting {
	other := *n
	other.open = slices.Clone(n.open)
	other.unleft = slices.Clone(n.unleft)
	return &other
}

// advance passes the tokens that end by a position.
func (n *nesting) advance(to int32) {
	for n.last.end < to {
		t := n.next(n.last.end)
		if t.symbol == symEnd || t.end > to {
			return
		}
		n.pass(t)
	}
}

// indentOf returns the indentation of a token after the last, and whether it starts its line.
func (n *nesting) indentOf(t token) (indent int, first bool) {
	space := n.source[n.last.end:t.start]
	end := strings.LastIndexByte(space, '\n')
	return len(space) - end - 1, end >= 0 || n.line < 0
}

// startsLine reports whether the token after the last starts a line.
func (n *nesting) startsLine(t token) bool {
	_, first := n.indentOf(t)
	return first
}

// isFresh reports whether the token after the last starts a line at the margin, and may start a term
// that continues no list.
func (n *nesting) isFresh(t token) bool {
	indent, first := n.indentOf(t)
	starts := t.symbol != symEnd && (t.symbol <= symOpen || n.heads[t.symbol]) && closerKind(n.signs(t)) == noBracket
	return first && indent <= n.margin && starts && n.spelling(n.last) != ","
}

// signs returns the text of a token, unless it is a literal, whose brackets do not count.
func (n *nesting) signs(t token) string {
	if t.symbol < symOpen && t.symbol != symOther {
		return ""
	}
	return n.spelling(t)
}

func (n *nesting) pass(t token) {
	indent, first := n.indentOf(t)
	if first {
		n.startLine(t, indent)
	}
	var change balance
	change.add(n.signs(t))
	for i, count := range change {
		kind := bracketKind(i)
		n.depth[kind] = max(n.depth[kind]+count, 0)
		if n.line == n.faulty {
			n.depth[kind] = max(n.depth[kind], n.lineDepth[kind])
		}
		for range count {
			n.unleft = append(n.unleft, len(n.open))
			n.open = append(n.open, bracket{token: t, kind: kind, line: n.line, indent: n.indent})
		}
		for range -count {
			n.close(kind, first)
		}
	}
	n.secondLast = n.last
	n.last = t
}

func (n *nesting) startLine(t token, indent int) {
	if n.line < 0 {
		n.margin = indent
	}
	closes := closerKind(n.signs(t)) != noBracket
	if n.isFresh(t) {
		n.fresh = t.start
	}
	n.lineEnd = n.last
	n.lineDepth = n.depth
	n.line++
	n.indent = indent
	for len(n.unleft) > 0 && !closes {
		last := len(n.unleft) - 1
		b := &n.open[n.unleft[last]]
		if b.indent < indent {
			break
		}
		if b.start != n.lineEnd.start {
			b.left = n.line
		}
		n.unleft = n.unleft[:last]
	}
}

// close closes the innermost bracket. If that is of another kind, one of the two is wrong,
// and it is closed together with one around it that fits.
func (n *nesting) close(kind bracketKind, startsLine bool) {
	top := len(n.open) - 1
	if top < 0 {
		return
	}
	b := n.open[top]
	if b.kind != kind && top > 0 && n.open[top-1].kind == kind {
		top--
	}
	if startsLine && n.indent < b.indent && n.askew.start < b.start {
		n.askew = b
	}
	n.open = n.open[:top]
	kept, _ := slices.BinarySearch(n.unleft, top)
	n.unleft = n.unleft[:kept]
}

// fault notes that the token after the last is at fault, and returns its line.
func (n *nesting) fault(t token) int {
	n.faulty = n.line
	if n.startsLine(t) {
		n.faulty++
		return n.faulty
	}
	for kind := range n.depth {
		n.depth[kind] = max(n.depth[kind], n.lineDepth[kind])
	}
	return n.faulty
}

// innermost returns the bracket that was opened last and is still open, or nil.
func (n *nesting) innermost() *bracket {
	if len(n.open) == 0 {
		return nil
	}
	return &n.open[len(n.open)-1]
}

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
	found := *d.peek(d.far)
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
	err.AddNote(d.noteAt(before, "the string before it starts here, and may lack its closing quote"))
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
			err.AddNote(d.noteAt(first, message))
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
	if b == nil {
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
		err.AddNote(d.noteAt(n.askew.token, "by the indentation, this "+quote(d.spelling(n.askew.token))+" is not closed"))
	case wished && mismatched, outside && lacking(), wished && slices.ContainsFunc(d.openAtEnd(), b.same):
		err.AddNote(d.unclosed(*b))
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
			err.AddNote(d.noteAt(b.token, "this "+quote(d.spelling(b.token))+" is not closed either"))
			next = b.line
		}
	}
}

func (d *diagnosis) unclosed(b bracket) source.Note {
	return d.noteAt(b.token, "this "+quote(d.spelling(b.token))+" is not closed")
}
