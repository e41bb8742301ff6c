// Package translate gives translation rules their meaning as rewrites of terms.
//
// Prepare completes each rule after name resolution: it infers what the new
// constructor binds, refuses a rule that would leak or capture a name, turns an
// operand that only refers to a name into an expression, and turns each typeof
// into an inferred operand. Step and Desugar then apply the rules to programs;
// they are D1 and D of Guan and Hu, "Semantic Lifting for Domain-Specific
// Languages".
package translate

import (
	"cmp"

	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/lift/source"
)

// Prepare checks and completes the translation rules of lang, in place.
func Prepare(lang *model.Language) error {
	p := &preparer{
		lang:       lang,
		sorts:      NewSorts(lang),
		references: map[*model.Con][]reference{},
		slots:      map[*model.Con]int{},
	}
	for _, c := range lang.Cons {
		if c.Abbreviation {
			p.checkAbbreviation(c)
		}
	}
	p.expandBinders()
	groups := Groups(lang)
	for _, g := range groups {
		p.prepare(g)
	}
	p.adaptWrittenRules()
	if len(p.errs) == 0 {
		p.abbreviateInspected(groups)
	}
	return p.errs.Err()
}

type preparer struct {
	lang  *model.Language
	sorts *Sorts
	errs  source.Errors

	references map[*model.Con][]reference // the Id places that became expressions
	slots      map[*model.Con]int         // how many inferred operands were added
}

func (p *preparer) prepare(g *Group) {
	before := len(p.errs)
	for _, c := range g.Cons {
		for _, clause := range c.Translation {
			p.checkShape(clause)
		}
	}
	if p.sorts.Hygienic() && len(p.errs) == before {
		p.inferScopes(g)
		if p.convertReferences(g) {
			p.inferScopes(g)
		}
		for _, c := range g.Cons {
			for _, clause := range c.Translation {
				if len(p.errs) == before {
					p.checkNames(clause)
				}
				if len(p.errs) == before {
					p.checkScopes(c, clause)
				}
			}
		}
	}
	p.addInferredOperands(g)
}

// Sugar reports whether c is defined by a translation rule that is no abbreviation.
func Sugar(c *model.Con) bool { return len(c.Translation) > 0 && !c.Abbreviation }

// Typing returns the interpretation that typeof applies, or nil.
func Typing(lang *model.Language) *model.Interp { return cmp.Or(lang.Interp(model.Typing), lang.Check) }

// Left returns the left-hand side of an equation of c as a term.
func Left(c *model.Con, clause *model.Clause) *model.Build {
	return &model.Build{Con: c, Args: clause.Patterns[:len(c.Operands)]}
}

// within returns pos, or that of the equation if pos is no place.
func within(clause *model.Clause, pos source.Pos) source.Pos {
	if pos.File == nil {
		return clause.Pos
	}
	return pos
}

// eachWrittenClause visits the clauses of every rule and function, with the
// constructor that a rule is for.
func (p *preparer) eachWrittenClause(visit func(*model.Rule, *model.Clause)) {
	for _, h := range p.lang.Interps {
		for _, c := range p.lang.Cons {
			if rule := h.Rules[c]; rule != nil {
				for _, clause := range rule.Clauses {
					visit(rule, clause)
				}
			}
		}
	}
	for _, f := range p.lang.Funcs {
		for _, clause := range f.Clauses {
			visit(nil, clause)
		}
	}
}

// adaptWrittenRules brings rules and functions in line with the constructors
// whose operands have changed.
func (p *preparer) adaptWrittenRules() {
	if len(p.references) == 0 && len(p.slots) == 0 {
		return
	}
	p.eachWrittenClause(func(rule *model.Rule, clause *model.Clause) {
		p.adaptReferences(rule, clause)
		p.adaptInferred(rule, clause)
	})
}
