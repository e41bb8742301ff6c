package recheck

import (
	"slices"

	"github.com/slift-lang/slift/lift"
	"github.com/slift-lang/slift/lift/notation"
	"github.com/slift-lang/slift/lift/term"
)

// unknown is a value of any sort of which nothing is known. It may be an operand of a program sort,
// a part of a container, or a value in a map. But a list has a known length, a map known keys, and
// a binder known names: without those, the whole is unknown.
var unknown = notation.Placeholder("?")

// An answer tells whether something holds of values that may be unknown.
type answer uint8

const (
	no answer = iota
	maybe
	yes
)

func answerOf(holds bool) answer {
	if holds {
		return yes
	}
	return no
}

// truth returns a as a Bool.
func (a answer) truth() term.Value {
	if a == maybe {
		return unknown
	}
	return term.Bool(a == yes)
}

// build returns con applied to args, or unknown if it cannot hold their unknowns.
func (c *checker) build(at lift.Site, con *term.Con, args []term.Value) term.Value {
	if con == term.ConsCon && args[1] == unknown {
		return unknown
	}
	for i, operand := range con.Operands {
		if con.Sort.Kind != term.ProgramKind {
			break
		}
		givesNames := con.IsBinder(i) || slices.Contains(con.Exports, i)
		if args[i] == unknown && operand.Sort.Kind != term.ProgramKind || givesNames && !c.isKnown(at, args[i]) {
			return unknown
		}
	}
	c.f.Alloc(at, (len(args)+1)*term.Size)
	return con.New(args...)
}

// isKnown reports whether t has no unknown in it.
func (c *checker) isKnown(at lift.Site, t term.Value) bool {
	if t == unknown || c.spoilt[t] {
		return false
	}
	if !t.Compound() {
		return true
	}
	holds, seen := c.holders[t]
	if seen {
		return !holds
	}
	holds = deeper(c, at, 1, func() bool {
		return slices.ContainsFunc(t.Args(), func(part term.Value) bool { return !part.IsZero() && !c.isKnown(at, part) })
	})
	c.f.Alloc(at, entryBytes)
	c.holders[t] = holds
	return !holds
}

// meets reports whether enough of t is known for a built-in function.
func (c *checker) meets(at lift.Site, t term.Value, n need) bool {
	switch {
	case n == needsNothing:
		return true
	case t == unknown:
		return false
	case n == needsOutline:
		return true
	case n == needsElements:
		return c.isKnown(at, t) || !slices.Contains(t.Slice(), unknown)
	}
	return c.isKnown(at, t)
}

// equal tells whether a and b are equal. They are not if they differ in a part that both know.
func (c *checker) equal(at lift.Site, a, b term.Value) answer {
	switch {
	case a == unknown || b == unknown:
		return maybe
	case !a.Is(b.Con()):
		return no
	case c.spoilt[a] || c.spoilt[b]:
		return maybe
	case c.isKnown(at, a) && c.isKnown(at, b):
		return answerOf(c.f.Equal(at, a, b))
	case a == b || a.Con().Binds() || a.Kind() == term.MapKind:
		return maybe
	}
	return deeper(c, at, 1, func() answer {
		for i, part := range a.Args() {
			if c.equal(at, part, b.Arg(i)) == no {
				return no
			}
		}
		return maybe
	})
}

// doubted returns what can be relied on of a value that a rule made after its own fault. That is a
// list or a map, since it is likely a context, and what the rule added to it was doubted then.
func doubted(t term.Value) term.Value {
	switch t.Kind() {
	case term.ListKind, term.MapKind:
		return t
	case term.TupleKind:
		return t.Map(doubted)
	}
	return unknown
}

// doubtedEntry is doubted for what is added to a container, where a name keeps its text.
func doubtedEntry(t term.Value) term.Value {
	switch t.Kind() {
	case term.StringKind:
		return t
	case term.TupleKind:
		return t.Map(doubtedEntry)
	}
	return doubted(t)
}
