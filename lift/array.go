package lift

import (
	"math/bits"

	"github.com/slift-lang/slift/lift/internal/link"
	"github.com/slift-lang/slift/lift/term"
)

// This file has the operations of a Store on arrays. An array, like a table, is on Go's heap even
// beside an arena, and never moves. Before a change to one, saveItem, addItems or dropItems
// in itemtrail.go saves what backtracking needs.

// maxItems bounds a collection whatever the limits, since Go cannot recover from an allocation that
// fails. It is 4 GiB of items, or 256 MiB on a platform of 32 bits.
const maxItems = 1 << (20 + bits.UintSize/8)

// collectionBytes is what a collection takes beside its items.
const collectionBytes = 4 * term.Size

// newCollection returns an empty array or table with room for some items.
func (s Store) newCollection(f *Frame, at Site, kind term.Kind, room int) Term {
	f.Alloc(at, collectionBytes+max(room, 2)*term.Size)
	r := f.run
	r.effects++
	stamp := r.choice
	if s.lasting {
		stamp = link.Lasting
	}
	return term.NewCollection(kind, room, stamp, r.serials.Next())
}

// checkSize returns a size that a program has asked for, or ends the run if no array can have it.
func (f *Frame) checkSize(at Site, size int64) int {
	r := f.run
	if size < 0 {
		panic(r.errorf(at, r.cause, "an array cannot have the size %d", size))
	}
	if size > maxItems {
		panic(r.errorf(at, ErrMemoryLimit, "an array of %d elements is larger than the limit of %d", size, maxItems))
	}
	return int(size)
}

// reserveItems gives a collection room for n items, and at least twice what it had if that was less.
func (f *Frame) reserveItems(at Site, c *term.Collection, n int) {
	if n <= cap(c.Items) {
		return
	}
	if n > maxItems {
		panic(f.run.errorf(at, ErrMemoryLimit, "an array or a table cannot grow beyond the limit of %d bytes", maxItems*term.Size))
	}
	room := min(max(n, 2*cap(c.Items)), maxItems)
	f.Alloc(at, room*term.Size)
	items := f.appendItems(at, make([]Term, 0, room), c.Items)
	// The old room may be part of the collection's own allocation, and would keep its terms alive.
	clear(c.Items)
	c.Items = items
}

// appendItems appends more to items, which has room for them.
func (f *Frame) appendItems(at Site, items, more []Term) []Term {
	for len(more) > 0 {
		n := min(len(more), itemsAtOnce)
		f.work(at, n)
		items = append(items, more[:n]...)
		more = more[n:]
	}
	return items
}

// Array returns a new array of a size, with v for each element.
func (s Store) Array(f *Frame, at Site, size int64, v Term) Term {
	array := s.newCollection(f, at, term.ArrayKind, f.checkSize(at, size))
	s.Resize(f, at, array, size, v)
	return array
}

// FromList returns a new array of the elements of a list.
func (s Store) FromList(f *Frame, at Site, list Term) Term {
	array := s.newCollection(f, at, term.ArrayKind, f.checkSize(at, f.Count(at, list)))
	c := array.Collection()
	c.Items = f.appendElements(at, c.Items, list)
	return array
}

// Slice returns a new array of the elements from one index up to another, or ends the run.
func (s Store) Slice(f *Frame, at Site, array Term, from, to int64) Term {
	items := array.Collection().Items
	if from < 0 || from > to || to > int64(len(items)) {
		panic(f.run.errorf(at, f.run.cause, "the range from %d to %d is outside an array of size %d", from, to, len(items)))
	}
	slice := s.newCollection(f, at, term.ArrayKind, int(to-from))
	c := slice.Collection()
	c.Items = f.appendItems(at, c.Items, items[from:to])
	return slice
}

// Size returns the number of an array's elements.
func (s Store) Size(f *Frame, array Term) int64 {
	f.run.effects++
	return int64(len(array.Collection().Items))
}

// A badIndex is the panic of an index outside an array. It is cheap enough for inlined code.
type badIndex struct {
	at    Site
	index int64
	size  int
}

// At returns an element of an array, or ends the run.
func (s Store) At(f *Frame, at Site, array Term, index int64) Term {
	f.run.effects++
	items := array.Collection().Items
	if uint64(index) >= uint64(len(items)) {
		panic(badIndex{at, index, len(items)})
	}
	return items[index]
}

// Set replaces an element of an array, or ends the run.
func (s Store) Set(f *Frame, at Site, array Term, index int64, v Term) {
	c := array.Collection()
	if uint64(index) >= uint64(len(c.Items)) {
		panic(badIndex{at, index, len(c.Items)})
	}
	f.run.effects++
	if f.run.saves(c) {
		f.saveItem(at, array, int(index))
	}
	c.Items[index] = v
}

// Overwrite is Set and reports true, if the index is good and nothing has to be saved. Go inlines it.
func (s Store) Overwrite(f *Frame, array Term, index int64, v Term) bool {
	c := array.Collection()
	if uint64(index) >= uint64(len(c.Items)) || f.run.saves(c) {
		return false
	}
	f.run.effects++
	c.Items[index] = v
	return true
}

// Push adds an element at the end of an array.
func (s Store) Push(f *Frame, at Site, array, v Term) { f.addItems(at, array, 1)[0] = v }

// Pop takes the last element off an array and returns some of it, or returns none.
func (s Store) Pop(f *Frame, at Site, array Term) Term {
	size := s.Size(f, array)
	if size == 0 {
		return term.NoneCon.Constant()
	}
	last := f.Build(at, term.SomeCon, s.At(f, at, array, size-1))
	f.dropItems(at, array, 1)
	return last
}

// Resize drops the elements of an array beyond a size, or adds v up to it.
func (s Store) Resize(f *Frame, at Site, array Term, size int64, v Term) {
	c := array.Collection()
	n := f.checkSize(at, size)
	if n <= len(c.Items) {
		f.dropItems(at, array, len(c.Items)-n)
		return
	}
	f.reserveItems(at, c, n)
	for len(c.Items) < n {
		more := min(n-len(c.Items), itemsAtOnce)
		f.work(at, more)
		added := f.addItems(at, array, more)
		for i := range added {
			added[i] = v
		}
	}
}

// Items returns the list of an array's elements.
func (s Store) Items(f *Frame, at Site, array Term) Term {
	items := array.Collection().Items
	return f.listOf(at, len(items), func(i int) Term { return items[i] })
}

// listOf returns a list of n items of a collection.
func (f *Frame) listOf(at Site, n int, item func(i int) Term) Term {
	f.run.effects++
	f.Alloc(at, n*consSize)
	f.work(at, n)
	list := term.NilCon.Constant()
	for i := n - 1; i >= 0; i-- {
		f.spend(at, itemEffort)
		list = term.ConsCon.Of2(item(i), list)
	}
	return list
}
