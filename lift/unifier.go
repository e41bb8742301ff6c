package lift

import (
	"slices"
	"strconv"

	"github.com/slift-lang/slift/lift/notation"
	"github.com/slift-lang/slift/lift/term"
)

// This file has the operations of a Unifier, and shows the types that hold its variables.

// A Unifier makes type variables, and solves equations between the types that hold them. All the
// Unifiers of a run share their variables, so a type of one sort may have a part of another.
type Unifier Effect

// unifierState is the part of a run that Unifiers use.
type unifierState struct {
	// used says that some term may hold a variable.
	used bool
	// level is that of new variables. A raise may leave it too high, which does no harm: it is
	// only compared with the levels that later generalisations start from.
	level int64
	made  int64 // the unsolved variables so far
	// cyclic says that the latest equation failed because a type would have held itself.
	cyclic bool
	// names has the placeholder of each unsolved variable that has been shown.
	names map[Term]Term
	// filled has, in order, the inferred operands that may hold variables.
	filled []Term
}

// reason returns what a message should add about the latest equation that failed.
func (u *unifierState) reason() string {
	if u.cyclic {
		return "; a type cannot hold itself"
	}
	return ""
}

// Fresh returns a new variable.
func (Unifier) Fresh(f *Frame, at Site) Term {
	f.run.unifier.used = true
	return f.solverAt(at).fresh()
}

// Unifies makes two types equal, or reports false and changes nothing.
func (Unifier) Unifies(f *Frame, at Site, wanted, found Term) bool {
	return wanted == found && stateOf(found) != schemeCon || f.solverAt(at).unifies(wanted, found)
}

// notGeneralising is the result of Begin for a type that is not to be generalised.
const notGeneralising = -1

// Begin starts the computation of a type, which is to be generalised if a condition holds. Its
// result is for End.
func (Unifier) Begin(f *Frame, condition bool) int64 {
	u := &f.run.unifier
	f.run.effects++
	u.used = true
	if !condition {
		return notGeneralising
	}
	u.level++
	return u.level - 1
}

// End returns t, generalised over the variables that were made since Begin and that nothing older
// has come to hold. A type that is a variable alone is generalised only if bare is set.
func (Unifier) End(f *Frame, at Site, begun int64, t Term, bare bool) Term {
	s := f.solverAt(at)
	if begun != notGeneralising {
		f.run.unifier.level = begun
	}
	if stateOf(t) == schemeCon {
		return t
	}
	held := s.hold(t, Term{}, highest)
	local := lowestAt(begun + 1)
	switch {
	case begun == notGeneralising || held.rank < local:
		return held.Term
	case !bare && stateOf(held.Term) == unsolvedCon:
		s.lower(held.Term, begun)
		return held.Term
	}
	return s.newVariable(f.Build(at, schemeCon, held.Term, term.Int(int64(local))))
}

// Instantiate returns a type with a new variable for each that it was generalised over.
func (Unifier) Instantiate(f *Frame, at Site, t Term) Term {
	if stateOf(t) != schemeCon {
		return t
	}
	s := f.solverAt(at)
	local := rankOf(t)
	sort := s.head(contentOf(t)).Con().Sort
	walk := typeWalk{solver: s}
	walk.enter = func(part Term) (ranked, bool) {
		switch {
		case stateOf(part) == nil:
			return ranked{Term: part, rank: ground}, hasParts(part)
		case stateOf(part) == unsolvedCon && rankOf(part) >= local:
			part = s.fresh()
			return ranked{Term: part, rank: rankOf(part), copied: true}, false
		}
		return ranked{Term: part, rank: rankOf(part)}, rankOf(part) >= local
	}
	walk.leave = func(part Term, rebuilt ranked) ranked {
		switch {
		case stateOf(part) == nil:
			return rebuilt
		case rebuilt.copied:
			return s.wrap(rebuilt, sort)
		}
		return s.refresh(part, rebuilt.rank)
	}
	return walk.run(contentOf(t)).Term
}

// Freshen returns a type as a program wrote it, with a new variable for each name that is free in it.
func (u Unifier) Freshen(f *Frame, at Site, t Term) Term {
	var names []string
	var variables []Term
	for _, use := range f.meterAt(at).FreeVariables(t) {
		if use.Con.Sort.Equal(t.Con().Sort) {
			names = append(names, use.Name)
			variables = append(variables, u.Fresh(f, at))
		}
	}
	if len(names) == 0 {
		return t
	}
	return f.substitute(at, t, names, variables)
}

// Expose returns a value with its solution in place of each solved variable: within so many
// constructors of the top, which is as far as some pattern looks; or in all of it, if depth is negative.
func (f *Frame) Expose(at Site, v Term, depth int64) Term {
	switch {
	case !f.run.unifier.used:
		return v
	case depth < 0:
		return f.solverAt(at).resolve(v)
	}
	return f.solverAt(at).expose(v, depth)
}

func (s solver) expose(t Term, depth int64) Term {
	s.visit()
	t = s.head(t)
	if depth <= 1 || !hasParts(t) {
		return t
	}
	operands := slices.Clone(t.Args())
	for i, operand := range operands {
		operands[i] = s.expose(operand, depth-1)
	}
	return s.with(t, operands)
}

func (s solver) resolve(t Term) Term {
	return s.resolver(func(v Term) Term { return v }).run(t).Term
}

// resolver returns a walk that replaces solved variables by their types, and the others by what a function gives.
func (s solver) resolver(other func(v Term) Term) *typeWalk {
	walk := &typeWalk{solver: s}
	walk.enter = func(part Term) (ranked, bool) {
		head := s.head(part)
		if stateOf(head) != nil {
			return ranked{Term: other(head)}, false
		}
		return ranked{Term: head}, hasParts(head)
	}
	walk.leave = func(_ Term, rebuilt ranked) ranked { return rebuilt }
	return walk
}

// namer returns a resolver that puts 'a, 'b and so on for the unsolved variables, in the order in
// which it meets them. It adds to names.
func (s solver) namer(names map[Term]Term) *typeWalk {
	return s.resolver(func(v Term) Term {
		if stateOf(v) == schemeCon {
			return s.namer(names).run(contentOf(v)).Term
		}
		if names[v].IsZero() {
			names[v] = notation.Placeholder(variableName(len(names)))
		}
		return names[v]
	})
}

// variableName returns 'a to 'z, then 'a1 to 'z1, and so on.
func variableName(i int) string {
	const letters = 26
	name := "'" + string(rune('a'+i%letters))
	if i < letters {
		return name
	}
	return name + strconv.Itoa(i/letters)
}

// Resolved returns a type that a rule has given, as far as it is known by now. Its unsolved variables
// become terms that print as 'a, 'b and so on. The type of a Program is resolved already.
func Resolved(t Term) Term { return solver{}.namer(map[Term]Term{}).run(t).Term }

// shown is Resolved within a run, where a variable keeps its name from one part of a message to the next.
func (r *run) shown(t Term) Term {
	u := &r.unifier
	if !u.used {
		return t
	}
	if u.names == nil {
		u.names = map[Term]Term{}
	}
	return r.root.solverAt(r.busyAt).namer(u.names).run(t).Term
}

// agree reports whether two types are equal, or have been made so.
func (f *Frame) agree(at Site, wanted, found Term) bool {
	if f.run.unifier.used {
		return Unifier{}.Unifies(f, at, wanted, found)
	}
	return f.Equal(at, wanted, found)
}

// conclude takes the variables out of the result of a phase, and out of what it has filled in. It
// reports whether one of the latter was unsolved.
func (f *Frame) conclude(at Site, result Term) (concluded Term, unsolved bool) {
	u := &f.run.unifier
	if !u.used {
		return result, false
	}
	s := f.solverAt(at)
	names := map[Term]Term{}
	concluded = s.namer(names).run(result).Term
	name := s.namer(names)
	walk := s.resolver(func(v Term) Term {
		unsolved = true
		return name.run(v).Term
	})
	for _, operand := range u.filled {
		term.Fill(operand, walk.run(operand.Cell().Content).Term)
	}
	return concluded, unsolved
}
