package term

import "github.com/slift-lang/slift/lift/internal/stacks"

// A recursion keeps a walk over a term safe. The term may be millions deep, and Go
// cannot recover from a stack that passes its limit; and it may share its parts,
// so that as a tree it is of exponential size.
type recursion struct {
	meter *Meter
	// builds says that the results of the walk are terms, which are new where they differ.
	builds bool

	depth, deepest, visits int
	// scopes identifies each scope that the walk is in, if it matters to the results.
	scopes []int
	memo   map[visit]Value
}

type visit struct {
	term  Value
	scope int
}

const (
	// memoAfter is the number of visits from which their results are kept.
	memoAfter = 1 << 17
	// levelsPerStack is the depth that one goroutine's stack takes.
	levelsPerStack = 1 << 16

	// About the bytes of one result that is kept, and of Go's stack for one level.
	memoBytes  = 96
	levelBytes = 1024
)

// into returns f(v), for a part v of the term.
func (r *recursion) into(v Value, f func(Value) Value) Value {
	key := visit{term: v}
	if len(r.scopes) > 0 {
		key.scope = r.scopes[len(r.scopes)-1]
	}
	r.visits++
	if r.visits >= memoAfter && r.memo == nil {
		r.memo = map[visit]Value{}
	}
	r.meter.Spend(visitWork)
	result, known := r.memo[key]
	if known {
		return result
	}
	elements := r.elements(v)
	r.meter.Spend(elements * compareWork)
	r.descend()
	if r.depth%levelsPerStack == 0 {
		result = onNewStack(f, v)
	} else {
		result = f(v)
	}
	r.depth--
	if r.builds && result != v {
		r.meter.make(max(elements, 1))
	}
	if r.memo != nil {
		r.memo[key] = result
		r.meter.need(memoBytes)
	}
	return result
}

func (r *recursion) descend() {
	stacks.Relieve(8)
	r.depth++
	if r.depth > r.deepest {
		r.deepest = r.depth
		r.meter.need(levelBytes)
	}
}

// elements returns how many elements of lists the walk goes through in one visit of v: its own
// if it is a list, and those of its binders.
func (r *recursion) elements(v Value) int {
	if r.meter == nil || v.Suspended() {
		return 0
	}
	c := v.p.con
	if c == ConsCon {
		return r.length(v)
	}
	n := 0
	for i := range c.fields {
		if Field(v, i).Is(ConsCon) && c.IsBinder(i) {
			n += r.length(Field(v, i))
		}
	}
	return n
}

// length returns that of a list. A walk that builds nothing stops at a tail that is closed.
func (r *recursion) length(list Value) int {
	n := 0
	for ; list.Is(ConsCon) && (r.builds || !list.closed()); list = Field(list, 1) {
		n++
	}
	return n
}

func (r *recursion) enterScope() { r.visits++; r.scopes = append(r.scopes, r.visits) }
func (r *recursion) leaveScope() { r.scopes = r.scopes[:len(r.scopes)-1] }

func onNewStack(f func(Value) Value, v Value) (result Value) {
	stacks.Call(func() { result = f(v) })
	return result
}
