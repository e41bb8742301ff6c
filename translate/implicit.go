package translate

import (
	"fmt"
	"slices"

	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/sugar"
	"github.com/slift-lang/slift/lift/term"
)

// An implicit name that a rule binds or uses becomes an operand, so that substitution can see it:
//
//	With e1 e2 => Let it e1 e2      becomes    With e1 e2 it => Let it e1 e2
//	Doubled    => Plus it it        becomes    Doubled it    => Plus it it
//
// The first is an Id, and the second an expression. Programs write neither: the runtime puts the
// name there before it checks them. After that these are rules like any others.

// shareNames makes operands of the implicit names in g, and reports whether there was one.
func (p *preparer) shareNames(g *sugar.Group) bool {
	binders := p.shareBinders(g)
	if len(binders) > 0 {
		// A recursive use binds the names too.
		p.inferScopes(g)
	}
	return p.shareUses(g, binders) || len(binders) > 0
}

// isImplicit reports whether e is an implicit name.
func isImplicit(e model.Expr) bool {
	lit, ok := e.(*model.Lit)
	return ok && lit.Implicit
}

// An implicitBinder is the operand for a name that a group binds, in one of its equations.
type implicitBinder struct {
	clause *model.Clause
	name   string
}

// shareBinders gives each rule of g an operand for each implicit name that one of them binds.
func (p *preparer) shareBinders(g *sugar.Group) map[implicitBinder]model.Expr {
	var names []string
	binding := map[model.Expr]bool{}
	for _, clause := range g.Equations() {
		for _, name := range p.sorts.BindersWithin(clause.Body) {
			if isImplicit(name) {
				binding[name] = true
				names = appendNew(names, nameOf(name))
			}
		}
	}
	operands := map[implicitBinder]model.Expr{}
	for _, name := range names {
		for _, clause := range g.Equations() {
			operand := model.Use(&model.Var{Name: name, Sort: term.IdSort})
			operands[implicitBinder{clause, name}] = operand
			var bind func(model.Expr) model.Expr
			bind = func(e model.Expr) model.Expr {
				if binding[e] && nameOf(e) == name {
					return &model.Ref{At: model.At{Pos: e.Position()}, Var: operand.Var}
				}
				return model.Rewrite(e, bind)
			}
			clause.Body = bind(clause.Body)
			clause.Patterns = append(slices.Clip(clause.Patterns), operand)
			extendUses(g, clause, operand)
		}
		for _, c := range g.Cons {
			p.addComputed(c, name, term.IdSort, model.Computed{Implicit: model.ImplicitName(model.At{}, name)})
		}
	}
	return operands
}

// A freeUse is an implicit name that a rule uses and does not bind there.
type freeUse struct {
	name     string
	variable *model.Con
	// scope lists the operands that bind around it. An operand has one scope, so
	// uses in different scopes need different operands.
	scope string
}

// A sharer rewrites the uses of implicit names in one equation.
type sharer struct {
	*preparer
	group    *sugar.Group
	clause   *model.Clause
	binders  map[implicitBinder]model.Expr
	uses     []freeUse
	operands []*model.Var // one for each of uses
}

// shareUses gives each rule of g an operand for each free use of an implicit name in one of them.
// It reports whether there was one.
func (p *preparer) shareUses(g *sugar.Group, binders map[implicitBinder]model.Expr) bool {
	var uses []freeUse
	for _, clause := range g.Equations() {
		s := &sharer{preparer: p, group: g, clause: clause, binders: binders}
		p.sorts.Walk(clause.Body, sugar.Site{}, func(e model.Expr, at sugar.Site) {
			use, isUse := s.useOf(e, at)
			if isUse && s.binderAt(use, at) == nil {
				uses = appendNew(uses, use)
			}
		})
	}
	if len(uses) == 0 && len(binders) == 0 {
		return false
	}
	for _, clause := range g.Equations() {
		s := &sharer{preparer: p, group: g, clause: clause, binders: binders, uses: uses}
		for _, use := range uses {
			s.operands = append(s.operands, &model.Var{Name: use.name, Sort: use.variable.Sort})
		}
		clause.Body = s.rewrite(clause.Body, sugar.Site{})
		for _, operand := range s.operands {
			clause.Patterns = append(slices.Clip(clause.Patterns), model.Use(operand))
		}
	}
	for _, use := range uses {
		value := &model.Build{Con: use.variable, Args: []model.Expr{model.ImplicitName(model.At{}, use.name)}}
		for _, c := range g.Cons {
			p.addComputed(c, use.name, use.variable.Sort, model.Computed{Implicit: value})
		}
	}
	return len(uses) > 0
}

// useOf returns the use of an implicit name that e is, if it is one.
func (s *sharer) useOf(e model.Expr, at sugar.Site) (use freeUse, isUse bool) {
	b, built := e.(*model.Build)
	if !built || !b.Con.Variable || !isImplicit(b.Args[0]) {
		return use, false
	}
	use = freeUse{name: nameOf(b.Args[0]), variable: b.Con}
	// A recursive rule could meet ever more scopes, so it has one operand for them all.
	if !s.group.Recursive {
		from := sugar.Origins(s.clause)
		var around []int
		for _, binder := range sugar.OperandBinders(at) {
			around = appendNew(around, from[binder].Operand)
		}
		use.scope = fmt.Sprint(around)
	}
	return use, true
}

// binderAt returns the equation's own binder of a name, if that is in scope at a site; and otherwise nil.
func (s *sharer) binderAt(use freeUse, at sugar.Site) model.Expr {
	binder := s.binders[implicitBinder{s.clause, use.name}]
	if binder == nil || !at.Binds(binder) {
		return nil
	}
	return binder
}

// value returns what a use stands for at a site.
func (s *sharer) value(use freeUse, pos model.At, at sugar.Site) model.Expr {
	binder := s.binderAt(use, at)
	if binder != nil {
		return &model.Build{At: pos, Con: use.variable, Args: []model.Expr{binder}}
	}
	return &model.Ref{At: pos, Var: s.operands[slices.Index(s.uses, use)]}
}

func (s *sharer) rewrite(e model.Expr, at sugar.Site) model.Expr {
	use, isUse := s.useOf(e, at)
	if isUse {
		return s.value(use, model.At{Pos: e.Position()}, at)
	}
	e = s.sorts.Rewrite(e, at, s.rewrite)
	b, built := e.(*model.Build)
	if built && slices.Contains(s.group.Cons, b.Con) {
		for _, use := range s.uses {
			b.Args = append(b.Args, s.value(use, b.At, at))
		}
	}
	return e
}
