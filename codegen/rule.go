package codegen

import (
	"slices"

	"github.com/slift-lang/slift/internal/ir"
	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/prim"
	"github.com/slift-lang/slift/internal/render"
)

// noInline stands before a function that returns closures. Go would compile them again wherever
// it inlined the function, and would then inline nothing within them.
const noInline = "//go:noinline\n"

// ruleMethod returns the method that takes a constructor's operands as terms. It
// is the algebra's own, unless that takes slices and the like.
func (g *generator) ruleMethod(c *model.Con) string {
	if c.Hidden || !hasContainers(c) {
		return g.method(c)
	}
	return g.name(g.methods, nameKey{role: "rule", con: c}, "rule"+exported(c.Name))
}

// ruleMethods returns the methods of a rule, for a receiver of the given type.
func (g *generator) ruleMethods(rule *model.Rule, receiver string) string {
	c := rule.Con
	var out printer
	out.WriteString(comment(g.method(c)+" is the rule", preformatted(render.Rule(rule)), rule.Doc))
	method := g.ruleMethod(c)
	if method != g.method(c) {
		names, declarations := g.signature(c, g.termType)
		for i, operand := range c.Operands {
			if !prim.IsBase(operand.Sort) {
				names[i] = g.operandToTerm(operand, names[i])
			}
		}
		out.line("func (a %s) %s Term {\nreturn a.%s\n}\n", receiver, call(g.method(c), declarations...), call(method, names...))
	}

	p := g.program.Rules[rule]
	e := g.newEmitter(p)
	operands := p.StaticParams()
	effects := g.effectsOf(p)
	declarations := e.nameParams(operands)[len(effects):]
	handles := mapped(effects, func(effect *model.Effect) string { return call("a.Context." + g.accessor(effect)) })
	var body printer
	if p.Reaches(func(s *ir.Step) bool { return s.Proc == p }) {
		// The rule stages itself on other operands, and so is a function of its own.
		names := mapped(operands, func(v *ir.Var) string { return e.params[v].text })
		body.line("return %s", call(g.procName(p), slices.Concat([]string{"s"}, handles, names)...))
	} else {
		for i, effect := range effects {
			e.code = append(e.code, statement{sets: e.handles[effect], prefix: e.handles[effect] + " := ", text: handles[i], pure: true})
		}
		body.WriteString(e.stageBody())
	}
	out.WriteString(noInline)
	out.line("func (a %s) %s Term {\nreturn lift.Compiled(func(s lift.Stage) lift.Code {\n%s})\n}\n", receiver, call(method, declarations...), &body)
	return out.String() + g.takeDeclarations()
}
