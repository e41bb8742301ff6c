package codegen

import (
	"io/fs"
	"path"
	"strings"

	"github.com/slift-lang/slift/lift"
)

const ownRuntime = "github.com/slift-lang/slift/lift"

// runtimeCopy returns the files of the runtime, for a copy at the given import path. What it has
// depends on the options and not on the language, so that packages of other languages can share it.
func runtimeCopy(importPath string, options Options) map[string][]byte {
	unused := map[string]bool{"sources.go": true, "command": !options.Main}
	for _, name := range []string{"heap", "machine", "term/room.go"} {
		unused[name] = !options.hasMachine()
	}
	files := map[string][]byte{}
	// Nothing can fail in reading embedded files.
	_ = fs.WalkDir(lift.Sources, ".", func(name string, entry fs.DirEntry, _ error) error {
		if entry.IsDir() || unused[name] || unused[path.Dir(name)] || strings.HasSuffix(name, "_test.go") {
			return nil
		}
		text, _ := lift.Sources.ReadFile(name)
		files["lift/"+name] = []byte(Marker + "\n\n//go:build go" + goVersion + "\n\n" + strings.ReplaceAll(string(text), `"`+ownRuntime, `"`+importPath))
		return nil
	})
	return files
}
