// Package link joins package lift to package machine without adding to the API of
// either.
//
// Package lift runs programs on every stack and heap, but knows no arena: the
// runtime that is copied beside a default package has none. Package machine gives
// it one as a [Heap], and reaches the rest of a run through [Runtime].
package link

import "github.com/slift-lang/slift/lift/term"

// Runtime holds the operations that lift offers to machine. Their signatures use
// the types of lift, so machine declares the interface that they satisfy.
var Runtime any

// A Mode is a choice of stack and heap.
type Mode struct {
	// Explicit allows pauses and continuations, and lifts the default of Depth.
	Explicit bool
	// Stress unwinds and collects at every safepoint.
	Stress bool
	// NewHeap makes an arena for one run at a time. It is nil for Go's heap.
	NewHeap func(Run) Heap
	// NewGuest, if not nil, makes the state that an engine keeps beside a run. It is
	// given the places of so many Extras, which a suspension keeps.
	NewGuest func(extras []term.Value, serials *Serials) any
	Extras   int
}

// A Heap is an arena.
type Heap interface {
	// Start readies the heap for a run that may hold so many bytes.
	Start(limit int64)
	// End drops all that the run made.
	End()

	// Term, Closure and Text allocate, or return the zero Value if the arena is
	// full. The caller fills the n operands or captured values.
	Term(c *term.Con, n int) term.Value
	Closure(c *term.Con, t *term.Template, n int) term.Value
	Text(c *term.Con, s string) term.Value

	// Hold says how many bytes the run holds beside its terms, and reports whether
	// they fit the limit without a collection.
	Hold(bytes int64) bool
	// Collect frees what no root leads to, and reports whether the rest fits the limit.
	Collect() bool
	// Allowance returns the bytes that may be allocated before the next collection.
	Allowance() int64
	// Spare returns the bytes of the limit that are not in use.
	Spare() int64
	// Texts returns how many strings were live at the last collection.
	Texts() int

	// Detach, Export and Import return a term to use in place of t, and how many
	// terms they went through. Detach is for code to embed, Export for the host to
	// keep, and Import for a term that the host gave.
	Detach(t term.Value) (term.Value, int)
	Export(t term.Value) (term.Value, int)
	Import(t term.Value) (term.Value, int)
	// Result is Export for the end of a run, after which the heap is good only for End.
	Result(t term.Value) term.Value
}

// A Run is what a Heap needs to know of the run whose data it holds.
type Run interface {
	// Roots calls visit with each place that holds a live value, once.
	Roots(visit func([]term.Value))
	Serials() *Serials
	// Meter counts the work of collecting and copying. If it stops a collection, the heap is lost.
	Meter() *term.Meter
	// Embedded returns the syntax of a template that was made at run time, and
	// otherwise the zero Value. Its code embeds no other data of the run.
	Embedded(t *term.Template) term.Value
	// Clone returns a template like t that has no code yet, and the place of its syntax.
	Clone(t *term.Template) (*term.Template, *term.Value)
}

// Serials numbers the cells and continuations of a run. A run on a machine has a range
// of numbers to itself, so that it can tell its own from those of other runs.
type Serials struct {
	base int64
	// Count is how many numbers the run has taken. It numbers its choices by this too.
	Count int64
}

// The numbers are shared out among so many runs, with so many for each.
const (
	ranges    = 1<<24 - 1
	rangeSize = 1 << 38
)

// Start gives s the range of a run, which has a number of its own.
func (s *Serials) Start(run int64) { s.base = (run%ranges + 1) * rangeSize }

// Next takes a number.
func (s *Serials) Next() int64 {
	s.Count++
	return s.base + s.Count
}

// Owns reports whether s has given out a number.
func (s *Serials) Owns(serial int64) bool { return serial > s.base && serial <= s.base+s.Count }

// Lasting is the stamp of an array or a table of a lasting store. No choice is later, so none saves it.
const Lasting = 1<<63 - 1

// A Tracer is a heap.Mutator that keeps terms outside the arena which point into it.
// When one of its visits of roots returns, it has been told of all that they lead to.
type Tracer interface {
	// Outside is given each live place that holds a term with a room outside the arena.
	Outside(place *term.Value)
	// Closure is given each live suspended term in the arena.
	Closure(t term.Value)
	// Passed is told of each stretch of Values that a collector has gone through.
	Passed(values int)
}

// ThunkCon is the constructor of thunks. One is a suspended term, whose
// environment has these places and then the values that it captured.
var ThunkCon = term.Declare(&term.Con{Name: "thunk"})

// The places of a thunk.
const (
	ThunkValue = iota // zero until the thunk has been evaluated without effects
	ThunkOwner        // the number of the only run that may write ThunkValue, as an Int
	ThunkPlaces
)

// ContinuationCon is the constructor of continuations. One is a suspended term,
// whose environment has these places and then the values of the stack. As plain
// syntax it has its serial number for an operand, and cannot be resumed.
var ContinuationCon = term.Declare(&term.Con{Name: "continuation", Sort: term.SortOf(term.CellKind), Operands: make([]term.Operand, 1)})

// The places of a continuation. Both hold an Int.
const (
	ContinuationSerial = iota
	ContinuationWeight // the bytes of its template, which has all of it that is no value
	ContinuationPlaces
)

// Handler is embedded in a lift.Resumer that is also resumed, with the zero Term,
// when something is raised.
type Handler struct{}

// Handles marks a Handler.
func (Handler) Handles() {}
