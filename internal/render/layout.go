package render

import (
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/slift-lang/slift/internal/model"
)

const (
	width = 100
	// maxIndent keeps the text of a deeply nested rule in proportion to the rule.
	maxIndent = 40
)

// equation returns "head := body", on as many lines as it needs.
func (p *printer) equation(head string, body model.Expr) string {
	l := &layout{printer: p}
	l.write(head + " :=")
	l.after(body, 2)
	return l.out.String() + "\n"
}

// A layout breaks what does not fit on a line: after each let, before each
// branch, and before each operand.
type layout struct {
	*printer
	out    strings.Builder
	column int
}

func (l *layout) write(text string) {
	l.out.WriteString(text)
	l.column += utf8.RuneCountInString(text)
}

func (l *layout) newline(indent int) {
	l.column = min(indent, maxIndent)
	l.out.WriteString("\n" + strings.Repeat(" ", l.column))
}

// fitted writes the prefix and e if they fit on the current line.
func (l *layout) fitted(prefix string, e model.Expr, need int) bool {
	nodes := 0
	model.Walk(e, func(model.Expr) bool { nodes++; return nodes < width })
	if nodes >= width {
		return false
	}
	text := prefix + l.flat(e, need)
	if l.column+utf8.RuneCountInString(text) > width {
		return false
	}
	l.write(text)
	return true
}

// after writes a body on the current line if it fits, and else from a new one.
func (l *layout) after(e model.Expr, indent int) {
	if !l.fitted(" ", e, bodyLevel) {
		l.newline(indent)
		l.expr(e, bodyLevel, indent)
	}
}

// expr writes e, on a line that has the given indent.
func (l *layout) expr(e model.Expr, need, indent int) {
	if !isLet(e) || need > bodyLevel {
		if l.fitted("", e, need) {
			return
		}
	}
	switch e := e.(type) {
	case *model.Match:
		if need > matchLevel || need == matchLevel && isLet(e) {
			l.write("(")
			l.newline(indent + 2)
			l.match(e, indent+2)
			l.write(")")
		} else {
			l.match(e, indent)
		}
		return
	case *model.Delay:
		l.write("(" + l.handles(e))
		l.expr(e.Body, bodyLevel, indent+1)
		l.write(")")
		return
	case *model.Call:
		if slices.ContainsFunc(e.Args, func(arg model.Expr) bool { _, ok := arg.(*model.Delay); return ok }) {
			l.operands(l.function(e.Func), e.Args, need, indent)
			return
		}
	case *model.Build:
		if !e.Con.Container() && len(e.Args) > 0 {
			l.operands(l.con(e.Con), e.Args, need, indent)
			return
		}
	case *model.Apply:
		if need < atomLevel {
			l.write(l.interp(e.Interp) + "(")
			for i, arg := range e.Args {
				if i > 0 {
					l.write(", ")
				}
				l.expr(arg, bodyLevel, indent)
			}
			l.write(")")
			return
		}
	}
	l.write(l.flat(e, need))
}

// operands writes an application, and starts a line for an operand that does not fit.
func (l *layout) operands(head string, args []model.Expr, need, indent int) {
	if need == atomLevel {
		l.write("(")
		defer l.write(")")
	}
	l.write(head)
	for _, arg := range args {
		if !l.fitted(" ", arg, atomLevel) {
			l.newline(indent + 2)
			l.expr(arg, atomLevel, indent+2)
		}
	}
}

func (l *layout) match(m *model.Match, indent int) {
	if isLet(m) {
		step := l.step(m)
		l.write(step)
		if step == "" {
			l.write("let " + l.flat(m.Branches[0].Pattern, orLevel) + " = ")
			l.expr(explicit(m.Subject), matchLevel, indent)
		}
		message := l.orElse(m)
		if message != "" && l.column+utf8.RuneCountInString(message) >= width {
			l.newline(indent + 1)
		}
		l.write(message + ";")
		l.newline(indent)
		l.expr(m.Branches[0].Body, bodyLevel, indent)
		return
	}
	l.expr(explicit(m.Subject), orLevel, indent)
	l.write(" : (")
	if b := m.Branches[0]; len(m.Branches) == 1 {
		// A check reads as one more step, so what follows it is not indented.
		l.write(l.condition(b))
		l.after(b.Body, indent)
		l.write(")")
		return
	}
	for i, c := range l.cases(m) {
		if i > 0 {
			l.write(",")
		}
		l.newline(indent + 2)
		l.write(c.condition)
		l.after(c.body, indent+4)
	}
	l.write(")")
}
