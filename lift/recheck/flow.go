package recheck

import (
	"maps"
	"slices"

	"github.com/slift-lang/slift/lift/term"
)

// A skip is what the text of an expression tells of evaluating it.
type skip struct {
	// reads has the outer variables that it uses.
	reads []int
	// lasting has one of each operation on each effect that it may come to, through any rule.
	lasting []*expr
	// sweeps has the outer variables whose terms, or parts of those, it hands to an interpretation.
	sweeps []sweep
	// binds says that it may bind or substitute names on the way there, and locals has the Readers
	// that it may change.
	binds  bool
	locals []*effect
}

type sweep struct {
	slot   int
	interp *interpretation
	// extras has, for each extra operand, the outer variable that it always is, or noSlot.
	extras []int
}

// skipOf returns the skip of e.
func (c *checker) skipOf(e *expr) *skip {
	if c.skips[e] != nil {
		return c.skips[e]
	}
	s := &skip{}
	s.findReads(e, e.scope)
	s.findLasting(e, map[callee]bool{})
	for _, slot := range s.reads {
		s.sweeps = append(s.sweeps, s.findSweeps(e, slot)...)
	}
	c.skips[e] = s
	return s
}

func (s *skip) findReads(e *expr, scope int) {
	if e.op == opVariable && e.slot < scope && !slices.Contains(s.reads, e.slot) {
		s.reads = append(s.reads, e.slot)
	}
	for _, part := range e.parts() {
		s.findReads(part, scope)
	}
}

// A callee is a function or an interpretation.
type callee struct {
	function *procedure
	interp   *interpretation
}

func (s *skip) findLasting(e *expr, seen map[callee]bool) {
	var callees []*procedure
	called := callee{e.callee, e.interp}
	isSame := func(other *expr) bool { return other.op == e.op && other.effect == e.effect }
	switch {
	case seen[called]:
	case e.op == opCall:
		seen[called] = true
		callees = []*procedure{e.callee}
	case e.op == opApply:
		seen[called] = true
		callees = slices.Collect(maps.Values(e.interp.rules))
	case e.effect != nil && !slices.ContainsFunc(s.lasting, isSame):
		s.lasting = append(s.lasting, e)
	}
	for _, p := range callees {
		s.findLasting(p.body, seen)
	}
	for _, part := range e.parts() {
		s.findLasting(part, seen)
	}
}

// findSweeps returns the sweeps of one variable of e. Of several interpretations of one sort it
// keeps only one that has more extra operands than the others, since a rule that finds a type may
// refuse what one that is given a type accepts.
func (s *skip) findSweeps(e *expr, slot int) []sweep {
	t := &tracer{skip: s, slot: slot, calls: map[*procedure]*tracedCall{}}
	variables := make([]flow, e.scope)
	for outer := range variables {
		variables[outer] = flow{copies: outer, isPart: outer == slot}
	}
	t.trace(e, variables)
	return slices.DeleteFunc(slices.Clone(t.found), func(w sweep) bool {
		return slices.ContainsFunc(t.found, func(other sweep) bool {
			return other.interp != w.interp && other.interp.sort.Equal(w.interp.sort) && other.interp.extras >= w.interp.extras
		})
	})
}

// A tracer follows the term of one variable through patterns, functions, and the rules of the terms
// that are built around it, to the interpretations that are applied to its parts.
type tracer struct {
	*skip
	slot  int
	calls map[*procedure]*tracedCall
	found []sweep
}

// A flow is what a tracer knows of a value.
type flow struct {
	// copies is the outer variable that it is, or noSlot.
	copies int
	// isPart says that it is a part of the traced term, or a container of such. isEmpty says that
	// it holds nothing, or is never given.
	isPart, isEmpty bool
	// through is the sort of the first constructor of a language that was taken apart for it, or nil.
	// A rule may check the operands of a term and not the term, so none of that sort is swept.
	through *term.Sort
}

var (
	untraced = flow{copies: noSlot}
	nothing  = flow{copies: noSlot, isEmpty: true}
)

// inside returns the flow of a part of a value, or of a container of it.
func (f flow) inside() flow { return flow{copies: noSlot, isPart: f.isPart, through: f.through} }

// A tracedCall has what all the calls of a procedure so far have in common.
type tracedCall struct {
	args   []flow
	result flow
}

// trace goes through e, whose variables have some flows, and returns its own.
func (t *tracer) trace(e *expr, variables []flow) flow {
	switch e.op {
	case opVariable:
		return variables[e.slot]
	case opLet:
		return t.trace(e.args[1], with(variables, e.slot, t.trace(e.args[0], variables)))
	case opCatch:
		variables = with(variables, e.slot, untraced)
	case opMatch:
		return t.traceMatch(e, variables)
	case opApply:
		t.traceApply(e, variables)
		return untraced
	case opPush, opSubstitute:
		t.binds = true
	case opLocal:
		if !slices.Contains(t.locals, e.effect) {
			t.locals = append(t.locals, e.effect)
		}
	}
	args := t.traceAll(e.args, variables)
	part := slices.IndexFunc(args, func(arg flow) bool { return arg.isPart })
	isContainer := e.op == opBuild && e.con.Sort.Kind != term.ProgramKind
	switch {
	case e.op == opCall:
		return t.traceCall(e.callee, args)
	case e.op == opError || e.op == opErrorAt || isContainer && len(args) == 0:
		return nothing
	case part >= 0 && (isContainer || e.op == opBuiltin):
		return args[part].inside()
	}
	return untraced
}

func (t *tracer) traceAll(exprs []*expr, variables []flow) []flow {
	flows := make([]flow, len(exprs))
	for i, e := range exprs {
		flows[i] = t.trace(e, variables)
	}
	return flows
}

// with returns some flows, and one for a later slot.
func with(variables []flow, slot int, f flow) []flow {
	more := make([]flow, max(len(variables), slot+1))
	copy(more, variables)
	more[slot] = f
	return more
}

// traceMatch gives a part only if each branch that gives anything does. A function that rewrites
// some terms and leaves the others must not have the former checked as they are.
func (t *tracer) traceMatch(e *expr, variables []flow) flow {
	subjects := t.traceAll(e.args, variables)
	result := nothing
	for _, b := range e.match.branches {
		inner := variables
		for i, pattern := range b.patterns {
			inner = withPattern(inner, pattern, subjects[i])
		}
		given := t.trace(b.body, inner)
		switch {
		case given.isEmpty:
		case !given.isPart:
			result = untraced
		case result.isEmpty:
			result = given.inside()
		}
	}
	return result
}

func withPattern(variables []flow, pattern *expr, f flow) []flow {
	if pattern.op == opVariable {
		return with(variables, pattern.slot, f)
	}
	f = f.inside()
	if pattern.op == opBuild && pattern.con.Sort.Kind == term.ProgramKind && f.through == nil {
		f.through = pattern.con.Sort
	}
	for _, arg := range pattern.args {
		variables = withPattern(variables, arg, f)
	}
	return variables
}

func (t *tracer) traceApply(e *expr, variables []flow) {
	h := e.interp
	extras := t.traceAll(e.args[1:], variables)
	built := e.args[0]
	if built.op == opBuild && h.rules[built.con] != nil {
		t.traceCall(h.rules[built.con], append(t.traceAll(built.args, variables), extras...))
		return
	}
	subject := t.trace(built, variables)
	if !subject.isPart || h.sort == nil || h.sort.Equal(subject.through) {
		return
	}
	i := slices.IndexFunc(t.found, func(w sweep) bool { return w.interp == h })
	if i < 0 {
		w := sweep{slot: t.slot, interp: h}
		for _, extra := range extras {
			w.extras = append(w.extras, extra.copies)
		}
		t.found = append(t.found, w)
		return
	}
	for j, extra := range extras {
		if t.found[i].extras[j] != extra.copies {
			t.found[i].extras[j] = noSlot
		}
	}
}

// traceCall goes through a procedure that is given a part. It does so again whenever a call gives
// it a part, or takes a copy from it, at a further parameter.
func (t *tracer) traceCall(p *procedure, args []flow) flow {
	if !slices.ContainsFunc(args, func(arg flow) bool { return arg.isPart }) {
		return untraced
	}
	call := t.calls[p]
	if call == nil {
		// A recursive call gives nothing that the other branches do not.
		call = &tracedCall{result: nothing}
		t.calls[p] = call
	}
	for i, earlier := range call.args {
		if args[i].copies != earlier.copies {
			args[i].copies = noSlot
		}
		if earlier.isPart || !args[i].isPart {
			args[i] = flow{copies: args[i].copies, isPart: earlier.isPart, through: earlier.through}
		}
	}
	if !slices.Equal(args, call.args) {
		call.args = args
		call.result = t.trace(p.body, args)
	}
	return call.result
}
