package render

import (
	"slices"
	"strings"

	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/lift/term"
)

// trimmed returns the language without the library's sorts that nothing which is used mentions,
// their interpretations, and the soft keywords that no form which is used has.
func (u *usage) trimmed() *model.Language {
	needed := u.sorts()
	lang := *u.lang
	lang.Sorts = slices.DeleteFunc(slices.Clone(lang.Sorts), func(s *model.Sort) bool { return !needed[s.Name] })
	lang.Interps = slices.DeleteFunc(slices.Clone(lang.Interps), func(h *model.Interp) bool { return !needed[h.Params[0].Name] })
	lang.Settings.Ungrouped = slices.DeleteFunc(slices.Clone(lang.Settings.Ungrouped), func(sort string) bool { return !needed[sort] })
	var tokens []string
	for c := range u.cons {
		tokens = append(tokens, c.Tokens()...)
	}
	lang.Settings.Soft = slices.DeleteFunc(slices.Clone(lang.Settings.Soft), func(word string) bool {
		return !slices.ContainsFunc(tokens, func(token string) bool { return strings.EqualFold(token, word) })
	})
	return &lang
}

// sorts returns the names of the program sorts that a standalone module must declare.
func (u *usage) sorts() map[string]bool {
	needed := map[string]bool{}
	var need func(sorts ...*term.Sort)
	need = func(sorts ...*term.Sort) {
		for _, sort := range sorts {
			if sort == nil || sort.Kind == term.ProgramKind && needed[sort.Name] {
				continue
			}
			need(sort.Args...)
			if sort.Kind != term.ProgramKind {
				continue
			}
			needed[sort.Name] = true
			for _, h := range u.lang.Interps {
				if h.Params[0].Equal(sort) {
					need(h.Params...)
					need(h.Result)
				}
			}
		}
	}
	for _, s := range u.lang.Sorts {
		if !s.Module.Builtin || s.Module == u.lang.Main() {
			need(s.Sort)
		}
	}
	for c := range u.cons {
		need(c.Sort)
		for _, operand := range c.Operands {
			need(operand.Sort)
		}
	}
	for f := range u.funcs {
		need(f.Params...)
		need(f.Result)
	}
	for e := range u.effects {
		need(e.Sort)
	}
	need(u.lang.Start)
	return needed
}
