package codegen

import (
	"fmt"
	"slices"
	"strings"

	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/prim"
	"github.com/slift-lang/slift/lift/term"
)

// writable reports whether c has a method in the algebra interfaces.
func writable(c *model.Con) bool { return !c.Hidden && !c.Abbreviation }

func (g *generator) consOf(m *model.Module, keep func(*model.Con) bool) []*model.Con {
	return slices.DeleteFunc(slices.Clone(g.lang.Cons), func(c *model.Con) bool { return m != nil && c.Module != m || !keep(c) })
}

func visible(c *model.Con) bool { return !c.Hidden }

// rulesOf returns the rules that a module gives for h.
func (g *generator) rulesOf(m *model.Module, h *model.Interp) []*model.Rule {
	var rules []*model.Rule
	for _, c := range g.lang.Cons {
		if rule := h.Rules[c]; rule != nil && !c.Abbreviation && (rule.Module == m || rule.Module == nil && c.Module == m) {
			rules = append(rules, rule)
		}
	}
	return rules
}

// carried returns the sorts that some constructors have, or with nil those of Algebra.
// Go could not infer a type parameter for any other.
func (g *generator) carried(cons []*model.Con) []*model.Sort {
	used := map[string]bool{}
	if cons == nil {
		cons, used[g.lang.Start.Name] = g.consOf(nil, writable), true
	}
	for _, c := range cons {
		used[c.Sort.Name] = true
		for _, o := range c.Operands {
			goType(o.Sort, func(s *term.Sort) string {
				// An operand that programs do not write is a Term, so no method may ever show its sort.
				used[s.Name] = used[s.Name] || o.Written() || g.writes(s)
				return ""
			})
		}
	}
	return slices.DeleteFunc(slices.Clone(g.lang.Sorts), func(s *model.Sort) bool { return !used[s.Name] })
}

// writes reports whether programs can write a term of a sort.
func (g *generator) writes(s *term.Sort) bool {
	return slices.ContainsFunc(g.lang.Cons, func(c *model.Con) bool { return writable(c) && c.Sort.Equal(s) })
}

// typeParams returns the type parameters for the sorts that cons carry, in brackets.
func (g *generator) typeParams(cons []*model.Con, constraint string) string {
	var names []string
	for _, s := range g.carried(cons) {
		names = append(names, g.typeParam(s.Sort))
	}
	return "[" + strings.Join(names, ", ") + constraint + "]"
}

func (g *generator) moduleInterface(m *model.Module) string {
	return g.name(g.global, nameKey{role: "interface", module: m}, exported(m.Name)+"Algebra")
}

func (g *generator) moduleBuilder(m *model.Module) string {
	return g.name(g.global, nameKey{role: "builder", module: m}, "build"+exported(m.Name))
}

func (g *generator) moduleAlgebra(m *model.Module, h *model.Interp) string {
	return g.embedded(nameKey{role: "algebra", module: m, interp: h}, exported(m.Name)+exported(h.Name))
}

func (g *generator) union(h *model.Interp) string {
	return g.embedded(nameKey{role: "union", interp: h}, "Union"+exported(h.Name))
}

func (g *generator) requirement(e *model.Effect) string {
	return g.name(g.global, nameKey{role: "has", effect: e}, "Has"+g.accessor(e))
}

// requirements returns what some rules ask of their context.
func (g *generator) requirements(rules []*model.Rule) []string {
	var clauses []*model.Clause
	for _, rule := range rules {
		clauses = append(clauses, rule.Clauses...)
	}
	var names []string
	for _, e := range g.ownEffects(clauses) {
		names = append(names, g.requirement(e))
	}
	return names
}

// module returns the algebra interface of a module, and its algebras.
func (g *generator) module(m *model.Module) string {
	var out printer
	if cons := g.consOf(m, writable); len(cons) > 0 {
		name := g.moduleInterface(m)
		out.line("%stype %s%s interface {", comment(name+" has a method for each construct of the module "+m.Name+".", m.Doc), name, g.typeParams(cons, " any"))
		for _, c := range cons {
			_, decls := g.signature(c, g.typeParam)
			out.line("%s%s %s", comment(c.Doc), call(g.method(c), decls...), g.typeParam(c.Sort))
		}
		out.line("}\n")
	}
	builder := ""
	if cons := g.consOf(m, visible); len(cons) > 0 {
		builder = g.moduleBuilder(m)
		out.line("type %s struct{}\n", builder)
		for _, c := range cons {
			out.line("%s", g.builderMethod(c, builder))
		}
	}
	plain := false
	for _, h := range g.lang.Interps {
		rules := g.rulesOf(m, h)
		if len(rules) == 0 {
			plain = builder != ""
			continue
		}
		receiver := g.moduleAlgebra(m, h)
		doc := fmt.Sprintf("%s holds the rules of the module %s for the interpretation %s.", receiver, m.Name, h.Name)
		if needs := g.requirements(rules); len(needs) == 0 {
			out.line("%stype %s struct{ %s }\n", comment(doc), receiver, builder)
		} else {
			out.line("%stype %s[C interface{ %s }] struct {\n%s\nContext C\n}\n",
				comment(doc+"\nIt asks its context for its own effects, and for no others."), receiver, strings.Join(needs, "; "), builder)
			receiver += "[C]"
		}
		for _, rule := range rules {
			out.WriteString(g.ruleMethods(rule, receiver))
		}
	}
	if plain {
		out.line("type %s struct{ %s }", g.noRules(m), builder)
	}
	return out.String()
}

func (g *generator) builderMethod(c *model.Con, receiver string) string {
	names, decls := g.signature(c, g.termType)
	args := make([]value, len(names))
	for i, o := range c.Operands {
		args[i] = value{text: names[i], rep: prim.RepOf(o.Sort)}
		if args[i].rep == prim.Term || !o.Written() {
			args[i] = boxed(g.operandToTerm(o, names[i]))
		}
	}
	text, _ := g.construct(c, func(i int, r prim.Rep) string { return args[i].as(r) })
	doc := g.method(c) + " returns the term " + strings.Join(append([]string{c.Name}, names...), " ") + "."
	if slices.ContainsFunc(c.Operands, func(o term.Operand) bool { return o.Inferred }) {
		doc += " Give the zero Term for an operand that checking infers."
	}
	for _, computed := range c.Computed {
		doc += " Give the zero Term for " + names[computed.Operand] + ", which is computed."
	}
	return fmt.Sprintf("%sfunc (%s) %s Term { return %s }\n", comment(doc), receiver, call(g.method(c), decls...), text)
}

// algebras returns the unions of the modules' algebras, their context, and the folds.
func (g *generator) algebras() string {
	var out printer
	out.line("// An Algebra gives a meaning to each construct that programs can write, with a\n// Go type for each sort. Implement it to add an interpretation, and fold a term with it.")
	out.line("type Algebra%s interface {", g.typeParams(nil, " any"))
	var builders []string
	for _, m := range g.lang.Modules {
		if cons := g.consOf(m, writable); len(cons) > 0 {
			out.line("%s%s", g.moduleInterface(m), g.typeParams(cons, ""))
		}
		if len(g.consOf(m, visible)) > 0 {
			builders = append(builders, g.moduleBuilder(m))
		}
	}
	out.line("}\n\n// Builder is the Algebra that builds terms, for CompileTerm.\ntype Builder struct {\n%s\n}\n", strings.Join(builders, "\n"))
	for _, s := range g.carried(nil) {
		out.WriteString(g.fold(s.Sort))
	}
	out.WriteString(g.context())
	for _, h := range g.lang.Interps {
		out.WriteString(g.unionOf(h))
	}
	out.line("// layer applies the method for the root of t to its operands.\nfunc layer(a %s, t Term) Term {\nswitch t.Con().Name {", g.termAlgebra())
	for _, c := range g.consOf(nil, writable) {
		out.line("case %q:\nreturn a.%s", c.Name, call(g.method(c), arguments(c, g.termType, unfolded)...))
	}
	out.line("}\nreturn t\n}")
	return out.String()
}

func (g *generator) termAlgebra() string {
	return "Algebra[" + strings.Join(slices.Repeat([]string{"Term"}, len(g.carried(nil))), ", ") + "]"
}

func (g *generator) foldName(s *term.Sort) string {
	return g.name(g.global, nameKey{role: "fold", sort: s.Name}, "Fold"+exported(s.Name))
}

func (g *generator) fold(s *term.Sort) string {
	var out printer
	name := g.foldName(s)
	out.line("// %s interprets a term of sort %s with an algebra, operands first.\n// It panics on a term that no program could write.", name, g.typeParam(s))
	out.line("func %s%s(a Algebra%s, t Term) %s {\nswitch t = t.Syntax(); t.Con() {", name, g.typeParams(nil, " any"), g.typeParams(nil, ""), g.typeParam(s))
	for _, c := range g.consOf(nil, func(c *model.Con) bool { return writable(c) && c.Sort.Equal(s) }) {
		args := arguments(c, g.typeParam, func(s *term.Sort, text string) string { return call(g.foldName(s), "a", text) })
		out.line("case %s:\nreturn a.%s", g.con(c), call(g.method(c), args...))
	}
	out.line("}\npanic(%q + t.Con().Name)\n}\n", name+": no method for ")
	return out.String()
}

func (g *generator) context() string {
	var out printer
	out.line("// Context has each effect of the language. The algebras are joined over it.\ntype Context struct{}\n")
	for _, e := range g.lang.Effects {
		method := g.accessor(e) + "() " + handleType(e)
		out.line("%stype %s interface{ %s }\n", comment(g.requirement(e)+" is a context with the effect "+e.Name+".", e.Doc), g.requirement(e), method)
		out.line("// %s implements %s.\nfunc (Context) %s { return %s(%s) }\n", g.accessor(e), g.requirement(e), method, handleType(e), g.effect(e))
	}
	return out.String()
}

func (g *generator) dispatcher(h *model.Interp) string {
	return g.name(g.global, nameKey{role: "dispatch", interp: h}, "rules"+exported(h.Name))
}

func (g *generator) unionOf(h *model.Interp) string {
	var out printer
	name := g.union(h)
	doc := fmt.Sprintf("%s joins the modules' algebras for the interpretation %s.\nEmbed it in a struct to override a rule, and give that to NewLanguage.", name, h.Name)
	out.line("%stype %s struct {", comment(doc, h.Doc), name)
	for _, m := range g.lang.Modules {
		switch rules := g.rulesOf(m, h); {
		case len(g.requirements(rules)) > 0:
			out.line("%s[Context]", g.moduleAlgebra(m, h))
		case len(rules) > 0:
			out.line("%s", g.moduleAlgebra(m, h))
		case len(g.consOf(m, visible)) > 0:
			// One level deeper, so that any module's rule comes before it.
			out.line("%s", g.noRules(m))
		}
	}
	out.line("}\n\nfunc %s(a %s) func(Term) Term {\nif a == nil {\na = %s{}\n}\nreturn func(t Term) Term {", g.dispatcher(h), g.termAlgebra(), name)
	if hidden := g.consOf(nil, func(c *model.Con) bool { return c.Hidden && !c.Abbreviation && h.Rules[c] != nil }); len(hidden) > 0 {
		out.line("switch t.Con().Name {")
		for _, c := range hidden {
			out.line("case %q:\nreturn %s{}.%s", c.Name, name, call(g.method(c), arguments(c, g.termType, unfolded)...))
		}
		out.line("}")
	}
	out.line("return layer(a, t)\n}\n}\n")
	return out.String()
}

// noRules returns the algebra of a module for an interpretation that it has no rule for.
func (g *generator) noRules(m *model.Module) string {
	return g.name(g.global, nameKey{role: "plain", module: m}, "plain"+exported(m.Name))
}
