package analysis

import (
	"slices"

	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/lift/term"
)

// MarkOpaque sets Opaque on each constructor whose values hold unevaluated code.
func MarkOpaque(lang *model.Language) {
	if lang.Run == nil {
		return
	}
	effects := Effects(lang)
	values := Values(lang)
	code := map[string]bool{}
	results := map[string]*model.Interp{}
	running := slices.DeleteFunc(slices.Clone(lang.Interps), func(h *model.Interp) bool { return !effects.Reaches(lang.Run, h) })
	for _, h := range running {
		name := h.Result.Name
		if results[name] == nil || values.unsettled(results[name]) == nil || h == Evaluator(lang) {
			results[name] = h
		}
	}
	// Code is what needs a context to run in. A tree that is only folded is data.
	open := Containing(lang, func(s *term.Sort) bool { return lang.VariableOf(s) != nil || s.Equal(lang.Start) })
	for _, h := range running {
		s := h.Params[0]
		if values.unsettled(h) != nil && open(s) || results[s.Name] == nil && (open(s) || len(h.Params) > 1) {
			code[s.Name] = true
		}
	}
	for _, c := range lang.Cons {
		h := results[c.Sort.Name]
		if h == nil {
			continue
		}
		flow := values.unsettled(h)
		c.Opaque = c.Abbreviation && flow != nil
		for i, operand := range c.Operands {
			unevaluated := len(operand.Binders) > 0
			if flow != nil {
				evaluated, isValue := flow.Evaluated(c)
				unevaluated = unevaluated || isValue && !evaluated[i]
			}
			c.Opaque = c.Opaque || mentions(operand.Sort, func(name string) bool {
				return code[name] && (unevaluated || flow == nil && results[name] == nil)
			})
		}
	}
	flow := values.unsettled(Evaluator(lang))
	if flow != nil {
		markHolders(values, flow, func(sort string) bool { return code[sort] })
	}
}

// mentions reports whether s is, or is a container of, a program sort that test accepts.
func mentions(s *term.Sort, test func(name string) bool) bool {
	return s.Kind == term.ProgramKind && test(s.Name) ||
		!s.Kind.Mutable() && slices.ContainsFunc(s.Args, func(arg *term.Sort) bool { return mentions(arg, test) })
}
