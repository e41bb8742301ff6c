package translate

import (
	"slices"

	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/sugar"
	"github.com/slift-lang/slift/lift/term"
)

// Rules are written without the computed operands that this package adds to a constructor. This
// file gives those operands to each term and each pattern of it.

// addComputed gives c one more operand.
func (p *preparer) addComputed(c *model.Con, name string, sort *term.Sort, computed model.Computed) {
	computed.Operand = len(c.Operands)
	c.Computed = append(c.Computed, computed)
	c.Operands = append(c.Operands, term.Operand{Name: name, Sort: sort, Computed: true})
	term.Declare(c.Con)
	p.added[c] = append(p.added[c], computed)
}

// beforeWitness calls add, which may give g computed operands. The operand that tells the case of
// an overloaded construct stays the last.
func (p *preparer) beforeWitness(g *sugar.Group, add func()) {
	c := g.Cons[0]
	if c.Overload == nil {
		add()
		return
	}
	last := len(c.Operands) - 1
	operand := c.Operands[last]
	c.Operands = c.Operands[:last]
	var witnesses []model.Expr
	for _, clause := range c.Translation {
		witnesses = append(witnesses, clause.Patterns[last])
		clause.Patterns = clause.Patterns[:last]
	}
	add()
	for _, one := range c.Overload.Cases {
		for _, added := range c.Operands[len(one.Equation.Patterns):] {
			one.Equation.Patterns = append(one.Equation.Patterns, model.Use(&model.Var{Name: added.Name, Sort: added.Sort}))
		}
	}
	c.Operands = append(c.Operands, operand)
	term.Declare(c.Con)
	for i, clause := range c.Translation {
		clause.Patterns = append(clause.Patterns, witnesses[i])
	}
	if len(c.Operands) > last+1 && p.usedEarly[c] {
		p.errs.Addf(c.Pos, "a case of %s has implicit or computed names, so no case can use sugar over %[1]s", c.Name)
	}
}

// supply returns e with a value for each computed operand that it leaves out. An implicit
// name that is among own keeps the value that it has there.
func supply(e model.Expr, own []ownImplicit) model.Expr {
	e = model.Rewrite(e, func(part model.Expr) model.Expr { return supply(part, own) })
	switch e := e.(type) {
	case *model.Match:
		for i := range e.Branches {
			e.Branches[i].Pattern = supplyPattern(e.Branches[i].Pattern)
		}
	case *model.Each:
		for i, q := range e.Qualifiers {
			e.Qualifiers[i].Pattern = supplyPattern(q.Pattern)
		}
	case *model.Build:
		for _, computed := range e.Con.Computed {
			i := computed.Operand
			if i == len(e.Args) {
				e.Args = append(e.Args, nil)
			}
			if !omitted(e.Args[i]) {
				continue
			}
			e.Args[i] = computed.Expr(e.At, slices.Clone(e.Args[:i]))
			same := slices.IndexFunc(own, func(o ownImplicit) bool { return model.Same(o.name, e.Args[i]) })
			if same >= 0 {
				e.Args[i] = own[same].operand
			}
		}
	}
	return e
}

// An ownImplicit is an implicit name, or a variable of one, that the head of a written rule has as an operand.
type ownImplicit struct{ name, operand model.Expr }

// supplyPattern returns a pattern with a wildcard for each computed operand that it leaves out.
func supplyPattern(pattern model.Expr) model.Expr {
	b, built := pattern.(*model.Build)
	if !built {
		return pattern
	}
	args := make([]model.Expr, len(b.Args))
	for i, arg := range b.Args {
		args[i] = supplyPattern(arg)
	}
	for _, computed := range b.Con.Computed {
		if computed.Operand == len(args) {
			args = append(args, model.Use(&model.Var{Name: "_", Sort: b.Con.Operands[computed.Operand].Sort}))
		}
	}
	if slices.Equal(args, b.Args) {
		return b
	}
	return &model.Build{At: b.At, Con: b.Con, Args: args}
}

// supplyPatterns is supplyPattern for the head of a clause.
func supplyPatterns(clause *model.Clause) {
	for i, pattern := range clause.Patterns {
		clause.Patterns[i] = supplyPattern(pattern)
	}
}

// adaptComputed brings a written clause, of a rule or else of a function, in line with the added operands.
func (p *preparer) adaptComputed(rule *model.Rule, clause *model.Clause) {
	if len(p.added) == 0 {
		return
	}
	var own []ownImplicit
	if rule != nil {
		for _, computed := range p.added[rule.Con] {
			operand := rule.Con.Operands[computed.Operand]
			v := model.Use(&model.Var{Name: operand.Name, Sort: operand.Sort})
			clause.Patterns = slices.Insert(slices.Clone(clause.Patterns), computed.Operand, model.Expr(v))
			if computed.Implicit != nil {
				own = append(own, ownImplicit{computed.Implicit, v})
			}
		}
	}
	supplyPatterns(clause)
	clause.Body = supply(clause.Body, own)
	if clause.Guard != nil {
		clause.Guard = supply(clause.Guard, own)
	}
}

// checkAbbreviated refuses an abbreviation for a term with computed operands. A program would
// have to compute them as it is read.
func (p *preparer) checkAbbreviated(c *model.Con) {
	clause := c.Translation[0]
	model.Walk(clause.Body, func(e model.Expr) bool {
		b, built := e.(*model.Build)
		if built && len(p.added[b.Con]) > 0 {
			p.errs.Addf(within(clause, b.Pos), "%s has implicit or computed names, so an abbreviation cannot use it; define %s with =>", b.Con.Name, c.Name)
		}
		return true
	})
}
