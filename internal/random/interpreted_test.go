package random_test

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"regexp"
	"runtime"
	"runtime/debug"
	"strings"
	"time"

	"github.com/slift-lang/slift/derive"
	"github.com/slift-lang/slift/internal/handle"
	"github.com/slift-lang/slift/internal/interp"
	"github.com/slift-lang/slift/internal/language"
	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/random"
	"github.com/slift-lang/slift/internal/random/answer"
	"github.com/slift-lang/slift/internal/render"
	"github.com/slift-lang/slift/internal/tools/verify"
	"github.com/slift-lang/slift/lift/source"
)

const (
	written  = "programs: written"
	finished = "programs: written, and " + string(answer.Finished)
)

const (
	// refused starts the kind of a finding that is a refusal.
	refused = "refused: "
	// endless ends that of a step which is still running.
	endless = " does not end"
)

var patience = flag.Duration("patience", time.Minute, "how long a step may take before it counts as one that never ends")

// guarded makes a finding of a panic in a step, or of its taking for ever.
func guarded(step string, run func() *finding) *finding {
	done := make(chan *finding, 1)
	go func() {
		defer func() {
			cause := recover()
			if cause != nil {
				done <- &finding{kind: step + " panics: " + general(fmt.Sprint(cause)), detail: string(debug.Stack())}
			}
		}()
		done <- run()
	}()
	select {
	case f := <-done:
		return f
	case <-time.After(*patience):
		stacks := make([]byte, 1<<14)
		return &finding{kind: step + endless, detail: string(stacks[:runtime.Stack(stacks, true)])}
	}
}

var numbered = regexp.MustCompile(`@?\w*\d+'*|; write one by hand.*`)

// general returns a message without the names and numbers of one language.
func general(message string) string {
	line, _, _ := strings.Cut(message, "\n")
	return numbered.ReplaceAllString(line, "_")
}

func load(text string) (*model.Language, error) {
	return language.LoadFile(&source.File{Name: "random.tr", Text: text}, language.Options{})
}

// admitted holds the refusals that are limits of derivation, or that a random rule may deserve.
var admitted = []string{
	"can be inferred for the recursive", "does not find each inferred type", "can infer only single types",
	"does not look into", "would not find in it", "is never bound", `always fails with "not here"`,
}

// refusal returns the finding that a refused language is, or nil if the refusal is admitted.
func refusal(err error, counts tally) *finding {
	diagnostics, ok := errors.AsType[source.Errors](err)
	if !ok || diagnostics[0].Pos.File == nil {
		return &finding{kind: "a refusal has no place", detail: err.Error()}
	}
	for _, words := range admitted {
		if strings.Contains(diagnostics[0].Message, words) {
			counts["languages: refused, as \""+words+"\""]++
			return nil
		}
	}
	return &finding{kind: refused + general(diagnostics[0].Message), detail: source.Report(diagnostics[:1])}
}

// interpreted holds the ways that need no Go compiler to each other.
func interpreted(ctx context.Context, l random.Language, counts tally) *finding {
	return guarded("interpreting", func() *finding {
		counts["languages: written"]++
		lang, err := load(l.Text)
		if err != nil {
			return refusal(err, counts)
		}
		counts["languages: accepted"]++
		f := standalone(lang, l.Programs, counts)
		if f != nil {
			return f
		}
		return desugared(ctx, lang, l.Programs, counts)
	})
}

// standalone holds the module that derive prints to the derived rules.
func standalone(lang *model.Language, programs []string, counts tally) *finding {
	alone, err := load(render.Standalone(lang))
	if err != nil {
		diagnostics, _ := errors.AsType[source.Errors](err)
		return &finding{kind: "the standalone module is refused: " + general(diagnostics[0].Message), detail: source.Report(err)}
	}
	derived, printed := interp.New(lang, interp.Options{}), interp.New(alone, interp.Options{})
	for _, program := range programs {
		want, got := answer.Of(derived, program)[0], answer.Of(printed, program)[0]
		counts[written]++
		counts[written+", and "+string(want.Outcome)]++
		if !want.Agrees(got) {
			return disagreement("the standalone module", program, want, got)
		}
		if want.Outcome != answer.Stopped && got.Outcome != answer.Stopped {
			counts["programs: compared with the standalone module"]++
		}
	}
	return nil
}

func disagreement(way, program string, want, got answer.Answer) *finding {
	return &finding{
		kind:    fmt.Sprintf("%s by the derived rules, and %s by %s", want.Outcome, got.Outcome, way),
		program: program,
		detail:  fmt.Sprintf("%+v\n%+v", want, got),
	}
}

// excuses holds the warnings which say that derived rules and desugaring may differ.
var excuses = []string{"checks one round of the recursive", "once more for a typeof", "where it outlives its scope", "is given syntax here", "cannot see through"}

// desugared holds the translation, which the host's rules check and run, to the derived rules.
func desugared(ctx context.Context, lang *model.Language, programs []string, counts tally) *finding {
	for _, warning := range handle.Of[derive.Language](lang).Report().Warnings {
		for _, words := range excuses {
			if strings.Contains(warning.Message, words) {
				counts["languages: not desugared, as \""+words+"\""]++
				return nil
			}
		}
	}
	// Some of the hosts are unsound, as those of users are.
	options := verify.Options{Count: len(programs), Soundness: verify.Untested}
	if len(programs) > 1 {
		options.Count += *bred
	}
	for _, program := range programs {
		options.Examples = append(options.Examples, verify.Example{Text: program})
	}
	if options.Count == 0 {
		return nil
	}
	r, err := verify.Run(ctx, lang, options)
	if err != nil {
		return &finding{kind: "verify fails: " + general(err.Error())}
	}
	counts["programs: compared with desugaring"] += r.Programs - r.Outcomes[verify.Stopped]
	c := r.Counterexample
	if c == nil {
		return nil
	}
	return &finding{
		kind:    fmt.Sprintf("%s and %s disagree on %s", general(c.Names[0]), general(c.Names[1]), c.Aspect),
		program: c.Program,
		detail:  fmt.Sprintf("%s\n%s", c.Answers[0], c.Answers[1]),
	}
}
