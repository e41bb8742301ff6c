package translate

import (
	"slices"
	"strings"

	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/prim"
	"github.com/slift-lang/slift/lift/term"
)

// compute calls a built-in function on the right of a translation rule.
func compute(lang *model.Language, f *model.Func, args []term.Value) term.Value {
	result, err := f.Prim.Compute(lang.Grammar, args)
	if err != nil {
		// checkShape admits only functions that never fail.
		panic(err)
	}
	return result
}

// callable words the functions that the right of a translation rule may call.
func callable() string {
	var names []string
	for _, f := range prim.Funcs {
		if f.Translates {
			names = append(names, f.Name)
		}
	}
	slices.Sort(names)
	names = slices.Compact(names)
	last := len(names) - 1
	return strings.Join(names[:last], ", ") + " and " + names[last]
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
		case !call.Func.IsBuiltin() || !call.Func.Prim.Translates:
			p.errs.Addf(within(clause, call.Pos), "a translation rule cannot call %s; it can call %s", call.Func.Name, callable())
		case call.Func.Prim == prim.Show && slices.ContainsFunc(model.Vars(call), func(v *model.Var) bool { return p.sorts.HoldsNames(v.Sort) }):
			p.errs.Addf(within(clause, call.Pos), "a translation rule cannot show an expression, whose text changes as the program runs")
		}
		return true
	})
}
