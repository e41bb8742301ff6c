package codegen

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/slift-lang/slift/internal/analysis"
	"github.com/slift-lang/slift/internal/model"
)

func quoted(s string) string { return strconv.Quote(s) }

// emitCall is emit for a call.
func (b *body) emitCall(e *model.Call, d dest) {
	switch {
	case e.Func.Diverges():
		if fault := b.fault(e); d.variable == "" {
			b.line("panic(%s)", fault)
		} else {
			b.line("lift.Throw(%s)", fault)
		}
	case e.Func.Op.Delays(len(e.Args) - 1):
		b.control(e, d)
	default:
		if v, ok := b.call(e, d.tail); ok {
			b.put(b.runnable(v), d)
		}
	}
}

// call compiles a call that returns and takes only values. It reports false if
// that became a jump.
func (b *body) call(e *model.Call, tail bool) (value, bool) {
	fn := e.Func
	if op := fn.Operation(); op != nil && !op.Diverges() {
		fn = op
	}
	switch {
	case fn.Builtin != "":
		return b.builtin(e), true
	case fn.Effect != nil:
		return b.operation(fn, b.dynamics(e.Args)), true
	case b.effects.Interprets(fn):
		return b.callStaged(e, tail)
	}
	callee, args := b.version(fn, "", false), b.dynamics(e.Args)
	if tail && callee == b.fn {
		b.again(b.params, args)
		return value{}, false
	}
	b.nests = b.nests || b.effects.Recursive(fn)
	texts := append([]string{"f", "at"}, b.handlesFor(fn)...)
	for i, arg := range args {
		texts = append(texts, arg.as(repOf(fn.Params[i])))
	}
	return value{text: call(callee.name, texts...), rep: repOf(fn.Result), once: true}, true
}

// callStaged compiles a call of a function that applies an interpretation. The
// function is staged for the arguments that are static variables.
func (b *body) callStaged(e *model.Call, tail bool) (value, bool) {
	fn, times := e.Func, ""
	var static []value
	var rest []model.Expr
	for _, arg := range e.Args {
		v := b.vars[model.VarOf(arg)]
		if b.rearranges(arg) {
			v = b.value(arg)
		}
		times += string(timeOf(v, b.good(arg)))
		if v.static {
			static = append(static, v)
		} else {
			rest = append(rest, arg)
		}
	}
	callee, args := b.version(fn, times, b.slots), b.dynamics(rest)
	own := slices.DeleteFunc(slices.Clone(b.params), func(p value) bool { return !p.static })
	if tail && callee == b.fn && slices.EqualFunc(static, own, func(v, p value) bool { return v.text == p.text }) {
		b.again(slices.DeleteFunc(slices.Clone(b.params), isStatic), args)
		return value{}, false
	}
	b.apart, b.nests = true, b.nests || b.effects.Recursive(fn)
	early, late := append([]string{"s.Nested()"}, b.handlesFor(fn)...), []string{"f"}
	if tail {
		early[0] = "s"
	}
	for i, param := range fn.Params {
		if callee.static(i) {
			early, static = append(early, static[0].as(repOf(param))), static[1:]
		} else {
			late, args = append(late, args[0].as(repOf(param))), args[1:]
		}
	}
	staged := b.hoist(fn.Name, "*"+callee.goType(), call(callee.name, early...))
	return value{text: call("(*"+staged+")", late...), rep: boxed, once: true}, true
}

// operators holds the built-in functions that are Go's own operators.
var operators = map[model.Builtin]string{"AddFloat": "+", "SubtractFloat": "-", "MultiplyFloat": "*", "DivideFloat": "/"}

// templates holds the Go for the other built-in functions, but for those whose
// arguments simply follow the site in a method of the frame.
var templates = map[model.Builtin]string{
	"AddInt": "lift.AddInt(at, %s)", "SubtractInt": "lift.SubtractInt(at, %s)", "MultiplyInt": "lift.MultiplyInt(at, %s)",
	"DivideInt": "lift.DivideInt(at, %s)", "Remainder": "lift.RemainderInt(at, %s)", "NegateInt": "lift.NegateInt(at, %s)",
	"Truncate": "lift.Truncate(at, %s)", "ToFloat": "lift.Real(%s)", "Sqrt": "math.Sqrt(%s)", "NegateFloat": "-(%s)",
	"ParseInt": "lift.ParseInt(%s)", "ParseFloat": "lift.ParseFloat(%s)", "Trim": "strings.TrimSpace(%s)",
	"NameOf": "lift.NameOf(%s)", "ToId": "%s", "Not": "!(%s)", "Empty": "term.EmptyMap%s",
	"Lookup": "term.Option(term.Lookup(%s))", "Fill": "f.Fill(at, %s)",
}

// rearranges reports whether e only moves the parts of static lists, and so is static too.
func (b *body) rearranges(e model.Expr) bool {
	c, ok := e.(*model.Call)
	return ok && b.rule != nil && slices.Contains([]model.Builtin{"Append", "Count", "Firsts", "Reverse", "Seconds"}, c.Func.Builtin) &&
		!slices.ContainsFunc(c.Args, func(arg model.Expr) bool { return !b.vars[model.VarOf(arg)].static && !b.rearranges(arg) })
}

func (b *body) rearranged(e *model.Call) value {
	v, texts := value{rep: repOf(e.Func.Result), static: true}, []string{"s.Site()"}
	for _, arg := range e.Args {
		list := b.value(arg)
		texts, v.open = append(texts, list.text), v.open || list.open && v.rep == boxed
	}
	v.text, b.apart = b.hoist("part", string(v.rep), call("s.Frame()."+string(e.Func.Builtin), texts...)), true
	return v
}

func (b *body) builtin(e *model.Call) value {
	if b.rearranges(e) {
		return b.rearranged(e)
	}
	fn := e.Func
	v := value{rep: repOf(fn.Result), once: true}
	if fn == model.AndFunc || fn == model.OrFunc {
		left := b.dynamic(e.Args[0])
		right := b.expression(e.Args[1], boolRep)
		v.text, v.operator = left.operand(boolRep)+" "+fn.Name+" "+right.operand(boolRep), true
		return v
	}
	args := b.dynamics(e.Args)
	if analysis.Scans(e) {
		args[0] = scanned(args[0])
	}
	texts := make([]string, len(args))
	for i, arg := range args {
		texts[i] = arg.as(repOf(fn.Params[i]))
	}
	switch template := templates[fn.Builtin]; {
	case fn == model.EqualFunc || fn == model.UnequalFunc:
		for i, arg := range e.Args {
			if r := repOf(analysis.SortOf(arg)); r != boxed {
				args[i] = value{text: args[i].operand(r), rep: r}
			}
		}
		v.text, v.operator = equality(args[0], args[1], fn == model.EqualFunc), true
	case operators[fn.Builtin] != "":
		// The conversion keeps Go from fusing two operations into one rounding.
		v.text = call("float64", args[0].operand(floatRep)+" "+fn.Name+" "+args[1].operand(floatRep))
	case strings.ContainsAny(fn.Name, "<>"):
		v.text, v.operator = texts[0]+" "+fn.Name+" "+texts[1], true
	case template != "":
		v.text = fmt.Sprintf(template, strings.Join(texts, ", "))
	default:
		v.text = call("f."+string(fn.Builtin), append([]string{"at"}, texts...)...)
	}
	return v
}

// scanned returns a string with the steps of going through it counted.
func scanned(s value) value {
	return value{text: call("f.Scanned", "at", s.as(textRep)), rep: textRep, once: true}
}

// equality returns a test that two values are equal, or that they are not.
func equality(a, b value, equal bool) string {
	r, operator, not := a.rep, " == ", ""
	if r == boxed {
		r = b.rep
	}
	if !equal {
		operator, not = " != ", "!"
	}
	switch r {
	case boxed:
		return not + call("f.Equal", "at", a.text, b.text)
	case floatRep:
		// NaN is equal to itself here.
		return not + call("term.Equal", a.as(boxed), b.as(boxed))
	}
	return a.operand(r) + operator + b.operand(r)
}
