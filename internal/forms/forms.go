// Package forms builds the grammar of a language's programs from the notations of
// its constructors, and traces each conflict back to the declarations.
package forms

import (
	"cmp"
	"slices"

	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/lift/notation"
	"github.com/slift-lang/slift/lift/source"
	"github.com/slift-lang/slift/lift/term"
)

// BuildGrammar sets lang.Grammar from its constructors' Forms and Hidden, and from its
// Settings, once they are final. The conflicts of the notation come as source.Errors, and
// those that leave it usable are added to lang.Warnings.
func BuildGrammar(lang *model.Language) error {
	spec := wholeSpec(lang)
	grammar, conflicts := spec.Build()
	lang.Grammar = grammar
	var errs source.Errors
	for _, c := range conflicts {
		errs = append(errs, c.ErrorAt(c.Pos))
	}
	for _, c := range spec.placed(grammar.Warnings()) {
		// The warning goes where the language's author can act on it.
		if c.Other.File != nil && !isOwn(lang, c.Pos) {
			c.Pos, c.Other = c.Other, c.Pos
		}
		c.Message = "warning: " + c.Message
		lang.Warnings = append(lang.Warnings, c.ErrorAt(cmp.Or(c.Pos, lang.Main().File.At(0))))
	}
	return errs.Err()
}

// RebuildGrammar brings lang.Grammar up to date with how values print. Its forms have not changed.
func RebuildGrammar(lang *model.Language) { lang.Grammar, _ = wholeSpec(lang).Build() }

func wholeSpec(lang *model.Language) *Spec {
	spec := SpecOf(lang.Cons, lang.Settings)
	for _, r := range lang.Resugarings {
		spec.Resugarings = append(spec.Resugarings, r.Printable())
	}
	return spec
}

// isOwn reports whether pos is in a module that is not the library's.
func isOwn(lang *model.Language, pos source.Pos) bool {
	return slices.ContainsFunc(lang.Modules, func(m *model.Module) bool { return m.File == pos.File && !m.Builtin })
}

// A Spec is a notation.Spec that knows where its forms were declared.
type Spec struct {
	notation.Spec
	Places []source.Pos
}

// SpecOf returns the notation of some constructors, under a language's settings.
func SpecOf(cons []*model.Con, settings notation.Spec) *Spec {
	s := &Spec{Spec: settings}
	for _, c := range cons {
		if !c.Hidden {
			s.Cons = append(s.Cons, c.Con)
		}
		for i, form := range c.Forms {
			pos := c.Pos
			if i < len(c.FormsAt) {
				pos = c.FormsAt[i]
			}
			s.Add(c.Con, form, pos)
		}
	}
	return s
}

// Add gives con a form that was declared at pos.
func (s *Spec) Add(con *term.Con, form notation.Form, pos source.Pos) {
	form.Con = con
	s.Forms = append(s.Forms, form)
	s.Places = append(s.Places, pos)
}

// A Conflict is a notation.Conflict with places; either may be none.
type Conflict struct {
	Pos, Other source.Pos
	Message    string
}

// Build returns the grammar, and the conflicts between its forms.
func (s *Spec) Build() (*notation.Grammar, []Conflict) {
	g, found := notation.New(s.Spec)
	return g, s.placed(found)
}

func (s *Spec) placed(found []notation.Conflict) []Conflict {
	at := func(form int) source.Pos {
		if form < 0 {
			return source.Pos{}
		}
		return s.Places[form]
	}
	var conflicts []Conflict
	for _, c := range found {
		conflicts = append(conflicts, Conflict{at(c.Form), at(c.Other), c.Message})
	}
	return conflicts
}

// ErrorAt returns the conflict as an error at pos, which names the other places.
func (c Conflict) ErrorAt(pos source.Pos) *source.Error {
	switch {
	case c.Other.File == nil || c.Pos.File == nil:
		return source.Errorf(pos, "%s", c.Message)
	case pos == c.Pos:
		return model.Errorf(pos, "%s; the other is at %s", c.Message, model.Cite(c.Other, "the other notation is here"))
	}
	return model.Errorf(pos, "%s; they are at %s and %s", c.Message, model.Cite(c.Pos, "one notation is here"), model.Cite(c.Other, "the other is here"))
}
