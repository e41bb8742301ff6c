package main

import (
	"context"
	"os"
	"os/signal"
	"runtime/debug"

	"github.com/spf13/cobra"

	"github.com/slift-lang/slift/internal/interp"
	"github.com/slift-lang/slift/internal/tools/inspect"
	"github.com/slift-lang/slift/lift/command"
)

func runCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "run FILE (PROGRAM | -e TEXT | -)",
		Short: "Check a program, run it and print its value and type",
		Long: `Run checks a program of the language in FILE, runs it by the derived rules, and
prints "value : type". It follows the rules as they are written; for speed, use gen.`,
		Example: `  slift run bool.tr -e 'half-adder true false'
  slift run --trace bool.tr -e 'true and not false'
  slift run --desugar bool.tr adder.bool`,
		Args: between(1, 2, "a language file and a program"),
	}
	loader, program := newLoader(cmd), newProgramFlag(cmd)
	var options interp.Options
	cmd.Flags().BoolVar(&options.Desugar, "desugar", false, "translate the program to the host, then check and run that")
	trace := cmd.Flags().Bool("trace", false, "print the evaluation as a tree, before the result")
	steps := cmd.Flags().Int("trace-limit", inspect.TraceLimit, "show at most `N` steps of the trace")
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		switch {
		case *trace && options.Desugar:
			return usagef("give --trace or --desugar, not both: a trace shows the language's own constructs")
		case *steps < 1 || !*trace && cmd.Flags().Changed("trace-limit"):
			return usagef("--trace-limit goes with --trace, and is at least 1")
		}
		file, err := program.require(args[1:])
		if err != nil {
			return err
		}
		defer collectSeldom()()
		lang, err := loader.runnable(args[0])
		if err != nil {
			return err
		}
		if *trace {
			// An interrupt shows the tree so far, and a second one ends the command.
			ctx, stop := signal.NotifyContext(cmd.Context(), os.Interrupt)
			defer stop()
			context.AfterFunc(ctx, stop)
			return inspect.Trace(ctx, lang, file, *steps, cmd.InOrStdin(), cmd.OutOrStdout())
		}
		return command.Run(cmd.Context(), interp.New(lang, options), file, cmd.InOrStdin(), cmd.OutOrStdout())
	}
	return cmd
}

// collectSeldom suits the collector to running programs, and returns the function that undoes that.
// Substitution makes much garbage, and a deep recursion keeps all that it has.
func collectSeldom() func() {
	before := debug.SetGCPercent(400)
	return func() { debug.SetGCPercent(before) }
}
