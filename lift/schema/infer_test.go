package schema_test

import (
	"encoding/json"
	"strings"
	"testing"

	"github.com/slift-lang/slift/lift/schema"
)

// inferred returns the inputs of an object as the fields of a struct, or else the error.
func inferred(object map[string]any) string {
	s, err := schema.Infer(object)
	if err != nil {
		return err.Error()
	}
	return schema.Struct("", s.Inputs...).String()
}

func TestInfer(t *testing.T) {
	for text, want := range map[string]string{
		`{}`: "{}",
		`{"s": "a", "b": true, "i": -1, "f": 1.0, "e": 1e3}`: "{b: bool, e: float, f: float, i: int, s: string}",
		`{"a": [1, 2.5, 3], "b": [[1], [], [null]]}`:         "{a: list(float), b: list(list(optional(int)))}",
		`{"a": [{"x": 1, "y": "a"}, {"x": 2.5}, null]}`:      "{a: list(optional({x: float, y: optional(string)}))}",
		`{"a": null, "b": [], "c": {}}`:                      "{a: optional(string), b: list(string), c: {}}",
		`{"user-agent": "a", "2fa": true, "": 1}`:            `{_2fa "2fa": bool, user_agent "user-agent": string}`,
		`{"o": {"a-b": 1, "a_b": 2}}`:                        `the keys "a-b" and "a_b" would both be named o.a_b`,
		`{"a-b": 1, "a.b": 2}`:                               "a_b is given twice",
		`{"a": [{"x": 1}, {"x": [1]}]}`:                      "no type fits a[].x, which is both a number and a list",
	} {
		decoder := json.NewDecoder(strings.NewReader(text))
		decoder.UseNumber()
		var object map[string]any
		err := decoder.Decode(&object)
		if err != nil {
			t.Fatal(err)
		}
		got := inferred(object)
		if got != want {
			t.Errorf("%s:\n got %s\nwant %s", text, got, want)
		}
	}
}

func TestInferFromOtherData(t *testing.T) {
	cycle := map[string]any{}
	cycle["a"] = cycle
	for want, object := range map[string]map[string]any{
		"{f: float, i: int}":                         {"i": 1.0, "f": 1.5},
		"c is a chan int, which is not decoded JSON": {"c": make(chan int)},
		"is nested too deep":                         cycle,
	} {
		got := inferred(object)
		if !strings.HasSuffix(got, want) {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}
