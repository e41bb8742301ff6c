package machinegen

import (
	"fmt"
	"slices"
	"strings"

	"github.com/slift-lang/slift/internal/analysis"
	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/transition"
	"github.com/slift-lang/slift/lift/term"
)

// A rep is how Go holds a value.
type rep string

const (
	boxed    rep = "Term"
	intRep   rep = "int64"
	floatRep rep = "float64"
	boolRep  rep = "bool"
	textRep  rep = "string"
	// borrowed is a string as the term that has it for its one operand.
	borrowed rep = "borrowed"
)

// word names a rep in the functions of package term.
var word = map[rep]string{intRep: "Int", floatRep: "Float", boolRep: "Bool", textRep: "Text"}

var reps = map[term.Kind]rep{
	term.IntKind: intRep, term.FloatKind: floatRep, term.BoolKind: boolRep, term.StringKind: textRep, term.IdKind: textRep,
}

func repOf(s *term.Sort) rep {
	if s == nil || reps[s.Kind] == "" {
		return boxed
	}
	return reps[s.Kind]
}

func (r rep) goType() string {
	if r == borrowed {
		r = boxed
	}
	return string(r)
}

// A value is a Go expression.
type value struct {
	text     string
	rep      rep
	literal  bool
	operator bool   // it needs parentheses to be an operand
	part     string // the variable of the code that it runs, if it is that
}

func boxedValue(text string) value { return value{text: text, rep: boxed} }

// A scope is a Proc while it is compiled.
type scope struct {
	*generator
	*transition.Proc
	local func(hint string) string
	names map[*model.Var]string
	// frames and blocks hold the functions that are named, since a short rest of a rule is written twice.
	frames map[*transition.Frame]frame
	blocks map[*transition.Block]string
	parts  map[*transition.Part]string
	later  []func(*printer) // write the functions that follow
	// staging says that the expressions run when a part is staged, on the plain term t.
	staging bool
}

func (g *generator) newScope(p *transition.Proc) *scope {
	return &scope{
		generator: g, Proc: p, local: g.pkg.Locals("m", "c", "t", "result", "raised", "caught"),
		names: map[*model.Var]string{}, frames: map[*transition.Frame]frame{}, blocks: map[*transition.Block]string{},
		parts: map[*transition.Part]string{},
	}
}

func (s *scope) name(v *model.Var) string {
	if s.names[v] == "" {
		s.names[v] = s.local(v.Name)
	}
	return s.names[v]
}

func (s *scope) at() string {
	switch {
	case s.Direct || s.staging:
		return "at"
	case s.Staged:
		return "c.At()"
	}
	return "m.At()"
}

// frameOfRun returns the frame that built-in functions take.
func (s *scope) frameOfRun() string {
	switch {
	case s.staging:
		return "f"
	case s.arena:
		return "m.Scratch()"
	}
	return "m.Run"
}

// rep returns how a variable is held. A string is always a term, so that a frame can keep it.
func (s *scope) rep(v *model.Var) rep {
	r := repOf(v.Sort)
	if r != textRep {
		return r
	}
	if at := s.Places[v]; at != nil && transition.Inline(at.Path[len(at.Path)-1].Con) {
		return borrowed
	}
	return boxed
}

// as returns the text of v in another rep. A string that this makes a term is on
// Go's heap, so the transformation leaves it only where nothing keeps it.
func (s *scope) as(v value, r rep) string {
	switch {
	case v.rep == r, v.rep == boxed && r == borrowed:
		return v.text
	case v.rep == borrowed && r == boxed:
		return call("term.Text", v.text+".Text()")
	case r == boxed && v.literal && v.rep == textRep:
		return s.constant(call("term.Text", v.text))
	case r == boxed:
		return call("term."+word[v.rep], v.text)
	}
	return call(v.text + "." + word[r])
}

// operand is as, for an operand of an operator.
func (s *scope) operand(v value, r rep) string {
	if v.operator && v.rep == r {
		return "(" + v.text + ")"
	}
	return s.as(v, r)
}

func (s *scope) terms(exprs []model.Expr) []string {
	texts := make([]string, len(exprs))
	for i, e := range exprs {
		texts[i] = s.as(s.value(e), boxed)
	}
	return texts
}

func (s *scope) variable(v *model.Var) value {
	switch at := s.Places[v]; {
	case at != nil && at.Lazy:
		return s.place(at)
	case s.staging && !v.Fresh:
		return boxedValue("t")
	case s.Staged && v == s.Self:
		return boxedValue("c.Term")
	}
	return value{text: s.name(v), rep: s.rep(v)}
}

func (s *scope) place(at *transition.Place) value {
	v := boxedValue("t")
	if !s.staging {
		v = s.variable(at.Root)
	}
	for _, f := range at.Path {
		switch {
		case transition.Inline(f.Con) && transition.Textual(f.Con.Operands[0].Sort):
			v.rep = borrowed
		case transition.Inline(f.Con):
			r := repOf(f.Con.Operands[0].Sort)
			v = value{text: s.as(v, r), rep: r}
		case f.Access == transition.Plain || s.staging:
			v.text = fmt.Sprintf("%s.Field(%d)", v.text, f.Index)
		case f.Access == transition.Shape:
			v.text = fmt.Sprintf("machine.Shape(%s).Field(%d)", v.text, f.Index)
		default:
			v.text = fmt.Sprintf("%s.Arg(%d)", v.text, f.Index)
		}
	}
	return v
}

// value compiles an expression. What it builds is on Go's heap.
func (s *scope) value(expr model.Expr) value {
	switch e := expr.(type) {
	case *model.Ref:
		return s.variable(e.Var)
	case *model.Lit:
		return value{text: s.pkg.Literal(e.Value), rep: repOf(e.Value.Con().Sort), literal: true}
	case *model.Subst:
		args := s.terms(model.Children(e))
		return boxedValue(fmt.Sprintf("term.Substitute(%s, []string{%s.Text()}, []Term{%s})", args[0], args[2], args[1]))
	case *model.Call:
		return s.call(e)
	}
	e := expr.(*model.Build)
	con, text := s.pkg.Con(e.Con), ""
	switch {
	case e.Con.Alias.IsZero() && len(e.Args) == 0:
		return boxedValue(con + ".Constant()")
	case e.Con.Alias.IsZero() && transition.Inline(e.Con):
		r := repOf(e.Con.Operands[0].Sort)
		if text = call(con+".Of"+word[r], s.as(s.value(e.Args[0]), r)); r != textRep {
			return boxedValue(text)
		}
	default:
		text = call(con+".New", s.terms(e.Args)...)
	}
	if transition.Ground(e) {
		text = s.constant(text)
	}
	return boxedValue(text)
}

// allocate returns the call that puts the result of a step in the heap.
func (s *scope) allocate(step *transition.Allocate) string {
	adopt := func(text string) string {
		if !s.arena {
			return text
		}
		return call("m.Adopt", s.at(), text)
	}
	switch e := step.Expr.(type) {
	case *model.Build:
		if con := s.pkg.Con(e.Con); e.Con.Alias.IsZero() && transition.Inline(e.Con) {
			return call("m.Text", s.at(), con, s.as(s.value(e.Args[0]), textRep))
		} else if e.Con.Alias.IsZero() {
			return call("m.Build", append([]string{s.at(), con}, s.terms(e.Args)...)...)
		}
	case *model.Subst:
		bind := fmt.Sprintf("machine.Bind{Value: %t, Many: %t}", step.Value, e.Many)
		return adopt(call("m.Substitute", slices.Concat([]string{s.at()}, s.terms(model.Children(e)), []string{bind})...))
	case *model.Call:
		if e.Func.Effect != nil {
			return s.call(e).text
		}
	}
	v := s.value(step.Expr)
	if v.rep == textRep || v.rep == borrowed {
		return call("m.Text", s.at(), "machine.String", s.as(v, textRep))
	}
	return adopt(v.text)
}

// fault returns what a step panics with, if it is a call of error or errorAt.
func (s *scope) fault(step transition.Step) string {
	if c, ok := step.(*transition.Compute); ok {
		if e, ok := c.Expr.(*model.Call); ok && e.Func.Diverges() {
			at := s.at()
			if len(e.Args) == 2 {
				place := s.value(e.Args[0])
				if place.rep == borrowed {
					place.rep = boxed
				}
				at = call(at+".On", s.as(place, boxed))
			}
			return call("m.Run.Fault", at, s.as(s.value(e.Args[len(e.Args)-1]), textRep))
		}
	}
	return ""
}

// operations holds the Go for each, in which $at is the site, $e the effect and $args the arguments.
var operations = map[model.Op]string{
	model.Ask: "m.Current($e)", model.Get: "m.Current($e)", model.Put: "m.Put($e, $args)", transition.Swap: "m.Swap($e, $args)",
	model.Tell: "m.Tell($at, $e, $args)", transition.Mark: "m.Listen($e)", transition.Since: "m.Heard($at, $e, $args)",
	model.Push: "m.Bind($at, $e, $args)", model.Pop: "m.Unbind($e)", model.Find: "m.Find($at, $e, $args)", model.Has: "m.Has($e, $args)",
	model.New: "m.New($at, $args)", model.Read: "m.Read($at, $args)", model.Write: "m.Write($at, $e, $args)",
	model.ReadLine: "m.ReadLine($at)", model.Print: "m.Print($at, $args)",
}

// builtins is operations for the built-in functions, but for operators and those
// that are simply methods of the run.
var builtins = map[model.Builtin]string{
	"AddInt": "lift.AddInt($at, $args)", "SubtractInt": "lift.SubtractInt($at, $args)", "MultiplyInt": "lift.MultiplyInt($at, $args)",
	"DivideInt": "lift.DivideInt($at, $args)", "Remainder": "lift.RemainderInt($at, $args)", "NegateInt": "lift.NegateInt($at, $args)",
	"Truncate": "lift.Truncate($at, $args)", "ToFloat": "lift.Real($args)", "Sqrt": "math.Sqrt($args)", "NegateFloat": "-($args)",
	"ParseInt": "lift.ParseInt($args)", "ParseFloat": "lift.ParseFloat($args)", "Trim": "strings.TrimSpace($args)",
	"NameOf": "lift.NameOf($args)", "ToId": "$args", "Not": "!($args)", "Empty": "term.EmptyMap", "Fresh": "term.Fresh($args)",
	"Lookup": "term.Option(term.Lookup($args))", "Fill": "m.Outward().Fill($at, $args)",
}

func (s *scope) call(e *model.Call) value {
	fn := e.Func
	if fn.Diverges() {
		return boxedValue(call("machine.Fail", s.fault(&transition.Compute{Expr: e})))
	}
	args, texts := make([]value, len(e.Args)), make([]string, len(e.Args))
	callee := s.Callee(fn)
	for i, arg := range e.Args {
		r := boxed
		if callee != nil {
			r = s.newScope(callee).rep(callee.Params[i])
		} else if fn.Effect == nil || fn.Op == model.Print {
			r = repOf(fn.Params[i])
		}
		if args[i] = s.value(arg); i == 0 && !s.staging && analysis.Scans(e) {
			args[i] = value{text: call("m.Run.Scanned", s.at(), s.as(args[i], textRep)), rep: textRep}
		}
		texts[i] = s.as(args[i], r)
	}
	fill := func(template string) string {
		return strings.NewReplacer("$at", s.at(), "$args", strings.Join(texts, ", ")).Replace(template)
	}
	switch {
	case callee != nil:
		return boxedValue(call(s.procs[callee], append([]string{"m", s.at()}, texts...)...))
	case fn.Op == model.Has:
		return value{text: fill(strings.Replace(operations[fn.Op], "$e", s.effect(fn.Effect), 1)), rep: boolRep}
	case fn.Effect != nil:
		return boxedValue(fill(strings.Replace(operations[fn.Op], "$e", s.effect(fn.Effect), 1)))
	case fn.Builtin == "":
		return value{text: call(s.pkg.Function(fn), append([]string{"f", "at"}, texts...)...), rep: repOf(fn.Result)}
	}
	v := value{rep: repOf(fn.Result)}
	switch {
	case fn == model.EqualFunc || fn == model.UnequalFunc:
		for i, arg := range e.Args {
			if r := repOf(analysis.SortOf(arg)); r != boxed {
				args[i] = value{text: s.operand(args[i], r), rep: r}
			}
		}
		v.text, v.operator = s.equality(args[0], args[1], fn == model.EqualFunc), true
	case builtins[fn.Builtin] != "":
		v.text = fill(builtins[fn.Builtin])
	case len(args) == 2 && fn.Name != "++" && strings.ContainsAny(fn.Name, "+-*/<>&|"):
		r := repOf(fn.Params[0])
		if v.text, v.operator = s.operand(args[0], r)+" "+fn.Name+" "+s.operand(args[1], r), true; v.rep == floatRep {
			// The conversion keeps Go from fusing two operations into one rounding.
			v.text, v.operator = call("float64", v.text), false
		}
	default:
		v.text = fill(s.frameOfRun() + "." + string(fn.Builtin) + "($at, $args)")
	}
	if s.arena && (fn.Builtin == "Substring" || fn.Builtin == "Trim") {
		// The arena counts a string by its length, so it must not keep a longer one alive.
		v.text = call("strings.Clone", v.text)
	}
	return v
}

// equality returns a test that two values are equal, or that they are not.
func (s *scope) equality(a, b value, equal bool) string {
	r, operator, not := a.rep, " == ", ""
	if r == boxed {
		r = b.rep
	}
	if !equal {
		operator, not = " != ", "!"
	}
	switch r {
	case boxed:
		return not + call("m.Run.Equal", s.at(), a.text, b.text)
	case floatRep:
		// NaN is equal to itself here.
		return not + call("term.Equal", s.as(a, boxed), s.as(b, boxed))
	case borrowed:
		r = textRep
	}
	if r == boolRep && b.literal && equal {
		return map[string]string{"true": "", "false": "!"}[b.text] + s.operand(a, r)
	}
	return s.operand(a, r) + operator + s.operand(b, r)
}
