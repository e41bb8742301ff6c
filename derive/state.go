package derive

import (
	"iter"
	"slices"
	"strings"

	"github.com/slift-lang/slift/internal/analysis"
	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/lift/term"
)

// A simplifier derives one clause. It calls an expression that cannot fail and
// has no effect a term; any other is a computation, and is done once, as a step.
type simplifier struct {
	*host
	goal
	tactic
	fuel   int
	limit  int    // on the number of rules to unfold
	fault  string // why the rule is refused
	cyclic bool   // a type would have to hold itself
	closed bool   // operands have no free names but those that their constructor binds
	typing bool   // equations are solved, and checks move up to the operand that they blame

	vars      map[*model.Var]*variable
	evaluated analysis.Known // the variables that hold values
	clock     int
	block     *block
	epoch     int        // counts the effects that nothing may be moved or shared across
	bindings  []*binding // the pushes in force, innermost last
	popped    *popped    // the last pop
	readers   map[*model.Effect]model.Expr
	shared    map[shareKey][]*share

	fail func() model.Expr // derives the message of the match whose steps are being emitted; may be nil

	inference

	assumptions []*assumption
	operands    env           // the new clause's variables for those of the equation
	typed       env           // in a case of an overloaded construct, the type of each operand that chose it
	guessedFrom *model.Var    // the operand of the equation whose type a recursive use was found or guessed to have, if any
	standIns    []*model.Rule // of the helpers that stand for recursive uses
	collection  *collection   // nil unless the clause is a function's
	typeofs     map[*model.Var]*typeof
	renamings   map[*model.Var]renaming
	private     map[string]model.Expr // the fresh name for each private one of an abbreviation
	knot        *knot                 // nil unless the clause is of a helper that stands for one
	trying      bool                  // a call is being evaluated on trial
	onLiterals  int                   // how often a recursive function has been unfolded on a literal
	unfolded    []string              // the reason for each unfolding so far
}

func newSimplifier(h *host, g goal, t tactic, limit int) *simplifier {
	return &simplifier{
		host: h, goal: g, tactic: t, limit: limit,
		closed: h.seesClosedTerms(g.interp), typing: h.checking[g.interp],
		vars: map[*model.Var]*variable{}, evaluated: analysis.Known{}, shared: map[shareKey][]*share{},
		typeofs: map[*model.Var]*typeof{}, renamings: map[*model.Var]renaming{}, readers: map[*model.Effect]model.Expr{},
		private: map[string]model.Expr{}, operands: env{},
	}
}

// An env gives the terms for the variables of one use of a clause.
type env map[*model.Var]model.Expr

// A variable is what is known about a variable of the new rule.
type variable struct {
	born      int
	parameter bool
	unknown   bool  // an assumed type, which no step binds
	nameless  bool  // a part of a pattern that no rule has named
	home      *step // the step that binds it, if one does
	free      names
	heads     []*model.Con // if not nil, it is a term of one of these

	defined bool       // it only names the term in shape
	shape   model.Expr // a term that it equals on the current path
	solved  model.Expr // a term that replaces it everywhere
}

// A step is "let whole = subject; whole : (pattern | guard |> ...)".
type step struct {
	subject        model.Expr
	whole          *model.Var // may be nil
	pattern, guard model.Expr
	fallback       *model.Branch // may be nil

	block       *block
	time, epoch int
}

// A block is the steps of a rule, a branch or a delayed computation.
type block struct {
	outer *block
	once  bool // it runs exactly once for each run of the outer one
	steps []*step
	undo  []func() // forgets what was learnt in it
}

func (s *simplifier) tick() int { s.clock++; return s.clock }

// byAge returns the variables, the oldest first.
func (s *simplifier) byAge(vars iter.Seq[*model.Var]) []*model.Var {
	return slices.SortedFunc(vars, func(v, w *model.Var) int { return s.vars[v].born - s.vars[w].born })
}

func unnamed(hint string) bool { return hint == "" || strings.HasPrefix(hint, "_") }

func (s *simplifier) newVar(hint string, sort *term.Sort) *model.Var {
	v := &model.Var{Name: hint, Sort: sort}
	s.vars[v] = &variable{born: s.tick()}
	return v
}

func (s *simplifier) newName(hint string) model.Expr {
	v := s.newVar(hint, term.IdSort)
	v.Fresh = true
	return model.Use(v)
}

// copyPattern returns the pattern with new variables, and adds them to en.
func (s *simplifier) copyPattern(pattern model.Expr, en env) model.Expr {
	if v := model.VarOf(pattern); v != nil {
		en[v] = model.Use(s.newVar(v.Name, v.Sort))
		return en[v]
	}
	return model.Rewrite(pattern, func(part model.Expr) model.Expr { return s.copyPattern(part, en) })
}

// declare records what matching subject against pattern tells about the pattern's variables.
func (s *simplifier) declare(pattern, subject model.Expr, home *step) {
	for _, v := range model.Vars(pattern) {
		s.vars[v].home = home
	}
	s.declareNames(pattern, s.freeNames(subject))
	if s.values != nil && s.running[s.interp] {
		s.values.Bind(pattern, s.values.IsEvaluated(subject, s.evaluated), s.evaluated)
	}
}

// emit appends a step to the current block.
func (s *simplifier) emit(subject, pattern, guard model.Expr) {
	st := &step{subject: subject, pattern: pattern, guard: guard, block: s.block, time: s.tick(), epoch: s.epoch}
	st.fallback = s.failure(st)
	s.block.steps = append(s.block.steps, st)
	s.declare(pattern, subject, st)
}

// name binds a new variable to e. The variable is called after like, which may be nil.
func (s *simplifier) name(e model.Expr, like *model.Var) model.Expr {
	hint, sort := "", sortOf(e)
	if like != nil {
		hint = like.Name
		if polymorphic(sort) && like.Sort != nil {
			sort = like.Sort
		}
	}
	if unnamed(hint) && s.lang.Run != nil && s.running[s.interp] && sort.Equal(s.lang.Run.Result) {
		hint = "v"
	}
	v := s.newVar(hint, sort)
	s.emit(e, model.Use(v), nil)
	s.vars[v].heads = s.headsOf(e)
	if b, ok := e.(*model.Build); ok && (s.care == eager || !analysis.Binds(b.Con)) {
		s.vars[v].shape, s.vars[v].defined = e, true
	}
	return model.Use(v)
}

// know records that v equals the term e until the current block ends.
func (s *simplifier) know(v *model.Var, e model.Expr) {
	info := s.vars[v]
	old := info.shape
	info.shape = e
	s.block.undo = append(s.block.undo, func() { info.shape = old })
}

// inBlock returns the steps that run emits, followed by the computation that it returns.
func (s *simplifier) inBlock(run func() model.Expr) model.Expr {
	b := &block{outer: s.block}
	s.block = b
	defer func() {
		s.block = b.outer
		for _, undo := range slices.Backward(b.undo) {
			undo()
		}
	}()
	e := run()
	for _, st := range slices.Backward(b.steps) {
		m := &model.Match{Subject: st.subject, Branches: []model.Branch{{Pattern: st.pattern, Guard: st.guard, Body: e}}}
		if st.fallback != nil {
			m.Branches = append(m.Branches, *st.fallback)
		}
		e = m
		if st.whole != nil {
			m.Subject = model.Use(st.whole)
			e = model.Let(m.Subject, st.subject, m)
		}
	}
	return e
}

// unconditional reports whether every run of the rule gets here, or fails before.
func (s *simplifier) unconditional() bool {
	b := s.block
	for b.once {
		b = b.outer
	}
	return b.outer == nil
}

// current returns the simplest term that e is known to equal, without opening a
// compound term that has a name.
func (s *simplifier) current(e model.Expr) model.Expr {
	for {
		switch info := s.vars[model.VarOf(e)]; {
		case info == nil:
			return e
		case info.solved != nil:
			e = info.solved
		case info.shape != nil && atomic(info.shape):
			e = info.shape
		default:
			return e
		}
	}
}

// head returns e with its outermost constructor or literal showing, if that is known.
func (s *simplifier) head(e model.Expr) model.Expr {
	for {
		s.burn(1)
		var next model.Expr
		e = s.current(e)
		switch e := e.(type) {
		case *model.Ref:
			next = s.vars[e.Var].shape
		case *model.Subst:
			next = s.force(e)
		case *model.Build:
			if e.Con.Abbreviation {
				next = s.expand(e)
			}
		}
		if next == nil {
			return e
		}
		e = next
	}
}
