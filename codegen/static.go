package codegen

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/slift-lang/slift/internal/ir"
	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/prim"
	"github.com/slift-lang/slift/lift/term"
)

// This file writes the static steps of a Proc, which run in the function that stages it.

// statics writes the static steps of b, and those of the blocks within its dynamic steps.
func (e *emitter) statics(b ir.Block) {
	for _, s := range b {
		switch {
		case s.Op == ir.Match:
			e.staticMatch(s)
		case s.Op == ir.Handle:
			e.statics(s.Cases[0].Body)
			e.statics(s.Cases[1].Body)
		case s.Result.Static:
			x, pure := e.expression(s)
			e.define(s.Result, x, pure || s.Op == ir.Call)
		}
		e.noteStatic(s.Result)
	}
}

// noteStatic marks the place from which a static variable has its value. The node's fields
// for it are set there, once it is known which they are.
func (e *emitter) noteStatic(v *ir.Var) {
	if v.Static {
		e.code = append(e.code, statement{defines: v})
	}
}

// staticMatch writes the static part of a match that does not choose among variants. Each
// case is staged if its static tests pass, and a flag then tells the dynamic part that they did.
func (e *emitter) staticMatch(s *ir.Step) {
	if s.Result.Static {
		r := localRep(e.proc, s.Result.Sort)
		name := e.declare(s.Result, value{rep: r})
		e.code = append(e.code, statement{sets: name, prefix: "var " + name + " ", text: r.GoType(), pure: true})
	}
	var settled []string // the flags of the cases that need no more than their static tests
	for _, c := range s.Cases {
		flag := ""
		if hasStaticCondition(c) {
			flag = e.locals.local("fits")
			e.code = append(e.code, statement{sets: flag, prefix: "var " + flag + " ", text: "bool", pure: true})
		}
		e.staticCase(c, settled, func() {
			if flag != "" {
				e.code = append(e.code, statement{sets: flag, prefix: flag + " = ", text: "true", pure: true}, statement{fits: c})
			}
			e.statics(c.Body)
			if s.Result.Static {
				e.put(c.Body.Last().Result, dest{into: s.Result})
			}
		})
		if flag != "" && c.IsStatic() {
			settled = append(settled, "!"+flag)
		}
	}
}

// staticCase writes body under some conditions, and the static tests and guard of a case.
func (e *emitter) staticCase(c *ir.Case, conditions []string, body func()) {
	static := slices.DeleteFunc(slices.Clone(c.Tests), func(t *ir.Test) bool { return !t.Subject.Static })
	conditions = slices.Concat(conditions, e.tests(static))
	braces := 0
	if len(conditions) > 0 {
		e.line("if %s {", strings.Join(conditions, " && "))
		braces++
	}
	e.statics(c.Guard)
	if c.Guard != nil && c.Guard.Last().Result.Static {
		e.line("if %s {", e.arg(c.Guard.Last().Result, prim.Bool))
		braces++
	}
	body()
	for range braces {
		e.line("}")
	}
}

var modes = map[ir.Mode]string{ir.ByValue: "lift.ByValue", ir.ByThunk: "lift.ByThunk", ir.ByTerm: "lift.ByTerm"}

// scopeMethods holds the steps that are a method of their scope with their other arguments.
var scopeMethods = map[ir.Op]string{
	ir.Apart: "Without", ir.Hide: "Hide", ir.Private: "Private", ir.Rename: "Renamed", ir.Barrier: "Barrier", ir.Slot: "Next",
	ir.Quote: "Quote", ir.Thunk: "Thunk", ir.Site: "Site().On", ir.Locate: "Locate", ir.Unwrap: "Unwrap", ir.Content: "Content",
	ir.Assemble: "Assemble", ir.Relocate: "On",
}

// staticOperation returns the Go for a step that only staging has.
func (e *emitter) staticOperation(s *ir.Step) string {
	args := e.terms(s.Args)
	index := strconv.Itoa(s.Index)
	switch s.Op {
	case ir.Bind:
		return e.bind(s, args)
	case ir.Stage:
		return call(args[0]+stageMethod(s), e.interp(s.Interp), args[1])
	case ir.Instantiate:
		return e.instantiate(s, args)
	case ir.Subst:
		if s.Con == nil {
			return call("s.Substitute", args[0], args[1], e.arg(s.Args[2], prim.Text))
		}
		return call("lift.Rename", args[0], e.con(s.Con), args[1], args[2])
	case ir.Hole:
		if s.Con == nil {
			return call("lift.Hole", e.arg(s.Args[0], prim.Text))
		}
		return call(e.con(s.Con)+".OfText", e.arg(s.Args[0], prim.Text))
	case ir.Nth:
		return call("lift.Nth", args[0], index)
	case ir.Aliases:
		return call("lift.Aliases", args[0])
	case ir.Counted:
		return call(args[0]+".Counted", args[1], index, args[2])
	case ir.Guard:
		return call(args[0]+".Guard", slices.Concat([]string{call("term.List", args[1:1+s.Index]...)}, args[1+s.Index:])...)
	case ir.Plan:
		return call(args[0]+".Plan", index)
	case ir.Cache:
		return "new(lift.Cache)"
	case ir.Entry:
		return e.entry(s.Proc)
	case ir.Curry:
		return call(args[0]+".Apply", args[1], e.con(s.Con), args[2], args[3])
	case ir.Opaque:
		return args[0] + ".Opaque()"
	case ir.Outline:
		return args[0] + ".Outline()"
	case ir.Quote:
		if s.Has(ir.Fallback) {
			return call(args[0]+".QuoteSeldom", args[1])
		}
	case ir.Fills:
		return args[1] // the variant's code is wrapped with it
	}
	return call(args[0]+"."+scopeMethods[s.Op], args[1:]...)
}

func (e *emitter) bind(s *ir.Step, args []string) string {
	variable := "nil"
	if s.Con != nil {
		variable = e.con(s.Con)
	}
	if s.Has(ir.Many) {
		return call(args[0]+".BindAll", variable, args[1], modes[s.Mode])
	}
	name := e.arg(s.Args[1], prim.Text)
	switch {
	case s.Mode == ir.ByOperand:
		return call(args[0]+".BindOperand", variable, name, e.con(s.Form), "lift.CellPlan{}")
	case s.Mode == ir.ByContent:
		return call(args[0]+".BindOperand", variable, name, e.con(s.Form), args[2])
	case len(args) > 2:
		return call(args[0]+".BindResult", variable, name, modes[s.Mode], args[2])
	}
	return call(args[0]+".Bind", variable, name, modes[s.Mode])
}

func stageMethod(s *ir.Step) string {
	switch {
	case s.Has(ir.Lazy) && s.Has(ir.Tail):
		return ".Recur"
	case s.Has(ir.Lazy):
		return ".Nested().Recur"
	case s.Has(ir.Tail):
		return ".Tail"
	}
	return ".Operand"
}

// instantiate returns the code of a staged function, or of the rule itself on other operands.
func (e *emitter) instantiate(s *ir.Step, args []string) string {
	callee := s.Proc
	scope := args[0]
	if !s.Has(ir.Tail) {
		scope += ".Nested()"
	}
	if callee.Rule != nil && standsAtOperand(callee.Rule.Con) {
		built, _ := e.construct(callee.Rule.Con, func(i int, r prim.Rep) string { return e.arg(s.Args[i+1], r) })
		scope = call(scope+".On", built)
	}
	inner := slices.Concat([]string{"s"}, e.handlesFor(callee))
	for i, param := range callee.StaticParams() {
		inner = append(inner, e.arg(s.Args[i+1], paramRep(callee, param)))
	}
	name := e.procName(callee)
	stage := fmt.Sprintf("func(s lift.Stage) lift.Code {\nreturn %s\n}", call(name, inner...))
	return call(scope+".Function", slices.Concat([]string{strconv.Quote(e.ImportPath + "." + name), stage}, args[1:])...)
}

// standsAtOperand reports whether a term of c that a rule builds takes the place of its first operand.
func standsAtOperand(c *model.Con) bool {
	sort := c.Operands[0].Sort
	if sort.Kind == term.ListKind {
		sort = sort.Args[0]
	}
	return sort.Kind == term.ProgramKind && !sort.Equal(c.Sort)
}

// paramRep returns how a static parameter is passed. A rule has its operands as its algebra
// does, unless it keeps them as terms.
func paramRep(p *ir.Proc, param *ir.Var) prim.Rep {
	i := slices.Index(p.Params, param)
	if p.Rule != nil && p.Enters == nil && !p.Keeps(param.Sort) {
		return algebraRep(p.Rule.Con.Operands[i])
	}
	return localRep(p, param.Sort)
}

// entry returns the lift.Entry of a Proc. There is one for each choice of its effects, so that
// all callers share the code of a function.
func (e *emitter) entry(p *ir.Proc) string {
	name := e.procName(p)
	handles := e.handlesFor(p)
	stage := call(name, slices.Concat([]string{"s"}, handles, []string{"t"})...)
	entry := fields{"Con: " + e.con(p.Enters)}
	if p.Curried {
		entry.add(true, "Interp: %s, Open: %s", e.interp(e.program.Evaluator), name)
	} else {
		entry.add(true, "Params: %d, Stage: func(s lift.Stage, t Term) lift.Code {\nreturn %s\n}", len(p.Params)-1, stage)
	}
	entry.add(p.MayExpose(), "Exposes: true")
	effects := mapped(handles, func(handle string) string { return call("lift.Effect", handle) })
	return call(e.entryTable(p)+".Get", slices.Concat([]string{"lift.Entry" + entry.String()}, effects)...)
}
