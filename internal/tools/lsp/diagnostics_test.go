package lsp

import (
	"encoding/json"
	"testing"
)

const printing = "import stlc, int, unit, io, string, pair\n"

func TestAllErrorsOfAProgram(t *testing.T) {
	c := start(t, nil)
	c.save("p.tr", printing)
	// The emoji takes two units.
	c.equal(c.edit("a.p", "print \"😀\" <= 2;\r\nprint (1 +);\r\nprint (\"😀\",\r\n  3"), quoted(
		"0:11-0:13 1 found ´<=´, but there is no such operator; the language has ´<´ and ´==´\n"+
			"1:10-1:11 1 found ´)´, but wanted an expression\n"+
			"3:3-3:3 1 found the end of the program, but wanted ´)´\n"+
			"  a.p 2:6-2:7 this ´(´ is not closed"))
	c.equal(c.edit("a.p", "print \"a\")"), quoted("0:9-0:10 1 found ´)´, but wanted the end of the program\nnote: no ´(´ is open here"))
}

func TestNotesWithoutRelatedInformation(t *testing.T) {
	c := connect(t, nil)
	call[json.RawMessage](c, "initialize", struct{}{})
	c.save("p.tr", printing)
	c.contains(c.edit("a.p", "print (1"), quoted("\na.p:1:7: note: this ´(´ is not closed"))
}

func TestAllErrorsOfAnImport(t *testing.T) {
	c := start(t, nil)
	c.save("bad.tr", "import stlc\nA => Tru\nB => Flase\n")
	c.contains(c.edit("a.tr", "import stlc, bad\nC => True\n"), "0:13-0:16 1 bad.tr:2:6: ", "\n  bad.tr 1:5-1:8 ", "\n  bad.tr 2:5-2:10 ")
}

func TestAllTypeErrorsOfAProgram(t *testing.T) {
	c := start(t, nil)
	c.save("p.tr", printing)
	got := c.edit("a.p", "(1 + \"😀\",\n if true then 10 else (3,\n 4))")
	c.contains(got, "0:5-0:9 1 type mismatch", "\n1:22-2:3 1 type mismatch", "\n  a.p 1:14-1:16 ")
}
