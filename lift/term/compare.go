package term

import (
	"cmp"
	"slices"
	"strconv"
)

// Equal reports whether a and b are the same up to the names of bound
// variables. Whether two binders of one construct are one name does count;
// positions and aliases do not.
func Equal(a, b Value) bool { return a == b || a.p.con == b.p.con && Compare(a, b) == 0 }

// Equal is the function of that name, counted.
func (m *Meter) Equal(a, b Value) bool { return a == b || a.p.con == b.p.con && m.Compare(a, b) == 0 }

// Compare orders the values of a sort; it returns 0 exactly when they are Equal.
// Numbers and texts have their usual order, with NaN first.
func Compare(a, b Value) int { return unmetered.Compare(a, b) }

// Shared parts could make a comparison exponential, so after the first pairs of terms it notes some
// of those that it has taken apart, and passes them by when they come again. Each that it notes is
// new, so it takes apart at most noteEvery times as many pairs as there are.
const (
	noteAfter = 1 << 12
	noteEvery = 16
	// noteBytes is about what one note takes.
	noteBytes = 80
)

// Compare is the function of that name, counted.
func (m *Meter) Compare(a, b Value) int {
	order, settled := m.compareHeads(a, b)
	if settled {
		return order
	}
	// A work list stands in for recursion, since a value may be millions deep.
	var room [16][2]Value
	work := append(room[:0], [2]Value{a, b})
	var noted map[[2]Value]bool
	for taken := 0; len(work) > 0; {
		m.Spend(compareWork)
		pair := work[len(work)-1]
		work = work[:len(work)-1]
		order, settled = m.compareHeads(pair[0], pair[1])
		if order != 0 {
			return order
		}
		if settled || noted != nil && noted[pair] {
			continue
		}
		taken++
		if taken >= noteAfter && taken%noteEvery == 0 {
			if noted == nil {
				noted = map[[2]Value]bool{}
			}
			noted[pair] = true
			m.need(noteBytes)
			m.Spend(noteEvery * compareWork)
		}
		as, bs := m.comparedParts(pair[0], pair[1])
		before := cap(work)
		for i := len(as) - 1; i >= 0; i-- {
			work = append(work, [2]Value{as[i], bs[i]})
		}
		// The list is held twice while it grows.
		m.need((cap(work) - before) * 4 * Size)
	}
	return 0
}

// compareHeads orders a and b if that takes no look at their fields.
func (m *Meter) compareHeads(a, b Value) (order int, settled bool) {
	c, d := a.p.con, b.p.con
	switch {
	case a == b:
		return 0, true
	case c != d:
		return cmp.Or(cmp.Compare(min(c.arity, 1), min(d.arity, 1)), cmp.Compare(c.Name, d.Name), 1), true
	case c.mutable:
		return cmp.Compare(Serial(a), Serial(b)), true
	case c.layout == inText:
		if a.n == b.n && a.n&longKey != 0 {
			m.Spend(len(a.text()) / bytesPerWork)
		}
		return compareTexts(a, b), true
	case c.layout == inTime:
		return compareTimes(a, b), true
	case c == uintCon || c.layout == inWord && c.arity == 1 && c.Operands[0].Sort.Kind == UintKind:
		return cmp.Compare(a.Uint(), b.Uint()), true
	case c.layout == inWord:
		if c.holdsFloat() {
			return cmp.Compare(a.Float(), b.Float()), true
		}
		return cmp.Compare(a.n, b.n), true
	case a.n != 0 && a.isProxy() && b.isProxy():
		return a.accessor().Compare(a, b, m)
	}
	return 0, c.arity == 0
}

// comparedParts returns the parts by which two terms of one constructor are ordered.
func (m *Meter) comparedParts(a, b Value) (as, bs []Value) {
	switch c := a.p.con; {
	case c == branchCon:
		return []Value{m.entryList(a)}, []Value{m.entryList(b)}
	case c.Binds():
		// Give both the same binders, new to each. A rule may see that two binders are
		// one name, and the construct around it sees the names that it exports.
		base := Fresh("")
		m.Spend(renameWork)
		parts := func(v Value) []Value {
			v = m.Syntax(v)
			var exported []Value
			for _, name := range BinderNames(v, c.Sort) {
				exported = append(exported, Text(name))
			}
			numbered := map[string]string{}
			return slices.Concat([]Value{List(exported...)}, m.renameBinders(v, func(b binder) string {
				m.Spend(renameWork)
				if numbered[b.name] == "" {
					numbered[b.name] = base + "." + strconv.Itoa(len(numbered))
				}
				return numbered[b.name]
			}).Args())
		}
		return parts(a), parts(b)
	}
	return m.Syntax(a).Args(), m.Syntax(b).Args()
}

func (m *Meter) entryList(table Value) Value {
	var items []Value
	for key, value := range table.Entries() {
		m.Spend(visitWork)
		m.make(2)
		items = append(items, key, value)
	}
	return List(items...)
}
