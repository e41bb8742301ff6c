package lift

import "github.com/slift-lang/slift/lift/term"

// Drop takes n elements off the list that a State holds, which must have so many. The cells
// that only the State could reach are kept for Push.
func (s State) Drop(f *Frame, n int) {
	r := f.run
	cell := s.owner(f)
	list := cell.Content
	for range n {
		list = r.unused.Pop(list)
	}
	cell.Content = list
}

// Push puts an element on the list that a State holds.
func (s State) Push(f *Frame, at Site, v Term) {
	cell := s.owner(f)
	if f.run.unused.Empty() {
		f.Alloc(at, consSize)
	}
	cell.Content = f.run.unused.Push(v, cell.Content)
}

// Replace is Drop of one element and then Push.
func (s State) Replace(f *Frame, at Site, v Term) {
	if !term.ReplaceHead(s.owner(f).Content, v) {
		s.Drop(f, 1)
		s.Push(f, at, v)
	}
}

// owner returns the cell of a State, ready for a change in place.
func (s State) owner(f *Frame) *term.Cell {
	f.run.effects++
	if f.run.choice != 0 {
		s.save(f)
	}
	return &f.run.cells[s.index]
}

// save puts the content on the trail, which then shares it, if the current choice needs that.
//
//go:noinline
func (s State) save(f *Frame) {
	if f.run.cells[s.index].Stamp < f.run.choice && !s.lasting {
		s.Put(f, s.Peek(f))
	}
}
