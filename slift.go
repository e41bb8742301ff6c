// Package slift loads a language definition in a Go program, without the command.
//
// A service should embed a language through the package that "slift gen" writes,
// which is much faster and needs only the standard library. This package is for
// tools and tests that meet a definition at run time.
package slift

import (
	"errors"
	"io/fs"

	"github.com/slift-lang/slift/internal/interp"
	"github.com/slift-lang/slift/internal/language"
	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/render"
	"github.com/slift-lang/slift/lift"
)

// A Language is a definition that has been checked, with its rules derived.
type Language struct{ lang *model.Language }

// Load reads the language in a file. Imports are looked for beside the file, then
// in the folders to include, then in the built-in library. The faults of a
// language come as source.Errors.
func Load(path string, include ...string) (*Language, error) {
	return load(path, language.Options{Include: include})
}

// LoadFS is Load for a language in a file system, such as an embed.FS. It never reads the disk:
// the path, the folders to include and all imports are within fsys, and have slashes on every system.
func LoadFS(fsys fs.FS, path string, include ...string) (*Language, error) {
	if fsys == nil {
		return nil, errors.New("the file system is nil")
	}
	return load(path, language.Options{Include: include, FS: fsys})
}

func load(path string, options language.Options) (*Language, error) {
	lang, err := language.Load(path, options)
	if err != nil {
		return nil, err
	}
	return &Language{lang}, nil
}

// Derived returns the rules derived from the file's translation rules.
func (l *Language) Derived() string { return render.Derived(l.lang) }

// Standalone returns the whole language as one module that imports nothing.
func (l *Language) Standalone() string { return render.Standalone(l.lang) }

// Interpreter returns the language for lift.Compile, run by its rules as they are written.
func (l *Language) Interpreter() (*lift.Language, error) {
	if err := language.Runnable(l.lang); err != nil {
		return nil, err
	}
	return interp.New(l.lang, interp.Options{}), nil
}
