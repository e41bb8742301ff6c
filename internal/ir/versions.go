package ir

import (
	"fmt"
	"slices"

	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/lift/term"
)

// A call is staged in one of three ways.
//
//   - A total function of static arguments runs at staging.
//   - A function that works on syntax is staged itself, in a version for the binding times
//     of its arguments. Its static part runs for each call in the program. But see checksOnce.
//   - Any other is an ordinary function, called at run time.

// A versionKey tells the staged versions of a function apart.
type versionKey struct {
	source *Proc
	// times describes the arguments, and is empty for an ordinary function.
	times string
}

func (s *stager) call(step *Step, tail bool) *Var {
	callee := step.Proc
	result := s.callAtStaging(step)
	if result != nil {
		return result
	}
	result = like(step.Result)
	if s.scope != nil && s.needsStaging(callee) && !s.checksOnce(step) {
		return s.callStaged(step, tail)
	}
	plain := s.version(callee, nil, false, false)
	if (isTotalFunction(callee) || givesNames(callee)) && s.computesStatically(step.Args, s.isParametric(callee)) {
		args := mapped(step.Args, s.staticValue)
		return s.add(s.spelt(result, args), Step{Op: Call, Proc: plain, Args: args})
	}
	args := mapped(step.Args, s.dynamic)
	if tail && plain == s.proc {
		return s.add(&Var{}, Step{Op: Jump, Args: args})
	}
	return s.add(result, Step{Op: Call, Proc: plain, Args: args, Flags: step.Flags & Raises})
}

// needsStaging reports whether a function interprets, or works on code in a way that slots could serve.
func (s *stager) needsStaging(callee *Proc) bool {
	return callee.Reaches(func(step *Step) bool {
		return step.Op == Apply || s.scoped && (step.Op == Subst || step.Op == Build && s.isClosure(step.Con))
	})
}

// checksOnce reports whether a rule that only checks makes a call with no static argument. Such a rule
// mostly runs once, and takes one of the function's branches, so to stage them all would be a loss.
func (s *stager) checksOnce(call *Step) bool {
	isStatic := func(p *piece) bool { return p != nil }
	return s.proc.Rule != nil && !s.proc.Running && !s.scoped && !slices.ContainsFunc(s.staticArguments(call), isStatic)
}

// isPure reports whether a step has no effect, and gives the same result each time.
func isPure(s *Step) bool {
	switch s.Op {
	case Prim:
		return !s.Func.Extern && !s.Func.Prim.Impure
	case Move, Build, Call, Match, NoEquation, Stuck, Wanted, Field, Jump:
		return true
	}
	return false
}

// givesNames reports whether a pure function gives a name or a list of them. A substitution
// needs those at staging, so such a function runs then even if it might fail.
func givesNames(p *Proc) bool {
	sort := p.Result
	if sort.Kind == term.ListKind {
		sort = sort.Args[0]
	}
	return sort.Kind == term.IdKind && !p.Reaches(func(s *Step) bool { return !isPure(s) })
}

// isTotalFunction reports whether p is pure and surely returns. It may call other total functions.
// It may also call itself, or its versions each other, on a part of the argument at one place.
func isTotalFunction(p *Proc) bool {
	leadsBack := func(q *Proc) bool { return q == p || q.Reaches(func(s *Step) bool { return s.Proc == p }) }
	var shrinking []int
	for i := range p.Params {
		shrinking = append(shrinking, i)
	}
	cycle := []*Proc{p}
	for next := 0; next < len(cycle); next++ {
		caller := cycle[next]
		within := parameterParts(caller)
		partial := caller.Body.Any(func(s *Step) bool {
			switch {
			case s.Op == Call && leadsBack(s.Proc):
				if !slices.Contains(cycle, s.Proc) {
					cycle = append(cycle, s.Proc)
				}
				shrinking = slices.DeleteFunc(shrinking, func(i int) bool {
					return i >= len(s.Args) || i >= len(caller.Params) || within[s.Args[i]] != caller.Params[i]
				})
				return len(shrinking) == 0
			case s.Op == Call:
				return !isTotalFunction(s.Proc)
			}
			return !isPure(s) || s.Op == NoEquation || s.Op == Stuck || s.Op == Prim && !s.Func.Total()
		})
		if partial {
			return false
		}
	}
	return true
}

// parameterParts returns, for each variable of p that is a proper part of a parameter, that parameter.
func parameterParts(p *Proc) map[*Var]*Var {
	within := map[*Var]*Var{}
	p.Body.Walk(func(s *Step) {
		for _, c := range s.Cases {
			for _, t := range c.Tests {
				whole := within[t.Subject]
				if slices.Contains(p.Params, t.Subject) {
					whole = t.Subject
				}
				for _, field := range t.Fields {
					within[field] = whole
				}
			}
		}
	})
	return within
}

// isParametric reports whether a function gives the same for a static term as for what that
// stands for. It must not look where a name may stand, nor take code from under a binder.
func (s *stager) isParametric(p *Proc) bool {
	givesCode := s.holdsSlots(p.Result)
	return !p.Reaches(func(step *Step) bool {
		if step.Op == Prim && !step.Func.Extern && !step.Func.Prim.Parametric {
			return slices.ContainsFunc(step.Args, func(arg *Var) bool { return s.holdsSlots(arg.Sort) })
		}
		if step.Op == Build && (step.Con.Variable || step.Con.Binds()) && !p.rearranges() {
			return true
		}
		return slices.ContainsFunc(step.Cases, func(c *Case) bool {
			return slices.ContainsFunc(c.Tests, func(t *Test) bool {
				return t.Con != nil && !t.Con.Container() && (s.mayBeSlot(t.Con.Sort) || t.Con.Binds() && givesCode && !p.rearranges())
			})
		})
	})
}

// callStaged stages a call of a function that is staged itself.
func (s *stager) callStaged(step *Step, tail bool) *Var {
	pieces := s.staticArguments(step)
	atRunTime := func() *Var { return s.instantiate(step, make([]*piece, len(pieces)), tail) }
	static := slices.DeleteFunc(slices.Clone(pieces), func(p *piece) bool { return p == nil })
	return s.guarded(static, atRunTime, func() *Var { return s.instantiate(step, pieces, tail) })
}

// staticArguments returns a piece for each argument that the callee is staged for, and nil
// for each other. Staging must end, so in a recursion no static argument may grow.
func (s *stager) staticArguments(call *Step) []*piece {
	pieces := make([]*piece, len(call.Args))
	if call.Has(Shares) {
		return pieces
	}
	shrinks := false
	for i, arg := range call.Args {
		p := s.syntax(arg, call.Proc.Params[i].Sort)
		// A version for a number, or for the first value of a loop, would serve one turn only.
		changes := arg.IsConst() && IsScalar(arg.Sort) || call.Proc.Func.Untied && arg.Evaluated && call.Proc.Params[i].Sort.Equal(call.Proc.Result)
		// In an entry, a version for a new closure would be one more copy of the callee for little.
		isClosure := p != nil && p.kind == buildPiece && s.isClosure(p.step.Con) && s.proc.Enters != nil
		isSyntax := p != nil && p.kind != holePiece && (p.kind == staticPiece || s.isStatic(arg) || s.hasSyntax(arg) || s.buildsVariable(arg))
		if isSyntax && !changes && !isClosure && !s.mayNotEnd(p) {
			pieces[i] = p
			shrinks = shrinks || call.Proc == s.origin && s.shrinks(p, i)
		}
	}
	comesBack := call.Proc == s.origin || call.Proc.Reaches(func(step *Step) bool { return step.Proc == s.origin })
	for i, p := range pieces {
		for p != nil && shrinks && p.kind == substPiece {
			p = p.operands[0]
		}
		inherited := p != nil && p.kind == staticPiece && (p.source.IsConst() || s.facts[s.staged(p.source)].param > 0)
		if comesBack && !inherited && s.proc.Enters == nil {
			pieces[i] = nil
		}
	}
	return pieces
}

// instantiate calls the version of a function for some static arguments.
func (s *stager) instantiate(call *Step, pieces []*piece, tail bool) *Var {
	var dynamic []*Var
	for i, arg := range call.Args {
		if pieces[i] == nil {
			dynamic = append(dynamic, s.dynamic(arg))
		}
	}
	p := s.newPlan()
	var static []*Var
	times := make([]*fact, len(pieces))
	unchanged := true
	for i, syntax := range pieces {
		if syntax == nil {
			continue
		}
		static = append(static, p.term(syntax))
		f := s.facts[static[len(static)-1]]
		times[i] = &fact{open: f.open && s.mayBeOpen(call.Proc.Params[i].Sort), own: f.own, bound: f.bound, fresh: f.fresh}
		unchanged = unchanged && s.isParam(syntax, i)
	}
	callee := s.version(call.Proc, times, s.scoped, s.proc.InEntry)
	if tail && callee == s.proc && unchanged {
		return s.add(&Var{}, Step{Op: Jump, Args: dynamic})
	}
	s.countRepeats(slices.DeleteFunc(slices.Clone(pieces), func(p *piece) bool { return p == nil })...)
	step := Step{Op: Instantiate, Proc: callee, Args: append([]*Var{p.scope}, static...), Flags: tailFlag(tail)}
	return p.run(like(call.Result), Run, s.static(CodeKind, callee.Func.Name, step), dynamic)
}

// version returns a function staged for the arguments that have a fact, or with no facts
// as an ordinary function.
func (g *staging) version(source *Proc, times []*fact, scoped, inEntry bool) *Proc {
	key := versionKey{source: source}
	if times != nil {
		key.times = fmt.Sprint(scoped, inEntry)
	}
	for _, f := range times {
		key.times += fmt.Sprint(f)
	}
	if g.versions[key] != nil {
		return g.versions[key]
	}
	proc := &Proc{Name: source.Name, Func: source.Func, Params: mapped(source.Params, like), Result: source.Result, InEntry: inEntry}
	if times != nil {
		proc.Scope = newScope()
	}
	g.versions[key] = proc
	s := g.newStager(proc, source, scoped)
	for i, param := range proc.Params {
		if times != nil && times[i] != nil {
			f := *times[i]
			f.param = i + 1
			g.facts[param] = f
			param.Static = true
		}
		s.define(source.Params[i], param)
	}
	proc.Body = s.body(source.Body, true)
	return proc
}

// A reach tells which rules and functions the staging of a constructor may come to.
type reach struct {
	rules map[*model.Con][]*Proc
	found map[*model.Con]map[*Step]bool // each Proc is known by its last step
}

func newReach(p *Program) *reach {
	r := &reach{rules: map[*model.Con][]*Proc{}, found: map[*model.Con]map[*Step]bool{}}
	for rule, proc := range p.Rules {
		source := *proc
		r.rules[rule.Con] = append(r.rules[rule.Con], &source)
	}
	return r
}

// leads reports whether a rule of c is a Proc, or calls it, or builds a term that leads to it.
func (r *reach) leads(c *model.Con, to *Proc) bool {
	if r.found[c] == nil {
		found := map[*Step]bool{}
		for work := slices.Clone(r.rules[c]); len(work) > 0; work = work[1:] {
			body := work[0].Body
			if found[body.Last()] {
				continue
			}
			found[body.Last()] = true
			body.Walk(func(s *Step) {
				if s.Op == Build {
					work = append(work, r.rules[s.Con]...)
				} else if s.Op == Call {
					work = append(work, s.Proc)
				}
			})
		}
		r.found[c] = found
	}
	return r.found[c][to.Body.Last()]
}
