// Package random writes random languages and programs of them, for tests that hold
// all ways of running a language to each other.
//
// A language is one module that imports nothing. It is made in three steps:
//
//  1. A design is drawn: how names get their values, how types are compared, and
//     which effects and sorts there are. It decides the rules of a small core.
//  2. Further constructs of the host get a random signature, and a type rule and an
//     evaluation rule that are composed of random steps.
//  3. Sugar gets a random right-hand side, from which its signature follows.
//
// Every construct has a typing scheme, such as "e1 : a, and e2 : Int where x : a,
// give Int". Rules and terms are written to fit the schemes. So the languages are
// valid and most programs run, though no rule has a meaning that anyone intended.
//
// Programs and right-hand sides are both in constructor form, so that one writer
// serves for both.
package random

import (
	"fmt"
	"math/rand/v2"
	"strings"
)

// A Language is the text of a module, with programs of it.
type Language struct {
	Text     string
	Programs []string
}

// New returns the language of a seed, with some number of programs.
func New(seed uint64, programs int) Language {
	g := &generator{dice: dice{rand.New(rand.NewPCG(seed, 0))}}
	g.design = newDesign(g.dice)
	g.core()
	for range g.IntN(7) {
		g.hostConstruct()
	}
	for range 1 + g.IntN(4) {
		g.sugar()
		if g.chance(10) {
			g.hostConstruct()
		}
	}
	g.hideSome()
	l := Language{Text: g.text.String()}
	for range programs {
		l.Programs = append(l.Programs, g.program())
	}
	return l
}

// A generator holds a language as far as it is written.
type generator struct {
	dice
	design
	text          strings.Builder
	constructs    []*construct
	abbreviations []abbreviation
	measures      []string     // the functions and interpretations from syntax to Int
	declSugar     []*construct // sugar for declarations, each of a name and a term
	names         int
}

// declare adds declarations to the module, one a line.
func (g *generator) declare(format string, args ...any) {
	fmt.Fprintf(&g.text, format+"\n", args...)
}

// name returns a name that the language does not have yet.
func (g *generator) name(prefix string) string {
	g.names++
	return fmt.Sprint(prefix, g.names)
}

// hideSome takes from programs some of the constructs that are not in the core.
func (g *generator) hideSome() {
	for _, c := range g.constructs[:len(g.constructs)-1] {
		if c.origin != fromCore && g.chance(8) {
			c.hidden = true
			g.declare("hide %s", c.name)
		}
	}
}

// dice make the choices of a generator.
type dice struct{ *rand.Rand }

func (d dice) chance(percent int) bool { return d.IntN(100) < percent }

func pick[T any](d dice, items ...T) T { return items[d.IntN(len(items))] }

// A menu holds ways to write something. Only the one that is drawn is written.
type menu []func() string

// add offers a way, with a weight, if it is possible.
func (m *menu) add(possible bool, weight int, write func() string) {
	for i := 0; possible && i < weight; i++ {
		*m = append(*m, write)
	}
}

func (m menu) draw(d dice) string { return pick(d, m...)() }

// apply writes a constructor or a function with its operands, as an atom.
func apply(head string, operands ...string) string {
	if len(operands) == 0 {
		return head
	}
	return "(" + head + " " + strings.Join(operands, " ") + ")"
}

func list(elements ...string) string { return "[" + strings.Join(elements, ", ") + "]" }

// filter returns the items that pass a test.
func filter[T any](items []T, test func(T) bool) []T {
	var passed []T
	for _, item := range items {
		if test(item) {
			passed = append(passed, item)
		}
	}
	return passed
}

// with returns a longer list, and leaves the given one as it is.
func with[T any](items []T, more ...T) []T {
	return append(items[:len(items):len(items)], more...)
}
