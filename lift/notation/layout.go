package notation

import "strings"

// Layout puts no tokens into the text. The parser knows which region it is in, and asks this file
// at three kinds of place:
//
//   - Where it wants the token that a line end, an indent or a dedent stands for, one of those will do.
//   - Where a term could end or go on, it ends at a line break, if a statement can end there and
//     the next line can start one. So `a` and `-b` on two lines are two statements, `a -` and `b` one.
//   - In an indented block nothing is read from a line that is indented less.
//
// To read a line end is to move to the start of the next line's token, so each is read only once.
// One that also ends a block is read without moving, since the blocks around need it too.

// A regionKind tells what line ends and indentation mean in a part of a text.
type regionKind uint8

const (
	inherited regionKind = iota // of a token that opens no region
	bracketed                   // nothing
	lined                       // a line end can end a statement
	indented                    // that, and indentation can make blocks
)

// A region is a part of the text with one meaning of layout.
type region struct {
	kind regionKind
	from int32 // the position just before it
	// first is the position before the first token of an indented region, whose line has its margin.
	first int32
}

// regions is the parser's state of layout.
type regions struct {
	laidOut bool // the language has a Layout, and the text is no quotation
	region  region
	outer   []region
	around  *neighbours // set if laidOut
	// placed remembers the latest answer of placement, since a margin may be long.
	placed struct {
		at, first int32
		placement
	}
}

// A placement tells how the next token stands to the region.
type placement uint8

const (
	inLine    placement = iota // no line end that counts is before it
	aligned                    // it starts a line, at the margin if the region has one
	deeper                     // it starts a line that is indented more
	outdented                  // it starts a line that is indented less
	mixed                      // tabs and spaces leave it open which
)

func (l Layout) isSet() bool { return l != Layout{} }

// startLayout enters the region of the whole text.
func (p *parser) startLayout() {
	layout := p.grammar.spec.Layout
	p.region = region{kind: bracketed}
	if !layout.isSet() || p.holes != nil {
		return
	}
	p.laidOut = true
	p.around = p.grammar.neighbours()
	p.placed.at = -1
	p.region = region{kind: lined, from: p.origin}
	if layout.Indent != "" {
		p.region = region{kind: indented, from: p.origin, first: p.origin}
	}
}

func (p *parser) enter(r region) {
	p.outer = append(p.outer, p.region)
	p.region = r
}

// leave returns to the region in which p.outer had some length.
func (p *parser) leave(depth int) {
	if len(p.outer) > depth {
		p.region = p.outer[depth]
		p.outer = p.outer[:depth]
	}
}

func (p *parser) leaveInnermost() { p.leave(max(len(p.outer)-1, 0)) }

// suspend enters brackets. It returns what leave needs to return from them.
func (p *parser) suspend() (depth int) {
	depth = len(p.outer)
	if p.laidOut {
		p.enter(region{kind: bracketed})
	}
	return depth
}

// placement tells how the token after a position stands.
func (p *parser) placement(at int32) placement {
	switch {
	case p.region.kind == bracketed || !p.peek(at).startsLine || p.peek(at).symbol == symEnd:
		return inLine
	case p.region.kind == lined:
		return aligned
	case p.placed.at != at || p.placed.first != p.region.first:
		p.placed.at = at
		p.placed.first = p.region.first
		p.placed.placement = compareMargins(p.margin(at), p.margin(p.region.first))
	}
	return p.placed.placement
}

// margin returns the blanks at the start of the line of the token after a position.
func (p *parser) margin(at int32) string {
	next := p.peek(at)
	return p.source[next.marginStart:next.marginEnd]
}

// compareMargins gives a tab no width: a deeper line repeats the margin, and adds to it.
func compareMargins(line, margin string) placement {
	switch {
	case line == margin:
		return aligned
	case strings.HasPrefix(line, margin):
		return deeper
	case strings.HasPrefix(margin, line):
		return outdented
	}
	return mixed
}

// afterStatement reports whether a line end at a position would have no statement to end.
func (p *parser) afterStatement(at int32) bool {
	line := p.grammar.spec.Layout.Line
	return at == p.region.from || line != "" && strings.HasSuffix(p.source[:at], line)
}

// breaks reports whether a position is between two lines that could be two statements.
func (p *parser) breaks(at int32) bool {
	return p.placement(at) == aligned && !p.afterStatement(at) && p.around.startsStatement(p.peek(at).symbol)
}

// indents reports whether a position is before a line that could be the first of an indented block.
func (p *parser) indents(at int32) bool { return p.placement(at) == deeper }

// outside reports whether the next token is beyond the region, and if so says why in a failure.
func (p *parser) outside(at int32) bool {
	switch p.placement(at) {
	case mixed:
		p.explain(at, "this line's indentation mixes tabs and spaces in another way than that of its block; use the same in both")
		return true
	case outdented:
		if len(p.outer) == 0 {
			p.explain(at, "this line is indented less than the first line of the program")
		}
		return true
	}
	return false
}

// barred reports whether layout keeps an operand from starting at a position. Under indentation,
// what a token asks for must be on the same line or a deeper one.
func (p *parser) barred(at int32, afterToken bool) bool {
	if p.region.kind != indented {
		return false
	}
	barred := p.outside(at) || afterToken && p.breaks(at)
	if barred && afterToken {
		p.advise(at, "a line that goes on from the one before must be indented more")
	}
	return barred
}

// endsBefore reports whether layout ends, at a position, something that next may follow.
func (p *parser) endsBefore(next symbolSet, at int32) bool {
	if p.indents(at) {
		return next.has(symBlock) && p.around.startsStatement(p.peek(at).symbol)
	}
	return p.breaks(at) && p.around.endsLine(next)
}

// endsTerm reports whether a term of t that has been read up to a position must end there.
func (p *parser) endsTerm(t *table, at int32) bool {
	return p.peek(at).lineEndRead || p.endsBefore(p.around.sorts[t].follow, at)
}

// prefers reports whether one reading of a term of t wins over another. The longer does, unless it
// goes on where layout ends the shorter: `return` and `x` on two lines are not `return x`.
func (p *parser) prefers(t *table, a, b result) bool {
	if p.region.kind != bracketed && a.node != nil && b.node != nil && a.end != b.end {
		shorter := a
		if b.end < a.end {
			shorter = b
		}
		if shorter.node.End > shorter.node.Offset && p.endsTerm(t, shorter.end) {
			return a.end < b.end
		}
	}
	return a.beats(b)
}

// blockHeads returns the rules that can start a term of t with an indented block at a position.
// If there are any, no other is tried.
func (p *parser) blockHeads(t *table, at int32) []*rule {
	if !p.indents(at) {
		return nil
	}
	return p.around.blockHeads[t]
}

// layoutTails returns the rules that may go on from a term of t at a position, if layout decides that.
func (p *parser) layoutTails(t *table, at int32) (rules []*rule, decides bool) {
	if p.placement(at) == inLine {
		return nil, false
	}
	blocks := p.around.blockTails[t]
	switch {
	case p.outside(at):
		return nil, true
	case p.indents(at) && blocks != nil && p.around.startsStatement(p.peek(at).symbol):
		return blocks, true
	case !p.endsBefore(p.around.sorts[t].follow, at):
		return nil, false
	case p.indents(at):
		return nil, true
	}
	return t.tails.byToken[p.lexicon.line], true
}

// startsElement reports whether layout lets a group take another element, which it need not have.
func (p *parser) startsElement(group *item, at int32) bool {
	if p.placement(at) == inLine {
		return true
	}
	if !group.holdsStatements() {
		return !p.endsBefore(p.around.groups[group].follow, at)
	}
	if group.list == blockList && p.indents(at) {
		p.explainIndent(at)
		return false
	}
	return true
}

// startLine reads the line end before an element of a list of statements, if there is one.
func (p *parser) startLine(group *item, c *cursor) {
	if group.list != noList && p.placement(c.at) == aligned && p.around.startsStatement(p.peek(c.at).symbol) {
		c.at = p.peek(c.at).start
	}
}

func (p *parser) explainIndent(at int32) {
	if p.around.startsStatement(p.peek(at).symbol) {
		p.explain(at, "this line is indented more than the one before, but no block starts here")
	}
}

// impliedToken reads the token of it, or its separator, if layout stands for it. If the token can
// only be implied here, a failure is settled too.
func (p *parser) impliedToken(it *item, c *cursor) (read, settled bool) {
	switch {
	case it.closes && p.region.kind == indented:
		return p.dedent(c), true
	case it.opens == indented && p.indents(c.at):
		p.enter(region{kind: indented, from: c.at, first: c.at})
		*c = cursor{at: p.peek(c.at).start, open: closed, cost: c.cost, written: c.written, afterToken: true}
		return true, true
	case it.symbol == p.lexicon.line && p.lineEnd(c):
		return true, true
	case p.outside(c.at):
		p.wantToken(it, c.at)
		return false, true
	}
	return false, false
}

// wantToken notes that a token was wanted, in the words of layout if that could stand for it.
func (p *parser) wantToken(it *item, at int32) {
	switch {
	case p.region.kind == indented && it.opens == indented:
		p.want(at, wish{phrase: "an indented block"})
	case p.region.kind != bracketed && it.symbol == p.lexicon.line:
		p.want(at, wish{phrase: endOfLine})
	default:
		p.want(at, wish{token: it.text})
	}
}

// crossBracket enters or leaves the region of a token that was written, and ends at a position.
func (p *parser) crossBracket(it *item, end int32) {
	if it.closes {
		p.leaveInnermost()
	}
	switch it.opens {
	case bracketed:
		p.enter(region{kind: bracketed})
	case lined, indented:
		p.enter(region{kind: lined, from: end})
	}
}

// lineEnd reads the end of a line, of the text, or of a block whose tokens are written.
func (p *parser) lineEnd(c *cursor) bool {
	next := *p.peek(c.at)
	if p.region.kind == bracketed || p.afterStatement(c.at) {
		return false
	}
	at := c.at
	switch placement := p.placement(at); {
	case next.symbol == p.lexicon.line && placement != outdented:
		return false
	case placement == deeper:
		p.explainIndent(at)
		return false
	case p.breaks(at):
		at = next.start
		p.peek(at).lineEndRead = true
	case placement == inLine && next.symbol != symEnd && !p.around.closers.has(next.symbol):
		return false
	}
	*c = cursor{at: at, open: closed, cost: c.cost, written: c.written, afterToken: true}
	return true
}

// dedent reads the end of an indented block. The next line must be back at the margin of a block
// around, or at that of the line which opened this one.
func (p *parser) dedent(c *cursor) bool {
	if p.peek(c.at).symbol != symEnd && (!p.outside(c.at) || p.placement(c.at) == mixed) {
		if p.indents(c.at) {
			p.explainIndent(c.at)
		}
		p.want(c.at, wish{phrase: endOfBlock})
		return false
	}
	opened := p.region.from
	p.leaveInnermost()
	if p.indents(c.at) {
		start, end := marginAt(p.source, opened)
		if p.margin(c.at) != p.source[start:end] {
			p.explain(c.at, "this line is indented less than the one before, but lines up with no block around it")
			return false
		}
	}
	*c = cursor{at: c.at, open: closed, cost: c.cost, written: c.written}
	return true
}

// marginAt returns where the blanks at the start of an offset's line start and end.
func marginAt(text string, offset int32) (start, end int32) {
	start = int32(strings.LastIndexByte(text[:offset], '\n') + 1)
	rest := strings.TrimLeftFunc(text[start:offset], isBlank)
	return start, offset - int32(len(rest))
}
