package lift

import (
	"sync/atomic"
	"unsafe"

	"github.com/slift-lang/slift/lift/term"
)

// A Cache belongs to one place in a program, which uses it either for Seek or for Recall.
type Cache struct {
	// found is, for Seek, a layout in the high half and the index of the key in the low one.
	found atomic.Uint64
}

// Found returns what Seek would, if the list has the layout that Seek last met with this cache.
// Otherwise it returns the zero Term.
func (c *Cache) Found(list Term) Term {
	found := c.found.Load()
	if int32(found>>32) != term.Layout(list) || found == 0 {
		return Term{}
	}
	return term.Skip(list, int(uint32(found)))
}

// Seek returns a list of pairs from the first whose first part has the text of key, or the
// empty list. With a cache, which may be nil, the key must always be the same.
func (f *Frame) Seek(at Site, cache *Cache, key, list Term) Term {
	if list.Suspended() {
		return f.readerAt(at).Seek(key, list)
	}
	layout := term.Layout(list)
	rest := list
	index := 0
	for rest.Is(term.ConsCon) && !term.SameText(term.Field(term.Field(rest, 0), 0), key) {
		rest = term.Field(rest, 1)
		index++
		if index%itemsAtOnce == 0 {
			f.work(at, itemsAtOnce)
		}
	}
	f.work(at, index%itemsAtOnce)
	if cache != nil && layout > 0 && rest.Is(term.ConsCon) {
		cache.found.Store(uint64(layout)<<32 | uint64(index))
	}
	return rest
}

// SeekEqual is Seek for a key of any sort.
func (f *Frame) SeekEqual(at Site, key, list Term) Term {
	if list.Suspended() {
		return f.readerAt(at).Seek(key, list)
	}
	for list.Is(term.ConsCon) && !f.Equal(at, term.Field(term.Field(list, 0), 0), key) {
		f.Step(at)
		list = term.Field(list, 1)
	}
	return list
}

// recallSize is the number of results that a run remembers. A new one replaces whichever
// has its place.
const recallSize = 1 << 8

type recalled struct {
	cache                *Cache
	key, context, result Term
}

// A recallTable holds the results of pure functions, for one run.
type recallTable struct {
	entries *[recallSize]recalled
	used    bool
}

func (t *recallTable) clear() {
	if t.used {
		clear(t.entries[:])
		t.used = false
	}
}

// spread returns the index for some bits in a table of recallSize entries.
func spread(bits uint64) uint8 { return uint8(bits * 0x9e3779b97f4a7c15 >> 56) }

func recallIndex(cache *Cache, key Term) uint8 {
	return spread(uint64(uintptr(unsafe.Pointer(cache))) ^ term.Hash(key))
}

// Recall returns what was last given to Remember with the same cache, key and context, or the
// zero Term. Keys are the same if they are one term or one name.
func (f *Frame) Recall(cache *Cache, key, context Term) Term {
	table := &f.run.recalled
	if !table.used {
		return Term{}
	}
	e := &table.entries[recallIndex(cache, key)]
	if e.cache == cache && e.context == context && (e.key == key || key.Kind() == term.StringKind && term.SameText(e.key, key)) {
		return e.result
	}
	return Term{}
}

// Remember keeps a result for Recall.
func (f *Frame) Remember(cache *Cache, key, context, result Term) {
	table := &f.run.recalled
	if table.entries == nil {
		table.entries = new([recallSize]recalled)
	}
	table.used = true
	table.entries[recallIndex(cache, key)] = recalled{cache, key, context, result}
}
