package verify

import (
	"fmt"
	"strings"

	"github.com/slift-lang/slift/internal/interp"
	"github.com/slift-lang/slift/internal/model"
)

// A Report tells what a test covered, and what it found.
type Report struct {
	Language string
	Seed     uint64
	Go       bool // generated code was compared
	Checked  bool // the language checks programs before it runs them

	// Programs counts the different programs that were compared.
	Programs int
	// Outcomes counts them by what the derived rules made of them. A program
	// that hit a limit in any implementation counts as Stopped.
	Outcomes map[Outcome]int
	// Unreadable counts the further programs whose text did not read back, of
	// which Misprint is the shortest.
	Unreadable int
	Misprint   string
	// Sound says that soundness was tested to the end, on so many accepted Probes. Untyped
	// says that it was not, because the check turned out to be no type system.
	Sound, Untyped bool
	Probes         int
	// OutOfTime and Exhausted say why there are fewer programs than were asked for.
	OutOfTime, Exhausted bool

	Constructs     []Coverage      // of all that programs can write
	Counterexample *Counterexample // nil if all agree
}

// Coverage counts the accepted programs that held a construct, and that evaluated it.
type Coverage struct {
	Name string
	// Runs says that it has a rule which running a program can apply.
	Runs               bool
	Reached, Evaluated int
}

// A Counterexample is a program on which two implementations disagree, or that
// shows the language to be unsound.
type Counterexample struct {
	Program, Input string
	// Breach is nil for a disagreement, and the rest is zero if it is not.
	Breach  *Breach
	Aspect  string // what they disagree on
	Names   [2]string
	Answers [2]Answer
}

// A Breach is how a well-typed program goes wrong: it gets stuck, or else its value has another type.
type Breach struct {
	Answer    Answer
	Stuck     *interp.Stuck
	ValueType string
}

func (r *Report) count(v verdict) {
	r.Programs++
	if v.stopped {
		v.outcome = Stopped
	}
	r.Outcomes[v.outcome]++
}

// Passed reports whether all agreed, and on some program that the language accepts.
func (r *Report) Passed() bool {
	return r.Counterexample == nil && len(r.Unreached()) < len(r.Constructs)
}

// Unreached returns the constructs that no accepted program held.
func (r *Report) Unreached() []string {
	return r.names(func(c Coverage) bool { return c.Reached == 0 })
}

// Unevaluated returns the constructs that accepted programs held, and never evaluated.
func (r *Report) Unevaluated() []string {
	return r.names(func(c Coverage) bool { return c.Runs && c.Reached > 0 && c.Evaluated == 0 })
}

func (r *Report) names(test func(Coverage) bool) []string {
	var names []string
	for _, c := range r.Constructs {
		if test(c) {
			names = append(names, c.Name)
		}
	}
	return names
}

// String returns the report as the command prints it.
func (r *Report) String() string {
	var out table
	if r.Counterexample != nil {
		return r.failure()
	}
	compared := "derived rules and desugaring"
	if r.Go {
		compared = "derived rules, desugaring and generated code"
	}
	out.title = fmt.Sprintf("%s: %s agree on %s (seed %d)", r.Language, compared, plural(r.Programs, "program"), r.Seed)
	if len(r.Unreached()) == len(r.Constructs) {
		out.title = fmt.Sprintf("%s: no program was found that the language accepts; give some in a .test file beside it", r.Language)
	}
	share := func(label string, n int) { out.row(label, "%d (%d%%)", n, (100*n+r.Programs/2)/max(r.Programs, 1)) }
	if r.Checked {
		share("well typed", r.Programs-r.Outcomes[Refused])
	}
	share("ran to a value", r.Outcomes[Finished])
	share("failed at run time", r.Outcomes[Failed])
	share("hit a limit, not compared", r.Outcomes[Stopped])
	if r.Sound {
		out.row("type soundness", "held on %s", plural(r.Probes, "well-typed probe"))
	} else if r.Untyped {
		out.row("type soundness", "not tested: programs get stuck, and the check is no type system")
	}
	out.row("constructs reached", "%d of %d", len(r.Constructs)-len(r.Unreached()), len(r.Constructs))
	if names := r.Unreached(); names != nil {
		out.row("never reached", "%s", strings.Join(names, ", "))
	}
	if names := r.Unevaluated(); names != nil {
		out.row("never evaluated", "%s", strings.Join(names, ", "))
	}
	if r.Unreadable > 0 {
		out.row("did not read back", "%d more, such as %s", r.Unreadable, r.Misprint)
	}
	if r.OutOfTime {
		out.row("ended early", "the time ran out")
	} else if r.Exhausted {
		out.row("ended early", "no new program was found")
	}
	return out.String()
}

// failure returns the report of a counterexample.
func (r *Report) failure() string {
	var out table
	c := r.Counterexample
	out.row("program", "%s", c.Program)
	if c.Input != "" {
		out.row("input", "%q", c.Input)
	}
	var what string
	switch b := c.Breach; {
	case b == nil:
		what = fmt.Sprintf("%s and %s disagree on %s", c.Names[0], c.Names[1], c.Aspect)
		out.row(c.Names[0], "%s", c.Answers[0])
		out.row(c.Names[1], "%s", c.Answers[1])
		if c.Answers[0].String() == c.Answers[1].String() && c.Aspect == "the value" {
			out.row("", "the difference is in a cell, or in which binder a name refers to")
		}
	case b.Stuck != nil:
		what = "a well-typed program gets stuck"
		out.row("type", "%s", b.Answer.Type)
		out.row("run", "%s", b.Answer)
		if b.Stuck.Pos.File != nil {
			out.row("cause", "%s at %s", b.Stuck.Reason, model.Place(b.Stuck.Pos))
		} else {
			out.row("cause", "%s", b.Stuck.Reason)
		}
	default:
		what = "a value does not have its program's type"
		out.row("type", "%s", b.Answer.Type)
		out.row("value", "%s", b.Answer.Value)
		out.row("its type", "%s", b.ValueType)
	}
	out.title = fmt.Sprintf("%s: %s (seed %d, program %d)", r.Language, what, r.Seed, r.Programs)
	return out.String()
}

func plural(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return fmt.Sprint(n, " ", noun)
}

// A table is a title over rows of a label and a text.
type table struct {
	title string
	rows  [][2]string
	width int
}

func (t *table) row(label, format string, args ...any) {
	t.rows, t.width = append(t.rows, [2]string{label, fmt.Sprintf(format, args...)}), max(t.width, len(label))
}

func (t *table) String() string {
	var out strings.Builder
	out.WriteString(t.title + "\n")
	for _, row := range t.rows {
		fmt.Fprintf(&out, "  %-*s  %s\n", t.width, row[0], row[1])
	}
	return out.String()
}
