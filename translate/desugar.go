package translate

import (
	"math"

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
		return d.step(c, v)
	}
	return v, false
}

// Desugar translates all of v to the host, but for the constructs whose
// translation would never end: an interpreter unfolds those with Step as it
// meets them.
func (d *Desugarer) Desugar(v term.Value) term.Value { return d.newWalk(math.MaxInt).desugar(v) }

func (d *Desugarer) step(c *model.Con, v term.Value) (term.Value, bool) {
	return (&evaluator{lang: d.lang, sugars: d.sugars}).step(c, v)
}
