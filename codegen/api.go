package codegen

import (
	_ "embed"
	"fmt"
	"slices"
	"strings"

	"github.com/slift-lang/slift/internal/analysis"
	"github.com/slift-lang/slift/internal/model"
)

//go:embed api.go.txt
var apiText string

func (g *generator) packageDoc() string {
	m := g.lang.Main()
	return comment(
		fmt.Sprintf("Package %s reads, checks and runs programs of the language %s.", g.Package, m.Name),
		m.Doc,
		"[Eval] runs a program once. [Compile] checks one, with typed inputs, and returns a\n"+
			"[Program] to run many times, from any number of goroutines. Each run has the limits\n"+
			"of its [Options], and every fault is an [*Error] with a place in the program.",
		"If the language has variables, the runtime's package env gives its programs the fields of a\n"+
			"Go struct, Go functions, or JSON. Pass it [Language].",
		"To give the language a meaning of your own, implement [Algebra] and fold a term from\n"+
			"[Parse] with it. [Builder] makes a program without text, and [NewLanguage] overrides rules.")
}

// envImport returns the import that puts package env in a copy of the runtime, if programs can have inputs.
func (g *generator) envImport() string {
	variable, _ := analysis.Inputs(g.lang)
	if variable == nil {
		return ""
	}
	return fmt.Sprintf("\n// A copy of the runtime has this too, for the program that embeds the language.\n_ %q\n", g.runtime+"/env")
}

// api returns what a program that embeds the language uses.
func (g *generator) api() string {
	host := g.hostInterface()
	fill := strings.NewReplacer("$IN", "any", "$PARAM", "", "$TYPE", "struct{}", "$HOST", "struct{}{}")
	if host != "" {
		fill = strings.NewReplacer("$IN", "Host", "$PARAM", ", host Host", "$TYPE", "Host", "$HOST", "host")
	}
	return fill.Replace(apiText) + "\n" + g.codecs() + host + g.language()
}

func (g *generator) language() string {
	var out printer
	var language, phases, rules, effects fields
	fieldNames := newNamespace()
	out.line("// Algebras holds an algebra for each interpretation; nil stands for the language's own.\n// A method returns a lift.Rule, or a term of other constructs to stand for its own.\ntype Algebras struct {")
	for _, h := range g.lang.Interps {
		field := fieldNames.fresh(exported(h.Name))
		out.line("%s %s", field, g.termAlgebra())
		rules.add(true, "%s: %s(a.%s)", g.interp(h), g.dispatcher(h), field)
	}
	for _, h := range g.lang.Phases() {
		phases = append(phases, g.interp(h))
	}
	for _, e := range g.lang.Effects {
		if e.Initial != nil {
			effects.add(true, "{Effect: %s, Value: func(f *lift.Frame) Term {\n%s}}", g.effect(e), g.initial(e))
		} else if e.Kind == model.Reader || e.Kind == model.Writer {
			effects.add(true, "{Effect: %s}", g.effect(e))
		}
	}
	language.add(true, "Name: %q, Grammar: grammar, Start: %s", g.lang.Main().Name, g.sort(g.lang.Start))
	language.add(true, "Result: %s, Cons: constructors", g.sort(g.lang.Run.Result))
	language.add(true, "Phases: []*lift.Interp%s, Run: %s", phases, g.interp(g.lang.Run))
	if g.lang.Check != nil {
		language.add(true, "Check: %s", g.interp(g.lang.Check))
	}
	language.add(true, "Rules: map[*lift.Interp]func(Term) Term%s", rules.lines())
	language.add(len(effects) > 0, "Effects: []lift.Initial%s", effects.lines())
	computed := g.computed()
	language.add(len(computed) > 0, "Computed: []lift.Computed%s", computed.lines())
	variable, context := analysis.Inputs(g.lang)
	if variable != nil {
		language.add(true, "Variable: %s", g.con(variable))
		language.add(true, "GoTypes: %s", g.goTypes())
	}
	if context != nil {
		language.add(true, "InputScope: lift.Scope(%s)", g.effect(context))
	}
	language.add(true, "Compiled: true")
	language.add(true, "Staging: &lift.Staging%s", g.staging().lines())
	language.add(len(g.externs()) > 0, "Externs: true")
	out.line("}\n\n// NewLanguage returns the language with other algebras, for Config.Language.")
	out.line("func NewLanguage(a Algebras) *lift.Language {\nl := &lift.Language%s", language.lines())
	out.line("if %s {\nl.Staging.OwnRules = true", g.notReplaced(func(h *model.Interp) bool { return g.effects.Reaches(g.lang.Run, h) }))
	if g.hasMachine() {
		out.line("// Other rules for running leave that to the algebras, on the host stack and Go's heap.\nl.Engine = %s", g.Machine.engine())
	}
	declaration, statement := g.recheck()
	out.line("}\n%sreturn l\n}\n\n%s", statement, declaration)
	return out.String()
}

// notReplaced returns the test that the algebras of some interpretations are the language's own.
func (g *generator) notReplaced(counts func(*model.Interp) bool) string {
	var tests []string
	fieldNames := newNamespace()
	for _, h := range g.lang.Interps {
		field := fieldNames.fresh(exported(h.Name))
		if counts(h) {
			tests = append(tests, "a."+field+" == nil")
		}
	}
	return strings.Join(tests, " && ")
}

// staging returns the fields of the language's lift.Staging.
func (g *generator) staging() fields {
	p := g.program
	var staging, open, values fields
	for _, h := range g.lang.Interps {
		open.add(p.Scoped(h) && !p.Slots(h), "%s", g.interp(h))
	}
	cons := p.ValueCons
	for _, c := range g.lang.Cons {
		evaluated, isValue := cons[c]
		var operands fields
		for i, needed := range evaluated {
			operands.add(needed, "%d", i)
		}
		if isValue {
			values.add(true, "%s: %s", g.con(c), operands)
		}
	}
	staging.add(len(open) > 0, "Open: []*lift.Interp%s", open)
	if p.Evaluator != nil {
		staging.add(true, "Evaluator: %s", g.interp(p.Evaluator))
	}
	staging.add(len(values) > 0, "Values: map[*term.Con][]int%s", values.lines())
	staging.add(len(p.DataSorts) > 0, "Data: []*term.Sort%s", fields(mapped(p.DataSorts, g.sort)))
	var exposing fields
	for _, c := range g.lang.Cons {
		exposes := func(h *model.Interp) bool { return p.Rules[h.Rules[c]] != nil && p.Rules[h.Rules[c]].MayExpose() }
		exposing.add(slices.ContainsFunc(g.lang.Interps, exposes), "%s", g.con(c))
	}
	staging.add(len(exposing) > 0, "Exposing: []*term.Con%s", exposing)
	staging.add(p.Opens(), "Opens: true")
	return staging
}
