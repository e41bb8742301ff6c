package lift

import (
	"slices"
	"unsafe"

	"github.com/slift-lang/slift/lift/term"
)

// A stack is the explicit stack: what a run has yet to do, apart from the top few
// calls, which are on Go's.
//
// A call has one record for each rule that waits in it, and one copy of its slots.
// For f n = 1 + (n * f (n - 1)), suspended in the inner call, it has:
//
//	records  Times after n, Plus after 1 (outermost)
//	saved    the value of n, the value 1
//	slots    f, n
type stack struct {
	records pile[record]
	saved   pile[Term]
	slots   pile[Term]
	calls   pile[repeatedCalls] // for a backtrace

	// left is how many of the incoming records are of frames that have been left.
	left int
	// width is the most slots that any such frame had.
	width int
}

// A record is the rest of one rule.
type record struct {
	resumer Resumer
	point   int32
	depth   int32
	// height is how many slots it needs, and those outside it in the same call.
	height    int32
	saved     uint16
	outermost bool // of its call
	anchored  bool // the anchor of the call's unit comes before its slots
}

const recordSize = int64(unsafe.Sizeof(record{}))

// push adds a record outside those of the suspension so far.
func (s *stack) push(r record, saved []Term) {
	r.saved = uint16(len(saved))
	s.records.incoming = append(s.records.incoming, r)
	s.saved.add(saved)
}

// leave ends the records of a frame, and copies the slots that they need. If the
// frame was resumed and its call still has records on the stack, outer is the next.
func (s *stack) leave(f *Frame, outer *record) {
	records := s.records.incoming[s.left:]
	height := int32(0)
	switch {
	case outer != nil:
		height = outer.height
	case len(records) == 0:
		return
	default:
		records[len(records)-1].outermost = true
	}
	s.pushCalls(f.calls)
	f.calls = calls{}
	anchor := f.unit.anchor
	for i := range slices.Backward(records) {
		height = max(height, records[i].height)
		records[i].height = height
		records[i].anchored = !anchor.IsZero()
	}
	if !anchor.IsZero() {
		s.slots.incoming = append(s.slots.incoming, anchor)
	}
	s.slots.add(f.slots[:height])
	s.left = len(s.records.incoming)
	s.width = max(s.width, len(f.slots))
}

// settle ends a suspension, and returns the effort of that and of resuming it.
func (s *stack) settle() (effort int) {
	effort = len(s.records.incoming)*recordEffort + len(s.slots.incoming)
	s.records.settle()
	s.saved.settle()
	s.slots.settle()
	s.calls.settle()
	s.left = 0
	return effort
}

func (s *stack) empty() bool { return len(s.records.top) == 0 }

func (s *stack) bytes() int64 {
	return int64(s.records.len())*recordSize + int64(s.saved.len()+s.slots.len())*term.Size
}

func (s *stack) clear() {
	s.records.clear()
	s.saved.clear()
	s.slots.clear()
	s.calls.clear()
	s.left = 0
}

// A pile is a stack in chunks, so that growing it copies nothing and it gives memory
// back as it shrinks. A suspension comes to the innermost rule first, so its items
// wait in incoming until they can be pushed in reverse.
type pile[T any] struct {
	incoming []T
	top      []T   // empty only if the pile is
	below    [][]T // each is full
	spare    []T   // an empty chunk, for a pile that goes up and down at a border
}

const chunkSize = 512

func (p *pile[T]) len() int { return len(p.below)*chunkSize + len(p.top) }

// add appends to the incoming items. They are mostly too few for a copy of them all to pay.
func (p *pile[T]) add(items []T) {
	//lint:ignore S1011 that would call the runtime for one or two items
	for _, item := range items {
		p.incoming = append(p.incoming, item)
	}
}

// extend adds up to n items, and at least one, and returns them for the caller to set.
func (p *pile[T]) extend(n int) []T {
	if len(p.top) == chunkSize {
		p.below = append(p.below, p.top)
		p.top = p.spare
		p.spare = nil
		if p.top == nil {
			p.top = make([]T, 0, chunkSize)
		}
	}
	start := len(p.top)
	end := min(start+n, chunkSize)
	p.top = slices.Grow(p.top, end-start)[:end]
	return p.top[start:]
}

// shorten removes n items, which must all be in the top chunk.
func (p *pile[T]) shorten(n int) {
	p.top = p.top[:len(p.top)-n]
	if len(p.top) == 0 {
		p.lower()
	}
}

// lower goes from an empty top chunk to the one below it, if there is one.
func (p *pile[T]) lower() {
	if len(p.below) > 0 {
		p.spare = p.top
		p.top = p.below[len(p.below)-1]
		p.below = slices.Delete(p.below, len(p.below)-1, len(p.below))
	}
}

func (p *pile[T]) pushAll(items []T) {
	for len(items) > 0 {
		items = items[copy(p.extend(len(items)), items):]
	}
}

func (p *pile[T]) settle() {
	for rest := p.incoming; len(rest) > 0; {
		added := p.extend(len(rest))
		for i := range added {
			added[i] = rest[len(rest)-1-i]
		}
		rest = rest[:len(rest)-len(added)]
	}
	p.clearIncoming()
}

// keptIncoming is the most items for which incoming keeps its memory.
const keptIncoming = 1 << 16

func (p *pile[T]) clearIncoming() {
	if cap(p.incoming) > keptIncoming {
		p.incoming = nil
	}
	clear(p.incoming)
	p.incoming = p.incoming[:0]
}

func (p *pile[T]) peek() *T { return &p.top[len(p.top)-1] }

func (p *pile[T]) pop() T {
	var zero T
	top := p.peek()
	item := *top
	*top = zero
	p.shorten(1)
	return item
}

// popInto pops an item for each place of items, in order.
func (p *pile[T]) popInto(items []T) {
	var zero T
	for len(items) > 0 {
		top := p.top
		n := min(len(items), len(top))
		for i := range items[:n] {
			last := &top[len(top)-1-i]
			items[i] = *last
			*last = zero
		}
		p.shorten(n)
		items = items[n:]
	}
}

// chunks calls visit with all the items, from the bottom.
func (p *pile[T]) chunks(visit func([]T)) {
	for _, chunk := range p.below {
		visit(chunk)
	}
	visit(p.top)
}

// appendTo appends all the items to a slice, from the bottom.
func (p *pile[T]) appendTo(items []T) []T {
	p.chunks(func(chunk []T) { items = append(items, chunk...) })
	return items
}

func (p *pile[T]) clear() {
	p.clearIncoming()
	clear(p.top)
	*p = pile[T]{incoming: p.incoming, top: p.top[:0]}
}
