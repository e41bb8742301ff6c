package godata

import (
	"slices"
	"unsafe"

	"github.com/slift-lang/slift/lift/term"
)

// This file reads a part of a proxy without realising it.
//
// Where a rule only goes through the list in a term such as ListOf vs, counts it or searches it,
// generated code takes a proxy to stand for its own list. The position of the proxy then tells how
// much of the list has been passed. Each function here gives what the plain list would.

// A shortcut is the way to a field in the structs of one accessor, which has it at an offset.
type shortcut struct {
	within   *accessor // nil if there is no such accessor
	offset   uintptr
	accessor *accessor
	step     term.Value // of the field's place
}

// findShortcuts gives one to each field that can have it. The shortcuts do not change once w is in use.
func (w *World) findShortcuts() {
	structs := map[*named]*accessor{}
	for _, f := range w.accessors {
		if f.kind == structAccess && f.owner != nil {
			structs[f.owner] = f
		}
	}
	w.shortcuts = make([]shortcut, len(w.numbered))
	for i, field := range w.numbered {
		f := structs[field.owner]
		if f == nil {
			continue
		}
		m := f.members[field.index]
		if m.accessor != nil && m.hops == nil {
			w.shortcuts[i] = shortcut{f, m.offset, m.accessor, term.Int(int64(field.index))}
		}
	}
}

// Field returns the field with a number, of a struct.
func (r *Reader) Field(number int64, t term.Value) term.Value {
	v, _ := proxyOf(t)
	w := r.World
	if v == nil || w == nil || uint64(number-w.base) >= uint64(len(w.shortcuts)) {
		return r.anyField(number, t)
	}
	way := &w.shortcuts[number-w.base]
	if v.accessor() != way.within {
		return r.anyField(number, t)
	}
	p := unsafe.Add(v.data, way.offset)
	if way.accessor.kind == int64Access || way.accessor.kind == float64Access {
		return way.accessor.value.OfInt(*(*int64)(p))
	}
	return r.read(way.accessor, p, place{v, way.step})
}

// anyField is Field with no shortcut.
func (r *Reader) anyField(number int64, t term.Value) term.Value {
	field := r.World.lookup(number)
	if field == nil || field.owner == nil {
		panic(faultf("this field is of another environment"))
	}
	v, _ := proxyOf(t)
	if v != nil && v.accessor().owner == field.owner {
		return r.member(v, field.index)
	}
	// A rule has taken the struct apart, and built it again.
	label := field.owner.labels[field.index]
	if r.World.vocabulary.kinds[t.Con()] == field.owner.Kind {
		for entry := range r.Meter.Syntax(t).Arg(0).Elements() {
			r.Meter.Spend(1)
			if term.SameText(entry.Field(0), label) {
				return entry.Field(1)
			}
		}
	}
	panic(faultf("this has no field %s", label.Text()))
}

// Next returns the list of a proxy as the empty list, or as a cell that lasts until the next call.
func (r *Reader) Next(list term.Value) term.Value {
	v, position := proxyOf(list)
	kind := v.accessor().kind
	switch {
	case kind != sliceAccess && kind != arrayAccess:
		return r.items(v, 0)
	case position >= v.length:
		return term.NilCon.Constant()
	case r.cell == nil:
		r.cell = new(term.Scratch)
	}
	first := r.element(v, position)
	cell, fields := r.cell.Hold(term.ConsCon)
	fields[0] = first
	fields[1] = term.ProxyFrom(&v.Proxy, position+1)
	return cell
}

// Count returns the length of the list of a proxy.
func Count(list term.Value) int {
	v, position := proxyOf(list)
	switch f := v.accessor(); f.kind {
	case sliceAccess, arrayAccess:
		return v.length - position
	case mapAccess:
		return v.goMap().Len()
	default:
		return len(f.members)
	}
}

// Nth returns an element of the list of a proxy, which must have it.
func (r *Reader) Nth(list term.Value, index int) term.Value {
	v, position := proxyOf(list)
	kind := v.accessor().kind
	if kind == sliceAccess || kind == arrayAccess {
		return r.element(v, position+index)
	}
	return r.items(v, 0).Slice()[index]
}

// Seek returns a list that has the pair of a proxy's list whose first part is key, and nothing after
// it; or else the empty list.
func (r *Reader) Seek(key, list term.Value) term.Value {
	v, _ := proxyOf(list)
	f := v.accessor()
	var value term.Value
	if f.kind == mapAccess {
		value = r.entry(v, key)
	} else {
		index := slices.IndexFunc(f.owner.labels, func(label term.Value) bool { return term.SameText(label, key) })
		r.Meter.Spend(len(f.members))
		if index >= 0 {
			value = r.member(v, index)
		}
	}
	if value.IsZero() {
		return term.NilCon.Constant()
	}
	return r.node(term.ConsCon, r.node(pairCon, key, value), term.NilCon.Constant())
}

func (r *Reader) node(c *term.Con, first, second term.Value) term.Value {
	t, fields := r.nodes.take(r).Hold(c)
	fields[0] = first
	fields[1] = second
	return t
}

// Firsts returns the first parts of the pairs in the list of a proxy: the keys of a map, or the names of a struct.
func (r *Reader) Firsts(list term.Value) term.Value {
	v, _ := proxyOf(list)
	r.Alloc(Count(list) * cellBytes)
	if v.accessor().kind != mapAccess {
		return term.List(v.accessor().owner.labels...)
	}
	keys := term.NilCon.Constant()
	for _, e := range slices.Backward(r.sortedKeys(v)) {
		keys = term.ConsCon.Of2(e.key, keys)
	}
	return keys
}
