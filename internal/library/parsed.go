package library

import (
	"sync"

	"github.com/slift-lang/slift/internal/syntax"
	"github.com/slift-lang/slift/lift/source"
)

// The text of a built-in module never changes, so it is parsed at most once in a process, and
// every language shares the tree. Modules that will be needed are parsed ahead, on other goroutines.

// A parse is the tree of a module, and its syntax errors.
type parse struct {
	tree *syntax.File
	errs source.Errors
}

// parses has a func() parse for each file that has been asked for.
var parses sync.Map

// Parse returns the tree of a file that Path gave, and its syntax errors. The caller must change neither.
func Parse(file string) (*syntax.File, source.Errors) {
	result, _ := parseOf(file)
	p := result()
	return p.tree, p.errs
}

// ParseAhead starts to parse the built-in modules that a module may import, and those that they import.
func ParseAhead(importer *syntax.File) {
	for _, d := range importer.Decls {
		imports, ok := d.(*syntax.Import)
		if !ok {
			continue
		}
		for _, item := range imports.Items {
			file, found := Path(item.Module.Text)
			if !found {
				continue
			}
			result, asked := parseOf(file)
			if !asked {
				go result()
			}
		}
	}
}

// parseOf returns the function that parses a file once, and whether that was asked for before.
func parseOf(file string) (result func() parse, asked bool) {
	known, asked := parses.LoadOrStore(file, sync.OnceValue(func() parse {
		// The library is embedded, and is UTF-8.
		data, _ := Read(file)
		text, _ := source.Decode(file, data)
		tree, errs := syntax.Parse(text)
		ParseAhead(tree)
		return parse{tree, errs}
	}))
	return known.(func() parse), asked
}
