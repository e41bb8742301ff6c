package lift

import (
	"slices"

	"github.com/slift-lang/slift/lift/source"
	"github.com/slift-lang/slift/lift/term"
)

// composeNames returns a well-formed term of a sort with the accents of its names composed, as
// they are in one that was read. A term may be millions deep, so it keeps a stack of its own.
func composeNames(t Term, sort *term.Sort) Term {
	stack := []nameVisit{{whole: t, sort: sort}}
	for {
		top := &stack[len(stack)-1]
		part, more := top.nextPart()
		if more {
			stack = append(stack, part)
			continue
		}
		done := top.result()
		stack = stack[:len(stack)-1]
		if len(stack) == 0 {
			return done
		}
		stack[len(stack)-1].setPart(done)
	}
}

// A nameVisit is a term of which the first few operands have been seen to.
type nameVisit struct {
	whole   Term
	sort    *term.Sort
	next    int
	changed []Term // all of its operands, once one of them has changed
}

func (r *nameVisit) nextPart() (part nameVisit, more bool) {
	t := r.whole
	if t.IsZero() || !t.Compound() || t.Suspended() || r.next == t.Arity() {
		return part, false
	}
	part.whole = t.Field(r.next)
	switch {
	case r.sort.Kind == term.ProgramKind:
		part.sort = t.Con().Operands[r.next].Sort
	case t.Is(term.ConsCon) && r.next == 1:
		part.sort = r.sort
	case t.Kind() == r.sort.Kind && r.sort.Kind != term.MapKind && r.next < len(r.sort.Args):
		part.sort = r.sort.Args[r.next]
	default:
		return part, false
	}
	return part, true
}

func (r *nameVisit) setPart(t Term) {
	if t != r.whole.Field(r.next) {
		if r.changed == nil {
			r.changed = slices.Clone(r.whole.Args())
		}
		r.changed[r.next] = t
	}
	r.next++
}

func (r *nameVisit) result() Term {
	t := r.whole
	switch {
	case r.changed != nil:
		return t.With(r.changed...)
	case t.IsZero() || !isName(t, r.sort):
		return t
	}
	name := source.Normal(t.Text())
	if name == t.Text() {
		return t
	}
	return t.Con().OfText(name).On(t.Spot())
}

// isName reports whether a term at a place of a sort is a name, or a constructor of just one.
func isName(t Term, sort *term.Sort) bool {
	if sort.Kind == term.IdKind {
		return t.Con().Sort != nil && t.Kind() == term.StringKind
	}
	operands := t.Con().Operands
	return sort.Kind == term.ProgramKind && !t.Compound() && len(operands) == 1 && operands[0].Sort.Kind == term.IdKind
}
