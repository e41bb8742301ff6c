package typeset

import (
	"slices"
	"strings"

	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/render"
	"github.com/slift-lang/slift/internal/tools/judgement"
	"github.com/slift-lang/slift/lift/term"
)

// Meta returns the rules in the meta-language. Derivations and substitution, which
// it has no syntax for, are comments; they want a document that is ByName.
func Meta(doc *judgement.Document) string {
	var parts []string
	written := map[*model.Func]bool{}
	for _, c := range doc.Constructs {
		parts = append(parts, metaConstruct(c))
		for _, f := range doc.Functions {
			if c.Delegates(f.Func) {
				parts, written[f.Func] = append(parts, metaFunction(f)), true
			}
		}
	}
	for _, f := range doc.Functions {
		if !written[f.Func] {
			parts = append(parts, metaFunction(f))
		}
	}
	if len(parts) == 0 {
		return prefixed("// ", nothing(doc))
	}
	return strings.Join(parts, "\n")
}

func metaConstruct(c *judgement.Construct) string {
	text := prefixed("// ", c.Comment())
	if c.Abbreviation {
		if clause := c.Translation[0]; len(model.Vars(clause.Body)) < len(clause.Patterns) {
			text += c.Signature() + "\n"
		}
		return text + "alias " + strings.Replace(render.Translation(c.Con), " => ", " = ", 1)
	}
	text += c.Signature() + "\n" + prefixed("", c.Binds())
	if c.Variable {
		text += "variable " + c.Name + "\n"
	}
	for _, rule := range c.Rules {
		for _, steps := range rule.Derivations {
			text += "//\n" + prefixed("// ", derivation(steps, func(s judgement.Step) string { return metaStep(steps[0], s) }))
		}
		text += render.Rule(rule.Rule)
	}
	for _, s := range c.Substitutions {
		text += prefixed("// ", s.Block().String())
	}
	return text
}

// metaStep returns a step as the body of a rule for the first, so that the
// operands have the same names in every step.
func metaStep(first, step judgement.Step) string {
	left := first.Expr.(*model.Apply)
	whole := left.Args[0].(*model.Build)
	clause := &model.Clause{Patterns: slices.Concat(whole.Args, left.Args[1:]), Body: step.Expr}
	text := render.Rule(&model.Rule{Interp: left.Interp, Con: whole.Con, Clauses: []*model.Clause{clause}})
	// A string in a pattern may hold ":=" too.
	quoted := false
	for i := 0; i < len(text); i++ {
		switch {
		case quoted && text[i] == '\\':
			i++
		case text[i] == '"':
			quoted = !quoted
		case !quoted && strings.HasPrefix(text[i:], ":="):
			return strings.TrimSpace(strings.ReplaceAll(text[i+2:], "\n  ", "\n"))
		}
	}
	return text
}

// metaFunction returns the declaration of f. Render writes a function only after
// the translation rule that it was made for, so it is given a rule to cut off.
func metaFunction(f judgement.Definition) string {
	owner := &model.Con{Con: &term.Con{Sort: f.Result}, Decl: model.Decl{Module: f.Module, Pos: f.Pos}, Translation: make([]*model.Clause, 1)}
	text := render.Derived(&model.Language{Modules: []*model.Module{f.Module}, Cons: []*model.Con{owner}, Funcs: []*model.Func{f.Func}})
	_, text, _ = strings.Cut(text, "\n\n")
	return text
}
