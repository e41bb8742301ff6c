package interp

import (
	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/lift"
	"github.com/slift-lang/slift/lift/source"
	"github.com/slift-lang/slift/lift/term"
)

// Stuck tells how a check or a run came to a state that the rules do not provide
// for. An error that a rule raises on purpose, an arithmetic fault, a limit and a
// missing extern all end a run too, and none of them is stuck.
type Stuck struct {
	Reason Reason
	// Pos is the part of a rule or a function that did not fit. It may be zero.
	Pos source.Pos
}

// A Reason is a way to get stuck.
type Reason string

// The reasons.
const (
	NoBranch   Reason = "no branch fits"
	NoEquation Reason = "no equation fits"
	NoRule     Reason = "there is no rule"
	FreeName   Reason = "a name is free"
	WrongCount Reason = "a substitution has more or fewer values than names"
)

// stuck reports the fault that is about to end the run, and returns it.
func (r *run) stuck(reason Reason, pos source.Pos, fault lift.Fault) lift.Fault {
	r.report(reason, pos)
	return fault
}

func (r *run) report(reason Reason, pos source.Pos) {
	if r.onStuck != nil {
		r.onStuck(Stuck{reason, pos})
	}
}

// noRule returns the fault of a term that h has no rule for.
func (r *run) noRule(h *model.Interp, t term.Value, at lift.Site) lift.Fault {
	reason := NoRule
	if t.Con().Variable {
		reason = FreeName
	}
	return r.stuck(reason, source.Pos{}, r.f.NoRule(at, h.Name, t))
}
