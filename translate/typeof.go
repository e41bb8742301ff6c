package translate

import (
	"slices"
	"strconv"

	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/sugar"
	"github.com/slift-lang/slift/lift/term"
)

// maxInferred bounds the inferred operands of one constructor. Each use of a
// rule passes its own along, so their number can double from rule to rule.
const maxInferred = 256

// A slot is a new inferred operand, which one equation fills.
type slot struct {
	v      *model.Var
	clause *model.Clause
}

// addInferredOperands replaces each typeof in g, and each inferred operand that
// a rule leaves out, with a new operand. The rules of a group all get the same
// ones, and hand them to each other unchanged; but those that take an operand
// apart may need other types at each step, and get one list of them all.
func (p *preparer) addInferredOperands(g *sugar.Group) {
	var slots []slot
	for _, c := range g.Cons {
		for _, clause := range c.Translation {
			p.takeSlots(clause, &slots)
		}
	}
	if len(slots) == 0 {
		return
	}
	if len(slots) > maxInferred {
		p.errs.Addf(slots[0].clause.Pos, "%s needs more than %d inferred types", g.Cons[0].Name, maxInferred)
		return
	}
	stepwise := g.Recursive && !g.Endless
	if stepwise && branches(g) {
		p.passWitnesses(g, slots)
		return
	}
	nameSlots(slots)
	for _, c := range g.Cons {
		for _, clause := range c.Translation {
			if stepwise {
				p.passList(g, clause, slots)
			} else {
				passSlots(g, clause, slots)
			}
		}
		for _, added := range c.Translation[0].Patterns[len(c.Operands):] {
			_, end := sugar.Spine(added)
			v := model.VarOf(end)
			c.Operands = append(c.Operands, term.Operand{Name: v.Name, Sort: v.Sort, Inferred: true})
			p.slots[c]++
		}
		term.Declare(c.Con)
	}
}

// nameSlots numbers the slots that share a name. One alone that is a list gets a plural.
func nameSlots(slots []slot) {
	byName := map[string][]*model.Var{}
	for _, s := range slots {
		byName[s.v.Name] = append(byName[s.v.Name], s.v)
	}
	for name, vars := range byName {
		for i, v := range vars {
			if len(vars) > 1 {
				v.Name = name + strconv.Itoa(i+1)
			} else if v.Sort.Kind == term.ListKind {
				v.Name = name + "s"
			}
		}
	}
}

func (p *preparer) takeSlots(clause *model.Clause, slots *[]slot) {
	clause.Body = p.takeFrom(clause.Body, clause, slots)
}

// takeFrom returns a part of an equation with a new slot for each typeof and each inferred operand that it leaves out.
func (p *preparer) takeFrom(part model.Expr, clause *model.Clause, slots *[]slot) model.Expr {
	add := func(sort *term.Sort) *model.Ref {
		v := &model.Var{Name: "ty", Sort: sort}
		if sort == p.caseSort {
			v.Name = "case"
		}
		*slots = append(*slots, slot{v, clause})
		return model.Use(v)
	}
	var take func(model.Expr) model.Expr
	take = func(e model.Expr) model.Expr {
		switch e := e.(type) {
		case *model.Typeof:
			typed := take(e.Term)
			for v, other := range clause.Typeofs {
				if model.Same(typed, other) && e.Early == (clause.Early[v] != nil) {
					return model.Use(v)
				}
			}
			operand := add(p.sortOf(e))
			if clause.Typeofs == nil {
				clause.Typeofs = map[*model.Var]model.Expr{}
			}
			clause.Typeofs[operand.Var] = typed
			if e.Early && clause.Early == nil {
				clause.Early = map[*model.Var]*model.Typeof{}
			}
			if e.Early {
				clause.Early[operand.Var] = e
			}
			return operand
		case *model.Build:
			args := make([]model.Expr, len(e.Con.Operands))
			for i, o := range e.Con.Operands {
				if o.Inferred && (i >= len(e.Args) || omitted(e.Args[i])) {
					args[i] = add(o.Sort)
				} else {
					args[i] = take(e.Args[i])
				}
			}
			return &model.Build{At: e.At, Con: e.Con, Args: args}
		}
		return model.Rewrite(e, take)
	}
	return take(part)
}

// omitted reports whether e only holds the place of an inferred operand.
func omitted(e model.Expr) bool {
	t, ok := e.(*model.Typeof)
	return e == nil || ok && t.Term == nil
}

// passSlots adds the slots to the left-hand side, and to each use of the group.
func passSlots(g *sugar.Group, clause *model.Clause, slots []slot) {
	operands := make([]model.Expr, len(slots))
	for i, s := range slots {
		v := s.v
		if s.clause != clause {
			v = &model.Var{Name: v.Name, Sort: v.Sort}
		}
		operands[i] = model.Use(v)
	}
	clause.Patterns = slices.Concat(clause.Patterns, operands)
	extendUses(g, clause, operands...)
}

// passList takes the equation's own slots from the front of a list, and gives
// the rest to the recursive use.
func (p *preparer) passList(g *sugar.Group, clause *model.Clause, slots []slot) {
	var sorts []*term.Sort
	for _, s := range slots {
		if !slices.ContainsFunc(sorts, s.v.Sort.Equal) {
			sorts = append(sorts, s.v.Sort)
		}
	}
	rest := model.NewVariable("tys", listOf(entrySort(sorts)))
	var pattern model.Expr = rest
	for _, s := range slices.Backward(slots) {
		if s.clause == clause {
			pattern = cons(entryPattern(s.v, sorts), pattern)
		}
	}
	clause.Patterns = append(slices.Clip(clause.Patterns), pattern)
	extendUses(g, clause, rest)
}

// entrySort returns the sort of a list's entry that may be of any of some sorts. Of several, each has an option of its own.
func entrySort(sorts []*term.Sort) *term.Sort {
	if len(sorts) == 1 {
		return sorts[0]
	}
	return term.SortOf(term.TupleKind, mapped(sorts, func(sort *term.Sort) *term.Sort { return term.SortOf(term.OptionKind, sort) })...)
}

// entryPattern returns the pattern for such an entry that is of the sort of v.
func entryPattern(v *model.Var, sorts []*term.Sort) model.Expr {
	if len(sorts) == 1 {
		return model.Use(v)
	}
	return model.Tuple(mapped(sorts, func(sort *term.Sort) model.Expr {
		if sort.Equal(v.Sort) {
			return &model.Build{Con: model.Some, Args: []model.Expr{model.Use(v)}}
		}
		return &model.Build{Con: model.None}
	})...)
}

// extendUses gives more operands to each use of the group in an equation.
func extendUses(g *sugar.Group, clause *model.Clause, operands ...model.Expr) {
	var pass func(model.Expr) model.Expr
	pass = func(e model.Expr) model.Expr {
		e = model.Rewrite(e, pass)
		if b, ok := e.(*model.Build); ok && slices.Contains(g.Cons, b.Con) {
			b.Args = append(b.Args, operands...)
		}
		return e
	}
	clause.Body = pass(clause.Body)
	for v, typed := range clause.Typeofs {
		clause.Typeofs[v] = pass(typed)
	}
}

// adaptInferred gives the head of a written rule the new operands of its
// constructor, and refuses a rule that would have to supply or fill them.
func (p *preparer) adaptInferred(rule *model.Rule, clause *model.Clause) {
	if rule != nil && p.slots[rule.Con] > 0 {
		c := rule.Con
		if rule.Interp == p.lang.Check || rule.Interp == sugar.Typing(p.lang) {
			p.errs.Addf(clause.Pos, "%s has inferred types, which only a derived %s rule can fill", c.Name, rule.Interp.Name)
		}
		for i := len(c.Operands) - p.slots[c]; i < len(c.Operands); i++ {
			v := &model.Var{Name: c.Operands[i].Name, Sort: c.Operands[i].Sort}
			clause.Patterns = slices.Insert(clause.Patterns, i, model.Expr(model.Use(v)))
		}
	}
	var check func(model.Expr) bool
	check = func(e model.Expr) bool {
		switch e := e.(type) {
		case *model.Build:
			if len(e.Args) < len(e.Con.Operands) {
				p.errs.Addf(within(clause, e.Pos), "%s has inferred types, so only a translation rule can use it", e.Con.Name)
			}
		case *model.Match:
			for _, b := range e.Branches {
				model.Walk(b.Pattern, check)
			}
		}
		return true
	}
	for _, e := range append([]model.Expr{clause.Body, clause.Guard}, clause.Patterns...) {
		model.Walk(e, check)
	}
}

// checkInferredBinders makes a binder of each new operand of g that stands at one.
func (p *preparer) checkInferredBinders(g *sugar.Group) {
	c := g.Cons[0]
	added := c.Operands[len(c.Operands)-p.slots[c]:]
	if !slices.ContainsFunc(added, func(o term.Operand) bool { return p.sorts.OffersNames(o.Sort) }) {
		return
	}
	p.inferScopes(g)
	for _, c := range g.Cons {
		for _, clause := range c.Translation {
			p.checkScopes(c, clause)
		}
	}
}
