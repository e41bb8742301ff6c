// Package answer tells what a language makes of a program, in the same words for the
// reference interpreter in a test and for generated code in another process.
package answer

import (
	"context"
	"encoding/json"
	"errors"
	"io"
	"strings"

	"github.com/slift-lang/slift/lift"
	"github.com/slift-lang/slift/lift/source"
	"github.com/slift-lang/slift/lift/term"
)

// An Outcome tells how far a program got.
type Outcome string

// The outcomes.
const (
	Unreadable Outcome = "unreadable"
	Refused    Outcome = "refused"
	Failed     Outcome = "failed"
	Finished   Outcome = "finished"
	Stopped    Outcome = "stopped" // by a limit, or by a continuation that needs the explicit stack
	Crashed    Outcome = "crashed"
)

// An Answer is what became of one run.
type Answer struct {
	Outcome                      Outcome
	Type, Value, Output, Message string
	Offset                       int // of an error of the checks
}

// Agrees reports whether two runs by the same rules may both be right.
func (a Answer) Agrees(b Answer) bool {
	if a.Outcome == Crashed || b.Outcome == Crashed {
		return false
	}
	return a == b || a.cutShortOf(b) || b.cutShortOf(a)
}

func (a Answer) cutShortOf(b Answer) bool {
	return a.Outcome == Stopped && strings.HasPrefix(b.Output, a.Output)
}

// printed is how much of a value or a type is kept.
const printed = 2000

// Of checks a program and runs it twice, since a run reuses what the one before it left.
// The depth is small because a machine under stress walks its whole stack at each call.
func Of(l *lift.Language, program string) [2]Answer {
	config := lift.Config[lift.Host]{Options: lift.Options{Steps: 5000, Depth: 500, Memory: 16 << 20}}
	p, err := lift.Compile(l, program, lift.TermCodec(term.Value{}), config)
	if err != nil {
		return [2]Answer{failure(err), failure(err)}
	}
	var answers [2]Answer
	for i := range answers {
		a := &answers[i]
		var output strings.Builder
		value, err := p.RunWith(context.Background(), nil, lift.Options{Output: &output})
		if err != nil {
			*a = failure(err)
		} else {
			*a = Answer{Outcome: Finished, Value: l.Grammar().FormatBrief(value, printed)}
		}
		a.Output = output.String()
		if !p.Type().IsZero() {
			a.Type = l.Grammar().FormatBrief(p.Type(), printed)
		}
	}
	return answers
}

func failure(err error) Answer {
	a := Answer{Outcome: Stopped, Message: err.Error()}
	_, crashed := errors.AsType[*lift.PanicError](err)
	switch {
	case crashed:
		a.Outcome = Crashed
	case errors.Is(err, lift.ErrSyntax):
		a.Outcome = Unreadable
	case errors.Is(err, lift.ErrCheck):
		a.Outcome = Refused
	case errors.Is(err, lift.ErrRun):
		a.Outcome = Failed
	}
	placed, ok := errors.AsType[*source.Error](err)
	if ok {
		a.Message = placed.Message
	}
	if ok && a.Outcome == Refused {
		a.Offset = placed.Pos.Offset
	}
	return a
}

// A Request asks for the answers of one of the languages that are served.
type Request struct {
	Language int
	Program  string
}

// Serve answers requests, both in JSON, until they end.
func Serve(languages map[int]func() *lift.Language, requests io.Reader, answers io.Writer) error {
	in, out := json.NewDecoder(requests), json.NewEncoder(answers)
	for in.More() {
		var r Request
		err := in.Decode(&r)
		if err == nil {
			err = out.Encode(Of(languages[r.Language](), r.Program))
		}
		if err != nil {
			return err
		}
	}
	return nil
}
