package typeset

import (
	"slices"
	"strings"

	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/render"
	"github.com/slift-lang/slift/internal/tools/judgement"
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
				parts, written[f.Func] = append(parts, render.Function(f.Func)), true
			}
		}
	}
	for _, f := range doc.Functions {
		if !written[f.Func] {
			parts = append(parts, render.Function(f.Func))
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
		return text + render.Alias(c.Con)
	}
	text += c.Signature() + "\n" + prefixed("", c.Binds())
	if c.Variable {
		text += "variable " + c.Name + "\n"
	}
	for _, rule := range c.Rules {
		// A default rule is shown for sugar only if it is all that was asked for.
		if len(c.Translation) > 0 && rule.Default && len(c.Rules) > 1 {
			continue
		}
		for _, steps := range rule.Derivations {
			text += "//\n" + prefixed("// ", derivation(steps, func(s judgement.Step) string { return metaStep(steps[0], s) }))
		}
		text += render.Rule(rule.Rule)
	}
	text += c.SeenThrough()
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
