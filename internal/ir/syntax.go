package ir

import (
	"slices"

	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/lift/term"
)

// A piece is a term that a rule makes, as staging sees it: static syntax, with a hole for
// each part that only the run knows. A hole is a fresh name with a slot, so that
//
//	Plus e (Lit (i - 1))
//
// is staged once, as Plus e h, and each run sets the slot of h.
type piece struct {
	kind   pieceKind
	source *Var
	sort   *term.Sort
	step   *Step // of a Build or a Subst
	// operands are those of a Build. A Subst has its body, and then its value if that is
	// put in at staging.
	operands []*piece
}

type pieceKind uint8

const (
	staticPiece pieceKind = iota
	holePiece
	buildPiece
	substPiece
)

func (p *piece) walk(visit func(*piece)) {
	visit(p)
	for _, operand := range p.operands {
		operand.walk(visit)
	}
}

// syntax returns a source of a sort as a piece, or nil if it cannot be one.
func (s *stager) syntax(source *Var, sort *term.Sort) *piece {
	if s.scope == nil {
		return nil
	}
	return s.piece(source, sort, false)
}

// piece is syntax for a part of a term. A part that is a value becomes a hole, unless it
// stands under a binder whose names it may use.
func (s *stager) piece(source *Var, sort *term.Sort, under bool) *piece {
	if sort == nil {
		sort = source.Sort
	}
	p := &piece{source: source, sort: sort, step: s.waiting(source)}
	if p.step == nil && s.isStatic(source) {
		return p
	}
	hole := &piece{kind: holePiece, source: source, sort: sort}
	if !s.scoped || !s.mayBeSlot(sort) {
		hole = nil
	}
	hasSyntax := s.hasSyntax(source)
	isValue := s.isValue(source, sort) && !s.isStatic(source) && p.step != nil && p.step.Op == Build
	switch {
	case p.step == nil:
		return hole
	case hole != nil && isValue && !s.isClosure(p.step.Con) && !(hasSyntax && under):
		return hole
	case p.step.Op == Build && s.buildPiece(p, under), p.step.Op == Subst && s.substPiece(p, under):
		return p
	case hasSyntax:
		return nil
	}
	return hole
}

// isValue reports whether a source of a sort is known to evaluate to itself.
func (s *stager) isValue(source *Var, sort *term.Sort) bool {
	return source.Evaluated && s.valued != nil && s.valued.Result.Equal(sort)
}

func (s *stager) buildPiece(p *piece, under bool) bool {
	p.kind = buildPiece
	c := p.step.Con
	for i, arg := range p.step.Args {
		scoped := !c.Container() && (len(c.Operands[i].Binders) > 0 || c.Operands[i].Sequential)
		operand := s.piece(arg, operandSort(c, p.sort, i), under || scoped)
		if operand == nil {
			return false
		}
		p.operands = append(p.operands, operand)
	}
	return true
}

// operandSort returns the sort of operand i of a term of c and of a sort. Either may be nil.
func operandSort(c *model.Con, sort *term.Sort, i int) *term.Sort {
	switch {
	case !c.Container():
		return c.Operands[i].Sort
	case sort == nil || sort.Kind != c.Sort.Kind:
		return nil
	case c == model.Cons && i == 1:
		return sort
	}
	return sort.Args[i]
}

func (s *stager) substPiece(p *piece, under bool) bool {
	p.kind = substPiece
	value := p.step.Args[1]
	sort := s.valueSort(p.step)
	if !s.scoped || sort == nil || !s.isStatic(p.step.Args[2]) {
		return false
	}
	body := s.piece(p.step.Args[0], p.sort, true)
	if body == nil || body.kind == holePiece {
		return false
	}
	p.operands = []*piece{body}
	if !s.hasSyntax(value) && !(under && s.buildsVariable(value)) {
		return true
	}
	// Its names may be those of an outer binder, so it may have to be put in as it is.
	with := s.piece(value, sort, true)
	if with != nil && !p.step.Has(Many) {
		p.operands = append(p.operands, with)
		return true
	}
	return !under || !s.buildsVariable(value)
}

// buildsVariable reports whether a source is a term that the rule builds with a variable in it.
func (s *stager) buildsVariable(source *Var) bool {
	step := s.waiting(source)
	return step != nil && (step.Op == Build && step.Con.Variable || slices.ContainsFunc(step.Args, s.buildsVariable))
}

// valueSort returns the sort of what a substitution puts in, or nil if that has no variables.
func (s *stager) valueSort(subst *Step) *term.Sort {
	value := subst.Args[1]
	sort := value.Sort
	if subst.Has(Many) {
		items, _ := s.items(value)
		switch {
		case sort != nil && sort.Kind == term.ListKind && len(sort.Args) > 0:
			sort = sort.Args[0]
		case len(items) > 0:
			sort = items[0].Sort
		}
	}
	if !isGround(sort) {
		// Only a sort with variables can be substituted, and most languages have one.
		open := slices.DeleteFunc(slices.Clone(s.Lang.Sorts), func(s *model.Sort) bool { return s.Variable == nil })
		if len(open) == 1 {
			sort = open[0].Sort
		}
	}
	if sort == nil || s.Lang.VariableOf(sort) == nil {
		return nil
	}
	return sort
}

// items returns the elements that a waiting list starts with, and whether they are all.
func (s *stager) items(list *Var) (items []*Var, complete bool) {
	step := s.waiting(list)
	for step != nil && step.Con == model.Cons {
		items = append(items, step.Args[0])
		step = s.waiting(step.Args[1])
	}
	return items, step != nil && step.Con == model.Nil
}

// quoted returns the run-time term of a source by a Quote or a Thunk, or nil if too little
// of it is static for that to pay.
func (s *stager) quoted(source *Var, op Op) *Var {
	syntax := s.syntax(source, nil)
	if syntax == nil || !s.scoped || syntax.kind == holePiece {
		return nil
	}
	wrapsData := syntax.kind == buildPiece && !slices.ContainsFunc(syntax.operands, func(p *piece) bool {
		return p.kind != holePiece && s.holdsNames(p.sort)
	})
	if wrapsData && op == Quote {
		return nil
	}
	fetch := func() *Var {
		p := s.newPlan()
		t := p.term(p.bindOuter(syntax))
		code := s.static(CodeKind, "quoted", s.slow(Step{Op: op, Args: []*Var{p.scope, t}}))
		v := p.run(like(source), Fetch, code, nil)
		s.facts[v] = fact{thunk: op == Thunk}
		return v
	}
	if op == Thunk && s.risksOf([]*piece{syntax}).matter() {
		return nil
	}
	return s.guarded([]*piece{syntax}, func() *Var { return s.asWritten(syntax.step) }, fetch)
}

// A plan makes the static term of a piece, and the slots that it needs.
type plan struct {
	*stager
	scope *Var
	// sets fill the slots. They come last, since making a value may use the same slots.
	sets Block
	// counts check the lengths of lists of names.
	counts []Step
	// holes gives the term of each source that has a hole, so that one slot serves all its uses.
	holes map[*Var]*Var
}

func (s *stager) newPlan() *plan { return &plan{stager: s, scope: s.scope, holes: map[*Var]*Var{}} }

// bindOuter gives slots to the names of the substitutions around a piece, and returns what
// is left of it. It stops where an outer one might go into the value of an inner one.
func (p *plan) bindOuter(syntax *piece) *piece {
	for outermost := true; syntax.kind == substPiece; outermost = false {
		value := syntax.step.Args[1]
		if !outermost && (p.hasSyntax(value) || p.buildsVariable(value)) {
			break
		}
		p.bindAll(syntax.step, p.staticValue(syntax.step.Args[2]))
		syntax = syntax.operands[0]
	}
	return syntax
}

// bindAll binds some names to the values of a substitution.
func (p *plan) bindAll(subst *Step, names *Var) {
	value := subst.Args[1]
	sort := p.valueSort(subst)
	items, complete := p.items(value)
	switch {
	case !subst.Has(Many):
		p.bind(names, value, sort)
	case complete:
		p.counts = append(p.counts, Step{Op: Counted, Args: []*Var{names}, Index: len(items)})
		for i, item := range items {
			name := p.static(Data, "name", Step{Op: Nth, Args: []*Var{names}, Index: i})
			name.Sort = term.IdSort
			p.bind(name, item, sort)
		}
	default:
		list := p.dynamic(value)
		from := p.slot()
		p.extend(names, Step{Con: p.Lang.VariableOf(sort), Mode: p.plainMode(value, sort), Flags: Many})
		p.sets = append(p.sets, &Step{Op: Set, Result: &Var{}, Args: []*Var{from, p.slot(), list}, Flags: Many})
	}
}

func (p *plan) plainMode(source *Var, sort *term.Sort) Mode {
	if p.isValue(source, sort) {
		return ByValue
	}
	return ByTerm
}

// bind gives a name the next slot, and that the value of a source.
func (p *plan) bind(name, source *Var, sort *term.Sort) {
	step := Step{Con: p.Lang.VariableOf(sort), Mode: p.plainMode(source, sort)}
	built := p.waiting(source)
	var content *Var
	switch {
	case built != nil && built.Op == Build && p.isForm(built.Con):
		step.Mode = ByOperand
		step.Form = built.Con
		content = p.dynamic(built.Args[0])
	case p.facts[p.staged(source)].thunk:
		step.Mode = ByThunk
		content = p.staged(source)
	case step.Mode == ByTerm && p.Evaluator != nil && p.Evaluator.Params[0].Equal(sort):
		content = p.quoted(source, Thunk)
		if content != nil {
			step.Mode = ByThunk
		}
	}
	if content == nil {
		content = p.dynamic(source)
	}
	p.sets = append(p.sets, &Step{Op: Set, Result: &Var{}, Args: []*Var{p.slot(), content}})
	p.extend(name, step)
}

func (p *plan) slot() *Var { return p.static(SlotKind, "slot", Step{Op: Slot, Args: []*Var{p.scope}}) }

func (p *plan) extend(names *Var, bind Step) {
	bind.Op = Bind
	bind.Args = []*Var{p.scope, names}
	p.scope = p.static(ScopeKind, "inner", bind)
}

func (p *plan) freshName() *Var {
	name := p.static(Data, "hole", Step{Op: Fresh})
	name.Sort = term.IdSort
	return name
}

// term returns the static term of a piece.
func (p *plan) term(syntax *piece) *Var {
	v := &Var{Name: "t", Sort: syntax.sort, Static: true}
	p.facts[v] = fact{open: p.scoped}
	switch syntax.kind {
	case staticPiece:
		return p.staged(syntax.source)
	case holePiece:
		// Without a variable of its sort, the step has no Con and makes the runtime's own hole.
		if p.holes[syntax.source] == nil {
			name := p.freshName()
			p.bind(name, syntax.source, syntax.sort)
			p.holes[syntax.source] = p.add(v, Step{Op: Hole, Con: p.Lang.VariableOf(syntax.sort), Args: []*Var{name}})
		}
		return p.holes[syntax.source]
	case buildPiece:
		return p.add(v, Step{Op: Build, Con: syntax.step.Con, Args: mapped(syntax.operands, p.term)})
	}
	subst := syntax.step
	body := p.term(syntax.operands[0])
	names := p.staticValue(subst.Args[2])
	if len(syntax.operands) > 1 {
		// With private names for its slots, the value makes no binder in the body be renamed.
		value := p.term(syntax.operands[1])
		p.scope = p.static(ScopeKind, "inner", Step{Op: Private, Args: []*Var{p.scope, value}})
		return p.add(v, Step{Op: Subst, Args: []*Var{body, p.renamed(p.scope, value), names}})
	}
	// Only this part of the term is substituted in, so the slots get names of their own.
	aliases := p.static(Data, "aliases", Step{Op: Aliases, Args: []*Var{names}})
	aliases.Sort = names.Sort
	p.bindAll(subst, aliases)
	variable := p.Lang.VariableOf(p.valueSort(subst))
	return p.add(v, Step{Op: Subst, Con: variable, Args: []*Var{body, aliases, names}, Flags: subst.Flags & Many})
}

// stage returns the code that applies h to a piece.
func (p *plan) stage(h *model.Interp, syntax *piece, tail bool) *Var {
	name := "code"
	if syntax.kind == staticPiece {
		name = syntax.source.Name
	}
	endless := p.mayNotEnd(syntax)
	if p.isOwnRule(h, syntax) && p.descends(syntax) && !endless {
		// Going through the algebra would copy a list at each of its elements.
		operands := mapped(syntax.operands, p.term)
		return p.static(CodeKind, "rest", Step{Op: Instantiate, Proc: p.proc, Args: append([]*Var{p.scope}, operands...), Flags: tailFlag(tail)})
	}
	t := p.term(syntax)
	step := Step{Op: Stage, Interp: h, Args: []*Var{p.scope, t}, Flags: tailFlag(tail)}
	if endless {
		step.Flags |= Lazy
	}
	return p.static(CodeKind, name, step)
}

// run fills the slots, and runs code that was staged with them.
func (p *plan) run(result *Var, op Op, code *Var, extras []*Var) *Var {
	for _, count := range p.counts {
		count.Args = []*Var{p.scope, code, count.Args[0]}
		code = p.static(CodeKind, code.Name, count)
	}
	p.steps = append(p.steps, p.sets...)
	return p.add(result, Step{Op: op, Args: append([]*Var{code}, extras...)})
}

// isParam reports whether a piece is static parameter i itself.
func (s *stager) isParam(p *piece, i int) bool {
	f := s.facts[s.staged(p.source)]
	return p.kind == staticPiece && f.param == i+1 && !f.part
}

// shrinks reports whether a piece is a proper part of static parameter i, perhaps with
// slots for some of its names.
func (s *stager) shrinks(p *piece, i int) bool {
	for p.kind == substPiece && len(p.operands) == 1 {
		p = p.operands[0]
	}
	f := s.facts[s.staged(p.source)]
	return p.kind == staticPiece && f.param == i+1 && f.part
}

// descends reports whether a piece is the rule's own construct with less in one operand.
func (s *stager) descends(p *piece) bool {
	if s.proc.Rule == nil || s.proc.Enters != nil || p.kind != buildPiece || p.step.Con != s.proc.Rule.Con {
		return false
	}
	for i, operand := range p.operands {
		if s.shrinks(operand, i) {
			return true
		}
	}
	return false
}

// mayNotEnd reports whether staging a piece might come back to this Proc for ever.
func (s *stager) mayNotEnd(syntax *piece) bool {
	endless := false
	syntax.walk(func(p *piece) {
		comesBack := p.kind == buildPiece && !s.descends(p) && s.reach.leads(p.step.Con, s.origin) && !s.selectsAnEnd(p.step, maxSelections)
		copiesSyntax := p.kind == substPiece && len(p.operands) > 1
		endless = endless || comesBack || copiesSyntax
	})
	return endless
}
