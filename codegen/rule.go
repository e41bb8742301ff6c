package codegen

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/slift-lang/slift/internal/analysis"
	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/render"
)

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
	b, c := g.newBody(), rule.Con
	b.rule, b.staged, b.slots = rule, true, g.slots(rule.Interp)
	var params []string
	for i, operand := range c.Operands {
		p := value{text: b.local(paramHint(rule.Clauses, i, operand.Name)), rep: repOf(operand.Sort), static: true, root: i + 1}
		p.open = b.slots && g.open(operand.Sort) && !operand.Inferred
		b.params, params = append(b.params, p), append(params, p.text+" "+string(p.rep))
	}
	var out printer
	out.WriteString(comment(g.method(c)+" is the rule", preformatted(render.Rule(rule)), rule.Doc))
	if method := g.ruleMethod(c); method != g.method(c) {
		names, decls := g.signature(c, g.termType)
		for i, operand := range c.Operands {
			if repOf(operand.Sort) == boxed {
				names[i] = g.operandToTerm(operand, names[i])
			}
		}
		out.line("func (a %s) %s Term {\nreturn a.%s\n}\n", receiver, call(g.method(c), decls...), call(method, names...))
	}
	out.line("func (a %s) %s Term {\nreturn lift.Rule(func(s lift.Stage) lift.Code {\n%s})\n}\n", receiver, call(g.ruleMethod(c), params...), b.ruleBody())
	return out.String()
}

// ruleBody returns the statements that stage a rule.
func (b *body) ruleBody() string {
	if code := b.application(); code != "" {
		return "return " + code + "\n"
	}
	rule, operands := b.rule, slices.Clone(b.params)
	good := make([]bool, len(operands))
	var extras []statement
	for i, sort := range rule.Interp.Params[1:] {
		name := b.local(paramHint(rule.Clauses, len(operands)+i, "extra"))
		extra := value{text: fmt.Sprintf("f.Extra(%d)", i), rep: boxed}
		extras = append(extras, statement{name, name + " := ", extra.as(repOf(sort)), true})
		b.params = append(b.params, value{text: name, rep: repOf(sort)})
		good = append(good, b.flow != nil && b.flow.GoodExtra(rule.Interp, i+1))
	}
	b.clauses(rule.Con.Name, rule.Clauses, good, dest{rep: boxed, tail: true})
	if b.loops && len(extras) > 0 {
		// The loop may set one that it never reads.
		for _, p := range b.params[len(operands):] {
			extras = append(extras, statement{text: "_ = " + p.text})
		}
	}
	statements := b.static()
	if b.substitutes || b.slots && rule.Con.Binds() && (b.apart || !analysis.SimpleBinders(rule.Con.Con)) {
		t, _ := b.construct(rule.Con, operands)
		statements = slices.Insert(statements, 0, statement{
			text: fmt.Sprintf("if s, renamed, ok := s.Apart(%s, %t); ok {\nreturn s.Tail(%s, renamed)\n}", t, b.substitutes, b.interp(rule.Interp)),
		})
	}
	return join(append(statements, b.closures(extras, b.counted(repeats(rule.Clauses)))...))
}

// maxVaried is the most statements that a rule may have and be written in variants.
const maxVaried = 12

// closures returns the statements that return the dynamic part of a rule.
func (b *body) closures(extras, code []statement) []statement {
	if len(code) == 1 && strings.HasPrefix(code[0].text, "return ") {
		result := strings.TrimPrefix(code[0].text, "return ")
		if name, ok := strings.CutSuffix(result, ".Run(f)"); ok && b.locals.has(name) {
			return []statement{{text: "return " + name}}
		}
		if used := identifiers(result); !used["f"] && !used["at"] && !slices.ContainsFunc(extras, func(s statement) bool { return used[s.sets] }) {
			return []statement{{text: call("return lift.Constant", result)}}
		}
	}
	text := "return lift.Func(func(f *lift.Frame) Term {\n" + join(slices.Concat(extras, code)) + "})"
	var operands []string
	for _, h := range b.hoisted {
		if strings.HasPrefix(h.text, "s.Operand(") && h.condition == "" {
			operands = append(operands, h.name)
		}
	}
	if len(operands) != 2 || len(b.hoisted) != 2 || len(code) > maxVaried || !b.operator() {
		return []statement{{text: text}}
	}
	// Many operators have a variable and a constant, and getting those through their
	// code would cost as much as the rule.
	slot, isVariable, constant, ok := b.local("slot"), b.local("variable"), b.local("constant"), b.local("ok")
	varied := replaceRun(text, operands[1], constant)
	return []statement{{text: fmt.Sprintf("%s, %s := %s.Slot()\nif %s, %s := %s.Constant(); %[5]s && %[2]s {\n%[7]s\n} else if %[5]s {\n%[8]s\n}\n%[9]s",
		slot, isVariable, operands[0], constant, ok, operands[1], replaceRun(varied, operands[0], call("f.Get", slot)), varied, text)}}
}

// operator reports whether the rule evaluates, and takes base values out of two results.
func (b *body) operator() bool {
	n := 0
	model.Walk(b.clause, func(e model.Expr) bool {
		if m, ok := e.(*model.Match); ok {
			if p, ok := m.Branches[0].Pattern.(*model.Build); ok && inline(p.Con) != boxed {
				n++
			}
		}
		return true
	})
	return n == 2 && b.rule.Interp == b.valued && !b.loops
}

// replaceRun returns text with something else for each running of some code.
func replaceRun(text, code, with string) string {
	return regexp.MustCompile(`([ (!])`+code+`\.Run\(f\)`).ReplaceAllString(text, "${1}"+with)
}
