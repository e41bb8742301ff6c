package lift

import (
	"context"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/slift-lang/slift/lift/term"
)

var (
	testError  = Error(EffectNamed("test.error", false))
	testChoice = Choice(EffectNamed("test.choice", false))
	testStore  = Store(EffectNamed("test.store", false))
	nowhere    = SiteAt(0)
)

func inRun(t *testing.T, l *Language, body func(*Frame)) {
	t.Helper()
	if err := l.exec(context.Background(), newOrigin(nil, 0), defaults, nil, body); err != nil {
		t.Fatal(err)
	}
}

func TestGuardAllocatesNothing(t *testing.T) {
	inRun(t, &Language{Compiled: true}, func(f *Frame) {
		allocations := testing.AllocsPerRun(100, func() {
			v := testError.Guard(f, func() Term {
				return testChoice.Guard(f, func() Term { return testError.Unwind(f, nowhere, term.Int(1)) })
			})
			if !f.Caught(v) || f.Raised() != term.Int(1) {
				t.Errorf("a raise gives %v", v)
			}
		})
		if allocations > 0 {
			t.Errorf("a raise takes %v allocations", allocations)
		}
	})
}

func TestUnwindPanicsForOtherRules(t *testing.T) {
	for _, l := range []*Language{{}, {Compiled: true, joined: true}} {
		inRun(t, l, func(f *Frame) {
			v := testError.Guard(f, func() Term {
				testError.Unwind(f, nowhere, term.Unit)
				return term.Unit
			})
			if !f.Caught(v) {
				t.Error("Unwind returned")
			}
		})
	}
}

func TestCompletePassesARaise(t *testing.T) {
	inRun(t, &Language{Compiled: true}, func(f *Frame) {
		for _, at := range []Site{nowhere, nowhere.outermost()} {
			last := Func(func(f *Frame) Term { return testError.Unwind(f, at, term.Unit) })
			for range 2 {
				inner := last
				last = Func(func(f *Frame) Term { return f.Complete(at, term.SomeCon.Of1(Term{}), 0, inner) })
			}
			v := testError.Guard(f, func() Term { return last.Run(f) })
			if !f.Caught(v) || f.hole != nil {
				t.Errorf("a raise under Complete gives %v", v)
			}
		}
	})
}

// TestTrail holds random writes in nested choices to a model that copies all cells.
func TestTrail(t *testing.T) {
	inRun(t, &Language{Compiled: true}, func(f *Frame) {
		random := rand.New(rand.NewPCG(3, 4))
		var cells []Term
		var want []int64
		longest := 0
		var act func(depth, turns int)
		act = func(depth, turns int) {
			for range turns {
				switch n := random.Int64N(100); {
				case len(cells) < 8:
					cells = append(cells, testStore.New(f, nowhere, term.Int(n)))
					want = append(want, n)
				case n < 50 || depth == 5:
					i := random.IntN(len(cells))
					testStore.Write(f, cells[i], term.Int(n))
					want[i] = n
				default:
					before := slices.Clone(want)
					testChoice.Guard(f, func() Term {
						act(depth+1, 4)
						if n%3 > 0 {
							return term.Unit
						}
						want = before
						return testChoice.Unwind(f, nowhere)
					})
				}
				longest = max(longest, len(f.run.trail))
				for i, cell := range cells {
					if got := testStore.Read(f, cell).Int(); got != want[i] {
						t.Fatalf("cell %d holds %d, want %d", i, got, want[i])
					}
				}
			}
		}
		act(5, 8)
		testChoice.Guard(f, func() Term {
			act(0, 2000)
			return term.Unit
		})
		if longest > 200 || len(f.run.trail) > 0 {
			t.Errorf("the trail grew to %d entries, and has %d left", longest, len(f.run.trail))
		}
	})
}
