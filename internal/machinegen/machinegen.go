// Package machinegen compiles an abstract machine to Go, for the runtime in
// lift/machine.
//
// Each state of the machine is a function: one where a rule starts, and one for
// each frame, which takes the frame's variables and the result that it waited for.
// A short one is also written in place, for when that result comes at once.
// The choice of stack changes nothing in them. The choice of heap changes when a
// frame is written out: before its step if a collector needs it as roots, and else
// only if the step does not return at once.
package machinegen

import (
	"fmt"
	"slices"
	"strings"

	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/transition"
	"github.com/slift-lang/slift/lift/heap"
	"github.com/slift-lang/slift/lift/term"
)

// Options choose the runtime of a machine.
type Options struct {
	Explicit bool
	Heap     heap.Kind
	Stress   bool
}

// A Package is the generated package that the machine is part of. Its methods return Go.
type Package interface {
	Con(*model.Con) string
	Interp(*model.Interp) string
	Effect(*model.Effect) string
	// Literal returns a constant as an int64, a float64, a bool or a string.
	Literal(term.Value) string
	// Function returns a pure function on plain terms, which takes a frame and a site first.
	Function(*model.Func) string
	// CallHost returns the call of the host's method with some terms, and the term
	// of the variable result that holds its answer, or "" if it gives none.
	CallHost(fn *model.Func, frame, site string, args []string) (call, result string)
	// Global returns a new package-level name, of a prefix and a name of the language.
	Global(prefix, name string) string
	// Locals returns a source of names for the variables of one function.
	Locals(reserved ...string) func(hint string) string
	Comment(text, preformatted string) string
}

// Engine is the package-level function that returns the machine.
const Engine = "engine"

// Generate returns the declarations of two files: the steps, and the tables that lead to them.
func Generate(m *transition.Machine, pkg Package, options Options) (steps, tables string) {
	g := &generator{
		Machine: m, pkg: pkg, arena: options.Heap != heap.Go,
		procs: map[*transition.Proc]string{}, codes: map[*transition.Proc]string{}, externs: map[*model.Func]string{},
		interps: map[*model.Interp]string{}, constants: map[string]string{},
	}
	g.declare()
	var out printer
	for _, h := range m.Interps {
		for _, p := range slices.Concat(h.Staged, h.OnTerms) {
			out.WriteString(g.proc(p))
		}
	}
	for _, p := range m.Functions {
		out.WriteString(g.proc(p))
	}
	return out.String(), g.tables(options)
}

type generator struct {
	*transition.Machine
	pkg   Package
	arena bool

	procs, codes map[*transition.Proc]string // the Go function, and the variable of its Code
	externs      map[*model.Func]string
	interps      map[*model.Interp]string
	entries      []string
	constants    map[string]string
	declarations printer // of the constants
}

type printer struct{ strings.Builder }

func (p *printer) line(format string, args ...any) { fmt.Fprintf(p, format+"\n", args...) }

func call(function string, args ...string) string {
	return function + "(" + strings.Join(args, ", ") + ")"
}

// declare names what steps refer to.
func (g *generator) declare() {
	for _, h := range g.Interps {
		g.interps[h.Interp] = g.pkg.Global("machine", h.Name)
		for _, p := range h.Staged {
			g.procs[p] = g.pkg.Global("step", p.Name)
		}
		for _, p := range h.OnTerms {
			g.procs[p] = g.pkg.Global("term", p.Name)
		}
	}
	for _, p := range g.Functions {
		if g.procs[p] = g.pkg.Global("call", p.Name); !p.Direct {
			g.codes[p] = g.pkg.Global("code", p.Name)
		}
	}
	for _, fn := range g.Externs {
		g.externs[fn] = g.pkg.Global("extern", externName(fn))
	}
	for _, e := range g.Entries {
		g.entries = append(g.entries, g.pkg.Global("entry", e.Con().Name))
	}
}

func externName(fn *model.Func) string {
	if fn.Effect != nil {
		return fn.Effect.Name
	}
	return fn.Name
}

// effect returns the index by which operations name an effect.
func (g *generator) effect(e *model.Effect) string {
	return fmt.Sprintf("%d /* %s */", slices.Index(g.Effects, e), e.Name)
}

// constant returns a variable that holds a term.
func (g *generator) constant(text string) string {
	if g.constants[text] == "" {
		g.constants[text] = g.pkg.Global("constant", "Term")
		g.declarations.line("var %s = machine.Constant(%s)", g.constants[text], text)
	}
	return g.constants[text]
}
