package lift

import "github.com/slift-lang/slift/lift/term"

// Drop takes n elements off the list that a State holds, which must have so many. The cells
// that only the State could reach are kept for Push.
func (s State) Drop(f *Frame, n int) {
	r := f.run
	cell := f.run.owned(s)
	list := cell.Content
	for range n {
		list = r.unused.Pop(list)
	}
	cell.Content = list
}

// Push puts an element on the list that a State holds.
func (s State) Push(f *Frame, at Site, v Term) {
	cell := f.run.owned(s)
	if f.run.unused.Empty() {
		f.Alloc(at, consSize)
	}
	cell.Content = f.run.unused.Push(v, cell.Content)
}

// Replace is Drop of one element and then Push.
func (s State) Replace(f *Frame, at Site, v Term) {
	if !term.ReplaceHead(f.run.owned(s).Content, v) {
		s.Drop(f, 1)
		s.Push(f, at, v)
	}
}

// owned returns the cell of a State, ready for a change in place. It is just small enough to inline.
func (r *run) owned(s State) *term.Cell {
	r.effects++
	if r.choice != 0 {
		s.save(r)
	}
	return &r.cells[s.index]
}

// save puts the content on the trail, which then shares it, if the current choice needs that.
//
//go:noinline
func (s State) save(r *run) {
	f := &r.root
	if f.run.cells[s.index].Stamp < f.run.choice && !s.lasting {
		s.Put(f, s.Peek(f))
	}
}
