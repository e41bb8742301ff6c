package codegen

import (
	"bytes"
	"go/ast"
	"go/build"
	"go/parser"
	"go/token"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
)

// A goFile is a file of Go source: the user's, a generated one, or one of the runtime.
// One with a syntax error is taken for as much as can be read of it.
type goFile struct {
	path    string
	content []byte
	pkg     string
	imports []goImport
}

// A goImport has the name by which a file knows a package: the one that it gives, or the path's last element.
type goImport struct{ name, path string }

func newGoFile(name string, content []byte) goFile {
	head, _ := parser.ParseFile(token.NewFileSet(), name, content, parser.ImportsOnly|parser.SkipObjectResolution)
	file := goFile{path: name, content: content, pkg: head.Name.Name}
	for _, spec := range head.Imports {
		imported, _ := strconv.Unquote(spec.Path.Value)
		local := path.Base(imported)
		if spec.Name != nil {
			local = spec.Name.Name
		}
		file.imports = append(file.imports, goImport{local, imported})
	}
	return file
}

// readRegular reads a file, unless it is a pipe or the like, for which it could wait for ever.
func readRegular(name string) ([]byte, error) {
	info, err := os.Stat(name)
	if err != nil {
		return nil, err
	}
	if !info.Mode().IsRegular() {
		return nil, fs.ErrNotExist
	}
	return os.ReadFile(name)
}

// isGoSource reports whether Go reads a file of this name.
func isGoSource(name string) bool {
	return strings.HasSuffix(name, ".go") && !strings.HasPrefix(name, "_") && !strings.HasPrefix(name, ".")
}

func isGenerated(content []byte) bool { return bytes.HasPrefix(content, []byte(Marker)) }

// goFilesIn returns the Go files of a folder, but for those of the user's that no build has.
func goFilesIn(dir string) (generated, users []goFile) {
	entries, _ := os.ReadDir(dir)
	for _, entry := range entries {
		if !isGoSource(entry.Name()) {
			continue
		}
		name := filepath.Join(dir, entry.Name())
		content, err := readRegular(name)
		switch {
		case err != nil:
		case isGenerated(content):
			generated = append(generated, newGoFile(name, content))
		case !bytes.Contains(content, []byte("//go:build ignore")):
			users = append(users, newGoFile(name, content))
		}
	}
	return generated, users
}

func hasGoFiles(dir string) bool {
	generated, users := goFilesIn(dir)
	return len(generated)+len(users) > 0
}

func (f goFile) base() string { return filepath.Base(f.path) }

func (f goFile) isTest() bool { return strings.HasSuffix(f.path, "_test.go") }

// isBuilt reports whether the constraints of a file on the disk let it into a build for this system.
func (f goFile) isBuilt() bool {
	matches, _ := build.Default.MatchFile(filepath.Split(f.path))
	return matches
}

func (f goFile) importsPath(imported string) bool {
	return slices.ContainsFunc(f.imports, func(i goImport) bool { return i.path == imported })
}

func (f goFile) tree() *ast.File {
	tree, _ := parser.ParseFile(token.NewFileSet(), f.path, f.content, parser.SkipObjectResolution)
	return tree
}

// declared returns the names that a file declares in its package. That of a method is Type.Method.
func (f goFile) declared() []string {
	var names []string
	ast.Inspect(f.tree(), func(node ast.Node) bool {
		switch n := node.(type) {
		case *ast.TypeSpec:
			names = append(names, n.Name.Name)
		case *ast.ValueSpec:
			for _, name := range n.Names {
				names = append(names, name.Name)
			}
		case *ast.FuncDecl:
			names = append(names, receiverPrefix(n)+n.Name.Name)
		default:
			return true
		}
		return false
	})
	return names
}

// receiverPrefix returns "Type." for a method, and nothing for a function.
func receiverPrefix(fn *ast.FuncDecl) string {
	if fn.Recv == nil || len(fn.Recv.List) == 0 {
		return ""
	}
	for node := range ast.Preorder(fn.Recv.List[0].Type) {
		name, ok := node.(*ast.Ident)
		if ok {
			return name.Name + "."
		}
	}
	return ""
}

// selected returns each Name for which the file has pkg.Name.
func (f goFile) selected(pkg string) []string {
	var names []string
	for node := range ast.Preorder(f.tree()) {
		selector, ok := node.(*ast.SelectorExpr)
		if !ok {
			continue
		}
		left, ok := selector.X.(*ast.Ident)
		if ok && left.Name == pkg {
			names = append(names, selector.Sel.Name)
		}
	}
	return names
}

// mentioned returns the identifiers of a file, but for those after a dot, which are none of its package's.
func (f goFile) mentioned() []string {
	var names []string
	afterDot := map[*ast.Ident]bool{}
	for node := range ast.Preorder(f.tree()) {
		switch n := node.(type) {
		case *ast.SelectorExpr:
			afterDot[n.Sel] = true
		case *ast.Ident:
			if !afterDot[n] && n.Name != "_" {
				names = append(names, n.Name)
			}
		}
	}
	return names
}

// below returns the rest of an import path after a root, which is "." for the root itself.
func below(root, importPath string) (rest string, ok bool) {
	if importPath == root {
		return ".", true
	}
	return strings.CutPrefix(importPath, root+"/")
}
