package term

import (
	"cmp"
	"slices"
	"strings"
)

// Substitute returns body with each of values for the free uses of the name at
// the same index, all at once; a later name shadows an earlier one. It renames
// a binder that would capture. A name is replaced only where it is used at the
// sort of its value.
func Substitute(body Value, names []string, values []Value) Value {
	result, _ := SubstituteCounting(body, names, values)
	return result
}

// SubstituteCounting is Substitute, and also returns how many terms it went through.
func SubstituteCounting(body Value, names []string, values []Value) (Value, int) {
	if body.closed() {
		return body, 0
	}
	if len(names) == 1 && (values[0].closedAtOnce() || len(FreeNames(values[0])) == 0) {
		s := &closedSubstitution{name: names[0], bit: 1 << (firstClass + classOf(names[0])), value: values[0]}
		s.parts = s.within
		return s.apply(body), s.visits
	}
	s := newSubstitution()
	for i, name := range names {
		s.entries[name] = &replacement{value: values[i]}
		for _, free := range FreeNames(values[i]) {
			s.risky[free] = true
		}
	}
	return s.apply(body), s.visits
}

// stands reports whether value can stand for the variable use. A constructor
// without a sort is an evaluator's placeholder, and can stand for any. A variable
// whose sort is a parameter is one too, and any value can stand for it.
func stands(value, use Value) bool {
	sort := value.p.con.Sort
	wanted := use.p.con.Sort
	return sort == nil || wanted.Kind == ParameterKind || sort.Name == wanted.Name
}

// A closedSubstitution is the common case, in which nothing can be captured.
type closedSubstitution struct {
	recursion
	name  string
	bit   uint32 // of the name's class
	value Value
	parts func(Value) Value // is within
}

func (s *closedSubstitution) apply(v Value) Value {
	c := v.p.con
	switch {
	case v.closed():
		return v
	case c.Variable:
		if v.Text() == s.name && stands(s.value, v) {
			return s.value
		}
		return v
	case v.index() != 0 && v.index()&s.bit == 0:
		return v
	}
	return s.into(v, s.parts)
}

func (s *closedSubstitution) within(v Value) Value {
	if v.Suspended() {
		if !slices.Contains(FreeNames(v), s.name) {
			return v
		}
		return s.apply(v.Syntax())
	}
	c := v.p.con
	result := v
	if c == ConsCon || slices.ContainsFunc(c.Operands, func(o Operand) bool { return o.Sequential }) {
		return s.inLists(v)
	}
	for i := range c.arity {
		if s.shadowed(v, i) {
			continue
		}
		if part := s.apply(v.Field(i)); part != v.Field(i) {
			if result == v {
				result = Value{p: allocate(c, c.arity)}
				result.p.pos, result.p.flags = v.p.pos, v.index()
				copy(result.p.fields(0, c.arity), v.p.fields(0, c.arity))
			}
			*result.p.field(i) = part
		}
	}
	return result
}

func (s *closedSubstitution) shadowed(v Value, i int) bool {
	operands := v.p.con.Operands
	return slices.ContainsFunc(operands[i].Binders, func(b int) bool {
		if operands[b].Sort.Kind == IdKind {
			return v.Field(b).Text() == s.name
		}
		return slices.Contains(BinderNames(v.Field(b), operands[b].Sort), s.name)
	})
}

func (s *closedSubstitution) inLists(v Value) Value {
	shadows := 0
	count := func(step int) func([]string) {
		return func(names []string) {
			if slices.Contains(names, s.name) {
				shadows += step
			}
		}
	}
	return mapScoped(v, count(1), count(-1), func(part Value) Value {
		if shadows > 0 {
			return part
		}
		return s.apply(part)
	})
}

type substitution struct {
	recursion
	entries map[string]*replacement
	risky   map[string]bool // the free names of the values
	hidden  int             // how many of the entries are shadowed here
}

// A replacement is a value, or else a new name, for a name.
type replacement struct {
	value   Value
	name    string
	shadows int
}

func newSubstitution() *substitution {
	return &substitution{entries: map[string]*replacement{}, risky: map[string]bool{}}
}

// rename adds renamings to fresh names, which nothing can capture.
func (s *substitution) rename(list []renaming) {
	for _, r := range list {
		s.entries[r.from] = &replacement{name: r.to}
	}
}

func (s *substitution) apply(v Value) Value {
	c := v.p.con
	switch {
	case v.closed() || s.hidden == len(s.entries):
		return v
	case c.Variable:
		switch r := s.entries[v.Text()]; {
		case r == nil || r.shadows > 0:
		case r.value.IsZero():
			return v.With(Text(r.name))
		case stands(r.value, v):
			return r.value
		}
		return v
	}
	return s.into(v, s.within)
}

// reaches reports whether s replaces a name that is free in v.
func (s *substitution) reaches(v Value) bool {
	return slices.ContainsFunc(FreeNames(v), func(name string) bool {
		r := s.entries[name]
		return r != nil && r.shadows == 0
	})
}

func (s *substitution) within(v Value) Value {
	if v.Suspended() {
		if !s.reaches(v) {
			return v
		}
		return s.apply(v.Syntax())
	}
	if len(s.risky) > 0 {
		if renamed := freshFor(v, func(name string) bool { return s.risky[name] }); renamed != nil {
			// A new name shows in results, so it is given only where something is put in.
			if !s.reaches(v) {
				return v
			}
			v = withNames(v, renamed)
		}
	}
	return mapScoped(v, s.enter, s.leave, s.apply)
}

// Rename returns v with other names, which must be fresh, for the free uses of some.
func Rename(v Value, renamed map[string]string) Value {
	s := newSubstitution()
	for from, to := range renamed {
		s.rename([]renaming{{from, to}})
	}
	return s.apply(v)
}

// RenameBinders gives a fresh name to each name that v itself binds and that
// clashes, and reports whether there was one.
func RenameBinders(v Value, clashes func(name string) bool) (Value, bool) {
	renamed := freshFor(v, clashes)
	if renamed == nil {
		return v, false
	}
	return withNames(v, renamed), true
}

// withNames renames binders of v. Two of one name keep one name, since it is for the
// rules to say which wins.
func withNames(v Value, renamed map[string]string) Value {
	return renameBinders(v, func(name string) string { return cmp.Or(renamed[name], name) })
}

// RenameOuter is the other way to keep apart the names that v binds from those around
// it: it renames their free uses, and returns the new name of each. If within is set,
// it keeps them apart from all that v's parts may bind too, so that substituting one
// part in another renames no binder. A rule may see whether two binders are the same.
func RenameOuter(v Value, within bool, outer func(name string) bool) (Value, map[string]string) {
	renamed := freshFor(v, outer)
	if within {
		for _, name := range FreeNames(v) {
			if !outer(name) || strings.HasSuffix(name, outerMark) {
				continue
			} else if renamed == nil {
				renamed = map[string]string{}
			}
			renamed[name] = Fresh(name)
		}
	}
	if renamed == nil {
		return v, nil
	}
	for from := range renamed {
		renamed[from] += outerMark
	}
	return Rename(v, renamed), renamed
}

// outerMark ends a name that RenameOuter made, which no term binds.
const outerMark = "^"

// freshFor returns a fresh name for each that v itself binds and that clashes, or nil.
func freshFor(v Value, clashes func(name string) bool) (renamed map[string]string) {
	for i, operand := range v.p.con.Operands {
		names := v.Bound(i)
		if operand.Sequential {
			names = append(names, BinderNames(v.Arg(i), operand.Sort)...)
		}
		for _, name := range names {
			if renamed[name] != "" || !clashes(name) {
				continue
			} else if renamed == nil {
				renamed = map[string]string{}
			}
			renamed[name] = Fresh(name)
		}
	}
	return renamed
}

func (s *substitution) enter(names []string) { s.shadow(names, 1) }
func (s *substitution) leave(names []string) { s.shadow(names, -1) }

func (s *substitution) shadow(names []string, step int) {
	for _, name := range names {
		r := s.entries[name]
		if r == nil {
			continue
		}
		if r.shadows == 0 || r.shadows+step == 0 {
			s.hidden += step
		}
		r.shadows += step
		if step > 0 {
			s.enterScope()
		} else {
			s.leaveScope()
		}
	}
}
