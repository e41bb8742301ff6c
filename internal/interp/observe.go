package interp

import (
	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/lift/term"
)

// An Observer follows the rules that are applied while a program is checked and
// run. A language that has one must run one program at a time.
type Observer interface {
	// Enter reports whether to follow h on t. If so, a call of Leave ends that,
	// and t takes stack even in tail position.
	Enter(h *model.Interp, t term.Value) bool
	// Leave gives the result, which is zero if the rule raised an error or failed.
	Leave(result term.Value)
}

// observed makes the application that a is at, for an observer that has entered it.
func (r *run) observed(in *instruction, a *frame) (result term.Value) {
	defer func() { r.observer.Leave(result) }()
	depth := in.levels() + levels
	if r.f.Descend(depth) {
		result = r.hop(in, a)
	} else {
		result = r.await(in, a)
	}
	r.f.Ascend(depth)
	return result
}
