package main

import (
	"errors"

	"github.com/spf13/cobra"

	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/tools/repl"
	"github.com/slift-lang/slift/lift/source"
)

func replCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "repl [FILE]",
		Short: "Run programs of a language at a prompt",
		Long: `Repl runs each program that is typed, in the language in FILE, by default the only
.tr file here. Ctrl-C stops a program, and Ctrl-D ends the REPL. On a pipe it shows
no prompt, and the exit status is 1 if any program failed.

The types of the inputs of programs are in the file that --inputs names, or else in
NAME.inputs beside the language, or else they are inferred from the values.

` + repl.Help(),
		Example: `  slift repl bool.tr
  echo ':rule xor' | slift repl bool.tr`,
		Args: between(0, 1, "at most one language file"),
	}
	loader := newLoader(cmd)
	flags := newInputFlags(cmd).withValues()
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		defer collectSeldom()()
		path, err := fileOrOnly(args)
		if err != nil {
			return err
		}
		err = flags.check(true)
		if err != nil {
			return err
		}
		sources := repl.Sources{
			Language: func() (*model.Language, error) { return loader.runnable(path) },
			Inputs:   func() (*source.File, error) { return flags.readTypes(path) },
			Values:   flags.values,
		}
		err = repl.Run(cmd.Context(), sources, cmd.InOrStdin(), cmd.OutOrStdout(), cmd.ErrOrStderr())
		if errors.Is(err, repl.ErrFailed) {
			return errReported
		}
		return err
	}
	return cmd
}
