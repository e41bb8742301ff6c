package model

import (
	"maps"
	"slices"
)

// Copy returns e with expressions for some of its free variables, and a new variable for each
// that it binds. So the copy can stand in one clause with e.
func Copy(e Expr, with map[*Var]Expr) Expr {
	c := copier{}
	maps.Copy(c, with)
	return c.expr(e)
}

// Copy returns a clause like c in which every variable is new, each @name included.
func (c *Clause) Copy() *Clause {
	with := copier{}
	for _, v := range Vars(c.Guard, c.Body) {
		if v.Fresh {
			with.rename(v)
		}
	}
	copied := *c
	copied.Patterns = nil
	for _, pattern := range c.Patterns {
		copied.Patterns = append(copied.Patterns, with.pattern(pattern))
	}
	copied.Guard = with.expr(c.Guard)
	copied.Body = with.expr(c.Body)
	return &copied
}

type copier map[*Var]Expr

func (c copier) rename(v *Var) *Var {
	renamed := *v
	c[v] = Use(&renamed)
	return &renamed
}

func (c copier) pattern(pattern Expr) Expr {
	for _, v := range Vars(pattern) {
		c.rename(v)
	}
	return c.expr(pattern)
}

func (c copier) expr(e Expr) Expr {
	switch e := e.(type) {
	case *Ref:
		other := c[e.Var]
		switch {
		case other == nil:
			return e
		case VarOf(other) != nil:
			return &Ref{e.At, VarOf(other)}
		}
		return other
	case *Delay:
		delay := *e
		if e.Param != nil {
			delay.Param = c.rename(e.Param)
		}
		delay.Body = c.expr(e.Body)
		return &delay
	case *Match:
		m := &Match{e.At, c.expr(e.Subject), slices.Clone(e.Branches)}
		for i := range m.Branches {
			b := &m.Branches[i]
			b.Pattern = c.pattern(b.Pattern)
			b.Guard = c.expr(b.Guard)
			b.Body = c.expr(b.Body)
		}
		return m
	}
	return Rewrite(e, c.expr)
}

// Free returns the variables that e uses and does not bind, in order of first use.
func Free(e Expr) []*Var {
	bound := map[*Var]bool{}
	Walk(e, func(e Expr) bool {
		switch e := e.(type) {
		case *Delay:
			bound[e.Param] = true
		case *Match:
			for _, b := range e.Branches {
				for _, v := range Vars(b.Pattern) {
					bound[v] = true
				}
			}
		}
		return true
	})
	return slices.DeleteFunc(Vars(e), func(v *Var) bool { return bound[v] })
}

// DefaultFor returns the default rule of h, written out for a constructor whose operands get some names.
func (h *Interp) DefaultFor(c *Con, names []string) *Clause {
	clause := h.Default.Copy()
	at := At{clause.Patterns[0].Position()}
	whole := &Build{At: at, Con: c}
	for i, name := range names {
		whole.Args = append(whole.Args, &Ref{at, &Var{Name: name, Sort: c.Operands[i].Sort}})
	}
	clause.Body = Replace(clause.Body, map[*Var]Expr{VarOf(clause.Patterns[0]): whole})
	clause.Patterns = slices.Concat(whole.Args, clause.Patterns[1:])
	return clause
}

// Size returns the number of expressions in e, without its patterns.
func Size(e Expr) int {
	n := 0
	Walk(e, func(Expr) bool {
		n++
		return true
	})
	return n
}
