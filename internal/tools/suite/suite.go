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
	"strconv"
	"strings"

	"github.com/slift-lang/slift/lift"
	"github.com/slift-lang/slift/lift/command"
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
	Input   string
	Limits  lift.Options
	Want    []string // the lines of the answer, each with its mark

	from, to int // the lines that hold the answer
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

// Read reads a test file, and the programs that it names.
func Read(path string) (*Suite, error) {
	file, err := command.Read(path, nil)
	if err != nil {
		return nil, err
	}
	s := &Suite{File: file, lines: strings.Split(strings.TrimSuffix(file.Text, "\n"), "\n")}
	var faults source.Errors
	var open *Case
	last, offset, limits := "", 0, command.Limits
	limits.Steps = defaultSteps
	for i, line := range s.lines {
		pos := file.At(offset)
		offset += len(line) + 1
		mark, text, _ := strings.Cut(strings.Replace(line, "\u00a0", " ", 1), " ")
		if mark == ">" && last != ">" || mark == "@" {
			open = &Case{Pos: pos, Limits: limits, Program: &source.File{Name: "<test>"}}
			s.Cases = append(s.Cases, open)
		}
		switch answer := mark == "=" || mark == "!"; {
		case strings.TrimSpace(line) == "" || strings.HasPrefix(line, "#"):
			open = nil
		case mark == "language":
			s.Language, open = filepath.Join(filepath.Dir(path), strings.TrimSpace(text)), nil
		case mark == "steps" || mark == "depth":
			n, err := strconv.ParseInt(strings.TrimSpace(text), 10, 64)
			open = nil
			if err != nil || n < 1 {
				faults.Addf(pos, "%s takes a number above 0", mark)
			}
			*map[string]*int64{"steps": &limits.Steps, "depth": &limits.Depth}[mark] = n
		case mark == ">" && last == ">":
			open.Program.Text += "\n" + text
		case mark == ">":
			open.Program.Text = text
		case mark == "@":
			open.Program, err = command.Read(filepath.Join(filepath.Dir(path), strings.TrimSpace(text)), nil)
			if err != nil {
				faults.Addf(pos, "%v", err)
			}
		case !answer && mark != "<":
			faults.Addf(pos, "a line must start with >, @, <, =, !, #, language, steps or depth, and a space")
		case open == nil || !answer && open.Want != nil:
			faults.Addf(pos, "a test is its program, then its input, then its answer, with no empty line or comment between")
		case answer:
			open.Want = append(open.Want, marked(mark, text))
		default:
			open.Input += text + "\n"
		}
		last = mark
		if open != nil {
			open.to = i + 1
			if open.Want == nil {
				open.from = i + 1
			}
		}
	}
	if s.Cases == nil && faults == nil {
		faults.Addf(file.At(0), "the file has no test; a program follows a > and a space")
	}
	if s.Language == "" {
		s.Language = languageFor(path)
		if s.Language == "" {
			faults.Addf(file.At(0), "cannot tell which language this tests; add a line such as: language mine.tr")
		}
	}
	return s, faults.Err()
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
