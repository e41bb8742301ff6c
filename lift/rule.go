package lift

import (
	"unsafe"

	"github.com/slift-lang/slift/lift/term"
)

// A rule is the meaning of a construct, dressed as a proxy so that the two take one allocation.
// Nothing looks into that.
type rule struct {
	term.Proxy
	stage    func(Stage) Code
	compiled bool
}

var ruleCon = term.Declare(&term.Con{Name: "rule"})

func (r *rule) term() Term { return term.HoldProxy(&r.Proxy, ruleCon, nil) }

func ruleOf(t Term) *rule {
	proxy, _ := term.ProxyOf(t)
	return (*rule)(unsafe.Pointer(proxy))
}

// Rule returns the meaning of a construct, for a method of an algebra to return.
// The method may also return a term of other constructs, whose meaning it then
// has. A Rule may not be an operand of a term.
//
// The operands that its code runs always have a value: once it has run, a raise is
// a panic and nothing suspends.
func Rule(stage func(Stage) Code) Term { return (&rule{stage: stage}).term() }

// Compiled returns the meaning of a construct as Rule does, for generated code. Its
// code must test the result of each step that is not in tail position, and return
// if that is the zero Term; on a machine, by way of Frame.Suspend.
//
//go:noinline
func Compiled(stage func(Stage) Code) Term { return (&rule{stage: stage, compiled: true}).term() }

// checkpointEvery is how many levels of code nest on a machine before a safepoint.
const checkpointEvery = 32

// follow stages a rule.
func (s Stage) follow(rule *rule) Code {
	deep := s.nesting >= checkpointEvery
	if deep {
		s = s.fork()
		s.nesting = 0
	}
	if !rule.compiled {
		// It may undo the writes of its operands.
		s = s.Barrier()
	}
	outer := s.beginWeighing()
	c := s.endWeighing(outer, descend(s, rule.stage), 1).code
	if rule.compiled && c.c.site == (Site{}) {
		// The rule has just made the code, so Tail need not copy that to give it a site.
		c.c.site = s.site
	}
	_, inSlot := c.Slot()
	_, constant := c.Constant()
	switch r := s.frame.run; {
	case inSlot || constant:
		return c
	case !rule.compiled && (r.lang.Compiled || r.driver != nil):
		return foreignCode(c)
	case r.driver != nil && deep:
		return Func((&checkpoint{inner: c, at: s.site, height: s.Next()}).run)
	}
	return c
}

// foreignCode returns code that runs c, which cannot pass the zero Term on.
//
//go:noinline
func foreignCode(c Code) Code {
	return Func(func(f *Frame) Term {
		if r := f.run; !r.foreign {
			r.foreign = true
			r.setMark()
		}
		return c.Run(f)
	})
}
