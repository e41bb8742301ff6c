package docs_test

import (
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
)

func read(t *testing.T, patterns ...string) map[string]string {
	texts := map[string]string{}
	for _, pattern := range patterns {
		paths, _ := filepath.Glob(pattern)
		for _, path := range paths {
			text, err := os.ReadFile(path)
			if err != nil {
				t.Fatal(err)
			}
			texts[path] = string(text)
		}
	}
	if len(texts) == 0 {
		t.Fatalf("no file matches %v", patterns)
	}
	return texts
}

func fences(page, kind string) (texts []string) {
	for _, match := range fencedBlock.FindAllStringSubmatch(page, -1) {
		if match[2] == kind {
			texts = append(texts, match[3])
		}
	}
	return texts
}

func TestReadme(t *testing.T) {
	dir := workspace(t)
	if err := os.CopyFS(dir, os.DirFS("../examples/bool")); err != nil {
		t.Fatal(err)
	}
	replayAll(t, dir, fences(read(t, "../README.md")["../README.md"], "console")[0])

	sample := fences(read(t, "commands.md")["commands.md"], "text")[0]
	if err := os.WriteFile(filepath.Join(dir, "sample.test"), []byte(sample), 0o666); err != nil {
		t.Fatal(err)
	}
	replay(t, dir, "slift test sample.test", "ok       sample.test: 2 passed")
}

func TestGoIsFromTheExamples(t *testing.T) {
	var code string
	for _, text := range read(t, "../examples/policy/*.go", "../examples/pricing/*.go", "../examples/mixing/*.go", "../examples/workflow/*.go") {
		code += text
	}
	for path, page := range read(t, "embedding.md", "environments.md", "errors.md", "machine.md", "limits.md") {
		for _, fence := range fences(page, "go") {
			if !strings.Contains(code, fence) {
				t.Errorf("%s: no example has:\n%s", path, fence)
			}
		}
	}
}

var (
	link    = regexp.MustCompile(`\]\(([^)#: ]*)(?:#([\w-]+))?\)`)
	heading = regexp.MustCompile(`(?m)^#+ (.*)$`)
	code    = regexp.MustCompile("(?s)```.*?```|`[^`\n]*`")
)

func TestLinks(t *testing.T) {
	pages := read(t, "../README.md", "../docs/*.md", "../examples/*.md", "../examples/*/*.md")
	for path, text := range pages {
		for _, match := range link.FindAllStringSubmatch(code.ReplaceAllString(text, ""), -1) {
			target := path
			if match[1] != "" {
				target = filepath.Join(filepath.Dir(path), match[1])
			}
			_, err := os.Stat(target)
			if err != nil || match[2] != "" && !slices.ContainsFunc(heading.FindAllStringSubmatch(pages[target], -1), func(h []string) bool {
				return strings.ToLower(strings.NewReplacer(" ", "-", "`", "", ",", "").Replace(h[1])) == match[2]
			}) {
				t.Errorf("%s: the link %s leads nowhere", path, match[0][1:])
			}
		}
	}
}
