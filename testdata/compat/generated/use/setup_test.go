// Package use tests the kept packages as a program that embeds them would. It uses only
// what the first release exported, and expects no error's wording.
package use

import (
	"errors"
	"fmt"
	"testing"

	"github.com/slift-lang/slift/lift"
	"github.com/slift-lang/slift/lift/heap"
	"github.com/slift-lang/slift/lift/machine"
	"github.com/slift-lang/slift/lift/source"
	"github.com/slift-lang/slift/testdata/compat/generated/closures"
	"github.com/slift-lang/slift/testdata/compat/generated/copying"
	"github.com/slift-lang/slift/testdata/compat/generated/explicit"
)

const (
	// upto builds a list with a recursion that is not in tail position, and sum takes one apart so.
	upto = `let rec upto : int -> list int = \n : int. if n == 0 then nil[int] else n :: upto (n - 1) in `
	sum  = `let rec sum : list int -> int = \xs : list int. match xs with nil -> 0 | x :: rest -> x + sum rest in `
)

// A setup is a stack and a heap. The zero setup is that of the package closures.
type setup struct {
	explicit bool
	heap     heap.Kind
	stress   bool
}

var setups = []setup{
	{},
	{explicit: true},
	{explicit: true, stress: true},
	{explicit: true, heap: heap.Copying},
	{explicit: true, heap: heap.Copying, stress: true},
	{explicit: true, heap: heap.MarkSweep},
	{explicit: true, heap: heap.MarkSweep, stress: true},
	{heap: heap.Copying},
	{heap: heap.MarkSweep, stress: true},
}

// language returns a kept language on a setup. The release wrote the same steps for both
// stacks and for both collectors, so only the engine's fields tell those apart.
func (s setup) language() *lift.Language {
	if s == (setup{}) {
		return closures.Language()
	}
	kept := copying.Language()
	if s.heap == heap.Go {
		kept = explicit.Language()
	}
	if s.explicit && !s.stress && s.heap != heap.MarkSweep {
		return kept
	}
	engine := kept.Engine.(*machine.Engine)
	changed := *kept
	changed.Engine = &machine.Engine{
		Explicit: s.explicit,
		Heap:     s.heap,
		Stress:   s.stress,
		Start:    engine.Start,
		Replaces: engine.Replaces,
		Variable: engine.Variable,
		Effects:  engine.Effects,
		Args:     engine.Args,
		Room:     engine.Room,
		Entries:  engine.Entries,
	}
	return &changed
}

func anywhere(setup) bool          { return true }
func onExplicitStack(s setup) bool { return s.explicit }
func unstressed(s setup) bool      { return !s.stress }
func inArena(s setup) bool         { return s.heap != heap.Go && !s.stress }

// each runs a test on every setup that is wanted.
func each(t *testing.T, wanted func(setup) bool, test func(*testing.T, *lift.Language)) {
	for _, s := range setups {
		if wanted(s) {
			t.Run(fmt.Sprintf("%+v", s), func(t *testing.T) { test(t, s.language()) })
		}
	}
}

func compile(t *testing.T, l *lift.Language, text string) *lift.Program[*host, lift.Term] {
	t.Helper()
	program, err := closures.Compile(text, closures.AsTerm, closures.Config[*host]{Language: l})
	if err != nil {
		t.Fatal(closures.Report(err))
	}
	return program
}

// expect checks the value of a program.
func expect(t *testing.T, l *lift.Language, text string, h *host, options lift.Options, want string) {
	t.Helper()
	value, err := compile(t, l, text).RunWith(t.Context(), h, options)
	if err != nil {
		t.Errorf("%s: %v", text, err)
		return
	}
	if got := l.Format(value); got != want {
		t.Errorf("%s gives %s, want %s", text, got, want)
	}
}

// fails checks the cause of a program's error, and returns the error's line and column.
func fails(t *testing.T, l *lift.Language, text string, options lift.Options, cause error) string {
	t.Helper()
	_, err := compile(t, l, text).RunWith(t.Context(), &host{}, options)
	var located *source.Error
	if !errors.Is(err, cause) || !errors.As(err, &located) {
		t.Errorf("%s gives %v, want an error caused by %v", text, err, cause)
		return ""
	}
	line, column := located.Pos.LineColumn()
	return fmt.Sprintf("%d:%d", line, column)
}
