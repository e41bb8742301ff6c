package schema

import (
	"encoding/json"
	"fmt"
	"maps"
	"math"
	"slices"
	"strings"

	"github.com/slift-lang/slift/lift/internal/ident"
	"github.com/slift-lang/slift/lift/source"
)

// Infer returns the schema of a JSON object, as encoding/json decodes it. Each key is an input.
//
// An integer is an int, and any other number a float; without Decoder.UseNumber, 1.0 is an integer. An object
// is a struct. The elements of a list have one type, which is float if they are numbers and one is no
// integer. A null is optional, as is a field that only some objects of a list have. Where nothing
// shows a type, as in an empty list, it is string. A key that is no name gets underscores, as in user_agent.
//
// An error has the path of data that no type fits.
func Infer(object map[string]any) (*Schema, error) {
	inputs, err := inferFields("", []any{object}, 0)
	if err != nil {
		return nil, err
	}
	s := &Schema{Inputs: inputs}
	err = s.Check()
	if err != nil {
		return nil, err
	}
	return s, nil
}

// inferFields returns the fields of some objects, in the order of their keys.
func inferFields(prefix string, objects []any, depth int) ([]Field, error) {
	samples := map[string][]any{}
	for _, object := range objects {
		for key, value := range object.(map[string]any) {
			samples[key] = append(samples[key], value)
		}
	}
	// No field can have this key.
	delete(samples, "")
	var fields []Field
	for _, key := range slices.Sorted(maps.Keys(samples)) {
		field := Field{Name: ident.From(source.Normal(key))}
		_, isTaken := samples[field.Name]
		if field.Name != key && isTaken {
			return nil, fmt.Errorf("the keys %q and %q would both be named %s%[2]s", key, field.Name, prefix)
		}
		if field.Name != key {
			field.Key = key
		}
		values := samples[key]
		if len(values) < len(objects) {
			values = append(values, nil)
		}
		var err error
		field.Type, err = inferType(prefix+field.Name, values, depth)
		if err != nil {
			return nil, err
		}
		fields = append(fields, field)
	}
	return fields, nil
}

// inferType returns the one type of all the values at a path.
func inferType(path string, values []any, depth int) (*Type, error) {
	if depth > maxNesting {
		return nil, fmt.Errorf("%.60s is nested too deep", path)
	}
	present := slices.DeleteFunc(slices.Clone(values), func(value any) bool { return value == nil })
	if len(present) < len(values) {
		t, err := inferType(path, present, depth+1)
		return Optional(t), err
	}
	kind, err := commonKind(path, values)
	if err != nil {
		return nil, err
	}
	switch kind {
	case ListKind:
		var elements []any
		for _, list := range values {
			elements = append(elements, list.([]any)...)
		}
		t, err := inferType(path+"[]", elements, depth+1)
		return List(t), err
	case StructKind:
		fields, err := inferFields(path+".", values, depth+1)
		return Struct("", fields...), err
	}
	return plainTypes[kind.String()], nil
}

// jsonWords has the word of JSON for each kind of its data.
var jsonWords = map[Kind]string{
	BoolKind: "a bool", IntKind: "a number", FloatKind: "a number", StringKind: "a string", ListKind: "a list", StructKind: "an object",
}

func commonKind(path string, values []any) (Kind, error) {
	common := StringKind
	for i, value := range values {
		kind := kindOf(value)
		switch {
		case kind == 0:
			return 0, fmt.Errorf("%s is a %T, which is not decoded JSON", path, value)
		case i > 0 && jsonWords[kind] != jsonWords[common]:
			return 0, fmt.Errorf("no type fits %s, which is both %s and %s", path, jsonWords[common], jsonWords[kind])
		case i == 0 || kind == FloatKind:
			common = kind
		}
	}
	return common, nil
}

// kindOf returns that of decoded JSON, or 0.
func kindOf(value any) Kind {
	switch value := value.(type) {
	case bool:
		return BoolKind
	case string:
		return StringKind
	case []any:
		return ListKind
	case map[string]any:
		return StructKind
	case json.Number:
		if strings.ContainsAny(value.String(), ".eE") {
			return FloatKind
		}
		return IntKind
	case float64:
		if value != math.Trunc(value) || math.Abs(value) >= math.MaxInt64 {
			return FloatKind
		}
		return IntKind
	}
	return 0
}
