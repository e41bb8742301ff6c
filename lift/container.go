package lift

import (
	"github.com/slift-lang/slift/lift/internal/godata"
	"github.com/slift-lang/slift/lift/term"
)

const (
	consSize   = 3 * term.Size
	branchSize = 6 * term.Size
)

// Equal reports whether a and b are the same up to the names of bound variables.
func (f *Frame) Equal(at Site, a, b Term) bool {
	if a == b || !a.Is(b.Con()) {
		return a == b
	}
	return f.meterAt(at).Compare(a, b) == 0
}

// Count returns the length of a list.
func (f *Frame) Count(at Site, list Term) int64 {
	if list.Suspended() {
		return int64(godata.Count(list))
	}
	n := 0
	for ; list.Is(term.ConsCon); list = term.Field(list, 1) {
		n++
		if n%itemsAtOnce == 0 {
			f.work(at, itemsAtOnce)
		}
	}
	if n >= itemsPerStep {
		f.work(at, n%itemsAtOnce)
	}
	return int64(n)
}

// appendElements appends the elements of a list to a slice.
func (f *Frame) appendElements(at Site, items []Term, list Term) []Term {
	for item := range list.Elements() {
		f.spend(at, itemEffort)
		items = append(items, item)
	}
	return items
}

// A listBuilder makes a list from its first element to its last.
type listBuilder struct {
	first Term
	tail  *Term // of the last cell so far
}

func (b *listBuilder) add(v Term) { b.addCell(term.ConsCon.Of2(v, Term{})) }

// addCell puts a cell that has no tail yet at the end.
func (b *listBuilder) addCell(cell Term) {
	b.end(cell)
	b.tail = term.FieldOf(cell, 1)
}

// end returns the list, with rest after what was added.
func (b *listBuilder) end(rest Term) Term {
	if b.tail == nil {
		b.first = rest
	} else {
		*b.tail = rest
	}
	return b.first
}

// Append returns the list a ++ b.
func (f *Frame) Append(at Site, a, b Term) Term {
	f.Alloc(at, int(f.Count(at, a))*consSize)
	var list listBuilder
	for v := range a.Elements() {
		f.spend(at, itemEffort)
		list.add(v)
	}
	return list.end(b)
}

// Reverse returns a list backward.
func (f *Frame) Reverse(at Site, list Term) Term {
	f.Alloc(at, int(f.Count(at, list))*consSize)
	reversed := term.NilCon.Constant()
	for v := range list.Elements() {
		f.spend(at, itemEffort)
		reversed = term.ConsCon.Of2(v, reversed)
	}
	return reversed
}

// Firsts returns the list of the first parts of a list of pairs.
func (f *Frame) Firsts(at Site, pairs Term) Term {
	if pairs.Suspended() {
		return f.readerAt(at).Firsts(pairs)
	}
	return f.column(at, pairs, 0)
}

// Seconds returns the list of the second parts of a list of pairs.
func (f *Frame) Seconds(at Site, pairs Term) Term { return f.column(at, pairs, 1) }

func (f *Frame) column(at Site, pairs Term, i int) Term {
	if !pairs.Is(term.ConsCon) {
		return pairs
	}
	f.Alloc(at, int(f.Count(at, pairs))*consSize)
	var list listBuilder
	for pair := range pairs.Elements() {
		f.spend(at, itemEffort)
		list.add(term.Field(pair, i))
	}
	return list.end(term.NilCon.Constant())
}

// Find returns the value of key in a map, or the zero Term.
func (f *Frame) Find(at Site, key, table Term) Term { return f.meterAt(at).Find(key, table) }

// Lookup returns some value of key in a map, or none.
func (f *Frame) Lookup(at Site, key, table Term) Term {
	v := f.Find(at, key, table)
	return term.Option(v, !v.IsZero())
}

// Insert returns a map with key bound to v.
func (f *Frame) Insert(at Site, key, v, table Term) Term {
	f.Alloc(at, int(table.Height()+1)*branchSize)
	return f.meterAt(at).Insert(key, v, table)
}

// Remove returns a map without key.
func (f *Frame) Remove(at Site, key, table Term) Term {
	f.Alloc(at, int(table.Height())*branchSize)
	return f.meterAt(at).Remove(key, table)
}

// Entries returns the list of a map's pairs, in the order of the keys.
func (f *Frame) Entries(at Site, table Term) Term {
	var pairs listBuilder
	n := 0
	for key, v := range table.Entries() {
		f.Alloc(at, 2*consSize)
		f.spend(at, 2*itemEffort)
		pairs.add(pairCon.Of2(key, v))
		n++
	}
	f.work(at, n)
	return pairs.end(term.NilCon.Constant())
}

// Substitute returns body[v/name].
func (f *Frame) Substitute(at Site, body, v Term, name string) Term {
	return f.substitute(at, body, []string{name}, []Term{v})
}

// SubstituteAll returns body[values/names], for two lists.
func (f *Frame) SubstituteAll(at Site, body, values, names Term) Term {
	var texts []string
	for name := range names.Elements() {
		f.spend(at, lookupEffort)
		texts = append(texts, name.Text())
	}
	all := f.appendElements(at, nil, values)
	f.checkCount(at, len(all), len(texts))
	return f.substitute(at, body, texts, all)
}

func (f *Frame) substitute(at Site, body Term, names []string, values []Term) Term {
	meter := f.meterAt(at)
	result, nodes := meter.SubstituteCounting(body, names, values)
	// Each term that it goes through counts as made, but a list may be long.
	f.Alloc(at, max(nodes*consSize, int(meter.Made)))
	f.work(at, nodes)
	return result
}

// Syntax is t.Syntax(), counted.
func (f *Frame) Syntax(at Site, t Term) Term {
	if t.Suspended() {
		return f.realize(at, t)
	}
	return t
}

//go:noinline
func (f *Frame) realize(at Site, t Term) Term {
	meter := f.meterAt(at)
	t = meter.Syntax(t)
	f.allocSyntax(at, meter.Made)
	return t
}

// allocSyntax counts the bytes of syntax that the runtime has made to take it apart. That is seldom
// kept, and what a rule makes of it counts again, so up to half of the limit is free.
func (f *Frame) allocSyntax(at Site, bytes int64) {
	r := f.run
	if r.heap != nil {
		f.hasten(at, int(bytes))
		return
	}
	r.syntaxBytes += bytes
	f.Alloc(at, int(min(max(r.syntaxBytes-r.options.Memory/2, 0), bytes)))
}

func (f *Frame) checkCount(at Site, values, names int) {
	if values != names {
		panic(f.run.errorf(at, f.run.cause, "wrong number of values: found %d, wanted %d", values, names))
	}
}
