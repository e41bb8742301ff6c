package recheck

import (
	"slices"

	"github.com/slift-lang/slift/lift"
	"github.com/slift-lang/slift/lift/term"
)

// This file performs the operations on arrays and tables. An element or a value may be unknown, but
// a collection has a known size and known keys. Once it has been changed in a way that is not known,
// nothing more is read from it.

// The operations, as the text of the rules names them.
const (
	opArray    operation = "store.array"
	opFromList operation = "store.fromList"
	opSlice    operation = "store.slice"
	opTable    operation = "store.table"
	opAt       operation = "store.at"
	opSize     operation = "store.size"
	opItems    operation = "store.items"
	opFindKey  operation = "store.find"
	opHasKey   operation = "store.has"
	opCount    operation = "store.count"
	opKeys     operation = "store.keys"
	opValues   operation = "store.values"
	opSet      operation = "store.set"
	opPushItem operation = "store.push"
	opPopItem  operation = "store.pop"
	opResize   operation = "store.resize"
	opEnter    operation = "store.enter"
	opDelete   operation = "store.delete"
)

// collectionNeeds has a need for each argument of each operation.
var collectionNeeds = map[operation]string{
	opArray: "30", opFromList: "1", opSlice: "333", opTable: "",
	opAt: "33", opSize: "3", opItems: "3", opFindKey: "33", opHasKey: "33", opCount: "3", opKeys: "3", opValues: "3",
	opSet: "330", opPushItem: "30", opPopItem: "3", opResize: "330", opEnter: "330", opDelete: "33",
}

// changesCollection reports whether op changes the array or table that is its first argument.
func changesCollection(op operation) bool {
	return slices.Contains([]operation{opSet, opPushItem, opPopItem, opResize, opEnter, opDelete}, op)
}

// collectionState tells which arrays and tables can be relied on, by their serial numbers.
type collectionState struct {
	lastSerial int64
	// lostUpTo has, for a store, the number up to which a change to any of them may have been missed.
	lostUpTo map[*effect]int64
}

// loseCollections gives up all that a store has made so far.
func (c *checker) loseCollections(store *effect) {
	if c.lostUpTo == nil {
		c.lostUpTo = map[*effect]int64{}
	}
	c.lostUpTo[store] = c.lastSerial
}

// operateOnCollection performs an operation if enough of its arguments is known.
func (c *checker) operateOnCollection(e *expr, args []term.Value, fr *frame) term.Value {
	known := true
	for i, need := range []byte(collectionNeeds[e.op]) {
		isLost := i == 0 && args[i].IsCollection() && term.Serial(args[i]) <= c.lostUpTo[e.effect]
		known = known && c.meets(fr.at, args[i], need) && !(isLost && need == needsAll)
		if need == needsNothing {
			args[i] = fr.kept(args[i])
		}
	}
	if !known {
		switch {
		case !changesCollection(e.op):
		case args[0] == unknown:
			c.loseCollections(e.effect)
		default:
			c.spoilt[args[0]] = true
		}
		return unknown
	}
	result := c.try(fr, func() term.Value { return collectionOperation(e, c.f, fr.at, args) })
	if result.IsCollection() {
		c.lastSerial = max(c.lastSerial, term.Serial(result))
	}
	return result
}

func collectionOperation(e *expr, f *lift.Frame, at lift.Site, args []term.Value) term.Value {
	s := lift.Store(e.effect.handle)
	switch e.op {
	case opArray:
		return s.Array(f, at, args[0].Int(), args[1])
	case opFromList:
		return s.FromList(f, at, args[0])
	case opSlice:
		return s.Slice(f, at, args[0], args[1].Int(), args[2].Int())
	case opTable:
		return s.Table(f, at)
	case opAt:
		return s.At(f, at, args[0], args[1].Int())
	case opSize:
		return term.Int(s.Size(f, args[0]))
	case opItems:
		return s.Items(f, at, args[0])
	case opFindKey:
		return s.Find(f, at, args[0], args[1])
	case opHasKey:
		return term.Bool(s.Has(f, at, args[0], args[1]))
	case opCount:
		return term.Int(s.Count(f, args[0]))
	case opKeys:
		return s.Keys(f, at, args[0])
	case opValues:
		return s.Values(f, at, args[0])
	case opPopItem:
		return s.Pop(f, at, args[0])
	case opSet:
		s.Set(f, at, args[0], args[1].Int(), args[2])
	case opPushItem:
		s.Push(f, at, args[0], args[1])
	case opResize:
		s.Resize(f, at, args[0], args[1].Int(), args[2])
	case opEnter:
		s.Enter(f, at, args[0], args[1], args[2])
	case opDelete:
		s.Delete(f, at, args[0], args[1])
	}
	return term.Unit
}
