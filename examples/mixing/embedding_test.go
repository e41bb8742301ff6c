package mixing_test

import (
	"context"
	"errors"
	"fmt"
	"io"
	"runtime"
	"strings"
	"sync"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/slift-lang/slift/examples/mixing/logic"
	"github.com/slift-lang/slift/examples/mixing/tally"
	"github.com/slift-lang/slift/lift"
)

// A host has an input of each kind, and a clock.
type host struct {
	n     int64
	s     string
	items []int64
	clock func() (int64, error)
}

func (h *host) Clock(context.Context) (int64, error) { return h.clock() }

var config = tally.Config[*host]{Name: "p", Inputs: []tally.Var[*host]{
	tally.Input("n", tally.AsInt, func(h *host) int64 { return h.n }),
	tally.Input("s", tally.AsString, func(h *host) string { return h.s }),
	tally.Input("items", tally.AsList(tally.AsInt), func(h *host) []int64 { return h.items }),
}}

func compile[T any](t *testing.T, text string, result tally.Codec[T]) *tally.Program[*host, T] {
	t.Helper()
	p, err := tally.Compile(text, result, config)
	if err != nil {
		t.Fatal(err)
	}
	return p
}

func TestValuesPassBothWays(t *testing.T) {
	p := compile(t, `(n :: items, s ++ show (sum[n, 2]))`, tally.AsProd(tally.AsList(tally.AsInt), tally.AsString))
	got, err := p.Run(t.Context(), &host{n: 1, s: "x", items: []int64{2, 3}})
	want := tally.Pair[[]int64, string]{First: []int64{1, 2, 3}, Second: "x3"}
	if diff := cmp.Diff(want, got); diff != "" || err != nil {
		t.Errorf("%v\n%s", err, diff)
	}
}

func TestRunsShareNothing(t *testing.T) {
	p := compile(t, `let rec down : int -> int = \i : int. if i == 0 then 0 else tick + down (i - 1) in
		let r = ref n in r := !r + down n; try raise[int] s catch e -> !r + length e`, tally.AsInt)
	var wg sync.WaitGroup
	for g := range int64(8) {
		wg.Go(func() {
			for n := range 50 + g {
				if got, err := p.Run(t.Context(), &host{n: n, s: "abc"}); got != n+n*(n+1)/2+3 || err != nil {
					t.Errorf("n = %d: got %d, %v", n, got, err)
				}
			}
		})
	}
	wg.Wait()
}

const forever = `let rec go : int -> int = \i : int. go (i + 1) in go 0`

func TestFaultsHaveAKindAndAPlace(t *testing.T) {
	stopped := errors.New("the clock has stopped")
	cancelled, cancel := context.WithCancel(t.Context())
	for _, c := range []struct {
		text    string
		options tally.Options
		ctx     context.Context
		clock   func() (int64, error)
		cause   error
		want    string
	}{
		{text: "1 +", cause: tally.ErrSyntax, want: "p:1:4: "},
		{text: "s", cause: tally.ErrCheck, want: "p:1:1: type mismatch: found string, wanted int"},
		{text: "1 + 1 / n", cause: tally.ErrRun, want: "p:1:5: division by zero"},
		{text: forever, options: tally.Options{Steps: 5000}, cause: tally.ErrStepLimit, want: "p:1:37: the program took more than the limit of 5000 steps"},
		{text: `let rec f : int -> int = \i : int. 1 + f i in f 0`, cause: tally.ErrDepthLimit, want: "p:1:40: the recursion is deeper"},
		{text: `fix (\x : int. 1 + x)`, options: tally.Options{Depth: 100}, cause: tally.ErrDepthLimit, want: "p:1:20: "},
		{text: `let rec f : string -> int = \s : string. f (s ++ s) in f "x"`, options: tally.Options{Memory: 1 << 20}, cause: tally.ErrMemoryLimit, want: "p:1:44: "},
		{text: `let rec f : list int -> int = \l : list int. f (1 :: l) in f items`, options: tally.Options{Memory: 1000}, cause: tally.ErrMemoryLimit, want: "p:1:48: "},
		{text: `let rec f : int -> list int = \i : int. i :: f i in let l = f 0 in 0`, cause: tally.ErrDepthLimit, want: "p:1:41: the recursion is deeper"},
		{text: `let rec f : string -> int = \s : string. f (s ++ s) in f "x"`, options: tally.Options{Arena: 1 << 20}, cause: tally.ErrMemoryLimit, want: "p:1:44: "},
		{
			text:    `let rec f : int -> string -> int = \i : int. \s : string. if i < 16 then f (i + 1) (s ++ s) else if s equals s then (if i < 1000 then f (i + 1) s else 0) else 0 in f 0 "x"`,
			options: tally.Options{Steps: 100_000}, cause: tally.ErrStepLimit, want: "p:1:101: ",
		},
		{
			text: "now + (" + forever + ")", options: tally.Options{Steps: tally.Unlimited}, ctx: cancelled,
			clock: func() (int64, error) { cancel(); return 0, nil }, cause: context.Canceled, want: "p:1:44: the program was stopped",
		},
		{text: "try 1 + now catch e -> 0", clock: func() (int64, error) { return 0, stopped }, cause: stopped, want: "p:1:9: clock: the clock has stopped"},
		{text: `print "x"; 1`, options: tally.Options{Output: closedPipe()}, cause: io.ErrClosedPipe, want: "p:1:1: cannot write the output"},
	} {
		p, err := tally.Compile(c.text, tally.AsInt, config)
		if c.ctx == nil {
			c.ctx = t.Context()
		}
		if err == nil {
			_, err = p.RunWith(c.ctx, &host{clock: c.clock}, c.options)
		}
		if _, ok := errors.AsType[*tally.Error](err); !ok || !errors.Is(err, c.cause) || !strings.HasPrefix(err.Error(), c.want) {
			t.Errorf("%s:\ngot  %v\nwant %s, caused by %v", c.text, err, c.want, c.cause)
		}
	}
}

func closedPipe() io.Writer {
	r, w := io.Pipe()
	r.Close()
	return w
}

func TestAPanicInTheHostIsAnError(t *testing.T) {
	p := compile(t, "1 + now", tally.AsInt)
	_, err := p.Run(t.Context(), &host{clock: func() (int64, error) { panic("broken") }})
	if panicked, ok := errors.AsType[*tally.PanicError](err); !ok || panicked.Value != "broken" || err.Error() != "p:1:5: panic: broken" {
		t.Errorf("got %v", err)
	}
	if got, err := p.Run(t.Context(), &host{clock: func() (int64, error) { return 2, nil }}); got != 3 || err != nil {
		t.Errorf("the next run gives %d, %v", got, err)
	}
}

func TestInputAndOutputAreTheHosts(t *testing.T) {
	p := compile(t, `let i = readint in print (show i); i`, tally.AsInt)
	var out strings.Builder
	options := tally.Options{Input: strings.NewReader("4\r\n5"), Output: &out}
	for want := range int64(2) {
		if got, err := p.RunWith(t.Context(), &host{}, options); got != want+4 || err != nil {
			t.Errorf("got %d, %v", got, err)
		}
	}
	if _, err := p.Run(t.Context(), &host{}); out.String() != "4\n5\n" || !errors.Is(err, tally.ErrRun) {
		t.Errorf("printed %q; with no input: %v", out.String(), err)
	}
}

func TestWrongInputsAreRefused(t *testing.T) {
	for name, want := range map[string]string{"n": "given twice", "if": "not a name", "a b": "not a name"} {
		wrong := config
		wrong.Inputs = append([]tally.Var[*host]{tally.Input(name, tally.AsInt, func(*host) int64 { return 0 })}, config.Inputs...)
		if _, err := tally.Compile("1", tally.AsInt, wrong); !strings.Contains(fmt.Sprint(err), want) {
			t.Errorf("%q: got %v, want %s", name, err, want)
		}
	}
}

func TestUnreachableCellsAreCollected(t *testing.T) {
	p := compile(t, `let rec go : int -> int = \i : int. if i == n then now else go (!(ref i) + 1) in go 0`, tally.AsInt)
	live := func() (int64, error) {
		var stats runtime.MemStats
		runtime.GC()
		runtime.ReadMemStats(&stats)
		return int64(stats.HeapAlloc), nil
	}
	before, _ := live()
	if during, err := p.Run(t.Context(), &host{n: 1_000_000, clock: live}); during > before+4<<20 || err != nil {
		t.Errorf("the heap grew from %d to %d bytes; %v", before, during, err)
	}
}

func TestUnionRefusesAClash(t *testing.T) {
	if _, err := lift.Union("none"); err == nil {
		t.Error("a union of nothing is accepted")
	}
	clash := *logic.Builder{}.True().Con()
	_, err := logic.Language().Extend(lift.Construct{Con: &clash, Rules: logic.Language().Rules})
	if want := "logic and the extension have different constructors named True"; fmt.Sprint(err) != want {
		t.Errorf("got %v, want %s", err, want)
	}
}

func TestAResultCountsTowardTheLimits(t *testing.T) {
	const text = `let rec many : int -> list int -> list (list int) = \i : int. \l : list int.
	  if i == 0 then nil[list int] else l :: many (i - 1) l in many 1000 items`
	p, h := compile(t, text, tally.AsList(tally.AsList(tally.AsInt))), &host{items: make([]int64, 1000)}
	if got, err := p.Run(t.Context(), h); err != nil || len(got) != 1000 || len(got[999]) != 1000 {
		t.Errorf("got %d lists, %v", len(got), err)
	}
	if _, err := p.RunWith(t.Context(), h, tally.Options{Memory: 1 << 20}); !errors.Is(err, tally.ErrMemoryLimit) {
		t.Errorf("a million numbers in a megabyte give %v", err)
	}
}

func TestPartsOfAnyType(t *testing.T) {
	got, err := compile(t, `(1, s :: nil[string])`, tally.AsProd(tally.AsInt, tally.AsList(tally.AsTerm))).Run(t.Context(), &host{s: "a"})
	if fmt.Sprint(got, err) != `{1 [Str("a")]} <nil>` {
		t.Errorf("got %v, %v", got, err)
	}
}

func TestZeroTermsAreRefused(t *testing.T) {
	var b tally.Builder
	zero := tally.Input("x", lift.TermCodec(b.Int()), func(*host) tally.Term { return tally.Term{} })
	for _, text := range []string{"x", `(\y : int. y) x`, `let f = \y : int. y in let a = f 1 in let b = f x in b`} {
		p, err := tally.Compile(text, tally.AsInt, tally.Config[*host]{Inputs: []tally.Var[*host]{zero}})
		if err == nil {
			_, err = p.Run(t.Context(), &host{})
		}
		if !strings.Contains(fmt.Sprint(err), "gave the zero Term") {
			t.Errorf("%s gives %v", text, err)
		}
	}
}

func TestBuiltProgramsAreChecked(t *testing.T) {
	var b tally.Builder
	huge := b.Lit(1)
	for range 40 {
		huge = b.Plus(huge, huge)
	}
	for want, program := range map[string]tally.Term{
		"Lit stands for a part of sort Type":          b.Nil(b.Lit(1)),
		"the zero Term stands for a part of sort Exp": b.Sum([]tally.Term{b.Lit(1), {}}),
		"more than 16777216 parts":                    huge,
	} {
		if _, err := tally.CompileTerm(program, tally.AsTerm, config); !strings.Contains(fmt.Sprint(err), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}

func TestUnparse(t *testing.T) {
	const text = `let f = \x : int. x + 1 in f (f 2)`
	if program, err := tally.Parse("", text); err != nil || tally.Unparse(program) != text {
		t.Errorf("got %s, %v", tally.Unparse(program), err)
	}
}
