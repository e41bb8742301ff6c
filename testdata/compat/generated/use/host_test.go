package use

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"sync"
	"testing"

	"github.com/slift-lang/slift/lift"
	"github.com/slift-lang/slift/testdata/compat/generated/closures"
)

// A host answers the externs of hosted.meta.
type host struct {
	slow    bool // whether it pauses the run once at each call
	paused  bool // whether it has done so for this call
	probe   func()
	tally   int64
	audits  []string
	echoed  []lift.Term
	numbers []int64
}

func (h *host) wait() error {
	h.paused = h.slow && !h.paused
	if h.paused {
		return fmt.Errorf("not yet: %w", lift.ErrPaused)
	}
	return nil
}

func (h *host) Echo(_ context.Context, t lift.Term) (lift.Term, error) {
	h.echoed = append(h.echoed, t)
	return t, h.wait()
}

func (h *host) Probe(context.Context) error {
	h.probe()
	return nil
}

func (h *host) Mood(context.Context) (string, error) { return "calm", h.wait() }
func (h *host) Tally(context.Context) (int64, error) { return h.tally, h.wait() }

func (h *host) SetTally(_ context.Context, n int64) error {
	h.tally = n
	return h.wait()
}

func (h *host) Audit(_ context.Context, entry lift.Pair[string, []int64]) error {
	err := h.wait()
	if err == nil {
		h.audits = append(h.audits, fmt.Sprint(entry))
	}
	return err
}

// talkative calls its host 11 times, and has a cell and a closure come back from it.
const (
	talkative = `let r = ref 1 in
	  let back = Echo (r, \x : int. r := !r + x) in
	  let n = Audits (Audit Mood; Moody "b" (Audit Mood)) in
	  snd back 10; fst back := !(fst back) + 100;
	  (Echo ("a" ++ "b" :: nil[string]), (!r, (n, Bump + Bump + Bump)))`
	talkativeResult = `("ab" :: nil[string], (111, (2, 3)))`
	talkativeCalls  = 11
)

var talkativeAudits = []string{"{calm [99 97 108 109]}", "{b [98]}"}

func TestExterns(t *testing.T) {
	each(t, anywhere, func(t *testing.T, l *lift.Language) {
		h := &host{}
		expect(t, l, talkative, h, lift.Options{}, talkativeResult)
		// What the host kept must outlive the arena, which the next run uses again.
		expect(t, l, upto+sum+"sum (upto 20)", h, lift.Options{}, "210")
		kept := l.Format(h.echoed[1])
		if kept != `"ab" :: nil[string]` || !slices.Equal(h.audits, talkativeAudits) {
			t.Errorf("the host has %s and %q", kept, h.audits)
		}
	})
}

func TestFaultsOfTheHost(t *testing.T) {
	each(t, anywhere, func(t *testing.T, l *lift.Language) {
		_, err := compile(t, l, "Bump").Run(t.Context(), &host{slow: true})
		if !errors.Is(err, lift.ErrPaused) {
			t.Errorf("a run that cannot pause gives %v", err)
		}
		var panicked *lift.PanicError
		_, err = compile(t, l, "Probe").Run(t.Context(), &host{probe: func() { panic("broken") }})
		if !errors.As(err, &panicked) {
			t.Errorf("a panic of the host gives %v", err)
		}
	})
}

func TestAResultAsAnInput(t *testing.T) {
	const text = `let k = 3 in let rec f : int -> int = \n : int. if n == 0 then k else 2 * f (n - 1) in f`
	each(t, anywhere, func(t *testing.T, l *lift.Language) {
		first := compile(t, l, text)
		function, err := first.Run(t.Context(), &host{})
		if err != nil {
			t.Fatal(err)
		}
		given := closures.Input("given", lift.TermCodec(first.Type()), func(*host) lift.Term { return function })
		config := lift.Config[*host]{Language: l, Inputs: []lift.Var[*host]{given}}
		second, err := closures.Compile("given 4", closures.AsInt, config)
		if err != nil {
			t.Fatal(err)
		}
		got, err := second.Run(t.Context(), &host{})
		if got != 48 || err != nil {
			t.Errorf("got %d, %v", got, err)
		}
	})
}

func TestManyGoroutines(t *testing.T) {
	const text = upto + sum + `(\a : int. \b : int. a + b) (sum xs) (sum (upto 300)) :: xs`
	ints := closures.AsList(closures.AsInt)
	xs := closures.Input("xs", ints, func(h *host) []int64 { return h.numbers })
	each(t, unstressed, func(t *testing.T, l *lift.Language) {
		program, err := closures.Compile(text, ints, lift.Config[*host]{Language: l, Inputs: []lift.Var[*host]{xs}})
		if err != nil {
			t.Fatal(err)
		}
		var group sync.WaitGroup
		for i := range int64(8) {
			group.Go(func() {
				for j := range int64(20) {
					got, err := program.Run(t.Context(), &host{numbers: []int64{i, j}})
					if err != nil || !slices.Equal(got, []int64{45150 + i + j, i, j}) {
						t.Errorf("run %d of goroutine %d gives %v, %v", j, i, got, err)
					}
				}
			})
		}
		group.Wait()
	})
}

// finish takes a process to its end, so many steps at a time.
func finish(t *testing.T, l *lift.Language, text string, h *host, steps int64) (result string, pauses int) {
	t.Helper()
	process, err := compile(t, l, text).Start(h, lift.Options{})
	if err != nil {
		t.Fatal(err)
	}
	value, err := process.Step(t.Context(), steps)
	for errors.Is(err, lift.ErrPaused) {
		pauses++
		value, err = process.Step(t.Context(), steps)
	}
	if err != nil {
		t.Fatal(err)
	}
	result = l.Format(value)
	again, err := process.Resume(t.Context())
	if err != nil || l.Format(again) != result {
		t.Errorf("a process that has ended gives %s, and then %s, %v", result, l.Format(again), err)
	}
	return result, pauses
}

func TestTheHostPausesAProcess(t *testing.T) {
	each(t, onExplicitStack, func(t *testing.T, l *lift.Language) {
		h := &host{slow: true}
		got, pauses := finish(t, l, talkative, h, lift.Unlimited)
		if got != talkativeResult || pauses != talkativeCalls || !slices.Equal(h.audits, talkativeAudits) {
			t.Errorf("%s and %q after %d pauses", got, h.audits, pauses)
		}
	})
}

func TestStepsPauseAProcess(t *testing.T) {
	each(t, onExplicitStack, func(t *testing.T, l *lift.Language) {
		got, pauses := finish(t, l, upto+sum+"sum (upto 100)", &host{}, 1)
		if got != "5050" || pauses < 200 {
			t.Errorf("%s after %d pauses, of 202 calls", got, pauses)
		}
		got, _ = finish(t, l, talkative, &host{slow: true}, 1)
		if got != talkativeResult {
			t.Errorf("with a slow host too, got %s", got)
		}
	})
}

func TestTheHostStackCannotPause(t *testing.T) {
	each(t, func(s setup) bool { return !s.explicit }, func(t *testing.T, l *lift.Language) {
		_, err := compile(t, l, "1").Start(&host{}, lift.Options{})
		if err == nil {
			t.Error("a process started")
		}
	})
}
