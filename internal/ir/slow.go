package ir

import (
	"cmp"
	"slices"

	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/prim"
	"github.com/slift-lang/slift/lift/term"
)

// A Slow is a rule that works on syntax while a program runs.
type Slow struct {
	Rule *model.Rule
	// Does tells what it does, Reason why, and Remedy how it could be written instead.
	Does, Reason, Remedy string
}

// SlowRules returns the rules that still substitute or stage at run time, in the order of
// the language's interpretations and constructors. A rule counts for the functions that it calls.
func (p *Program) SlowRules() []Slow {
	var all []Slow
	for _, root := range p.roots {
		if !root.Running {
			continue
		}
		var found []Slow
		for _, proc := range (&Program{roots: []*Proc{root}}).Procs() {
			if proc.rearranges() {
				continue
			}
			definitions := proc.Body.Definitions()
			proc.Body.walkFast(func(s *Step) {
				slow, ok := p.slowStep(s, definitions)
				slow.Rule = root.Rule
				if ok && !slices.ContainsFunc(found, func(other Slow) bool { return other.Does == slow.Does }) {
					found = append(found, slow)
				}
			})
		}
		// A term that was substituted in is staged anew too, which need not be said.
		slices.SortStableFunc(found, func(a, b Slow) int { return -cmp.Compare(a.Does, b.Does) })
		all = append(all, found[:min(len(found), 1)]...)
	}
	return all
}

// walkFast is Walk without the steps of faults and fallbacks.
func (b Block) walkFast(visit func(*Step)) {
	if len(b) == 0 || b.isFault() {
		return
	}
	for _, s := range b {
		if !s.Result.Static && !s.Has(Fallback) {
			visit(s)
		}
		for _, inner := range s.blocks() {
			inner.walkFast(visit)
		}
	}
}

const (
	substitutes = "substitutes at run time"
	stages      = "stages code at run time"
)

func (p *Program) slowStep(s *Step, definitions map[*Var]*Step) (Slow, bool) {
	looksWithin := slices.ContainsFunc(s.Cases, func(c *Case) bool {
		return slices.ContainsFunc(c.Tests, func(t *Test) bool { return t.Access == Realised && p.isClosure(t.Con) })
	})
	switch {
	case s.Op == Subst && !s.Args[2].Static && (s.Args[0].Static || definitions[s.Args[0]] != nil && definitions[s.Args[0]].Op == Fetch):
		return Slow{
			Does: substitutes, Reason: "the names that it replaces are only known then",
			Remedy: "take them from an operand or from a function value, through pure functions alone",
		}, true
	case s.Op == Subst:
		return Slow{
			Does: substitutes, Reason: "the term that it substitutes in, or the names that it replaces, are only known then",
			Remedy: "substitute in an operand, or in the body of a value whose constructor binds those names",
		}, true
	case looksWithin:
		return Slow{
			Does: substitutes, Reason: "a pattern looks into the code of a function value",
			Remedy: "match the value with variables for its operands, and then match on those",
		}, true
	case s.Op == Field && !s.Has(Shape):
		return Slow{
			Does: substitutes, Reason: "it uses the code of a function value together with its own operands",
			Remedy: "evaluate the operands first, or let a function of the value alone say what to do next",
		}, true
	case s.Op == Eval:
		return evalStep(definitions[s.Args[0]]), true
	}
	return Slow{}, false
}

// evalStep describes an Eval of the term that a step, which may be nil, gives.
func evalStep(made *Step) Slow {
	isData := func(arg *Var) bool {
		return !arg.Static && (IsScalar(arg.Sort) || arg.Sort != nil && arg.Sort.Kind == term.StringKind)
	}
	if made != nil && made.Op == Build && slices.ContainsFunc(made.Args, isData) {
		return Slow{
			Does: stages, Reason: "it interprets a term that it builds around a computed " + prim.RepOf(made.Args[slices.IndexFunc(made.Args, isData)].Sort).Word() + ", anew for each",
			Remedy: "pass what it computes to a function, or as an extra operand",
		}
	}
	return Slow{
		Does: stages, Reason: "it interprets a term that is only known then; each such term is staged once, and found again by its identity",
		Remedy: "that is cheap for a part of the program, but build no new syntax on a path that runs often",
	}
}
