package notation

import (
	"slices"
	"unsafe"

	"github.com/slift-lang/slift/lift/term"
)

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
	s := &sketch{con: con, operands: slices.Clone(operands)}
	v, _ := term.Suspend(sketchCon, &s.Template, 0)
	s.Realize = func([]term.Value) term.Value { return v }
	return v
}

// A sketch is the template of a suspended term of sketchCon.
type sketch struct {
	term.Template
	con      *term.Con
	operands []term.Value
}

func sketchOf(v term.Value) *sketch { return (*sketch)(unsafe.Pointer(v.Template())) }

var sketchCon = term.Declare(&term.Con{Name: "sketch", Sort: placeholderCon.Sort})
