package term

import (
	"sync/atomic"
	"unsafe"
)

// A Room is the memory of one term, seen as an array of Values: its node, then
// what follows the node. It lets a collector lay terms out in memory of its own
// in the shape that the rest of this package reads.
type Room []Value

// MaxRoom is the most Values that a managed Room can have.
const MaxRoom = 1<<(32-flagBits) - 1

func (r Room) node() *node { return (*node)(unsafe.Pointer(&r[0])) }

func roomAt(p *node, size int) Room { return unsafe.Slice((*Value)(unsafe.Pointer(p)), size) }

// RoomOf returns the room of v, or nil if v is a proxy or has no operand or text in memory. That
// of a cell ends after its content, and that of a collection is its node; neither may be copied.
func RoomOf(v Value) Room {
	switch {
	case v.p == nil || v.isProxy():
		return nil
	case v.p.con.layout == inText, v.p.con == cellCon:
		return roomAt(v.p, 2)
	case v.p.con.collection:
		return roomAt(v.p, 1)
	case v.Suspended():
		return roomAt(v.p, int(v.n)+1)
	case v.p.con.layout == inWord, v.p.con.layout == inTime:
		return nil
	case v.p.has(writtenFlag):
		return roomAt(v.p, v.p.con.arity+2)
	case v.p.con.arity == 0:
		return nil
	}
	return roomAt(v.p, v.p.con.arity+1)
}

// Managed returns the room of v if a collector manages it, and otherwise nil.
func Managed(v Value) Room {
	if v.p == nil || !v.p.has(MaxRoom<<flagBits) || v.p.has(indexedFlag) {
		return nil
	}
	return roomAt(v.p, int(v.p.flags>>flagBits))
}

// Pin notes that v outlives every run and leads to no managed room, so that no
// collector needs a copy of it.
func Pin(v Value) { v.p.set(pinnedFlag) }

// Pinned reports whether Pin was called on v.
func Pinned(v Value) bool { return v.p.has(pinnedFlag) }

// Term returns a term of c in r, whose operands the caller puts in r[1:].
func (r Room) Term(c *Con, offset int32) Value {
	p := r.node()
	p.con = c
	p.spot = SpotAt(int(offset))
	return Value{p: p}
}

// Text returns c applied to s, in a room of two.
func (r Room) Text(c *Con, s string) Value {
	v := r[:2].Term(c, -1)
	(*textNode)(unsafe.Pointer(v.p)).text = s
	v.n = int64(keyOf(s))
	return v
}

// Suspend is the function Suspend in r. The environment is r[2:].
func (r Room) Suspend(c *Con, t *Template, offset int32) Value {
	p := r.Term(c, offset).p
	p.flags |= closedFlag | templateFlag
	r[1].p = (*node)(unsafe.Pointer(t))
	return Value{p, int64(len(r) - 1)}
}

// Copy returns a copy of v in r, which is as large as the room of v.
func (r Room) Copy(v Value) Value {
	copy(r[1:], roomAt(v.p, len(r))[1:])
	p := r.node()
	p.con = v.p.con
	p.spot = max(v.p.spot, 0) // a copy of a list has no layout
	p.flags &= MaxRoom << flagBits
	p.flags |= atomic.LoadUint32(&v.p.flags) & (closedFlag | writtenFlag | markFlag)
	if v.Suspended() {
		p.flags |= templateFlag
	}
	return Value{p, v.n}
}

// Close notes that the term in r has no free name, so that no walk enters it.
func (r Room) Close() { r.node().flags |= closedFlag }

// Manage gives r, which is empty, to a collector.
func (r Room) Manage() { r.node().flags = uint32(len(r)) << flagBits }

// First returns the managed room that r starts with, or nil if r starts with free space.
func (r Room) First() Room {
	if size := r.node().flags >> flagBits; size > 0 {
		return r[:size]
	}
	return nil
}

// Con returns the constructor of the term in r.
func (r Room) Con() *Con { return r.node().con }

// Refs returns the places in r that hold values. A suspended term must be from
// Room.Suspend or Room.Copy.
func (r Room) Refs() []Value {
	switch p := r.node(); {
	case p.con.layout == inText:
		return nil
	case p.has(templateFlag):
		return r[2:]
	}
	return r[1:]
}

// TextSize returns the length of the text that r points to, or 0.
func (r Room) TextSize() int {
	if p := r.node(); p.con.layout == inText {
		return len((*textNode)(unsafe.Pointer(p)).text)
	}
	return 0
}

// Reached reports whether a collector has come to r.
func (r Room) Reached() bool { return r.node().has(reachedFlag) }

// Toggle changes whether r is Reached.
func (r Room) Toggle() { r.node().flags ^= reachedFlag }

// Move copies r to another room, and leaves the way there for Moved.
func (r Room) Move(to Room) {
	copy(to, r)
	r.Toggle()
	r[1].p = to.node()
}

// Moved returns v, whose room r was moved, at its new place.
func (r Room) Moved(v Value) Value { return Value{r[1].p, v.n} }
