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

// BinderNames returns the names that v, an operand of the given sort, binds
// where it is a binder: itself if it is an Id, those of its elements if it is a
// list, a tuple or an option, and those that its constructor exports otherwise.
func BinderNames(v Value, sort *Sort) []string {
	return appendBinderNames(nil, v, sort)
}

func appendBinderNames(names []string, v Value, sort *Sort) []string {
	switch sort.Kind {
	case IdKind:
		return append(names, v.Text())
	case ListKind:
		for item := range v.Elements() {
			names = appendBinderNames(names, item, sort.Args[0])
		}
	case OptionKind, TupleKind:
		for i, item := range v.Args() {
			names = appendBinderNames(names, item, sort.Args[i])
		}
	case ProgramKind:
		for _, i := range v.Con().Exports {
			names = appendBinderNames(names, v.Arg(i), v.Con().Operands[i].Sort)
		}
	}
	return names
}

// mapBinder replaces the names that BinderNames returns.
func mapBinder(v Value, sort *Sort, f func(string) string) Value {
	switch sort.Kind {
	case IdKind:
		if name := f(v.Text()); name != v.Text() {
			return Text(name)
		}
	case ListKind, OptionKind:
		return v.Map(func(item Value) Value { return mapBinder(item, sort.Args[0], f) })
	case TupleKind:
		i := -1
		return v.Map(func(item Value) Value { i++; return mapBinder(item, sort.Args[i], f) })
	case ProgramKind:
		if exports := v.Con().Exports; len(exports) > 0 {
			return renameOperands(v, exports, f)
		}
	}
	return v
}

// Bound returns the names that v binds in the whole of its operand i; a later
// one shadows an earlier one.
func (v Value) Bound(i int) []string {
	var names []string
	c := v.Con()
	for _, b := range c.Operands[i].Binders {
		names = append(names, BinderNames(v.Arg(b), c.Operands[b].Sort)...)
	}
	return names
}

// BoundNames returns the names that v and its parts bind.
func BoundNames(v Value) []string {
	var names []string
	for work := []Value{v}; len(work) > 0; work = work[1:] {
		part := work[0]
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
func mapScoped(v Value, enter, leave func(names []string), f func(Value) Value) Value {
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
		groups := [][]string{v.Bound(i)}
		enter(groups[0])
		if operand.Sequential {
			arg = arg.Map(func(item Value) Value {
				mapped, names := f(item), BinderNames(item, operand.Sort.Args[0])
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
func renameBinders(v Value, next func(string) string) Value {
	var binders []int
	for i := range v.Con().Operands {
		if v.Con().IsBinder(i) {
			binders = append(binders, i)
		}
	}
	return renameOperands(v.Syntax(), binders, next)
}

// renameOperands renames the names that some operands of v offer, and their uses
// within v: a declaration may bind in its own body the name that it exports.
func renameOperands(v Value, which []int, next func(string) string) Value {
	c, args, changed := v.Con(), slices.Clone(v.Args()), false
	renamed := make([][]renaming, c.arity)
	for _, i := range which {
		args[i] = mapBinder(args[i], c.Operands[i].Sort, func(name string) string {
			r := renaming{name, next(name)}
			renamed[i], changed = append(renamed[i], r), changed || r.from != r.to
			return r.to
		})
	}
	if !changed {
		return v
	}
	// What keeps its name still shadows.
	for i := range args {
		if c.IsBinder(i) && !slices.Contains(which, i) {
			for _, name := range BinderNames(args[i], c.Operands[i].Sort) {
				renamed[i] = append(renamed[i], renaming{name, name})
			}
		}
	}
	for i := range args {
		s := newSubstitution()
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

type renaming struct{ from, to string }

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
	var bound [8]string
	budget := 64
	if !v.boundWithin(bound[:0], &budget) {
		return false
	}
	v.p.set(closedFlag)
	return true
}

// boundWithin reports whether each free name of v is surely among those bound.
func (v Value) boundWithin(bound []string, budget *int) bool {
	c := v.p.con
	switch *budget--; {
	case v.closed():
		return true
	case c.Variable:
		return slices.Contains(bound, v.Text())
	case *budget < 0 || v.Suspended():
		return false
	}
	for i := range c.arity {
		inner := bound
		for _, b := range c.Operands[i].Binders {
			if c.Operands[b].Sort.Kind == IdKind {
				inner = append(inner, v.Field(b).Text())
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
	if v.closed() {
		return nil
	}
	w := freeWalk{binders: map[string][]int{}, seen: map[string]bool{}}
	w.visit(v)
	return w.free
}

// A freeWalk collects free names, and marks the closed terms that it passes so
// that no later walk or substitution enters them.
type freeWalk struct {
	recursion
	binders map[string][]int // for each name, the levels at which it is bound
	level   int
	lowest  int // the lowest level that the term being visited refers to
	seen    map[string]bool
	free    []string
}

func (w *freeWalk) visit(v Value) Value {
	switch {
	case v.closed():
	case v.p.con.Variable:
		name, level := v.Text(), 0
		if levels := w.binders[name]; len(levels) > 0 {
			level = levels[len(levels)-1]
		} else if !w.seen[name] {
			w.seen[name] = true
			w.free = append(w.free, name)
		}
		w.lowest = min(w.lowest, level)
	default:
		w.lowest = min(w.lowest, int(w.into(v, w.within).n))
	}
	return v
}

// within visits the parts of v, and returns as an Int the lowest level that they refer to.
func (w *freeWalk) within(v Value) Value {
	outer := w.lowest
	w.lowest = w.level + 1
	if v.Suspended() {
		for _, part := range v.Template().Parts(v.Env()) {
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

func (w *freeWalk) enter(names []string) {
	w.enterScope()
	w.level++
	for _, name := range names {
		w.binders[name] = append(w.binders[name], w.level)
	}
}

func (w *freeWalk) leave(names []string) {
	w.leaveScope()
	w.level--
	for _, name := range names {
		w.binders[name] = w.binders[name][:len(w.binders[name])-1]
	}
}
