package embedding

import (
	"context"
	"errors"
	"fmt"
	"runtime"
	"strings"
	"testing"

	"slift.test/hosted"
	"slift.test/hosted/lift"
	"slift.test/hosted/lift/heap"
	"slift.test/variant"
)

const (
	megabyte = 1 << 20
	// upto builds a list with a recursion that is not in tail position, and sum takes it apart so.
	upto = `let rec upto : int -> list int = \n : int. if n == 0 then nil[int] else n :: upto (n - 1) in `
	sum  = `let rec sum : list int -> int = \xs : list int. match xs with nil -> 0 | x :: rest -> x + sum rest in `
)

func TestThreeMillionDeep(t *testing.T) {
	each(t, func(r variant.Runtime) bool { return r.Explicit && !r.Stress }, func(t *testing.T, l *lift.Language) {
		expect(t, l, upto+sum+"sum (upto 3000000)", &host{}, hosted.Options{}, "4500001500000")
	})
}

func TestDepth(t *testing.T) {
	const endless = `let rec f : int -> int = \n : int. 1 + f n in f 0`
	each(t, unstressed, func(t *testing.T, l *lift.Language) {
		expect(t, l, upto+sum+"sum (upto 100000)", &host{}, hosted.Options{}, "5000050000")
		expect(t, l, strings.Repeat("1 + ", 5000)+"1", &host{}, hosted.Options{}, "5001")
		fails(t, l, endless, hosted.Options{Depth: 1000}, hosted.ErrDepthLimit, "deeper than the limit of 1000 levels")
		fails(t, l, endless, hosted.Options{Arena: megabyte}, hosted.ErrDepthLimit, "deeper than the limit of 1048576 bytes allows")
		fails(t, l, endless, hosted.Options{Arena: megabyte}, hosted.ErrMemoryLimit, "deeper")
	})
	each(t, func(r variant.Runtime) bool { return !r.Explicit && !r.Stress }, func(t *testing.T, l *lift.Language) {
		fails(t, l, endless, hosted.Options{}, hosted.ErrDepthLimit, "deeper than the limit of 500000 levels")
	})
}

func TestStepsAndMemory(t *testing.T) {
	const loop = `let rec f : int * int -> int = \p : int * int. f (snd p, fst p) in f (1, 2)`
	each(t, unstressed, func(t *testing.T, l *lift.Language) {
		fails(t, l, loop, hosted.Options{Steps: 5000}, hosted.ErrStepLimit, "limit of 5000 steps")
		fails(t, l, loop, hosted.Options{Memory: megabyte}, hosted.ErrMemoryLimit, "allocated more than the limit of 1048576 bytes")
		// What passes to the host and back is not free.
		fails(t, l, `let rec f : int -> int = \i : int. if i == 0 then 0 else (Audit "a string of some length"; f (i - 1)) in f 1000`,
			hosted.Options{Memory: 2 * megabyte}, hosted.ErrMemoryLimit, "allocated more")
		ctx, cancel := context.WithCancel(context.Background())
		if _, err := compile(t, l, "Probe; "+loop).Run(ctx, &host{probe: cancel}); !errors.Is(err, context.Canceled) {
			t.Errorf("a cancelled run gives %v", err)
		}
	})
}

func inUse() int64 {
	var stats runtime.MemStats
	// It takes two collections to empty a sync.Pool.
	runtime.GC()
	runtime.GC()
	runtime.ReadMemStats(&stats)
	return int64(stats.HeapAlloc)
}

func TestGarbageStaysInTheArena(t *testing.T) {
	// Each turn makes a list, a cycle through a cell, a closure and a long string, and keeps only the last.
	const text = upto + `let rec go : int -> (int -> int) -> int = \i : int. \last : int -> int.
	  (if i % 10000 == 0 then Probe else ());
	  if i == 0 then last 1 else
	  let xs = upto 20 in
	  let r = ref (\x : int. x) in
	  let s = "a string that is long enough to matter, " ++ "and so is made again and again, for ever and ever: " ++ show i in
	  r := (\x : int. if x == 0 then length s + (match xs with nil -> 0 | y :: ys -> y) else !r 0);
	  go (i - 1) !r in go 100000 (\x : int. x)`
	each(t, collected, func(t *testing.T, l *lift.Language) {
		before, most := inUse(), int64(0)
		expect(t, l, text, &host{probe: func() { most = max(most, inUse()-before) }}, hosted.Options{Arena: megabyte}, "112")
		if most == 0 || most > megabyte {
			t.Errorf("the run held %d bytes", most)
		}
	})
}

func TestKeptDataEndsTheRun(t *testing.T) {
	texts := []string{
		`let rec f : list int -> int = \xs : list int. f (1 :: xs) in f nil[int]`,
		`let rec f : string -> int = \s : string. f (s ++ s) in f "a"`,
		`let rec f : list string -> int = \l : list string. f ("a string" ++ show 1 :: l) in f nil[string]`,
		`let rec f : (int -> int) -> int = \g : int -> int. f (\x : int. g x) in f (\x : int. x)`,
	}
	each(t, collected, func(t *testing.T, l *lift.Language) {
		for _, text := range texts {
			fails(t, l, text, hosted.Options{Arena: megabyte}, hosted.ErrMemoryLimit, "than the limit of 1048576 bytes")
		}
		for _, arena := range []int64{1, 100, 3000} {
			fails(t, l, texts[0], hosted.Options{Arena: arena}, hosted.ErrMemoryLimit, "limit")
		}
	})
}

// Most of the limit is there for live data: all of it without moving, and half with.
func TestTheArenaCanFill(t *testing.T) {
	const cons = 48
	for kind, share := range map[heap.Kind]float64{heap.MarkSweep: 0.9, heap.Copying: 0.45} {
		n := int(share * megabyte / cons)
		text := fmt.Sprintf(`let rec f : int -> list int -> int = \n : int. \xs : list int.
		  if n == 0 then (match xs with nil -> 0 | x :: rest -> x) else f (n - 1) (fst (n :: xs, n)) in f %d nil[int]`, n)
		expect(t, language(variant.Runtime{Explicit: true, Heap: kind}), text, &host{}, hosted.Options{Arena: megabyte}, "1")
	}
}
