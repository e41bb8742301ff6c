package judgement

import (
	"slices"

	"github.com/slift-lang/slift/internal/model"
)

const (
	// Columns is the width that formulas are laid out for.
	Columns = 80
	// maxIndent keeps a deeply nested rule on the page.
	maxIndent = 32
)

// A layout breaks an expression that does not fit a line: after each let, before
// each branch, and before each computation.
type layout struct {
	*printer
	lines Block
}

// block returns e after a head, such as the left side of an equation.
func (p *printer) block(head Text, e model.Expr) Block {
	l := &layout{p, Block{{Text: head}}}
	if head == nil {
		l.expr(e, bodyLevel, 0)
	} else {
		l.after(e, 2)
	}
	return l.lines
}

func (l *layout) write(t Text) {
	last := &l.lines[len(l.lines)-1]
	last.Text = concat(last.Text, t)
}

func (l *layout) newline(indent int) { l.lines = append(l.lines, Line{Indent: min(indent, maxIndent)}) }

// fitted writes the prefix and e if they fit on the current line.
func (l *layout) fitted(prefix string, e model.Expr, need int) bool {
	nodes := 0
	model.Walk(e, func(model.Expr) bool { nodes++; return nodes < Columns })
	if nodes >= Columns {
		return false
	}
	text, last := concat(mark(prefix), l.at(e, need)), l.lines[len(l.lines)-1]
	if last.Indent+last.Text.Width()+text.Width() > Columns-8 {
		return false
	}
	l.write(text)
	return true
}

func (l *layout) after(e model.Expr, indent int) {
	if !l.fitted(" ", e, bodyLevel) {
		l.newline(indent)
		l.expr(e, bodyLevel, indent)
	}
}

func (l *layout) expr(e model.Expr, need, indent int) {
	if l.fitted("", e, need) {
		return
	}
	switch e := e.(type) {
	case *model.Match:
		if need > matchLevel || need == matchLevel && isLet(e) {
			l.write(mark("("))
			l.newline(indent + 2)
			l.match(e, indent+2)
			l.write(mark(")"))
		} else {
			l.match(e, indent)
		}
		return
	case *model.Delay:
		l.write(concat(mark("("), l.handles(e)))
		l.expr(e.Body, bodyLevel, indent+1)
		l.write(mark(")"))
		return
	case *model.Call:
		if need <= applicationLevel && slices.ContainsFunc(e.Args, isDelay) {
			l.write(function(e.Func.FullName()))
			for _, arg := range e.Args {
				if !l.fitted(" ", arg, atomLevel) {
					l.newline(indent + 2)
					l.expr(arg, atomLevel, indent+2)
				}
			}
			return
		}
	}
	l.write(l.at(e, need))
}

func isDelay(e model.Expr) bool { _, ok := e.(*model.Delay); return ok }

func (l *layout) match(m *model.Match, indent int) {
	for isLet(m) {
		l.write(l.let(m))
		l.expr(m.Subject, matchLevel, indent)
		l.write(mark(";"))
		l.newline(indent)
		body := m.Branches[0].Body
		if !isLet(body) {
			l.expr(body, bodyLevel, indent)
			return
		}
		m = body.(*model.Match)
	}
	l.expr(m.Subject, orLevel, indent)
	l.write(mark(" : ("))
	for i, b := range m.Branches {
		if i > 0 {
			l.write(mark(","))
		}
		l.newline(indent + 2)
		l.write(l.condition(b))
		l.after(b.Body, indent+4)
	}
	l.write(mark(")"))
}
