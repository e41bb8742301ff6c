package verify

import (
	"context"
	"strings"

	"github.com/slift-lang/slift/internal/interp"
	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/lift"
	"github.com/slift-lang/slift/lift/term"
)

// A tracer checks and runs programs, and logs when each rule starts and what it
// gives. This is all that the generator knows of types.
type tracer struct {
	*interpreter
	model   *model.Language
	logging bool
	events  []event
	open    []event // the rules that have started and not ended
	// phase is the interpretation of the whole program that is running, and earlier
	// the log of the one before.
	phase   *model.Interp
	earlier []event
}

// An event is the start of a rule, or its end with a result.
type event struct {
	place  int
	con    *term.Con
	result term.Value
}

func newTracer(lang *model.Language) *tracer {
	t := &tracer{model: lang}
	t.interpreter = newInterpreter(lang, interp.Options{Observer: t})
	// Most of the programs that it tries are refused, and nobody reads why.
	t.Recheck = nil
	return t
}

// Enter implements interp.Observer.
func (t *tracer) Enter(h *model.Interp, subject term.Value) bool {
	if !t.logging {
		return false
	}
	if len(t.open) == 0 {
		t.phase = h
		t.earlier = t.events
		t.events = make([]event, 0, 64)
	}
	start := event{place: subject.Offset(), con: subject.Con()}
	t.events = append(t.events, start)
	t.open = append(t.open, start)
	return true
}

// Leave implements interp.Observer. The log that is kept is that of the latest phase,
// whether or not it fails, unless it passes and gives no types.
func (t *tracer) Leave(result term.Value) {
	end := t.open[len(t.open)-1]
	t.open = t.open[:len(t.open)-1]
	if result.IsZero() {
		return
	}
	end.result = result
	t.events = append(t.events, end)
	if len(t.open) == 0 && t.phase != t.model.Check && t.phase != t.model.Run {
		t.events = t.earlier
	}
}

// logged returns the events of what do checks or runs.
func (t *tracer) logged(do func()) []event {
	t.events = nil
	t.logging = true
	do()
	t.logging = false
	return t.events
}

// traceLimits are tight, since most of what is traced is thrown away.
var traceLimits = lift.Options{Steps: 1500, Depth: 20_000, Memory: 2 << 20}

// checkSteps is the limit for a check, which takes many steps if it infers types.
const checkSteps = 3000

func (t *tracer) check(ctx context.Context, program term.Value) (*compiled, error) {
	config := lift.Config[lift.Host]{Options: traceLimits, Context: ctx}
	config.Options.Steps = checkSteps
	return lift.CompileTerm(t.Language, program, anyTerm, config)
}

func (t *tracer) run(ctx context.Context, p *compiled, input string) (term.Value, error) {
	t.stuck = nil
	return p.RunWith(ctx, nil, lift.Options{Steps: traceLimits.Steps, Input: strings.NewReader(input)})
}
