// Package suite reads, runs and updates test files: programs of a language, each
// with the input that it is given and the output or error that is expected of it.
// Every line of such a file starts with a mark that tells what it is, so any text
// can be a program or an answer, and an update changes the answers alone.
package suite

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/slift-lang/slift/internal/tools/inputs"
	"github.com/slift-lang/slift/lift"
	"github.com/slift-lang/slift/lift/source"
)

// Extension ends the name of a test file.
const Extension = ".test"

// defaultSteps stops a program that would keep the tests from ending.
const defaultSteps = 10_000_000

// A Suite is one test file.
type Suite struct {
	File     *source.File
	Language string // the path of the language's file
	Cases    []*Case

	lines []string
}

// A Case is one program.
type Case struct {
	Pos     source.Pos
	Program *source.File
	Given   inputs.Given
	Input   string
	Limits  lift.Options
	Interp  Interp
	Want    []string // the lines of the answer, each with its mark

	path     string // that of the program, if it is in a file
	from, to int    // the lines that hold the answer
}

// An Interp names the interpretation that a case applies. It has no text if the program is run.
type Interp struct {
	Text string
	Pos  source.Pos
}

// Find returns the test files at or below a path.
func Find(path string) ([]string, error) {
	var paths []string
	err := filepath.WalkDir(path, func(name string, entry fs.DirEntry, err error) error {
		switch {
		case err != nil:
			return err
		case entry.IsDir() && name != path && strings.HasPrefix(entry.Name(), "."):
			return fs.SkipDir
		case !entry.IsDir() && name == path && filepath.Ext(name) != Extension:
			// A language's file stands for its tests.
			paths = append(paths, strings.TrimSuffix(name, filepath.Ext(name))+Extension)
		case !entry.IsDir() && filepath.Ext(name) == Extension:
			paths = append(paths, name)
		}
		return nil
	})
	return paths, err
}

// languageFor returns the language of the same name as a test file, or else the
// only one beside it.
func languageFor(path string) string {
	for _, extension := range []string{".tr", ".meta"} {
		name := strings.TrimSuffix(path, Extension) + extension
		if _, err := os.Stat(name); err == nil {
			return name
		}
	}
	for _, pattern := range []string{"*.tr", "*.meta"} {
		if names, _ := fs.Glob(os.DirFS(filepath.Dir(path)), pattern); len(names) == 1 {
			return filepath.Join(filepath.Dir(path), names[0])
		} else if len(names) > 1 {
			break
		}
	}
	return ""
}

// marked returns a line of an answer. Blanks at its end do not count, since editors drop them.
func marked(mark, text string) string { return strings.TrimRight(mark+" "+text, " \t\u00a0") }

// Answer returns the lines for what a program printed and the error that ended it, if any.
func Answer(output string, err error) []string {
	var lines []string
	for line := range strings.Lines(strings.ReplaceAll(output, "\r", "")) {
		lines = append(lines, marked("=", strings.TrimSuffix(line, "\n")))
	}
	if err == nil {
		return lines
	}
	message := err.Error()
	if located := (*source.Error)(nil); errors.As(err, &located) {
		line, column := located.Pos.LineColumn()
		message = fmt.Sprintf("%d:%d: %s", line, column, located.Message)
	}
	for line := range strings.SplitSeq(message, "\n") {
		lines = append(lines, marked("!", line))
	}
	return lines
}

// Updated returns the file's text with an answer for each of its cases.
func (s *Suite) Updated(answers [][]string) string {
	lines := slices.Clone(s.lines)
	for i, c := range slices.Backward(s.Cases) {
		lines = slices.Replace(lines, c.from, c.to, answers[i]...)
	}
	return strings.Join(lines, "\n") + "\n"
}
