package machine

import (
	"sync/atomic"
	"unsafe"

	"github.com/slift-lang/slift/lift"
	"github.com/slift-lang/slift/lift/internal/link"
	"github.com/slift-lang/slift/lift/term"
)

// This file stages the rules of an Engine with a lift.Stage. The places of a rule are
// the slots of its frame above the names in scope. Its parts are staged when they
// first run, since Open may only be called for a term that the rule's patterns fit.

// Code is a term at one place in a program, with its rule and the places of the
// names in scope; or a function. It is shared by all runs.
type Code struct {
	Run func(*Machine, *Code) Term
	// Term is the syntax, in which names still stand.
	Term Term

	slot   int // of the result, if that is all; or constant; or computed; or unstaged
	height int // the slots in scope
	size   int // the slots that its frame must have
	site   lift.Site
	parts  []atomic.Pointer[Code]

	lifted lift.Code                         // the same code, as lift runs it
	call   func(*lift.Frame, lift.Site) Term // of a function
	frames table[unsafe.Pointer, lift.Resumer]

	rule   *Rule
	stage  lift.Stage
	built  int   // the terms that rules built since one that the program has
	counts []int // of the values for each Bind, if one is a list
}

const (
	constant = -1
	computed = -2
	unstaged = -3
)

const unknownSize = -1

// sizeStep rounds up the size of a frame, so that most parts find it large enough.
const sizeStep = 8

// At returns the site of the construct.
func (c *Code) At() lift.Site { return c.site.Nested() }

// Part returns the code of part i of c's rule.
func (c *Code) Part(i int) *Code { return c.parts[i].Load() }

// Ready reports whether c takes no step, so that Value has its result.
func (c *Code) Ready() bool { return c.slot >= constant }

// Shape returns v, or the term that v suspends. Its operands are right only
// where they can hold no variable.
func Shape(v Term) Term { return lift.Shape(v) }

func machineOf(f *lift.Frame, slots int) *Machine { return runtime.Guest(f, slots).(*Machine) }

// stage is the lift.Compiled rule that applies h to t.
func (e *Engine) stage(s lift.Stage, h *Interp, t Term) lift.Code {
	rule := h.Rules[t.Con()]
	switch {
	case h.Values && t.Marked() && !t.Con().Binds() && len(term.FreeNames(t)) == 0, rule != nil && rule.Constant:
		return lift.Constant(t)
	case rule == nil:
		return e.place(s, t, onTerms(h, s.Quote(t))).lifted
	case rule.Applies != nil:
		entry := e.entry(rule.Applies.Entry, entryKey{function: rule.Applies.Function})
		return s.Apply(entry, t.Con(), t.Field(0), t.Field(1))
	case rule.Rescopes:
		s, t, _ = s.Apart(t, false)
	}
	c := e.place(s, t, rule.Run)
	c.rule = rule
	c.parts = make([]atomic.Pointer[Code], len(rule.Parts))
	for i := range c.parts {
		c.parts[i].Store(&Code{slot: unstaged, Run: func(m *Machine, _ *Code) Term {
			part := m.part(c, i, nil)
			return part.Run(m, part)
		}})
	}
	return c.lifted
}

// place returns the code that runs t at s, and notes it as the latest.
func (e *Engine) place(s lift.Stage, t Term, run func(*Machine, *Code) Term) *Code {
	c := &Code{Run: run, Term: t, slot: computed, height: s.Next(), site: s.Site(), stage: s}
	c.size = (c.height + e.Room + sizeStep - 1) / sizeStep * sizeStep
	c.lifted = lift.Func(func(f *lift.Frame) Term {
		m := machineOf(f, c.size)
		m.Run = f
		return run(m, c)
	})
	m := machineOf(s.Frame(), 0)
	if !term.Pinned(t) {
		c.built = m.built
	}
	m.latest = c
	return c
}

// onTerms returns the step that applies the rules on terms to the result of quoted.
func onTerms(h *Interp, quoted lift.Code) func(*Machine, *Code) Term {
	return func(m *Machine, c *Code) Term { return m.applyOnTerms(c, Tail, h, quoted.Run(m.Run)) }
}

// A thunkSet has a bit for each Bind whose value is a thunk. The tables do not say, but
// one step always gives a thunk or never does.
type thunkSet uint64

func thunksIn(values []Term) (thunks thunkSet) {
	for i, v := range values {
		if v.Is(link.ThunkCon) {
			thunks |= 1 << i
		}
	}
	return thunks
}

// open returns the term of a part of t, with s after binding its names, and how many
// of those each Bind has.
func (p *Part) open(s lift.Stage, t Term, thunks thunkSet) (lift.Stage, Term, []int) {
	if p.Open == nil {
		return s, t, nil
	}
	if p.Substitutes {
		s, t, _ = s.Apart(t, true)
	}
	t, names := p.Open(s.Frame(), s.Site(), t)
	counts := make([]int, len(p.Binds))
	for i, b := range p.Binds {
		mode := lift.ByTerm
		if b.Value {
			mode = lift.ByValue
		} else if thunks>>i&1 != 0 {
			mode = lift.ByThunk
		}
		before := s.Next()
		if b.Many {
			s = s.BindAll(b.Variable, names[i], mode)
		} else {
			s = s.Bind(b.Variable, names[i].Text(), mode)
		}
		counts[i] = s.Next() - before
	}
	return s, t, counts
}

// keptCon refers to the slots that a rule keeps for itself, as no term does.
var keptCon = term.Declare(&term.Con{Name: "kept"})

// part returns the code of part i of c's rule, which it stages if that is new. The
// values of its names are in their places, unless they are given.
func (m *Machine) part(c *Code, i int, values []Term) *Code {
	if part := c.Part(i); part.slot != unstaged {
		return part
	}
	p := &c.rule.Parts[i]
	for j := len(values); j < len(p.Binds); j++ {
		values = append(values, m.Get(c, max(p.Kept, 0)+j))
	}
	thunks := thunksIn(values)
	var part *Code
	size := runtime.Later(c.stage, m.Run, func() { part = m.stagePart(c, p, thunks) })
	if part.size == unknownSize {
		part.size = 0
		if size > c.size {
			part.size = size
		}
	}
	// Two runs may stage the same part, and either will do.
	c.parts[i].Store(part)
	return part
}

func (m *Machine) stagePart(c *Code, p *Part, thunks thunkSet) *Code {
	s := c.stage
	if p.Kept != Tail {
		s = s.Nested()
	}
	for range p.Kept {
		s = s.Bind(keptCon, "#kept", lift.ByTerm)
	}
	s, t, counts := p.open(s, c.Term, thunks)
	m.latest = nil
	m.built = c.built
	if p.Built {
		m.built++
	}
	var code lift.Code
	switch {
	case p.Interp == nil && p.Thunk:
		code = s.Thunk(t)
	case p.Interp == nil:
		code = s.Quote(t)
	case p.Built && (m.built > 1 || t.Is(c.Term.Con())):
		code = s.Recur(m.engine.interp(p.Interp), t)
	default:
		code = s.Tail(m.engine.interp(p.Interp), t)
	}
	m.built = 0
	if own := m.latest; own != nil && own.size <= c.size && runtime.Same(own.lifted, code) {
		// One step can call the other directly.
		own.counts = counts
		return own
	}
	return fromLifted(s, code, counts)
}

// fromLifted returns Code that runs code. The caller sets its size, to 0 if the
// frame is surely large enough.
func fromLifted(s lift.Stage, code lift.Code, counts []int) *Code {
	c := &Code{Run: runLifted, slot: computed, height: s.Next(), size: unknownSize, lifted: code, counts: counts}
	if slot, ok := code.Slot(); ok {
		c.Run = (*Machine).Value
		c.slot = slot
	} else if v, ok := code.Constant(); ok {
		c.Run = (*Machine).Value
		c.slot = constant
		c.Term = v
	}
	return c
}

func runLifted(m *Machine, c *Code) Term {
	f := m.Run
	if c.size > 0 {
		runtime.Guest(f, c.size)
	}
	v := c.lifted.Run(f)
	m.Run = f
	if v.IsZero() {
		m.wait(c, 0)
	}
	return v
}
