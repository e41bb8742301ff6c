package term

import (
	"cmp"
	"slices"
	"strings"
)

// Substitute returns body with each of values for the free uses of the name at
// the same index, all at once; a later name shadows an earlier one. It renames
// a binder that would capture. A name is replaced only where it is used at the
// sort of its value, and only a binder of that sort hides it.
func Substitute(body Value, names []string, values []Value) Value {
	result, _ := SubstituteCounting(body, names, values)
	return result
}

// SubstituteCounting is Substitute, and also returns how many terms it went through.
func SubstituteCounting(body Value, names []string, values []Value) (Value, int) {
	return unmetered.SubstituteCounting(body, names, values)
}

// SubstituteCounting is the function of that name, counted.
func (m *Meter) SubstituteCounting(body Value, names []string, values []Value) (Value, int) {
	if body.closed() {
		return body, 0
	}
	if len(names) == 1 && (values[0].closedAtOnce() || len(m.FreeVariables(values[0])) == 0) {
		return m.substituteClosed(body, names[0], values[0])
	}
	s := m.newSubstitution()
	for i, name := range names {
		m.Spend(visitWork)
		s.add(name, &replacement{value: values[i]})
		for _, free := range m.FreeVariables(values[i]) {
			if !slices.Contains(s.risky[free.Name], free.Con.Sort) {
				s.risky[free.Name] = append(s.risky[free.Name], free.Con.Sort)
			}
		}
	}
	return s.apply(body), s.visits
}

// stands reports whether value can stand for the variable use. A constructor
// without a sort is an evaluator's placeholder, and can stand for any. A variable
// whose sort is a parameter is one too, and any value can stand for it.
func stands(value Value, use *Con) bool {
	sort := value.standingSort()
	wanted := use.Sort
	return sort == nil || wanted.Kind == ParameterKind || sort.Name == wanted.Name
}

// standingSort returns the sort of the variables that v can be substituted for, or nil for any. A
// cell that stands for a term, and is no blank, is a type variable, which does not know its sort.
func (v Value) standingSort() *Sort {
	if v.Is(cellCon) && !IsBlank(v) {
		return nil
	}
	return v.p.con.Sort
}

// A closedSubstitution is the common case, in which nothing can be captured.
type closedSubstitution struct {
	recursion
	name  string
	bit   uint32 // of the name's class
	value Value
	parts func(Value) Value // is within
}

// substituteClosed returns body[value/name] and the number of its visits. Most substitutions
// are small, so a Meter keeps the state of one for the next.
func (m *Meter) substituteClosed(body Value, name string, value Value) (Value, int) {
	var s *closedSubstitution
	if m != nil {
		s, m.idle = m.idle, nil
	}
	if s == nil {
		s = &closedSubstitution{}
		s.parts = s.within
	}
	s.recursion = recursion{meter: m, builds: true}
	s.name, s.bit, s.value = name, 1<<(firstClass+classOf(name)), value
	result, visits := s.apply(body), s.visits
	if m != nil && s.memo == nil {
		s.name, s.value = "", Value{}
		m.idle = s
	}
	return result, visits
}

func (s *closedSubstitution) apply(v Value) Value {
	c := v.p.con
	switch {
	case v.closed():
		return v
	case c.Variable:
		if v.Text() == s.name && stands(s.value, c) {
			return s.value.inPlaceOf(v)
		}
		return v
	case v.index() != 0 && v.index()&s.bit == 0:
		return v
	}
	return s.into(v, s.parts)
}

func (s *closedSubstitution) within(v Value) Value {
	if v.Suspended() {
		if !slices.ContainsFunc(s.meter.FreeVariables(v), s.replaces) {
			return v
		}
		return s.apply(s.meter.Syntax(v))
	}
	c := v.p.con
	result := v
	if c == ConsCon || c.hasSequence() {
		return s.inLists(v)
	}
	for i := range c.arity {
		if len(c.Operands[i].Binders) > 0 && s.shadowed(v, i) {
			continue
		}
		if part := s.apply(Field(v, i)); part != Field(v, i) {
			if result == v {
				result = Value{p: allocate(c, c.arity)}
				result.p.spot = v.p.spot
				result.p.flags = v.index()
				copy(result.p.fields(0, c.arity), v.p.fields(0, c.arity))
			}
			*result.p.field(i) = part
		}
	}
	return result
}

func (s *closedSubstitution) replaces(use Variable) bool {
	return use.Name == s.name && stands(s.value, use.Con)
}

func (s *closedSubstitution) hiddenBy(b binder) bool { return b.binds(s.name, s.value.standingSort()) }

func (s *closedSubstitution) shadowed(v Value, i int) bool {
	operands := v.p.con.Operands
	return slices.ContainsFunc(operands[i].Binders, func(b int) bool {
		if operands[b].isName() {
			return s.hiddenBy(binder{Field(v, b).Text(), operands[b].Sorts})
		}
		return slices.ContainsFunc(appendBinders(nil, Field(v, b), operands[b].Sort, &operands[b]), s.hiddenBy)
	})
}

func (s *closedSubstitution) inLists(v Value) Value {
	shadows := 0
	count := func(step int) func([]binder) {
		return func(binders []binder) {
			if slices.ContainsFunc(binders, s.hiddenBy) {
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
	risky   map[string][]*Sort // the free names of the values, with the sorts that they are used at
	hidden  int                // how many of the entries are shadowed here for every sort
}

// A replacement is a value for a name, or else a new name for its uses at some sorts.
type replacement struct {
	value Value
	name  string
	sorts sortSet
	// earlier serves the uses of the name that this one does not.
	earlier *replacement

	// shadows counts the binders of the name around the walk that bind every sort, and
	// sortShadows the others, by the name of each sort.
	shadows     int
	sortShadows map[string]int
}

func (m *Meter) newSubstitution() *substitution {
	return &substitution{recursion: recursion{meter: m, builds: true}, entries: map[string]*replacement{}, risky: map[string][]*Sort{}}
}

// add lets r replace a name, ahead of what replaced it so far.
func (s *substitution) add(name string, r *replacement) {
	link := &r.earlier
	for old := s.entries[name]; old != nil; old = old.earlier {
		if !r.sameSorts(old) {
			*link = old
			link = &old.earlier
		}
	}
	*link = nil
	s.entries[name] = r
}

func (r *replacement) sameSorts(other *replacement) bool {
	if r.value.IsZero() {
		return slices.EqualFunc(r.sorts, other.sorts, (*Sort).Equal)
	}
	return r.value.p.con.Sort.Equal(other.value.p.con.Sort)
}

// rename adds renamings to fresh names, which nothing can capture.
func (s *substitution) rename(list []renaming) {
	for _, r := range list {
		s.add(r.from.name, &replacement{name: r.to, sorts: r.from.sorts})
	}
}

// find returns what replaces a variable here, or nil.
func (s *substitution) find(use Variable) *replacement {
	r := s.entries[use.Name]
	if r == nil || r.shadows > 0 || r.sortShadows[use.Con.Sort.Name] > 0 {
		return nil
	}
	for r != nil && !r.serves(use.Con) {
		r = r.earlier
	}
	return r
}

func (r *replacement) serves(use *Con) bool {
	if r.value.IsZero() {
		return r.sorts.has(use.Sort)
	}
	return stands(r.value, use)
}

func (s *substitution) apply(v Value) Value {
	switch {
	case v.closed() || s.hidden == len(s.entries):
		return v
	case !v.p.con.Variable:
		return s.into(v, s.within)
	}
	r := s.find(v.variable())
	switch {
	case r == nil:
		return v
	case r.value.IsZero():
		return v.With(Text(r.name))
	}
	return r.value.inPlaceOf(v)
}

// reaches reports whether s replaces a variable that is free in v.
func (s *substitution) reaches(v Value) bool {
	return slices.ContainsFunc(s.meter.FreeVariables(v), func(use Variable) bool { return s.find(use) != nil })
}

// captures reports whether b would bind a free variable of one of the values.
func (s *substitution) captures(b binder) bool {
	return slices.ContainsFunc(s.risky[b.name], b.sorts.has)
}

func (s *substitution) within(v Value) Value {
	if v.Suspended() {
		if !s.reaches(v) {
			return v
		}
		return s.apply(s.meter.Syntax(v))
	}
	if len(s.risky) > 0 {
		renamed := freshFor(v, s.captures)
		if renamed != nil {
			// A new name shows in results, so it is given only where something is put in.
			if !s.reaches(v) {
				return v
			}
			v = s.meter.withNames(v, renamed)
		}
	}
	return mapScoped(v, s.enter, s.leave, s.apply)
}

// Rename returns v with other names, which must be fresh, for the free uses of some.
func Rename(v Value, renamed map[string]string) Value { return unmetered.rename(v, renamed) }

func (m *Meter) rename(v Value, renamed map[string]string) Value {
	s := m.newSubstitution()
	for from, to := range renamed {
		s.rename([]renaming{{binder{name: from}, to}})
	}
	return s.apply(v)
}

// RenameVariables is Rename for the uses of each name at one sort.
func RenameVariables(v Value, renamed map[Variable]string) Value {
	return unmetered.RenameVariables(v, renamed)
}

// RenameVariables is the function of that name, counted.
func (m *Meter) RenameVariables(v Value, renamed map[Variable]string) Value {
	s := m.newSubstitution()
	for from, to := range renamed {
		s.rename([]renaming{{binder{from.Name, sortSet{from.Con.Sort}}, to}})
	}
	return s.apply(v)
}

// RenameBinders gives a fresh name to each name that v itself binds and that
// clashes, and reports whether there was one.
func RenameBinders(v Value, clashes func(name string) bool) (Value, bool) {
	renamed := freshFor(v, func(b binder) bool { return clashes(b.name) })
	if renamed == nil {
		return v, false
	}
	return unmetered.withNames(v, renamed), true
}

// withNames renames binders of v. Two of one name keep one name, since it is for the
// rules to say which wins.
func (m *Meter) withNames(v Value, renamed map[string]string) Value {
	return m.renameBinders(v, func(b binder) string { return cmp.Or(renamed[b.name], b.name) })
}

// RenameOuter is the other way to keep apart the names that v binds from those around
// it: it renames their free uses, and returns the new name of each. If within is set,
// it keeps them apart from all that v's parts may bind too, so that substituting one
// part in another renames no binder. A rule may see whether two binders are the same.
func RenameOuter(v Value, within bool, outer func(name string) bool) (Value, map[string]string) {
	return unmetered.RenameOuter(v, within, outer)
}

// RenameOuter is the function of that name, counted.
func (m *Meter) RenameOuter(v Value, within bool, outer func(name string) bool) (Value, map[string]string) {
	renamed := freshFor(v, func(b binder) bool { return outer(b.name) })
	if within {
		for _, use := range m.FreeVariables(v) {
			name := use.Name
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
	return m.rename(v, renamed), renamed
}

// outerMark ends a name that RenameOuter made, which no term binds.
const outerMark = "^"

// freshFor returns a fresh name for each that v itself binds and that clashes, or nil.
func freshFor(v Value, clashes func(binder) bool) (renamed map[string]string) {
	for i := range v.p.con.Operands {
		operand := &v.p.con.Operands[i]
		binders := v.binders(i)
		if operand.Sequential {
			binders = appendBinders(binders, v.Arg(i), operand.Sort, operand)
		}
		for _, b := range binders {
			if renamed[b.name] != "" || !clashes(b) {
				continue
			} else if renamed == nil {
				renamed = map[string]string{}
			}
			renamed[b.name] = Fresh(b.name)
		}
	}
	return renamed
}

func (s *substitution) enter(binders []binder) { s.shadow(binders, 1) }
func (s *substitution) leave(binders []binder) { s.shadow(binders, -1) }

func (s *substitution) shadow(binders []binder, step int) {
	for _, b := range binders {
		r := s.entries[b.name]
		if r == nil {
			continue
		}
		if b.sorts == nil {
			if r.shadows == 0 || r.shadows+step == 0 {
				s.hidden += step
			}
			r.shadows += step
		} else if r.sortShadows == nil {
			r.sortShadows = map[string]int{}
		}
		for _, sort := range b.sorts {
			r.sortShadows[sort.Name] += step
		}
		if step > 0 {
			s.enterScope()
		} else {
			s.leaveScope()
		}
	}
}
