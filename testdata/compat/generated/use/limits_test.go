package use

import (
	"context"
	"errors"
	"testing"

	"github.com/slift-lang/slift/lift"
)

const (
	megabyte = 1 << 20
	// descent never returns, and circle calls itself in tail position with a new pair.
	descent = `let rec f : int -> int = \n : int. 1 + f n in f 0`
	circle  = `let rec f : int * int -> int = \p : int * int. f (snd p, fst p) in f (1, 2)`
)

func TestLimits(t *testing.T) {
	each(t, unstressed, func(t *testing.T, l *lift.Language) {
		expect(t, l, upto+sum+"sum (upto 100000)", &host{}, lift.Options{}, "5000050000")
		fails(t, l, descent, lift.Options{Depth: 1000}, lift.ErrDepthLimit)
		fails(t, l, circle, lift.Options{Steps: 5000, Depth: 100}, lift.ErrStepLimit)
		fails(t, l, circle, lift.Options{Memory: megabyte}, lift.ErrMemoryLimit)
	})
}

func TestCancelling(t *testing.T) {
	each(t, unstressed, func(t *testing.T, l *lift.Language) {
		ctx, cancel := context.WithCancel(t.Context())
		defer cancel()
		_, err := compile(t, l, "Probe; "+circle).Run(ctx, &host{probe: cancel})
		if !errors.Is(err, context.Canceled) {
			t.Errorf("a cancelled run gives %v", err)
		}
	})
}

func TestOnlyMemoryBoundsTheExplicitStack(t *testing.T) {
	each(t, func(s setup) bool { return s.explicit && !s.stress }, func(t *testing.T, l *lift.Language) {
		expect(t, l, upto+sum+"sum (upto 600000)", &host{}, lift.Options{}, "180000300000")
		fails(t, l, descent, lift.Options{Arena: megabyte}, lift.ErrDepthLimit)
		fails(t, l, descent, lift.Options{Arena: megabyte}, lift.ErrMemoryLimit)
	})
}

func TestGarbageIsCollected(t *testing.T) {
	// Each turn makes a list, a cycle through a cell, a closure and a string, and keeps only the last.
	const text = upto + `let rec go : int -> (int -> int) -> int = \i : int. \last : int -> int.
	  if i == 0 then last 1 else
	  let xs = upto 20 in
	  let r = ref (\x : int. x) in
	  let s = "a string that is long enough to matter, " ++ "and so is made again and again, for ever and ever: " ++ show i in
	  r := (\x : int. if x == 0 then length s + (match xs with nil -> 0 | y :: ys -> y) else !r 0);
	  go (i - 1) !r in go 20000 (\x : int. x)`
	each(t, inArena, func(t *testing.T, l *lift.Language) {
		expect(t, l, text, &host{}, lift.Options{Arena: megabyte}, "112")
	})
}

func TestKeptDataFillsTheArena(t *testing.T) {
	texts := []string{
		`let rec f : list int -> int = \xs : list int. f (1 :: xs) in f nil[int]`,
		`let rec f : string -> int = \s : string. f (s ++ s) in f "a"`,
		`let rec f : (int -> int) -> int = \g : int -> int. f (\x : int. g x) in f (\x : int. x)`,
	}
	each(t, inArena, func(t *testing.T, l *lift.Language) {
		for _, text := range texts {
			fails(t, l, text, lift.Options{Arena: megabyte}, lift.ErrMemoryLimit)
		}
	})
}
