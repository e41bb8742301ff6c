package lift

import (
	"context"
	"errors"
	"fmt"

	"github.com/slift-lang/slift/lift/term"
)

// A Host is the Go value that implements a language's externs.
type Host interface{}

// HostFor returns the run's host for a call of the named extern, or ends the run
// if the host is no H. A panic in the call is reported at the site.
func HostFor[H Host](f *Frame, at Site, name string) H {
	f.callHost(at)
	host, ok := f.run.host.(H)
	if !ok {
		panic(f.Unsupplied(at, name))
	}
	return host
}

// Unsupplied returns the fault of an extern that nothing implements.
func (f *Frame) Unsupplied(at Site, name string) Fault {
	return f.Fault(at, name+" is extern: only a Go program that embeds the language can supply it")
}

// callHost notes that the run is about to call its host's code.
func (f *Frame) callHost(at Site) {
	f.run.hostAt = at
	f.run.effects++
	f.spend(at, hostEffort)
}

// Context returns the context of the run.
func (f *Frame) Context() context.Context { return f.run.ctx }

// CheckHost ends the run if the named extern returned an error.
func (f *Frame) CheckHost(at Site, name string, err error) {
	if err != nil {
		panic(f.run.errorf(at, err, "%s: %v", name, err))
	}
}

// Refuse acts on the error of the named extern. If that wraps ErrPaused and the run
// is a Process, it begins a suspension: the caller must return Suspend, and call the
// host again when it is resumed. Any other error ends the run.
func (f *Frame) Refuse(at Site, name string, err error) {
	r := f.run
	if r.options.pause == nil || !r.suspendable() || !errors.Is(err, ErrPaused) {
		panic(r.errorf(at, err, "%s: %v", name, err))
	}
	r.suspend(at).refusal = fmt.Errorf("%s: %w", name, err)
}

// Given returns a term from the named extern, counted, or ends the run if it is zero.
func (f *Frame) Given(at Site, name string, t Term) Term {
	if t.IsZero() {
		panic(f.Fault(at, name+" returned the zero Term"))
	}
	return f.Passed(at, t)
}

// Passed returns t, and counts the cost of turning it into Go data or back: that of
// its lists, options, tuples and strings. A term of the language passes as it is.
func (f *Frame) Passed(at Site, t Term) Term {
	items, bytes := 0, 0
	for rest := t; !rest.IsZero(); items++ {
		f.spend(at, itemEffort)
		next := Term{}
		switch kind := rest.Kind(); {
		case kind == term.StringKind:
			bytes += len(rest.Text())
		case !rest.Compound():
			if c := rest.Con(); len(c.Operands) == 1 && c.Operands[0].Sort != nil && c.Operands[0].Sort.Kind == term.StringKind {
				bytes += len(rest.Text())
			}
		case kind == term.ListKind || kind == term.OptionKind || kind == term.TupleKind:
			last := rest.Arity() - 1
			for i := range last {
				f.Passed(at, rest.Field(i))
			}
			next, bytes = rest.Field(last), bytes+(last+2)*term.Size
		}
		rest = next
	}
	f.Alloc(at, bytes)
	f.work(at, items)
	return t
}
