package notation

import (
	"slices"
	"strings"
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
	space := n.source[min(n.last.end, t.start):t.start]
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
