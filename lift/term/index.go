package term

import (
	"math"
	"sync/atomic"
)

// An indexed term has a bit in its flags for each class of names that is free in
// it, so that a substitution can pass it by.
const (
	firstClass = flagBits
	classes    = 32 - firstClass
	indexMask  = math.MaxUint32&^(1<<firstClass-1) | indexedFlag
)

func classOf(name string) int {
	hash := uint32(0)
	for i := range len(name) {
		hash = hash*31 + uint32(name[i])
	}
	return int(hash % classes)
}

// index returns v's bits, or 0 if it has not been indexed.
func (v Value) index() uint32 {
	if flags := atomic.LoadUint32(&v.p.flags); flags&indexedFlag != 0 {
		return flags & indexMask
	}
	return 0
}

// Index makes later substitutions in a program cost what they change, and not its size.
// No part of it may be in a collector's room.
func Index(program Value) {
	w := indexWalk{freeWalk: freeWalk{binders: map[string][]int{}}, lowest: &[classes]int{}}
	w.visit(program)
}

type indexWalk struct {
	freeWalk
	lowest *[classes]int // for each class, the lowest level that the term being visited refers to
}

func (w *indexWalk) visit(v Value) Value {
	switch {
	case v.closed():
	case v.p.con.Variable:
		class := classOf(v.Text())
		w.lowest[class] = min(w.lowest[class], w.levelOf(v.variable()))
	case v.index() != 0:
		// A shared part is not visited again; its names may be free anywhere.
		for class := range w.lowest {
			if v.index()>>(firstClass+class)&1 != 0 {
				w.lowest[class] = 0
			}
		}
	default:
		w.into(v, w.within)
	}
	return v
}

func (w *indexWalk) within(v Value) Value {
	outer, own := w.lowest, new([classes]int)
	for class := range own {
		own[class] = w.level + 1
	}
	w.lowest = own
	mapScoped(v, w.enter, w.leave, w.visit)
	w.lowest = outer
	flags := uint32(0)
	for class, level := range own {
		if outer[class] = min(outer[class], level); level <= w.level {
			flags |= indexedFlag | 1<<(firstClass+class)
		}
	}
	if flags == 0 {
		flags = closedFlag
	}
	v.p.set(flags)
	return v
}
