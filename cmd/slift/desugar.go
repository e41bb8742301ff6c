package main

import (
	"github.com/spf13/cobra"

	"github.com/slift-lang/slift/internal/tools/inspect"
)

func desugarCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "desugar FILE (PROGRAM | -e TEXT | -)",
		Short: "Print a program translated to the host",
		Long: `Desugar checks a program of the language in FILE, and prints what the translation
rules make of it. A construct whose translation would never end is left as it is.` + inputsHelp,
		Example: `  slift desugar bool.tr -e 'true nand false'
  slift desugar --once bool.tr -e 'true nand false'`,
		Args: between(1, 2, "a language file and a program"),
	}
	loader, program := newLoader(cmd), newProgramFlag(cmd)
	flags := newInputFlags(cmd)
	once := cmd.Flags().Bool("once", false, "translate only the outermost sugars, by one rule each")
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		file, err := program.require(args[1:])
		if err != nil {
			return err
		}
		given, err := flags.read(args)
		if err != nil {
			return err
		}
		lang, err := loader.runnable(args[0])
		if err != nil {
			return err
		}
		text, err := inspect.Desugar(cmd.Context(), lang, given, file, *once)
		if err != nil {
			return err
		}
		return output(cmd, text+"\n")
	}
	return cmd
}
