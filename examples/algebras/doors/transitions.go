package doors

import (
	"fmt"
	"io"
	"strings"
)

// Tokens is the syntax of a transition with output.
type Tokens[T any] interface {
	Emit(event, target string, tokens ...string) T
}

// EvalTokens needs the event and a writer, and not the state.
type EvalTokens struct{}

func (EvalTokens) Emit(trigger, target string, tokens ...string) func(event string, out io.Writer) (string, bool) {
	return func(event string, out io.Writer) (string, bool) {
		if event != trigger {
			return "", false
		}
		fmt.Fprintln(out, strings.Join(tokens, " "))
		return target, true
	}
}

// Flags says which conditions hold.
type Flags map[string]bool

// A Test is an evaluated condition.
type Test func(flags Flags) bool

// Conds is the syntax of conditions, a new sort.
type Conds[C any] interface {
	Flag(name string) C
	Not(cond C) C
}

// EvalConds looks conditions up.
type EvalConds struct{}

func (EvalConds) Flag(name string) Test { return func(flags Flags) bool { return flags[name] } }
func (EvalConds) Not(cond Test) Test    { return func(flags Flags) bool { return !cond(flags) } }

// Guards is the syntax of a transition with a condition.
type Guards[C, T any] interface {
	When(cond C, event, target string) T
}

// EvalGuards needs the flags and the event.
type EvalGuards struct{}

func (EvalGuards) When(cond Test, trigger, target string) func(flags Flags, event string) (string, bool) {
	return func(flags Flags, event string) (string, bool) { return target, event == trigger && cond(flags) }
}

// GuardedTokens is the syntax of a transition with a condition and output.
type GuardedTokens[C, T any] interface {
	EmitWhen(cond C, event, target string, tokens ...string) T
}

// EvalGuardedTokens says how the two features interact, which no lifting could know.
type EvalGuardedTokens struct{}

func (EvalGuardedTokens) EmitWhen(cond Test, trigger, target string, tokens ...string) func(flags Flags, event string, out io.Writer) (string, bool) {
	emit := EvalTokens{}.Emit(trigger, target, tokens...)
	return func(flags Flags, event string, out io.Writer) (string, bool) {
		if event != trigger || !cond(flags) {
			return "", false
		}
		return emit(event, out)
	}
}
