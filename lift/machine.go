package lift

import (
	"context"
	"runtime/debug"

	"github.com/slift-lang/slift/lift/source"
	"github.com/slift-lang/slift/lift/term"
)

// A machine is the state of one run. It is reused from run to run.
type machine struct {
	fuel    int64 // the steps until the next poll
	mark    int64 // the depth at which to move to a new goroutine, or to stop
	room    int64 // the bytes left to allocate
	effects int64 // counts operations, to tell whether an evaluation had any
	forcing Term  // the thunk being evaluated

	root    Frame
	lang    *Language
	file    *source.File
	ctx     context.Context
	options Options
	steps   int64 // the steps left beyond fuel
	cause   error // of a fault in the program
	host    Host
	hostAt  Site

	effectState
	extras  []Term
	scratch []Term
	values  []Term // of the inputs
	boxes   []term.Box
	texts   [4][]byte // the latest long strings, newest first, with room to grow
	dynamic dynamicCache
	filled  map[Term]Term // the inferred operands that this run has given a value

	bytes      []byte
	spareBoxes []term.Box
}

// A Frame is where Code runs: the slots of one call, and a way to the run's state.
type Frame struct {
	m       *machine
	slots   []Term
	next    *Frame // for callees
	unit    *unit  // that the slots are laid out for
	closure Term   // whose captured values they start with, if any
	depth   int64
	jumped  bool // a tail call has set the frame up for its next unit

	// hole is where the frame's result goes, if Complete waits for it under so many terms.
	hole    *Term
	pending int64
}

// A Site is a place in a program at which something may fail or call. It is one
// word, since a closure loads all that it has captured each time that it runs.
type Site struct {
	// From the low end: the offset in 32 bits; whether the site is in tail position;
	// and how deep it is in Go calls, from the start of its frame.
	bits uint64
}

const (
	tailBit  = 1 << 32
	oneLevel = tailBit << 1
)

// SiteAt returns the site at a byte offset of the program.
func SiteAt(offset int) Site { return Site{uint64(uint32(offset)) | oneLevel} }

// Offset returns the byte offset of the site in the program, or -1.
func (s Site) Offset() int32 { return int32(s.bits) }

func (s Site) tail() bool   { return s.bits&tailBit != 0 }
func (s Site) depth() int64 { return int64(s.bits / oneLevel) }

// On returns the site of t, or s if t is not from the program's text.
func (s Site) On(t Term) Site {
	if offset := t.Place(); offset >= 0 {
		s.bits = s.bits&^(tailBit-1) | uint64(offset)
	}
	return s
}

// Nested returns s as a site that is not in tail position.
func (s Site) Nested() Site { return Site{s.bits &^ tailBit} }

const (
	pollEvery = 1 << 10
	// hopEvery is the depth that one goroutine's stack takes. Go cannot recover
	// from a stack that passes its limit, but puts none on their number.
	hopEvery = 1 << 17
	// keptFrames is how many frames a machine keeps between runs.
	keptFrames = 64
)

// start readies m for a run.
func (m *machine) start(ctx context.Context, file *source.File, options *Options, cause error) *Frame {
	m.ctx, m.file, m.options, m.cause = ctx, file, *options, cause
	if !options.defaultArena && m.lang.Engine == nil {
		// What is held is not known here, but it is no more than what is allocated.
		m.options.Memory = min(options.Memory, options.Arena)
	}
	m.fuel, m.steps, m.room, m.mark = 0, options.Steps, m.options.Memory, min(options.Depth, hopEvery)
	m.root.m, m.root.depth = m, 0
	return &m.root
}

// finish drops what the run left, and turns its panic, if any, into an error.
func (m *machine) finish(recovered any, err *error) {
	if recovered != nil {
		*err = m.explain(recovered)
	}
	m.spareBoxes, m.filled = nil, nil
	m.ctx, m.host, m.texts, m.forcing, m.dynamic.templates = nil, nil, [4][]byte{}, Term{}, nil
	m.options.Input, m.options.Output = nil, nil
	m.hostAt = Site{}
	if len(m.boxes) > 0 && m.dynamic.units != nil {
		// The text in a box will change, and code may have been staged for it.
		m.dynamic.units = nil
	}
	m.resetEffects()
	for f, n := &m.root, 1; f != nil; f, n = f.next, n+1 {
		clear(f.slots)
		f.closure = Term{}
		if n == keptFrames {
			f.next = nil
		}
	}
}

// Step counts a step, and ends the run if it is over its budget or cancelled.
func (f *Frame) Step(at Site) {
	if f.m.fuel--; f.m.fuel < 0 {
		f.m.poll(at)
	}
}

// Scanned returns s, and counts the steps of going through it.
func (f *Frame) Scanned(at Site, s string) string {
	if len(s) > longText {
		f.scan(at, s)
	}
	return s
}

//go:noinline
func (f *Frame) scan(at Site, s string) { f.work(at, len(s)) }

// work counts a step for each so many items that a built-in function goes through.
func (f *Frame) work(at Site, items int) {
	if f.m.fuel -= int64(items >> 5); f.m.fuel < 0 {
		f.m.poll(at)
	}
}

func (m *machine) poll(at Site) {
	if m.steps += m.fuel; m.steps < 0 {
		panic(m.errorf(at, ErrStepLimit, "the program took more than the limit of %d steps", m.options.Steps))
	}
	m.fuel = min(m.steps, pollEvery)
	m.steps -= m.fuel
	m.checkContext(at)
}

func (m *machine) checkContext(at Site) {
	if err := m.ctx.Err(); err != nil {
		panic(m.errorf(at, err, "the program was stopped: %v", context.Cause(m.ctx)))
	}
}

// Alloc counts allocated bytes, and ends the run if they pass its limit.
func (f *Frame) Alloc(at Site, bytes int) {
	if f.m.room -= int64(bytes); f.m.room < 0 {
		panic(outOfMemory(at))
	}
}

// Descend counts levels of Go recursion, until Ascend takes them back. If it
// returns true, the recursion must go on through Hop.
func (f *Frame) Descend(levels int64) bool {
	f.depth += levels
	return f.depth > f.m.mark
}

// Ascend undoes Descend.
func (f *Frame) Ascend(levels int64) { f.depth -= levels }

func (m *machine) tooDeep(at Site) Fault {
	return m.errorf(at, ErrDepthLimit, "the recursion is deeper than the limit of %d levels", m.options.Depth)
}

// Hop calls body on a new Go stack, or ends the run if it is at its depth limit.
func Hop[T any](f *Frame, at Site, body func() T) (result T) {
	m := f.m
	if f.depth > m.options.Depth {
		panic(m.tooDeep(at))
	}
	mark := m.mark
	m.mark = min(m.options.Depth, f.depth+hopEvery)
	done := make(chan any)
	go func() {
		returned := false
		defer func() {
			recovered := recover()
			if !returned && recovered == nil {
				recovered = "runtime.Goexit was called"
			}
			done <- recovered
		}()
		result, returned = body(), true
	}()
	recovered := <-done
	m.mark = mark
	if recovered != nil {
		panic(recovered)
	}
	return result
}

// SetExtra gives extra operand i to the interpretation that runs next.
func (f *Frame) SetExtra(i int, v Term) {
	if m := f.m; i < len(m.extras) {
		m.extras[i] = v
	} else {
		m.extras = append(append(m.extras, make([]Term, i-len(m.extras))...), v)
	}
}

// Extra returns extra operand i. A rule must read it before it runs anything.
func (f *Frame) Extra(i int) Term { return f.m.extras[i] }

// explain returns the error that a recovered panic stands for.
func (m *machine) explain(recovered any) error {
	switch r := recovered.(type) {
	case fault:
		return r.Error
	case overflow:
		return m.errorf(Site(r), m.cause, "integer overflow").Error
	case zeroDivisor:
		return m.errorf(Site(r), m.cause, "division by zero").Error
	case outOfMemory:
		return m.errorf(Site(r), ErrMemoryLimit, "the program allocated more than the limit of %d bytes", m.options.Memory).Error
	case noValue:
		return m.errorf(m.hostAt, m.cause, "an input or a rule in Go gave the zero Term").Error
	case unwinding:
		return m.uncaught().Error
	}
	cause := &PanicError{recovered, debug.Stack()}
	return m.errorf(m.hostAt, cause, "%v", cause).Error
}
