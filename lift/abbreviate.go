package lift

import (
	"slices"

	"github.com/slift-lang/slift/lift/term"
)

func (l *Language) hides(c *term.Con) bool {
	return c.Sort != nil && c.Sort.Kind == term.ProgramKind && !slices.Contains(l.Grammar().Spec().Cons, c)
}

// abbreviated returns t with an abbreviation for each part that programs can
// write only through one.
func (l *Language) abbreviated(t Term) Term {
	var aliases []*term.Con
	for _, c := range l.Grammar().Spec().Cons {
		if !c.Alias.IsZero() && c.Sort.Equal(t.Con().Sort) && l.hides(c.Alias.Con()) {
			aliases = append(aliases, c)
		}
	}
	if aliases == nil {
		return t
	}
	done := map[Term]Term{}
	var visit func(Term) Term
	visit = func(t Term) Term {
		if t != t.Written() || t.Con().Opaque {
			return t
		}
		if _, ok := done[t]; !ok {
			done[t] = t.Map(visit)
			for _, c := range aliases {
				if args := make([]Term, len(c.Operands)); fits(c.Alias, done[t], args) && !slices.Contains(args, Term{}) {
					done[t] = c.New(args...)
					break
				}
			}
		}
		return done[t]
	}
	return visit(t)
}

// fits reports whether t is the body of an alias for some operands, which it finds.
func fits(body, t Term, args []Term) bool {
	for i := range args {
		if body == term.Parameter(i) {
			if args[i].IsZero() {
				args[i] = t
			}
			return term.Equal(args[i], t)
		}
	}
	if !body.Compound() || !t.Is(body.Con()) {
		return term.Equal(body, t)
	}
	return slices.EqualFunc(body.Args(), t.Args(), func(body, t Term) bool { return fits(body, t, args) })
}
