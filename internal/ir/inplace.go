package ir

import (
	"slices"

	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/prim"
)

// inplace lets a rule use a slice, a map or a struct of Go's without making a list of it. Such data is a
// proxy of a constructor whose one operand is a list. If all that a rule does with that list is to go
// through it, count it, index it or search it, the proxy stands for the list:
//
//	match r is ListOf vs: run anyOf vs
//	anyOf xs: match xs is v :: rest: ... jump rest
//
// keeps its first line, but reads vs in place, and the second becomes
//
//	anyOf xs: cell = next xs; match cell is v :: rest: ... jump rest
//
// A next gives a plain list as it is, so the same code serves both. Any other use of the list, or
// of one of its tails, leaves the whole match to realise the proxy.
func (p *Program) inplace() {
	opened := map[listUse]bool{}
	for _, proc := range p.running() {
		proc.Body.Walk(func(s *Step) {
			for _, c := range s.Cases {
				for _, t := range c.Tests {
					if t.Access != Realised || !p.Lang.HoldsListInPlace(t.Con) {
						continue
					}
					w := &listWalk{seen: map[*Var]bool{}, matches: map[listUse]bool{}}
					if !isTested(t.Fields[0], c) && w.allows(proc, t.Fields[0]) {
						t.Access = InPlace
						for use := range w.matches {
							opened[use] = true
						}
					}
				}
			}
		})
	}
	for _, proc := range p.running() {
		proc.Body.rewrite(func(b Block) Block { return withNexts(b, opened) })
	}
}

// A listUse is a match on a list that may be a proxy.
type listUse struct {
	match *Step
	list  *Var
}

// A listWalk follows a list to all its uses, and those of its tails.
type listWalk struct {
	seen    map[*Var]bool
	matches map[listUse]bool
}

func isTested(v *Var, c *Case) bool {
	return slices.ContainsFunc(c.Tests, func(t *Test) bool { return t.Subject == v })
}

// allows reports whether a variable of a Proc may hold a proxy that stands for a list.
func (w *listWalk) allows(proc *Proc, list *Var) bool {
	if w.seen[list] {
		return true
	}
	w.seen[list] = true
	users := proc.Body.Users()
	for _, s := range users[list] {
		var allowed bool
		switch s.Op {
		case Stuck, NoEquation:
			allowed = true
		case Prim:
			allowed = s.Func.Prim == prim.Count || s.Func.Prim == prim.Nth || s.Func.Prim == prim.Firsts
		case Seek:
			allowed = s.Args[0] != list && usesOnlyFirst(s.Result, users)
		case Match:
			allowed = w.allowsMatch(proc, s, list)
		case Call:
			allowed = w.allowsArguments(s.Proc, s.Proc.Params, s.Args, list)
		case Jump:
			allowed = w.allowsArguments(proc, proc.DynamicParams(), s.Args, list)
		case Run:
			code := proc.Body.Definitions()[s.Args[0]]
			allowed = code != nil && code.Op == Instantiate && w.allowsArguments(code.Proc, code.Proc.DynamicParams(), s.Args[1:], list)
		}
		if !allowed {
			return false
		}
	}
	return true
}

func (w *listWalk) allowsArguments(callee *Proc, params, args []*Var, list *Var) bool {
	if len(params) != len(args) {
		return false
	}
	for i, arg := range args {
		if arg == list && !w.allows(callee, params[i]) {
			return false
		}
	}
	return true
}

// allowsMatch accepts a match that looks at no more than the first cell. The run has one place for the
// cells of all proxies, so the match must be that of no other list.
func (w *listWalk) allowsMatch(proc *Proc, match *Step, list *Var) bool {
	for _, c := range match.Cases {
		for _, t := range c.Tests {
			isList := t.Con == model.Cons || t.Con == model.Nil
			switch {
			case t.Subject != list && isList, t.Subject == list && (!isList || c.Guard != nil):
				return false
			case t.Con == model.Cons && !w.allows(proc, t.Fields[1]):
				return false
			}
		}
	}
	w.matches[listUse{match, list}] = true
	return true
}

// usesOnlyFirst reports whether nothing is used of a list but its first element.
func usesOnlyFirst(list *Var, users map[*Var][]*Step) bool {
	return !slices.ContainsFunc(users[list], func(s *Step) bool {
		return s.Op != Match || slices.ContainsFunc(s.Cases, func(c *Case) bool {
			return slices.ContainsFunc(c.Tests, func(t *Test) bool { return t.Subject == list && t.Con == model.Cons && len(users[t.Fields[1]]) > 0 })
		})
	})
}

// withNexts returns a block with a Next before each of some matches.
func withNexts(b Block, opened map[listUse]bool) Block {
	var out builder
	for _, s := range b {
		var cell *Var
		for _, c := range s.Cases {
			for _, t := range c.Tests {
				if !opened[listUse{s, t.Subject}] {
					continue
				}
				if cell == nil {
					cell = out.add(&Var{Name: "cell", Sort: t.Subject.Sort, Evaluated: t.Subject.Evaluated}, Step{Op: Next, Args: []*Var{t.Subject}})
				}
				t.Subject = cell
			}
		}
		out.steps = append(out.steps, s)
	}
	return out.steps
}
