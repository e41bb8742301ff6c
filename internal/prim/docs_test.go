package prim

import (
	"os"
	"regexp"
	"strings"
	"testing"
)

// tabulated returns the words in the code spans of a page's tables.
func tabulated(t *testing.T, page string) map[string]bool {
	content, err := os.ReadFile("../../docs/" + page)
	if err != nil {
		t.Fatal(err)
	}
	words := map[string]bool{}
	for _, row := range regexp.MustCompile(`(?m)^\|.*`).FindAllString(string(content), -1) {
		for _, span := range regexp.MustCompile("`[^`]+`").FindAllString(row, -1) {
			// A table writes | as \|.
			for _, word := range strings.Fields(strings.NewReplacer("`", "", `\|`, "|").Replace(span)) {
				words[word] = true
			}
		}
	}
	return words
}

func TestDocsNameEveryRecord(t *testing.T) {
	names := map[string][]string{}
	for name := range NamedSorts {
		names["meta-language.md"] = append(names["meta-language.md"], name)
	}
	for _, f := range Funcs {
		names["built-ins.md"] = append(names["built-ins.md"], f.Name)
	}
	for _, kind := range Kinds {
		names["effects.md"] = append(names["effects.md"], kind.Name)
		for _, op := range kind.Ops {
			names["effects.md"] = append(names["effects.md"], op.Name)
		}
	}
	for page, wanted := range names {
		words := tabulated(t, page)
		for _, name := range wanted {
			if !words[name] {
				t.Errorf("no table in docs/%s has %s", page, name)
			}
		}
	}
}
