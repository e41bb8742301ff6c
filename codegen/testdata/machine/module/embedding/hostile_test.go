package embedding

import (
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"runtime"
	"runtime/metrics"
	"strings"
	"testing"

	"slift.test/hosted"
	"slift.test/hosted/lift"
	"slift.test/hostedgo"
	"slift.test/variant"
)

// everyBackEnd runs a test on the default stack and heap, and on the explicit stack with each heap.
// An arena with the host stack runs the same code as one with the explicit stack.
func everyBackEnd(t *testing.T, test func(*testing.T, *lift.Language)) {
	plain := *hostedgo.Language()
	plain.Engine = nil
	t.Run("default", func(t *testing.T) { test(t, &plain) })
	each(t, func(r variant.Runtime) bool { return r.Explicit && !r.Stress }, test)
}

// A watch is a context that calls a function whenever a run looks at it.
type watch struct {
	context.Context
	look func()
}

func (w watch) Err() error {
	w.look()
	return nil
}

// shapes make expressions of type int that evaluate at least so many constructs, and call nothing.
// They may use the integer n and the cell r.
var shapes = []func(size int) string{
	func(size int) string { return "n" + strings.Repeat("*n", size) },
	func(size int) string { return strings.Repeat("n*(", size) + "n" + strings.Repeat(")", size) },
	func(size int) string { return strings.Repeat("let a=n in ", size) + "a" },
	func(size int) string { return strings.Repeat("r:=n;", size) + "n" },
	func(size int) string { return strings.Repeat("if n<0 then 0 else ", size/2) + "n" },
	func(size int) string { return strings.Repeat("!(ref(", size/2) + "n" + strings.Repeat("))", size/2) },
	func(size int) string { return strings.Repeat("(", size) + "n" + strings.Repeat(" orelse 0)", size) },
	balanced,
}

func balanced(size int) string {
	if size == 0 {
		return "n"
	}
	return "(" + balanced(size/2) + "*" + balanced((size-1)/2) + ")"
}

// straight returns an expression of about so many constructs, in three random shapes.
func straight(random *rand.Rand, size int) string {
	parts := make([]string, 3)
	for i := range parts {
		parts[i] = "(" + shapes[random.IntN(len(shapes))](size/len(parts)) + ")"
	}
	return strings.Join(parts, "*")
}

func recursion(body string) string {
	return `let r = ref 0 in let rec f : int -> int = \n : int. ` + body + ` in f 1`
}

func TestWorkFollowsSteps(t *testing.T) {
	const steps = 10_000
	random := rand.New(rand.NewPCG(1, 1))
	everyBackEnd(t, func(t *testing.T, l *lift.Language) {
		for range 2 {
			size := 2000 + random.IntN(500)
			text := recursion("(Probe; f (" + straight(random, size) + "))")
			work, unwatched, mostUnwatched := 0, 0, 0
			h := &host{probe: func() {
				work += size
				unwatched += size
				mostUnwatched = max(mostUnwatched, unwatched)
			}}
			ctx := watch{t.Context(), func() { unwatched = 0 }}
			_, err := compile(t, l, text).RunWith(ctx, h, hosted.Options{Steps: steps})
			if !errors.Is(err, hosted.ErrStepLimit) || work > 256*(steps+len(text)+5000) || mostUnwatched > 100_000 {
				t.Errorf("%.100s ran %d constructs, and %d with no look at its context: %v", text, work, mostUnwatched, err)
			}
		}
	})
}

func TestOrdinaryCodeTakesAStepForEachCall(t *testing.T) {
	const calls = 20_000
	var dispatch strings.Builder
	for i := range 40 {
		fmt.Fprintf(&dispatch, "if n %% 40 == %d then f (n - 1 + 0 * (n%s)) else ", i, strings.Repeat("+1", 20))
	}
	bodies := []string{"f (n - 1 + 0 * (n" + strings.Repeat("+1", 150) + "))", dispatch.String() + "0"}
	everyBackEnd(t, func(t *testing.T, l *lift.Language) {
		for _, body := range bodies {
			text := fmt.Sprintf(`let rec f : int -> int = \n : int. if n == 0 then 0 else %s in f %d`, body, calls)
			expect(t, l, text, &host{}, hosted.Options{Steps: calls + 10}, "0")
		}
		// A program without calls needs no steps for its length, nor memory for its code.
		expect(t, l, "0"+strings.Repeat("+1", 5000), &host{}, hosted.Options{Steps: 1, Memory: megabyte / 2}, "5000")
	})
}

// held returns the bytes of Go's heap and stacks that are in use, or are garbage.
func held() int64 {
	samples := []metrics.Sample{{Name: "/memory/classes/heap/objects:bytes"}, {Name: "/memory/classes/heap/stacks:bytes"}}
	metrics.Read(samples)
	return int64(samples[0].Value.Uint64() + samples[1].Value.Uint64())
}

const cells = `let rec make : int -> list (ref int) = \n : int. if n == 0 then nil[ref int] else ref 0 :: make (n - 1) in
	let rec set : list (ref int) -> int = \l : list (ref int). match l with nil -> 0 | c :: rest -> (c := 1; set rest) in
	let cells = make 5000 in `

func TestMemoryFollowsItsLimit(t *testing.T) {
	const limit = 4 * megabyte
	random := rand.New(rand.NewPCG(2, 2))
	everyBackEnd(t, func(t *testing.T, l *lift.Language) {
		for _, text := range []string{
			recursion("1 + f n"),
			recursion("(f n orelse 0)"),
			recursion("(" + strings.Repeat("let a=n in ", 1000) + "a + f n)"),
			recursion("(if n < 0 then " + straight(random, 600) + " else 1 + f n)"),
			cells + recursion("((set cells + f n) orelse 0)"),
			`let rec f : list string -> int = \l : list string. f (show 1 :: l) in f nil[string]`,
		} {
			p := compile(t, l, text)
			runtime.GC()
			bound := held() + 2*limit + 32*megabyte
			ctx := watch{t.Context(), func() {
				if held() > bound {
					runtime.GC()
				}
				if held() > bound {
					panic(fmt.Sprintf("the run holds %d bytes too many", held()-bound))
				}
			}}
			_, err := p.RunWith(ctx, &host{}, hosted.Options{Memory: limit, Arena: limit, Depth: hosted.Unlimited})
			if !errors.Is(err, hosted.ErrMemoryLimit) {
				t.Errorf("%.100s gives %v", text, err)
			}
		}
	})
}

func TestLeavingChoicesIsWatched(t *testing.T) {
	// Each level that is left would go through the whole trail, if it did not keep it.
	text := cells + `let rec nest : int -> int = \n : int. if n == 0 then set cells else (nest (n - 1) orelse 0) in nest 5000`
	everyBackEnd(t, func(t *testing.T, l *lift.Language) {
		expect(t, l, text, &host{}, hosted.Options{Steps: 15_100}, "0")
	})
}

func TestACancelledCollectionLeavesNoTrace(t *testing.T) {
	each(t, collected, func(t *testing.T, l *lift.Language) {
		p := compile(t, l, upto+sum+"sum (upto 20000)")
		for looks := 1; looks < 60; looks += 13 {
			ctx, cancel := context.WithCancel(t.Context())
			left := looks
			_, err := p.Run(countdown{ctx, &left, cancel}, &host{})
			if err != nil && !errors.Is(err, context.Canceled) {
				t.Fatal(err)
			}
			v, err := p.Run(t.Context(), &host{})
			if err != nil || v.Int() != 200010000 {
				t.Fatalf("after a cancelled run, the next gives %v and %v", v, err)
			}
		}
	})
}

// A countdown is a context that is cancelled when it has been looked at so often.
type countdown struct {
	context.Context
	left   *int
	cancel func()
}

func (c countdown) Err() error {
	*c.left--
	if *c.left == 0 {
		c.cancel()
	}
	return c.Context.Err()
}

func TestAFaultIsInTheTextThatDefinedIt(t *testing.T) {
	const library = `let rec down : int -> int = \n : int. if n == 0 then 1 / n else 1 + down (n - 1) in
		\g : int -> int. \n : int. if n < 0 then g n else down n`
	everyBackEnd(t, func(t *testing.T, l *lift.Language) {
		made, err := hosted.Compile(library, hosted.AsTerm, hosted.Config[*host]{Name: "library", Language: l})
		if err != nil {
			t.Fatal(err)
		}
		f, err := made.Run(t.Context(), &host{})
		if err != nil {
			t.Fatal(err)
		}
		input := hosted.Input("f", lift.TermCodec(made.Type()), func(*host) hosted.Term { return f })
		// From here on only the function keeps its text alive.
		runtime.GC()
		runtime.GC()
		for text, want := range map[string]string{
			`f (\x : int. x) 1000`:        "library:1:54: division by zero",
			`f (\x : int. x / 0) (0 - 1)`: "user:1:14: division by zero",
			`f (\x : int. x) (0 - 1) / 0`: "user:1:1: division by zero",
		} {
			p, err := hosted.Compile(text, hosted.AsInt, hosted.Config[*host]{Name: "user", Language: l, Inputs: []hosted.Var[*host]{input}})
			if err != nil {
				t.Fatal(err)
			}
			_, err = p.Run(t.Context(), &host{})
			if err == nil || err.Error() != want {
				t.Errorf("%s gives %v, want %s", text, err, want)
			}
		}
	})
}
