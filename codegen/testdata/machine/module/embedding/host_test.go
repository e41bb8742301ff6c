// Package embedding tests a generated machine as a Go program sees it.
package embedding

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"sync"
	"testing"

	"slift.test/hosted"
	"slift.test/hosted/lift"
	"slift.test/hosted/lift/heap"
	"slift.test/hostedgo"
	"slift.test/variant"
)

func language(r variant.Runtime) *lift.Language {
	if r.Heap == heap.Go {
		return variant.Of(hostedgo.Language(), r)
	}
	return variant.Of(hosted.Language(), r)
}

// each runs a test on each runtime of a machine that wanted accepts.
func each(t *testing.T, wanted func(variant.Runtime) bool, test func(*testing.T, *lift.Language)) {
	for i := range 12 {
		r := variant.Runtime{Explicit: i%2 == 0, Stress: i/2%2 == 1, Heap: heap.Kind(i / 4)}
		if (r.Explicit || r.Heap != heap.Go) && wanted(r) {
			t.Run(fmt.Sprintf("%+v", r), func(t *testing.T) { test(t, language(r)) })
		}
	}
}

func all(variant.Runtime) bool          { return true }
func explicit(r variant.Runtime) bool   { return r.Explicit }
func unstressed(r variant.Runtime) bool { return !r.Stress }
func collected(r variant.Runtime) bool  { return r.Heap != heap.Go && !r.Stress }

// A host that is slow pauses the run at every other call.
type host struct {
	slow, ready bool
	probe       func()
	tally       int64
	audits      []string
	kept        []hosted.Term
	numbers     []int64
}

func (h *host) wait() error {
	h.ready = !h.ready
	if h.slow && h.ready {
		return fmt.Errorf("not yet: %w", hosted.ErrPaused)
	}
	return nil
}

func (h *host) Echo(_ context.Context, t hosted.Term) (hosted.Term, error) {
	h.kept = append(h.kept, t)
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

func (h *host) Audit(_ context.Context, entry hosted.Pair[string, []int64]) error {
	err := h.wait()
	if err == nil {
		h.audits = append(h.audits, fmt.Sprint(entry))
	}
	return err
}

func compile(t *testing.T, l *lift.Language, text string) *hosted.Program[*host, hosted.Term] {
	t.Helper()
	p, err := hosted.Compile(text, hosted.AsTerm, hosted.Config[*host]{Language: l})
	if err != nil {
		t.Fatal(hosted.Report(err))
	}
	return p
}

func expect(t *testing.T, l *lift.Language, text string, h *host, options hosted.Options, want string) {
	t.Helper()
	if v, err := compile(t, l, text).RunWith(context.Background(), h, options); err != nil {
		t.Errorf("%.200s: %v", text, err)
	} else if got := l.Format(v); got != want {
		t.Errorf("%.200s gives %s, want %s", text, got, want)
	}
}

func fails(t *testing.T, l *lift.Language, text string, options hosted.Options, cause error, message string) {
	t.Helper()
	_, err := compile(t, l, text).RunWith(context.Background(), &host{}, options)
	if located := (*hosted.Error)(nil); !errors.Is(err, cause) || !errors.As(err, &located) || !strings.Contains(located.Message, message) {
		t.Errorf("%s gives %v, want %q caused by %v", text, err, message, cause)
	}
}

// talkative calls each extern, and has a cell and a closure come back from its host.
const (
	talkative = `let r = ref 1 in
	  let back = Echo (r, \x : int. r := !r + x) in
	  let n = Audits (Audit Mood; Moody "b" (Audit Mood)) in
	  snd back 10; fst back := !(fst back) + 100;
	  (Echo ("a" ++ "b" :: nil[string]), (!r, (n, Bump + Bump + Bump)))`
	talkativeResult = `("ab" :: nil[string], (111, (2, 3)))`
)

var talkativeAudits = []string{"{calm [99 97 108 109]}", "{b [98]}"}

func TestExterns(t *testing.T) {
	each(t, all, func(t *testing.T, l *lift.Language) {
		h := &host{}
		expect(t, l, talkative, h, hosted.Options{}, talkativeResult)
		// What the host kept must outlive the arena, which the next run uses again.
		expect(t, l, upto+sum+"sum (upto 20)", h, hosted.Options{}, "210")
		if kept := l.Format(h.kept[1]); kept != `"ab" :: nil[string]` || !slices.Equal(h.audits, talkativeAudits) {
			t.Errorf("the host has %s and %q", kept, h.audits)
		}
		if _, err := compile(t, l, "Bump").Run(context.Background(), &host{slow: true}); !errors.Is(err, hosted.ErrPaused) {
			t.Errorf("a run that cannot pause gives %v", err)
		}
		var panicked *hosted.PanicError
		if _, err := compile(t, l, "Probe").Run(context.Background(), &host{}); !errors.As(err, &panicked) {
			t.Errorf("a panic of the host gives %v", err)
		}
	})
}

func TestResultsAsInputs(t *testing.T) {
	each(t, all, func(t *testing.T, l *lift.Language) {
		first := compile(t, l, `let k = 3 in let rec f : int -> int = \n : int. if n == 0 then k else 2 * f (n - 1) in (f, ref 1)`)
		v, err := first.Run(context.Background(), &host{})
		if err != nil {
			t.Fatal(err)
		}
		given := hosted.Input("given", lift.TermCodec(first.Type()), func(*host) hosted.Term { return v })
		for text, want := range map[string]string{"fst given 4": "48 <nil>", "!(snd given)": "1 <nil>"} {
			second, err := hosted.Compile(text, hosted.AsInt, hosted.Config[*host]{Language: l, Inputs: []hosted.Var[*host]{given}})
			if err != nil {
				t.Fatal(err)
			}
			if got := fmt.Sprintln(second.Run(context.Background(), &host{})); got != want+"\n" {
				t.Errorf("%s gives %s", text, got)
			}
		}
	})
}

func TestManyGoroutines(t *testing.T) {
	each(t, unstressed, func(t *testing.T, l *lift.Language) {
		numbers := hosted.Input("xs", hosted.AsList(hosted.AsInt), func(h *host) []int64 { return h.numbers })
		p, err := hosted.Compile(upto+sum+`(\a : int. \b : int. a + b) (sum xs) (sum (upto 300)) :: xs`, hosted.AsList(hosted.AsInt),
			hosted.Config[*host]{Language: l, Inputs: []hosted.Var[*host]{numbers}})
		if err != nil {
			t.Fatal(err)
		}
		var group sync.WaitGroup
		for i := range int64(8) {
			group.Add(1)
			go func() {
				defer group.Done()
				for j := range int64(20) {
					got, err := p.Run(context.Background(), &host{numbers: []int64{i, j}})
					if err != nil || !slices.Equal(got, []int64{45150 + i + j, i, j}) {
						t.Errorf("run %d of goroutine %d gives %v, %v", j, i, got, err)
					}
				}
			}()
		}
		group.Wait()
	})
}

// finish steps a process to its end, and returns its result and how often it paused.
func finish(t *testing.T, l *lift.Language, text string, h *host, steps int64) (result string, pauses int) {
	process, err := compile(t, l, text).Start(h, hosted.Options{})
	if err != nil {
		t.Fatal(err)
	}
	for ; ; pauses++ {
		v, err := process.Step(context.Background(), steps)
		if errors.Is(err, hosted.ErrPaused) {
			continue
		}
		if again, errAgain := process.Resume(context.Background()); again != v || errAgain != err {
			t.Errorf("a process that has ended gives %v, and then %v", err, errAgain)
		}
		if err != nil {
			return err.Error(), pauses
		}
		return l.Format(v), pauses
	}
}

func TestProcesses(t *testing.T) {
	each(t, explicit, func(t *testing.T, l *lift.Language) {
		for _, steps := range []int64{1, hosted.Unlimited} {
			h := &host{slow: true}
			got, pauses := finish(t, l, talkative, h, steps)
			if got != talkativeResult || !slices.Equal(h.audits, talkativeAudits) || pauses < 11 || steps > 1 && pauses != 11 {
				t.Errorf("by %d steps: %s and %q after %d pauses", steps, got, h.audits, pauses)
			}
		}
		got, pauses := finish(t, l, upto+sum+"sum (upto 100)", &host{}, 1)
		tens, fewer := finish(t, l, upto+sum+"sum (upto 100)", &host{}, 10)
		if got != "5050" || tens != got || pauses < 200 || pauses > 220 || fewer != pauses/10 {
			t.Errorf("%s after %d pauses, and %s after %d", got, pauses, tens, fewer)
		}
		if got, _ := finish(t, l, "Bump / 0", &host{slow: true}, 1); got != "<expr>:1:1: division by zero" {
			t.Errorf("a process that fails gives %s", got)
		}
	})
	each(t, func(r variant.Runtime) bool { return !r.Explicit }, func(t *testing.T, l *lift.Language) {
		if _, err := compile(t, l, "1").Start(&host{}, hosted.Options{}); err == nil || !strings.Contains(err.Error(), "--stack explicit") {
			t.Errorf("the host stack gives %v", err)
		}
	})
}
