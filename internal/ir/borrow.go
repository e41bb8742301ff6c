package ir

import (
	"slices"

	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/prim"
	"github.com/slift-lang/slift/lift/term"
)

// maxBorrowed is the most operands that the run's reusable node holds.
const maxBorrowed = 3

// borrow saves the allocation of a result that its receiver takes apart at once: an option, a
// tuple, or a term of a sort that no other term holds. Such a result is built in the run's one
// reusable node, which is good until the next is built. A receiver that does more than match
// it at once, or give it as its own result, gets a Keep, which copies it.
//
//	Exec(Return e) := some (E(e))               builds in the node
//	Exec(s) : (none |> Exec(rest), r |> r)      needs no copy
//	let r = Exec(s); let _ = Exec(last); r      needs one
func (p *Program) borrow() {
	for _, proc := range p.running() {
		if p.isBorrowable(proc.Result) {
			p.lend(&proc.Body)
		}
		users := proc.Body.Users()
		proc.Body.rewrite(func(b Block) Block {
			for i, s := range b[:len(b)-1] {
				next := b[i+1]
				alone := len(users[s.Result]) == 1
				if s.Op == Match && !s.Result.Static && next.Op == Match && slices.Contains(next.Reads(), s.Result) {
					inner := Block{s}
					p.lend(&inner)
				}
				// An Eval only needs the parts of a term, if it has staged one like it before.
				if fitsNode(s) && alone && next.Op == Eval && next.Args[0] == s.Result {
					s.Flags |= Borrowed
				}
			}
			return b
		})
	}
	for _, proc := range p.Procs() {
		if !proc.Running && proc.Func != nil && p.isBorrowable(proc.Result) {
			p.lend(&proc.Body)
		}
		p.addKeeps(proc)
	}
}

// isBorrowable reports whether the results of a sort may be borrowed.
func (p *Program) isBorrowable(sort *term.Sort) bool {
	switch {
	case sort == nil:
		return false
	case sort.Kind != term.ProgramKind:
		return sort.Kind == term.OptionKind || sort.Kind == term.TupleKind && len(sort.Args) > 0
	}
	var mentions func(s *term.Sort) bool
	mentions = func(s *term.Sort) bool { return s != nil && (s.Equal(sort) || slices.ContainsFunc(s.Args, mentions)) }
	isHeld := slices.ContainsFunc(p.Lang.Cons, func(c *model.Con) bool {
		return slices.ContainsFunc(c.Operands, func(o term.Operand) bool { return mentions(o.Sort) })
	})
	isStored := slices.ContainsFunc(p.Lang.Effects, func(e *model.Effect) bool { return mentions(e.Sort) })
	isSyntax := slices.ContainsFunc(p.Lang.Interps, func(h *model.Interp) bool { return h.Params[0].Equal(sort) })
	return !isHeld && !isStored && !isSyntax
}

func fitsNode(s *Step) bool {
	return s.Op == Build && !s.Result.Static && s.Con.Alias.IsZero() && Inline(s.Con) == prim.Term && len(s.Args) > 0 && len(s.Args) <= maxBorrowed
}

// lend builds in the reusable node each term of a borrowable sort that ends a block.
func (p *Program) lend(b *Block) {
	b.ends(func(end *Block) {
		s := end.Last()
		if !fitsNode(s) {
			return
		}
		isTuple := s.Con == model.TupleCon(len(s.Args))
		if isTuple || s.Con == model.Some || !s.Con.Container() && p.isBorrowable(s.Con.Sort) {
			s.Flags |= Borrowed
		}
	})
}

// addKeeps copies each result in a Proc that may be borrowed and is not used at once.
func (p *Program) addKeeps(proc *Proc) {
	definitions := proc.Body.Definitions()
	borrowed := map[*Var]bool{}
	// The result of a Proc that is not borrowable, such as a polymorphic one, is kept too.
	mayReturn := (proc.Rule != nil || proc.Func != nil) && p.isBorrowable(proc.Result)
	var visit func(b *Block, mayEnd bool)
	visit = func(b *Block, mayEnd bool) {
		var out builder
		for i, s := range *b {
			last := i == len(*b)-1
			for _, c := range s.Cases {
				if c.Guard != nil {
					visit(&c.Guard, false)
				}
				visit(&c.Body, mayEnd || !last)
			}
			out.steps = append(out.steps, s)
			if !p.mayBeBorrowed(s, definitions, borrowed) {
				continue
			}
			rest := (*b)[i+1:]
			passes := func(user *Step, v *Var) bool {
				return user.Op == Match || user.Op == Stuck || user.Op == NoEquation || user.Op == Move && mayEnd && isEnd(user, rest) || user.Op == Eval && s.Op == Build
			}
			if !s.Result.Static && (last && mayEnd || !last && isUsedAtOnce(s.Result, rest, passes, reusesNode)) {
				borrowed[s.Result] = true
				// What the rest passes on is then borrowed too.
				continue
			}
			kept := s.Result
			s.Result = like(kept)
			s.Result.Static = kept.Static
			out.add(kept, Step{Op: Keep, Args: []*Var{s.Result}})
		}
		*b = out.steps
	}
	visit(&proc.Body, mayReturn)
}

// isEnd reports whether a step gives the value of some steps.
func isEnd(s *Step, steps Block) bool {
	found := false
	steps.ends(func(b *Block) { found = found || b.Last() == s })
	return found
}

func reusesNode(s *Step) bool { return s.Has(Borrowed) || s.MayRunRules() }

// mayBeBorrowed reports whether the result of a step may be in the reusable node.
func (p *Program) mayBeBorrowed(s *Step, definitions map[*Var]*Step, borrowed map[*Var]bool) bool {
	switch s.Op {
	case Build:
		return s.Has(Borrowed)
	case Move:
		return borrowed[s.Args[0]]
	case Match, Handle:
		return slices.ContainsFunc(s.Cases, func(c *Case) bool { return borrowed[c.Body.Last().Result] })
	case Call:
		return p.isBorrowable(s.Proc.Result)
	case Eval:
		return p.isBorrowable(s.Interp.Result)
	case Enter:
		return p.isBorrowable(definitions[s.Args[0]].Proc.Result)
	case Run:
		code := definitions[s.Args[0]]
		for code.Op == Counted || code.Op == Unwrap {
			code = definitions[code.Args[1]]
		}
		return code.Op == Stage && p.isBorrowable(code.Interp.Result) ||
			code.Op == Instantiate && p.isBorrowable(code.Proc.Result)
	}
	return false
}
