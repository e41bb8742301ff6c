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

// externs returns the functions and operations that the host implements.
func (g *generator) externs() []*model.Func {
	externs := slices.DeleteFunc(slices.Clone(g.lang.Funcs), func(fn *model.Func) bool { return !fn.Extern })
	for _, e := range g.lang.Effects {
		for _, op := range e.Ops {
			if e.Extern && !op.Op.Delays(len(op.Params)-1) {
				externs = append(externs, op)
			}
		}
	}
	return externs
}

func externName(fn *model.Func) string {
	if fn.Effect != nil {
		return fn.Effect.Name
	}
	return fn.Name
}

func (g *generator) hostMethod(fn *model.Func) string {
	taken := newNamespace()
	for _, other := range g.externs() {
		hint := exported(externName(other))
		if other.Op == model.Put {
			hint = "Set" + hint
		}
		if name := taken.fresh(hint); other == fn {
			return name
		}
	}
	return ""
}

// hostInterface returns the declaration of Host, or "" if there is no extern.
func (g *generator) hostInterface() string {
	if len(g.externs()) == 0 {
		return ""
	}
	var out printer
	out.line("// A Host implements the language's externs. An error or a panic in a method ends the\n// run with an *Error. Runs that share a Host may call it at the same time.\ntype Host interface {")
	for _, fn := range g.externs() {
		params, results := []string{"context.Context"}, "error"
		for _, p := range fn.Params {
			params = append(params, goType(p, g.termType))
		}
		if !fn.Result.Equal(term.UnitSort) {
			results = "(" + goType(fn.Result, g.termType) + ", error)"
		}
		doc := g.hostMethod(fn) + " is the function " + fn.Name + "."
		if fn.Effect != nil {
			doc = g.hostMethod(fn) + " is the operation " + fn.FullName() + "."
		}
		out.line("%s%s %s", comment(doc, fn.Doc), call(g.hostMethod(fn), params...), results)
	}
	out.line("}\n")
	return out.String()
}

func (g *generator) externFunction(fn *model.Func) string {
	hint := "fn" + exported(fn.Name)
	if fn.Effect != nil {
		hint += exported(fn.Effect.Name)
	}
	return g.name(g.global, nameKey{role: "extern", fn: fn}, hint)
}

// externRep returns how the function that calls the host takes or gives a sort. On a machine
// it may be suspended, and has terms alone.
func (g *generator) externRep(sort *term.Sort) prim.Rep {
	if g.hasMachine() {
		return prim.Term
	}
	return prim.RepOf(sort)
}

func (e *emitter) callExtern(s *ir.Step, handle string) value {
	args := []string{"f", e.at()}
	if handle != "" {
		args = append(args, handle)
	}
	for i, arg := range s.Args {
		args = append(args, e.arg(arg, e.externRep(s.Func.Params[i])))
	}
	return value{text: call(e.externFunction(s.Func), args...), rep: e.externRep(s.Func.Result)}
}

// extern returns the function that calls the host.
func (g *generator) extern(fn *model.Func) string {
	context := []string{"at lift.Site"}
	if fn.Effect != nil {
		context = append(context, "effect "+handleType(fn.Effect))
	}
	var params []value
	args := []string{"f.Context()"}
	for i, sort := range fn.Params {
		x := value{text: "x" + strconv.Itoa(i+1), rep: g.externRep(sort)}
		params = append(params, x)
		args = append(args, g.forHost(sort, x))
	}
	declarations := mapped(params, func(x value) string { return x.text + " " + x.rep.GoType() })
	r := g.externRep(fn.Result)
	name := strconv.Quote(externName(fn))

	var out printer
	out.line("func %s %s {", call(g.externFunction(fn), slices.Concat([]string{"f *lift.Frame"}, context, declarations)...), r.GoType())
	if fn.Op == model.Ask {
		out.line("local := effect.Ask(f)\nif !local.IsZero() {\nreturn %s\n}", boxed("local").as(r))
	}
	results := "result, err"
	if fn.Result.Equal(term.UnitSort) {
		results = "err"
	}
	out.line("%s := lift.HostFor[Host](f, at, %s).%s", results, name, call(g.hostMethod(fn), args...))
	retry := ""
	if g.hasMachine() {
		retry = g.retry(&out, fn, context, params)
	} else {
		out.line("f.CheckHost(at, %s, err)", name)
	}
	if fn.Op == model.Tell {
		out.line("effect.Tell(f, at, %s)", params[0].as(prim.Term))
	}
	result := "result"
	switch {
	case fn.Result.Equal(term.UnitSort):
		result = unit.text
	case g.hasMachine():
		result = call("f.Import", "at", call("f.Given", "at", name, g.toTerm(fn.Result, result)))
	case r == prim.Term:
		result = call("f.Given", "at", name, g.toTerm(fn.Result, result))
	case r == prim.Time:
		// Generated code compares times with ==, which would see a zone or a monotonic clock.
		result += ".UTC()"
	case r == prim.Text:
		out.line("f.Alloc(at, len(result))")
	}
	out.line("return %s\n}\n\n%s", result, retry)
	return out.String()
}

// forHost returns an argument as the Go data that the host takes.
func (g *generator) forHost(sort *term.Sort, x value) string {
	switch {
	case prim.IsBase(sort):
		return x.as(prim.RepOf(sort))
	case g.hasMachine():
		return g.passed(sort, "f", "at", call("f.Export", "at", x.text))
	}
	return g.passed(sort, "f", "at", x.text)
}

// retry writes what a machine does with an error of the host, which may ask it to pause. It
// returns the declaration of the frame that then calls the host again.
func (g *generator) retry(out *printer, fn *model.Func, context []string, params []value) string {
	frameType := g.global.fresh("frame" + exported(externName(fn)))
	names := mapped(context, func(declaration string) string { return strings.Fields(declaration)[0] })
	record := []string{"&" + frameType + fields(names).String(), "0", "0"}
	again := slices.Concat([]string{"f"}, mapped(names, func(name string) string { return "n." + name }))
	for i, x := range params {
		record = append(record, x.text)
		again = append(again, fmt.Sprintf("saved[%d]", i))
	}
	out.line("if err != nil {\nf.Refuse(at, %q, err)\nreturn %s\n}", externName(fn), call("f.Suspend", record...))
	return fmt.Sprintf("type %s struct {\n%s\n}\n\n// Resume calls the host again.\nfunc (n *%[1]s) Resume(f *lift.Frame, _ int, saved []Term, _ Term) Term {\nreturn %[3]s\n}\n",
		frameType, strings.Join(context, "\n"), call(g.externFunction(fn), again...))
}

// passed returns a term as the Go data that the host takes, with the cost of its lists counted.
func (g *generator) passed(sort *term.Sort, frame, site, t string) string {
	switch sort.Kind {
	case term.ListKind, term.OptionKind:
		t = call(frame+".Passed", site, t)
	case term.TupleKind:
		fields := make([]string, len(sort.Args))
		for i, arg := range sort.Args {
			fields[i] = fieldName(sort, i) + ": " + g.passed(arg, frame, site, fmt.Sprintf("%s.Field(%d)", t, i))
		}
		return goType(sort, g.termType) + "{" + strings.Join(fields, ", ") + "}"
	}
	return fromTerm(sort, t, g.termType, unfolded)
}
