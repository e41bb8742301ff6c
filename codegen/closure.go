package codegen

import (
	"fmt"
	"slices"
	"strings"

	"github.com/slift-lang/slift/internal/ir"
	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/prim"
)

// This file prints a staged Proc as a function that returns a Go closure. The static steps
// run in that function, and leave what the dynamic ones need in a node:
//
//	e1 := s.Operand(interpE, e)
//	n := &nodeNeg{}
//	n.at = s.Site()
//	n.e1 = e1.Operand()
//	return lift.Func(func(f *lift.Frame) Term {
//		v := n.e1.Peek(f)
//		...
//	})
//
// The closure captures the node alone, since Go loads all that a closure has captured each
// time that it runs, and much of a node is needed only for a message.

// A node is the struct of one variant of a Proc.
type node struct {
	names  *namespace
	fields []nodeField
	// restarts says that it has the field of restart.
	restarts bool
}

// A nodeField holds a static variable in some Go type, or else the flag of a case, or else
// what the statement start gives it.
type nodeField struct {
	name, goType string
	of           *ir.Var
	convert      func(value) string
	fits         *ir.Case
	start        string
}

// add returns the field that is like f, which it makes if there is none.
func (n *node) add(f nodeField) string {
	for _, old := range n.fields {
		if old.of == f.of && old.fits == f.fits && old.start == f.start && old.goType == f.goType {
			return "n." + old.name
		}
	}
	f.name = n.names.local(f.name)
	n.fields = append(n.fields, f)
	return "n." + f.name
}

func (n *node) field(v *ir.Var, goType string, convert func(value) string) string {
	return n.add(nodeField{name: v.Name, goType: goType, of: v, convert: convert})
}

// operand returns the field for some code, as a lift.Operand.
func (n *node) operand(code *ir.Var) string {
	return n.field(code, "lift.Operand", func(held value) string { return held.text + ".Operand()" })
}

func (n *node) fits(c *ir.Case) string {
	return n.add(nodeField{name: "fits", goType: "bool", fits: c})
}

func (n *node) site() string {
	return n.add(nodeField{name: "at", goType: "lift.Site", start: "s.Site()"})
}

func (n *node) caller() string {
	return n.add(nodeField{name: "caller", goType: "lift.Caller", start: "s.Caller()"})
}

// height returns the field with the number of slots that are in scope.
func (n *node) height() string {
	return n.add(nodeField{name: "height", goType: "int", start: "s.Next()"})
}

// restart returns the field that holds the node's closure, for a loop to go back to.
func (n *node) restart() string {
	n.restarts = true
	return n.add(nodeField{name: "start", goType: "func(*lift.Frame) Term"})
}

func (n *node) handle(e *model.Effect, local string) string {
	return n.add(nodeField{name: e.Name, goType: handleType(e), start: local})
}

// stageBody returns the statements of the function that stages a Proc, whose static parameters
// and handles have names.
func (e *emitter) stageBody() string {
	e.values[e.proc.Scope] = boxed("s")
	e.staging = true
	e.variants(e.proc.Body)
	return join(e.code)
}

// variants writes the choice among the variants of a block, and the code of each.
func (e *emitter) variants(b ir.Block) {
	if !b.Chooses() {
		e.variant(b)
		return
	}
	e.statics(b[:len(b)-1])
	cases := b.Last().Cases
	for _, c := range cases[:len(cases)-1] {
		e.staticCase(c, nil, func() { e.variants(c.Body) })
	}
	last := cases[len(cases)-1]
	e.statics(last.Guard)
	e.variants(last.Body)
}

// variant writes the static steps of a block, and returns code that takes the dynamic ones.
func (e *emitter) variant(b ir.Block) {
	statics := e.lines(func() { e.statics(b) })
	code, ready := e.readyCode(b)
	if ready {
		e.code = append(e.code, statics...)
		e.line("return %s", code)
		return
	}

	n := &node{names: newNamespace()}
	typeName := e.global.fresh("node" + procHint(e.proc))
	closure, resume := e.dynamicPart(b, n, typeName)
	leaves := e.leaves(b, n)
	if len(n.fields) > 0 {
		e.declarations.line("type %s struct {", typeName)
		for _, f := range n.fields {
			e.declarations.line("%s %s", f.name, f.goType)
		}
		e.declarations.line("}\n\n%s", resume)
		e.line("n := new(%s)", typeName)
	}
	e.fill(n, statics)
	e.code = append(e.code, leaves...)
	code = call("lift.Func", closure)
	if n.restarts {
		e.line("%s = %s", n.restart(), closure)
		code = call("lift.Func", n.restart())
	}
	for _, s := range b {
		if s.Op == ir.Fills {
			code = call("s.Fills", code, e.con(s.Con), e.term(s.Args[1]))
		}
	}
	e.line("return %s", code)
}

// readyCode returns the code of a variant that needs no closure of its own, and whether it is one.
func (e *emitter) readyCode(b ir.Block) (string, bool) {
	last := b.Last()
	if slices.ContainsFunc(b[:len(b)-1], func(s *ir.Step) bool { return !s.Result.Static }) {
		return "", false
	}
	switch {
	case last.Op == ir.Move && last.Args[0].Static:
		return call("lift.Constant", e.term(last.Args[0])), true
	case last.Op == ir.Fetch || last.Op == ir.Run && len(last.Args) == 1:
		return e.term(last.Args[0]), true
	case last.Op == ir.Run && e.proc.Enters == nil && slices.Equal(last.Args[1:], e.proc.DynamicParams()):
		// Its own extra operands are still in place.
		return e.term(last.Args[0]), true
	}
	return "", false
}

// fill writes the static steps of a variant, and sets each field of its node as soon as it can.
func (e *emitter) fill(n *node, statics []statement) {
	set := func(test func(nodeField) bool) {
		for _, f := range n.fields {
			switch {
			case !test(f):
			case f.of != nil:
				e.line("n.%s = %s", f.name, f.convert(e.values[f.of]))
			case f.fits != nil:
				e.line("n.%s = true", f.name)
			default:
				e.line("n.%s = %s", f.name, f.start)
			}
		}
	}
	set(func(f nodeField) bool {
		return f.start != "" || f.of != nil && !slices.ContainsFunc(statics, func(s statement) bool { return s.defines == f.of })
	})
	for _, s := range statics {
		e.code = append(e.code, s)
		set(func(f nodeField) bool { return f.of != nil && f.of == s.defines || f.fits != nil && f.fits == s.fits })
	}
}

// dynamicPart returns the closure of a variant, and the method that resumes it if it needs one.
func (e *emitter) dynamicPart(b ir.Block, n *node, typeName string) (closure, resume string) {
	outer := e.locals
	e.locals = &namespace{outer, map[string]int{}}
	e.node = n
	e.staging = false
	if e.places == nil {
		e.frames = e.newFrames("n")
	}
	defer func() {
		e.locals = outer
		e.node = nil
		e.staging = true
		e.frames = nil
	}()

	code := e.lines(func() {
		for i, param := range e.proc.DynamicParams() {
			delete(e.named, param)
			x := boxed(fmt.Sprintf("f.Extra(%d)", i))
			if e.proc.Enters != nil && len(e.users[param]) > 0 {
				x.text = strings.TrimSuffix(fmt.Sprintf("f.Get(%s + %d", n.height(), i), " + 0") + ")"
			}
			if e.unboxes(param.Sort) {
				x = value{text: x.as(prim.RepOf(param.Sort)), rep: prim.RepOf(param.Sort)}
			}
			e.define(param, x, true)
			e.params[param] = e.values[param]
		}
		e.body(b, prim.Term)
	})
	return "func(f *lift.Frame) Term {\n" + join(code) + "}", e.frames.method(e, typeName)
}
