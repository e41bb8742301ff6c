package godata

import (
	"context"
	"time"
	"unsafe"

	"github.com/slift-lang/slift/lift/internal/chrono"
	"github.com/slift-lang/slift/lift/term"
)

// A Reader reads the data of one run at a time.
type Reader struct {
	World *World // may be nil
	// Meter counts work, and Alloc bytes. Context gives that of the run.
	Meter   *term.Meter
	Alloc   func(bytes int)
	Context func() context.Context

	// given points to what the run was given, and root is its proxy once an input has been read.
	given unsafe.Pointer
	root  *proxy

	// reuses says that no term of the run outlives it, so that the next may have its nodes.
	reuses  bool
	proxies shelf[proxy]
	present shelf[presentProxy]
	texts   shelf[term.Box]
	nodes   shelf[term.Scratch]
	// cell is the one in which Next gives a list.
	cell *term.Scratch

	// These give an address to a value that has none, until it has been read.
	pointer unsafe.Pointer
	word    uint64
	text    string
	// scalars do so for the result and the first arguments of a call, if called says that there was one.
	scalars [5]scalar
	called  bool
}

// A proxy points to a struct, the elements of a slice or an array, a map or an opaque value.
type proxy struct {
	term.Proxy
	data   unsafe.Pointer // for a map, the map itself
	length int            // of a list
	place
}

// A presentProxy is that of a struct which a pointer leads to, with room for the optional around it.
type presentProxy struct {
	proxy
	some term.Scratch
}

// A place tells where data was found, for a fault to name it.
type place struct {
	parent *proxy
	// step is the index of a field or an element, or the key in a map. Without a parent it is the name
	// of the function that gave the data, or zero for what the run was given.
	step term.Value
}

func (v *proxy) accessor() *accessor { return (*accessor)(unsafe.Pointer(v.Accessor)) }

// release lets go of the host's data.
func (v *proxy) release() {
	v.data = nil
	v.place = place{}
}

// proxyOf returns the proxy that a term is and its position, or nil.
func proxyOf(t term.Value) (*proxy, int) {
	v, position := term.ProxyOf(t)
	return (*proxy)(unsafe.Pointer(v)), position
}

// A shelf has the nodes of one kind that runs use again, so that reading allocates nothing.
type shelf[T proxy | presentProxy | term.Box | term.Scratch] struct {
	items []T
	used  int
	// limit is the number of items that this run may use.
	limit int
}

// The numbers of items on a shelf. When a run has used them up they are left to the collector, and
// it gets twice as many.
const (
	leastShelved = 8
	mostShelved  = 1 << 12
)

func (s *shelf[T]) take(r *Reader) *T {
	if s.isEmpty() {
		return s.restock(r)
	}
	return s.next()
}

// isEmpty and next are take in pieces that Go can inline.
func (s *shelf[T]) isEmpty() bool { return s.used >= s.limit }

func (s *shelf[T]) next() *T {
	s.used++
	return &s.items[s.used-1]
}

//go:noinline
func (s *shelf[T]) restock(r *Reader) *T {
	var item T
	size := int(unsafe.Sizeof(item))
	if !r.reuses {
		r.Alloc(size)
		return new(T)
	}
	n := min(max(2*len(s.items), leastShelved), mostShelved)
	// Only what the run has used up counts, so that its limit does not depend on the runs before it by much.
	r.Alloc(s.used * size)
	s.items = make([]T, n)
	s.limit = n
	s.used = 1
	return &s.items[0]
}

func (s *shelf[T]) open(reuses bool) {
	s.limit = 0
	if reuses {
		s.limit = len(s.items)
	}
}

// close returns the items that the run has used, for the caller to empty.
func (s *shelf[T]) close() []T {
	used := s.items[:s.used]
	s.used = 0
	return used
}

// Open starts a run on the value at a pointer, of the World's root type. If the run reuses nodes, the
// caller must see that no term of it is kept after Close.
func (r *Reader) Open(w *World, given unsafe.Pointer, reuses bool) {
	r.World = w
	r.given = given
	r.reuses = reuses
	r.proxies.open(reuses)
	r.present.open(reuses)
	r.texts.open(reuses)
	r.nodes.open(reuses)
}

// Hold returns the address of a copy of a pointer or a map, for Open.
func (r *Reader) Hold(pointer unsafe.Pointer) unsafe.Pointer {
	r.pointer = pointer
	return unsafe.Pointer(&r.pointer)
}

// Close ends the run, and lets go of its data.
func (r *Reader) Close() {
	r.World = nil
	r.given = nil
	r.root = nil
	r.pointer = nil
	r.text = ""
	// For the few items of most runs, these loops are quicker than clear.
	proxies := r.proxies.close()
	for i := range proxies {
		proxies[i].release()
	}
	present := r.present.close()
	for i := range present {
		present[i].release()
	}
	texts := r.texts.close()
	for i := len(texts) - 1; i >= 0; i-- {
		texts[i] = term.Box{}
	}
	nodes := r.nodes.close()
	for i := range nodes {
		_, fields := nodes[i].Hold(nil)
		fields[0] = term.Value{}
		fields[1] = term.Value{}
	}
	if r.called {
		r.called = false
		r.scalars = [len(r.scalars)]scalar{}
	}
	if r.cell != nil {
		r.cell.Clear()
	}
}

// Input reads one that is no function.
func (r *Reader) Input(in *Input) term.Value { return r.member(r.rootProxy(), in.index) }

func (r *Reader) rootProxy() *proxy {
	if r.root == nil {
		r.root, _ = proxyOf(r.read(r.World.root, r.given, place{}))
	}
	return r.root
}

// read returns the data at p as a value. The accessors on the way to most fields take no further call here.
func (r *Reader) read(f *accessor, p unsafe.Pointer, at place) term.Value {
	if f.kind == structAccess && !r.proxies.isEmpty() {
		return r.proxies.next().hold(f, p, 0, at)
	}
	if f.kind == stringAccess && !r.texts.isEmpty() {
		return r.texts.next().Hold(f.value, *(*string)(p))
	}
	isPointer := f.kind == pointerAccess || f.kind == optionalPointerAccess
	switch {
	case !isPointer || f.elem.kind != structAccess || *(*unsafe.Pointer)(p) == nil:
		return r.readByKind(f, p, at)
	case f.kind == optionalPointerAccess && !r.present.isEmpty():
		return r.present.next().holdSome(f, *(*unsafe.Pointer)(p), at)
	case f.kind == optionalPointerAccess:
		return r.present.restock(r).holdSome(f, *(*unsafe.Pointer)(p), at)
	case !r.proxies.isEmpty():
		return r.proxies.next().hold(f.elem, *(*unsafe.Pointer)(p), 0, at)
	}
	return r.readByKind(f, p, at)
}

func (v *presentProxy) holdSome(f *accessor, data unsafe.Pointer, at place) term.Value {
	some, fields := v.some.Hold(f.value)
	fields[0] = v.hold(f.elem, data, 0, at)
	return some
}

// readByKind is read for any accessor.
func (r *Reader) readByKind(f *accessor, p unsafe.Pointer, at place) term.Value {
	switch f.kind {
	case boolAccess:
		return f.truth(*(*bool)(p))
	case int64Access, float64Access:
		// A term holds the bits of either.
		return f.value.OfInt(*(*int64)(p))
	case numberAccess:
		return f.number(p, at)
	case stringAccess:
		return r.texts.take(r).Hold(f.value, *(*string)(p))
	case bytesAccess:
		// A string must not change, and the host's bytes may.
		r.Alloc(len(*(*[]byte)(p)))
		return r.texts.take(r).Hold(f.value, string(*(*[]byte)(p)))
	case timeAccess:
		if !chrono.InRange(*(*time.Time)(p)) {
			panic(at.fault("is outside the years 1 to 9999"))
		}
		return f.value.OfTime(*(*time.Time)(p))
	case parsedAccess:
		return f.parse(*(*string)(p), at)
	case pointerAccess:
		if *(*unsafe.Pointer)(p) == nil {
			panic(at.fault("is nil"))
		}
		return r.read(f.elem, *(*unsafe.Pointer)(p), at)
	case optionalPointerAccess:
		if *(*unsafe.Pointer)(p) == nil {
			return f.absent
		}
		return r.some(f, r.read(f.elem, *(*unsafe.Pointer)(p), at))
	case presentAccess:
		return r.some(f, r.read(f.elem, p, at))
	case optionalAnyAccess, interfaceAccess:
		return r.readInterface(f, p, at)
	case rawAccess:
		return r.readRaw(f, *(*[]byte)(p), at)
	case sliceAccess:
		header := *(*[]struct{})(p)
		return r.list(f, unsafe.Pointer(unsafe.SliceData(header)), len(header), at)
	case arrayAccess:
		return r.list(f, p, f.goType.Len(), at)
	case mapAccess, objectAccess:
		return r.proxy(f, *(*unsafe.Pointer)(p), 0, at)
	case structAccess:
		return r.proxy(f, p, 0, at)
	case opaqueAccess:
		return r.opaque(f, p, at)
	}
	panic(f.mismatch(p, at))
}

func (r *Reader) proxy(f *accessor, data unsafe.Pointer, length int, at place) term.Value {
	return r.proxies.take(r).hold(f, data, length, at)
}

func (v *proxy) hold(f *accessor, data unsafe.Pointer, length int, at place) term.Value {
	v.data = data
	v.length = length
	v.place = at
	return term.HoldProxy(&v.Proxy, f.value, &f.Accessor)
}

func (r *Reader) list(f *accessor, elements unsafe.Pointer, length int, at place) term.Value {
	if length == 0 && !f.absent.IsZero() {
		return f.absent
	}
	return r.proxy(f, elements, length, at)
}

func (r *Reader) some(f *accessor, content term.Value) term.Value {
	some, fields := r.nodes.take(r).Hold(f.value)
	fields[0] = content
	return some
}

// member reads a field of a struct or an object.
func (r *Reader) member(v *proxy, index int) term.Value {
	f := v.accessor()
	m := &f.members[index]
	at := place{v, term.Int(int64(index))}
	if f.kind == objectAccess {
		return r.objectMember(v, m, at)
	}
	if m.accessor == nil {
		return f.world.missing(f.typ.Fields[index].Type, at)
	}
	p := v.data
	for _, offset := range m.hops {
		p = *(*unsafe.Pointer)(unsafe.Add(p, offset))
		if p == nil {
			panic(at.fault("is in an embedded struct that is nil"))
		}
	}
	return r.read(m.accessor, unsafe.Add(p, m.offset), at)
}

// element reads one of a list, which must have it.
func (r *Reader) element(v *proxy, index int) term.Value {
	f := v.accessor()
	return r.read(f.elem, unsafe.Add(v.data, uintptr(index)*f.size), place{v, term.Int(int64(index))})
}
