package machinegen

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/slift-lang/slift/internal/analysis"
	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/transition"
)

const context = "m *machine.Machine, c *machine.Code"

// proc returns the functions of a rule or a function.
func (g *generator) proc(p *transition.Proc) string {
	s := g.newScope(p)
	var out printer
	out.WriteString(g.pkg.Comment(g.procs[p]+" and the functions after it are", p.String()))
	first := 0
	switch {
	case p.Direct:
		out.line("func %s Term {", call(g.procs[p], s.parameters(p.Params)...))
	case p.Rule != nil && !p.Staged:
		out.line("func %s Term {", call(g.procs[p], s.parameters([]*model.Var{p.Self})...))
	default:
		out.line("func %s(%s) Term {", g.procs[p], context)
	}
	if p.Rule != nil {
		first = 1
	}
	for i, v := range p.Params {
		if !p.Direct && slices.Contains(p.Body.Free, v) {
			s.define(&out, v, boxedValue(fmt.Sprintf("m.Args[%d]", first+i)))
		}
	}
	if p.Repeats {
		out.line("m.Run.Step(c.At())")
	}
	s.block(&out, p.Body)
	out.line("}\n")
	for ; len(s.later) > 0; s.later = s.later[1:] {
		s.later[0](&out)
	}
	return out.String()
}

// parameters returns those of a function of the Proc that takes some variables.
func (s *scope) parameters(vars []*model.Var) []string {
	params := []string{context}
	if s.Direct {
		params[0] = "m *machine.Machine, at lift.Site"
	}
	for _, v := range vars {
		params = append(params, s.name(v)+" "+s.rep(v).goType())
	}
	return params
}

// arguments is parameters for a call.
func (s *scope) arguments(vars []*model.Var) []string {
	args := []string{"m, c"}
	if s.Direct {
		args[0] = "m, at"
	}
	for _, v := range vars {
		args = append(args, s.name(v))
	}
	return args
}

// define gives a variable, which may be nil, its value.
func (s *scope) define(out *printer, v *model.Var, x value) {
	if v == nil {
		out.line("_ = %s", x.text)
	} else if r := s.rep(v); x.literal && r != boxed && r != borrowed {
		out.line("%s := %s(%s)", s.name(v), r, x.text)
	} else {
		out.line("%s := %s", s.name(v), s.as(x, r))
	}
}

func (s *scope) block(out *printer, b *transition.Block) {
	for i, let := range b.Lets {
		switch let.Step.Class() {
		case transition.Computes:
			s.define(out, let.Var, s.step(out, let.Step, 0))
		case transition.Allocates:
			s.saveRoots(out, let.Frame)
			s.define(out, let.Var, s.step(out, let.Step, let.Frame.Top()))
			s.reloadRoots(out, let.Frame)
		default:
			rest := &transition.Block{Lets: b.Lets[i+1:], End: b.End}
			s.sequence(out, let, rest)
			return
		}
	}
	switch end := b.End.(type) {
	case *transition.Return:
		if fault := s.fault(end.Step); fault != "" {
			out.line("panic(%s)", fault)
		} else {
			result := s.as(s.step(out, end.Step, end.Kept), boxed)
			out.line("return %s", result)
		}
	case *transition.Match:
		s.match(out, end)
	case *transition.Protect:
		s.protect(out, end)
	}
}

// step writes what a step needs first, and returns the expression that takes it.
// So many places are kept meanwhile.
func (s *scope) step(out *printer, step transition.Step, keep int) value {
	switch step := step.(type) {
	case *transition.Compute:
		return s.value(step.Expr)
	case *transition.Allocate:
		if s.arena {
			out.line("m.Keep(c, %d)", max(keep, 0))
		}
		return boxedValue(s.allocate(step))
	case *transition.Nested:
		return boxedValue(s.nested(step.Block))
	case *transition.Run:
		return s.run(out, step)
	case *transition.Enter:
		s.pass(out, 1, step.Extras)
		args := []string{"c", kept(keep), "&" + s.entries[step.Entry.Index], s.name(step.Closure)}
		return boxedValue(call("m.Enter", append(args, s.terms(step.Values)...)...))
	case *transition.Apply:
		s.pass(out, 0, step.Args)
		return boxedValue(call("m.Apply", "c", kept(keep), "&"+s.interps[step.Interp]))
	}
	invoke := step.(*transition.Invoke)
	fn, code := invoke.Func, s.codes[invoke.Proc]+s.externs[invoke.Func]
	switch fn.Op {
	case model.Raise, model.Fail:
		return boxedValue(call("m.Raise", s.at(), s.effect(fn.Effect), append(s.terms(invoke.Args), "Term{}")[0]))
	case model.Capture:
		code = "machine.Capture"
	case model.Resume:
		code = "machine.Jump"
	}
	s.pass(out, 0, invoke.Args)
	return boxedValue(call("m.Call", "c", kept(keep), code))
}

// pass sets the arguments of the next call, from one on.
func (s *scope) pass(out *printer, from int, args []model.Expr) {
	places := make([]string, len(args))
	for i := range args {
		places[i] = fmt.Sprintf("m.Args[%d]", from+i)
	}
	if len(args) > 0 {
		out.line("%s = %s", strings.Join(places, ", "), strings.Join(s.terms(args), ", "))
	}
}

func (s *scope) run(out *printer, step *transition.Run) value {
	p, values := step.Part, s.terms(step.Values)
	if slices.ContainsFunc(p.Binds, func(b transition.Bind) bool { return b.Many }) {
		out.line("m.Spread(c, %d, %s)", p.Index, strings.Join(values, ", "))
	} else {
		for i, v := range values {
			out.line("m.Set(c, %d, %s)", max(p.Kept, 0)+i, v)
		}
	}
	s.pass(out, 1, step.Extras)
	if s.parts[p] == "" {
		s.parts[p] = s.local("part")
	}
	name := s.parts[p]
	out.line("%s := c.Part(%d)", name, p.Index)
	return value{text: call(name+".Run", "m", name), rep: boxed, part: name}
}

func (s *scope) match(out *printer, m *transition.Match) {
	for _, c := range m.Cases {
		tests, braces := s.tests(c.Tests), 0
		switch {
		case len(m.Cases) == 1 && c.Guard == nil && tests != "":
			if len(c.Tests) > 1 || c.Tests[0].Con == nil {
				tests = "(" + tests + ")"
			}
			out.line("if !%s {\npanic(%s)\n}", tests, s.mismatch(m))
		case tests != "":
			out.line("if %s {", tests)
			braces++
		}
		for _, v := range c.Binds {
			s.define(out, v, s.place(s.Places[v]))
		}
		if c.Guard != nil {
			out.line("if %s {", s.as(s.value(c.Guard), boolRep))
			braces++
		}
		s.block(out, c.Body)
		out.WriteString(strings.Repeat("}\n", braces))
		if braces == 0 {
			return
		}
	}
	out.line("panic(%s)", s.mismatch(m))
}

func (s *scope) tests(tests []transition.Test) string {
	texts := make([]string, len(tests))
	for i, t := range tests {
		if t.Con != nil {
			texts[i] = call(s.place(t.Place).text+".Is", s.pkg.Con(t.Con))
		} else {
			texts[i] = s.equality(s.place(t.Place), s.value(t.Lit), true)
		}
	}
	return strings.Join(texts, " && ")
}

// mismatch returns the fault of a match that no case fits.
func (s *scope) mismatch(m *transition.Match) string {
	fault, at := m.Fault, s.at()
	if fault.Equation != "" {
		return call("m.Run.NoEquation", at, strconv.Quote(fault.Equation))
	}
	if fault.Blamed != nil {
		at = call(at+".On", s.variable(fault.Blamed).text)
	}
	found := make([]string, len(m.Subjects))
	for i, v := range m.Subjects {
		found[i] = s.as(s.variable(v), boxed)
	}
	if fault.Spread {
		found = []string{call("term.Tuple", found...)}
	}
	args := []string{at, found[0]}
	for _, w := range fault.Wanted {
		text := s.wanted(w.Term)
		if len(w.Tests) > 0 {
			text = fmt.Sprintf("func() Term {\nif %s {\nreturn %s\n}\nreturn %s\n}()", s.tests(w.Tests), text, s.wanted(w.Rough))
		}
		args = append(args, text)
	}
	if fault.Typing {
		return call("m.Run.Mismatch", args...)
	}
	return call("m.Run.Stuck", args...)
}

func (s *scope) wanted(expr model.Expr) string {
	if e, ok := expr.(*model.Build); ok && len(e.Args) > 0 {
		args := []string{s.pkg.Con(e.Con)}
		for _, arg := range e.Args {
			args = append(args, s.wanted(arg))
		}
		return call("lift.Wanted", args...)
	}
	if model.VarOf(expr) == analysis.Wildcard {
		return "notation.Wildcard"
	}
	return s.as(s.value(expr), boxed)
}
