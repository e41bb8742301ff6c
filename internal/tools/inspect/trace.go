package inspect

import (
	"context"
	"fmt"
	"io"
	"strings"

	"github.com/slift-lang/slift/internal/interp"
	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/tools/inputs"
	"github.com/slift-lang/slift/lift/command"
	"github.com/slift-lang/slift/lift/source"
	"github.com/slift-lang/slift/lift/term"
)

// TraceLimit is how many steps a trace shows by default.
const TraceLimit = 500

// Trace checks and runs a program as command.Run does, and prints a tree of at
// most limit steps before the result. A run that fails prints the tree so far.
func Trace(ctx context.Context, lang *model.Language, given inputs.Given, file *source.File, limit int, stdin io.Reader, stdout io.Writer) error {
	t := &tracer{lang: lang, room: limit, open: []*step{{}}}
	e, err := given.Environment(lang, interp.Options{Observer: t})
	if err != nil {
		return err
	}
	options := command.Limits
	printed := &lineWatcher{Writer: stdout}
	options.Input, options.Output = stdin, printed
	p, err := e.Compile(ctx, file, options)
	if err != nil {
		return err
	}
	t.program = newWritten(lang, p.Term())
	v, err := e.Evaluate(ctx, p)

	var out strings.Builder
	if printed.open {
		out.WriteByte('\n')
	}
	for _, s := range unrolled(t.open[0].steps) {
		s.draw(&out, "", "", 0)
	}
	if t.cut {
		fmt.Fprintf(&out, "(the trace shows only the first %d steps)\n", limit)
	}
	if err == nil {
		out.WriteString(e.Language().Answer(v, p.Type()) + "\n")
	}
	if _, failed := io.WriteString(stdout, out.String()); failed != nil && err == nil {
		return fmt.Errorf("cannot write the output: %w", failed)
	}
	return err
}

// A lineWatcher knows whether a program's output ends within a line.
type lineWatcher struct {
	io.Writer
	open bool
}

func (w *lineWatcher) Write(p []byte) (int, error) {
	if len(p) > 0 {
		w.open = p[len(p)-1] != '\n'
	}
	return w.Writer.Write(p)
}

// A step is one evaluation of a construct that the program's author wrote. What
// rules build on the way is no step: the steps within it belong to the one above.
type step struct {
	written         term.Value
	interp          string // empty for the one that runs programs
	subject, result string
	steps           []*step
	cut             bool // it has more steps than these
}

type tracer struct {
	lang    *model.Language
	program *written // nil while the program is checked
	open    []*step  // the steps under way, after one that holds the root
	room    int
	cut     bool
}

// Enter implements interp.Observer.
func (t *tracer) Enter(h *model.Interp, subject term.Value) bool {
	parent := t.open[len(t.open)-1]
	if t.program == nil || parent.cut || h == t.lang.Check {
		return false
	}
	original := t.program.root
	if len(t.open) > 1 {
		original = t.program.original(subject)
		if original.IsZero() || t.program.isValue(h, subject) {
			return false
		}
	}
	if t.room == 0 {
		parent.cut, t.cut = true, true
		return false
	}
	s := &step{written: original, subject: t.program.subject(original, subject)}
	if h != t.lang.Run {
		s.interp = h.Name
	}
	parent.steps, t.open, t.room = append(parent.steps, s), append(t.open, s), t.room-1
	return true
}

// Leave implements interp.Observer.
func (t *tracer) Leave(result term.Value) {
	s := t.open[len(t.open)-1]
	t.open, s.result = t.open[:len(t.open)-1], "(no value)"
	if !result.IsZero() {
		s.result = t.program.result(result)
	}
}

// unrolled puts the next turn of a loop beside the turn that it ends, so that a
// loop does not drift to the right.
func unrolled(steps []*step) []*step {
	var flat []*step
	for _, s := range steps {
		for flat = append(flat, s); len(s.steps) > 0 && !s.cut; flat = append(flat, s) {
			last := s.steps[len(s.steps)-1]
			if last.written != s.written || last.interp != s.interp || last.result != s.result {
				break
			}
			s.steps, s = s.steps[:len(s.steps)-1], last
		}
	}
	return flat
}

// maxIndent is the depth past which a step gives its depth as a number.
const maxIndent = 24

// draw writes s after first, and the lines below it after rest.
func (s *step) draw(out *strings.Builder, first, rest string, depth int) {
	if out.WriteString(first); depth > maxIndent {
		fmt.Fprintf(out, "[%d] ", depth)
	}
	if out.WriteString(s.subject); s.result != "" {
		out.WriteString("  ⇒  " + s.result)
	}
	if s.interp != "" {
		out.WriteString("  (by " + s.interp + ")")
	}
	out.WriteByte('\n')
	steps := unrolled(s.steps)
	if s.cut {
		steps = append(steps, &step{subject: "…"})
	}
	for i, inner := range steps {
		switch {
		case depth >= maxIndent:
			inner.draw(out, rest, rest, depth+1)
		case i < len(steps)-1:
			inner.draw(out, rest+"├ ", rest+"│ ", depth+1)
		default:
			inner.draw(out, rest+"└ ", rest+"  ", depth+1)
		}
	}
}
