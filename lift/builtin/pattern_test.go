package builtin

import (
	"strconv"
	"sync"
	"testing"

	"github.com/slift-lang/slift/lift"
	"github.com/slift-lang/slift/lift/notation"
	"github.com/slift-lang/slift/lift/term"
)

// running is an engine whose every program calls the function.
type running func(f *lift.Frame)

func (run running) Prepare(*lift.Frame, *lift.Interp, term.Value, []string) func(*lift.Frame, []term.Value) term.Value {
	return func(f *lift.Frame, _ []term.Value) term.Value {
		run(f)
		return term.Unit
	}
}

// program returns a function that makes one run of a program.
func program(t *testing.T, run running) func() {
	language := &lift.Language{Start: term.UnitSort, Engine: run, Grammar: func() *notation.Grammar { return nil }}
	p, err := lift.CompileTerm(language, term.Unit, lift.TermCodec(lift.Term{}), lift.Config[struct{}]{})
	if err != nil {
		t.Fatal(err)
	}
	return func() {
		_, err := p.Run(t.Context(), struct{}{})
		if err != nil {
			t.Error(err)
		}
	}
}

func TestAPatternIsCompiledOnceForAllRuns(t *testing.T) {
	var found sync.Map
	run := program(t, func(f *lift.Frame) { found.Store(compiled(f, lift.Site{}, "a+b"), true) })
	run()
	var runs sync.WaitGroup
	for range 8 {
		runs.Go(run)
	}
	runs.Wait()
	count := 0
	for range found.Range {
		count++
	}
	if count != 1 {
		t.Errorf("it was compiled %d times", count)
	}
}

func TestComputedPatternsAreNotAllKept(t *testing.T) {
	program(t, func(f *lift.Frame) {
		first := compiled(f, lift.Site{}, "first")
		for i := range 1000 {
			compiled(f, lift.Site{}, strconv.Itoa(i))
		}
		if compiled(f, lift.Site{}, "first") == first {
			t.Error("a thousand patterns are kept for a program of no size")
		}
	})()
}

func TestNoAllocation(t *testing.T) {
	program(t, func(f *lift.Frame) {
		at := lift.Site{}
		for name, call := range map[string]func(){
			"a known pattern": func() { compiled(f, at, "a+b") },
			"a known zone":    func() { HourOf(f, at, FromUnix(f, at, 0, 0), "+05:30") },
			"a time":          func() { sink = term.Time(Later(f, at, ToTime(f, at, "9999-01-01T00:00:00Z"), 1)) },
			"an attempt":      func() { sink = f.Attempt(at, func() lift.Term { return term.Int(ByteAt(f, at, "a", 0)) }) },
		} {
			allocations := testing.AllocsPerRun(10, call)
			if allocations > 0 {
				t.Errorf("%s takes %v allocations", name, allocations)
			}
		}
	})()
}

var sink lift.Term
