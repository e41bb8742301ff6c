package lift

import (
	"slices"

	"github.com/slift-lang/slift/lift/notation"
	"github.com/slift-lang/slift/lift/term"
)

// This file solves equations between types.

// A side is one of the two types of an equation.
type side struct {
	Term
	// ground says that it is known to have no unsolved variable, being a part of a type that has none.
	ground bool
}

// unifies makes two types equal. If they cannot be, it reports false and leaves them as they were.
func (s solver) unifies(wanted, found Term) bool {
	r := s.f.run
	outer := len(r.choices)
	r.openChoice()
	r.unifier.cyclic = false
	ok := s.solveAll(wanted, found)
	if !ok {
		r.undo(r.choices[outer].number)
		// A message is likely to follow, and its variables start from 'a.
		r.unifier.names = nil
	}
	r.closeChoices(outer)
	return ok
}

func (s solver) solveAll(wanted, found Term) bool {
	work := [][2]side{{{Term: wanted}, {Term: found}}}
	// Types share their parts, so the same pair may come up exponentially often.
	opened := map[[2]Term]bool{}
	for len(work) > 0 {
		s.visit()
		a, b := s.sideOf(work[len(work)-1][0]), s.sideOf(work[len(work)-1][1])
		work = work[:len(work)-1]
		pair := [2]Term{a.Term, b.Term}
		switch {
		case a.Term == b.Term || fitsAnything(a.Term) || fitsAnything(b.Term) || opened[pair]:
		case stateOf(a.Term) == unsolvedCon || stateOf(b.Term) == unsolvedCon:
			if !s.solve(a, b) {
				return false
			}
		default:
			as, bs, alike := s.operands(s.head(a.Term), s.head(b.Term))
			if !alike {
				return false
			}
			opened[pair] = true
			for i := len(as) - 1; i >= 0; i-- {
				work = append(work, [2]side{{as[i], a.ground}, {bs[i], b.ground}})
			}
		}
	}
	return true
}

// sideOf returns a side as find returns its type.
func (s solver) sideOf(t side) side {
	t.Term = s.find(t.Term)
	s.refuseScheme(t.Term)
	t.ground = t.ground || stateOf(t.Term) == solvedCon && rankOf(t.Term) == ground
	return t
}

func (s solver) refuseScheme(t Term) {
	if stateOf(t) == schemeCon {
		panic(s.f.Fault(s.at, "a rule uses a generalised type that it has not instantiated"))
	}
}

// fitsAnything reports whether t is a placeholder: a variable that an earlier check left unsolved in
// an inferred operand, or what a recheck does not know.
func fitsAnything(t Term) bool { return t.Is(notation.Wildcard.Con()) }

// operands returns the parts of two types that must be equal for the types to be, or false if they cannot be.
func (s solver) operands(a, b Term) (as, bs []Term, alike bool) {
	switch {
	case !a.Is(b.Con()):
		return nil, nil, false
	case !hasParts(a) || !hasParts(b):
		return nil, nil, s.f.Equal(s.at, a, b)
	case a.Kind() == term.MapKind:
		// Equal maps may be trees of different shapes.
		as, bs = keysAndValues(a), keysAndValues(b)
		s.f.spend(s.at, (len(as)+len(bs))*itemEffort)
		return as, bs, len(as) == len(bs)
	case a.Con().Binds() && s.f.Equal(s.at, s.resolve(a), s.resolve(b)):
		return nil, nil, true
	}
	return a.Args(), b.Args(), true
}

func keysAndValues(table Term) (items []Term) {
	for key, value := range table.Entries() {
		items = append(items, key, value)
	}
	return slices.Clip(items)
}

// solve gives the one of two sides that is an unsolved variable the other for its type; of two, the
// one with the higher rank. It reports false if the type holds the variable.
func (s solver) solve(v, t side) bool {
	if stateOf(v.Term) != unsolvedCon || stateOf(t.Term) == unsolvedCon && rankOf(t.Term) > rankOf(v.Term) {
		v, t = t, v
	}
	held := ranked{Term: t.Term, rank: ground}
	if !t.ground && stateOf(t.Term) != unsolvedCon {
		held = s.hold(t.Term, v.Term, rankOf(v.Term))
	}
	s.set(v.Term, s.solved(held.Term, held.rank))
	return !s.f.run.unifier.cyclic
}

// hold returns t in the form that a variable keeps it in, and lowers its variables to a limit. It
// notes a cycle if one of them is v, whose rank is that limit.
//
// Most equations solve a variable that is younger than all that the other side holds, as in
//
//	let t = T(e); let a = types.fresh; types.unify (List a) t
//
// and the walk then ends at the first solved variable.
func (s solver) hold(t, v Term, limit rank) ranked {
	sort := s.head(t).Con().Sort
	walk := typeWalk{solver: s}
	walk.enter = func(part Term) (ranked, bool) {
		s.refuseScheme(part)
		switch stateOf(part) {
		case nil:
			return ranked{Term: part, rank: ground}, hasParts(part)
		case solvedCon:
			return ranked{Term: part, rank: rankOf(part)}, rankOf(part) >= limit
		}
		if part == v {
			s.f.run.unifier.cyclic = true
		} else if rankOf(part) > limit {
			s.lower(part, limit.level())
		}
		return ranked{Term: part, rank: rankOf(part)}, false
	}
	walk.leave = func(part Term, rebuilt ranked) ranked {
		if stateOf(part) == solvedCon {
			return s.refresh(part, rebuilt.rank)
		}
		if part != part.Written() && rebuilt.rank == ground {
			// It keeps the abbreviation that the program wrote.
			rebuilt.Term = part
		}
		return s.wrap(rebuilt, sort)
	}
	return walk.run(t)
}
