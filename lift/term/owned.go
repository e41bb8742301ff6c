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

// Put is Insert, but changes the map where it is owned, and so also returns how many branches it
// made. The result is owned, until it is given to Share.
func Put(key, v, table Value) (result Value, made int) { return unmetered.Put(key, v, table) }

// Put is the function of that name, counted.
func (m *Meter) Put(key, v, table Value) (result Value, made int) {
	// Most often the key is there, and the way to it is owned.
	for at := table; at.Is(branchCon) && at.p.has(ownedFlag); {
		switch order := m.compareKeys(key, Field(at, 0)); {
		case order < 0:
			at = Field(at, 2)
		case order > 0:
			at = Field(at, 3)
		default:
			*at.p.field(1) = v
			return table, 0
		}
	}
	return m.put(key, v, table)
}

func (m *Meter) put(key, v, table Value) (result Value, made int) {
	if table.Is(leafCon) {
		return ownedBranch(key, v, table, table), 1
	}
	if !table.p.has(ownedFlag) {
		table = ownedBranch(Field(table, 0), Field(table, 1), Share(Field(table, 2)), Share(Field(table, 3)))
		made++
	}
	order := m.compareKeys(key, Field(table, 0))
	if order == 0 {
		*table.p.field(1) = v
		return table, made
	}
	side := table.p.field(2)
	if order > 0 {
		side = table.p.field(3)
	}
	subtree, below := m.put(key, v, *side)
	*side = subtree
	left := Field(table, 2).Height()
	right := Field(table, 3).Height()
	if left > right+1 || right > left+1 {
		return balance(table, Field(table, 2), Field(table, 3)), made + below + 3
	}
	table.p.field(4).n = 1 + max(left, right)
	return table, made + below
}

func ownedBranch(key, v, left, right Value) Value {
	table := branch(key, v, left, right)
	table.p.flags = ownedFlag
	return table
}

// The cells of a list are owned in the same way: the first ones, as far as each has ownedFlag.

// Spare holds cells of lists that nothing can reach any more.
type Spare struct{ first *node }

// Empty reports whether the next Push has to allocate.
func (s *Spare) Empty() bool { return s.first == nil }

// Pop returns the tail of a list, and keeps its first cell if that is owned.
func (s *Spare) Pop(list Value) Value {
	tail := Field(list, 1)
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
