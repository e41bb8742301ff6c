package machine_test

import (
	"context"
	"errors"
	"fmt"
	"strings"
	"sync"
	"testing"

	"github.com/slift-lang/slift/lift"
	"github.com/slift-lang/slift/lift/heap"
)

const (
	megabyte = 1 << 20

	// sum adds the numbers up to n, and total those of a list, with no tail call.
	sum   = `(Fix sum (Abs n (If0 n 0 (Add n (sum (Add n -1))))))`
	total = `(Fix total (Abs l (If0 l 0 (Add (Fst l) (total (Snd l))))))`
	// churn makes garbage for several collections, with calls that suspend.
	churn = `(` + total + ` (Upto 300))`
)

// repeat returns a loop of tail calls that evaluates body with i from n down to 1.
func repeat(n int, body string) string {
	return fmt.Sprintf(`((Fix loop (Abs i (If0 i 0 (Seq %s (loop (Add i -1)))))) %d)`, body, n)
}

func expectAll(t *testing.T, wanted func(setup) bool, programs map[string]string) {
	each(t, wanted, func(t *testing.T, l *lift.Language) {
		for program, want := range programs {
			expect(t, l, program, &host{}, lift.Options{}, want)
		}
	})
}

func fails(t *testing.T, l *lift.Language, program string, options lift.Options, cause error, message string) {
	t.Helper()
	_, err := run(t, l, program, &host{}, options)
	if !errors.Is(err, cause) || !strings.Contains(err.Error(), message) {
		t.Errorf("%.200s gives %v, want %q caused by %v", program, err, message, cause)
	}
}

func TestSuspension(t *testing.T) {
	const six = `(Abs a (Abs b (Abs c (Abs d (Abs e (Abs f (Pair a (Pair b (Pair c (Pair d (Pair e f)))))))))))`
	const three = `(Abs a (Abs b (Abs c (Pair a (Pair b c)))))`
	expectAll(t, everywhere, map[string]string{
		`(` + sum + ` 1000)`: "500500",
		churn:                "45150",
		// In the middle of the arguments, and between two calls of one application.
		`(Let f ` + three + ` (Seq (f 0 0 0) (f (Upto 1) ` + churn + ` (Upto 2))))`:     "<<1 0> <45150 <2 <1 0>>>>",
		`(` + six + ` (Upto 1) 2 ` + churn + ` 4 'e ` + churn + `)`:                     "<<1 0> <2 <45150 <4 <'e 45150>>>>>",
		`((Abs a (Seq ` + churn + ` (Abs b (Pair a b)))) (Upto 1) ` + churn + `)`:       "<<1 0> 45150>",
		`(Let a (Upto 1) (Pair (Let b (Upto 2) (Pair ` + churn + ` b)) a))`:             "<<45150 <2 <1 0>>> <1 0>>",
		`(Pass (Abs x Extra) (Upto 2))`:                                                 "<2 <1 0>>",
		`(Let r (Ref 500) (Seq (Until (Write r (Add (Fst (Stray (Read r) r)) -1))) 7))`: "7",
		// A thunk whose evaluation suspends, and code that nests with no call.
		`((Fix f (Let k ` + churn + ` (Abs n (If0 n k (f (Add n -1)))))) 3)`:     "45150",
		strings.Repeat("(Add 1 ", 6000) + "in" + strings.Repeat(")", 6000):       "6000",
		strings.Repeat("(Let a (Upto 1) ", 300) + "a" + strings.Repeat(")", 300): "<1 0>",
	})
}

func TestZeroWithoutSignal(t *testing.T) {
	each(t, everywhere, func(t *testing.T, l *lift.Language) {
		for _, program := range []string{`Nothing`, `(Add 1 (Seq ` + churn + ` Nothing))`, `(Catch ((Abs x Nothing) 1) 2)`} {
			fails(t, l, program, lift.Options{}, lift.ErrRun, "zero Term")
		}
	})
}

func TestHandlers(t *testing.T) {
	programs := map[string]string{}
	for _, raise := range []string{"Raise", "Panic"} {
		deep := `((Fix f (Abs n (If0 n (` + raise + ` (Upto 2)) (Add 1 (f (Add n -1)))))) 400)`
		programs[`(Catch `+deep+` Get)`] = "<2 <1 0>>"
		programs[`(Let a (Upto 1) (Pair (Catch (Seq `+churn+` (`+raise+` 1)) a) a))`] = "<<1 0> <1 0>>"
		programs[`(Catch (Or `+deep+` 1) 2)`] = "2"
		programs[`(Catch (Catch `+deep+` (`+raise+` 5)) Get)`] = "5"
		programs[`(Local 1 (Push 2 (Catch (Local 3 (Push 4 `+deep+`)) (Pair Ask Find))))`] = "<1 2>"
		programs[`(Pair (Protect `+deep+`) `+churn+`)`] = "<<2 <1 0>> 45150>"
		// The writes stay, until the choice outside fails.
		programs[`(Let r (Ref 0) (Catch (Or (Seq (Write r 1) `+deep+`) 0) (Read r)))`] = "1"
		programs[`(Let r (Ref 0) (Or (Catch (Or (Seq (Write r 1) `+deep+`) 0) Fail) (Read r)))`] = "0"
	}
	programs[`(Catch `+churn+` 0)`] = "45150"
	programs[`(Or (Protect Fail) 3)`] = "3"
	expectAll(t, everywhere, programs)
	each(t, everywhere, func(t *testing.T, l *lift.Language) {
		fails(t, l, `(Add 1 (Seq `+churn+` (Raise 7)))`, lift.Options{}, lift.ErrRun, "7")
		fails(t, l, `(Catch (Seq `+churn+` Fail) 0)`, lift.Options{}, lift.ErrRun, "no alternative")
	})
}

func TestEffects(t *testing.T) {
	expectAll(t, everywhere, map[string]string{
		`(Let r (Ref (Upto 1)) (Or (Seq (Write r 0) (Seq (Put 1) (Seq ` + churn + ` Fail))) (Pair (Read r) Get)))`: "<<1 0> <0 0>>",
		// The trail is trimmed many times over.
		`(Let r (Ref (Upto 1)) (Or (Seq ` + repeat(200, `(Or (Or (Write r (Upto 2)) 0) 0)`) + ` Fail) (Read r)))`: "<1 0>",
		`(Local (Upto 1) (Pair (Local (Upto 2) (Seq ` + churn + ` Ask)) Ask))`:                                    "<<2 <1 0>> <1 0>>",
		`(Push (Upto 1) (Pair (Push (Upto 2) (Seq ` + churn + ` Find)) Find))`:                                    "<<2 <1 0>> <1 0>>",
		`(Seq (Tell 1) (Listen 0 (Seq (Tell 2) (Tell (Listen 0 (Seq (Tell 3) (Tell ` + churn + `)))))))`:          "<2 <3 <45150 <<3 <45150 0>> 0>>>>",
		`(Listen 0 (Seq (Tell 1) (Or (Seq (Tell 2) Fail) (Tell 3))))`:                                             "<1 <3 0>>",
	})
}

func TestWriterKeepsNothingUnheard(t *testing.T) {
	each(t, unstressed, func(t *testing.T, l *lift.Language) {
		program := `(Seq (Catch (Listen 0 (Raise 0)) 0) ` + repeat(100000, `(Tell i)`) + `)`
		expect(t, l, program, &host{}, lift.Options{Memory: megabyte}, "0")
	})
}

func TestForeignRules(t *testing.T) {
	expectAll(t, everywhere, map[string]string{
		`(Catch (Seq ` + churn + ` (Legacy (Raise 4) 0)) Get)`: "4",
		`(Legacy (` + sum + ` 1000) (` + sum + ` 20000))`:      "200010001",
		`(Or (Legacy (Add 1 Fail) 0) ` + churn + `)`:           "45150",
	})
	joined, err := lift.Union("joined", setup{}.language())
	if err != nil || !joined.Compiled {
		t.Fatal(joined, err)
	}
	expect(t, joined, `(Catch (Add 1 (Raise 4)) Get)`, &host{}, lift.Options{}, "4")
}

func TestContinuations(t *testing.T) {
	expectAll(t, explicit, map[string]string{
		`(Let p Here (If0 (Snd p) (Add 1 (Jump (Fst p) (Upto 1))) (Snd p)))`: "<1 0>",
		// Going back in many times, with the slots of then and the store of now.
		`(Let r (Ref 0) (Let a (Upto 1) (Let p (Pair a Here)
		   (Seq ` + churn + ` (If0 (Add (Write r (Add (Read r) 1)) -4) (Pair (Fst p) (Snd (Snd p))) (Jump (Fst (Snd p)) (Read r)))))))`: "<<1 0> 3>",
		// Readers, scopes and handlers go with it.
		`(Let p (Local (Upto 1) (Push (Upto 2) (Let q Here (Pair q (Pair Ask Find)))))
		   (If0 (Snd (Fst p)) (Local 5 (Seq ` + churn + ` (Jump (Fst (Fst p)) 1))) (Pair (Snd p) Ask)))`: "<<<1 0> <2 <1 0>>> <0 0>>",
		`(Let p (Catch (Let q Here (If0 (Snd q) q (Raise 9))) (Pair 0 Get)) (If0 (Snd p) (Jump (Fst p) 1) (Snd p)))`: "9",
		// A choice that is entered again undoes what is written from then on.
		`(Let r (Ref 0) (Let p (Or (Seq (Write r 1) (Let q Here (If0 (Snd q) q (Seq (Write r 2) Fail)))) (Pair 0 (Read r)))
		   (If0 (Snd p) (Jump (Fst p) 5) (Snd p))))`: "1",
	})
	each(t, func(s setup) bool { return !s.Explicit }, func(t *testing.T, l *lift.Language) {
		fails(t, l, `Here`, lift.Options{}, errors.ErrUnsupported, "explicit stack")
	})
	each(t, explicit, func(t *testing.T, l *lift.Language) {
		same := &host{echo: func(v Term) (Term, error) { return v, nil }}
		expect(t, l, `(Let p Here (If0 (Snd p) (Jump (Echo (Fst p)) 3) (Snd p)))`, same, lift.Options{}, "3")
		fails(t, l, `(Let p Here (Jump (Fst p) 0))`, lift.Options{Steps: 1000}, lift.ErrStepLimit, "1000 steps")
		k, _ := run(t, l, `(Fst Here)`, &host{}, lift.Options{})
		_, err := run(t, l, `(Jump in 0)`, &host{input: k}, lift.Options{})
		if err == nil || !strings.Contains(err.Error(), "no continuation of this run") {
			t.Errorf("the continuation of another run gives %v", err)
		}
	})
}

// finish steps a process to its end, and returns its result and how often it paused.
func finish(t *testing.T, l *lift.Language, program string, h *host, steps int64) (result string, pauses int) {
	t.Helper()
	process, err := compile(t, l, program).Start(h, lift.Options{})
	if err != nil {
		t.Fatal(err)
	}
	for ; ; pauses++ {
		v, err := process.Step(context.Background(), steps)
		if err == nil {
			return show(v), pauses
		}
		if !errors.Is(err, lift.ErrPaused) {
			t.Fatal(err)
		}
	}
}

func TestPauses(t *testing.T) {
	each(t, explicit, func(t *testing.T, l *lift.Language) {
		for _, program := range []string{`(` + sum + ` 100)`, `(Let r (Ref 100) (Seq (Until (Write r (Add (Read r) -1))) 5050))`} {
			got, pauses := finish(t, l, program, &host{}, 1)
			tens, fewer := finish(t, l, program, &host{}, 10)
			if got != "5050" || tens != got || pauses < 99 || pauses > 105 || fewer != pauses/10 {
				t.Errorf("%s gives %s after %d pauses, and %s after %d", program, got, pauses, tens, fewer)
			}
		}
		if got, pauses := finish(t, l, churn, &host{}, 1); got != "45150" || pauses < 500 {
			t.Errorf("a meta-function gives %s after %d pauses", got, pauses)
		}
		process, _ := compile(t, l, `(`+sum+` 3)`).Start(&host{}, lift.Options{})
		for range 10 {
			if _, err := process.Step(context.Background(), 0); !errors.Is(err, lift.ErrPaused) {
				t.Errorf("no steps give %v", err)
			}
		}
	})
}

func TestExterns(t *testing.T) {
	// A cell, and closures that have it as a slot and as a constant, come back from the host.
	const program = `(Let r (Ref 1) (Let back (Echo (Pair r (Pair (Abs x (Write r (Add (Read r) x)))
	    (Splice (Abs p (Write (Fst p) (Add (Read (Fst p)) (Snd p)))) r))))
	  (Seq ` + churn + ` (Seq ((Fst (Snd back)) 10) (Seq ((Snd (Snd back)) 100) (Pair (Read (Fst back)) (Echo (Pair (Cat 'a 'b) (Read r)))))))))`
	const want = "<111 <'ab 111>>"
	each(t, everywhere, func(t *testing.T, l *lift.Language) {
		var kept Term
		h := &host{echo: func(v Term) (Term, error) {
			kept = v
			return v, nil
		}}
		expect(t, l, program, h, lift.Options{}, want)
		if got := show(kept); got != "<'ab 111>" {
			t.Errorf("after the run the host has %s", got)
		}
		h.echo = func(Term) (Term, error) { return Term{}, lift.ErrPaused }
		if _, err := run(t, l, program, h, lift.Options{}); !errors.Is(err, lift.ErrPaused) {
			t.Errorf("a run that cannot pause gives %v", err)
		}
	})
	each(t, explicit, func(t *testing.T, l *lift.Language) {
		calls := 0
		h := &host{echo: func(v Term) (Term, error) {
			calls++
			if calls%3 != 0 {
				return Term{}, fmt.Errorf("not yet: %w", lift.ErrPaused)
			}
			return v, nil
		}}
		if got, pauses := finish(t, l, program, h, lift.Unlimited); got != want || pauses != 4 {
			t.Errorf("a slow host gives %s after %d pauses", got, pauses)
		}
	})
}

func TestFunctionsPassBetweenMachines(t *testing.T) {
	const library = `(Let k (Upto 2) (Let r (Ref 5) (Splice (Abs p (Add (Read (Fst p)) (Add (Fst k) (` + sum + ` (Snd p))))) r)))`
	each(t, unstressed, func(t *testing.T, from *lift.Language) {
		f, err := run(t, from, `(Let f `+library+` (Seq (f 3) f))`, &host{}, lift.Options{})
		if err != nil {
			t.Fatal(err)
		}
		each(t, everywhere, func(t *testing.T, to *lift.Language) {
			expect(t, to, `(Add (in 200) (in 1))`, &host{input: f}, lift.Options{}, "20115")
		})
	})
}

func TestSharedByGoroutines(t *testing.T) {
	each(t, unstressed, func(t *testing.T, l *lift.Language) {
		input, err := run(t, l, `(Pair `+sum+` (Upto 200))`, &host{}, lift.Options{})
		if err != nil {
			t.Fatal(err)
		}
		p := compile(t, l, `(Add ((Fst in) 200) (Seq `+churn+` (`+total+` (Snd in))))`)
		var group sync.WaitGroup
		for range 4 {
			group.Add(1)
			go func() {
				defer group.Done()
				for range 5 {
					v, err := p.Run(context.Background(), &host{input: input})
					if err != nil || v.Int() != 40200 {
						t.Error(v, err)
					}
				}
			}()
		}
		group.Wait()
	})
}

func TestCodeStagedAtRunTime(t *testing.T) {
	expectAll(t, everywhere, map[string]string{
		// Only the code of a closure has the cell, and then only the code that is running.
		`(Let f (Splice (Abs p (Read (Fst p))) (Ref (Upto 2))) (Seq ` + churn + ` (f 0)))`:                                                       "<2 <1 0>>",
		`(Read (Rerun (Abs x ` + churn + `) (Ref (Upto 2))))`:                                                                                    "<2 <1 0>>",
		`(Let r (Ref 0) (Let f (Splice (Abs p (Write (Fst p) (Snd p))) r) (Seq ` + churn + ` (Seq (f (Upto 1)) (Seq ` + churn + ` (Read r))))))`: "<1 0>",
		// A thunk among the constants must keep no value in the arena.
		`(Let f (Splice (Fix g (Abs p (If0 (Snd p) (Fst p) (g (Pair (Fst p) (Add (Snd p) -1)))))) (Upto 1)) (Seq (f 9) (Seq ` + churn + ` (f 9))))`: "<1 0>",
	})
}

func TestDepth(t *testing.T) {
	const endless = `((Fix f (Abs n (Add 1 (f n)))) 0)`
	each(t, machines, func(t *testing.T, l *lift.Language) {
		// Each call is under three constructs, and counts as one.
		const nested = `((Fix f (Abs n (If0 n 0 (Add 0 (Add 0 (Add 1 (f (Add n -1)))))))) 1000)`
		expect(t, l, nested, &host{}, lift.Options{Depth: 1001}, "1000")
		fails(t, l, nested, lift.Options{Depth: 990}, lift.ErrDepthLimit, "990 levels")
		expect(t, l, `(Rerun (Abs x x) (Upto 500))`, &host{}, lift.Options{Depth: 600}, show(upto500()))
		fails(t, l, `(Upto 2000)`, lift.Options{Depth: 1000}, lift.ErrDepthLimit, "1000 levels")
		fails(t, l, endless, lift.Options{Arena: megabyte}, lift.ErrDepthLimit, "1048576 bytes allows")
		fails(t, l, endless, lift.Options{Memory: megabyte}, lift.ErrMemoryLimit, "allocated more")
	})
	each(t, func(s setup) bool { return !s.Explicit && !s.Stress }, func(t *testing.T, l *lift.Language) {
		fails(t, l, endless, lift.Options{}, lift.ErrDepthLimit, "500000 levels")
	})
	each(t, func(s setup) bool { return s.Explicit && !s.Stress }, func(t *testing.T, l *lift.Language) {
		expect(t, l, `(`+total+` (Upto 600000))`, &host{}, lift.Options{}, "180000300000")
	})
}

func upto500() Term {
	list := number.OfInt(0)
	for i := range int64(500) {
		list = pair.Of2(number.OfInt(i+1), list)
	}
	return list
}

func TestTenMillionDeep(t *testing.T) {
	if testing.Short() {
		t.Skip("it takes 800 MB")
	}
	expect(t, setup{Explicit: true}.language(), `(`+sum+` 10000000)`, &host{}, lift.Options{Arena: 800 * megabyte}, "50000005000000")
}

func TestGarbageIsCollected(t *testing.T) {
	long := "'" + strings.Repeat("x", 50000)
	each(t, collected, func(t *testing.T, l *lift.Language) {
		for _, program := range []string{
			repeat(5000, `(Upto 20)`),
			repeat(50000, `(Let r (Ref 0) (Write r (Stray r (Abs x r))))`),
			repeat(200, `(Cat `+long+` 'y)`),
			repeat(10000, `((Splice (Abs p (Read (Fst p))) (Ref (Upto 5))) i)`),
			`(Let r (Ref 0) (Or ` + repeat(50000, `(Or (Write r (Upto 2)) 0)`) + ` 1))`,
			// All of the garbage is made on the way back.
			`((Fix f (Abs n (If0 n 0 (Fst (Pair (f (Add n -1)) (Cat ` + long + ` 'y)))))) 100)`,
		} {
			expect(t, l, program, &host{}, lift.Options{Arena: megabyte}, "0")
		}
	})
}

func TestKeptDataEndsTheRun(t *testing.T) {
	each(t, collected, func(t *testing.T, l *lift.Language) {
		for _, next := range []string{`(Pair 1 v)`, `(Stray 1 v)`, `(Ref v)`, `(Abs x v)`, `(Cat v v)`, `(Splice (Abs p p) v)`} {
			program := `((Fix f (Abs v (f ` + next + `))) 'a)`
			for _, arena := range []int64{1, 3000, megabyte} {
				fails(t, l, program, lift.Options{Arena: arena}, lift.ErrMemoryLimit, fmt.Sprintf("limit of %d bytes", arena))
			}
		}
	})
}

// Most of the limit is there for live data: all of it without moving, and half with.
func TestTheArenaCanFill(t *testing.T) {
	const pairSize = 48
	for kind, share := range map[heap.Kind]float64{heap.MarkSweep: 0.9, heap.Copying: 0.45} {
		for _, con := range []string{"Pair", "Stray"} {
			program := fmt.Sprintf(`((Fix f (Abs n (Abs l (If0 n (Fst l) (f (Add n -1) (%s n (Fst (Pair l l)))))))) %d 0)`, con, int(share*megabyte/pairSize))
			expect(t, setup{Explicit: true, Heap: kind}.language(), program, &host{}, lift.Options{Arena: megabyte}, "1")
		}
	}
}

func TestCancellation(t *testing.T) {
	each(t, unstressed, func(t *testing.T, l *lift.Language) {
		ctx, cancel := context.WithCancel(context.Background())
		defer cancel()
		h := &host{echo: func(v Term) (Term, error) {
			cancel()
			return v, nil
		}}
		if _, err := compile(t, l, `(Seq (Echo 0) (Until 1))`).Run(ctx, h); !errors.Is(err, context.Canceled) {
			t.Errorf("a cancelled run gives %v", err)
		}
	})
}
