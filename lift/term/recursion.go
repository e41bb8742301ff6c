package term

// A recursion keeps a walk over a term safe. The term may be millions deep, and Go
// cannot recover from a stack that passes its limit; and it may share its parts,
// so that as a tree it is of exponential size.
type recursion struct {
	depth, visits int
	// scopes identifies each scope that the walk is in, if it matters to the results.
	scopes []int
	memo   map[visit]Value
}

type visit struct {
	term  Value
	scope int
}

// memoAfter is the number of visits from which their results are kept.
const memoAfter = 1 << 17

// into returns f(v), for a part v of the term.
func (r *recursion) into(v Value, f func(Value) Value) Value {
	key := visit{term: v}
	if len(r.scopes) > 0 {
		key.scope = r.scopes[len(r.scopes)-1]
	}
	if r.visits++; r.visits >= memoAfter && r.memo == nil {
		r.memo = map[visit]Value{}
	}
	if result, ok := r.memo[key]; ok {
		return result
	}
	if r.depth++; r.depth%(1<<16) == 0 {
		v = onNewStack(f, v)
	} else {
		v = f(v)
	}
	if r.depth--; r.memo != nil {
		r.memo[key] = v
	}
	return v
}

func (r *recursion) enterScope() { r.visits++; r.scopes = append(r.scopes, r.visits) }
func (r *recursion) leaveScope() { r.scopes = r.scopes[:len(r.scopes)-1] }

func onNewStack(f func(Value) Value, v Value) Value {
	result := make(chan Value)
	go func() { result <- f(v) }()
	return <-result
}
