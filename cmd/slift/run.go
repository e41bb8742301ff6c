package main

import (
	"github.com/spf13/cobra"

	"github.com/slift-lang/slift/internal/interp"
	"github.com/slift-lang/slift/lift/command"
)

func runCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "run FILE (PROGRAM | -e TEXT | -)",
		Short: "Check a program, run it and print its value and type",
		Long: `Run checks a program of the language in FILE, runs it by the derived rules, and
prints "value : type". It follows the rules as they are written; for speed, use gen.`,
		Example: `  slift run bool.tr -e 'half-adder true false'
  slift run --desugar bool.tr adder.bool`,
		Args: between(1, 2, "a language file and a program"),
	}
	loader, program := newLoader(cmd), newProgramFlag(cmd)
	var options interp.Options
	cmd.Flags().BoolVar(&options.Desugar, "desugar", false, "evaluate by translating the program to the host")
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		file, err := program.require(args[1:])
		if err != nil {
			return err
		}
		lang, err := loader.runnable(args[0])
		if err != nil {
			return err
		}
		return command.Run(cmd.Context(), interp.New(lang, options), file, cmd.InOrStdin(), cmd.OutOrStdout())
	}
	return cmd
}
