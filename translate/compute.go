package translate

import (
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/lift/term"
)

type computation func(lang *model.Language, args []term.Value) term.Value

// computations are the built-in functions that the right of a translation rule may call.
var computations = map[model.Builtin]computation{
	"NameOf": func(_ *model.Language, v []term.Value) term.Value {
		name, _, _ := strings.Cut(v[0].Text(), "#")
		return term.Text(name)
	},
	"ToId":    func(_ *model.Language, v []term.Value) term.Value { return v[0] },
	"Show":    func(l *model.Language, v []term.Value) term.Value { return term.Text(l.Grammar.FormatResult(v[0])) },
	"Concat":  func(_ *model.Language, v []term.Value) term.Value { return term.Text(v[0].Text() + v[1].Text()) },
	"Append":  func(_ *model.Language, v []term.Value) term.Value { return term.Prepend(v[0].Slice(), v[1]) },
	"Count":   func(_ *model.Language, v []term.Value) term.Value { return term.Int(int64(len(v[0].Slice()))) },
	"ToFloat": func(_ *model.Language, v []term.Value) term.Value { return term.Float(float64(v[0].Int())) },
	"Length": func(_ *model.Language, v []term.Value) term.Value {
		return term.Int(int64(utf8.RuneCountInString(v[0].Text())))
	},
	"Firsts":  column(0),
	"Seconds": column(1),
	"Reverse": func(_ *model.Language, v []term.Value) term.Value {
		items := v[0].Slice()
		slices.Reverse(items)
		return term.List(items...)
	},
}

func column(i int) computation {
	return func(_ *model.Language, v []term.Value) term.Value {
		return v[0].Map(func(pair term.Value) term.Value { return pair.Arg(i) })
	}
}

// maxSize bounds an equation, and so the rules that are derived from it.
const maxSize = 5000

// checkShape refuses an equation whose translation could change when a value is
// substituted into its operands, and one that Step could not carry out.
func (p *preparer) checkShape(clause *model.Clause) {
	size := 0
	if model.Walk(clause.Body, func(model.Expr) bool { size++; return size <= maxSize }); size > maxSize {
		p.errs.Addf(clause.Pos, "the right-hand side has more parts than the limit of %d; split it into several rules", maxSize)
		return
	}
	for _, pattern := range clause.Patterns {
		model.Walk(pattern, func(e model.Expr) bool {
			b, ok := e.(*model.Build)
			switch {
			case !ok || b.Con.Container():
			case p.lang.VariableOf(b.Con.Sort) != nil:
				p.errs.Addf(within(clause, b.Pos), "a translation rule cannot take apart an operand of sort %s, which may be a variable", b.Con.Sort)
				return false
			}
			return true
		})
	}
	model.Walk(clause.Body, func(e model.Expr) bool {
		switch call, ok := e.(*model.Call); {
		case !ok:
		case computations[call.Func.Builtin] == nil:
			p.errs.Addf(within(clause, call.Pos), "a translation rule cannot call %s; it can call "+
				"++, count, firsts, length, nameOf, reverse, seconds, show, toFloat and toId", call.Func.Name)
		case call.Func.Builtin == "Show" && slices.ContainsFunc(model.Vars(call), func(v *model.Var) bool { return p.sorts.HoldsNames(v.Sort) }):
			p.errs.Addf(within(clause, call.Pos), "a translation rule cannot show an expression, whose text changes as the program runs")
		}
		return true
	})
}
