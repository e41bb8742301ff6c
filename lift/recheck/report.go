package recheck

import (
	"slices"
	"strings"
	"unicode"

	"github.com/slift-lang/slift/lift"
	"github.com/slift-lang/slift/lift/source"
	"github.com/slift-lang/slift/lift/term"
)

// This file decides which faults are reported, and what each puts in doubt.

// trouble is what an application has had of faults.
type trouble struct {
	faults int
	// doubtful says that one was more than an operand of the wrong type. What the rule stores or
	// hands on is then doubted: a name that is declared twice is of neither type.
	doubtful bool
	// mute says that one was of the construct as a whole. The rest of the rule then only checks operands.
	mute bool
	// failing is the match whose fault is being made, or nil.
	failing *expr
	// only, if not nil, is the one match that may still report. It has found a list or a number
	// wrong, so arguments, say, may not be beside their parameters. But it may be in a loop.
	only *expr
}

// kept returns t as the rule may store it.
func (t *trouble) kept(v term.Value) term.Value {
	if t.doubtful {
		return doubted(v)
	}
	return v
}

type findings struct {
	// guessing says that some value may be unknown. Until then, the checker does just what the
	// failed phase did.
	guessing bool
	// found is the number of faults that have been recorded, and latest the last of them.
	found    int
	latest   *source.Error
	reported map[cause]*repeats
}

// A cause is what faults share if one change is likely to mend them all.
type cause struct {
	at      lift.Site
	text    string
	operand term.Value
}

// repeats are the places of the faults with one cause.
type repeats struct {
	first  *source.Error
	places []lift.Site
}

// maxRepeats is how many further places a fault has notes at.
const maxRepeats = 3

// stop is what a checker panics with when it has no more to say.
type stop struct{}

// admit counts a fault against an application, and reports whether it is worth a message. The fault
// is of a part of the program, or of the whole construct if the part is zero or has no place.
func (c *checker) admit(in *application, part term.Value) bool {
	worth := !in.mute && (in.only == nil || in.only == in.failing)
	if part.IsZero() || part == in.subject || part.Locate() == 0 && in.at.Offset() >= 0 {
		worth = worth && in.faults == 0
		in.mute = true
		in.doubtful = true
		part = in.subject
	}
	worth = worth && !c.spoilt[part] && !c.unsure
	if part.Kind() == term.ProgramKind && (part.Compound() || part.Spot() != 0) {
		c.f.Alloc(in.at, entryBytes)
		c.spoilt[part] = true
	}
	in.faults++
	return worth
}

// admitSilently counts a fault of a whole construct that has no message.
func (c *checker) admitSilently(in *application) { c.admit(in, term.Value{}) }

// isRepeat reports whether a fault with some cause has been recorded. If so, that gets a note at a site.
func (c *checker) isRepeat(why cause, at lift.Site) bool {
	earlier := c.reported[why]
	if earlier == nil {
		return false
	}
	if len(earlier.places) <= maxRepeats && !slices.Contains(earlier.places, at) {
		earlier.places = append(earlier.places, at)
		c.note(earlier.first, at, "the same fault is here too")
	}
	return true
}

// record adds a fault that is no repeat, and returns the error that stands for it. The first that
// the checker finds is that of the failed phase, unless an extern had a part in it.
func (c *checker) record(fault *source.Error, why cause, at lift.Site) *source.Error {
	first := c.Faults[0]
	samePlace := fault.Pos == first.Pos
	sameMessage := fault.Message == first.Message
	switch {
	case c.found == 0 && samePlace && sameMessage:
		c.Faults[0] = fault
	case c.found == 0 && (samePlace || sameMessage && !c.guessing) || samePlace && sameMessage:
		fault = first
	case !c.guessing:
		// These are not the rules that failed.
		panic(stop{})
	case !c.Add(fault):
		panic(stop{})
	}
	c.guessing = true
	c.found++
	c.latest = fault
	c.reported[why] = &repeats{first: fault, places: []lift.Site{at}}
	return fault
}

// errorOf returns the error that a fault of the runtime is.
func (c *checker) errorOf(fault lift.Fault) *source.Error { return c.Try(func() { panic(fault) }) }

// faultOfWhole reports a fault of the construct at hand.
func (c *checker) faultOfWhole(in *application, fault *source.Error) {
	why := causeOf(fault.Message, in.subject, in.at)
	if c.admit(in, term.Value{}) && !c.isRepeat(why, in.at) {
		c.record(fault, why, in.at)
	}
}

// undefined reports a name that has no binding, once for all its uses. The function panics with the fault.
func (c *checker) undefined(in *application, name string, fail func()) {
	why := cause{text: name}
	in.faults++
	if !in.mute && in.only == nil && !c.unsure && !c.isRepeat(why, in.at) {
		c.record(c.Try(fail), why, in.at)
	}
}

// noRule reports a term that h has no rule for. A name may be one that skipped code would have substituted.
func (c *checker) noRule(h *interpretation, in *application) {
	fault := c.f.NoRule(in.at, h.name, in.subject)
	switch {
	case !in.subject.Con().Variable:
		c.faultOfWhole(in, c.errorOf(fault))
	case c.floor == 0:
		c.undefined(in, in.subject.Text(), func() { panic(fault) })
	}
}

// explicitError evaluates an error or an errorAt.
func (c *checker) explicitError(e *expr, fr *frame) {
	if fr.failing == nil {
		fr.failing = e
		defer func() { fr.failing = nil }()
	}
	args := c.terms(e.args, fr)
	if slices.Contains(args, unknown) {
		c.admitSilently(fr.application)
		return
	}
	message := args[len(args)-1].Text()
	blamed := fr.subject
	if e.op == opErrorAt && (args[0].Locate() != 0 || fr.at.Offset() < 0) {
		blamed = args[0]
	}
	fr.doubtful = fr.doubtful || !c.wasChecked(blamed)
	if !c.admit(fr.application, blamed) {
		return
	}
	at := fr.at.On(blamed)
	why := causeOf(message, blamed, at)
	if !c.isRepeat(why, at) {
		c.record(c.errorOf(c.f.Fault(at, message)), why, at)
	}
}

// wasChecked reports whether some interpretation has come to t.
func (c *checker) wasChecked(t term.Value) bool {
	for _, h := range c.rules.interps {
		if c.checked[checking{h, t}] {
			return true
		}
	}
	return false
}

// causeOf returns the cause of a fault that a rule has worded. If one of its words is a name that the
// blamed term is, or has for an operand, the fault is most likely in how that name is declared. The
// same words elsewhere then have the same cause.
func causeOf(message string, blamed term.Value, at lift.Site) cause {
	words := strings.FieldsFunc(message, func(r rune) bool { return unicode.IsSpace(r) || strings.ContainsRune("\"'`,;:", r) })
	isSpokenOf := func(t term.Value) bool { return t.Kind() == term.StringKind && slices.Contains(words, t.Text()) }
	spoken := isSpokenOf(blamed)
	for i, operand := range blamed.Con().Operands {
		spoken = spoken || operand.Sort != nil && operand.Sort.Kind == term.IdKind && isSpokenOf(blamed.Arg(i))
	}
	if spoken {
		return cause{text: message}
	}
	return cause{at: at, text: message}
}

// failIn evaluates a branch that fails.
func (c *checker) failIn(b *branch, e *expr, subjects []value, fr *frame) {
	if fr.failing != nil {
		c.eval(b.body, fr)
		return
	}
	fr.failing = e
	defer func() { fr.failing = nil }()
	before := c.found
	c.eval(b.body, fr)
	if c.found == before+1 {
		c.explainComparison(c.latest, e, subjects, fr)
	}
}

// mismatch reports a match that no branch fits.
func (c *checker) mismatch(e *expr, subjects []value, fr *frame) {
	m := e.match
	var blamed term.Value
	at := fr.at
	if m.blamed != noSlot && fr.slots[m.blamed].term != unknown {
		blamed = fr.slots[m.blamed].term
		at = at.On(blamed)
	}
	outer := fr.failing
	fr.failing = e
	worth := c.admit(fr.application, blamed)
	fr.failing = outer
	if !worth {
		return
	}
	fault := c.errorOf(c.mismatchFault(e, subjects, at, fr))
	why := cause{at: at, text: fault.Message}
	expected, isExpected := expectation(e, fr)
	if m.kind == ofValue && blamed.IsZero() {
		why = causeOf(fault.Message, fr.subject, at)
	} else if isExpected && expected.isWhole() {
		// In [true, 1, 2] it may be the first element that is wrong.
		why = cause{text: fault.Message, operand: expected.from.operand}
	}
	if c.isRepeat(why, at) {
		return
	}
	fault = c.record(fault, why, at)
	switch {
	case m.kind == ofCallee && !blamed.IsZero() && !subjects[0].term.Is(m.branches[0].patterns[0].con):
		c.explainCall(fault, subjects[0], blamed, fr)
	case m.kind == ofType || m.kind == ofCallee:
		c.explainTypes(fault, e, subjects[0], fr)
	}
}

// mismatchFault returns the fault that a run has for a match that no branch fits.
func (c *checker) mismatchFault(e *expr, subjects []value, at lift.Site, fr *frame) lift.Fault {
	m := e.match
	var shown []term.Value
	for _, w := range m.wanted {
		if w.pattern != nil && c.bind(w.pattern, subjects[0], fr) == no {
			w.pattern.variables(func(slot int) { fr.slots[slot] = value{term: unknown} })
		}
		shown = append(shown, wantedTerm(w.term, fr))
	}
	switch m.kind {
	case ofEquations:
		return c.f.Unfit(at, shown...)
	case ofValue:
		return c.f.Stuck(at, subjects[0].term, shown...)
	}
	return c.f.Mismatch(at, subjects[0].term, shown...)
}

// measures reports whether a match tests a list or a number, other than through an interpretation.
func (c *checker) measures(e *expr, fr *frame) bool {
	isMeasure := func(slot int) bool {
		if slot >= e.scope {
			return false
		}
		kind := fr.slots[slot].term.Kind()
		return kind == term.ListKind || kind == term.IntKind
	}
	return slices.ContainsFunc(e.tests(), func(test *expr) bool {
		return test.op != opApply && slices.ContainsFunc(c.skipOf(test).reads, isMeasure)
	})
}
