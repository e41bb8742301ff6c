package codegen

import (
	"fmt"
	"slices"
	"strconv"

	"github.com/slift-lang/slift/internal/ir"
	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/prim"
	"github.com/slift-lang/slift/lift/heap"
	"github.com/slift-lang/slift/lift/term"
)

var unit = boxed("term.Unit")

// command writes a statement for a step whose result is the empty tuple.
func (e *emitter) command(format string, args ...any) (value, bool) {
	e.line(format, args...)
	return unit, true
}

// expression writes what a step without blocks needs first, and returns its value and whether
// that may be dropped. The step may be static or dynamic.
func (e *emitter) expression(s *ir.Step) (x value, pure bool) {
	switch s.Op {
	case ir.Move:
		return e.value(s.Args[0]), true
	case ir.Build:
		return e.build(s), true
	case ir.Wanted:
		return e.wanted(s), true
	case ir.Prim:
		x = e.primitive(s)
		if x.rep == prim.Nothing {
			return e.command("%s", x.text)
		}
		return x, s.Func.Total()
	case ir.Call:
		args := slices.Concat([]string{e.frame(), e.at()}, e.handlesFor(s.Proc))
		for i, arg := range s.Args {
			args = append(args, e.arg(arg, localRep(s.Proc, s.Proc.Params[i].Sort)))
		}
		return value{text: call(e.procName(s.Proc), args...), rep: e.resultRep(s.Proc)}, false
	case ir.Fresh:
		return value{text: call("term.Fresh", strconv.Quote(s.Text)), rep: prim.Text}, true
	case ir.Keep:
		return boxed(call(e.frame()+".Keep", e.at(), e.term(s.Args[0]))), true
	case ir.Watches:
		return value{text: call(e.term(s.Args[0])+".Watches", strconv.Itoa(s.Index)), rep: prim.Bool}, true
	case ir.Field:
		return e.field(s), true
	}
	if e.staging {
		return boxed(e.staticOperation(s)), true
	}
	return e.dynamicOperation(s)
}

func (e *emitter) field(s *ir.Step) value {
	whole := e.term(s.Args[0])
	switch {
	case len(s.Args) > 1:
		whole = call(e.value(s.Args[1]).text+".See", whole)
	case s.Has(ir.Shape):
		whole = e.accessed(whole, ir.Shaped)
	case !e.staging:
		whole = e.accessed(whole, ir.Realised)
	}
	return operandOf(whole, s.Con, s.Index)
}

func (e *emitter) dynamicOperation(s *ir.Step) (x value, pure bool) {
	switch s.Op {
	case ir.Subst:
		if s.Has(ir.Many) {
			return boxed(call("f.SubstituteAll", slices.Concat([]string{e.at()}, e.terms(s.Args))...)), false
		}
		return boxed(call("f.Substitute", e.at(), e.term(s.Args[0]), e.term(s.Args[1]), e.arg(s.Args[2], prim.Text))), true
	case ir.Fetch:
		return boxed(e.node.operand(s.Args[0]) + ".Fetch(f)"), true
	case ir.Set:
		if s.Has(ir.Many) {
			return e.command("f.SetAll(%s, %s, %s, %s)", e.at(), e.held(s.Args[0]), e.held(s.Args[1]), e.term(s.Args[2]))
		}
		return e.command("f.Set(%s, %s)", e.held(s.Args[0]), e.term(s.Args[1]))
	case ir.Share:
		return e.command("term.Share(%s)", e.term(s.Args[0]))
	case ir.Tick:
		return e.command("f.Step(%s)", e.at())
	case ir.Clashes:
		return value{text: call(e.held(s.Args[0])+".Clashes", slices.Concat([]string{"f", e.at()}, e.terms(s.Args[1:]))...), rep: prim.Bool}, true
	case ir.Seek:
		return e.seek(s), true
	case ir.Next:
		return boxed(call("f.Next", e.at(), e.term(s.Args[0]))), false
	case ir.Gather:
		return e.command("%s", call(e.gathering+".Add", "f", e.at(), e.term(s.Args[0])))
	case ir.Gathered:
		return boxed(call(e.gathering+".End", e.term(s.Args[0]))), false
	case ir.Recall:
		return value{text: call("f.Recall", slices.Concat([]string{e.held(s.Args[0])}, e.terms(s.Args[1:]))...), bare: true}, true
	case ir.Remember:
		return e.command("%s", call("f.Remember", slices.Concat([]string{e.held(s.Args[0])}, e.terms(s.Args[1:]))...))
	}
	return e.effectOperation(s)
}

func (e *emitter) seek(s *ir.Step) value {
	if s.Has(ir.ByEquality) {
		return boxed(call("f.SeekEqual", slices.Concat([]string{e.at()}, e.terms(s.Args))...))
	}
	key := e.keyTerm(s.Args[0])
	list := e.term(s.Args[1])
	if len(s.Args) < 3 || e.inline {
		return boxed(call("f.Seek", e.at(), "nil", key, list))
	}
	cache := e.held(s.Args[2])
	found := &ir.Var{Name: "cached"}
	e.define(found, boxed(call(cache+".Found", list)), false)
	e.line("if %s.IsZero() {\n%[1]s = %s\n}", e.named[found], call("f.Seek", e.at(), cache, key, list))
	return e.values[found]
}

// effectOperation is expression for the steps that the IR makes of operations of effects.
func (e *emitter) effectOperation(s *ir.Step) (x value, pure bool) {
	handle := e.handle(s.Effect)
	switch s.Op {
	case ir.Local:
		return e.command("%s.Local(f, %s)", handle, e.term(s.Args[0]))
	case ir.Restore:
		return e.command("%s.Restore(f)", handle)
	case ir.Listen:
		return boxed(handle + ".Mark(f)"), false
	case ir.Heard:
		return boxed(call(handle+".Since", "f", e.at(), e.term(s.Args[0]))), false
	case ir.Update:
		return e.command("%s", call(handle+".Update", slices.Concat([]string{"f", e.at()}, e.terms(s.Args))...))
	case ir.Splice:
		e.splice(handle, s.Index, e.terms(s.Args))
		return unit, true
	case ir.NewCell:
		return boxed(call(handle+".NewAs", "f", e.at(), "&"+e.held(s.Args[0]), e.term(s.Args[1]))), false
	case ir.Load:
		load := e.held(s.Args[0]) + ".Load(f)"
		if s.Effect.Sort.Kind == term.MapKind {
			load = call("term.Share", load)
		}
		return boxed(load), true
	case ir.Store:
		place := e.held(s.Args[0])
		content := e.term(s.Args[1])
		return e.command("if !%s.Replace(f, %s) {\n%s.Write(f, %[1]s.Cell(f), %[2]s)\n}", place, content, handle)
	}
	panic(fmt.Sprint("codegen: no Go for operation ", s.Op))
}

// splice takes some elements off the list in a State, and puts others on.
func (e *emitter) splice(handle string, dropped int, elements []string) {
	replaces := dropped > 0 && len(elements) > 0
	if replaces {
		dropped--
	}
	if dropped > 0 {
		e.line("%s.Drop(f, %d)", handle, dropped)
	}
	for i, element := range elements {
		method := ".Push"
		if replaces && i == 0 {
			method = ".Replace"
		}
		e.line("%s", call(handle+method, "f", e.at(), element))
	}
}

func (e *emitter) build(s *ir.Step) value {
	c := s.Con
	if c == model.TupleCon(0) {
		return unit
	}
	text, bytes := e.construct(c, func(i int, r prim.Rep) string { return e.arg(s.Args[i], r) })
	switch {
	case e.staging || bytes == 0:
	case e.isGround(s.Result):
		text = e.groundTerm(s.Result)
	case s.Has(ir.Borrowed):
		text = call("f.Lend"+strconv.Itoa(len(s.Args)), slices.Concat([]string{e.con(c)}, e.terms(s.Args))...)
	case c.Alias.IsZero() && ir.Inline(c) == prim.Text:
		text = call("f.OfText", e.at(), e.con(c), e.arg(s.Args[0], prim.Text))
	case c.Alias.IsZero() && e.Machine.Heap != heap.Go && e.proc.Running:
		text = call("f.Build", slices.Concat([]string{e.at(), e.con(c)}, e.terms(s.Args))...)
	default:
		e.line("f.Alloc(%s, %d)", e.at(), bytes)
	}
	return boxed(text)
}

// isGround reports whether a variable is made of constants and constructors alone.
func (e *emitter) isGround(v *ir.Var) bool {
	s := e.definitions[v]
	return v.IsConst() || s != nil && s.Op == ir.Build && !slices.ContainsFunc(s.Args, func(arg *ir.Var) bool { return !e.isGround(arg) })
}

// isSharedConstant reports whether the closure that is being written takes a static variable from the
// package, and not from its node. Code that only checks runs once, so filling the node would be most of its cost.
func (e *emitter) isSharedConstant(v *ir.Var) bool {
	return e.node != nil && !e.proc.Running && v.Static && !v.IsConst() && e.isGround(v)
}

// groundTerm returns the Go for a variable that isGround and is no constant. It allocates nothing.
func (e *emitter) groundTerm(v *ir.Var) string {
	s := e.definitions[v]
	text := e.groundText(v, prim.Term)
	if len(s.Args) == 0 && s.Con.Alias.IsZero() {
		return text
	}
	return e.globalTerm("constant"+exported(s.Con.Name), text)
}

func (e *emitter) groundText(v *ir.Var, r prim.Rep) string {
	if v.IsConst() {
		return literal(v.Const).as(r)
	}
	s := e.definitions[v]
	text, _ := e.construct(s.Con, func(i int, r prim.Rep) string { return e.groundText(s.Args[i], r) })
	return text
}

func (e *emitter) wanted(s *ir.Step) value {
	if len(s.Args) == 0 {
		text, _ := e.construct(s.Con, nil)
		return boxed(text)
	}
	if !slices.ContainsFunc(s.Args, func(arg *ir.Var) bool { return arg != ir.Wildcard }) {
		return boxed(call("lift.Any", e.con(s.Con)))
	}
	return boxed(call("lift.Wanted", slices.Concat([]string{e.con(s.Con)}, e.terms(s.Args))...))
}

// primitive returns the call of a built-in function, an operation or an extern. All but a few
// are written as their record in package prim says.
func (e *emitter) primitive(s *ir.Step) value {
	fn := s.Func
	handle := ""
	if fn.Effect != nil {
		handle = e.handle(fn.Effect)
	}
	switch {
	case fn.IsExtern():
		return e.callExtern(s, handle)
	case fn.Prim == prim.Capture:
		return boxed(call(handle+".Take", "f", e.at()))
	case fn.Prim == prim.Resume:
		return boxed(call(handle+".Jump", slices.Concat([]string{"f", e.at()}, e.terms(s.Args))...))
	case fn.Prim == prim.AndAlso || fn.Prim == prim.OrElse:
		return value{text: "(" + e.arg(s.Args[0], prim.Bool) + " " + fn.Name + " " + e.arg(s.Args[1], prim.Bool) + ")", rep: prim.Bool}
	case fn.Prim == prim.Equal:
		return value{text: "(" + e.equality(s.Args[0], s.Args[1]) + ")", rep: prim.Bool}
	case fn.Prim == prim.Unequal:
		return value{text: "!(" + e.equality(s.Args[0], s.Args[1]) + ")", rep: prim.Bool}
	case fn.Prim == prim.Lookup:
		return e.lookup(s)
	case fn.Prim == prim.FindKey && !e.inline || fn.Prim == prim.HasKey || fn.Prim == prim.Enter:
		return e.keyedOperation(s, handle)
	case fn.Prim == prim.SetItem:
		return e.setItem(s, handle)
	case s.Has(ir.Peeks):
		return boxed(call(handle+".Peek", slices.Concat([]string{"f"}, e.terms(s.Args))...))
	}
	code := fn.Prim.Go
	args := make([]string, len(s.Args))
	for i, arg := range s.Args {
		args[i] = e.arg(arg, code.Params[i])
	}
	if e.scans(s.Func.Prim, s.Args) {
		args[0] = value{text: e.scanned(s.Args[0]), rep: prim.Text}.as(code.Params[0])
	}
	if code.Bare != nil && !e.staging && !e.inline {
		return value{text: code.Bare.Text(handle, e.frame(), e.at(), args), bare: true}
	}
	x := value{text: code.Text(handle, e.frame(), e.at(), args), rep: code.Result}
	if e.Machine.Heap != heap.Go && (fn.Prim == prim.Substring || fn.Prim == prim.Trim) {
		// An arena counts a string by its length, so it must not keep a longer one alive.
		x.text = call("strings.Clone", x.text)
	}
	return x
}

// scans reports whether a call may go through the whole of a string of any length, and leaves
// it to its caller to count the steps.
func (e *emitter) scans(fn *prim.Func, args []*ir.Var) bool {
	if fn.Cost != prim.Scans || e.staging || args[0].Sort == nil || args[0].Sort.Kind != term.StringKind {
		return false
	}
	isKey := fn == prim.Lookup || fn == prim.Insert || fn == prim.Remove
	return !args[0].IsConst() && !(isKey && args[0].Static) && (isKey || !slices.ContainsFunc(args, (*ir.Var).IsConst))
}

func (e *emitter) scanned(v *ir.Var) string { return call("f.Scanned", e.at(), e.arg(v, prim.Text)) }

// keyTerm returns a string or a name as a term of which only the text counts.
func (e *emitter) keyTerm(v *ir.Var) string {
	if !v.Static && e.values[v].holder {
		return e.values[v].text
	}
	return e.term(v)
}

// isTerm reports whether a string or a name is at hand as a term, which compares in one step.
func (e *emitter) isTerm(v *ir.Var) bool {
	return v.Static && !e.staging || e.value(v).rep == prim.Term
}

func (e *emitter) lookup(s *ir.Step) value {
	key := s.Args[0]
	table := e.term(s.Args[1])
	var text string
	switch {
	case e.scans(prim.Lookup, s.Args):
		text = call("term.FindText", e.scanned(key), table)
	case prim.RepOf(key.Sort) == prim.Term && (key.Sort == nil || !key.Sort.Kind.Mutable()):
		// Comparing such keys has no bound.
		text = call(e.frame()+".Find", e.at(), e.term(key), table)
	case prim.RepOf(key.Sort) != prim.Text:
		text = call("term.Find", e.term(key), table)
	case e.isTerm(key):
		text = call("term.FindName", e.keyTerm(key), table)
	default:
		text = call("term.FindText", e.arg(key, prim.Text), table)
	}
	if e.staging || e.inline {
		return boxed(call(e.frame()+".Lookup", e.at(), e.term(key), table))
	}
	return value{text: text, bare: true}
}

// equality returns a test that two variables are equal.
func (e *emitter) equality(a, b *ir.Var) string {
	r := prim.Term
	for _, v := range []*ir.Var{a, b} {
		r = max(r, prim.RepOf(v.Sort))
		if !v.Static || e.node == nil {
			r = max(r, e.value(v).rep)
		}
	}
	switch {
	case r == prim.Term:
		return call(e.frame()+".Equal", e.at(), e.term(a), e.term(b))
	case r == prim.Float:
		// NaN is equal to itself here.
		return call("term.Equal", e.term(a), e.term(b))
	case r == prim.Bool && b.IsConst() && b.Const.Bool():
		return e.arg(a, r)
	case r == prim.Bool && b.IsConst():
		return "!" + e.arg(a, r)
	case e.scans(prim.Equal, []*ir.Var{a, b}):
		return e.scanned(a) + " == " + e.arg(b, r)
	case r == prim.Text && e.isTerm(a) && e.isTerm(b):
		return call("term.SameText", e.keyTerm(a), e.keyTerm(b))
	}
	return e.arg(a, r) + " == " + e.arg(b, r)
}
