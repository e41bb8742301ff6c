package docs_test

import (
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

// The IR on the page, and its table of passes, are tested in internal/ir.

var (
	indentation = regexp.MustCompile(`(?m)^\t+`)
	treePath    = regexp.MustCompile("`((?:cmd|codegen|docs|grammar|internal|lift|meta|scripts|testdata)/[\\w./-]+)`")
)

func architecture(t *testing.T) string { return read(t, "architecture.md")["architecture.md"] }

// TestArchitectureShowsGeneratedCode looks for each Go excerpt in the code of the page's
// language. Those after the heading of the machine are for the explicit stack.
func TestArchitectureShowsGeneratedCode(t *testing.T) {
	page := architecture(t)
	dir := workspace(t)
	err := os.WriteFile(filepath.Join(dir, "let.tr"), []byte(fences(page, "meta")[0]), 0o644)
	if err != nil {
		t.Fatal(err)
	}
	replayAll(t, dir, fences(page, "console")[0])
	replay(t, dir, "slift gen --out closures let.tr", "")
	replay(t, dir, "slift gen --out explicit --stack explicit let.tr", "")

	before, after, _ := strings.Cut(page, "\n### The machine\n")
	findExcerpts(t, before, filepath.Join(dir, "closures", "module-let.go"))
	findExcerpts(t, after, filepath.Join(dir, "explicit", "module-let.go"))
}

// findExcerpts checks that a file has the Go of some text, at any indentation.
func findExcerpts(t *testing.T, text, path string) {
	excerpts := fences(text, "go")
	if len(excerpts) == 0 {
		t.Fatalf("architecture.md has no excerpt of %s", path)
	}
	generated := read(t, path)[path]
	for _, excerpt := range excerpts {
		if !strings.Contains(indentation.ReplaceAllString(generated, ""), indentation.ReplaceAllString(excerpt, "")) {
			t.Errorf("architecture.md has:\n%s\nwhich is not in:\n%s", excerpt, generated)
		}
	}
}

func TestArchitectureNamesRealFiles(t *testing.T) {
	for _, match := range treePath.FindAllStringSubmatch(architecture(t), -1) {
		_, err := os.Stat(filepath.Join("..", match[1]))
		if err != nil {
			t.Errorf("architecture.md names %s: %v", match[1], err)
		}
	}
}
