package schema

import (
	"strconv"
	"strings"
)

// The first line of a file of inputs is these two.
const (
	formatName    = "slift-inputs"
	formatVersion = 1
)

// String returns s as a file of inputs, which Parse reads back. Check must pass.
func (s *Schema) String() string {
	var inputs, funcs strings.Builder
	for _, input := range s.Inputs {
		inputs.WriteString(input.text() + "\n")
	}
	for _, f := range s.Funcs {
		funcs.WriteString(f.String() + "\n")
	}
	parts := []string{formatName + " " + strconv.Itoa(formatVersion) + "\n", inputs.String()}
	named, _ := s.declarations()
	for _, t := range named {
		parts = append(parts, t.declaration())
	}
	parts = append(parts, funcs.String())

	var out strings.Builder
	for _, part := range parts {
		if part != "" && out.Len() > 0 {
			out.WriteString("\n")
		}
		out.WriteString(part)
	}
	return out.String()
}

// String returns the name of t, or else its parts, as in "list({id: int})".
func (t *Type) String() string {
	switch {
	case t == nil:
		return "nil"
	case t.Kind == ListKind || t.Kind == OptionalKind:
		return t.Kind.String() + "(" + t.Elem.String() + ")"
	case t.Kind == MapKind:
		return "map(" + t.Key.String() + ", " + t.Elem.String() + ")"
	case t.hasName():
		return t.Name
	case t.Kind == StructKind:
		fields := make([]string, len(t.Fields))
		for i, field := range t.Fields {
			fields[i] = field.text()
		}
		return "{" + strings.Join(fields, ", ") + "}"
	}
	return t.Kind.String()
}

func (t *Type) hasName() bool { return t.Kind == OpaqueKind || t.Kind == StructKind && t.Name != "" }

// declaration returns the lines that tell what a name stands for.
func (t *Type) declaration() string {
	if t.Kind == OpaqueKind {
		return "type " + t.Name + "\n"
	}
	var fields strings.Builder
	for _, field := range t.Fields {
		fields.WriteString("  " + field.text() + "\n")
	}
	return "type " + t.Name + " {\n" + fields.String() + "}\n"
}

func (f Field) text() string {
	if f.Key == "" || f.Key == f.Name {
		return f.Name + ": " + f.Type.String()
	}
	return f.Name + " " + strconv.Quote(f.Key) + ": " + f.Type.String()
}

// String returns f as a line of a file of inputs, as in "func risk(string): float".
func (f Func) String() string {
	word := "func"
	if f.Method {
		word = "method"
	}
	name := f.Name
	if !IsName(name) {
		name = strconv.Quote(name)
	}
	params := make([]string, len(f.Params))
	for i, param := range f.Params {
		params[i] = param.String()
	}
	if f.Variadic && len(params) > 0 {
		params[len(params)-1] += "..."
	}
	return word + " " + name + "(" + strings.Join(params, ", ") + "): " + f.Result.String()
}
