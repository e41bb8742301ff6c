package builtin

import (
	"slices"

	"github.com/slift-lang/slift/lift"
	"github.com/slift-lang/slift/lift/term"
)

// cellSize is the bytes of a cell of a list, and of a pair.
const cellSize = 3 * term.Size

var pairCon = term.TupleCon(2)

// A listBuilder makes a list from its first element to its last, and counts each cell.
type listBuilder struct {
	f     *lift.Frame
	at    lift.Site
	first lift.Term
	tail  *lift.Term // of the last cell so far
}

func (b *listBuilder) add(v lift.Term) {
	b.f.Alloc(b.at, cellSize)
	b.addReserved(v)
}

// addReserved is add for a cell whose memory is counted already.
func (b *listBuilder) addReserved(v lift.Term) {
	b.f.Spend(b.at, 1)
	cell := term.ConsCon.Of2(v, term.NilCon.Constant())
	if b.tail == nil {
		b.first = cell
	} else {
		*b.tail = cell
	}
	b.tail = term.FieldOf(cell, 1)
}

// addPart adds a part of a longer string.
func (b *listBuilder) addPart(s string) {
	b.f.Alloc(b.at, 2*term.Size+len(s))
	b.add(term.Text(b.f.Part(s)))
}

func (b *listBuilder) list() lift.Term {
	if b.tail == nil {
		return term.NilCon.Constant()
	}
	return b.first
}

// Nth returns the element of a list at an index, or ends the run if there is none.
func Nth(f *lift.Frame, at lift.Site, list lift.Term, index int64) lift.Term {
	if list.Suspended() && index >= 0 && index < f.Count(at, list) {
		return f.NthInPlace(at, list, index)
	}
	rest := Drop(f, at, list, index)
	if index < 0 || !rest.Is(term.ConsCon) {
		panic(faultf(f, at, "the index %d is outside a list of length %d", index, f.Count(at, list)))
	}
	return term.Field(rest, 0)
}

// Drop returns a list without its first n elements.
func Drop(f *lift.Frame, at lift.Site, list lift.Term, n int64) lift.Term {
	for ; n > 0 && list.Is(term.ConsCon); n-- {
		f.Spend(at, 1)
		list = term.Field(list, 1)
	}
	return list
}

// Take returns the first n elements of a list.
func Take(f *lift.Frame, at lift.Site, list lift.Term, n int64) lift.Term {
	taken := listBuilder{f: f, at: at}
	for ; n > 0 && list.Is(term.ConsCon); n-- {
		taken.add(term.Field(list, 0))
		list = term.Field(list, 1)
	}
	return taken.list()
}

// Zip returns the pairs of the elements of two lists, up to the end of the shorter.
func Zip(f *lift.Frame, at lift.Site, as, bs lift.Term) lift.Term {
	pairs := listBuilder{f: f, at: at}
	for as.Is(term.ConsCon) && bs.Is(term.ConsCon) {
		f.Alloc(at, cellSize)
		pairs.add(pairCon.Of2(term.Field(as, 0), term.Field(bs, 0)))
		as = term.Field(as, 1)
		bs = term.Field(bs, 1)
	}
	return pairs.list()
}

// Concat returns the elements of a list of lists.
func Concat(f *lift.Frame, at lift.Site, lists lift.Term) lift.Term {
	all := listBuilder{f: f, at: at}
	for list := range lists.Elements() {
		f.Spend(at, 1)
		for v := range list.Elements() {
			all.add(v)
		}
	}
	return all.list()
}

// Range returns the integers from one up to, but without, another.
func Range(f *lift.Frame, at lift.Site, from, to int64) lift.Term {
	numbers := listBuilder{f: f, at: at}
	if from < to {
		reserve(f, at, uint64(to-from), cellSize)
	}
	for i := from; i < to; i++ {
		numbers.addReserved(term.Int(i))
	}
	return numbers.list()
}

// RepeatList returns n copies of a list, one after another.
func RepeatList(f *lift.Frame, at lift.Site, list lift.Term, n int64) lift.Term {
	copies := listBuilder{f: f, at: at}
	length := int(f.Count(at, list))
	if n <= 0 || length == 0 {
		return copies.list()
	}
	reserve(f, at, uint64(n), length*cellSize)
	for range n {
		for v := range list.Elements() {
			copies.addReserved(v)
		}
	}
	return copies.list()
}

// IndexOfElement returns the index of the first element of a list that equals v, or -1.
func IndexOfElement(f *lift.Frame, at lift.Site, list, v lift.Term) int64 {
	index := int64(0)
	for element := range list.Elements() {
		f.Spend(at, 1)
		if f.Equal(at, element, v) {
			return index
		}
		index++
	}
	return -1
}

// ContainsElement reports whether an element of a list equals v.
func ContainsElement(f *lift.Frame, at lift.Site, list, v lift.Term) bool {
	return IndexOfElement(f, at, list, v) >= 0
}

// Distinct returns a list without the elements that equal an earlier one.
func Distinct(f *lift.Frame, at lift.Site, list lift.Term) lift.Term {
	entries := sortedEntries(f, at, list, itself)
	entries = slices.CompactFunc(entries, func(a, b entry) bool { return f.Equal(at, a.element, b.element) })
	slices.SortFunc(entries, func(a, b entry) int {
		f.Spend(at, 1)
		return a.index - b.index
	})
	return listOf(f, at, entries)
}

// Sorted returns the elements of a list in the order of Frame.Compare.
func Sorted(f *lift.Frame, at lift.Site, list lift.Term) lift.Term {
	return listOf(f, at, sortedEntries(f, at, list, itself))
}

// SortedByKey returns a list of pairs in the order of their first parts. Equal ones keep their order.
func SortedByKey(f *lift.Frame, at lift.Site, pairs lift.Term) lift.Term {
	key := func(pair lift.Term) lift.Term { return term.Field(pair, 0) }
	return listOf(f, at, sortedEntries(f, at, pairs, key))
}

// An entry is an element of a list, and where it stands.
type entry struct {
	element lift.Term
	index   int
}

func itself(v lift.Term) lift.Term { return v }

// sortedEntries returns the entries of a list by a key, and those of one key by their indices.
func sortedEntries(f *lift.Frame, at lift.Site, list lift.Term, key func(lift.Term) lift.Term) []entry {
	length := int(f.Count(at, list))
	f.Alloc(at, length*2*term.Size)
	entries := make([]entry, 0, length)
	for v := range list.Elements() {
		f.Spend(at, 1)
		entries = append(entries, entry{v, len(entries)})
	}
	slices.SortFunc(entries, func(a, b entry) int {
		f.Spend(at, 2)
		order := f.Compare(at, key(a.element), key(b.element))
		if order == 0 {
			return a.index - b.index
		}
		return int(order)
	})
	return entries
}

func listOf(f *lift.Frame, at lift.Site, entries []entry) lift.Term {
	elements := listBuilder{f: f, at: at}
	for _, e := range entries {
		elements.add(e.element)
	}
	return elements.list()
}
