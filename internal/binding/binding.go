// Package binding infers which sorts of variable each binder of a language binds.
//
// A declaration such as "binds TAbs a e : a in e" does not say that a is the name of a
// type. The rules do:
//
//	E(TApp e t) := let TAbs a b = E(e); E(b[t/a])
//
// So the package follows the names of every binder through the rules (flow.go), and notes
// what is done with them. A binder binds a sort if one of its names
//
//   - has a term of the sort substituted for it, or is put in the sort's variable;
//   - is compared with the name of such a variable, or is a key where one is looked up; or
//   - is handed to another binder that binds the sort.
//
// This file solves those facts, and decides for the binders of which they say nothing.
package binding

import (
	"slices"

	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/sugar"
	"github.com/slift-lang/slift/lift/term"
)

// Infer sets Sorts on each operand of lang that is a binder or is exported, unless a
// declaration has. It leaves nil there for every sort, and so in a language with only one.
func Infer(lang *model.Language) {
	s := &solver{sorts: sugar.NewSorts(lang), bound: map[place]sortSet{}}
	for _, c := range lang.Cons {
		for i, operand := range c.Operands {
			p := place{c, i}
			if operand.Sorts != nil {
				s.bound[p] = s.setOf(operand.Sorts...)
			} else if c.GivesNames(i) {
				s.inferred = append(s.inferred, p)
			}
		}
	}
	if len(s.sorts.Variables()) > 1 && len(s.inferred) > 0 {
		s.solve(follow(lang))
	}
	for p, set := range s.bound {
		p.con.Operands[p.operand].Sorts = s.sorts.Narrow(func(sort *term.Sort) bool { return set[sort.Name] })
	}
}

// A place is an operand of a constructor.
type place struct {
	con     *model.Con
	operand int
}

// A sortSet holds the names of some sorts that have a variable.
type sortSet map[string]bool

type solver struct {
	*facts
	sorts    *sugar.Sorts
	inferred []place // the binders whose sorts are not declared
	bound    map[place]sortSet
}

func (s *solver) setOf(sorts ...*term.Sort) sortSet {
	set := sortSet{}
	for _, sort := range sorts {
		set[sort.Name] = true
	}
	return set
}

func (s *solver) solve(f *facts) {
	s.facts = f
	for _, p := range s.inferred {
		s.bound[p] = sortSet{}
	}
	for u := range s.uses {
		s.add(u.binder, u.sort)
	}
	s.propagate()
	for s.guess() {
		s.propagate()
	}
	// A variable that nothing is known to bind or to replace is bound by whatever may.
	for _, variable := range s.sorts.Variables() {
		if !s.substituted[variable.Sort.Name] && !s.hasBinder(variable.Sort.Name) {
			for _, p := range s.inferred {
				s.add(p, variable.Sort.Name)
			}
		}
	}
}

func (s *solver) hasBinder(sort string) bool {
	for _, set := range s.bound {
		if set[sort] {
			return true
		}
	}
	return false
}

// add lets a binder whose sorts are not declared bind one more, and reports whether that is new.
func (s *solver) add(p place, sort string) bool {
	if s.bound[p][sort] || p.con.Operands[p.operand].Sorts != nil {
		return false
	}
	s.bound[p][sort] = true
	return true
}

// propagate gives each binder the sorts of those that it hands its names to.
func (s *solver) propagate() {
	for changed := true; changed; {
		changed = false
		for h := range s.handovers {
			for sort := range s.bound[h.to] {
				if h.outer.con == nil || s.bound[h.outer][sort] {
					changed = s.add(h.from, sort) || changed
				}
			}
		}
	}
}

// guess gives sorts to a binder that has none yet, and reports whether there was one. A
// binder that a rule hands names to takes their sorts. Any other binds all that can occur
// in its scope. The last of a chain of handovers goes first, so that in
//
//	T(TAbs a e) := All a (T(e))
//
// TAbs learns from All, whose scope holds only types.
func (s *solver) guess() bool {
	open := slices.DeleteFunc(slices.Clone(s.inferred), func(p place) bool { return len(s.bound[p]) > 0 })
	for _, p := range open {
		if s.inherit(p) {
			return true
		}
	}
	last := slices.DeleteFunc(slices.Clone(open), s.handsToOpen)
	if len(last) == 0 {
		last = open
	}
	if len(last) == 0 {
		return false
	}
	p := slices.MinFunc(last, func(p, q place) int { return len(s.inScope(p)) - len(s.inScope(q)) })
	s.bound[p] = s.inScope(p)
	return true
}

// inherit gives p the sorts of the names that rules hand to it, and reports whether it got one.
func (s *solver) inherit(p place) bool {
	for h := range s.handovers {
		if h.to == p && !h.translated {
			for sort := range s.bound[h.from] {
				s.add(p, sort)
			}
		}
	}
	return len(s.bound[p]) > 0
}

// handsToOpen reports whether p hands its names to another binder that has no sort yet.
func (s *solver) handsToOpen(p place) bool {
	open := func(q place) bool { return q.con != nil && q != p && len(s.bound[q]) == 0 }
	for h := range s.handovers {
		if h.from == p && (open(h.to) || open(h.outer)) {
			return true
		}
	}
	return false
}

// inScope returns the sorts of variable that can occur in the scope of a binder; or all, if
// that scope is unknown or holds none.
func (s *solver) inScope(p place) sortSet {
	all, held := sortSet{}, sortSet{}
	for _, variable := range s.sorts.Variables() {
		all[variable.Sort.Name] = true
		for i, operand := range p.con.Operands {
			scoped := slices.Contains(operand.Binders, p.operand) || i == p.operand && operand.Sequential
			if scoped && s.sorts.Holds(operand.Sort, variable.Sort) {
				held[variable.Sort.Name] = true
			}
		}
	}
	if len(held) == 0 || slices.Contains(p.con.Exports, p.operand) {
		return all
	}
	return held
}
