package ir

import (
	"slices"

	"github.com/slift-lang/slift/internal/model"
)

// curry makes calls cheap, in two ways. An Enter puts its arguments in the first free slots of
// the closure's frame, so an entry that binds them in that order has nothing to set, and its
// code is that of the function's body. And a rule that only evaluates a function and an
// argument and enters the one with the other becomes a Curry, whose runtime gives a curried
// function all its arguments at once.
func (p *Program) curry() {
	for _, proc := range p.running() {
		if proc.Enters != nil {
			proc.Variants(func(b *Block) { dropSets(proc, b) })
		}
	}
	values := p.ValueCons
	for _, proc := range p.roots {
		entry := p.application(proc)
		// The closures in between are not made, so evaluating them must do nothing.
		if entry == nil || values[entry.Proc.Enters] == nil || slices.Contains(values[entry.Proc.Enters], true) {
			continue
		}
		entry.Proc.Curried = true
		var b builder
		b.steps = Block{entry}
		args := slices.Concat([]*Var{proc.Scope, entry.Result}, proc.Params)
		code := b.add(codeVar("application"), Step{Op: Curry, Con: proc.Rule.Con, Args: args})
		b.add(&Var{}, Step{Op: Run, Args: []*Var{code}})
		proc.Body = b.steps
	}
}

// dropSets removes the Sets of a variant of an entry, if all that they do is to put each
// parameter where it is already.
func dropSets(entry *Proc, b *Block) {
	params := entry.Params[1:]
	steps := b.dynamic()
	binds := 0
	b.Walk(func(s *Step) {
		if s.Op == Bind {
			binds++
		}
	})
	if len(steps) != len(params)+1 || binds != len(params) {
		return
	}
	for i, param := range params {
		if steps[i].Op != Set || steps[i].Has(Many) || steps[i].Args[1] != param {
			return
		}
	}
	*b = removeDead(slices.DeleteFunc(*b, func(s *Step) bool { return s.Op == Set }))
}

// application returns the Entry step of a rule that only applies a function to an argument, or nil.
func (p *Program) application(proc *Proc) *Step {
	if proc.Rule == nil || proc.Rule.Interp != p.Evaluator || len(proc.Params) != 2 || proc.Rule.Con.Binds() {
		return nil
	}
	definitions := proc.Body.Definitions()
	evaluates := func(s *Step, operand int) bool {
		if s.Op != Run {
			return false
		}
		code := definitions[s.Args[0]]
		return code.Op == Stage && code.Interp == p.Evaluator && code.Args[0] == proc.Scope && code.Args[1] == proc.Params[operand]
	}
	first := proc.Body.dynamic()
	if len(first) != 2 || !evaluates(first[0], 0) || !onlyChecks(first[1], first[0].Result) {
		return nil
	}
	second := first[1].Cases[0].Body.dynamic()
	if len(second) != 2 || !evaluates(second[0], 1) || second[1].Op != Enter || !slices.Equal(second[1].Args[1:], []*Var{first[0].Result, second[0].Result}) {
		return nil
	}
	entry := definitions[second[1].Args[0]]
	if !onlyBinds(entry.Proc, p.Evaluator) {
		return nil
	}
	return entry
}

// onlyChecks reports whether s is a match that asks one thing of v, and else is stuck.
func onlyChecks(s *Step, v *Var) bool {
	if s.Op != Match || len(s.Cases) > 2 || len(s.Cases) == 2 && !s.Cases[1].Body.isFault() {
		return false
	}
	c := s.Cases[0]
	return len(c.Tests) == 1 && c.Tests[0].Subject == v && c.Tests[0].Con != nil && c.Guard == nil
}

// onlyBinds reports whether the code of an entry is that of applying h to an operand of its closure.
func onlyBinds(entry *Proc, h *model.Interp) bool {
	steps := entry.Body.dynamic()
	if len(steps) != 1 || steps[0].Op != Run {
		return false
	}
	definitions := entry.Body.Definitions()
	code := definitions[steps[0].Args[0]]
	return code.Op == Stage && code.Interp == h && !code.Has(Lazy) && definitions[code.Args[1]] != nil && definitions[code.Args[1]].Op == Field
}
