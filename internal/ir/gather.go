package ir

import (
	"slices"

	"github.com/slift-lang/slift/internal/model"
)

// gather makes a loop of a function that goes through one list to build another, as that of a
// comprehension does. Each element is put at the end of the result so far, so the list may be of
// any length, whatever the limit on depth:
//
//	match xs is x :: rest: v = ...; vs = call self rest; build Cons v vs
//	         else: build Nil
//
// becomes
//
//	match xs is x :: rest: v = ...; gather v; jump rest
//	         else: end = build Nil; gathered end
func (p *Program) gather() {
	if p.options.Suspends {
		return
	}
	for _, proc := range p.running() {
		if proc.Func == nil || proc.Enters != nil {
			continue
		}
		g := gatherer{proc, proc.Body.Definitions(), parameterParts(proc)}
		proc.Variants(g.variant)
		proc.Recursive = proc.Recursive && proc.callsItself()
	}
}

type gatherer struct {
	proc        *Proc
	definitions map[*Var]*Step
	within      map[*Var]*Var // see parameterParts
}

// variant rewrites a block if it has such a recursion, and each of its other ends has its result at hand.
func (g gatherer) variant(body *Block) {
	var recursions, results []*Block
	fits := !body.Any(func(s *Step) bool { return s.Op == Handle })
	body.tails(func(b *Block) {
		switch last := b.Last(); {
		case g.recursion(*b) != nil:
			recursions = append(recursions, b)
		case last.Op == Move || last.Op == Build:
			results = append(results, b)
		case !last.Diverges():
			fits = false
		}
	})
	if !fits || recursions == nil {
		return
	}
	for _, b := range recursions {
		call := g.recursion(*b)
		built := b.Last()
		out := builder{slices.DeleteFunc(*b, func(s *Step) bool { return s == call || s == built })}
		out.add(&Var{}, Step{Op: Gather, Args: built.Args[:1]})
		out.add(&Var{}, Step{Op: Jump, Args: g.selfArguments(call)})
		*b = out.steps
	}
	for _, b := range results {
		out := builder{*b}
		out.add(like(b.Last().Result), Step{Op: Gathered, Args: []*Var{b.Last().Result}})
		*b = out.steps
	}
	*body = removeDead(*body)
}

// recursion returns the step by which b ends in putting an element before the Proc's own result, or nil.
// The Proc must be given a part of a parameter, so that a recursion with no end still stops at the limit on depth.
func (g gatherer) recursion(b Block) *Step {
	built := b.Last()
	if built.Op != Build || built.Con != model.Cons {
		return nil
	}
	steps := b.dynamic()
	at := slices.Index(steps, g.definitions[built.Args[1]])
	if at < 0 || len(b.Users()[built.Args[1]]) > 1 {
		return nil
	}
	// The element may be built after the call, but nothing else may happen then.
	if slices.ContainsFunc(steps[at+1:], func(s *Step) bool { return s.Op != Build }) {
		return nil
	}
	call := steps[at]
	params := g.proc.DynamicParams()
	for i, arg := range g.selfArguments(call) {
		if g.within[arg] == params[i] {
			return call
		}
	}
	return nil
}

// selfArguments returns the dynamic arguments of a step that runs the very code that it is in, or else nil.
func (g gatherer) selfArguments(s *Step) []*Var {
	if s.Op == Call && s.Proc == g.proc {
		return s.Args
	}
	if s.Op != Run {
		return nil
	}
	code := g.definitions[s.Args[0]]
	own := slices.Concat([]*Var{g.proc.Scope}, g.proc.StaticParams())
	if code == nil || code.Op != Instantiate || code.Proc != g.proc || !slices.Equal(code.Args, own) {
		return nil
	}
	return s.Args[1:]
}
