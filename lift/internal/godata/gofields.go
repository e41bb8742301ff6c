package godata

import (
	"fmt"
	"reflect"
	"slices"
	"strings"
	"sync"

	"github.com/slift-lang/slift/lift/schema"
	"github.com/slift-lang/slift/lift/source"
)

// A goField is a field of a Go struct that programs see.
type goField struct {
	reflect.StructField // its Index leads through the embedded structs
	owner               reflect.Type
	name                string // in programs
	key                 string // in JSON
}

// goFields is the fields of one struct, or why they cannot be told apart.
type goFields struct {
	list []goField
	err  error
}

var knownFields sync.Map // from reflect.Type to *goFields

// fieldsOf returns the exported fields of a struct, and those that it promotes as Go does: of two
// with one name the less deeply embedded is taken, and neither if they are as deep.
func fieldsOf(g reflect.Type) *goFields {
	known, ok := knownFields.Load(g)
	if ok {
		return known.(*goFields)
	}
	all := appendFields(nil, g, nil, nil)
	byName := map[string][]goField{}
	for _, field := range all {
		byName[field.name] = append(byName[field.name], field)
	}
	fields := &goFields{}
	for _, field := range all {
		hides := func(other goField) bool {
			return len(other.Index) <= len(field.Index) && !slices.Equal(other.Index, field.Index)
		}
		rival := slices.IndexFunc(byName[field.name], hides)
		switch {
		case rival < 0:
			fields.list = append(fields.list, field)
		case len(field.Index) == 1 && fields.err == nil:
			fields.err = fmt.Errorf("the fields %s and %s of %s are both named %s", field.Name, byName[field.name][rival].Name, g, field.name)
		}
	}
	knownFields.Store(g, fields)
	return fields
}

// appendFields appends those of g, which is embedded in some others by the given index.
func appendFields(fields []goField, g reflect.Type, index []int, outer []reflect.Type) []goField {
	if slices.Contains(outer, g) {
		return fields
	}
	for i := range g.NumField() {
		field := goField{StructField: g.Field(i), owner: g}
		field.Index = append(slices.Clip(index), i)
		tagged, omitted := field.readTags()
		if omitted {
			continue
		}
		inner := pointedTo(field.Type)
		promotes := field.Anonymous && !tagged && inner.Kind() == reflect.Struct && !hasOnlyHiddenFields(inner)
		// An embedded pointer is a field too, so that a program can ask whether it is nil.
		if field.IsExported() && (!promotes || inner != field.Type) {
			fields = append(fields, field)
		}
		if promotes {
			fields = appendFields(fields, inner, field.Index, append(slices.Clip(outer), g))
		}
	}
	return fields
}

// readTags names a field by its slift tag, else by its json tag if that is a name, else as Go does.
func (f *goField) readTags() (tagged, omitted bool) {
	own, _, _ := strings.Cut(f.Tag.Get("slift"), ",")
	json, _, _ := strings.Cut(f.Tag.Get("json"), ",")
	if own == "-" || own == "" && f.Tag.Get("json") == "-" {
		return false, true
	}
	if f.Tag.Get("json") == "-" {
		json = own
	}
	f.key = f.Name
	if json != "" {
		f.key = json
	}
	switch {
	case own != "":
		f.name = source.Normal(own)
	case schema.IsName(json):
		f.name = source.Normal(json)
	default:
		f.name = f.Name
	}
	return own != "" || json != "", false
}

// find returns the Go field for one of a schema, or nil.
func (fields *goFields) find(name, key string) *goField {
	i := slices.IndexFunc(fields.list, func(f goField) bool { return f.name == name })
	if i < 0 {
		i = slices.IndexFunc(fields.list, func(f goField) bool { return f.key == key })
	}
	if i < 0 {
		return nil
	}
	return &fields.list[i]
}
