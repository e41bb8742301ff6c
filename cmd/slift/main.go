// Command slift compiles language definitions: it derives a DSL's own rules from
// its translation rules, runs its programs, and generates a Go package for it.
// Each subcommand is a thin file over the packages under internal.
package main

import (
	"errors"
	"fmt"
	"io"
	"os"

	"github.com/spf13/cobra"

	"github.com/slift-lang/slift/lift/command"
	"github.com/slift-lang/slift/lift/source"
)

func main() { os.Exit(run(os.Args[1:], os.Stdin, os.Stdout, os.Stderr)) }

func rootCommand() *cobra.Command {
	root := &cobra.Command{
		Use:   "slift",
		Short: "A compiler for language definitions",
		Long: `slift builds a small typed language from a few translation rules onto a host.
It derives the language's own evaluation and type rules, runs its programs, and
generates a Go package with its parser, type checker and interpreter.

The exit status is 0 on success, 1 for a fault in a language or a program, and 2
for a wrong call.`,
		Example: `  slift derive bool.tr
  slift run bool.tr -e 'true and not false'
  slift gen --out pkg bool.tr`,
		SilenceErrors: true,
		SilenceUsage:  true,
	}
	root.AddCommand(
		deriveCommand(),
		checkCommand(),
		runCommand(),
		genCommand(),
		testCommand(),
		fmtCommand(),
	)
	return root
}

// run runs a command line, and returns its exit status.
func run(args []string, stdin io.Reader, stdout, stderr io.Writer) int {
	root := rootCommand()
	root.SetArgs(args)
	root.SetIn(stdin)
	root.SetOut(stdout)
	root.SetErr(stderr)
	// What cobra itself refuses, before any command starts, is a wrong call.
	started := false
	root.PersistentPreRunE = func(cmd *cobra.Command, _ []string) error {
		err := errors.Join(cmd.ValidateRequiredFlags(), cmd.ValidateFlagGroups())
		started = err == nil
		return err
	}
	cmd, err := root.ExecuteC()
	var usage usageError
	var located *source.Error
	switch {
	case err == nil:
		return 0
	case errors.Is(err, errReported):
	case !started || errors.As(err, &usage):
		fmt.Fprintf(stderr, "slift: %v\nRun '%s --help' for usage.\n", err, cmd.CommandPath())
		return 2
	case command.Unreadable(err):
		fmt.Fprintf(stderr, "slift: %v\n", err)
		return 2
	case errors.As(err, &located):
		fmt.Fprint(stderr, source.Report(err))
	default:
		fmt.Fprintf(stderr, "slift: %v\n", err)
	}
	return 1
}

// errReported ends a command, which has said what is wrong, with status 1.
var errReported = errors.New("failed")

// A usageError is a wrong call.
type usageError struct{ error }

func usagef(format string, args ...any) error { return usageError{fmt.Errorf(format, args...)} }
