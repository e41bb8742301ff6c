package prim

import (
	"fmt"
	"strings"

	"github.com/slift-lang/slift/lift"
	"github.com/slift-lang/slift/lift/builtin"
	"github.com/slift-lang/slift/lift/term"
)

// A rule catches a fault by calling, in place of a function that may have one, two that never do:
//
//	attempt (a + b)    some sum, or none
//	faultOf (a + b)    the message of the fault, or ""
//
// Each is a record of its own, with the arguments a and b. So to every stage after the checker it is
// a total function like any other, and only what prints rules must know how it is written.

// The names of the two records that catch the fault of another.
const (
	AttemptName = "attempt"
	FaultOfName = "faultOf"
)

// catchers gives each function whose faults can be caught its two records, and returns those.
func catchers(funcs []*Func) []*Func {
	var all []*Func
	for _, f := range funcs {
		if !f.Fails || f.Diverges || f.Impure {
			continue
		}
		f.Attempt = f.catcher(AttemptName, optionOf(f.Result), f.Go.attempt())
		f.FaultOf = f.catcher(FaultOfName, text, f.Go.faultOf())
		all = append(all, f.Attempt, f.FaultOf)
	}
	return all
}

func (f *Func) catcher(name string, result *term.Sort, code Go) *Func {
	catcher := total(name, f.Params, result, code)
	catcher.Parametric = f.Parametric
	catcher.Catches = f
	return catcher
}

// attempted returns g with a quick way to attempt it: a function of the same arguments that gives the
// result as a term, or the zero Term where g has a fault.
func (g Go) attempted(quick Go) Go {
	g.quick = &quick
	return g
}

// attempt returns the code that gives some result of g, or none.
func (g Go) attempt() Go {
	bare := g.quick
	if bare == nil {
		caught := g.within("Attempt", Term, (*lift.Frame).Attempt)
		bare = &caught
	}
	code := *bare
	code.Bare = bare
	code.call = func(f *lift.Frame, at lift.Site, effect lift.Effect, args []term.Value) term.Value {
		return builtin.Maybe(bare.call(f, at, effect, args))
	}
	code.write = func(frame, site string, args []string) string {
		return "builtin.Maybe(" + bare.Text("", frame, site, args) + ")"
	}
	return code
}

// faultOf returns the code that gives the message of g's fault.
func (g Go) faultOf() Go {
	return g.within("FaultOf", Text, func(f *lift.Frame, at lift.Site, call func() term.Value) term.Value {
		return term.Text(f.FaultOf(at, call))
	})
}

// CaughtNames are the parameters of the function literals in the text of a call that catches a fault.
// No other variable of generated code may have one of these names.
var CaughtNames = []string{"caught1", "caught2", "caught3", "caught4"}

// within returns the code that has a method of the frame make a call of g. The arguments are worked
// out before that, so that a fault in one of them is not caught:
//
//	func(caught1 string) Term { return f.Attempt(at, func() Term { return term.Time(builtin.ToTime(f, at, caught1)) }) }(s)
func (g Go) within(method string, result Rep, catch func(*lift.Frame, lift.Site, func() term.Value) term.Value) Go {
	code := Go{Params: g.Params, Result: result, TakesFrame: true, TakesSite: true}
	code.call = func(f *lift.Frame, at lift.Site, effect lift.Effect, args []term.Value) term.Value {
		return catch(f, at, func() term.Value { return g.call(f, at, effect, args) })
	}
	code.write = func(frame, site string, args []string) string {
		names := CaughtNames[:len(g.Params)]
		var params []string
		for i, rep := range g.Params {
			params = append(params, names[i]+" "+rep.GoType())
		}
		call := g.Text("", frame, site, names)
		if g.Result != Term {
			call = "term." + g.Result.Word() + "(" + call + ")"
		}
		return fmt.Sprintf("func(%s) %s { return %s.%s(%s, func() Term { return %s }) }(%s)",
			strings.Join(params, ", "), result.GoType(), frame, method, site, call, strings.Join(args, ", "))
	}
	return code
}
