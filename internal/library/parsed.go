package library

import (
	"embed"
	"path"
	"sync"

	"github.com/slift-lang/slift/internal/syntax"
	"github.com/slift-lang/slift/lift/source"
)

// Parsing is a third of the work of loading a language, and the text of a built-in module never
// changes. So its tree is stored with the program, and every language of a process shares one copy.

//go:generate go test . -run TestTheStoredTreesAreCurrent -update

//go:embed trees/*.tree
var trees embed.FS

// A parse is the tree of a module, and its syntax errors.
type parse struct {
	tree *syntax.File
	errs source.Errors
}

// parses has a func() parse for each file that has been asked for.
var parses sync.Map

// Parse returns the tree of a file that Path gave, and its syntax errors. The caller must change neither.
func Parse(file string) (*syntax.File, source.Errors) {
	known, _ := parses.LoadOrStore(file, sync.OnceValue(func() parse { return readTree(file) }))
	p := known.(func() parse)()
	return p.tree, p.errs
}

// readTree parses a file only if it has been edited since its tree was stored.
func readTree(file string) parse {
	text := decoded(file)
	stored, _ := trees.ReadFile(treePath(file))
	tree := unpack(stored, text)
	if tree != nil {
		return parse{tree: tree}
	}
	tree, errs := syntax.Parse(text)
	return parse{tree, errs}
}

// decoded returns the text of a file that Path gave. The library is embedded, and is UTF-8.
func decoded(file string) *source.File {
	data, _ := Read(file)
	text, _ := source.Decode(file, data)
	return text
}

func treePath(file string) string { return "trees/" + path.Base(file) + ".tree" }
