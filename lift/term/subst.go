package term

import "slices"

// Substitute returns body with each of values for the free uses of the name at
// the same index, all at once; a later name shadows an earlier one. It renames
// a binder that would capture. A name is replaced only where it is used at the
// sort of its value.
func Substitute(body Value, names []string, values []Value) Value {
	if body.closed() {
		return body
	}
	if len(names) == 1 && len(FreeNames(values[0])) == 0 {
		return substituteClosed(body, names[0], values[0])
	}
	s := newSubstitution()
	for i, name := range names {
		s.entries[name] = &replacement{value: values[i]}
		for _, free := range FreeNames(values[i]) {
			s.risky[free] = true
		}
	}
	return s.apply(body)
}

// stands reports whether value can stand for the variable use. A constructor
// without a sort is an evaluator's placeholder, and can stand for any.
func stands(value, use Value) bool {
	sort := value.p.con.Sort
	return sort == nil || sort.Name == use.p.con.Sort.Name
}

// substituteClosed is the common case, in which nothing can be captured.
func substituteClosed(v Value, name string, value Value) Value {
	c := v.p.con
	switch {
	case v.closed():
		return v
	case c.Variable:
		if v.Text() == name && stands(value, v) {
			return value
		}
		return v
	case !c.binds():
		return v.Map(func(part Value) Value { return substituteClosed(part, name, value) })
	}
	shadows := 0
	count := func(step int) func([]string) {
		return func(names []string) {
			if slices.Contains(names, name) {
				shadows += step
			}
		}
	}
	return mapScoped(v, count(1), count(-1), func(part Value) Value {
		if shadows > 0 {
			return part
		}
		return substituteClosed(part, name, value)
	})
}

type substitution struct {
	entries map[string]*replacement
	risky   map[string]bool // the free names of the values
}

// A replacement is a value, or else a new name, for a name.
type replacement struct {
	value   Value
	name    string
	shadows int
}

func newSubstitution() *substitution {
	return &substitution{map[string]*replacement{}, map[string]bool{}}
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
	case v.closed():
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
	case len(s.risky) > 0 && c.binds() && s.captures(v):
		v = renameBinders(v, Fresh)
	}
	return mapScoped(v, s.enter, s.leave, s.apply)
}

func (s *substitution) captures(v Value) bool {
	for i, operand := range v.p.con.Operands {
		names := v.Bound(i)
		if operand.Sequential {
			names = append(names, BinderNames(v.Arg(i), operand.Sort)...)
		}
		if slices.ContainsFunc(names, func(name string) bool { return s.risky[name] }) {
			return true
		}
	}
	return false
}

func (s *substitution) enter(names []string) { s.shadow(names, 1) }
func (s *substitution) leave(names []string) { s.shadow(names, -1) }

func (s *substitution) shadow(names []string, step int) {
	for _, name := range names {
		if r := s.entries[name]; r != nil {
			r.shadows += step
		}
	}
}
