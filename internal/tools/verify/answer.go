package verify

import (
	"context"
	"errors"
	"strconv"
	"strings"
	"time"

	"github.com/slift-lang/slift/internal/interp"
	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/lift"
	"github.com/slift-lang/slift/lift/source"
	"github.com/slift-lang/slift/lift/term"
)

type compiled = lift.Program[lift.Host, term.Value]

var anyTerm = lift.TermCodec(term.Value{})

// limits bound each check and each run that is compared.
var limits = lift.Options{Steps: 5000, Depth: 20_000, Memory: 4 << 20}

const (
	// patience stops a run whose few steps take long.
	patience = 5 * time.Second
	// printed is how much of a value or a type is compared as text.
	printed = 4000
)

// An interpreter is a language that the reference interpreter runs, one program at a time.
type interpreter struct {
	*lift.Language
	stuck *interp.Stuck // of the latest run, if it got stuck
}

func newInterpreter(lang *model.Language, options interp.Options) *interpreter {
	l := &interpreter{}
	options.OnStuck = func(s interp.Stuck) { l.stuck = &s }
	l.Language = interp.New(lang, options)
	return l
}

// An Outcome tells how far a program got.
type Outcome string

// The outcomes.
const (
	Unreadable Outcome = "syntax error"
	Refused    Outcome = "refused"
	Failed     Outcome = "failed"
	Finished   Outcome = "finished"
	Stopped    Outcome = "stopped" // by a limit, or by what only generated code can do
	Crashed    Outcome = "crashed" // by a fault of slift's
)

// An Answer is what one implementation made of a program.
type Answer struct {
	Outcome     Outcome
	Type, Value string
	Output      string
	Message     string // of an error
	Position    string // of an error, as line:column

	typ, value term.Value
	stuck      *interp.Stuck // of a run by the reference interpreter
}

// String returns the answer on one line.
func (a Answer) String() string {
	text := a.Value
	switch {
	case a.Outcome == Finished && a.Type != "" && a.Value == "":
		text = "of type " + a.Type
	case a.Outcome == Finished && a.Type != "":
		text += " : " + a.Type
	case a.Outcome != Finished && a.Position != "":
		text = string(a.Outcome) + " at " + a.Position + ": " + a.Message
	case a.Outcome != Finished:
		text = string(a.Outcome) + ": " + a.Message
	}
	if a.Output != "" {
		text += ", after printing " + strconv.Quote(a.Output)
	}
	return text
}

// outcomeOf returns that of a program whose check or run ended with err, which may be nil.
func outcomeOf(err error) Outcome {
	var crash *lift.PanicError
	switch {
	case err == nil:
		return Finished
	case errors.Is(err, lift.ErrSyntax):
		return Unreadable
	case errors.Is(err, lift.ErrCheck):
		return Refused
	case errors.Is(err, lift.ErrRun):
		return Failed
	case errors.As(err, &crash):
		return Crashed
	}
	return Stopped
}

// fail records an error. The driver of generated code does the same.
func (a *Answer) fail(err error) {
	a.Outcome = outcomeOf(err)
	a.Message = err.Error()
	if e, ok := errors.AsType[*source.Error](err); ok {
		a.Message = e.Message
		if e.Pos.File != nil {
			line, column := e.Pos.LineColumn()
			a.Position = strconv.Itoa(line) + ":" + strconv.Itoa(column)
		}
	}
}

func config(ctx context.Context) lift.Config[lift.Host] {
	return lift.Config[lift.Host]{Options: limits, Context: ctx}
}

// checked returns the answer of a compilation.
func checked(l *interpreter, p *compiled, err error) Answer {
	a := Answer{Outcome: Finished}
	if err != nil {
		a.fail(err)
		return a
	}
	a.typ = p.Type()
	if !a.typ.IsZero() {
		a.Type = l.Grammar().FormatBrief(a.typ, printed)
	}
	return a
}

// answer checks and runs a program. It also returns the program, if that checks.
func answer(ctx context.Context, l *interpreter, text, input string) (Answer, *compiled) {
	p, err := lift.Compile(l.Language, text, anyTerm, config(ctx))
	a := checked(l, p, err)
	if err != nil {
		return a, nil
	}
	var output strings.Builder
	l.stuck = nil
	a.value, err = p.RunWith(ctx, nil, lift.Options{Input: strings.NewReader(input), Output: &output})
	if err != nil {
		a.fail(err)
		a.stuck = l.stuck
	} else {
		a.Value = l.Grammar().FormatBrief(a.value, printed)
	}
	a.Output = output.String()
	return a, p
}
