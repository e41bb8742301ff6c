package notation

import (
	"github.com/slift-lang/slift/lift/internal/stacks"
	"github.com/slift-lang/slift/lift/term"
)

// A Node is a part of a quotation.
type Node struct {
	Kind   NodeKind
	height int32 // of the term that it stands for
	// Offset is where its text starts in the file, parentheses included.
	Offset int
	// End is where its text ends, parentheses included. A part with no text ends where it starts.
	End int
	// Sort is the sort of the place where it stands.
	Sort     *term.Sort
	Con      *term.Con
	Children []*Node
	Value    term.Value
	Name     string
}

// A NodeKind tells what a Node is, and which of its fields are set.
type NodeKind uint8

// The kinds of node.
const (
	ConNode      NodeKind = iota // Con, and a child for each operand
	LiteralNode                  // Value: an Int, a Float, a Bool or a String
	NameNode                     // Name, at the place of an Id; as an expression, under the variable constructor
	FreshNode                    // @Name, which stands where a NameNode may
	HoleNode                     // Name, an operand of the rule
	TypeofNode                   // typeof, with one child
	InferredNode                 // an inferred or a computed operand, which has no text
	ListNode                     // the elements as children; the last may be a SpliceNode
	SpliceNode                   // Name, an operand of the rule that is the rest of a list; Sort is the list's
	TupleNode                    // the parts as children
	OptionNode                   // one child, or none
)

// term builds the term of a node that has no hole, and adds the spans of its parts.
// It also returns the rank of the term's spot.
func (n *Node) term(space *workspace) (t term.Value, rank int) {
	stacks.Relieve(1)
	space.spans.add(n)
	var room [4]term.Value
	args := room[:0]
	for _, child := range n.Children {
		arg, childRank := child.term(space)
		args = append(args, arg)
		rank = max(rank, n.rankAround(child, childRank))
	}
	return n.build(space, term.ReadAt(n.Offset, rank), args), rank
}

// build returns the term of a node, given those of its children.
func (n *Node) build(space *workspace, spot term.Spot, args []term.Value) term.Value {
	switch n.Kind {
	case ConNode:
		return n.Con.NewOn(spot, args...)
	case LiteralNode:
		return n.Value.On(spot)
	case NameNode:
		return space.nameOn(spot, n.Name)
	case ListNode:
		return term.List(args...).On(spot)
	case TupleNode:
		return term.TupleCon(len(args)).NewOn(spot, args...)
	case OptionNode:
		if len(args) == 0 {
			return term.NoneCon.NewOn(spot)
		}
		return term.SomeCon.NewOn(spot, args...)
	}
	return term.Blank()
}
