package codegen

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/slift-lang/slift/internal/model"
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
			doc = g.hostMethod(fn) + " is the operation " + fn.Effect.Name + "." + fn.Name + "."
		}
		out.line("%s%s %s", comment(doc, fn.Doc), call(g.hostMethod(fn), params...), results)
	}
	out.line("}\n")
	return out.String()
}

// extern returns the function that calls the host.
func (g *generator) extern(v *version) string {
	params, args, name := []string{"f *lift.Frame", "at lift.Site"}, []string{"f.Context()"}, quoted(externName(v.Func))
	if v.Effect != nil {
		params = append(params, "effect "+handleType(v.Effect))
	}
	var first value
	for i, p := range v.Params {
		x := value{text: "x" + strconv.Itoa(i+1), rep: repOf(p)}
		if params = append(params, x.text+" "+string(x.rep)); x.rep == boxed {
			args = append(args, g.passed(p, "f", "at", x.text))
		} else {
			args = append(args, x.text)
		}
		first = x
	}
	var out printer
	r := repOf(v.Result)
	out.line("func %s %s {", call(v.name, params...), r)
	switch v.Op {
	case model.Ask:
		out.line("if local := effect.Ask(f); !local.IsZero() {\nreturn %s\n}", value{text: "local", rep: boxed}.as(r))
	case model.Tell:
		out.line("effect.Tell(f, at, %s)", first.as(boxed))
	}
	answer := fmt.Sprintf("lift.HostFor[Host](f, at, %s).%s", name, call(g.hostMethod(v.Func), args...))
	if v.Result.Equal(term.UnitSort) {
		out.line("f.CheckHost(at, %s, %s)\nreturn term.Unit\n}", name, answer)
		return out.String()
	}
	result := "result"
	if r == boxed {
		result = call("f.Given", "at", name, g.toTerm(v.Result, result))
	}
	out.line("result, err := %s\nf.CheckHost(at, %s, err)", answer, name)
	if r == textRep {
		out.line("f.Alloc(at, len(result))")
	}
	out.line("return %s\n}", result)
	return out.String()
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
