package embedding

import (
	"context"
	"errors"
	"fmt"
	"strings"
	"testing"

	"slift.test/hosted"
	"slift.test/hosted/lift"
)

// calls returns the backtrace of an error as "file: text", with the number of calls that are left out.
func calls(err error) string {
	var e *hosted.Error
	if !errors.As(err, &e) {
		return fmt.Sprint("no fault: ", err)
	}
	var lines []string
	for _, call := range e.Backtrace() {
		lines = append(lines, fmt.Sprintf("%s: %s +%d", call.Pos.File.Name, call.Text(), call.Omitted))
	}
	return strings.Join(lines, "; ")
}

// down returns a function that waits for so many calls of itself, and ends with an expression.
func down(bottom string) string {
	return `let rec down : int -> int = \n : int. if n == 0 then ` + bottom + ` else 1 + down (n - 1) in `
}

func TestBacktraces(t *testing.T) {
	const deep = "<expr>: down (n - 1) +299; <expr>: down 300 +0"
	const caught = `let g = \x : int. (down 300 orelse 2) / x in 1 + g 0`
	each(t, all, func(t *testing.T, l *lift.Language) {
		for text, want := range map[string]string{
			down("1 / n") + "down 300":       deep,
			down("fail [int]") + "down 300":  deep,
			down("(Probe; 1)") + "down 300":  deep,
			down("fail [int]") + caught:      "<expr>: g 0 +0",
			down("1") + "down 300 / (1 - 1)": "",
		} {
			p := compile(t, l, text)
			// The second run has the frames of the first.
			for range 2 {
				_, err := p.Run(context.Background(), &host{})
				got := calls(err)
				if got != want {
					t.Errorf("%s gives %q, want %q", text, got, want)
				}
			}
		}
	})
}

func TestAProcessKeepsItsCallsWhilePaused(t *testing.T) {
	each(t, explicit, func(t *testing.T, l *lift.Language) {
		process, err := compile(t, l, down("1 / Bump")+"down 20").Start(&host{slow: true}, hosted.Options{})
		if err != nil {
			t.Fatal(err)
		}
		for err = hosted.ErrPaused; errors.Is(err, hosted.ErrPaused); {
			_, err = process.Step(context.Background(), 3)
		}
		got, want := calls(err), "<expr>: down (n - 1) +19; <expr>: down 20 +0"
		if got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	})
}

func TestCallsKeepTheirOwnFiles(t *testing.T) {
	each(t, all, func(t *testing.T, l *lift.Language) {
		library, err := hosted.Compile(down("1 / n")+"down", hosted.AsTerm, hosted.Config[*host]{Name: "library", Language: l})
		if err != nil {
			t.Fatal(err)
		}
		v, err := library.Run(context.Background(), &host{})
		if err != nil {
			t.Fatal(err)
		}
		given := hosted.Input("given", lift.TermCodec(library.Type()), func(*host) hosted.Term { return v })
		// This call is long enough to reach over the offsets of the other text.
		call := "given (5" + strings.Repeat(" ", 200) + ")"
		user, err := hosted.Compile(call, hosted.AsInt, hosted.Config[*host]{Name: "user", Language: l, Inputs: []hosted.Var[*host]{given}})
		if err != nil {
			t.Fatal(err)
		}
		_, err = user.Run(context.Background(), &host{})
		got, want := calls(err), "library: down (n - 1) +4; user: given (5 ) +0"
		if got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	})
}
