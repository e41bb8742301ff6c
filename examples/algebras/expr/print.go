package expr

import (
	"fmt"
	"strconv"
	"strings"
)

// PrintArith prints sums, which never span lines.
type PrintArith struct{}

func (PrintArith) Lit(n int) string       { return strconv.Itoa(n) }
func (PrintArith) Add(l, r string) string { return l + " + " + r }

// Indented is text that depends on how deep it stands.
type Indented func(indent int) string

// PrintIf puts the body on a line of its own.
type PrintIf struct{}

func (PrintIf) IfThen(test, body Indented) Indented {
	return func(indent int) string {
		inner := indent + 2
		return "if " + test(indent) + "\n" + strings.Repeat(" ", inner) + body(inner)
	}
}

// PrintAssign prints an assignment on one line.
type PrintAssign struct{}

func (PrintAssign) Assign(cell Cell, value string) string {
	return fmt.Sprintf("cell%d := %s", cell, value)
}
