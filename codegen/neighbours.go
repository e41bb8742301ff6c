package codegen

import (
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"io/fs"
	"maps"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"
)

// This file finds what would keep a package from compiling beside the user's code.

// declared returns the package-level names of a Go file, and the names that it imports.
func declared(content []byte) (names, imports []string) {
	file, err := parser.ParseFile(token.NewFileSet(), "", content, parser.SkipObjectResolution)
	if err != nil || strings.HasSuffix(file.Name.Name, "_test") {
		return nil, nil
	}
	ast.Inspect(file, func(node ast.Node) bool {
		switch n := node.(type) {
		case *ast.ImportSpec:
			imports = append(imports, path.Base(strings.Trim(n.Path.Value, `"`)))
		case *ast.TypeSpec:
			names = append(names, n.Name.Name)
		case *ast.ValueSpec:
			for _, name := range n.Names {
				names = append(names, name.Name)
			}
		case *ast.FuncDecl:
			if n.Recv == nil {
				names = append(names, n.Name.Name)
			}
		default:
			return true
		}
		return false
	})
	return slices.DeleteFunc(names, func(name string) bool { return name == "_" || name == "init" }), imports
}

// checkNames returns an error if a file of the user's in dir declares a name that
// the generated files need.
func checkNames(dir string, generated map[string][]byte) error {
	owners := map[string]string{}
	files, _ := fs.Glob(os.DirFS(dir), "*.go")
	for _, file := range files {
		if content, _ := os.ReadFile(filepath.Join(dir, file)); !isGenerated(content) && !isIgnored(content) {
			names, _ := declared(content)
			for _, name := range names {
				owners[name] = filepath.Join(dir, file)
			}
		}
	}
	for _, file := range slices.Sorted(maps.Keys(generated)) {
		if len(owners) == 0 || strings.Contains(file, "/") {
			continue
		}
		for _, name := range slices.Concat(declared(generated[file])) {
			if owners[name] != "" {
				return fmt.Errorf("%s declares %s, which the generated code needs; rename it, or choose another folder", owners[name], name)
			}
		}
	}
	return nil
}

// checkRuntime returns an error if the shared runtime is a copy in the same module,
// and lacks a part that the package in dir needs.
func checkRuntime(dir string, options Options) error {
	for at := options.ImportPath; options.Runtime != "" && at != "."; at, dir = path.Dir(at), filepath.Dir(dir) {
		below, ok := strings.CutPrefix(options.Runtime, at+"/")
		if !ok {
			continue
		}
		root := filepath.Join(dir, filepath.FromSlash(below))
		if content, _ := os.ReadFile(filepath.Join(root, "doc.go")); !isGenerated(content) {
			return nil
		}
		for _, part := range []struct {
			needed      bool
			name, flags string
		}{{options.Main, "command", "--main"}, {options.hasMachine(), "machine", "--stack explicit"}} {
			if _, err := os.Stat(filepath.Join(root, part.name)); part.needed && err != nil {
				return fmt.Errorf("the runtime in %s has no package %s; generate the package beside it with %s too, or share this one's", root, part.name, part.flags)
			}
		}
		break
	}
	return nil
}
