package ir

import "slices"

// maxViewed is the most kinds of sugar that each get a variant of a rule.
const maxViewed = 8

// view keeps a match on an operand static where it must see through sugar. Derivation puts a
// function around the operand, which translates some constructors and gives any other term back:
//
//	E(Assign target e) := asLoc target : (Loc l |> ...)
//	asLoc (Group e) := asLoc e
//	asLoc other     := other
//
// That call would need the operand as a term at run time, and so a cell for its variable. The
// rule gets a variant for each of those constructors, and one without the call for the rest.
func (p *Program) view() {
	p.vary(func(proc *Proc, b Block, i int) *Step {
		call := b[i]
		if call.Op != Call || !call.Proc.Func.View || !proc.fromOperands()[call.Args[0]] {
			return nil
		}
		translated := call.Proc.Body.Last().Cases
		if len(call.Proc.Body) > 1 || len(translated) == 0 || len(translated) > 1+maxViewed || b[i:].size() > maxVaried {
			return nil
		}
		operand := call.Args[0]
		choice := &Step{Op: Match, Result: &Var{}}
		for _, c := range translated[:len(translated)-1] {
			tests := mapped(c.Tests, func(t *Test) *Test {
				own := *t
				if own.Subject == call.Proc.Params[0] {
					own.Subject = operand
				}
				return &own
			})
			choice.Cases = append(choice.Cases, &Case{Tests: tests, Body: b[i:]})
		}
		itself := &Step{Op: Move, Result: call.Result, Args: call.Args}
		choice.Cases = append(choice.Cases, &Case{Body: slices.Concat(Block{itself}, b[i+1:])})
		return choice
	})
}
