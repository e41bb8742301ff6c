package codegen

import (
	"fmt"
	"slices"
	"strings"

	"github.com/slift-lang/slift/internal/ir"
	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/prim"
	"github.com/slift-lang/slift/lift/term"
)

// Users' Go code sees a list as a slice, an option as a pointer and a tuple as a
// struct. This file converts between those shapes and terms.

// A carrier gives the Go type of a program sort.
type carrier func(*term.Sort) string

func (*generator) termType(*term.Sort) string { return "Term" }

func isContainer(s *term.Sort) bool {
	return s.Kind == term.ListKind || s.Kind == term.OptionKind || s.Kind == term.TupleKind
}

func hasContainers(c *model.Con) bool {
	return slices.ContainsFunc(c.Operands, func(o term.Operand) bool { return isContainer(o.Sort) && o.Written() })
}

func fieldName(tuple *term.Sort, i int) string {
	if len(tuple.Args) == 2 {
		return []string{"First", "Second"}[i]
	}
	return fmt.Sprint("Item", i+1)
}

func goType(s *term.Sort, of carrier) string {
	parts := make([]string, len(s.Args))
	for i, arg := range s.Args {
		parts[i] = goType(arg, of)
	}
	switch {
	case s.Kind == term.ProgramKind:
		return of(s)
	case s.Kind == term.ListKind:
		return "[]" + parts[0]
	case s.Kind == term.OptionKind:
		return "*" + parts[0]
	case s.Kind == term.TupleKind && len(parts) == 2:
		return "Pair[" + strings.Join(parts, ", ") + "]"
	case s.Kind == term.TupleKind:
		for i := range parts {
			parts[i] = fieldName(s, i) + " " + parts[i]
		}
		return "struct{" + strings.Join(parts, "; ") + "}"
	}
	return prim.RepOf(s).GoType()
}

// fromTerm returns the Go shape of a term of a sort, with fold applied to each
// part of a program sort.
func fromTerm(s *term.Sort, text string, of carrier, fold func(*term.Sort, string) string) string {
	switch s.Kind {
	case term.ProgramKind:
		return fold(s, text)
	case term.ListKind, term.OptionKind:
		convert := map[term.Kind]string{term.ListKind: "lift.ToSlice", term.OptionKind: "lift.ToPointer"}[s.Kind]
		return call(convert, text, fmt.Sprintf("func(t Term) %s { return %s }", goType(s.Args[0], of), fromTerm(s.Args[0], "t", of, fold)))
	case term.TupleKind:
		fields := make([]string, len(s.Args))
		for i, arg := range s.Args {
			fields[i] = fieldName(s, i) + ": " + fromTerm(arg, fmt.Sprintf("%s.Field(%d)", text, i), of, fold)
		}
		return goType(s, of) + "{" + strings.Join(fields, ", ") + "}"
	}
	return boxed(text).as(prim.RepOf(s))
}

func unfolded(_ *term.Sort, text string) string { return text }

// toTerm returns the term of a Go shape whose carrier is Term.
func (g *generator) toTerm(s *term.Sort, text string) string {
	switch s.Kind {
	case term.ListKind, term.OptionKind:
		convert := map[term.Kind]string{term.ListKind: "lift.FromSlice", term.OptionKind: "lift.FromPointer"}[s.Kind]
		return call(convert, text, fmt.Sprintf("func(v %s) Term { return %s }", goType(s.Args[0], g.termType), g.toTerm(s.Args[0], "v")))
	case term.TupleKind:
		fields := make([]string, len(s.Args))
		for i, arg := range s.Args {
			fields[i] = g.toTerm(arg, text+"."+fieldName(s, i))
		}
		return call(g.con(model.TupleCon(len(fields)))+".New", fields...)
	}
	return value{text: text, rep: prim.RepOf(s)}.as(prim.Term)
}

func (g *generator) operandToTerm(o term.Operand, text string) string {
	if !o.Written() {
		return call("lift.Inferred", text)
	}
	return g.toTerm(o.Sort, text)
}

// algebraRep returns how the method of a rule takes an operand.
func algebraRep(o term.Operand) prim.Rep {
	if !o.Written() {
		return prim.Term
	}
	return prim.RepOf(o.Sort)
}

// signature returns the names of a constructor's parameters in an algebra, and
// their declarations.
func (g *generator) signature(c *model.Con, of carrier) (names, decls []string) {
	locals := g.newLocals()
	for _, o := range c.Operands {
		name, goType := locals.local(o.Name), goType(o.Sort, of)
		if !o.Written() {
			goType = "Term"
		}
		names, decls = append(names, name), append(decls, name+" "+goType)
	}
	return names, decls
}

// arguments returns the operands of the term t, of constructor c, for a method of an algebra.
func arguments(c *model.Con, of carrier, fold func(*term.Sort, string) string) []string {
	args := make([]string, len(c.Operands))
	for i, o := range c.Operands {
		args[i] = fmt.Sprintf("t.Field(%d)", i)
		switch {
		case ir.Inline(c) != prim.Term:
			args[i] = fromTerm(o.Sort, "t", of, fold)
		case o.Written() && !(c.Hidden && isContainer(o.Sort)):
			args[i] = fromTerm(o.Sort, args[i], of, fold)
		}
	}
	return args
}
