package slift

import (
	"bytes"
	"encoding/json"
	"flag"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/slift-lang/slift/codegen"
	"github.com/slift-lang/slift/derive"
	"github.com/slift-lang/slift/internal/handle"
	"github.com/slift-lang/slift/internal/interp"
	"github.com/slift-lang/slift/internal/language"
	"github.com/slift-lang/slift/internal/tools/suite"
	"github.com/slift-lang/slift/lift"
	"github.com/slift-lang/slift/lift/command"
	"github.com/slift-lang/slift/lift/source"
)

// The corpus is every test file in examples and testdata. Each must give the same
// answers in every way that there is to run a program.

var update = flag.Bool("update", false, "rewrite the golden files")

const module = "github.com/slift-lang/slift"

func must[T any](v T, err error) T {
	if err != nil {
		panic(source.Report(err))
	}
	return v
}

func corpus() []*suite.Suite {
	var suites []*suite.Suite
	for _, path := range slices.Concat(must(suite.Find("examples")), must(suite.Find("testdata"))) {
		suites = append(suites, must(suite.Read(path)))
	}
	return suites
}

// environment returns a language with what a case is given. As in a generated command, no value stands in for an extern.
func environment(l *lift.Language, c *suite.Case) *command.Environment {
	return must(command.NewEnvironment(l, c.Given.Types, c.Given.Values))
}

var position = regexp.MustCompile(`^! \d+:\d+:`)

// compare checks each case. Where a limit is reached depends on how steps are counted.
func compare(t *testing.T, s *suite.Suite, places bool, answer func(*suite.Case) []string) {
	t.Helper()
	for _, c := range s.Cases {
		want, got := slices.Clone(c.Want), answer(c)
		for _, lines := range [][]string{want, got} {
			for i := range lines {
				if !places || strings.Contains(lines[i], "the limit of") {
					lines[i] = position.ReplaceAllString(lines[i], "!")
				}
			}
		}
		if diff := cmp.Diff(want, got); diff != "" {
			t.Errorf("%s: (-want +got)\n%s", c.Pos, diff)
		}
	}
}

func TestInterpreter(t *testing.T) {
	for _, s := range corpus() {
		t.Run(s.File.Name, func(t *testing.T) {
			t.Parallel()
			l := must(Load(s.Language))
			alone := must(language.LoadFile(&source.File{Name: "alone.meta", Text: l.Standalone()}, language.Options{}))
			for mode, runtime := range map[string]*lift.Language{
				"derived":    must(l.Interpreter()),
				"desugared":  interp.New(l.lang, interp.Options{Desugar: true}),
				"standalone": interp.New(alone, interp.Options{}),
			} {
				t.Run(mode, func(t *testing.T) {
					compare(t, s, mode != "desugared", func(c *suite.Case) []string {
						var out strings.Builder
						err := environment(runtime, c).Run(t.Context(), c.Program, c.Limits, strings.NewReader(c.Input), &out)
						return suite.Answer(out.String(), err)
					})
				})
			}
		})
	}
}

func TestGenerated(t *testing.T) {
	t.Parallel()
	suites := corpus()
	// These programs are too long for the reference interpreter.
	for _, path := range must(filepath.Glob("testdata/*/*.long")) {
		suites = append(suites, must(suite.Read(path)))
	}
	program := buildAll(t, suites)
	t.Run("backtraces", func(t *testing.T) { testGeneratedBacktraces(t, program) })
	for _, s := range suites {
		t.Run(s.File.Name, func(t *testing.T) {
			compare(t, s, true, func(c *suite.Case) []string {
				var stdout, stderr bytes.Buffer
				cmd := exec.Command(program, s.Language, "--steps", fmt.Sprint(c.Limits.Steps), "--depth", fmt.Sprint(c.Limits.Depth), "-e", c.Program.Text)
				if c.Given.Types != nil {
					cmd.Args = append(cmd.Args, "--inputs", c.Given.Types.Name)
				}
				if c.Given.Values != nil {
					cmd.Args = append(cmd.Args, "--values", c.Given.Values.Text)
				}
				cmd.Stdin, cmd.Stdout, cmd.Stderr = strings.NewReader(c.Input), &stdout, &stderr
				if cmd.Run() == nil {
					return suite.Answer(stdout.String(), nil)
				}
				// What follows the first message starts with its indented place.
				message, _, _ := strings.Cut(strings.TrimPrefix(stderr.String(), "<expr>:"), "\n  ")
				return suite.Answer(stdout.String(), fmt.Errorf("%s", strings.TrimSuffix(message, "\n")))
			})
		})
	}
	t.Run("slips", func(t *testing.T) { compareSlips(t, program, suites) })
}

// buildAll builds one command, whose first argument chooses a generated language.
// The packages are laid over this module, at paths that the build cache knows again.
func buildAll(t *testing.T, suites []*suite.Suite) string {
	dir, overlay := t.TempDir(), map[string]string{}
	add := func(path string, content []byte) {
		real := filepath.Join(dir, fmt.Sprint(len(overlay), ".go"))
		if err := os.WriteFile(real, content, 0o666); err != nil {
			t.Fatal(err)
		}
		overlay[must(filepath.Abs(path))] = real
	}
	var imports, table strings.Builder
	seen := map[string]bool{}
	for _, s := range suites {
		name := regexp.MustCompile(`\W`).ReplaceAllString(s.Language, "_")
		if seen[name] {
			continue
		}
		seen[name] = true
		options := codegen.Options{Package: name, ImportPath: module + "/corpus/" + name, Runtime: module + "/lift"}
		for file, content := range must(codegen.Generate(handle.Of[derive.Language](must(Load(s.Language)).lang), options)) {
			add(filepath.Join("corpus", name, file), content)
		}
		fmt.Fprintf(&imports, "%q\n", options.ImportPath)
		fmt.Fprintf(&table, "%q: %s.Language,\n", s.Language, name)
	}
	add("corpus/main.go", fmt.Appendf(nil, `package main
import ("os"; "%[1]s/lift"; "%[1]s/lift/command"; %s)
var languages = map[string]func() *lift.Language{%s}
func main() { os.Exit(command.Main(languages[os.Args[1]](), os.Args[2:], os.Stdin, os.Stdout, os.Stderr)) }
`, module, &imports, &table))
	add("overlay", must(json.Marshal(map[string]map[string]string{"Replace": overlay})))
	program := filepath.Join(dir, "corpus.exe")
	if out, err := exec.Command("go", "build", "-overlay", overlay[must(filepath.Abs("overlay"))], "-o", program, "./corpus").CombinedOutput(); err != nil {
		t.Fatalf("%v\n%s", err, out)
	}
	return program
}

func TestDerivedRulesOfExamples(t *testing.T) {
	goldens := append(must(filepath.Glob("examples/*/*.derived")), must(filepath.Glob("examples/*/*/*.derived"))...)
	if len(goldens) == 0 {
		t.Fatal("no golden files")
	}
	for _, golden := range goldens {
		path := strings.TrimSuffix(golden, ".derived") + ".tr"
		if _, err := os.Stat(path); err != nil {
			path = strings.TrimSuffix(golden, ".derived") + ".meta"
		}
		got := must(Load(path)).Derived()
		if *update {
			if err := os.WriteFile(golden, []byte(got), 0o666); err != nil {
				t.Fatal(err)
			}
		}
		if diff := cmp.Diff(string(must(os.ReadFile(golden))), got); diff != "" {
			t.Errorf("%s: (-want +got)\n%s", golden, diff)
		}
	}
}
