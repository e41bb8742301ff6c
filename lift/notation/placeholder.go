package notation

import "github.com/slift-lang/slift/lift/term"

var placeholderCon = term.Declare(&term.Con{
	Name:     "placeholder",
	Sort:     &term.Sort{Kind: term.ParameterKind, Name: "placeholder"},
	Operands: []term.Operand{{Sort: term.StringSort}},
})

// Wildcard prints as _ in any place.
var Wildcard = Placeholder("_")

// Placeholder returns a value that prints as text in any place, with no
// parentheses. As the tail of a list it prints with "..." after it. A term keeps
// a lone operand of a base sort unboxed, so only Sketch can put one there.
func Placeholder(text string) term.Value { return placeholderCon.OfText(text) }

// Sketch returns a value that prints as con with the given operands, any of
// which may be a Placeholder. It is good for nothing but printing.
func Sketch(con *term.Con, operands ...term.Value) term.Value {
	if con.Sort.Kind != term.ProgramKind {
		return con.New(operands...)
	}
	return sketchCon.Of2(con.Constant(), term.List(operands...))
}

var sketchCon = term.Declare(&term.Con{Name: "sketch", Sort: placeholderCon.Sort, Operands: make([]term.Operand, 2)})
