package meta

import (
	"slices"

	"github.com/slift-lang/slift/internal/forms"
	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/lift/notation"
	"github.com/slift-lang/slift/lift/source"
)

func (r *resolver) buildGrammar() {
	sound := slices.DeleteFunc(slices.Clone(r.lang.Cons), func(con *model.Con) bool {
		return r.constructors[con].faulty() || r.spoilt[con.Name]
	})
	var conflicts []forms.Conflict
	r.lang.Grammar, conflicts = forms.SpecOf(sound, r.lang.Settings).Build()
	for i, c := range conflicts {
		if c.Pos.File == nil {
			conflicts[i].Pos = r.placeOfSetting(sound, c.Message)
		}
	}
	r.reportConflicts(conflicts)
}

// reportConflicts reports each form once. Two modules that do not know each
// other conflict at the import that brings them together.
func (r *resolver) reportConflicts(conflicts []forms.Conflict) {
	for _, c := range conflicts {
		if r.conflicted[c.Pos] || r.spoiltHiding && c.Other.File != nil {
			continue
		}
		r.conflicted[c.Pos] = true
		pos, m, other := c.Pos, r.moduleAt(c.Pos), r.moduleAt(c.Other)
		switch {
		case m == nil:
			pos = r.main.File.At(0)
		case other == nil && m.Builtin:
			pos = r.main.importOf(m)
		case other == nil || m.sees[other]:
		case other.sees[m]:
			c.Pos, c.Other, pos = c.Other, c.Pos, c.Other
		default:
			pos = r.joinOf(m, other)
		}
		r.errs = append(r.errs, c.ErrorAt(pos))
	}
}

func (r *resolver) moduleAt(pos source.Pos) *module {
	if i := slices.IndexFunc(r.modules, func(m *module) bool { return m.File == pos.File }); i >= 0 {
		return r.modules[i]
	}
	return nil
}

// build returns the grammar of a quotation. A module may hide a construct and give
// its notation to another; in its quotations, that notation keeps its old meaning,
// unless the other is overloaded.
func (q *quoter) build() (*notation.Grammar, []forms.Conflict) {
	grammar, conflicts := q.spec.Build()
	hidden := map[source.Pos]bool{}
	overloaded := map[source.Pos]bool{}
	for i, f := range q.spec.Forms {
		_, hidden[q.spec.Places[i]] = q.module.hidden[q.cons[f.Con].symbol]
		overloaded[q.spec.Places[i]] = q.cons[f.Con].overloaded()
	}
	retired := func(c forms.Conflict) bool { return c.Other.File != nil && hidden[c.Pos] != hidden[c.Other] }
	for i := slices.IndexFunc(conflicts, retired); i >= 0; i = slices.IndexFunc(conflicts, retired) {
		newer, older := conflicts[i].Pos, conflicts[i].Other
		if hidden[newer] {
			newer, older = older, newer
		}
		at := slices.Index(q.spec.Places, newer)
		if overloaded[newer] {
			at = slices.Index(q.spec.Places, older)
		}
		q.spec.Forms, q.spec.Places = slices.Delete(q.spec.Forms, at, at+1), slices.Delete(q.spec.Places, at, at+1)
		grammar, conflicts = q.spec.Build()
	}
	// A conflict of the settings alone is reported with the grammar of programs.
	return grammar, slices.DeleteFunc(conflicts, func(c forms.Conflict) bool { return c.Pos.File == nil })
}
