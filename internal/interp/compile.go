package interp

import (
	"sync"
	"sync/atomic"

	"github.com/slift-lang/slift/internal/analysis"
	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/prim"
	"github.com/slift-lang/slift/lift/source"
	"github.com/slift-lang/slift/lift/term"
)

// A procedure is a rule or a function as a list of instructions, so that a call which waits needs no
// more than a frame and a place in that list. The instructions do just what the clauses say, in order:
//
//	E(Neg e) := let Lit i = E(e); Lit (-i)
//
//	0  slot 1 = apply E (slot 0)
//	1  unless slot 1 is Lit, go to 5; slot 2 = its operand
//	2  slot 3 = - (slot 2)
//	3  slot 4 = build Lit (slot 3)
//	4  return slot 4
//	5  no branch fits slot 1
type procedure struct {
	name    string
	params  int // the first slots
	clauses []*model.Clause
	rule    *model.Rule // nil for a function
	// isIdentity says that it is a rule which gives its term back, and so needs no frame.
	isIdentity bool

	compiled sync.Once
	code     []instruction
	slots    int
}

// A slot is the index of a value in a frame.
type slot int

// An instruction is one step of a procedure. Each opcode says which fields it uses.
type instruction struct {
	op     opcode
	result slot
	args   []slot
	serial uint // tells instructions apart, for run.recent
	target int  // the instruction to go to
	// nesting is the number of expressions that wait for this one. In tail position it is 0.
	nesting int

	// isPlaced says that what it builds surely takes the place of the current construct.
	isPlaced bool
	// mayCall says that it applies rules to what may be no part of the construct: that in the slot code.
	mayCall bool
	code    slot
	// byName says that it substitutes a part of the construct, which is not evaluated yet.
	byName bool

	constant term.Value
	con      *model.Con
	callee   *procedure
	rules    *rules
	expr     model.Expr // what the instruction was made from
	scope    *scope     // for a message
}

// serials counts the instructions that make a term.
var serials atomic.Uint32

type opcode uint8

const (
	opConstant   opcode = iota // result = constant
	opMove                     // result = args[0]
	opFresh                    // result = a fresh name like constant
	opBuild                    // result = con applied to args
	opSubstitute               // result = args[0][args[1]/args[2]]
	opPrimitive                // result = the built-in function, operation or extern that expr calls, on args
	opCall                     // result = callee on args
	opApply                    // result = rules on args
	opReturn                   // end the procedure, or an attempt, with args[0]

	opJump     // go to target
	opMatch    // unless args[0] is of con, go to target; its operands go to result and the slots after it
	opEqual    // unless args[0] is equal to constant, go to target
	opNoBranch // end the run, since args[0] fits no branch of expr
	opNoClause // end the run, since no clause fits args
	opRelocate // go on at the place of the first term of the list args[0]
	opFailing  // tell the run if expr only makes the message of its fault

	// These serve the operation that expr calls.
	opLocal   // give a Reader the value args[0]
	opRestore // undo that
	opListen  // result = the mark of a Writer
	opHeard   // result = the pair of args[0] and what was told since the mark args[1]
	// opAttempt runs the code that starts after the next instruction, up to a return. It sets result
	// to the value and goes to target; or to what was raised, if there is no value, and goes on.
	opAttempt
)

// A scope gives the slots of the variables that are bound at some place in a clause.
type scope struct {
	variable *model.Var
	slot     slot
	outer    *scope
	clause   *model.Clause
}

// A compiler makes the code of one procedure.
type compiler struct {
	*engine
	*procedure
	scope *scope
	free  slot // the first that is not in use
}

// compile gives p its code, unless it has that.
func (e *engine) compile(p *procedure) {
	p.compiled.Do(func() {
		c := &compiler{engine: e, procedure: p}
		c.reserve(p.params)
		for _, clause := range p.clauses {
			c.clause(e.reads.Clause(clause))
		}
		var inspected []slot
		for _, i := range analysis.Inspected(p.clauses) {
			inspected = append(inspected, slot(i))
		}
		c.emit(instruction{op: opNoClause, args: inspected})
	})
}

// pos returns the place of the first clause, or none.
func (p *procedure) pos() source.Pos {
	if len(p.clauses) == 0 {
		return source.Pos{}
	}
	return p.clauses[0].Pos
}

// emit adds an instruction, and returns its index.
func (c *compiler) emit(in instruction) int {
	if in.op == opBuild || in.op == opSubstitute {
		in.serial = uint(serials.Add(1))
	}
	c.code = append(c.code, in)
	return len(c.code) - 1
}

// land lets some instructions go to the next one that is added.
func (c *compiler) land(jumps ...int) {
	for _, i := range jumps {
		c.code[i].target = len(c.code)
	}
}

// reserve returns the first of n new slots.
func (c *compiler) reserve(n int) slot {
	first := c.free
	c.free += slot(n)
	c.slots = max(c.slots, int(c.free))
	return first
}

func (c *compiler) bind(v *model.Var, at slot) { c.scope = &scope{v, at, c.scope, c.scope.clause} }

func (c *compiler) clause(clause *model.Clause) {
	c.scope = &scope{clause: clause}
	c.free = slot(c.params)
	var misses []int
	for i, pattern := range clause.Patterns {
		misses = c.pattern(pattern, slot(i), misses)
	}
	misses = c.guard(clause.Guard, 0, misses)
	c.relocate(clause)
	for _, v := range model.Vars(clause.Body) {
		if v.Fresh {
			c.bind(v, c.reserve(1))
			c.emit(instruction{op: opFresh, result: c.scope.slot, constant: term.Text(v.Name)})
		}
	}
	c.expr(clause.Body, c.reserve(1), 0)
	c.land(misses...)
}

// relocate lets a clause that replaces the first term of a list run at the place of that term.
func (c *compiler) relocate(clause *model.Clause) {
	if c.rule == nil || c.lang.Run == nil {
		return
	}
	replaced := analysis.Replaces(c.rule, clause)
	if replaced != nil && c.foreign.effects.Reaches(c.lang.Run, c.rule.Interp) {
		c.emit(instruction{op: opRelocate, args: []slot{slot(replaced.Operand)}})
	}
}

// pattern adds the tests of a pattern, and appends them to the jumps that are taken if it does not fit.
func (c *compiler) pattern(pattern model.Expr, subject slot, misses []int) []int {
	switch p := pattern.(type) {
	case *model.Lit:
		return append(misses, c.emit(instruction{op: opEqual, args: []slot{subject}, constant: p.Value}))
	case *model.Build:
		first := c.reserve(len(p.Args))
		misses = append(misses, c.emit(instruction{op: opMatch, result: first, args: []slot{subject}, con: p.Con}))
		for i, arg := range p.Args {
			misses = c.pattern(arg, first+slot(i), misses)
		}
	default:
		c.bind(model.VarOf(pattern), subject)
	}
	return misses
}

// guard is pattern for a guard, which may be nil.
func (c *compiler) guard(guard model.Expr, nesting int, misses []int) []int {
	if guard == nil {
		return misses
	}
	return append(misses, c.emit(instruction{op: opEqual, args: c.operands(nesting, guard), constant: term.Bool(true)}))
}

// operands adds the code of the expressions that one at some nesting waits for, and returns their slots.
func (c *compiler) operands(nesting int, exprs ...model.Expr) []slot {
	slots := make([]slot, len(exprs))
	for i, e := range exprs {
		if model.VarOf(e) != nil {
			slots[i] = c.slotOf(model.VarOf(e))
		} else {
			slots[i] = c.reserve(1)
			c.expr(e, slots[i], nesting+1)
		}
	}
	return slots
}

func (c *compiler) slotOf(v *model.Var) slot {
	for s := c.scope; s != nil; s = s.outer {
		if s.variable == v {
			return s.slot
		}
	}
	panic("interp: " + v.Name + " is not bound in " + c.name)
}

// expr adds the code that puts the value of e in a slot; or, in tail position, that returns it.
func (c *compiler) expr(expr model.Expr, result slot, nesting int) {
	free, outer := c.free, c.scope
	defer func() { c.free, c.scope = free, outer }()
	in := instruction{result: result, nesting: nesting, expr: expr}
	switch e := expr.(type) {
	case *model.Match:
		c.match(e, result, nesting)
		return
	case *model.Call:
		c.call(e, in)
		return
	case *model.Ref:
		in.op = opMove
		in.args = []slot{c.slotOf(e.Var)}
	case *model.Lit:
		in.op = opConstant
		in.constant = e.Value
	case *model.Build:
		in.op = opBuild
		in.con = e.Con
		in.isPlaced = isPlaced(e.Con)
	case *model.Subst:
		in.op = opSubstitute
	case *model.Apply:
		in.op = opApply
		in.rules = c.rules[e.Interp]
	}
	if in.args == nil {
		in.args = c.operands(nesting, model.Children(expr)...)
	}
	c.markCall(&in)
	c.finish(in)
}

// isPlaced reports whether a term of c has operands in fields, and cannot take the place of the first.
func isPlaced(c *model.Con) bool {
	if c.Container() || !c.Alias.IsZero() || len(c.Operands) == 0 {
		return false
	}
	first := c.Operands[0].Sort
	return first.Equal(c.Sort) || prim.IsBase(first) && len(c.Operands) > 1
}

// finish adds the instruction that gives an expression its value.
func (c *compiler) finish(in instruction) {
	c.emit(in)
	if in.nesting == 0 {
		c.emit(instruction{op: opReturn, args: []slot{in.result}})
	}
}

func (c *compiler) match(m *model.Match, result slot, nesting int) {
	subject := c.operands(nesting, m.Subject)
	free, outer := c.free, c.scope
	var ends []int
	for _, b := range m.Branches {
		misses := c.guard(b.Guard, nesting, c.pattern(b.Pattern, subject[0], nil))
		c.expr(b.Body, result, nesting)
		ends = append(ends, c.emit(instruction{op: opJump}))
		c.land(misses...)
		c.free, c.scope = free, outer
	}
	c.emit(instruction{op: opNoBranch, args: subject, expr: m, scope: c.scope})
	c.land(ends...)
}

// call adds the code of a call, given the start of its instruction.
func (c *compiler) call(e *model.Call, in instruction) {
	fn := e.Func
	switch {
	case fn.Clauses != nil:
		in.op = opCall
		in.callee = c.functions[fn]
	case fn.Prim == prim.AndAlso || fn.Prim == prim.OrElse:
		c.shortCircuit(e, in)
		return
	case fn.Prim != nil && len(fn.Prim.Delays) > 0:
		c.control(e, in)
		return
	case fn.IsBuiltin() && fn.Diverges():
		c.emit(instruction{op: opFailing, expr: e})
		in.op = opPrimitive
	default:
		in.op = opPrimitive
	}
	in.args = c.operands(in.nesting, e.Args...)
	c.finish(in)
}

func (c *compiler) shortCircuit(e *model.Call, in instruction) {
	left := c.operands(in.nesting, e.Args[0])
	decided := c.emit(instruction{op: opEqual, args: left, constant: term.Bool(e.Func.Prim == prim.AndAlso)})
	c.expr(e.Args[1], in.result, in.nesting)
	end := c.emit(instruction{op: opJump})
	c.land(decided)
	c.finish(instruction{op: opMove, result: in.result, args: left, nesting: in.nesting})
	c.land(end)
}

// control adds the code of an operation that runs computations.
func (c *compiler) control(e *model.Call, in instruction) {
	last := e.Args[len(e.Args)-1].(*model.Delay)
	switch e.Func.Prim {
	case prim.Local:
		c.emit(instruction{op: opLocal, args: c.operands(in.nesting, e.Args[0]), expr: e})
		in.op = opMove
		in.args = c.operands(in.nesting, last.Body)
		c.emit(instruction{op: opRestore, expr: e})
		c.finish(in)
	case prim.Listen:
		mark := c.reserve(1)
		c.emit(instruction{op: opListen, result: mark, expr: e})
		in.op = opHeard
		in.args = append(c.operands(in.nesting, last.Body), mark)
		c.finish(in)
	case prim.Catch, prim.Or:
		c.handler(e, in)
	default:
		panic("interp: no way to run the operation " + e.Func.Name)
	}
}

func (c *compiler) handler(e *model.Call, in instruction) {
	first, second := e.Args[0].(*model.Delay), e.Args[1].(*model.Delay)
	outcome := c.reserve(1)
	attempt := c.emit(instruction{op: opAttempt, result: outcome, expr: e})
	failed := c.emit(instruction{op: opJump})
	c.emit(instruction{op: opReturn, args: c.operands(in.nesting, first.Body)})
	c.land(attempt)
	c.finish(instruction{op: opMove, result: in.result, args: []slot{outcome}, nesting: in.nesting})
	end := c.emit(instruction{op: opJump})
	c.land(failed)
	if second.Param != nil {
		c.bind(second.Param, outcome)
	}
	c.expr(second.Body, in.result, in.nesting)
	c.land(end)
}
