package lift

import (
	"github.com/slift-lang/slift/lift/internal/stacks"
	"github.com/slift-lang/slift/lift/term"
)

// A term that is being staged stands for itself with the content of its slot for each name
// in scope. This file keeps that true for a rule that takes binders apart. In
//
//	let x = 1 in let x = x + 1 in x
//
// the rule for the inner let sees x + 1 and x as two terms, in which x means different things.
// So it first goes on Without the name x. The slot of the outer x gets a name that no program
// can write, and the rule's terms are Renamed to use that. The binder itself is never renamed,
// since a rule may look at it.

// A renaming gives the new names of some slots, by name and by the variables that refer to them.
type renaming struct {
	names     map[string]string
	variables map[term.Variable]string
}

func (s Stage) withRenaming(r *renaming) Stage {
	if s.renaming != r {
		s = s.fork()
		s.renaming = r
	}
	return s
}

// Without returns s without the names that t binds.
func (s Stage) Without(t Term) Stage {
	s = s.withRenaming(nil)
	if s.env == nil {
		return s
	}
	t = s.frame.Syntax(s.site, t)
	c := t.Con()
	var names []string
	for i, operand := range c.Operands {
		switch {
		case operand.Sequential:
			names = append(names, s.sequenceNames(t.Field(i), operand.Sort)...)
		case c.IsBinder(i):
			names = append(names, term.BinderNames(t.Arg(i), operand.Sort)...)
		}
	}
	return s.hide(names)
}

// A sequence is a list of binders whose names were kept out of some scope.
type sequence struct {
	env *env
	// last gives the index of the last element with each name, and start that of the list.
	last  map[string]int
	start int
}

// maxNewNames is how many names may have been bound since a sequence was seen.
const maxNewNames = 16

// sequenceNames returns those names of a list of binders that may be in scope. A rule for a
// block comes back for each tail of its list, so for a tail only the names that have been
// bound since are looked at.
func (s Stage) sequenceNames(list Term, sort *term.Sort) (names []string) {
	if !list.Is(term.ConsCon) {
		return nil
	}
	seen := s.sequences[list]
	e := s.env
	for steps := 0; e != nil && e != seen.env && steps < maxNewNames; steps++ {
		index, isBinder := seen.last[e.name]
		if isBinder && index >= seen.start {
			names = append(names, e.name)
		}
		e = e.parent
	}
	if e == nil || e != seen.env {
		names = nil
		seen = sequence{last: map[string]int{}}
		for i, element := range list.Slice() {
			for _, name := range term.BinderNames(element, sort.Args[0]) {
				names = append(names, name)
				seen.last[name] = i
			}
		}
	}
	if s.sequences == nil {
		s.sequences = map[Term]sequence{}
	}
	s.sequences[list.Field(1)] = sequence{env: s.env, last: seen.last, start: seen.start + 1}
	return names
}

// Hide returns s without a name, or without those that a list or a binder gives.
func (s Stage) Hide(names Term) Stage { return s.hide(appendNames(nil, names)) }

// appendNames appends the texts that t is, holds as a container, or exports.
func appendNames(names []string, t Term) []string {
	switch {
	case t.Kind() == term.StringKind:
		return append(names, t.Text())
	case t.Kind() == term.ProgramKind:
		stacks.Relieve(2)
		for _, i := range t.Con().Exports {
			names = appendNames(names, t.Arg(i))
		}
	case t.Is(term.ConsCon):
		for element := range t.Elements() {
			names = appendNames(names, element)
		}
	case t.Kind() == term.TupleKind || t.Kind() == term.OptionKind:
		for _, part := range t.Args() {
			names = appendNames(names, part)
		}
	}
	return names
}

func (s Stage) hide(names []string) Stage {
	s = s.withNewNames(names)
	if s.renaming != nil {
		s.env = &env{names: term.RenameKeys(s.env.names, s.renaming.names), size: s.env.size, parent: s.env}
	}
	return s
}

// withNewNames returns s with a renaming for those of some names that have slots.
func (s Stage) withNewNames(names []string) Stage {
	s = s.withRenaming(nil)
	for _, name := range names {
		s.frame.spend(s.site, lookupEffort)
		first := s.first(name)
		if first == 0 {
			continue
		}
		if s.renaming == nil {
			s = s.withRenaming(&renaming{map[string]string{}, map[term.Variable]string{}})
		}
		s.hold(bindingBytes + 2*s.env.names.Height()*branchSize)
		s.frame.spend(s.site, stagingEffort)
		fresh := term.Fresh(name)
		s.renaming.names[name] = fresh
		for i := first; i != 0; i = s.bindings[i-1].other {
			s.renaming.variables[term.Variable{Con: s.bindings[i-1].variable, Name: name}] = fresh
		}
	}
	return s
}

// Private returns s with a second name for each slot that t uses. Once t is Renamed, it can
// be put under any binder.
func (s Stage) Private(t Term) Stage {
	var names []string
	seen := map[string]bool{}
	for _, use := range s.meter().FreeVariables(t) {
		if NameOf(use.Name) == use.Name && !seen[use.Name] {
			seen[use.Name] = true
			names = append(names, use.Name)
		}
	}
	s = s.withNewNames(names)
	for _, name := range names {
		for i := s.first(name); i != 0; i = s.bindings[i-1].other {
			s = s.name(s.renaming.names[name], s.bindings[i-1])
		}
	}
	return s
}

// Renamed returns t with the names that the latest Without, Hide or Private gave to slots.
func (s Stage) Renamed(t Term) Term {
	if s.renaming == nil {
		return t
	}
	return s.walked(s.meter().RenameVariables(t, s.renaming.variables))
}

// Apart reports whether t binds a name that has a slot, and returns s and t with
// fresh names for such slots. A rule that moves operands in or out of a scope needs
// this; one that substitutes an operand sets within, as for term.RenameOuter.
func (s Stage) Apart(t Term, within bool) (Stage, Term, bool) {
	if s.env == nil {
		return s, t, false
	}
	t, renamed := s.meter().RenameOuter(t, within, func(name string) bool { return s.first(name) != 0 })
	if renamed != nil {
		s.env = &env{names: term.RenameKeys(s.env.names, renamed), size: s.env.size, parent: s.env}
	}
	return s, s.walked(t), renamed != nil
}

// Substitute returns body[v/name] for terms that are known now, and may be open.
func (s Stage) Substitute(body, v Term, name string) Term {
	result, _ := s.meter().SubstituteCounting(body, []string{name}, []Term{s.byName(v)})
	return s.walked(result)
}

// Aliases returns a fresh name for a name, or a list of them for a list.
func Aliases(names Term) Term {
	if names.Kind() == term.StringKind {
		return term.Text(term.Fresh(names.Text()))
	}
	return names.Map(Aliases)
}

// Rename returns body with a variable for an alias in place of each free use of its name.
func Rename(body Term, variable *term.Con, aliases, names Term) Term {
	var values []Term
	for _, alias := range appendNames(nil, aliases) {
		values = append(values, variable.OfText(alias))
	}
	return term.Substitute(body, appendNames(nil, names), values)
}

// Nth returns name i of a list, or a fresh one if the list is too short.
func Nth(names Term, i int) Term {
	for name := range names.Elements() {
		if i == 0 {
			return name
		}
		i--
	}
	return term.Text(term.Fresh(""))
}

// Counted returns c if a list has a name for each of so many values, and otherwise the code of that fault.
func (s Stage) Counted(c Code, values int, names Term) Code {
	at := s.site
	wanted := int(s.frame.Count(at, names))
	if values == wanted {
		return c
	}
	caller := s.Caller()
	return Func(func(f *Frame) Term {
		f.checkCount(caller.Site(f), values, wanted)
		return Term{}
	})
}
