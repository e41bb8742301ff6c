package godata

import (
	"cmp"
	"reflect"
	"sync"
	"unsafe"

	"github.com/slift-lang/slift/lift/schema"
	"github.com/slift-lang/slift/lift/term"
)

// An accessor tells how to read data of a Go type as values of a schema type. Any two types have one:
// where they do not agree, reading is a fault.
type accessor struct {
	term.Accessor // first, so that a proxy leads to the rest
	kind          accessorKind
	// role has the constructors of its values, and base tells which kind of number a number becomes.
	role
	base   schema.Kind
	elem   *accessor // of what a pointer, an optional, a list or a map holds
	size   uintptr
	absent term.Value // none, or the empty list of a language whose lists are linked

	owner   *named // of a struct, an object or an opaque value
	members []member

	key *accessor
	// find, unless nil, looks up a string in a map of a common type without allocation.
	find func(r *Reader, m unsafe.Pointer, key string) unsafe.Pointer

	typ    *schema.Type
	goType reflect.Type
	world  *World

	// For an interface: the accessor of the commonest data of its kind in JSON, and those of all other Go
	// types that it has been found to hold.
	usual  *accessor
	others sync.Map
}

type accessorKind uint8

const (
	mismatchAccess accessorKind = iota
	boolAccess
	int64Access   // 64 signed bits, which become an integer or a duration as they are
	float64Access // the same for a float
	numberAccess  // any other number
	stringAccess
	bytesAccess
	timeAccess
	parsedAccess // a string that spells a number, a time, a duration or a Boolean key

	pointerAccess         // it must not be nil
	optionalPointerAccess // nil is none
	optionalAnyAccess     // an interface, of which nil is none
	presentAccess         // an optional that Go always has
	interfaceAccess       // the Go type is known only when it is read
	rawAccess             // JSON that is not yet decoded

	// The accessors that give proxies.

	sliceAccess
	arrayAccess
	mapAccess
	structAccess
	objectAccess // a struct that Go has as a map
	opaqueAccess
)

// isScalar reports whether what f reads keeps no hold on the address that it was read from.
func (f *accessor) isScalar() bool { return boolAccess <= f.kind && f.kind <= parsedAccess }

// A member is a field of a struct or an object.
type member struct {
	accessor *accessor // nil if the Go struct lacks the field
	// hops are the offsets of the embedded pointers on the way to it, each in the struct that the last leads to.
	hops   []uintptr
	offset uintptr
	key    string
}

type accessorKey struct {
	typ    *schema.Type
	goType reflect.Type
}

// accessorFor is accessorOf for a run, which may be one of many.
func (f *accessor) accessorFor(g reflect.Type) *accessor {
	known, ok := f.others.Load(g)
	if ok {
		return known.(*accessor)
	}
	f.world.mutex.Lock()
	defer f.world.mutex.Unlock()
	other := f.world.accessorOf(f.typ, g)
	f.others.Store(g, other)
	return other
}

// accessorOf returns the accessor of two types. termOf must have accepted the first, unless it is the root.
func (w *World) accessorOf(t *schema.Type, g reflect.Type) *accessor {
	if t.Kind == schema.OptionalKind && !w.vocabulary.roles[t.Kind].exists() {
		return w.accessorOf(t.Elem, g)
	}
	f := w.accessors[accessorKey{t, g}]
	if f != nil {
		return f
	}
	f = &accessor{typ: t, goType: g, world: w, base: w.vocabulary.standIn(t.Kind)}
	f.role = w.vocabulary.roles[f.base]
	f.Realize = realize
	f.Compare = compareProxies
	w.accessors[accessorKey{t, g}] = f
	switch {
	case g == rawType && t.Kind != schema.StringKind:
		f.kind = rawAccess
		f.elem = w.accessorOf(t, anyType)
	case t.Kind == schema.OptionalKind:
		f.fillOptional()
	case g.Kind() == reflect.Pointer:
		f.kind = pointerAccess
		f.elem = w.accessorOf(t, g.Elem())
	case t.Kind == schema.OpaqueKind:
		f.kind = opaqueAccess
		f.owner = w.named[t.Name]
	case g.Kind() == reflect.Interface:
		f.kind = interfaceAccess
		f.usual = w.accessorOf(t, usualTypes[t.Kind])
	case t.Kind == schema.ListKind:
		f.fillList()
	case t.Kind == schema.MapKind:
		f.fillMap()
	case t.Kind == schema.StructKind:
		f.fillStruct()
	default:
		f.kind = f.scalarKind()
	}
	return f
}

// usualTypes has, for each kind, the Go type that encoding/json gives for it.
var usualTypes = [...]reflect.Type{
	schema.BoolKind: reflect.TypeFor[bool](),
	schema.IntKind:  reflect.TypeFor[float64](), schema.UintKind: reflect.TypeFor[float64](), schema.FloatKind: reflect.TypeFor[float64](),
	schema.StringKind: reflect.TypeFor[string](), schema.TimeKind: reflect.TypeFor[string](), schema.DurationKind: reflect.TypeFor[string](),
	schema.ListKind: reflect.TypeFor[[]any](),
	schema.MapKind:  reflect.TypeFor[map[string]any](), schema.StructKind: reflect.TypeFor[map[string]any](),
}

func (f *accessor) scalarKind() accessorKind {
	g := f.goType
	kind := f.typ.Kind
	wantsNumber := kind == schema.IntKind || kind == schema.UintKind || kind == schema.FloatKind || kind == schema.DurationKind
	sample := reflect.Zero(g)
	switch {
	case kind == schema.BoolKind && g.Kind() == reflect.Bool:
		return boolAccess
	case kind == schema.StringKind && g.Kind() == reflect.String:
		return stringAccess
	case kind == schema.StringKind && isBytes(g):
		return bytesAccess
	case kind == schema.TimeKind && isTime(g):
		return timeAccess
	case wantsNumber && g == numberType, (kind == schema.TimeKind || kind == schema.DurationKind) && g.Kind() == reflect.String:
		return parsedAccess
	case !wantsNumber:
	case sample.CanInt() && g.Size() == 8 && (f.base == schema.IntKind || f.base == schema.DurationKind):
		return int64Access
	case g.Kind() == reflect.Float64 && f.base == schema.FloatKind:
		return float64Access
	case sample.CanInt() || sample.CanUint() || sample.CanFloat():
		return numberAccess
	}
	return mismatchAccess
}

// elemTerm returns the language's type of what the accessor holds.
func (f *accessor) elemTerm() term.Value {
	// This has succeeded before, for the type of an input or a result.
	typ, _ := f.world.termOf("", f.typ.Elem)
	return typ
}

func (f *accessor) fillOptional() {
	g := f.goType
	f.absent = f.empty(f.elemTerm())
	switch g.Kind() {
	case reflect.Pointer:
		f.kind = optionalPointerAccess
		g = g.Elem()
	case reflect.Interface:
		f.kind = optionalAnyAccess
	default:
		f.kind = presentAccess
	}
	f.elem = f.world.accessorOf(f.typ.Elem, g)
}

func (f *accessor) fillList() {
	switch f.goType.Kind() {
	case reflect.Slice:
		f.kind = sliceAccess
	case reflect.Array:
		f.kind = arrayAccess
	default:
		return
	}
	f.size = f.goType.Elem().Size()
	if f.other != nil {
		f.absent = f.empty(f.elemTerm())
	}
	f.elem = f.world.accessorOf(f.typ.Elem, f.goType.Elem())
}

func (f *accessor) fillMap() {
	g := f.goType
	if g.Kind() != reflect.Map {
		return
	}
	f.kind = mapAccess
	f.key = f.world.accessorOf(f.typ.Key, g.Key())
	if g.Key().Kind() == reflect.String && f.typ.Key.Kind != schema.StringKind {
		// JSON spells every key.
		f.key = &accessor{kind: parsedAccess, role: f.key.role, base: f.key.base, typ: f.typ.Key, goType: g.Key(), world: f.world}
	}
	f.elem = f.world.accessorOf(f.typ.Elem, g.Elem())
	if f.elem.isScalar() {
		f.find = finderFor(g)
	}
}

func (f *accessor) fillStruct() {
	g := f.goType
	switch {
	case g.Kind() == reflect.Struct:
		f.kind = structAccess
	case g.Kind() == reflect.Map && g.Key().Kind() == reflect.String:
		f.kind = objectAccess
	default:
		return
	}
	if f.typ == f.world.rootType {
		f.value = inputsCon
	} else {
		f.owner = f.world.named[f.typ.String()]
	}
	f.members = make([]member, len(f.typ.Fields))
	for i, field := range f.typ.Fields {
		m := &f.members[i]
		m.key = cmp.Or(field.Key, field.Name)
		if f.kind == objectAccess {
			m.accessor = f.world.accessorOf(field.Type, g.Elem())
			continue
		}
		found := fieldsOf(g).find(field.Name, m.key)
		if found != nil {
			m.locate(g, found.Index)
			m.accessor = f.world.accessorOf(field.Type, found.Type)
		}
	}
}

// inputsCon is that of the proxy of all inputs, which no rule ever sees.
var inputsCon = term.Declare(&term.Con{Name: "inputs", Sort: &term.Sort{Kind: term.ParameterKind}})

// locate finds the way to the field of g that has an index.
func (m *member) locate(g reflect.Type, index []int) {
	for _, i := range index {
		if g.Kind() == reflect.Pointer {
			m.hops = append(m.hops, m.offset)
			m.offset = 0
			g = g.Elem()
		}
		m.offset += g.Field(i).Offset
		g = g.Field(i).Type
	}
}
