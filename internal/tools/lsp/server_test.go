package lsp

import (
	"encoding/json"
	"errors"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/sourcegraph/jsonrpc2"
	protocol "github.com/tliron/glsp/protocol_3_16"
)

// quoted lets a text with backquotes be a raw string.
func quoted(text string) string { return strings.ReplaceAll(text, "´", "`") }

var gates = quoted(`import stlc, pair, int

// Both hold.
And e1 e2 => If e1 e2 False
Not e => If e False True
Nand a b => ´not (a and b)´
HalfAdder a b => ´(a nand b, a and b)´

effect ticks : State Int = 0
Tick : Exp
E(Tick) := let i = ticks.get; Lit (twice i)
T(Tick) := Int

twice : Int -> Int
twice n := n + n

syntax And e1 e2 = e1 "and" e2 [left 40]
syntax Nand e1 e2 = e1 "nand" e2 [left 40]
syntax Not e = "not" e [45]
syntax HalfAdder a b = "half-adder" a b [90]
`)

func TestLifeCycle(t *testing.T) {
	c := connect(t, nil)
	refused := func(method, params string, code int64) {
		t.Helper()
		err := c.conn.Call(t.Context(), method, json.RawMessage(params), nil)
		if e, ok := errors.AsType[*jsonrpc2.Error](err); !ok || e.Code != code {
			t.Errorf("%s: got %v, want code %d", method, err, code)
		}
	}
	refused("textDocument/hover", "{}", codeNotInitialized)
	c.contains(string(call[json.RawMessage](c, "initialize", struct{}{})), `"hoverProvider":true`, `"name":"slift"`)
	refused("textDocument/moniker", "{}", jsonrpc2.CodeMethodNotFound)
	refused("textDocument/hover", `{"position":1}`, jsonrpc2.CodeInvalidParams)
	c.equal(string(call[json.RawMessage](c, "textDocument/hover", struct{}{})), "null")

	c.edit("gates.tr", gates)
	c.equal(c.hover("gates.tr", "‸twice i"), "twice : Int -> Int")

	call[json.RawMessage](c, "shutdown", json.RawMessage("null"))
	refused("textDocument/hover", "{}", jsonrpc2.CodeInvalidRequest)
	notify(c, "exit", json.RawMessage("null"))
	if err := <-c.ended; err != nil {
		t.Error(err)
	}
}

func TestDiagnosticsFollowEdits(t *testing.T) {
	c := start(t, nil)
	c.save("gates.tr", gates)
	c.equal(c.edit("more.tr", "import stlc, gates\nSame e => Not (Not e)\n"), "")
	c.equal(c.edit("gates.tr", gates), "")
	c.equal(c.diagnostics("more.tr"), "")

	c.contains(c.edit("gates.tr", strings.Replace(gates, "e2 False", "e2 Flase", 1)), "3:22-3:27 1 ", "did you mean False?")
	c.contains(c.diagnostics("more.tr"), "0:13-0:18 1 gates.tr:4:23: ")

	notify(c, "textDocument/didClose", protocol.DidCloseTextDocumentParams{TextDocument: c.id("gates.tr")})
	c.equal(c.diagnostics("gates.tr"), "")
	c.equal(c.diagnostics("more.tr"), "")

	c.contains(c.edit("more.tr", "import stlc, int, io\nTwice e => Plus e e\n"), "1:0-1:19 2 Twice evaluates e more than once")
	c.contains(c.edit("more.tr", ""), "0:0-0:0 1 the file is empty")
	c.contains(c.edit("more.tr", "import stlc\n\x00"), "1:0-1:1 1 ")
}

func TestPositionsAreUTF16(t *testing.T) {
	c := start(t, nil)
	// The emoji takes two units, and so does the decomposed é.
	text := "\uFEFFimport stlc, string\r\nCafe\u0301 e => e\r\nSmile => Concat (Str \"😀\") (Café Wrong)\r\n"
	c.contains(c.edit("a.tr", text), "2:33-2:38 1 ")
	c.equal(c.edit("a.tr", strings.Replace(text, "Wrong", `(Cafe`+"\u0301"+` (Str ""))`, 1)), "")
	c.equal(c.definition("a.tr", "(‸Café"), "a.tr 1:0-1:5")
	c.equal(c.definition("a.tr", "(Cafe\u0301‸ "), "a.tr 1:0-1:5")
	c.equal(shown(call[struct{ Range protocol.Range }](c, "textDocument/hover", c.at("a.tr", "s‸tring")).Range), "0:14-0:20")
}

func TestHover(t *testing.T) {
	c := start(t, nil)
	c.edit("gates.tr", gates)
	for _, piece := range []string{"‸And e1 e2 =>", "a a‸nd b", "syntax And‸"} {
		c.contains(c.hover("gates.tr", piece), "```slift\nAnd : (Exp, Exp) -> Exp\n", `e1 "and" e2 [left 40]`,
			"E(And e1 e2) := E(e1) : (True |> E(e2), False |> False)", "T(And e1 e2) :=", "Both hold.")
	}
	c.contains(c.hover("gates.tr", "‸ticks.get"), "effect ticks : State Int")
	c.contains(c.hover("gates.tr", "ticks.g‸et"), "ticks.get : Int")
	c.contains(c.hover("gates.tr", "Tick : ‸Exp"), "sort Exp")
	c.contains(c.hover("gates.tr", ":= ‸Int"), "Int : Type")
	c.contains(c.hover("gates.tr", "‸E(Tick)"), "interp E : Exp -> Exp")
	c.equal(c.hover("gates.tr", "twice : ‸Int"), "")
	c.equal(c.hover("gates.tr", "// ‸Both"), "")
}

func TestUsersTextStaysText(t *testing.T) {
	c := start(t, nil)
	c.equal(c.edit("odd.tr", quoted(`import stlc
// # <b>_x_</b> & 100% "´y´"
// 1. [z](w)
Odd a b => If a b b
syntax Odd a b = "<" a "´´´" b "%"
`)), "")
	c.contains(c.hover("odd.tr", "‸Odd a b =>"), "````slift\n", quoted(`"<" a "´´´" b "%"`),
		quoted("\n´´´´\n\n"+`\# \<b\>\_x\_\</b\> \& 100% "\´y\´"`+"\n"+`1\. \[z\](w)`))
}

func TestDefinition(t *testing.T) {
	c := start(t, nil)
	c.edit("gates.tr", gates)
	for piece, want := range map[string]string{
		"‸not (a":     "gates.tr 4:0-4:3",
		"(‸a and":     "gates.tr 5:5-5:6",
		"If ‸e1":      "gates.tr 3:4-3:6",
		"‸twice i":    "gates.tr 13:0-13:5",
		"ticks.‸get":  "gates.tr 8:7-8:12",
		"syntax ‸Not": "gates.tr 4:0-4:3",
		"‸pair":       "pair.meta 0:0-0:1",
	} {
		c.equal(c.definition("gates.tr", piece), want)
	}

	place := call[[]protocol.Location](c, "textDocument/definition", c.at("gates.tr", "‸If e1"))[0]
	data, err := os.ReadFile(pathOf(place.URI))
	if err != nil {
		t.Fatal(err)
	}
	c.equal(strings.Split(string(data), "\n")[place.Range.Start.Line][:3], "If ")
	if info, _ := os.Stat(pathOf(place.URI)); info.Mode()&0o222 != 0 {
		t.Errorf("the library's copy has mode %v", info.Mode())
	}
	name, _ := filepath.Rel(c.folder, pathOf(place.URI))
	c.equal(c.edit(name, string(data)), "")
}

func TestAnswersDespiteErrors(t *testing.T) {
	c := start(t, nil)
	c.edit("gates.tr", strings.Replace(gates, "If e False True", "If e (Fa", 1)+"Or a b => `a half-a")
	c.contains(c.hover("gates.tr", "‸And e1"), "E(And e1 e2) :=")
	c.contains(c.definition("gates.tr", "‸If e (Fa"), "stlc.meta")
	c.equal(c.definition("gates.tr", "syntax ‸Not"), "gates.tr 4:0-4:3")
	c.equal(c.completions("gates.tr", "(Fa‸")["False"], "4:15-4:17")
	c.equal(c.completions("gates.tr", "`a half-a‸")["and"], "20:18-20:19")
}

func TestCompletion(t *testing.T) {
	c := start(t, nil)
	c.save("mine.meta", "sort S\n")
	c.edit("gates.tr", gates)
	for _, test := range []struct{ piece, has, lacks string }{
		{"stlc, ‸", "mine ref stlc", "gates If"},
		{"\nsy‸ntax", "syntax import Not E", "let"},
		{"If e1 ‸", "e1 e2 False Pair twice reverse", "syntax and n"},
		{"`not (‸", "a b and half-adder fst", "If twice"},
		{"ticks.‸", "ticks.get ticks.put", "If ctx.push"},
		{"// Bo‸", "", "Bool"},
	} {
		got := c.completions("gates.tr", test.piece)
		for _, word := range strings.Fields(test.has + " " + test.lacks) {
			if want := strings.Contains(" "+test.has+" ", " "+word+" "); (got[word] != "") != want {
				t.Errorf("at %q, offering %s is %v", test.piece, word, !want)
			}
		}
	}
	c.equal(c.completions("gates.tr", "ticks.g‸")["ticks.get"], "10:19-10:26")
}

func TestSymbols(t *testing.T) {
	c := start(t, nil)
	c.edit("gates.tr", gates)
	var got []string
	for _, s := range call[[]protocol.DocumentSymbol](c, "textDocument/documentSymbol", protocol.DocumentSymbolParams{TextDocument: c.id("gates.tr")}) {
		got = append(got, s.Name+" "+shown(s.Range))
	}
	c.equal(strings.Join(got, ", "), "And 3:0-3:27, Not 4:0-4:24, Nand 5:0-5:27, HalfAdder 6:0-6:38, ticks 8:0-8:28, "+
		"Tick 9:0-9:10, E(Tick) 10:0-10:43, T(Tick) 11:0-11:14, twice 13:0-14:16")
}

func TestFormatting(t *testing.T) {
	c := start(t, nil)
	for text, want := range map[string]string{
		"import   stlc\r\nId e⇒e // 😀": "0:0-1:12 import stlc\r\nId e => e // 😀\r\n",
		"import stlc\n":                "",
		"import   stlc\nId e => (":     "",
	} {
		c.edit("a.tr", text)
		got := ""
		for _, e := range call[[]protocol.TextEdit](c, "textDocument/formatting", protocol.DocumentFormattingParams{TextDocument: c.id("a.tr")}) {
			got += shown(e.Range) + " " + e.NewText
		}
		c.equal(got, want)
	}
}

func TestPrograms(t *testing.T) {
	c := start(t, nil)
	c.save("gates.tr", gates)
	const name = "deep/down/a.gates"
	c.equal(c.edit(name, "// 😀\n(\\x : int. x + (2 + 3) + 4 < 9) 1 and 7"), "1:38-1:39 1 type mismatch: found int, wanted bool")
	for piece, want := range map[string]string{
		"‸x +":  "x : int",
		"x ‸+":  "x + (2 + 3) : int",
		"2 ‸+":  "2 + 3 : int",
		"(‸2":   "2 : int",
		") ‸+":  "x + (2 + 3) + 4 : int",
		"‸<":    "x + (2 + 3) + 4 < 9 : bool",
		"\\‸x ": `\x : int. x + (2 + 3) + 4 < 9 : int -> bool`,
	} {
		c.contains(c.hover(name, piece), "```text\n"+want+"\n")
	}
	c.equal(c.edit(name, "half-adder true false"), "")
	c.contains(c.hover(name, "half-a‸dder"), "half-adder true false : bool * bool", "E(HalfAdder a b) :=")
	c.equal(c.definition(name, "‸half"), "gates.tr 6:0-6:9")
	c.equal(c.completions(name, "half-a‸")["half-adder"], "0:0-0:6")

	c.edit("gates.tr", "import stlc\n")
	c.edit(name, "true and")
	c.contains(c.edit(name, "half-adder true false"), " 1 ")
	c.edit("gates.tr", "import nothing\n")
	c.contains(c.edit(name, "true"), "0:0-0:4 1 gates.tr:1:8: there is no module nothing")
	c.contains(c.edit("deep/b.other", "true"), " 3 the language of this program is not known: put other.tr")
}

func TestLanguageOption(t *testing.T) {
	c := start(t, func(folder string, options *Options) {
		options.Languages = map[string]string{"g": filepath.Join(folder, "lang", "gates.tr"), "": filepath.Join(folder, "lang", "loop.tr")}
	})
	c.save("lang/gates.tr", gates)
	c.save("lang/loop.tr", "import stlc\nLoop : Exp\nE(Loop) := True\nT(Loop) := spin 0\nspin : Int -> Type\nspin n := spin n\n")
	c.equal(c.edit("a.g", "not true"), "")
	c.contains(c.edit("b.txt", "Loop"), "more than the limit of")
}

// Each prefix of a module is a text that someone is typing.
func TestUnfinishedTextsGetAnswers(t *testing.T) {
	c := start(t, nil)
	c.edit("a.tr", "")
	for end := 0; end < len(gates); end += 19 {
		notify(c, "textDocument/didOpen", protocol.DidOpenTextDocumentParams{
			TextDocument: protocol.TextDocumentItem{URI: c.id("a.tr").URI, Text: " "[:end%2] + gates[:end]},
		})
		for _, at := range []protocol.Position{{}, {Line: uint32(end % 20), Character: uint32(end % 31)}, {Line: 99}} {
			for _, method := range []string{"hover", "definition", "completion", "documentSymbol"} {
				call[json.RawMessage](c, "textDocument/"+method, protocol.TextDocumentPositionParams{TextDocument: c.id("a.tr"), Position: at})
			}
		}
	}
}
