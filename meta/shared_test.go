package meta_test

import (
	"reflect"
	"testing"

	"github.com/slift-lang/slift/internal/library"
	"github.com/slift-lang/slift/internal/syntax"
	"github.com/slift-lang/slift/lift/source"
	"github.com/slift-lang/slift/meta"
)

// Every language shares the trees of the library's modules, on any goroutine.
func TestLoadingChangesNoTree(t *testing.T) {
	for _, name := range library.Names() {
		_, err := meta.LoadFile(&source.File{Name: "user.tr", Text: `import "` + name + `"`}, meta.Options{})
		if err != nil {
			t.Fatal(source.Report(err))
		}
		file, _ := library.Path(name)
		shared, _ := library.Parse(file)
		fresh, _ := syntax.Parse(shared.Source)
		if !reflect.DeepEqual(shared, fresh) {
			t.Errorf("loading has changed the tree of %s", name)
		}
	}
}
