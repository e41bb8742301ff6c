package ir

import (
	"maps"
	"slices"

	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/prim"
	"github.com/slift-lang/slift/lift/term"
)

// simplify evaluates each Proc as far as it can without its arguments, and keeps what
// is left. One walk does all of the following, since each makes room for the others.
//
//   - A term is built only where something needs it whole. One that is taken apart at once
//     is never built, and one that was taken apart is not built again.
//   - A match on a known constructor or constant takes its case.
//   - What follows a match moves into its cases, if that lets it be settled there.
//   - Calls are inlined and specialised, as inline.go tells.
//   - A State is read once and written once between steps that could see it.
//
// For example, with flag true := -1, flag false := 0, and the usual push and pop,
//
//	let _ = push 0; let b = pop; let a = pop; push (flag (a == b))
//
// comes to
//
//	s = stack.get
//	match
//	  s is a :: rest:
//	    r = == a 0
//	    ...
//	    s1 = build :: r1 rest
//	    stack.put s1
func (p *Program) simplify() { p.simplifyFrom(p.roots) }

// simplifyFrom simplifies some Procs, and those that they come to call.
func (p *Program) simplifyFrom(procs []*Proc) {
	in := newInliner(p)
	// Bodies are replaced at the end, so that a callee is always inlined as it was.
	bodies := map[*Proc]Block{}
	work := slices.Clone(procs)
	for ; len(work) > 0; work = work[1:] {
		proc := work[0]
		if bodies[proc] != nil {
			continue
		}
		bodies[proc] = in.simplified(proc)
		bodies[proc].Walk(func(s *Step) {
			if s.Proc != nil {
				work = append(work, s.Proc)
			}
		})
	}
	for proc, body := range bodies {
		proc.Body = body
	}
}

// A simplifier makes the new body of one Proc. Variables of the old steps are called
// sources, and an environment maps them to the variables of the new ones.
type simplifier struct {
	*inliner
	builder
	// shapes holds the constructors that are known, from a Build or from a test that passed.
	shapes scoped[*Var, *shape]
	// built maps a variable that a Build gave to the one that holds the term on this path.
	built  scoped[*Var, *Var]
	tested []*Var // the subjects of the tests that have passed
	// found holds the options that a table gave. Such a one is no term until something needs it whole.
	found   map[*Var]bool
	states  map[*model.Effect]state
	budget  int  // the steps that inlining may still add
	derived bool // the Proc is a derived rule
}

// A shape is a constructor with variables for its operands.
type shape struct {
	con    *model.Con
	fields []*Var
	// virtual says that no step builds the term until one needs it.
	virtual bool
}

// A state is what is known of the content of a State.
type state struct {
	content *Var
	// put is the operation that has yet to write it, or nil.
	put *model.Func
}

type environment map[*Var]*Var

func (env environment) get(v *Var) *Var {
	if env[v] != nil {
		return env[v]
	}
	return v // a constant or a parameter
}

// A continuation is what is left to simplify once a block has its value. With none, that
// value ends the new block.
type continuation struct {
	result *Var // the source that names the value
	steps  Block
	env    environment
	depth  int // of the calls that are being inlined
	next   *continuation
}

func (in *inliner) simplified(p *Proc) Block {
	s := &simplifier{inliner: in, found: map[*Var]bool{}, derived: p.Rule != nil && p.Rule.Derived, states: map[*model.Effect]state{}, budget: inlineBudget}
	body := s.block(func() { s.run(&continuation{steps: p.Body, env: environment{}}, nil) })
	return removeDead(body)
}

// run gives v to k, and simplifies all that is left.
func (s *simplifier) run(k *continuation, v *Var) {
	for k != nil {
		if k.result != nil {
			s.name(k.env, k.result, v)
		}
		if len(k.steps) == 0 {
			k = k.next
			continue
		}
		step := k.steps[0]
		rest := &continuation{result: step.Result, steps: k.steps[1:], env: k.env, depth: k.depth, next: k.next}
		k, v = s.step(step, rest)
		if k == nil && v == nil {
			return // the step has ended the block
		}
	}
	s.flush()
	s.end(s.use(v))
}

// name lets a source stand for v, which takes on what is known of the source.
func (s *simplifier) name(env environment, source, v *Var) {
	env[source] = v
	if v.IsConst() {
		return
	}
	v.Evaluated = v.Evaluated || source.Evaluated
	if v.Name == "" {
		v.Name = source.Name
	}
	if !isGround(v.Sort) && source.Sort != nil {
		v.Sort = source.Sort
	}
}

// isGround reports whether a sort is known, and has no parameter in it.
func isGround(s *term.Sort) bool {
	return s != nil && s.Kind != term.ParameterKind && !slices.ContainsFunc(s.Args, func(arg *term.Sort) bool { return !isGround(arg) })
}

// step simplifies one step. It returns what to go on with and the value to give that, or
// nothing if the block has ended.
func (s *simplifier) step(step *Step, rest *continuation) (*continuation, *Var) {
	args := mapped(step.Args, rest.env.get)
	switch step.Op {
	case Move:
		return rest, args[0]
	case Build:
		if step.Con.Alias.IsZero() {
			return rest, s.build(step, args)
		}
	case Match:
		return s.match(step, rest)
	case Handle:
		return rest, s.handle(step, rest)
	case Call:
		return s.call(step, args, rest)
	case Apply:
		known := s.shapes.get(args[0])
		if step.Interp == s.valued && args[0].Evaluated {
			return rest, args[0]
		}
		if step.Interp == s.Evaluator && known != nil && s.isCellValue(known.con) {
			// The result needs a variable of its own: the operand is a value only in this branch.
			return rest, s.virtual(like(step.Result), known.con, known.fields)
		}
	case Prim:
		v := s.prim(step, args)
		if v != nil {
			return rest, v
		}
	}
	v := s.residual(step, args)
	if isOperation(step, prim.FindKey) {
		s.found[v] = true
	}
	if step.Diverges() {
		return nil, nil
	}
	return rest, v
}

// residual adds a step that must run.
func (s *simplifier) residual(step *Step, args []*Var) *Var {
	if seesStates(step) {
		s.flush()
		clear(s.states)
	}
	copied := *step
	copied.Args = mapped(args, s.use)
	return s.add(like(step.Result), copied)
}

// seesStates reports whether a step may read or write any State, or leave for one that does.
func seesStates(s *Step) bool {
	switch s.Op {
	case Call, Apply:
		return true
	case Prim:
		return s.Func.Op == model.Raise || s.Func.Op == model.Fail || s.Func.Effect != nil && s.Func.Effect.Kind == model.Control
	}
	return false
}

// flush writes each State whose new content is known only here.
func (s *simplifier) flush() {
	for _, e := range s.Lang.Effects {
		known := s.states[e]
		if known.put != nil {
			s.add(&Var{}, Step{Op: Prim, Func: known.put, Args: []*Var{s.use(known.content)}})
			s.states[e] = state{content: known.content}
		}
	}
}

// build returns a variable for a term, and adds no step.
func (s *simplifier) build(step *Step, args []*Var) *Var {
	for _, subject := range s.tested {
		known := s.shapes.get(subject)
		// Only an evaluated term is surely not suspended, which a new one never is.
		plain := subject.Evaluated || !step.Result.Evaluated
		if len(args) > 0 && known.con == step.Con && slices.Equal(known.fields, args) && plain && !s.isClosure(step.Con) && !s.found[subject] {
			return subject
		}
	}
	return s.virtual(like(step.Result), step.Con, args)
}

func (s *simplifier) virtual(v *Var, c *model.Con, fields []*Var) *Var {
	s.shapes.set(v, &shape{con: c, fields: fields, virtual: true})
	return v
}

// use returns the variable that holds v at run time, and builds the term if it has to.
func (s *simplifier) use(v *Var) *Var {
	known := s.shapes.get(v)
	if known == nil || !known.virtual {
		return v
	}
	if s.built.get(v) == nil {
		step := Step{Op: Build, Con: known.con, Args: mapped(known.fields, s.use)}
		s.built.set(v, s.add(like(v), step))
	}
	return s.built.get(v)
}

// branch returns the block that fill makes, and forgets what was learnt on the way.
func (s *simplifier) branch(fill func()) Block {
	defer s.shapes.mark()()
	defer s.built.mark()()
	tested := len(s.tested)
	states := maps.Clone(s.states)
	b := s.block(fill)
	s.tested = s.tested[:tested]
	s.states = states
	return b
}

// within returns the continuation that simplifies a block of the current step, and then k.
func within(b Block, rest, k *continuation) *continuation {
	return &continuation{steps: b, env: rest.env, depth: rest.depth, next: k}
}

func (s *simplifier) handle(step *Step, rest *continuation) *Var {
	s.flush()
	clear(s.states)
	attempt := &Case{Body: s.branch(func() { s.run(within(step.Cases[0].Body, rest, nil), nil) })}
	source := step.Cases[1].Tests[0].Fields[0]
	rest.env[source] = like(source)
	handler := &Case{Tests: []*Test{{Fields: []*Var{rest.env[source]}}}}
	handler.Body = s.branch(func() { s.run(within(step.Cases[1].Body, rest, nil), nil) })
	return s.add(like(step.Result), Step{Op: Handle, Effect: step.Effect, Cases: []*Case{attempt, handler}})
}

// match simplifies a Match, as step does.
func (s *simplifier) match(step *Step, rest *continuation) (*continuation, *Var) {
	possible := s.possible(step.Cases, rest.env)
	first := possible[0]
	if first.Guard == nil && s.surelyFits(first, rest.env) {
		return within(first.Body, rest, rest), nil
	}

	var after *continuation
	absorbs := s.absorbs(possible, rest)
	if absorbs {
		after = rest
	} else {
		s.flush()
	}
	var cases []*Case
	for _, source := range possible {
		c := s.newCase(source, rest, after)
		if c == nil {
			continue
		}
		cases = append(cases, c)
		if len(c.Tests) == 0 && c.Guard == nil {
			break
		}
	}

	result := like(step.Result)
	if absorbs {
		result = &Var{}
	}
	if len(cases) == 1 && len(cases[0].Tests) == 0 {
		s.steps = append(s.steps, cases[0].Body...)
		result = s.steps.Last().Result
	} else {
		s.add(result, Step{Op: Match, Cases: cases, Flags: step.Flags})
	}
	if absorbs || s.steps.Last().Diverges() {
		return nil, nil
	}
	clear(s.states)
	return rest, result
}

// possible returns the cases that known constructors and constants do not rule out, up
// to one that surely fits.
func (s *simplifier) possible(cases []*Case, env environment) []*Case {
	var kept []*Case
	for _, c := range cases {
		undo := s.shapes.mark()
		tests, ok := s.tests(c, env)
		undo()
		if !ok {
			continue
		}
		kept = append(kept, c)
		if len(tests) == 0 && c.Guard == nil {
			break
		}
	}
	return kept
}

// surelyFits reports whether the tests of c are all known to pass, and names its fields.
func (s *simplifier) surelyFits(c *Case, env environment) bool {
	defer s.shapes.mark()()
	tests, _ := s.tests(c, env)
	return len(tests) == 0
}

// tests returns those of c that are left to run, or reports that one is known to fail.
// It names the fields, and takes each test to have passed.
func (s *simplifier) tests(c *Case, env environment) (left []*Test, ok bool) {
	for _, t := range c.Tests {
		subject := env.get(t.Subject)
		known := s.shapes.get(subject)
		switch {
		case t.Con == nil && subject.IsConst():
			if !term.Equal(subject.Const, t.Equals.Const) {
				return nil, false
			}
			continue
		case t.Con == nil:
			left = append(left, &Test{Subject: subject, Equals: t.Equals})
			continue
		case known == nil:
			known = &shape{con: t.Con, fields: mapped(t.Fields, like)}
			s.shapes.set(subject, known)
			left = append(left, &Test{Subject: subject, Con: t.Con, Fields: known.fields})
		case known.con != t.Con:
			return nil, false
		}
		for i, field := range t.Fields {
			s.name(env, field, known.fields[i])
		}
	}
	return left, true
}

// newCase simplifies a case and then after. It returns nil if the guard is always false.
func (s *simplifier) newCase(source *Case, rest, after *continuation) *Case {
	c := &Case{}
	never := false
	c.Body = s.branch(func() {
		c.Tests, _ = s.tests(source, rest.env)
		for _, t := range c.Tests {
			if t.Con != nil {
				s.tested = append(s.tested, t.Subject)
			}
		}
		if source.Guard != nil {
			c.Guard = s.branch(func() {
				clear(s.states)
				s.run(within(source.Guard, rest, nil), nil)
			})
			last := c.Guard.Last()
			if last.Op == Move && last.Args[0].IsConst() && len(removeDead(c.Guard)) == 1 {
				never = !last.Args[0].Const.Bool()
				c.Guard = nil
			}
		}
		if !never {
			s.run(within(source.Body, rest, after), nil)
		}
	})
	if never {
		return nil
	}
	return c
}

// maxCopied is how many steps may be added by copying what follows a match into its cases.
const maxCopied = 60

// absorbs reports whether what follows a match should move into its cases. That is free
// if only one case returns. Otherwise it pays if the cases give known terms, which the
// next step takes apart; or if that step interprets what they give.
func (s *simplifier) absorbs(cases []*Case, rest *continuation) bool {
	returning := 0
	known := 0
	for _, c := range cases {
		c.Body.ends(func(b *Block) {
			last := b.Last()
			if !last.Diverges() {
				returning++
			}
			if last.Op == Build || last.Has(Unfolds) || last.Op == Move && last.Args[0].IsConst() {
				known++
			}
		})
	}
	size := 0
	var next *continuation
	for k := rest; k != nil && size <= maxCopied; k = k.next {
		if next == nil && len(k.steps) > 0 {
			next = k
		}
		size += k.steps.size()
		if k.steps.Any(mapsOperands) {
			size += maxCopied
		}
	}
	if returning <= 1 || next == nil {
		return true
	}
	user := next.steps[0]
	inspected := user.Op == Match && known > 0 && slices.Contains(user.Reads(), next.result)
	interpreted := Block{user}.Any(func(s *Step) bool { return s.Op == Apply && s.Args[0] == next.result })
	if !inspected && !interpreted || (returning-1)*size > min(maxCopied, s.budget) {
		return false
	}
	s.budget -= (returning - 1) * size
	return true
}
