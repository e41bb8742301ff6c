package derive

import (
	"fmt"
	"slices"
	"strings"

	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/lift/term"
)

// This file finds where a pattern looks at syntax, and which sugar it could miss there.

// A place is a part of a pattern that may be matched against sugar.
type place struct {
	path    []descent // from the whole pattern
	pattern *model.Build
}

// A descent goes from a term to one of its operands.
type descent struct {
	con     *model.Con
	operand int
}

// key returns a text that the same place has in any pattern.
func (p place) key() string {
	var key strings.Builder
	for _, d := range p.path {
		fmt.Fprintf(&key, "%p.%d ", d.con, d.operand)
	}
	return key.String()
}

// placesIn returns the places of a pattern that is reached by path, outermost first.
func (s *seer) placesIn(pattern model.Expr, path []descent) (places []place) {
	b, ok := pattern.(*model.Build)
	if !ok {
		return nil
	}
	if s.reach.Meets(b) && len(s.sugars[b.Con.Sort.Name]) > 0 {
		places = append(places, place{path, b})
	}
	for i, arg := range b.Args {
		places = append(places, s.placesIn(arg, append(slices.Clip(path), descent{b.Con, i}))...)
	}
	return places
}

// looksAtSyntax reports whether a pattern has a place.
func (s *seer) looksAtSyntax(pattern model.Expr) bool { return len(s.placesIn(pattern, nil)) > 0 }

// around returns two terms of a sort that have left and right at the end of a
// path, and the same new variables everywhere beside it.
func around(path []descent, sort *term.Sort, left, right model.Expr) (model.Expr, model.Expr) {
	if len(path) == 0 {
		return left, right
	}
	c, at := path[0].con, path[0].operand
	lefts := make([]model.Expr, len(c.Operands))
	for i := range lefts {
		lefts[i] = model.Use(&model.Var{Sort: operandSort(c, sort, i)})
	}
	rights := slices.Clone(lefts)
	lefts[at], rights[at] = around(path[1:], operandSort(c, sort, at), left, right)
	return &model.Build{Con: c, Args: lefts}, &model.Build{Con: c, Args: rights}
}

// operandSort returns the sort of operand i of c, in a term of the given sort.
func operandSort(c *model.Con, sort *term.Sort, i int) *term.Sort {
	switch {
	case !c.Container():
		return c.Operands[i].Sort
	case c == model.Cons && i == 1:
		return sort
	case i < len(sort.Args):
		return sort.Args[i]
	}
	return anySort
}

// A rootSet holds the constructors that a sugar may come to have outermost as it is translated.
type rootSet struct {
	cons map[*model.Con]bool
	// open says that it may translate to an operand, and so to anything.
	open bool
}

// standsFor reports whether the sugar c may translate to a term of sought.
func (s *seer) standsFor(c, sought *model.Con) bool {
	if s.roots[c] == nil {
		s.roots[c] = &rootSet{cons: map[*model.Con]bool{}}
		s.roots[c].addTranslation(c)
	}
	return s.roots[c].open || s.roots[c].cons[sought]
}

func (r *rootSet) addTranslation(c *model.Con) {
	for _, equation := range c.Translation {
		right := equation.Body
		for isBuild(right) && right.(*model.Build).Con.Abbreviation {
			right = expand(right.(*model.Build))
		}
		b, built := right.(*model.Build)
		r.open = r.open || !built
		if built && !r.cons[b.Con] {
			r.cons[b.Con] = true
			r.addTranslation(b.Con)
		}
	}
}
