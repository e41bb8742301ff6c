// Command slift compiles language definitions: it derives a DSL's own rules from
// its translation rules, runs its programs, and generates a Go package for it.
// Each subcommand is a thin file over the packages under internal.
package main

import (
	"errors"
	"fmt"
	"io"
	"os"
	"runtime"
	"syscall"

	"github.com/spf13/cobra"

	"github.com/slift-lang/slift/internal/tools/colour"
	"github.com/slift-lang/slift/lift/command"
	"github.com/slift-lang/slift/lift/source"
)

func main() { os.Exit(run(os.Args[1:], os.Stdin, os.Stdout, coloured(os.Stderr))) }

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
		Version:       currentVersion(),
		SilenceErrors: true,
		SilenceUsage:  true,
	}
	root.AddCommand(
		deriveCommand(),
		checkCommand(),
		runCommand(),
		desugarCommand(),
		genCommand(),
		docCommand(),
		testCommand(),
		verifyCommand(),
		liftCommand(),
		fmtCommand(),
		replCommand(),
		lspCommand(),
		initCommand(),
		versionCommand(),
	)
	root.SetVersionTemplate("slift {{.Version}}\n")
	root.Flags().Bool("version", false, "print slift's version")
	addCompletions(root)
	// Left to itself, cobra answers an unknown shell or topic with help, and succeeds.
	root.InitDefaultCompletionCmd()
	root.InitDefaultHelpCmd()
	for _, cmd := range root.Commands() {
		switch cmd.Name() {
		case "completion":
			cmd.RunE = func(cmd *cobra.Command, _ []string) error { return cmd.Help() }
		case "help":
			cmd.Args = func(_ *cobra.Command, topic []string) error {
				_, _, err := root.Find(topic)
				return err
			}
		}
	}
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
	case errors.Is(err, errReported), closedPipe(err):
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

// closedPipe reports whether the reader of the output has gone. Usually a signal
// has ended the process by then, but Windows has none.
func closedPipe(err error) bool {
	const brokenPipe, noData = syscall.Errno(109), syscall.Errno(232)
	return errors.Is(err, syscall.EPIPE) || runtime.GOOS == "windows" && (errors.Is(err, brokenPipe) || errors.Is(err, noData))
}

// errReported ends a command, which has said what is wrong, with status 1.
var errReported = errors.New("failed")

// A usageError is a wrong call.
type usageError struct{ error }

func usagef(format string, args ...any) error { return usageError{fmt.Errorf(format, args...)} }

// coloured returns a stream for diagnostics, which paints them if it is a terminal.
func coloured(stream *os.File) io.Writer {
	if colour.Wanted(command.IsTerminal(stream), os.Getenv) {
		return colour.Writer{To: stream}
	}
	return stream
}
