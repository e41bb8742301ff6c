package main

import (
	"errors"

	"github.com/spf13/cobra"

	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/tools/repl"
)

func replCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "repl [FILE]",
		Short: "Run programs of a language at a prompt",
		Long: `Repl runs each program that is typed, in the language in FILE, by default the only
.tr file here. Ctrl-C stops a program, and Ctrl-D ends the REPL. On a pipe it shows
no prompt, and the exit status is 1 if any program failed.

` + repl.Help(),
		Example: `  slift repl bool.tr
  echo ':rule xor' | slift repl bool.tr`,
		Args: between(0, 1, "at most one language file"),
	}
	loader := newLoader(cmd)
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		defer collectSeldom()()
		path, err := fileOrOnly(args)
		if err != nil {
			return err
		}
		load := func() (*model.Language, error) { return loader.runnable(path) }
		err = repl.Run(cmd.Context(), load, cmd.InOrStdin(), cmd.OutOrStdout(), cmd.ErrOrStderr())
		if errors.Is(err, repl.ErrFailed) {
			return errReported
		}
		return err
	}
	return cmd
}
