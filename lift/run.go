package lift

import (
	"cmp"
	"context"
	"runtime/debug"
	"sync"
	"sync/atomic"

	"github.com/slift-lang/slift/lift/internal/godata"
	"github.com/slift-lang/slift/lift/internal/link"
	"github.com/slift-lang/slift/lift/source"
	"github.com/slift-lang/slift/lift/term"
)

// A run is the state of one evaluation. It is used again for later ones.
type run struct {
	fuel    int64 // the steps until the next poll
	mark    int64 // a call that is deeper than this takes its slow path
	budget  int64 // the bytes that may be allocated before overdraw is called
	effects int64 // counts operations, to tell whether an evaluation had any
	forcing Term  // the thunk being evaluated

	meter  term.Meter // counts effort
	busyAt Site       // on whose behalf it last did

	signal signal
	// foreign says that code may be on Go's stack that cannot pass a zero Term on.
	foreign bool
	// interrupted says that the next safepoint should suspend the run.
	interrupted bool
	bounds

	// driver is nil unless the run is on a machine, and heap unless that has an arena.
	driver *driver
	heap   link.Heap
	idle   *driver // that of an earlier run, to use again

	root        Frame
	lang        *Language
	cons        *conTable                   // that of lang
	rules       map[*Interp]func(Term) Term // those of lang, unless its engine has others
	origin      *origin                     // of the program
	ctx         context.Context
	options     Options
	steps       int64 // the steps left beyond fuel
	credit      int64 // the bytes left beyond budget
	syntaxBytes int64 // that allocSyntax has been given
	effort      int64 // up to the meter's latest refill
	number      int64 // 0 until identity is called
	cause       error // of a fault in the program
	host        Host
	hostAt      Site

	overhead overhead
	// failing says that the run is making the message of its fault.
	failing bool

	// unwound has the calls that a raise or a fault has passed, from the innermost out.
	unwound []calls
	// thrownIn is the frame of a raise that travels as a panic, and otherwise nil.
	thrownIn *Frame

	effectState
	unifier unifierState
	extras  []Term
	scratch []Term
	inputState
	texts    [4][]byte // the latest long strings, newest first, with room to grow
	dynamic  dynamicCache
	recalled recallTable
	free     *freeNames // of the program
	lent     term.Scratch
	unused   term.Spare
	// inferring says that the run is a phase that may fill inferred operands.
	inferring bool
	filled    map[Term]Term // the inferred operands that this run has given a value

	bytes      []byte
	spareBoxes []term.Box

	// spareTables are those of a unit that has been staged, emptied for the next.
	spareTables stagedTables

	guesses guesses
}

// What is kept between runs: so many frames, with up to so many slots each.
const (
	keptFrames = 64
	keptSlots  = 256
)

// sharedRuns holds the idle runs of most programs, so that a program which is seldom run keeps none.
// One with an engine or without inputs has its own, since those keep something of use to it alone.
var sharedRuns sync.Pool

// idleRun returns a run of a program, from a pool if that has one.
func idleRun(runs *sync.Pool, l *Language, o *origin, free *freeNames) *run {
	r, found := runs.Get().(*run)
	if !found {
		return newRun(l, o, free)
	}
	if r.origin != o || r.free != free {
		r.serve(l, o, free)
	}
	return r
}

func newRun(l *Language, o *origin, free *freeNames) *run {
	r := &run{}
	r.root.run = r
	r.meter.Refill = r.refill
	r.connectReader()
	r.serve(l, o, free)
	return r
}

// serve makes r, which is idle, a run of a program.
func (r *run) serve(l *Language, o *origin, free *freeNames) {
	r.lang = l
	r.cons = l.constructors()
	r.origin = o
	r.free = free
}

// start readies r for a run, and returns its first frame.
func (r *run) start(ctx context.Context, options *Options, cause error) *Frame {
	r.ctx = ctx
	r.options = *options
	r.cause = cause
	r.rules = r.lang.Rules
	r.foreign = !r.lang.Compiled || r.lang.joined
	if r.lang.Engine != nil {
		r.serials.Start(r.identity())
	} else if !options.defaultArena {
		// What is held is not known here, but it is no more than what is allocated.
		r.options.Memory = min(options.Memory, options.Arena)
	}
	r.fuel = 0
	r.steps = options.Steps
	r.budget = r.options.Memory
	r.credit = 0
	r.meter.Left = effortRation
	r.busyAt = Site{}
	r.effort = 0
	r.syntaxBytes = 0
	r.overhead = overhead{levels: levelsAtOnce}
	r.setBounds(bounds{reach: r.stride(), maxDepth: options.Depth})
	r.root.depth = 0
	return &r.root
}

// finish drops what the run left, and turns its panic, if any, into an error.
func (r *run) finish(recovered any, err *error) {
	if recovered != nil {
		e := r.explain(recovered)
		r.addBacktrace(e)
		*err = e
		r.failing = false
		r.thrownIn = nil
	}
	r.dropCaches()
	r.closeInputs()
	if r.driver != nil {
		r.leaveMachine()
	}
	r.signal = noSignal
	r.number = 0
	r.forcing = Term{}
	r.lent.Clear()
	r.clearOperands()
	r.unused = term.Spare{}
	r.ctx = nil
	r.host = nil
	r.hostAt = Site{}
	r.options.Input = nil
	r.options.Output = nil
	r.texts = [4][]byte{}
	r.spareBoxes = nil
	r.forgetFilled()
	r.unifier = unifierState{}
	if cap(r.unwound) > keptFrames {
		r.unwound = nil
	}
	r.resetEffects()
	r.clearFrames(keptFrames)
}

// clearOperands lets go of the terms that rules have passed to each other.
func (r *run) clearOperands() {
	clearTerms(r.extras)
	if len(r.scratch) > 0 {
		clear(r.scratch[:cap(r.scratch)])
		r.scratch = r.scratch[:0]
	}
}

// dropCaches forgets all that is keyed by the identity of a term. It is called at
// each collection and at the end of a run.
func (r *run) dropCaches() {
	r.dynamic.templates = nil
	r.recalled.clear()
	// Terms on Go's heap never change, so their code serves the next run too. An
	// arena gives a place to another term, and the node of an input takes another value.
	if r.heap != nil || r.hasInputs {
		r.dynamic.forget()
	} else if r.dynamic.units != nil {
		r.dynamic.retain(r.options.Memory - r.budget - r.credit)
	}
}

// clearFrames empties the first n frames, and drops the rest.
func (r *run) clearFrames(n int) {
	r.overhead.frames = 0
	for f := &r.root; f != nil; f = f.next {
		if len(f.slots) > keptSlots && f != &r.root {
			f.slots = nil
			f.unit = nil
		}
		clearTerms(f.slots)
		f.closure = Term{}
		f.jumped = false
		n--
		if n == 0 {
			f.next = nil
		}
	}
}

// clearTerms is clear, and quicker for the few terms that most runs have.
func clearTerms(terms []Term) {
	for i := len(terms) - 1; i >= 0; i-- {
		terms[i] = Term{}
	}
}

var runCount atomic.Int64

// identity returns a number, not 0, that no other run has.
func (r *run) identity() int64 {
	if r.number == 0 {
		r.number = runCount.Add(1)
	}
	return r.number
}

// explain returns the error that a recovered panic stands for.
func (r *run) explain(recovered any) *source.Error {
	switch p := recovered.(type) {
	case fault:
		return p.Error
	case overflow:
		return r.errorf(Site(p), r.cause, "integer overflow").Error
	case zeroDivisor:
		return r.errorf(Site(p), r.cause, "division by zero").Error
	case badIndex:
		return r.errorf(p.at, r.cause, "the index %d is outside an array of size %d", p.index, p.size).Error
	case outOfMemory:
		return r.errorf(Site(p), ErrMemoryLimit, "the program allocated more than the limit of %d bytes", r.options.Memory).Error
	case noValue:
		return r.errorf(r.hostAt, r.cause, "an input or a rule in Go gave the zero Term").Error
	case *godata.Fault:
		return r.errorf(r.busyAt, cmp.Or(p.Cause, r.cause), "%s", p.Message).Error
	case unwinding:
		return r.uncaught().Error
	}
	cause := &PanicError{recovered, debug.Stack()}
	return r.errorf(r.hostAt, cause, "%v", cause).Error
}
