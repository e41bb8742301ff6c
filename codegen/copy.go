package codegen

import (
	"bytes"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"
)

// This file keeps a copy of the runtime on the disk. A copy holds what all its importers need, so
// it is the same whichever of them was generated last.

// A runtimeFolder is the place of a copy.
type runtimeFolder struct {
	dir, importPath string
	module          *goModule
}

// keepFile is the file of a copy that imports what other modules need, as these may be out of sight.
const keepFile = "keep-for-other-modules.go"

// isLanguage reports whether the generated files of a folder are the package of a language.
func isLanguage(generated []goFile) bool {
	return slices.ContainsFunc(generated, func(file goFile) bool {
		return strings.HasPrefix(file.base(), "module-") || file.base() == "api.go" && !isFromRuntime(file)
	})
}

// isFromRuntime reports whether the runtime has a file of this name, in a package of this name.
func isFromRuntime(file goFile) bool {
	for _, sources := range runtimeSources() {
		if slices.ContainsFunc(sources, func(source goFile) bool { return source.pkg == file.pkg && source.base() == file.base() }) {
			return true
		}
	}
	return false
}

// present returns the files that the copy has now, of whichever release. What else
// stands below it is no part of it: a language, another copy, another module.
func (c runtimeFolder) present() map[string]bool {
	found := map[string]bool{}
	// A folder that cannot be read holds nothing to remove.
	_ = fs.WalkDir(os.DirFS(c.dir), ".", func(name string, entry fs.DirEntry, err error) error {
		if err != nil || !entry.IsDir() {
			return nil
		}
		dir := filepath.Join(c.dir, filepath.FromSlash(name))
		generated, _ := goFilesIn(dir)
		foreign := len(generated) > 0 && generated[0].pkg != path.Base(path.Join("lift", name))
		if foreign || isLanguage(generated) || name != "." && isFile(filepath.Join(dir, "go.mod")) {
			return fs.SkipDir
		}
		for _, file := range generated {
			if file.base() != keepFile {
				found[file.path] = true
			}
		}
		return nil
	})
	return found
}

// importersIn returns the Go files of a module that name an import path, or one below it.
func importersIn(root, importPath string) []goFile {
	var found []goFile
	// What cannot be read cannot be built either.
	_ = fs.WalkDir(os.DirFS(root), ".", func(name string, entry fs.DirEntry, err error) error {
		full := filepath.Join(root, filepath.FromSlash(name))
		switch {
		case err != nil || name == ".":
		case name == "vendor" || entry.Name() == ".git" || entry.Name() == "node_modules" || isFile(filepath.Join(full, "go.mod")):
			if entry.IsDir() {
				return fs.SkipDir
			}
		case isGoSource(entry.Name()):
			content, _ := readRegular(full)
			if bytes.Contains(content, []byte(importPath)) {
				found = append(found, newGoFile(full, content))
			}
		}
		return nil
	})
	return found
}

// needsOfOthers returns what is needed of a copy by the files that this run leaves as they are.
func (p *planner) needsOfOthers(c runtimeFolder, present map[string]bool) runtimeNeeds {
	// A walk follows no symbolic link, and the package beside the copy may be behind one.
	files, _ := goFilesIn(filepath.Dir(c.dir))
	for _, m := range newGoBuild(c.module).members {
		files = append(files, importersIn(m.dir, c.importPath)...)
	}
	needs := newRuntimeNeeds()
	for _, file := range files {
		if present[file.path] || p.writes[file.path] != nil || p.stale[file.path] {
			continue
		}
		needs.add(file, c.importPath)
	}
	// A file of the user's among those of the copy may use any of them. A folder with
	// none of those is another package, which only has the name of one of the runtime.
	for pkg := range runtimeSources() {
		generated, users := goFilesIn(filepath.Join(c.dir, filepath.FromSlash(pkg)))
		isCopied := len(generated) > 0 && present[generated[0].path]
		if len(users) > 0 || isLanguage(generated) {
			needs.packages[pkg] = isCopied
		}
	}
	return needs
}

// updateCopy plans a copy with what the new files and all others need, and nothing more.
func (p *planner) updateCopy(c runtimeFolder) error {
	present := c.present()
	needs := p.needsOfOthers(c, present)
	for name, content := range p.writes {
		if isGoSource(filepath.Base(name)) {
			needs.add(newGoFile(name, content), c.importPath)
		}
	}
	var files []goFile
	for name, content := range needs.copyAt(c.importPath) {
		files = append(files, newGoFile(filepath.Join(c.dir, filepath.FromSlash(name)), content))
	}
	for _, folder := range byFolder(files) {
		if slices.ContainsFunc(p.generated, func(file goFile) bool { return filepath.Dir(file.path) == folder.dir }) {
			return fmt.Errorf("the package and its runtime cannot both be in %s; choose another folder for one", p.shown(folder.dir))
		}
		err := p.addPackage(folder, c.module)
		if err != nil {
			return withAdvice(err, p.otherRuntime(c))
		}
	}
	for name := range present {
		if p.writes[name] == nil {
			p.stale[name] = true
		}
	}
	return nil
}

// otherRuntime tells how to do without the folder of a copy.
func (p *planner) otherRuntime(c runtimeFolder) string {
	if filepath.Base(p.dir) == "vendor" {
		return "choose another folder"
	}
	if c.importPath == p.options.ImportPath+"/lift" {
		return "put the runtime in another folder, as with --runtime " + c.importPath + "runtime"
	}
	return "give another --runtime"
}

// extendCopy plans to add what the new files need to a copy in another module, and to keep it there.
func (p *planner) extendCopy(c runtimeFolder) error {
	name := filepath.Join(c.dir, keepFile)
	old, _ := readRegular(name)
	kept := map[string]bool{}
	for _, file := range append(slices.Clone(p.generated), newGoFile(name, old)) {
		for _, imported := range file.imports {
			_, ok := below(c.importPath, imported.path)
			if ok {
				kept[imported.path] = true
			}
		}
	}
	var out printer
	out.line("%s\n\n//go:build ignore\n\npackage lift\n", Marker)
	out.line("// Other modules import these packages, so slift gen keeps them in this copy until this file is removed.\nimport (")
	for _, imported := range slices.Sorted(maps.Keys(kept)) {
		out.line("\t_ %q", imported)
	}
	out.line(")")
	p.writes[name] = []byte(out.String())
	return p.updateCopy(c)
}
