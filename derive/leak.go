package derive

import (
	"cmp"
	"reflect"
	"slices"

	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/lift/notation"
	"github.com/slift-lang/slift/lift/source"
	"github.com/slift-lang/slift/lift/term"
)

// checkLeaks refuses each hide of a constructor that the value or the type of a
// program would print all the same. All rules must have been derived.
func checkLeaks(lang *model.Language) error {
	if !slices.ContainsFunc(lang.Cons, func(c *model.Con) bool { return c.Hidden && c.LiftedFrom == nil }) {
		return nil
	}
	var errs source.Errors
	h := newHost(lang, nil)
	for _, interp := range []*model.Interp{lang.Check, lang.Run} {
		if interp == nil {
			continue
		}
		f := &leakFinder{host: h, interp: interp, seen: map[*model.Clause]bool{}, found: map[*model.Con]bool{}}
		for _, c := range lang.Cons {
			if !c.Hidden {
				f.visible = c
				f.rule(interp, c)
			}
		}
		errs = append(errs, f.errs...)
	}
	return errs.Err()
}

// A leakFinder follows the results of an interpretation to the constructors that build them.
type leakFinder struct {
	*host
	interp  *model.Interp
	visible *model.Con // the construct whose results are being followed
	seen    map[*model.Clause]bool
	found   map[*model.Con]bool
	errs    source.Errors
}

func (f *leakFinder) rule(h *model.Interp, c *model.Con) {
	if rule := h.Rules[c]; rule != nil {
		f.clauses(rule.Clauses)
	}
}

func (f *leakFinder) clauses(clauses []*model.Clause) {
	for _, clause := range clauses {
		if !f.seen[clause] {
			f.seen[clause] = true
			f.result(clause.Body, env{})
		}
	}
}

// result follows e, whose result is printed. lets holds what variables are bound to.
func (f *leakFinder) result(e model.Expr, lets env) {
	switch e := e.(type) {
	case *model.Ref:
		if subject := lets[e.Var]; subject != nil {
			delete(lets, e.Var)
			f.result(subject, lets)
		}
	case *model.Match:
		for _, b := range e.Branches {
			if v := model.VarOf(b.Pattern); v != nil {
				lets[v] = e.Subject
			}
			f.result(b.Body, lets)
		}
	case *model.Subst:
		f.result(e.Body, lets)
	case *model.Delay:
		f.result(e.Body, lets)
	case *model.Apply:
		if b, ok := e.Args[0].(*model.Build); ok {
			f.rule(e.Interp, b.Con)
		}
	case *model.Call:
		f.clauses(e.Func.Clauses)
		for i, arg := range e.Args {
			if e.Func.Prim.Delayed(i) {
				f.result(arg, lets)
			}
		}
	case *model.Build:
		f.build(e, lets)
	}
}

func (f *leakFinder) build(b *model.Build, lets env) {
	c := b.Con
	if f.lambda(c) {
		// It prints as <function>, but calling it gives a result in turn.
		for _, arg := range b.Args {
			if body, ok := arg.(*model.Build); ok {
				f.rule(f.interp, body.Con)
				if f.lambda(body.Con) {
					f.build(body, lets)
				}
			}
		}
		return
	}
	parts, resugared := f.resugaredParts(b)
	if c.Hidden && resugared {
		for _, part := range parts {
			f.result(part, lets)
		}
		return
	}
	if c.Hidden && !f.found[c] && !f.abbreviated(c) && !f.writtenAlike(c) && !slices.ContainsFunc(c.Operands, isCell) {
		f.found[c] = true
		what := "result"
		if f.interp == f.lang.Check {
			what = "type"
		}
		fault := source.Errorf(cmp.Or(c.HiddenAt, f.visible.Pos), "%s cannot be hidden: the %s of %s would print it", c.Name, what, f.visible.Name)
		if c.LiftedFrom != nil && f.givesItself(c) {
			fault.Message += "; give it a notation, on a translation rule that only builds it"
		}
		if fault.Pos != f.visible.Pos {
			fault.AddNote(source.Note{Pos: f.visible.Pos, Message: f.visible.Name + " is declared here"})
		}
		f.errs = append(f.errs, fault)
	}
	for _, arg := range b.Args {
		f.result(arg, lets)
	}
}

// resugaredParts reports whether b may print as sugar, and returns those of its parts that then print as they are.
func (f *leakFinder) resugaredParts(b *model.Build) (parts []model.Expr, resugared bool) {
	var mayFit func(pattern, e model.Expr) bool
	mayFit = func(pattern, e model.Expr) bool {
		wanted, tests := pattern.(*model.Build)
		given, isKnown := e.(*model.Build)
		switch {
		case model.VarOf(pattern) != nil:
			parts = append(parts, e)
		case isLit(pattern) && isLit(e):
			return model.Same(pattern, e)
		case tests && isKnown && wanted.Con == given.Con:
			return slices.EqualFunc(wanted.Args, given.Args, mayFit)
		case tests && isKnown:
			return slices.ContainsFunc(f.lang.Resugarings, func(r model.Resugaring) bool { return r.Con == wanted.Con })
		}
		return true
	}
	for _, r := range f.lang.Resugarings {
		parts = nil
		if r.Root() == b.Con && mayFit(r.Body, b) {
			return parts, true
		}
	}
	return nil, false
}

func isCell(o term.Operand) bool { return o.Sort != nil && o.Sort.Kind.Mutable() }

// writtenAlike reports whether c prints as a constructor that programs can write is written,
// as the value of a literal may if checking its parts is left to the literal.
func (h *host) writtenAlike(c *model.Con) bool {
	return len(c.Forms) > 0 && slices.ContainsFunc(h.lang.Cons, func(other *model.Con) bool {
		return !other.Hidden && other.Sort == c.Sort && slices.ContainsFunc(other.Forms, func(form notation.Form) bool {
			return reflect.DeepEqual(form.Items, c.Forms[0].Items) && slices.EqualFunc(other.Operands, c.Operands, sameSort)
		})
	})
}

func sameSort(a, b term.Operand) bool { return a.Sort.Equal(b.Sort) }

// abbreviated reports whether c is in an abbreviation that programs can write, and
// that is printed in the place of something hidden.
func (h *host) abbreviated(c *model.Con) bool {
	return slices.ContainsFunc(h.lang.Cons, func(alias *model.Con) bool {
		if !alias.Abbreviation || alias.Hidden {
			return false
		}
		body, ok := alias.Translation[0].Body.(*model.Build)
		return ok && body.Con.Hidden && model.Contains(body, func(e model.Expr) bool { b, ok := e.(*model.Build); return ok && b.Con == c })
	})
}
