package codegen_test

import (
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"maps"
	"math/rand/v2"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/google/go-cmp/cmp"
	"golang.org/x/tools/go/packages"

	"github.com/slift-lang/slift/codegen"
	"github.com/slift-lang/slift/derive"
	"github.com/slift-lang/slift/internal/handle"
	"github.com/slift-lang/slift/internal/language"
	"github.com/slift-lang/slift/lift/source"
)

const runtime = "github.com/slift-lang/slift/lift"

type importer map[string]*types.Package

func (i importer) Import(path string) (*types.Package, error) { return i[path], nil }

var imports = sync.OnceValues(func() (importer, error) {
	loaded, err := packages.Load(&packages.Config{Mode: packages.NeedName | packages.NeedTypes},
		runtime+"/...", "context", "math", "strings", "sync")
	found := importer{}
	for _, p := range loaded {
		found[p.PkgPath] = p.Types
	}
	return found, err
})

// compiles generates a module with each back end, if it passes the check, and
// reports whether it did. It fails the test if Go would refuse the result.
func compiles(t *testing.T, path, text string) bool {
	lang, err := language.LoadFile(&source.File{Name: path, Text: text}, language.Options{})
	if err != nil || language.Runnable(lang) != nil {
		return false
	}
	importer, err := imports()
	if err != nil {
		t.Fatal(err)
	}
	for _, options := range backEnds {
		options.Package, options.ImportPath, options.Runtime = "p", "example.com/p", runtime
		files, err := codegen.Generate(handle.Of[derive.Language](lang), options)
		if err != nil && strings.Contains(err.Error(), "--stack explicit") {
			continue
		} else if err != nil {
			t.Fatalf("%v\n%s", err, text)
		}
		positions := token.NewFileSet()
		var parsed []*ast.File
		for _, name := range slices.Sorted(maps.Keys(files)) {
			file, err := parser.ParseFile(positions, name, files[name], parser.SkipObjectResolution)
			if err != nil {
				t.Fatal(err)
			}
			parsed = append(parsed, file)
		}
		if _, err := (&types.Config{Importer: importer, GoVersion: "go1.24"}).Check("p", positions, parsed, nil); err != nil {
			at := positions.Position(err.(types.Error).Pos)
			t.Fatalf("%s: %v\n%s\n\n%s", path, err, strings.Split(string(files[at.Filename]), "\n")[at.Line-1], text)
		}
	}
	return true
}

var backEnds = []codegen.Options{{}, {Machine: codegen.Machine{Explicit: true}}}

// modules returns the paths and the texts of the repository's languages.
func modules(t testing.TB) (paths, texts []string) {
	for _, pattern := range []string{"testdata/*.meta", "../testdata/*/*.tr", "../testdata/*/*.meta", "../examples/*/*.tr", "../examples/*/*.meta"} {
		found, _ := filepath.Glob(pattern)
		for _, path := range found {
			text, err := os.ReadFile(path)
			if err != nil {
				t.Fatal(err)
			}
			paths, texts = append(paths, path), append(texts, string(text))
		}
	}
	return paths, texts
}

var word = regexp.MustCompile(`[\pL\d_']+`)

// goWords are names that generated code has uses of its own for.
var goWords = strings.Fields("f s a at t v ok err lift term type func int nil len string result Term Error Context Algebra Builder Host C String")

// mutate replaces some words of a text by others, at one place or at all. Changes
// to bytes would seldom give a language that passes the check.
func mutate(text string, seed uint64) string {
	r := rand.New(rand.NewPCG(seed, 0))
	for range 1 + r.IntN(2) {
		spans := word.FindAllStringIndex(text, -1)
		if spans == nil {
			break
		}
		i := r.IntN(len(spans))
		near := spans[min(max(i+r.IntN(21)-10, 0), len(spans)-1)]
		if old := text[spans[i][0]:spans[i][1]]; r.IntN(3) == 0 {
			with := goWords[r.IntN(len(goWords))]
			text = word.ReplaceAllStringFunc(text, func(w string) string { return map[bool]string{true: with, false: w}[w == old] })
		} else {
			text = text[:spans[i][0]] + text[near[0]:near[1]] + text[spans[i][1]:]
		}
	}
	return text
}

func TestAwkwardLanguagesCompile(t *testing.T) {
	paths, texts := modules(t)
	for i, path := range paths {
		if strings.HasPrefix(path, "testdata") && !compiles(t, path, texts[i]) {
			t.Errorf("%s does not pass the check", path)
		}
	}
}

func FuzzCheckedLanguagesCompile(f *testing.F) {
	paths, texts := modules(f)
	for seed := range uint64(10) {
		f.Add(uint16(seed*7), seed)
	}
	f.Fuzz(func(t *testing.T, which uint16, seed uint64) {
		i := int(which) % len(paths)
		compiles(t, paths[i], mutate(texts[i], seed))
	})
}

func TestOutputIsDeterministic(t *testing.T) {
	var outputs [2]map[string][]byte
	for i := range outputs {
		lang, err := language.Load("../testdata/run/irregular.meta", language.Options{})
		if err == nil {
			outputs[i], err = codegen.Generate(handle.Of[derive.Language](lang), codegen.Options{Package: "p", ImportPath: "example.com/p", Main: true})
		}
		if err != nil {
			t.Fatal(err)
		}
	}
	if diff := cmp.Diff(outputs[0], outputs[1], cmp.Transformer("text", func(b []byte) string { return string(b) })); diff != "" {
		t.Error(diff)
	}
}
