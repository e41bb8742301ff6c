package main

import (
	"context"
	"os"
	"os/signal"
	"runtime/debug"

	"github.com/spf13/cobra"

	"github.com/slift-lang/slift/internal/interp"
	"github.com/slift-lang/slift/internal/language"
	"github.com/slift-lang/slift/internal/tools/inputs"
	"github.com/slift-lang/slift/internal/tools/inspect"
	"github.com/slift-lang/slift/lift/command"
	"github.com/slift-lang/slift/lift/source"
)

func runCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "run FILE (PROGRAM | -e TEXT | -)",
		Short: "Check a program, run it and print its value and type",
		Long: `Run checks a program of the language in FILE, runs it by the derived rules, and
prints "value : type". It follows the rules as they are written; for speed, use gen.` + inputsHelp + `
--values gives their values, and with no such file also their types.`,
		Example: `  slift run bool.tr -e 'half-adder true false'
  slift run --trace bool.tr -e 'true and not false'
  slift run --desugar bool.tr adder.bool
  slift run --interp Cost cost.meta -e '2 * 3'
  slift run policy.tr fraud.policy --values sample.json
  slift run pricing.tr -e 'quantity * 2' --values '{"quantity": 3}'`,
		Args: between(1, 2, "a language file and a program"),
	}
	loader, program := newLoader(cmd), newProgramFlag(cmd)
	flags := newInputFlags(cmd).withValues()
	var options interp.Options
	cmd.Flags().BoolVar(&options.Desugar, "desugar", false, "translate the program to the host, then check and run that")
	name := cmd.Flags().String("interp", "", "apply the interpretation `NAME` in place of running, and print its result")
	// The only error is that there is no such flag.
	_ = cmd.RegisterFlagCompletionFunc("interp", loader.completeInterp)
	trace := cmd.Flags().Bool("trace", false, "print the evaluation as a tree, before the result")
	steps := cmd.Flags().Int("trace-limit", inspect.TraceLimit, "show at most `N` steps of the trace")
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		switch {
		case *trace && options.Desugar:
			return usagef("give --trace or --desugar, not both: a trace shows the language's own constructs")
		case *trace && cmd.Flags().Changed("interp"):
			return usagef("give --trace or --interp, not both: a trace shows how a program runs")
		case *steps < 1 || !*trace && cmd.Flags().Changed("trace-limit"):
			return usagef("--trace-limit goes with --trace, and is at least 1")
		}
		file, err := program.require(args[1:])
		if err != nil {
			return err
		}
		given, err := flags.read(args)
		if err != nil {
			return err
		}
		defer collectSeldom()()
		if cmd.Flags().Changed("interp") {
			return interpret(cmd, loader, args[0], *name, options, given, file)
		}
		lang, err := loader.runnable(args[0])
		if err != nil {
			return err
		}
		if *trace {
			// An interrupt shows the tree so far, and a second one ends the command.
			ctx, stop := signal.NotifyContext(cmd.Context(), os.Interrupt)
			defer stop()
			context.AfterFunc(ctx, stop)
			return inspect.Trace(ctx, lang, given, file, *steps, cmd.InOrStdin(), cmd.OutOrStdout())
		}
		e, err := given.Environment(lang, options)
		if err != nil {
			return err
		}
		return e.Run(cmd.Context(), file, command.Limits, cmd.InOrStdin(), cmd.OutOrStdout())
	}
	return cmd
}

// interpret applies the named interpretation of the language at a path to a program.
func interpret(cmd *cobra.Command, loader *loader, path, name string, options interp.Options, given inputs.Given, program *source.File) error {
	lang, err := loader.load(path)
	if err != nil {
		return err
	}
	if len(lang.Unmet) > 0 {
		return language.Runnable(lang)
	}
	interpreter, err := inspect.NewInterpreter(lang, name, options)
	if err != nil {
		return usagef("%v", err)
	}
	return interpreter.Run(cmd.Context(), given, program, command.Limits, cmd.InOrStdin(), cmd.OutOrStdout())
}

// completeInterp offers the interpretations of the language that the first argument names.
func (l *loader) completeInterp(_ *cobra.Command, args []string, _ string) ([]string, cobra.ShellCompDirective) {
	path, err := fileOrOnly(args)
	if err != nil {
		return nil, cobra.ShellCompDirectiveNoFileComp
	}
	lang, err := l.load(path)
	if err != nil {
		return nil, cobra.ShellCompDirectiveNoFileComp
	}
	return inspect.Interpretable(lang), cobra.ShellCompDirectiveNoFileComp
}

// collectSeldom suits the collector to loading languages and running programs, and returns the function
// that undoes that. Both make much garbage, and a deep recursion keeps all that it has.
func collectSeldom() func() {
	before := debug.SetGCPercent(400)
	return func() { debug.SetGCPercent(before) }
}
