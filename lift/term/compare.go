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

// Compare orders the values of a sort; it returns 0 exactly when they are Equal.
// Numbers and texts have their usual order, with NaN first.
func Compare(a, b Value) int {
	if order, settled := compareHeads(a, b); settled {
		return order
	}
	// A work list stands in for recursion, since a value may be millions deep.
	var room [16][2]Value
	work := append(room[:0], [2]Value{a, b})
	var seen map[[2]Value]bool
	for steps := 0; len(work) > 0; steps++ {
		pair := work[len(work)-1]
		work = work[:len(work)-1]
		if order, settled := compareHeads(pair[0], pair[1]); order != 0 {
			return order
		} else if settled || seen[pair] {
			continue
		}
		// Shared subterms could make the walk exponential.
		if steps > 1<<16 {
			if seen == nil {
				seen = map[[2]Value]bool{}
			}
			seen[pair] = true
		}
		as, bs := comparedParts(pair[0], pair[1])
		for i := len(as) - 1; i >= 0; i-- {
			work = append(work, [2]Value{as[i], bs[i]})
		}
	}
	return 0
}

// compareHeads orders a and b if that takes no look at their fields.
func compareHeads(a, b Value) (order int, settled bool) {
	c, d := a.p.con, b.p.con
	switch {
	case a == b:
		return 0, true
	case c != d:
		return cmp.Or(cmp.Compare(min(c.arity, 1), min(d.arity, 1)), cmp.Compare(c.Name, d.Name), 1), true
	case c == cellCon:
		return cmp.Compare(a.Cell().serial, b.Cell().serial), true
	case c.layout == inText:
		return compareTexts(a, b), true
	case c.layout == inWord:
		if c == floatCon || c.arity == 1 && c.Operands[0].Sort.Kind == FloatKind {
			return cmp.Compare(a.Float(), b.Float()), true
		}
		return cmp.Compare(a.n, b.n), true
	}
	return 0, c.arity == 0
}

// comparedParts returns the parts by which two terms of one constructor are ordered.
func comparedParts(a, b Value) (as, bs []Value) {
	switch c := a.p.con; {
	case c == branchCon:
		return []Value{entryList(a)}, []Value{entryList(b)}
	case c.Binds():
		// Give both the same binders, new to each. A rule may see that two binders are
		// one name, and the construct around it sees the names that it exports.
		base := Fresh("")
		parts := func(v Value) []Value {
			var exported []Value
			for _, name := range BinderNames(v, c.Sort) {
				exported = append(exported, Text(name))
			}
			numbered := map[string]string{}
			return slices.Concat([]Value{List(exported...)}, renameBinders(v, func(b binder) string {
				if numbered[b.name] == "" {
					numbered[b.name] = base + "." + strconv.Itoa(len(numbered))
				}
				return numbered[b.name]
			}).Args())
		}
		return parts(a), parts(b)
	}
	return a.Args(), b.Args()
}

func entryList(m Value) Value {
	var items []Value
	for key, value := range m.Entries() {
		items = append(items, key, value)
	}
	return List(items...)
}
