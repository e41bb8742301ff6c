package inspect

import (
	"slices"
	"strings"

	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/render"
	"github.com/slift-lang/slift/internal/syntax"
	"github.com/slift-lang/slift/lift/notation"
	"github.com/slift-lang/slift/lift/term"
)

// Constructs returns the constructor with a name, or else those that programs
// write with that token.
func Constructs(lang *model.Language, word string) []*model.Con {
	var found []*model.Con
	for _, c := range lang.Cons {
		if c.Name == syntax.Normal(word) {
			return []*model.Con{c}
		} else if !c.Hidden && slices.Contains(c.Tokens(), word) {
			found = append(found, c)
		}
	}
	return found
}

// anyItem reports whether test accepts one of the items, or one within a group.
func anyItem(items []notation.Item, test func(notation.Item) bool) bool {
	return slices.ContainsFunc(items, func(item notation.Item) bool { return test(item) || anyItem(item.Items, test) })
}

// Signature returns "name : (A, B) -> C".
func Signature(name string, params []*term.Sort, result *term.Sort) string {
	texts := make([]string, len(params))
	for i, p := range params {
		texts[i] = p.String()
	}
	operands := strings.Join(texts, ", ")
	if len(params) > 1 || strings.HasPrefix(operands, "(") {
		operands = "(" + operands + ")"
	}
	if operands != "" {
		operands += " -> "
	}
	return name + " : " + operands + result.String()
}

// ConSignature is Signature for a constructor.
func ConSignature(c *model.Con) string {
	params := make([]*term.Sort, len(c.Operands))
	for i, o := range c.Operands {
		params[i] = o.Sort
	}
	return Signature(c.Name, params, c.Sort)
}

// Rules returns, in the meta-language, what defines c: its signature, its
// notations, its translation rule, its rules, and those of its helpers.
func Rules(lang *model.Language, c *model.Con) string {
	var out strings.Builder
	out.WriteString(ConSignature(c) + "\n")
	for _, at := range c.FormsAt {
		if at.File != nil {
			out.WriteString(declarationAt(at.File.Text, at.Offset) + "\n")
		}
	}
	out.WriteString(render.Translation(c))
	for _, owner := range lang.Cons {
		if owner != c && owner.LiftedFrom != c {
			continue
		}
		parted := false
		for _, h := range lang.Interps {
			if rule := h.Rules[owner]; rule != nil {
				if !parted {
					out.WriteByte('\n')
				}
				parted = true
				out.WriteString(render.Rule(rule))
			}
		}
	}
	return out.String()
}

// declarationAt returns the line at an offset, and the indented lines that continue it.
func declarationAt(text string, offset int) string {
	text = text[strings.LastIndexByte(text[:offset], '\n')+1:]
	end := 0
	for line := range strings.Lines(text) {
		if end > 0 && line[0] != ' ' && line[0] != '\t' {
			break
		}
		end += len(line)
	}
	return strings.TrimSpace(text[:end])
}
