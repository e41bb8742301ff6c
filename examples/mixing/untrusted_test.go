package mixing_test

import (
	"context"
	"errors"
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/slift-lang/slift/examples/mixing/tally"
)

// slots bounds how many programs run at once, since each has the limits to itself.
var slots = make(chan struct{}, 4)

// serve checks and runs a program that anybody may have written, and returns all that it shows.
func serve(ctx context.Context, text string, host tally.Host) (string, error) {
	if len(text) > 16<<10 {
		return "", errors.New("the program is too long")
	}
	ctx, cancel := context.WithTimeout(ctx, time.Minute)
	defer cancel()
	select {
	case slots <- struct{}{}:
		defer func() { <-slots }()
	case <-ctx.Done():
		return "", ctx.Err()
	}
	output := &cappedWriter{room: 64 << 10}
	limits := tally.Options{Steps: 100_000, Memory: 32 << 20, Arena: 32 << 20, Output: output}
	program, err := tally.Compile(text, tally.AsTerm, tally.Config[tally.Host]{Context: ctx, Options: limits, Host: host})
	if err != nil {
		return "", err
	}
	value, err := program.Run(ctx, host)
	if err != nil {
		return "", err
	}
	return output.text.String() + tally.Language().FormatBrief(value, 40), nil
}

// A cappedWriter ends a run that prints too much.
type cappedWriter struct {
	text strings.Builder
	room int
}

func (w *cappedWriter) Write(p []byte) (int, error) {
	if len(p) > w.room-w.text.Len() {
		return 0, errors.New("it is too long")
	}
	return w.text.Write(p)
}

type stoppedClock struct{}

func (stoppedClock) Clock(context.Context) (int64, error) { return 0, nil }

// twins binds x and y to equal values, which share no part with each other and have 2^n leaves.
func twins(n int) string {
	return "let x = 0 in let y = 0 in " + strings.Repeat("let x = (x, x) in let y = (y, y) in ", n)
}

func Example_untrusted() {
	for _, text := range []string{
		`print "hello"; 6 * 7`,
		`let rec f : int -> int = \n : int. f n in f 0`,
		`let rec f : int -> int = \n : int. (print "again"; f n) in f 0`,
		`let rec f : int -> int = \n : int. (` + strings.Repeat("let a = n in ", 1000) + `a + f n) in f 0`,
		twins(100) + "x",
	} {
		answer, err := serve(context.Background(), text, stoppedClock{})
		var fault *tally.Error
		if errors.As(err, &fault) {
			answer = fault.Message
		}
		fmt.Println(answer)
	}
	// Output:
	// hello
	// 42
	// the program took more than the limit of 100000 steps
	// cannot write the output: it is too long
	// the recursion is deeper than the limit of 33554432 bytes allows
	// (((((((((((((((((((((((((((((((((((((((…
}

func TestStepsBoundChecking(t *testing.T) {
	text := twins(20) + "let r = ref x in " + strings.Repeat("r := y; ", 1000) + "0"
	_, err := tally.Compile(text, tally.AsInt, tally.Config[tally.Host]{Options: tally.Options{Steps: 1000}})
	if !errors.Is(err, tally.ErrStepLimit) {
		t.Errorf("comparing huge types gives %v", err)
	}
}

func TestStepsBoundStaging(t *testing.T) {
	// Each function is staged when it is called, which goes through all those within it.
	const depth = 2000
	text := "let z = 1 in " + strings.Repeat(`(\a : int. `, depth) + "z" + strings.Repeat(") 1", depth)
	p, err := tally.Compile(text, tally.AsInt, tally.Config[tally.Host]{})
	if err != nil {
		t.Fatal(err)
	}
	_, err = p.RunWith(t.Context(), stoppedClock{}, tally.Options{Steps: 2 * depth})
	if !errors.Is(err, tally.ErrStepLimit) {
		t.Errorf("staging nested functions gives %v", err)
	}
}

func TestAContextStopsParsing(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	_, err := tally.Compile(strings.Repeat("1 + ", 1000)+")", tally.AsInt, tally.Config[tally.Host]{Context: ctx})
	if !errors.Is(err, context.Canceled) || errors.Is(err, tally.ErrSyntax) {
		t.Errorf("a cancelled parse gives %v", err)
	}
}

// Under WebAssembly each of these is deeper than the engine's own stack. CI runs the test there too.
func TestDeepPrograms(t *testing.T) {
	const depth = 15_000
	for _, text := range []string{
		fmt.Sprintf(`let rec f : int -> int = \n : int. if n == 0 then 0 else 1 + f (n - 1) in f %d`, depth),
		fmt.Sprintf(`let rec f : int -> int = \n : int. if n == 0 then 0 else try 1 + f (n - 1) catch e -> 0 in f %d`, depth),
		strings.Repeat("1 + (", depth) + "0" + strings.Repeat(")", depth),
		`(\x : int. x` + strings.Repeat(" + 1", depth) + ") 0",
	} {
		result, err := tally.Eval(t.Context(), text, stoppedClock{})
		if err != nil || result.Value.Int() != depth {
			t.Errorf("%.50s gives %v and %v", text, result.Value, err)
		}
	}
}
