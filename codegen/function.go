package codegen

import (
	"fmt"
	"slices"
	"strings"

	"github.com/slift-lang/slift/internal/model"
)

// A version is a function compiled for one binding time of each argument.
type version struct {
	*model.Func
	name  string
	times string // a time for each argument; empty unless the function is staged
	slots bool
}

// A time tells when an argument is known, and whether it is good.
type time byte

const (
	openTerm time = 'o'
	closed   time = 's'
	goodData time = 'S'
	late     time = 'd'
	lateGood time = 'D'
)

func timeOf(v value, good bool) time {
	switch {
	case v.open:
		return openTerm
	case v.static && good:
		return goodData
	case v.static:
		return closed
	case good:
		return lateGood
	}
	return late
}

func (v *version) static(i int) bool {
	return v.times != "" && time(v.times[i]) != late && time(v.times[i]) != lateGood
}

// goType returns the type of the dynamic part of a staged function.
func (v *version) goType() string {
	params := []string{"*lift.Frame"}
	for i, p := range v.Params {
		if !v.static(i) {
			params = append(params, string(repOf(p)))
		}
	}
	return call("func", params...) + " Term"
}

// version returns a version of fn, which functions will compile.
func (g *generator) version(fn *model.Func, times string, slots bool) *version {
	if i := slices.IndexFunc(g.versions, func(v *version) bool { return v.Func == fn && v.times == times && v.slots == slots }); i >= 0 {
		return g.versions[i]
	}
	hint := "fn" + exported(fn.Name)
	if fn.Effect != nil {
		hint += exported(fn.Effect.Name)
	}
	g.versions = append(g.versions, &version{fn, g.global.fresh(hint), times, slots})
	return g.versions[len(g.versions)-1]
}

// functions returns the functions and entries that the rules turned out to need.
func (g *generator) functions() string {
	var out printer
	for i := 0; i < len(g.versions); i++ {
		if v := g.versions[i]; v.Clauses == nil {
			out.line("%s", g.extern(v))
		} else {
			out.line("%s%s", comment(v.name+" is the function "+v.Name+".", v.Doc), g.function(v))
		}
	}
	for _, e := range g.entries {
		out.line("var %s = %s\n", e.name, e.text)
	}
	return out.String()
}

func (g *generator) function(v *version) string {
	b := g.newBody()
	b.fn, b.staged, b.slots = v, g.effects.Interprets(v.Func), v.slots
	var early, known, params, args []string
	for _, e := range g.ownEffects(v.Clauses) {
		b.handles[e] = b.local(e.Name)
		early = append(early, b.handles[e]+" "+handleType(e))
	}
	good := make([]bool, len(v.Params))
	for i, sort := range v.Params {
		p := value{text: b.local(paramHint(v.Clauses, i, "x")), rep: repOf(sort), static: v.static(i)}
		if b.staged {
			t := time(v.times[i])
			p.open, good[i] = t == openTerm, t == goodData || t == lateGood
		}
		if b.params = append(b.params, p); p.static {
			early, known = append(early, p.text+" "+string(p.rep)), append(known, p.as(boxed))
		} else {
			params, args = append(params, p.text+" "+string(p.rep)), append(args, p.text)
		}
	}
	result := repOf(v.Result)
	if b.staged {
		result = boxed
	}
	b.clauses(v.Name, v.Clauses, good, dest{rep: result, tail: true})
	code := b.counted(b.staged || g.effects.Recursive(v.Func))
	nests := b.nests && g.effects.Recursive(v.Func)

	if !b.staged {
		signature := call("", slices.Concat([]string{"f *lift.Frame", "at lift.Site"}, early, params)...) + " " + string(result)
		if !nests {
			return fmt.Sprintf("func %s%s {\n%s}\n", v.name, signature, join(code))
		}
		inner := g.global.fresh(v.name + "Body")
		args = slices.Concat([]string{"f", "at"}, b.handlesFor(v.Func), args)
		return fmt.Sprintf("func %s%s {\n%s}\n\nfunc %s%s {\n%s}\n", v.name, signature, b.guarded(call(inner, args...), result), inner, signature, join(code))
	}
	header := call("func", append([]string{"f *lift.Frame"}, params...)...) + " Term {"
	statements := slices.Concat([]statement{{text: "return " + header}}, code, []statement{{text: "}"}})
	if nests {
		inner := b.local("body")
		statements[0].text = inner + " := " + header
		statements = append(statements, statement{text: "return " + header + "\n" + b.guarded(call(inner, append([]string{"f"}, args...)...), boxed) + "}"})
	}
	return fmt.Sprintf("func %s *%s {\nreturn lift.Specialize(s, %q, []Term{%s}, func(s lift.Stage) %s {\n%s})\n}\n",
		call(v.name, append([]string{"s lift.Stage"}, early...)...), v.goType(), g.ImportPath+"."+v.name,
		strings.Join(known, ", "), v.goType(), join(append(b.static(), statements...)))
}

// guarded returns the body of a function that counts the depth of a call.
func (b *body) guarded(call string, r rep) string {
	return fmt.Sprintf("var %[1]s %[2]s\nif f.Descend(1) {\n%[1]s = lift.Hop(f, at, func() %[2]s { return %[3]s })\n} else {\n%[1]s = %[3]s\n}\nf.Ascend(1)\nreturn %[1]s\n",
		b.local("result"), r, call)
}

// paramHint returns the name that some clause gives to parameter i.
func paramHint(clauses []*model.Clause, i int, otherwise string) string {
	for _, c := range clauses {
		if v := model.VarOf(c.Patterns[i]); v != nil && v.Name != "" && v.Name != "_" {
			return v.Name
		}
	}
	return otherwise
}
