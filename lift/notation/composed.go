package notation

import (
	"context"
	"sort"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/slift-lang/slift/lift/internal/nfc"
	"github.com/slift-lang/slift/lift/internal/stacks"
	"github.com/slift-lang/slift/lift/source"
	"github.com/slift-lang/slift/lift/term"
)

// A composition is a copy of a file with its accents composed. The parser reads the copy, so
// tokens, names and patterns need know nothing of accents. It takes the content of strings from
// the original, and what it returns is moved back there.
type composition struct {
	original, copy *source.File
	changes        []change
}

// A change is a range of the copy that differs from its range of the original.
type change struct{ copy, original span }

// parseComposed reads a range of a file as if its accents were composed.
func (g *Grammar) parseComposed(ctx context.Context, file *source.File, start, end int, sort *term.Sort, holes *Holes, space *workspace) (*Node, error) {
	c := compose(file, start, end)
	if c == nil {
		return g.parse(ctx, file, start, end, sort, holes, nil, space)
	}
	n, err := g.parse(ctx, c.copy, start, len(c.copy.Text), sort, holes, c, space)
	return c.node(n), c.error(err)
}

// compose returns a copy of file up to end, composed from start on; or nil if that changes nothing.
func compose(file *source.File, start, end int) *composition {
	var text strings.Builder
	var changes []change
	done := 0
	for c := range nfc.Changes(file.Text[start:end]) {
		// A Greek question mark would become a semicolon, and another sign a back quote.
		if len(c.Text) == 1 && !unicode.IsLetter(rune(c.Text[0])) {
			continue
		}
		text.WriteString(file.Text[done : start+c.Start])
		from := text.Len()
		text.WriteString(c.Text)
		done = start + c.End
		changes = append(changes, change{span{int32(from), int32(text.Len())}, span{int32(start + c.Start), int32(done)}})
	}
	if changes == nil {
		return nil
	}
	text.WriteString(file.Text[done:end])
	return &composition{file, &source.File{Name: file.Name, Text: text.String()}, changes}
}

// offset returns the offset in the original of one in the copy.
func (c *composition) offset(offset int) int {
	i := sort.Search(len(c.changes), func(i int) bool { return int(c.changes[i].copy.start) >= offset })
	if i == 0 {
		return offset
	}
	last := c.changes[i-1]
	if offset >= int(last.copy.end) {
		return offset + int(last.original.end-last.copy.end)
	}
	// Between a letter and a mark that stays apart from it, the nearest character will do.
	moved := min(offset+int(last.original.start-last.copy.start), int(last.original.end)-1)
	for !utf8.RuneStart(c.original.Text[moved]) {
		moved--
	}
	return moved
}

// written returns a range of the source as its author wrote it.
func (p *parser) written(start, end int) string {
	if p.composed == nil {
		return p.source[start:end]
	}
	return p.composed.original.Text[p.composed.offset(start):p.composed.offset(end)]
}

// node returns n with the offsets of the original. It copies, since nodes may be shared.
func (c *composition) node(n *Node) *Node {
	if n == nil {
		return nil
	}
	stacks.Relieve(1)
	moved := *n
	moved.Offset = c.offset(n.Offset)
	moved.End = c.offset(n.End)
	moved.Children = make([]*Node, len(n.Children))
	for i, child := range n.Children {
		moved.Children[i] = c.node(child)
	}
	return &moved
}

// error returns err, which may be nil, with the places of the original.
func (c *composition) error(err error) error {
	var all source.Errors
	for _, e := range source.All(err) {
		moved := &source.Error{Pos: c.pos(e.Pos), End: c.offset(e.End), Message: e.Message, Cause: e.Cause}
		for _, note := range e.Notes() {
			moved.AddNote(source.Note{Pos: c.pos(note.Pos), End: c.offset(note.End), Message: note.Message})
		}
		all = append(all, moved)
	}
	if all == nil {
		return nil
	}
	return source.Join(all)
}

func (c *composition) pos(p source.Pos) source.Pos {
	if p.File != c.copy {
		return p
	}
	return c.original.At(c.offset(p.Offset))
}
