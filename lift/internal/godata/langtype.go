package godata

import (
	"fmt"
	"reflect"
	"slices"

	"github.com/slift-lang/slift/lift/schema"
	"github.com/slift-lang/slift/lift/source"
	"github.com/slift-lang/slift/lift/term"
)

// This file joins the types of a schema to those of a language, in both directions.

// termOf returns the language's type for t, which is zero if the language has no types. The place
// names an input or a field of that type, for an error.
func (w *World) termOf(place string, t *schema.Type) (term.Value, error) {
	kind := w.vocabulary.standIn(t.Kind)
	r := w.vocabulary.roles[kind]
	switch {
	case kind == schema.OptionalKind && !r.exists():
		// It is then an error to read one that is absent.
		return w.termOf(place, t.Elem)
	case !r.exists():
		return term.Value{}, fmt.Errorf("%s holds %s, and %s has no type for that: it lacks a declaration \"go %s\"", place, describeType(t), w.language, wordFor(kind))
	case kind == schema.StructKind || kind == schema.OpaqueKind:
		return w.termOfNamed(place, t)
	}
	var operands []term.Value
	for _, part := range []*schema.Type{t.Key, t.Elem} {
		if part == nil || len(operands) == partsOf(kind) {
			continue
		}
		operand, err := w.termOf(place, part)
		if err != nil {
			return term.Value{}, err
		}
		operands = append(operands, operand)
	}
	if !w.typed {
		return term.Value{}, nil
	}
	return r.typ.New(operands...), nil
}

func partsOf(kind schema.Kind) int {
	switch kind {
	case schema.MapKind:
		return 2
	case schema.ListKind, schema.OptionalKind:
		return 1
	}
	return 0
}

func describeType(t *schema.Type) string {
	switch t.Kind {
	case schema.StructKind:
		return "a struct"
	case schema.OpaqueKind:
		return "the opaque type " + t.Name
	case schema.IntKind, schema.OptionalKind:
		return "an " + t.Kind.String()
	}
	return "a " + t.Kind.String()
}

// termOfNamed is termOf for a struct or an opaque type. A language that has no named types takes a
// struct as a record, whose type is that of its fields.
func (w *World) termOfNamed(place string, t *schema.Type) (term.Value, error) {
	name := t.String()
	n := w.named[name]
	switch {
	case n != nil && w.typed && n.term.IsZero():
		return term.Value{}, fmt.Errorf("%s leads back to %s, and %s has no type for that: it lacks a declaration \"go named\"", place, name, w.language)
	case n != nil:
		return n.term, nil
	}
	n = &named{Type: t}
	w.named[name] = n
	byName := w.vocabulary.roles[schema.OpaqueKind]
	if w.typed && byName.exists() {
		n.term = byName.typ.OfText(name)
	}
	if t.Name != "" {
		place = t.Name
	}
	var pairs, entries []term.Value
	for i, field := range t.Fields {
		typ, err := w.termOf(place+"."+field.Name, field.Type)
		if err != nil {
			return term.Value{}, err
		}
		label := term.Text(field.Name)
		n.labels = append(n.labels, label)
		pairs = append(pairs, pair(label, typ))
		number := w.number(numbered{owner: n, index: i})
		entries = append(entries, pair(label, pair(term.Int(number), typ)))
	}
	n.fields = term.List(entries...)
	if w.typed && !byName.exists() {
		n.term = w.vocabulary.roles[schema.StructKind].typ.Of1(term.List(pairs...))
	}
	return n.term, nil
}

var pairCon = term.TupleCon(2)

func pair(a, b term.Value) term.Value { return pairCon.Of2(a, b) }

// namedBy returns the struct or the opaque type that is a type of the language, or nil. w may be nil.
func (w *World) namedBy(typ term.Value) *named {
	if w == nil || !typ.Is(w.vocabulary.roles[schema.OpaqueKind].typ) {
		return nil
	}
	return w.named[typ.Text()]
}

// Fields returns the name, the number and the type of each field of a named type, as a list of
// (name, (number, type)). It is empty for any other type. w may be nil.
func (w *World) Fields(typ term.Value) term.Value {
	n := w.namedBy(typ)
	if n == nil {
		return term.NilCon.Constant()
	}
	return n.fields
}

// A fitting finds out whether the values of a type of the language can be given to Go as those of a schema type.
type fitting struct {
	*World
	meter *term.Meter
	// reason, unless empty, says more of why they cannot. It starts with a semicolon.
	reason string
}

// fits is true in more cases than that of equal types. A record fits a struct that has its fields,
// in any order. A value fits its optional. And the optional of a named type fits that type, as
// a pointer does in Go; none is then a fault of the run.
func (f *fitting) fits(found term.Value, wanted *schema.Type) bool {
	f.meter.Spend(itemWork)
	roles := &f.vocabulary.roles
	isOptional := found.Is(roles[schema.OptionalKind].typ)
	switch {
	case wanted.Kind == schema.AnyKind || found.Is(f.vocabulary.nothing):
		return true
	case wanted.Kind == schema.OptionalKind && isOptional:
		return f.fits(found.Arg(0), wanted.Elem)
	case wanted.Kind == schema.OptionalKind:
		return f.fits(found, wanted.Elem)
	case isOptional:
		return f.namedBy(found.Arg(0)) != nil && f.fits(found.Arg(0), wanted)
	case f.namedBy(found) != nil:
		return found.Text() == wanted.String() || f.implements(found.Text(), wanted.Name)
	case found.Is(roles[schema.StructKind].typ):
		return f.recordFits(found.Arg(0), wanted)
	case wanted.Kind == schema.StructKind || wanted.Kind == schema.OpaqueKind || !found.Is(roles[f.vocabulary.standIn(wanted.Kind)].typ):
		return false
	case wanted.Kind == schema.ListKind:
		return f.fits(found.Arg(0), wanted.Elem)
	case wanted.Kind == schema.MapKind:
		return f.fits(found.Arg(0), wanted.Key) && f.fits(found.Arg(1), wanted.Elem)
	}
	return true
}

func (f *fitting) recordFits(fields term.Value, wanted *schema.Type) bool {
	isTable := wanted.Kind == schema.MapKind && wanted.Key.Kind == schema.StringKind
	if !isTable && wanted.Kind != schema.StructKind {
		return false
	}
	for field := range fields.Elements() {
		name := field.Field(0).Text()
		part := wanted.Elem
		if !isTable {
			i := slices.IndexFunc(wanted.Fields, func(f schema.Field) bool { return f.Name == name })
			if i < 0 {
				f.reason = "; " + wanted.String() + " has no field " + name + source.Suggest(name, fieldNames(wanted))
				return false
			}
			part = wanted.Fields[i].Type
		}
		if !f.fits(field.Field(1), part) {
			if f.reason == "" {
				f.reason = "; the field " + name + " must be of type " + part.String()
			}
			return false
		}
	}
	return true
}

func fieldNames(t *schema.Type) func(yield func(string) bool) {
	return func(yield func(string) bool) {
		for _, field := range t.Fields {
			if !yield(field.Name) {
				return
			}
		}
	}
}

// implements reports whether the Go type of one name has the methods of that of another, an interface.
func (w *World) implements(name, wanted string) bool {
	w.mutex.Lock()
	defer w.mutex.Unlock()
	g := w.deriver.goTypes[name]
	methods := w.deriver.goTypes[wanted]
	if g == nil || methods == nil || methods.Kind() != reflect.Interface {
		return false
	}
	return g.Implements(methods) || reflect.PointerTo(g).Implements(methods)
}
