// Package typeset writes a judgement.Document in the formats of slift derive:
// the meta-language, rules drawn for a terminal, LaTeX and JSON.
//
// The document has settled what each formula says. A format only places the
// formulas, and sees to it that an author's text stays text.
package typeset

import (
	"slices"
	"strings"
	"unicode"

	"github.com/slift-lang/slift/internal/tools/judgement"
)

// rows packs the premises into rows of about the given width. A premise that is
// wider than that is broken.
func rows(premises []judgement.Formula, columns int) (all [][]judgement.Text) {
	used := columns
	for _, premise := range premises {
		lines := premise.Text.Wrap(columns)
		for _, line := range lines {
			if used += len(gap) + line.Width(); used > columns || len(lines) > 1 {
				all, used = append(all, nil), line.Width()
			}
			all[len(all)-1] = append(all[len(all)-1], line)
		}
		if len(lines) > 1 {
			used = columns
		}
	}
	return all
}

// gap parts two premises.
const gap = "    "

// wrapped breaks the lines of b that are wider than the given width.
func wrapped(b judgement.Block, columns int) (lines judgement.Block) {
	for _, line := range b {
		for i, part := range line.Text.Wrap(columns - line.Indent - 4) {
			lines = append(lines, judgement.Line{Indent: line.Indent + 4*min(i, 1), Text: part})
		}
	}
	return lines
}

func substitutions(c *judgement.Construct) judgement.Block {
	return slices.Concat(mapped(c.Substitutions, judgement.Substitution.Block)...)
}

// harmless replaces the control characters that a terminal would obey.
func harmless(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsControl(r) && r != '\n' && r != '\t' {
			return unicode.ReplacementChar
		}
		return r
	}, text)
}

// prefixed returns the lines of text, each after the prefix and before a newline.
func prefixed(prefix, text string) string {
	var out strings.Builder
	for line := range strings.Lines(text) {
		out.WriteString(strings.TrimRight(prefix+line, " \n") + "\n")
	}
	return out.String()
}

// nothing says why a document has no construct.
func nothing(doc *judgement.Document) string {
	return doc.Language.Main().Name + " has no translation rules of its own; --all shows the whole language."
}

// mapped never returns nil, which JSON would write as null.
func mapped[A, B any](items []A, f func(A) B) []B {
	results := make([]B, len(items))
	for i, item := range items {
		results[i] = f(item)
	}
	return results
}
