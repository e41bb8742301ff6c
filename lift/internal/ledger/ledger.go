// Package ledger holds what an array or a table needs beside its items: the hash index of a
// table, and the stamps that tell which items backtracking has saved.
//
// It has numbers only, so a collector need not look at it. Most small tables and arrays never get
// a ledger.
package ledger

import (
	"slices"
	"unsafe"
)

// A Ledger belongs to one array or table.
type Ledger struct {
	// Stamps has, for each item, the choice within which it was added or last saved. SizeStamp is
	// the same for their number. Both are good only in the run that has the number Run.
	Stamps    []int64
	SizeStamp int64
	Run       int64

	Index
}

// StampBytes is the size of a stamp.
const StampBytes = 8

// Bytes returns the memory that l, which may be nil, takes.
func (l *Ledger) Bytes() int {
	if l == nil {
		return 0
	}
	return int(unsafe.Sizeof(*l)) + len(l.Stamps)*StampBytes + IndexBytes(len(l.Marks))
}

// Copy returns the ledger for a copy of the items in another run. It is nil unless l has an index.
func (l *Ledger) Copy() *Ledger {
	if l == nil || l.Marks == nil {
		return nil
	}
	index := l.Index
	index.Marks = slices.Clone(index.Marks)
	index.buckets = slices.Clone(index.buckets)
	return &Ledger{Index: index}
}
