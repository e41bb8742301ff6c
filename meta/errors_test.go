package meta_test

import (
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"golang.org/x/tools/txtar"

	"github.com/slift-lang/slift/internal/handle"
	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/lift/source"
	"github.com/slift-lang/slift/meta"
)

// files is a folder of modules.
type files map[string]string

func (f files) load(name string, options meta.Options) (*model.Language, error) {
	options.ReadFile = func(path string) ([]byte, error) {
		if text, ok := f[filepath.ToSlash(path)]; ok {
			return []byte(text), nil
		}
		return nil, fs.ErrNotExist
	}
	lang, err := meta.Load(name, options)
	if err != nil {
		return nil, err
	}
	return handle.Tree(lang), nil
}

func archives(t testing.TB) map[string]files {
	names, _ := filepath.Glob("testdata/*.txt")
	all := map[string]files{}
	for _, name := range names {
		data, err := os.ReadFile(name)
		if err != nil {
			t.Fatal(err)
		}
		all[name] = files{}
		for _, f := range txtar.Parse(data).Files {
			all[name][f.Name] = string(f.Data)
		}
	}
	return all
}

// TestErrors loads each module in the archives, except those whose names start
// with "_". A line that must be refused ends in "// error: TEXT" for each fault,
// where TEXT may start with line:column. No other fault may be reported.
func TestErrors(t *testing.T) {
	for archive, folder := range archives(t) {
		wanted := map[string][]string{}
		for name, text := range folder {
			for i, line := range strings.Split(text, "\n") {
				if parts := strings.Split(line, "// error: "); len(parts) > 1 {
					wanted[fmt.Sprintf("%s:%d", name, i+1)] = parts[1:]
				}
			}
		}
		for _, name := range slices.Sorted(maps.Keys(folder)) {
			if strings.HasPrefix(name, "_") {
				continue
			}
			_, err := folder.load(name, meta.Options{})
			faults, _ := errors.AsType[source.Errors](err)
			for _, fault := range faults {
				line, column := fault.Pos.LineColumn()
				at, got := fmt.Sprintf("%s:%d", fault.Pos.File.Name, line), fault.Message
				i := slices.IndexFunc(wanted[at], func(want string) bool {
					return strings.Contains(got, strings.TrimSpace(strings.TrimPrefix(want, fmt.Sprintf("%d:%d", line, column))))
				})
				if i < 0 {
					t.Errorf("%s: unexpected %v", archive, fault)
					continue
				}
				wanted[at] = slices.Delete(wanted[at], i, i+1)
			}
		}
		for at, texts := range wanted {
			for _, text := range texts {
				t.Errorf("%s: %s: no error %q", archive, at, text)
			}
		}
	}
}

func TestLimits(t *testing.T) {
	doubling := "f : Int\nf := let a = (1, 1);" + strings.Repeat(" let a = (a, a);", 60) + " 0"
	aliases := "import pair\nA0 t => Prod t t\n"
	for i := range 30 {
		aliases += fmt.Sprintf("A%d t => A%d (A%[2]d t)\n", i+1, i)
	}
	for text, want := range map[string]string{
		"f := " + strings.Repeat("(", 5000):             "nesting is deeper than the limit",
		"f := " + strings.Repeat("let a = ", 5000):      "nesting is deeper than the limit",
		"f := " + strings.Repeat("1+", 100_001):         "longer than the limit",
		strings.Repeat("import stlc\nA => Nope\n", 200): "more errors are not shown",
		doubling: "more than the limit",
		aliases:  "a term this large",
	} {
		_, err := files{"a.tr": text}.load("a.tr", meta.Options{})
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.40q: got %.200v, want %q", text, err, want)
		}
	}
}

func FuzzLoad(f *testing.F) {
	folder := files{}
	for _, archive := range archives(f) {
		maps.Copy(folder, archive)
		for _, text := range archive {
			f.Add(text)
		}
	}
	for _, text := range examples(f) {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) { loadOrRefuse(t, folder, text) })
}

// loadOrRefuse checks that any text gives a whole language, or errors with places.
func loadOrRefuse(t *testing.T, folder files, text string) {
	folder["fuzzed.meta"] = text
	lang, err := folder.load("fuzzed.meta", meta.Options{})
	if err == nil {
		checkWhole(t, lang)
		return
	}
	faults, _ := errors.AsType[source.Errors](err)
	if len(faults) == 0 || slices.ContainsFunc(faults, func(e *source.Error) bool { return e.Pos.File == nil || e.End < e.Pos.Offset }) {
		t.Errorf("an error has no span: %v", err)
	}
	_ = source.Report(err)
}
