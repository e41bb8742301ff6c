package lift

import (
	"errors"
	"unsafe"
)

// This file keeps the memory of a run in proportion to its limit.
//
// Alloc counts the program's data. All else that a run holds is overhead: Go's stack, frames, the
// trail, staged code, and what a walk over a term needs meanwhile. A run is allowed half of its limit
// for that, and only the excess counts as data. So an ordinary program has the whole limit for its
// data, and none holds much more than one and a half times the limit.

const (
	// leastAllowance is the overhead that is allowed whatever the limit.
	leastAllowance = 16 << 20
	// codePerByte is what staging may take besides, for each byte of the program.
	codePerByte = 1024
)

// What some things take. Go does not tell the size of a stack, so those of it are estimates.
const (
	levelBytes        = 160  // of Go's stack, for a level of depth
	guardBytes        = 320  // likewise, for a handler
	stagingStackBytes = 1024 // likewise, for a construct that is being staged
	constructBytes    = 256  // the code of a construct
	bindingBytes      = 256  // a name with a slot, in a scope or a template
	scopedBytes       = 128  // a name in a Scope
	frameBytes        = int64(unsafe.Sizeof(Frame{}))
)

// An overhead has the counts from which that of a run is found.
type overhead struct {
	frames  int64 // bytes, of those that were made since they were last cleared
	code    int64 // bytes, of what the run has staged of its program
	levels  int64 // the depth that Go's stack is counted for
	guards  int64 // the handlers on Go's stack
	nesting int64 // the constructs that are being staged
	// excess is the most that the overhead has been beyond the allowance; on a machine, the latest.
	excess int64
}

// levelsAtOnce is how far ahead of a recursion its stack is counted.
const levelsAtOnce = 1 << 13

// deepen counts Go's stack up to a depth, and some way beyond.
func (r *run) deepen(at Site, depth int64) {
	r.overhead.levels = depth + levelsAtOnce
	r.setMark()
	r.root.meterAt(at)
	r.checkOverhead(at)
}

// effectBytes returns what the run holds for its effects.
func (e *effectState) effectBytes() int64 {
	return int64(cap(e.trail))*int64(unsafe.Sizeof(undo{})) +
		int64(cap(e.nested))*int64(unsafe.Sizeof(shadowed{})) +
		int64(cap(e.choices))*int64(unsafe.Sizeof(choice{})) +
		int64(len(e.scopes))*scopedBytes
}

// mayHaveGrown reports whether those parts of the overhead that grow without effort are worth a look.
func (r *run) mayHaveGrown() bool {
	return int64(cap(r.trail)+cap(r.nested))+r.overhead.guards > pollEvery
}

// checkOverhead counts the overhead that is beyond the allowance, and ends the run if that passes a limit.
func (r *run) checkOverhead(at Site) {
	o := &r.overhead
	staging := max(o.code+o.nesting*stagingStackBytes-codePerByte*r.origin.size, 0)
	calls := o.frames + o.guards*guardBytes
	// Slices and maps leave copies behind as they grow.
	copies := 2 * r.effectBytes()
	walk := r.meter.Made + r.meter.Bytes
	if r.driver != nil {
		r.driver.checkOverhead(at, calls+r.driver.stack.callBytes()+staging+copies, walk)
		return
	}
	calls += o.levels * levelBytes
	bytes := calls + staging + walk + r.effectBytes() + copies
	more := bytes - allowance(r.options.Memory) - o.excess
	if more <= 0 {
		return
	}
	if more > r.budget && calls > r.options.Memory/2 {
		panic(r.stackFull(at, r.options.Memory))
	}
	o.excess += more
	r.root.Alloc(at, int(more))
}

func allowance(limit int64) int64 { return max(limit/2, leastAllowance) }

// checkOverhead is that of a run on a machine, whose stack and effects held counts. It is given
// the bytes that last to the next safepoint, and those of a walk, which do not.
func (d *driver) checkOverhead(at Site, lasting, passing int64) {
	r := d.run
	allowed := allowance(min(d.limit, r.options.Memory))
	r.overhead.excess = max(lasting-allowed, 0)
	switch excess := lasting + passing - allowed; {
	case excess > r.budget+r.credit:
		panic(outOfMemory(at))
	case excess > d.limit/2:
		panic(d.full(at))
	}
}

// stackFull returns the fault of a recursion that takes more than a limit on memory.
func (r *run) stackFull(at Site, limit int64) Fault {
	cause := errors.Join(ErrDepthLimit, ErrMemoryLimit)
	return r.errorf(at, cause, "the recursion is deeper than the limit of %d bytes allows", limit)
}
