package env_test

import (
	"errors"
	"runtime"
	"slices"
	"testing"
	"weak"

	"github.com/slift-lang/slift/examples/policy/rules"
	"github.com/slift-lang/slift/lift"
	"github.com/slift-lang/slift/lift/env"
)

// These tests are of the nodes that one run leaves to the next.

type ledger struct {
	Entries []*posting `json:"entries"`
}

type posting struct {
	Cents int    `json:"cents"`
	Note  string `json:"note"`
}

func newLedger(entries int) *ledger {
	l := &ledger{}
	for i := range entries {
		l.Entries = append(l.Entries, &posting{Cents: i})
	}
	return l
}

func overLedger[Out any](t *testing.T, text string) *lift.Program[*ledger, Out] {
	t.Helper()
	e, err := env.New[*ledger](rules.Language())
	if err != nil {
		t.Fatal(err)
	}
	p, err := env.Compile[Out](e, text)
	if err != nil {
		t.Fatal(err)
	}
	return p
}

func TestMapAndFilterTakeNoDepth(t *testing.T) {
	p := overLedger[int](t, `entries.filter(e, e.cents % 2 == 1).map(e, e.cents).sum()`)
	for _, half := range []int{0, 1, 20, 5_000, 3} {
		sum, err := p.RunWith(t.Context(), newLedger(2*half), lift.Options{Depth: 50})
		if sum != half*half || err != nil {
			t.Errorf("the first %d odd numbers come to %d, %v", half, sum, err)
		}
	}
}

func TestMapKeepsToTheLimits(t *testing.T) {
	p := overLedger[int](t, `entries.map(e, 1).size()`)
	limits := map[error]lift.Options{lift.ErrStepLimit: {Steps: 500}, lift.ErrMemoryLimit: {Memory: 10_000}}
	for want, options := range limits {
		_, err := p.Run(t.Context(), newLedger(1000))
		if err != nil {
			t.Fatal(err)
		}
		_, err = p.RunWith(t.Context(), newLedger(1000), options)
		if !errors.Is(err, want) {
			t.Errorf("got %v, want %v", err, want)
		}
	}
}

func TestAListOutlastsTheNextRun(t *testing.T) {
	const text = `entries.map(e, e.cents + entries.size())`
	asSlice := overLedger[[]int](t, text)
	asTerm := overLedger[lift.Term](t, text)
	slice, _ := asSlice.Run(t.Context(), newLedger(3))
	list, _ := asTerm.Run(t.Context(), newLedger(3))
	_, _ = asSlice.Run(t.Context(), newLedger(5))
	_, _ = asTerm.Run(t.Context(), newLedger(5))
	if !slices.Equal(slice, []int{3, 4, 5}) || rules.Format(list) != "[3, 4, 5]" {
		t.Errorf("the results have become %v and %s", slice, rules.Format(list))
	}
}

func TestAnIdleRunHoldsNoElement(t *testing.T) {
	const text = `entries.filter(e, e.cents > 0).exists(e, e.note == "late")`
	reusing := overLedger[bool](t, text)
	allocating := overLedger[lift.Term](t, text)
	runs := map[string]func(*ledger){
		"with shelves": func(l *ledger) { _, _ = reusing.Run(t.Context(), l) },
		"without":      func(l *ledger) { _, _ = allocating.Run(t.Context(), l) },
	}
	for name, run := range runs {
		l := newLedger(100)
		last := weak.Make(l.Entries[99])
		run(l)
		// One collection leaves the run in its pool.
		runtime.GC()
		if last.Value() != nil {
			t.Errorf("a run %s keeps the data", name)
		}
	}
}
