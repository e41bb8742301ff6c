package ir

import (
	"fmt"
	"slices"

	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/lift/term"
)

// A rule that takes a closure apart has its code only at run time. But a program has few
// functions, so what the rule does from there on can be staged once for each, as an entry:
//
//	E(App e1 e2) := let Abs x t e = E(e1); let v = E(e2); E(e[v/x])
//
//	E(App):  f = run code1; match f is Abs; v = run code2; enter entry f v
//	entry(Abs x t e, v):  set slot v; run code
//
// An entry runs in the frame of the closure, so it cannot run the caller's syntax. It starts
// at the first step from which that is no longer needed, or else it has one step only.

// A closure is a dynamic term that a test has found to hold code.
type closure struct {
	source *Var
	con    *model.Con
	fields []*Var // sources
}

// closureField reads an operand of a closure at run time.
func (s *stager) closureField(source *Var, flags Flags) *Var {
	c := s.parts.get(source)
	step := Step{Op: Field, Con: c.con, Index: slices.Index(c.fields, source), Args: []*Var{s.dynamic(c.source)}, Flags: flags}
	return s.add(like(source), s.slow(step))
}

// leaves returns the sources that some steps need from outside, with the parts of each
// term that is still waiting in its place.
func (s *stager) leaves(steps Block) []*Var {
	var leaves []*Var
	var add func(source *Var)
	add = func(source *Var) {
		step := s.waiting(source)
		if step != nil {
			for _, arg := range step.Args {
				add(arg)
			}
		} else if !source.IsConst() && !slices.Contains(leaves, source) {
			leaves = append(leaves, source)
		}
	}
	for _, source := range steps.Free() {
		add(source)
	}
	return leaves
}

// codeUsed returns a closure whose code some steps use, other than in a message, or nil.
func (s *stager) codeUsed(steps Block) *closure {
	if !s.scoped || len(s.parts.current) == 0 || steps.isFault() {
		return nil
	}
	for _, step := range steps {
		own := &Step{Args: step.Reads()}
		for _, source := range s.leaves(Block{own}) {
			if s.parts.get(source) != nil && s.staged(source) == nil {
				return s.parts.get(source)
			}
		}
		for _, inner := range step.blocks() {
			found := s.codeUsed(*inner)
			if found != nil {
				return found
			}
		}
	}
	return nil
}

// enterRest makes an entry of the rest of a block if it can, and returns its result.
func (s *stager) enterRest(rest Block, tail bool) *Var {
	c := s.codeUsed(rest)
	if c == nil || slices.ContainsFunc(s.leaves(rest), s.isOpen) {
		return nil
	}
	return s.enter(c, rest, tail)
}

// enterStep makes an entry of one step that uses the code of a closure, and reports whether it did.
func (s *stager) enterStep(step *Step, last, tail bool) bool {
	waits := (step.Op == Build || step.Op == Subst) && !last
	if waits || step.Op == Match || step.Op == Handle {
		return false
	}
	c := s.codeUsed(Block{step})
	if c == nil {
		return false
	}
	if step.Op == Apply {
		s.makeThunks(step.Args[0], c)
	}
	s.define(step.Result, s.enter(c, Block{step}, tail))
	return true
}

// makeThunks turns the caller's syntax that is substituted in a closure, as call by name
// does, into thunks.
func (s *stager) makeThunks(subject *Var, c *closure) {
	subst := s.waiting(subject)
	if subst == nil || subst.Op != Subst || subst.Has(Many) {
		return
	}
	value := subst.Args[1]
	sort := s.valueSort(subst)
	// A thunk can only be bound, so nothing else may need the value.
	alone := len(s.origin.Body.Users()[value]) == 1 && s.parts.get(subst.Args[0]) == c && s.parts.get(subst.Args[2]) == c
	byName := s.hasSyntax(value) && s.Evaluator != nil && s.Evaluator.Params[0].Equal(sort) && !s.isValue(value, sort)
	own := alone && c.con.IsBinder(slices.Index(c.fields, subst.Args[2]))
	if own && byName && s.codeUsed(Block{{Result: &Var{}, Args: []*Var{value}}}) == nil {
		thunk := s.quoted(value, Thunk)
		if thunk != nil {
			s.vars.set(value, thunk)
		}
	}
}

// An entryKey tells entries apart.
type entryKey struct {
	first, last *Step
	closure     *Var
	params      string
	result      *term.Sort
}

// enter adds the step that runs some steps as an entry of a closure.
func (s *stager) enter(c *closure, steps Block, tail bool) *Var {
	var params, fresh []*Var
	for _, source := range s.leaves(steps) {
		other := s.parts.get(source)
		switch {
		case other == c:
		case other != nil && s.staged(source) == nil:
			// The entry can enter that closure in turn.
			params = append(params, other.source)
		case s.isFreshFor(source, steps):
			fresh = append(fresh, source)
		default:
			params = append(params, source)
		}
	}
	params = unique(params)
	args := mapped(params, s.dynamic)

	key := entryKey{first: steps[0], last: steps.Last(), closure: c.source, result: steps.Last().Result.Sort}
	if tail {
		key.result = s.proc.Result
	}
	for i, arg := range args {
		key.params += fmt.Sprintf("%p %t ", params[i], s.facts[arg].thunk)
	}
	if s.entries[key] == nil {
		s.newEntry(key, c, steps, params, args, fresh)
	}
	entry := s.static(EntryKind, "entry", Step{Op: Entry, Proc: s.entries[key]})
	step := Step{Op: Enter, Args: slices.Concat([]*Var{entry, s.dynamic(c.source)}, args), Flags: tailFlag(tail)}
	return s.add(like(steps.Last().Result), step)
}

// isFreshFor reports whether a source is a static @name that only some steps use, or the
// terms that wait for them. The entry can then make a name of its own.
func (s *stager) isFreshFor(source *Var, steps Block) bool {
	v := s.staged(source)
	if !v.Static || !s.facts[v].fresh || s.definitions[source] == nil {
		return false
	}
	within := steps.Users()[source]
	return !slices.ContainsFunc(s.origin.Body.Users()[source], func(user *Step) bool {
		return !slices.Contains(within, user) && s.waiting(user.Result) == nil
	})
}

func unique(vars []*Var) []*Var {
	var kept []*Var
	for _, v := range vars {
		if !slices.Contains(kept, v) {
			kept = append(kept, v)
		}
	}
	return kept
}

func (s *stager) newEntry(key entryKey, c *closure, steps Block, params, args, fresh []*Var) {
	function := &Var{Name: "function", Sort: c.con.Sort, Static: true}
	s.facts[function] = fact{open: true}
	proc := &Proc{
		Name: s.proc.Name, Rule: s.proc.Rule, Func: s.proc.Func, Enters: c.con, InEntry: true,
		Params: []*Var{function}, Result: key.result, Scope: newScope(),
	}
	s.entries[key] = proc
	inner := s.newStager(proc, s.origin, true)
	inner.fallback = s.fallback
	for i, source := range params {
		param := like(source)
		s.facts[param] = fact{thunk: s.facts[args[i]].thunk}
		proc.Params = append(proc.Params, param)
		inner.define(source, param)
	}
	for _, source := range s.leaves(steps) {
		if s.parts.get(source) != c && inner.staged(source) == nil {
			inner.parts.set(source, s.parts.get(source))
		}
	}
	proc.Body = inner.block(func() {
		for _, source := range fresh {
			inner.define(source, inner.fresh(s.definitions[source]))
		}
		whole := &Var{}
		inner.define(whole, function)
		inner.takeApart(whole, c.con, c.fields)
		inner.finish(steps, true)
	})
}
