package lifter

import (
	"errors"
	"fmt"
	"go/ast"
	"go/parser"
	"go/scanner"
	"go/token"
	"go/types"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/tools/go/packages"

	"github.com/slift-lang/slift/lift/source"
)

// A Package is the Go package that receives generated files. It need not
// compile, since its code may use what is yet to be generated.
type Package struct {
	dir, path, name string

	fset    *token.FileSet
	files   []*ast.File
	imports map[string]*packages.Package // by the path that names them
}

// Load reads the package in dir, and the exported interface of the packages
// that it imports and of those given, each as "path" or "name=path".
func Load(dir string, imports ...string) (*Package, error) {
	if _, err := os.Stat(dir); err != nil {
		return nil, err
	}
	listed, err := packages.Load(&packages.Config{Dir: dir, Mode: packages.NeedName | packages.NeedFiles}, ".")
	if err != nil {
		return nil, fmt.Errorf("cannot read the Go package in %s: %w", dir, err)
	}
	if len(listed) != 1 {
		return nil, fmt.Errorf("%s is not a package of a Go module", dir)
	}
	p := &Package{dir: dir, path: listed[0].PkgPath, fset: token.NewFileSet()}
	if err := p.parse(listed[0].GoFiles); err != nil {
		return nil, err
	}
	if p.name == "" {
		return nil, fmt.Errorf("%s has no Go file to name the package; add one with a package clause", dir)
	}
	return p, p.loadImports(imports)
}

// parse reads the files. It passes over a generated one that is damaged or
// belongs to a renamed package, since that may be the one to replace.
func (p *Package) parse(paths []string) error {
	generatedName := ""
	for _, path := range slices.Sorted(slices.Values(paths)) {
		text, err := os.ReadFile(path)
		if err != nil {
			return err
		}
		file, err := parser.ParseFile(p.fset, filepath.Join(p.dir, filepath.Base(path)), text, parser.SkipObjectResolution)
		var syntax scanner.ErrorList
		switch {
		case err != nil && (isGenerated(text) || len(text) == 0):
			continue
		case errors.As(err, &syntax):
			return source.Errorf(locate(syntax[0].Pos, ""), "%s", syntax[0].Msg)
		case isGenerated(text):
			generatedName = file.Name.Name
		case p.name == "":
			p.name = file.Name.Name
		}
		p.files = append(p.files, file)
	}
	if p.name == "" {
		p.name = generatedName
	}
	p.files = slices.DeleteFunc(p.files, func(f *ast.File) bool { return f.Name.Name != p.name })
	return nil
}

// loadImports loads in one call, so that the packages share their types.
func (p *Package) loadImports(extra []string) error {
	wanted := map[string]bool{}
	for _, spec := range extra {
		_, path := cutLabel(spec)
		wanted[path] = true
	}
	for _, file := range p.files {
		for _, spec := range file.Imports {
			wanted[importPath(spec)] = true
		}
	}
	delete(wanted, "C")
	p.imports = map[string]*packages.Package{}
	if len(wanted) == 0 {
		return nil
	}
	config := &packages.Config{Dir: p.dir, Fset: p.fset, Mode: packages.NeedName | packages.NeedTypes}
	loaded, err := packages.Load(config, slices.Sorted(maps.Keys(wanted))...)
	if err != nil {
		return fmt.Errorf("cannot read the imports of %s: %w", p.dir, err)
	}
	for _, pkg := range loaded {
		p.imports[pkg.PkgPath] = pkg
	}
	return nil
}

func importPath(spec *ast.ImportSpec) string {
	path, _ := strconv.Unquote(spec.Path.Value) // the parser has checked it
	return path
}

// imported returns a package that was loaded, even if parts of it have errors.
func (p *Package) imported(path string) (*types.Package, error) {
	pkg := p.imports[path]
	switch {
	case pkg != nil && pkg.Name != "" && pkg.Types != nil:
		return pkg.Types, nil
	case pkg != nil && len(pkg.Errors) > 0:
		return nil, errors.New(pkg.Errors[0].Msg)
	}
	return nil, fmt.Errorf("%s is not the import path of a package", path)
}

type importerFunc func(path string) (*types.Package, error)

func (f importerFunc) Import(path string) (*types.Package, error) { return f(path) }

// check type-checks files as this package and returns every error.
func (p *Package) check(files []*ast.File, config types.Config) (*types.Package, []types.Error) {
	var errs []types.Error
	config.FakeImportC = true
	config.Error = func(err error) { errs = append(errs, err.(types.Error)) }
	pkg, _ := config.Check(p.path, p.fset, files, nil)
	return pkg, errs
}

// locate turns a Go position into one that can quote its line. Export data
// has no columns, so there the name that is declared is looked for.
func locate(at token.Position, name string) source.Pos {
	if !at.IsValid() {
		return source.Pos{}
	}
	data, _ := os.ReadFile(at.Filename)
	lines := strings.SplitAfter(strings.ReplaceAll(string(data), "\r\n", "\n"), "\n")
	if len(lines) < at.Line {
		lines = slices.Repeat([]string{"\n"}, at.Line) // without the source, the line number still shows
	}
	line := strings.TrimSuffix(lines[at.Line-1], "\n")
	column := min(max(at.Column-1, 0), len(line))
	if !strings.HasPrefix(line[column:], name) {
		column = max(strings.Index(line, name), 0)
	}
	file := &source.File{Name: at.Filename, Text: strings.Join(lines, "")}
	return file.At(len(strings.Join(lines[:at.Line-1], "")) + column)
}
