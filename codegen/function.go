package codegen

import (
	"fmt"
	"slices"
	"strings"

	"github.com/slift-lang/slift/internal/ir"
	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/prim"
)

// procHint returns what the names of a Proc's declarations are made from.
func procHint(p *ir.Proc) string {
	switch {
	case p.Rule != nil:
		return exported(p.Rule.Con.Name) + exported(p.Rule.Interp.Name)
	case p.Func != nil:
		return exported(p.Func.Name)
	}
	return exported(p.Name)
}

// procName returns the Go function of a Proc, which functions will write.
func (g *generator) procName(p *ir.Proc) string {
	if g.procs[p] == "" {
		prefix := "fn"
		if p.Enters != nil {
			prefix = "enter"
		} else if p.Scope != nil {
			prefix = "stage"
		}
		g.procs[p] = g.global.fresh(prefix + procHint(p))
		g.pending = append(g.pending, p)
	}
	return g.procs[p]
}

// bodyName returns the function that has the steps of an ordinary function. If that is
// recursive, it stands behind one that counts the depth.
func (g *generator) bodyName(p *ir.Proc) string {
	if !p.Recursive {
		return g.procName(p)
	}
	return g.name(g.global, nameKey{role: "body", proc: p}, g.procName(p)+"Body")
}

func (g *generator) entryTable(p *ir.Proc) string {
	return g.name(g.global, nameKey{role: "entries", proc: p}, "entries"+procHint(p))
}

func (g *generator) resultRep(p *ir.Proc) prim.Rep {
	if g.procSignals(p) {
		return prim.Term
	}
	return localRep(p, p.Result)
}

// functions returns the functions, nodes and constants that the rules turned out to need.
func (g *generator) functions() string {
	var out printer
	for ; len(g.pending) > 0; g.pending = g.pending[1:] {
		p := g.pending[0]
		if p.Scope == nil {
			out.line("%s", g.function(p))
		} else {
			out.line("%s", g.stageFunction(p))
		}
		out.WriteString(g.takeDeclarations())
	}
	for _, fn := range g.externs() {
		if g.names[nameKey{role: "extern", fn: fn}] != "" {
			out.line("%s", g.extern(fn))
		}
	}
	for _, constant := range g.globals {
		out.line("var %s = %s\n", constant.name, constant.text)
	}
	return out.String()
}

// takeDeclarations returns the types and methods of the Procs that were written since it was last called.
func (g *generator) takeDeclarations() string {
	text := g.declarations.String()
	g.declarations.Reset()
	return text
}

// nameParams names the handles of a Proc and some of its parameters, and returns their declarations.
func (e *emitter) nameParams(params []*ir.Var) []string {
	var declarations []string
	for _, effect := range e.effectsOf(e.proc) {
		e.handles[effect] = e.locals.local(effect.Name)
		declarations = append(declarations, e.handles[effect]+" "+handleType(effect))
	}
	for _, param := range params {
		r := paramRep(e.proc, param)
		declarations = append(declarations, e.declare(param, value{rep: r})+" "+r.GoType())
		e.params[param] = e.values[param]
	}
	return declarations
}

// stageFunction returns the function that stages a Proc.
func (g *generator) stageFunction(p *ir.Proc) string {
	e := g.newEmitter(p)
	name := g.procName(p)
	signature := call(name, slices.Concat([]string{"s lift.Stage"}, e.nameParams(p.StaticParams()))...)
	var out printer
	switch {
	case p.Enters != nil:
		out.line("var %s lift.Entries\n", g.entryTable(p))
		out.WriteString(comment(fmt.Sprintf("%s stages what %s does with a function of the constructor %s.", name, p.Name, p.Enters.Name)))
	case p.Func != nil:
		out.WriteString(comment(name+" stages the function "+p.Func.Name+".", p.Func.Doc))
	default:
		out.WriteString(comment(name + " stages the rule " + p.Name + "."))
	}
	out.WriteString(noInline)
	if p.Curried {
		out.line("func %s (lift.Stage, Term) {\n%s}", signature, e.openBody())
	} else {
		out.line("func %s lift.Code {\n%s}", signature, e.stageBody())
	}
	return out.String()
}

// openBody is stageBody for a curried entry. It stops short of staging the function's body,
// which may be another function.
func (e *emitter) openBody() string {
	e.values[e.proc.Scope] = boxed("s")
	e.staging = true
	code := e.definitions[e.proc.Body.Last().Args[0]]
	return join(e.lines(func() {
		e.statics(e.proc.Body[:slices.Index(e.proc.Body, code)])
		e.line("return %s", strings.Join(e.terms(code.Args), ", "))
	}))
}

// function returns an ordinary function.
func (g *generator) function(p *ir.Proc) string {
	e := g.newEmitter(p)
	declarations := e.nameParams(p.Params)
	r := g.resultRep(p)
	signature := call("", slices.Concat([]string{"f *lift.Frame", "at lift.Site"}, declarations)...) + " " + r.GoType()

	// A function has no node, so its frames keep its site and its handles in a struct of their own.
	handles := e.handlesFor(p)
	frameType := ""
	if g.suspends(p) && g.procSignals(p) {
		frameType = g.global.fresh("frame" + procHint(p))
		e.frames = e.newFrames("&" + frameType + fields(slices.Concat([]string{"at"}, handles)).String())
	}
	var out printer
	if p.Func != nil {
		out.WriteString(comment(g.procName(p)+" is the function "+p.Func.Name+".", p.Func.Doc))
	}
	if p.Recursive {
		out.line("func %s%s {\n%s}\n", g.procName(p), signature, e.descend(r))
	}
	out.line("func %s%s {\n%s}\n", g.bodyName(p), signature, join(e.lines(func() { e.body(p.Body, r) })))
	resume := e.frames.method(e, frameType)
	if resume != "" {
		out.line("type %s struct {\nat lift.Site\n%s\n}\n\n%s", frameType, strings.Join(declarations[:len(handles)], "\n"), resume)
	}
	return out.String()
}

// descend returns the body of the function that counts a step and a level for each call of a recursive one.
func (e *emitter) descend(r prim.Rep) string {
	args := slices.Concat([]string{"f", "at"}, e.handlesFor(e.proc), mapped(e.proc.Params, func(v *ir.Var) string { return e.params[v].text }))
	inner := call(e.bodyName(e.proc), args...)
	var out printer
	out.line("f.Step(at)\nvar result %s\nswitch {\ncase !f.Descend(1):\nresult = %s", r.GoType(), inner)
	if e.frames != nil {
		out.line("case f.Leave(at):\nresult = %s", e.frames.suspendAtStart(e))
	}
	out.line("default:\nresult = lift.Hop(f, at, func() %s { return %s })\n}\nf.Ascend(1)\nreturn result", r.GoType(), inner)
	return out.String()
}

// initial returns the body of the function that gives an effect its first value.
func (g *generator) initial(effect *model.Effect) string {
	e := g.newEmitter(g.program.Initials[effect])
	return join(e.lines(func() {
		e.code = append(e.code, statement{sets: "at", prefix: "at := ", text: "lift.SiteAt(0)", pure: true})
		e.block(e.proc.Body, dest{rep: prim.Term})
	}))
}
