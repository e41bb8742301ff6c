package recheck

import (
	"slices"

	"github.com/slift-lang/slift/lift"
	"github.com/slift-lang/slift/lift/term"
)

// rules are those of a language's phases, and of all that they apply and call.
type rules struct {
	interps map[string]*interpretation
	// functionTypes has the constructors of the types that calls take apart.
	functionTypes []*term.Con
}

type interpretation struct {
	name   string
	sort   *term.Sort // the one that it interprets
	extras int
	rules  map[*term.Con]*procedure
}

// A procedure is a rule or a function. Its variables are slots, of which the first are its
// parameters. Its body is the match of those against its equations.
type procedure struct {
	params int
	slots  int
	body   *expr
}

type effect struct {
	handle lift.Effect
	// declarations goes with a Scope, and has the place and the number of each of its bindings.
	declarations lift.Scope
}

// An expr is an expression or a pattern. Each operation says which fields it uses.
type expr struct {
	op   operation
	args []*expr

	slot     int
	constant term.Value
	con      *term.Con
	callee   *procedure
	interp   *interpretation
	effect   *effect
	builtin  Builtin
	needs    string // a need for each argument
	match    *match

	// scope is the number of slots that are bound around it.
	scope int
}

// An operation is named as the text of the rules names it. Those of effects have their own names.
type operation string

const (
	opVariable   operation = "variable" // slot
	opConstant   operation = "constant" // constant
	opBuild      operation = "build"    // con, of the arguments
	opFresh      operation = "fresh"    // a new name like the argument
	opLet        operation = "let"      // the second argument, with the first in slot
	opMatch      operation = "match"    // match, of the arguments
	opCall       operation = "call"     // callee
	opApply      operation = "apply"    // interp
	opSubstitute operation = "subst"    // body, value, name; or body, values, names
	opBuiltin    operation = "builtin"  // builtin, if the arguments meet its needs
	opOutside    operation = "outside"  // an extern, input or output
	opEqual      operation = "equal"
	opShow       operation = "show"
	opError      operation = "error" // a message
	opErrorAt    operation = "errorAt"
	opFill       operation = "fill"
	opFilled     operation = "filled"
	opContent    operation = "content"

	opAsk    operation = "ask"
	opLocal  operation = "local"
	opGet    operation = "get"
	opPut    operation = "put"
	opTell   operation = "tell"
	opListen operation = "listen"
	opPush   operation = "push"
	opPop    operation = "pop"
	opFind   operation = "find"
	opHas    operation = "has"
	opClaim  operation = "claim"
	opNew    operation = "new"
	opRead   operation = "read"
	opWrite  operation = "write"
	opRaise  operation = "raise"
	opCatch  operation = "catch" // the second argument has what was raised in slot
	opFail   operation = "fail"
	opOr     operation = "or"
)

// A need tells how much of an argument a built-in function looks at.
type need = byte

const (
	needsNothing  need = '0' // it only stores the argument
	needsOutline  need = '1' // the length of a list, or the keys of a map
	needsElements need = '2' // the outline of each element too
	needsAll      need = '3'
)

type match struct {
	kind     matchKind
	branches []*branch
	// blamed is the slot of the operand that is at fault if no branch fits, or noSlot.
	blamed int
	// wanted tells what would have fitted; or for equations, which parameters they look at.
	wanted []wanted
}

const noSlot = -1

// A matchKind tells what the subjects of a match are, for its message.
type matchKind string

const (
	ofEquations matchKind = "equations" // the parameters of a procedure
	ofValue     matchKind = "value"
	ofType      matchKind = "type"
	ofCallee    matchKind = "callee" // the type of what a construct calls
)

type branch struct {
	patterns []*expr
	guard    *expr // may be nil
	body     *expr
}

// A wanted is what would have fitted a match, as a term over the variables in scope. It uses the
// variables of its pattern too, if it has one and that fits.
type wanted struct{ term, pattern *expr }

// parts returns the expressions directly within e, without its patterns.
func (e *expr) parts() []*expr {
	if e.op != opMatch {
		return e.args
	}
	parts := slices.Clone(e.args)
	for _, b := range e.match.branches {
		if b.guard != nil {
			parts = append(parts, b.guard)
		}
		parts = append(parts, b.body)
	}
	return parts
}

// tests returns the subjects and the guards of a match.
func (e *expr) tests() []*expr {
	tests := slices.Clone(e.args)
	for _, b := range e.match.branches {
		if b.guard != nil {
			tests = append(tests, b.guard)
		}
	}
	return tests
}

// variables calls visit with the slot of each variable in a pattern or a term.
func (e *expr) variables(visit func(slot int)) {
	if e.op == opVariable {
		visit(e.slot)
	}
	for _, arg := range e.args {
		arg.variables(visit)
	}
}
