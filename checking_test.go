package slift

import (
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/slift-lang/slift/internal/tools/suite"
	"github.com/slift-lang/slift/lift"
	"github.com/slift-lang/slift/lift/source"
	"github.com/slift-lang/slift/lift/term"
)

// compareSlips holds the command of buildAll to the reports of the slips whose language is one of its own.
func compareSlips(t *testing.T, program string, suites []*suite.Suite) {
	slips, _ := readSlips(string(must(os.ReadFile("testdata/slips/checking.txt"))))
	compared := 0
	built := -1
	for _, s := range slips {
		if len(s.files) > 0 {
			built = slices.IndexFunc(suites, func(other *suite.Suite) bool {
				path := filepath.ToSlash(strings.TrimSuffix(other.Language, filepath.Ext(other.Language)))
				return s.files[slipLanguage] == `import "`+path+`"`+"\n"
			})
		}
		if built < 0 {
			continue
		}
		out, _ := exec.Command(program, suites[built].Language, "-e", strings.TrimSuffix(s.program, "\n")).CombinedOutput()
		var report []string
		for line := range strings.Lines(strings.ReplaceAll(string(out), "<expr>:", "program:")) {
			report = append(report, strings.TrimRight("| "+line, " \n"))
		}
		diff := cmp.Diff(s.report, report)
		if diff != "" {
			t.Errorf("%s: (-want +got)\n%s", s.title, diff)
		}
		compared++
	}
	if compared < len(slips)/2 {
		t.Errorf("only %d of %d slips are in a language that was generated", compared, len(slips))
	}
}

// TestOneSlipIsOneError puts an undefined name in place of each leaf of the programs of the corpus
// that pass their checks. The recheck must come to the fault that the phase did, and to no other.
func TestOneSlipIsOneError(t *testing.T) {
	const stray = "zzq"
	refused := 0
	for _, path := range slices.Concat(must(suite.Find("examples")), must(suite.Find("testdata/run"))) {
		s := must(suite.Read(path))
		l := must(must(Load(s.Language)).Interpreter())
		recheck := l.Recheck
		agreed := false
		l.Recheck = func(failure *lift.Failure) {
			first := failure.Faults[0]
			recheck(failure)
			agreed = failure.Faults[0] != first
		}
		for _, c := range s.Cases {
			e := environment(l, c)
			check := func(text string) source.Errors {
				_, err := e.Compile(t.Context(), &source.File{Text: text}, lift.Options{Steps: 100_000, Output: io.Discard})
				return source.All(err)
			}
			if len(l.Phases) == 0 || check(c.Program.Text) != nil {
				continue
			}
			for _, text := range withEachLeaf(t, e.Language(), c.Program, stray) {
				faults := check(text)
				if faults == nil || faults[0].Cause != lift.ErrCheck || strings.Contains(faults[0].Message, "is extern") {
					continue
				}
				refused++
				// Where the name is that of a type, each of its uses may be at fault.
				isType := strings.Contains(faults[0].Message, "type mismatch")
				if !agreed || len(faults) > 1 && !isType {
					t.Errorf("%s: the recheck found the first fault: %t\n%s", c.Pos, agreed, source.Report(faults))
				}
			}
		}
	}
	t.Log(refused, "programs were refused")
	if refused < 1000 {
		t.Errorf("only %d programs were refused", refused)
	}
}

// withEachLeaf returns a program with a text in place of each of its first constructs that has no other in it.
func withEachLeaf(t *testing.T, l *lift.Language, program *source.File, text string) []string {
	const most = 12
	whole, spans, err := l.Grammar().ParseSpans(t.Context(), program, l.Start)
	if err != nil {
		t.Fatal(err)
	}
	var changed []string
	var visit func(term.Value) term.Value
	visit = func(v term.Value) term.Value {
		end := spans.End(v.Spot())
		if v.Kind() == term.ProgramKind && !v.Compound() && end > 0 && len(changed) < most {
			changed = append(changed, program.Text[:v.Offset()]+" "+text+" "+program.Text[end:])
		}
		return v.Map(visit)
	}
	visit(whole)
	return changed
}
