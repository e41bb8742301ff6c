package knot

import (
	"fmt"
	"slices"
	"strings"

	"github.com/slift-lang/slift/internal/analysis"
	"github.com/slift-lang/slift/internal/model"
)

// A code is a term as far as it is known before a program is. It is one of three things:
//
//   - an atom, which is an expression of the new rule;
//   - a constructor applied to codes;
//   - a substitution that waits at an atom or a variable, with its body, value and name as parts.
//
// Each variable of a rule has one code, so two codes are known to be the same term if they are one pointer.
type code struct {
	atom  model.Expr
	con   *model.Con
	parts []*code

	// closed says that no substitution changes it.
	closed bool
	// argument marks an atom that was substituted for a name, and so differs from call to call.
	argument bool
	// body marks that of a recursive function, within all its lambdas.
	body bool
}

func (c *code) waits() bool { return c.atom == nil && c.con == nil }

func (c *code) isVariable() bool { return c.con != nil && c.con.Variable }

func (c *code) isFreshName() bool {
	v := model.VarOf(c.atom)
	return v != nil && v.Fresh
}

// any reports whether c or a part of it passes a test.
func (c *code) any(test func(*code) bool) bool {
	return test(c) || slices.ContainsFunc(c.parts, func(part *code) bool { return part.any(test) })
}

// with returns c with other parts.
func (c *code) with(change func(*code) *code) *code {
	changed := *c
	changed.parts = nil
	for _, part := range c.parts {
		changed.parts = append(changed.parts, change(part))
	}
	return &changed
}

// substitute returns c[value/name], for a closed value.
//
// Two names of a program may turn out to be one, so only a fresh name is replaced at once. Any other
// waits at the leaves. It goes inside those that wait there already, which is right because binders are
// opened from the outside in: in "\x. \y. e" the result is e[vy/y][vx/x], where y wins if it is x too.
func (c *code) substitute(value, name *code) *code {
	switch {
	case c.closed:
		return c
	case c.waits():
		return &code{parts: []*code{c.parts[0].substitute(value, name), c.parts[1], c.parts[2]}}
	case c.isVariable() && c.parts[0].isFreshName():
		if c.parts[0] == name {
			return value
		}
		return c
	case c.atom == nil && !c.isVariable():
		return c.with(func(part *code) *code { return part.substitute(value, name) })
	case name.isFreshName():
		return c
	}
	return &code{parts: []*code{c, value, name}}
}

// resolved returns the value of a variable whose innermost substitution is for its own name, or else c.
// All the binders around c must have been opened.
func (c *code) resolved() *code {
	innermost := c
	for innermost.waits() && innermost.parts[0].waits() {
		innermost = innermost.parts[0]
	}
	if innermost.waits() && innermost.parts[0].isVariable() && innermost.parts[0].parts[0] == innermost.parts[2] {
		return innermost.parts[1]
	}
	return c
}

// A generalisation is a code with a parameter for each of its atoms, but for constants.
type generalisation struct {
	code   *code
	params []*model.Var
	args   []model.Expr // the atoms
	// shape is the same for codes that differ only in their atoms.
	shape strings.Builder
	seen  map[*code]int // the parameter of each atom
	atoms []*code       // those of the parameters
}

func generalise(c *code) *generalisation {
	g := &generalisation{seen: map[*code]int{}}
	g.code = g.visit(c)
	return g
}

func (g *generalisation) visit(c *code) *code {
	_, isLit := c.atom.(*model.Lit)
	switch {
	case c.atom == nil:
		fmt.Fprintf(&g.shape, "(%p %t %t ", c.con, c.closed, c.body)
		defer g.shape.WriteString(")")
		return c.with(g.visit)
	case isLit && !c.argument || c.isFreshName():
		fmt.Fprintf(&g.shape, "%p ", c)
		return c
	}
	i, seen := g.seen[c]
	if !seen {
		i = len(g.params)
		g.seen[c] = i
		// An operand keeps its variable, by which a failed match blames it.
		param := model.VarOf(c.atom)
		if param == nil || c.argument || slices.Contains(g.params, param) {
			param = &model.Var{Name: "v", Sort: analysis.SortOf(c.atom)}
		}
		g.params = append(g.params, param)
		g.args = append(g.args, c.atom)
		g.atoms = append(g.atoms, &code{atom: model.Use(param), closed: c.closed})
	}
	fmt.Fprintf(&g.shape, "%d %t %s ", i, c.closed, g.params[i].Sort)
	return g.atoms[i]
}
