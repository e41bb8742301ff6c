// Package forms builds the grammar of a language's programs from the notations of
// its constructors, and traces each conflict back to the declarations.
package forms

import (
	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/lift/notation"
	"github.com/slift-lang/slift/lift/source"
	"github.com/slift-lang/slift/lift/term"
)

// BuildGrammar sets lang.Grammar from its constructors' Forms and Hidden, and
// from its Comments. Call it again after changing any of those. The conflicts
// of the notation come as source.Errors.
func BuildGrammar(lang *model.Language) error {
	var conflicts []Conflict
	lang.Grammar, conflicts = SpecOf(lang.Cons, lang.Comments, lang.Names).Build()
	var errs source.Errors
	for _, c := range conflicts {
		errs = append(errs, c.ErrorAt(c.Pos))
	}
	return errs.Err()
}

// A Spec is a notation.Spec that knows where its forms were declared.
type Spec struct {
	notation.Spec
	Places []source.Pos
}

// SpecOf returns the notation of some constructors, with the kinds of comment and
// the regular expression of names.
func SpecOf(cons []*model.Con, comments []model.Comment, names string) *Spec {
	s := &Spec{}
	s.LineComment, s.Names = []string{}, names
	for _, c := range comments {
		if c.Close == "" {
			s.LineComment = append(s.LineComment, c.Open)
		} else {
			s.BlockComment = append(s.BlockComment, [2]string{c.Open, c.Close})
		}
	}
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
	return g, conflicts
}

// ErrorAt returns the conflict as an error at pos, which names the other places.
func (c Conflict) ErrorAt(pos source.Pos) *source.Error {
	switch {
	case c.Other.File == nil || c.Pos.File == nil:
		return source.Errorf(pos, "%s", c.Message)
	case pos == c.Pos:
		return source.Errorf(pos, "%s; the other is at %s", c.Message, model.Place(c.Other))
	}
	return source.Errorf(pos, "%s; they are at %s and %s", c.Message, model.Place(c.Pos), model.Place(c.Other))
}
