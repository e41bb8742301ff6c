package derive

import (
	"slices"

	"github.com/slift-lang/slift/internal/model"
)

// A construct such as Fix ties a knot: its rule substitutes the construct itself for a name.
// Around known code it does nothing else, so a helper can tie the same knot without it:
//
//	Routine' f body => Fix (Abs f t (Abs @u Unit body))
//
//	E(Routine' f body) := E((Abs @u Unit body)[Routine' f body/f])
//
// That substitution is not pushed inward. Generated code keeps it in a slot, and so stages
// the lambda once; with the helper written into its body it would stage one for each call.

// A knot is such a term, with the use of the helper whose rule is being derived from it.
type knot struct{ term, helper model.Expr }

// untie derives the knot b by one unfolding of its rule, or returns nil. Wherever that
// substitutes the knot, eval puts the helper.
func (s *simplifier) untie(rule *model.Rule, b *model.Build, extra []model.Expr) model.Expr {
	clause, en := s.choose(rule.Clauses, slices.Concat(b.Args, extra))
	if clause == nil || !s.mayUnfold("the %s rule of %s", rule.Interp.Name, b.Con.Name) {
		return nil
	}
	return s.eval(clause.Body, en)
}

// liftKnot returns a helper for b if it is a knot around known code, and else nil.
func (l *lifter) liftKnot(b *model.Build) model.Expr {
	// What is left of a knot in its own helper stays, or helpers might follow each other for ever.
	if l.knot != nil || !l.liftable(b.Con) || !l.tiesKnot(b.Con) {
		return nil
	}
	// Around a mere binder, as in "Fix (Abs f t e)", a helper is worth having only to be rid of a hidden construct.
	known := func(arg model.Expr) bool {
		return l.compoundCode(arg) && (b.Con.Hidden || slices.ContainsFunc(model.Children(arg), l.compoundCode))
	}
	if !slices.ContainsFunc(b.Args, known) {
		return nil
	}
	return l.outline(l.operands(b).(*model.Build))
}
