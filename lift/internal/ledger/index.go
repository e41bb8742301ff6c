package ledger

import (
	"cmp"
	"math/bits"
	"slices"
	"unsafe"
)

// An Index finds the entries of a table by the hashes of their keys. An entry is known by its
// position, and the table compares the keys.
//
// It is open addressing with linear probing, and at most half of the buckets are in use. A removal
// moves later buckets back, so it leaves no tombstone and nothing ever needs compacting.
type Index struct {
	// Marks has one for each position that the table has room for. It is nil if there is no index.
	Marks   []Mark
	buckets []bucket
	// Entered counts the keys that have been added.
	Entered int64
	// Stale says that the hashes must be found again, since the keys are copies of other ones.
	Stale bool
}

// A Mark is what an index knows of an entry.
type Mark struct {
	Order int64 // the count of Entered when its key was added
	Hash  uint32
}

type bucket struct {
	hash  uint32
	entry uint32 // one more than the position, or 0 if the bucket is free
}

// bucketsFor returns the least power of two that is twice a number of entries, or more.
func bucketsFor(entries int) int {
	if entries == 0 {
		return 0
	}
	return 2 << bits.Len(uint(entries-1))
}

// IndexBytes returns the memory of an index with room for so many entries.
func IndexBytes(entries int) int {
	return entries*int(unsafe.Sizeof(Mark{})) + bucketsFor(entries)*int(unsafe.Sizeof(bucket{}))
}

// Reset makes room for so many entries. It keeps the marks, but each must be linked again.
func (x *Index) Reset(entries int) {
	marks := make([]Mark, entries)
	copy(marks, x.Marks)
	x.Marks = marks
	x.buckets = make([]bucket, bucketsFor(entries))
}

func (x *Index) mask() uint32 { return uint32(len(x.buckets) - 1) }

// Probe returns the position of an entry with a hash, or -1. The first call passes 0 for tried. Each
// returns how many buckets have been tried, and with that the next call finds another entry.
func (x *Index) Probe(hash, tried uint32) (position int, nowTried uint32) {
	for {
		b := x.buckets[(hash+tried)&x.mask()]
		tried++
		if b.hash == hash || b.entry == 0 {
			return int(b.entry) - 1, tried
		}
	}
}

// Link lets Probe find the entry at a position, by the hash in its mark.
func (x *Index) Link(position int) {
	hash := x.Marks[position].Hash
	at := hash & x.mask()
	for x.buckets[at].entry != 0 {
		at = (at + 1) & x.mask()
	}
	x.buckets[at] = bucket{hash, uint32(position) + 1}
}

// Unlink undoes Link.
func (x *Index) Unlink(position int) {
	mask := x.mask()
	gap := x.Marks[position].Hash & mask
	for x.buckets[gap].entry != uint32(position)+1 {
		gap = (gap + 1) & mask
	}
	// A probe stops at a free bucket. So each later one whose probe passes the gap moves into it,
	// and leaves a gap of its own.
	for at := (gap + 1) & mask; x.buckets[at].entry != 0; at = (at + 1) & mask {
		fromHome := (at - x.buckets[at].hash) & mask
		if fromHome >= (at-gap)&mask {
			x.buckets[gap] = x.buckets[at]
			gap = at
		}
	}
	x.buckets[gap] = bucket{}
}

// Order returns the positions of a table's entries in the order of first entry, or nil if they are in
// that order, as they are until a key is deleted. It calls count for each comparison.
func (x *Index) Order(entries int, count func()) []int {
	byOrder := func(a, b Mark) int {
		count()
		return cmp.Compare(a.Order, b.Order)
	}
	if x.Marks == nil || slices.IsSortedFunc(x.Marks[:entries], byOrder) {
		return nil
	}
	order := make([]int, entries)
	for i := range order {
		order[i] = i
	}
	slices.SortFunc(order, func(a, b int) int { return byOrder(x.Marks[a], x.Marks[b]) })
	return order
}
