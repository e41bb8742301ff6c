package interp

import (
	"slices"

	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/lift"
	"github.com/slift-lang/slift/lift/term"
	"github.com/slift-lang/slift/translate"
)

// A run is one evaluation of a program.
type run struct {
	*engine
	f          *lift.Frame
	unfold     *translate.Desugarer // if not nil, sugar is translated where it is met
	silent     bool                 // it prints nothing, since it repeats a phase that has printed
	operations int                  // performed so far
	args       []term.Value         // those of the latest instruction
	recent     [recents]recent
}

// A frame is one use of a procedure. The calls that wait are a chain of frames, and not Go's
// stack, which takes five times the memory and is slow to collect.
type frame struct {
	*procedure
	next   int // the index of the next instruction
	values []term.Value
	spot   term.Spot // of the construct that errors point at

	calls calls
	// astray says that the code being run is not within the text at spot, so leaving that is no call.
	astray bool

	// subject is the term whose rule this is, if that may be marked; and operations is their
	// number when the rule began.
	subject    term.Value
	operations int

	depth  int
	caller *frame
	callee *frame // is used again for each call
}

func (a *frame) site() lift.Site { return lift.SiteOn(a.spot) }

// called returns the frame for a call from a.
func (a *frame) called() *frame {
	if a.callee == nil {
		a.extend()
	}
	a.callee.spot = a.spot
	a.callee.calls = calls{}
	a.callee.astray = a.astray
	return a.callee
}

// extend adds frames after a, the last of its chain. It adds more at a time as the chain grows.
func (a *frame) extend() {
	n := min(a.depth+1, framesAtOnce)
	frames, values := make([]frame, n), make([]term.Value, n*leastSlots)
	for i := range frames {
		frames[i] = frame{caller: a, depth: a.depth + 1, values: values[i*leastSlots : (i+1)*leastSlots]}
		a.callee = &frames[i]
		a = a.callee
	}
}

const (
	framesAtOnce = 256
	// leastSlots is enough for most rules, so that a frame seldom has to grow.
	leastSlots = 8
)

// levels is what each expression that waits for another counts toward the depth limit.
const levels = 3

func (in *instruction) levels() int64 { return int64(in.nesting) * levels }

// execute runs a frame from its next instruction until it returns.
func (r *run) execute(first *frame) term.Value {
	for a := first; ; {
		in := &a.code[a.next]
		a.next++
		if in.nesting > 0 && in.op != opConstant {
			if r.f.Descend(in.levels()) {
				r.checkDepth(a)
			}
			r.f.Ascend(in.levels())
		}
		switch in.op {
		case opConstant:
			a.values[in.result] = in.constant
		case opMove:
			a.values[in.result] = a.values[in.args[0]]
		case opFresh:
			a.values[in.result] = term.Text(term.Fresh(in.constant.Text()))
		case opBuild:
			a.values[in.result] = r.build(in, a)
		case opSubstitute:
			a.values[in.result] = r.make(in, r.gather(in, a), a)
		case opPrimitive:
			r.forgetOnFill(in)
			a.values[in.result] = r.primitive(in.expr.(*model.Call), r.gather(in, a), a.site())
		case opCall, opApply:
			a = r.call(in, a)
		case opReturn:
			v := a.values[in.args[0]]
			if a == first {
				return v
			}
			a = a.caller
			call := &a.code[a.next-1]
			a.values[call.result] = v
			r.f.Ascend(call.levels())
		case opJump:
			a.next = in.target
		case opMatch:
			r.match(in, a)
		case opEqual:
			if !term.Equal(in.constant, a.values[in.args[0]]) {
				a.next = in.target
			}
		case opNoBranch:
			panic(r.stuck(NoBranch, in.expr.Position(), r.mismatch(in, a)))
		case opNoClause:
			panic(r.stuck(NoEquation, a.pos(), r.f.Unfit(a.site(), r.gather(in, a)...)))
		case opRelocate:
			a.moveTo(a.values[in.args[0]].Field(0))
		case opFailing:
			if onlyComputes(r.lang, in.expr) {
				r.f.Failing()
			}
		default:
			r.control(in, a)
		}
	}
}

// match takes the subject of an instruction apart, or else goes to the next branch.
func (r *run) match(in *instruction, a *frame) {
	subject := a.values[in.args[0]]
	if !subject.Is(in.con.Con) {
		a.next = in.target
		return
	}
	unpack(a.values[in.result:], r.f.Syntax(a.site(), subject))
}

// checkDepth ends the run if an instruction is nested beyond the limit, be it a call or not.
func (r *run) checkDepth(a *frame) { lift.Hop(r.f, a.site(), func() bool { return true }) }

// gather returns the arguments of an instruction, which last until those of the next are asked for.
func (r *run) gather(in *instruction, a *frame) []term.Value {
	if len(r.args) < len(in.args) {
		r.args = make([]term.Value, len(in.args))
	}
	args := r.args[:len(in.args)]
	for i, arg := range in.args {
		args[i] = a.values[arg]
	}
	return args
}

// unpack copies the operands of t. Unlike Args it allocates nothing for a lone number.
func unpack(to []term.Value, t term.Value) {
	switch {
	case t.Compound() && !t.Suspended():
		for i := range t.Arity() {
			to[i] = term.Field(t, i)
		}
	case t.Arity() == 0:
	case !t.Compound() && t.Con().Operands[0].Sort.Kind == term.IntKind:
		to[0] = term.Int(t.Int())
	default:
		for i, operand := range t.Args() {
			to[i] = operand
		}
	}
}

// call begins the call or the application that a is at, and returns the frame to go on in. That is a
// itself if the call is in tail position, or if it has its result already.
func (r *run) call(in *instruction, a *frame) *frame {
	args := r.gather(in, a)
	switch {
	case in.op == opCall:
	case in.rules.marks && args[0].Marked():
		a.values[in.result] = args[0]
		return a
	case in.rules.of(args[0].Con()) == nil && r.invokes(in, a):
		return a
	case r.observer != nil && r.observer.Enter(in.rules.Interp, args[0]):
		a.values[in.result] = r.observed(in, a)
		return a
	case in.rules.givesBack(args[0]):
		r.f.Step(a.site().On(args[0]))
		a.values[in.result] = args[0]
		args[0].Mark()
		return a
	}
	if in.nesting == 0 {
		r.begin(in, args, a, a)
		return a
	}
	if r.f.Descend(in.levels()) {
		a.values[in.result] = r.hop(in, a)
		r.f.Ascend(in.levels())
		return a
	}
	callee := a.called()
	r.begin(in, args, a, callee)
	return callee
}

// invokes makes the application that a is at, and reports true, if that is the call of a Go function.
func (r *run) invokes(in *instruction, a *frame) bool {
	result := r.f.Invoke(a.site(), a.values[in.args[0]])
	if result.IsZero() {
		return false
	}
	r.operations++
	a.values[in.result] = result
	return true
}

// hop makes a call that is deep enough for the runtime to look at its limits.
func (r *run) hop(in *instruction, a *frame) term.Value {
	return lift.Hop(r.f, a.site(), func() term.Value { return r.await(in, a) })
}

// await makes the call that a is at, on Go's stack, and returns its result.
func (r *run) await(in *instruction, a *frame) term.Value {
	callee := a.called()
	r.begin(in, r.gather(in, a), a, callee)
	return r.execute(callee)
}

// begin puts a frame at the start of what an instruction of another calls, or of itself in tail position.
func (r *run) begin(in *instruction, args []term.Value, from, a *frame) {
	if in.op == opApply {
		if in.mayCall {
			r.noteCall(a, from.values[in.code])
		}
		r.apply(in.rules, args, a)
		return
	}
	r.f.Step(a.site())
	r.load(in.callee, a)
	copy(a.values, args)
}

// load puts a frame at the start of a procedure. Its arguments are for the caller to set.
func (r *run) load(p *procedure, a *frame) {
	r.compile(p)
	a.procedure = p
	a.next = 0
	a.subject = term.Value{}
	if len(a.values) < p.slots {
		a.values = make([]term.Value, p.slots)
	}
}

// apply puts a frame at the start of the rule for the first of args.
func (r *run) apply(h *rules, args []term.Value, a *frame) {
	t := args[0]
	use := t.Use()
	if use != 0 {
		a.calls.note(use)
	}
	for unfolded := true; unfolded; {
		a.moveTo(t)
		unfolded = r.unfold != nil && h.Interp != r.lang.Check && !h.asWritten[t.Con()]
		if unfolded {
			t, unfolded = r.unfold.Step(t)
		}
		if unfolded {
			r.f.Step(a.site())
		}
	}
	t, fault := r.f.Settled(t)
	if fault != "" {
		panic(r.f.Fault(a.site(), fault))
	}
	rule := h.of(t.Con())
	if rule == nil {
		panic(r.noRule(h.Interp, t, a.site()))
	}
	r.f.Step(a.site())
	r.load(rule, a)
	unpack(a.values, t)
	for i, extra := range args[1:] {
		a.values[t.Arity()+i] = extra
	}
	if h.marks {
		a.subject = args[0]
		a.operations = r.operations
	}
}

func (r *run) build(in *instruction, a *frame) term.Value {
	c, args := in.con, r.gather(in, a)
	if in.nesting == 0 && !a.subject.IsZero() && a.operations == r.operations && rebuilds(a.subject, c, args) {
		a.subject.Mark()
		return a.subject
	}
	return r.make(in, args, a)
}

func (r *run) makeAnew(in *instruction, args []term.Value, a *frame) term.Value {
	if in.op == opSubstitute {
		if in.byName {
			args[1] = byName(args[1])
		}
		return r.substitute(in.expr.(*model.Subst), args, a.site())
	}
	c := in.con
	r.f.Alloc(a.site(), len(args)*term.Size)
	// The term may run long after this rule, and its errors belong here.
	if in.isPlaced {
		return c.NewOn(a.spot, args...)
	}
	t := c.New(args...)
	if !c.Container() && t.Compound() && t.Locate() == 0 {
		return t.On(a.spot)
	}
	return t
}

// rebuilds reports whether c applied to args is the term t again.
func rebuilds(t term.Value, c *model.Con, args []term.Value) bool {
	if !t.Is(c.Con) {
		return false
	}
	if t.Compound() || len(args) == 0 {
		return slices.EqualFunc(t.Args(), args, same)
	}
	var lone [1]term.Value
	unpack(lone[:], t)
	return same(lone[0], args[0])
}

// same reports whether a and b are one term, or containers of the same terms.
func same(a, b term.Value) bool {
	for a != b && a.Is(term.ConsCon) && b.Is(term.ConsCon) && same(a.Field(0), b.Field(0)) {
		a, b = a.Field(1), b.Field(1)
	}
	switch {
	case a == b:
		return true
	case !a.Is(b.Con()) || a.Kind() == term.ProgramKind || a.Is(term.ConsCon):
		return false
	case a.Kind() == term.TupleKind || a.Kind() == term.OptionKind:
		return slices.EqualFunc(a.Args(), b.Args(), same)
	}
	return !a.Compound() && term.Equal(a, b)
}

func (r *run) substitute(e *model.Subst, args []term.Value, at lift.Site) term.Value {
	body, value, name := args[0], args[1], args[2]
	if !e.Many {
		return r.f.Substitute(at, body, value, name.Text())
	}
	if r.onStuck != nil && len(value.Slice()) != len(name.Slice()) {
		r.report(WrongCount, e.Pos)
	}
	return r.f.SubstituteAll(at, body, value, name)
}
