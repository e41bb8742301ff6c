package model

import (
	"slices"

	"github.com/slift-lang/slift/lift/notation"
	"github.com/slift-lang/slift/lift/term"
)

// ValueOf returns the term that e builds, given those of its variables. It is made of
// variables, literals and constructors alone.
func ValueOf(e Expr, vars map[*Var]term.Value) term.Value {
	switch e := e.(type) {
	case *Lit:
		return e.Value
	case *Ref:
		return vars[e.Var]
	}
	b := e.(*Build)
	args := make([]term.Value, len(b.Args))
	for i, a := range b.Args {
		args[i] = ValueOf(a, vars)
	}
	return b.Con.New(args...)
}

// A Resugaring is an equation by which values print as the sugar Con. Its right side is a
// term that has each variable of its patterns once, and no abbreviation.
type Resugaring struct {
	Con *Con
	*Clause
}

// Printable returns r as a grammar takes it.
func (r Resugaring) Printable() notation.Resugaring {
	parameters := map[*Var]term.Value{}
	for i, v := range Vars(r.Patterns...) {
		parameters[v] = term.Parameter(i)
	}
	printable := notation.Resugaring{Con: r.Con.Con, Value: ValueOf(r.Body, parameters), Variables: len(parameters)}
	for _, pattern := range r.Patterns {
		printable.Operands = append(printable.Operands, ValueOf(pattern, parameters))
	}
	return printable
}

// Root returns the outermost constructor of the values that r is for.
func (r Resugaring) Root() *Con { return r.Body.(*Build).Con }

// Invertible reports whether an equation can be read from right to left: that side is a
// constructor over terms, and has each variable of the left side once and no other.
func Invertible(equation *Clause) bool {
	unused := Vars(equation.Patterns...)
	_, invertible := equation.Body.(*Build)
	Walk(equation.Body, func(e Expr) bool {
		switch e := e.(type) {
		case *Build, *Lit:
		case *Ref:
			invertible = invertible && slices.Contains(unused, e.Var)
			unused = slices.DeleteFunc(unused, func(v *Var) bool { return v == e.Var })
		default:
			invertible = false
		}
		return invertible
	})
	return invertible && len(unused) == 0 && equation.Guard == nil
}

// Unabbreviated returns the term e with each abbreviation written out.
func Unabbreviated(e Expr) Expr {
	e = Rewrite(e, Unabbreviated)
	b, isBuild := e.(*Build)
	if !isBuild || !b.Con.Abbreviation {
		return e
	}
	equation := b.Con.Translation[0]
	operands := map[*Var]Expr{}
	for i, pattern := range equation.Patterns {
		operands[VarOf(pattern)] = b.Args[i]
	}
	return Replace(Unabbreviated(equation.Body), operands)
}
