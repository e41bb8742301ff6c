package translate

import "github.com/slift-lang/slift/internal/model"

// checkShape refuses an equation that might fit otherwise once a value is substituted into its operands.
func (p *preparer) checkShape(clause *model.Clause) {
	patterns := clause.Patterns
	model.Walk(clause.Body, func(e model.Expr) bool {
		each, isEach := e.(*model.Each)
		if isEach {
			patterns = append(mapped(each.Qualifiers, func(q model.Qualifier) model.Expr { return q.Pattern }), patterns...)
		}
		return true
	})
	for _, pattern := range patterns {
		model.Walk(pattern, func(e model.Expr) bool {
			b, built := e.(*model.Build)
			if built && !b.Con.Container() && p.lang.VariableOf(b.Con.Sort) != nil {
				p.errs.Addf(within(clause, b.Pos), "a translation rule cannot take apart an operand of sort %s, which may be a variable", b.Con.Sort)
				return false
			}
			return true
		})
	}
}
