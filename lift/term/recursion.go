package term

// A recursion counts the depth of a walk. A value may be millions deep, and Go
// cannot recover from a stack that passes its limit.
type recursion struct{ depth, visits int }

// descend enters a term, and reports whether to go on through onNewStack.
func (r *recursion) descend() bool {
	r.depth++
	r.visits++
	return r.depth%(1<<16) == 0
}

func (r *recursion) ascend() { r.depth-- }

func onNewStack(f func(Value) Value, v Value) Value {
	result := make(chan Value)
	go func() { result <- f(v) }()
	return <-result
}
