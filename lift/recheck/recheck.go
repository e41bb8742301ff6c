// Package recheck checks a program again after it has failed, and goes on past each fault. So it
// finds the other faults, and the places that explain each, at no cost to a program that has none.
//
// It follows the rules of the failed phase as they are written. It has them as data (rules.go), so
// the slift tool and generated packages give the same reports. Its values are those of the rules,
// and one more: unknown, which stands for whatever a mended program would give (unknown.go). In
//
//	let x = 1 + true in (x ++ "a", 2 + "b")
//
// the rule for + reports true, and gives unknown. The type of x may then be string, so nothing is
// said of it, and the next fault is "b".
//
// The aim is to report only what is wrong whatever the unknowns are, and so rather to miss a fault
// than to invent one:
//
//   - A match goes on in the one branch that may fit and does not fail (match.go).
//   - If there are several, it is skipped. All that they might change becomes unknown, and the
//     operands that they would check are checked by themselves (skip.go).
//   - What a rule gives or stores after its own fault is in doubt (report.go).
//
// It prints nothing, reads no input and calls no extern: their results are unknown.
package recheck

import (
	"sync"

	"github.com/slift-lang/slift/lift"
	"github.com/slift-lang/slift/lift/term"
)

// A Builtin calls a built-in function of the meta-language.
type Builtin func(f *lift.Frame, at lift.Site, args []term.Value) term.Value

// By returns a function for lift.Language.Recheck. The text has the rules of the language's phases
// as slift writes them, and refers to the built-in functions by their indices. It is read when the
// first program fails.
func By(text string, builtins ...Builtin) func(*lift.Failure) {
	var once sync.Once
	var read *rules
	return func(failure *lift.Failure) {
		once.Do(func() { read = readRules(text, failure.Language.Cons, builtins) })
		newChecker(read, failure).check()
	}
}

// A checker goes through one program.
type checker struct {
	*lift.Failure
	f     *lift.Frame
	rules *rules

	effectState
	collectionState
	findings

	// holders remembers which compound terms have an unknown in them.
	holders map[term.Value]bool
	// spoilt has the terms that a fault was blamed on. Their operands count as unknown.
	spoilt map[term.Value]bool
	// checked has what an interpretation has been applied to, or swept through.
	checked map[checking]bool
	// forgotten has the terms whose cells have been made unknown.
	forgotten map[term.Value]bool

	// skips and applications remember what is known of skipping an expression or an interpretation.
	skips        map[*expr]*skip
	applications map[*interpretation]*skip
}

type checking struct {
	interp *interpretation
	term   term.Value
}

// entryBytes is about what one entry of a checker's tables takes.
const entryBytes = 64

func newChecker(r *rules, failure *lift.Failure) *checker {
	return &checker{
		Failure:      failure,
		f:            failure.Frame,
		rules:        r,
		effectState:  effectState{handlers: map[*effect]int{}},
		findings:     findings{reported: map[cause]*repeats{}},
		holders:      map[term.Value]bool{},
		spoilt:       map[term.Value]bool{},
		checked:      map[checking]bool{},
		forgotten:    map[term.Value]bool{},
		skips:        map[*expr]*skip{},
		applications: map[*interpretation]*skip{},
	}
}

func (c *checker) check() {
	defer func() {
		recovered := recover()
		if recovered != nil && recovered != (stop{}) {
			panic(recovered)
		}
	}()
	phase := c.rules.interps[c.Phase.Name]
	if phase != nil {
		whole := &application{at: lift.SiteOn(c.Program.Spot())}
		c.enter(c.apply(phase, []value{{term: c.Program}}, whole))
	}
}

// deeper counts a step, and calls body some levels further into a recursion.
func deeper[T any](c *checker, at lift.Site, levels int64, body func() T) T {
	c.f.Step(at)
	var result T
	if c.f.Descend(levels) {
		result = lift.Hop(c.f, at, body)
	} else {
		result = body()
	}
	c.f.Ascend(levels)
	return result
}
