package lift

import (
	"slices"
	"sync"

	"github.com/slift-lang/slift/lift/term"
)

// An Interp is an interpretation.
type Interp struct {
	Name string
	// Slots says that its rules never evaluate a term with a free name, so that
	// a slot can stand in for substitution.
	Slots bool
	// Values says that its results evaluate to themselves. A language has at most
	// one such interpretation.
	Values bool
}

// A Stage is a place in a program while it is turned into Code: which names are
// in which slots, and whether the place is in tail position.
type Stage struct {
	*stager
	env  *env
	site Site
	// The rest is behind a pointer, since Go keeps at most four words in registers, and rules
	// pass a Stage all the time. It is shared, so whoever changes it calls fork first.
	*setting
}

type setting struct {
	// nesting counts, on a machine, the levels around the place since its unit began or a checkpoint.
	nesting int
	// barrier is the number of slots whose cells must be real to be used here.
	barrier int
	// inEntry says that the place is in the code of an Entry, and in no rule that it applies.
	inEntry  bool
	renaming *renaming
	// free, if not nil, collects the free names of what is quoted, in place of the program.
	free *[]term.Variable
}

var firstSetting = &setting{}

func newStage(st *stager, site Site) Stage {
	return Stage{stager: st, site: site, setting: firstSetting}
}

// fork returns s with a setting of its own.
//
//go:noinline
func (s Stage) fork() Stage {
	own := *s.setting
	s.setting = &own
	return s
}

// A stager makes the code of one unit.
type stager struct {
	frame     *Frame
	templates *templateTable
	// generation counts the units that led to this one. Staging is free to the
	// run unless the rules keep making more to stage.
	generation int
	// descents counts the rules that have been staged.
	descents int
	// shallow leaves operands to be staged if they run.
	shallow bool
	// piecemeal says that operands are staged only as they run, so that their weight is not known.
	piecemeal bool
	// late is held while a part is staged after its unit has begun to run.
	late sync.Mutex

	// subject is the term that an algebra was last given.
	subject Term

	// callerSlot holds the offset of the call, in the unit of an Entry.
	callerSlot int

	// escaped holds the cells that must be real. If a staging of the unit adds to it, again
	// is set, and the unit is staged anew.
	escaped  map[cellKey]bool
	again    bool
	stagings int

	attempt
}

// An attempt is what one staging of a unit has made.
type attempt struct {
	bindings []binding
	size     int
	weight   weight
	stagedTables
	sequences map[Term]sequence
}

type operandKey struct {
	interp  *Interp
	term    Term
	env     *env
	tail    bool
	barrier int
}

const (
	// maxUses is how often an operand is staged in place before it is called
	// instead, since rules that repeat operands could make that exponential.
	maxUses = 4
	// freeGenerations is the last generation that is not charged for.
	freeGenerations = 64
	stagingLevels   = 3
	stagingBytes    = 128
)

// Site returns the site of the construct.
func (s Stage) Site() Site { return s.site }

// Frame returns a frame for the pure functions that find a construct's names.
func (s Stage) Frame() *Frame { return s.frame }

// On returns s at the place of t, for a Rule that is the meaning of t.
func (s Stage) On(t Term) Stage {
	s.site = s.site.On(t)
	return s
}

// Nested returns s as a place that is not in tail position.
func (s Stage) Nested() Stage {
	s.site = s.site.Nested()
	return s
}

// Operand returns the code that applies h to t.
//
//go:noinline
func (s Stage) Operand(h *Interp, t Term) Code { return s.Nested().Tail(h, t) }

// Tail is Operand for a term whose result is that of the construct.
func (s Stage) Tail(h *Interp, t Term) Code {
	if t.Is(ruleCon) {
		return s.follow(ruleOf(t))
	}
	if t.Use() != 0 && !s.usesSlots(t) {
		return s.callByName(h, t)
	}
	t = s.placed(s.opened(t))
	s.site = s.site.On(t)
	if s.inEntry {
		s = s.fork()
		s.inEntry = false
	}
	c := s.code(h, t)
	if c.c.site != s.site {
		// The code may be that of another term too.
		c = c.with(func(c *code) { c.site = s.site })
	}
	return c
}

// opened returns t, as plain syntax if it is suspended and yet uses a slot.
func (s Stage) opened(t Term) Term {
	if t.Suspended() && s.usesSlots(t) {
		return s.frame.Syntax(s.site, t)
	}
	return t
}

// placed returns t ready to be staged elsewhere. A term that a rule built may be
// placed at its first operand, but what the rule built for the others belongs here.
func (s Stage) placed(t Term) Term {
	if t.Spot() != 0 || t.Locate() == 0 {
		return t
	}
	return t.Map(func(part Term) Term {
		if part.Compound() && part.Kind() == term.ProgramKind && part.Locate() == 0 {
			return part.On(s.site.spot())
		}
		return part
	})
}

func (s Stage) code(h *Interp, t Term) Code {
	b, bound := s.lookup(t)
	switch {
	case bound:
		return s.variable(h, b)
	case t.Marked() && h == s.staging().Evaluator && s.env == nil:
		return Constant(t)
	case t.Suspended(), s.shallow && s.env == nil && t.Compound():
		return s.dynamic(h, Constant(t))
	case s.env != nil && !s.frame.run.lang.hasSlots(h):
		return s.dynamic(h, s.Quote(t))
	case !t.Compound():
		return s.construct(h, t)
	}
	key := operandKey{h, t, s.env, s.site.tail(), s.barrier}
	code, ok := s.staged[key]
	if ok {
		s.addWeight(code.weight)
		return code.code
	}
	if s.staged == nil {
		s.staged = map[operandKey]weighed{}
		s.uses = map[Term]int{}
	}
	if s.env != nil {
		s.uses[t]++
	}
	outer := s.beginWeighing()
	if s.env != nil && s.uses[t] > maxUses {
		code = s.endWeighing(outer, s.Recur(h, t), 0)
	} else {
		code = s.endWeighing(outer, s.construct(h, t), 0)
	}
	s.staged[key] = code
	return code.code
}

// construct stages t by its rule.
func (s Stage) construct(h *Interp, t Term) Code {
	t, fault := s.frame.Settled(t)
	if fault != "" {
		at := s.site
		return Func(func(f *Frame) Term { panic(f.Fault(at, fault)) })
	}
	s.subject = t
	meaning := t
	if rules := s.frame.run.rules[h]; rules != nil {
		meaning = rules(t)
	}
	switch {
	case meaning.Is(ruleCon) && !ruleOf(meaning).compiled && !h.Slots && s.env != nil:
		// Such a rule takes its operands to have no slots.
		at := s.site
		quoted := s.Quote(t)
		return s.dynamic(h, Func(func(f *Frame) Term { return f.Syntax(at, quoted.Run(f)) }))
	case meaning.Is(ruleCon) && slices.Contains(s.staging().Exposing, t.Con()):
		at := s.site
		return s.unlessCaptured(t, s.Tail(h, meaning), func(f *Frame, substituted Term) Term { return f.eval(at, h, substituted, true) })
	case meaning.Is(ruleCon):
		return s.Tail(h, meaning)
	case !s.meter().Equal(meaning, t):
		return descend(s, func(s Stage) Code { return s.Tail(h, meaning) })
	}
	number, args, isInvocation := s.frame.run.world().Invocation(t)
	if isInvocation {
		return s.invocation(h, number, args)
	}
	at := s.site
	return Func(func(f *Frame) Term { panic(f.NoRule(at, h.Name, t)) })
}

// descend calls stage one level further into a program.
func descend[T any](s Stage, stage func(Stage) T) T {
	f := s.frame
	if f.run.driver == nil {
		s.site = s.site.deeper()
	} else {
		// On a machine, Depth counts calls alone.
		s = s.fork()
		s.nesting++
	}
	s.descents++
	if s.generation > freeGenerations {
		f.Step(s.site)
		f.Alloc(s.site, stagingBytes)
	}
	s.hold(constructBytes)
	f.spend(s.site, stagingEffort)
	f.run.overhead.nesting++
	defer f.endDescent()
	if f.Descend(stagingLevels) {
		return hopStage(s, stage)
	}
	return stage(s)
}

func (f *Frame) endDescent() {
	f.run.overhead.nesting--
	f.Ascend(stagingLevels)
}

// meter returns the run's, for a walk at s.
func (s Stage) meter() *term.Meter { return s.frame.meterAt(s.site) }

// hold counts bytes that staging keeps. The code of a later generation does not last.
func (s Stage) hold(bytes int64) {
	if s.generation <= freeGenerations {
		s.frame.run.overhead.code += bytes
	}
}

// walked returns t, the result of the latest walk, and counts the terms that were made for it.
func (s Stage) walked(t Term) Term {
	made := s.frame.run.meter.Made
	if s.generation <= freeGenerations {
		s.hold(made)
	} else {
		s.frame.allocSyntax(s.site, made)
	}
	return t
}

func hopStage[T any](s Stage, stage func(Stage) T) T {
	return Hop(s.frame, s.site, func() T { return stage(s) })
}
