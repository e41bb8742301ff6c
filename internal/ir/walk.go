package ir

import "slices"

// blocks returns the blocks directly within a step.
func (s *Step) blocks() []*Block {
	var all []*Block
	for _, c := range s.Cases {
		if c.Guard != nil {
			all = append(all, &c.Guard)
		}
		all = append(all, &c.Body)
	}
	return all
}

// Walk calls visit with each step of b, and then with those within it.
func (b Block) Walk(visit func(*Step)) {
	for _, s := range b {
		visit(s)
		for _, inner := range s.blocks() {
			inner.Walk(visit)
		}
	}
}

// Any reports whether test accepts a step of b, at any depth.
func (b Block) Any(test func(*Step) bool) bool {
	return slices.ContainsFunc(b, func(s *Step) bool {
		return test(s) || slices.ContainsFunc(s.blocks(), func(inner *Block) bool { return inner.Any(test) })
	})
}

// rewrite replaces b, and each block within it, by what change makes of it. Inner blocks go first.
func (b *Block) rewrite(change func(Block) Block) {
	for _, s := range *b {
		for _, inner := range s.blocks() {
			inner.rewrite(change)
		}
	}
	*b = change(*b)
}

// replace lets the steps of b use one variable in place of another.
func (b Block) replace(old, with *Var) {
	b.Walk(func(s *Step) {
		s.Args = mapped(s.Args, func(arg *Var) *Var {
			if arg == old {
				return with
			}
			return arg
		})
	})
}

// ends calls visit with each block whose last step may give the value of b.
func (b *Block) ends(visit func(*Block)) {
	last := b.Last()
	if last.Op != Match && last.Op != Handle {
		visit(b)
		return
	}
	for _, c := range last.Cases {
		c.Body.ends(visit)
	}
}

// Reads returns the variables that a step itself uses, without those of its blocks.
func (s *Step) Reads() []*Var {
	vars := slices.Clip(s.Args)
	if s.Op != Match {
		return vars
	}
	for _, c := range s.Cases {
		for _, t := range c.Tests {
			vars = append(vars, t.Subject)
			if t.Scope != nil {
				vars = append(vars, t.Scope)
			}
		}
	}
	return vars
}

// Free returns the variables that b uses and does not define, in order of first use.
func (b Block) Free() []*Var {
	var free []*Var
	seen := map[*Var]bool{}
	b.Walk(func(s *Step) {
		for _, c := range s.Cases {
			for _, t := range c.Tests {
				for _, field := range t.Fields {
					seen[field] = true
				}
			}
		}
		for _, v := range s.Reads() {
			if !seen[v] && !v.IsConst() {
				free = append(free, v)
			}
			seen[v] = true
		}
		seen[s.Result] = true
	})
	return free
}

// Users returns the steps of b that use each variable, once for each use.
func (b Block) Users() map[*Var][]*Step {
	users := map[*Var][]*Step{}
	b.Walk(func(s *Step) {
		for _, v := range s.Reads() {
			users[v] = append(users[v], s)
		}
	})
	return users
}

// Definitions returns the step of b that gives each variable.
func (b Block) Definitions() map[*Var]*Step {
	definitions := map[*Var]*Step{}
	b.Walk(func(s *Step) { definitions[s.Result] = s })
	return definitions
}

// Diverges reports whether a step never gives a value to what follows it.
func (s *Step) Diverges() bool {
	switch s.Op {
	case NoEquation, Stuck, Jump:
		return true
	case Prim:
		return s.Func.Diverges()
	case Call:
		return s.Has(Raises)
	case Match:
		return !slices.ContainsFunc(s.Cases, func(c *Case) bool { return !c.Body.Last().Diverges() })
	}
	return false
}

// isFault reports whether b only reports that no case fits.
func (b Block) isFault() bool { return b.Last().Op == Stuck || b.Last().Op == NoEquation }

// size returns the number of steps and tests in b, without those that only report a fault.
func (b Block) size() int {
	if len(b) == 0 || b.isFault() {
		return 0
	}
	n := len(b)
	for _, s := range b {
		for _, c := range s.Cases {
			n += len(c.Tests) + c.Guard.size() + c.Body.size()
		}
	}
	return n
}

// DynamicSize returns the number of dynamic steps in b, without those that only report a fault.
func (b Block) DynamicSize() int {
	n := 0
	b.walkFast(func(*Step) { n++ })
	return n
}

// dynamic returns the steps of b that are not static.
func (b Block) dynamic() Block {
	return slices.DeleteFunc(slices.Clone(b), func(s *Step) bool { return s.Result.Static })
}

// IsChoice reports whether s is a match that is settled when it is staged.
func (s *Step) IsChoice() bool {
	return s.Op == Match && !slices.ContainsFunc(s.Cases, func(c *Case) bool { return !c.IsStatic() })
}

// IsStatic reports whether it is known at staging whether c fits.
func (c *Case) IsStatic() bool {
	if c.Guard != nil && len(c.Guard.dynamic()) > 0 {
		return false
	}
	return !slices.ContainsFunc(c.Tests, func(t *Test) bool { return !t.Subject.Static })
}

// Variants calls visit with each block that makes code of its own for p. Until its first
// dynamic step, a Proc that is staged may choose among several.
func (p *Proc) Variants(visit func(*Block)) { p.Body.variants(visit) }

func (b *Block) variants(visit func(*Block)) {
	if !b.Chooses() {
		visit(b)
		return
	}
	for _, c := range b.Last().Cases {
		c.Body.variants(visit)
	}
}

// Chooses reports whether all that b does is to choose among variants.
func (b Block) Chooses() bool {
	return b.Last().IsChoice() && len(b[:len(b)-1].dynamic()) == 0
}

// Procs returns the rules and first values, and all that they lead to, each once.
func (p *Program) Procs() []*Proc {
	procs := slices.Clone(p.roots)
	seen := map[*Proc]bool{}
	for _, root := range procs {
		seen[root] = true
	}
	for i := 0; i < len(procs); i++ {
		procs[i].Body.Walk(func(s *Step) {
			if s.Proc != nil && !seen[s.Proc] {
				seen[s.Proc] = true
				procs = append(procs, s.Proc)
			}
		})
	}
	return procs
}

// Reaches reports whether test accepts a step of p, or of a Proc that it leads to.
func (p *Proc) Reaches(test func(*Step) bool) bool {
	seen := map[*Proc]bool{p: true}
	var visit func(s *Step) bool
	visit = func(s *Step) bool {
		if test(s) {
			return true
		}
		if s.Proc == nil || seen[s.Proc] {
			return false
		}
		seen[s.Proc] = true
		return s.Proc.Body.Any(visit)
	}
	return p.Body.Any(visit)
}

// handsOn reports whether a variable of p comes to a step that wanted accepts with it: at once, within
// a new term, or through calls.
func (p *Proc) handsOn(v *Var, wanted func(*Step, *Var) bool) bool {
	seen := map[*Var]bool{}
	var follow func(p *Proc, v *Var) bool
	follow = func(p *Proc, v *Var) bool {
		if seen[v] {
			return false
		}
		seen[v] = true
		return p.Body.Any(func(s *Step) bool {
			switch {
			case !slices.Contains(s.Reads(), v):
				return false
			case wanted(s, v):
				return true
			case s.Op == Call:
				return follow(s.Proc, s.Proc.Params[slices.Index(s.Args, v)])
			}
			return (s.Op == Build || s.Op == Move) && follow(p, s.Result)
		})
	}
	return follow(p, v)
}

// callsItself reports whether a step of p may lead back to p.
func (p *Proc) callsItself() bool { return p.Reaches(func(s *Step) bool { return s.Proc == p }) }

// A scoped map holds facts that are true within a branch. Those that were set after a
// mark are taken back when the branch ends.
type scoped[K comparable, V any] struct {
	current map[K]V
	undo    []func()
}

func (m *scoped[K, V]) get(key K) V { return m.current[key] }

func (m *scoped[K, V]) set(key K, value V) {
	if m.current == nil {
		m.current = map[K]V{}
	}
	old := m.current[key]
	m.undo = append(m.undo, func() { m.current[key] = old })
	m.current[key] = value
}

// mark returns the function that ends a branch.
func (m *scoped[K, V]) mark() func() {
	height := len(m.undo)
	return func() {
		for _, undo := range slices.Backward(m.undo[height:]) {
			undo()
		}
		m.undo = m.undo[:height]
	}
}

// A builder collects the steps of a block.
type builder struct{ steps Block }

// add appends a step, and returns its result.
func (b *builder) add(result *Var, s Step) *Var {
	s.Result = result
	b.steps = append(b.steps, &s)
	return result
}

// end makes v the value of the block.
func (b *builder) end(v *Var) {
	if len(b.steps) == 0 || b.steps.Last().Result != v {
		b.add(&Var{Name: v.Name, Sort: v.Sort, Evaluated: v.Evaluated}, Step{Op: Move, Args: []*Var{v}})
	}
}

// block returns the steps that fill adds, as a block of their own.
func (b *builder) block(fill func()) Block {
	outer := b.steps
	b.steps = nil
	fill()
	inner := b.steps
	b.steps = outer
	return inner
}

// like returns a new dynamic variable with the name and the sort of v.
func like(v *Var) *Var { return &Var{Name: v.Name, Sort: v.Sort, Evaluated: v.Evaluated} }

func mapped[A, B any](items []A, f func(A) B) []B {
	results := make([]B, len(items))
	for i, item := range items {
		results[i] = f(item)
	}
	return results
}
