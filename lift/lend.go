package lift

import "github.com/slift-lang/slift/lift/term"

// A result that its receiver takes apart at once, such as some v, need not be allocated. It is
// built in the one node that each run has for that, and is good until the next is. A receiver
// that needs it for longer calls Keep. Code that is written by hand does not know that, so once
// any has run, nothing more is lent.

// Lend1 returns c applied to its operand, in the run's reusable node.
func (f *Frame) Lend1(c *term.Con, a Term) Term {
	if f.run.foreign {
		return f.own(c, a)
	}
	t, operands := f.run.lent.Hold(c)
	operands[0] = a
	return t
}

// Lend2 is Lend1 for two operands.
func (f *Frame) Lend2(c *term.Con, a, b Term) Term {
	if f.run.foreign {
		return f.own(c, a, b)
	}
	t, operands := f.run.lent.Hold(c)
	operands[0] = a
	operands[1] = b
	return t
}

// Lend3 is Lend1 for three operands.
func (f *Frame) Lend3(c *term.Con, a, b, d Term) Term {
	if f.run.foreign {
		return f.own(c, a, b, d)
	}
	t, operands := f.run.lent.Hold(c)
	*operands = [3]Term{a, b, d}
	return t
}

// own returns a new term. The next allocation that has a site finds out if it passed the limit.
func (f *Frame) own(c *term.Con, operands ...Term) Term {
	f.run.budget -= int64(len(operands)+1) * term.Size
	return c.New(operands...)
}

// Keep returns t, or a copy of it if it is in the run's reusable node.
func (f *Frame) Keep(at Site, t Term) Term {
	if f.run.lent.Holds(t) {
		return f.copyLent(at, t)
	}
	return t
}

//go:noinline
func (f *Frame) copyLent(at Site, t Term) Term { return f.Build(at, t.Con(), t.Args()...) }
