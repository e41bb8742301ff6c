package codegen

import (
	"bytes"
	"io/fs"
	"path"
	"strconv"
	"strings"

	"github.com/slift-lang/slift/lift"
)

const ownRuntime = "github.com/slift-lang/slift/lift"

// runtimeCopy returns the files of the runtime, for a copy at the given import path beside the
// generated files.
func runtimeCopy(importPath string, options Options, generated map[string][]byte) map[string][]byte {
	unused := map[string]bool{"sources.go": true, "command": !options.Main, "builtin": true}
	for _, text := range generated {
		if bytes.Contains(text, []byte(strconv.Quote(importPath+"/builtin"))) {
			unused["builtin"] = false
		}
	}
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
