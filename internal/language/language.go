// Package language loads a module and takes it through every stage up to a
// language in which each constructor has its rules: name resolution, the checks
// of translation rules, their derivation, and the check that nothing hidden leaks.
package language

import (
	"github.com/slift-lang/slift/derive"
	"github.com/slift-lang/slift/internal/folders"
	"github.com/slift-lang/slift/internal/handle"
	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/lift/source"
	"github.com/slift-lang/slift/meta"
	"github.com/slift-lang/slift/translate"
)

// Options tell where imports are found.
type Options = meta.Options

// Load reads the module at path, with all that it imports, and derives its
// rules. The faults of the language come as source.Errors.
func Load(path string, options Options) (*model.Language, error) {
	data, err := reader(options)(path)
	if err != nil {
		return nil, err
	}
	file, err := source.Decode(path, data)
	if err != nil {
		return nil, source.All(err)
	}
	return LoadFile(file, options)
}

func reader(options Options) func(string) ([]byte, error) {
	if options.ReadFile == nil {
		return folders.Of(options.FS).ReadFile
	}
	return options.ReadFile
}

// LoadFile is Load for a module that is already read.
func LoadFile(file *source.File, options Options) (*model.Language, error) {
	options.ReadFile = reader(options)
	imports := map[string][]byte{}
	noting := options
	noting.ReadFile = func(path string) ([]byte, error) {
		data, err := options.ReadFile(path)
		if err == nil {
			imports[path] = data
		}
		return data, err
	}
	lang, _, err := stages(file, noting)
	if err != nil {
		return nil, withFurther(source.All(err), file, imports, options)
	}
	return lang, nil
}

// A stage is one of those that can refuse a language.
type stage uint8

const (
	resolution stage = iota
	translation
	derivation
)

// stages takes a module through the stages, and returns the last that it came to.
func stages(file *source.File, options Options) (*model.Language, stage, error) {
	loaded, err := meta.LoadFile(file, options)
	if err != nil {
		return nil, resolution, err
	}
	prepared, err := translate.Prepare(loaded)
	if err != nil {
		return nil, translation, err
	}
	derived, err := derive.Rules(prepared)
	if err != nil {
		return nil, derivation, err
	}
	return handle.Tree(derived), derivation, nil
}
