package translate

import (
	"slices"

	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/sugar"
	"github.com/slift-lang/slift/lift/term"
)

// A rule that recurses on several parts of an operand cannot keep what it infers in a list. Its one
// inferred operand is a tree, with a witness for the equation of each step, as an overloaded construct has:
//
//	Total (Fork l r) => Add (Total l) (Total r)
//	Total (Fork l r) (TotalOnFork case1 case2 case3) => Add (Total l case2) (Total r case3) case1

// recursiveUses returns the different uses of g's rules in an equation.
func recursiveUses(g *sugar.Group, clause *model.Clause) (uses []*model.Build) {
	for _, use := range sugar.Uses(clause) {
		known := slices.ContainsFunc(uses, func(other *model.Build) bool { return model.Same(other, use) })
		if slices.Contains(g.Cons, use.Con) && !known {
			uses = append(uses, use)
		}
	}
	return uses
}

// branches reports whether some equation of g has several recursive uses.
func branches(g *sugar.Group) bool {
	return slices.ContainsFunc(g.Cons, func(c *model.Con) bool {
		return slices.ContainsFunc(c.Translation, func(clause *model.Clause) bool { return len(recursiveUses(g, clause)) > 1 })
	})
}

// passWitnesses gives each equation of g a witness that has its slots, and one for each recursive use.
func (p *preparer) passWitnesses(g *sugar.Group, slots []slot) {
	for _, c := range g.Cons {
		p.addCaseOperand(c)
	}
	for _, c := range g.Cons {
		for _, clause := range c.Translation {
			own := slices.DeleteFunc(slices.Clone(slots), func(s slot) bool { return s.clause != clause })
			// The uses now lack an operand that their constructor has.
			p.takeSlots(clause, &own)
			for _, s := range slices.Clone(own) {
				typed := clause.Typeofs[s.v]
				if typed != nil {
					clause.Typeofs[s.v] = p.takeFrom(typed, clause, &own)
				}
			}
			nameSlots(own)
			p.addWitness(c, clause, clause.Patterns)
			for _, s := range own {
				extendWitness(clause, s.v)
			}
			term.Declare(clause.Witness().Con.Con)
		}
	}
}
