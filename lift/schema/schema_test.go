package schema_test

import (
	"strings"
	"testing"

	"github.com/slift-lang/slift/lift/schema"
)

const whole = `slift-inputs 1

tree: Tree
type "a-type": map(uint, list(optional({at: time, größe "size": duration})))
func: bool

type Tree {
  children: list(Tree)
  weight: Decimal
}

type Decimal

func format(string, any...): string
func now(): time
func "+"(Decimal, float): Decimal
method depth(Tree): int
`

func TestAFileIsWrittenAsItWasRead(t *testing.T) {
	untidy := "\ufeff// Inputs.\r\n" + strings.NewReplacer("\n", " /* */\r\n", "slift-inputs 1", "", ": ", "\u00a0:\t", "größe", "gro\u0308ße").Replace(whole)
	for _, text := range []string{whole, untidy} {
		s, err := schema.Parse("a.inputs", text)
		if err != nil {
			t.Fatal(err)
		}
		if s.Check() != nil || s.String() != whole {
			t.Errorf("got %v and\n%s", s.Check(), s)
		}
	}
}

func TestFaultsOfAFile(t *testing.T) {
	for text, want := range map[string]string{
		"slift-inputs 2":                "1:14: this release of slift reads version 1 of the format, and not 2",
		"a int":                         `1:3: expected ":", found "int"`,
		"a: list(int":                   `1:12: expected ")", but the text ends`,
		"a: int\na: int":                "2:1: a is given twice",
		"a: strng":                      "1:4: the type strng is not declared; did you mean string?",
		"a: Ordr\ntype Order":           "1:4: the type Ordr is not declared; did you mean Order?",
		"type A\ntype A {}":             "2:6: the type A is declared twice",
		"type list":                     "1:6: list is built in",
		"a: map(float, int)":            "1:8: the keys of a map are integers, strings or Booleans",
		"a: any":                        "1:4: only an argument can be of any type",
		"method m(): int":               "1:8: the method m has no parameter for its receiver",
		"func f(int..., int): int":      `1:14: expected ")", found ","`,
		`a "b: int`:                     "1:3: this is malformed",
		`{"a": 1}`:                      `1:1: expected an input, a type, a func or a method, found "{"`,
		strings.Repeat("a: {", 100_000): "1:408: this type is nested too deep",
	} {
		_, err := schema.Parse("a", text)
		if err == nil || err.Error() != "a:"+want {
			t.Errorf("%.40q: got %v, want %s", text, err, want)
		}
	}
}

func TestParseType(t *testing.T) {
	list, err := schema.ParseType("list(Node) type Node {next: optional(Node)}")
	if err != nil || list.String() != "list(Node)" || list.Elem.Fields[0].Type.Elem != list.Elem {
		t.Errorf("got %v, %v", list, err)
	}
}

func TestCheckNamesWhatIsMalformed(t *testing.T) {
	endless := schema.List(nil)
	endless.Elem = endless
	pair := func(a, b *schema.Type) *schema.Type {
		return schema.Struct("", schema.Field{Name: "a", Type: a}, schema.Field{Name: "b", Type: b})
	}
	for typ, want := range map[*schema.Type]string{
		pair(schema.Int, nil):               "x.b has no type",
		endless:                             "the type of x is nested too deep; only a struct with a name may lead back to itself",
		schema.List(schema.Any):             "x cannot be of any type; only an argument can",
		schema.Map(schema.Time, schema.Int): "the keys of x must be integers, strings or Booleans",
		schema.Struct("int"):                `"int" cannot be the name of the type of x`,
		schema.Struct("A", schema.Field{Name: "a-b", Type: schema.Int}):                         `A."a-b" is not a name; choose one, and make this its key`,
		pair(schema.Struct("A"), schema.Struct("A", schema.Field{Name: "n", Type: schema.Int})): "two different types are named A",
	} {
		err := (&schema.Schema{Inputs: []schema.Field{{Name: "x", Type: typ}}}).Check()
		if err == nil || err.Error() != want {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}

// Whatever Parse accepts is sound, and is written as a text that gives the same again.
func FuzzParse(f *testing.F) {
	f.Add(whole)
	f.Fuzz(func(t *testing.T, text string) {
		s, err := schema.Parse("a", text)
		if err != nil {
			return
		}
		again, err := schema.Parse("b", s.String())
		if s.Check() != nil || err != nil || again.String() != s.String() {
			t.Errorf("%v, %v, for\n%s", s.Check(), err, s)
		}
	})
}
