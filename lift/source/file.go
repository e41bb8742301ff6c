// Package source holds what every stage needs to talk about a user's text:
// files, positions in them, and diagnostics that quote the line at fault.
// Text is decoded once, here, so the stages above see only clean UTF-8.
package source

import (
	"fmt"
	"sort"
	"strings"
	"sync"
	"unicode/utf8"
)

// A File is a named text. Its lines end in "\n".
type File struct {
	Name string
	Text string

	index sync.Once
	lines []int // the offset at which each line starts
}

// At returns the position of a byte offset in f.
func (f *File) At(offset int) Pos { return Pos{f, offset} }

// A Pos is a place in a file. The zero Pos is no place.
type Pos struct {
	File   *File
	Offset int
}

// LineColumn returns the line and the column in code points, both from 1.
func (p Pos) LineColumn() (line, column int) {
	if p.File == nil {
		return 0, 0
	}
	line, start := p.line()
	return line, 1 + utf8.RuneCountInString(p.File.Text[start:p.Offset])
}

// line returns the number of p's line and the offset of its start.
func (p Pos) line() (number, start int) {
	f := p.File
	f.index.Do(func() {
		for offset := 0; ; {
			f.lines = append(f.lines, offset)
			end := strings.IndexByte(f.Text[offset:], '\n')
			if end < 0 {
				return
			}
			offset += end + 1
		}
	})
	number = sort.SearchInts(f.lines, p.Offset+1)
	return number, f.lines[number-1]
}

// String returns "file:line:column".
func (p Pos) String() string {
	if p.File == nil {
		return "<unknown>"
	}
	line, column := p.LineColumn()
	return fmt.Sprintf("%s:%d:%d", p.File.Name, line, column)
}
