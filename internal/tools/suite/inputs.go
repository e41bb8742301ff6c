package suite

import (
	"path/filepath"
	"strings"
	"unicode/utf8"

	"github.com/slift-lang/slift/internal/tools/inputs"
	"github.com/slift-lang/slift/lift/command"
	"github.com/slift-lang/slift/lift/source"
)

// This file reads what the programs of a test file are given.

// namedFile returns the file that follows a word, or nil if none does.
func (r *reader) namedFile(word, name string) *source.File {
	if name == "" {
		return nil
	}
	path := filepath.Join(r.folder, name)
	if path == "-" {
		r.fail("%s takes a file, and not standard input", word)
		return nil
	}
	file, err := command.Read(path, nil)
	if command.Unreadable(err) {
		r.fail("the %s cannot be read: %v", word, err)
	} else {
		r.faults = append(r.faults, source.All(err)...)
	}
	return file
}

// values returns the JSON that the rest of the line with an index has or names.
func (r *reader) values(index int, text string) *source.File {
	if !strings.HasPrefix(strings.TrimSpace(text), "{") {
		return r.namedFile("values", strings.TrimSpace(text))
	}
	// Blanks before the text give its faults their places in the test file.
	column := utf8.RuneCountInString(r.lines[index]) - utf8.RuneCountInString(text)
	return &source.File{Name: r.File.Name, Text: strings.Repeat("\n", index) + strings.Repeat(" ", column) + text}
}

// findInputs gives a file of inputs to each case for which no line names one: that of its program,
// of the test file at a path, or of the language.
func (r *reader) findInputs(path string) {
	found := map[string]*source.File{}
	for _, c := range r.Cases {
		if c.Given.Types != nil {
			continue
		}
		if found[c.path] == nil {
			file, err := inputs.Find(c.path, path, r.Language)
			if err != nil {
				r.faults = append(r.faults, source.All(err)...)
				return
			}
			found[c.path] = file
		}
		c.Given.Types = found[c.path]
	}
}
