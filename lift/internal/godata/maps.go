package godata

import (
	"reflect"
	"slices"
	"unsafe"

	"github.com/slift-lang/slift/lift/schema"
	"github.com/slift-lang/slift/lift/term"
)

// goMap returns the map that v points to.
func (v *proxy) goMap() reflect.Value {
	return reflect.NewAt(v.accessor().goType, unsafe.Pointer(&v.data)).Elem()
}

// finderFor returns accessor.find for a map type, or nil.
func finderFor(g reflect.Type) func(*Reader, unsafe.Pointer, string) unsafe.Pointer {
	switch {
	case g.ConvertibleTo(reflect.TypeFor[map[string]string]()):
		return findText
	case g.ConvertibleTo(reflect.TypeFor[map[string]int]()):
		return findWord[int]
	case g.ConvertibleTo(reflect.TypeFor[map[string]int64]()):
		return findWord[int64]
	case g.ConvertibleTo(reflect.TypeFor[map[string]float64]()):
		return findWord[float64]
	case g.ConvertibleTo(reflect.TypeFor[map[string]bool]()):
		return findWord[bool]
	}
	return nil
}

func findText(r *Reader, m unsafe.Pointer, key string) unsafe.Pointer {
	text, found := (*(*map[string]string)(unsafe.Pointer(&m)))[key]
	if !found {
		return nil
	}
	r.text = text
	return unsafe.Pointer(&r.text)
}

func findWord[V int | int64 | float64 | bool](r *Reader, m unsafe.Pointer, key string) unsafe.Pointer {
	word, found := (*(*map[string]V)(unsafe.Pointer(&m)))[key]
	if !found {
		return nil
	}
	*(*V)(unsafe.Pointer(&r.word)) = word
	return unsafe.Pointer(&r.word)
}

var objectType = reflect.TypeFor[map[string]any]()

// entryOfText reads the value of a key in a map whose Go keys are strings. It is zero if there is none.
func (r *Reader) entryOfText(v *proxy, elem *accessor, key string, at place) term.Value {
	f := v.accessor()
	switch {
	case f.goType == objectType:
		held, found := (*(*map[string]any)(unsafe.Pointer(&v.data)))[key]
		if !found {
			return term.Value{}
		}
		return r.readAny(elem, held, at)
	case f.find != nil:
		p := f.find(r, v.data, key)
		if p == nil {
			return term.Value{}
		}
		return r.read(elem, p, at)
	}
	goKey := reflect.New(f.goType.Key()).Elem()
	goKey.SetString(key)
	return r.entryOf(v, elem, goKey, at)
}

func (r *Reader) entryOf(v *proxy, elem *accessor, key reflect.Value, at place) term.Value {
	value := v.goMap().MapIndex(key)
	if !value.IsValid() {
		return term.Value{}
	}
	return r.read(elem, r.addressOf(value), at)
}

// entry reads the value of a key in a map. It is zero if there is none.
func (r *Reader) entry(v *proxy, key term.Value) term.Value {
	f := v.accessor()
	at := place{v, key}
	switch {
	case !key.Is(f.key.value) && !key.Is(f.key.other):
		return term.Value{}
	case f.key.kind == mismatchAccess:
		panic(v.fault("has keys of type %s, not %s", f.goType.Key(), f.typ.Key))
	case f.key.kind == parsedAccess:
		return r.entryOfText(v, f.elem, f.key.spell(key), at)
	case f.typ.Key.Kind == schema.StringKind && f.key.kind == stringAccess:
		r.Meter.Spend(len(key.Text()) / bytesPerWork)
		return r.entryOfText(v, f.elem, key.Text(), at)
	case f.goType.Key().Kind() == reflect.Interface:
		return r.searchEntries(v, key)
	}
	goKey := reflect.New(f.goType.Key()).Elem()
	if !f.world.setScalar(goKey, key) {
		// No key is that large.
		return term.Value{}
	}
	return r.entryOf(v, f.elem, goKey, at)
}

// searchEntries is entry for a map whose keys may be of any Go type, as YAML gives it.
func (r *Reader) searchEntries(v *proxy, key term.Value) term.Value {
	for _, e := range r.sortedKeys(v) {
		if term.Equal(e.key, key) {
			return r.entryOf(v, v.accessor().elem, e.goKey, place{v, key})
		}
	}
	return term.Value{}
}

type mapKey struct {
	key   term.Value
	goKey reflect.Value
}

// sortedKeys returns those of a map. They are in order, since Go's own differs from run to run.
func (r *Reader) sortedKeys(v *proxy) []mapKey {
	f := v.accessor()
	m := v.goMap()
	r.Alloc(m.Len() * int(unsafe.Sizeof(mapKey{})))
	keys := make([]mapKey, 0, m.Len())
	for entries := m.MapRange(); entries.Next(); {
		r.Meter.Spend(sortWork)
		goKey := entries.Key()
		at := v.place
		if goKey.Kind() == reflect.String {
			at = place{v, term.Text(goKey.String())}
		}
		keys = append(keys, mapKey{r.read(f.key, r.addressOf(goKey), at), goKey})
	}
	slices.SortFunc(keys, func(a, b mapKey) int { return r.Meter.Compare(a.key, b.key) })
	return keys
}
