package term

import (
	"sync/atomic"
	"unsafe"
)

// A Proxy is the node of a suspended term that stands for data of Go's, such as a slice. Nothing
// is read until something looks into the term, and then only one level: the parts are proxies again.
// A proxy is closed and is a value. It has no template and no environment.
//
// The runtime embeds a Proxy, as the first field, in a struct that tells where the data is. The
// number of the Value is one more than a position in that data, so the tails of a list share a node.
type Proxy struct {
	node
	Accessor *Accessor
}

// An Accessor is what the proxies of one type of data have in common.
type Accessor struct {
	// Realize returns the plain term that a proxy stands for.
	Realize func(v Value, m *Meter) Value
	// Compare orders two proxies of one constructor, unless it leaves that to their plain terms.
	Compare func(a, b Value, m *Meter) (order int, settled bool)
}

// proxyFlags mark a proxy. No other node has both.
const proxyFlags = indexedFlag | templateFlag

// HoldProxy returns a term of c in w, at position 0. It changes the term that it returned before.
// The operands of c must not be one of a base sort alone.
func HoldProxy(w *Proxy, c *Con, accessor *Accessor) Value {
	w.node = node{con: c, flags: proxyFlags | closedFlag | markFlag}
	w.Accessor = accessor
	return Value{&w.node, 1}
}

// ProxyOf returns the node of v and its position if v is a proxy, and otherwise nil.
func ProxyOf(v Value) (*Proxy, int) {
	if !v.isProxy() {
		return nil, 0
	}
	return (*Proxy)(unsafe.Pointer(v.p)), int(v.n - 1)
}

// ProxyFrom returns the term of w at a position. It checks nothing.
func ProxyFrom(w *Proxy, position int) Value { return Value{&w.node, int64(position) + 1} }

func (v Value) isProxy() bool { return atomic.LoadUint32(&v.p.flags)&proxyFlags == proxyFlags }

func (v Value) accessor() *Accessor { return (*Proxy)(unsafe.Pointer(v.p)).Accessor }
