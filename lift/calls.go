package lift

import (
	"slices"
	"unsafe"

	"github.com/slift-lang/slift/lift/term"
)

// This file notes the calls of a program as it runs, for backtrace.go to read if it fails.
//
// No construct is known to be a call. A call is where control goes from a construct to code whose
// text is elsewhere. So "f x" is one; but if a rule turns "let y = 1 in e" into a function that is
// applied at once, that is none, since e is within the text of the let. Staging finds this out once
// for each unit, and a call only compares two numbers.

// calls are those that a frame has made and that have not returned: the first, and the latest of
// the tail calls after it. Either may be zero, and both are once the frame is left.
type calls struct{ first, last Site }

// note adds the entry into u from a site, if that is a call.
func (c *calls) note(at Site, u *unit) {
	switch {
	case at.key() == u.owner:
	case c.first.bits == 0:
		c.first = at
	default:
		c.last = at
	}
}

// begin is note for a frame that has no calls yet.
func (c *calls) begin(at Site, u *unit) {
	if at.key() != u.owner {
		c.first = at
	}
}

// A siteKey is the spot of a site and the low bits of its origin, which one instruction compares.
type siteKey uint32

func (s Site) key() siteKey { return siteKey(s.bits) }

// ownerOf returns the owner of a unit that is first entered from a site, and has some code.
func (f *Frame) ownerOf(at Site, code Term, of originNumber) siteKey {
	if of == at.origin() && f.Encloses(at, code) {
		return at.key()
	}
	return 0
}

// Encloses reports whether some code belongs to the construct at a site, so that to run it from
// there is no call. It does if its text is within that of the construct, or if a rule made it there.
func (f *Frame) Encloses(at Site, code Term) bool {
	code, _ = firstPlaced(code, maxSearched)
	if code.IsZero() {
		return true
	}
	outer := at.spot()
	inner := code.Spot()
	switch {
	case inner == outer:
		return !code.WasRead()
	case inner.Offset() == outer.Offset():
		return inner.Rank() < outer.Rank()
	case inner.Offset() < outer.Offset():
		return false
	}
	o := f.run.originOf(at)
	return o != nil && inner.Offset() < o.spans.End(outer)
}

// maxSearched is how many parts of a term are looked at to find where its text is.
const maxSearched = 16

// firstPlaced returns t if it has a spot, or else the first of its parts that has, or the zero Term.
// It looks at so many terms, and returns how many of those it has left.
func firstPlaced(t Term, allowed int) (placed Term, left int) {
	if t.Spot() != 0 {
		return t, allowed
	}
	left = allowed - 1
	if !t.Compound() || t.Suspended() || t.Kind() == term.MapKind {
		return Term{}, left
	}
	for i := 0; i < t.Arity() && left > 0 && placed.IsZero(); i++ {
		placed, left = firstPlaced(t.Field(i), left)
	}
	return placed, left
}

// Unwound adds to the backtrace of the fault that is ending the run. An Engine with frames of its own
// calls it for each, from the innermost out, with the first call that the frame has made and the
// latest tail call after that. A site with no place is no call.
func (f *Frame) Unwound(first, last Site) {
	if first.spot() != 0 {
		f.run.unwound = append(f.run.unwound, calls{first, last})
	}
}

// abandon leaves a frame that a raise or a fault passes. Its calls are kept until a handler is found.
func (f *Frame) abandon() {
	if f.calls.first.bits != 0 {
		f.run.unwound = append(f.run.unwound, f.calls)
		f.calls = calls{}
	}
}

// abandonCallees abandons the frames after f that a panic has passed: up to the innermost, or all
// that f leads to if that is nil.
func (f *Frame) abandonCallees(innermost *Frame) {
	r := f.run
	known := len(r.unwound)
	for g := f; g != innermost && g.next != nil; g = g.next {
		g.next.abandon()
	}
	slices.Reverse(r.unwound[known:])
}

// repeatedCalls are those of some frames in a row on the explicit stack. A function that calls
// itself thus takes no more memory for them as it goes deeper.
type repeatedCalls struct {
	calls
	frames int64
}

// callBytes returns what the stack holds for a backtrace.
func (s *stack) callBytes() int64 {
	return int64(s.calls.len()) * int64(unsafe.Sizeof(repeatedCalls{}))
}

// pushCalls adds the calls of a frame, outside those of the suspension so far.
func (s *stack) pushCalls(c calls) {
	incoming := s.calls.incoming
	if len(incoming) > 0 && incoming[len(incoming)-1].calls == c {
		incoming[len(incoming)-1].frames++
	} else {
		s.calls.incoming = append(incoming, repeatedCalls{c, 1})
	}
}

// popCalls removes the calls of the innermost frame.
func (s *stack) popCalls() calls {
	top := s.calls.peek()
	top.frames--
	if top.frames == 0 {
		return s.calls.pop().calls
	}
	return top.calls
}
