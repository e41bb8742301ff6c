package codegen

import (
	"fmt"
	"slices"
	"strings"

	"github.com/slift-lang/slift/internal/ir"
	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/prim"
	"github.com/slift-lang/slift/lift/term"
)

// match writes the dynamic part of a Match, as step does.
func (e *emitter) match(s *ir.Step, rest ir.Block, d dest) bool {
	if len(rest) == 0 {
		e.cases(s, d)
		return false
	}
	inner := e.nested(s, rest, d)
	e.cases(s, inner)
	return e.frames.goesOn(e, inner.join)
}

// nested declares the result of a step with blocks of its own, and returns where they send it.
func (e *emitter) nested(s *ir.Step, rest ir.Block, d dest) dest {
	r := localRep(e.proc, s.Result.Sort)
	name := e.declare(s.Result, value{rep: r})
	if !e.frames.resuming() {
		e.code = append(e.code, statement{sets: name, prefix: "var " + name + " ", text: r.GoType(), pure: true})
	}
	inner := dest{into: s.Result, after: following(s, rest, d)}
	if e.frames != nil && (ir.Block{s}).Any(e.signals) {
		inner.join = s
		e.frames.label(s, func() { e.block(rest, d) })
	}
	return inner
}

// cases writes the choice of the first case that fits.
func (e *emitter) cases(s *ir.Step, d dest) {
	cases := s.Cases
	if len(cases) == 2 && cases[1].Body.Last().Diverges() && cases[1].Body.Last().Op != ir.Jump {
		condition := e.condition(cases[0])
		e.line("if %s {", negated(condition))
		e.caseBody(cases[1], d)
		e.line("}")
		e.caseBody(cases[0], d)
		return
	}
	// A case that returns needs no else.
	chained := d.into != nil
	for i, c := range cases {
		last := i == len(cases)-1
		switch {
		case last && chained && i > 0:
			e.line("} else {")
		case last:
		case chained && i > 0:
			e.line("} else if %s {", e.condition(c))
		default:
			e.line("if %s {", e.condition(c))
		}
		e.caseBody(c, d)
		if last == chained && (i > 0 || !last) {
			e.line("}")
		}
	}
}

func negated(condition string) string {
	if strings.Contains(condition, " ") {
		return "!(" + condition + ")"
	}
	return strings.TrimPrefix("!"+condition, "!!")
}

// caseBody names the fields of a case, which has fitted, and writes its body.
func (e *emitter) caseBody(c *ir.Case, d dest) {
	tests := dynamicTests(c)
	for _, t := range tests {
		e.test(t)
		for _, field := range t.Fields {
			if len(e.users[field]) > 0 {
				e.define(field, e.values[field], true)
			}
		}
	}
	e.block(c.Body, d)
}

func dynamicTests(c *ir.Case) []*ir.Test {
	return slices.DeleteFunc(slices.Clone(c.Tests), func(t *ir.Test) bool { return t.Subject.Static })
}

// hasStaticCondition reports whether staging may find that a case does not fit.
func hasStaticCondition(c *ir.Case) bool {
	return len(dynamicTests(c)) < len(c.Tests) || c.Guard != nil && c.Guard.Last().Result.Static
}

// condition returns the test that a case fits, at run time.
func (e *emitter) condition(c *ir.Case) string {
	var parts []string
	if hasStaticCondition(c) {
		parts = append(parts, e.node.fits(c))
	}
	parts = append(parts, e.tests(dynamicTests(c))...)
	if c.Guard != nil && !c.Guard.Last().Result.Static {
		parts = append(parts, e.guard(c.Guard))
	}
	if len(parts) == 0 {
		return "true"
	}
	return strings.Join(parts, " && ")
}

func (e *emitter) tests(tests []*ir.Test) []string {
	return slices.DeleteFunc(mapped(tests, e.test), func(text string) bool { return text == "" })
}

// test returns the condition of a test, or "" if it cannot fail. Each of its fields then
// stands for the expression that reads it.
func (e *emitter) test(t *ir.Test) string {
	if t.Equals != nil {
		return e.equality(t.Subject, t.Equals)
	}
	subject := e.value(t.Subject)
	if t.Con == nil {
		return call(e.value(t.Scope).text+".IsSlot", subject.text)
	}
	if subject.bare {
		if t.Con == model.None {
			return subject.text + ".IsZero()"
		}
		e.values[t.Fields[0]] = boxed(subject.text)
		return "!" + subject.text + ".IsZero()"
	}
	whole := subject.text
	if t.Scope != nil {
		whole = call(e.value(t.Scope).text+".See", whole)
	}
	for i, field := range t.Fields {
		if t.Access == ir.InPlace {
			e.values[field] = boxed(call("lift.ListIn", call(e.frame()+".InPlace", e.at(), whole)))
		} else {
			e.values[field] = operandOf(e.accessed(whole, t.Access), t.Con, i)
		}
	}
	if t.Con.Sort.Kind == term.TupleKind {
		return ""
	}
	return call(whole+".Is", e.con(t.Con))
}

// accessed returns a term as one that is not suspended.
func (e *emitter) accessed(t string, access ir.Access) string {
	switch access {
	case ir.Realised:
		return call(e.frame()+".Syntax", e.at(), t)
	case ir.Shaped:
		return call("lift.Shape", t)
	}
	return t
}

// guard returns the steps of a guard as one expression.
func (e *emitter) guard(b ir.Block) string {
	frames := e.frames
	inline := e.inline
	defer func() {
		e.frames = frames
		e.inline = inline
	}()
	e.frames = nil
	e.inline = true
	hasBlocks := b.Any(func(s *ir.Step) bool { return s.Op == ir.Match && !s.Result.Static })
	write := func() { e.block(b, dest{rep: prim.Bool}) }
	if !hasBlocks {
		code := e.lines(write)
		text, returns := strings.CutPrefix(code[0].text, "return ")
		if len(code) == 1 && returns {
			return text
		}
	}
	e.inline = false
	return fmt.Sprintf("func() bool {\n%s}()", join(e.lines(write)))
}

// handler writes a catch or an or, as step does. The attempt is a Go function of its own.
func (e *emitter) handler(s *ir.Step, rest ir.Block, d dest) bool {
	inner := d
	if len(rest) > 0 {
		inner = e.nested(s, rest, d)
	}
	attempt := e.frames.apart(func() []statement {
		return e.lines(func() { e.block(s.Cases[0].Body, dest{rep: prim.Term}) })
	})
	// The wait for the attempt is a step of its own, since the handler comes after it.
	if e.attempts[s] == nil {
		e.attempts[s] = &ir.Step{Result: &ir.Var{Name: "outcome"}}
	}
	waiting := e.attempts[s]
	outcome := waiting.Result
	e.define(outcome, boxed(fmt.Sprintf("%s.Guard(f, func() Term {\n%s})", e.handle(s.Effect), join(attempt))), false)

	raised := s.Cases[1].Tests[0].Fields[0]
	choose := func() {
		e.line("if f.Caught(%s) {", e.named[outcome])
		e.define(raised, boxed("f.Raised()"), true)
		e.block(s.Cases[1].Body, inner)
		if inner.into == nil {
			e.line("}")
			e.put(outcome, inner)
			return
		}
		e.line("} else {")
		e.put(outcome, inner)
		e.line("}")
	}
	e.passOn(waiting, outcome, slices.Concat(ir.Block{waiting, {Result: raised}}, s.Cases[1].Body, inner.after), choose)
	if !e.frames.goesOn(e, waiting) {
		return false
	}
	choose()
	return len(rest) > 0
}
