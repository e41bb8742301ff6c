package model

import (
	"slices"
	"strings"
	"unicode"
)

// An Overload tells how the types of a construct's operands choose among its equations.
//
// The choice is kept in one more operand, which is inferred. Its sort has a hidden constructor
// for each case, the witness, whose operands are what the case needs from checking: the types
// that it names, and its own inferred operands. So
//
//	overload Add (a : Int) (b : Int)   => Plus a b
//	overload Add (a : List s) (b : t)  => Cons b (Nil s)
//
// is an ordinary translation rule to every stage but the derivation of its type rule:
//
//	Add a b AddOnInt      => Plus a b
//	Add a b (AddOnList s) => Cons b (Nil s)
type Overload struct {
	Typed []int   // the operands whose types choose, in order
	Cases []*Case // in the order in which they are tried
}

// A Case is one declaration of an overloaded construct.
type Case struct {
	Types []Expr // a pattern for the type of each operand in Typed
	Guard Expr   // may be nil
	// Equation is among the construct's Translation, unless it ends in an error.
	Equation *Clause
	// Refuses says that it does.
	Refuses bool
}

// Witness returns the pattern for the inferred operand in the equation of a case that
// does not refuse. Package translate adds it.
func (c *Case) Witness() *Build { return c.Equation.Patterns[len(c.Equation.Patterns)-1].(*Build) }

// Operator returns what a message to the author of a program calls c: the first word of its
// notation, or else all the symbols of that, or else its name.
func (c *Con) Operator() string {
	if len(c.Forms) == 0 {
		return c.Name
	}
	first := Con{Con: c.Con, Forms: c.Forms[:1]}
	tokens := first.Tokens()
	word := slices.IndexFunc(tokens, func(token string) bool { return strings.ContainsFunc(token, unicode.IsLetter) })
	switch {
	case word >= 0:
		return tokens[word]
	case len(tokens) == 0:
		return c.Name
	}
	return strings.Join(tokens, "")
}
