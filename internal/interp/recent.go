package interp

import (
	"slices"

	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/lift/term"
)

// A recent is the last term that an instruction built or substituted in, with what it was made from.
// The very same operands give the very same term again. A fixed point thus unrolls to one function,
// which all its calls share, and not to a new copy for each.
type recent struct {
	in     *instruction
	spot   term.Spot
	args   [maxRecalled]term.Value
	result term.Value
}

// maxRecalled is the most operands that an instruction may have for its result to be kept.
const maxRecalled = 3

// recents is how many results a run keeps. Instructions may share a place.
const recents = 64

// make returns the term that in builds or substitutes in.
func (r *run) make(in *instruction, args []term.Value, a *frame) term.Value {
	if len(args) > maxRecalled {
		return r.makeAnew(in, args, a)
	}
	last := &r.recent[in.serial%recents]
	if last.in != in || last.spot != a.spot || !slices.Equal(last.args[:len(args)], args) {
		last.result = r.makeAnew(in, args, a)
		last.in = in
		last.spot = a.spot
		copy(last.args[:], args)
	}
	return last.result
}

// forgetOnFill empties the kept results if in fills an inferred operand. That changes a
// term in place, and with it what a substitution makes of the term.
func (r *run) forgetOnFill(in *instruction) {
	if in.expr.(*model.Call).Func == model.FillFunc {
		clear(r.recent[:])
	}
}
