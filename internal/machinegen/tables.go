package machinegen

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/slift-lang/slift/internal/analysis"
	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/transition"
	"github.com/slift-lang/slift/lift/heap"
)

var heapNames = map[heap.Kind]string{heap.Go: "heap.Go", heap.MarkSweep: "heap.MarkSweep", heap.Copying: "heap.Copying"}

// fields is the fields of a composite literal that are not zero.
type fields []string

func (f *fields) add(set bool, format string, args ...any) {
	if set {
		*f = append(*f, fmt.Sprintf(format, args...))
	}
}

func (f fields) String() string { return "{" + strings.Join(f, ", ") + "}" }

func (f fields) lines() string { return "{\n" + strings.Join(append(f, "}"), ",\n") }

// tables returns the engine, and the functions by which it reaches the steps and the host.
func (g *generator) tables(options Options) string {
	var variables, fill, functions printer
	for i, h := range g.Interps {
		name, dispatch := g.interps[h.Interp], g.pkg.Global("dispatch", h.Name)
		variables.line("%s machine.Interp", name)
		functions.WriteString(g.dispatcher(dispatch, h))
		var interp fields
		interp.add(true, "Terms: e.Function(%s)", dispatch)
		interp.add(len(h.Params) > 1, "Extras: %d", len(h.Params)-1)
		interp.add(h.Values, "Values: true")
		interp.add(len(h.Staged) > 0, "Whole: &machine.Part{Interp: &%s, Entry: %d}", name, len(g.Entries)+i)
		interp.add(len(h.Staged) > 0, "Rules: map[*term.Con]*machine.Rule%s", g.rules(h).lines())
		fill.line("%s = machine.Interp%s", name, interp.lines())
	}
	for i, entry := range g.Entries {
		part := g.part(entry)
		part.add(i > 0, "Entry: %d", i)
		variables.line("%s machine.Part", g.entries[i])
		fill.line("%s = machine.Part%s", g.entries[i], part)
	}
	for _, p := range g.Functions {
		if !p.Direct {
			variables.line("%s *machine.Code", g.codes[p])
			fill.line("%s = e.Function(%s)", g.codes[p], g.procs[p])
		}
	}
	for _, fn := range g.Externs {
		function := g.pkg.Global("host", externName(fn))
		variables.line("%s *machine.Code", g.externs[fn])
		fill.line("%s = e.Function(%s)", g.externs[fn], function)
		functions.WriteString(g.extern(function, fn))
	}
	return fmt.Sprintf("// These are set by %[1]s, since they and the steps refer to each other.\nvar (\n%[2]s)\n\n%[3]s\n"+
		"// %[1]s returns the abstract machine that runs programs.\nvar %[1]s = sync.OnceValue(func() *machine.Engine {\ne := &machine.Engine%[4]s\n%[5]sreturn e\n})\n\n%[6]s",
		Engine, &variables, &g.declarations, g.engine(options).lines(), &fill, &functions)
}

func (g *generator) engine(options Options) (engine fields) {
	var effects fields
	for _, e := range g.Effects {
		var effect fields
		effect.add(true, "Effect: %s", g.pkg.Effect(e))
		effect.add(e.Initial != nil, "Initial: true")
		effect.add(e.Lasting, "Lasting: true")
		effect.add(g.Nested(e), "Nested: true")
		effects = append(effects, effect.String())
	}
	engine.add(true, "Explicit: %t, Heap: %s, Stress: %t", options.Explicit, heapNames[options.Heap], options.Stress)
	engine.add(true, "Start: &%s, Replaces: %s", g.interps[g.Lang.Run], g.pkg.Interp(g.Lang.Run))
	if variable, _ := analysis.Inputs(g.Lang); variable != nil {
		engine.add(true, "Variable: %s", g.pkg.Con(variable))
	}
	engine.add(true, "Args: %d, Room: %d, Entries: %d", g.Args, g.Room, len(g.Entries)+len(g.Interps))
	engine.add(len(effects) > 0, "Effects: []machine.Effect%s", effects.lines())
	return engine
}

func (g *generator) rules(h *transition.Interp) (rules fields) {
	for _, p := range h.Staged {
		var rule, parts fields
		for _, part := range p.Parts {
			parts = append(parts, g.part(part).String())
		}
		rule.add(true, "Run: %s", g.procs[p])
		rule.add(p.Constant, "Constant: true")
		rule.add(p.Rescopes, "Rescopes: true")
		if p.Applies != nil {
			rule.add(true, "Applies: &machine.Application{Function: %s, Entry: &%s}", g.pkg.Con(p.Applies.Con()), g.entries[p.Applies.Index])
		}
		rule.add(len(parts) > 0, "Parts: []machine.Part%s", parts.lines())
		rules.add(true, "%s: %s", g.pkg.Con(p.Rule.Con), rule)
	}
	return rules
}

func (g *generator) part(p *transition.Part) (part fields) {
	var binds fields
	for _, b := range p.Binds {
		var bind fields
		bind.add(true, "Variable: %s", g.pkg.Con(b.Variable))
		bind.add(b.Value, "Value: true")
		bind.add(b.Many, "Many: true")
		binds = append(binds, bind.String())
	}
	part.add(p.Interp != nil, "Interp: &%s", g.interps[p.Interp])
	part.add(p.Kept != 0, "Kept: %s", kept(p.Kept))
	part.add(p.Built, "Built: true")
	part.add(p.Substitutes, "Substitutes: true")
	part.add(p.Thunk, "Thunk: true")
	part.add(len(binds) > 0, "Binds: []machine.Bind%s", binds)
	if !p.Whole {
		part.add(true, "Open: %s", g.open(p))
	}
	return part
}

func kept(n int) string {
	if n == transition.Tail {
		return "machine.Tail"
	}
	return strconv.Itoa(n)
}

// open returns the function that makes the term of a part, and its names.
func (g *generator) open(p *transition.Part) string {
	s := g.newScope(p.Proc)
	s.staging = true
	exprs := []model.Expr{p.Term}
	for _, b := range p.Binds {
		exprs = append(exprs, b.Names)
	}
	var fresh string
	for _, v := range model.Vars(exprs...) {
		if v.Fresh {
			fresh += fmt.Sprintf("%s := term.Text(term.Fresh(%q))\n", s.name(v), v.Name)
		}
	}
	texts, names := s.terms(exprs), "nil"
	if len(texts) > 1 {
		names = "[]Term" + fields(texts[1:]).String()
	}
	body := "return " + texts[0] + ", " + names
	if fresh != "" {
		body = "\n" + fresh + body + "\n"
	}
	return "func(f *lift.Frame, at lift.Site, t Term) (Term, []Term) { " + body + " }"
}

func (g *generator) dispatcher(name string, h *transition.Interp) string {
	var out printer
	out.line("func %s(m *machine.Machine, c *machine.Code) Term {\nt := m.Args[0]", name)
	if len(h.OnTerms) > 0 {
		out.line("switch t.Con() {")
		for _, p := range h.OnTerms {
			out.line("case %s:\nreturn %s(m, c, t)", g.pkg.Con(p.Rule.Con), g.procs[p])
		}
		out.line("}")
	}
	out.line("panic(m.Run.NoRule(m.At(), %q, t))\n}\n", h.Name)
	return out.String()
}

// extern returns the function that calls the host, which may pause the run.
func (g *generator) extern(name string, fn *model.Func) string {
	var out printer
	out.line("func %s(m *machine.Machine, c *machine.Code) Term {", name)
	if fn.Op == model.Ask {
		out.line("if local := m.Current(%s); !local.IsZero() {\nreturn local\n}", g.effect(fn.Effect))
	}
	args := make([]string, len(fn.Params))
	for i := range args {
		args[i] = "x" + strconv.Itoa(i+1)
	}
	answer, result := g.pkg.CallHost(fn, "m.Outward()", "m.At()", args)
	for i, arg := range args {
		// The host is given no term for an empty tuple.
		if slices.Contains(strings.FieldsFunc(answer, func(r rune) bool { return strings.ContainsRune("(),. ", r) }), arg) {
			out.line("%s := m.Export(m.Args[%d])", arg, i)
		}
	}
	results := "err"
	if result != "" {
		results = "result, err"
	}
	out.line("%s := %s\nif err != nil {\nreturn m.Refused(c, %q, err)\n}\nm.Keep(c, 0)", results, answer, externName(fn))
	switch {
	case fn.Op == model.Tell:
		out.line("return m.Tell(m.At(), %s, m.Args[0])", g.effect(fn.Effect))
	case result == "":
		out.line("return term.Unit")
	default:
		out.line("return m.Import(m.At(), m.Scratch().Given(m.At(), %q, %s))", externName(fn), result)
	}
	out.line("}\n")
	return out.String()
}
