package meta

import (
	"slices"

	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/lift/notation"
	"github.com/slift-lang/slift/lift/source"
	"github.com/slift-lang/slift/lift/term"
)

// BuildGrammar sets lang.Grammar from its constructors' Forms and Hidden, and
// from its Comments. Call it again after changing any of those. The conflicts
// of the notation come as source.Errors.
func BuildGrammar(lang *model.Language) error {
	var conflicts []conflict
	lang.Grammar, conflicts = specOf(lang.Cons, lang.Comments, lang.Names).build()
	var errs source.Errors
	for _, c := range conflicts {
		errs = append(errs, c.errorAt(c.pos))
	}
	return errs.Err()
}

func (r *resolver) buildGrammar() {
	sound := slices.DeleteFunc(slices.Clone(r.lang.Cons), func(con *model.Con) bool {
		return r.constructors[con].faulty() || r.spoilt[con.Name]
	})
	var conflicts []conflict
	r.lang.Grammar, conflicts = specOf(sound, r.lang.Comments, r.lang.Names).build()
	r.reportConflicts(conflicts)
}

// A spec is a notation.Spec that knows where its forms were declared.
type spec struct {
	notation.Spec
	places []source.Pos
}

func specOf(cons []*model.Con, comments []model.Comment, names string) *spec {
	s := &spec{}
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
			s.add(c.Con, form, pos)
		}
	}
	return s
}

func (s *spec) add(con *term.Con, form notation.Form, pos source.Pos) {
	form.Con = con
	s.Forms, s.places = append(s.Forms, form), append(s.places, pos)
}

// A conflict is a notation.Conflict with places; either may be none.
type conflict struct {
	pos, other source.Pos
	message    string
}

func (s *spec) build() (*notation.Grammar, []conflict) {
	g, found := notation.New(s.Spec)
	at := func(form int) source.Pos {
		if form < 0 {
			return source.Pos{}
		}
		return s.places[form]
	}
	var conflicts []conflict
	for _, c := range found {
		conflicts = append(conflicts, conflict{at(c.Form), at(c.Other), c.Message})
	}
	return g, conflicts
}

func (c conflict) errorAt(pos source.Pos) *source.Error {
	switch {
	case c.other.File == nil || c.pos.File == nil:
		return source.Errorf(pos, "%s", c.message)
	case pos == c.pos:
		return source.Errorf(pos, "%s; the other is at %s", c.message, place(c.other))
	}
	return source.Errorf(pos, "%s; they are at %s and %s", c.message, place(c.pos), place(c.other))
}

// reportConflicts reports each form once. Two modules that do not know each
// other conflict at the import that brings them together.
func (r *resolver) reportConflicts(conflicts []conflict) {
	for _, c := range conflicts {
		if r.conflicted[c.pos] {
			continue
		}
		r.conflicted[c.pos] = true
		pos, m, other := c.pos, r.moduleAt(c.pos), r.moduleAt(c.other)
		switch {
		case m == nil:
			pos = r.main.File.At(0)
		case other == nil && m.Builtin:
			pos = r.main.importOf(m)
		case other == nil || m.sees[other]:
		case other.sees[m]:
			c.pos, c.other, pos = c.other, c.pos, c.other
		default:
			pos = r.joinOf(m, other)
		}
		r.errs = append(r.errs, c.errorAt(pos))
	}
}

func (r *resolver) moduleAt(pos source.Pos) *module {
	if i := slices.IndexFunc(r.modules, func(m *module) bool { return m.File == pos.File }); i >= 0 {
		return r.modules[i]
	}
	return nil
}

// build returns the grammar of a quotation. A module may hide a construct and give
// its notation to another; in its quotations, that notation keeps its old meaning.
func (q *quoter) build() (*notation.Grammar, []conflict) {
	grammar, conflicts := q.spec.build()
	hidden := map[source.Pos]bool{}
	for i, f := range q.spec.Forms {
		_, hidden[q.spec.places[i]] = q.module.hidden[q.cons[f.Con].symbol]
	}
	retired := func(c conflict) bool { return c.other.File != nil && hidden[c.pos] != hidden[c.other] }
	for i := slices.IndexFunc(conflicts, retired); i >= 0; i = slices.IndexFunc(conflicts, retired) {
		newer := conflicts[i].pos
		if hidden[newer] {
			newer = conflicts[i].other
		}
		at := slices.Index(q.spec.places, newer)
		q.spec.Forms, q.spec.places = slices.Delete(q.spec.Forms, at, at+1), slices.Delete(q.spec.places, at, at+1)
		grammar, conflicts = q.spec.build()
	}
	return grammar, conflicts
}
