// Package inspect shows a language at work: how a program evaluates, what it
// translates to, which types its parts have, and the rules of a construct. The
// command line, the REPL and the language server all answer from it.
package inspect

import (
	"slices"

	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/lift/term"
)

// parts returns the terms of a program sort directly within t, through any containers.
func parts(t term.Value) []term.Value {
	var found []term.Value
	for pending := slices.Clone(t.Args()); len(pending) > 0; pending = pending[1:] {
		switch v := pending[0]; v.Kind() {
		case term.ProgramKind:
			found = append(found, v)
		case term.ListKind, term.TupleKind, term.OptionKind:
			pending = append(pending, v.Args()...)
		}
	}
	return found
}

// constructors finds the declaration of a term's constructor.
func constructors(lang *model.Language) map[*term.Con]*model.Con {
	cons := make(map[*term.Con]*model.Con, len(lang.Cons))
	for _, c := range lang.Cons {
		cons[c.Con] = c
	}
	return cons
}
