package term

import "sync/atomic"

// A map that only one cell can reach may change in place. A branch is owned if it and all
// branches above it have ownedFlag, so clearing the flag of the root gives up the whole map
// in one step. Put copies a branch that is not owned, and then clears the flags of its two
// subtrees, which have two parents from then on.

// ownedFlag shares its bit with a flag that no term with fields has.
const ownedFlag = parameterFlag

// Share returns v, which may be zero. If it is a map or a list, nothing changes it in place from now on.
func Share(v Value) Value {
	if v.p != nil && v.p.has(ownedFlag) && v.p.con.layout == inFields {
		atomic.AndUint32(&v.p.flags, ^uint32(ownedFlag))
	}
	return v
}

// Put is Insert, but changes m where it is owned, and so also returns how many branches it
// made. The result is owned, until it is given to Share.
func Put(key, v, m Value) (result Value, made int) {
	// Most often the key is there, and the way to it is owned.
	for at := m; at.Is(branchCon) && at.p.has(ownedFlag); {
		switch order := compareKeys(key, at.Field(0)); {
		case order < 0:
			at = at.Field(2)
		case order > 0:
			at = at.Field(3)
		default:
			*at.p.field(1) = v
			return m, 0
		}
	}
	return put(key, v, m)
}

func put(key, v, m Value) (result Value, made int) {
	if m.Is(leafCon) {
		return ownedBranch(key, v, m, m), 1
	}
	if !m.p.has(ownedFlag) {
		m = ownedBranch(m.Field(0), m.Field(1), Share(m.Field(2)), Share(m.Field(3)))
		made++
	}
	order := compareKeys(key, m.Field(0))
	if order == 0 {
		*m.p.field(1) = v
		return m, made
	}
	side := m.p.field(2)
	if order > 0 {
		side = m.p.field(3)
	}
	subtree, below := put(key, v, *side)
	*side = subtree
	left := m.Field(2).Height()
	right := m.Field(3).Height()
	if left > right+1 || right > left+1 {
		return balance(m, m.Field(2), m.Field(3)), made + below + 3
	}
	m.p.field(4).n = 1 + max(left, right)
	return m, made + below
}

func ownedBranch(key, v, left, right Value) Value {
	m := branch(key, v, left, right)
	m.p.flags = ownedFlag
	return m
}

// The cells of a list are owned in the same way: the first ones, as far as each has ownedFlag.

// Spare holds cells of lists that nothing can reach any more.
type Spare struct{ first *node }

// Empty reports whether the next Push has to allocate.
func (s *Spare) Empty() bool { return s.first == nil }

// Pop returns the tail of a list, and keeps its first cell if that is owned.
func (s *Spare) Pop(list Value) Value {
	tail := list.Field(1)
	if !list.p.has(ownedFlag) {
		return Share(tail)
	}
	*list.p.field(0) = Value{}
	list.p.field(1).p = s.first
	s.first = list.p
	return tail
}

// Push returns v :: list, with an owned first cell.
func (s *Spare) Push(v, list Value) Value {
	p := s.first
	if p == nil {
		return Value{p: &(&fieldsNode[[2]Value]{node{con: ConsCon, flags: ownedFlag}, [2]Value{v, list}}).node}
	}
	s.first = p.field(1).p
	*p.field(0) = v
	*p.field(1) = list
	return Value{p: p}
}

// ReplaceHead gives a list another first element and reports true, if its first cell is owned.
func ReplaceHead(list, v Value) bool {
	owned := list.p.has(ownedFlag)
	if owned {
		*list.p.field(0) = v
	}
	return owned
}
