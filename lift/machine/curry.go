package machine

import (
	"slices"

	"github.com/slift-lang/slift/lift"
	"github.com/slift-lang/slift/lift/term"
)

// An Application describes a rule that evaluates its first operand to a closure
// of Function, evaluates its second, and enters the one with the other; where
// evaluating a term of Function only makes its closure.
type Application struct {
	Function *term.Con
	Entry    *Part
}

// maxSpine is how many arguments a curried function can take at once.
const maxSpine = 6

// A spine is a name that is applied to one argument after another. If its function
// is ready for all of them, the closures in between need not be made.
type spine struct {
	*Application
	head     binding
	entry    int // of a template, for this many arguments
	resumes  []Resume
	stepwise *Code
}

// tooNarrow is the entry of a template that does not take so many arguments at once.
var tooNarrow = &Code{}

// curry returns c, the code of an application, or better code for the same.
func (p *program) curry(c *Code, h *Interp) *Code {
	var args []Term
	head := c.Term
	for ; head.Is(c.Term.Con()) && len(args) < maxSpine; head = head.Field(0) {
		args = append(args, head.Field(1))
	}
	b, bound := c.lookup(head)
	if !bound || len(args) < 2 {
		return c
	}
	a := c.rule.Applies
	s := &spine{Application: a, head: b, entry: a.Entry.Entry + (len(args)-1)*p.engine.Entries, stepwise: c}
	rule := &Rule{Run: s.run}
	slices.Reverse(args)
	for i, arg := range args {
		open := func(*lift.Frame, lift.Site, Term) (Term, []Term) { return arg, nil }
		rule.Parts = append(rule.Parts, Part{Interp: h, Kept: 1 + i, Open: open})
		s.resumes = append(s.resumes, func(m *Machine, c *Code, v Term) Term {
			m.Set(c, 1+i, v)
			return s.from(m, c, i+1)
		})
	}
	whole := *c
	return whole.follow(rule)
}

func (s *spine) run(m *Machine, c *Code) Term {
	f := m.values[m.base+s.head.slot]
	if !s.head.Value && f.Suspended() {
		if t := templateOf(f); t.thunk {
			f = *f.Captured(t.captures)
		}
	}
	if f.Suspended() {
		code := templateOf(f).entries[s.entry].Load()
		if code == nil {
			code = s.stage(m, templateOf(f))
		}
		if code != tooNarrow {
			m.reserve(m.base + c.height + 1 + maxSpine)
			m.Set(c, 0, f)
			return s.from(m, c, 0)
		}
	}
	return s.stepwise.Run(m, s.stepwise)
}

// from evaluates the arguments from one on, and makes the call.
func (s *spine) from(m *Machine, c *Code, i int) Term {
	for ; i < len(c.parts); i++ {
		var v Term
		if part := c.Part(i); part.Ready() {
			v = m.Value(part)
		} else if v = part.Run(m, part); v.IsZero() {
			return m.Push(c, s.resumes[i])
		}
		m.Set(c, 1+i, v)
	}
	f := m.Get(c, 0)
	t := templateOf(f)
	code := t.entries[s.entry].Load()
	base, tail := m.above(c, Tail)
	m.reserve(base + code.room)
	to, args := m.values[base:], m.values[m.base+c.height+1:][:len(c.parts)]
	if base+t.captures > m.base+c.height+1 {
		for i, v := range slices.Backward(args) {
			to[t.captures+i] = v
		}
	} else {
		for i, v := range args {
			to[t.captures+i] = v
		}
	}
	for i := range t.captures {
		to[i] = *f.Captured(i)
	}
	return m.transfer(code, base, tail, m.site(c))
}

// stage makes the entry of a template that takes all the arguments.
func (s *spine) stage(m *Machine, t *template) *Code {
	code, syntax := m.program.callOf(t), t.syntax
	for range s.resumes {
		if !syntax.Is(s.Function) {
			t.entries[s.entry].Store(tooNarrow)
			return tooNarrow
		}
		syntax = m.open(code, s.Entry, syntax)
	}
	code = m.program.interpret(m.program.roomy(code), s.Entry.Interp, syntax)
	t.entries[s.entry].Store(code)
	return code
}
