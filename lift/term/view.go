package term

import (
	"sync/atomic"
	"unsafe"
)

// A View is the node of a suspended term that stands for data of Go's, such as a slice. Nothing
// is read until something looks into the term, and then only one level: the parts are views again.
// A view is closed and is a value. It has no template and no environment.
//
// The runtime embeds a View, as the first field, in a struct that tells where the data is. The
// number of the Value is one more than a position in that data, so the tails of a list share a node.
type View struct {
	node
	Form *ViewForm
}

// A ViewForm is what the views of one type of data have in common.
type ViewForm struct {
	// Realize returns the plain term that a view stands for.
	Realize func(v Value, m *Meter) Value
	// Compare orders two views of one constructor, unless it leaves that to their plain terms.
	Compare func(a, b Value, m *Meter) (order int, settled bool)
}

// viewFlags mark a view. No other node has both.
const viewFlags = indexedFlag | templateFlag

// HoldView returns a term of c in w, at position 0. It changes the term that it returned before.
// The operands of c must not be one of a base sort alone.
func HoldView(w *View, c *Con, form *ViewForm) Value {
	w.node = node{con: c, flags: viewFlags | closedFlag | markFlag}
	w.Form = form
	return Value{&w.node, 1}
}

// ViewOf returns the node of v and its position if v is a view, and otherwise nil.
func ViewOf(v Value) (*View, int) {
	if !v.isView() {
		return nil, 0
	}
	return (*View)(unsafe.Pointer(v.p)), int(v.n - 1)
}

// ViewFrom returns the term of w at a position. It checks nothing.
func ViewFrom(w *View, position int) Value { return Value{&w.node, int64(position) + 1} }

func (v Value) isView() bool { return atomic.LoadUint32(&v.p.flags)&viewFlags == viewFlags }

func (v Value) viewForm() *ViewForm { return (*View)(unsafe.Pointer(v.p)).Form }
