package codegen

import (
	"slices"
	"strconv"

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
			if algebraRep(operand) == prim.Term {
				names[i] = g.operandToTerm(operand, names[i])
			}
		}
		out.line("func (a %s) %s Term {\nreturn a.%s\n}\n", receiver, call(g.method(c), declarations...), call(method, names...))
	}

	p := g.program.Rules[rule]
	e := g.newEmitter(p)
	operands := p.StaticParams()
	effects := g.effectsOf(p)
	e.nameParams(nil)
	declarations := e.nameOperands(c, operands)
	handles := mapped(effects, func(effect *model.Effect) string { return call("a.Context." + g.accessor(effect)) })
	var body printer
	if p.Reaches(func(s *ir.Step) bool { return s.Proc == p }) {
		// The rule stages itself on other operands, and so is a function of its own.
		names := mapped(operands, func(v *ir.Var) string { return e.params[v].text })
		e.line("return %s", call(g.procName(p), slices.Concat([]string{"s"}, handles, names)...))
		body.WriteString(join(e.code))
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

// nameOperands names the operands of a rule, and returns their declarations in its method. Those
// whose places the rule may ask for are then taken from the term itself.
func (e *emitter) nameOperands(c *model.Con, params []*ir.Var) []string {
	var declarations []string
	for i, param := range params {
		given := value{text: e.locals.local(param.Name), rep: algebraRep(c.Operands[i])}
		declarations = append(declarations, given.text+" "+given.rep.GoType())
		e.named[param] = given.text
		e.declare(param, given)
		// The one operand of a term such as Var x has no place of its own.
		if e.proc.KeepsWithin(param.Sort) && c.Operands[i].Written() && ir.Inline(c) == prim.Term {
			delete(e.named, param)
			written := call("s.Written", e.con(c), strconv.Itoa(i), given.as(prim.Term))
			if given.rep == prim.Text {
				written = call("s.WrittenText", e.con(c), strconv.Itoa(i), given.text)
			}
			e.define(param, boxed(written), true)
		}
		e.params[param] = e.values[param]
	}
	return declarations
}
