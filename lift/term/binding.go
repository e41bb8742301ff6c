package term

import (
	"slices"
	"strconv"
	"strings"
	"sync/atomic"
)

var freshCount atomic.Int64

// Fresh returns a name like base that no program can write and that differs
// from every other.
func Fresh(base string) string {
	base, _, _ = strings.Cut(base, "#")
	return base + "#" + strconv.FormatInt(freshCount.Add(1), 10)
}

// BoundNames returns the names that v and its parts bind.
func BoundNames(v Value) []string { return unmetered.BoundNames(v) }

// BoundNames is the function of that name, counted.
func (m *Meter) BoundNames(v Value) []string {
	var names []string
	for work := []Value{v}; len(work) > 0; work = work[1:] {
		part := work[0]
		m.Spend(compareWork)
		m.need(2 * Size)
		if !part.Compound() || part.Suspended() || part.Kind() == MapKind {
			continue
		}
		for i, operand := range part.Con().Operands {
			if operand.Sequential || part.Con().IsBinder(i) {
				names = appendBinderNames(names, part.Field(i), operand.Sort)
			}
		}
		work = append(work, part.Args()...)
	}
	return names
}

// mapScoped applies f to each part of v, between an enter and a leave for each
// group of names that v binds in that part.
func mapScoped(v Value, enter, leave func([]binder), f func(Value) Value) Value {
	c := v.Con()
	if !c.Binds() {
		return v.Map(f)
	}
	i := -1
	return v.Map(func(arg Value) Value {
		i++
		operand := &c.Operands[i]
		if len(operand.Binders) == 0 && !operand.Sequential {
			return f(arg)
		}
		groups := [][]binder{v.binders(i)}
		enter(groups[0])
		if operand.Sequential {
			arg = arg.Map(func(item Value) Value {
				mapped := f(item)
				names := appendBinders(nil, item, operand.Sort.Args[0], operand)
				groups = append(groups, names)
				enter(names)
				return mapped
			})
		} else {
			arg = f(arg)
		}
		for _, names := range slices.Backward(groups) {
			leave(names)
		}
		return arg
	})
}

// renameBinders gives each name that v itself binds the name that next returns.
func (m *Meter) renameBinders(v Value, next func(binder) string) Value {
	var binders []int
	for i := range v.Con().Operands {
		if v.Con().IsBinder(i) {
			binders = append(binders, i)
		}
	}
	return m.renameOperands(m.Syntax(v), binders, nil, next)
}

// renameOperands renames the names that some operands of v offer, and their uses
// within v: a declaration may bind in its own body the name that it exports. Outside v
// they bind only the sorts within.
func (m *Meter) renameOperands(v Value, which []int, within sortSet, next func(binder) string) Value {
	c, args, changed := v.Con(), slices.Clone(v.Args()), false
	renamed := make([][]renaming, c.arity)
	for _, i := range which {
		args[i] = m.mapBinder(args[i], c.Operands[i].Sort, c.Operands[i].Sorts, func(b binder) string {
			r := renaming{b, next(binder{b.name, b.sorts.intersect(within)})}
			renamed[i] = append(renamed[i], r)
			changed = changed || r.to != b.name
			return r.to
		})
	}
	if !changed {
		return v
	}
	// What keeps its name still shadows.
	for i := range args {
		if c.IsBinder(i) && !slices.Contains(which, i) {
			for _, b := range appendBinders(nil, args[i], c.Operands[i].Sort, &c.Operands[i]) {
				renamed[i] = append(renamed[i], renaming{b, b.name})
			}
		}
	}
	for i := range args {
		s := m.newSubstitution()
		for _, b := range c.Operands[i].Binders {
			s.rename(renamed[b])
		}
		if operand := &c.Operands[i]; operand.Sequential {
			pending := renamed[i]
			args[i] = args[i].Map(func(item Value) Value {
				item = s.apply(item)
				n := len(BinderNames(item, operand.Sort.Args[0]))
				s.rename(pending[:n])
				pending = pending[n:]
				return item
			})
		} else if len(operand.Binders) > 0 {
			args[i] = s.apply(args[i])
		}
	}
	return v.With(args...)
}

type renaming struct {
	from binder
	to   string
}

// closed reports whether v is known to have no free name.
func (v Value) closed() bool {
	return !v.p.con.Variable && (!v.Compound() || v.p.has(closedFlag))
}

// closedAtOnce is closed, but looks a little way down, as a new value's parts are
// mostly old. It allocates nothing.
func (v Value) closedAtOnce() bool {
	if v.closed() {
		return true
	}
	var bound [8]binder
	budget := 64
	if !v.boundWithin(bound[:0], &budget) {
		return false
	}
	v.p.set(closedFlag)
	return true
}

// boundWithin reports whether each free name of v is surely among those bound.
func (v Value) boundWithin(bound []binder, budget *int) bool {
	c := v.p.con
	switch *budget--; {
	case v.closed():
		return true
	case c.Variable:
		return slices.ContainsFunc(bound, func(b binder) bool { return b.binds(v.Text(), c.Sort) })
	case *budget < 0 || v.Suspended():
		return false
	}
	for i := range c.arity {
		inner := bound
		for _, b := range c.Operands[i].Binders {
			if c.Operands[b].isName() {
				inner = append(inner, binder{v.Field(b).Text(), c.Operands[b].Sorts})
			}
		}
		if !v.Field(i).boundWithin(inner, budget) {
			return false
		}
	}
	return true
}

// FreeNames returns the names that occur free in v, in order of first use.
func FreeNames(v Value) []string {
	var names []string
	free := FreeVariables(v)
	mixed := slices.ContainsFunc(free, func(use Variable) bool { return use.Con != free[0].Con })
	seen := map[string]bool{}
	for _, use := range free {
		if !seen[use.Name] {
			names = append(names, use.Name)
		}
		if mixed {
			seen[use.Name] = true
		}
	}
	return names
}

// FreeVariables returns the variables that occur free in v, in order of first use.
func FreeVariables(v Value) []Variable { return unmetered.FreeVariables(v) }

// FreeVariables is the function of that name, counted.
func (m *Meter) FreeVariables(v Value) []Variable {
	if v.closed() {
		return nil
	}
	w := freeWalk{recursion: recursion{meter: m}}
	w.parts = w.within
	w.visit(v)
	return w.free
}

// A freeWalk collects free variables, and marks the closed terms that it passes so
// that no later walk or substitution enters them.
type freeWalk struct {
	recursion
	// binders gives, for each name, the levels at which it is bound for every sort, and
	// sorted those at which it is bound for one.
	binders map[string][]int
	sorted  map[sortedName][]int
	level   int
	lowest  int               // the lowest level that the term being visited refers to
	seen    map[Variable]bool // those of free after the first few
	free    []Variable
	parts   func(Value) Value // is within
}

type sortedName struct{ sort, name string }

// levelOf returns the level of the binder of a variable, or 0 if it is free.
func (w *freeWalk) levelOf(use Variable) int {
	level := 0
	levels := w.binders[use.Name]
	if len(levels) > 0 {
		level = levels[len(levels)-1]
	}
	if w.sorted == nil {
		return level
	}
	levels = w.sorted[sortedName{use.Con.Sort.Name, use.Name}]
	if len(levels) > 0 {
		level = max(level, levels[len(levels)-1])
	}
	return level
}

func (w *freeWalk) visit(v Value) Value {
	switch {
	case v.closed():
	case v.p.con.Variable:
		use := v.variable()
		level := w.levelOf(use)
		if level == 0 {
			w.add(use)
		}
		w.lowest = min(w.lowest, level)
	default:
		w.lowest = min(w.lowest, int(w.into(v, w.parts).n))
	}
	return v
}

// fewVariables is how many are searched faster than a map of them is made.
const fewVariables = 8

// add notes a free variable, unless it has been seen.
func (w *freeWalk) add(use Variable) {
	if slices.Contains(w.free[:min(len(w.free), fewVariables)], use) || w.seen[use] {
		return
	}
	if len(w.free) == fewVariables {
		w.seen = map[Variable]bool{}
	}
	if w.seen != nil {
		w.seen[use] = true
	}
	w.free = append(w.free, use)
}

// within visits the parts of v, and returns as an Int the lowest level that they refer to.
func (w *freeWalk) within(v Value) Value {
	outer := w.lowest
	w.lowest = w.level + 1
	if v.Suspended() {
		for _, part := range v.Template().Parts(v.Env()) {
			w.meter.Spend(visitWork)
			w.visit(part)
		}
	} else if v.Is(ConsCon) {
		// Only the head of a long list is new, as a rule.
		for rest := v; !rest.closed(); rest = rest.Field(1) {
			w.visit(rest.Field(0))
		}
	} else {
		mapScoped(v, w.enter, w.leave, w.visit)
	}
	lowest := w.lowest
	w.lowest = outer
	if lowest > w.level {
		v.p.set(closedFlag)
	}
	return Int(int64(lowest))
}

func (w *freeWalk) enter(binders []binder) {
	w.enterScope()
	w.level++
	if w.binders == nil {
		w.binders = map[string][]int{}
	}
	for _, b := range binders {
		if b.sorts == nil {
			w.binders[b.name] = append(w.binders[b.name], w.level)
		} else if w.sorted == nil {
			w.sorted = map[sortedName][]int{}
		}
		for _, sort := range b.sorts {
			key := sortedName{sort.Name, b.name}
			w.sorted[key] = append(w.sorted[key], w.level)
		}
	}
}

func (w *freeWalk) leave(binders []binder) {
	w.leaveScope()
	w.level--
	for _, b := range binders {
		if b.sorts == nil {
			w.binders[b.name] = w.binders[b.name][:len(w.binders[b.name])-1]
		}
		for _, sort := range b.sorts {
			key := sortedName{sort.Name, b.name}
			w.sorted[key] = w.sorted[key][:len(w.sorted[key])-1]
		}
	}
}
