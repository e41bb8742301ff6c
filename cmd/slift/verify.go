package main

import (
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"runtime/debug"
	"time"

	"github.com/spf13/cobra"

	"github.com/slift-lang/slift/internal/tools/verify"
	"github.com/slift-lang/slift/lift/command"
)

func verifyCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "verify [FILE]",
		Short: "Test on random programs that the derived rules agree with desugaring, and that types are sound",
		Long: `Verify writes programs in the language in FILE, by default the only .tr file here,
some of them from those in the .test files beside it. It compares their types, values,
output and failures by the derived rules with those of their translations, and with
--go those of the generated package too. If the language has types, it also looks for
a well-typed program that gets stuck or gives a value of another type. It reports what
it covered, or shrinks the first counterexample and exits with 1.`,
		Example: `  slift verify bool.tr
  slift verify --go --count 100000 --seed 7 bool.tr`,
		Args: between(0, 1, "at most one language file"),
	}
	loader, flags := newLoader(cmd), cmd.Flags()
	var options verify.Options
	flags.Uint64Var(&options.Seed, "seed", 1, "choose the programs by the number `N`")
	flags.IntVar(&options.Count, "count", verify.DefaultCount, "test `N` programs")
	flags.DurationVar(&options.Time, "time", 0, "stop after `DURATION`, as in 90s (default 10s, or no limit with --count)")
	flags.BoolVar(&options.Go, "go", false, "also generate the Go package, build it and compare it")
	soundness := flags.Bool("soundness", false, "test type soundness, or with =false do not (default: if the check is a type system)")
	machine := newMachineFlags(cmd, &options.Codegen.Machine)
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		if err := machine.read(); err != nil {
			return err
		} else if !options.Go && machine.chosen() {
			return usagef("--stack, --heap and --stress are for the generated package, and need --go")
		}
		if options.Count < 1 || options.Time < 0 {
			return usagef("--count must be at least 1, and --time cannot be negative")
		}
		if !flags.Changed("count") && !flags.Changed("time") {
			options.Time = 10 * time.Second
		}
		if *soundness {
			options.Soundness = verify.Tested
		} else if flags.Changed("soundness") {
			options.Soundness = verify.Untested
		}
		path, err := fileOrOnly(args)
		if err != nil {
			return err
		}
		lang, err := loader.runnable(path)
		if err != nil {
			return err
		}
		options.Examples = verify.Examples(path)
		status := &statusLine{out: cmd.ErrOrStderr()}
		if command.IsTerminal(status.out) {
			options.Progress = func(done int) { status.show("%d of %d programs", done, options.Count) }
			if options.Go {
				status.show("building the generated package")
			}
		}
		// The interpreter makes much garbage and keeps little.
		defer debug.SetGCPercent(debug.SetGCPercent(400))
		// An interrupt must not leave the generated package behind.
		ctx, stop := signal.NotifyContext(cmd.Context(), os.Interrupt)
		defer stop()
		report, err := verify.Run(ctx, lang, options)
		status.clear()
		if err != nil && ctx.Err() != nil {
			return errors.New("interrupted")
		} else if err != nil {
			return err
		}
		if err := output(cmd, report.String()); err != nil || report.Passed() {
			return err
		}
		return errReported
	}
	return cmd
}

// A statusLine is a line of a terminal that is written again and again.
type statusLine struct {
	out   io.Writer
	width int
	shown time.Time
}

func (s *statusLine) show(format string, args ...any) {
	if time.Since(s.shown) > 100*time.Millisecond {
		text := fmt.Sprintf(format, args...)
		s.width, s.shown = max(s.width, len(text)), time.Now()
		fmt.Fprintf(s.out, "\r%-*s", s.width, text)
	}
}

func (s *statusLine) clear() {
	if s.width > 0 {
		fmt.Fprintf(s.out, "\r%*s\r", s.width, "")
	}
}
