package ir

import "slices"

// complete finds where a rule ends by evaluating an operand and putting the result in a new
// term, as that of a list's cons does. The term is then built first, and the operand is
// evaluated in tail position to fill it in, so a recursion that builds a list takes no stack.
func (p *Program) complete() {
	if p.options.Suspends {
		return
	}
	for _, proc := range p.roots {
		if !proc.Running || proc.Rule.Interp != p.Evaluator {
			continue
		}
		definitions := proc.Body.Definitions()
		proc.Body.tails(func(b *Block) {
			steps := b.dynamic()
			if len(steps) < 2 {
				return
			}
			run := steps[len(steps)-2]
			built := b.Last()
			if run.Op != Run || built.Op != Build || len(built.Args) < 2 || !built.Con.Alias.IsZero() || p.isClosure(built.Con) {
				return
			}
			hole := slices.Index(built.Args, run.Result)
			code := definitions[run.Args[0]]
			if hole < 0 || slices.Contains(built.Args[hole+1:], run.Result) || code.Op != Stage || code.Interp != p.Evaluator {
				return
			}
			code.Flags |= Tail
			built.Op = Complete
			built.Index = hole
			built.Args = slices.Concat(run.Args, built.Args[:hole], built.Args[hole+1:])
			*b = slices.DeleteFunc(*b, func(s *Step) bool { return s == run })
		})
	}
}

// tails calls visit with each block whose last step is in tail position in b.
func (b *Block) tails(visit func(*Block)) {
	last := b.Last()
	switch last.Op {
	case Match:
		for _, c := range last.Cases {
			c.Body.tails(visit)
		}
	case Handle:
		last.Cases[1].Body.tails(visit)
	default:
		visit(b)
	}
}
