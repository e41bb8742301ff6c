package lsp

import (
	"maps"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	protocol "github.com/tliron/glsp/protocol_3_16"
)

const shopInputs = `order: Order
limit: int
type Order { items: list(Item), coupon: optional({code: string}) }
type Item { price: int }
func risk(string): float
method first(Order): Item
`

// afterDot returns what the editor is offered when a dot is typed.
func (c *client) afterDot(name, text string) string {
	c.Helper()
	c.edit(name, text)
	params := protocol.CompletionParams{
		TextDocumentPositionParams: c.at(name, text+"‸"),
		Context:                    &protocol.CompletionContext{TriggerKind: protocol.CompletionTriggerKindTriggerCharacter},
	}
	var labels []string
	for _, item := range call[[]struct{ Label string }](c, "textDocument/completion", params) {
		labels = append(labels, item.Label)
	}
	return strings.Join(labels, " ")
}

func TestProgramWithInputs(t *testing.T) {
	c := start(t, nil)
	c.save("shop.tr", "import expr\n")
	c.save("shop.inputs", shopInputs)
	const name = "a.rule"
	c.equal(c.edit(name, `order.items[0].price < limit && risk("DE") < 0.5`), "")
	c.contains(c.hover(name, "‸order"), "order : Order")
	c.contains(c.hover(name, "‸items"), "order.items : list(Item)")
	c.contains(c.hover(name, "‸price"), "order.items[0].price : int")
	c.contains(c.hover(name, "‸risk"), "func risk(string): float")
	c.equal(c.completions(name, "lim‸")["limit"], "0:23-0:26")
	c.equal(c.completions(name, "&& ‸")["risk"], "0:32-0:32")
	c.equal(c.completions(name, "order.it‸")["items"], "0:6-0:8")
	c.equal(c.completions(name, "order.it‸")["limit"], "")

	for text, want := range map[string]string{
		"1 + order.":              "items coupon first",
		"order.coupon?.":          "code",
		"order.items[size([1])].": "price",
		"order.first().":          "price",
		"limit.":                  "",
		"1.":                      "",
		").":                      "",
	} {
		c.equal(c.afterDot(name, text), want)
	}
	c.edit(name, "limit +")
	c.contains(c.hover(name, "‸limit"), "limit: int")
}

func TestEditsOfInputs(t *testing.T) {
	c := start(t, nil)
	c.save("gates.tr", gates)
	c.contains(c.edit("a.gates", "not member"), "member is not defined")

	// A file that is not saved counts, and that of the program comes before the language's.
	c.equal(c.edit("gates.inputs", "member: bool\n"), "")
	c.equal(c.edit("a.gates", "not member "), "")
	c.equal(c.edit("a.inputs", "member: int\n"), "")
	c.contains(c.edit("a.gates", "not member"), "found int, wanted bool")

	c.contains(c.edit("a.inputs", "member: bol\n"), "0:8-0:11 1 the type bol is not declared; did you mean bool?")
	c.contains(c.edit("a.gates", "not member "), "1 a.inputs:1:9: the type bol is not declared")
	c.contains(c.edit("gates.inputs", "member: bool\nrate: float\n"), "1:0-1:4 1 rate holds a float")
}

func TestInputsAreWatched(t *testing.T) {
	c := start(t, nil)
	c.save("gates.tr", gates)
	c.edit("a.gates", "not member")
	notify(c, "textDocument/didOpen", protocol.DidOpenTextDocumentParams{
		TextDocument: protocol.TextDocumentItem{URI: c.id("gates.inputs").URI, Text: "member: bool"},
	})
	c.equal(c.diagnostics("a.gates"), "")
}

func TestInputsOption(t *testing.T) {
	c := start(t, func(folder string, options *Options) { options.Inputs = filepath.Join(folder, "types.txt") })
	c.save("gates.tr", gates)
	c.save("gates.inputs", "member: int\n")
	c.contains(c.edit("a.gates", "not member"), "types.txt")
	c.equal(c.edit("types.txt", "member: bool\n"), "")
	c.equal(c.edit("a.gates", "not member "), "")
}

func TestOnlyLanguageOfFolder(t *testing.T) {
	c := start(t, nil)
	c.save("gates.tr", gates)
	c.equal(c.edit("a.rule", "not true"), "")
	c.save("other.tr", gates)
	c.contains(c.edit("a.rule", "not false"), "the language of this program is not known")
}

func TestGoDeclaration(t *testing.T) {
	c := start(t, nil)
	const name = "a.meta"
	c.equal(c.edit(name, "import string\nText : String -> Exp\nE(Text s) := Text s\nT(Text s) := String\ngo string String Text\n"), "")
	c.equal(c.definition(name, "go string String ‸Text"), "a.meta 1:0-1:4")
	c.equal(c.definition(name, "go ‸string"), "")
	kinds := slices.Sorted(maps.Keys(c.completions(name, "go ‸string")))
	c.contains(strings.Join(kinds, " "), "bool calls duration float")
	constructors := c.completions(name, "go string String ‸Text")
	c.equal(constructors["Text"]+constructors["let"], "4:17-4:17")
	c.edit(name, "import string\ngo ")
	c.equal(c.completions(name, "go ‸")["list"], "1:3-1:3")
	c.equal(c.completions(name, "\ng‸")["go"], "1:0-1:1")
}
