package language

import (
	"github.com/slift-lang/slift/internal/meta"
	"github.com/slift-lang/slift/lift/source"
)

// Runnable returns an error if lang has no programs.
func Runnable(lang *meta.Language) error {
	if lang.Run != nil {
		return nil
	}
	return source.Errorf(lang.Main().File.At(0),
		"%s has no programs to run: it needs an interpretation E or a start declaration, and a provider for all that it requires", lang.Main().Name)
}
