package lift

import (
	"slices"

	"github.com/slift-lang/slift/lift/notation"
	"github.com/slift-lang/slift/lift/source"
	"github.com/slift-lang/slift/lift/term"
)

// What a run panics with. The sites are cheap enough for inlined code.
type (
	fault       struct{ Error *source.Error }
	overflow    Site
	zeroDivisor Site
	outOfMemory Site
	noValue     struct{} // Go code gave the zero Term, and nothing is unwinding
	unwinding   struct{} // toward a handler; the run says which
)

// A Fault ends a run when code panics with it. The run returns it as an error.
type Fault interface{ ends() }

func (fault) ends()     {}
func (unwinding) ends() {}

// Throw panics with a fault.
func Throw(fault Fault) { panic(fault) }

// briefLength is how much of a term a message shows.
const briefLength = 200

func (r *run) errorf(at Site, cause error, format string, args ...any) fault {
	if r.signal == raising {
		// A limit can be passed on the way to a handler, which must not take its panic for the raise.
		r.signal = noSignal
		r.thrown = 0
	}
	place := r.note(at, "")
	e := source.Errorf(place.Pos, format, args...)
	e.End = place.End
	e.Cause = cause
	return fault{e}
}

func (r *run) brief(t Term) string { return r.lang.FormatBrief(r.shown(t), briefLength) }

// Failing notes that all the run has left to do is to make the message of its fault, with no effect.
// A message is short, so Show then gives only the start of a long text.
func (f *Frame) Failing() { f.run.failing = true }

// Fault returns the fault of an error in the program.
//
//go:noinline
func (f *Frame) Fault(at Site, message string) Fault {
	return f.run.errorf(at, f.run.cause, "%s", message)
}

// Unfit returns the fault of a function or a rule that has no equation for some of its operands. It
// names the construct that the program wrote, since the author of that knows no other.
func (f *Frame) Unfit(at Site, operands ...Term) Fault {
	what := "here"
	texts := make([]string, len(operands))
	for i, operand := range operands {
		texts[i] = f.run.brief(f.Content(at, operand))
	}
	if len(texts) > 0 {
		what = "to " + series(texts, "and")
	}
	return f.Fault(at, f.constructAt(at)+" does not apply "+what)
}

// NoEquation is Unfit for the packages of earlier releases, which give only the name of the rule.
func (f *Frame) NoEquation(at Site, _ string) Fault { return f.Unfit(at) }

// NoRule returns the fault of applying an interpretation to a term that it has no rule for.
func (f *Frame) NoRule(at Site, _ string, t Term) Fault {
	message := f.run.world().Unread(t)
	if message != "" {
		return f.Fault(at.On(t), message)
	}
	if t.Con().Variable {
		return f.Fault(at, NameOf(t.Text())+" is not defined")
	}
	return f.Fault(at, f.constructAt(at)+" has no meaning here")
}

// Mismatch returns the fault of a type that is none of those wanted.
func (f *Frame) Mismatch(at Site, found Term, wanted ...Term) Fault {
	if len(wanted) == 0 {
		return f.Fault(at, "type mismatch: found "+f.run.brief(found)+", which does not fit here")
	}
	found = f.run.lang.abbreviated(f.run.shown(found), briefLength)
	wanted = slices.Clone(wanted)
	for i, w := range wanted {
		wanted[i] = f.run.shown(w)
	}
	// A type that programs cannot write means nothing to their author, but its parts do.
	for len(wanted) == 1 && wanted[0].Is(found.Con()) && found == found.Written() && f.run.lang.hides(found.Con()) {
		i := 0
		for i < found.Arity() && (wanted[0].Arg(i) == notation.Wildcard || f.Equal(at, found.Arg(i), wanted[0].Arg(i))) {
			i++
		}
		if i == found.Arity() || found.Arg(i).Kind() != term.ProgramKind {
			break
		}
		found, wanted = found.Arg(i), []Term{wanted[0].Arg(i)}
	}
	return f.Fault(at, "type mismatch: "+f.run.contrast(found, wanted, true)+f.run.unifier.reason())
}

// Stuck returns the fault of a value that no branch of a rule fits.
func (f *Frame) Stuck(at Site, found Term, wanted ...Term) Fault {
	if found.Is(term.NoneCon) {
		return f.Fault(at, f.missingAt(at))
	}
	if len(wanted) == 0 {
		return f.Fault(at, "unexpected value: "+f.run.brief(found))
	}
	return f.Fault(at, "unexpected value: "+f.run.contrast(found, wanted, false))
}

func (r *run) contrast(found Term, wanted []Term, areTypes bool) string {
	texts := make([]string, len(wanted))
	for i, w := range wanted {
		texts[i] = r.describe(w, areTypes)
	}
	return "found " + r.brief(found) + ", wanted " + series(texts, "or")
}

// Wanted is c.New for a message: any of args may be notation.Wildcard.
func Wanted(c *term.Con, args ...Term) Term {
	if c == term.ConsCon && args[1] == notation.Wildcard {
		return notation.Placeholder("a longer list")
	}
	if len(args) == 1 && args[0] == notation.Wildcard && c.Operands[0].Sort != nil {
		if text, ok := anyOfKind[c.Operands[0].Sort.Kind]; ok {
			return notation.Placeholder(text)
		}
	}
	if !c.Alias.IsZero() && slices.Contains(args, notation.Wildcard) {
		return notation.Sketch(c, args...)
	}
	return c.New(args...)
}

// Any is Wanted with a wildcard for each operand.
func Any(c *term.Con) Term {
	return Wanted(c, slices.Repeat([]Term{notation.Wildcard}, len(c.Operands))...)
}

var anyOfKind = map[term.Kind]string{
	term.IntKind: "an integer", term.FloatKind: "a number", term.BoolKind: "a Boolean",
	term.StringKind: "a string", term.IdKind: "a name",
	term.UintKind: "an unsigned integer", term.TimeKind: "a time", term.DurationKind: "a duration",
}
