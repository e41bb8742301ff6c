package model

import (
	"slices"

	"github.com/slift-lang/slift/lift/term"
)

// An Each is a comprehension or a fold on the right of a translation rule, while package translate
// works on that rule. No later stage meets one: it becomes a call, or a construct that recurses.
type Each struct {
	At
	Sort *term.Sort // of the whole
	// State is the variable of a fold, and Start its first value. Both are nil in a comprehension.
	State      *Var
	Start      Expr
	Qualifiers []Qualifier
	Result     Expr
}

// A Qualifier matches a pattern against each element of its subject if it is a Generator, and
// otherwise against the subject. What does not fit is left out.
type Qualifier struct {
	Generator        bool
	Pattern, Subject Expr
}

func (e *Each) children() []Expr {
	var children []Expr
	for _, q := range e.Qualifiers {
		children = append(children, q.Subject)
	}
	if e.Start != nil {
		children = append(children, e.Start)
	}
	return append(children, e.Result)
}

func (e *Each) rewrite(f func(Expr) Expr) *Each {
	copied := *e
	copied.Qualifiers = slices.Clone(e.Qualifiers)
	for i, q := range e.Qualifiers {
		copied.Qualifiers[i].Subject = f(q.Subject)
	}
	if e.Start != nil {
		copied.Start = f(e.Start)
	}
	copied.Result = f(e.Result)
	return &copied
}

// Bound returns the variables that e binds.
func (e *Each) Bound() []*Var {
	var bound []*Var
	if e.State != nil {
		bound = append(bound, e.State)
	}
	for _, q := range e.Qualifiers {
		bound = append(bound, Vars(q.Pattern)...)
	}
	return bound
}

// Elements describes an inferred operand that is a list, with an entry for each element of a
// comprehension. The Term of its Typeof is a pair: what a type rule computes the list by, and a
// list of blanks as long, for a rule that runs before types are known.
type Elements struct {
	Sort *term.Sort
	// Late says that some entries are blanks, which are filled as the right-hand side is checked.
	Late bool
	// If Source is not nil, the entries are the types of one part of each element of that operand.
	// Typed takes the operand and the entries, and gives the operand with a stand-in for each such
	// part, which has its type without being checked again.
	Source *Var
	Typed  *Func
}
