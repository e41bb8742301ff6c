package notation

import (
	"slices"
	"strings"
)

// The printer writes a line end or an indented block wherever the parser would read it back as the
// token that it stands for, and the token itself elsewhere. Whether it can often depends on what
// comes next, so a token waits until the next one is written.

// lines is the printer's state of layout.
type lines struct {
	around *neighbours // nil if the text is one line
	// open holds the brackets that the text is within, the innermost last.
	open  []openBracket
	depth int // how many of them indent their lines

	ending  *item // a token that may print as a line end, and waits
	newLine bool  // the next token starts a line
	// fresh says that no statement has begun since the start of the text, a block, or a line end.
	fresh bool
}

type openBracket struct {
	// kind is the region that the parser will be in, but for a block that prints on one line.
	kind    regionKind
	indents bool
}

const (
	indentation = "    "
	// maxIndents keeps the text of deeply nested blocks from growing as the square of their depth.
	maxIndents = 32
)

func (p *printer) startLines() {
	layout := p.grammar.spec.Layout
	p.lines = lines{}
	if p.inline || !layout.isSet() {
		return
	}
	whole := openBracket{kind: lined}
	if layout.Indent != "" {
		whole.kind = indented
	}
	p.lines = lines{around: p.grammar.neighbours(), open: []openBracket{whole}, fresh: true}
}

func (l *lines) kind() regionKind { return l.open[len(l.open)-1].kind }

// writeToken writes a token, or what stands for it.
func (p *printer) writeToken(it *item) {
	switch {
	case p.lines.around == nil:
		p.out.token(it)
	case it.ending != written && p.lines.kind() != bracketed && !p.lines.fresh && p.lines.ending == nil:
		p.lines.ending = it
	case it.opens == indented && p.canIndent():
		p.settleEnding(symOther)
		p.openBlock(indented)
	case it.closes:
		p.closeBracket(it)
	default:
		p.beforeText(it.symbol)
		p.out.token(it)
		p.lines.fresh = p.grammar.isLine(it)
		p.openBracket(it)
	}
}

// beforeText settles what waits for the next token, and starts its line if it has one.
func (p *printer) beforeText(next symbol) {
	if p.lines.around == nil {
		return
	}
	p.settleEnding(next)
	if p.lines.newLine {
		p.out.line(strings.Repeat(indentation, p.lines.depth))
	}
	p.lines.newLine = false
	p.lines.fresh = false
}

// settleEnding writes the token that waits, or a line end. The token after it is next, which is
// symEnd at the end of the text or of a block that has lines.
func (p *printer) settleEnding(next symbol) {
	it := p.lines.ending
	if it == nil {
		return
	}
	p.lines.ending = nil
	switch {
	case next != p.grammar.lexicon.line && p.lines.around.startsStatement(next),
		next != p.grammar.lexicon.line && next != symOther && it.ending == terminates:
		p.lines.newLine = true
	default:
		p.beforeText(it.symbol)
		p.out.tight = true
		p.out.token(it)
	}
}

// startStatement puts the next element of a list of statements on a line of its own.
func (p *printer) startStatement(c piece) {
	if p.lines.around != nil && p.lines.kind() != bracketed && !p.lines.fresh && p.lines.around.startsStatement(p.first(c)) {
		p.lines.newLine = true
	}
}

// openBracket enters the region of a token that was written.
func (p *printer) openBracket(it *item) {
	switch {
	case it.opens == inherited:
	case it.opens != bracketed && p.blockHasLines():
		p.openBlock(lined)
	default:
		p.lines.open = append(p.lines.open, openBracket{kind: bracketed})
	}
}

func (p *printer) openBlock(kind regionKind) {
	p.lines.open = append(p.lines.open, openBracket{kind: kind, indents: true})
	p.lines.depth++
	p.lines.newLine = true
	p.lines.fresh = true
}

func (p *printer) closeBracket(it *item) {
	last := len(p.lines.open) - 1
	bracket := p.lines.open[last]
	if bracket.indents {
		p.settleEnding(symEnd)
		p.lines.depth--
		p.lines.newLine = true
	}
	p.lines.open = p.lines.open[:last]
	p.lines.fresh = false
	if bracket.kind != indented {
		p.beforeText(it.symbol)
		p.out.token(it)
		p.openBracket(it)
	}
}

// blockHasLines reports whether the block whose opening token was just taken off the stack gets lines of its own.
func (p *printer) blockHasLines() bool {
	top := &p.stack[len(p.stack)-1]
	return p.lines.depth < maxIndents && !top.place.closes && !top.tight
}

// canIndent reports whether indentation alone can stand for the tokens of that block. It must
// have a line to hang from, and what follows it will start a line, which must not look like a new statement.
func (p *printer) canIndent() bool {
	if p.lines.kind() != indented || p.lines.fresh || p.lines.newLine || p.lines.ending != nil || !p.blockHasLines() {
		return false
	}
	first := p.first(p.stack[len(p.stack)-1])
	if !p.lines.around.startsStatement(first) {
		return false
	}
	after := p.closerIndex() - 1
	if after < 0 {
		return true
	}
	next := p.stack[after]
	return next.statement || next.token() && (next.place.ending != written || next.place.closes) ||
		!p.lines.around.startsStatement(p.first(next))
}

// closerIndex returns where the stack has the token that closes that block.
func (p *printer) closerIndex() int {
	depth := 1
	for i, c := range slices.Backward(p.stack) {
		if c.place.closes {
			depth--
		}
		if depth == 0 {
			return i
		}
		if c.place.opens != inherited {
			depth++
		}
	}
	return 0
}
