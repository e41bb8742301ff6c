// Package meta reads the meta-language, in which a language is a set of modules
// that each add constructors, and a rule of every interpretation for each of them.
// [Load] joins a module with all that it imports, resolves every name, and checks
// every sort and effect.
//
// It is the first of four stages, each of which takes the result of the one before:
//
//	meta.Load          reads and checks the modules
//	translate.Prepare  checks and completes their translation rules
//	derive.Rules       derives the rules of the constructs that those define
//	codegen.Generate   compiles all the rules to Go
//
// A stage builds on its argument in place. While it runs, no other goroutine may
// use a result of an earlier stage for the same language.
package meta

import (
	"io/fs"

	"github.com/slift-lang/slift/internal/folders"
	"github.com/slift-lang/slift/internal/handle"
	"github.com/slift-lang/slift/lift/source"
)

// A Language is a module with all that it imports, resolved and checked.
type Language handle.Language

// Name returns the name of the module that was loaded.
func (l *Language) Name() string { return handle.Tree(l).Main().Name }

// Options tell where modules are found. The built-in library is searched last.
type Options struct {
	// Include lists the folders to search for an import that is not beside the importer.
	Include []string
	// ReadFile reads a module; by default from FS or the disk. For a file that is not
	// there its error must match fs.ErrNotExist.
	ReadFile func(path string) ([]byte, error)
	// FS, if not nil, holds the modules in place of the disk. All paths are then those of package io/fs.
	FS fs.FS
}

// Load reads the module at path, with all that it imports. The faults of the
// language come as source.Errors, by module and then by place.
func Load(path string, options Options) (*Language, error) {
	if options.ReadFile == nil {
		options.ReadFile = folders.Of(options.FS).ReadFile
	}
	data, err := options.ReadFile(path)
	if err != nil {
		return nil, err
	}
	file, fault := decode(path, data)
	if fault != nil {
		return nil, source.Errors{fault}
	}
	return LoadFile(file, options)
}

// LoadFile is Load for a module that is already read. Its imports are looked
// for beside the file's name.
func LoadFile(file *source.File, options Options) (*Language, error) {
	if options.ReadFile == nil {
		options.ReadFile = folders.Of(options.FS).ReadFile
	}
	tree, err := resolve(file, options)
	if err != nil {
		return nil, err
	}
	return handle.Of[Language](tree), nil
}
