package analysis

import (
	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/lift/term"
)

// A Replacement tells of an equation that only puts another term for the first of a list, and
// applies its own rule again. A rule for blocks gets one for each sugar for a declaration:
//
//	Exec(Block (Fun f x s :: ss)) := Exec(Block (Declare f (Lambda x s) :: ss))
//
// What it builds stands for that first term, so a run goes on at the place of that.
type Replacement struct {
	// Operand is the index of the list.
	Operand int
	// Old and New are the constructors of its first term, before and after.
	Old, New *model.Con
}

// Replaces returns what an equation of a rule replaces, or nil if it does anything else.
func Replaces(rule *model.Rule, clause *model.Clause) *Replacement {
	again, ok := clause.Body.(*model.Apply)
	if !ok || again.Interp != rule.Interp {
		return nil
	}
	whole, ok := again.Args[0].(*model.Build)
	if !ok || whole.Con != rule.Con {
		return nil
	}
	for i, operand := range whole.Args {
		before, restBefore := firstTerm(clause.Patterns[i])
		after, restAfter := firstTerm(operand)
		if before != nil && after != nil && before != after && restBefore != nil && restBefore == restAfter {
			return &Replacement{Operand: i, Old: before, New: after}
		}
	}
	return nil
}

// firstTerm returns C and rest if e is "C … :: rest" for a constructor of a program sort.
func firstTerm(e model.Expr) (*model.Con, *model.Var) {
	list, ok := e.(*model.Build)
	if !ok || list.Con != model.Cons {
		return nil, nil
	}
	first, ok := list.Args[0].(*model.Build)
	if !ok || first.Con.Sort.Kind != term.ProgramKind {
		return nil, nil
	}
	return first.Con, model.VarOf(list.Args[1])
}
