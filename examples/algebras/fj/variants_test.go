package fj

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/slift-lang/slift/internal/tools/lifter"
	"github.com/slift-lang/slift/internal/tools/lifter/liftertest"
)

// The pieces of context, as the bits of a set.
const (
	hasThis = 1 << iota
	hasClasses
	hasEnv
	hasStore
	hasAll = 1<<iota - 1
)

var params = []string{"this Obj", "classes Classes", "env Env", "store *Store"}

// written lists the nine interpreters. The first seven make up the language with state.
var written = []struct {
	fragment string
	context  int
}{
	{"Field=EvalField", hasClasses},
	{"Cast=EvalCast", hasClasses},
	{"Call=EvalCall", hasThis | hasClasses | hasEnv},
	{"Seq=EvalSeq", 0},
	{"SetField=EvalSetField", hasClasses | hasStore},
	{"New=StoreNew", hasClasses | hasStore},
	{"Var=StoreVar", hasAll},
	{"New=EvalNew", 0},
	{"Var=EvalVar", hasThis | hasEnv},
}

func subset[T any](items []T, bits int) (chosen []T) {
	for i, item := range items {
		if bits&(1<<i) != 0 {
			chosen = append(chosen, item)
		}
	}
	return chosen
}

// TestVariants lifts each interpreter to every wider carrier, and joins every
// non-empty set of the seven constructs. It compiles and runs them all.
func TestVariants(t *testing.T) {
	var derived, combinations []lifter.Request
	var fragments []string
	for i, w := range written {
		fragments = append(fragments, w.fragment)
		for context := range hasAll + 1 {
			if context&w.context == w.context && context != w.context {
				derived = append(derived, lifter.Request{
					Type:      fmt.Sprintf("Derived%dx%d", i, context),
					To:        []string{"func(" + strings.Join(subset(params, context), ", ") + ") Obj"},
					Fragments: []string{w.fragment},
				})
			}
		}
	}
	for set := 1; set < 1<<7; set++ {
		combinations = append(combinations, lifter.Request{Type: fmt.Sprint("Combination", set), Fragments: subset(fragments, set)})
	}

	dir := liftertest.Module(t, ".")
	liftertest.Generate(t, dir, slices.Concat(derived, combinations))
	liftertest.Write(t, filepath.Join(dir, "testdata", "check", "lists.go"),
		"package main\nimport fj \"example.test\"\n"+list("derived", derived)+list("combinations", combinations))

	// Each construct is in half of the 128 sets.
	const want = `derived 54 map[Call=Other:1 Cast=Box:7 Field=Content:7 New=Box:18 Seq=Other:15 SetField=Other:3 Var=Box:3]
combinations 127 map[Call=Other:64 Cast=Box:64 Field=Content:64 New=Box:64 Seq=Other:64 SetField=Other:64 Var=Box:64]
`
	if got := liftertest.Run(t, dir, "./testdata/check"); got != want {
		t.Errorf("got:\n%swant:\n%s", got, want)
	}
}

// list declares a slice with a value of each requested type.
func list(name string, requests []lifter.Request) string {
	var values []string
	for _, r := range requests {
		values = append(values, "fj."+r.Type+"{}")
	}
	return "var " + name + " = []any{" + strings.Join(values, ", ") + "}\n"
}
