package ir

import (
	"flag"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"golang.org/x/tools/txtar"

	"github.com/slift-lang/slift/internal/language"
	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/lift/source"
)

var update = flag.Bool("update", false, "rewrite the golden files")

func load(t *testing.T, path string) *model.Language {
	t.Helper()
	lang, err := language.Load(path, language.Options{})
	if err != nil {
		t.Fatal(source.Report(err))
	}
	return lang
}

// TestPasses takes testdata/passes/NAME.meta up to each pass and through it. NAME.golden
// has the rules that the pass changes, before and after.
func TestPasses(t *testing.T) {
	for i, pass := range Passes {
		t.Run(pass.Name, func(t *testing.T) {
			base := filepath.Join("testdata", "passes", pass.Name)
			lang := load(t, base+".meta")
			var before []*Proc
			if i > 0 {
				before = rulesOf(compileThrough(lang, Passes[i-1].Name), "")
			}
			after := rulesOf(compileThrough(lang, pass.Name), "")
			changed := without(after, before)
			if len(changed) == 0 {
				t.Fatal("the pass changes no rule")
			}
			compareGolden(t, base+".golden", txtar.Format(&txtar.Archive{Files: []txtar.File{
				{Name: "before", Data: []byte(Format(without(before, after)...))},
				{Name: "after", Data: []byte(Format(changed...))},
			}}))
		})
	}
}

// without returns the rules that print like none of the others.
func without(rules, others []*Proc) []*Proc {
	return slices.DeleteFunc(slices.Clone(rules), func(rule *Proc) bool {
		return slices.ContainsFunc(others, func(other *Proc) bool { return Format(other) == Format(rule) })
	})
}

func compareGolden(t *testing.T, path string, got []byte) {
	t.Helper()
	if *update {
		err := os.WriteFile(path, got, 0o666)
		if err != nil {
			t.Fatal(err)
		}
	}
	want, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	diff := cmp.Diff(string(want), string(got))
	if diff != "" {
		t.Errorf("%s (-want +got); -update rewrites it:\n%s", path, diff)
	}
}

func TestEachGoldenFileHasAPass(t *testing.T) {
	files, err := os.ReadDir(filepath.Join("testdata", "passes"))
	if err != nil {
		t.Fatal(err)
	}
	for _, file := range files {
		name := strings.TrimSuffix(file.Name(), filepath.Ext(file.Name()))
		if !slices.ContainsFunc(Passes, func(pass Pass) bool { return pass.Name == name }) {
			t.Errorf("%s belongs to no pass", file.Name())
		}
	}
}
