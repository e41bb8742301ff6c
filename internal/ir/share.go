package ir

import "slices"

// share lets all the rules that call a closure through one function use the same entry, at no
// cost. Such a function only takes the closure apart and goes on with its code:
//
//	call (Code xs body) vs := Exec(body[vs/xs])
//
// Inlined, it would give each of its callers an entry of its own, and each function of a
// program as many copies of its code. So the simplifier leaves it a call, and staging makes
// it a test and an Enter. This pass puts those two steps in the place of each call.
func (p *Program) share() {
	for _, proc := range p.running() {
		definitions := proc.Body.Definitions()
		proc.Body.Walk(func(s *Step) {
			if s.Op != Run {
				return
			}
			code := definitions[s.Args[0]]
			if code != nil && code.Op == Instantiate && code.Proc.Func != nil && len(code.Args) == 1 && onlyEnters(code.Proc) {
				*s = enteringSteps(code, s)
			}
		})
		proc.Body = removeDead(proc.Body)
	}
}

// opensClosure reports whether a function begins by taking apart a closure, its only choice, and is given no code beside it.
func (s *simplifier) opensClosure(callee *Proc, args []*Var) bool {
	match := callee.Body.Last()
	if len(callee.Body) > 1 || match.Op != Match || len(match.Cases[0].Tests) != 1 {
		return false
	}
	test := match.Cases[0].Tests[0]
	at := slices.Index(callee.Params, test.Subject)
	if !onlyChecks(match, test.Subject) || !s.isClosure(test.Con) || s.shapes.get(args[at]) != nil {
		return false
	}
	return !slices.ContainsFunc(args, func(arg *Var) bool { return arg != args[at] && !arg.Evaluated })
}

// onlyEnters reports whether all that a staged function does is to enter a parameter with the others.
func onlyEnters(p *Proc) bool {
	match := p.Body.Last()
	if len(p.Body) > 1 || match.Op != Match || len(match.Cases[0].Tests) != 1 || !onlyChecks(match, match.Cases[0].Tests[0].Subject) {
		return false
	}
	isParam := func(v *Var) bool { return slices.Contains(p.Params, v) }
	steps := match.Cases[0].Body
	if len(steps) != 2 || steps[1].Op != Enter || slices.ContainsFunc(steps[1].Args[1:], func(v *Var) bool { return !isParam(v) }) {
		return false
	}
	return len(match.Cases) == 1 || len(match.Cases[1].Body) == 1 && match.Cases[1].Body[0].Op == NoEquation
}

// enteringSteps returns a copy of the match of a function that onlyEnters, for one run of its code.
func enteringSteps(code, run *Step) Step {
	callee := code.Proc
	argument := func(param *Var) *Var { return run.Args[1+slices.Index(callee.Params, param)] }
	match := callee.Body.Last()
	test := *match.Cases[0].Tests[0]
	test.Subject = argument(test.Subject)
	test.Fields = mapped(test.Fields, like)

	var b builder
	steps := match.Cases[0].Body
	entry := b.add(&Var{Name: "entry", Kind: EntryKind, Static: true}, *steps[0])
	args := append([]*Var{entry}, mapped(steps[1].Args[1:], argument)...)
	b.add(like(run.Result), Step{Op: Enter, Args: args, Flags: code.Flags & Tail})
	cases := []*Case{{Tests: []*Test{&test}, Body: b.steps}}
	for _, other := range match.Cases[1:] {
		fault := &Step{Op: NoEquation, Result: &Var{}, Args: mapped(other.Body[0].Args, argument)}
		cases = append(cases, &Case{Body: Block{fault}})
	}
	return Step{Op: Match, Result: run.Result, Cases: cases}
}
