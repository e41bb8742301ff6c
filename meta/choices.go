package meta

import (
	"slices"

	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/syntax"
	"github.com/slift-lang/slift/lift/term"
)

// choices returns the declarations of a kind in which an importer's simply
// replace those of its imports.
func choices[D syntax.Decl](r *resolver) layers[D] {
	var all layers[D]
	each(r, func(m *module, d D) { all.add(m, d).override = true })
	return all
}

// conventional returns the interpretation of a name, or else the first that was declared with it.
func (r *resolver) conventional(name string) *model.Interp {
	h := r.lang.Interp(name)
	for _, s := range r.symbols {
		if h == nil && s.kind == interpKind && s.written.Text == name {
			h = r.lang.Interp(s.name)
		}
	}
	return h
}

// chooseStart sets the sort of programs, and what runs and checks them.
func (r *resolver) chooseStart() {
	lang := r.lang
	lang.Run, r.typing = r.conventional(model.Evaluation), r.conventional(model.Typing)
	if lang.Run != nil && len(lang.Run.Params) == 1 {
		lang.Start = lang.Run.Params[0]
	}
	lang.Check = r.typing
	if l := choices[*syntax.Start](r).only(r, "a start", "choose one in a module that imports both"); l != nil {
		if len(l.decls) > 1 {
			r.errorf(l.decls[1].Pos, "the start is given twice; first at %s", model.Cite(l.pos(), "it is first given here"))
		}
		r.applyStart(l.module, l.decls[0])
	}
	if !startsAt(lang.Check, lang.Start) {
		lang.Check = nil
	}
	if r.typing == nil {
		r.typing = lang.Check
	}
	if lang.Start == nil || len(lang.Unmet) > 0 {
		lang.Start, lang.Run, lang.Check = nil, nil, nil
	}
}

func (r *resolver) applyStart(m *module, d *syntax.Start) {
	s := r.lookup(m, sortKind, d.Sort)
	if s == nil {
		return
	}
	lang := r.lang
	lang.Start = s.sort.Sort
	named := func(name syntax.Name) *model.Interp {
		s := r.lookup(m, interpKind, name)
		if s == nil {
			return nil
		}
		if h := s.interp.Interp; !startsAt(h, lang.Start) {
			r.errorf(name.Pos, "%s must take one operand, of sort %s, but is %s", name.Text, lang.Start, signatureText(h.Params, h.Result))
		}
		return s.interp.Interp
	}
	if d.Run.Text != "" {
		lang.Run = named(d.Run)
	} else if !startsAt(lang.Run, lang.Start) {
		r.errorf(d.Sort.Pos, "no interpretation %s runs the sort %s; name one, as in: start %[2]s run Exec", model.Evaluation, d.Sort.Text)
	}
	if d.Check.Text == "none" {
		lang.Check = nil
	} else if d.Check.Text != "" {
		lang.Check = named(d.Check)
	}
}

// startsAt reports whether h takes a term of a sort and nothing else.
func startsAt(h *model.Interp, sort *term.Sort) bool {
	return h != nil && sort != nil && len(h.Params) == 1 && unify(h.Params[0], sort)
}

// orderInterps records which interpretations a program must pass before another.
func (r *resolver) orderInterps() {
	each(r, func(m *module, d *syntax.After) {
		s := r.lookup(m, interpKind, d.Name)
		for _, name := range d.First {
			first := r.lookup(m, interpKind, name)
			if s == nil || first == nil {
				continue
			}
			switch h, before := s.interp.Interp, first.interp.Interp; {
			case !startsAt(before, h.Params[0]):
				r.errorf(name.Pos, "to come before %s, %s must take one operand, of sort %s, but is %s",
					d.Name.Text, name.Text, shown(h.Params[0]), signatureText(before.Params, before.Result))
			case waitsFor(before, h, map[*model.Interp]bool{}):
				r.errorf(name.Pos, "%s cannot come after %s, which must itself wait for %[1]s", d.Name.Text, name.Text)
			case !slices.Contains(h.After, before):
				h.After = append(h.After, before)
			}
		}
	})
}

func waitsFor(h, other *model.Interp, seen map[*model.Interp]bool) bool {
	if seen[h] {
		return false
	}
	seen[h] = true
	return h == other || slices.ContainsFunc(h.After, func(before *model.Interp) bool { return waitsFor(before, other, seen) })
}
