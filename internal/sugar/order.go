package sugar

import (
	"slices"

	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/lift/term"
)

// A Group is the translation rules that use each other.
type Group struct {
	Cons      []*model.Con
	Recursive bool
	// Endless says that unfolding the rules may never stop. Other recursion takes
	// an operand apart, so that it stops on every program.
	Endless bool
	// Cycle is set on the first of the groups that an overloaded construct parts, to the rules of them all.
	Cycle []*model.Con
}

// Equations returns those of all the rules.
func (g *Group) Equations() (equations []*model.Clause) {
	for _, c := range g.Cons {
		equations = append(equations, c.Translation...)
	}
	return equations
}

// Stepwise reports whether the last operand of each rule is a list of inferred
// types, from which each step of the recursion takes its own.
func (g *Group) Stepwise() bool {
	return g.Recursive && !g.Endless && !slices.ContainsFunc(g.Cons, func(c *model.Con) bool {
		last := c.Operands[len(c.Operands)-1]
		return !last.Inferred || last.Sort.Kind != term.ListKind
	})
}

// Groups returns the translation rules of lang, each group after those that it uses.
func Groups(lang *model.Language) []*Group {
	o := &orderer{visits: map[*model.Con]*visit{}, follows: Defines}
	o.visitAll(lang.Cons)
	var groups []*Group
	for _, g := range o.groups {
		groups = append(groups, g.split()...)
	}
	return groups
}

// An orderer finds strongly connected components by Tarjan's algorithm.
type orderer struct {
	follows func(*model.Con) bool // tells which constructors are in the graph
	visits  map[*model.Con]*visit
	stack   []*model.Con
	groups  []*Group
}

func (o *orderer) visitAll(cons []*model.Con) {
	for _, c := range cons {
		if o.follows(c) && o.visits[c] == nil {
			o.visit(c)
		}
	}
}

type visit struct {
	index, low int
	done       bool
}

func (o *orderer) visit(c *model.Con) *visit {
	v := &visit{index: len(o.visits), low: len(o.visits)}
	o.visits[c] = v
	start, recursive := len(o.stack), false
	o.stack = append(o.stack, c)
	for _, clause := range c.Translation {
		for _, use := range Uses(clause) {
			if !o.follows(use.Con) {
				continue
			}
			w := o.visits[use.Con]
			if w == nil {
				w = o.visit(use.Con)
			}
			if !w.done {
				v.low, recursive = min(v.low, w.low), true
			}
		}
	}
	if v.low == v.index {
		g := &Group{Cons: slices.Clone(o.stack[start:]), Recursive: recursive}
		o.stack = o.stack[:start]
		for _, member := range g.Cons {
			o.visits[member].done = true
		}
		g.Endless = recursive && !g.overloads() && !g.structural()
		o.groups = append(o.groups, g)
	}
	return v
}

// structural reports whether every cycle of uses within g makes one operand smaller.
func (g *Group) structural() bool {
	if len(g.Cons) == 1 {
		for i := range g.Cons[0].Operands {
			if g.decreases(map[*model.Con]int{g.Cons[0]: i}) {
				return true
			}
		}
		return false
	}
	measure := map[*model.Con]int{}
	for _, c := range g.Cons {
		measure[c] = measuredOperand(c)
		if measure[c] < 0 {
			return false
		}
	}
	return g.decreases(measure)
}

// measuredOperand returns the first operand that c takes apart, or else its first list.
func measuredOperand(c *model.Con) int {
	for _, clause := range c.Translation {
		if i := slices.IndexFunc(clause.Patterns, isBuild); i >= 0 && !c.Operands[i].Inferred {
			return i
		}
	}
	return slices.IndexFunc(c.Operands, func(o term.Operand) bool { return o.Sort.Kind == term.ListKind })
}

func isBuild(e model.Expr) bool { _, ok := e.(*model.Build); return ok }

// decreases reports whether no use makes the measured operand larger, and those that keep its size
// form no cycle of equations. So `Sum true es => Neg (Sum false es)` may lead to the equations for false.
func (g *Group) decreases(measure map[*model.Con]int) bool {
	level := map[*model.Clause][]*model.Clause{} // where the uses that keep the size may lead
	for _, c := range g.Cons {
		for _, clause := range c.Translation {
			for _, use := range Uses(clause) {
				i, member := measure[use.Con]
				if !member {
					continue
				}
				arg, pattern := use.Args[i], clause.Patterns[measure[c]]
				if model.Same(arg, pattern) {
					level[clause] = append(level[clause], reachable(use)...)
				} else if !Smaller(arg, pattern) {
					return false
				}
			}
		}
	}
	const open, closed = 1, 2
	state := map[*model.Clause]int{}
	var cyclic func(*model.Clause) bool
	cyclic = func(c *model.Clause) bool {
		if state[c] != 0 {
			return state[c] == open
		}
		state[c] = open
		found := slices.ContainsFunc(level[c], cyclic)
		state[c] = closed
		return found
	}
	return !slices.ContainsFunc(g.Cons, func(c *model.Con) bool { return slices.ContainsFunc(c.Translation, cyclic) })
}

// reachable returns the equations of a use but for those that ask for another literal than it has.
func reachable(use *model.Build) []*model.Clause {
	agrees := func(pattern, arg model.Expr) bool {
		_, fixed := pattern.(*model.Lit)
		_, known := arg.(*model.Lit)
		return !fixed || !known || model.Same(pattern, arg)
	}
	return slices.DeleteFunc(slices.Clone(use.Con.Translation), func(c *model.Clause) bool {
		return !slices.EqualFunc(c.Patterns, use.Args, agrees)
	})
}

// Smaller reports whether arg is smaller than whatever fits the pattern: a part
// of it, a shorter list with the same end, or the same term around something smaller.
func Smaller(arg, pattern model.Expr) bool {
	n, end := Spine(arg)
	m, patternEnd := Spine(pattern)
	if len(n) < len(m) && (model.Same(end, patternEnd) || isBuild(end)) {
		return true
	}
	a, _ := arg.(*model.Build)
	if p, _ := pattern.(*model.Build); a != nil && p != nil && a.Con == p.Con && !model.Same(a, p) &&
		slices.EqualFunc(a.Args, p.Args, func(a, p model.Expr) bool { return model.Same(a, p) || Smaller(a, p) }) {
		return true
	}
	found := false
	for _, part := range model.Children(pattern) {
		model.Walk(part, func(e model.Expr) bool {
			found = found || model.Same(e, arg)
			return !found
		})
	}
	return found
}

// Spine returns the known elements of a list, and what follows them.
func Spine(list model.Expr) (elements []model.Expr, end model.Expr) {
	for {
		b, ok := list.(*model.Build)
		if !ok || b.Con != model.Cons {
			return elements, list
		}
		elements, list = append(elements, b.Args[0]), b.Args[1]
	}
}
