package godata

import (
	"bytes"
	"encoding/json"
	"io"
	"reflect"
	"unsafe"

	"github.com/slift-lang/slift/lift/schema"
	"github.com/slift-lang/slift/lift/term"
)

// This file reads data whose Go type is known only in the run, such as decoded JSON.

// interfaceAt returns what the interface at p holds.
func (f *accessor) interfaceAt(p unsafe.Pointer) any {
	if f.goType == anyType {
		return *(*any)(p)
	}
	return reflect.NewAt(f.goType, p).Elem().Interface()
}

func (r *Reader) readInterface(f *accessor, p unsafe.Pointer, at place) term.Value {
	held := f.interfaceAt(p)
	if f.kind == interfaceAccess {
		return r.readAny(f, held, at)
	}
	if isNil(held) {
		return f.absent
	}
	return r.some(f, r.read(f.elem, p, at))
}

func isNil(held any) bool {
	v := reflect.ValueOf(held)
	return held == nil || v.Kind() == reflect.Pointer && v.IsNil()
}

// readAny reads a value that has no address, by an accessor for the empty interface.
func (r *Reader) readAny(f *accessor, held any, at place) term.Value {
	switch {
	case f.kind == optionalAnyAccess && isNil(held):
		return f.absent
	case f.kind == optionalAnyAccess:
		return r.some(f, r.readAny(f.elem, held, at))
	case f.kind == opaqueAccess:
		cell := new(any)
		*cell = held
		r.Alloc(term.Size)
		return r.opaque(f, unsafe.Pointer(cell), at)
	}
	usual := f.usual
	switch v := held.(type) {
	case nil:
		return r.null(f, at)
	case string:
		if usual.kind == stringAccess {
			return r.texts.take(r).Hold(usual.value, v)
		}
	case float64:
		if usual.kind == numberAccess || usual.kind == float64Access {
			return usual.float(v, at)
		}
	case int:
		if usual.kind == numberAccess || usual.kind == float64Access {
			return usual.signed(int64(v), at)
		}
	case bool:
		if usual.kind == boolAccess {
			return usual.truth(v)
		}
	case []any:
		if usual.kind == sliceAccess {
			return r.list(usual, unsafe.Pointer(unsafe.SliceData(v)), len(v), at)
		}
	case map[string]any:
		if usual.kind == objectAccess || usual.kind == mapAccess {
			return r.proxy(usual, *(*unsafe.Pointer)(unsafe.Pointer(&v)), 0, at)
		}
	}
	return r.readOther(f, reflect.ValueOf(held), at)
}

// readOther reads a value of any Go type, by an accessor for an interface.
func (r *Reader) readOther(f *accessor, v reflect.Value, at place) term.Value {
	if v.Kind() == reflect.Pointer && v.IsNil() {
		return r.null(f, at)
	}
	if v.Kind() == reflect.Pointer {
		return r.read(f.accessorFor(v.Type().Elem()), v.UnsafePointer(), at)
	}
	if v.Type() == numberType && f.typ.Kind == schema.StringKind {
		panic(at.fault("is a number, not a string"))
	}
	other := f.accessorFor(v.Type())
	if other.kind == parsedAccess {
		return other.parse(v.String(), at)
	}
	return r.read(other, r.addressOf(v), at)
}

// addressOf returns that of a copy of v. The copy is shallow: one of a slice has the same elements.
func (r *Reader) addressOf(v reflect.Value) unsafe.Pointer {
	r.Alloc(int(v.Type().Size()))
	copied := reflect.New(v.Type())
	copied.Elem().Set(v)
	return copied.UnsafePointer()
}

// null reads nil where the type is no optional. Go writes an empty slice or map so, and nothing else.
func (r *Reader) null(f *accessor, at place) term.Value {
	switch f.typ.Kind {
	case schema.ListKind:
		return r.list(f.usual, nil, 0, at)
	case schema.MapKind:
		return r.proxy(f.usual, nil, 0, at)
	}
	panic(at.fault("is null, not %s", f.wanted()))
}

// missing reads a field of a type that the data lacks.
func (w *World) missing(t *schema.Type, at place) term.Value {
	r := w.vocabulary.roles[schema.OptionalKind]
	if t.Kind != schema.OptionalKind || !r.exists() {
		panic(at.fault("is missing"))
	}
	w.mutex.Lock()
	defer w.mutex.Unlock()
	return w.accessorOf(t, anyType).absent
}

func (r *Reader) objectMember(v *proxy, m *member, at place) term.Value {
	found := r.entryOfText(v, m.accessor, m.key, at)
	switch {
	case !found.IsZero():
		return found
	case m.accessor.typ.Kind == schema.OptionalKind && !m.accessor.absent.IsZero():
		return m.accessor.absent
	}
	return m.accessor.world.missing(m.accessor.typ, at)
}

func (r *Reader) readRaw(f *accessor, text []byte, at place) term.Value {
	// Decoded data takes several times the bytes of its text.
	r.Alloc(decodedPerByte * len(text))
	r.Meter.Spend(len(text))
	if len(text) == 0 {
		return r.readAny(f.elem, nil, at)
	}
	decoder := json.NewDecoder(bytes.NewReader(text))
	decoder.UseNumber()
	var decoded any
	err := decoder.Decode(&decoded)
	if err != nil {
		panic(at.fault("is not JSON: %v", err))
	}
	_, err = decoder.Token()
	if err != io.EOF {
		panic(at.fault("is not JSON: more follows its first value"))
	}
	return r.readAny(f.elem, decoded, at)
}

const decodedPerByte = 8

func (r *Reader) opaque(f *accessor, p unsafe.Pointer, at place) term.Value {
	if f.goType.Kind() == reflect.Interface && isNil(f.interfaceAt(p)) {
		panic(at.fault("is nil"))
	}
	return r.proxy(f, p, 0, at)
}

// mismatch returns the fault of data that is not of the accessor's type.
func (f *accessor) mismatch(p unsafe.Pointer, at place) *Fault {
	v := reflect.NewAt(f.goType, p).Elem()
	found := "a " + f.goType.String()
	switch {
	case f.goType == numberType || v.CanInt() || v.CanUint() || v.CanFloat():
		found = "a number"
	case v.Kind() == reflect.String:
		found = "a string"
	case v.Kind() == reflect.Bool:
		found = "a bool"
	case v.Kind() == reflect.Slice || v.Kind() == reflect.Array:
		found = "a list"
	case v.Kind() == reflect.Map && f.goType.Key().Kind() == reflect.String:
		found = "an object"
	}
	return at.fault("is %s, not %s", found, f.wanted())
}

// wanted returns what the accessor reads, in the words of JSON.
func (f *accessor) wanted() string {
	if f.typ.Kind == schema.StructKind || f.typ.Kind == schema.MapKind {
		return "an object"
	}
	return describeType(f.typ)
}
