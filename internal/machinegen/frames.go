package machinegen

import (
	"fmt"
	"slices"

	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/transition"
)

// save writes out the variables of a frame.
func (s *scope) save(out *printer, f *transition.Frame) {
	for i, v := range f.Slots {
		x := s.variable(v)
		if x.rep == borrowed {
			x.rep = boxed
		}
		out.line("m.Set(c, %d, %s)", f.Offset+i, s.as(x, boxed))
	}
}

// saved returns variable i of a frame that is written out.
func (s *scope) saved(f *transition.Frame, i int) value {
	return boxedValue(fmt.Sprintf("m.Get(c, %d)", f.Offset+i))
}

// saveRoots is save before a step, which only a collector needs.
func (s *scope) saveRoots(out *printer, f *transition.Frame) {
	if s.arena {
		s.save(out, f)
	}
}

// reloadRoots reads the variables that a collector may have moved.
func (s *scope) reloadRoots(out *printer, f *transition.Frame) {
	for i, v := range f.Slots {
		if s.arena && !transition.Scalar(v.Sort) {
			out.line("%s = %s", s.name(v), s.saved(f, i).text)
		}
	}
}

// A frame has two functions: direct takes its variables, and resume reads them
// from the stack. They are one if it has none, or if only the stack leads to it.
type frame struct {
	*transition.Frame
	direct, resume string
}

// frame returns the functions of a frame, whose statements body writes.
func (s *scope) frame(f *transition.Frame, called bool, body func(*printer)) frame {
	if fr, ok := s.frames[f]; ok {
		return fr
	}
	prefix := "step"
	if !s.Staged && s.Rule != nil {
		prefix = "term"
	}
	fr := frame{Frame: f, direct: s.pkg.Global(prefix, f.Name)}
	if fr.resume = fr.direct; called && len(f.Slots) > 0 {
		fr.resume = s.pkg.Global(prefix, f.Name+"Saved")
	}
	s.frames[f] = fr
	s.later = append(s.later, func(out *printer) {
		out.line("func %s(%s, result Term) Term {", fr.resume, context)
		for i, v := range f.Slots {
			s.define(out, v, s.saved(f, i))
		}
		if fr.direct != fr.resume {
			out.line("return %s\n}\n", s.proceed(fr, "result"))
			out.line("func %s Term {", call(fr.direct, append(s.parameters(f.Slots), "result Term")...))
		}
		body(out)
		out.line("}\n")
	})
	return fr
}

// proceed returns the call of a frame whose variables are at hand.
func (s *scope) proceed(fr frame, result string) string {
	return call(fr.direct, append(s.arguments(fr.Slots), result)...)
}

// await takes a step under a frame, and calls that at once if the step is done.
func (s *scope) await(out *printer, fr frame, step, done, push string) {
	next := s.proceed(fr, "result")
	if s.arena {
		next = call(fr.resume, "m, c, result")
	}
	out.line("if result := %s; %s {\nreturn %s\n}", step, done, next)
	s.push(out, fr, push)
}

func (s *scope) push(out *printer, fr frame, method string) {
	if !s.arena {
		s.save(out, fr.Frame)
	}
	out.line("return m.%s(c, %s)", method, fr.resume)
}

// maxInlined is the most steps and cases after a frame for which its function is
// also written in place of a call. That is enough for an operator.
const maxInlined = 8

// size returns the steps and cases of a block, of which a frame counts as several.
func size(b *transition.Block) (n int) {
	for _, let := range b.Lets {
		if n++; let.Step.Class() == transition.Recurses {
			n += maxInlined / 3
		}
	}
	switch end := b.End.(type) {
	case *transition.Match:
		for _, c := range end.Cases {
			n += 1 + size(c.Body)
		}
	case *transition.Protect:
		n += maxInlined
	}
	return n
}

// sequence takes a step that can recurse, and makes a frame of the rest of its block.
func (s *scope) sequence(out *printer, let *transition.Let, rest *transition.Block) {
	finish := func(out *printer, result string) {
		if let.Var != nil {
			s.define(out, let.Var, boxedValue(result))
		}
		s.block(out, rest)
	}
	inlined := size(rest) <= maxInlined && (s.Staged || s.Rule == nil || !slices.ContainsFunc(s.Interps, func(h *transition.Interp) bool {
		// Rules on terms are seldom run if there are staged ones.
		return h.Interp == s.Rule.Interp && len(h.Staged) > 0
	}))
	fr := s.frame(let.Frame, !inlined, func(out *printer) { finish(out, "result") })
	step := s.step(out, let.Step, fr.Top())
	if !inlined {
		if step.part != "" {
			out.line("if %s.Ready() {\nreturn %s\n}", step.part, s.proceed(fr, call("m.Value", step.part)))
		}
		s.saveRoots(out, fr.Frame)
		s.await(out, fr, step.text, "!result.IsZero()", "Push")
		return
	}
	result, assign := s.local("result"), ":="
	if let.Var != nil && s.rep(let.Var) == boxed {
		result = s.name(let.Var)
	}
	// Most operands are names and constants, which need no frame.
	if step.part != "" && let.Var == nil {
		out.line("if !%s.Ready() {", step.part)
	} else if step.part != "" {
		out.line("var %s Term\nif %s.Ready() {\n%[1]s = m.Value(%[2]s)\n} else {", result, step.part)
		assign = "="
	}
	s.saveRoots(out, fr.Frame)
	out.line("%s %s %s\nif %[1]s.IsZero() {", result, assign, step.text)
	s.push(out, fr, "Push")
	out.line("}")
	if s.reloadRoots(out, fr.Frame); step.part != "" {
		out.line("}")
	}
	if let.Var != nil && result == s.name(let.Var) {
		s.block(out, rest)
	} else {
		finish(out, result)
	}
}

func (s *scope) protect(out *printer, p *transition.Protect) {
	fr := s.frame(p.Frame, true, func(out *printer) {
		out.line("if !result.IsZero() {\nm.Leave(c, %d)\nreturn result\n}", p.Offset)
		raised := "_"
		if p.Param != nil {
			raised = "raised"
		}
		out.line("%s, caught := m.Catch(c, %d, %s)\nif !caught {\nreturn result\n}", raised, p.Offset, s.effect(p.Effect))
		if p.Param != nil {
			s.define(out, p.Param, boxedValue(raised))
		}
		s.block(out, p.Handler)
	})
	out.line("m.Protect(c, %d, %t)", p.Offset, p.Effect.Kind == model.Choice)
	s.saveRoots(out, p.Frame)
	s.await(out, fr, s.nested(p.Body), "!result.IsZero() || m.Raising()", "PushHandler")
}

// nested returns the call of a function for a block.
func (s *scope) nested(b *transition.Block) string {
	if s.blocks[b] == "" {
		s.blocks[b] = s.pkg.Global(s.procs[s.Proc], "Part")
		s.later = append(s.later, func(out *printer) {
			out.line("func %s Term {", call(s.blocks[b], s.parameters(b.Free)...))
			s.block(out, b)
			out.line("}\n")
		})
	}
	return call(s.blocks[b], s.arguments(b.Free)...)
}
