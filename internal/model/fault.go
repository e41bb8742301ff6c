package model

import (
	"fmt"

	"github.com/slift-lang/slift/lift/source"
)

// A Citation is another place that a message names. It prints as "file:line".
type Citation struct {
	Pos  source.Pos
	Note string // what is there
}

// Cite returns a Citation, as an argument for Errorf.
func Cite(pos source.Pos, note string) Citation { return Citation{pos, note} }

func (c Citation) String() string { return Place(c.Pos) }

// Place returns "file:line".
func Place(pos source.Pos) string {
	line, _ := pos.LineColumn()
	return fmt.Sprintf("%s:%d", pos.File.Name, line)
}

// Errorf returns a fault of a definition, with a note for each argument that is a Citation.
// So the first line tells the whole fault, and a report or an editor can show the other places.
func Errorf(pos source.Pos, format string, args ...any) *source.Error {
	fault := source.Errorf(pos, format, args...)
	for _, arg := range args {
		c, cites := arg.(Citation)
		if cites && c.Pos != pos {
			fault.AddNote(source.Note{Pos: c.Pos, Message: c.Note})
		}
	}
	return fault
}
