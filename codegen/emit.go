package codegen

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/slift-lang/slift/internal/ir"
	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/prim"
	"github.com/slift-lang/slift/lift/term"
)

// An emitter writes the steps of one Proc as Go. It serves the static part and the dynamic
// one, and both back ends: they differ only in how a static variable is reached, and in what
// happens when a step gives no value.
type emitter struct {
	*generator
	proc    *ir.Proc
	locals  *namespace
	values  map[*ir.Var]value
	handles map[*model.Effect]string
	// named gives the Go variables, and params those that a Jump sets.
	named  map[*ir.Var]string
	params map[*ir.Var]value
	// attempts gives each Handle a step that stands for the wait for its first case.
	attempts    map[*ir.Step]*ir.Step
	users       map[*ir.Var][]*ir.Step
	definitions map[*ir.Var]*ir.Step
	code        []statement

	// node is set while the dynamic part of a staged Proc is written.
	node *node
	// staging says that the static part is being written.
	staging bool
	// frames is set in a Proc that may be suspended.
	frames *frames
	// places is set while a closure is written that knows where the results of some code are.
	places map[*ir.Var]place
	// gathering is the variable with the list of a Proc that gathers one.
	gathering string
	// inline says that results are kept as text, so that the steps come to one expression.
	inline bool
}

func (g *generator) newEmitter(p *ir.Proc) *emitter {
	return &emitter{
		generator: g, proc: p, locals: g.newLocals(), users: p.Body.Users(), definitions: p.Body.Definitions(),
		values: map[*ir.Var]value{}, handles: map[*model.Effect]string{},
		named: map[*ir.Var]string{}, params: map[*ir.Var]value{}, attempts: map[*ir.Step]*ir.Step{},
	}
}

func (g *generator) newLocals() *namespace { return &namespace{g.global, map[string]int{}} }

// local returns a name for a variable. Package-level names that may come later have a
// capital after their prefix, so a local has none.
func (n *namespace) local(hint string) string {
	if strings.Trim(hint, "_") == "" {
		hint = "v"
	}
	return n.fresh(strings.ToLower(hint))
}

func (e *emitter) line(format string, args ...any) {
	e.code = append(e.code, statement{text: fmt.Sprintf(format, args...)})
}

// lines returns the statements that fill writes.
func (e *emitter) lines(fill func()) []statement {
	outer := e.code
	e.code = nil
	fill()
	inner := e.code
	e.code = outer
	return inner
}

// frame returns the Frame that built-in functions take.
func (e *emitter) frame() string {
	if e.staging {
		return "s.Frame()"
	}
	return "f"
}

// at returns the site of the construct.
func (e *emitter) at() string {
	switch {
	case e.staging:
		return "s.Site()"
	case e.node == nil:
		return "at"
	case e.proc.InEntry:
		return e.node.caller() + ".Site(f)"
	}
	return e.node.site()
}

// atFor is at for a step that may be a tail call.
func (e *emitter) atFor(s *ir.Step) string {
	if s.Has(ir.Tail) && e.node != nil {
		return e.at()
	}
	return e.at() + ".Nested()"
}

func (e *emitter) handle(effect *model.Effect) string {
	if e.node != nil {
		return e.node.handle(effect, e.handles[effect])
	}
	return e.handles[effect]
}

func (e *emitter) handlesFor(callee *ir.Proc) []string {
	return mapped(e.effectsOf(callee), e.handle)
}

// value returns the Go for a variable.
func (e *emitter) value(v *ir.Var) value {
	switch {
	case v == ir.Wildcard:
		return boxed("notation.Wildcard")
	case v.IsConst():
		return literal(v.Const)
	case v.Static && e.node != nil:
		held := e.values[v]
		if held.holder || e.unboxes(v.Sort) {
			held.rep = prim.RepOf(v.Sort)
		}
		return value{text: e.arg(v, held.rep), rep: held.rep}
	}
	return e.values[v]
}

// unboxes reports whether a term of a sort is best taken out of its box at once.
func (e *emitter) unboxes(s *term.Sort) bool { return ir.IsScalar(s) && !e.proc.Keeps(s) }

// arg returns a variable in a representation. What is static is converted before the run.
func (e *emitter) arg(v *ir.Var, r prim.Rep) string {
	switch {
	case v.IsConst() && r == prim.Term && e.value(v).rep == prim.Text && !e.staging:
		return e.globalTerm("textConstant", e.value(v).as(r))
	case r == prim.Term && e.isSharedConstant(v):
		return e.groundTerm(v)
	case v.Static && !v.IsConst() && e.node != nil:
		return e.node.field(v, r.GoType(), func(held value) string { return held.as(r) })
	}
	return e.value(v).as(r)
}

func (e *emitter) term(v *ir.Var) string { return e.arg(v, prim.Term) }

func (e *emitter) terms(vars []*ir.Var) []string { return mapped(vars, e.term) }

func mapped[A, B any](items []A, f func(A) B) []B {
	results := make([]B, len(items))
	for i, item := range items {
		results[i] = f(item)
	}
	return results
}

// define gives a variable its value. One that is pure is dropped if nothing reads it.
func (e *emitter) define(v *ir.Var, x value, pure bool) {
	if e.inline {
		e.values[v] = x
		return
	}
	text := x.text
	if x.rep == prim.Int && strings.Trim(text, "-0123456789") == "" {
		text = call("int64", text)
	}
	name := e.declare(v, x)
	prefix := name + " := "
	if e.frames.resuming() {
		prefix = name + " = "
	}
	e.code = append(e.code, statement{sets: name, prefix: prefix, text: text, pure: pure})
}

// declare returns the name of a variable that holds a value like x. It has the same name
// each time that its step is written.
func (e *emitter) declare(v *ir.Var, x value) string {
	if e.named[v] == "" {
		e.named[v] = e.locals.local(v.Name)
	}
	x.text = e.named[v]
	e.values[v] = x
	if e.frames.resuming() {
		e.frames.declare(x)
	}
	return x.text
}

// A dest is where the value of a block goes.
type dest struct {
	// into is the variable that takes it. Without one it is returned, in the representation rep.
	into *ir.Var
	rep  prim.Rep
	// after is what follows in the same Go function, and join the step after which it stands.
	after ir.Block
	join  *ir.Step
}

// put sends a value to d.
func (e *emitter) put(v *ir.Var, d dest) {
	if d.into == nil {
		e.line("return %s", e.arg(v, d.rep))
		return
	}
	to := e.values[d.into]
	e.code = append(e.code, statement{sets: to.text, prefix: to.text + " = ", text: e.arg(v, to.rep), pure: true})
	e.frames.join(e, d)
}

// block writes the dynamic steps of b, and sends its value to d.
func (e *emitter) block(b ir.Block, d dest) {
	for i, s := range b {
		rest := b[i+1:]
		if s.Result.Static {
			continue
		}
		if startsMessage(b[i:]) {
			e.line("f.Failing()")
		}
		if !e.step(s, rest, d) {
			return
		}
	}
	e.put(b.Last().Result, d)
}

// goOn writes what follows a step that has its value.
func (e *emitter) goOn(s *ir.Step, rest ir.Block, d dest) {
	if len(rest) == 0 {
		e.put(s.Result, d)
	} else {
		e.block(rest, d)
	}
}

// following returns all that comes after a step in its Go function, for finding what is live.
func following(s *ir.Step, rest ir.Block, d dest) ir.Block {
	defines := &ir.Step{Result: s.Result}
	return slices.Concat(ir.Block{defines}, rest, d.after)
}

// step writes one dynamic step. It reports whether the rest of the block is left to write.
func (e *emitter) step(s *ir.Step, rest ir.Block, d dest) bool {
	returns := len(rest) == 0 && d.into == nil
	switch {
	case s.Op == ir.Match:
		return e.match(s, rest, d)
	case s.Op == ir.Handle:
		return e.handler(s, rest, d)
	case s.Op == ir.Jump:
		e.jump(s)
		return false
	case s.Diverges():
		e.diverge(s)
		return false
	case s.Op == ir.Move && len(rest) == 0:
		e.put(s.Args[0], d)
		return false
	case s.Op == ir.Run && e.places != nil:
		e.define(s.Result, boxed(e.node.operand(s.Args[0])+".From"+string(e.places[s.Args[0]])+"(f)"), true)
		return true
	case e.signals(s):
		return e.wait(s, rest, d)
	}
	x, pure := e.expression(s)
	if returns && !x.bare {
		e.line("return %s", x.as(d.rep))
		return false
	}
	e.define(s.Result, x, pure)
	return true
}

// signals reports whether a step may give the zero Term, for a raise or a suspension.
func (g *generator) signals(s *ir.Step) bool {
	switch s.Op {
	case ir.Run, ir.Eval, ir.Enter, ir.Complete, ir.Handle:
		return true
	case ir.Call:
		return !s.Result.Static && g.procSignals(s.Proc)
	case ir.Prim:
		op := s.Func.Prim
		return op == prim.Raise || op == prim.Fail || op == prim.Capture || op == prim.Resume || g.hasMachine() && s.Func.IsExtern()
	}
	return false
}

// procSignals reports whether a call of an ordinary function may give the zero Term. It
// then returns a Term, whatever the sort of its result.
func (g *generator) procSignals(p *ir.Proc) bool {
	known, ok := g.signalling[p]
	if ok {
		return known
	}
	g.signalling[p] = g.suspends(p) && p.Recursive || p.Reaches(func(s *ir.Step) bool {
		if s.Op == ir.Call {
			return g.suspends(s.Proc) && s.Proc.Recursive
		}
		return g.signals(s) || s.Op == ir.Jump && g.hasMachine()
	})
	return g.signalling[p]
}

// wait writes a step that may give no value, which then goes outward.
func (e *emitter) wait(s *ir.Step, rest ir.Block, d dest) bool {
	// Most operands are names and constants, which need no call. So is a branch often, but
	// seldom the scope of a binder.
	peeks := s.Op == ir.Run && e.proc.Running && e.definitions[s.Args[0]].Op != ir.Instantiate
	if len(rest) == 0 && d.into == nil {
		peeks = peeks && e.isPlainExpression(e.definitions[s.Args[0]])
		if peeks {
			e.define(s.Result, boxed(e.node.operand(s.Args[0])+".Peek(f)"), false)
			e.line("if !%s.IsZero() {\nreturn %[1]s\n}", e.named[s.Result])
		}
		e.line("return %s", e.waitedFor(s, peeks))
		return false
	}
	if peeks {
		e.define(s.Result, boxed(e.node.operand(s.Args[0])+".Peek(f)"), false)
		e.line("if %s.IsZero() {", e.named[s.Result])
		e.line("%s = %s", e.named[s.Result], e.waitedFor(s, true))
	} else {
		e.define(s.Result, boxed(e.waitedFor(s, false)), false)
	}
	e.passOn(s, s.Result, following(s, rest, d), func() { e.goOn(s, rest, d) })
	if peeks {
		e.line("}")
	}
	return e.frames.goesOn(e, s)
}

// isPlainExpression reports whether a step stages an operand that may be a name, under no new binder.
func (e *emitter) isPlainExpression(code *ir.Step) bool {
	if code.Op != ir.Stage || e.lang.VariableOf(code.Interp.Params[0]) == nil {
		return false
	}
	scope := e.definitions[code.Args[0]]
	return scope == nil || scope.Op != ir.Bind
}

// passOn writes what is done if a step has given no value. For a suspension, that records a
// frame with what is live after it, whose code resume writes.
func (e *emitter) passOn(s *ir.Step, result *ir.Var, after ir.Block, resume func()) {
	name := e.named[result]
	outward := name
	if e.frames != nil {
		outward = e.frames.suspend(e, s, result, after, resume)
	}
	e.line("if %s.IsZero() {\nreturn %s\n}", name, outward)
}

// waitedFor writes what a step that signals needs first, and returns its call.
func (e *emitter) waitedFor(s *ir.Step, peeked bool) string {
	switch s.Op {
	case ir.Run:
		e.pass(s.Args[1:])
		if peeked {
			return e.node.operand(s.Args[0]) + ".Run(f)"
		}
		return e.node.field(s.Args[0], "func(*lift.Frame) Term", func(held value) string { return held.text + ".Func()" }) + "(f)"
	case ir.Eval:
		e.pass(s.Args[1:])
		return call("f.Eval", e.atFor(s), e.interp(s.Interp), e.term(s.Args[0]))
	case ir.Enter:
		return call("f.Call", slices.Concat([]string{e.atFor(s), e.held(s.Args[0])}, e.terms(s.Args[1:]))...)
	case ir.Complete:
		operands := slices.Insert(e.terms(s.Args[1:]), s.Index, "Term{}")
		text, bytes := e.construct(s.Con, func(i int, _ prim.Rep) string { return operands[i] })
		e.line("f.Alloc(%s, %d)", e.at(), bytes)
		return call("f.Complete", e.at(), text, strconv.Itoa(s.Index), e.held(s.Args[0]))
	}
	x, _ := e.expression(s)
	return x.text
}

// pass gives the code that runs next its dynamic arguments.
func (e *emitter) pass(extras []*ir.Var) {
	for i, extra := range extras {
		e.line("f.SetExtra(%d, %s)", i, e.term(extra))
	}
}

// held returns the node's field for a static variable that is no data.
func (e *emitter) held(v *ir.Var) string {
	return e.node.field(v, kindTypes[v.Kind], func(held value) string { return held.text })
}

var kindTypes = map[ir.Kind]string{
	ir.SlotKind: "int", ir.CodeKind: "lift.Code", ir.SiteKind: "lift.Site", ir.EntryKind: "*lift.Entry",
	ir.GuardKind: "*lift.Guard", ir.PlaceKind: "lift.Place", ir.PlanKind: "lift.CellPlan", ir.CacheKind: "*lift.Cache",
}

// jump starts the Proc again.
func (e *emitter) jump(s *ir.Step) {
	params := e.proc.DynamicParams()
	var left, right []string
	for i, param := range params {
		to := e.params[param]
		text := e.arg(s.Args[i], to.rep)
		if text != to.text || e.frames.resuming() {
			left = append(left, to.text)
			right = append(right, text)
		}
	}
	if e.frames.resuming() {
		e.line("f.Step(%s)", e.at())
		e.frames.restart(e, right)
		return
	}
	if len(left) > 0 {
		e.line("%s = %s", strings.Join(left, ", "), strings.Join(right, ", "))
	}
	if e.frames != nil {
		e.line("if f.Yield(%s) {\nreturn %s\n}", e.at(), e.frames.suspendAtStart(e))
	} else {
		e.line("f.Step(%s)", e.at())
	}
	e.line("continue")
}

// body writes the dynamic steps of a Proc or of a variant, in a loop if they jump.
func (e *emitter) body(b ir.Block, r prim.Rep) {
	if !b.Any(func(s *ir.Step) bool { return s.Op == ir.Jump }) {
		e.block(b, dest{rep: r})
		return
	}
	for _, param := range e.proc.DynamicParams() {
		// The loop may set one that it never reads.
		if len(e.users[param]) == 0 {
			e.line("_ = %s", e.params[param].text)
		}
	}
	if b.Any(func(s *ir.Step) bool { return s.Op == ir.Gather }) {
		e.gathering = e.locals.local("gathering")
		e.line("var %s lift.Gathering", e.gathering)
	}
	e.line("for {")
	e.block(b, dest{rep: r})
	e.line("}")
}

// diverge writes a step that ends the run, or unwinds it.
func (e *emitter) diverge(s *ir.Step) {
	switch {
	case s.Op == ir.NoEquation:
		e.line("panic(%s)", call("f.Unfit", slices.Concat([]string{e.at()}, e.terms(s.Args))...))
	case s.Op == ir.Stuck:
		method := "f.Stuck"
		if s.Has(ir.Typing) {
			method = "f.Mismatch"
		}
		e.line("panic(%s)", call(method, slices.Concat([]string{e.blamed(s.Args[0])}, e.terms(s.Args[1:]))...))
	case s.Op == ir.Call:
		e.line("return %s", e.waitedFor(s, false))
	case s.Func.Prim == prim.ErrorAt:
		e.line("panic(%s)", call("f.Fault", e.blamed(s.Args[0]), e.arg(s.Args[1], prim.Text)))
	case s.Func.Effect != nil:
		e.line("return %s", call(e.handle(s.Func.Effect)+".Unwind", slices.Concat([]string{"f", e.at()}, e.terms(s.Args))...))
	default:
		e.line("panic(%s)", e.primitive(s).text)
	}
}

// blamed returns the site of a term that is at fault.
func (e *emitter) blamed(v *ir.Var) string {
	switch {
	case v.Kind == ir.SiteKind:
		return e.held(v)
	case v.Static || e.value(v).rep != prim.Term || e.value(v).bare || e.value(v).holder:
		return e.at()
	}
	return call(e.at()+".On", e.term(v))
}
