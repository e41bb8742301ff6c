package language

import (
	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/syntax"
	"github.com/slift-lang/slift/lift/source"
)

// Runnable returns an error if lang has no programs.
func Runnable(lang *model.Language) error {
	if lang.Run != nil {
		return nil
	}
	var unmet source.Errors
	for _, need := range lang.Unmet {
		unmet.Addf(need.Pos, "%s has no programs to run: no module provides the %s %s, which is required here", lang.Main().Name, need.Kind, need.Name)
	}
	if len(unmet) > 0 {
		return syntax.WithSpans(unmet)
	}
	return source.Errorf(lang.Main().File.At(0), "%s has no programs to run: it needs an interpretation E or a start declaration", lang.Main().Name)
}
