package godata

import (
	"cmp"
	"fmt"
	"reflect"

	"github.com/slift-lang/slift/lift/term"
)

// This file gives a proxy its meaning as a term.

// The work of some operations, in the units of a term.Meter.
const (
	itemWork     = 4
	sortWork     = 32
	bytesPerWork = 16
)

const cellBytes = 3 * term.Size

// detachedReader returns one that belongs to no run. A meter, which may be nil, counts for it.
func detachedReader(w *World, m *term.Meter) *Reader {
	return &Reader{World: w, Meter: m, Alloc: func(bytes int) {
		if m != nil {
			m.Made += int64(bytes)
		}
	}}
}

// realize returns one level of a proxy as a plain term.
func realize(t term.Value, m *term.Meter) term.Value {
	v, position := proxyOf(t)
	f := v.accessor()
	r := detachedReader(f.world, m)
	switch {
	case f.kind == opaqueAccess:
		text := textOf(v)
		r.Alloc(len(text))
		return f.value.Of2(term.Text(f.typ.Name), term.Text(text))
	case f.other != nil && position+1 == v.length:
		return f.value.Of2(r.element(v, position), f.absent)
	case f.other != nil:
		return f.value.Of2(r.element(v, position), term.ProxyFrom(&v.Proxy, position+1))
	}
	return f.value.Of1(r.items(v, position))
}

// items returns the list that is the operand of a proxy's plain term: its elements from a position
// on, its entries, or its fields.
func (r *Reader) items(v *proxy, position int) term.Value {
	var items []term.Value
	add := func(item term.Value) {
		r.Meter.Spend(itemWork)
		r.Alloc(2 * cellBytes)
		items = append(items, item)
	}
	switch f := v.accessor(); f.kind {
	case sliceAccess, arrayAccess:
		for i := position; i < v.length; i++ {
			add(r.element(v, i))
		}
	case mapAccess:
		for _, e := range r.sortedKeys(v) {
			add(pair(e.key, r.entryOf(v, f.elem, e.goKey, place{v, e.key})))
		}
	default:
		for i, label := range f.owner.labels {
			add(pair(label, r.member(v, i)))
		}
	}
	return term.List(items...)
}

// goValue returns the data of a proxy, from a position on.
func (v *proxy) goValue(position int) reflect.Value {
	f := v.accessor()
	switch f.kind {
	case mapAccess, objectAccess:
		// The proxy may be used again, so the value must not have its address.
		return reflect.ValueOf(v.goMap().Interface())
	case sliceAccess:
		if v.data == nil {
			return reflect.Zero(f.goType)
		}
		// It has no spare room, which an append would write to.
		return reflect.SliceAt(f.goType.Elem(), v.data, v.length).Slice(position, v.length).Convert(f.goType)
	case arrayAccess:
		if position > 0 {
			return reflect.SliceAt(f.goType.Elem(), v.data, v.length).Slice(position, v.length)
		}
	}
	value := reflect.NewAt(f.goType, v.data).Elem()
	if value.Kind() == reflect.Interface {
		return value.Elem()
	}
	return value
}

// withMethods returns a pointer to a value if that has more methods, and otherwise the value.
func withMethods(v reflect.Value) reflect.Value {
	if v.CanAddr() && v.Addr().NumMethod() > v.NumMethod() {
		return v.Addr()
	}
	return v
}

// textOf returns what an opaque value prints as. It shows nothing that the value does not offer.
func textOf(v *proxy) string {
	value := withMethods(v.goValue(0))
	switch held := value.Interface().(type) {
	case fmt.Stringer:
		return held.String()
	case error:
		return held.Error()
	case string, float64, bool:
		// JSON has given it so.
		return fmt.Sprint(held)
	}
	return ""
}

// compareProxies settles the order of two opaque values, of two structs for which == is offered, and of
// data with itself.
func compareProxies(a, b term.Value, m *term.Meter) (order int, settled bool) {
	v, from := proxyOf(a)
	w, to := proxyOf(b)
	f, g := v.accessor(), w.accessor()
	var equal bool
	switch {
	case f.owner != nil && f.owner == g.owner && f.owner.equal != nil:
		equal = f.owner.equal.holds(detachedReader(f.world, m), a, b)
	case f == g && v.data == w.data && v.length == w.length && from == to:
		return 0, true
	case f.kind == opaqueAccess && g.kind == opaqueAccess:
		equal = f.typ.Name == g.typ.Name && equalValues(v.goValue(0), w.goValue(0))
	default:
		return 0, false
	}
	if equal {
		return 0, true
	}
	return cmp.Or(cmp.Compare(uintptr(v.data), uintptr(w.data)), 1), true
}

// equalValues compares two opaque values by their method Equal or Cmp, or else by all that they hold.
func equalValues(a, b reflect.Value) bool {
	// The names are constants, or else the linker would keep every method of the whole program.
	equal := resultOf(withMethods(a).MethodByName("Equal"), b)
	if equal.Kind() == reflect.Bool {
		return equal.Bool()
	}
	order := resultOf(withMethods(a).MethodByName("Cmp"), b)
	if order.CanInt() {
		return order.Int() == 0
	}
	return reflect.DeepEqual(a.Interface(), b.Interface())
}

// resultOf calls a method on one argument. It returns the zero Value if there is no such method.
func resultOf(method, argument reflect.Value) reflect.Value {
	if !method.IsValid() || method.Type().NumIn() != 1 || method.Type().NumOut() != 1 {
		return reflect.Value{}
	}
	passed := reflect.New(method.Type().In(0)).Elem()
	if !pass(passed, argument) {
		return reflect.Value{}
	}
	return method.Call([]reflect.Value{passed})[0]
}
