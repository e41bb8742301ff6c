package model

import (
	"slices"

	"github.com/slift-lang/slift/lift/term"
)

// This file builds the expressions that later stages add, which have no place in a file.

// NewVariable returns a use of a new variable.
func NewVariable(name string, sort *term.Sort) *Ref { return Use(&Var{Name: name, Sort: sort}) }

// Boolean returns true or false as a literal.
func Boolean(b bool) *Lit { return &Lit{Value: term.Bool(b), Sort: term.BoolSort} }

// Tuple returns the tuple of some expressions, or the only one.
func Tuple(items ...Expr) Expr {
	if len(items) == 1 {
		return items[0]
	}
	return &Build{Con: TupleCon(len(items)), Args: items}
}

// List returns the list of some expressions.
func List(items ...Expr) Expr {
	list := &Build{Con: Nil}
	for _, item := range slices.Backward(items) {
		list = &Build{Con: Cons, Args: []Expr{item, list}}
	}
	return list
}
