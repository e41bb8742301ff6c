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

// Lookup returns the value of key in the map m.
func Lookup(key, m Value) (Value, bool) {
	for m.Is(branchCon) {
		switch order := compareKeys(key, m.Field(0)); {
		case order < 0:
			m = m.Field(2)
		case order > 0:
			m = m.Field(3)
		default:
			return m.Field(1), true
		}
	}
	return Value{}, false
}

// Find is Lookup, with the zero Value for a key that is not there.
func Find(key, m Value) Value {
	v, _ := Lookup(key, m)
	return v
}

// FindText is Find for a key that is a String or an Id.
func FindText(key string, m Value) Value { return findText(keyOf(key), key, m) }

// FindName is FindText for the text that name is or holds.
func FindName(name, m Value) Value {
	key := name.key()
	if key&longKey != 0 {
		return findText(key, name.text(), m)
	}
	for at := m.p; at.con == branchCon; {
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

func findText(key textKey, text string, m Value) Value {
	for m.Is(branchCon) {
		other := m.Field(0)
		order := 0
		if key == other.key() && key&longKey != 0 {
			order = strings.Compare(text, other.text())
		}
		switch {
		case key < other.key() || order < 0:
			m = m.Field(2)
		case key > other.key() || order > 0:
			m = m.Field(3)
		default:
			return m.Field(1)
		}
	}
	return Value{}
}

// compareKeys is Compare, with the commonest keys tried first.
func compareKeys(a, b Value) int {
	switch {
	case a.p.con == stringCon && a.n != b.n:
		return cmp.Compare(a.key(), b.key())
	case a.p.con == intCon:
		return cmp.Compare(a.n, b.n)
	case a.p.con == stringCon && a.n&longKey == 0:
		return 0
	}
	return Compare(a, b)
}

// Insert returns the map m with key bound to v.
func Insert(key, v, m Value) Value {
	if m.Is(leafCon) {
		return branch(key, v, m, m)
	}
	switch order := compareKeys(key, m.Field(0)); {
	case order < 0:
		return balance(m, Insert(key, v, m.Field(2)), m.Field(3))
	case order > 0:
		return balance(m, m.Field(2), Insert(key, v, m.Field(3)))
	}
	return branch(key, v, m.Field(2), m.Field(3))
}

// Remove returns the map m without key.
func Remove(key, m Value) Value {
	if m.Is(leafCon) {
		return m
	}
	left, right := m.Field(2), m.Field(3)
	switch order := compareKeys(key, m.Field(0)); {
	case order < 0:
		return balance(m, Remove(key, left), right)
	case order > 0:
		return balance(m, left, Remove(key, right))
	case right.Is(leafCon):
		return left
	}
	next := right
	for next.Field(2).Is(branchCon) {
		next = next.Field(2)
	}
	return balance(next, left, Remove(next.Field(0), right))
}

// RenameKeys returns the map m, which has each key of renamed, with the new ones for them.
func RenameKeys(m Value, renamed map[string]string) Value {
	for from, to := range renamed {
		m = Insert(Text(to), FindText(from, m), Remove(Text(from), m))
	}
	return m
}

// Entries yields the keys and values of the map v, in the order of the keys.
func (v Value) Entries() iter.Seq2[Value, Value] {
	return func(yield func(key, value Value) bool) { walkEntries(v, yield) }
}

func walkEntries(m Value, yield func(key, value Value) bool) bool {
	return m.Is(leafCon) ||
		walkEntries(m.Field(2), yield) && yield(m.Field(0), m.Field(1)) && walkEntries(m.Field(3), yield)
}

// Height returns how many nodes an update of the map v may copy.
func (v Value) Height() int64 {
	if !v.Is(branchCon) {
		return 0
	}
	return v.Field(4).Int()
}

func branch(key, v, left, right Value) Value {
	height := Int(1 + max(left.Height(), right.Height()))
	return Value{p: &(&fieldsNode[[5]Value]{node{con: branchCon}, [5]Value{key, v, left, right, height}}).node}
}

// rejoin returns the entry at the root of top over two new subtrees.
func rejoin(top, left, right Value) Value { return branch(top.Field(0), top.Field(1), left, right) }

// balance is rejoin for subtrees whose heights may differ by two.
func balance(top, left, right Value) Value {
	switch {
	case left.Height() > right.Height()+1:
		outer, inner := left.Field(2), left.Field(3)
		if outer.Height() >= inner.Height() {
			return rejoin(left, outer, rejoin(top, inner, right))
		}
		return rejoin(inner, rejoin(left, outer, inner.Field(2)), rejoin(top, inner.Field(3), right))
	case right.Height() > left.Height()+1:
		inner, outer := right.Field(2), right.Field(3)
		if outer.Height() >= inner.Height() {
			return rejoin(right, rejoin(top, left, inner), outer)
		}
		return rejoin(inner, rejoin(top, left, inner.Field(2)), rejoin(right, inner.Field(3), outer))
	}
	return rejoin(top, left, right)
}
