// Package render writes resolved rules and languages back as meta-language text.
//
// What it writes reads back the same. Variables, and in a standalone module all
// declarations, are known by their addresses and may share a name, so the
// printer gives each a name of its own first.
package render

import (
	"slices"
	"strings"

	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/lift/source"
)

// Expr returns e on one line.
func Expr(e model.Expr) string {
	return newPrinter(nil, &model.Clause{Body: e}).flat(e, bodyLevel)
}

// Verbatim is Expr, but prints the name of each variable as it is, whatever text that may be.
func Verbatim(e model.Expr) string {
	p := &printer{vars: map[*model.Var]string{}}
	for _, v := range model.Vars(e) {
		p.vars[v] = v.Name
	}
	return p.flat(e, bodyLevel)
}

// Rule returns the equations of a rule, each ending in a newline.
func Rule(rule *model.Rule) string { return (*names)(nil).rule(rule) }

// Translation returns the equations of c's translation rule in constructor form,
// each ending in a newline.
func Translation(c *model.Con) string {
	if c.Overload != nil {
		return cases(c)
	}
	var out strings.Builder
	for _, clause := range slices.Concat(c.Translation, c.Refusals) {
		p := newPrinter(nil, clause)
		out.WriteString(p.flat(&model.Build{Con: c, Args: clause.Patterns}, bodyLevel) + " => " + p.flat(clause.Body, bodyLevel))
		if clause.Message != nil {
			out.WriteString(" else " + message(clause.Message))
		}
		out.WriteString("\n")
	}
	return out.String()
}

// message returns what follows the else of a translation rule.
func message(fallback *model.Branch) string {
	text := fallback.Body.(*model.Call).Args[0]
	if !slices.Contains(model.Vars(text), model.VarOf(fallback.Pattern)) {
		return Expr(text)
	}
	return Expr(&model.Delay{Param: model.VarOf(fallback.Pattern), Body: text})
}

// Function returns the comment, the signature and the equations of f.
func Function(f *model.Func) string { return comment(f.Doc) + (*names)(nil).functionDecl(f) }

// Signature returns the declaration of the operands and the sort of c.
func Signature(c *model.Con) string { return (*names)(nil).signature(c) }

// Alias returns the declaration of the abbreviation c.
func Alias(c *model.Con) string { return (*names)(nil).alias(c) }

// SeenThrough returns the equations that derivation added to functions for the sugar c.
func SeenThrough(lang *model.Language, c *model.Con) (text string) {
	for _, f := range lang.Funcs {
		for _, clause := range f.Clauses {
			if clause.Sugar == c {
				text += (*names)(nil).functionClause(f, clause)
			}
		}
	}
	return text
}

// Derived returns what the translation rules of the main module come to: for
// each constructor and its helpers, the signature, the binders and the derived rules.
func Derived(lang *model.Language) string {
	var n *names
	var parts []string
	functions := map[source.Pos][]*model.Func{} // derivation declares one at its rule
	for _, f := range lang.Funcs {
		functions[f.Pos] = append(functions[f.Pos], f)
	}
	for _, c := range withHelpers(lang) {
		if !DefinedIn(lang.Main(), c) {
			continue
		}
		text := comment(Doc(c))
		if c.Abbreviation {
			text += n.alias(c)
		} else {
			text += n.signature(c) + n.binds(lang, c)
		}
		for _, h := range lang.Interps {
			rule := h.Rules[c]
			if rule != nil && !rule.Default {
				text += n.rule(rule)
			}
		}
		parts = append(parts, text+SeenThrough(lang, c))
		for _, f := range functions[c.Pos] {
			parts = append(parts, Function(f))
		}
		delete(functions, c.Pos)
	}
	if len(parts) == 0 {
		return comment(lang.Main().Name + " has no translation rules of its own; --standalone shows the whole language.")
	}
	return strings.Join(parts, "\n")
}

// withHelpers returns the constructors of lang, each followed by its helpers.
func withHelpers(lang *model.Language) []*model.Con {
	helpers := map[*model.Con][]*model.Con{}
	for _, c := range lang.Cons {
		helpers[c.LiftedFrom] = append(helpers[c.LiftedFrom], c)
	}
	var cons []*model.Con
	for _, c := range helpers[nil] {
		cons = append(append(cons, c), helpers[c]...)
	}
	return cons
}

// Doc returns what the author of c says of it, or what a helper is for.
func Doc(c *model.Con) string {
	if c.LiftedFrom != nil && c.Doc == "" {
		return "Code that " + c.LiftedFrom.Name + " runs later. Programs cannot write it."
	}
	return c.Doc
}

func comment(doc string) string {
	var out strings.Builder
	for line := range strings.Lines(doc) {
		out.WriteString(strings.TrimSpace("// "+strings.TrimSpace(line)) + "\n")
	}
	return out.String()
}

func (n *names) rule(rule *model.Rule) string {
	var out strings.Builder
	for _, clause := range rule.Clauses {
		p, arity := newPrinter(n, clause), len(rule.Con.Operands)
		args := slices.Concat([]model.Expr{&model.Build{Con: rule.Con, Args: clause.Patterns[:arity]}}, clause.Patterns[arity:])
		out.WriteString(p.equation(p.flat(&model.Apply{Interp: rule.Interp, Args: args}, bodyLevel), clause.Body))
	}
	return out.String()
}

// defaultRule returns the default rule of h.
func (n *names) defaultRule(h *model.Interp) string {
	p := newPrinter(n, h.Default)
	return p.equation(p.flat(&model.Apply{Interp: h, Args: h.Default.Patterns}, bodyLevel), h.Default.Body)
}

func mapped[A, B any](items []A, f func(A) B) []B {
	results := make([]B, len(items))
	for i, item := range items {
		results[i] = f(item)
	}
	return results
}
