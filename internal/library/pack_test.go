package library

import (
	"flag"
	"io/fs"
	"os"
	"reflect"
	"testing"

	"github.com/slift-lang/slift/internal/syntax"
	"github.com/slift-lang/slift/lift/source"
)

var update = flag.Bool("update", false, "store the trees of the built-in modules anew")

func TestTheStoredTreesAreCurrent(t *testing.T) {
	if *update {
		storeTrees(t)
	}
	for _, file := range files() {
		text := decoded(file)
		stored, _ := os.ReadFile(treePath(file))
		parsed, _ := syntax.Parse(text)
		if !reflect.DeepEqual(unpack(stored, text), parsed) {
			t.Errorf("the stored tree of %s is not what it parses to; run go generate ./internal/library", file)
		}
	}
	stored, _ := fs.Glob(os.DirFS("."), treePath("*"))
	if len(stored) != len(files()) {
		t.Errorf("%d trees are stored for %d modules; run go generate ./internal/library", len(stored), len(files()))
	}
}

func storeTrees(t *testing.T) {
	packed := map[string][]byte{}
	for _, file := range files() {
		tree, errs := syntax.Parse(decoded(file))
		if len(errs) > 0 {
			t.Fatal(source.Report(errs))
		}
		packed[treePath(file)] = pack(tree)
	}
	old, _ := fs.Glob(os.DirFS("."), treePath("*"))
	for _, name := range old {
		err := os.Remove(name)
		if err != nil {
			t.Fatal(err)
		}
	}
	for name, data := range packed {
		err := os.WriteFile(name, data, 0o666)
		if err != nil {
			t.Fatal(err)
		}
	}
}

func TestATreeIsNotUsedForAnEditedText(t *testing.T) {
	text := &source.File{Name: "half.tr", Text: "import stlc\nHalf => Float 0.5\n"}
	tree, _ := syntax.Parse(text)
	data := pack(tree)
	if !reflect.DeepEqual(unpack(data, text), tree) {
		t.Error("the tree does not come back as it was")
	}
	edited := &source.File{Name: "half.tr", Text: "import stlc\nHalf => Float 0.6\n"}
	if unpack(data, edited) != nil || unpack(nil, text) != nil {
		t.Error("a tree was given for a text that it was not made of")
	}
}
