package recheck

import (
	"fmt"
	"slices"

	"github.com/slift-lang/slift/lift"
	"github.com/slift-lang/slift/lift/notation"
	"github.com/slift-lang/slift/lift/source"
	"github.com/slift-lang/slift/lift/term"
)

// This file tells, from the origins of types, why a program's author should have expected a fault.

// note adds a note to a fault, unless that or one of its notes is at the same place.
func (c *checker) note(fault *source.Error, at lift.Site, message string) {
	note := c.Note(at, message)
	isThere := func(other source.Note) bool { return other.Pos == note.Pos && other.End == note.End }
	if at.Offset() < 0 || isThere(source.Note{Pos: fault.Pos, End: fault.End}) || slices.ContainsFunc(fault.Notes(), isThere) {
		return
	}
	fault.AddNote(note)
}

func (c *checker) noteOn(fault *source.Error, t term.Value, format string, args ...any) {
	c.note(fault, lift.SiteOn(t.Spot()), fmt.Sprintf(format, args...))
}

// wantedTerm returns a term for a message, with a wildcard for each unknown variable.
func wantedTerm(e *expr, fr *frame) term.Value {
	switch {
	case e.op == opConstant:
		return e.constant
	case e.op == opBuild:
		args := make([]term.Value, len(e.args))
		for i, arg := range e.args {
			args[i] = wantedTerm(arg, fr)
		}
		return lift.Wanted(e.con, args...)
	case fr.slots[e.slot].term == unknown:
		return notation.Wildcard
	}
	return fr.slots[e.slot].term
}

// expectation returns the first known variable that the subject of a match had to agree with.
func expectation(e *expr, fr *frame) (expected value, found bool) {
	for _, w := range e.match.wanted {
		w.term.variables(func(slot int) {
			if !found && slot < e.scope && fr.slots[slot].term != unknown {
				expected = fr.slots[slot]
				found = true
			}
		})
	}
	return expected, found && e.match.kind != ofEquations
}

// isOfOperand reports whether v is the type of an operand, or a part of that.
func (v value) isOfOperand() bool {
	if v.from == nil || v.from.operand.IsZero() {
		return false
	}
	whole := v.from.result.term
	return whole.Kind() == term.ProgramKind && !whole.Con().Sort.Equal(v.from.operand.Con().Sort)
}

// isWhole reports whether v is all the type of an operand.
func (v value) isWhole() bool { return v.isOfOperand() && v.from.result.term == v.term }

// explainTypes tells where the type that a match has found is from, and the one that it wanted.
func (c *checker) explainTypes(fault *source.Error, e *expr, found value, fr *frame) {
	expected, isExpected := expectation(e, fr)
	if isExpected {
		c.explainExpectation(fault, expected)
	}
	c.noteDeclaration(fault, found.from)
	if c.lacksArgument(e.match, found.term, fr) {
		fault.AddNote(source.Note{Message: "this is a function; is an argument missing?"})
	}
}

// lacksArgument reports whether a match has found the type of a function, whose result is what it wanted.
func (c *checker) lacksArgument(m *match, found term.Value, fr *frame) bool {
	for slices.Contains(c.rules.functionTypes, found.Con()) {
		found = found.Arg(found.Arity() - 1)
		isWanted := func(w wanted) bool { return w.pattern == nil && c.equal(fr.at, found, wantedTerm(w.term, fr)) == yes }
		if slices.ContainsFunc(m.wanted, isWanted) {
			return true
		}
	}
	return false
}

// explainExpectation tells where a type that was wanted is from.
func (c *checker) explainExpectation(fault *source.Error, expected value) {
	wanted := c.Brief(expected.term)
	switch {
	case expected.isWhole():
		c.noteOn(fault, expected.from.operand, "it must agree with this, which has type %s", wanted)
		return
	case expected.isOfOperand() && c.isWritable(expected.from.result.term):
		c.noteOn(fault, expected.from.operand, "%s is wanted because this has type %s", wanted, c.Brief(expected.from.result.term))
	}
	if expected.term.WasRead() {
		c.noteOn(fault, expected.term, "%s is wanted because it is written here", wanted)
	} else {
		c.noteDeclaration(fault, expected.from)
	}
}

// isWritable reports whether programs can write the constructor of t.
func (c *checker) isWritable(t term.Value) bool {
	return slices.Contains(c.Language.Grammar().Spec().Cons, t.Written().Con())
}

// explainComparison gives the types that a match compared, to a fault that its rule worded.
func (c *checker) explainComparison(fault *source.Error, e *expr, subjects []value, fr *frame) {
	if e.match.kind == ofType || e.match.kind == ofCallee {
		c.explainTypes(fault, e, subjects[0], fr)
		return
	}
	for _, test := range e.tests() {
		if test.op != opEqual {
			continue
		}
		test.variables(func(slot int) {
			if slot < e.scope && fr.slots[slot].isWhole() {
				c.noteOn(fault, fr.slots[slot].from.operand, "this has type %s", c.Brief(fr.slots[slot].term))
			}
		})
	}
}

// noteDeclaration points at the declaration of a name, if a type is from a use of one. Constructs
// with one operand may stand around that.
func (c *checker) noteDeclaration(fault *source.Error, from *origin) {
	for from != nil && !from.operand.IsZero() && from.operand.Arity() == 1 {
		from = from.result.from
	}
	if from != nil && !from.name.IsZero() {
		c.noteOn(fault, from.name, "%s is declared here", lift.NameOf(from.name.Text()))
	}
}

// explainCall rewords the fault of a callee whose type is not that of a function. If the callee is
// a call itself, as in "f 1 2", its function has been given too many arguments.
func (c *checker) explainCall(fault *source.Error, found value, callee term.Value, fr *frame) {
	takes := 0
	function := found
	curried := fr.subject.Arity() == 2 && fr.subject.Arg(0) == callee && fr.subject.Arg(1).Kind() == term.ProgramKind
	for curried && callee.Is(fr.subject.Con()) && function.isOfOperand() {
		takes++
		callee = callee.Arg(0)
		function = function.from.result
	}
	name := "this"
	if !callee.Compound() || callee.Arity() == 1 && !callee.Arg(0).Compound() && callee.Arg(0).Spot() == callee.Spot() {
		name = c.Brief(callee)
	}
	if takes == 0 {
		fault.Message = fmt.Sprintf("%s is not a function: it has type %s", name, c.Brief(found.term))
		c.noteDeclaration(fault, found.from)
		return
	}
	if name == "this" {
		name = "the function"
	}
	fault.Message = fmt.Sprintf("too many arguments: %s takes %d, and is given %d", name, takes, takes+1+fr.nested)
	if function.isOfOperand() {
		c.noteOn(fault, callee, "%s has type %s", name, c.Brief(function.from.result.term))
	}
	c.noteDeclaration(fault, function.from)
}
