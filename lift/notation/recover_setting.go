package notation

// A setting tells what the text before a walk allows at a position. A diagnosis is one: it does
// not know the forms that are open, but it can count brackets and compare indentation.
type setting interface {
	// admits reports whether the walk may be at a gap.
	admits(g *gap, at int32) bool
	// mayBeEnclosed reports whether the position may be in brackets, which suspend layout.
	mayBeEnclosed(at int32) bool
	// mayEndStatement reports whether a line end may end a statement, if indentation makes blocks.
	mayEndStatement(at int32) bool
}

// unknownSetting is the setting that knows only whether a walk may be in free text. If it may not,
// that keeps the walk from taking code for text.
type unknownSetting struct{ inText bool }

func (a unknownSetting) admits(g *gap, _ int32) bool { return a.inText || !g.text }
func (unknownSetting) mayEndStatement(int32) bool    { return true }
func (unknownSetting) mayBeEnclosed(int32) bool      { return true }

// admits keeps a walk from assuming a bracket that is not there.
func (d *diagnosis) admits(g *gap, at int32) bool {
	if g.within != (balance{}) && d.knowsBrackets(at) {
		for kind, count := range g.within {
			if count > d.nesting.depth[kind]+d.lost[kind] {
				return false
			}
		}
	}
	return unknownSetting{d.inText}.admits(g, at)
}

func (d *diagnosis) mayBeEnclosed(at int32) bool {
	d.nesting.advance(at)
	b := d.nesting.innermost()
	return d.hasText || b != nil && b.left == 0 && !d.nesting.isFresh(*d.peek(at))
}

// mayEndStatement is false before a deeper line, unless the line before is no guide to the block's margin.
func (d *diagnosis) mayEndStatement(at int32) bool {
	n := d.nesting
	if !d.knowsBrackets(at) || n.fresh < d.resumed {
		return true
	}
	indent, _ := n.indentOf(*d.peek(at))
	return indent <= n.indent || n.depth != balance{} || n.lineDepth != balance{} || d.lost != balance{}
}

// knowsBrackets reports whether the nesting is to be trusted at a position. The last fault may be
// an opening bracket that was left out, but what that encloses ends before a fresh line.
func (d *diagnosis) knowsBrackets(at int32) bool {
	d.nesting.advance(at)
	return !d.hasText && (d.nesting.fresh >= d.resumed || d.nesting.isFresh(*d.peek(at)))
}
