package codegen

import (
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"path"
	"testing"

	"golang.org/x/tools/go/packages"
)

type loadedImports map[string]*packages.Package

func (l loadedImports) Import(path string) (*types.Package, error) { return l[path].Types, nil }

// The files that any one name brings must compile without the others.
func TestPartsOfBuiltinCompile(t *testing.T) {
	loaded, err := packages.Load(&packages.Config{Mode: packages.NeedName | packages.NeedImports | packages.NeedTypes}, ownRuntime+"/"+byFile)
	if err != nil {
		t.Fatal(err)
	}
	var paths []string
	for imported := range loaded[0].Imports {
		paths = append(paths, imported)
	}
	loaded, err = packages.Load(&packages.Config{Mode: packages.NeedName | packages.NeedTypes}, paths...)
	if err != nil {
		t.Fatal(err)
	}
	imports := loadedImports{}
	for _, pkg := range loaded {
		imports[pkg.PkgPath] = pkg
	}
	for _, source := range runtimeSources()[byFile] {
		needs := newRuntimeNeeds()
		for _, name := range source.declared() {
			needs.names[name] = true
		}
		positions := token.NewFileSet()
		var trees []*ast.File
		for name, file := range needs.files() {
			if path.Dir(name) != byFile {
				continue
			}
			tree, err := parser.ParseFile(positions, name, file.content, parser.SkipObjectResolution)
			if err != nil {
				t.Fatal(err)
			}
			trees = append(trees, tree)
		}
		_, err := (&types.Config{Importer: imports}).Check(byFile, positions, trees, nil)
		if err != nil {
			t.Errorf("for %s: %v", source.path, err)
		}
	}
}

// A copy can only be made of Go files that go:embed lists, in folders that have their package's name.
func TestRuntimeCanBeCopied(t *testing.T) {
	for pkg, files := range runtimeSources() {
		for _, file := range files {
			if !isGoSource(file.base()) || file.pkg != path.Base(path.Join("lift", pkg)) || isLanguage([]goFile{file}) {
				t.Errorf("gen would not know %s for a file of the runtime", file.path)
			}
			for _, imported := range file.imports {
				other, ok := below(ownRuntime, imported.path)
				if ok && runtimeSources()[other] == nil {
					t.Errorf("%s imports %s, which lift.Sources lacks", file.path, other)
				}
			}
		}
	}
}
