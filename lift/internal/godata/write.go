package godata

import (
	"math"
	"reflect"
	"time"

	"github.com/slift-lang/slift/lift/internal/stacks"
	"github.com/slift-lang/slift/lift/schema"
	"github.com/slift-lang/slift/lift/term"
)

// This file gives values to Go, as a result or as the arguments of a function.

// maxDepth bounds how deep a value is written. Data that leads back to itself has no end.
const maxDepth = 10_000

// A target tells what is being written, for a fault.
type target struct {
	what  string // such as "the result"
	field string // the innermost one, or ""
	depth int
}

func (to target) fault(problem string) *Fault {
	if to.field != "" {
		return faultf("the field %s of %s %s", to.field, to.what, problem)
	}
	return faultf("%s %s", to.what, problem)
}

// inner returns the target of a part.
func (to target) inner() target {
	stacks.Relieve(4)
	to.depth++
	if to.depth > maxDepth {
		panic(faultf("%s is nested too deep; data that leads back to itself can only be passed on as it is", to.what))
	}
	return to
}

// pass sets dst to a Go value, to its address or to what it points to, if one of them is of its type.
func pass(dst, v reflect.Value) bool {
	if dst.Kind() == reflect.Interface {
		v = withMethods(v)
	}
	switch {
	case v.Type().AssignableTo(dst.Type()):
		dst.Set(v)
	case v.CanAddr() && v.Addr().Type().AssignableTo(dst.Type()):
		dst.Set(v.Addr())
	case v.Kind() == reflect.Pointer && v.Type().Elem() == dst.Type():
		dst.Set(v.Elem())
	default:
		return false
	}
	return true
}

// write sets dst, which is zero, to a value. Data that came from Go passes as it is, where it can.
func (r *Reader) write(dst reflect.Value, t term.Value, to target) {
	r.Meter.Spend(itemWork)
	if dst.Type() == termType {
		dst.Set(reflect.ValueOf(r.Plain(t)))
		return
	}
	v, position := proxyOf(t)
	if v != nil && pass(dst, v.goValue(position)) {
		return
	}
	kind := r.World.vocabulary.kinds[t.Con()]
	switch {
	case kind == schema.OptionalKind && t.Is(r.World.vocabulary.roles[kind].value):
		r.write(dst, t.Field(0), to.inner())
	case kind == schema.OptionalKind && (dst.Kind() == reflect.Pointer || dst.Kind() == reflect.Interface):
	case kind == schema.OptionalKind:
		panic(to.fault("is none"))
	case dst.Kind() == reflect.Pointer:
		dst.Set(r.make(dst.Type().Elem()).Addr())
		r.write(dst.Elem(), t, to.inner())
	case dst.Kind() == reflect.Interface && dst.NumMethod() == 0 && naturalTypes[kind] != nil:
		natural := r.make(r.naturalType(kind, t))
		r.write(natural, t, to.inner())
		dst.Set(natural)
	case kind == schema.ListKind && (dst.Kind() == reflect.Slice || dst.Kind() == reflect.Array):
		r.writeList(dst, t, to)
	case (kind == schema.MapKind || kind == schema.StructKind) && dst.Kind() == reflect.Map:
		r.writeMap(dst, t, to)
	case kind == schema.StructKind && dst.Kind() == reflect.Struct:
		r.writeStruct(dst, t, to)
	case kind == schema.StringKind && isBytes(dst.Type()):
		r.Alloc(len(t.Text()))
		dst.SetBytes([]byte(t.Text()))
	case r.World.setScalar(dst, t):
	case isNumber(kind) && (dst.CanInt() || dst.CanUint() || dst.CanFloat()):
		number := accessor{role: r.World.vocabulary.roles[kind], base: kind}
		panic(to.fault("is " + number.spell(t) + ", which is outside the range of " + dst.Type().String()))
	default:
		panic(to.fault("cannot be given to Go as " + dst.Type().String()))
	}
}

func isNumber(kind schema.Kind) bool {
	return kind == schema.IntKind || kind == schema.UintKind || kind == schema.FloatKind
}

// make returns a new zero value that can be set.
func (r *Reader) make(g reflect.Type) reflect.Value {
	r.Alloc(int(g.Size()))
	return reflect.New(g).Elem()
}

// naturalTypes has the Go type that the values of each kind take where any would do.
var naturalTypes = [schema.AnyKind + 1]reflect.Type{
	schema.BoolKind: reflect.TypeFor[bool](), schema.IntKind: reflect.TypeFor[int64](), schema.UintKind: reflect.TypeFor[uint64](),
	schema.FloatKind: reflect.TypeFor[float64](), schema.StringKind: reflect.TypeFor[string](),
	schema.TimeKind: timeType, schema.DurationKind: durationType,
	schema.ListKind: reflect.TypeFor[[]any](), schema.MapKind: objectType, schema.StructKind: objectType,
}

func (r *Reader) naturalType(kind schema.Kind, t term.Value) reflect.Type {
	if kind != schema.MapKind {
		return naturalTypes[kind]
	}
	entries := r.Meter.Syntax(t).Arg(0)
	if !entries.Is(term.ConsCon) {
		return objectType
	}
	key := r.World.vocabulary.kinds[entries.Field(0).Field(0).Con()]
	if key == schema.BoolKind || isNumber(key) {
		return reflect.MapOf(naturalTypes[key], anyType)
	}
	return objectType
}

// setScalar sets dst to a value that has no parts, and reports whether it can hold that.
func (w *World) setScalar(dst reflect.Value, t term.Value) bool {
	switch kind := w.vocabulary.kinds[t.Con()]; {
	case kind == schema.BoolKind && dst.Kind() == reflect.Bool:
		dst.SetBool(w.vocabulary.roles[kind].isTrue(t))
	case kind == schema.StringKind && dst.Kind() == reflect.String:
		dst.SetString(t.Text())
	case kind == schema.TimeKind && isTime(dst.Type()):
		*(*time.Time)(dst.Addr().UnsafePointer()) = t.Time()
	case kind == schema.IntKind || kind == schema.DurationKind:
		return setInteger(dst, t.Int())
	case kind == schema.UintKind && t.Uint() <= math.MaxInt64:
		return setInteger(dst, t.Int())
	case kind == schema.UintKind && dst.CanUint() && !dst.OverflowUint(t.Uint()):
		dst.SetUint(t.Uint())
	case kind == schema.FloatKind && dst.CanFloat() && !dst.OverflowFloat(t.Float()):
		dst.SetFloat(t.Float())
	case kind == schema.FloatKind && t.Float() == math.Trunc(t.Float()) && math.Abs(t.Float()) <= maxExact:
		return setInteger(dst, int64(t.Float()))
	default:
		return false
	}
	return true
}

func setInteger(dst reflect.Value, i int64) bool {
	switch {
	case dst.CanInt() && !dst.OverflowInt(i):
		dst.SetInt(i)
	case dst.CanUint() && i >= 0 && !dst.OverflowUint(uint64(i)):
		dst.SetUint(uint64(i))
	case dst.CanFloat() && -maxExact <= i && i <= maxExact:
		dst.SetFloat(float64(i))
	default:
		return false
	}
	return true
}

// elementsOf returns those of a list of the language.
func (r *Reader) elementsOf(t term.Value) []term.Value {
	list := r.World.vocabulary.roles[schema.ListKind]
	var elements []term.Value
	add := func(element term.Value) {
		r.Meter.Spend(itemWork)
		r.Alloc(term.Size)
		elements = append(elements, element)
	}
	if list.other == nil {
		for element := range r.Meter.Syntax(t).Field(0).Elements() {
			add(element)
		}
		return elements
	}
	for t.Is(list.value) {
		t = r.Meter.Syntax(t)
		add(t.Field(0))
		t = t.Field(1)
	}
	return elements
}

func (r *Reader) writeList(dst reflect.Value, t term.Value, to target) {
	elements := r.elementsOf(t)
	if dst.Kind() == reflect.Slice {
		r.Alloc(len(elements) * int(dst.Type().Elem().Size()))
		dst.Set(reflect.MakeSlice(dst.Type(), len(elements), len(elements)))
	} else if dst.Len() != len(elements) {
		panic(to.fault("is not as long as " + dst.Type().String()))
	}
	for i, element := range elements {
		r.write(dst.Index(i), element, to.inner())
	}
}

// writeMap takes a map, or a record whose names become the keys.
func (r *Reader) writeMap(dst reflect.Value, t term.Value, to target) {
	g := dst.Type()
	dst.Set(reflect.MakeMap(g))
	for entry := range r.Meter.Syntax(t).Field(0).Elements() {
		key := r.make(g.Key())
		switch label := entry.Field(0); {
		case label.Kind() != term.StringKind:
			r.write(key, label, to.inner())
		case key.Kind() == reflect.String:
			key.SetString(label.Text())
		default:
			panic(to.fault("cannot be given to Go as " + g.String()))
		}
		value := r.make(g.Elem())
		r.write(value, entry.Field(1), to.inner())
		dst.SetMapIndex(key, value)
	}
}

// writeStruct sets the fields that a record has, and leaves the others zero.
func (r *Reader) writeStruct(dst reflect.Value, t term.Value, to target) {
	fields := fieldsOf(dst.Type())
	for entry := range r.Meter.Syntax(t).Field(0).Elements() {
		part := to.inner()
		part.field = entry.Field(0).Text()
		found := fields.find(part.field, part.field)
		if found == nil {
			panic(part.fault("is not among those of " + dst.Type().String()))
		}
		r.write(r.fieldAt(dst, found.Index), entry.Field(1), part)
	}
}

// fieldAt returns a field of dst to be set. It makes the embedded structs on the way, and takes a copy
// of any that is there, since that may be the host's own.
func (r *Reader) fieldAt(dst reflect.Value, index []int) reflect.Value {
	for _, i := range index {
		if dst.Kind() == reflect.Pointer {
			embedded := r.make(dst.Type().Elem())
			if !dst.IsNil() {
				embedded.Set(dst.Elem())
			}
			dst.Set(embedded.Addr())
			dst = embedded
		}
		// An embedded struct need not be exported for its fields to be.
		field := dst.Field(i)
		dst = reflect.NewAt(field.Type(), field.Addr().UnsafePointer()).Elem()
	}
	dst.SetZero()
	return dst
}
