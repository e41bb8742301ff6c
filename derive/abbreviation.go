package derive

import "github.com/slift-lang/slift/internal/model"

// expand returns the term that an abbreviation stands for.
func expand(b *model.Build) model.Expr { return instantiate(b, b.Con.Translation[0].Body) }

// expand is the function of that name, with a fresh name for each that the abbreviation binds.
func (s *simplifier) expand(b *model.Build) model.Expr {
	var freshen func(model.Expr) model.Expr
	freshen = func(e model.Expr) model.Expr {
		lit, ok := e.(*model.Lit)
		if ok {
			return s.literal(lit)
		}
		return model.Rewrite(e, freshen)
	}
	return instantiate(b, freshen(b.Con.Translation[0].Body))
}

// instantiate returns body with the operands of b for those of its abbreviation.
func instantiate(b *model.Build, body model.Expr) model.Expr {
	with := env{}
	for i, pattern := range b.Con.Translation[0].Patterns {
		with[model.VarOf(pattern)] = b.Args[i]
	}
	return model.Replace(body, with)
}

// literal returns lit, or a fresh name if it is the private name that an @name of an
// abbreviation became. No operand has that name free, and no rule can spell it.
func (s *simplifier) literal(lit *model.Lit) model.Expr {
	name := model.PrivateName(lit)
	if name == "" {
		return lit
	}
	text := lit.Value.Text()
	if s.private[text] == nil {
		s.private[text] = s.newName(name)
	}
	return s.private[text]
}
