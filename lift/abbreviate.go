package lift

import (
	"slices"

	"github.com/slift-lang/slift/lift/internal/stacks"
	"github.com/slift-lang/slift/lift/notation"
	"github.com/slift-lang/slift/lift/term"
)

func (l *Language) hides(c *term.Con) bool {
	return c.Sort != nil && c.Sort.Kind == term.ProgramKind && !slices.Contains(l.Grammar().Spec().Cons, c)
}

// An abbreviator puts abbreviations in a term, as far as its meter and maxAbbreviated allow.
type abbreviator struct {
	aliases []*term.Con
	done    map[Term]Term
	depth   int
	meter   term.Meter
}

const (
	// maxAbbreviated is the depth below which a term stays as it is.
	maxAbbreviated = 10_000
	// The effort that abbreviating a term may take follows the length of its text, between these.
	leastAbbreviationEffort = 1 << 18
	mostAbbreviationEffort  = 1 << 24
	// partEffort is that of abbreviating one part.
	partEffort = 64
)

// tooLarge is what an abbreviator panics with when its meter runs out.
type tooLarge struct{}

// abbreviated returns t with an abbreviation for each part that programs can write only through
// one. It returns t itself if that is far too large for a text of so many characters.
func (l *Language) abbreviated(t Term, characters int) (result Term) {
	if t.IsZero() {
		return t
	}
	a := abbreviator{}
	for _, c := range l.Grammar().Spec().Cons {
		if !c.Alias.IsZero() && c.Sort.Equal(t.Con().Sort) && l.hides(c.Alias.Con()) {
			a.aliases = append(a.aliases, c)
		}
	}
	if a.aliases == nil {
		return t
	}
	a.done = map[Term]Term{}
	a.meter.Left = leastAbbreviationEffort + int64(min(max(characters, 0), mostAbbreviationEffort/partEffort))*partEffort
	a.meter.Refill = func() { panic(tooLarge{}) }
	defer func() {
		if a.meter.Left < 0 {
			_ = recover()
			result = t
		}
	}()
	return a.visit(t)
}

func (a *abbreviator) visit(t Term) Term {
	a.meter.Spend(partEffort)
	if t != t.Written() && !t.Written().Con().Opaque || t.Con().Opaque || a.depth > maxAbbreviated {
		return t
	}
	result, known := a.done[t]
	if known {
		return result
	}
	stacks.Relieve(4)
	a.depth++
	result = t.Map(a.visit)
	a.depth--
	for _, c := range a.aliases {
		args := make([]Term, len(c.Operands))
		if a.fits(c.Alias, result, args) && !slices.Contains(args, Term{}) {
			result = c.New(args...)
			if c.Opaque {
				// A result that was written so would print as what it stands for.
				result = notation.Sketch(c, args...)
			}
			break
		}
	}
	a.done[t] = result
	return result
}

// fits reports whether t is the body of an alias for some operands, which it finds.
func (a *abbreviator) fits(body, t Term, args []Term) bool {
	for i := range args {
		if body == term.Parameter(i) {
			if args[i].IsZero() {
				args[i] = t
			}
			return a.meter.Equal(args[i], t)
		}
	}
	if !body.Compound() || !t.Is(body.Con()) {
		return a.meter.Equal(body, t)
	}
	return slices.EqualFunc(body.Args(), t.Args(), func(body, t Term) bool { return a.fits(body, t, args) })
}
