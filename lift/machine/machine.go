// Package machine is the runtime of the abstract machines that slift generates:
// their stack, their environments and their effects, over any heap.
//
// The state is a stack of values and a stack of frames. A call has a stretch of
// the values, from its base: the values that its function captured, its arguments,
// and then, in the order in which rules come to them, the names that they bind and
// the live variables of the frames that wait. Each place is known when the code is
// staged, so a name is an index, and all below the top are the collector's roots.
//
// A step returns its result, or no value and a signal. Those that it returns to
// then push their frames and return too, until the signal comes to the loop in
// drive, which acts on it and later resumes the frames one by one. With the
// explicit stack that happens to every call that is more than a few levels from
// that loop, so Go's stack is only a small cache of the top frames. With the host
// stack it happens to none, and the values are a shadow stack. The generated steps
// are the same for both, as in Timbermont, De Roover and D'Hondt, "Constructing
// Customized Interpreters from Reusable Evaluators using GAME".
package machine

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/slift-lang/slift/lift"
	"github.com/slift-lang/slift/lift/heap"
	"github.com/slift-lang/slift/lift/term"
)

// A Term is a program, a type or a value.
type Term = term.Value

// A Machine is the state of one run.
type Machine struct {
	// Args are the arguments of the function that is called next, or the term and
	// the extra operands of an interpretation. The callee reads them first of all.
	Args []Term
	// Run has the limits and the host, and makes the messages.
	Run *lift.Frame

	values []Term
	base   int
	at     int32 // the construct that errors point at, where the code does not tell
	depth  int   // the calls that have not returned
	mark   int   // the depth at which a call leaves Go's stack
	frames []frame

	signal signal
	next   *Code
	callee activation // of next, unless that is a tail call
	pause  error

	engine   *Engine
	program  *program
	maxDepth int
	memory
	effects
}

// A signal tells why a step returned no value.
type signal uint8

const (
	tailCall signal = iota // run next in place of the current call
	deepCall               // run next as the callee
	capture                // give the callee its continuation
	raise                  // unwind to a handler
	jump                   // replace the stack
)

// An activation is where a call stands.
type activation struct{ base, depth, at int32 }

// A Resume goes on with a rule once the step that it waited for has a result.
type Resume func(m *Machine, c *Code, result Term) Term

// A frame is the rest of a rule. Its live variables are in the values.
type frame struct {
	resume Resume
	code   *Code
	activation
	handles bool // it is also resumed, with no value, when something is raised
}

const (
	frameSize = 32
	// cached is how many calls the explicit stack leaves on Go's.
	cached = 48
	// hopEvery is how many calls the host stack puts on one goroutine.
	hopEvery = 1 << 14
)

// Tail stands for the number of values that a caller keeps, if it has nothing left to do.
const Tail = -1

// At returns the site of the current function, or rule on terms.
func (m *Machine) At() lift.Site { return lift.SiteAt(int(m.at)) }

// Set fills place i above the names in scope at c.
func (m *Machine) Set(c *Code, i int, v Term) { m.values[m.base+c.height+i] = v }

// Get returns what Set put in a place, wherever the collector has moved it.
func (m *Machine) Get(c *Code, i int) Term { return m.values[m.base+c.height+i] }

// Push is what a rule does when the step that it waits for returns no value.
func (m *Machine) Push(c *Code, resume Resume) Term { return m.push(c, resume, false) }

// PushHandler is Push for a frame that may catch what is raised.
func (m *Machine) PushHandler(c *Code, resume Resume) Term { return m.push(c, resume, true) }

func (m *Machine) push(c *Code, resume Resume, handles bool) Term {
	if m.signal < raise {
		if len(m.frames) == cap(m.frames) {
			m.frames = grow(m, m.frames, len(m.frames)+1, frameSize)
		}
		m.frames = append(m.frames, frame{resume, c, m.activation(), handles})
	}
	return Term{}
}

func (m *Machine) activation() activation { return activation{int32(m.base), int32(m.depth), m.at} }

func (m *Machine) activate(a activation) {
	m.base, m.depth, m.at = int(a.base), int(a.depth), a.at
}

// reserve makes sure that there are so many values.
func (m *Machine) reserve(n int) {
	if n > len(m.values) {
		m.growValues(n)
	}
}

// growValues is apart so that reserve can be inlined.
//
//go:noinline
func (m *Machine) growValues(n int) {
	m.values = grow(m, m.values, n, term.Size)
	m.values = m.values[:cap(m.values)]
}

// grow returns a stack with space for at least n items, which it counts toward the limit.
func grow[T Term | frame](m *Machine, stack []T, n int, size int64) []T {
	have := int64(cap(stack))
	// Half of what is spare at most, so that the other stack and the heap can grow too.
	wanted := min(have+min(have, 1<<12)+have/3, have+m.spare()/size/2, math.MaxInt32)
	if wanted < int64(n)+have/64 {
		message := fmt.Sprintf("the recursion is deeper than the limit of %d bytes allows", m.limit)
		if wanted = int64(n) + have/64; (wanted-have)*size > m.spare() || wanted > math.MaxInt32 {
			panic(m.Run.Exceeded(m.At(), errors.Join(lift.ErrDepthLimit, lift.ErrMemoryLimit), message))
		}
	}
	m.take((wanted - have) * size)
	return append(make([]T, 0, wanted), stack...)
}

// above returns the base of a callee, if its caller keeps so many values, and
// whether the callee takes the caller's place.
func (m *Machine) above(c *Code, kept int) (base int, tail bool) {
	if kept == Tail && c.tail {
		return m.base, true
	}
	return m.base + c.height + max(kept, 0), false
}

func (m *Machine) site(c *Code) int32 {
	if c.at >= 0 {
		return c.at
	}
	return m.at
}

// Call calls a function, whose arguments are in Args.
func (m *Machine) Call(c *Code, kept int, function *Code) Term {
	base, tail := m.above(c, kept)
	m.reserve(base + function.room)
	return m.transfer(function, base, tail, m.site(c))
}

// transfer runs a callee whose values are in place.
func (m *Machine) transfer(callee *Code, base int, tail bool, at int32) Term {
	m.Run.Step(lift.SiteAt(int(at)))
	if tail {
		m.signal, m.next, m.at = tailCall, callee, at
		return Term{}
	}
	if m.depth >= m.mark {
		return m.deepen(callee, base, at)
	}
	outer, outerAt := m.base, m.at
	m.base, m.at = base, at
	m.depth++
	v := callee.Run(m, callee)
	for v.IsZero() && m.signal == tailCall {
		v = m.next.Run(m, m.next)
	}
	m.base, m.at = outer, outerAt
	m.depth--
	return v
}

// deepen makes a call for which this goroutine's stack has no place.
func (m *Machine) deepen(callee *Code, base int, at int32) Term {
	site := lift.SiteAt(int(at))
	if m.depth >= m.maxDepth {
		panic(m.Run.Exceeded(site, lift.ErrDepthLimit, fmt.Sprintf("the recursion is deeper than the limit of %d levels", m.maxDepth)))
	}
	if m.engine.Explicit {
		m.signal, m.next, m.callee = deepCall, callee, activation{int32(base), int32(m.depth + 1), at}
		return Term{}
	}
	mark := m.mark
	m.mark = min(m.depth+hopEvery, m.maxDepth)
	v := lift.Hop(m.Run, site, func() Term { return m.transfer(callee, base, false, at) })
	m.mark = mark
	return v
}

// drive runs the machine from a signal to its result, or to no value if it pauses.
func (m *Machine) drive() Term {
	process := m.Run.Pause()
	steps, reach := int64(lift.Unlimited), cached
	if process != nil {
		steps = process.Steps
	}
	if !m.engine.Explicit {
		reach = hopEvery
	} else if steps != lift.Unlimited || m.engine.Stress {
		// Each call then comes through here.
		reach = 0
	}
	for v := (Term{}); ; {
		height := len(m.frames)
		switch {
		case !v.IsZero() && height == 0:
			return v
		case !v.IsZero() || m.signal == raise:
			top := m.pop(v.IsZero())
			height, m.mark = len(m.frames), min(m.depth+reach, m.maxDepth)
			v = top.resume(m, top.code, v)
		case m.signal == capture:
			v = m.captureStack()
			continue
		case m.signal == jump:
			v = m.restoreStack()
			continue
		default:
			if m.signal == deepCall {
				m.activate(m.callee)
			}
			if m.signal = tailCall; m.pause != nil || steps <= 0 {
				m.stop(process)
				return Term{}
			}
			steps--
			m.mark = min(m.depth+reach, m.maxDepth)
			v = m.next.Run(m, m.next)
		}
		// Frames were pushed on the way out, the innermost first.
		slices.Reverse(m.frames[height:])
	}
}

// pop takes the top frame, or the top one that handles what is being raised.
func (m *Machine) pop(raising bool) frame {
	for len(m.frames) > 0 {
		top := m.frames[len(m.frames)-1]
		if m.frames = m.frames[:len(m.frames)-1]; top.handles || !raising {
			m.activate(top.activation)
			return top
		}
	}
	panic(m.uncaught())
}

// stop tells a process where it stands, and how to go on.
func (m *Machine) stop(process *lift.Pause) {
	process.At, process.Cause, process.Resume = m.At(), m.pause, m.finish
	if m.pause == nil {
		process.Cause = lift.ErrPaused
	}
	m.pause = nil
}

// Refused is what the code of an extern does with its host's error: it pauses a
// process, to run again, if the host asks for that, and otherwise ends the run.
func (m *Machine) Refused(extern *Code, name string, err error) Term {
	if m.Run.Pause() == nil || !errors.Is(err, lift.ErrPaused) {
		m.Run.CheckHost(m.At(), name, err)
	}
	m.signal, m.next, m.callee, m.pause = deepCall, extern, m.activation(), fmt.Errorf("%s: %w", name, err)
	return Term{}
}

// start readies m for a run.
func (m *Machine) start(f *lift.Frame, p *program) {
	depth, memory, arena := f.Limits()
	if depth == 0 && m.engine.Explicit {
		depth = lift.Unlimited
	} else if depth == 0 {
		depth = lift.DefaultDepth
	}
	m.Run, m.program, m.maxDepth = f, p, int(min(depth, math.MaxInt32-hopEvery))
	m.activate(activation{at: p.root.at})
	m.startMemory(arena, memory != 0 && memory != lift.Unlimited)
	m.startEffects()
}

// finish drives the machine, and if it ends returns its result and keeps m for
// another run. A run that fails leaves its machine to Go's collector.
func (m *Machine) finish() Term {
	v := m.drive()
	if v.IsZero() {
		return v
	}
	if m.arena != nil {
		v = m.export(v, nil)
		m.arena.Empty()
	}
	if len(m.values) <= keptValues {
		clear(m.values)
		clear(m.Args)
		m.Run, m.program, m.next, m.frames = nil, nil, nil, nil
		m.resetEffects()
		m.engine.machines.Put(m)
	}
	return v
}

// keptValues is the largest stack that is kept for another run.
const keptValues = 256

func newMachine(e *Engine) *Machine {
	m := &Machine{engine: e, Args: make([]Term, e.Args+2)}
	if e.Heap != heap.Go {
		m.arena = heap.New(e.Heap, (*mutator)(m), e.Stress)
	}
	m.makeEffects()
	return m
}
