package codegen

import (
	"fmt"
	"slices"
	"strings"

	"github.com/slift-lang/slift/internal/machinegen"
	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/transition"
	"github.com/slift-lang/slift/lift/heap"
	"github.com/slift-lang/slift/lift/source"
	"github.com/slift-lang/slift/lift/term"
)

// A Machine chooses the stack and the heap on which programs run. With the zero
// Machine the algebras run them; with any other, an abstract machine does.
type Machine struct {
	// Explicit keeps the stack in the machine's own memory in place of Go's, so that
	// a run can pause and capture its continuation.
	Explicit bool
	// Heap is where data lives: on Go's heap, or in an arena with a collector.
	Heap heap.Kind
	// Stress is for testing: it collects at every allocation, and puts every frame
	// on the explicit stack.
	Stress bool
}

// machineNames are those that a package imports or declares for a machine.
var machineNames = []string{"Process", "ErrPaused", "heap", "machine", machinegen.Engine, "engineFor"}

func (o Options) hasMachine() bool { return o.Machine != Machine{} }

// checkMachine returns an error if the language cannot run on the chosen stack and heap.
func (g *generator) checkMachine() error {
	for _, e := range g.lang.Effects {
		if e.Kind == model.Control && !g.Machine.Explicit && g.effects.OfInterp(g.lang.Run).Uses(e) {
			return source.Errorf(e.Pos, "the effect %s captures continuations, which the host stack cannot do; generate the language with --stack explicit", e.Name)
		}
	}
	return nil
}

// machineFiles returns the texts of the machine's files.
func (g *generator) machineFiles() map[string]string {
	if !g.hasMachine() {
		return nil
	}
	steps, tables := machinegen.Generate(transition.Derive(g.lang), machinePackage{g}, machinegen.Options(g.Machine))
	var overrides []string
	fieldNames := newNamespace()
	for _, h := range g.lang.Interps {
		if field := fieldNames.fresh(exported(h.Name)); g.effects.Reaches(g.lang.Run, h) {
			overrides = append(overrides, "a."+field+" != nil")
		}
	}
	tables += "// engineFor returns the machine, which knows only the language's own rules. Others\n// for running leave that to the algebras, on the host stack and Go's heap.\n" +
		fmt.Sprintf("func engineFor(a Algebras) lift.Engine {\nif %s {\nreturn nil\n}\nreturn %s()\n}\n", strings.Join(overrides, " || "), machinegen.Engine)
	return map[string]string{"machine.go": tables, "machine-steps.go": steps}
}

// machinePackage is the package as the generator of a machine sees it.
type machinePackage struct{ g *generator }

func (p machinePackage) Con(c *model.Con) string        { return p.g.con(c) }
func (p machinePackage) Interp(h *model.Interp) string  { return p.g.interp(h) }
func (p machinePackage) Effect(e *model.Effect) string  { return p.g.effect(e) }
func (p machinePackage) Literal(v term.Value) string    { return literal(v).text }
func (p machinePackage) Function(fn *model.Func) string { return p.g.version(fn, "", false).name }

func (p machinePackage) Global(prefix, name string) string {
	return p.g.global.fresh(prefix + exported(name))
}

func (p machinePackage) Locals(reserved ...string) func(string) string {
	locals := newNamespace(reserved...)
	locals.parent = p.g.global
	return func(hint string) string { return locals.fresh(strings.ToLower(hint)) }
}

func (p machinePackage) Comment(text, rules string) string { return comment(text, preformatted(rules)) }

func (p machinePackage) CallHost(fn *model.Func, frame, site string, args []string) (answer, result string) {
	args = slices.Clone(args)
	for i, sort := range fn.Params {
		args[i] = p.g.passed(sort, "m.Scratch()", site, args[i])
	}
	if !fn.Result.Equal(term.UnitSort) {
		result = p.g.toTerm(fn.Result, "result")
	}
	host := call("lift.HostFor[Host]", frame, site, quoted(externName(fn)))
	return call(host+"."+p.g.hostMethod(fn), append([]string{"m.Run.Context()"}, args...)...), result
}
