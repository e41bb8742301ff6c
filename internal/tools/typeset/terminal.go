package typeset

import (
	"strings"

	"github.com/slift-lang/slift/internal/tools/judgement"
)

// Terminal returns the rules as plain text, with premises over a bar.
func Terminal(doc *judgement.Document) string {
	var parts []string
	for _, c := range doc.Constructs {
		head := c.Signature() + "\n" + prefixed("  ", c.Comment()) + prefixed("  ", c.Binds())
		for _, t := range c.Translations {
			head += indented(t)
		}
		parts = append(parts, head)
		for _, rule := range c.Rules {
			for _, steps := range rule.Derivations {
				parts = append(parts, prefixed("  ", derivation(steps, func(s judgement.Step) string { return wrapped(s.Block, 94).String() })))
			}
			for _, path := range rule.Inferences {
				parts = append(parts, prefixed("  ", drawn(path)))
			}
			if len(rule.Inferences) == 0 {
				parts = append(parts, indented(rule.Compact))
			}
		}
		if len(c.Substitutions) > 0 {
			parts = append(parts, indented(substitutions(c)))
		}
	}
	for _, f := range doc.Functions {
		parts = append(parts, f.Name+" : "+judgement.Arrow(f.Params, f.Result)+"\n"+prefixed("  ", f.Doc)+indented(f.Equations))
	}
	if len(parts) == 0 {
		return harmless(nothing(doc)) + "\n"
	}
	return harmless(strings.Join(parts, "\n"))
}

func indented(b judgement.Block) string { return prefixed("  ", wrapped(b, 100).String()) }

func drawn(rule judgement.Inference) string {
	columns := max(judgement.Columns-len(rule.Name)-4, judgement.Columns/2)
	above, below := rows(rule.Premises, columns), rows([]judgement.Formula{rule.Conclusion}, columns)
	width := func(row []judgement.Text) int {
		n := len(gap) * (len(row) - 1)
		for _, t := range row {
			n += t.Width()
		}
		return n
	}
	bar := 0
	for _, row := range append(above, below...) {
		bar = max(bar, width(row))
	}
	centred := func(rows [][]judgement.Text) string {
		return strings.Join(mapped(rows, func(row []judgement.Text) string {
			return strings.Repeat(" ", (bar-width(row))/2) + strings.Join(mapped(row, judgement.Text.String), gap) + "\n"
		}), "")
	}
	return centred(above) + strings.Repeat("─", bar) + " " + rule.Name + "\n" + centred(below)
}

// derivation returns a chain of equations, each with its reason under it.
func derivation(steps []judgement.Step, text func(judgement.Step) string) string {
	var out strings.Builder
	out.WriteString(text(steps[0]) + "\n")
	for _, step := range steps[1:] {
		out.WriteString("  = " + strings.ReplaceAll(text(step), "\n", "\n    ") + "\n      by " + step.Reason + "\n")
	}
	return out.String()
}
