package ir

import (
	"slices"

	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/prim"
	"github.com/slift-lang/slift/lift/term"
)

// splice lets a list that is kept in a State, such as the stack of a stack machine, reuse its
// cells. A rule that reads the list, takes some elements off and writes it back with others
//
//	let b :: a :: rest = stack.get; stack.put (a + b :: rest)
//
// comes to a Splice of two elements for one. As for maps in the pass update, a cell changes
// in place only if no one else has seen it. So wherever a tail of the list gets out, or is
// still needed when the State may change, a Share gives it up.
func (p *Program) splice() {
	if p.options.Suspends {
		return
	}
	for _, proc := range p.running() {
		proc.Body.rewrite(func(b Block) Block {
			for i := len(b) - 2; i >= 0; i-- {
				get := b[i]
				if isOperation(get, prim.Get) && holdsList(get.Func.Effect) {
					get.Flags |= Peeks
					w := &spliceWalk{effect: get.Func.Effect, depths: map[*Var]int{get.Result: 0}, users: proc.Body.Users()}
					b = slices.Concat(b[:i+1], w.block(b[i+1:]))
				}
			}
			return b
		})
		proc.Body = removeDead(proc.Body)
	}
}

func holdsList(e *model.Effect) bool { return e.Sort.Kind == term.ListKind }

// A spliceWalk follows the steps after one read of a State, up to the first that may change it.
type spliceWalk struct {
	effect *model.Effect
	// depths tells, for each tail of the list that has a name, how many elements are above it.
	depths map[*Var]int
	users  map[*Var][]*Step
}

// block rewrites some steps, up to the first that may change the State. If that is a Put of
// elements on a tail, it becomes a Splice. Either way the tails that are still needed after it
// are shared first, and so is a tail that an earlier step takes for anything but a test. In
//
//	r = stack.get; match r is _ :: rest: r1 = build :: 0 rest; stack.put r1; saved.put rest
//
// the first put becomes "share rest; splice stack #1 0", since the second still needs rest.
func (w *spliceWalk) block(b Block) Block {
	var out builder
	for i, s := range b {
		rest := b[i+1:]
		spliced := w.spliced(b[i:])
		switch {
		case spliced != nil:
			// The Builds have no other use, and are dropped later.
			w.share(&out, rest[len(spliced)-1:].Free())
			return slices.Concat(out.steps, spliced, b[i+len(spliced):])
		case s.Op == Match:
			w.match(s, &out, rest)
			if !(Block{s}).Any(w.mayChange) {
				continue
			}
			return slices.Concat(out.steps, b[i+1:])
		case s.Op == Handle || w.mayChange(s):
			w.share(&out, b[i:].Free())
			return slices.Concat(out.steps, b[i:])
		}
		w.share(&out, s.Reads())
		out.steps = append(out.steps, s)
	}
	return out.steps
}

// match notes the tails that a match names, and rewrites its cases.
func (w *spliceWalk) match(s *Step, out *builder, rest Block) {
	if (Block{s}).Any(w.mayChange) {
		w.share(out, rest.Free())
	}
	for _, c := range s.Cases {
		for _, t := range c.Tests {
			depth, isTail := w.depths[t.Subject]
			if isTail && t.Con == model.Cons {
				w.depths[t.Fields[1]] = depth + 1
			}
		}
		if !c.Body.isFault() {
			c.Body = w.block(c.Body)
		}
	}
	out.steps = append(out.steps, s)
}

func (w *spliceWalk) mayChange(s *Step) bool {
	return s.MayRunRules() || s.Op == Jump || s.Op == Splice || isOperation(s, prim.Put) && s.Func.Effect == w.effect
}

// share gives up those of some variables that are tails of the list.
func (w *spliceWalk) share(out *builder, vars []*Var) {
	for _, v := range vars {
		_, isTail := w.depths[v]
		if isTail {
			out.add(&Var{}, Step{Op: Share, Args: []*Var{v}})
		}
	}
}

// spliced returns some steps with a Splice for their Put, if they start by putting elements
// on a tail of the list and writing that back. Otherwise it returns nil.
func (w *spliceWalk) spliced(b Block) Block {
	var elements []*Var
	var list *Var
	depth := 0
	for i, s := range b {
		pushes := s.Op == Build && s.Con == model.Cons && len(w.users[s.Result]) == 1
		if !pushes && !(isOperation(s, prim.Put) && s.Func.Effect == w.effect) {
			return nil
		}
		below := s.Args[len(s.Args)-1]
		isTail := false
		if i == 0 {
			depth, isTail = w.depths[below]
		}
		if !isTail && below != list {
			return nil
		}
		if !pushes {
			return append(slices.Clone(b[:i]), &Step{Op: Splice, Result: s.Result, Effect: w.effect, Index: depth, Args: elements})
		}
		elements = append(elements, s.Args[0])
		list = s.Result
	}
	return nil
}
