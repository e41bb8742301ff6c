package term

import (
	"cmp"
	"iter"
	"strings"
)

// A map is a persistent AVL tree ordered by Compare. A branch holds a key, its
// value, two subtrees and its height.
var (
	leafCon   = builtin("{}", &Sort{Kind: MapKind}, 0)
	branchCon = builtin("{...}", &Sort{Kind: MapKind}, 5)
)

// EmptyMap is the map with no key.
var EmptyMap = leafCon.Constant()

// Lookup returns the value of key in a map.
func Lookup(key, table Value) (Value, bool) {
	v := Find(key, table)
	return v, !v.IsZero()
}

// Find is Lookup, with the zero Value for a key that is not there.
func Find(key, table Value) Value { return unmetered.Find(key, table) }

// Find is the function of that name, counted.
func (m *Meter) Find(key, table Value) Value {
	for table.Is(branchCon) {
		switch order := m.compareKeys(key, Field(table, 0)); {
		case order < 0:
			table = Field(table, 2)
		case order > 0:
			table = Field(table, 3)
		default:
			return Field(table, 1)
		}
	}
	return Value{}
}

// FindText is Find for a key that is a String or an Id.
func FindText(key string, table Value) Value { return findText(keyOf(key), key, table) }

// FindName is FindText for the text that name is or holds.
func FindName(name, table Value) Value {
	key := name.key()
	if key&longKey != 0 {
		return findText(key, name.text(), table)
	}
	for at := table.p; at.con == branchCon; {
		other := at.field(0).key()
		if key == other {
			return *at.field(1)
		}
		// Both sides are loaded, so that the choice needs no jump.
		left := at.field(2).p
		at = at.field(3).p
		if key < other {
			at = left
		}
	}
	return Value{}
}

func findText(key textKey, text string, table Value) Value {
	for table.Is(branchCon) {
		other := Field(table, 0)
		order := 0
		if key == other.key() && key&longKey != 0 {
			order = strings.Compare(text, other.text())
		}
		switch {
		case key < other.key() || order < 0:
			table = Field(table, 2)
		case key > other.key() || order > 0:
			table = Field(table, 3)
		default:
			return Field(table, 1)
		}
	}
	return Value{}
}

// compareKeys is Compare, with the commonest keys tried first.
func (m *Meter) compareKeys(a, b Value) int {
	switch {
	case a.p.con == stringCon && a.n != b.n:
		return cmp.Compare(a.key(), b.key())
	case a.p.con == intCon:
		return cmp.Compare(a.n, b.n)
	case a.p.con == stringCon && a.n&longKey == 0:
		return 0
	}
	return m.Compare(a, b)
}

// Insert returns a map with key bound to v.
func Insert(key, v, table Value) Value { return unmetered.Insert(key, v, table) }

// Insert is the function of that name, counted.
func (m *Meter) Insert(key, v, table Value) Value {
	if table.Is(leafCon) {
		return branch(key, v, table, table)
	}
	switch order := m.compareKeys(key, Field(table, 0)); {
	case order < 0:
		return balance(table, m.Insert(key, v, Field(table, 2)), Field(table, 3))
	case order > 0:
		return balance(table, Field(table, 2), m.Insert(key, v, Field(table, 3)))
	}
	return branch(key, v, Field(table, 2), Field(table, 3))
}

// Remove returns a map without key.
func Remove(key, table Value) Value { return unmetered.Remove(key, table) }

// Remove is the function of that name, counted.
func (m *Meter) Remove(key, table Value) Value {
	if table.Is(leafCon) {
		return table
	}
	left, right := Field(table, 2), Field(table, 3)
	switch order := m.compareKeys(key, Field(table, 0)); {
	case order < 0:
		return balance(table, m.Remove(key, left), right)
	case order > 0:
		return balance(table, left, m.Remove(key, right))
	case right.Is(leafCon):
		return left
	}
	next := right
	for Field(next, 2).Is(branchCon) {
		next = Field(next, 2)
	}
	return balance(next, left, m.Remove(Field(next, 0), right))
}

// RenameKeys returns a map, which has each key of renamed, with the new ones for them.
func RenameKeys(table Value, renamed map[string]string) Value {
	for from, to := range renamed {
		table = Insert(Text(to), FindText(from, table), Remove(Text(from), table))
	}
	return table
}

// Entries yields the keys and values of the map v, in the order of the keys.
func (v Value) Entries() iter.Seq2[Value, Value] {
	return func(yield func(key, value Value) bool) { walkEntries(v, yield) }
}

func walkEntries(table Value, yield func(key, value Value) bool) bool {
	return !table.Is(branchCon) ||
		walkEntries(Field(table, 2), yield) && yield(Field(table, 0), Field(table, 1)) && walkEntries(Field(table, 3), yield)
}

// Height returns how many nodes an update of the map v may copy.
func (v Value) Height() int64 {
	if !v.Is(branchCon) {
		return 0
	}
	return Field(v, 4).Int()
}

func branch(key, v, left, right Value) Value {
	height := Int(1 + max(left.Height(), right.Height()))
	return Value{p: &(&fieldsNode[[5]Value]{node{con: branchCon}, [5]Value{key, v, left, right, height}}).node}
}

// rejoin returns the entry at the root of top over two new subtrees.
func rejoin(top, left, right Value) Value { return branch(Field(top, 0), Field(top, 1), left, right) }

// balance is rejoin for subtrees whose heights may differ by two.
func balance(top, left, right Value) Value {
	switch {
	case left.Height() > right.Height()+1:
		outer, inner := Field(left, 2), Field(left, 3)
		if outer.Height() >= inner.Height() {
			return rejoin(left, outer, rejoin(top, inner, right))
		}
		return rejoin(inner, rejoin(left, outer, Field(inner, 2)), rejoin(top, Field(inner, 3), right))
	case right.Height() > left.Height()+1:
		inner, outer := Field(right, 2), Field(right, 3)
		if outer.Height() >= inner.Height() {
			return rejoin(right, rejoin(top, left, inner), outer)
		}
		return rejoin(inner, rejoin(top, left, Field(inner, 2)), rejoin(right, Field(inner, 3), outer))
	}
	return rejoin(top, left, right)
}
