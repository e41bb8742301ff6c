// Package variant gives a generated language another runtime, so that tests need
// not build it once for each. The rules are the same for both stacks, and for both
// collectors.
package variant

import (
	"slift.test/hosted/lift"
	"slift.test/hosted/lift/machine"
)

// A Runtime is a stack and a heap.
type Runtime = machine.Config

// Of returns l on r. Its package must be for Go's heap exactly if r is.
func Of(l *lift.Language, r Runtime) *lift.Language {
	changed := *l
	changed.Engine = machine.New(r)
	return &changed
}
