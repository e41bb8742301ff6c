package meta_test

import (
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"testing"

	"github.com/slift-lang/slift/ext"
	"github.com/slift-lang/slift/meta"
)

var (
	fence      = regexp.MustCompile("(?ms)(?:`(\\w+)\\.\\w+`:\n\n)?^```meta\n(.*?)^```$")
	moduleLine = regexp.MustCompile(`(?m)^module (\S+)`)
)

// examples returns the modules in the manual. One with a "module" line, or with a file's name just before it,
// has that name, so that others on its page can import it.
func examples(t testing.TB) files {
	pages, _ := filepath.Glob("../docs/*.md")
	all := files{}
	for _, page := range append(pages, "../README.md") {
		data, _ := os.ReadFile(page)
		for i, match := range fence.FindAllStringSubmatch(string(data), -1) {
			name := fmt.Sprintf("example%d", i+1)
			named := moduleLine.FindStringSubmatch(match[2])
			if match[1] != "" {
				name = match[1]
			} else if named != nil {
				name = named[1]
			}
			all[filepath.Base(page)+"/"+name+".meta"] = match[2]
		}
	}
	if len(all) == 0 {
		t.Fatal("the manual has no example")
	}
	return all
}

func TestManual(t *testing.T) {
	all := examples(t)
	for name := range all {
		if lang, err := all.load(name, meta.Options{}); err != nil {
			t.Error(err)
		} else {
			checkWhole(t, lang)
		}
	}
}

func TestLibrary(t *testing.T) {
	names, _ := fs.Glob(ext.Files, "*.meta")
	text := "import stlc"
	for _, name := range names {
		text += ", " + name[:len(name)-len(".meta")]
	}
	checkWhole(t, load(t, text))
}
