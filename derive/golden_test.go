package derive_test

import (
	"context"
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/slift-lang/slift/derive"
	"github.com/slift-lang/slift/internal/handle"
	"github.com/slift-lang/slift/internal/interp"
	"github.com/slift-lang/slift/internal/language"
	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/render"
	"github.com/slift-lang/slift/lift"
	"github.com/slift-lang/slift/lift/command"
	"github.com/slift-lang/slift/lift/source"
)

var update = flag.Bool("update", false, "rewrite the golden files")

const testdata = "../testdata/derive/"

func golden(t *testing.T, path, got string) {
	t.Helper()
	got = strings.ReplaceAll(filepath.ToSlash(got), testdata, "")
	if *update {
		if err := os.WriteFile(path, []byte(got), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	want, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	if diff := cmp.Diff(string(want), got); diff != "" {
		t.Errorf("%s (-want +got):\n%s", path, diff)
	}
}

// eachFile runs a test on each translation module of a folder, with the path of its golden file.
func eachFile(t *testing.T, dir string, test func(t *testing.T, path, goldenPath string)) {
	paths, _ := filepath.Glob(dir + "*.tr")
	if len(paths) == 0 {
		t.Fatalf("no modules in %s", dir)
	}
	for _, path := range paths {
		t.Run(filepath.Base(path), func(t *testing.T) { test(t, path, strings.TrimSuffix(path, ".tr")+".golden") })
	}
}

func load(t *testing.T, path string) *model.Language {
	t.Helper()
	lang, err := language.Load(path, language.Options{})
	if err != nil {
		t.Fatal(source.Report(err))
	}
	return lang
}

func tryText(text string) (*model.Language, error) {
	return language.LoadFile(&source.File{Name: testdata + "text.tr", Text: text}, language.Options{})
}

func loadText(t *testing.T, text string) *model.Language {
	t.Helper()
	lang, err := tryText(text)
	if err != nil {
		t.Fatalf("%s\nin\n%.4000s", source.Report(err), text)
	}
	return lang
}

// modes returns the three ways to run the programs of a language.
func modes(t *testing.T, lang *model.Language) map[string]*lift.Language {
	t.Helper()
	return map[string]*lift.Language{
		"derived":    interp.New(lang, interp.Options{}),
		"desugared":  interp.New(lang, interp.Options{Desugar: true}),
		"standalone": interp.New(loadText(t, render.Standalone(lang)), interp.Options{}),
	}
}

func run(l *lift.Language, program string) (string, error) {
	var out strings.Builder
	file := &source.File{Name: "<expr>", Text: program}
	err := command.RunWith(context.Background(), l, file, lift.Options{Steps: 100_000}, nil, &out)
	return strings.TrimSpace(out.String()), err
}

func TestDerivedRules(t *testing.T) {
	eachFile(t, testdata, func(t *testing.T, path, goldenPath string) {
		lang := load(t, path)
		report := handle.Of[derive.Language](lang).Report()
		text := render.Derived(lang) + "\n" + report.String()
		if len(report.Warnings) > 0 {
			text += "\n" + report.Warnings.Error() + "\n"
		}
		golden(t, goldenPath, text)
	})
}

func TestRefusals(t *testing.T) {
	eachFile(t, testdata+"refused/", func(t *testing.T, path, goldenPath string) {
		_, err := language.Load(path, language.Options{})
		if err == nil {
			t.Fatal("the module was accepted")
		}
		golden(t, goldenPath, source.Report(err))
	})
}

// An example in a module is a comment "run PROGRAM", then "= ANSWER" or
// "! LINE:COLUMN WORDS" for an error.
var example = regexp.MustCompile(`(?m)^// run (.*)\n//   ([=!]) (.*)$`)

func checkExamples(t *testing.T, lang *model.Language) {
	for mode, l := range modes(t, lang) {
		for _, m := range example.FindAllStringSubmatch(lang.Main().File.Text, -1) {
			got, err := run(l, m[1])
			if m[2] == "=" && (err != nil || got != m[3]) {
				t.Errorf("%s: %s\ngot %q, %v\nwant %s", mode, m[1], got, err, m[3])
			}
			for word := range strings.FieldsSeq(m[3]) {
				if m[2] == "!" && (err == nil || !strings.Contains(err.Error(), word)) {
					t.Errorf("%s: %s\ngot %q, %v\nwant an error with %s", mode, m[1], got, err, word)
				}
			}
		}
	}
}

func TestExamples(t *testing.T) {
	eachFile(t, testdata, func(t *testing.T, path, _ string) { checkExamples(t, load(t, path)) })
}

func TestStandaloneIsAFixedPoint(t *testing.T) {
	comments := regexp.MustCompile(`(?m)^//.*\n`)
	eachFile(t, testdata, func(t *testing.T, path, _ string) {
		first := render.Standalone(load(t, path))
		second := render.Standalone(loadText(t, first))
		if diff := cmp.Diff(comments.ReplaceAllString(first, ""), comments.ReplaceAllString(second, "")); diff != "" {
			t.Errorf("(-first +second):\n%s", diff)
		}
	})
}

func TestStandalone(t *testing.T) {
	golden(t, testdata+"clashes.standalone", render.Standalone(load(t, testdata+"clashes.tr")))
}

func TestSteps(t *testing.T) {
	var out strings.Builder
	for _, name := range []string{"paper.tr", "imp.tr"} {
		lang := load(t, testdata+name)
		for _, c := range lang.Cons {
			if !strings.Contains(" Nand Let AndF While ", " "+c.Name+" ") {
				continue
			}
			for _, h := range lang.Interps {
				rule := h.Rules[c]
				if rule == nil || !rule.Derived {
					continue
				}
				for i, step := range rule.Steps() {
					if i == 0 {
						fmt.Fprintf(&out, "\n%s\n", render.Expr(step.Expr))
					} else {
						fmt.Fprintf(&out, "  = %s\n      by %s\n", render.Expr(step.Expr), step.Reason)
					}
				}
			}
		}
	}
	golden(t, testdata+"steps.golden", out.String()[1:])
}

func TestManual(t *testing.T) {
	for _, name := range []string{"translation.md", "recipes.md", "library.md"} {
		t.Run(name, func(t *testing.T) { checkPage(t, name) })
	}
}

func checkPage(t *testing.T, name string) {
	page, err := os.ReadFile("../docs/" + name)
	if err != nil {
		t.Fatal(err)
	}
	// A module, and perhaps next some of what derive prints for it.
	blocks := regexp.MustCompile("(?s)```meta\n(.*?)```\n(?:\n```text\n(.*?)```)?").FindAllStringSubmatch(string(page), -1)
	if len(blocks) == 0 {
		t.Fatal("the page has no examples")
	}
	for _, block := range blocks {
		lang := loadText(t, block[1])
		checkExamples(t, lang)
		printed := render.Derived(lang) + handle.Of[derive.Language](lang).Report().String()
		for line := range strings.Lines(block[2]) {
			if !strings.Contains(printed, line) {
				t.Errorf("the page shows %q, which is not in\n%s", line, printed)
			}
		}
	}
}

func TestAnAbbreviationThatLeaksThroughSugar(t *testing.T) {
	lang := loadText(t, "import stlc, binding\nWith x a b => Let x a b\nalias Anaphor e = With \"it\" True e\n")
	warnings := handle.Of[derive.Language](lang).Report().Warnings
	if len(warnings) != 1 || !strings.Contains(warnings.Error(), "3:24: warning: the plain name it") {
		t.Errorf("the warnings are %q", warnings.Error())
	}
}

// These hosts compare and show their values, and keep functions in them. None is given sugar.
func TestValuesAreNotTakenForSyntax(t *testing.T) {
	for _, path := range []string{"minnow/minnow.tr", "scheme/scheme.tr", "fj/fj.tr"} {
		warnings := load(t, "../examples/"+path).Warnings
		if len(warnings) > 0 {
			t.Errorf("%s: %v", path, warnings)
		}
	}
}
