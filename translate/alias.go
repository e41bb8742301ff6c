package translate

import (
	"slices"

	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/sugar"
	"github.com/slift-lang/slift/lift/term"
)

// expandBinders writes out, in every rule, each abbreviation that could hide a
// binder or a name from the analyses. The others stay, to be printed by name.
// It returns the function that does so to one expression.
func (p *preparer) expandBinders() (expand func(model.Expr) model.Expr) {
	hides := map[*model.Con]bool{}
	var hidesNames func(*model.Con) bool
	hidesNames = func(c *model.Con) bool {
		if _, known := hides[c]; !known {
			found := c.Binds() || c.Variable || len(c.Exports) > 0 ||
				len(c.Translation) > 0 && slices.ContainsFunc(c.Operands, func(o term.Operand) bool { return p.sorts.OffersNames(o.Sort) })
			if c.Abbreviation && len(c.Operands) > 0 {
				model.Walk(c.Translation[0].Body, func(e model.Expr) bool {
					b, ok := e.(*model.Build)
					found = found || ok && !p.privateType(b) && hidesNames(b.Con)
					return !found
				})
			}
			hides[c] = found
		}
		return hides[c]
	}
	if !slices.ContainsFunc(p.lang.Cons, func(c *model.Con) bool { return c.Abbreviation && hidesNames(c) }) {
		return func(e model.Expr) model.Expr { return e }
	}
	expand = func(e model.Expr) model.Expr {
		b, ok := e.(*model.Build)
		if !ok || !b.Con.Abbreviation || !hidesNames(b.Con) {
			return model.Rewrite(e, expand)
		}
		clause, with := b.Con.Translation[0], map[*model.Var]model.Expr{}
		var computed []model.Expr
		for i, pattern := range clause.Patterns {
			v, arg := model.VarOf(pattern), expand(b.Args[i])
			// What an operand computes must be done once, and in its turn.
			with[v] = arg
			if computes(arg) {
				with[v] = model.Use(&model.Var{Name: v.Name, Sort: v.Sort})
				computed = append(computed, with[v], arg)
			}
		}
		body := model.Replace(expand(clause.Body), with)
		for i := len(computed) - 2; i >= 0; i -= 2 {
			body = model.Let(computed[i], computed[i+1], body)
		}
		return body
	}
	p.eachWrittenClause(func(_ *model.Rule, clause *model.Clause) { clause.Body = expand(clause.Body) })
	for _, c := range p.lang.Cons {
		for _, clause := range c.Translation {
			if !c.Abbreviation {
				clause.Body = expand(clause.Body)
			}
		}
	}
	return expand
}

// privateType reports whether b is a type that binds or uses only an @name of its abbreviation.
func (p *preparer) privateType(b *model.Build) bool {
	typer := sugar.Typing(p.lang)
	if typer == nil || !typer.Result.Equal(b.Con.Sort) || b.Con.Abbreviation {
		return false
	}
	names := p.sorts.BindersOf(b)
	if b.Con.Variable {
		names = b.Args
	}
	return !slices.ContainsFunc(names, func(name model.Expr) bool { return model.PrivateName(name) == "" })
}

// computes reports whether e does what a translation rule cannot.
func computes(e model.Expr) (found bool) {
	model.Walk(e, func(e model.Expr) bool {
		switch e := e.(type) {
		case *model.Match, *model.Subst, *model.Apply:
			found = true
		case *model.Call:
			found = found || !e.Func.Total()
		}
		return !found
	})
	return found
}
