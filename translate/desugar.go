package translate

import (
	"math"
	"slices"

	"github.com/slift-lang/slift/internal/handle"
	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/sugar"
	"github.com/slift-lang/slift/lift/term"
)

// A Desugarer applies translation rules to terms. Any number of goroutines may use one.
type Desugarer struct {
	lang    *model.Language
	sugars  map[*term.Con]*model.Con
	endless map[*model.Con]bool
}

// NewDesugarer returns a Desugarer for the rules of a language.
func NewDesugarer(l *Language) *Desugarer {
	lang := handle.Tree(l)
	d := &Desugarer{lang, map[*term.Con]*model.Con{}, map[*model.Con]bool{}}
	for _, g := range sugar.Groups(lang) {
		for _, c := range g.Cons {
			d.sugars[c.Con], d.endless[c] = c, g.Endless
		}
	}
	return d
}

// Step translates the root of v once. It reports false if that has no
// translation rule, or no equation that fits.
func (d *Desugarer) Step(v term.Value) (term.Value, bool) {
	if c := d.sugars[v.Con()]; c != nil {
		return step(d.lang, c, v)
	}
	return v, false
}

// Desugar translates all of v to the host, but for the constructs whose
// translation would never end: an interpreter unfolds those with Step as it
// meets them.
func (d *Desugarer) Desugar(v term.Value) term.Value { return d.newWalk(math.MaxInt).desugar(v) }

func step(lang *model.Language, c *model.Con, v term.Value) (term.Value, bool) {
	v = withImplicit(c, v)
	for _, clause := range c.Translation {
		in := instance{lang, map[*model.Var]term.Value{}, v.Spot()}
		if in.matchAll(clause.Patterns, v.Args()) {
			return in.build(clause.Body), true
		}
	}
	return v, false
}

// withImplicit returns v, a term of c, with the implicit names that a term lacks when it has only been read.
func withImplicit(c *model.Con, v term.Value) term.Value {
	for _, computed := range c.Computed {
		if computed.Implicit != nil && term.IsBlank(v.Field(computed.Operand)) {
			v = v.With(slices.Replace(slices.Clone(v.Args()), computed.Operand, computed.Operand+1, computed.Constant().On(v.Spot()))...)
		}
	}
	return v
}

// An instance is one use of an equation, at a place in a program.
type instance struct {
	lang   *model.Language
	values map[*model.Var]term.Value
	spot   term.Spot
}

func (in instance) matchAll(patterns []model.Expr, values []term.Value) bool {
	return slices.EqualFunc(patterns, values, func(pattern model.Expr, v term.Value) bool {
		switch pattern := pattern.(type) {
		case *model.Lit:
			return term.Equal(pattern.Value, v)
		case *model.Build:
			return v.Is(pattern.Con.Con) && in.matchAll(pattern.Args, v.Args())
		}
		in.values[model.VarOf(pattern)] = v
		return true
	})
}

func (in instance) build(e model.Expr) term.Value {
	var args []term.Value
	for _, part := range model.Children(e) {
		args = append(args, in.build(part))
	}
	switch e := e.(type) {
	case *model.Lit:
		return e.Value
	case *model.Call:
		return compute(in.lang, e.Func, args)
	case *model.Build:
		if e.Con.Container() {
			return e.Con.New(args...)
		}
		return e.Con.NewOn(in.spot, args...)
	}
	v := model.VarOf(e)
	if v.Fresh && in.values[v].IsZero() {
		in.values[v] = term.Text(term.Fresh(v.Name))
	}
	return in.values[v]
}
