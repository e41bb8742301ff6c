package ir

import (
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/slift-lang/slift/internal/language"
	"github.com/slift-lang/slift/lift/source"
)

// architectureSection returns the text under a heading of docs/architecture.md, up to the next.
func architectureSection(t *testing.T, heading string) string {
	page, err := os.ReadFile("../../docs/architecture.md")
	if err != nil {
		t.Fatal(err)
	}
	_, rest, found := strings.Cut(string(page), "# "+heading+"\n")
	if !found {
		t.Fatalf("docs/architecture.md has no heading %q", heading)
	}
	section, _, _ := strings.Cut(rest, "\n#")
	return section
}

// firstFence returns the text of the first fenced block of a kind.
func firstFence(section, kind string) string {
	_, rest, _ := strings.Cut(section, "```"+kind+"\n")
	text, _, _ := strings.Cut(rest, "```")
	return text
}

func TestArchitectureShowsTheIR(t *testing.T) {
	module := firstFence(architectureSection(t, "Source and derivation"), "meta")
	lang, err := language.LoadFile(&source.File{Name: "let.tr", Text: module}, language.Options{})
	if err != nil {
		t.Fatal(err)
	}
	for heading, pass := range map[string]string{"Lowered": "lower", "Staged": "stage"} {
		documented := firstFence(architectureSection(t, heading), "ir")
		actual := Format(rulesOf(compileThrough(lang, pass), "E(Let)")...)
		if documented != actual {
			t.Errorf("under %q, docs/architecture.md has:\n%s\nbut the pass gives:\n%s", heading, documented, actual)
		}
	}
}

func TestArchitectureListsThePasses(t *testing.T) {
	var documented, actual []string
	for _, row := range regexp.MustCompile("(?m)^\\| `(\\w+)` \\|").FindAllStringSubmatch(architectureSection(t, "Passes"), -1) {
		documented = append(documented, row[1])
	}
	for _, pass := range Passes {
		actual = append(actual, pass.Name)
	}
	if !slices.Equal(documented, actual) {
		t.Errorf("docs/architecture.md lists %v, but the passes are %v", documented, actual)
	}
}
