package recheck

import (
	"github.com/slift-lang/slift/lift"
	"github.com/slift-lang/slift/lift/term"
)

// A value is a term, and where it is from if that is known.
type value struct {
	term term.Value
	from *origin
}

// An origin says that a value is, or is a part of, what an interpretation gave for an operand; or
// else what a Scope had for a name.
type origin struct {
	operand term.Value
	result  value
	name    term.Value // as its declaration wrote it
}

// An application is one use of a rule, with the functions that it calls.
type application struct {
	subject term.Value
	at      lift.Site
	// nested counts the constructs around the subject that are of its constructor, and have it
	// first. For "f 1" in "f 1 2 3" that is 2.
	nested int

	trouble
}

// A frame is one use of a procedure.
type frame struct {
	*application
	slots []value
	// pushed has the Scope of each binding that it has made and not ended.
	pushed []*effect
}

// A call is a procedure that is yet to be entered. Without one, its result is unknown.
type call struct {
	procedure *procedure
	args      []value
	in        *application
	isRule    bool
}

// levels is what a call that waits counts toward the depth limit.
const levels = 3

// enter makes a call and those that it ends in, and returns the result.
func (c *checker) enter(first call) value {
	return deeper(c, first.in.at, levels, func() value {
		floor := c.floor
		result := value{term: unknown}
		faulted := false
		for next := first; next.procedure != nil; {
			fr := &frame{application: next.in, slots: make([]value, next.procedure.slots)}
			copy(fr.slots, next.args)
			result, next = c.reduce(next.procedure.body, fr)
			c.endBindings(fr)
			faulted = faulted || fr.faults > 0 && (first.isRule || fr.application != first.in)
			c.f.Step(fr.at)
		}
		c.floor = floor
		if faulted {
			result.term = doubted(result.term)
		}
		if first.isRule {
			c.f.Alloc(first.in.at, entryBytes)
			result.from = &origin{operand: first.in.subject, result: result}
		}
		return result
	})
}

// reduce evaluates e up to the call that it ends in. Its result is unknown if there is such a call.
func (c *checker) reduce(e *expr, fr *frame) (value, call) {
	for e != nil {
		switch e.op {
		case opLet:
			fr.slots[e.slot] = c.eval(e.args[0], fr)
			e = e.args[1]
		case opMatch:
			e = c.choose(e, fr)
		case opCall:
			return value{term: unknown}, call{procedure: e.callee, args: c.values(e.args, fr), in: fr.application}
		case opApply:
			return value{term: unknown}, c.apply(e.interp, c.values(e.args, fr), fr.application)
		default:
			return c.eval(e, fr), call{}
		}
	}
	return value{term: unknown}, call{}
}

// apply returns the call of the rule for the first of args.
func (c *checker) apply(h *interpretation, args []value, outer *application) call {
	subject := args[0].term
	if subject == unknown || term.IsBlank(subject) {
		c.skipRules(h, args, outer.at)
		return call{in: outer}
	}
	in := &application{subject: subject, at: outer.at.On(subject)}
	if !outer.subject.IsZero() && outer.subject.Compound() && outer.subject.Is(subject.Con()) && outer.subject.Arg(0) == subject {
		in.nested = outer.nested + 1
	}
	c.markChecked(in.at, h, subject)
	rule := h.rules[subject.Con()]
	if rule == nil {
		c.noRule(h, in)
		return call{in: in}
	}
	operands := make([]value, 0, rule.params)
	for _, operand := range subject.Args() {
		operands = append(operands, value{term: operand})
	}
	for _, extra := range args[1:] {
		operands = append(operands, value{outer.kept(extra.term), extra.from})
	}
	return call{procedure: rule, args: operands, in: in, isRule: true}
}

// markChecked reports whether h has come to t before, and notes that it has now.
func (c *checker) markChecked(at lift.Site, h *interpretation, t term.Value) bool {
	key := checking{h, t}
	if c.checked[key] {
		return true
	}
	c.f.Alloc(at, entryBytes)
	c.checked[key] = true
	return false
}

func (c *checker) values(exprs []*expr, fr *frame) []value {
	values := make([]value, len(exprs))
	for i, e := range exprs {
		values[i] = c.eval(e, fr)
	}
	return values
}

func (c *checker) terms(exprs []*expr, fr *frame) []term.Value {
	terms := make([]term.Value, len(exprs))
	for i, e := range exprs {
		terms[i] = c.eval(e, fr).term
	}
	return terms
}

func (c *checker) eval(e *expr, fr *frame) value {
	switch {
	case e.op == opVariable:
		return fr.slots[e.slot]
	case e.op == opConstant:
		return value{term: e.constant}
	case e.op == opLet || e.op == opMatch || e.op == opCall || e.op == opApply:
		return c.await(e, fr)
	case e.infers():
		return c.infer(e, fr)
	case e.effect != nil:
		return c.perform(e, fr)
	case e.op == opError || e.op == opErrorAt:
		c.explicitError(e, fr)
		return value{term: unknown}
	}
	return value{term: c.compute(e, c.terms(e.args, fr), fr)}
}

// await evaluates an expression that may end in a call. Its result is in doubt if the rule at hand
// has had a fault on the way.
func (c *checker) await(e *expr, fr *frame) value {
	before := fr.trouble
	result, next := c.reduce(e, fr)
	if next.procedure != nil {
		result = c.enter(next)
	}
	fr.only = before.only
	if fr.faults > before.faults {
		result.term = doubted(result.term)
	}
	return result
}

// shownInMessage is the most characters that show gives for a message, as in a run.
const shownInMessage = 2000

// compute performs an operation on values that is of no effect.
func (c *checker) compute(e *expr, args []term.Value, fr *frame) term.Value {
	at := fr.at
	switch e.op {
	case opBuild:
		if e.con == term.ConsCon && fr.doubtful {
			args[0] = doubtedEntry(args[0])
		}
		return c.build(at, e.con, args)
	case opFresh:
		return term.Text(term.Fresh(args[0].Text()))
	case opEqual:
		return c.equal(at, args[0], args[1]).truth()
	case opShow:
		return c.show(args[0], fr)
	case opSubstitute:
		return c.substitute(args[0], args[1], args[2], fr)
	case opBuiltin:
		return c.callBuiltin(e, args, fr)
	case opOutside:
		c.guessing = true
	case opFill:
		if c.isKnown(at, args[1]) && !fr.doubtful {
			return c.try(fr, func() term.Value { return c.f.Fill(at, args[0], args[1]) })
		}
	case opFilled, opContent:
		content := c.f.Content(at, args[0])
		if !term.IsBlank(content) || e.op == opContent && !c.guessing {
			return content
		}
	}
	return unknown
}

func (c *checker) show(t term.Value, fr *frame) term.Value {
	switch {
	case fr.failing != nil && t != unknown:
		return term.Text(c.Language.Grammar().FormatBrief(c.Shown(t), shownInMessage))
	case c.isKnown(fr.at, t):
		return term.Text(c.f.Show(fr.at, t))
	}
	return unknown
}

func (c *checker) substitute(body, v, name term.Value, fr *frame) term.Value {
	switch {
	case body == unknown || !c.isKnown(fr.at, name):
		return unknown
	case name.Kind() != term.ListKind:
		return c.f.Substitute(fr.at, body, v, name.Text())
	case v == unknown:
		return unknown
	}
	return c.try(fr, func() term.Value { return c.f.SubstituteAll(fr.at, body, v, name) })
}

func (c *checker) callBuiltin(e *expr, args []term.Value, fr *frame) term.Value {
	for i, arg := range args {
		if !c.meets(fr.at, arg, e.needs[i]) {
			return unknown
		}
		if e.needs[i] == needsNothing {
			args[i] = fr.kept(arg)
		}
	}
	return c.try(fr, func() term.Value { return e.builtin(c.f, fr.at, args) })
}

// try returns the result of an operation of the runtime, or reports its fault and returns unknown.
func (c *checker) try(fr *frame, operation func() term.Value) term.Value {
	result := unknown
	fault := c.Try(func() { result = operation() })
	if fault != nil {
		c.faultOfWhole(fr.application, fault)
	}
	return result
}
