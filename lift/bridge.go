package lift

import "github.com/slift-lang/slift/lift/internal/link"

// bridge has the operations of a run that package machine needs, and that are no
// part of the API.
type bridge struct{}

func init() { link.Runtime = bridge{} }

// Prepare is Engine.Prepare for a machine. It runs h by the given rules, or by the
// language's own if they are nil. Unless shared is set, each run imports the program
// and stages it anew.
func (bridge) Prepare(f *Frame, mode link.Mode, rules map[*Interp]func(Term) Term, h *Interp, program Term, names []string, shared bool) func(*Frame, []Term) Term {
	return f.prepareMachine(mode, rules, h, program, names, shared)
}
