package interp

import (
	"sync"

	"github.com/slift-lang/slift/internal/checks"
	"github.com/slift-lang/slift/lift"
	"github.com/slift-lang/slift/lift/recheck"
	"github.com/slift-lang/slift/lift/term"
)

// rechecker returns the function for lift.Language.Recheck. It leaves alone a phase that checks a
// translation, since the program itself has passed that.
func (e *engine) rechecker() func(*lift.Failure) {
	byRules := sync.OnceValue(func() func(*lift.Failure) {
		rules := checks.Of(e.lang)
		var builtins []recheck.Builtin
		for _, fn := range rules.Builtins {
			builtins = append(builtins, func(f *lift.Frame, at lift.Site, args []term.Value) term.Value {
				return fn.Go.Call(f, at, lift.Effect{}, args)
			})
		}
		return recheck.By(rules.Text, builtins...)
	})
	return func(failure *lift.Failure) {
		if e.translators[failure.Phase] == nil {
			byRules()(failure)
		}
	}
}
