package algebras

import (
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/slift-lang/slift/internal/tools/lifter/liftertest"
)

// Each paragraph of Go in the manual page must stand in an example, give or take white space.
func TestManualQuotesTheExamples(t *testing.T) {
	fold := func(text string) string { return strings.Join(strings.Fields(text), " ") }
	paths, err := filepath.Glob("*/*.go")
	liftertest.Check(t, err)
	var examples string
	for _, path := range append(paths, "../../lift/algebra/example_test.go") {
		examples += fold(liftertest.Read(t, path)) + "\n"
	}
	page := strings.ReplaceAll(liftertest.Read(t, "../../docs/algebras.md"), "\r\n", "\n")
	blocks := regexp.MustCompile("(?s)```go\n(.*?)```").FindAllStringSubmatch(page, -1)
	if len(blocks) == 0 {
		t.Fatal("the page shows no Go")
	}
	for _, block := range blocks {
		for paragraph := range strings.SplitSeq(block[1], "\n\n") {
			if !strings.Contains(examples, fold(paragraph)) {
				t.Errorf("no example has:\n%s", paragraph)
			}
		}
	}
}
