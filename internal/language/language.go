// Package language loads a module and takes it through every stage up to a
// language in which each constructor has its rules: name resolution, the checks
// of translation rules, their derivation, and the check that nothing hidden leaks.
package language

import (
	"github.com/slift-lang/slift/derive"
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
	return complete(meta.Load(path, options))
}

// LoadFile is Load for a module that is already read.
func LoadFile(file *source.File, options Options) (*model.Language, error) {
	return complete(meta.LoadFile(file, options))
}

func complete(loaded *meta.Language, err error) (*model.Language, error) {
	if err != nil {
		return nil, err
	}
	prepared, err := translate.Prepare(loaded)
	if err != nil {
		return nil, err
	}
	derived, err := derive.Rules(prepared)
	if err != nil {
		return nil, err
	}
	return handle.Tree(derived), nil
}
