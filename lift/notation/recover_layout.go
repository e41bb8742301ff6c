package notation

import "strings"

// A walk does not know which blocks are open around it. So its own steps take any line end for any
// token that layout can stand for. The operands that it reads are held to layout in full, in the
// region of a block whose margin is that of their first line.

// lineMargins is what a walker knows of the lines of a text with layout.
type lineMargins struct {
	// lineLimit is the end of the line of the walker's position, and inBlock is its region.
	lineLimit int32
	inBlock   region
	// byMargin has one region for all lines of a margin, so that they share what the parser remembers.
	byMargin map[string]region
}

// settle returns a position, or under layout the start of the next token if that is on a later line.
func (w *walker) settle(at int32) int32 {
	next := w.peek(at)
	if w.laidOut && next.startsLine && next.symbol != symEnd {
		return next.start
	}
	return at
}

// atLineStart reports whether the walker is at the start of a line, or at the end of the text.
func (w *walker) atLineStart() bool {
	next := w.peek(w.at)
	space := w.source[len(strings.TrimRightFunc(w.source[:next.start], isBlank)):next.start]
	return next.symbol == symEnd || strings.Contains(space, "\n")
}

// readItem reads the item after a thread's gap, in each region that it may stand in.
func (w *walker) readItem(t thread) {
	it := &t.gap.item[0]
	if !w.laidOut {
		w.readIn(region{kind: bracketed}, t)
		return
	}
	layout := w.grammar.spec.Layout
	if w.atLineStart() {
		ends := it.text == layout.Line || it.text == layout.Dedent
		if it.kind == Token && (it.text == layout.Indent || ends && (layout.Indent == "" || w.setting.mayEndStatement(w.at))) {
			w.add(thread{t.gap.next, cursor{at: w.at, open: closed, afterToken: true}})
		}
		for _, block := range t.gap.blocks {
			w.add(thread{block, t.cursor})
		}
	}
	enclosed := it.kind != Token && w.setting.mayBeEnclosed(w.at)
	if enclosed {
		w.readIn(region{kind: bracketed}, t)
	}
	if enclosed || it.kind == Token || layout.Indent == "" {
		w.readIn(region{kind: lined}, t)
	}
	if it.kind != Token && layout.Indent != "" {
		w.readIn(w.blockRegion(), t)
	}
}

// blockRegion returns the region of an indented block with the margin of the walker's line.
func (w *walker) blockRegion() region {
	start := w.peek(w.at).start
	if w.byMargin != nil && start < w.lineLimit {
		return w.inBlock
	}
	from, to := marginAt(w.source, start)
	line, _, _ := strings.Cut(w.source[start:], "\n")
	w.lineLimit = start + int32(len(line))
	if w.byMargin == nil {
		w.byMargin = map[string]region{}
	}
	margin := w.source[from:to]
	if w.byMargin[margin].kind == inherited {
		w.byMargin[margin] = region{kind: indented, from: -1, first: max(from-1, w.origin)}
	}
	w.inBlock = w.byMargin[margin]
	return w.inBlock
}

// enterBlocks joins the gap before each operand that may start with an indented block to the forms
// that do. The walk reads such a block line by line, since it does not know the margin around it.
func (g *graph) enterBlocks(grammar *Grammar) {
	if grammar.spec.Layout.Indent == "" {
		return
	}
	heads := grammar.neighbours().blockHeads
	for _, gap := range g.gaps {
		if gap.item == nil || gap.item[0].table == nil {
			continue
		}
		for _, r := range heads[gap.item[0].table] {
			gap.blocks = append(gap.blocks, g.starts[r])
		}
	}
}
