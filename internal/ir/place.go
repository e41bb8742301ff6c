package ir

import (
	"slices"

	"github.com/slift-lang/slift/internal/prim"
	"github.com/slift-lang/slift/lift/term"
)

// place tells each Proc which sorts of data it must keep as the terms that they are. A back end may
// hold an Int as a machine number, and rebuild a list from its elements. But the term also has its place
// in the program, which errorAt asks for; and an inferred operand is a blank until it is filled.
//
//	distinct (x :: y :: _) | x == y := errorAt y "duplicate"
//
// Here y may come from any operand, through any function or container, so all names are kept. Code that
// only running comes to keeps nothing for the sake of checking.
func (p *Program) place() {
	procs := p.Procs()
	var running, all kinds
	for _, proc := range procs {
		asked := proc.asksFor()
		all |= asked
		if proc.Running {
			running |= asked
		}
	}
	for _, c := range p.Lang.Cons {
		for _, operand := range c.Operands {
			if !operand.Written() && prim.IsBase(operand.Sort) {
				all |= kindsOf(operand.Sort)
			}
		}
	}
	for _, proc := range procs {
		proc.kept = running
	}
	for _, root := range p.roots {
		if root.Running && !p.checks(root) {
			continue
		}
		root.kept = all
		root.Reaches(func(s *Step) bool {
			if s.Proc != nil {
				s.Proc.kept = all
			}
			return false
		})
	}
}

// kinds has a bit for each term.Kind.
type kinds uint32

// kindsOf returns the kinds that a value of a sort, which may be unknown, can be of. A term of a
// program sort is left out, since it is always kept.
func kindsOf(sort *term.Sort) kinds {
	if sort == nil || sort.Kind == term.ParameterKind {
		return ^kinds(1 << term.ProgramKind)
	}
	return 1 << sort.Kind &^ (1 << term.ProgramKind)
}

// asksFor returns the kinds of data whose place a Proc asks for.
func (p *Proc) asksFor() (asked kinds) {
	// What is computed has no place, nor has the one operand of a term such as Lit i.
	unplaced := map[*Var]bool{}
	p.Body.Walk(func(s *Step) {
		unplaced[s.Result] = s.Op == Prim && prim.IsBase(s.Func.Result) || s.Op == Field && Inline(s.Con) != prim.Term
		for _, c := range s.Cases {
			for _, t := range c.Tests {
				if t.Con != nil && !t.Con.Container() && Inline(t.Con) != prim.Term {
					unplaced[t.Fields[0]] = true
				}
			}
		}
		var v *Var
		switch {
		case s.Op == Site:
			v = s.Args[1]
		case s.Op == Stuck || s.Op == Prim && s.Func.Prim == prim.ErrorAt:
			v = s.Args[0]
		}
		if v != nil && v.Kind == Data && !v.IsConst() && !unplaced[v] {
			asked |= kindsOf(v.Sort)
		}
	})
	return asked
}

// checks reports whether a phase before running may come to a rule.
func (p *Program) checks(root *Proc) bool {
	for _, phase := range p.Lang.Phases() {
		if root.Rule != nil && p.Effects.Reaches(phase, root.Rule.Interp) {
			return true
		}
	}
	return false
}

// Keeps reports whether p must keep the values of a sort as the terms that they are.
func (p *Proc) Keeps(sort *term.Sort) bool { return sort != nil && p.kept&(1<<sort.Kind) != 0 }

// KeepsWithin reports whether p Keeps a sort, or one that its containers hold.
func (p *Proc) KeepsWithin(sort *term.Sort) bool {
	return p.Keeps(sort) || slices.ContainsFunc(sort.Args, p.KeepsWithin)
}
