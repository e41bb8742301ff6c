package slift

import (
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/slift-lang/slift/internal/interp"
	"github.com/slift-lang/slift/internal/language"
	"github.com/slift-lang/slift/lift"
	"github.com/slift-lang/slift/lift/command"
	"github.com/slift-lang/slift/lift/source"
)

// The files in testdata/backtraces have programs that fail within calls, in the format of slips.
// The first line of each is "language" and the path of a language of the corpus. Every way of
// running a program must give the same report.

// A backtraceFile is one of those files.
type backtraceFile struct {
	path     string
	language string
	cases    []*slip
}

func backtraceFiles() []backtraceFile {
	var files []backtraceFile
	for _, path := range must(filepath.Glob("testdata/backtraces/*.txt")) {
		text := string(must(os.ReadFile(path)))
		first, _, _ := strings.Cut(text, "\n")
		cases, _ := readSlips(text)
		files = append(files, backtraceFile{path, filepath.FromSlash(strings.TrimPrefix(first, "language ")), cases})
	}
	return files
}

// backtraceDepth is the limit that ends an endless recursion.
const backtraceDepth = "5000"

// reportLines returns a report as the lines of a file.
func reportLines(report string) (lines []string) {
	for line := range strings.Lines(report) {
		lines = append(lines, strings.TrimRight("| "+line, " \n"))
	}
	return lines
}

var repeats = regexp.MustCompile(`\d+ more times`)

// portable returns the lines of a report that do not depend on how depth is counted.
func portable(lines []string) string {
	report := strings.Join(lines, "\n")
	if !strings.Contains(report, "the limit of") {
		return report
	}
	_, calls, _ := strings.Cut(report, "called from")
	return repeats.ReplaceAllString(calls, "many times")
}

func (f backtraceFile) compare(t *testing.T, report func(program string) string) {
	for _, c := range f.cases {
		got := reportLines(report(strings.TrimSuffix(c.program, "\n")))
		diff := cmp.Diff(portable(c.report), portable(got))
		if diff != "" || len(got) == 0 {
			t.Errorf("%s: %s: (-want +got)\n%s", f.path, c.title, diff)
		}
	}
}

func interpretedReport(l *lift.Language) func(string) string {
	return func(program string) string {
		var stderr strings.Builder
		command.Main(l, []string{"--depth", backtraceDepth, "-e", program}, nil, io.Discard, &stderr)
		return stderr.String()
	}
}

func TestBacktraces(t *testing.T) {
	for _, f := range backtraceFiles() {
		t.Run(filepath.Base(f.path), func(t *testing.T) {
			t.Parallel()
			l := must(Load(f.language))
			derived := interpretedReport(must(l.Interpreter()))
			if *update {
				f.rewrite(t, derived)
			}
			alone := must(language.LoadFile(&source.File{Name: "alone.meta", Text: l.Standalone()}, language.Options{}))
			f.compare(t, derived)
			f.compare(t, interpretedReport(interp.New(l.lang, interp.Options{Desugar: true})))
			f.compare(t, interpretedReport(interp.New(alone, interp.Options{})))
		})
	}
}

func (f backtraceFile) rewrite(t *testing.T, report func(program string) string) {
	var lines []string
	for _, c := range f.cases {
		c.report = reportLines(report(strings.TrimSuffix(c.program, "\n")))
		lines = append(append(lines, c.before...), c.report...)
	}
	writeFile(t, f.path, strings.Join(lines, "\n")+"\n")
}

// testGeneratedBacktraces is given the command that buildAll makes.
func testGeneratedBacktraces(t *testing.T, command string) {
	for _, f := range backtraceFiles() {
		f.compare(t, func(program string) string {
			var stderr strings.Builder
			cmd := exec.Command(command, f.language, "--depth", backtraceDepth, "-e", program)
			cmd.Stderr = &stderr
			if cmd.Run() == nil {
				return ""
			}
			return stderr.String()
		})
	}
}
