package codegen

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"go/parser"
	"go/token"
	"io/fs"
	"maps"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/mod/modfile"
	"golang.org/x/mod/module"

	"github.com/slift-lang/slift/derive"
	"github.com/slift-lang/slift/internal/files"
	"github.com/slift-lang/slift/internal/handle"
)

// An Output is what generating a package into a folder would change.
type Output struct {
	dir    string
	writes map[string][]byte
	stale  []string // files that an earlier run wrote, and this one does not
}

// Plan generates a package for a folder, and changes nothing yet. It fills in the
// import path, and the package's name if that is empty.
func Plan(lang *derive.Language, dir string, options Options) (*Output, error) {
	absolute, err := filepath.Abs(dir)
	if err != nil {
		return nil, err
	}
	if options.Package == "" {
		options.Package = packageIn(absolute)
	}
	if !token.IsIdentifier(options.Package) || options.Package == "main" && options.Main {
		return nil, fmt.Errorf("%q cannot be the name of this package; give one with --package", options.Package)
	}
	o := &Output{dir: dir, writes: map[string][]byte{}}
	options.ImportPath, err = importPath(absolute)
	if err != nil {
		return nil, err
	}
	if options.ImportPath == "" {
		options.ImportPath = "example.com/" + fileName(handle.Tree(lang).Main().Name)
		if strings.HasSuffix(options.ImportPath, "/vendor") {
			options.ImportPath += "-language" // Go imports nothing from below a vendor folder
		}
		o.writes[filepath.Join(dir, "go.mod")] = fmt.Appendf(nil, "module %s\n\ngo %s\n", options.ImportPath, goVersion)
	}
	for _, path := range []string{options.ImportPath, options.Runtime} {
		if err := module.CheckImportPath(path); path != "" && err != nil {
			return nil, fmt.Errorf("cannot generate into %s: %w", dir, err)
		}
	}
	generated, err := Generate(lang, options)
	if err != nil {
		return nil, err
	}
	for _, name := range slices.Sorted(maps.Keys(generated)) {
		path := filepath.Join(dir, filepath.FromSlash(name))
		if old, err := os.ReadFile(path); err == nil && !isGenerated(old) {
			return nil, fmt.Errorf("%s was not written by slift gen, and is in the way; move it, or choose another folder", path)
		}
		o.writes[path] = generated[name]
	}
	if err := cmp.Or(checkNames(dir, generated), checkRuntime(absolute, options)); err != nil {
		return nil, err
	}
	o.findStale(options.ImportPath)
	return o, nil
}

func isGenerated(content []byte) bool { return bytes.HasPrefix(content, []byte(Marker)) }

func isIgnored(content []byte) bool { return bytes.Contains(content, []byte("//go:build ignore")) }

// packageIn returns the package that the user's own files in a folder are of, or
// else a name like the folder's.
func packageIn(dir string) string {
	names, _ := fs.Glob(os.DirFS(dir), "*.go")
	for _, name := range names {
		content, _ := os.ReadFile(filepath.Join(dir, name))
		file, err := parser.ParseFile(token.NewFileSet(), name, content, parser.PackageClauseOnly)
		if err == nil && !isGenerated(content) && !strings.HasSuffix(name, "_test.go") && !isIgnored(content) {
			return file.Name.Name
		}
	}
	return packageName(filepath.Base(dir))
}

// importPath returns the import path of a folder, or "" if it is in no module.
func importPath(dir string) (string, error) {
	for root, below := dir, ""; ; root, below = filepath.Dir(root), path.Join(filepath.Base(root), below) {
		content, err := os.ReadFile(filepath.Join(root, "go.mod"))
		switch {
		case err == nil && modfile.ModulePath(content) == "":
			return "", errors.New(filepath.Join(root, "go.mod") + " names no module")
		case err == nil:
			return path.Join(modfile.ModulePath(content), below), nil
		case root == filepath.Dir(root):
			return "", nil
		}
	}
}

// findStale looks only where this package's files can be, since other generated
// packages may stand below it.
func (o *Output) findStale(importPath string) {
	for _, pattern := range []string{"*.go", "lift/*.go", "lift/*/*.go", "cmd/*/main.go"} {
		names, _ := fs.Glob(os.DirFS(o.dir), pattern)
		for _, name := range names {
			path := filepath.Join(o.dir, filepath.FromSlash(name))
			content, _ := os.ReadFile(path)
			own := !strings.HasPrefix(name, "cmd/") || bytes.Contains(content, []byte(strconv.Quote(importPath)))
			if o.writes[path] == nil && isGenerated(content) && own {
				o.stale = append(o.stale, path)
			}
		}
	}
}

// Changes returns the files that Write would make, change or remove.
func (o *Output) Changes() []string {
	changes := slices.Clone(o.stale)
	for path, content := range o.writes {
		// A checkout may have changed the ends of lines.
		if old, _ := os.ReadFile(path); !bytes.Equal(bytes.ReplaceAll(old, []byte("\r\n"), []byte("\n")), content) {
			changes = append(changes, path)
		}
	}
	slices.Sort(changes)
	return changes
}

// Write brings the folder up to date. If it cannot write a file, it changes none.
func (o *Output) Write() error {
	if err := files.Replace(o.writes); err != nil {
		return err
	}
	for _, path := range o.stale {
		if err := os.Remove(path); err != nil {
			return err
		}
		// Only an empty folder can be removed.
		for dir := filepath.Dir(path); dir != filepath.Clean(o.dir) && os.Remove(dir) == nil; {
			dir = filepath.Dir(dir)
		}
	}
	return nil
}
