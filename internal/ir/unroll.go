package ir

import (
	"slices"

	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/prim"
	"github.com/slift-lang/slift/lift/term"
)

const (
	// maxUnrolled is the longest list of operands that gets a variant of its rule.
	maxUnrolled = 4
	// maxVaried is the size of the longest rest of a rule that is written in variants.
	maxVaried = 80
)

// unroll gives a rule a variant for each small length of a list in its term, if it maps
// that list to another and hands the result on. The length is then known, so simplifying
// again unfolds the map, and the second list is never built:
//
//	E(Call f es) := let Fun xs e = E(f); E(e[values es/xs])
//
// gets, among others, the variant
//
//	E(Call f [a, b]) := let Fun xs e = E(f); let v = E(a); let w = E(b); E(e[[v, w]/xs])
func (p *Program) unroll() {
	p.vary(func(proc *Proc, b Block, i int) *Step {
		// The earlier the choice, the more of the rule each variant has to itself.
		var list *Var
		for j := len(b) - 1; j >= i; j-- {
			mapped := mappedList(proc, b, j)
			if mapped != nil && slices.Contains(b[i:].Free(), mapped) {
				list = mapped
			}
		}
		if list == nil || b[i:].size() > maxVaried {
			return nil
		}
		choice := &Step{Op: Match, Result: &Var{}}
		for length := range maxUnrolled + 1 {
			choice.Cases = append(choice.Cases, &Case{Tests: hasLength(list, length), Body: b[i:]})
		}
		choice.Cases = append(choice.Cases, &Case{Body: b[i:]})
		return choice
	})
}

// vary lets choose replace the steps of a rule from some step on by a match, at most once on
// each path, and simplifies the rules that it changes. The cases may share those steps,
// since the simplifier only reads them.
func (p *Program) vary(choose func(proc *Proc, b Block, i int) *Step) {
	var changed []*Proc
	for _, proc := range p.roots {
		var visit func(b *Block)
		visit = func(b *Block) {
			for i, s := range *b {
				choice := choose(proc, *b, i)
				if choice != nil {
					*b = append(slices.Clone((*b)[:i]), choice)
					changed = append(changed, proc)
					return
				}
				for _, inner := range s.blocks() {
					visit(inner)
				}
			}
		}
		if proc.Running {
			visit(&proc.Body)
		}
	}
	p.simplifyFrom(slices.Compact(changed))
}

// mapsOperands reports whether a step interprets each element of a list, and so may come to stand in each variant.
func mapsOperands(s *Step) bool {
	interprets := func(inner *Step) bool { return inner.Op == Apply }
	return s.Op == Call && s.Proc.Result.Kind == term.ListKind && s.Proc.Body.Any(interprets) && s.Proc.callsItself()
}

// mappedList returns the static list that step i of b maps to another, if a later step
// could use the elements of that one by one. Otherwise it returns nil.
func mappedList(proc *Proc, b Block, i int) *Var {
	call := b[i]
	if call.Op != Call || isRearranged(call) || call.Proc.Result.Kind != term.ListKind || !call.Proc.callsItself() {
		return nil
	}
	handedOn := slices.ContainsFunc(b[i+1:].Users()[call.Result], func(user *Step) bool {
		return user.Op == Call || user.Op == Subst || user.Op == Match || user.Op == Prim && user.Func.Prim == prim.Count
	})
	for j, arg := range call.Args {
		if handedOn && call.Proc.inspects(j) && call.Proc.Params[j].Sort.Kind == term.ListKind && proc.fromOperands()[arg] {
			return arg
		}
	}
	return nil
}

// fromOperands returns the variables of a rule that are its operands, or parts of them.
func (p *Proc) fromOperands() map[*Var]bool {
	found := map[*Var]bool{}
	for _, operand := range p.Params[:len(p.Rule.Con.Operands)] {
		found[operand] = true
	}
	p.Body.Walk(func(s *Step) {
		rearranges := s.Op == Prim && s.Func.Total() && s.Func.Prim.Parametric
		found[s.Result] = rearranges && !slices.ContainsFunc(s.Args, func(arg *Var) bool { return !found[arg] })
		for _, c := range s.Cases {
			for _, t := range c.Tests {
				for _, field := range t.Fields {
					found[field] = found[t.Subject]
				}
			}
		}
	})
	return found
}

// hasLength returns the tests that a list has so many elements.
func hasLength(list *Var, length int) []*Test {
	var tests []*Test
	for range length {
		rest := &Var{Name: "rest", Sort: list.Sort}
		tests = append(tests, &Test{Subject: list, Con: model.Cons, Fields: []*Var{{}, rest}})
		list = rest
	}
	return append(tests, &Test{Subject: list, Con: model.Nil})
}
