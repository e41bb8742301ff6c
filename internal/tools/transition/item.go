package transition

import (
	"slices"
	"strings"

	"github.com/slift-lang/slift/internal/ir"
	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/prim"
)

// An item is a dynamic step as the machine shows it. Static steps, and computations whose
// results are used at once, have become parts of phrases.
type item struct {
	kind   itemKind
	result *ir.Var
	value  phrase // of a computation or an allocation
	state  state  // that a transition goes to

	subjects []*ir.Var
	branches []*branch
	// effect is what a handler handles, and raised the value that it is given.
	effect *model.Effect
	raised *ir.Var
}

type itemKind uint8

const (
	computation itemKind = iota
	allocation
	transition
	choice
	handler
)

// A branch is a case of a choice, or one of the two blocks of a handler.
type branch struct {
	tests []*ir.Test
	// binds holds the variables of its patterns.
	binds []*ir.Var
	guard *phrase
	items []*item
}

func (b *branch) guardText() string {
	if b.guard == nil {
		return ""
	}
	return " | " + b.guard.String()
}

// A state is one of the machine's, without its stack.
type state struct {
	name string
	args []phrase
}

func (s state) text(stack string) string {
	var parts []string
	for _, arg := range s.args {
		parts = append(parts, arg.String())
	}
	return s.name + "⟨" + strings.Join(append(parts, stack), ", ") + "⟩"
}

// waits reports whether what follows an item needs a frame.
func (it *item) waits() bool {
	return it.kind == transition || it.kind == handler ||
		slices.ContainsFunc(it.branches, func(b *branch) bool { return slices.ContainsFunc(b.items, (*item).waits) })
}

// free returns the variables that some items use and do not bind.
func free(items []*item) []*ir.Var {
	var vars []*ir.Var
	bound := map[*ir.Var]bool{}
	use := func(phrases ...phrase) {
		for _, p := range phrases {
			for _, v := range p.uses {
				if !bound[v] {
					bound[v] = true
					vars = append(vars, v)
				}
			}
		}
	}
	var visit func(items []*item)
	visit = func(items []*item) {
		for _, it := range items {
			use(it.value)
			use(it.state.args...)
			bound[it.raised] = true
			for _, b := range it.branches {
				for _, v := range b.binds {
					bound[v] = true
				}
				if b.guard != nil {
					use(*b.guard)
				}
				visit(b.items)
			}
			bound[it.result] = true
		}
	}
	visit(items)
	return vars
}

// items reads a block.
func (r *reader) items(b ir.Block) []*item {
	var items []*item
	for i, s := range b {
		last := i == len(b)-1
		isSilent := s.Op == ir.Set || s.Op == ir.Tick || s.AsksOfGuards(r.definitions) || s.Op == ir.Fetch || s.Op == ir.Field || s.Op == ir.Move
		switch {
		case !last && (s.Result.Static || isSilent || r.isInlined(s, b[i+1:])):
		case s.Op == ir.Enter:
			items = append(items, r.nested(s.Result, r.items(r.entered(s).Body), last)...)
		case s.Op == ir.Match:
			items = append(items, r.match(s, last)...)
		default:
			items = append(items, r.item(s))
		}
	}
	return items
}

// isInlined reports whether a step only computes something for the next, and then lets it stand there.
func (r *reader) isInlined(s *ir.Step, rest ir.Block) bool {
	computes := s.Op == ir.Prim && !isTransition(s) && !s.Func.Prim.Impure || s.Op == ir.Build
	if !computes || s.Result.Name != "" || len(r.users[s.Result]) != 1 {
		return false
	}
	for _, next := range rest {
		if slices.Contains(next.Args, s.Result) {
			r.inlined[s.Result] = true
			return true
		}
		if !next.Result.Static && next.Op != ir.Prim && next.Op != ir.Build && next.Op != ir.Fetch {
			break
		}
	}
	return false
}

// nested returns some items whose value is that of a variable.
func (r *reader) nested(result *ir.Var, items []*item, last bool) []*item {
	if !last {
		items[len(items)-1].result = result
	}
	return items
}

func isTransition(s *ir.Step) bool {
	fn := s.Func
	return fn.IsExtern() || fn.Effect != nil && (fn.Prim.Diverges || fn.Effect.Kind == model.Control)
}

func (r *reader) item(s *ir.Step) *item {
	it := &item{kind: transition, result: s.Result}
	switch {
	case s.Op == ir.Run:
		it.state = r.run(r.code(s.Args[0]), r.phrases(s.Args[1:]))
	case s.Op == ir.Eval:
		it.state = r.applied(s.Interp, r.phrase(s.Args[0]), words("{}"), r.phrases(s.Args[1:]))
	case s.Op == ir.Call:
		it.state = r.state(s.Proc, r.phrases(s.Args), phrase{})
	case s.Op == ir.Jump:
		it.state = r.state(r.proc, r.merged(r.proc, r.phrases(r.proc.StaticParams()), r.phrases(s.Args)), r.phrase(r.proc.Scope))
	case s.Op == ir.Prim && isTransition(s):
		it.state = state{name: s.Func.FullName(), args: r.phrases(s.Args)}
	case s.Op == ir.Handle:
		it.kind = handler
		it.effect = s.Effect
		it.raised = s.Cases[1].Tests[0].Fields[0]
		it.branches = []*branch{{items: r.items(s.Cases[0].Body)}, {items: r.items(s.Cases[1].Body)}}
	default:
		it.kind = computation
		it.value = r.describe(s)
		if allocates(s) {
			it.kind = allocation
		}
	}
	r.number(s.Result)
	return it
}

func allocates(s *ir.Step) bool {
	switch s.Op {
	case ir.Build:
		return len(s.Args) > 0 && !ir.IsScalar(s.Con.Operands[0].Sort) || len(s.Args) > 1
	case ir.Prim:
		op := s.Func.Prim
		return op == prim.New || op == prim.Tell || slices.Contains(prim.CollectionMakers, op) || !op.Impure && !ir.IsScalar(op.Result) && len(s.Args) > 0
	}
	return s.Op == ir.Subst || s.Op == ir.Heard
}

// match reads a Match, without its fault. Of one that guards a fast path, only that is shown.
func (r *reader) match(s *ir.Step, last bool) []*item {
	it := &item{kind: choice, result: s.Result}
	for i, c := range s.Cases {
		end := c.Body.Last()
		if end.Op == ir.Stuck || end.Op == ir.NoEquation || r.isFallback(c) || i == 0 && s.IsGuarded(r.definitions) {
			continue
		}
		b := &branch{tests: c.Tests}
		for _, t := range c.Tests {
			subject := r.resolve(t.Subject)
			if !slices.Contains(b.binds, subject) && !slices.Contains(it.subjects, subject) {
				it.subjects = append(it.subjects, subject)
				it.value = joined(it.value, r.phrase(subject))
			}
			b.binds = append(b.binds, r.opened(t)...)
		}
		if c.Guard != nil {
			c.Guard.Walk(func(s *ir.Step) { r.inlined[s.Result] = true })
			guard := r.phrase(c.Guard.Last().Result)
			b.guard = &guard
		}
		b.items = r.items(c.Body)
		it.branches = append(it.branches, b)
	}
	if len(it.branches) == 1 && len(it.subjects) == 0 && it.branches[0].guard == nil {
		return r.nested(s.Result, it.branches[0].items, last)
	}
	r.number(s.Result)
	return []*item{it}
}

// isFallback reports whether a case is that of a slot where a term is tested.
func (r *reader) isFallback(c *ir.Case) bool {
	if len(c.Tests) != 1 || r.definitions[c.Tests[0].Subject] == nil {
		return false
	}
	s := r.definitions[c.Tests[0].Subject]
	if s.Op != ir.Match {
		return false
	}
	tests := s.Cases[0].Tests
	return len(tests) > 0 && tests[len(tests)-1].Con == nil && tests[len(tests)-1].Equals == nil
}
