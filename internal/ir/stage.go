package ir

import (
	"slices"

	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/prim"
	"github.com/slift-lang/slift/lift/term"
)

// stage gives each variable its binding time. The operands of a rule are static, and so
// is what total functions make of them. Applying an interpretation to static syntax
// becomes a static Stage and a dynamic Run, and substituting in it binds a slot.
//
// A static term stands for itself with the content of its slot for each name that the
// scope binds. Two things keep that true. Before a binder is taken apart, an Apart takes
// its names out of the scope. And a static term that is used as run-time data is quoted.
//
// The work is spread over these files:
//
//	stage.go     the walk over steps
//	choice.go    matches
//	syntax.go    terms that mix static syntax with dynamic parts
//	capture.go   where a slot could differ from a substitution
//	versions.go  calls of functions
//	entry.go     closures
//	fresh.go     @names
//
// Each decision is about one step. Where a step cannot be static, it does at run time what
// the rule says, and no other step is the slower for it.
func (p *Program) stage() {
	g := &staging{
		Program: p, sources: map[*Proc]*Proc{}, facts: map[*Var]fact{},
		versions: map[versionKey]*Proc{}, entries: map[entryKey]*Proc{}, reach: newReach(p),
	}
	// The rules keep their identity, and get new bodies once all are made.
	for _, proc := range p.roots {
		source := *proc
		g.sources[proc] = &source
	}
	for _, proc := range p.roots {
		g.root(proc)
	}
	for _, proc := range p.Procs() {
		proc.Body = removeDead(proc.Body)
	}
	for _, proc := range p.Procs() {
		proc.Recursive = proc.Scope == nil && proc.callsItself()
	}
	for _, proc := range p.roots {
		if proc.Running {
			proc.Reaches(markRunning)
		}
	}
}

func markRunning(s *Step) bool {
	if s.Proc != nil {
		s.Proc.Running = true
	}
	return false
}

// A staging holds what the stagers of a Program share.
type staging struct {
	*Program
	sources  map[*Proc]*Proc // each root as it was
	facts    map[*Var]fact
	versions map[versionKey]*Proc
	entries  map[entryKey]*Proc
	reach    *reach
}

// A fact is what is known of a staged variable beyond its binding time.
type fact struct {
	// open says that it is a static term that may use slots.
	open bool
	// own says that its names are fresh, or are those that some term binds. No value has
	// such a name free, or the binder would have been renamed.
	own, fresh bool
	// handedOn says that it is a fresh name which a function may have put in a value after all.
	handedOn bool
	// bound says that one of its names may be that of a binder.
	bound bool
	// param is one more than the index of the static parameter that it is, or, if part is
	// set, that it is within.
	param int
	part  bool
	// thunk says that it is a thunk, which only a slot of mode ByThunk can hold.
	thunk bool
}

// A stager makes one staged Proc. Variables of the steps that it reads are called sources.
type stager struct {
	*staging
	builder
	proc   *Proc
	origin *Proc // whose steps it reads
	// scoped says that names may have slots.
	scoped bool
	scope  *Var

	// definitions gives the step of each source. A Build or a Subst waits there until
	// its user is known, since that decides its binding time.
	definitions map[*Var]*Step
	vars        scoped[*Var, *Var]
	atRunTime   scoped[*Var, *Var]
	parts       scoped[*Var, *closure]
	opened      []*Var // the sources that are open, in the order of their definition
	// interpreted holds the static terms that this path has run.
	interpreted scoped[*Var, bool]
	fallback    bool
}

func (g *staging) newStager(proc, origin *Proc, scoped bool) *stager {
	return &stager{staging: g, proc: proc, origin: origin, scoped: scoped, scope: proc.Scope, definitions: origin.Body.Definitions()}
}

func newScope() *Var { return &Var{Name: "s", Kind: ScopeKind, Static: true} }

func (g *staging) root(proc *Proc) {
	origin := g.sources[proc]
	proc.Params = mapped(origin.Params, like)
	if proc.Rule == nil {
		s := g.newStager(proc, origin, false)
		for i, param := range proc.Params {
			s.define(origin.Params[i], param)
		}
		proc.Body = s.body(origin.Body, true)
		return
	}
	c := proc.Rule.Con
	proc.Scope = newScope()
	s := g.newStager(proc, origin, g.Scoped(proc.Rule.Interp))
	operands := proc.Params[:len(c.Operands)]
	for i, param := range proc.Params {
		if i < len(operands) {
			param.Static = true
			open := s.mayBeOpen(param.Sort) && !c.Operands[i].Inferred
			g.facts[param] = fact{open: open, own: c.IsBinder(i), bound: c.IsBinder(i), param: i + 1}
		}
		s.define(origin.Params[i], param)
	}
	proc.Body = s.block(func() {
		if s.scoped && c.Binds() {
			self := s.static(Data, "self", Step{Op: Build, Con: c, Args: operands})
			g.facts[self] = fact{open: true}
			self = s.separate(Apart, self)
			for i, operand := range operands {
				if g.facts[operand].open {
					s.define(origin.Params[i], s.field(self, c, i, operand, g.facts[operand]))
				}
			}
		}
		s.steps = append(s.steps, s.body(origin.Body, true)...)
	})
}

func (s *stager) mayBeOpen(sort *term.Sort) bool { return s.scoped && s.holdsSlots(sort) }

// static adds a static step.
func (s *stager) static(kind Kind, name string, step Step) *Var {
	return s.add(&Var{Name: name, Kind: kind, Static: true}, step)
}

// define lets a source stand for a staged variable.
func (s *stager) define(source, v *Var) {
	if s.facts[v].open && s.vars.get(source) == nil {
		s.opened = append(s.opened, source)
	}
	s.vars.set(source, v)
}

// staged returns the variable that a source stands for, or nil if it has none yet.
func (s *stager) staged(source *Var) *Var {
	if source.IsConst() {
		return source
	}
	return s.vars.get(source)
}

// waiting returns the Build or the Subst of a source that has no variable yet, or nil.
func (s *stager) waiting(source *Var) *Step {
	step := s.definitions[source]
	if step == nil || s.staged(source) != nil || step.Op != Build && step.Op != Subst {
		return nil
	}
	return step
}

// isOpen reports whether a source is a static term that may use slots.
func (s *stager) isOpen(source *Var) bool { return s.facts[s.staged(source)].open }

// branch returns the block that fill makes, and forgets what was defined on the way.
func (s *stager) branch(fill func()) Block {
	defer s.vars.mark()()
	defer s.atRunTime.mark()()
	defer s.parts.mark()()
	scope := s.scope
	opened := len(s.opened)
	b := s.block(fill)
	s.scope = scope
	s.opened = s.opened[:opened]
	return b
}

// body stages a block. With tail, its value is that of the Proc.
func (s *stager) body(b Block, tail bool) Block { return s.branch(func() { s.finish(b, tail) }) }

// finish stages some steps, and ends the block with the value of the last.
func (s *stager) finish(b Block, tail bool) {
	if tail {
		// Nothing runs after this, so what it interprets is not repeated by another branch.
		defer s.interpreted.mark()()
	}
	for i, step := range b {
		last := i == len(b)-1
		entered := s.enterRest(b[i:], tail)
		if entered != nil {
			s.end(entered)
			return
		}
		if !s.enterStep(step, last, tail && last) {
			s.step(step, b[i+1:], tail && last)
		}
	}
	s.end(s.dynamic(b.Last().Result))
	if s.steps.Last().Result.Static {
		s.add(like(b.Last().Result), Step{Op: Move, Args: []*Var{s.steps.Last().Result}})
	}
}

// step stages one step, which the rest of its block follows.
func (s *stager) step(step *Step, rest Block, tail bool) {
	var v *Var
	switch step.Op {
	case Build:
		return
	case Subst:
		if !step.Has(Many) || usedAtOnce(step.Result, rest) {
			return
		}
		// It can fail, so it cannot wait.
		v = s.dynamic(step.Result)
	case Move:
		v = s.dynamic(step.Args[0])
	case Fresh:
		v = s.fresh(step)
	case Match:
		v = s.match(step, tail)
	case Handle:
		v = s.handle(step, tail)
	case Apply:
		v = s.apply(step, tail)
	case Call:
		v = s.call(step, tail)
	case Relocate:
		s.relocate(step)
		return
	case Seek:
		v = s.seek(step)
	default:
		v = s.prim(step)
	}
	s.define(step.Result, v)
}

// usedAtOnce reports whether the first step that does more than build syntax needs v.
func usedAtOnce(v *Var, rest Block) bool {
	holders := []*Var{v}
	for _, step := range rest {
		uses := slices.ContainsFunc(step.Args, func(arg *Var) bool { return slices.Contains(holders, arg) })
		if step.Op != Build && step.Op != Subst {
			return uses
		}
		if uses {
			holders = append(holders, step.Result)
		}
	}
	return true
}

// prim stages a step that only needs its arguments.
func (s *stager) prim(step *Step) *Var {
	copied := *step
	v := like(step.Result)
	if step.Op == Prim && step.Func.Total() && s.computesStatically(step.Args, s.ignoresSlots(step)) {
		copied.Args = mapped(step.Args, s.staticValue)
		if step.Func.Prim == prim.ToId {
			return s.add(s.spelt(v, copied.Args), copied)
		}
		return s.add(s.derived(v, copied.Args), copied)
	}
	copied.Args = nil
	for i, arg := range step.Args {
		if i == 0 && (step.Op == Stuck || step.Op == Prim && step.Func.Prim == prim.ErrorAt) {
			copied.Args = append(copied.Args, s.blamed(arg))
		} else {
			copied.Args = append(copied.Args, s.dynamic(arg))
		}
	}
	return s.add(v, copied)
}

// ignoresSlots reports whether a built-in function gives the same for static terms as for what they stand for.
func (s *stager) ignoresSlots(step *Step) bool {
	if step.Func.Prim == prim.Mentions {
		return s.facts[s.staged(step.Args[1])].bound && s.facts[s.staged(step.Args[1])].own
	}
	return step.Func.Prim.Parametric
}

// computesStatically reports whether a total function of some sources can run at staging.
// It must not see a name where the run would have the content of its slot.
func (s *stager) computesStatically(args []*Var, parametric bool) bool {
	return s.scope != nil && !slices.ContainsFunc(args, func(arg *Var) bool { return !s.isStatic(arg) || !parametric && s.hasSyntax(arg) })
}

// spelt is derived for a computation that may make a name of anything, as toId does of a string.
func (s *stager) spelt(v *Var, args []*Var) *Var {
	f := s.facts[s.derived(v, args)]
	f.own = !slices.ContainsFunc(args, func(arg *Var) bool { return !s.facts[arg].own })
	s.facts[v] = f
	return v
}

// derived makes v a static variable that is computed from others, and has no names but theirs.
func (s *stager) derived(v *Var, args []*Var) *Var {
	v.Static = true
	f := fact{own: true}
	for _, arg := range args {
		f.open = f.open || s.facts[arg].open && s.mayBeOpen(v.Sort)
		f.own = f.own && (s.facts[arg].own || !s.mayGiveNames(arg.Sort))
		f.bound = f.bound || s.facts[arg].bound
	}
	s.facts[v] = f
	return v
}

// blamed returns what gives the place of a term. Its syntax has that; its closure might not.
func (s *stager) blamed(source *Var) *Var {
	v := s.staged(source)
	switch {
	case v == nil && s.parts.get(source) != nil:
		return s.closureField(source, Shape)
	case v == nil:
		return s.dynamic(source)
	case v.Static && !v.IsConst():
		return s.static(SiteKind, "at", Step{Op: Site, Args: []*Var{s.scope, v}})
	}
	return v
}

// isStatic reports whether a source is static, or a term that is built of such and binds nothing.
func (s *stager) isStatic(source *Var) bool {
	step := s.waiting(source)
	if step == nil {
		return s.staged(source) != nil && s.staged(source).Static
	}
	if s.scope == nil || step.Op != Build || s.scoped && (step.Con.Variable || s.isClosure(step.Con) || step.Con.Binds()) {
		return false
	}
	return !slices.ContainsFunc(step.Args, func(arg *Var) bool { return !s.isStatic(arg) })
}

// staticValue returns the variable of a source that isStatic accepts.
func (s *stager) staticValue(source *Var) *Var {
	step := s.waiting(source)
	if step == nil {
		return s.staged(source)
	}
	args := mapped(step.Args, s.staticValue)
	return s.add(s.derived(like(source), args), Step{Op: Build, Con: step.Con, Args: args})
}

// hasSyntax reports whether a source is, or is built from, a static term that may use slots.
func (s *stager) hasSyntax(source *Var) bool {
	step := s.waiting(source)
	if step == nil {
		return s.isOpen(source)
	}
	return slices.ContainsFunc(step.Args, s.hasSyntax)
}

// dynamic returns a variable that has the value of a source at run time. That may be a
// static one, if it uses no slot.
func (s *stager) dynamic(source *Var) *Var {
	v := s.staged(source)
	if v != nil && !s.facts[v].open {
		s.noteExposure(v)
		return v
	}
	if s.atRunTime.get(source) == nil {
		s.atRunTime.set(source, s.makeAtRunTime(source))
	}
	return s.atRunTime.get(source)
}

func (s *stager) makeAtRunTime(source *Var) *Var {
	step := s.waiting(source)
	switch {
	case step == nil && s.staged(source) == nil:
		return s.closureField(source, 0)
	case s.isStatic(source) && !s.hasSyntax(source):
		v := s.staticValue(source)
		s.noteExposure(v)
		return v
	case step == nil || step.Op == Subst || s.isClosure(step.Con):
		quoted := s.quoted(source, Quote)
		if quoted != nil {
			return quoted
		}
	}
	return s.asWritten(step)
}

// asWritten adds a Build or a Subst as a dynamic step.
func (s *stager) asWritten(step *Step) *Var {
	copied := *step
	copied.Args = mapped(step.Args, s.dynamic)
	return s.add(like(step.Result), s.slow(copied))
}

// slow notes whether a step that works on terms at run time is only a fallback.
func (s *stager) slow(step Step) Step {
	if s.fallback {
		step.Flags |= Fallback
	}
	return step
}

// asFallback returns the block that fill makes, for a case that the fast steps cannot take.
func (s *stager) asFallback(fill func()) Block {
	outer := s.fallback
	s.fallback = true
	defer s.interpreted.mark()()
	b := s.branch(fill)
	s.fallback = outer
	return b
}

func (s *stager) handle(step *Step, tail bool) *Var {
	attempt := &Case{Body: s.branch(func() {
		if step.Effect.Kind == model.Choice && s.scoped {
			s.scope = s.static(ScopeKind, "s", Step{Op: Barrier, Args: []*Var{s.scope}})
		}
		s.finish(step.Cases[0].Body, false)
	})}
	source := step.Cases[1].Tests[0].Fields[0]
	raised := like(source)
	handler := &Case{Tests: []*Test{{Fields: []*Var{raised}}}, Body: s.branch(func() {
		s.define(source, raised)
		s.finish(step.Cases[1].Body, tail)
	})}
	return s.add(like(step.Result), Step{Op: Handle, Effect: step.Effect, Cases: []*Case{attempt, handler}})
}

func tailFlag(tail bool) Flags {
	if tail {
		return Tail
	}
	return 0
}

// apply stages the application of an interpretation.
func (s *stager) apply(step *Step, tail bool) *Var {
	h := step.Interp
	subject := step.Args[0]
	if h == s.valued && subject.Evaluated {
		return s.dynamic(subject)
	}
	extras := mapped(step.Args[1:], s.dynamic)
	atRunTime := func() *Var {
		args := slices.Concat([]*Var{s.dynamic(subject)}, extras)
		return s.add(like(step.Result), s.slow(Step{Op: Eval, Interp: h, Args: args, Flags: tailFlag(tail)}))
	}
	syntax := s.syntax(subject, h.Params[0])
	if syntax == nil || syntax.kind == holePiece {
		return atRunTime()
	}
	if tail && s.isSelf(h, syntax) {
		return s.add(&Var{}, Step{Op: Jump, Args: extras})
	}
	return s.guarded([]*piece{syntax}, atRunTime, func() *Var {
		p := s.newPlan()
		core := p.bindOuter(syntax)
		s.countRepeats(core)
		return p.run(like(step.Result), Run, p.stage(h, core, tail), extras)
	})
}

// isSelf reports whether applying h to some syntax is the very rule that is being staged.
func (s *stager) isSelf(h *model.Interp, syntax *piece) bool {
	if !s.isOwnRule(h, syntax) {
		return false
	}
	for i, operand := range syntax.operands {
		if !s.isParam(operand, i) {
			return false
		}
	}
	return true
}

func (s *stager) isOwnRule(h *model.Interp, syntax *piece) bool {
	rule := s.proc.Rule
	return rule != nil && s.proc.Enters == nil && rule.Interp == h && syntax.kind == buildPiece && syntax.step.Con == rule.Con
}

// countRepeats counts a step if some syntax has run before on this path. Nested, rules that
// repeat an operand could otherwise take exponential time and no step.
func (s *stager) countRepeats(pieces ...*piece) {
	repeats := false
	for _, root := range pieces {
		root.walk(func(p *piece) {
			if p.kind == staticPiece && prim.RepOf(p.source.Sort) == prim.Term {
				repeats = repeats || s.interpreted.get(p.source)
				s.interpreted.set(p.source, true)
			}
		})
	}
	if repeats {
		s.add(&Var{}, Step{Op: Tick})
	}
}
