package slift

import (
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/slift-lang/slift/derive"
	"github.com/slift-lang/slift/internal/handle"
	"github.com/slift-lang/slift/internal/interp"
	"github.com/slift-lang/slift/internal/language"
	"github.com/slift-lang/slift/internal/tools/suite"
	"github.com/slift-lang/slift/lift"
	"github.com/slift-lang/slift/lift/command"
	"github.com/slift-lang/slift/lift/source"
)

// The files in testdata/slips hold the mistakes that new users are likely to make, each
// with all that slift then says. Every line starts with a mark:
//
//	== a title    starts a slip
//	: text        a line of the language, lang.tr; a slip with none has that of the one before
//	file NAME     the ":" lines that follow are of another module, or of a test file
//	> text        a line of a program, which is checked and run
//	| text        a line of the report; go test . -run TestSlips -update rewrites these
//
// Any other line is a remark. A module may import an example, as "examples/bool/bool".

const slipLanguage = "lang.tr"

// A slip is one mistake.
type slip struct {
	title   string
	files   map[string]string
	program string

	before []string // the lines since the report of the last slip
	report []string
}

func readSlips(text string) (slips []*slip, rest []string) {
	var current *slip
	var file string
	for line := range strings.SplitSeq(strings.TrimSuffix(text, "\n"), "\n") {
		mark, content, _ := strings.Cut(line, " ")
		switch mark {
		case "==":
			current = &slip{title: content, files: map[string]string{}}
			slips = append(slips, current)
			file = slipLanguage
		case "file":
			file = content
		case ":":
			current.files[file] += content + "\n"
		case ">":
			current.program += content + "\n"
		case "|":
			current.report = append(current.report, line)
			continue
		default:
			rest = append(rest, line)
			continue
		}
		current.before = append(append(current.before, rest...), line)
		rest = nil
	}
	return slips, rest
}

func TestSlips(t *testing.T) {
	for _, path := range must(filepath.Glob("testdata/slips/*.txt")) {
		t.Run(filepath.Base(path), func(t *testing.T) {
			t.Parallel()
			slips, rest := readSlips(string(must(os.ReadFile(path))))
			var lines []string
			runner := &slipRunner{t: t}
			for _, s := range slips {
				report := runner.report(s)
				lines = append(append(lines, s.before...), report...)
				diff := cmp.Diff(s.report, report)
				if len(report) == 0 {
					t.Errorf("%s: slift has nothing to say", s.title)
				} else if diff != "" && !*update {
					t.Errorf("%s: (-want +got)\n%s", s.title, diff)
				}
			}
			if *update {
				writeFile(t, path, strings.Join(append(lines, rest...), "\n")+"\n")
			}
		})
	}
}

// A slipRunner runs the slips of one file in order.
type slipRunner struct {
	t       *testing.T
	runtime *lift.Language // of the last language; nil if that is at fault
}

// report returns what slift says of s, as the lines of a file of slips.
func (r *slipRunner) report(s *slip) (lines []string) {
	text := ""
	if len(s.files) > 0 {
		text = r.load(s.files)
	}
	if s.program != "" && r.runtime != nil {
		program := &source.File{Name: "program", Text: strings.TrimSuffix(s.program, "\n")}
		text += source.Report(command.RunWith(r.t.Context(), r.runtime, program, command.Limits, strings.NewReader(""), io.Discard))
	}
	for line := range strings.Lines(text) {
		lines = append(lines, strings.TrimRight("| "+line, " \n"))
	}
	return lines
}

// load returns the report of the faults and the warnings of a language, and of its test files.
func (r *slipRunner) load(files map[string]string) string {
	folder := r.t.TempDir()
	for name, text := range files {
		writeFile(r.t, filepath.Join(folder, name), text)
	}
	r.runtime = nil
	lang, err := language.Load(filepath.Join(folder, slipLanguage), language.Options{Include: []string{"."}})
	if err == nil {
		err = handle.Of[derive.Language](lang).Report().Warnings.Err()
		if lang.Run != nil {
			r.runtime = interp.New(lang, interp.Options{})
		}
	}
	text := source.Report(err)
	for _, path := range must(suite.Find(folder)) {
		_, err := suite.Read(path)
		text += source.Report(err)
	}
	return strings.ReplaceAll(text, folder+string(filepath.Separator), "")
}

func writeFile(t *testing.T, path, text string) {
	t.Helper()
	err := os.WriteFile(path, []byte(text), 0o666)
	if err != nil {
		t.Fatal(err)
	}
}
