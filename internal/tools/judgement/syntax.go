package judgement

import (
	"slices"
	"strings"

	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/render"
	"github.com/slift-lang/slift/internal/settings"
	"github.com/slift-lang/slift/lift/notation"
	"github.com/slift-lang/slift/lift/term"
)

// A Notation is one way to write a construct.
type Notation struct {
	Text Text
	// Closed says that it has no level, and is tighter than any that has.
	Closed bool
	Level  int
	// Assoc is "left", "right" or "none" for a form with operands at both edges, and else empty.
	Assoc string
}

// applicationOfName is the level of a construct that has no notation.
const applicationOfName = 90

func (p *printer) notations(c *model.Con, operands []model.Expr) []Notation {
	names := mapped(operands, p.flat)
	if len(c.Forms) == 0 || p.byName(c) {
		parts := []Text{token(c.Name)}
		for i, o := range c.Operands {
			if o.Written() {
				parts = append(parts, names[i])
			}
		}
		return []Notation{{Text: join(parts, " "), Closed: len(parts) == 1, Level: applicationOfName}}
	}
	sorts := mapped(c.Operands, func(o term.Operand) *term.Sort { return o.Sort })
	return mapped(c.Forms, func(form notation.Form) Notation {
		n := Notation{Text: itemsText(form.Items, names, sorts), Level: form.Level}
		first, last := form.Items[0], form.Items[len(form.Items)-1]
		if !form.HasLevel {
			ends := lastOperands(form.Items, sorts)
			nests := slices.ContainsFunc(ends, func(s *term.Sort) bool { return s.Kind == term.ProgramKind })
			lone := len(form.Items) == 1 && first.Kind == notation.Operand
			n.Closed = !(first.Kind == notation.Token && len(ends) > 0 || nests && !lone)
		} else if first.Kind != notation.Token && last.Kind != notation.Token {
			n.Assoc = [...]string{notation.None: "none", notation.Left: "left", notation.Right: "right"}[form.Assoc]
		}
		return n
	})
}

// lastOperands returns the sorts of what the text of the items can end with.
func lastOperands(items []notation.Item, sorts []*term.Sort) (ends []*term.Sort) {
	for _, item := range slices.Backward(items) {
		switch {
		case item.Kind == notation.Token:
			return ends
		case item.Kind == notation.Flag:
			continue
		case item.Via != nil:
			return append(ends, item.Via.Operands[0].Sort)
		case item.Kind == notation.Operand:
			return append(ends, sorts[item.Operand])
		}
		ends = append(ends, lastOperands(item.Items, elementSorts(sorts[item.Operand]))...)
		if item.Kind == notation.OneOrMore {
			break
		}
	}
	return ends
}

func elementSorts(container *term.Sort) []*term.Sort {
	if element := container.Args[0]; element.Kind == term.TupleKind {
		return element.Args
	}
	return container.Args
}

func itemsText(items []notation.Item, names []Text, sorts []*term.Sort) Text {
	var parts []Text
	for i, item := range items {
		closes := item.Kind == notation.Token && slices.Contains([]string{",", ")", "[", "]"}, item.Text)
		opened := i > 0 && items[i-1].Kind == notation.Token && slices.Contains([]string{"(", "["}, items[i-1].Text)
		if i > 0 && !item.Tight && !closes && !opened {
			parts = append(parts, mark(" "))
		}
		switch {
		case item.Kind == notation.Token:
			parts = append(parts, token(item.Text))
		case item.Via != nil:
			parts = append(parts, variable(letter(item.Via.Operands[0].Sort)))
		case item.Kind == notation.Operand:
			parts = append(parts, names[item.Operand])
		case item.Kind == notation.Flag:
			if item.Operand >= 0 {
				parts = append(parts, names[item.Operand], mark("="))
			}
			parts = append(parts, enclose("{", itemsText(item.Items, nil, nil), "}?"))
		default:
			parts = append(parts, groupText(item, elementSorts(sorts[item.Operand])))
		}
		if item.Style != nil {
			parts = append(parts, mark(settings.WriteText(*item.Style)))
		}
		if item.Pattern != "" {
			parts = append(parts, enclose(" ⟨matches ", token(item.Pattern), "⟩"))
		}
	}
	return concat(parts...)
}

func groupText(item notation.Item, sorts []*term.Sort) Text {
	text := itemsText(item.Items, mapped(sorts, func(s *term.Sort) Text { return variable(letter(s)) }), sorts)
	if item.Text != "" {
		text = concat(text, mark(" / "), token(item.Text))
	}
	return enclose("{", text, "}"+[...]string{notation.Optional: "?", notation.ZeroOrMore: "*", notation.OneOrMore: "+"}[item.Kind])
}

// Arrow returns the sorts of a signature as the meta-language writes them.
func Arrow(params []*term.Sort, result *term.Sort) string {
	return arrow(mapped(params, (*term.Sort).String), result)
}

func arrow(params []string, result *term.Sort) string {
	switch {
	case len(params) == 0:
		return result.String()
	case len(params) > 1 || params[0][0] == '(':
		return "(" + strings.Join(params, ", ") + ") -> " + result.String()
	}
	return params[0] + " -> " + result.String()
}

// Signature returns the declaration of the construct's sorts.
func (c *Construct) Signature() string { return strings.TrimSuffix(render.Signature(c.Con), "\n") }

// Binds returns the declaration of what the construct binds, or "".
func (c *Construct) Binds() string {
	return strings.TrimSuffix(render.Binds(c.lang, c.Con, c.Name, c.OperandNames), "\n")
}

// BoundSorts returns the sorts of variable that operand i binds, if the language has several.
func (c *Construct) BoundSorts(i int) []*term.Sort { return c.lang.BoundSorts(c.Con, i) }
