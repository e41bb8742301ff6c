package lift

import (
	"unsafe"

	"github.com/slift-lang/slift/lift/internal/ledger"
	"github.com/slift-lang/slift/lift/term"
)

// This file puts arrays and tables on the trail. Each item counts as a cell, and so does their number;
// the stamps are in the collection's ledger. An item that is added is not saved: restoring the size
// drops it, and if its place was ever in use, the item there was saved when it was dropped.
//
// Undoing a choice thus restores each item, and the size, at most once, and in any order. For that a
// collection never gives up room, and an item may be restored beyond the size, which follows.
//
// A change counts its work and saves all that it must before it alters anything, so that a limit
// which ends the run leaves the collection whole.

// theSize is the item of an undo that has the number of items, as an Int.
const theSize = -1

// saves reports whether a change to a collection may have to be undone.
func (r *run) saves(c *term.Collection) bool { return c.Stamp < r.choice }

// ledgerOf returns the ledger of a collection, and makes one if there is none.
func (f *Frame) ledgerOf(at Site, c *term.Collection) *ledger.Ledger {
	if c.Ledger == nil {
		f.Alloc(at, int(unsafe.Sizeof(ledger.Ledger{})))
		c.Ledger = &ledger.Ledger{}
	}
	return c.Ledger
}

// stamped returns the ledger of a collection, with a stamp of this run for all its room.
func (f *Frame) stamped(at Site, c *term.Collection) *ledger.Ledger {
	l := f.ledgerOf(at, c)
	if l.Run != f.run.identity() {
		l.Run = f.run.identity()
		l.Stamps = nil
		l.SizeStamp = 0
	}
	if len(l.Stamps) < cap(c.Items) {
		f.Alloc(at, cap(c.Items)*ledger.StampBytes)
		stamps := make([]int64, cap(c.Items))
		copy(stamps, l.Stamps)
		l.Stamps = stamps
	}
	return l
}

// saveItem puts an item on the trail, unless the current choice has done so.
func (f *Frame) saveItem(at Site, collection Term, item int) {
	r := f.run
	c := collection.Collection()
	l := f.stamped(at, c)
	if l.Stamps[item] >= r.choice {
		return
	}
	u := undo{values: [2]Term{collection, c.Items[item]}, stamp: max(c.Stamp, l.Stamps[item]), choice: r.choice, item: int32(item)}
	if isKeyItem(c, item) {
		mark := l.Marks[item/entrySize]
		u.hash = mark.Hash
		u.order = mark.Order
	}
	r.trail = append(r.trail, u)
	l.Stamps[item] = r.choice
}

// isKeyItem reports whether an item is a key that an index knows. No other key is ever saved.
func isKeyItem(c *term.Collection, item int) bool { return isIndexed(c) && item%entrySize == 0 }

// saveSize is saveItem for the number of items.
func (f *Frame) saveSize(at Site, collection Term) {
	r := f.run
	c := collection.Collection()
	l := f.stamped(at, c)
	if l.SizeStamp >= r.choice {
		return
	}
	size := term.Int(int64(len(c.Items)))
	r.trail = append(r.trail, undo{values: [2]Term{collection, size}, stamp: max(c.Stamp, l.SizeStamp), choice: r.choice, item: theSize})
	l.SizeStamp = r.choice
}

// addItems adds n items to a collection, and returns them for the caller to fill.
func (f *Frame) addItems(at Site, collection Term, n int) []Term {
	r := f.run
	r.effects++
	c := collection.Collection()
	size := len(c.Items)
	if size+n > cap(c.Items) {
		f.reserveItems(at, c, size+n)
	}
	if r.saves(c) {
		f.saveSize(at, collection)
		for item := size; item < size+n; item++ {
			c.Ledger.Stamps[item] = r.choice
		}
	}
	c.Items = c.Items[:size+n]
	return c.Items[size:]
}

// dropItems takes the last n items off a collection.
func (f *Frame) dropItems(at Site, collection Term, n int) {
	f.run.effects++
	f.work(at, n)
	c := collection.Collection()
	size := len(c.Items) - n
	if f.run.saves(c) {
		f.saveSize(at, collection)
		for item := size; item < len(c.Items); item++ {
			f.spend(at, itemEffort)
			f.saveItem(at, collection, item)
		}
	}
	setSize(c, size)
}

// setSize gives a collection a number of items within its room, and clears those beyond.
func setSize(c *term.Collection, size int) {
	if size < len(c.Items) {
		for item := size; isIndexed(c) && item < len(c.Items); item += entrySize {
			c.Ledger.Unlink(item / entrySize)
		}
		clear(c.Items[size:])
	}
	c.Items = c.Items[:size]
}

// restoreItem puts back what saveItem or saveSize has saved.
func restoreItem(u *undo) {
	c := u.values[0].Collection()
	old := u.values[1]
	item := int(u.item)
	switch {
	case item == theSize:
		setSize(c, int(old.Int()))
		c.Ledger.SizeStamp = u.stamp
		return
	case isKeyItem(c, item):
		replaceKey(c, item, old, ledger.Mark{Order: u.order, Hash: u.hash})
	default:
		c.Items[:cap(c.Items)][item] = old
	}
	c.Ledger.Stamps[item] = u.stamp
}
