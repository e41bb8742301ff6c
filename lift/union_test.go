package lift

import (
	"reflect"
	"testing"

	"github.com/slift-lang/slift/lift/notation"
)

func TestUnionJoinsSettings(t *testing.T) {
	raw := notation.Style{Raw: true}
	language := func(spec notation.Spec) *Language {
		grammar, _ := notation.New(spec)
		return &Language{Grammar: func() *notation.Grammar { return grammar }}
	}
	first := language(notation.Spec{
		Soft: []string{"a"}, Layout: notation.Layout{Line: ";"},
		Strings: []notation.Quotes{{Open: "'", Close: "'"}}, Nouns: map[string]string{"Exp": "term"},
	})
	second := language(notation.Spec{
		LineComment: []string{"#"}, Soft: []string{"b", "a"}, Caseless: true, Ungrouped: []string{"Datum"},
		Layout:  notation.Layout{Line: ",", Indent: "{", Dedent: "}"},
		Strings: []notation.Quotes{{Open: "'", Close: "'", Style: raw}, {Open: "`", Close: "`", Style: raw}},
		Nouns:   map[string]string{"Exp": "formula", "Type": "kind"},
	})
	union, err := Union("both", first, second)
	if err != nil {
		t.Fatal(err)
	}
	want := notation.Spec{
		Soft: []string{"a", "b"}, Caseless: true, Ungrouped: []string{"Datum"},
		Layout:  notation.Layout{Line: ";", Indent: "{", Dedent: "}"},
		Strings: []notation.Quotes{{Open: "'", Close: "'"}, {Open: "`", Close: "`", Style: raw}},
		Nouns:   map[string]string{"Exp": "term", "Type": "kind"},
	}
	got := union.Grammar().Spec()
	if !reflect.DeepEqual(got, want) {
		t.Errorf("the union has the settings\n%+v, want\n%+v", got, want)
	}
	if len(first.Grammar().Spec().Nouns) != 1 {
		t.Error("the union changed the nouns of its first language")
	}
}
