package ir

import (
	"slices"

	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/prim"
)

// search finds the functions that go through a list of pairs until the first part of one is
// a given name, and lets a Seek do that for their callers. The function then only meets the
// empty list, or one that starts with the name, and is unfolded for each:
//
//	let some v = findField l fs; v
//
// becomes
//
//	found = seek l fs
//	match found is (_, v) :: _: v
//
// If the name is static, the Seek remembers where it was, and needs no search in a list
// that the pass assemble has laid out.
func (p *Program) search() {
	var changed []*Proc
	for _, proc := range p.roots {
		if proc.Running {
			proc.Reaches(markRunning)
		}
	}
	for _, proc := range p.running() {
		proc.Body.rewrite(func(b Block) Block {
			for i, s := range b {
				if s.Op != Call || s.Proc == proc {
					continue
				}
				key, list, ok := searchedBy(s.Proc)
				if ok && (prim.RepOf(s.Args[key].Sort) == prim.Text || p.isOfProxy(proc, s.Args[list])) {
					changed = append(changed, proc)
					return slices.Concat(b[:i], seekFor(s, key, list), b[i+1:])
				}
			}
			return b
		})
	}
	p.simplifyFrom(slices.Compact(changed))
}

// isOfProxy reports whether a list is the operand of a term that may be a map of Go's, which has a
// quick way to find a key of any sort.
func (p *Program) isOfProxy(proc *Proc, list *Var) bool {
	return proc.Body.Any(func(s *Step) bool {
		return slices.ContainsFunc(s.Cases, func(c *Case) bool {
			return slices.ContainsFunc(c.Tests, func(t *Test) bool { return slices.Contains(t.Fields, list) && p.Lang.HoldsListInPlace(t.Con) })
		})
	})
}

// seekFor returns the steps that stand for a call of a searching function.
func seekFor(call *Step, key, list int) Block {
	var b builder
	unfolded := func(start *Var) {
		args := slices.Clone(call.Args)
		args[list] = start
		b.add(like(call.Result), Step{Op: Call, Proc: call.Proc, Args: args, Flags: Unfolds})
	}
	evaluated := call.Args[list].Evaluated
	seek := Step{Op: Seek, Args: []*Var{call.Args[key], call.Args[list]}}
	if prim.RepOf(call.Args[key].Sort) != prim.Text {
		seek.Flags = ByEquality
	}
	found := b.add(&Var{Name: "found", Evaluated: evaluated}, seek)
	pair := &Var{Evaluated: evaluated}
	value := &Var{Evaluated: evaluated}
	rest := &Var{Evaluated: evaluated}
	present := &Case{Tests: []*Test{
		{Subject: found, Con: model.Cons, Fields: []*Var{pair, rest}},
		{Subject: pair, Con: model.TupleCon(2), Fields: []*Var{{}, value}},
	}}
	present.Body = b.block(func() {
		entry := b.add(like(pair), Step{Op: Build, Con: model.TupleCon(2), Args: []*Var{call.Args[key], value}})
		unfolded(b.add(like(found), Step{Op: Build, Con: model.Cons, Args: []*Var{entry, rest}}))
	})
	absent := &Case{Body: b.block(func() { unfolded(b.add(like(found), Step{Op: Build, Con: model.Nil})) })}
	b.add(call.Result, Step{Op: Match, Cases: []*Case{present, absent}})
	return b.steps
}

// searchedBy reports whether p passes over each pair of a list whose first part differs from
// a key, doing nothing else. If so, it returns the indices of those two parameters.
func searchedBy(p *Proc) (key, list int, ok bool) {
	for key := range p.Params {
		for list := range p.Params {
			w := &skipWalk{proc: p, key: p.Params[key], list: p.Params[list], roles: map[*Var]role{p.Params[list]: isList}}
			if key != list && p.Body.size() <= maxInlined && w.skips(p.Body) {
				return key, list, true
			}
		}
	}
	return 0, 0, false
}

// A skipWalk follows a function on a list whose first pair has another key.
type skipWalk struct {
	proc      *Proc
	key, list *Var
	roles     map[*Var]role
}

// A role is what a variable is known to be on that walk.
type role uint8

const (
	isUnknown role = iota
	isList
	isPair
	isOtherKey
	isRest
	isFalse
	isTrue
)

// skips reports whether a block comes to a call of the function on the rest of the list.
func (w *skipWalk) skips(b Block) bool {
	if !w.compares(b[:len(b)-1]) {
		return false
	}
	last := b.Last()
	if last.Op == Call && last.Proc == w.proc {
		return slices.EqualFunc(last.Args, w.proc.Params, func(arg, param *Var) bool {
			return param == w.list && w.roles[arg] == isRest || param != w.list && arg == param
		})
	}
	if last.Op != Match {
		return false
	}
	for _, c := range last.Cases {
		switch w.fits(c) {
		case isTrue:
			return w.skips(c.Body)
		case isUnknown:
			return false
		}
	}
	return false
}

// compares reports whether all that some steps do is to compare the two keys.
func (w *skipWalk) compares(steps Block) bool {
	for _, s := range steps {
		isComparison := s.Op == Prim && (s.Func == model.EqualFunc || s.Func == model.UnequalFunc)
		hasOtherKey := slices.ContainsFunc(s.Args, func(arg *Var) bool { return w.roles[arg] == isOtherKey })
		if !isComparison || !hasOtherKey || !slices.Contains(s.Args, w.key) {
			return false
		}
		w.roles[s.Result] = truthRole(s.Func == model.UnequalFunc)
	}
	return true
}

func truthRole(b bool) role {
	if b {
		return isTrue
	}
	return isFalse
}

// fits returns whether a case fits, as isTrue, isFalse or isUnknown.
func (w *skipWalk) fits(c *Case) role {
	for _, t := range c.Tests {
		subject := w.roles[t.Subject]
		switch {
		case subject == isList && t.Con == model.Nil:
			return isFalse
		case subject == isList && t.Con == model.Cons:
			w.roles[t.Fields[0]] = isPair
			w.roles[t.Fields[1]] = isRest
		case subject == isPair && t.Con == model.TupleCon(2):
			w.roles[t.Fields[0]] = isOtherKey
		case subject != isTrue && subject != isFalse:
			return isUnknown
		case subject != truthRole(t.Equals.Const.Bool()):
			return isFalse
		}
	}
	switch {
	case c.Guard == nil:
		return isTrue
	case w.compares(c.Guard):
		return w.roles[c.Guard.Last().Result]
	}
	return isUnknown
}

// seek stages a Seek, with a cache if its key is static.
func (s *stager) seek(step *Step) *Var {
	args := mapped(step.Args, s.dynamic)
	if s.scope != nil && args[0].Static && !step.Has(ByEquality) {
		args = append(args, s.static(CacheKind, "cache", Step{Op: Cache}))
	}
	return s.add(like(step.Result), Step{Op: Seek, Args: args, Flags: step.Flags})
}
