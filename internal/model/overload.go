package model

import (
	"cmp"
	"strings"
	"unicode"

	"github.com/slift-lang/slift/lift/notation"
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

// Witness returns the pattern that package translate has added to an equation for its witness, or nil.
func (c *Clause) Witness() *Build {
	if len(c.Patterns) == 0 {
		return nil
	}
	last, built := c.Patterns[len(c.Patterns)-1].(*Build)
	if !built || last.Con.WitnessOf == nil {
		return nil
	}
	return last
}

// Operator returns what a message to the author of a program calls c: the first words of its
// notation, or else all the symbols of that, or else its name.
func (c *Con) Operator() string {
	if len(c.Forms) == 0 {
		return c.Name
	}
	var words, symbols []string
	for _, item := range c.Forms[0].Items {
		isToken := item.Kind == notation.Token
		switch {
		case isToken && strings.ContainsFunc(item.Text, unicode.IsLetter):
			words = append(words, item.Text)
		case len(words) > 0:
			return strings.Join(words, " ")
		case isToken:
			symbols = append(symbols, item.Text)
		}
	}
	return cmp.Or(strings.Join(words, " "), strings.Join(symbols, ""), c.Name)
}
