package codegen

import (
	"bytes"
	"io/fs"
	"path"
	"slices"
	"strings"
	"sync"

	"github.com/slift-lang/slift/lift"
)

// This file chooses the files of the runtime that some code needs.

const ownRuntime = "github.com/slift-lang/slift/lift"

// byFile is the one package of which a copy may hold a part. Only generated code has a use for
// it. The others are whole or absent, so that the user's code can go on to use any of their names.
const byFile = "builtin"

// runtimeSources returns the files of each package of the runtime by its folder, which is "." for lift.
var runtimeSources = sync.OnceValue(func() map[string][]goFile {
	packages := map[string][]goFile{}
	// Nothing can fail in reading embedded files.
	_ = fs.WalkDir(lift.Sources, ".", func(name string, entry fs.DirEntry, _ error) error {
		if entry.IsDir() || name == "sources.go" || strings.HasSuffix(name, "_test.go") {
			return nil
		}
		content, _ := lift.Sources.ReadFile(name)
		packages[path.Dir(name)] = append(packages[path.Dir(name)], newGoFile(name, withLineFeeds(content)))
		return nil
	})
	return packages
})

// withLineFeeds undoes what a checkout may have done to the ends of lines.
func withLineFeeds(content []byte) []byte {
	return bytes.ReplaceAll(content, []byte("\r\n"), []byte("\n"))
}

// runtimeNeeds is what some code needs of the runtime.
type runtimeNeeds struct {
	packages map[string]bool // those that it needs whole
	names    map[string]bool // its names from the package byFile
}

func newRuntimeNeeds() runtimeNeeds { return runtimeNeeds{map[string]bool{}, map[string]bool{}} }

// add notes the needs of a file that imports the runtime by the given path.
// A file of the user's needs whole packages, since it may change at any time.
func (n runtimeNeeds) add(file goFile, runtime string) {
	isSettled := isGenerated(file.content) || runtime == ownRuntime
	for _, imported := range file.imports {
		pkg, ok := below(runtime, imported.path)
		switch {
		case !ok:
		case pkg == byFile && imported.name == byFile && isSettled:
			for _, name := range file.selected(byFile) {
				n.names[name] = true
			}
		default:
			n.packages[pkg] = true
		}
	}
}

// files returns the files that are needed, by their names in the runtime. What they
// need in turn is added to n, until that brings in no more.
func (n runtimeNeeds) files() map[string]goFile {
	chosen := map[string]goFile{}
	for before := -1; before < len(chosen); {
		before = len(chosen)
		for pkg, files := range runtimeSources() {
			for _, file := range files {
				_, has := chosen[file.path]
				if has || !n.wants(pkg, file) {
					continue
				}
				chosen[file.path] = file
				n.add(file, ownRuntime)
				if pkg == byFile {
					for _, name := range file.mentioned() {
						n.names[name] = true
					}
				}
			}
		}
	}
	return chosen
}

// wants reports whether a file of the runtime is needed. In the package byFile, a needed
// type brings the files with its methods, and any need at all those that run on their own.
func (n runtimeNeeds) wants(pkg string, file goFile) bool {
	if n.packages[pkg] || pkg != byFile || len(n.names) == 0 {
		return n.packages[pkg]
	}
	return slices.ContainsFunc(file.declared(), func(name string) bool {
		owner, _, _ := strings.Cut(name, ".")
		return n.names[owner] || name == "init"
	})
}

// copyAt returns the needed files for a copy at an import path, by their names in the runtime.
func (n runtimeNeeds) copyAt(importPath string) map[string][]byte {
	copies := map[string][]byte{}
	for name, file := range n.files() {
		text := strings.ReplaceAll(string(file.content), `"`+ownRuntime, `"`+importPath)
		copies[name] = []byte(Marker + "\n\n//go:build go" + goVersion + "\n\n" + text)
	}
	return copies
}

// runtimeCopy returns the folder lift with what the generated files need, which import it by the given path.
func runtimeCopy(importPath string, generated map[string][]byte) map[string][]byte {
	needs := newRuntimeNeeds()
	for name, content := range generated {
		needs.add(newGoFile(name, content), importPath)
	}
	copies := map[string][]byte{}
	for name, content := range needs.copyAt(importPath) {
		copies["lift/"+name] = content
	}
	return copies
}
