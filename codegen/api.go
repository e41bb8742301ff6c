package codegen

import (
	_ "embed"
	"fmt"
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
		"To give the language a meaning of your own, implement [Algebra] and fold a term from\n"+
			"[Parse] with it. [Builder] makes a program without text, and [NewLanguage] overrides rules.")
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
	variable, context := analysis.Inputs(g.lang)
	if variable != nil {
		language.add(true, "Variable: %s", g.con(variable))
	}
	if context != nil {
		language.add(true, "InputScope: lift.Scope(%s)", g.effect(context))
	}
	language.add(g.hasMachine(), "Engine: engineFor(a)")
	language.add(len(g.externs()) > 0, "Externs: true")
	out.line("}\n\n// NewLanguage returns the language with other algebras, for Config.Language.")
	out.line("func NewLanguage(a Algebras) *lift.Language {\nreturn &lift.Language%s\n}", language.lines())
	return out.String()
}

// initial returns the body of the function that gives an effect its first value.
func (g *generator) initial(e *model.Effect) string {
	b := g.newBody()
	b.clause = e.Initial
	b.code = []statement{{"at", "at := ", "lift.SiteAt(0)", true}}
	b.freshNames(e.Initial)
	b.emit(e.Initial, dest{rep: boxed})
	return join(b.code)
}
