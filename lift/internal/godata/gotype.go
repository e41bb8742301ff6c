package godata

import (
	"encoding/json"
	"fmt"
	"maps"
	"path"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/slift-lang/slift/lift/internal/ident"
	"github.com/slift-lang/slift/lift/schema"
	"github.com/slift-lang/slift/lift/term"
)

// A Mapping tells where Go types are not to be taken as they are declared.
type Mapping struct {
	Opaque []reflect.Type
	Fields []FieldChoice
}

// A FieldChoice leaves a field of a struct out, or gives it a type that its Go type does not tell.
type FieldChoice struct {
	Struct  reflect.Type
	Name    string // in Go
	Omitted bool
	Type    *schema.Type
}

var (
	anyType      = reflect.TypeFor[any]()
	timeType     = reflect.TypeFor[time.Time]()
	durationType = reflect.TypeFor[time.Duration]()
	numberType   = reflect.TypeFor[json.Number]()
	rawType      = reflect.TypeFor[json.RawMessage]()
	termType     = reflect.TypeFor[term.Value]()
)

// A deriver finds the schema types of Go types.
type deriver struct {
	Mapping
	applied map[FieldChoice]bool
	// types has nil for a type that is being derived, unless that is a struct with a name.
	types map[reflect.Type]*schema.Type
	// goTypes has the Go type of each name that has been given. declared has the types of a schema, which
	// a Go type of the same name stands for.
	goTypes  map[string]reflect.Type
	declared map[string]*schema.Type
	// writing says that the type is only ever written to, so that any part of it may be of any type.
	writing bool
}

func newDeriver(mapping Mapping, given *schema.Schema) (*deriver, error) {
	d := &deriver{
		Mapping: mapping, applied: map[FieldChoice]bool{}, types: map[reflect.Type]*schema.Type{},
		goTypes: map[string]reflect.Type{}, declared: map[string]*schema.Type{},
	}
	var types []*schema.Type
	for _, choice := range mapping.Fields {
		if choice.Omitted {
			continue
		}
		err := (&schema.Schema{Inputs: []schema.Field{{Name: choice.Name, Type: choice.Type}}}).Check()
		if err != nil {
			return nil, err
		}
		types = append(types, choice.Type)
	}
	if given != nil {
		err := given.Check()
		if err != nil {
			return nil, err
		}
		types = append(types, schema.Struct("", given.Inputs...))
		for _, f := range given.Funcs {
			types = append(append(types, f.Params...), f.Result)
		}
	}
	for _, t := range types {
		d.declare(t)
	}
	return d, nil
}

// declare notes the types with names that t, which may be nil, leads to.
func (d *deriver) declare(t *schema.Type) {
	if t == nil || d.declared[t.Name] != nil {
		return
	}
	if t.Name != "" {
		d.declared[t.Name] = t
	}
	d.declare(t.Elem)
	for _, field := range t.Fields {
		d.declare(field.Type)
	}
}

// TypeOf returns the schema type of a Go type.
func TypeOf(g reflect.Type, mapping Mapping) (*schema.Type, error) {
	d, err := newDeriver(mapping, nil)
	if err != nil {
		return nil, err
	}
	return d.typeOf("the value", g)
}

// inputsOf returns the fields of a struct, or of the one that g points to.
func (d *deriver) inputsOf(g reflect.Type) ([]schema.Field, error) {
	g = pointedTo(g)
	if g.Kind() != reflect.Struct {
		return nil, fmt.Errorf("%s is no struct, so it has no fields to be inputs; for a map, give a schema", g)
	}
	if hasOnlyHiddenFields(g) && g.NumMethod()+reflect.PointerTo(g).NumMethod() == 0 {
		return nil, fmt.Errorf("%s has no exported field to be an input", g)
	}
	return d.fieldsOf(g, "")
}

func hasOnlyHiddenFields(g reflect.Type) bool {
	return g.NumField() > 0 && !slices.ContainsFunc(reflect.VisibleFields(g), reflect.StructField.IsExported)
}

// typeOf returns the type of g. The place names a field or an argument of that type, for an error.
func (d *deriver) typeOf(place string, g reflect.Type) (*schema.Type, error) {
	t, known := d.types[g]
	if known && t == nil {
		return nil, fmt.Errorf("%s has the type %s, which leads back to itself, as only a struct may", place, g)
	}
	if known {
		return t, nil
	}
	// A pointer or a slice may be met again on the way through a struct.
	if g.Name() != "" {
		d.types[g] = nil
	}
	t, err := d.derive(place, g)
	delete(d.types, g)
	if err == nil && (!d.writing || t.Kind == schema.StructKind || t.Kind == schema.OpaqueKind) {
		d.types[g] = t
	}
	return t, err
}

func (d *deriver) derive(place string, g reflect.Type) (*schema.Type, error) {
	isAny := g.Kind() == reflect.Interface && g.NumMethod() == 0
	switch {
	case slices.Contains(d.Opaque, g) && g.Kind() != reflect.Interface:
		return d.namedType(g, schema.OpaqueKind), nil
	case g == durationType:
		return schema.Duration, nil
	case isTime(g):
		return schema.Time, nil
	case isBytes(g):
		return schema.String, nil
	case d.writing && (isAny || g == termType):
		return schema.Any, nil
	case isAny && !slices.Contains(d.Opaque, g):
		return nil, fmt.Errorf("%s holds %s, which does not tell a program what it is%s", place, g, advice(place, ", or give it a type with env.Typed"))
	}
	switch g.Kind() {
	case reflect.Bool:
		return schema.Bool, nil
	case reflect.Int, reflect.Int8, reflect.Int16, reflect.Int32, reflect.Int64, reflect.Uint8, reflect.Uint16, reflect.Uint32:
		return schema.Int, nil
	case reflect.Uint, reflect.Uint64, reflect.Uintptr:
		return schema.Uint, nil
	case reflect.Float32, reflect.Float64:
		return schema.Float, nil
	case reflect.String:
		return schema.String, nil
	case reflect.Interface:
		return schema.Optional(d.namedType(g, schema.OpaqueKind)), nil
	case reflect.Pointer:
		elem, err := d.typeOf(place, g.Elem())
		return schema.Optional(elem), err
	case reflect.Slice, reflect.Array:
		elem, err := d.typeOf(place, g.Elem())
		return schema.List(elem), err
	case reflect.Map:
		return d.mapType(place, g)
	case reflect.Struct:
		return d.structType(place, g)
	}
	return nil, fmt.Errorf("%s holds %s, which programs cannot use%s", place, g, advice(place, ", or pass it on with env.Opaque"))
}

// fieldPlace starts the place of a field.
const fieldPlace = "the field "

// advice returns the ways out of an error, if it is that of a field.
func advice(place, other string) string {
	if !strings.HasPrefix(place, fieldPlace) {
		return ""
	}
	return "; leave it out with the tag `slift:\"-\"` or env.Omit" + other
}

func isTime(g reflect.Type) bool { return g.Kind() == reflect.Struct && g.ConvertibleTo(timeType) }

func isBytes(g reflect.Type) bool {
	return g.Kind() == reflect.Slice && g.Elem() == reflect.TypeFor[byte]()
}

func (d *deriver) mapType(place string, g reflect.Type) (*schema.Type, error) {
	key, err := d.typeOf(place, g.Key())
	if err != nil || !slices.Contains([]*schema.Type{schema.Bool, schema.Int, schema.Uint, schema.String}, key) {
		return nil, fmt.Errorf("%s holds a map whose keys are %s, and not integers, strings or Booleans%s", place, g.Key(), advice(place, ""))
	}
	elem, err := d.typeOf(place, g.Elem())
	return schema.Map(key, elem), err
}

func (d *deriver) structType(place string, g reflect.Type) (*schema.Type, error) {
	if g.Name() == "" {
		fields, err := d.fieldsOf(g, place)
		return schema.Struct("", fields...), err
	}
	if hasOnlyHiddenFields(g) {
		return d.namedType(g, schema.OpaqueKind), nil
	}
	t := d.namedType(g, schema.StructKind)
	if d.declared[t.Name] == t {
		return t, nil
	}
	// The struct ends each cycle through it, so the named types on the way to it may be met again.
	maps.DeleteFunc(d.types, func(_ reflect.Type, derived *schema.Type) bool { return derived == nil })
	d.types[g] = t
	var err error
	t.Fields, err = d.fieldsOf(g, place)
	return t, err
}

// fieldsOf returns the fields of a struct, which is at a place if it has no name.
func (d *deriver) fieldsOf(g reflect.Type, place string) ([]schema.Field, error) {
	found := fieldsOf(g)
	if found.err != nil {
		return nil, found.err
	}
	var fields []schema.Field
	for _, f := range found.list {
		choice := d.choiceFor(g, f)
		if choice.Omitted {
			continue
		}
		inner := fieldPlace + f.Name
		switch {
		case f.owner.Name() != "":
			inner = fieldPlace + f.owner.Name() + "." + f.Name
		case place != "":
			inner = place + "." + f.Name
		}
		if !schema.IsName(f.name) {
			return nil, fmt.Errorf("the tag of %s gives it %q, which is not a name", inner, f.name)
		}
		field := schema.Field{Name: f.name, Type: choice.Type}
		if f.key != f.name {
			field.Key = f.key
		}
		if field.Type == nil {
			var err error
			field.Type, err = d.typeOf(inner, f.Type)
			if err != nil {
				return nil, err
			}
		}
		fields = append(fields, field)
	}
	return fields, nil
}

// choiceFor returns what the Mapping says of a field that g has or promotes. It is zero if that is nothing.
func (d *deriver) choiceFor(g reflect.Type, f goField) FieldChoice {
	for _, choice := range d.Fields {
		if (choice.Struct == g || choice.Struct == f.owner) && choice.Name == f.Name {
			d.applied[choice] = true
			return choice
		}
	}
	return FieldChoice{}
}

// checkChoices returns an error if the Mapping names a field that was not met. A slip there could show
// programs what they were not meant to see.
func (d *deriver) checkChoices() error {
	for _, choice := range d.Fields {
		if !d.applied[choice] {
			return fmt.Errorf("an option names %s.%s, but programs can reach no such field", choice.Struct, choice.Name)
		}
	}
	return nil
}

// namedType returns the type of g's name in the given schema, or else a new one. That has the name
// of g if it is free, and otherwise its package or a number too.
func (d *deriver) namedType(g reflect.Type, kind schema.Kind) *schema.Type {
	base := plainName(g)
	qualified := ident.From(path.Base(g.PkgPath())) + "_" + base
	name := base
	for n := 1; !d.isFree(name, g); n++ {
		name = qualified
		if n > 1 {
			name += strconv.Itoa(n)
		}
	}
	d.goTypes[name] = g
	if d.declared[name] != nil {
		return d.declared[name]
	}
	return &schema.Type{Kind: kind, Name: name}
}

func (d *deriver) isFree(name string, g reflect.Type) bool {
	if d.goTypes[name] != nil {
		return d.goTypes[name] == g
	}
	probe := schema.Schema{Inputs: []schema.Field{{Name: "x", Type: schema.Struct(name)}}}
	return probe.Check() == nil
}

// plainName returns the name of g without any package: "Page_Item" for store.Page[store.Item].
func plainName(g reflect.Type) string {
	text := g.Name()
	if text == "" {
		text = g.String()
	}
	var words []string
	for _, word := range strings.FieldsFunc(text, func(r rune) bool { return strings.ContainsRune("[]*(){},; ", r) }) {
		words = append(words, ident.From(word[strings.LastIndex(word, ".")+1:]))
	}
	return strings.Join(words, "_")
}
