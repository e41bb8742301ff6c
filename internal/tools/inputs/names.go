package inputs

import (
	"slices"

	"github.com/slift-lang/slift/lift/schema"
)

// A Name is one that a file of inputs lets a program write.
type Name struct {
	Text        string
	Declaration string // as in "quantity: int"
	IsFunction  bool
}

// Names returns those of the inputs and the functions of s, which may be nil.
func Names(s *schema.Schema) []Name {
	if s == nil {
		return nil
	}
	return namesOf(s.Inputs, s.Funcs, func(f schema.Func) bool { return !f.Method && schema.IsName(f.Name) })
}

// Element is the step of a path from a list or a map to what it holds.
const Element = "[]"

// Members returns the fields and the methods of the data at a path, which starts with an input.
// Each further step is a field, a method or Element. s may be nil.
func Members(s *schema.Schema, path []string) []Name {
	if s == nil || len(path) == 0 {
		return nil
	}
	t := schema.Struct("", s.Inputs...)
	for i, step := range path {
		t = present(follow(s, t, step, i == 0))
		if t == nil {
			return nil
		}
	}
	return namesOf(t.Fields, s.Funcs, func(f schema.Func) bool { return isMethodOf(f, t) })
}

// follow returns the type of a part of t, or nil. A first step may be a call of a function.
func follow(s *schema.Schema, t *schema.Type, step string, isFirst bool) *schema.Type {
	if step == Element {
		return t.Elem
	}
	i := slices.IndexFunc(t.Fields, func(field schema.Field) bool { return field.Name == step })
	if i >= 0 {
		return t.Fields[i].Type
	}
	for _, f := range s.Funcs {
		if f.Name == step && (isFirst && !f.Method || isMethodOf(f, t)) {
			return f.Result
		}
	}
	return nil
}

func isMethodOf(f schema.Func, t *schema.Type) bool {
	return f.Method && present(f.Params[0]).String() == t.String()
}

// present returns the type that an optional holds, and any other as it is.
func present(t *schema.Type) *schema.Type {
	for t != nil && t.Kind == schema.OptionalKind {
		t = t.Elem
	}
	return t
}

func namesOf(fields []schema.Field, funcs []schema.Func, isWanted func(schema.Func) bool) []Name {
	var names []Name
	for _, field := range fields {
		names = append(names, Name{Text: field.Name, Declaration: field.Name + ": " + field.Type.String()})
	}
	for _, f := range funcs {
		if isWanted(f) {
			names = append(names, Name{Text: f.Name, Declaration: f.String(), IsFunction: true})
		}
	}
	return names
}
