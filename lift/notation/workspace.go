package notation

import (
	"sync"

	"github.com/slift-lang/slift/lift/term"
)

// A workspace has the memory for reading one short program, and is used again for the next. Only a
// caller that drops all nodes may give one to a parser. Without one, a parser allocates as it goes.
type workspace struct {
	// parser is that of the first reading. Its slices keep their room.
	parser parser
	taken  bool

	nodes    [workspaceNodes]Node
	children [2 * workspaceNodes]*Node
	// The numbers of those that are in use.
	nodeCount, childCount int

	// spans are those of the term that is being built, and name holds one of its names until that has a place.
	spans Spans
	name  term.Box
}

// workspaceNodes is enough for a few lines. A longer program gets its further nodes from the heap.
const workspaceNodes = 256

// mostKeptText is the length of the longest text whose workspace is kept, since its slices grow with the text.
const mostKeptText = 1 << 12

var workspaces = sync.Pool{New: func() any { return new(workspace) }}

// newParser returns an empty parser: that of w the first time, and otherwise a new one. w may be nil.
func (w *workspace) newParser() *parser {
	if w == nil || w.taken {
		return new(parser)
	}
	w.taken = true
	w.parser.space = w
	return &w.parser
}

// newNode returns a zero node. w may be nil.
func (w *workspace) newNode() *Node {
	if w == nil || w.nodeCount == len(w.nodes) {
		return new(Node)
	}
	w.nodeCount++
	return &w.nodes[w.nodeCount-1]
}

// newChildren returns room for so many. w may be nil.
func (w *workspace) newChildren(n int) []*Node {
	if w == nil || w.childCount+n > len(w.children) {
		return make([]*Node, n)
	}
	w.childCount += n
	return w.children[w.childCount-n : w.childCount : w.childCount]
}

var textCon = term.Text("").Con()

// nameOn returns a name at a spot, in one allocation.
func (w *workspace) nameOn(spot term.Spot, name string) term.Value {
	if spot == 0 {
		return term.Text(name)
	}
	// On makes a copy, since the box has no place.
	return w.name.Hold(textCon, name).On(spot)
}

// release empties w, and keeps it for another text.
func (w *workspace) release() {
	p := &w.parser
	if len(p.source) > mostKeptText {
		return
	}
	clear(w.nodes[:w.nodeCount])
	clear(w.children[:w.childCount])
	w.nodeCount = 0
	w.childCount = 0
	w.taken = false
	w.name = term.Box{}
	w.spans.sorted = w.spans.sorted[:0]
	clear(p.memos)
	clear(p.parts[:cap(p.parts)])
	*p = parser{
		memos:   p.memos[:0],
		parts:   p.parts[:0],
		scanner: scanner{tokens: p.tokens[:0], indices: p.indices[:0]},
	}
	workspaces.Put(w)
}
