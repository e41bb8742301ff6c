package term

import (
	"unsafe"

	"github.com/slift-lang/slift/lift/internal/ledger"
)

// A Collection is the mutable part of an array or a table. Like a cell, it is known by its serial
// number, and no walk over a term goes into it. Only the operations of a Store may change it.
type Collection struct {
	// Items has the elements of an array. For a table it has a key and then its value for each
	// entry, in the order of first entry unless a key has been deleted. Its spare room is zero.
	Items  []Value
	Stamp  int64          // for the evaluator that undoes writes
	Ledger *ledger.Ledger // likewise, and to find keys; it may be nil
	serial int64
}

type collectionNode struct {
	node
	Collection
}

// A smallCollection has the room for its first items in the same allocation.
type smallCollection[A [2]Value | [4]Value | [8]Value] struct {
	collectionNode
	room A
}

var (
	arrayCon = declareMutable("array", ArrayKind)
	tableCon = declareMutable("table", TableKind)
)

// NewCollection returns an empty array or table, by its kind, with room for at least so many items.
// Its serial number must differ from that of every other one.
func NewCollection(kind Kind, room int, stamp, serial int64) Value {
	var n *collectionNode
	switch {
	case room <= 2:
		small := new(smallCollection[[2]Value])
		n = &small.collectionNode
		n.Items = small.room[:0]
	case room <= 4:
		small := new(smallCollection[[4]Value])
		n = &small.collectionNode
		n.Items = small.room[:0]
	case room <= 8:
		small := new(smallCollection[[8]Value])
		n = &small.collectionNode
		n.Items = small.room[:0]
	default:
		n = new(collectionNode)
		n.Items = make([]Value, 0, room)
	}
	n.con = arrayCon
	if kind == TableKind {
		n.con = tableCon
	}
	n.Stamp = stamp
	n.serial = serial
	return Value{p: &n.node}
}

// IsCollection reports whether v is an array or a table.
func (v Value) IsCollection() bool { return v.p.con.collection }

// Collection returns the array or the table that v is.
func (v Value) Collection() *Collection {
	if !v.p.con.collection {
		panic("term: the value is no array or table")
	}
	return &(*collectionNode)(unsafe.Pointer(v.p)).Collection
}

// Bytes returns the memory that c takes, without the terms that its items lead to.
func (c *Collection) Bytes() int {
	return int(unsafe.Sizeof(collectionNode{})) + cap(c.Items)*Size + c.Ledger.Bytes()
}

// Serial returns the number that a cell, an array or a table was made with.
func Serial(cell Value) int64 {
	if cell.IsCollection() {
		return cell.Collection().serial
	}
	return cell.Cell().serial
}

// A packedText is a term with the bytes of its text in the same allocation.
type packedText struct {
	textNode
	bytes [16]byte
}

// Packed returns v, which HoldsText, with its node and its text side by side and apart from all others,
// and the bytes that this has taken. It returns v itself if the text is too long, or has a place.
func Packed(v Value) (Value, int) {
	if len(v.Text()) > len(packedText{}.bytes) || v.p.spot != 0 {
		return v, 0
	}
	p := new(packedText)
	p.con = v.p.con
	p.text = unsafe.String(&p.bytes[0], copy(p.bytes[:], v.text()))
	return Value{&p.node, v.n}, int(unsafe.Sizeof(*p))
}
