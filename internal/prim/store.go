package prim

import (
	"slices"

	"github.com/slift-lang/slift/lift"
	"github.com/slift-lang/slift/lift/term"
)

// This file has the operations of a Store on arrays and tables.

// The sorts of a store's arrays and tables.
var (
	storedArray = term.SortOf(term.ArrayKind, Carried)
	storedTable = term.SortOf(term.TableKind, sortK, Carried)
)

// The operations that some stage treats in a way of its own.
var (
	SetItem = &Func{Name: "set", Params: sorts{storedArray, integer, Carried}, Result: unit, Fails: true, Go: SitedCommand3(lift.Store.Set)}
	FindKey = &Func{Name: "find", Params: sorts{storedTable, sortK}, Result: optionOf(Carried), NeverFails: true, Cost: Counted, Go: SitedQuery2(lift.Store.Find)}
	HasKey  = &Func{Name: "has", Params: sorts{storedTable, sortK}, Result: boolean, NeverFails: true, Cost: Counted, Go: SitedQuery2(lift.Store.Has)}
	Keys    = &Func{Name: "keys", Params: sorts{storedTable}, Result: listOf(sortK), NeverFails: true, Cost: Counted, Go: SitedQuery1(lift.Store.Keys)}
	Enter   = &Func{Name: "enter", Params: sorts{storedTable, sortK, Carried}, Result: unit, NeverFails: true, Cost: Counted, Go: SitedCommand3(lift.Store.Enter)}
)

// CollectionOps are all the operations of this file.
var CollectionOps = slices.Concat(CollectionMakers, CollectionReaders, CollectionWriters)

// CollectionMakers are the operations that give a new array or table.
var CollectionMakers = []*Func{
	{Name: "array", Params: sorts{integer, Carried}, Result: storedArray, Fails: true, Cost: Counted, Go: SitedQuery2(lift.Store.Array)},
	{Name: "fromList", Params: sorts{listOf(Carried)}, Result: storedArray, NeverFails: true, Cost: Counted, Go: SitedQuery1(lift.Store.FromList)},
	{Name: "slice", Params: sorts{storedArray, integer, integer}, Result: storedArray, Fails: true, Cost: Counted, Go: SitedQuery3(lift.Store.Slice)},
	{Name: "table", Result: storedTable, NeverFails: true, Go: SitedQuery0(lift.Store.Table)},
}

// CollectionReaders are the operations that only look at one.
var CollectionReaders = []*Func{
	{Name: "at", Params: sorts{storedArray, integer}, Result: Carried, Fails: true, Go: SitedQuery2(lift.Store.At)},
	{Name: "size", Params: sorts{storedArray}, Result: integer, NeverFails: true, Go: Query1(lift.Store.Size)},
	{Name: "items", Params: sorts{storedArray}, Result: listOf(Carried), NeverFails: true, Cost: Counted, Go: SitedQuery1(lift.Store.Items)},
	FindKey,
	HasKey,
	{Name: "count", Params: sorts{storedTable}, Result: integer, NeverFails: true, Go: Query1(lift.Store.Count)},
	Keys,
	{Name: "values", Params: sorts{storedTable}, Result: listOf(Carried), NeverFails: true, Cost: Counted, Go: SitedQuery1(lift.Store.Values)},
}

// CollectionWriters are the operations that change one.
var CollectionWriters = []*Func{
	SetItem,
	{Name: "push", Params: sorts{storedArray, Carried}, Result: unit, NeverFails: true, Cost: Counted, Go: SitedCommand2(lift.Store.Push)},
	{Name: "pop", Params: sorts{storedArray}, Result: optionOf(Carried), NeverFails: true, Go: SitedQuery1(lift.Store.Pop)},
	{Name: "resize", Params: sorts{storedArray, integer, Carried}, Result: unit, Fails: true, Cost: Counted, Go: SitedCommand3(lift.Store.Resize)},
	Enter,
	{Name: "delete", Params: sorts{storedTable, sortK}, Result: unit, NeverFails: true, Cost: Counted, Go: SitedCommand2(lift.Store.Delete)},
}

// SitedQuery2 takes an operation that has a result, and may fail or allocate.
func SitedQuery2[H handle, A, B, R any](fn func(H, *lift.Frame, lift.Site, A, B) R) Go {
	a := unboxer[A]()
	b := unboxer[B]()
	box := boxer[R]()
	return describe(fn, func(f *lift.Frame, at lift.Site, effect lift.Effect, args []term.Value) term.Value {
		return box(fn(H(effect), f, at, a(args[0]), b(args[1])))
	})
}

// SitedQuery3 takes an operation that has a result, and may fail or allocate.
func SitedQuery3[H handle, A, B, C, R any](fn func(H, *lift.Frame, lift.Site, A, B, C) R) Go {
	a := unboxer[A]()
	b := unboxer[B]()
	c := unboxer[C]()
	box := boxer[R]()
	return describe(fn, func(f *lift.Frame, at lift.Site, effect lift.Effect, args []term.Value) term.Value {
		return box(fn(H(effect), f, at, a(args[0]), b(args[1]), c(args[2])))
	})
}

// SitedCommand2 takes an operation that has no result, and may fail or allocate.
func SitedCommand2[H handle, A, B any](fn func(H, *lift.Frame, lift.Site, A, B)) Go {
	a := unboxer[A]()
	b := unboxer[B]()
	return describe(fn, func(f *lift.Frame, at lift.Site, effect lift.Effect, args []term.Value) term.Value {
		fn(H(effect), f, at, a(args[0]), b(args[1]))
		return term.Unit
	})
}

// SitedCommand3 takes an operation that has no result, and may fail or allocate.
func SitedCommand3[H handle, A, B, C any](fn func(H, *lift.Frame, lift.Site, A, B, C)) Go {
	a := unboxer[A]()
	b := unboxer[B]()
	c := unboxer[C]()
	return describe(fn, func(f *lift.Frame, at lift.Site, effect lift.Effect, args []term.Value) term.Value {
		fn(H(effect), f, at, a(args[0]), b(args[1]), c(args[2]))
		return term.Unit
	})
}
