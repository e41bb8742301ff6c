package render

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/settings"
	"github.com/slift-lang/slift/lift/notation"
	"github.com/slift-lang/slift/lift/term"
)

// arrow returns a signature.
func arrow(params []string, result *term.Sort) string {
	switch {
	case len(params) == 0:
		return result.String()
	case len(params) > 1 || params[0][0] == '(':
		return "(" + strings.Join(params, ", ") + ") -> " + result.String()
	}
	return params[0] + " -> " + result.String()
}

func (n *names) signature(c *model.Con) string {
	params := mapped(c.Operands, func(o term.Operand) string {
		if o.Inferred {
			return "inferred " + o.Sort.String()
		}
		return o.Sort.String()
	})
	for _, computed := range c.Computed {
		sort := sortAtom(c.Operands[computed.Operand].Sort)
		if computed.Func == nil {
			params[computed.Operand] = "implicit " + sort + " " + computed.Name()
		} else {
			params[computed.Operand] = "computed " + sort + " " + n.function(computed.Func)
		}
	}
	return n.con(c) + " : " + arrow(params, c.Sort) + "\n"
}

// sortAtom returns a sort as it stands beside other words.
func sortAtom(sort *term.Sort) string {
	text := sort.String()
	if strings.Contains(text, " ") && text[0] != '(' && text[0] != '[' {
		return "(" + text + ")"
	}
	return text
}

// operandNames returns a distinct name for each operand of c.
func operandNames(c *model.Con, space nameSpace) []string {
	return mapped(c.Operands, func(o term.Operand) string {
		if o.Name == "" || o.Name == "_" {
			return space.claim(letter(o.Sort))
		}
		return space.claim(o.Name)
	})
}

// letter returns the usual name for a term of a sort.
func letter(sort *term.Sort) string {
	switch {
	case sort.Kind == term.IdKind:
		return "x"
	case sort.Kind == term.ListKind:
		return letter(sort.Args[0]) + "s"
	case sort.Name != "" && 'A' <= sort.Name[0] && sort.Name[0] <= 'Z':
		return strings.ToLower(sort.Name[:1])
	}
	return "a"
}

func (n *names) binds(lang *model.Language, c *model.Con) string {
	return Binds(lang, c, n.con(c), operandNames(c, nameSpace{"in": 1, "later": 1}))
}

// Binds returns the line that declares what c binds, with the given names for c and its operands; or "".
func Binds(lang *model.Language, c *model.Con, name string, operands []string) string {
	at := func(i int) string { return operands[i] }
	var clauses []string
	for i, o := range c.Operands {
		if len(o.Binders) > 0 {
			clauses = append(clauses, strings.Join(mapped(o.Binders, at), " ")+" in "+at(i))
		}
		if o.Sequential {
			clauses = append(clauses, at(i)+" in later "+at(i))
		}
	}
	if len(c.Exports) > 0 {
		clauses = append(clauses, strings.Join(mapped(c.Exports, at), " "))
	}
	for i := range c.Operands {
		sorts := lang.BoundSorts(c, i)
		if len(sorts) > 0 {
			clauses = append(clauses, at(i)+" : "+strings.Join(mapped(sorts, (*term.Sort).String), " "))
		}
	}
	if len(clauses) == 0 {
		return ""
	}
	return fmt.Sprintf("binds %s %s : %s\n", name, strings.Join(operands, " "), strings.Join(clauses, ", "))
}

func (n *names) alias(c *model.Con) string {
	clause, fresh := &model.Clause{Patterns: c.Translation[0].Patterns}, map[string]*model.Var{}
	var restore func(model.Expr) model.Expr
	restore = func(e model.Expr) model.Expr {
		name := model.PrivateName(e)
		if name == "" {
			return model.Rewrite(e, restore)
		} else if fresh[name] == nil {
			fresh[name] = &model.Var{Name: name, Sort: term.IdSort, Fresh: true}
		}
		return model.Use(fresh[name])
	}
	clause.Body = restore(c.Translation[0].Body)
	p := newPrinter(n, clause)
	text := "alias " + p.flat(&model.Build{Con: c, Args: clause.Patterns}, bodyLevel) + " = " + p.flat(clause.Body, bodyLevel) + "\n"
	// The sort of an operand that the right-hand side leaves out cannot be inferred.
	if len(model.Vars(c.Translation[0].Body)) < len(clause.Patterns) {
		return n.signature(c) + text
	}
	return text
}

func (n *names) functionDecl(f *model.Func) string {
	text := n.function(f) + " : " + arrow(mapped(f.Params, (*term.Sort).String), f.Result) + "\n"
	if f.Extern {
		return "extern " + text
	}
	for _, clause := range f.Clauses {
		text += n.functionClause(f, clause)
	}
	return text
}

func (n *names) functionClause(f *model.Func, clause *model.Clause) string {
	p := newPrinter(n, clause)
	head, _ := p.application(n.function(f), clause.Patterns)
	if clause.Guard != nil {
		head += " | " + p.flat(clause.Guard, orLevel)
	}
	return p.equation(head, clause.Body)
}

func (n *names) effectDecl(e *model.Effect) string {
	text := "effect " + n.effect(e) + " : "
	if e.Extern {
		text = "extern " + text
	} else if e.Lasting {
		text += "lasting "
	}
	text += string(e.Kind)
	if e.Sort != nil {
		text += " " + sortAtom(e.Sort)
	}
	if e.Initial != nil {
		text += " = " + newPrinter(n, &model.Clause{Body: e.Initial}).flat(e.Initial, bodyLevel)
	}
	return text + "\n"
}

func (n *names) syntax(c *model.Con, form notation.Form, byCon map[*term.Con]*model.Con) string {
	w := formWriter{n, nameSpace{}, byCon}
	head := operandNames(c, w.space)
	items := w.items(form.Items, head, mapped(c.Operands, func(o term.Operand) *term.Sort { return o.Sort }))
	text := strings.Join(slices.Concat([]string{"syntax", n.con(c)}, head, []string{"=", items}), " ")
	if form.HasLevel {
		text += " [" + assoc(form) + strconv.Itoa(form.Level) + "]"
	}
	return text + "\n"
}

func assoc(form notation.Form) string {
	switch {
	case form.Assoc == notation.Left:
		return "left "
	case form.Assoc == notation.Right:
		return "right "
	case form.Items[0].Kind != notation.Token && form.Items[len(form.Items)-1].Kind != notation.Token:
		return "none "
	}
	return ""
}

type formWriter struct {
	*names
	space nameSpace
	byCon map[*term.Con]*model.Con
}

// items returns the items of a form or a group. In head, which holds the names of
// the operands, it puts the pattern of each operand that needs one.
func (w formWriter) items(items []notation.Item, head []string, sorts []*term.Sort) string {
	return strings.Join(mapped(items, func(item notation.Item) string {
		text := strconv.Quote(item.Text)
		switch i := item.Operand; item.Kind {
		case notation.Token:
		case notation.Operand:
			text = head[i]
			if item.Via != nil {
				head[i] = "(" + w.con(w.byCon[item.Via]) + " " + text + ")"
			}
			if item.Pattern != "" {
				text += " `" + item.Pattern + "`"
			}
			if item.Style != nil {
				text += settings.WriteText(*item.Style)
			}
		case notation.Flag:
			text = "{" + w.items(item.Items, nil, nil) + "}?"
			if i >= 0 {
				text = head[i] + "=" + text
			}
		default:
			text, head[i] = w.group(item, sorts[i].Args[0])
		}
		if item.Spaced {
			text = strconv.Quote(" " + item.Text)
		}
		if item.Tight {
			return "~ " + text
		}
		return text
	}), " ")
}

func (w formWriter) group(item notation.Item, element *term.Sort) (text, pattern string) {
	sorts := []*term.Sort{element}
	if element.Kind == term.TupleKind {
		sorts = element.Args
	}
	head := mapped(sorts, func(sort *term.Sort) string { return w.space.claim(letter(sort)) })
	text = w.items(item.Items, head, sorts)
	if item.Text != "" {
		text += " / " + strconv.Quote(item.Text)
	}
	pattern = strings.Join(head, ", ")
	if element.Kind == term.TupleKind {
		pattern = "(" + pattern + ")"
	}
	switch item.Kind {
	case notation.Optional:
		return "{" + text + "}?", "(some " + pattern + ")"
	case notation.OneOrMore:
		return "{" + text + "}+", "[" + pattern + "]"
	}
	return "{" + text + "}*", "[" + pattern + "]"
}
