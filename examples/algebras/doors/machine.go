// Package doors extends a language of state machines with new kinds of
// transition. Their context reaches them through machines and states, which
// are written without knowledge of it.
package doors

//go:generate -command slift go run github.com/slift-lang/slift/cmd/slift

//go:generate slift lift --type WithTokens Machines=EvalMachines Tokens=EvalTokens
//go:generate slift lift --type WithGuards Machines=EvalMachines Guards=EvalGuards Conds=EvalConds
//go:generate slift lift --type WithBoth Machines=WithTokens Tokens=WithTokens Guards=EvalGuards Conds=EvalConds GuardedTokens=EvalGuardedTokens

// Machines is the syntax of machines, states and transitions.
type Machines[M, S, T any] interface {
	Machine(name string, states ...S) M
	State(name string, transitions ...T) S
	On(event, target string) T
}

// A Step gives the state that follows an event, if there is one.
type Step func(state, event string) (next string, fired bool)

// EvalMachines fires the first transition that fits.
type EvalMachines struct{}

func (EvalMachines) Machine(_ string, states ...Step) Step {
	return func(state, event string) (string, bool) { return first(states, state, event) }
}

func (EvalMachines) State(name string, transitions ...Step) Step {
	return func(state, event string) (string, bool) {
		if state != name {
			return "", false
		}
		return first(transitions, state, event)
	}
}

func (EvalMachines) On(trigger, target string) Step {
	return func(_, event string) (string, bool) { return target, event == trigger }
}

func first(steps []Step, state, event string) (string, bool) {
	for _, step := range steps {
		if next, fired := step(state, event); fired {
			return next, true
		}
	}
	return "", false
}
