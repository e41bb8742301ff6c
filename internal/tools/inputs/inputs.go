// Package inputs finds the file of inputs of a program, and joins it to a language for the tools.
package inputs

import (
	"os"
	"path/filepath"
	"strings"

	"github.com/slift-lang/slift/internal/interp"
	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/lift/command"
	"github.com/slift-lang/slift/lift/source"
)

// Extension ends the name of a file of inputs.
const Extension = ".inputs"

// Given is what a tool gives to a program. Either file may be nil.
type Given struct {
	Types  *source.File // a file of inputs
	Values *source.File // a JSON object
}

// Environment returns lang as the reference interpreter runs it, with what is given. The values
// also stand in for the language's externs.
func (g Given) Environment(lang *model.Language, options interp.Options) (*command.Environment, error) {
	options.Canned = true
	return command.NewEnvironment(interp.New(lang, options), g.Types, g.Values)
}

// Candidates returns, in order, the paths of the files of inputs that are named for some files.
// It passes over "" and "-", which are no files.
func Candidates(owners ...string) []string {
	var paths []string
	for _, owner := range owners {
		extension := filepath.Ext(owner)
		if owner != "" && owner != "-" && extension != Extension {
			paths = append(paths, strings.TrimSuffix(owner, extension)+Extension)
		}
	}
	return paths
}

// Find reads the first of the Candidates that is a file. It returns nil if none is.
func Find(owners ...string) (*source.File, error) {
	for _, path := range Candidates(owners...) {
		if IsFile(path) {
			return command.Read(path, nil)
		}
	}
	return nil, nil
}

// IsFile reports whether something other than a folder is at a path.
func IsFile(path string) bool {
	info, err := os.Stat(path)
	return err == nil && !info.IsDir()
}
