package suite

import (
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"github.com/slift-lang/slift/internal/tools/inputs"
	"github.com/slift-lang/slift/lift"
	"github.com/slift-lang/slift/lift/command"
	"github.com/slift-lang/slift/lift/source"
)

// Read reads a test file, and the programs that it names.
func Read(path string) (*Suite, error) {
	file, err := command.Read(path, nil)
	if err != nil {
		return nil, err
	}
	s := &Suite{File: file, lines: strings.Split(strings.TrimSuffix(file.Text, "\n"), "\n")}
	r := &reader{Suite: s, folder: filepath.Dir(path), limits: command.Limits}
	r.limits.Steps = defaultSteps
	for i, line := range s.lines {
		r.end = r.start + len(line)
		r.line(i, line)
		r.start = r.end + 1
	}
	r.start = 0
	r.end = len(s.lines[0])
	if s.Cases == nil && r.faults == nil {
		r.fail("the file has no test; a program follows a > and a space")
	}
	if s.Language == "" {
		s.Language = languageFor(path)
	}
	if s.Language == "" {
		r.fail("cannot tell which language this tests; add a line such as: language mine.tr")
	}
	r.findInputs(path)
	return s, r.faults.Err()
}

// A reader takes the lines of a test file in order.
type reader struct {
	*Suite
	folder string
	limits lift.Options
	interp Interp
	given  inputs.Given
	faults source.Errors

	start, end int    // the offsets of the line
	last       string // the mark of the line before
	open       *Case  // the test that the line may continue, or nil
	// lost says that a line of this test was not understood, so that the order of the others tells nothing.
	lost bool
}

func (r *reader) fail(format string, args ...any) {
	fault := source.Errorf(r.File.At(r.start), format, args...)
	fault.End = r.end
	r.faults = append(r.faults, fault)
}

func (r *reader) line(index int, line string) {
	mark, text, _ := strings.Cut(strings.Replace(line, "\u00a0", " ", 1), " ")
	switch {
	case strings.TrimSpace(line) == "" || strings.HasPrefix(line, "#"):
		r.open = nil
		r.lost = false
	case slices.Contains([]string{"language", "interp", "steps", "depth"}, mark):
		r.open = nil
		r.option(mark, strings.TrimSpace(text))
	case mark == "inputs":
		r.open = nil
		r.given.Types = r.namedFile(mark, strings.TrimSpace(text))
	case mark == "values":
		r.open = nil
		r.given.Values = r.values(index, text)
	case mark == ">" && r.last == ">":
		r.open.Program.Text += "\n" + text
	case mark == ">":
		r.begin(&source.File{Name: "<test>", Text: text})
	case mark == "@":
		path := filepath.Join(r.folder, strings.TrimSpace(text))
		program, err := command.Read(path, nil)
		if err != nil {
			r.fail("the program cannot be read: %v", err)
		}
		r.begin(program)
		r.open.path = path
	case mark == "<" || mark == "=" || mark == "!":
		r.continueTest(mark, text)
	case strings.ContainsAny(line[:1], ">@<=!"):
		r.fail("a space must follow the mark %s", line[:1])
		r.lost = true
	default:
		r.fail("a line must start with >, @, <, =, !, #, language, inputs, values, interp, steps or depth, and a space; each line of a program starts with >")
		r.lost = true
	}
	r.last = mark
	if r.open != nil {
		r.open.to = index + 1
	}
	if r.open != nil && r.open.Want == nil {
		r.open.from = index + 1
	}
}

func (r *reader) option(word, text string) {
	if word == "language" {
		r.Language = filepath.Join(r.folder, text)
		return
	}
	if word == "interp" {
		r.interp = Interp{text, r.File.At(r.start)}
		return
	}
	n, err := strconv.ParseInt(text, 10, 64)
	switch {
	case err != nil || n < 1:
		r.fail("%s takes a number above 0", word)
	case word == "steps":
		r.limits.Steps = n
	default:
		r.limits.Depth = n
	}
}

func (r *reader) begin(program *source.File) {
	r.open = &Case{Pos: r.File.At(r.start), Limits: r.limits, Interp: r.interp, Given: r.given, Program: program}
	r.Cases = append(r.Cases, r.open)
	r.lost = false
}

// continueTest takes a line of a test's input or of its answer.
func (r *reader) continueTest(mark, text string) {
	switch {
	case r.lost:
	case r.open == nil || mark == "<" && r.open.Want != nil:
		r.fail("a test is its program, then its input, then its answer, with no empty line or comment between")
		r.lost = true
	case mark == "<":
		r.open.Input += text + "\n"
	default:
		r.open.Want = append(r.open.Want, marked(mark, text))
	}
}
