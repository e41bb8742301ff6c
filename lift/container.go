package lift

import "github.com/slift-lang/slift/lift/term"

const (
	consSize   = 3 * term.Size
	branchSize = 6 * term.Size
)

// Equal reports whether a and b are the same up to the names of bound variables.
func (f *Frame) Equal(at Site, a, b Term) bool {
	if a == b || !a.Is(b.Con()) {
		return a == b
	}
	if !a.Compound() {
		return term.Equal(a, b)
	}
	// The size of a term is not known, so a slow comparison must notice the time.
	f.run.checkContext(at)
	return term.Equal(a, b)
}

// Count returns the length of a list.
func (f *Frame) Count(at Site, list Term) int64 {
	n := 0
	for ; list.Is(term.ConsCon); list = list.Field(1) {
		n++
	}
	if n >= itemsPerStep {
		f.work(at, n)
	}
	return int64(n)
}

// Append returns the list a ++ b.
func (f *Frame) Append(at Site, a, b Term) Term {
	f.Alloc(at, int(f.Count(at, a))*consSize)
	return term.Prepend(a.Slice(), b)
}

// Reverse returns a list backward.
func (f *Frame) Reverse(at Site, list Term) Term {
	f.Alloc(at, int(f.Count(at, list))*consSize)
	reversed := term.NilCon.Constant()
	for v := range list.Elements() {
		reversed = term.ConsCon.Of2(v, reversed)
	}
	return reversed
}

// Firsts returns the list of the first parts of a list of pairs.
func (f *Frame) Firsts(at Site, pairs Term) Term { return f.column(at, pairs, 0) }

// Seconds returns the list of the second parts of a list of pairs.
func (f *Frame) Seconds(at Site, pairs Term) Term { return f.column(at, pairs, 1) }

func (f *Frame) column(at Site, pairs Term, i int) Term {
	f.Alloc(at, int(f.Count(at, pairs))*consSize)
	return pairs.Map(func(pair Term) Term { return pair.Field(i) })
}

// Insert returns a map with key bound to v.
func (f *Frame) Insert(at Site, key, v, table Term) Term {
	f.Alloc(at, int(table.Height()+1)*branchSize)
	return term.Insert(key, v, table)
}

// Remove returns a map without key.
func (f *Frame) Remove(at Site, key, table Term) Term {
	f.Alloc(at, int(table.Height())*branchSize)
	return term.Remove(key, table)
}

// Entries returns the list of a map's pairs, in the order of the keys.
func (f *Frame) Entries(at Site, table Term) Term {
	var pairs []Term
	pair := term.TupleCon(2)
	for key, v := range table.Entries() {
		f.Alloc(at, 2*consSize)
		pairs = append(pairs, pair.Of2(key, v))
	}
	f.work(at, len(pairs))
	return term.List(pairs...)
}

// Substitute returns body[v/name].
func (f *Frame) Substitute(at Site, body, v Term, name string) Term {
	return f.substitute(at, body, []string{name}, []Term{v})
}

// SubstituteAll returns body[values/names], for two lists.
func (f *Frame) SubstituteAll(at Site, body, values, names Term) Term {
	var texts []string
	for name := range names.Elements() {
		texts = append(texts, name.Text())
	}
	all := values.Slice()
	f.checkCount(at, len(all), len(texts))
	return f.substitute(at, body, texts, all)
}

func (f *Frame) substitute(at Site, body Term, names []string, values []Term) Term {
	result, nodes := term.SubstituteCounting(body, names, values)
	f.Alloc(at, nodes*consSize)
	f.work(at, nodes)
	return result
}

func (f *Frame) checkCount(at Site, values, names int) {
	if values != names {
		panic(f.run.errorf(at, f.run.cause, "wrong number of values: found %d, wanted %d", values, names))
	}
}
