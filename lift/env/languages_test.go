package env_test

import (
	"context"
	"strings"
	"testing"

	"github.com/slift-lang/slift/lift"
	"github.com/slift-lang/slift/lift/env"
)

type basket struct {
	Items []item   `json:"items"`
	Owner *address `json:"owner"`
	Count uint64   `json:"count"`
}

func TestATextbookLanguageHasRecordsListsAndFunctions(t *testing.T) {
	l := language(t, "import stlc, int, string, record, list, binding\n")
	e := newEnv[basket](t, l, env.Func("repeat", strings.Repeat), env.Func("answer", func() int { return 42 }), env.Method("describe", address.describe))
	in := basket{Items: []item{{"tea", 4}, {"pot", 29}}, Owner: &address{"Ulm", 1}}
	expect(t, e, in, `
		items => {name = "tea", price = 4} :: {name = "pot", price = 29} :: nil[{name : string, price : int}] : list {name : string, price : int}
		match items with nil -> "" | first :: rest -> repeat first.name 2 => "teatea" : string
		let twice = repeat "ab" in twice (answer - 40) => "abab" : string
		describe owner => "in Ulm" : string
		repeat 1 => ! 1:8: type mismatch: found int, wanted string`)
	expect(t, e, basket{}, `
		if true then 1 else owner.zip => 1 : int
		1 + owner.zip => ! 1:5: owner is nil`)
	gives(t, e, in, "match items with nil -> items | first :: rest -> rest", []item{{"pot", 29}})
	gives(t, e, in, `{price = 1, name = "a"} :: nil[{price : int, name : string}]`, []item{{"a", 1}})
}

func TestALanguageRefusesDataThatItHasNoTypeFor(t *testing.T) {
	l := language(t, "import stlc, int, record\n")
	_, noList := env.New[basket](l)
	_, noFloat := env.New[struct{ X struct{ Y float32 } }](l)
	_, noNames := env.New[struct{ Ring *ringOfOne }](l)
	_, noOperators := env.New[Deep](l, env.Func("+", func(a, b Deep) Deep { return a }))
	for err, want := range map[error]string{
		noList:      `items holds a list, and small has no type for that: it lacks a declaration "go list"`,
		noFloat:     `X.Y holds a float, and small has no type for that: it lacks a declaration "go float"`,
		noNames:     `ringOfOne.Next leads back to ringOfOne, and small has no type for that: it lacks a declaration "go named"`,
		noOperators: `small cannot be given the operator +: it lacks a declaration "go calls"`,
	} {
		if err == nil || err.Error() != want {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}

type ringOfOne struct{ Next *ringOfOne }

func TestALanguageWithoutTypesTakesScalars(t *testing.T) {
	type data struct {
		Name string `json:"name"`
		Age  uint8  `json:"age"`
		On   bool   `json:"on"`
	}
	e := newEnv[data](t, language(t, "import dynamic\n"))
	p, err := env.Compile[lift.Term](e, `if (on) print name; print age + 1;`)
	must(t, err)
	var output strings.Builder
	_, err = p.RunWith(context.Background(), data{"ada", 36, true}, lift.Options{Output: &output})
	if err != nil || output.String() != "ada\n37\n" {
		t.Errorf("got %q, %v", &output, err)
	}
}

func TestALanguageWithInferredTypesTakesScalars(t *testing.T) {
	e := newEnv[item](t, language(t, "import ml\n"))
	gives(t, e, item{"tea", 4}, `let id = fun x -> x in id price + 1`, 5)
}

func TestALanguageKeepsItsOwnNotationForCalls(t *testing.T) {
	l := language(t, `import expr
keywords soft "first"
First e => `+"`e[0]`"+`
syntax First e = e ~ "." ~ "first" ~ "(" ")" [left 96]
`)
	expect(t, newEnv[*facts](t, l, env.Method("first", func([]item) int { return 0 })), sample(), `order.items.first().name => "tea" : string`)

	l = language(t, `import expr
Apply : (Id, [Exp]) -> Exp
Apply f es => ListOf es
syntax Apply f [e] = f "(" {e / ","}* ")"
`)
	expect(t, newEnv[*facts](t, l), sample(), `both(limit, 2) => [10, 2] : list(int)`)
	_, err := env.New[*facts](l, env.Func("upper", strings.ToUpper))
	if err == nil || !strings.HasPrefix(err.Error(), "small has a notation of its own where that for calling Go would be") {
		t.Errorf("got %v", err)
	}
}
