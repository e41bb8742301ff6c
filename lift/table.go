package lift

import (
	"github.com/slift-lang/slift/lift/internal/ledger"
	"github.com/slift-lang/slift/lift/term"
)

// This file has the operations of a Store on tables.
//
// The entries lie side by side in the items, with no gap. A new one goes last, and the last takes the
// place of one that is deleted. So a table grows, shrinks and is undone as an array is.
//
// A small table is only its items, and is searched from the start. It gets a ledger.Index when it
// outgrows that, or at its first deletion, since the index also knows the order of first entry.
//
// A key that is a text is first looked for where guess.go says, and is then not hashed.

const (
	// entrySize is the number of items in an entry: the key, then the value.
	entrySize = 2
	// firstEntries is the room of a new table, and smallEntries the most that one has without an index.
	firstEntries = 4
	smallEntries = 8
)

// absent is the position of a key that a table does not have.
const absent = -1

// textCon is the constructor of a String or an Id.
var textCon = term.Text("").Con()

// locate returns the item of a table that is equal to key, or absent.
func (f *Frame) locate(at Site, c *term.Collection, key Term) int {
	if term.HoldsText(key) {
		return f.locateText(at, c, key.Con(), key)
	}
	if !isIndexed(c) {
		for i := 0; i < len(c.Items); i += entrySize {
			if f.Equal(at, key, c.Items[i]) {
				return i
			}
		}
		return absent
	}
	index := &c.Ledger.Index
	if index.Stale {
		f.rehash(at, c)
	}
	hash := f.hash(at, key)
	entry, tried := index.Probe(hash, 0)
	for entry >= 0 && key != c.Items[entry*entrySize] && !f.Equal(at, key, c.Items[entry*entrySize]) {
		entry, tried = index.Probe(hash, tried)
	}
	f.spend(at, int(tried))
	return max(entry*entrySize, absent)
}

// locateText is locate for the key that con makes of the text which a term holds.
func (f *Frame) locateText(at Site, c *term.Collection, con *term.Con, holder Term) int {
	size := len(holder.Text())
	if size > longText {
		f.spend(at, smallEntries*size/bytesPerEffort)
	}
	isKey := func(i int) bool {
		key := c.Items[i]
		return key.Int() == holder.Int() && key.Is(con) && term.SameText(key, holder)
	}
	guess := f.run.guesses.get(holder)
	i := int(guess)
	switch {
	case guess < uint(len(c.Items)) && isKey(i):
		return i
	case isIndexed(c):
		index := &c.Ledger.Index
		if index.Stale {
			f.rehash(at, c)
		}
		hash := uint32(term.TextDigest(holder))
		entry, tried := index.Probe(hash, 0)
		for entry >= 0 && !isKey(entry*entrySize) {
			entry, tried = index.Probe(hash, tried)
		}
		f.spend(at, int(tried))
		i = entry * entrySize
	default:
		i = len(c.Items) - entrySize
		for i >= 0 && !isKey(i) {
			i -= entrySize
		}
	}
	if i < 0 {
		return absent
	}
	f.run.guesses.set(holder, i)
	return i
}

func isIndexed(c *term.Collection) bool { return c.Ledger != nil && c.Ledger.Marks != nil }

func (f *Frame) hash(at Site, key Term) uint32 { return uint32(f.meterAt(at).Digest(key)) }

// index gives a table an index for all its room, unless it has one.
func (f *Frame) index(at Site, c *term.Collection) {
	room := cap(c.Items) / entrySize
	if isIndexed(c) && len(c.Ledger.Marks) >= room {
		return
	}
	isNew := !isIndexed(c)
	index := &f.ledgerOf(at, c).Index
	entries := len(c.Items) / entrySize
	f.Alloc(at, ledger.IndexBytes(room))
	f.spend(at, entries*itemEffort)
	index.Reset(room)
	for entry := range entries {
		if isNew {
			index.Marks[entry].Order = int64(entry)
		}
		index.Link(entry)
	}
	if isNew {
		index.Entered = int64(entries)
		index.Stale = true
	}
}

// rehash finds the hashes of a table's keys. If a limit stops it, the index is still whole, and stale.
func (f *Frame) rehash(at Site, c *term.Collection) {
	index := &c.Ledger.Index
	for entry := range len(c.Items) / entrySize {
		f.spend(at, lookupEffort)
		hash := f.hash(at, c.Items[entry*entrySize])
		index.Unlink(entry)
		index.Marks[entry].Hash = hash
		index.Link(entry)
	}
	index.Stale = false
}

// indexFully is index, and also finds any hashes that are missing.
func (f *Frame) indexFully(at Site, c *term.Collection) {
	f.index(at, c)
	if c.Ledger.Stale {
		f.rehash(at, c)
	}
}

// Table returns a new table with no entry.
func (s Store) Table(f *Frame, at Site) Term {
	return s.newCollection(f, at, term.TableKind, firstEntries*entrySize)
}

// Count returns the number of a table's entries.
func (s Store) Count(f *Frame, table Term) int64 { return s.Size(f, table) / entrySize }

// Find returns some value of a key in a table, or none.
func (s Store) Find(f *Frame, at Site, table, key Term) Term {
	v := s.Lookup(f, at, table, key)
	if v.IsZero() {
		return term.NoneCon.Constant()
	}
	return f.Build(at, term.SomeCon, v)
}

// Lookup returns the value of a key in a table, or the zero Term.
func (s Store) Lookup(f *Frame, at Site, table, key Term) Term {
	f.run.effects++
	c := table.Collection()
	guess := f.run.guesses.get(key)
	if hasTextAt(c, guess, key.Con(), key) {
		return c.Items[guess+1]
	}
	return valueAt(c, f.locate(at, c, key))
}

// LookupText is Lookup in a table whose keys are strings or names, of the one that a term is or holds.
func (s Store) LookupText(f *Frame, at Site, table, holder Term) Term {
	f.run.effects++
	c := table.Collection()
	guess := f.run.guesses.get(holder)
	if hasTextAt(c, guess, textCon, holder) {
		return c.Items[guess+1]
	}
	return valueAt(c, f.locateText(at, c, textCon, holder))
}

// hasTextAt reports whether it shows at once that an item is what con makes of the text in a term.
func hasTextAt(c *term.Collection, item uint, con *term.Con, holder Term) bool {
	return item < uint(len(c.Items)) && term.IsText(c.Items[item], con, holder)
}

func valueAt(c *term.Collection, key int) Term {
	if key == absent {
		return Term{}
	}
	return c.Items[key+1]
}

// Has reports whether a table has a key.
func (s Store) Has(f *Frame, at Site, table, key Term) bool {
	return !s.Lookup(f, at, table, key).IsZero()
}

// Enter gives a key a value in a table. A key that is there already keeps its place in the order.
func (s Store) Enter(f *Frame, at Site, table, key, v Term) {
	c := table.Collection()
	guess := f.run.guesses.get(key)
	if hasTextAt(c, guess, key.Con(), key) && s.Overwrite(f, table, int64(guess+1), v) {
		return
	}
	i := f.locate(at, c, key)
	if i == absent {
		f.addEntry(at, table, key, v)
	} else {
		s.Set(f, at, table, int64(i+1), v)
	}
}

// EnterText is Enter as LookupText is Lookup.
func (s Store) EnterText(f *Frame, at Site, table, holder, v Term) {
	c := table.Collection()
	guess := f.run.guesses.get(holder)
	if hasTextAt(c, guess, textCon, holder) && s.Overwrite(f, table, int64(guess+1), v) {
		return
	}
	i := f.locateText(at, c, textCon, holder)
	switch {
	case i != absent:
		s.Set(f, at, table, int64(i+1), v)
	case holder.Is(textCon):
		f.addEntry(at, table, holder, v)
	default:
		f.addEntry(at, table, f.OfText(at, textCon, holder.Text()), v)
	}
}

// addEntry adds a key that a table does not have.
func (f *Frame) addEntry(at Site, table, key, v Term) {
	c := table.Collection()
	entry := len(c.Items) / entrySize
	indexed := entry >= smallEntries || isIndexed(c)
	var hash uint32
	if indexed {
		f.reserveItems(at, c, len(c.Items)+entrySize)
		f.indexFully(at, c)
		hash = f.hash(at, key)
		key = f.packed(at, key)
	}
	added := f.addItems(at, table, entrySize)
	added[0] = key
	added[1] = v
	if indexed {
		index := &c.Ledger.Index
		index.Marks[entry] = ledger.Mark{Order: index.Entered, Hash: hash}
		index.Entered++
		index.Link(entry)
	}
}

// packed returns a key for a large table to keep. A string that a run has made lies in two blocks among
// others, which it would keep alive, and to compare it would touch both. An arena packs its own terms.
func (f *Frame) packed(at Site, key Term) Term {
	if !term.HoldsText(key) || f.run.heap != nil {
		return key
	}
	key, bytes := term.Packed(key)
	f.Alloc(at, bytes)
	return key
}

// Delete takes a key out of a table, if it is there.
func (s Store) Delete(f *Frame, at Site, table, key Term) {
	f.run.effects++
	c := table.Collection()
	gap := f.locate(at, c, key)
	if gap == absent {
		return
	}
	f.indexFully(at, c)
	if f.run.saves(c) {
		f.saveItem(at, table, gap)
		f.saveItem(at, table, gap+1)
	}
	last := len(c.Items) - entrySize
	lastKey := c.Items[last]
	lastValue := c.Items[last+1]
	f.dropItems(at, table, entrySize)
	if gap != last {
		replaceKey(c, gap, lastKey, c.Ledger.Marks[last/entrySize])
		c.Items[gap+1] = lastValue
	}
}

// replaceKey puts a key and its mark at an item of an indexed table, which may be in its spare room.
func replaceKey(c *term.Collection, item int, key Term, mark ledger.Mark) {
	index := &c.Ledger.Index
	entry := item / entrySize
	room := c.Items[:cap(c.Items)]
	if !room[item].IsZero() {
		index.Unlink(entry)
	}
	room[item] = key
	index.Marks[entry] = mark
	index.Link(entry)
}

// Keys returns the list of a table's keys, in the order of first entry.
func (s Store) Keys(f *Frame, at Site, table Term) Term { return f.listEntries(at, table, 0) }

// Values returns the list of a table's values, in the order of Keys.
func (s Store) Values(f *Frame, at Site, table Term) Term { return f.listEntries(at, table, 1) }

// listEntries returns the list of one part of each entry.
func (f *Frame) listEntries(at Site, table Term, part int) Term {
	c := table.Collection()
	entries := len(c.Items) / entrySize
	var order []int
	if isIndexed(c) {
		order = c.Ledger.Order(entries, func() { f.spend(at, 1) })
	}
	return f.listOf(at, entries, func(i int) Term {
		if order != nil {
			i = order[i]
		}
		return c.Items[i*entrySize+part]
	})
}
