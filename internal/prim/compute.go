package prim

import (
	"github.com/slift-lang/slift/lift"
	"github.com/slift-lang/slift/lift/notation"
	"github.com/slift-lang/slift/lift/term"
)

// Compute calls a pure function before any program runs, without limits, and
// returns its result or its fault. The grammar is that in which show prints.
func (f *Func) Compute(grammar *notation.Grammar, args []term.Value) (term.Value, error) {
	// Only the runtime can make a Frame. It gives one to the engine of a language
	// to prepare a program with, and turns a fault into an error. So the call is
	// made as the preparation of an empty program.
	call := &earlyCall{code: f.Go, args: args}
	language := &lift.Language{Start: unit, Engine: call, Grammar: func() *notation.Grammar { return grammar }}
	result := lift.Codec[term.Value]{Decode: func(v term.Value) (term.Value, bool) { return v, true }}
	limits := lift.Options{Steps: lift.Unlimited, Memory: lift.Unlimited}
	_, err := lift.CompileTerm(language, term.Unit, result, lift.Config[struct{}]{Options: limits})
	return call.result, err
}

// An earlyCall is an engine that makes one call when it is asked to prepare a program.
type earlyCall struct {
	code   Go
	args   []term.Value
	result term.Value
}

// Prepare implements lift.Engine.
func (c *earlyCall) Prepare(f *lift.Frame, _ *lift.Interp, _ term.Value, _ []string) func(*lift.Frame, []term.Value) term.Value {
	c.result = c.code.Call(f, lift.SiteAt(0), lift.Effect{}, c.args)
	return nil
}
