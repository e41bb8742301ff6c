package model

import (
	"maps"
	"slices"

	"github.com/slift-lang/slift/lift/term"
)

// GoWord starts the declarations that tell which constructors stand for a kind of Go's data.
const GoWord = "go"

// A GoShape is one way to declare a kind of Go's data: the operands of the type's constructor, and then
// of each constructor of values. In them, v is the sort of the values and t that of the type.
type GoShape struct {
	Type   string
	Values []string
}

// GoShapes has those of each kind. The constructors of "calls" may have any.
var GoShapes = map[string][]GoShape{
	"bool":     {{"()", []string{"()", "()"}}, {"()", []string{"(Bool)"}}},
	"int":      {{"()", []string{"(Int)"}}},
	"uint":     {{"()", []string{"(Uint)"}}},
	"float":    {{"()", []string{"(Float)"}}},
	"string":   {{"()", []string{"(String)"}}},
	"time":     {{"()", []string{"(Time)"}}},
	"duration": {{"()", []string{"(Duration)"}}},
	"list":     {{"(t)", []string{"([v])"}}, {"(t)", []string{"()", "(v, v)"}}, {"(t)", []string{"(t)", "(v, v)"}}},
	"map":      {{"(t, t)", []string{"([(v, v)])"}}},
	"optional": {{"(t)", []string{"(v)", "()"}}, {"(t)", []string{"(v)", "(t)"}}},
	"record":   {{"([(Id, t)])", []string{"([(Id, v)])"}}},
	"named":    {{"(Id)", []string{"(Id, String)"}}},
	"function": {{"(t, t)", []string{"(Id, t, v)"}}, {"(t, t)", []string{"(Id, v)"}}},
	"nothing":  {{"()", nil}},
	"calls":    nil,
}

// GoKinds returns, in order, the kinds that can be declared.
func GoKinds() []string { return slices.Sorted(maps.Keys(GoShapes)) }

// A GoType is one such declaration: "go list List Nil Cons".
type GoType struct {
	Kind   string
	Type   *Con // nil if there is none
	Values []*Con
}

// Cons returns the constructors as the declaration lists them.
func (g GoType) Cons() []*Con {
	if g.Type == nil {
		return g.Values
	}
	return append([]*Con{g.Type}, g.Values...)
}

// MayBeProxy reports whether a value of c may stand for data of Go's, which is read only when a rule
// looks into it.
func (l *Language) MayBeProxy(c *Con) bool {
	return slices.ContainsFunc(l.GoTypes, func(g GoType) bool {
		isData := g.Kind == "list" || g.Kind == "map" || g.Kind == "record" || g.Kind == "named"
		return isData && g.Values[len(g.Values)-1] == c
	})
}

// HoldsListInPlace reports whether a proxy of c can stand for the list that is its one operand.
func (l *Language) HoldsListInPlace(c *Con) bool {
	return len(c.Operands) == 1 && l.MayBeProxy(c) && c.Operands[0].Sort.Kind == term.ListKind
}
